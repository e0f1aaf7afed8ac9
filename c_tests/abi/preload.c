/* preload/program.c, which knows only the system's OpenGL, runs on ferrogl through the loader's variables. */
#include "windows.h"

static void expect_ferrogl(const char *loader_setting, const char *api) {
    char command[256], output[64] = "";
    snprintf(command, sizeof command, "%s target/system/preloaded %s", loader_setting, api);
    FILE *program = popen(command, "r");
    EXPECT(fgets(output, sizeof output, program) != NULL);
    EXPECT_EQ(pclose(program), 0);
    if (strcmp(output, "ferrogl FF3300")) FAIL("`%s` printed \"%s\"", command, output);
}

static void expect_ferrogl_both_ways(const char *api) {
    expect_ferrogl("LD_PRELOAD=$LIB/libGL.so.1", api);
    expect_ferrogl("LD_LIBRARY_PATH=$LIB", api);
}

X_TEST(through_glx) { expect_ferrogl_both_ways("glx"); }

TEST(through_egl_with_no_display, .context = NO_CONTEXT) { expect_ferrogl_both_ways("egl"); }
