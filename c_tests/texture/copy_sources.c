/* Copies among the rest of the pipeline: which buffer is read, ordering with drawing, and sampling the result. */
#include "copy.h"

/* Covers the viewport, with texture coordinates from `low` to `high` in s and t. */
static void draw_quad(float low, float high) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        bool right = corner == 1 || corner == 2, top = corner >= 2;
        glTexCoord2f(right ? high : low, top ? high : low);
        glVertex2f(right ? 1 : -1, top ? 1 : -1);
    }
    glEnd();
}

static GLuint new_pattern_texture(void) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    return texture;
}

TEST(the_read_buffer_is_the_source) {
    GLuint second = new_untouched(GL_TEXTURE_2D, SIZE, SIZE, 1);
    GLuint framebuffer = attach_texture(new_pattern_texture());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, second, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    clear_to(0xff00ffff);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 2, 4, 4, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 4, 4);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 2, 4, 4);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
}

TEST(a_multisampled_window_is_resolved, .context = ON_EGL, .samples = 4) {
    clear_to(0x000000ff);
    glEnable(GL_SAMPLE_COVERAGE);
    glSampleCoverage(0.5f, GL_FALSE);
    glColor3ub(200, 100, 40);
    draw_quad(0, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 3, 8, 8, 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, RGBA(100, 50, 20, 255));
}

TEST(overlapping_copies_read_the_source_first) {
    for (int dy = -3; dy <= 3; dy += 3) {
        for (int dx = -2; dx <= 2; dx += 2) {
            attach_texture(new_pattern_texture());
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 8 + dx, 8 + dy, 8, 8, 40, 40);
            uint8_t texels[SIZE * SIZE * 4], expected[SIZE * SIZE * 4];
            for (int i = 0; i < SIZE * SIZE; i++) {
                int x = i % SIZE, y = i / SIZE;
                bool moved = x - dx >= 8 && x - dx < 48 && y - dy >= 8 && y - dy < 48;
                store_color(expected + 4 * i, moved ? pattern(x - dx, y - dy) : pattern(x, y));
            }
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
            EXPECT_BYTES(texels, expected, sizeof expected);
        }
    }
}

TEST(overlapping_copies_scale_each_pixel_once) {
    attach_texture(new_pattern_texture());
    glPixelTransferf(GL_BLUE_SCALE, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 0, 0, 40, 40);
    glPixelTransferf(GL_BLUE_SCALE, 1);
    for (int i = 0; i < 40; i++) EXPECT_PIXEL(i + 1, i + 1, pattern(i, i) & 0xffff00ff);
}

TEST(an_image_can_be_redefined_from_itself) {
    attach_texture(new_pattern_texture());
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 5, 6, 20, 10, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 6, 20, 10);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, -2, 3, 20, 10, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 2, 0, 0, 5, 9, 18, 7);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 2, 0, 18, 7, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 9, 18, 7);
    EXPECT_PIXEL(17, 6, pattern(22, 15));
}

TEST(one_slice_can_be_copied_to_another) {
    paint_pattern();
    GLuint volume = new_untouched(GL_TEXTURE_3D, 8, 8, 2), framebuffer;
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, 8, 8);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 1);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 1, 2, 0, 3, 4, 2, 2);
    clear_to(UNTOUCHED);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 1, 2, 0, 3, 4, 2, 2);
}

TEST(redefining_an_attached_image_changes_completeness) {
    attach_texture(new_untouched(GL_TEXTURE_2D, 4, 4, 1));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 4, 4, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 9, 9, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    clear_to(0x123456ff);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, 0x123456ff);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 0, 0, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
}

TEST(automatic_mipmaps_follow_copies_into_the_base_level) {
    clear_to(0x00000000);
    fill_rect(0, 0, 2, 4, 0x804020c0);
    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 4, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 1, 0, 1, 0, 0x804020c0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 1, 1, 1, 0, 0x00000000);
    EXPECT_TEXEL(GL_TEXTURE_2D, 2, 0, 0, 0, 0x40201060);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 0, 0, 2, 2);
    EXPECT_TEXEL(GL_TEXTURE_2D, 2, 0, 0, 0, 0x60301890);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 1, 0, 0, 8, 8, 2, 2);
    EXPECT_TEXEL(GL_TEXTURE_2D, 2, 0, 0, 0, 0x60301890);
}

