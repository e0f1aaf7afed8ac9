/* All stages at once, through every command that moves pixels, against the specification's formulas in doubles. */
#include "imaging.h"

enum { WIDTH = 13, HEIGHT = 9, FILTER = 3, OUT_WIDTH = WIDTH - 2, OUT_HEIGHT = HEIGHT - 2, LEN = 1024, BINS = 8 };
enum { SOURCE_X = 30, SOURCE_Y = 20 };

static const float SCALE[] = {.9, 1.1, .8, 1}, BIAS[] = {.05, -.1, .1, 0};
static const float POST_FILTER_SCALE[] = {1.2, .9, 1, .7}, POST_FILTER_BIAS[] = {-.1, .1, 0, .2};
static const float POST_MATRIX_SCALE[] = {.8, 1.3, 1.1, 1}, POST_MATRIX_BIAS[] = {.1, -.2, 0, .05};
static const float MATRIX[4][4] = {{.2, .7, .1, 0}, {.6, 0, .3, .1}, {-.2, .2, .9, .1}, {.3, 0, 0, .7}};
static const GLenum TABLES[] = {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE};

static uint8_t source[HEIGHT][WIDTH][4], result[SIZE * SIZE][4];
static float map[LEN], tables[3][LEN][4], weights[FILTER][FILTER][4];
static double expected[OUT_HEIGHT][OUT_WIDTH][4];

static int index_of(double value, int len) {
    return (int)lround(fmin(fmax(value, 0), 1) * (len - 1));
}

static double before_convolution(int x, int y, int c) {
    return tables[0][index_of(map[index_of(source[y][x][c] / 255.0 * SCALE[c] + BIAS[c], LEN)], LEN)][c];
}

static void work_out(int x, int y) {
    double filtered[4] = {0};
    for (int c = 0; c < 4; c++) {
        for (int m = 0; m < FILTER; m++)
            for (int n = 0; n < FILTER; n++) filtered[c] += before_convolution(x + n, y + m, c) * weights[m][n][c];
        filtered[c] = tables[1][index_of(filtered[c] * POST_FILTER_SCALE[c] + POST_FILTER_BIAS[c], LEN)][c];
    }
    for (int c = 0; c < 4; c++) {
        double sum = 0;
        for (int k = 0; k < 4; k++) sum += MATRIX[c][k] * filtered[k];
        expected[y][x][c] = tables[2][index_of(sum * POST_MATRIX_SCALE[c] + POST_MATRIX_BIAS[c], LEN)][c];
    }
}

/* The tables are smooth curves, so that a value that rounds to the next entry moves the result by under one step. */
static void invent_inputs(void) {
    for (size_t i = 0; i < sizeof source; i++) ((uint8_t *)source)[i] = (uint8_t)(i * i * 31 / 7 + i);
    for (int i = 0; i < FILTER * FILTER * 4; i++) ((float *)weights)[i] = (float)(i * 7 % 11 - 2) / 27;
    for (int i = 0; i < LEN; i++) {
        float t = (float)i / (LEN - 1);
        map[i] = t * (1.5f - t / 2);
        for (int c = 0; c < 4; c++) {
            tables[0][i][c] = 1 - powf(t, 1 + (float)c / 4);
            tables[1][i][c] = sinf(t * (1 + (float)c / 8));
            tables[2][i][c] = c % 2 ? t * t : 1 - t;
        }
    }
    for (int i = 0; i < OUT_WIDTH * OUT_HEIGHT; i++) work_out(i % OUT_WIDTH, i / OUT_WIDTH);
}

/* Leaves the source in the framebuffer, and the plain state on the attribute stack. */
static void enable_all_stages(void) {
    invent_inputs();
    clear_to(0);
    glWindowPos2i(SOURCE_X, SOURCE_Y);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, source);
    glWindowPos2i(0, 0);
    glPushAttrib(GL_PIXEL_MODE_BIT);
    const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE};
    for (int c = 0; c < 4; c++) {
        glPixelTransferf(scales[c], SCALE[c]);
        glPixelTransferf(scales[c] + 1, BIAS[c]);
        glPixelMapfv(GL_PIXEL_MAP_R_TO_R + (GLenum)c, LEN, map);
    }
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    for (int i = 0; i < 3; i++) {
        glColorTable(TABLES[i], GL_RGBA, LEN, GL_RGBA, GL_FLOAT, tables[i]);
        glEnable(TABLES[i]);
    }
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, FILTER, FILTER, GL_RGBA, GL_FLOAT, weights);
    set_transfer_color(GL_POST_CONVOLUTION_RED_SCALE, POST_FILTER_SCALE);
    set_transfer_color(GL_POST_CONVOLUTION_RED_BIAS, POST_FILTER_BIAS);
    load_color_matrix(*MATRIX);
    set_transfer_color(GL_POST_COLOR_MATRIX_RED_SCALE, POST_MATRIX_SCALE);
    set_transfer_color(GL_POST_COLOR_MATRIX_RED_BIAS, POST_MATRIX_BIAS);
    glHistogram(GL_HISTOGRAM, BINS, GL_RGBA, GL_FALSE);
    glEnable(GL_CONVOLUTION_2D);
    glEnable(GL_HISTOGRAM);
    glEnable(GL_MINMAX);
}

static void disable_all_stages(void) {
    glPopAttrib();
    load_color_matrix((float[16]){[0] = 1, [5] = 1, [10] = 1, [15] = 1});
}

