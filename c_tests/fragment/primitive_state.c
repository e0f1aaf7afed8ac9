/* The state of points, lines and polygons. */
#include "drawing.h"

static int pixels_of_point(float z) {
    clear_to(0);
    glBegin(GL_POINTS);
    glVertex3f(0, 0, z);
    glEnd();
    return count_pixels(0xffffffff);
}

TEST(point_sizes_are_attenuated_and_clamped) {
    glPointSize(8);
    EXPECT_EQ(pixels_of_point(0), 64);
    glPointParameterf(GL_POINT_SIZE_MAX, 6);
    EXPECT_EQ(pixels_of_point(0), 36);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, (GLfloat[]){1, 2, 8});
    EXPECT_EQ(pixels_of_point(-.5), 16);
    glPointParameteri(GL_POINT_SIZE_MIN, 5);
    EXPECT_EQ(pixels_of_point(-.5), 25);
    EXPECT_ERROR(GL_INVALID_VALUE, glPointSize(0));
    EXPECT_ERROR(GL_INVALID_VALUE, glPointParameterf(GL_POINT_SIZE_MIN, -1));
}

TEST(sprites_replace_texture_coordinates) {
    const uint32_t texels[] = {0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffff00ff};
    use_solid_texture(GL_RGBA8, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    glEnable(GL_POINT_SPRITE);
    glPointSize(8);
    pixels_of_point(0);
    EXPECT_RECT(28, 28, 8, 8, texels[0]);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    pixels_of_point(0);
    EXPECT_RECT(32, 32, 4, 4, texels[1]);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    pixels_of_point(0);
    EXPECT_RECT(32, 32, 4, 4, texels[3]);
}

TEST(wide_stippled_lines) {
    use_window_coordinates();
    glLineWidth(3);
    glLineStipple(2, 0x0003);
    glEnable(GL_LINE_STIPPLE);
    glBegin(GL_LINES);
    glVertex2f(.5, 10.5);
    glVertex2f(60.5, 10.5);
    glEnd();
    EXPECT_RECT(0, 9, 4, 3, 0xffffffff);
    EXPECT_RECT(32, 9, 4, 3, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), 24);
}

TEST(the_polygon_stipple_repeats_across_the_window) {
    GLubyte pattern[128] = {[3 * 4 + 1] = 0x40}, read_back[128];
    glPolygonStipple(pattern);
    glEnable(GL_POLYGON_STIPPLE);
    draw_square(0);
    EXPECT_PIXEL(32 + 9, 32 + 3, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), 4);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    glGetPolygonStipple(read_back);
    pattern[3 * 4 + 1] = 0x02;
    EXPECT_BYTES(read_back, pattern, sizeof pattern);
}

TEST(outlines_obey_edge_flags) {
    use_window_coordinates();
    glPolygonMode(GL_FRONT, GL_LINE);
    glBegin(GL_QUADS);
    glVertex2f(4.5, 4.5);
    glEdgeFlag(GL_FALSE);
    glVertex2f(20.5, 4.5);
    glEdgeFlag(GL_TRUE);
    glVertex2f(20.5, 20.5);
    glVertex2f(4.5, 20.5);
    glEnd();
    EXPECT_RECT(5, 4, 15, 1, 0xffffffff);
    EXPECT_RECT(4, 5, 1, 15, 0xffffffff);
    EXPECT_RECT(5, 5, 17, 15, 0);
}

TEST(polygon_offset_pulls_a_decal_forward) {
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glPolygonOffset(-1, -1);
    paint(0xff0000ff);
    paint(0x00ff00ff);
    EXPECT_PIXEL(9, 9, 0xff0000ff);
    glEnable(GL_POLYGON_OFFSET_FILL);
    paint(0x0000ffff);
    EXPECT_PIXEL(9, 9, 0x0000ffff);
}

TEST(sample_coverage_masks_samples, .context = ON_EGL, .samples = 4) {
    glEnable(GL_SAMPLE_COVERAGE);
    for (int invert = 0; invert < 2; invert++) {
        clear_to(0);
        glSampleCoverage(.25, invert);
        draw_square(0);
        EXPECT_PIXEL_NEAR(9, 9, invert ? 0xbfbfbfbf : 0x40404040, 1);
    }
}
