/* The accumulation buffer. */
#include "framebuffers.h"

TEST(averages_frames, .accum_bits = 16) {
    EXPECT_EQ(get_integer(GL_ACCUM_RED_BITS), 16);
    clear_to(0x80004010);
    glAccum(GL_LOAD, 0.25f);
    clear_to(0x00804090);
    glAccum(GL_ACCUM, 0.75f);
    glAccum(GL_RETURN, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x20604070);
}

TEST(holds_negative_values_and_clamps_on_return, .accum_bits = 16) {
    glClearAccum(-0.6f, 0.2f, -9, -0.2f);
    glClear(GL_ACCUM_BUFFER_BIT);
    glAccum(GL_MULT, -1);
    glAccum(GL_ADD, -0.2f);
    glAccum(GL_RETURN, 2);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xcc00ff00);
}

TEST(obeys_the_scissor_box_and_the_colour_mask, .accum_bits = 16) {
    clear_to(0x11111111);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 5, 7);
    glClearAccum(1, 1, 1, 1);
    glClear(GL_ACCUM_BUFFER_BIT);
    glScissor(2, 1, 9, 9);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glAccum(GL_RETURN, 1);
    EXPECT_RECT(2, 1, 3, 6, 0xff11ffff);
    EXPECT_RECT(5, 1, 6, 9, 0x00110000);
    EXPECT_RECT(0, 0, 2, 12, 0x11111111);
}

TEST(errors, .accum_bits = 16) {
    EXPECT_ERROR(GL_INVALID_ENUM, glAccum(GL_REPLACE, 1));
    new_full_framebuffer(4, 4, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glAccum(GL_ADD, 1));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
}
