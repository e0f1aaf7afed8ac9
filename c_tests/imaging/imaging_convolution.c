/* Convolution filters, their border modes, and the sizes that follow. */
#include "imaging.h"

/* Bottom row first. The filter's weights are powers of ten, so each digit of a result names a source pixel. */
static const float IMAGE[] = {1, 2, 3, 4, 5, 6, 7, 8, 9}, FILTER[] = {1, 10, 100, 1000};

static void use_filter_2d(GLenum border) {
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 2, GL_LUMINANCE, GL_FLOAT, FILTER);
    glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, (GLint)border);
    glEnable(GL_CONVOLUTION_2D);
}

static void expect_size(GLenum target, int width, int height) {
    EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_WIDTH), width);
    EXPECT_EQ(level_parameter(target, 0, GL_TEXTURE_HEIGHT), height);
}

TEST(reduce_shrinks_the_image) {
    use_filter_2d(GL_REDUCE);
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 5421, 6532, 8754, 9865);
    expect_size(GL_TEXTURE_2D, 2, 2);
    uploaded(1, 3, GL_LUMINANCE, IMAGE);
    expect_size(GL_TEXTURE_2D, 0, 2);
}

TEST(a_constant_border_surrounds_the_image) {
    use_filter_2d(GL_CONSTANT_BORDER);
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 1000, 2100, 3200, 4010, 5421, 6532, 7040, 8754, 9865);
    glConvolutionParameteriv(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_COLOR, (GLint[]){INT_MAX, 0, 0, 0});
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 1111, 2111, 3211, 4111);
}

TEST(a_replicated_border_repeats_the_edge) {
    use_filter_2d(GL_REPLICATE_BORDER);
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 1111, 2121, 3232, 4411, 5421, 6532, 7744, 8754, 9865);
}

TEST(a_separable_filter_is_a_product_and_yields_to_a_whole_one) {
    float row[2], column[2];
    const float across[] = {10, 1}, up[] = {1, 100};
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 2, 2, GL_LUMINANCE, GL_FLOAT, across, up);
    glEnable(GL_SEPARABLE_2D);
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 4512, 5623, 7845, 8956);
    glGetSeparableFilter(GL_SEPARABLE_2D, GL_LUMINANCE, GL_FLOAT, row, column, NULL);
    EXPECT_FLOATS(row, 10, 1);
    EXPECT_FLOATS(column, 1, 100);
    use_filter_2d(GL_REDUCE);
    EXPECT_FLOATS(uploaded(3, 3, GL_LUMINANCE, IMAGE), 5421);
}

TEST(each_filter_applies_to_images_of_its_own_dimensions) {
    float texels[9];
    glConvolutionFilter1D(GL_CONVOLUTION_1D, GL_LUMINANCE, 3, GL_LUMINANCE, GL_FLOAT, FILTER);
    glEnable(GL_CONVOLUTION_1D);
    EXPECT_FLOATS(uploaded(4, 1, GL_LUMINANCE, IMAGE), 1, 2, 3, 4);
    use_filter_2d(GL_REDUCE);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_R32F, 4, 0, GL_RED, GL_FLOAT, IMAGE);
    glTexSubImage1D(GL_TEXTURE_1D, 0, 1, 3, GL_RED, GL_FLOAT, IMAGE + 6);
    glGetTexImage(GL_TEXTURE_1D, 0, GL_RED, GL_FLOAT, texels);
    EXPECT_FLOATS(texels, 321, 987);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 0, 0, 10, 0);
    expect_size(GL_TEXTURE_1D, 8, 1);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R32F, 3, 3, 1, 0, GL_RED, GL_FLOAT, IMAGE);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RED, GL_FLOAT, texels);
    expect_floats(HERE, texels, IMAGE, 9);
}

TEST(the_filters_format_chooses_the_components) {
    const float pixels[] = {0, 0, 0, 0, 1, 2, 3, 4, 0, 0, 0, 0}, weights[] = {0, 0, 0, 0, 2, 3, 4, 5, 0, 0, 0, 0};
    const struct {
        GLenum format;
        float result[4];
    } cases[] = {
        {GL_ALPHA, {1, 2, 3, 20}},    {GL_LUMINANCE, {2, 4, 6, 4}}, {GL_LUMINANCE_ALPHA, {2, 4, 6, 20}},
        {GL_INTENSITY, {2, 4, 6, 8}}, {GL_RGB, {2, 6, 12, 4}},      {GL_RGBA, {2, 6, 12, 20}},
    };
    glEnable(GL_CONVOLUTION_2D);
    for (int i = 0; i < COUNT(cases); i++) {
        glConvolutionFilter2D(GL_CONVOLUTION_2D, cases[i].format, 3, 1, GL_RGBA, GL_FLOAT, weights);
        expect_floats(HERE, uploaded(3, 1, GL_RGBA, pixels), cases[i].result, 4);
    }
}

