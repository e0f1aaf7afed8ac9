/* Antialiased polygons, and dithering. */
#include "drawing.h"
#include "framebuffers.h"

typedef struct {
    double x, y;
} point;

/* The share of a pixel that is inside a counter-clockwise convex polygon, from 32 x 32 samples. */
static double share_inside(const point *corners, int count, int x, int y) {
    int inside = 0;
    for (int sample = 0; sample < 1024; sample++) {
        point at = {x + (sample % 32 + .5) / 32, y + (sample / 32 + .5) / 32};
        int edge = 0;
        for (; edge < count; edge++) {
            point from = corners[edge], to = corners[(edge + 1) % count];
            if ((to.x - from.x) * (at.y - from.y) < (to.y - from.y) * (at.x - from.x)) break;
        }
        inside += edge == count;
    }
    return inside / 1024.;
}

static void start_smoothing(GLenum source, GLenum destination) {
    use_window_coordinates();
    clear_to(0);
    glEnable(GL_POLYGON_SMOOTH);
    glEnable(GL_BLEND);
    glBlendFunc(source, destination);
}

static void draw(GLenum mode, const point *corners, int count, bool backward) {
    glBegin(mode);
    for (int i = 0; i < count; i++) glVertex2dv(&corners[backward ? count - 1 - i : i].x);
    glEnd();
}

static void expect_coverage(const point *corners, int count, double tolerance) {
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++) {
            double red = (pixel_at(x, y) >> 24) / 255., expected = share_inside(corners, count, x, y);
            if (fabs(red - expected) > tolerance) {
                FAIL("(%d, %d) of %d corners has %g, not %g", x, y, count, red, expected);
                return;
            }
        }
}

static void check_polygon(GLenum mode, const point *corners, int count, double tolerance) {
    for (int backward = 0; backward < 2; backward++) {
        start_smoothing(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        draw(mode, corners, count, backward);
        expect_coverage(corners, count, tolerance);
    }
}

TEST(a_smooth_triangle_has_its_coverage_as_alpha) {
    check_polygon(GL_TRIANGLES, (point[]){{3.3, 5.5}, {60.25, 5.5}, {20.7, 58.1}}, 3, .025);
    check_polygon(GL_TRIANGLES, (point[]){{1, 1}, {62, 40.2}, {62, 40.6}}, 3, .025);
    check_polygon(GL_TRIANGLES, (point[]){{9.05, 9.05}, {9.9, 9.05}, {9.05, 9.6}}, 3, .025);
    check_polygon(GL_TRIANGLES, (point[]){{-90000, -7000}, {50.5, 9}, {30, 200}}, 3, .025);
}

TEST(smooth_quads_and_polygons_have_no_seams) {
    check_polygon(GL_QUADS, (point[]){{8.5, 3.2}, {60.1, 11}, {52.4, 59.7}, {2.6, 47}}, 4, .025);
    check_polygon(GL_QUADS, (point[]){{2, 3}, {61, 30}, {61, 30.4}, {2, 3.4}}, 4, .025);
    point circle[60];
    for (int count = 5; count <= 60; count += 55) {
        for (int i = 0; i < count; i++)
            circle[i] = (point){32 + 27 * cos(1 + 2 * M_PI * i / count), 32 + 27 * sin(1 + 2 * M_PI * i / count)};
        check_polygon(GL_POLYGON, circle, count, count == 5 ? .025 : .15);
    }
}

TEST(a_clipped_smooth_quad_has_no_seams) {
    start_smoothing(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glClipPlane(GL_CLIP_PLANE0, (double[]){-1, 0, 0, 40.5});
    glEnable(GL_CLIP_PLANE0);
    glRectd(4.25, 4.5, 60, 50.75);
    expect_coverage((point[]){{4.25, 4.5}, {40.5, 4.5}, {40.5, 50.75}, {4.25, 50.75}}, 4, .01);
}

TEST(smooth_neighbours_add_up) {
    const point fan[] = {{30.3, 28.8}, {4.5, 4.5}, {58, 9}, {55, 60}, {7, 51}, {4.5, 4.5}};
    start_smoothing(GL_SRC_ALPHA_SATURATE, GL_ONE);
    draw(GL_TRIANGLE_FAN, fan, 6, false);
    expect_coverage(fan + 1, 4, .03);
}

TEST(smooth_polygons_are_culled_and_outlined_like_others) {
    const point corners[] = {{3.3, 5.5}, {60.25, 5.5}, {20.7, 58.1}};
    start_smoothing(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_CULL_FACE);
    draw(GL_TRIANGLES, corners, 3, true);
    EXPECT_EQ(count_pixels(0), SIZE * SIZE);
    glDisable(GL_CULL_FACE);
    glPolygonMode(GL_BACK, GL_LINE);
    draw(GL_TRIANGLES, corners, 3, false);
    expect_coverage(corners, 3, .025);
    clear_to(0);
    draw(GL_TRIANGLES, corners, 3, true);
    EXPECT_PIXEL(30, 5, 0xffffffff);
    EXPECT_EQ(count_pixels(0) + count_pixels(0xffffffff), SIZE * SIZE);
}

TEST(multisampling_takes_the_place_of_smoothing, .context = ON_EGL, .samples = 4) {
    start_smoothing(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glRectd(4, 4, 10.05, 10);
    EXPECT_EQ(count_pixels(0xffffffff), 36);
    EXPECT_EQ(count_pixels(0), SIZE * SIZE - 36);
}

/* Of the red of 4 x 4 pixels, in steps of a channel whose largest value is `steps`. */
static void expect_reds(int steps, int least, int most, double mean) {
    float reds[16], low = 1, high = 0, sum = 0;
    glReadPixels(0, 0, 4, 4, GL_RED, GL_FLOAT, reds);
    for (int i = 0; i < 16; i++) low = fminf(low, reds[i]), high = fmaxf(high, reds[i]), sum += reds[i];
    EXPECT_EQ(lround(low * steps), least);
    EXPECT_EQ(lround(high * steps), most);
    EXPECT_NEAR(sum / 16 * steps, mean, 1. / 16);
}

TEST(targets_of_few_bits_are_dithered) {
    const struct {
        GLenum format;
        int steps;
    } targets[] = {{GL_RGB565, 31}, {GL_RGBA4, 15}, {GL_RGB5_A1, 31}, {GL_R3_G3_B2, 7}};
    for (int i = 0; i < COUNT_OF(targets); i++) {
        int steps = targets[i].steps;
        new_framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, targets[i].format, SIZE, SIZE, 0);
        glEnable(GL_DITHER);
        for (int level = 0; level <= steps; level++) {
            glColor3f((float)level / steps, 0, 0);
            draw_square(0);
            expect_reds(steps, level, level, level);
        }
        float colors[16][3];
        for (int pixel = 0; pixel < 48; pixel++) colors[pixel / 3][pixel % 3] = 2.75f / steps;
        glWindowPos2i(0, 0);
        glDrawPixels(4, 4, GL_RGB, GL_FLOAT, colors);
        expect_reds(steps, 2, 3, 2.75);
        glColor3f(3.25f / steps, 0, 0);
        draw_square(0);
        expect_reds(steps, 3, 4, 3.25);
        glDisable(GL_DITHER);
        draw_square(0);
        expect_reds(steps, 3, 3, 3);
    }
}

TEST(eight_bits_are_not_dithered) {
    glColor3f(3.25f / 255, 0, 0);
    draw_square(0);
    expect_reds(255, 3, 3, 3);
}
