/* glDrawPixels, glCopyPixels, glBitmap and the raster position. */
#include "framebuffers.h"

static const uint32_t RED = 0xff0000ff, GREEN = 0x00ff00ff, BLUE = 0x0000ffff, WHITE = 0xffffffff, GREY = 0x40404040;

static void draw_quadrants(void) {
    const uint32_t pixels[] = {RED, GREEN, BLUE, WHITE};
    glDrawPixels(2, 2, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, pixels);
}

static void expect_raster_position(float x, float y, float z) {
    float position[4];
    glGetFloatv(GL_CURRENT_RASTER_POSITION, position);
    EXPECT_NEAR(position[0], x, 1e-4);
    EXPECT_NEAR(position[1], y, 1e-4);
    EXPECT_NEAR(position[2], z, 1e-4);
}

/* A test that always passes sends the pixels through the fragment pipeline, not straight into the buffer. */
TEST(the_direct_path_agrees_with_the_pipeline) {
    enum { SIDE = 9 };
    static uint8_t image[SIDE * SIDE * 4], results[2][SIZE * SIZE * 4];
    for (size_t i = 0; i < sizeof image; i++) image[i] = (uint8_t)(i * 37 + 11);
    static const float positions[][2] = {{3, 4}, {20.4f, 20.6f}, {-4, -2.3f}, {60, 59}, {40.5f, 7.5f}, {-1e9f, 3e9f}};
    glScissor(0, 1, SIZE - 1, SIZE);
    for (int through_pipeline = 0; through_pipeline < 2; through_pipeline++) {
        glDisable(GL_SCISSOR_TEST);
        clear_to(GREY);
        glEnable(GL_SCISSOR_TEST);
        if (through_pipeline) glEnable(GL_ALPHA_TEST);
        for (size_t i = 0; i < sizeof positions / sizeof *positions; i++) {
            glWindowPos2fv(positions[i]);
            glDrawPixels(SIDE, SIDE, i % 2 ? GL_BGR : GL_RGBA, GL_UNSIGNED_BYTE, image);
        }
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, results[through_pipeline]);
    }
    EXPECT_PIXEL(6, 4, RGBA(image[12], image[13], image[14], image[15]));
    EXPECT_BYTES(results[1], results[0], sizeof results[0]);
}

TEST(unpack_modes_and_transfer) {
    const uint16_t pixels[] = {0, 0, 0, 0, 0, 0x4040, 0x00ff, 0};
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_SWAP_BYTES, GL_TRUE);
    glPixelTransferf(GL_GREEN_SCALE, 0);
    glDrawPixels(2, 1, GL_LUMINANCE, GL_UNSIGNED_SHORT, pixels);
    glPixelTransferf(GL_GREEN_SCALE, 1);
    EXPECT_PIXEL(0, 0, 0x400040ff);
    EXPECT_PIXEL(1, 0, 0xfe00feff);
}

TEST(fragments_are_tested_and_blended) {
    clear_to(GREY);
    clear_depth_stencil(0.5, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glWindowPos3f(0, 0, 0.75f);
    draw_quadrants();
    glWindowPos3f(2, 0, 0.25f);
    draw_quadrants();
    EXPECT_RECT(0, 0, 2, 2, GREY);
    EXPECT_PIXEL(3, 0, 0x40ff40ff);
    EXPECT_NEAR(depth_at(3, 0), 0.25, 1e-6);
}

TEST(fog_and_colour_sum_use_the_raster_values) {
    glEnable(GL_COLOR_SUM);
    glSecondaryColor3f(0, 0.2f, 0);
    glWindowPos2i(0, 0);
    draw_quadrants();
    EXPECT_PIXEL(0, 0, 0xff3300ff);
    glDisable(GL_COLOR_SUM);
    glSecondaryColor3f(0, 0, 0);
    glRasterPos3f(-1, -1, -0.8f);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    draw_quadrants();
    EXPECT_PIXEL(0, 0, 0x330000ff);
}

TEST(zoom_scales_and_flips) {
    clear_to(GREY);
    glWindowPos2i(4, 4);
    glPixelZoom(3, -2);
    draw_quadrants();
    EXPECT_RECT(4, 2, 3, 2, RED);
    EXPECT_RECT(7, 0, 3, 2, WHITE);
    EXPECT_RECT(10, 0, 1, 5, GREY);
    EXPECT_RECT(4, 4, 6, 1, GREY);
}

TEST(depth_takes_the_raster_colour) {
    clear_depth_stencil(1, 0);
    glEnable(GL_DEPTH_TEST);
    glColor3f(0, 0, 1);
    glWindowPos2i(1, 1);
    glColor3f(1, 0, 0);
    glDrawPixels(1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){0.125f});
    EXPECT_NEAR(depth_at(1, 1), 0.125, 1e-6);
    EXPECT_PIXEL(1, 1, BLUE);
}

