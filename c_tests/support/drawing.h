/* Helpers for tests that draw with the fixed-function pipeline. */
#ifndef DRAWING_H
#define DRAWING_H

#include "harness.h"

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

/* Makes object coordinates window coordinates; z in [-1, 1] gives a depth of (z + 1) / 2. */
static inline void use_window_coordinates(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIZE, 0, SIZE, 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

static inline void set_color(uint32_t color) { glColor4ub(color >> 24, color >> 16, color >> 8, color); }

/* A counter-clockwise square from -1 to 1, which fills the viewport while the matrices are the identity. */
static inline void draw_square(float z) {
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, z);
    glVertex3f(1, -1, z);
    glVertex3f(1, 1, z);
    glVertex3f(-1, 1, z);
    glEnd();
}

static inline void paint(uint32_t color) {
    set_color(color);
    draw_square(0);
}

/* Gives the active unit an enabled 2D texture of one texel. */
static inline void use_solid_texture(GLenum internal_format, uint32_t color) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, internal_format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &color);
    glEnable(GL_TEXTURE_2D);
}

static inline GLuint new_buffer(GLenum target, const void *data, size_t size) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, size, data, GL_STATIC_DRAW);
    return buffer;
}

static inline int count_pixels(uint32_t color) {
    static uint32_t pixels[SIZE * SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
    int count = 0;
    for (int i = 0; i < SIZE * SIZE; i++) count += pixels[i] == color;
    return count;
}

/* EXPECT_FLOATS(actual, 1, 2, 3) compares the start of an array. */
#define EXPECT_FLOATS(actual, ...)                                                                                     \
    do {                                                                                                               \
        const float expected_[] = {__VA_ARGS__};                                                                       \
        for (int i_ = 0; i_ < COUNT_OF(expected_); i_++) EXPECT_NEAR((actual)[i_], expected_[i_], 1e-4);               \
    } while (0)

#define EXPECT_STATE(name, ...)                                                                                        \
    do {                                                                                                               \
        float state_[16] = {0};                                                                                        \
        glGetFloatv(name, state_);                                                                                     \
        EXPECT_FLOATS(state_, __VA_ARGS__);                                                                            \
    } while (0)

#endif
