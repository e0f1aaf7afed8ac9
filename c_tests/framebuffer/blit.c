/* glBlitFramebuffer. */
#include "framebuffers.h"

static const uint32_t RED = 0xff0000ff, GREEN = 0x00ff00ff, BLUE = 0x0000ffff, WHITE = 0xffffffff, GREY = 0x40404040;

/* Reads from a 4 x 4 object with four quadrants, and draws into the grey window. */
static void prepare(int samples) {
    clear_to(GREY);
    clear_depth_stencil(1, 0);
    new_full_framebuffer(4, 4, samples);
    fill_rect(0, 0, 2, 2, RED);
    fill_rect(2, 0, 2, 2, GREEN);
    fill_rect(0, 2, 2, 2, BLUE);
    fill_rect(2, 2, 2, 2, WHITE);
    clear_depth_stencil(0.5, 7);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
}

static void blit_to(int x0, int y0, int x1, int y1, GLbitfield mask, GLenum filter) {
    glBlitFramebuffer(0, 0, 4, 4, x0, y0, x1, y1, mask, filter);
}

static void read_window(void) { glBindFramebuffer(GL_READ_FRAMEBUFFER, 0); }

TEST(scales_and_flips) {
    prepare(0);
    blit_to(8, 0, 0, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    blit_to(10, 4, 14, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_RECT(0, 0, 4, 4, GREEN);
    EXPECT_RECT(4, 4, 4, 4, BLUE);
    EXPECT_RECT(8, 0, 2, 9, GREY);
    EXPECT_RECT(10, 0, 2, 2, BLUE);
    EXPECT_RECT(12, 2, 2, 2, GREEN);
}

TEST(filters_linearly) {
    prepare(0);
    blit_to(0, 0, 1, 1, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    read_window();
    EXPECT_PIXEL_NEAR(0, 0, 0x808080ff, 1);
}

TEST(obeys_the_scissor_box_but_no_masks) {
    prepare(0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(2, 0, 9, 2);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_RECT(2, 0, 2, 2, GREEN);
    EXPECT_RECT(0, 0, 2, 4, GREY);
    EXPECT_RECT(0, 2, 4, 2, GREY);
}

TEST(survives_any_coordinates) {
    prepare(0);
    glBlitFramebuffer(INT_MIN, INT_MIN, INT_MAX, INT_MAX, INT_MIN, INT_MIN, INT_MAX, INT_MAX, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
    blit_to(9, 9, 9, 20, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_RECT(2, 2, 2, 2, WHITE);
    EXPECT_RECT(4, 0, 20, 20, GREY);
}

TEST(copies_depth_and_stencil_separately) {
    prepare(0);
    blit_to(0, 0, 4, 4, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    blit_to(4, 0, 12, 8, GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_NEAR(depth_at(1, 1), 0.5, 1e-6);
    EXPECT_EQ(stencil_at(1, 1), 0);
    EXPECT_NEAR(depth_at(11, 7), 1, 1e-6);
    EXPECT_EQ(stencil_at(11, 7), 7);
    EXPECT_PIXEL(1, 1, GREY);
}

TEST(resolves_samples) {
    prepare(4);
    EXPECT_ERROR(GL_INVALID_OPERATION, pixel_at(0, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, blit_to(0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_RECT(0, 2, 2, 2, BLUE);
    EXPECT_NEAR(depth_at(3, 3), 0.5, 1e-6);
    EXPECT_EQ(stencil_at(3, 3), 7);
}

TEST(resolves_srgb_in_linear_light_wherever_it_goes) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, 4, 4, 4);
    clear_to(0x000000ff);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 5);
    glRectf(-1, -1, 1, 1);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    blit_to(8, 4, 12, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_PIXEL_NEAR(0, 0, 0x808080ff, 1);
    EXPECT_PIXEL_NEAR(8, 0, 0x808080ff, 1);
}

TEST(fills_every_sample_of_a_window, .context = ON_EGL, .samples = 4) {
    prepare(0);
    blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    read_window();
    EXPECT_RECT(2, 0, 2, 2, GREEN);
    EXPECT_RECT(4, 0, 2, 2, GREY);
}

TEST(errors) {
    prepare(0);
    EXPECT_ERROR(GL_INVALID_VALUE, blit_to(0, 0, 4, 4, GL_ACCUM_BUFFER_BIT, GL_NEAREST));
    EXPECT_ERROR(GL_INVALID_ENUM, blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR_MIPMAP_LINEAR));
    EXPECT_ERROR(GL_INVALID_OPERATION, blit_to(0, 0, 4, 4, GL_DEPTH_BUFFER_BIT, GL_LINEAR));
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8UI, 4, 4, 0);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 4, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, blit_to(0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    EXPECT_ERROR(GL_INVALID_OPERATION, blit_to(0, 0, 4, 4, GL_DEPTH_BUFFER_BIT, GL_NEAREST));
    EXPECT_ERROR(GL_NO_ERROR, blit_to(0, 0, 4, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST));
    read_window();
    EXPECT_RECT(0, 0, 4, 4, GREY);
}
