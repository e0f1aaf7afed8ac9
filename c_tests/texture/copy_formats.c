/* What a copy does to values: base formats, precision, clamping, depth and stencil, and pixel transfer. */
#include "copy.h"

static void copy_as(GLenum format) { glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, 1, 1, 0); }

static void read_from_floats(const float color[4]) {
    GLuint source = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, color);
    attach_texture(source);
    new_texture(GL_TEXTURE_2D);
}

/* The one texel of the bound 2D texture, read with this format and type, is exactly these values of `ctype`. */
#define EXPECT_STORED(format, type, ctype, ...)                                                                        \
    do {                                                                                                               \
        ctype expected[] = {__VA_ARGS__}, actual[4] = {0};                                                             \
        glGetTexImage(GL_TEXTURE_2D, 0, format, type, actual);                                                         \
        EXPECT_BYTES(actual, expected, sizeof expected);                                                               \
    } while (0)

TEST(each_base_format_takes_its_components) {
    /* Read back as RGBA, luminance and intensity appear in red. They are the source's red, and not a sum. */
    const struct {
        uint32_t texel;
        GLenum formats[8];
    } bases[] = {
        {0x00000080, {GL_ALPHA, GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16, GL_ALPHA16F_ARB, GL_ALPHA32F_ARB}},
        {0x200000ff, {GL_LUMINANCE, GL_LUMINANCE8, GL_LUMINANCE16, GL_LUMINANCE32F_ARB, GL_SLUMINANCE8}},
        {0x20000080, {GL_LUMINANCE_ALPHA, GL_LUMINANCE8_ALPHA8, GL_LUMINANCE16_ALPHA16, GL_LUMINANCE_ALPHA16F_ARB}},
        {0x200000ff, {GL_INTENSITY, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16, GL_INTENSITY32F_ARB}},
        {0x200000ff, {GL_RED, GL_R8, GL_R16, GL_R16F, GL_R32F, GL_R16_SNORM}},
        {0x204000ff, {GL_RG, GL_RG8, GL_RG16, GL_RG16F, GL_RG32F, GL_RG16_SNORM}},
        {0x204060ff, {GL_RGB, GL_RGB8, GL_RGB10, GL_RGB16, GL_RGB16F, GL_RGB32F, GL_SRGB8}},
        {0x20406080, {GL_RGBA, GL_RGBA8, GL_RGBA12, GL_RGBA16, GL_RGBA16F, GL_RGBA32F, GL_SRGB8_ALPHA8}},
    };
    FOR_EACH(base, bases) {
        for (const GLenum *format = base->formats; *format; format++) {
            clear_to(0x20406080);
            copy_as(*format);
            EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), *format);
            if (!EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, base->texel)) FAIL("in format %#x", *format);
            clear_to(0);
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
            EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, (base->texel & 0xff) == 0xff ? 0xff : 0);
        }
    }
}

TEST(values_round_to_the_nearest_that_the_format_has) {
    clear_to(RGBA(100, 150, 200, 130));
    copy_as(GL_RGB565);
    EXPECT_STORED(GL_RGB, GL_UNSIGNED_SHORT_5_6_5, uint16_t, 12 << 11 | 37 << 5 | 24);
    copy_as(GL_RGBA4);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x6699cc88);
    copy_as(GL_RGB5_A1);
    EXPECT_STORED(GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1, uint16_t, 12 << 11 | 18 << 6 | 24 << 1 | 1);
    copy_as(GL_R3_G3_B2);
    EXPECT_STORED(GL_RGB, GL_UNSIGNED_BYTE_3_3_2, uint8_t, 3 << 5 | 4 << 2 | 2);
    copy_as(GL_RGB10_A2);
    EXPECT_STORED(GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, uint32_t, 401 | 602 << 10 | 802 << 20 | 2u << 30);
    copy_as(GL_RGBA16);
    EXPECT_STORED(GL_RGBA, GL_UNSIGNED_SHORT, uint16_t, 100 * 257, 150 * 257, 200 * 257, 130 * 257);
}

TEST(a_missing_alpha_is_one, .no_alpha = true, .context = ON_EGL) {
    clear_to(0x20406000);
    copy_as(GL_RGBA8);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x204060ff);
    copy_as(GL_ALPHA);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x000000ff);
}

TEST(missing_colours_are_zero) {
    new_render_target(GL_COLOR_ATTACHMENT0, GL_R8, 0);
    clear_to(0x20406080);
    copy_as(GL_RGBA8);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x200000ff);
}

TEST(only_normalised_formats_clamp) {
    read_from_floats((float[]){-2.5f, 3.25f, 0.25f, -0.25f});
    copy_as(GL_RGBA8);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x00ff4000);
    copy_as(GL_RGBA8_SNORM);
    EXPECT_STORED(GL_RGBA, GL_BYTE, int8_t, -127, 127, 32, -32);
    copy_as(GL_RGBA16F);
    EXPECT_STORED(GL_RGBA, GL_FLOAT, float, -2.5f, 3.25f, 0.25f, -0.25f);
    copy_as(GL_RGBA32F);
    EXPECT_STORED(GL_RGBA, GL_FLOAT, float, -2.5f, 3.25f, 0.25f, -0.25f);
    copy_as(GL_R11F_G11F_B10F);
    EXPECT_STORED(GL_RGB, GL_FLOAT, float, 0, 3.25f, 0.25f);
}

