/* The library as the loader and a caller see it: its names, calls without a context, diagnostics, floating point. */
#define _GNU_SOURCE
#include "harness.h"
#include <GL/osmesa.h>
#include <dlfcn.h>
#include <fenv.h>
#include <libgen.h>
#include <pthread.h>
#include <unistd.h>

/* What `action` writes to standard error. */
static const char *stderr_of(void (*action)(void)) {
    static char text[4096];
    FILE *file = tmpfile();
    int saved = dup(STDERR_FILENO);
    dup2(fileno(file), STDERR_FILENO);
    action();
    dup2(saved, STDERR_FILENO);
    rewind(file);
    text[fread(text, 1, sizeof text - 1, file)] = '\0';
    fclose(file);
    return text;
}

static void call_without_a_context(void) {
    GLint untouched = 7;
    glClear(~0u);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, -1, -1);
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &untouched);
    glDeformSGIX(0);
    EXPECT_EQ(untouched, 7);
    EXPECT(glGetString(GL_VERSION) == NULL);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST(calls_without_a_context_do_nothing, .context = NO_CONTEXT) { EXPECT(!*stderr_of(call_without_a_context)); }

static void *on_another_thread(void *unused) {
    call_without_a_context();
    return unused;
}

TEST(a_context_is_current_on_its_own_thread_only) {
    pthread_t thread;
    pthread_create(&thread, NULL, on_another_thread, NULL);
    pthread_join(thread, NULL);
    EXPECT(glGetString(GL_VERSION) != NULL);
}

static void call_a_missing_command_twice(void) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glDeformSGIX(0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDeformSGIX(0));
}

TEST(a_missing_command_says_so_once) {
    EXPECT(strcmp(stderr_of(call_a_missing_command_twice), "ferrogl: glDeformSGIX is not implemented\n") == 0);
}

static void break_a_rule(void) { EXPECT_ERROR(GL_INVALID_VALUE, glClear(~0u)); }

TEST(errors_are_silent) { EXPECT(!*stderr_of(break_a_rule)); }

static void repeat_mistakes(void) {
    for (int frame = 0; frame < 100; frame++) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_LINEAR);
        glPixelStorei(GL_PACK_ROW_LENGTH, -1 - frame);
    }
    glEnable(0x1234);
    glGetError();
}

TEST(ferrogl_debug_names_the_values_and_does_not_repeat, .context = NO_CONTEXT) {
    setenv("FERROGL_DEBUG", "1", 1);
    static uint8_t pixel[4];
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    const char *text = stderr_of(repeat_mistakes);
    EXPECT(strstr(text, "(target = GL_TEXTURE_2D, pname = GL_TEXTURE_WRAP_S, param = GL_LINEAR)"));
    EXPECT(strstr(text, "param = -1)") && strstr(text, "(cap = 0x1234)"));
    int lines = 0;
    for (const char *at = text; *at; at++) lines += *at == '\n';
    EXPECT_EQ(lines, 1 + 8 + 1);
}

TEST(ferrogl_debug_names_the_call_and_the_rule, .context = NO_CONTEXT) {
    setenv("FERROGL_DEBUG", "1", 1);
    static uint8_t pixel[4];
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, NULL), pixel, GL_UNSIGNED_BYTE, 1, 1);
    const char *start = "ferrogl: glClear: GL_INVALID_VALUE: ", *text = stderr_of(break_a_rule);
    EXPECT(strncmp(text, start, strlen(start)) == 0 && strlen(text) > strlen(start) + 1);
}

TEST(the_first_error_is_kept) {
    glClear(~0u);
    glEnable(0);
    EXPECT_EQ(glGetError(), GL_INVALID_VALUE);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST(every_name_loads_the_same_library, .context = NO_CONTEXT) {
    static const char *const names[] = {
        "libGL.so",    "libOpenGL.so", "libOpenGL.so.0", "libGLX.so",    "libGLX.so.0",    "libEGL.so",
        "libEGL.so.1", "libGLESv2.so", "libGLESv2.so.2", "libOSMesa.so", "libOSMesa.so.6", "libOSMesa.so.8",
    };
    Dl_info loaded;
    dladdr(glClear, &loaded);
    const char *directory = dirname(strdupa(loaded.dli_fname));
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", directory, names[i]);
        void *library = dlopen(path, RTLD_NOW);
        if (!library || dlsym(library, "glClear") != glClear) FAIL("%s is missing or another copy", names[i]);
    }
}

TEST(the_fortran_copy_has_both_names) {
    static const char *const names[] = {"fglCopyTexSubImage3DEXT", "fglcopytexsubimage3dext_"};
    new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 4, 4, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    fill_rect(5, 6, 1, 1, 0x11223344);
    for (int slice = 0; slice < 2; slice++) {
        void (*copy)(int *, int *, int *, int *, int *, int *, int *, int *, int *) = dlsym(RTLD_DEFAULT, names[slice]);
        int a[] = {GL_TEXTURE_3D_EXT, 0, 2, 3, slice, 5, 6, 1, 1};
        copy(a, a + 1, a + 2, a + 3, a + 4, a + 5, a + 6, a + 7, a + 8);
        EXPECT_TEXEL(GL_TEXTURE_3D, 0, 2, 3, slice, 0x11223344);
    }
}

TEST(the_callers_floating_point_mode_is_neither_used_nor_changed) {
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    static const double huge[16] = {1e300};
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(traps);
    glLoadMatrixd(huge);
    glMultMatrixd(huge);
    glRotatef(30, 0, 0, 0);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3; i++) glVertex4d(1e300, i, 0, 0);
    glEnd();
    glFinish();
    EXPECT_EQ(fetestexcept(FE_ALL_EXCEPT), 0);
    volatile float one = 1, three = 3;
    fesetround(FE_DOWNWARD);
    volatile float before = one / three;
    glFinish();
    EXPECT(one / three == before);
}
