/* Every version and kind of context, through each window system. */
#include "glx.h"
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/osmesa.h>
#include <unistd.h>

#define EGL_LIST(...) ((const EGLint[]){__VA_ARGS__, EGL_NONE})
#define EXPECT_EGL(code, call) (EXPECT(!(call)), EXPECT_EQ(eglGetError(), code))

static EGLDisplay display;

static void open_surfaceless(void) {
    EXPECT(eglInitialize(display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL), NULL, NULL));
}

static const int desktop_versions[] = {10, 11, 12, 13, 14, 15, 20, 21, 30, 31, 32, 33, 40, 41, 42, 43, 44, 45, 46};
static const int es_versions[] = {20, 30, 31, 32};
#define EACH(version, list) for (const int *version = list; version < list + sizeof list / sizeof *list; version++)

static void expect_context(int version, int profile) {
    EXPECT_EQ(10 * get_integer(GL_MAJOR_VERSION) + get_integer(GL_MINOR_VERSION), version);
    if (profile) EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), profile);
    EXPECT_NO_ERROR();
}

static bool bind_egl(const EGLint *attributes) {
    EGLContext context = eglCreateContext(display, NULL, NULL, attributes);
    return context && eglMakeCurrent(display, NULL, NULL, context);
}

static GLXContext create_glx(GLXContext share, const int *attributes) {
    return glXCreateContextAttribsARB(dpy, choose(NULL), share, True, attributes);
}

static bool bind_glx(const int *attributes) {
    return (context = create_glx(NULL, attributes)) && glXMakeCurrent(dpy, None, context);
}

TEST(every_version_through_egl, .context = NO_CONTEXT) {
    const EGLint major = EGL_CONTEXT_MAJOR_VERSION, minor = EGL_CONTEXT_MINOR_VERSION;
    const EGLint mask = EGL_CONTEXT_OPENGL_PROFILE_MASK;
    open_surfaceless();
    EACH(version, es_versions)
        if (EXPECT(bind_egl(EGL_LIST(major, *version / 10, minor, *version % 10)))) expect_context(32, 0);
    eglBindAPI(EGL_OPENGL_API);
    for (int profile = 1; profile <= 2; profile++) {
        EACH(version, desktop_versions) {
            EXPECT(bind_egl(EGL_LIST(major, *version / 10, minor, *version % 10, mask, profile)));
            expect_context(46, *version < 31 ? 2 : *version == 31 ? 1 : profile);
        }
    }
}

TEST(every_version_through_glx, .context = NO_CONTEXT, .display = XVFB) {
    const int major = GLX_CONTEXT_MAJOR_VERSION_ARB, minor = GLX_CONTEXT_MINOR_VERSION_ARB;
    const int mask = GLX_CONTEXT_PROFILE_MASK_ARB;
    open_x();
    EACH(version, es_versions) {
        EXPECT(bind_glx(LIST(major, *version / 10, minor, *version % 10, mask, GLX_CONTEXT_ES_PROFILE_BIT_EXT)));
        expect_context(32, 0);
    }
    for (int profile = 1; profile <= 2; profile++) {
        EACH(version, desktop_versions) {
            EXPECT(bind_glx(LIST(major, *version / 10, minor, *version % 10, mask, profile)));
            expect_context(46, *version < 32 ? 2 : profile);
        }
    }
}

TEST(every_version_through_osmesa, .context = NO_CONTEXT) {
    static uint32_t pixel;
    for (int profile = 1; profile <= 2; profile++) {
        EACH(version, desktop_versions) {
            const int *wanted = LIST(OSMESA_CONTEXT_MAJOR_VERSION, *version / 10, OSMESA_CONTEXT_MINOR_VERSION,
                                     *version % 10, OSMESA_PROFILE, OSMESA_CORE_PROFILE + profile - 1);
            EXPECT(OSMesaMakeCurrent(OSMesaCreateContextAttribs(wanted, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1));
            expect_context(46, profile);
        }
    }
}

TEST(the_first_refusal_says_what_was_asked_and_what_there_is, .context = NO_CONTEXT) {
    char said[512] = "";
    FILE *log = tmpfile();
    dup2(fileno(log), STDERR_FILENO);
    open_surfaceless();
    for (int minor = 4; minor > 2; minor--)
        EXPECT_EGL(EGL_BAD_MATCH, bind_egl(EGL_LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, minor)));
    EXPECT(pread(fileno(log), said, sizeof said - 1, 0) > 0);
    EXPECT(strstr(said, "ES 3.4 was asked") && strstr(said, "up to 4.6") && strstr(said, "ES up to 3.2"));
    EXPECT(!strstr(said, "3.3"));
}

