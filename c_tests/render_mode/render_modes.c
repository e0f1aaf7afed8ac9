/* Selection, feedback, and evaluators as feedback shows them. */
#include "harness.h"

static GLfloat fed[512];

/* Object coordinates become window coordinates. */
static void start_feedback(GLenum type) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(0, SIZE, 0, SIZE, 0, -1);
    glFeedbackBuffer(512, type, fed);
    glRenderMode(GL_FEEDBACK);
}

static void expect_feedback(struct place place, const GLfloat *expected, int count) {
    expect_equal(place, glRenderMode(GL_RENDER), count, "the number of values");
    for (int i = 0; i < count; i++)
        if (!(fabsf(fed[i] - expected[i]) < 1e-3f)) fail_at(place, "value %d is %g, not %g", i, fed[i], expected[i]);
}
#define EXPECT_FEEDBACK(...)                                                                                           \
    expect_feedback(HERE, (GLfloat[]){__VA_ARGS__}, sizeof(GLfloat[]){__VA_ARGS__} / sizeof(GLfloat))

static void point(float x, float y, float z) {
    glBegin(GL_POINTS);
    glVertex3f(x, y, z);
    glEnd();
}

TEST(modes_need_their_buffers) {
    GLuint hits[4];
    void *pointer;
    EXPECT_ERROR(GL_INVALID_OPERATION, glRenderMode(GL_SELECT));
    EXPECT_ERROR(GL_INVALID_OPERATION, glRenderMode(GL_FEEDBACK));
    EXPECT_ERROR(GL_INVALID_ENUM, glRenderMode(GL_COMPILE));
    EXPECT_ERROR(GL_INVALID_VALUE, glSelectBuffer(-1, hits));
    EXPECT_ERROR(GL_INVALID_ENUM, glFeedbackBuffer(4, GL_RGBA, fed));
    glSelectBuffer(4, hits);
    glGetPointerv(GL_SELECTION_BUFFER_POINTER, &pointer);
    EXPECT(pointer == hits && get_integer(GL_SELECTION_BUFFER_SIZE) == 4);
    glRenderMode(GL_SELECT);
    EXPECT_EQ(get_integer(GL_RENDER_MODE), GL_SELECT);
    EXPECT_ERROR(GL_INVALID_OPERATION, glSelectBuffer(4, hits));
}

TEST(the_name_stack_works_in_selection_only) {
    GLuint hits[4];
    EXPECT_ERROR(GL_NO_ERROR, glPopName(), glLoadName(1), glPushName(1));
    glSelectBuffer(4, hits);
    glRenderMode(GL_SELECT);
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glPopName());
    EXPECT_ERROR(GL_INVALID_OPERATION, glLoadName(1));
    for (int i = 0; i < get_integer(GL_MAX_NAME_STACK_DEPTH); i++) glPushName(i);
    EXPECT_ERROR(GL_STACK_OVERFLOW, glPushName(0));
    glRenderMode(GL_RENDER);
    EXPECT_EQ(get_integer(GL_NAME_STACK_DEPTH), 0);
}

TEST(hit_records_have_names_and_clipped_depths) {
    GLuint hits[16];
    glSelectBuffer(16, hits);
    glRenderMode(GL_SELECT);
    glPushName(7);
    glBegin(GL_LINES);
    glVertex3f(0, 0, -5);
    glVertex3f(0, 0, 0);
    glEnd();
    glLoadName(8);
    point(2, 0, 0);
    glEnable(GL_CULL_FACE);
    glRectf(1, 0, 0, 1);
    glPushName(9);
    glPolygonMode(GL_FRONT, GL_POINT);
    glRectf(-9, -9, 9, 9);
    glRasterPos3f(0, 0, 1);
    clear_to(0xffffffff);
    EXPECT_EQ(glRenderMode(GL_RENDER), 2);
    const GLuint expected[] = {1, 0, 0x80000000, 7, 2, 0x80000000, 0xffffffff, 8, 9};
    for (int i = 0; i < 9; i++) EXPECT_NEAR(hits[i], expected[i], i == 1 ? 1024 : 0);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0);
}

TEST(overflow_fills_the_buffer_and_no_more) {
    GLuint hits[4] = {5, 5, 5, 5};
    glSelectBuffer(2, hits);
    glRenderMode(GL_SELECT);
    point(0, 0, -1);
    EXPECT_EQ(glRenderMode(GL_SELECT), -1);
    EXPECT(hits[0] == 0 && hits[1] == 0 && hits[2] == 5);
    EXPECT_EQ(glRenderMode(GL_RENDER), 0);
    glFeedbackBuffer(2, GL_2D, fed);
    glRenderMode(GL_FEEDBACK);
    point(0, 0, 0);
    EXPECT_EQ(glRenderMode(GL_RENDER), -1);
    EXPECT(fed[0] == GL_POINT_TOKEN && fed[1] == SIZE / 2 && fed[2] == 0);
}

TEST(feedback_of_each_primitive) {
    start_feedback(GL_2D);
    glPassThrough(42);
    glBegin(GL_LINE_STRIP);
    glVertex2i(1, 2);
    glVertex2i(3, 4);
    glVertex2i(3, 400);
    glEnd();
    glBegin(GL_TRIANGLES);
    glVertex2i(1, 1);
    glVertex2i(9, 1);
    glVertex2i(1, 9);
    glEnd();
    EXPECT_FEEDBACK(GL_PASS_THROUGH_TOKEN, 42, GL_LINE_RESET_TOKEN, 1, 2, 3, 4, GL_LINE_TOKEN, 3, 4, 3, SIZE,
                    GL_POLYGON_TOKEN, 3, 1, 1, 9, 1, 1, 9);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0);
}

