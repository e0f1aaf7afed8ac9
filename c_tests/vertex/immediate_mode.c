/* glBegin, glEnd and the commands between them. */
#include "drawing.h"

TEST(begin_and_end_must_pair) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glEnd());
    EXPECT_ERROR(GL_INVALID_ENUM, glBegin(0x1234));
    EXPECT_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glBegin(GL_POINTS), glEnd()));
    EXPECT_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POLYGON), glRecti(0, 0, 1, 1), glEnd()));
    EXPECT_ERROR(GL_INVALID_OPERATION, (glBegin(GL_POINTS), glEnable(GL_BLEND), glEnd()));
    EXPECT(!glIsEnabled(GL_BLEND));
}

TEST(spellings_convert_their_components) {
    glColor3ub(255, 51, 0);
    EXPECT_STATE(GL_CURRENT_COLOR, 1, .2, 0, 1);
    glColor4sv((GLshort[]){32767, -32768, 0, 16384});
    EXPECT_STATE(GL_CURRENT_COLOR, 1, -1, 0, .5);
    glNormal3i(INT_MAX, 0, INT_MIN);
    EXPECT_STATE(GL_CURRENT_NORMAL, 1, 0, -1);
    glTexCoord1s(7);
    glMultiTexCoord3dv(GL_TEXTURE2, (GLdouble[]){1, 2, 3});
    EXPECT_STATE(GL_CURRENT_TEXTURE_COORDS, 7, 0, 0, 1);
    glActiveTexture(GL_TEXTURE2);
    EXPECT_STATE(GL_CURRENT_TEXTURE_COORDS, 1, 2, 3, 1);
    glEdgeFlag(GL_FALSE);
    EXPECT_STATE(GL_EDGE_FLAG, 0);
}

TEST(every_polygon_primitive_covers_the_square_once) {
    const struct {
        GLenum mode;
        const char *corners;
    } cases[] = {{GL_TRIANGLES, "0120231"}, {GL_TRIANGLE_STRIP, "0132"}, {GL_TRIANGLE_FAN, "0123"},
                 {GL_QUADS, "012301"},      {GL_QUAD_STRIP, "01320"},    {GL_POLYGON, "0123"}};
    const GLint corners[4][2] = {{8, 8}, {24, 8}, {24, 24}, {8, 24}};
    use_window_coordinates();
    glEnable(GL_CULL_FACE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x10203040);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        clear_to(0);
        glBegin(cases[i].mode);
        for (const char *corner = cases[i].corners; *corner; corner++) glVertex2iv(corners[*corner - '0']);
        glEnd();
        EXPECT_RECT(8, 8, 16, 16, 0x10203040);
        EXPECT_EQ(count_pixels(0), SIZE * SIZE - 256);
    }
}

static uint32_t color_of_cell(int cell) { return (uint32_t)cell / 3 * 0x10307u << 8 | 0xff; }

TEST(consecutive_primitives_keep_their_own_attributes) {
    use_window_coordinates();
    for (int pass = 0; pass < 3; pass++) {
        for (int cell = 0; cell < SIZE * SIZE; cell++) {
            set_color(color_of_cell(cell + pass));
            glRecti(cell % SIZE, cell / SIZE, cell % SIZE + 1, cell / SIZE + 1);
        }
    }
    set_color(0);
    for (int cell = 0; cell < SIZE * SIZE; cell += 61) EXPECT_PIXEL(cell % SIZE, cell / SIZE, color_of_cell(cell + 2));
}

TEST(an_unfinished_primitive_does_not_join_the_next) {
    for (int i = 0; i < 3; i++) {
        glBegin(GL_TRIANGLES);
        glVertex2f(i == 1, i == 2);
        glEnd();
    }
    EXPECT_EQ(count_pixels(0xffffffff), 0);
}

TEST(colours_are_interpolated_or_come_from_the_last_vertex) {
    for (int flat = 0; flat < 2; flat++) {
        glShadeModel(flat ? GL_FLAT : GL_SMOOTH);
        set_color(0x000000ff);
        glBegin(GL_QUADS);
        glVertex2f(-1, 1);
        glVertex2f(-1, -1);
        glColor3f(2, 0, 0);
        glVertex2f(1, -1);
        glVertex2f(1, 1);
        glEnd();
        for (int x = 0; x < SIZE; x += 9) EXPECT_PIXEL_NEAR(x, 30, RGBA(flat ? 255 : 4 * x + 2, 0, 0, 255), 1);
    }
}

/* The short first run puts the place where the long one could be cut in the middle of a triangle. */
TEST(a_very_long_run_draws_each_primitive_once_with_its_own_colour) {
    enum { PASSES = 20 };
    use_window_coordinates();
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnable(GL_LIGHTING);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){1, 1, 1, 1});
    glEnable(GL_COLOR_MATERIAL);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    glEnd();
    glBegin(GL_TRIANGLES);
    for (int cell = 0; cell < PASSES * SIZE * SIZE; cell++) {
        float x = cell % SIZE, y = cell / SIZE % SIZE;
        if (cell % SIZE == 0) glColor4ub(1, cell / SIZE % 2, cell / (SIZE * SIZE), 2);
        glVertex2f(x, y), glVertex2f(x + 1, y), glVertex2f(x + .5f, y + 1);
    }
    glEnd();
    for (int y = 0; y < SIZE; y++)
        EXPECT_RECT(0, y, SIZE, 1, RGBA(PASSES, y % 2 * PASSES, PASSES * (PASSES - 1) / 2, 2 * PASSES));
}

TEST(a_tracked_material_has_the_last_colour_of_a_primitive) {
    GLfloat diffuse[4];
    glEnable(GL_COLOR_MATERIAL);
    glBegin(GL_POINTS);
    glVertex2f(0, 0);
    glColor4f(.25, .5, .75, .125);
    glEnd();
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 0);
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, diffuse);
    EXPECT_FLOATS(diffuse, .25, .5, .75, .125);
}

/* Of three squares in a row, one has w, q and alpha other than one. They may be set before the others are drawn. */
TEST(fourth_components_count_wherever_they_first_appear) {
    const uint32_t texels[] = {0xff0000ff, 0x00ff00ff};
    use_window_coordinates();
    use_solid_texture(GL_RGBA8, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    for (int odd = 0; odd < 3; odd++) {
        for (int square = 0; square < 3; square++) {
            float w = square == odd ? 2 : 1;
            glColor4f(1, 1, 1, square == odd ? .2 : 1);
            glTexCoord4f(.75, 0, 0, w);
            if (square == 0) clear_to(0);
            glBegin(GL_QUADS);
            for (int corner = 0; corner < 4; corner++)
                glVertex4f(8 * w * (square + (corner + 1) / 2 % 2), 8 * w * (corner / 2), 0, w);
            glEnd();
        }
        for (int square = 0; square < 3; square++)
            EXPECT_RECT(8 * square, 0, 8, 8, square == odd ? 0xff000033 : 0x00ff00ff);
    }
}
