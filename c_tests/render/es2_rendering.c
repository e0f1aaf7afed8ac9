/* OpenGL ES 2.0 from end to end: draw with a shader, copy the framebuffer into a texture, and sample that. */
#include "shaders.h"

static const char VERTEX[] = "attribute vec2 corner; varying vec2 at;"
                             "void main() { at = corner * 0.5 + 0.5; gl_Position = vec4(corner, 0.0, 1.0); }";
/* Both colours are exact in four bits a channel, and near enough in five. */
static const char HALVES[] = "precision mediump float; varying vec2 at; void main() {"
                             "  gl_FragColor = at.x < 0.5 ? vec4(0.2, 0.4, 0.6, 1.0) : vec4(0.8, 0.6, 0.2, 0.0); }";
static const uint32_t HALF_COLORS[] = {0x336699FF, 0xCC993300};
static const char SAMPLE[] = "precision mediump float; varying vec2 at; uniform sampler2D image;"
                             "void main() { gl_FragColor = texture2D(image, at); }";

static GLuint covering_program(const char *fragment) {
    GLuint program = new_program(VERTEX, fragment);
    glBindAttribLocation(program, 0, "corner");
    return link_and_use(program);
}

static void cover_with(GLuint program) {
    static const GLfixed corners[] = {-0x10000, -0x10000, 0x30000, -0x10000, -0x10000, 0x30000};
    glUseProgram(program);
    glVertexAttribPointer(0, 2, GL_FIXED, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static void bind_new_framebuffer(GLenum format) {
    GLuint framebuffer, renderbuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, format, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
}

/* What sampling gives for a colour that was copied into a texture of the format. */
static uint32_t as_sampled(GLenum format, uint32_t color) {
    uint32_t luminance = (color >> 24) * 0x01010100u, alpha = color & 0xFF;
    switch (format) {
    case GL_ALPHA: return alpha;
    case GL_LUMINANCE: return luminance | 0xFF;
    case GL_LUMINANCE_ALPHA: return luminance | alpha;
    case GL_RGB: return color | 0xFF;
    default: return color;
    }
}

TEST(every_pair_of_formats_is_copied_or_refused, .context = ON_EGL_ES2) {
    static const GLenum sources[] = {GL_RGBA8, GL_RGB8, GL_RGBA4, GL_RGB5_A1, GL_RGB565};
    static const GLenum formats[] = {GL_ALPHA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RGB, GL_RGBA};
    GLuint halves = covering_program(HALVES), sample = covering_program(SAMPLE);
    glDisable(GL_DITHER);
    for (size_t pair = 0; pair < 25; pair++) {
        GLenum source = sources[pair / 5], format = formats[pair % 5];
        bool fits = (source != GL_RGB8 && source != GL_RGB565) || format == GL_LUMINANCE || format == GL_RGB;
        bind_new_framebuffer(source);
        cover_with(halves);
        new_texture(GL_TEXTURE_2D);
        EXPECT_ERROR(fits ? GL_NO_ERROR : GL_INVALID_OPERATION,
                     glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 0, 0, SIZE, SIZE, 0));
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        cover_with(sample);
        int tolerance = source == GL_RGB5_A1 || source == GL_RGB565 ? 5 : 0;
        for (int half = 0; half < 2; half++) {
            /* The refused texture is incomplete. */
            uint32_t expected = fits ? as_sampled(format, HALF_COLORS[half]) : 0x000000FF;
            if (!EXPECT_PIXEL_NEAR(half * (SIZE - 1), 0, expected, tolerance)) FAIL("%#x to %#x", source, format);
        }
    }
}

TEST(bgra_textures_and_unpacked_sub_images, .context = ON_EGL_ES2) {
    new_texture(GL_TEXTURE_2D);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 2);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, "....\1\2\3\4");
    cover_with(covering_program(SAMPLE));
    EXPECT_PIXEL(0, 0, 0x03020104);
    EXPECT_ERROR(GL_NO_ERROR, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0));
}