TEST(feedback_of_pixel_rectangles) {
    start_feedback(GL_4D_COLOR_TEXTURE);
    glColor4f(1, 0.5f, 0, 1);
    glTexCoord2f(3, 4);
    glRasterPos3f(5, 6, 0.25f);
    glBitmap(1, 1, 0, 0, 2, 0, (const GLubyte *)"\xff");
    EXPECT_FEEDBACK(GL_BITMAP_TOKEN, 5, 6, 0.25f, 1, 1, 0.5f, 0, 1, 3, 4, 0, 1);
    start_feedback(GL_2D);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "abcd");
    glCopyPixels(0, 0, 1, 1, GL_COLOR);
    EXPECT_FEEDBACK(GL_DRAW_PIXEL_TOKEN, 7, 6, GL_COPY_PIXEL_TOKEN, 7, 6);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0);
}

TEST(maps_are_checked_and_queried) {
    const GLdouble points[] = {1, 2, 0, 3, 4, 0, 5, 6, 0, 7, 8};
    EXPECT_ERROR(GL_INVALID_ENUM, glMap1d(GL_MAP2_INDEX, 0, 1, 1, 1, points));
    EXPECT_ERROR(GL_INVALID_VALUE, glMap1d(GL_MAP1_INDEX, 1, 1, 1, 1, points));
    EXPECT_ERROR(GL_INVALID_VALUE, glMap1d(GL_MAP1_NORMAL, 0, 1, 2, 1, points));
    EXPECT_ERROR(GL_INVALID_VALUE, glMap1d(GL_MAP1_INDEX, 0, 1, 1, get_integer(GL_MAX_EVAL_ORDER) + 1, points));
    EXPECT_ERROR(GL_INVALID_VALUE, glMapGrid1f(0, 0, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glEvalMesh1(GL_FILL, 0, 1));
    GLint got[8];
    EXPECT_BYTES((glGetMapiv(GL_MAP1_VERTEX_4, GL_COEFF, got), got), ((GLint[]){0, 0, 0, 1}), 16);
    glMap2d(GL_MAP2_TEXTURE_COORD_2, 1, 2, 3, 2, 3, 4, 6, 2, points);
    EXPECT_BYTES((glGetMapiv(GL_MAP2_TEXTURE_COORD_2, GL_DOMAIN, got), got), ((GLint[]){1, 2, 3, 4}), 16);
    EXPECT_BYTES((glGetMapiv(GL_MAP2_TEXTURE_COORD_2, GL_COEFF, got), got), ((GLint[]){1, 2, 5, 6, 3, 4, 7, 8}), 32);
}

TEST(a_curve_follows_its_polynomial_and_leaves_the_current_colour) {
    glMap1f(GL_MAP1_VERTEX_3, 10, 14, 3, 3, (GLfloat[]){0, 0, 0, 16, 32, 0, 32, 0, 1});
    glMap1f(GL_MAP1_COLOR_4, 10, 14, 4, 2, (GLfloat[]){0, 0, 0, 1, 1, 0, 0, 1});
    glMapGrid1f(4, 10, 14);
    start_feedback(GL_3D_COLOR);
    glEnable(GL_MAP1_COLOR_4);
    glEvalMesh1(GL_POINT, 0, 4);
    glEnable(GL_MAP1_VERTEX_3);
    glEvalMesh1(GL_POINT, 1, 2);
    point(1, 1, 0);
    EXPECT_FEEDBACK(GL_POINT_TOKEN, 8, 12, 0.0625f, 0.25f, 0, 0, 1, GL_POINT_TOKEN, 16, 16, 0.25f, 0.5f, 0, 0, 1,
                    GL_POINT_TOKEN, 1, 1, 0, 1, 1, 1, 1);
}

TEST(a_rational_surface_has_unit_normals) {
    /* The plane z = 0.75 x, with the far edge weighted twice. Texture generation shows the normal. */
    const GLfloat points[] = {0, 0, 0, 1, 0, 9, 0, 1, 2, 0, 1.5f, 2, 2, 18, 1.5f, 2};
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 8, 2, 0, 1, 4, 2, points);
    glEnable(GL_MAP2_VERTEX_4);
    glEnable(GL_AUTO_NORMAL);
    for (int i = 0; i < 3; i++) {
        glTexGeni(GL_S + i, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
        glEnable(GL_TEXTURE_GEN_S + i);
    }
    start_feedback(GL_3D_COLOR_TEXTURE);
    glBegin(GL_POINTS);
    glEvalCoord2f(0.5f, 0.5f);
    glEnd();
    EXPECT_FEEDBACK(GL_POINT_TOKEN, 2 / 3.f, 4.5f, 0.5f, 1, 1, 1, 1, -0.6f, 0, 0.8f, 1);
}

TEST(meshes_cover_their_grid) {
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 6, 2, 0, 1, 3, 2, (GLfloat[]){0, 0, 0, 0, 8, 0, 12, 0, 0, 12, 8, 0});
    glEnable(GL_MAP2_VERTEX_3);
    glMapGrid2f(3, 0, 1, 2, 0, 1);
    start_feedback(GL_2D);
    glEvalMesh2(GL_LINE, 2, 3, 1, 1);
    glEvalMesh2(GL_POINT, 1, 1, 1, 2);
    EXPECT_FEEDBACK(GL_LINE_RESET_TOKEN, 8, 4, 12, 4, GL_POINT_TOKEN, 4, 4, GL_POINT_TOKEN, 4, 8);
    glEvalMesh2(GL_FILL, 0, 3, 0, 2);
    EXPECT_RECT(0, 0, 12, 8, 0xffffffff);
    EXPECT(!pixel_at(12, 0) && !pixel_at(0, 8));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX));
}
