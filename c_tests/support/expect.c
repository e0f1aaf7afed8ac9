/* Expectations, and the short GL sequences that most tests need. */
#include "support.h"
#include <stdarg.h>

enum { MAX_REPORTS = 20 };

int failure_count;

bool fail_at(struct place place, const char *format, ...) {
    if (++failure_count > MAX_REPORTS) return false;
    va_list arguments;
    va_start(arguments, format);
    printf("%s:%d: ", place.file, place.line);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    return false;
}

bool expect_true(struct place place, bool condition, const char *text) {
    return condition || fail_at(place, "%s is false", text);
}

bool expect_equal(struct place place, long long actual, long long expected, const char *text) {
    return actual == expected ||
           fail_at(place, "%s is %lld (0x%llx), not %lld (0x%llx)", text, actual, actual, expected, expected);
}

bool expect_near(struct place place, double actual, double expected, double tolerance, const char *text) {
    return fabs(actual - expected) <= tolerance || fail_at(place, "%s is %.9g, not %.9g", text, actual, expected);
}

bool expect_bytes(struct place place, const void *actual, const void *expected, size_t size, const char *text) {
    const uint8_t *got = actual, *wanted = expected;
    for (size_t i = 0; i < size; i++)
        if (got[i] != wanted[i]) return fail_at(place, "byte %zu of %s is %d, not %d", i, text, got[i], wanted[i]);
    return true;
}

bool expect_error(struct place place, GLenum expected, const char *text) {
    GLenum actual = glGetError();
    return actual == expected || fail_at(place, "%s gave error 0x%x, not 0x%x", text, actual, expected);
}

static bool colors_match(uint32_t a, uint32_t b, int tolerance) {
    for (int shift = 0; shift < 32; shift += 8)
        if (abs((int)(a >> shift & 255) - (int)(b >> shift & 255)) > tolerance) return false;
    return true;
}

bool expect_color(struct place place, uint32_t actual, uint32_t expected, int tolerance, const char *text) {
    return colors_match(actual, expected, tolerance) || fail_at(place, "%s is %08x, not %08x", text, actual, expected);
}

static uint32_t color_of(const uint8_t *bytes) { return RGBA(bytes[0], bytes[1], bytes[2], bytes[3]); }

/* Filled with an unlikely colour, so that a read which does nothing cannot pass for black. */
static uint8_t *new_pixels(size_t count) { return memset(malloc(count * 4), 0xcd, count * 4); }

bool expect_rect(struct place place, int x, int y, int width, int height, uint32_t expected, int tolerance) {
    uint8_t *pixels = new_pixels((size_t)width * height);
    glReadPixels(x, y, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    bool held = true;
    for (int i = 0; held && i < width * height; i++) {
        uint32_t actual = color_of(pixels + 4 * i);
        held = colors_match(actual, expected, tolerance) ||
               fail_at(place, "pixel (%d, %d) is %08x, not %08x", x + i % width, y + i / width, actual, expected);
    }
    free(pixels);
    return held;
}

uint32_t pixel_at(int x, int y) {
    uint8_t pixel[4] = {0xcd, 0xcd, 0xcd, 0xcd};
    glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    return color_of(pixel);
}

uint32_t texel_at(GLenum target, int level, int x, int y, int z) {
    size_t width = level_parameter(target, level, GL_TEXTURE_WIDTH);
    size_t height = level_parameter(target, level, GL_TEXTURE_HEIGHT);
    size_t depth = level_parameter(target, level, GL_TEXTURE_DEPTH);
    if ((size_t)x >= width || (size_t)y >= height || (size_t)z >= depth)
        return FAIL("texel (%d, %d, %d) is outside %zux%zux%zu", x, y, z, width, height, depth);
    uint8_t *texels = new_pixels(width * height * depth);
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    uint32_t color = color_of(texels + 4 * ((z * height + y) * width + x));
    free(texels);
    return color;
}

float depth_at(int x, int y) {
    float depth = NAN;
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

int stencil_at(int x, int y) {
    GLint stencil = -1;
    glReadPixels(x, y, 1, 1, GL_STENCIL_INDEX, GL_INT, &stencil);
    return stencil;
}

GLint get_integer(GLenum name) {
    GLint values[16] = {-1};
    glGetIntegerv(name, values);
    return values[0];
}

GLint level_parameter(GLenum target, int level, GLenum name) {
    GLint value = 0;
    glGetTexLevelParameteriv(target, level, name, &value);
    return value;
}

void clear_to(uint32_t color) {
    glClearColor((color >> 24) / 255.f, (color >> 16 & 255) / 255.f, (color >> 8 & 255) / 255.f, (color & 255) / 255.f);
    glClear(GL_COLOR_BUFFER_BIT);
}

void fill_rect(int x, int y, int width, int height, uint32_t color) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(x, y, width, height);
    clear_to(color);
    glDisable(GL_SCISSOR_TEST);
}

GLuint new_texture(GLenum target) {
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    return texture;
}
