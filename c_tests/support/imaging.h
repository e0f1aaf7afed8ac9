/* Shared by the tests of the imaging subset. Images are RGBA floats, and go through float textures to stay exact. */
#ifndef IMAGING_H
#define IMAGING_H

#include "harness.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
/* EXPECT_FLOATS(pointer, 1, 2, 3): the values that it starts with. */
#define EXPECT_FLOATS(actual, ...)                                                                                     \
    expect_floats(HERE, (const float *)(actual), (const float[]){__VA_ARGS__}, COUNT(((float[]){__VA_ARGS__})))

static inline bool expect_floats(struct place place, const float *actual, const float *expected, int count) {
    for (int i = 0; i < count; i++)
        if (!(fabsf(actual[i] - expected[i]) <= 1e-5f))
            return fail_at(place, "value %d is %g, expected %g", i, actual[i], expected[i]);
    return true;
}

/* What a 2D image has become after an upload. */
static inline const float *uploaded(int width, int height, GLenum format, const float *pixels) {
    static float texels[SIZE * SIZE * 4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, width, height, 0, format, GL_FLOAT, pixels);
    glGetTexImage(GL_TEXTURE_2D, 0, format == GL_LUMINANCE ? GL_RED : format, GL_FLOAT, texels);
    return texels;
}

static inline void load_color_matrix(const float rows[16]) {
    glMatrixMode(GL_COLOR);
    glLoadTransposeMatrixf(rows);
    glMatrixMode(GL_MODELVIEW);
}

/* `red_name` starts a run of four names. */
static inline void set_transfer_color(GLenum red_name, const float values[4]) {
    for (int i = 0; i < 4; i++) glPixelTransferf(red_name + (GLenum)i, values[i]);
}

#endif
