/* Blending by draw buffer, the advanced equations, and shaders that read the framebuffer. */
#include "egl.h"
#include "framebuffers.h"
#include "shaders.h"

static void draw_es(const char *extension, const char *text) {
    char source[512];
    snprintf(source, sizeof source, "#version 320 es\n#extension %s : require\nprecision highp float;\n%s", extension,
             text);
    use_program("#version 320 es\n"
                "void main() { gl_Position = vec4(4 * ivec2(equal(ivec2(gl_VertexID % 3), ivec2(1, 2))) - 1, 0, 1); }",
                source);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

TEST(each_draw_buffer_has_its_own_blend) {
    new_framebuffer();
    for (int i = 0; i < 2; i++) attach_renderbuffer(GL_COLOR_ATTACHMENT0 + i, GL_RGBA8, SIZE, SIZE, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    clear_to(0x40404040);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendEquationi(1, GL_FUNC_REVERSE_SUBTRACT);
    glBlendFuncSeparatei(1, GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
    glColor4ub(0x10, 0x10, 0x10, 0x10);
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(1, 1, 0x50505050);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    EXPECT_PIXEL(1, 1, 0x30303040);
    GLint equation = 0;
    glGetIntegeri_v(GL_BLEND_EQUATION_RGB, 1, &equation);
    EXPECT_EQ(equation, GL_FUNC_REVERSE_SUBTRACT);
    EXPECT_ERROR(GL_INVALID_VALUE, glBlendFunci(8, GL_ONE, GL_ONE));
}

TEST(advanced_equations_mix_premultiplied_colours, .context = ON_EGL_ES3) {
    static const struct {
        GLenum equation;
        uint32_t expected;
    } cases[] = {
        {GL_MULTIPLY_KHR, RGBA(51, 76, 102, 255)},     {GL_LIGHTEN_KHR, RGBA(153, 115, 204, 255)},
        {GL_DIFFERENCE_KHR, RGBA(128, 64, 204, 255)},  {GL_COLORDODGE_KHR, RGBA(153, 153, 204, 255)},
        {GL_HSL_LUMINOSITY_KHR, RGBA(78, 129, 230, 255)},
    };
    glEnable(GL_BLEND);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        clear_to(RGBA(51, 102, 204, 255));
        glBlendEquation(cases[i].equation);
        draw_es("GL_KHR_blend_equation_advanced",
                "layout(blend_support_all_equations) out; out vec4 c; void main() { c = vec4(0.5, 0.25, 0, 0.5); }");
        EXPECT_PIXEL_NEAR(1, 1, cases[i].expected, 1);
    }
    EXPECT_ERROR(GL_INVALID_OPERATION, draw_es("GL_KHR_blend_equation_advanced",
                                               "layout(blend_support_screen) out; out vec4 c; void main() {}"));
    EXPECT_ERROR(GL_INVALID_ENUM, glBlendEquationSeparate(GL_MULTIPLY_KHR, GL_MULTIPLY_KHR));
}

TEST(a_fetch_sees_earlier_primitives_of_its_own_draw, .context = ON_EGL_ES3) {
    clear_to(0x01020304);
    draw_es("GL_EXT_shader_framebuffer_fetch", "inout vec4 c; void main() { c = c.yzwx * 2.0; }");
    glDrawArrays(GL_TRIANGLES, 0, 6);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x20081018);
}

TEST(es_blends_with_a_second_source, .context = ON_EGL_ES3) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC1_COLOR, GL_ZERO);
    draw_es("GL_EXT_blend_func_extended", "layout(location = 0) out vec4 a; layout(location = 0, index = 1) out vec4 b;"
                                          "void main() { a = vec4(1); b = vec4(0, 0.2, 0.4, 1); }");
    EXPECT_PIXEL(1, 1, 0x003366ff);
}

TEST(es_can_turn_srgb_encoding_off, .context = ON_EGL_ES3) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_SRGB8_ALPHA8, SIZE, SIZE, 0);
    clear_to(0x80808080);
    EXPECT_PIXEL(1, 1, 0xbcbcbc80);
    glDisable(GL_FRAMEBUFFER_SRGB);
    clear_to(0x80808080);
    EXPECT_PIXEL(1, 1, 0x80808080);
}

TEST(es_extensions_select_and_discard_buffers, .context = ON_EGL_ES3) {
    void (*draw_buffers)(GLsizei, const GLenum *) = (PFNGLDRAWBUFFERSPROC)eglGetProcAddress("glDrawBuffersNV");
    void (*read_buffer)(GLenum) = (void (*)(GLenum))eglGetProcAddress("glReadBufferNV");
    PFNGLINVALIDATEFRAMEBUFFERPROC discard =
        (PFNGLINVALIDATEFRAMEBUFFERPROC)eglGetProcAddress("glDiscardFramebufferEXT");
    const GLenum buffers[] = {GL_NONE, GL_COLOR_ATTACHMENT1};
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, SIZE, SIZE, 0);
    draw_buffers(2, buffers);
    read_buffer(GL_COLOR_ATTACHMENT1);
    use_program("void main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 8.0; }",
                "#extension GL_EXT_draw_buffers : require\nvoid main() { gl_FragData[1] = vec4(1); }");
    glDrawArrays(GL_POINTS, 0, 1);
    EXPECT_PIXEL(SIZE / 2, SIZE / 2, 0xffffffff);
    EXPECT_ERROR(GL_NO_ERROR, discard(GL_FRAMEBUFFER, 1, buffers + 1));
    EXPECT_ERROR(GL_INVALID_ENUM, discard(GL_READ_FRAMEBUFFER, 1, buffers + 1));
}

TEST(a_draw_reads_what_came_before_a_texture_barrier) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, SIZE, SIZE);
    new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    clear_to(0x01020304);
    use_program(NULL, "#version 130\nuniform sampler2D s;\n"
                      "void main() { gl_FragColor = 2.0 * texelFetch(s, ivec2(gl_FragCoord.xy), 0); }");
    for (int pass = 0; pass < 3; pass++) glTextureBarrier(), glRectf(-1, -1, 1, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x08101820);
}

TEST(stencil_masks_are_unsigned_as_floats_and_bits_as_integers) {
    GLfloat mask = 0;
    glGetFloatv(GL_STENCIL_VALUE_MASK, &mask);
    EXPECT_NEAR(mask, 4294967296.0, 0);
    glStencilMask(0x80000001);
    EXPECT_EQ((GLuint)get_integer(GL_STENCIL_BACK_WRITEMASK), 0x80000001);
}