static void expect_robust(bool is_robust) {
    EXPECT_EQ(get_integer(GL_CONTEXT_FLAGS), is_robust ? GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT : 0);
    EXPECT_EQ(get_integer(GL_CONTEXT_ROBUST_ACCESS), is_robust);
    EXPECT_EQ(get_integer(GL_RESET_NOTIFICATION_STRATEGY),
              is_robust ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
    EXPECT_ERROR(GL_NO_ERROR, EXPECT_EQ(glGetGraphicsResetStatus(), GL_NO_ERROR));
}

static void expect_no_errors(void) {
    EXPECT_EQ(get_integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_NO_ERROR_BIT);
    EXPECT_ERROR(GL_NO_ERROR, glEnable(0));
}

TEST(robust_and_errorless_contexts_through_egl, .context = NO_CONTEXT) {
    const EGLint strategy = EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY_EXT, major = EGL_CONTEXT_MAJOR_VERSION;
    open_surfaceless();
    for (int round = 0; round < 2; round++) {
        EXPECT(bind_egl(EGL_LIST(major, 3)));
        expect_robust(false);
        EXPECT(bind_egl(EGL_LIST(major, 3, EGL_CONTEXT_OPENGL_ROBUST_ACCESS, 1, strategy, EGL_LOSE_CONTEXT_ON_RESET)));
        expect_robust(true);
        EXPECT_EGL(EGL_BAD_MATCH, eglCreateContext(display, NULL, eglGetCurrentContext(), EGL_LIST(major, 3)));
        EXPECT_EGL(EGL_BAD_ATTRIBUTE, bind_egl(EGL_LIST(strategy, 0)));
        EXPECT(bind_egl(EGL_LIST(major, 3, EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 1)));
        expect_no_errors();
        EXPECT_EGL(EGL_BAD_MATCH, bind_egl(EGL_LIST(EGL_CONTEXT_OPENGL_NO_ERROR_KHR, 1, EGL_CONTEXT_OPENGL_DEBUG, 1)));
        eglBindAPI(EGL_OPENGL_API);
    }
}

TEST(robust_and_errorless_contexts_through_glx, .context = NO_CONTEXT, .display = XVFB) {
    open_x();
    EXPECT(bind_glx(LIST(GLX_CONTEXT_FLAGS_ARB, GLX_CONTEXT_ROBUST_ACCESS_BIT_ARB,
                         GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, GLX_LOSE_CONTEXT_ON_RESET_ARB)));
    expect_robust(true);
    EXPECT_X_ERROR(BadMatch, create_glx(context, NULL));
    EXPECT(bind_glx(LIST(GLX_CONTEXT_OPENGL_NO_ERROR_ARB, True)));
    expect_no_errors();
    EXPECT_X_ERROR(BadMatch, create_glx(context, NULL));
}

TEST(a_release_flushes_unless_asked_not_to, .context = NO_CONTEXT, .display = XVFB) {
    const int behaviors[] = {GLX_CONTEXT_RELEASE_BEHAVIOR_NONE_ARB, GLX_CONTEXT_RELEASE_BEHAVIOR_FLUSH_ARB};
    open_x();
    visual = glXGetVisualFromFBConfig(dpy, choose(NULL));
    for (int flushes = 0; flushes < 2; flushes++) {
        context = create_glx(NULL, LIST(GLX_CONTEXT_RELEASE_BEHAVIOR_ARB, behaviors[flushes]));
        EXPECT(glXMakeCurrent(dpy, window = new_window(visual, 2, 2), context));
        EXPECT_EQ(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), flushes ? GL_CONTEXT_RELEASE_BEHAVIOR_FLUSH : GL_NONE);
        clear_to(0x123456FF);
        glXMakeCurrent(dpy, None, NULL);
        EXPECT_EQ(shown_at(window, 0, 0), flushes ? 0x123456 : 0);
        glXMakeCurrent(dpy, window, context);
        glFlush();
        EXPECT_EQ(shown_at(window, 0, 0), 0x123456);
    }
    open_surfaceless();
    eglBindAPI(EGL_OPENGL_API);
    EXPECT(bind_egl(EGL_LIST(EGL_CONTEXT_RELEASE_BEHAVIOR_KHR, EGL_CONTEXT_RELEASE_BEHAVIOR_NONE_KHR)));
    EXPECT_ERROR(GL_NO_ERROR, EXPECT_EQ(get_integer(GL_CONTEXT_RELEASE_BEHAVIOR), GL_NONE));
}

static void expect_fences(const char *extension) {
    EXPECT(strstr((const char *)glGetString(GL_EXTENSIONS), extension));
    EGLSync fence = eglCreateSync(display = eglGetCurrentDisplay(), EGL_SYNC_FENCE, NULL);
    EXPECT_EQ(eglClientWaitSync(display, fence, 0, 0), EGL_CONDITION_SATISFIED);
}

TEST(es_contexts_take_fences, .context = ON_EGL_ES2) { expect_fences("GL_OES_EGL_sync"); }
TEST(desktop_contexts_take_fences, .context = ON_EGL) { expect_fences("GL_EXT_EGL_sync"); }