static int pixels_counted(void) {
    int counts[BINS], total = 0;
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_GREEN, GL_INT, counts);
    for (int i = 0; i < BINS; i++) total += counts[i];
    return total;
}

/* Every pixel of the output passed the histogram and minmax once, and is in `result`. */
static void expect_result(void) {
    double least = 1, greatest = 0;
    for (int i = 0; i < OUT_WIDTH * OUT_HEIGHT; i++) {
        const double *color = expected[i / OUT_WIDTH][i % OUT_WIDTH];
        for (int c = 0; c < 4; c++)
            if (!EXPECT_NEAR(result[i][c], color[c] * 255, 1.2)) return;
        least = fmin(least, color[0]);
        greatest = fmax(greatest, color[0]);
    }
    float extremes[2];
    glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    EXPECT(greatest - least > 0.2);
    EXPECT_NEAR(extremes[0], least, 0.003);
    EXPECT_NEAR(extremes[1], greatest, 0.003);
    EXPECT_EQ(pixels_counted(), OUT_WIDTH * OUT_HEIGHT);
}

static void expect_in_texture(GLenum target) {
    glGetTexImage(target, 0, GL_RGBA, GL_UNSIGNED_BYTE, result);
    expect_result();
}

static void expect_in_framebuffer(void) {
    disable_all_stages();
    glReadPixels(0, 0, OUT_WIDTH, OUT_HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
    expect_result();
    EXPECT_RECT(OUT_WIDTH, 0, 2, HEIGHT, 0);
    EXPECT_RECT(0, OUT_HEIGHT, WIDTH, 2, 0);
}

TEST(tex_image) {
    enable_all_stages();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, WIDTH, HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, source);
    expect_in_texture(GL_TEXTURE_2D);
}

TEST(tex_sub_image) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, OUT_WIDTH, OUT_HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    enable_all_stages();
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, source);
    expect_in_texture(GL_TEXTURE_2D);
}

TEST(copy_tex_image) {
    enable_all_stages();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, SOURCE_X, SOURCE_Y, WIDTH, HEIGHT, 0);
    expect_in_texture(GL_TEXTURE_2D);
}

TEST(a_copy_into_a_volume_is_a_two_dimensional_image) {
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, OUT_WIDTH, OUT_HEIGHT, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    enable_all_stages();
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, SOURCE_X, SOURCE_Y, WIDTH, HEIGHT);
    expect_in_texture(GL_TEXTURE_3D);
}

TEST(read_pixels_packs_the_reduced_image) {
    enable_all_stages();
    glReadPixels(SOURCE_X, SOURCE_Y, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
    expect_result();
    EXPECT_BYTES(result[OUT_WIDTH * OUT_HEIGHT], (uint8_t[4]){0}, 4);
}

TEST(draw_pixels) {
    enable_all_stages();
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, source);
    expect_in_framebuffer();
}

TEST(copy_pixels_through_the_fragment_pipeline) {
    enable_all_stages();
    glEnable(GL_ALPHA_TEST);
    glCopyPixels(SOURCE_X, SOURCE_Y, WIDTH, HEIGHT, GL_COLOR);
    expect_in_framebuffer();
}

TEST(pixels_that_fall_outside_the_window_are_counted_too) {
    enable_all_stages();
    glWindowPos2i(SIZE - 2, SIZE + 50);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, source);
    EXPECT_EQ(pixels_counted(), OUT_WIDTH * OUT_HEIGHT);
}

TEST(a_source_that_leaves_the_framebuffer_is_clipped_first) {
    enable_all_stages();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, -5, SIZE - 4, WIDTH, HEIGHT, 0);
    EXPECT_EQ(pixels_counted(), (WIDTH - 5 - 2) * 2);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 4, 1, 0, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 5, 2, 0, 0);
    EXPECT(texel_at(GL_TEXTURE_2D, 0, 5, 1, 0) != 0);
    glReadPixels(SIZE - 1, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
    EXPECT_BYTES(result, (uint8_t[4]){0}, 4);
}

TEST(a_sink_consumes_the_pixels_but_textures_are_still_defined) {
    for (int at_histogram = 0; at_histogram < 2; at_histogram++) {
        enable_all_stages();
        glHistogram(GL_HISTOGRAM, BINS, GL_RGBA, (GLboolean)at_histogram);
        glMinmax(GL_MINMAX, GL_RGBA, !at_histogram);
        glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, source);
        glReadPixels(SOURCE_X, SOURCE_Y, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, result);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SOURCE_X, SOURCE_Y, WIDTH, HEIGHT, 0);
        disable_all_stages();
        float extremes[2];
        glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
        EXPECT_EQ(extremes[0] > extremes[1], at_histogram);
        EXPECT_EQ(pixels_counted(), 3 * OUT_WIDTH * OUT_HEIGHT);
        EXPECT_RECT(0, 0, WIDTH, HEIGHT, 0);
        EXPECT_BYTES(result, (uint8_t[4]){0}, 4);
        EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), OUT_WIDTH);
        EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, 0);
    }
}

TEST(indices_pass_the_stages_once_they_are_colours_and_depth_never_does) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, (float[]){0, .2});
    load_color_matrix((float[16]){[1] = 2});
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, (uint8_t[]){1});
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x66000000);
    glClear(GL_DEPTH_BUFFER_BIT);
    EXPECT_NEAR(depth_at(0, 0), 1, 0);
}
