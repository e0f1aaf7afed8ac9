/* The copy rules of OpenGL ES 2.0. */
#include "copy.h"

static const GLenum WITH_ALPHA[] = {GL_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA}, WITHOUT_ALPHA[] = {GL_LUMINANCE, GL_RGB};

/* ES reads a texture back by attaching it. */
static void expect_quadrants(GLenum target, GLuint texture, uint32_t lower_left, uint32_t others) {
    attach_texture(0);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, target, texture, 0);
    EXPECT_RECT(0, 0, 2, 2, lower_left);
    EXPECT_RECT(2, 0, 2, 2, others);
    EXPECT_RECT(0, 2, 4, 2, others);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

static void paint_corner(void) {
    clear_to(0x10203040);
    fill_rect(8, 8, 2, 2, 0x50607080);
}

ES2_TEST(rgb_and_rgba_images) {
    paint_corner();
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 4, 4, 0);
    expect_quadrants(GL_TEXTURE_2D, texture, 0x50607080, 0x10203040);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 8, 8, 4, 4, 0);
    expect_quadrants(GL_TEXTURE_2D, texture, 0x506070ff, 0x102030ff);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
    expect_quadrants(GL_TEXTURE_2D, texture, 0x102030ff, 0x102030ff);
}

ES2_TEST(cube_faces) {
    paint_corner();
    GLuint texture = new_texture(GL_TEXTURE_CUBE_MAP);
    for (int i = 0; i < 6; i++) glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + i, 0, GL_RGBA, 0, 0, 4, 4, 0);
    for (GLenum face = GL_TEXTURE_CUBE_MAP_POSITIVE_X; is_cube_face(face); face++) {
        expect_quadrants(face, texture, 0x10203040, 0x10203040);
        glCopyTexImage2D(face, 0, GL_RGBA, 8, 8, 4, 4, 0);
        expect_quadrants(face, texture, 0x50607080, 0x10203040);
    }
}

ES2_TEST(an_rgba_framebuffer_supplies_every_format) {
    FOR_EACH(format, WITH_ALPHA) EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
    FOR_EACH(format, WITHOUT_ALPHA) {
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
    }
}

static void expect_no_alpha_supplied(void) {
    FOR_EACH(format, WITH_ALPHA) {
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
        glTexImage2D(GL_TEXTURE_2D, 0, *format, 4, 4, 0, *format, GL_UNSIGNED_BYTE, NULL);
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    }
    FOR_EACH(format, WITHOUT_ALPHA) {
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    }
}

ES2_TEST(an_rgb_surface_supplies_no_alpha, .no_alpha = true) { expect_no_alpha_supplied(); }

ES2_TEST(an_rgb_renderbuffer_supplies_no_alpha) {
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGB565, 0);
    expect_no_alpha_supplied();
}

ES2_TEST(desktop_targets_and_formats_are_refused) {
    const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_1D_ARRAY, GL_TEXTURE_CUBE_MAP};
    const GLenum formats[] = {0, 3, 4, GL_INTENSITY, GL_LUMINANCE16, GL_RGBA12, GL_SRGB};
    FOR_EACH(target, targets) EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(*target, 0, GL_RGBA, 0, 0, 4, 4, 0));
    FOR_EACH(format, formats) EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
}

ES2_TEST(bad_values) {
    const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z};
    FOR_EACH(target, targets) {
        int max = get_integer(is_cube_face(*target) ? GL_MAX_CUBE_MAP_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE);
        EXPECT(max >= 64);
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(*target, -1, GL_RGBA, 0, 0, 4, 4, 0));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(*target, (int)log2(max) + 1, GL_RGBA, 0, 0, 1, 1, 0));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(*target, 0, GL_RGBA, 0, 0, -1, -1, 0));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(*target, 0, GL_RGBA, 0, 0, max + 1, max + 1, 0));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(*target, 0, GL_RGBA, 0, 0, 6, 6, 1));
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(*target, 0, GL_RGBA, 0, 0, 0, 0, 0));
    }
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 0, 0, 4, 2, 0));
}

ES2_TEST(incomplete_framebuffer) {
    attach_texture(0);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0));
}