TEST(automatic_mipmaps_of_a_volume) {
    clear_to(0x33445566);
    new_untouched(GL_TEXTURE_3D, 2, 2, 2);
    glTexParameteri(GL_TEXTURE_3D, GL_GENERATE_MIPMAP, GL_TRUE);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, 2, 2);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 1, 0x22334455);
}

TEST(a_copy_sees_earlier_drawing_and_not_later) {
    glColor3ub(10, 20, 30);
    draw_quad(0, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, SIZE, SIZE, 0);
    glColor3ub(40, 50, 60);
    draw_quad(0, 1);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, RGBA(10, 20, 30, 255));
}

TEST(earlier_drawing_samples_the_old_texels) {
    GLuint source = attach_texture(new_pattern_texture());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
    for (int redefine = 0; redefine <= 1; redefine++) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
        clear_to(0);
        new_untouched(GL_TEXTURE_2D, 4, 4, 1);
        draw_quad(0, 1);
        if (redefine) glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 4, 0);
        else glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        EXPECT_RECT(0, 0, SIZE, SIZE, UNTOUCHED);
    }
}

TEST(a_copy_replaces_earlier_drawing_into_the_texture) {
    paint_pattern();
    attach_texture(new_untouched(GL_TEXTURE_2D, 8, 8, 1));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    clear_to(0x010203ff);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 9, 9, 3, 3);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0x010203ff, 1, 1, 0, 9, 9, 3, 3);
}

TEST(low_window_coordinates_become_low_texture_coordinates) {
    paint_pattern();
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 10, 20, 2, 2, 0);
    glEnable(GL_TEXTURE_2D);
    draw_quad(0, 1);
    for (int i = 0; i < 4; i++) {
        EXPECT_RECT(i % 2 * SIZE / 2, i / 2 * SIZE / 2, SIZE / 2, SIZE / 2, pattern(10 + i % 2, 20 + i / 2));
    }
}

TEST(a_copied_border_is_sampled) {
    clear_to(0x00c800ff);
    fill_rect(1, 1, 2, 2, 0xc80000ff);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 4, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEnable(GL_TEXTURE_2D);
    draw_quad(-2, -1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x646400ff);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    draw_quad(-2, -1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x00c800ff);
}

TEST(an_empty_image_turns_texturing_off) {
    new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    glEnable(GL_TEXTURE_2D);
    draw_quad(0, 1);
    EXPECT_PIXEL(0, 0, UNTOUCHED);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 0, 0);
    draw_quad(0, 1);
    EXPECT_PIXEL(0, 0, 0xffffffff);
}

TEST(lists_record_copies_and_read_the_framebuffer_when_called) {
    new_untouched(GL_TEXTURE_3D, 8, 8, 2);
    glNewList(1, GL_COMPILE);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 4, 0);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 0, 5, 6, 4);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 3, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 5, 6, 4, 3);
    glCopyTexSubImage3DEXT(GL_TEXTURE_3D, 0, 1, 2, 1, 5, 6, 4, 3);
    glEndList();
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
    paint_pattern();
    glCallList(1);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 5, 6, 4, 1);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 6, 4, 3);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 1, 2, 1, 5, 6, 4, 3);
}

TEST(a_recorded_copy_fails_when_it_is_called) {
    glNewList(1, GL_COMPILE);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
    glEndList();
    EXPECT_ERROR(GL_INVALID_OPERATION, glCallList(1));
}

TEST(a_copied_slice_is_sampled_once_3d_texturing_is_enabled) {
    clear_to(0x336699ff);
    new_untouched(GL_TEXTURE_3D, 2, 2, 2);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 2, 2);
    EXPECT(!glIsEnabled(GL_TEXTURE_3D));
    glEnable(GL_TEXTURE_3D);
    EXPECT(glIsEnabled(GL_TEXTURE_3D));
    clear_to(0);
    draw_quad(0, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x336699ff);
}
