/* The context of a test case. It lives until the case's process ends. */
#include "support.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/osmesa.h>

uint8_t *osmesa_buffer;

static bool open_osmesa(const struct test_case *test) {
    int depth = test->no_depth_stencil ? 0 : 24, stencil = test->no_depth_stencil ? 0 : 8;
    GLenum format = test->no_alpha ? OSMESA_RGB : OSMESA_RGBA;
    OSMesaContext context = OSMesaCreateContextExt(format, depth, stencil, test->accum_bits, NULL);
    osmesa_buffer = calloc((size_t)test->width * test->height, 4);
    return context && OSMesaMakeCurrent(context, osmesa_buffer, GL_UNSIGNED_BYTE, test->width, test->height);
}

/* eglChooseConfig takes sizes as minimums, and a test needs them exact. */
static EGLConfig exact_config(EGLDisplay display, const struct test_case *test) {
    const EGLint wanted[] = {
        EGL_RED_SIZE,     8,
        EGL_ALPHA_SIZE,   test->no_alpha ? 0 : 8,
        EGL_DEPTH_SIZE,   test->no_depth_stencil ? 0 : 24,
        EGL_STENCIL_SIZE, test->no_depth_stencil ? 0 : 8,
        EGL_SAMPLES,      test->samples,
    };
    EGLConfig configs[512];
    EGLint count = 0;
    eglGetConfigs(display, configs, 512, &count);
    for (int i = 0; i < count; i++) {
        bool matches = true;
        for (size_t j = 0; j < sizeof wanted / sizeof *wanted; j += 2) {
            EGLint value;
            matches &= eglGetConfigAttrib(display, configs[i], wanted[j], &value) && value == wanted[j + 1];
        }
        if (matches) return configs[i];
    }
    return NULL;
}

static bool open_egl(const struct test_case *test) {
    static const EGLint versions[NO_CONTEXT][5] = {
        [ON_OSMESA] = {EGL_NONE},
        [ON_EGL] = {EGL_NONE},
        [ON_EGL_CORE] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE},
        [ON_EGL_ES1] = {EGL_NONE},
        [ON_EGL_ES2] = {EGL_CONTEXT_MAJOR_VERSION, 2, EGL_NONE},
        [ON_EGL_ES3] = {EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE},
    };
    bool is_es = test->context == ON_EGL_ES1 || test->context == ON_EGL_ES2 || test->context == ON_EGL_ES3;
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    if (!eglInitialize(display, NULL, NULL) || !eglBindAPI(is_es ? EGL_OPENGL_ES_API : EGL_OPENGL_API)) return false;
    EGLConfig config = exact_config(display, test);
    const EGLint size[] = {EGL_WIDTH, test->width, EGL_HEIGHT, test->height, EGL_NONE};
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, versions[test->context]);
    return surface && context && eglMakeCurrent(display, surface, surface, context);
}

bool open_context(const struct test_case *test) {
    /* The system's libGL does not reach the contexts of its OSMesa. */
    bool use_osmesa = test->context == ON_OSMESA && !ON_SYSTEM_GL;
    return use_osmesa ? open_osmesa(test) : open_egl(test);
}
