/* Helpers for the EGL tests. */
#ifndef EGL_TESTS_H
#define EGL_TESTS_H

#include "windows.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define LIST(...) ((const EGLint[]){__VA_ARGS__, EGL_NONE})
/* The call returns zero, and sets that error. */
#define EXPECT_EGL(code, call) (EXPECT(!(call)), EXPECT_EQ(eglGetError(), code))

static EGLDisplay display;

static inline void open_surfaceless(void) {
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EXPECT(eglInitialize(display, NULL, NULL));
}

/* The best match, or NULL. */
static inline EGLConfig choose(const EGLint *wanted) {
    EGLConfig config = NULL;
    EGLint count;
    eglChooseConfig(display, wanted, &config, 1, &count);
    return config;
}

static inline EGLint attribute(EGLConfig config, EGLint name) {
    EGLint value = 0;
    eglGetConfigAttrib(display, config, name, &value);
    return value;
}

static inline EGLint surface_attribute(EGLSurface surface, EGLint name) {
    EGLint value = 0;
    eglQuerySurface(display, surface, name, &value);
    return value;
}

static inline EGLBoolean swap_with_damage(EGLSurface surface, const EGLint *rects, EGLint count) {
    PFNEGLSWAPBUFFERSWITHDAMAGEKHRPROC swap = (void *)eglGetProcAddress("eglSwapBuffersWithDamageKHR");
    return swap(display, surface, rects, count);
}

/* Makes the surface current, with a new desktop context. */
static inline EGLSurface bind_surface(EGLConfig config, EGLSurface surface) {
    eglBindAPI(EGL_OPENGL_API);
    EXPECT(surface && eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, NULL, NULL)));
    return surface;
}

static inline EGLSurface bind_pbuffer(EGLConfig config, int width, int height) {
    return bind_surface(config, eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, width, EGL_HEIGHT, height)));
}

#endif
