/* Programs that know only the system's OpenGL, and the ways in which the loader and glvnd lead them to ferrogl. */
#define _GNU_SOURCE
#include "windows.h"
#include <dlfcn.h>

#define PRELOAD "LD_PRELOAD=$LIB/libGL.so.1 "
#define SEARCH "LD_LIBRARY_PATH=$LIB "
#define RUN "LD_PRELOAD=$LIB/libGL.so.1 LD_LIBRARY_PATH=$LIB "
#define SYSTEM "/usr/lib/$(uname -m)-linux-gnu/"
#define OUR_FILE "$OUT/glvnd/90_ferrogl.json"
#define MESA_FILE "/usr/share/glvnd/egl_vendor.d/50_mesa.json"
#define VENDORS(files) "LD_LIBRARY_PATH=$OUT/glvnd __EGL_VENDOR_LIBRARY_FILENAMES=" files " "
#define AS_GLX_VENDOR "LD_LIBRARY_PATH=$OUT/glvnd __GLX_VENDOR_LIBRARY_NAME=ferrogl "
#define PRELOADED "target/system/preloaded "
#define OPENING "target/system/opening "
#define VENDOR_CALLS "target/system/vendor_calls "
#define OURS "ferrogl FF3300"
#define THEIRS "another FF3300"

static void expect_output(const char *command, const char *expected) {
    char output[256] = "";
    FILE *program = popen(command, "r");
    EXPECT(fgets(output, sizeof output, program) != NULL);
    EXPECT_EQ(pclose(program), 0);
    if (strcmp(output, expected)) FAIL("`%s` printed \"%s\"", command, output);
}

X_TEST(a_linked_program_through_glx) {
    expect_output(PRELOAD PRELOADED "glx", OURS);
    expect_output(SEARCH PRELOADED "glx", OURS);
}

TEST(a_linked_program_through_egl_with_no_display, .context = NO_CONTEXT) {
    expect_output(PRELOAD PRELOADED "egl", OURS);
    expect_output(SEARCH PRELOADED "egl", OURS);
}

X_TEST(opening_the_system_libgl_by_its_path) {
    expect_output(RUN OPENING "glx " SYSTEM "libGL.so.1 " SYSTEM "libGL.so.1", OURS);
    expect_output(PRELOAD OPENING "glx " SYSTEM "libGLX.so " SYSTEM "libOpenGL.so.0", OURS);
}

TEST(opening_libegl_with_preloading_alone, .context = NO_CONTEXT) {
    expect_output(PRELOAD OPENING "egl libEGL.so.1 -", OURS);
    expect_output(PRELOAD OPENING "egl " SYSTEM "libEGL.so.1 libGLESv2.so.2", OURS);
    expect_output("LD_PRELOAD=$LIB/libGL.so.1:libEGL.so.1 " OPENING "egl libEGL.so.1 -", OURS);
}

TEST(deep_binding_opens_the_library_named, .context = NO_CONTEXT) {
    expect_output(PRELOAD OPENING "egl +libEGL.so.1 +libOpenGL.so.0", THEIRS);
}

/* This program is linked to ferrogl, so it has ferrogl's dlopen. */
TEST(other_files_open_as_ever, .context = NO_CONTEXT) {
    char folder[] = "/tmp/ferrogl-XXXXXX", text[256];
    EXPECT(dlopen("/nonexistent/libGL.so.1", RTLD_NOW) == NULL && strstr(dlerror(), "/nonexistent/libGL.so.1"));
    EXPECT(dlsym(dlopen(NULL, RTLD_NOW), "printf") != NULL);
    snprintf(text, sizeof text, "cp $OUT/glvnd/libEGL_ferrogl.so.0 %s/libEGL.so", mkdtemp(folder));
    EXPECT_EQ(system(text), 0);
    /* The copy is really opened, and so misses what it needs. */
    snprintf(text, sizeof text, "%s/libEGL.so", folder);
    EXPECT(dlopen(text, RTLD_NOW) == NULL && strstr(dlerror(), "ferrogl/libGL.so.1"));
    EXPECT(!remove(text) && !remove(folder));
}

TEST(dlopen_still_knows_its_caller, .context = NO_CONTEXT) {
    /* It is no library, but it is found, which it would not be from ferrogl's own folder. */
    EXPECT(dlopen("$ORIGIN/support/main.o", RTLD_NOW) == NULL && !strstr(dlerror(), "No such file"));
}

TEST(x11_is_found_from_behind_the_c_library, .context = NO_CONTEXT, .display = XVFB) {
    expect_output("LD_PRELOAD=libc.so.6:$LIB/libGL.so.1 " OPENING "glx - -", OURS);
}

TEST(the_glx_vendor, .context = NO_CONTEXT, .display = XVFB) {
    expect_output(AS_GLX_VENDOR PRELOADED "glx", OURS);
    expect_output(AS_GLX_VENDOR VENDOR_CALLS "glx", "ferrogl;");
    expect_output(AS_GLX_VENDOR OPENING "glx libGLX.so.0 libGL.so.1", OURS);
}

TEST(the_egl_vendor, .context = NO_CONTEXT) {
    expect_output(VENDORS(OUR_FILE) PRELOADED "egl", OURS);
    expect_output(VENDORS(OUR_FILE) VENDOR_CALLS "egl", "ferrogl;");
}

TEST(extension_functions_reach_either_vendor, .context = NO_CONTEXT) {
    expect_output(VENDORS(OUR_FILE ":" MESA_FILE) VENDOR_CALLS "egl", "ferrogl;another;");
    expect_output(VENDORS(MESA_FILE ":" OUR_FILE) VENDOR_CALLS "egl", "another;ferrogl;");
}

TEST(a_vendor_that_is_not_chosen_is_not_libgl, .context = NO_CONTEXT) {
    expect_output(VENDORS(MESA_FILE ":" OUR_FILE) OPENING "egl libEGL.so.1 libGL.so.1", THEIRS);
}
