/* Colour tables, the colour matrix, histogram and minmax, each by itself. */
#include "imaging.h"

static const GLenum TABLES[] = {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE};
static const float ENTRIES[4][4] = {{.1, .2, .3, .4}, {.15, .25, .35, .45}, {.5, .6, .7, .8}, {.55, .65, .75, .85}};

static GLint table_parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetColorTableParameteriv(target, name, &value);
    return value;
}

static GLint histogram_parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetHistogramParameteriv(target, name, &value);
    return value;
}

TEST(the_extensions_are_advertised) {
    const char *names[] = {"GL_ARB_imaging", "GL_EXT_color_subtable", "GL_EXT_convolution", "GL_EXT_histogram",
                           "GL_SGI_color_matrix", "GL_SGI_color_table"};
    for (int i = 0; i < COUNT(names); i++) EXPECT(strstr((const char *)glGetString(GL_EXTENSIONS), names[i]));
}

/* The pixel selects entries 0, 1, 2 and 3: components are clamped, times three, and rounded. */
TEST(each_table_replaces_the_components_of_its_format) {
    const float pixel[] = {-5, 0.2f, 0.8f, 7};
    const struct {
        GLenum format;
        float result[4], returned[4];
    } cases[] = {
        {GL_ALPHA, {-5, .2, .8, .85}, {0, 0, 0, .4}},        {GL_LUMINANCE8, {.1, .15, .5, 7}, {.1, 0, 0, 0}},
        {GL_LUMINANCE_ALPHA, {.1, .15, .5, .85}, {.1, 0, 0, .4}}, {GL_INTENSITY, {.1, .15, .5, .55}, {.1, 0, 0, 0}},
        {GL_RGB, {.1, .25, .7, 7}, {.1, .2, .3, 0}},         {GL_RGBA16, {.1, .25, .7, .85}, {.1, .2, .3, .4}},
    };
    for (int table = 0; table < COUNT(TABLES); table++) {
        glEnable(TABLES[table]);
        EXPECT_FLOATS(uploaded(1, 1, GL_RGBA, pixel), -5, .2, .8, 7);
        for (int i = 0; i < COUNT(cases); i++) {
            float returned[16];
            glColorTable(TABLES[table], cases[i].format, 4, GL_RGBA, GL_FLOAT, ENTRIES);
            expect_floats(HERE, uploaded(1, 1, GL_RGBA, pixel), cases[i].result, 4);
            glGetColorTable(TABLES[table], GL_RGBA, GL_FLOAT, returned);
            expect_floats(HERE, returned, cases[i].returned, 4);
            EXPECT_EQ(table_parameter(TABLES[table], GL_COLOR_TABLE_FORMAT), cases[i].format);
        }
        glDisable(TABLES[table]);
    }
}

TEST(entries_take_the_tables_scale_and_bias_and_no_pixel_transfer) {
    float table[16];
    glPixelTransferf(GL_RED_SCALE, 0);
    glColorTableParameterivSGI(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, (GLint[]){2, 10, 1, 1});
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_BIAS, (float[]){.01, 0, -1, 0});
    glColorTableSGI(GL_COLOR_TABLE, GL_RGBA, 4, GL_RGBA, GL_FLOAT, ENTRIES);
    glColorSubTableEXT(GL_COLOR_TABLE, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, (uint8_t[]){51});
    glGetColorTableSGI(GL_COLOR_TABLE, GL_RGBA, GL_FLOAT, table);
    EXPECT_FLOATS(table, .21, 1, 0, .4, .41, 1, 0, 1, 1, 1, 0, .8);
    glGetColorTableParameterfvSGI(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, table);
    EXPECT_FLOATS(table, 2, 10, 1, 1);
}

TEST(tables_are_copied_from_the_framebuffer) {
    uint32_t table[4];
    clear_to(0x10203040);
    fill_rect(0, 5, 1, 1, 0xa0b0c0d0);
    glCopyColorTable(GL_COLOR_TABLE, GL_RGBA, -1, 5, 4);
    glCopyColorSubTable(GL_COLOR_TABLE, 3, 0, 5, 1);
    glGetColorTable(GL_COLOR_TABLE, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, table);
    EXPECT_BYTES(table, ((uint32_t[]){0, 0xa0b0c0d0, 0x10203040, 0xa0b0c0d0}), sizeof table);
}