TEST(stencil_is_mapped_and_masked) {
    clear_to(GREY);
    clear_depth_stencil(1, 0x80);
    glStencilMask(0x0f);
    glPixelMapuiv(GL_PIXEL_MAP_S_TO_S, 2, (GLuint[]){0x15, 0x26});
    glPixelTransferi(GL_MAP_STENCIL, GL_TRUE);
    glDrawPixels(2, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, (uint8_t[]){3, 2});
    glPixelTransferi(GL_MAP_STENCIL, GL_FALSE);
    EXPECT_EQ(stencil_at(0, 0), 0x86);
    EXPECT_EQ(stencil_at(1, 0), 0x85);
    EXPECT_PIXEL(0, 0, GREY);
}

TEST(depth_with_stencil_bypasses_the_tests) {
    clear_depth_stencil(1, 0);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (uint32_t[]){0x40000012});
    glDepthMask(GL_FALSE);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (uint32_t[]){0x80000034});
    EXPECT_NEAR(depth_at(0, 0), 0.25, 1e-6);
    EXPECT_EQ(stencil_at(0, 0), 0x34);
}

TEST(indices_become_colours_through_the_maps) {
    glPixelMapfv(GL_PIXEL_MAP_I_TO_G, 2, (float[]){0.2f, 1});
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_BITMAP, (uint8_t[]){0x02});
    EXPECT_PIXEL(0, 0, 0x00330000);
    EXPECT_PIXEL(1, 0, 0x00ff0000);
}

TEST(the_raster_position_is_transformed_and_clipped) {
    clear_to(GREY);
    glTranslatef(0.5f, 0, 0);
    glRasterPos3f(0, -0.5f, 0.5f);
    expect_raster_position(48, 16, 0.75f);
    draw_quadrants();
    EXPECT_PIXEL(49, 17, WHITE);
    clear_to(GREY);
    glRasterPos2f(0.75f, 0);
    EXPECT_EQ(get_integer(GL_CURRENT_RASTER_POSITION_VALID), GL_FALSE);
    draw_quadrants();
    EXPECT_RECT(0, 0, SIZE, SIZE, GREY);
    glDepthRange(0.5, 1);
    glWindowPos3f(-7, 900, 0.5f);
    expect_raster_position(-7, 900, 0.75f);
    EXPECT_EQ(get_integer(GL_CURRENT_RASTER_POSITION_VALID), GL_TRUE);
}

TEST(bitmaps_take_the_raster_colour_and_move_the_position) {
    clear_to(GREY);
    glColor3f(0, 1, 0);
    glWindowPos2f(0.5f, 3);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glBitmap(9, 2, 1, 1, 10, -1, (uint8_t[]){0xc0, 0x80, 0x20, 0x7f});
    EXPECT_PIXEL(0, 2, GREEN);
    EXPECT_RECT(1, 2, 6, 1, GREY);
    EXPECT_PIXEL(7, 2, GREEN);
    EXPECT_PIXEL(1, 3, GREEN);
    EXPECT_RECT(2, 3, 14, 1, GREY);
    glBitmap(0, 0, 0, 0, 1, 1, NULL);
    expect_raster_position(11.5f, 3, 0);
}

TEST(copied_pixels_are_read_before_they_are_written) {
    for (int through_pipeline = 0; through_pipeline < 2; through_pipeline++) {
        if (through_pipeline) glEnable(GL_ALPHA_TEST);
        clear_to(GREY);
        glWindowPos2i(0, 0);
        draw_quadrants();
        glWindowPos2i(0, 0);
        glCopyPixels(-1, -1, 3, 3, GL_COLOR);
        EXPECT_PIXEL(0, 0, RED);
        EXPECT_PIXEL(1, 0, GREEN);
        EXPECT_PIXEL(1, 1, RED);
        EXPECT_PIXEL(2, 2, WHITE);
    }
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyPixels(0, 0, 1, 1, GL_RGBA));
}

TEST(stencil_and_depth_are_copied_separately) {
    clear_depth_stencil(1, 0);
    glDrawPixels(1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, (uint32_t[]){0x40000012});
    glEnable(GL_DEPTH_TEST);
    glWindowPos2i(1, 0);
    glCopyPixels(0, 0, 1, 1, GL_STENCIL);
    glWindowPos2i(2, 0);
    glCopyPixels(0, 0, 1, 1, GL_DEPTH);
    EXPECT_EQ(stencil_at(1, 0), 0x12);
    EXPECT_NEAR(depth_at(1, 0), 1, 1e-6);
    EXPECT_EQ(stencil_at(2, 0), 0);
    EXPECT_NEAR(depth_at(2, 0), 0.25, 1e-6);
}

TEST(errors, .no_depth_stencil = true) {
    const uint32_t pixel = 0;
    EXPECT_ERROR(GL_INVALID_VALUE, glDrawPixels(-1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &pixel));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, &pixel));
    new_framebuffer();
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, draw_quadrants());
}
