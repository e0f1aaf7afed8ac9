/* What the tests of the copy commands share: a framebuffer in which every pixel differs, and whole-image checks. */
#ifndef COPY_H
#define COPY_H

#include "harness.h"

#define FOR_EACH(item, array) for (__typeof__(&(array)[0]) item = (array); item < (&(array))[1]; item++)

#define ES2_TEST(...) TEST(__VA_ARGS__, .context = ON_EGL_ES2)

/* The colour of texels that no copy has touched. */
#define UNTOUCHED 0x11223344u

static inline uint32_t pattern(int x, int y) { return RGBA(x * 4 + 1, y * 4 + 2, (x * 7 + y * 13) & 255, 255 - x - y); }

static inline void store_color(uint8_t *bytes, uint32_t color) {
    for (int i = 0; i < 4; i++) bytes[i] = color >> (24 - 8 * i);
}

static inline uint32_t load_color(const uint8_t *bytes) { return RGBA(bytes[0], bytes[1], bytes[2], bytes[3]); }

static inline const uint8_t *pattern_bytes(void) {
    static uint8_t bytes[SIZE * SIZE * 4];
    for (int i = 0; i < SIZE * SIZE; i++) store_color(bytes + 4 * i, pattern(i % SIZE, i / SIZE));
    return bytes;
}

static inline void paint_pattern(void) {
    glWindowPos2i(0, 0);
    glDrawPixels(SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
}

static inline bool is_cube_face(GLenum target) {
    return target >= GL_TEXTURE_CUBE_MAP_POSITIVE_X && target <= GL_TEXTURE_CUBE_MAP_NEGATIVE_Z;
}

static inline GLenum binding_of(GLenum target) { return is_cube_face(target) ? GL_TEXTURE_CUBE_MAP : target; }

static inline int dimensions_of(GLenum target) {
    if (target == GL_TEXTURE_3D || target == GL_TEXTURE_2D_ARRAY || target == GL_TEXTURE_CUBE_MAP_ARRAY) return 3;
    return target == GL_TEXTURE_1D ? 1 : 2;
}

/* Defines an RGBA8 image of UNTOUCHED texels in the bound texture. */
static inline void define_untouched(GLenum target, int level, int width, int height, int depth, int border) {
    uint8_t *texels = malloc(width * height * depth * 4 + 1);
    for (int i = 0; i < width * height * depth; i++) store_color(texels + 4 * i, UNTOUCHED);
    if (dimensions_of(target) == 1)
        glTexImage1D(target, level, GL_RGBA8, width, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (dimensions_of(target) == 2)
        glTexImage2D(target, level, GL_RGBA8, width, height, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    if (dimensions_of(target) == 3)
        glTexImage3D(target, level, GL_RGBA8, width, height, depth, border, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
}

static inline GLuint new_untouched(GLenum target, int width, int height, int depth) {
    GLuint texture = new_texture(binding_of(target));
    define_untouched(target, 0, width, height, depth, 0);
    return texture;
}

/* The texels from (x, y) of slice z, counted from the border's corner, hold the pattern from (source_x, source_y). */
struct patch {
    int x, y, z, source_x, source_y, width, height;
};

/* Checks every texel of an image: those of the patch, and that all others are `rest`. */
#define EXPECT_PATCH(target, level, rest, ...) expect_patch(HERE, target, level, rest, (struct patch){__VA_ARGS__})
#define EXPECT_ALL_TEXELS(target, level, color) EXPECT_PATCH(target, level, color, .width = 0)

static inline void expect_patch(struct place place, GLenum target, int level, uint32_t rest, struct patch patch) {
    int width = level_parameter(target, level, GL_TEXTURE_WIDTH);
    int height = level_parameter(target, level, GL_TEXTURE_HEIGHT);
    int count = width * height * level_parameter(target, level, GL_TEXTURE_DEPTH), in_patch = 0;
    uint8_t *texels = calloc(count + 1, 4);
    glGetTexImage(target, level, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    for (int i = 0; i < count; i++) {
        int x = i % width, y = i / width % height, z = i / width / height, dx = x - patch.x, dy = y - patch.y;
        bool inside = z == patch.z && dx >= 0 && dx < patch.width && dy >= 0 && dy < patch.height;
        uint32_t actual = load_color(texels + 4 * i);
        uint32_t expected = inside ? pattern(patch.source_x + dx, patch.source_y + dy) : rest;
        in_patch += inside;
        if (actual != expected) {
            fail_at(place, "target %#x: texel (%d, %d, %d) is %08x, not %08x", target, x, y, z, actual, expected);
            free(texels);
            return;
        }
    }
    expect_true(place, count > 0 && in_patch == patch.width * patch.height, "the image holds the whole patch");
    free(texels);
}

/* A new framebuffer object, bound for drawing and reading, with one SIZE x SIZE renderbuffer. */
static inline GLuint new_render_target(GLenum attachment, GLenum format, int samples) {
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    if (samples) glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, SIZE, SIZE);
    else glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    return framebuffer;
}

/* A new framebuffer object, bound for drawing and reading, on level 0 of a 2D texture. */
static inline GLuint attach_texture(GLuint texture) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return framebuffer;
}

#endif