TEST(tables_report_their_shape_and_refuse_bad_ones) {
    EXPECT_EQ(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), GL_RGBA);
    EXPECT_EQ(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE), 0);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RGBA, GL_FLOAT, ENTRIES);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_INTENSITY, 256, GL_RGBA, GL_FLOAT, NULL);
    EXPECT_EQ(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 256);
    EXPECT_EQ(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_INTENSITY_SIZE), 32);
    EXPECT_EQ(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_RED_SIZE), 0);
    glColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 1 << 30, GL_RGBA, GL_FLOAT, NULL);
    EXPECT_EQ(table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_FORMAT), 0);

    EXPECT_ERROR(GL_TABLE_TOO_LARGE, glColorTable(GL_COLOR_TABLE, GL_RGB, 1 << 30, GL_RGBA, GL_FLOAT, ENTRIES));
    EXPECT_ERROR(GL_INVALID_VALUE, glColorTable(GL_COLOR_TABLE, GL_RGB, 3, GL_RGBA, GL_FLOAT, ENTRIES));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyColorTable(GL_COLOR_TABLE, GL_RGB, 0, 0, -4));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyColorSubTable(GL_COLOR_TABLE, INT_MAX, 0, 0, 2));
    EXPECT_ERROR(GL_INVALID_VALUE, glColorSubTable(GL_COLOR_TABLE, 3, 2, GL_RGBA, GL_FLOAT, ENTRIES));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorTable(GL_COLOR_TABLE, GL_DEPTH_COMPONENT, 2, GL_RGBA, GL_FLOAT, ENTRIES));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_COLOR_INDEX, GL_FLOAT, ENTRIES));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyColorTable(GL_COLOR_TABLE, GL_BGRA, 0, 0, 2));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyColorTable(GL_PROXY_COLOR_TABLE, GL_RGB, 0, 0, 2));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetColorTable(GL_PROXY_COLOR_TABLE, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, table_parameter(GL_PROXY_COLOR_TABLE, GL_COLOR_TABLE_SCALE));
    EXPECT_EQ(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 4);
}

TEST(the_colour_matrix_has_a_stack_and_a_scale_and_bias) {
    const float pixel[] = {1, 2, 3, 4};
    set_transfer_color(GL_POST_COLOR_MATRIX_RED_BIAS, (float[]){.5, 0, 0, -1});
    EXPECT_FLOATS(uploaded(1, 1, GL_RGBA, pixel), 1.5, 2, 3, 3);
    glMatrixMode(GL_COLOR);
    glPushMatrix();
    EXPECT_EQ(get_integer(GL_COLOR_MATRIX_STACK_DEPTH), 2);
    EXPECT(get_integer(GL_MAX_COLOR_MATRIX_STACK_DEPTH) >= 2);
    glLoadTransposeMatrixf((float[]){0, 1, 0, 0, 1, 1, 1, 0, 0, 0, -1, 0, .5, 0, 0, .25});
    set_transfer_color(GL_POST_COLOR_MATRIX_RED_SCALE, (float[]){1, .5, 1, 2});
    EXPECT_FLOATS(uploaded(1, 1, GL_RGBA, pixel), 2.5, 3, -3, 2);
    float values[16];
    glGetFloatv(GL_COLOR_MATRIX, values);
    EXPECT_FLOATS(values, 0, 1, 0, .5);
    glGetFloatv(GL_TRANSPOSE_COLOR_MATRIX, values);
    EXPECT_FLOATS(values, 0, 1, 0, 0);
    EXPECT_EQ(get_integer(GL_POST_COLOR_MATRIX_ALPHA_SCALE), 2);
    glPopMatrix();
    EXPECT_FLOATS(uploaded(1, 1, GL_RGBA, pixel), 1.5, 1, 3, 7);
}

