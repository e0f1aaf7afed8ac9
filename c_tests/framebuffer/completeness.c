/* Framebuffers without images, and rules that depend on more than the attached images. */
#include "framebuffers.h"
#include "shaders.h"

static void define(int level, GLenum format) {
    glTexImage2D(GL_TEXTURE_2D, level, format, 4 >> level, 4 >> level, 0, format, GL_UNSIGNED_BYTE, NULL);
}

TEST(a_level_above_the_base_needs_complete_mipmaps, .context = ON_EGL_ES3) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    for (int level = 0; level < 3; level++) define(level, GL_RGBA);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 1);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
    define(2, GL_RGB);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 1);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
}

TEST(es_renders_to_floats_only_in_a_sized_format, .context = ON_EGL_ES3) {
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, new_texture(GL_TEXTURE_2D), 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, (float[4]){0});
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 1, 1, 0, GL_RGBA, GL_FLOAT, (float[4]){0});
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
}

TEST(a_blit_needs_both_parts_of_depth_stencil_formats_to_agree, .context = ON_EGL_ES3) {
    GLuint source = new_full_framebuffer(4, 4, 0);
    new_framebuffer();
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH32F_STENCIL8, 4, 4, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, GL_STENCIL_BUFFER_BIT, GL_NEAREST));
}

static GLuint samples_drawn(void) {
    GLuint query, samples = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    glRectf(-1, -1, 1, 1);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    return samples;
}

TEST(a_framebuffer_without_images_has_its_default_size) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1));
    GLuint framebuffer = new_framebuffer();
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 7);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glNamedFramebufferParameteri(framebuffer, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 5);
    EXPECT_EQ(samples_drawn(), 35);
    glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_SAMPLES, 2);
    EXPECT_EQ(samples_drawn(), 140);
    EXPECT_ERROR(GL_INVALID_VALUE, glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, 16385));
    GLint width = 0, samples = 0;
    glGetNamedFramebufferParameteriv(framebuffer, GL_FRAMEBUFFER_DEFAULT_WIDTH, &width);
    glGetFramebufferParameteriv(GL_FRAMEBUFFER, GL_SAMPLES, &samples);
    EXPECT_EQ(width, 7);
    EXPECT_EQ(samples, 4);
}
