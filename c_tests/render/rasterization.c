/* Which pixels primitives cover, and in what order they land. */
#include "drawing.h"

enum { WIDE = 333, HIGH = 201 };

static uint32_t random_state = 1;
static int random_below(int limit) {
    random_state = random_state * 1664525 + 1013904223;
    return (random_state >> 8) % limit;
}

static void use_wide_window(void) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, 512, 0, 256, 1, -1);
    glMatrixMode(GL_MODELVIEW);
    glViewport(0, 0, 512, 256); /* Powers of two keep window coordinates exact. */
}

/* Positions are in sixteenths of a pixel. A centre on a left or bottom edge is inside. */
static bool covers(int corners[3][2], int x, int y) {
    long area = (long)(corners[1][0] - corners[0][0]) * (corners[2][1] - corners[0][1]) -
                (long)(corners[2][0] - corners[0][0]) * (corners[1][1] - corners[0][1]);
    for (int i = 0; i < 3; i++) {
        const int *from = corners[i], *to = corners[(i + (area > 0 ? 1 : 2)) % 3];
        long dx = to[0] - from[0], dy = to[1] - from[1];
        long side = dx * (16 * y + 8 - from[1]) - dy * (16 * x + 8 - from[0]);
        if (side < 0 || (side == 0 && !(dy < 0 || (dy == 0 && dx > 0)))) return false;
    }
    return area != 0;
}

TEST(triangles_cover_exactly_their_pixels_in_order, .width = WIDE, .height = HIGH) {
    enum { COUNT = 1500 };
    static uint32_t expected[HIGH][WIDE], actual[HIGH][WIDE];
    use_wide_window();
    clear_to(0);
    glBegin(GL_TRIANGLES);
    for (int triangle = 0; triangle < COUNT; triangle++) {
        int reach = 16 * (triangle < 30 ? 3000 : triangle < 300 ? 80 : 6), corners[3][2];
        int x = random_below(16 * WIDE), y = random_below(16 * HIGH), grain = triangle % 2 ? 1 : 8;
        uint32_t color = RGBA(triangle & 255, triangle >> 8, 7, 255);
        set_color(color);
        for (int i = 0; i < 3; i++) {
            corners[i][0] = (x + random_below(2 * reach) - reach) / grain * grain;
            corners[i][1] = (y + random_below(2 * reach) - reach) / grain * grain;
            glVertex2f(corners[i][0] / 16.0f, corners[i][1] / 16.0f);
        }
        for (int row = 0; row < HIGH; row++)
            for (int column = 0; column < WIDE && abs(16 * row - y) < reach + 32; column++)
                if (covers(corners, column, row)) expected[row][column] = color;
    }
    glEnd();
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, actual);
    EXPECT_BYTES(actual, expected, sizeof expected);
}

TEST(a_clipped_fan_touches_every_pixel_once, .width = WIDE, .height = HIGH) {
    clear_to(0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x01020304);
    glBegin(GL_TRIANGLE_FAN);
    glVertex2f(0.123f, -0.321f);
    for (int step = 0; step <= 999; step++) {
        float angle = step % 999 * 2 * M_PI / 999, radius = step % 3 ? 3 : 1e4;
        glVertex2f(0.123f + radius * cosf(angle), -0.321f + radius * sinf(angle));
    }
    glEnd();
    EXPECT_RECT(0, 0, WIDE, HIGH, 0x01020304);
}

TEST(more_than_the_queue_holds_stays_in_order) {
    use_window_coordinates();
    glBegin(GL_QUADS);
    for (int quad = 0; quad < 40 * SIZE * SIZE; quad++) {
        int x = quad % SIZE, y = quad / SIZE % SIZE;
        glColor3ub(quad / (SIZE * SIZE), 0, 0);
        glVertex2i(x, y), glVertex2i(x + 1, y), glVertex2i(x + 1, y + 1), glVertex2i(x, y + 1);
    }
    glEnd();
    EXPECT_RECT(0, 0, SIZE, SIZE, RGBA(39, 0, 0, 255));
}

TEST(a_closed_line_strip_touches_each_pixel_once) {
    use_window_coordinates();
    clear_to(0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x10101010);
    glBegin(GL_LINE_LOOP);
    glVertex2f(4.5, 4.5), glVertex2f(44.5, 4.5), glVertex2f(44.5, 34.5), glVertex2f(34.5, 34.5), glVertex2f(4.5, 24.5);
    glEnd();
    EXPECT_EQ(count_pixels(0x10101010), 40 + 30 + 10 + 30 + 20);
    EXPECT_RECT(4, 4, 41, 1, 0x10101010);
}

TEST(colours_are_interpolated_in_perspective) {
    glBegin(GL_QUADS);
    glColor3f(0, 0, 0), glVertex4f(-1, 1, 0, 1), glVertex4f(-1, -1, 0, 1);
    glColor3f(1, 0, 0), glVertex4f(3, -3, 0, 3), glVertex4f(3, 3, 0, 3);
    glEnd();
    for (int x = 0; x < SIZE; x += 7) {
        double along = (x + 0.5) / SIZE, red = along / 3 / (along / 3 + 1 - along);
        EXPECT_PIXEL(x, 20, RGBA(lround(255 * red), 0, 0, 255));
    }
}

TEST(vertices_that_are_not_numbers_draw_nothing) {
    const float bad[] = {NAN, INFINITY, -INFINITY};
    clear_to(0);
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++)
        for (int i = 0; i < COUNT_OF(bad); i++) {
            glBegin(mode);
            for (int corner = 0; corner < 4; corner++) glVertex2f(corner % 2 ? bad[i] : 5, corner / 2 ? 5 : bad[i]);
            glEnd();
        }
    EXPECT_RECT(0, 0, SIZE, SIZE, 0);
}

TEST(four_samples_share_a_pixel_by_area, .context = ON_EGL, .samples = 4) {
    use_window_coordinates();
    clear_to(0);
    glRectf(2.5, 2, 9.25, 8);
    EXPECT_PIXEL_NEAR(2, 4, 0x80808080, 1);
    EXPECT_RECT(3, 2, 6, 6, 0xffffffff);
    EXPECT_PIXEL_NEAR(9, 4, 0x40404040, 1);
}
