/* The matrix stacks, the viewport and clipping. */
#include "drawing.h"

TEST(transformations_multiply_on_the_right) {
    glTranslatef(1, 2, 3);
    glScaled(2, 3, 4);
    glRotatef(90, 0, 0, 5);
    EXPECT_STATE(GL_MODELVIEW_MATRIX, 0, 3, 0, 0, -2, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3, 1);
    EXPECT_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 0, -2, 0, 1, 3, 0, 0, 2, 0, 0, 4, 3, 0, 0, 0, 1);
}

TEST(rotation_about_the_diagonal_permutes_the_axes) {
    glRotated(120, 1, 1, 1);
    EXPECT_STATE(GL_MODELVIEW_MATRIX, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 0, 0, 1);
    glLoadIdentity();
    glRotatef(30, 0, 0, 0);
    EXPECT_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
}

TEST(loading_and_multiplying_take_either_order_of_elements) {
    const double shear[16] = {1, 2, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    glLoadTransposeMatrixd(shear);
    EXPECT_STATE(GL_MODELVIEW_MATRIX, 1, 0, 0, 0, 2, 1, 0, 0);
    glMultMatrixd(shear);
    EXPECT_STATE(GL_MODELVIEW_MATRIX, 5, 2, 0, 0, 2, 1, 0, 0);
}

TEST(projections) {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 3, -2, 2, 1, 5);
    EXPECT_STATE(GL_PROJECTION_MATRIX, .5, 0, 0, 0, 0, .5, 0, 0, .5, 0, -1.5, -1, 0, 0, -2.5, 0);
    glLoadIdentity();
    glOrtho(0, 4, 0, 8, 1, 3);
    EXPECT_ERROR(GL_INVALID_VALUE, glOrtho(1, 1, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glFrustum(0, 1, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glFrustum(0, 1, 0, 1, 2, 2));
    EXPECT_STATE(GL_PROJECTION_MATRIX, .5, 0, 0, 0, 0, .25, 0, 0, 0, 0, -1, 0, -1, -1, -2, 1);
}

TEST(stacks_overflow_and_underflow) {
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glPopMatrix());
    int depth = get_integer(GL_MAX_MODELVIEW_STACK_DEPTH);
    for (int i = 1; i < depth; i++) {
        glPushMatrix();
        glTranslatef(1, 0, 0);
    }
    EXPECT_ERROR(GL_STACK_OVERFLOW, glPushMatrix());
    EXPECT_EQ(get_integer(GL_MODELVIEW_STACK_DEPTH), depth);
    glPopMatrix();
    EXPECT_STATE(GL_TRANSPOSE_MODELVIEW_MATRIX, 1, 0, 0, depth - 2);
    EXPECT_ERROR(GL_INVALID_ENUM, glMatrixMode(GL_TEXTURE_2D));
}

TEST(each_unit_has_a_texture_matrix) {
    glMatrixMode(GL_TEXTURE);
    glActiveTexture(GL_TEXTURE3);
    glScalef(7, 1, 1);
    EXPECT_STATE(GL_TEXTURE_MATRIX, 7);
    glActiveTexture(GL_TEXTURE0);
    EXPECT_STATE(GL_TEXTURE_MATRIX, 1);
}

TEST(the_texture_matrix_moves_coordinates) {
    const uint32_t texels[] = {0xff0000ff, 0x00ff00ff};
    use_solid_texture(GL_RGBA8, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    glTexCoord2f(.25, 0);
    draw_square(0);
    EXPECT_PIXEL(5, 5, texels[0]);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(.5, 0, 0);
    draw_square(0);
    EXPECT_PIXEL(5, 5, texels[1]);
    glTexCoord4f(-.5, 0, 0, 2);
    draw_square(0);
    EXPECT_PIXEL(5, 5, texels[0]);
}

TEST(a_matrix_change_applies_to_later_vertices_only) {
    use_window_coordinates();
    glRecti(0, 0, 4, 4);
    glTranslatef(10, 20, 0);
    glRecti(0, 0, 4, 4);
    EXPECT_RECT(0, 0, 4, 4, 0xffffffff);
    EXPECT_RECT(10, 20, 4, 4, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), 32);
}

TEST(the_viewport_places_and_clips) {
    glViewport(8, 16, 10, 20);
    glScalef(100, 100, 1);
    draw_square(0);
    EXPECT_RECT(8, 16, 10, 20, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), 200);
    EXPECT_ERROR(GL_INVALID_VALUE, glViewport(0, 0, -1, 1));
    EXPECT_STATE(GL_VIEWPORT, 8, 16, 10, 20);
}

TEST(the_near_and_far_planes_clip) {
    glBegin(GL_QUADS);
    glVertex3f(-1, -1, -2);
    glVertex3f(1, -1, 2);
    glVertex3f(1, 1, 2);
    glVertex3f(-1, 1, -2);
    glEnd();
    EXPECT_RECT(SIZE / 4, 0, SIZE / 2, SIZE, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), SIZE * SIZE / 2);
}