TEST(the_histogram_counts_rounded_components) {
    const float pixels[] = {0, .4, 2, 1, .1, .6, 1, 1, -1, .9, 1, 0};
    GLuint counts[16];
    glHistogram(GL_HISTOGRAM, 4, GL_RGB, GL_FALSE);
    glEnable(GL_HISTOGRAM);
    EXPECT_FLOATS(uploaded(3, 1, GL_RGBA, pixels), 0, .4, 2, 1);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_RGBA, GL_UNSIGNED_INT, counts);
    EXPECT_BYTES(counts, ((GLuint[]){3, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 3, 0}), sizeof counts);

    static uint8_t frame[SIZE * SIZE * 4];
    clear_to(0xff000000);
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, frame);
    float floats[4];
    int8_t bytes[4];
    glGetHistogramEXT(GL_HISTOGRAM, GL_FALSE, GL_LUMINANCE, GL_FLOAT, floats);
    EXPECT_FLOATS(floats, 3, 0, 0, SIZE * SIZE);
    glGetHistogram(GL_HISTOGRAM, GL_TRUE, GL_RED, GL_BYTE, bytes);
    EXPECT_BYTES(bytes, ((int8_t[]){3, 0, 0, 127}), 4);
    glGetHistogram(GL_HISTOGRAM, GL_FALSE, GL_GREEN, GL_FLOAT, floats);
    EXPECT_FLOATS(floats, 0, 0, 0, 0);
}

TEST(the_histogram_reports_its_shape_and_refuses_bad_ones) {
    glHistogram(GL_HISTOGRAM, 8, GL_LUMINANCE_ALPHA, GL_TRUE);
    glHistogram(GL_PROXY_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE);
    EXPECT_ERROR(GL_TABLE_TOO_LARGE, glHistogram(GL_HISTOGRAM, 1 << 30, GL_RGB, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_VALUE, glHistogram(GL_HISTOGRAM, 6, GL_RGB, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_ENUM, glHistogram(GL_HISTOGRAM, 4, GL_INTENSITY8, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_ENUM, glMinmax(GL_MINMAX, 3, GL_FALSE));
    EXPECT_ERROR(GL_INVALID_ENUM, glResetHistogram(GL_PROXY_HISTOGRAM));
    EXPECT_ERROR(GL_INVALID_ENUM, glResetMinmax(GL_HISTOGRAM));
    EXPECT_ERROR(GL_INVALID_ENUM, histogram_parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_SINK));
    EXPECT_EQ(histogram_parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 0);
    EXPECT_EQ(histogram_parameter(GL_HISTOGRAM, GL_HISTOGRAM_WIDTH), 8);
    EXPECT_EQ(histogram_parameter(GL_HISTOGRAM, GL_HISTOGRAM_SINK), GL_TRUE);
    EXPECT_EQ(histogram_parameter(GL_HISTOGRAM, GL_HISTOGRAM_LUMINANCE_SIZE), 32);
    EXPECT_EQ(histogram_parameter(GL_HISTOGRAM, GL_HISTOGRAM_GREEN_SIZE), 0);
}

TEST(minmax_keeps_unclamped_extremes_until_reset) {
    float extremes[8];
    glMinmax(GL_MINMAX, GL_RGB, GL_FALSE);
    glEnable(GL_MINMAX);
    uploaded(2, 1, GL_RGBA, (float[]){-2, .5, 3, 1, 4, .25, 3, 1});
    uploaded(1, 1, GL_RGBA, (float[]){0, .75, NAN, 1});
    glGetMinmax(GL_MINMAX, GL_TRUE, GL_RGBA, GL_FLOAT, extremes);
    EXPECT_FLOATS(extremes, -2, .25, 3, 0, 4, .75, 3, 0);
    glGetMinmaxEXT(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, extremes);
    EXPECT(extremes[0] > 1e38f && extremes[1] < -1e38f);
    glGetMinmaxParameterfv(GL_MINMAX, GL_MINMAX_FORMAT, extremes);
    EXPECT_FLOATS(extremes, GL_RGB);
}

TEST(the_attribute_stack_saves_modes_and_switches_but_no_tables) {
    float values[4];
    glPushAttrib(GL_PIXEL_MODE_BIT);
    glEnable(GL_HISTOGRAM);
    glPixelTransferf(GL_POST_CONVOLUTION_BLUE_BIAS, 3);
    glColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, ENTRIES[0]);
    glConvolutionParameteri(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER);
    glColorTable(GL_COLOR_TABLE, GL_RGB, 4, GL_RGBA, GL_FLOAT, ENTRIES);
    glPopAttrib();
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_CONVOLUTION_1D);
    glPopAttrib();
    EXPECT(!glIsEnabled(GL_HISTOGRAM) && !glIsEnabled(GL_CONVOLUTION_1D));
    EXPECT_EQ(get_integer(GL_POST_CONVOLUTION_BLUE_BIAS), 0);
    glGetColorTableParameterfv(GL_COLOR_TABLE, GL_COLOR_TABLE_SCALE, values);
    EXPECT_FLOATS(values, 1, 1, 1, 1);
    glGetConvolutionParameterfv(GL_SEPARABLE_2D, GL_CONVOLUTION_BORDER_MODE, values);
    EXPECT_FLOATS(values, GL_REDUCE);
    EXPECT_EQ(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 4);
}

