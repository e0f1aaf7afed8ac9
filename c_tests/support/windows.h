/* Xlib helpers for the GLX and EGL tests. */
#ifndef WINDOWS_H
#define WINDOWS_H

#include "harness.h"
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <pthread.h>

/* One case on a server with the GLX extension, and the same on one without. */
#define X_TEST(title)                                                                                                  \
    static void body_##title(void);                                                                                    \
    TEST(title, .context = NO_CONTEXT, .display = XVFB) { body_##title(); }                                            \
    TEST(title##_without_glx, .context = NO_CONTEXT, .display = XVFB_WITHOUT_GLX) { body_##title(); }                  \
    static void body_##title(void)

static Display *dpy __attribute__((unused));
static XErrorEvent last_x_error;

static inline int note_x_error(Display *display, XErrorEvent *event) {
    (void)display;
    last_x_error = *event;
    return 0;
}

/* The code of the last error since the previous call, or 0. */
static inline int take_x_error(void) {
    XSync(dpy, False);
    int code = last_x_error.error_code;
    last_x_error.error_code = 0;
    return code;
}

static inline void open_x(void) {
    dpy = XOpenDisplay(NULL);
    XSetErrorHandler(note_x_error);
}

/* With no window manager, it is visible as soon as the server has seen the request. */
static inline Window new_window(const XVisualInfo *visual, int width, int height) {
    Window root = DefaultRootWindow(dpy);
    XSetWindowAttributes values = {.colormap = XCreateColormap(dpy, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(dpy, root, 0, 0, width, height, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBackPixel | CWBorderPixel, &values);
    XMapWindow(dpy, window);
    return window;
}

/* Has the server fill a rectangle; y counts from the top. */
static inline void x_fill(Drawable drawable, int x, int y, int width, int height, unsigned long pixel) {
    GC gc = XCreateGC(dpy, drawable, GCForeground, &(XGCValues){.foreground = pixel});
    XFillRectangle(dpy, drawable, gc, x, y, width, height);
    XFreeGC(dpy, gc);
}

/* What the server holds, as 0xRRGGBB; y counts from the top. */
static inline unsigned long shown_at(Drawable drawable, int x, int y) {
    XImage *image = XGetImage(dpy, drawable, x, y, 1, 1, AllPlanes, ZPixmap);
    unsigned long pixel = XGetPixel(image, 0, 0) & 0xFFFFFF;
    XDestroyImage(image);
    return pixel;
}

static inline void on_other_thread(void *(*body)(void *)) {
    pthread_t thread;
    if (EXPECT(pthread_create(&thread, NULL, body, NULL) == 0)) pthread_join(thread, NULL);
}

#endif
