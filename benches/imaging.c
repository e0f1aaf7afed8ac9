/* Copies through interlace and the imaging stages. llvmpipe has neither, so the right pictures are worked out here. */
#include "bench.h"
#include <math.h>
#include <string.h>

static const float SEPIA[4][4] = {{.39f, .77f, .19f, 0}, {.35f, .69f, .17f, 0}, {.27f, .53f, .13f, 0}, {0, 0, 0, 1}};
static const float BLUR[3][3] = {{.05f, .1f, .05f}, {.15f, .3f, .1f}, {.05f, .15f, .05f}};
static float curve[256];

static int limit(int value, int end) {
    return value < 0 ? 0 : value < end ? value : end - 1;
}

/* Outside the frame, the nearest pixel. */
static uint8_t source_at(int x, int y, int component) {
    return ((const uint8_t *)&noise[limit(y, HEIGHT)][limit(x, WIDTH)])[component];
}

static void copy_field(const Case *self) {
    (void)self;
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, HEIGHT / 2);
}

static void prepare_interlace(const Case *self) {
    prepare_2d(self);
    glEnable(GL_INTERLACE_SGIX);
}

static void expect_interlace(const Case *self, uint8_t *rgba) {
    (void)self;
    for (int y = 0; y < HEIGHT / 2; y++) memcpy(rgba + 2 * y * sizeof *noise, noise[y], sizeof *noise);
}

static void prepare_table_and_matrix(const Case *self) {
    prepare_2d(self);
    for (int i = 0; i < 256; i++) curve[i] = powf((float)i / 255, 2.2f);
    glColorTable(GL_COLOR_TABLE, GL_INTENSITY, 256, GL_LUMINANCE, GL_FLOAT, curve);
    glEnable(GL_COLOR_TABLE);
    glMatrixMode(GL_COLOR);
    glLoadTransposeMatrixf(*SEPIA);
}

static void expect_table_and_matrix(const Case *self, uint8_t *rgba) {
    (void)self;
    for (int i = 0; i < FRAME_BYTES; i++) {
        float sum = 0;
        for (int k = 0; k < 4; k++) sum += SEPIA[i % 4][k] * curve[source_at(i / 4 % WIDTH, i / 4 / WIDTH, k)];
        rgba[i] = (uint8_t)lroundf(255 * fminf(sum, 1));
    }
}

static void prepare_convolution(const Case *self) {
    prepare_2d(self);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 3, 3, GL_LUMINANCE, GL_FLOAT, BLUR);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    glEnable(GL_CONVOLUTION_2D);
}

static void expect_convolution(const Case *self, uint8_t *rgba) {
    (void)self;
    for (int i = 0; i < FRAME_BYTES; i++) {
        float sum = 0;
        for (int m = 0; m < 3; m++)
            for (int n = 0; n < 3; n++)
                sum += BLUR[m][n] * source_at(i / 4 % WIDTH + n - 1, i / 4 / WIDTH + m - 1, i % 4);
        rgba[i] = (uint8_t)lroundf(sum);
    }
}

#define THROUGH(stage, copy) \
    .prepare = prepare_##stage, .run = copy, .picture = texture_picture, .expected = expect_##stage, .format = GL_RGBA8

const Case imaging_cases[] = {
    {"copy-field", FRAMEBUFFER_OBJECT, prepare_2d, copy_field, texture_picture, .format = GL_RGBA8, .goal = 1},
    {"copy-interlaced", THROUGH(interlace, copy_field), .baseline = "copy-field", .goal = 1 / 1.2},
    {"copy-table-matrix", THROUGH(table_and_matrix, copy_sub_image), .baseline = "memcpy", .goal = 0.1, .tolerance = 1},
    {"copy-convolution", THROUGH(convolution, copy_sub_image), .baseline = "memcpy", .goal = 1 / 30.0, .tolerance = 1},
    {0},
};