TEST(display_lists_keep_their_own_copy_and_run_proxies_at_once) {
    float entries[] = {.25, .5}, row[] = {1, 2}, column[] = {3};
    glNewList(1, GL_COMPILE);
    glColorTable(GL_COLOR_TABLE, GL_LUMINANCE, 2, GL_LUMINANCE, GL_FLOAT, entries);
    glSeparableFilter2D(GL_SEPARABLE_2D, GL_LUMINANCE, 2, 1, GL_LUMINANCE, GL_FLOAT, row, column);
    glEnable(GL_COLOR_TABLE);
    glEnable(GL_SEPARABLE_2D);
    glHistogram(GL_PROXY_HISTOGRAM, 16, GL_RGB, GL_FALSE);
    glEndList();
    EXPECT_EQ(table_parameter(GL_COLOR_TABLE, GL_COLOR_TABLE_WIDTH), 0);
    EXPECT_EQ(histogram_parameter(GL_PROXY_HISTOGRAM, GL_HISTOGRAM_WIDTH), 16);
    entries[0] = row[0] = column[0] = 0;
    glCallList(1);
    EXPECT_FLOATS(uploaded(2, 1, GL_LUMINANCE, (float[]){0, 1}), (.25 * 1 + .5 * 2) * 3);
}

TEST(tables_come_from_and_go_to_pixel_buffers) {
    GLuint buffer;
    float back[2];
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_PACK_BUFFER, sizeof ENTRIES, ENTRIES, GL_STATIC_DRAW);
    EXPECT_ERROR(GL_INVALID_OPERATION, glColorTable(GL_COLOR_TABLE, GL_RGBA, 4, GL_RGBA, GL_FLOAT, (void *)4));
    glColorTable(GL_COLOR_TABLE, GL_RGBA, 2, GL_RGBA, GL_FLOAT, (void *)32);
    glGetColorTable(GL_COLOR_TABLE, GL_BLUE, GL_FLOAT, NULL);
    glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, sizeof back, back);
    EXPECT_FLOATS(back, .7, .75);
}

TEST(a_sink_leaves_a_redefined_image_zero) {
    clear_to(0xffffffff);
    glMinmax(GL_MINMAX, GL_RGBA, GL_TRUE);
    for (int copies = 0; copies < 2; copies++) {
        uploaded(2, 2, GL_RGBA, *ENTRIES);
        glEnable(GL_MINMAX);
        if (copies) glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 0, 0, 2, 2, 0);
        else uploaded(2, 2, GL_RGBA, *ENTRIES);
        glDisable(GL_MINMAX);
        EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, 0);
    }
}
