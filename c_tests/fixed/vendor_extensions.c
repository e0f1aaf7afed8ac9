/* The small extensions of single vendors that old programs look for. */
#include "drawing.h"

static void set_environment(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }

/* The arguments are the texture (0.8), the primary colour (0.2) and the constant (0.5). */
static void combine(GLenum mode, GLenum function) {
    use_solid_texture(GL_RGBA, 0xccccccff);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (float[]){.5, .5, .5, .5});
    set_environment(GL_TEXTURE_ENV_MODE, mode);
    set_environment(GL_COMBINE_RGB, function);
    paint(0x333333ff);
}

TEST(three_arguments_are_multiplied_and_added) {
    combine(GL_COMBINE, GL_MODULATE_ADD_ATI);
    EXPECT_PIXEL_NEAR(5, 5, 0x999999ff, 1);
    combine(GL_COMBINE, GL_MODULATE_SIGNED_ADD_ATI);
    EXPECT_PIXEL_NEAR(5, 5, 0x1a1a1aff, 1);
    combine(GL_COMBINE, GL_MODULATE_SUBTRACT_ATI);
    EXPECT_PIXEL_NEAR(5, 5, 0x333333ff, 1);
    set_environment(GL_SOURCE0_RGB, GL_ONE);
    combine(GL_COMBINE, GL_MODULATE_ADD_ATI);
    EXPECT_PIXEL_NEAR(5, 5, 0xb3b3b3ff, 1);
}

TEST(four_arguments_make_two_products) {
    combine(GL_COMBINE4_NV, GL_ADD);
    EXPECT_PIXEL_NEAR(5, 5, 0xa8a8a8ff, 1);
    set_environment(GL_SOURCE3_RGB_NV, GL_PRIMARY_COLOR);
    combine(GL_COMBINE4_NV, GL_ADD_SIGNED);
    EXPECT_PIXEL_NEAR(5, 5, 0x0f0f0fff, 1);
}

TEST(the_older_dot_product_is_not_scaled) {
    set_environment(GL_RGB_SCALE, 2);
    set_environment(GL_SOURCE1_RGB, GL_TEXTURE);
    use_solid_texture(GL_RGBA, 0xcc8080ff);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGBA_EXT);
    draw_square(0);
    EXPECT_PIXEL_NEAR(5, 5, 0x5c5c5c5c, 1);
    EXPECT_ERROR(GL_INVALID_ENUM, set_environment(GL_COMBINE_ALPHA, GL_DOT3_RGB_EXT));
}

TEST(two_sided_stencil_has_a_back_of_its_own) {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_ALWAYS, 1, ~0u);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilFunc(GL_ALWAYS, 2, ~0u);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    EXPECT_EQ(get_integer(GL_STENCIL_REF), 2);
    EXPECT_EQ(get_integer(GL_STENCIL_BACK_REF), 1);
    glRectf(1, -1, -1, 1);
    EXPECT_EQ(stencil_at(5, 5), 1);
    glPushAttrib(GL_STENCIL_BUFFER_BIT);
    glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
    glRectf(1, -1, -1, 1);
    EXPECT_EQ(stencil_at(5, 5), 2);
    glActiveStencilFaceEXT(GL_FRONT);
    glPopAttrib();
    EXPECT_EQ(get_integer(GL_ACTIVE_STENCIL_FACE_EXT), GL_BACK);
    EXPECT(!glIsEnabled(GL_STENCIL_TEST_TWO_SIDE_EXT));
    EXPECT_ERROR(GL_INVALID_ENUM, glActiveStencilFaceEXT(GL_FRONT_AND_BACK));
}

TEST(one_command_sets_both_stencil_tests) {
    glStencilFuncSeparateATI(GL_LESS, GL_GREATER, 3, 7);
    EXPECT_EQ(get_integer(GL_STENCIL_FUNC), GL_LESS);
    EXPECT_EQ(get_integer(GL_STENCIL_BACK_FUNC), GL_GREATER);
    EXPECT_EQ(get_integer(GL_STENCIL_BACK_VALUE_MASK), 7);
}

TEST(rows_are_packed_from_the_top) {
    clear_to(0);
    fill_rect(0, 1, 1, 1, 0xffffffff);
    glPixelStorei(GL_PACK_INVERT_MESA, 1);
    uint32_t column[2];
    glReadPixels(0, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, column);
    EXPECT(column[0] == 0xffffffff && column[1] == 0);
}

TEST(a_window_position_has_a_w) {
    GLfloat position[4];
    glWindowPos4fMESA(1, 2, .5, 4);
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    EXPECT_BYTES(position, ((GLfloat[]){1, 2, .5, 4}), sizeof position);
}