TEST(post_convolution_scale_and_bias_need_a_convolution_and_an_empty_filter_gives_zero) {
    glPixelTransferf(GL_POST_CONVOLUTION_RED_SCALE, 2);
    glPixelTransferf(GL_POST_CONVOLUTION_RED_BIAS, .5f);
    EXPECT_FLOATS(uploaded(2, 2, GL_LUMINANCE, IMAGE), 1);
    glEnable(GL_CONVOLUTION_2D);
    EXPECT_FLOATS(uploaded(2, 2, GL_LUMINANCE, IMAGE), .5, .5, .5, .5);
    use_filter_2d(GL_REDUCE);
    EXPECT_FLOATS(uploaded(2, 2, GL_LUMINANCE, IMAGE), 8642.5);
}

TEST(filters_are_scaled_biased_and_never_clamped) {
    float weights[4];
    clear_to(0x33000000);
    fill_rect(4, 6, 1, 1, 0xff000000);
    glConvolutionParameterfvEXT(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, (float[]){10, 1, 1, 1});
    glConvolutionParameterfv(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_BIAS, (float[]){-3, 0, 0, 0});
    glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 4, 5, 2, 2);
    glGetConvolutionFilterEXT(GL_CONVOLUTION_2D, GL_RED, GL_FLOAT, weights);
    EXPECT_FLOATS(weights, -1, -1, 7, -1);
    glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_INTENSITY, 3, 6, 2);
    glGetConvolutionFilter(GL_CONVOLUTION_1D, GL_LUMINANCE, GL_FLOAT, weights);
    EXPECT_FLOATS(weights, .2, 1);
}

TEST(sizes_are_checked_after_reduction) {
    int largest = get_integer(GL_MAX_TEXTURE_SIZE);
    use_filter_2d(GL_REDUCE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, largest + 1, 2, 0, GL_RGB, GL_FLOAT, NULL);
    expect_size(GL_TEXTURE_2D, largest, 1);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGB, 9, 5, 0, GL_RGB, GL_FLOAT, NULL);
    expect_size(GL_PROXY_TEXTURE_2D, 8, 4);
    glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGB, 0, 0, 5, 5, 0);
    expect_size(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 4, 4);
    glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, 0, 0, 0, 0, 5, 5);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, 0, 0, 0, 0, 6, 5));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 3, 3, 0, GL_DEPTH_COMPONENT, GL_FLOAT, IMAGE);
    expect_size(GL_TEXTURE_2D, 3, 3);
}

TEST(bad_filters_change_nothing) {
    GLint limit, height;
    use_filter_2d(GL_REDUCE);
    glGetConvolutionParameterivEXT(GL_CONVOLUTION_2D, GL_MAX_CONVOLUTION_HEIGHT, &limit);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 0, 0, 1, limit + 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 0, 0, -1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyConvolutionFilter2D(GL_SEPARABLE_2D, GL_RGB, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glConvolutionFilter1D(GL_CONVOLUTION_2D, GL_RGB, 1, GL_RGB, GL_FLOAT, FILTER));
    EXPECT_ERROR(GL_INVALID_ENUM, glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, 1, 1, GL_RGB, GL_BITMAP, FILTER));
    EXPECT_ERROR(GL_INVALID_ENUM, glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPEAT));
    EXPECT_ERROR(GL_INVALID_ENUM, glConvolutionParameterf(GL_CONVOLUTION_2D, GL_CONVOLUTION_FILTER_SCALE, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetConvolutionFilter(GL_SEPARABLE_2D, GL_RGB, GL_FLOAT, NULL));
    glGetConvolutionParameteriv(GL_CONVOLUTION_2D, GL_CONVOLUTION_HEIGHT, &height);
    EXPECT_EQ(height, 2);
    EXPECT_FLOATS(uploaded(2, 2, GL_LUMINANCE, IMAGE), 4321);
}
