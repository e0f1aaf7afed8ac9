/* glReadPixels: types, pack modes and pixel transfer. */
#include "framebuffers.h"

/* The first pixel, as a little-endian number. */
static uint32_t read_as(GLenum format, GLenum type) {
    uint32_t pixel[4] = {0};
    glReadPixels(0, 0, 1, 1, format, type, pixel);
    return pixel[0];
}

static float read_float(GLenum format) {
    float value = -99;
    glReadPixels(0, 0, 1, 1, format, GL_FLOAT, &value);
    return value;
}

TEST(formats_and_packed_types) {
    clear_to(0xff0055aa);
    static const struct {
        GLenum format, type;
        uint32_t expected;
    } cases[] = {
        {GL_RGB, GL_UNSIGNED_BYTE, 0x5500ff},
        {GL_BGRA, GL_UNSIGNED_BYTE, 0xaaff0055},
        {GL_ABGR_EXT, GL_UNSIGNED_BYTE, 0xff0055aa},
        {GL_BLUE, GL_UNSIGNED_SHORT, 0x5555},
        {GL_RED, GL_BYTE, 0x7f},
        {GL_RED, GL_HALF_FLOAT, 0x3c00},
        {GL_RGB, GL_UNSIGNED_BYTE_3_3_2, 7 << 5 | 1},
        {GL_RGB, GL_UNSIGNED_BYTE_2_3_3_REV, 7 | 1 << 6},
        {GL_RGB, GL_UNSIGNED_SHORT_5_6_5, 31 << 11 | 10},
        {GL_RGB, GL_UNSIGNED_SHORT_5_6_5_REV, 31 | 10 << 11},
        {GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, 0xf05a},
        {GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV, 0xaf05},
        {GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, 31 << 11 | 10 << 1 | 1},
        {GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV, 10 | 31 << 10 | 1 << 15},
        {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, 0xff0055aa},
        {GL_RGBA, GL_UNSIGNED_INT_8_8_8_8_REV, 0xaa5500ff},
        {GL_RGBA, GL_UNSIGNED_INT_10_10_10_2, 1023u << 22 | 341 << 2 | 2},
        {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, 1023 | 341 << 20 | 2u << 30},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        EXPECT_EQ(read_as(cases[i].format, cases[i].type), cases[i].expected);
}

TEST(luminance_is_the_clamped_sum) {
    clear_to(0x10203040);
    EXPECT_EQ(read_as(GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE), 0x4060);
    clear_to(0x80808080);
    EXPECT_NEAR(read_float(GL_LUMINANCE), 1, 0);
}

TEST(pack_modes_and_clipping_leave_other_bytes_alone) {
    uint8_t actual[32], expected[32];
    memset(actual, 0xee, sizeof actual);
    memset(expected, 0xee, sizeof expected);
    clear_to(0x11000000);
    fill_rect(0, 1, 1, 1, 0x22000000);
    glPixelStorei(GL_PACK_ROW_LENGTH, 5);
    glPixelStorei(GL_PACK_ALIGNMENT, 8);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 2);
    glPixelStorei(GL_PACK_SKIP_ROWS, 1);
    glReadPixels(-1, -1, 3, 3, GL_RED, GL_UNSIGNED_BYTE, actual);
    expected[19] = expected[20] = expected[28] = 0x11;
    expected[27] = 0x22;
    glReadPixels(INT_MAX, INT_MIN, 3, 3, GL_RED, GL_UNSIGNED_BYTE, actual);
    EXPECT_BYTES(actual, expected, sizeof actual);
}

TEST(bytes_swap_within_elements) {
    clear_to(0xff0055aa);
    glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
    EXPECT_EQ(read_as(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4), 0x5af0);
    EXPECT_EQ(read_as(GL_RED, GL_FLOAT), 0x0000803f);
    EXPECT_EQ(read_as(GL_RGBA, GL_UNSIGNED_BYTE), 0xaa5500ff);
}

TEST(scale_bias_and_maps) {
    clear_to(0x40ff0080);
    glPixelTransferf(GL_RED_SCALE, 2);
    glPixelTransferf(GL_GREEN_SCALE, 3);
    glPixelTransferf(GL_BLUE_BIAS, 0.2f);
    EXPECT_PIXEL(0, 0, 0x80ff3380);
    EXPECT_NEAR(read_float(GL_GREEN), 1, 0);
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, (float[]){0, 0.2f, 1});
    glPixelMapusv(GL_PIXEL_MAP_G_TO_G, 2, (GLushort[]){0, 0x4444});
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    EXPECT_PIXEL(0, 0, 0x33440000);
    GLushort green[2];
    glGetPixelMapusv(GL_PIXEL_MAP_G_TO_G, green);
    EXPECT_EQ(green[1], 0x4444);
    EXPECT_EQ(get_integer(GL_PIXEL_MAP_R_TO_R_SIZE), 3);
    EXPECT_ERROR(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 3, (float[]){0, 0, 0}));
    EXPECT_ERROR(GL_INVALID_VALUE, glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 0, (float[]){0}));
    EXPECT_ERROR(GL_INVALID_ENUM, glPixelTransferf(GL_ZOOM_X, 1));
}

