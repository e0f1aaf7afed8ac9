/* The formats and pixel modes that extensions add to OpenGL ES. */
#include "copy.h"
#include "shaders.h"
#include <EGL/egl.h>

#define ES3_TEST(...) TEST(__VA_ARGS__, .context = ON_EGL_ES3)

enum { ETC1 = 0x8d64, PACK_REVERSE_ROW_ORDER = 0x93a4, TEXTURE_EXTERNAL = 0x8d65, TEXTURE_BINDING_EXTERNAL = 0x8d67 };

ES3_TEST(pixels_are_read_as_bgra_and_top_row_first) {
    uint8_t bytes[8];
    clear_to(0x11223344);
    fill_rect(0, 1, 1, 1, 0x55667788);
    glPixelStorei(PACK_REVERSE_ROW_ORDER, GL_TRUE);
    glReadPixels(0, 0, 1, 2, GL_BGRA, GL_UNSIGNED_BYTE, bytes);
    EXPECT_BYTES(bytes, "\x77\x66\x55\x88\x33\x22\x11\x44", 8);
}

ES3_TEST(depth_and_stencil_are_read) {
    uint32_t both = 0;
    uint8_t stencil = 0;
    glClearStencil(7);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glReadPixels(0, 0, 1, 1, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, &both);
    glReadPixels(0, 0, 1, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, &stencil);
    EXPECT_EQ(both, 0xffffff07);
    EXPECT_EQ(stencil, 7);
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadPixels(0, 0, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &both));
}

ES3_TEST(wide_signed_and_unsized_formats_come_back_from_a_framebuffer) {
    const struct row {
        GLenum internal, format, type, read_type;
        const char *given, *read;
        int read_bytes;
    } rows[] = {
        {GL_RG16, GL_RG, GL_UNSIGNED_SHORT, GL_UNSIGNED_SHORT, "\1\2\3\4", "\1\2\3\4\0\0\xff\xff", 8},
        {GL_RG8_SNORM, GL_RG, GL_BYTE, GL_BYTE, "\x90\x10", "\x90\x10\0\x7f", 4},
        {GL_RGB16F, GL_RGB, GL_HALF_FLOAT, GL_FLOAT, "\0\x40\0\0\0", "\0\0\0\x40\0\0\0", 8},
        {GL_RED, GL_RED, GL_UNSIGNED_BYTE, GL_UNSIGNED_BYTE, "\5", "\5\0\0\xff", 4},
        {GL_RGB8, GL_RGB, GL_UNSIGNED_INT_2_10_10_10_REV, GL_UNSIGNED_BYTE, "\xff\3\0", "\xff\0\0\xff", 4},
    };
    FOR_EACH(row, rows) {
        uint8_t read[16];
        attach_texture(new_texture(GL_TEXTURE_2D));
        glTexImage2D(GL_TEXTURE_2D, 0, row->internal, 1, 1, 0, row->format, row->type, row->given);
        glReadPixels(0, 0, 1, 1, GL_RGBA, row->read_type, read);
        EXPECT_BYTES(read, row->read, row->read_bytes);
    }
}

ES3_TEST(mipmaps_are_generated_only_for_what_can_be_rendered_to) {
    const GLenum refused[] = {GL_RGB9_E5, GL_RGB8_SNORM, GL_SRGB8, GL_R8I, GL_DEPTH_COMPONENT16};
    FOR_EACH(format, refused) {
        new_texture(GL_TEXTURE_2D);
        glTexStorage2D(GL_TEXTURE_2D, 2, *format, 2, 2);
        EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
    }
    new_texture(GL_TEXTURE_2D);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 2, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, NULL);
    glGenerateMipmap(GL_TEXTURE_2D);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 1);
}

ES3_TEST(every_listed_compressed_format_is_accepted_and_etc1_only_whole) {
    GLint formats[100] = {0}, count = get_integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS);
    EXPECT_EQ(count, 55);
    glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, formats);
    for (int i = 0; i < count; i++) glCompressedTexImage2D(GL_TEXTURE_2D, 0, formats[i], 0, 0, 0, 0, NULL);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, ETC1, 4, 4, 0, 8, "1234567");
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, ETC1, 8, "1234567"));
}

ES3_TEST(external_textures_have_their_own_binding_and_take_no_pixels) {
    GLuint texture = new_texture(TEXTURE_EXTERNAL);
    EXPECT_EQ(get_integer(TEXTURE_BINDING_EXTERNAL), texture);
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, texture));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(TEXTURE_EXTERNAL, GL_TEXTURE_WRAP_S, GL_REPEAT));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(TEXTURE_EXTERNAL, 0, GL_RGBA, 0, 0, 1, 1, 0));
}

ES3_TEST(uploads_and_parameters_that_mesa_adds_are_accepted) {
    attach_texture(new_texture(GL_TEXTURE_2D));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, "\1\2\3\4");
    EXPECT_PIXEL(0, 0, 0x03020104);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_DEPTH_TYPE), GL_FLOAT);
    GLint green;
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA, (GLint[]){GL_RED, GL_ONE, GL_RED, GL_RED});
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_G, &green);
    EXPECT_EQ(green, GL_ONE);
}

/* Fills the framebuffer with an expression of the sampler `t`. */
static void draw_with(const char *declarations, const char *color) {
    char fragment[400];
    snprintf(fragment, sizeof fragment, "#version 320 es\n%s\nout highp vec4 c; void main() { c = %s; }", declarations,
             color);
    use_program("#version 320 es\nvoid main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, "
                "0, 1); }",
                fragment);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

ES3_TEST(an_external_texture_shows_a_slice_of_a_volume) {
    void (*import)(GLenum, void *) = (void (*)(GLenum, void *))eglGetProcAddress("glEGLImageTargetTexture2DOES");
    EGLClientBuffer volume = (EGLClientBuffer)(uintptr_t)new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\1\2\3\4\5\6\7\7");
    const EGLAttrib slice[] = {EGL_GL_TEXTURE_ZOFFSET, 1, EGL_NONE};
    new_texture(TEXTURE_EXTERNAL);
    import(TEXTURE_EXTERNAL,
           eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), EGL_GL_TEXTURE_3D, volume, slice));
    draw_with("#extension GL_OES_EGL_image_external_essl3 : require\nuniform lowp samplerExternalOES t;",
              "texture(t, vec2(0))");
    EXPECT_PIXEL(0, 0, 0x05060707);
}

ES3_TEST(an_integer_border_is_clamped_to_the_format) {
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RG8I, 1, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLint[]){1000, -1000, 5, 5});
    draw_with("uniform highp isampler2D t;", "vec4(abs(texture(t, vec2(-1)))) / 255.0");
    EXPECT_PIXEL(0, 0, 0x7f800001);
}

ES3_TEST(a_buffer_texture_has_texels_of_three_words) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 28, (GLuint[]){1, 2, 3, 4, 5, 6, 7}, GL_STATIC_DRAW);
    EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_HEIGHT), 0);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB32UI, buffer);
    EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 2);
    draw_with("uniform highp usamplerBuffer t;", "vec4(texelFetch(t, 1)) / 255.0");
    EXPECT_PIXEL(0, 0, 0x04050601);
}