TEST(integers_keep_their_values_and_saturate) {
    GLuint source = new_texture(GL_TEXTURE_2D);
    const int32_t values[] = {-70000, 16777217, -5, 100};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32I, 1, 1, 0, GL_RGBA_INTEGER, GL_INT, values);
    attach_texture(source);
    new_texture(GL_TEXTURE_2D);
    glPixelTransferf(GL_RED_SCALE, 0.5f);
    copy_as(GL_RGBA32I);
    EXPECT_STORED(GL_RGBA_INTEGER, GL_INT, int32_t, -70000, 16777217, -5, 100);
    copy_as(GL_RGBA8I);
    EXPECT_STORED(GL_RGBA_INTEGER, GL_INT, int32_t, -128, 127, -5, 100);
    copy_as(GL_RG16UI);
    EXPECT_STORED(GL_RGBA_INTEGER, GL_INT, int32_t, 0, 65535, 0, 1);
}

static void clear_depth_and_stencil(double depth, int stencil) {
    glClearDepth(depth);
    glClearStencil(stencil);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

TEST(depth_formats_read_the_depth_buffer) {
    const GLenum formats[] = {GL_DEPTH_COMPONENT, GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32,
                              GL_DEPTH_COMPONENT32F};
    glReadBuffer(GL_NONE);
    FOR_EACH(format, formats) {
        clear_depth_and_stencil(0.2, 0);
        copy_as(*format);
        EXPECT_STORED(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, uint16_t, 0x3333);
        clear_depth_and_stencil(0.6, 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
        EXPECT_STORED(GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, uint16_t, 0x9999);
    }
}

TEST(depth_stencil_formats_read_both_buffers) {
    const GLenum formats[] = {GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8};
    clear_depth_and_stencil(0.2, 0x5a);
    FOR_EACH(format, formats) {
        copy_as(*format);
        EXPECT_STORED(GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, uint32_t, 0x3333335a);
    }
}

static void scale_and_bias(float scale, float bias) {
    const GLenum scales[] = {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE};
    const GLenum biases[] = {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS};
    FOR_EACH(name, scales) glPixelTransferf(*name, scale);
    FOR_EACH(name, biases) glPixelTransferf(*name, bias);
}

TEST(scale_and_bias_apply_to_every_copy) {
    clear_to(RGBA(10, 60, 200, 100));
    new_untouched(GL_TEXTURE_3D, 1, 1, 1);
    scale_and_bias(2, -0.2f);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 1, 0);
    copy_as(GL_RGBA8);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 1, 1);
    scale_and_bias(1, 0);
    EXPECT_TEXEL(GL_TEXTURE_1D, 0, 0, 0, 0, RGBA(0, 69, 255, 149));
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, RGBA(0, 69, 255, 149));
    EXPECT_TEXEL(GL_TEXTURE_3D, 0, 0, 0, 0, RGBA(0, 69, 255, 149));
}

TEST(scaled_copies_read_the_same_rows, .context = ON_EGL) {
    const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_1D_ARRAY};
    paint_pattern();
    FOR_EACH(target, targets) {
        glPixelTransferf(GL_BLUE_SCALE, 0);
        glCopyTexImage2D(*target, 0, GL_RGBA8, 33, 23, 6, 7, 0);
        glPixelTransferf(GL_BLUE_SCALE, 1);
        for (int y = 0; y < 7; y++) EXPECT_TEXEL(*target, 0, 5, y, 0, pattern(38, 23 + y) & 0xffff00ff);
    }
}

TEST(scaled_values_are_not_clamped_in_a_float_texture) {
    clear_to(0xff00ff00);
    scale_and_bias(4, -1.5f);
    copy_as(GL_RGBA32F);
    scale_and_bias(1, 0);
    EXPECT_STORED(GL_RGBA, GL_FLOAT, float, 2.5f, -1.5f, 2.5f, -1.5f);
}

TEST(pixel_maps_apply) {
    const float inverse[] = {1, 0}, steps[] = {0.2f, 0.4f, 0.6f, 0.8f};
    clear_to(RGBA(20, 90, 170, 250));
    glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 2, inverse);
    glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 4, steps);
    glPixelMapfv(GL_PIXEL_MAP_B_TO_B, 4, steps);
    glPixelMapfv(GL_PIXEL_MAP_A_TO_A, 2, inverse);
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    copy_as(GL_RGBA8);
    glPixelTransferi(GL_MAP_COLOR, GL_FALSE);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0xff669900);
}

TEST(depth_and_stencil_have_their_own_transfer) {
    clear_depth_and_stencil(1, 5);
    glPixelTransferf(GL_DEPTH_SCALE, 0.125f);
    glPixelTransferf(GL_DEPTH_BIAS, 0.25f);
    glPixelTransferi(GL_INDEX_SHIFT, 2);
    glPixelTransferi(GL_INDEX_OFFSET, 3);
    copy_as(GL_DEPTH32F_STENCIL8);
    glPixelTransferf(GL_DEPTH_SCALE, 1);
    glPixelTransferf(GL_DEPTH_BIAS, 0);
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelTransferi(GL_INDEX_OFFSET, 0);
    struct {
        float depth;
        uint32_t stencil;
    } texel;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL, GL_FLOAT_32_UNSIGNED_INT_24_8_REV, &texel);
    EXPECT_NEAR(texel.depth, 0.375, 0);
    EXPECT_EQ(texel.stencil & 0xff, 23);
}
