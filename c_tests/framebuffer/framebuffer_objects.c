/* Framebuffer objects and renderbuffers: names, attachments, completeness and buffer selection. */
#include "framebuffers.h"
#include <EGL/egl.h>

static GLint attachment_parameter(GLenum point, GLenum name) {
    GLint value = -1;
    glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point, name, &value);
    return value;
}

static GLint renderbuffer_parameter(GLenum name) {
    GLint value = -1;
    glGetRenderbufferParameteriv(GL_RENDERBUFFER, name, &value);
    return value;
}

static void define_texture(int level, GLenum format, int size) {
    glTexImage2D(GL_TEXTURE_2D, level, format, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

TEST(binding_creates_and_deleting_unbinds) {
    GLuint name;
    glGenFramebuffers(1, &name);
    EXPECT(!glIsFramebuffer(name));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, name);
    EXPECT(glIsFramebuffer(name));
    EXPECT_EQ(get_integer(GL_READ_FRAMEBUFFER_BINDING), name);
    EXPECT_EQ(get_integer(GL_DRAW_FRAMEBUFFER_BINDING), 0);
    glDeleteFramebuffers(1, &name);
    EXPECT_EQ(get_integer(GL_READ_FRAMEBUFFER_BINDING), 0);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, 77);
    EXPECT_EQ(get_integer(GL_FRAMEBUFFER_BINDING), 77);
    EXPECT_ERROR(GL_INVALID_ENUM, glBindFramebuffer(GL_RENDERBUFFER, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glGenFramebuffers(-1, &name));
}

TEST(an_object_is_separate_from_the_window) {
    clear_to(0x102030ff);
    new_full_framebuffer(8, 8, 0);
    clear_to(0xa0b0c0d0);
    EXPECT_RECT(0, 0, 8, 8, 0xa0b0c0d0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x102030ff);
}

TEST(renderbuffer_storage) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, 1));
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGB565, 5, 7, 2);
    int too_large = get_integer(GL_MAX_RENDERBUFFER_SIZE) + 1;
    EXPECT_ERROR(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, too_large, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 1, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_COMPRESSED_RED_RGTC1, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 5, GL_RGBA8, 1, 1));
    EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_WIDTH), 5);
    EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_HEIGHT), 7);
    EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_SAMPLES), 4);
    EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_INTERNAL_FORMAT), GL_RGB565);
    EXPECT_EQ(renderbuffer_parameter(GL_RENDERBUFFER_GREEN_SIZE), 6);
    EXPECT_EQ(get_integer(GL_SAMPLES), 4);
    EXPECT_EQ(get_integer(GL_RED_BITS), 5);
    EXPECT_EQ(get_integer(GL_DEPTH_BITS), 0);
}

TEST(completeness) {
    uint32_t pixel;
    new_framebuffer();
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glClear(GL_COLOR_BUFFER_BIT));
    EXPECT_ERROR(GL_INVALID_FRAMEBUFFER_OPERATION, glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &pixel));
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_DEPTH_COMPONENT16, 4, 4, 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 0, 4);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 4, 4);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 4, 4);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, 9, 2);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
}

TEST(redefining_a_texture_updates_the_framebuffer) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    new_framebuffer();
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
    for (int size = 2; size <= 4; size += 2) {
        define_texture(0, GL_RGBA8, size);
        clear_to(0x11223340 + size);
        EXPECT_TEXEL(GL_TEXTURE_2D, 0, size - 1, size - 1, 0, 0x11223340 + size);
    }
}

TEST(deleting_detaches_from_the_bound_framebuffer_only) {
    GLuint unbound = new_framebuffer();
    GLuint renderbuffer = attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4, 4, 0);
    clear_to(0x01020304);
    new_framebuffer();
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    GLuint texture = new_texture(GL_TEXTURE_2D);
    define_texture(0, GL_RGBA8, 4);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, texture, 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
    glDeleteRenderbuffers(1, &renderbuffer);
    glDeleteTextures(1, &texture);
    EXPECT_EQ(get_integer(GL_RENDERBUFFER_BINDING), 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    glBindFramebuffer(GL_FRAMEBUFFER, unbound);
    EXPECT_RECT(0, 0, 4, 4, 0x01020304);
}

TEST(layers_and_faces_are_drawn_separately) {
    uint32_t zeros[2 * 2 * 3] = {0};
    new_framebuffer();
    GLuint volume = new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 2, 2, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    glFramebufferTexture3D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_3D, volume, 0, 1);
    clear_to(0xff0000ff);
    for (int z = 0; z < 3; z++) EXPECT_TEXEL(GL_TEXTURE_3D, 0, 1, 1, z, z == 1 ? 0xff0000ff : 0);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, volume, 0, 3);
    EXPECT_STATUS(GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT);

    GLuint rows = new_texture(GL_TEXTURE_1D_ARRAY);
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 2, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, zeros);
    glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, rows, 0, 2);
    clear_to(0x00ff00ff);
    for (int y = 0; y < 3; y++) EXPECT_TEXEL(GL_TEXTURE_1D_ARRAY, 0, 1, y, 0, y == 2 ? 0x00ff00ff : 0);

    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_RGBA8, 4, 4);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, cube, 1);
    clear_to(0x0000ffff);
    EXPECT_TEXEL(GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 1, 1, 1, 0, 0x0000ffff);
    EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE),
              GL_TEXTURE_CUBE_MAP_NEGATIVE_Y);
    EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL), 1);
}

