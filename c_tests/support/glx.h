/* Helpers for the GLX tests. */
#ifndef GLX_TESTS_H
#define GLX_TESTS_H

#define GLX_GLXEXT_PROTOTYPES
#include "windows.h"
#include <GL/glx.h>

#define LIST(...) ((int[]){__VA_ARGS__, None})
#define EXPECT_X_ERROR(code, ...) (EXPECT_EQ(take_x_error(), 0), (void)(__VA_ARGS__), EXPECT_EQ(take_x_error(), code))

enum { BAD_CONTEXT = 0, BAD_DRAWABLE = 2, BAD_FB_CONFIG = 9, BAD_PBUFFER = 10, BAD_WINDOW = 12, BAD_PROFILE = 13 };

static XVisualInfo *visual;
static Window window;
static GLXContext context;

static inline int glx_error(int offset) {
    int first_error = 0, first_event;
    EXPECT(glXQueryExtension(dpy, &first_error, &first_event));
    return first_error + offset;
}

static inline void bind_window(int *wanted) {
    if (!dpy) open_x();
    XFree(visual);
    visual = glXChooseVisual(dpy, 0, wanted);
    window = new_window(visual, 8, 8);
    context = glXCreateContext(dpy, visual, NULL, True);
    EXPECT(glXMakeCurrent(dpy, window, context));
}

static inline GLXFBConfig choose(const int *wanted) {
    int count;
    GLXFBConfig *configs = glXChooseFBConfig(dpy, 0, wanted, &count), best = count ? configs[0] : NULL;
    XFree(configs);
    return best;
}

static inline int attribute(GLXFBConfig config, int name) {
    int value = -1;
    EXPECT_EQ(glXGetFBConfigAttrib(dpy, config, name, &value), Success);
    return value;
}

static inline unsigned drawable_attribute(GLXDrawable drawable, int name) {
    unsigned value = 0;
    glXQueryDrawable(dpy, drawable, name, &value);
    return value;
}

#endif