TEST(float_buffers_are_not_clamped) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 1, 1, 0);
    glClearColor(2.5f, -3, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_NEAR(read_float(GL_RED), 2.5, 0);
    EXPECT_NEAR(read_float(GL_GREEN), -3, 0);
}

TEST(depth_and_stencil) {
    clear_depth_stencil(1, 0x35);
    EXPECT_EQ(read_as(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), 0xffffff35);
    EXPECT_EQ(read_as(GL_DEPTH_COMPONENT, GL_UNSIGNED_INT), 0xffffffff);
    glPixelTransferf(GL_DEPTH_SCALE, 0.5f);
    glPixelTransferi(GL_INDEX_SHIFT, 4);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    EXPECT_NEAR(read_float(GL_DEPTH_COMPONENT), 0.5, 1e-6);
    EXPECT_EQ(read_as(GL_STENCIL_INDEX, GL_UNSIGNED_SHORT), 0x351);
}

TEST(stencil_as_a_bitmap) {
    clear_depth_stencil(1, 3);
    uint8_t bits[2] = {0x80, 0x01};
    glPixelStorei(GL_PACK_SKIP_PIXELS, 6);
    glReadPixels(-1, 0, 5, 1, GL_STENCIL_INDEX, GL_BITMAP, bits);
    EXPECT_BYTES(bits, ((uint8_t[]){0x81, 0xe1}), 2);
}

TEST(separate_depth_and_stencil_images_are_read_together) {
    new_framebuffer();
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 2, 2, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8));
    attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 2, 2, 0);
    clear_depth_stencil(1, 9);
    EXPECT_EQ(read_as(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8), 0xffffff09);
}

TEST(into_a_buffer_object) {
    GLuint buffer;
    uint8_t bytes[8] = {0};
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_PACK_BUFFER, 8, bytes, GL_STREAM_READ);
    clear_to(0x01020304);
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)3);
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (void *)5));
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RED, GL_UNSIGNED_SHORT, (void *)1));
    const void *mapped = glMapBuffer(GL_PIXEL_PACK_BUFFER, GL_READ_ONLY);
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    EXPECT_BYTES(mapped, ((uint8_t[]){0, 0, 0, 1, 2, 3, 4, 0}), 8);
}

TEST(errors, .no_depth_stencil = true) {
    uint32_t pixel;
    EXPECT_ERROR(GL_INVALID_VALUE, glReadPixels(0, 0, -1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel));
    EXPECT_ERROR(GL_INVALID_ENUM, read_as(GL_INTENSITY, GL_UNSIGNED_BYTE));
    EXPECT_ERROR(GL_INVALID_ENUM, read_as(GL_RGBA, GL_DOUBLE));
    EXPECT_ERROR(GL_INVALID_ENUM, read_as(GL_RGBA, GL_BITMAP));
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_RGBA, GL_UNSIGNED_SHORT_5_6_5));
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_RGBA_INTEGER, GL_UNSIGNED_BYTE));
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_COLOR_INDEX, GL_UNSIGNED_BYTE));
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_DEPTH_COMPONENT, GL_FLOAT));
    EXPECT_ERROR(GL_INVALID_VALUE, glPixelStorei(GL_PACK_ALIGNMENT, 3));
    EXPECT_ERROR(GL_INVALID_VALUE, glPixelStorei(GL_PACK_SKIP_ROWS, -1));
    glPixelStorei(GL_PACK_ROW_LENGTH, INT_MAX);
    glPixelStorei(GL_PACK_SKIP_ROWS, INT_MAX);
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_RGBA, GL_FLOAT));
}

TEST(es_reads_two_formats, .context = ON_EGL_ES2) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB565, 1, 1, 0);
    clear_to(0xff0000ff);
    EXPECT_EQ(read_as(GL_RGBA, GL_UNSIGNED_BYTE), 0xff0000ff);
    EXPECT_EQ(get_integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT), GL_RGB);
    EXPECT_EQ(read_as(GL_RGB, get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE)), 0xf800);
    EXPECT_ERROR(GL_INVALID_OPERATION, read_as(GL_ALPHA, GL_UNSIGNED_BYTE));
}

TEST(es_reads_bgra, .context = ON_EGL_ES3) {
    clear_to(0xff0055aa);
    EXPECT_EQ(read_as(GL_BGRA, GL_UNSIGNED_BYTE), 0xaaff0055);
}
