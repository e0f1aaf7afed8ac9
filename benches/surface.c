/* A current EGL context on one of the kinds of surface. */
#include "bench.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

static EGLConfig choose_config(EGLDisplay display, EGLint surface_type) {
    const EGLint wanted[] = {
        EGL_SURFACE_TYPE, surface_type, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8, EGL_ALPHA_SIZE, 8,
        EGL_DEPTH_SIZE, 24, EGL_STENCIL_SIZE, 8, EGL_NONE,
    };
    EGLConfig configs[64];
    EGLint count = 0, red = 0;
    eglChooseConfig(display, wanted, configs, 64, &count);
    /* Deeper colours sort first. */
    for (int i = 0; i < count; i++)
        if (eglGetConfigAttrib(display, configs[i], EGL_RED_SIZE, &red) && red == 8) return configs[i];
    fail("no RGBA8 config");
}

static EGLSurface create_window(Display *x11, EGLDisplay display, EGLConfig config) {
    EGLint id = 0;
    eglGetConfigAttrib(display, config, EGL_NATIVE_VISUAL_ID, &id);
    int count;
    XVisualInfo *visual = XGetVisualInfo(x11, VisualIDMask, &(XVisualInfo){.visualid = (VisualID)id}, &count);
    if (!visual) fail("the config has no visual");
    Window root = DefaultRootWindow(x11);
    XSetWindowAttributes attributes = {
        .colormap = XCreateColormap(x11, root, visual->visual, AllocNone),
        .override_redirect = True,
    };
    Window window = XCreateWindow(x11, root, 0, 0, WIDTH, HEIGHT, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel | CWOverrideRedirect, &attributes);
    XFree(visual);
    XMapWindow(x11, window);
    XSync(x11, False);
    return eglCreatePlatformWindowSurface(display, config, &window, NULL);
}

static void attach(GLenum attachment, GLenum format, int samples) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

GLuint screen;

GLuint bind_new_framebuffer(int samples) {
    GLuint framebuffer = bind_blank_framebuffer();
    attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
    attach(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    return framebuffer;
}

void open_surface(Surface kind) {
    Display *x11 = kind == WINDOW ? XOpenDisplay(NULL) : NULL;
    if (kind == WINDOW && !x11) fail("no X display");
    EGLDisplay display = eglGetPlatformDisplay(x11 ? EGL_PLATFORM_X11_KHR : EGL_PLATFORM_SURFACELESS_MESA, x11, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(EGL_OPENGL_API)) fail("EGL does not start");
    EGLConfig config = choose_config(display, x11 ? EGL_WINDOW_BIT : EGL_PBUFFER_BIT);
    int is_small = kind == SMALL_PBUFFER;
    const EGLint size[] = {
        EGL_WIDTH, is_small ? SMALL_SIZE : WIDTH, EGL_HEIGHT, is_small ? SMALL_SIZE : HEIGHT, EGL_NONE,
    };
    EGLSurface surface = x11 ? create_window(x11, display, config) : eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    if (!surface || !context || !eglMakeCurrent(display, surface, surface, context)) fail("no current context");
    if (kind == FRAMEBUFFER_OBJECT) screen = bind_new_framebuffer(0);
}