TEST(attachment_errors) {
    const GLenum fb = GL_FRAMEBUFFER, color = GL_COLOR_ATTACHMENT0;
    GLuint texture = new_texture(GL_TEXTURE_2D);
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferTexture2D(fb, color, GL_TEXTURE_2D, texture, 0));
    new_framebuffer();
    EXPECT_ERROR(GL_INVALID_ENUM, glFramebufferTexture2D(fb, GL_FRONT, GL_TEXTURE_2D, texture, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferTexture2D(fb, color + 8, GL_TEXTURE_2D, texture, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferTexture2D(fb, color, GL_TEXTURE_2D, texture + 1, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferTexture2D(fb, color, GL_TEXTURE_RECTANGLE, texture, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferTextureLayer(fb, color, texture, 0, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glFramebufferTexture2D(fb, color, GL_TEXTURE_2D, texture, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, glFramebufferTexture2D(fb, color, GL_TEXTURE_2D, texture, 15));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFramebufferRenderbuffer(fb, color, GL_RENDERBUFFER, 9));
    EXPECT_EQ(attachment_parameter(color, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_NONE);
}

TEST(attachment_queries) {
    EXPECT_EQ(attachment_parameter(GL_FRONT_LEFT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    EXPECT_EQ(attachment_parameter(GL_DEPTH, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE), 24);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RG16F, 2, 2, 0);
    EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_GREEN_SIZE), 16);
    EXPECT_EQ(attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), GL_FLOAT);
    EXPECT_ERROR(GL_INVALID_ENUM, attachment_parameter(GL_COLOR_ATTACHMENT0, GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL));
    EXPECT_ERROR(GL_INVALID_OPERATION, attachment_parameter(GL_DEPTH_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE));
    GLuint both = attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, 2, 2, 0);
    EXPECT_EQ(attachment_parameter(GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME), both);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 attachment_parameter(GL_DEPTH_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME));
}

TEST(draw_and_read_buffers) {
    const GLenum first = GL_COLOR_ATTACHMENT0;
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawBuffer(first));
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadBuffer(GL_RIGHT));
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawBuffer(GL_RGBA));
    new_framebuffer();
    for (int i = 0; i < 3; i++) {
        attach_renderbuffer(first + i, GL_RGBA8, 2, 2, 0);
        glDrawBuffer(first + i);
        clear_to(0x11111111);
    }
    glDrawBuffers(3, (GLenum[]){first + 2, GL_NONE, first});
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawBuffers(2, (GLenum[]){first, first}));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawBuffer(GL_BACK));
    EXPECT_EQ(get_integer(GL_DRAW_BUFFER2), first);
    clear_to(0x22222222);
    for (int i = 0; i < 3; i++) {
        glReadBuffer(first + i);
        EXPECT_RECT(0, 0, 2, 2, i == 1 ? 0x11111111 : 0x22222222);
    }
    glReadBuffer(GL_NONE);
    EXPECT_ERROR(GL_INVALID_OPERATION, pixel_at(0, 0));
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    EXPECT_EQ(get_integer(GL_READ_BUFFER), GL_FRONT);
}

TEST(clearing_obeys_the_masks_and_the_scissor_box) {
    clear_to(0x10203040);
    clear_depth_stencil(0.25, 0x0f);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    glDepthMask(GL_FALSE);
    glStencilMask(0x3c);
    fill_rect(2, 3, 4, 5, 0xffffffff);
    clear_depth_stencil(1, 0x1f0);
    EXPECT_RECT(2, 3, 4, 5, 0xff2030ff);
    EXPECT_RECT(6, 0, 4, 10, 0x10203040);
    EXPECT_NEAR(depth_at(1, 1), 0.25, 1e-6);
    EXPECT_EQ(stencil_at(1, 1), 0x33);
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(1));
}

TEST(es_rules, .context = ON_EGL_ES3) {
    EXPECT_EQ(attachment_parameter(GL_BACK, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE), GL_FRAMEBUFFER_DEFAULT);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA4, 4, 4, 0);
    EXPECT_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA, 4, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 5, GL_R8I, 4, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBlitFramebuffer(0, 0, 1, 1, 2, 2, 3, 3, GL_COLOR_BUFFER_BIT, GL_NEAREST));
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT16, 4, 5, 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_COMPLETE);
    attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 4, 5, 0);
    EXPECT_STATUS(GL_FRAMEBUFFER_UNSUPPORTED);
}

TEST(a_shared_stencil_image_can_become_a_texture, .context = ON_EGL) {
    void (*import)(GLenum, void *) = (void (*)(GLenum, void *))eglGetProcAddress("glEGLImageTargetTexture2DOES");
    new_framebuffer();
    uintptr_t name = attach_renderbuffer(GL_STENCIL_ATTACHMENT, GL_STENCIL_INDEX8, 2, 2, 0);
    EGLImage image =
        eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), EGL_GL_RENDERBUFFER, (void *)name, NULL);
    import(GL_TEXTURE_2D, image);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_STENCIL_SIZE), 8);
    EXPECT(eglDestroyImage(eglGetCurrentDisplay(), image));
}
