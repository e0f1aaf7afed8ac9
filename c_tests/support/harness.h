/* The C test harness. A test file holds TEST cases and no main; each becomes one program.
 *
 * Each case runs in its own process with a fresh context. It fails on a false expectation, a crash, a time-out, or
 * a GL error that it leaves behind. A program's arguments select the cases whose names contain them; with NO_FORK
 * set they run in the program's own process, for a debugger. */
#ifndef HARNESS_H
#define HARNESS_H

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>
#include <limits.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIZE = 64 };

enum context_kind { ON_OSMESA, ON_EGL, ON_EGL_CORE, ON_EGL_ES1, ON_EGL_ES2, ON_EGL_ES3, NO_CONTEXT };
enum display_kind {
    NO_DISPLAY, XVFB, XVFB_WITHOUT_GLX, XVFB_WITHOUT_SHM, XVFB_8_BIT, XVFB_16_BIT, XVFB_30_BIT, DISPLAY_KINDS
};

/* By default: OSMesa, SIZE x SIZE, single-buffered RGBA8 with 24 depth and 8 stencil bits, and DISPLAY unset. */
struct test_case {
    const char *name;
    void (*run)(void);
    enum context_kind context;
    enum display_kind display;
    int width, height;
    int samples;    /* EGL only */
    int accum_bits; /* OSMesa only */
    bool no_alpha, no_depth_stencil;
};

/* TEST(name) { ... }, or with fields of struct test_case: TEST(name, .context = ON_EGL, .samples = 4) { ... } */
#define TEST(title, ...)                                                                                               \
    static void test_##title(void);                                                                                    \
    __attribute__((constructor)) static void register_##title(void) {                                                  \
        register_case((struct test_case){.name = #title, .run = test_##title, __VA_ARGS__});                           \
    }                                                                                                                  \
    static void test_##title(void)

/* Expectations report their line, let the case go on, and return whether they held. */
#define HERE ((struct place){__FILE__, __LINE__})
#define FAIL(...) fail_at(HERE, __VA_ARGS__)
#define EXPECT(condition) expect_true(HERE, (condition), #condition)
#define EXPECT_EQ(actual, expected) expect_equal(HERE, (long long)(actual), (long long)(expected), #actual)
#define EXPECT_NEAR(actual, expected, tolerance) expect_near(HERE, actual, expected, tolerance, #actual)
#define EXPECT_BYTES(actual, expected, size) expect_bytes(HERE, actual, expected, size, #actual)

/* EXPECT_ERROR(GL_INVALID_ENUM, glEnable(0)): no error is pending before the call, and this one is after it. */
#define EXPECT_ERROR(code, ...)                                                                                        \
    (expect_error(HERE, GL_NO_ERROR, "an earlier call"), (void)(__VA_ARGS__), expect_error(HERE, code, #__VA_ARGS__))
#define EXPECT_NO_ERROR() expect_error(HERE, GL_NO_ERROR, "an earlier call")

/* Ends the case, which then counts as neither passed nor failed unless an expectation was already false. */
_Noreturn void skip_case(const char *reason);

/* Colours are 0xRRGGBBAA; a tolerance is in steps of 1/255 for each channel. */
#define RGBA(r, g, b, a) ((uint32_t)(r) << 24 | (uint32_t)(g) << 16 | (uint32_t)(b) << 8 | (uint32_t)(a))
#define EXPECT_COLOR(actual, expected, tolerance) expect_color(HERE, actual, expected, tolerance, #actual)
#define EXPECT_PIXEL(x, y, color) expect_rect(HERE, x, y, 1, 1, color, 0)
#define EXPECT_PIXEL_NEAR(x, y, color, tolerance) expect_rect(HERE, x, y, 1, 1, color, tolerance)
#define EXPECT_RECT(x, y, width, height, color) expect_rect(HERE, x, y, width, height, color, 0)
#define EXPECT_TEXEL(target, level, x, y, z, color) EXPECT_COLOR(texel_at(target, level, x, y, z), color, 0)

/* These read as RGBA bytes, so the pack modes and pixel transfer must be at their defaults. */
uint32_t pixel_at(int x, int y);
/* Of the bound texture; (0, 0, 0) is the first stored texel, border included. */
uint32_t texel_at(GLenum target, int level, int x, int y, int z);

float depth_at(int x, int y);
int stencil_at(int x, int y);
GLint get_integer(GLenum name);
GLint level_parameter(GLenum target, int level, GLenum name);

void clear_to(uint32_t color);
/* Clears a rectangle through the scissor test, which it leaves disabled. */
void fill_rect(int x, int y, int width, int height, uint32_t color);
/* A new texture, bound to the target, with nearest filtering. */
GLuint new_texture(GLenum target);

/* The memory that an ON_OSMESA case renders into, bottom row first. */
extern uint8_t *osmesa_buffer;

/* What the macros expand to. */
struct place {
    const char *file;
    int line;
};
void register_case(struct test_case);
bool fail_at(struct place, const char *format, ...) __attribute__((format(printf, 2, 3)));
bool expect_true(struct place, bool condition, const char *text);
bool expect_equal(struct place, long long actual, long long expected, const char *text);
bool expect_near(struct place, double actual, double expected, double tolerance, const char *text);
bool expect_bytes(struct place, const void *actual, const void *expected, size_t size, const char *text);
bool expect_error(struct place, GLenum expected, const char *text);
bool expect_color(struct place, uint32_t actual, uint32_t expected, int tolerance, const char *text);
bool expect_rect(struct place, int x, int y, int width, int height, uint32_t expected, int tolerance);

#endif
