/* However its texels are loaded, a linear lookup is the blend of four nearest ones. */
#include "framebuffers.h"
#include "shaders.h"

enum { WIDE = 128, HIGH = 64, ACROSS = 37, UP = 21 };

/* Both samplers have one texture. Where the weights are nearly whole, either pair of texels gives the same. */
static const char SHADER[] =
    "#version 330\n"
    "uniform sampler2D linear, nearest;\n"
    "uniform mat2 turn;\n"
    "out vec4 error;\n"
    "void main() {\n"
    "    vec2 size = textureSize(nearest, 0), at = turn * (gl_FragCoord.xy - vec2(40.5, 20.5));\n"
    "    vec2 low = (floor(at) + 0.5) / size, high = low + 1 / size, share = fract(at);\n"
    "    vec4 lower = mix(texture(nearest, low), texture(nearest, vec2(high.x, low.y)), share.x);\n"
    "    vec4 upper = mix(texture(nearest, vec2(low.x, high.y)), texture(nearest, high), share.x);\n"
    "    error = abs(texture(linear, (at + 0.5) / size) - mix(lower, upper, share.y));\n"
    "}\n";

static float largest_error(void) {
    static float errors[WIDE * HIGH * 4];
    float largest = 0;
    draw_square(0);
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_FLOAT, errors);
    for (int i = 0; i < COUNT_OF(errors); i++) largest = isnan(errors[i]) ? INFINITY : fmaxf(largest, errors[i]);
    return largest;
}

TEST(every_size_of_texel_and_every_wrap_mode) {
    const GLenum formats[] = {GL_R8, GL_RG8, GL_RGBA8, GL_SRGB8_ALPHA8, GL_R16, GL_RGB16, GL_RGB565, GL_RGBA16,
                              GL_R16F, GL_RGBA16F, GL_R32F, GL_RGB32F, GL_RGBA32F, GL_R11F_G11F_B10F};
    const GLenum wraps[] = {GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT, GL_CLAMP_TO_BORDER};
    /* On the centres, magnified, minified, mirrored and turned. */
    const GLfloat turns[][4] = {{1, 0, 0, 1}, {0.3, 0, 0, 1}, {1.9, 0, 0, 0.7}, {-1, 0, 0, 0.5}, {0.8, 0.6, -0.6, 0.8}};
    static GLfloat texels[ACROSS * UP * 4];
    GLuint samplers[2], texture = new_texture(GL_TEXTURE_2D);
    for (int i = 0; i < COUNT_OF(texels); i++) texels[i] = (float)drand48();
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, WIDE, HIGH, 0);
    glViewport(0, 0, WIDE, HIGH);
    use_program(NULL, SHADER);
    glUniform1i(uniform("nearest"), 1);
    glGenSamplers(2, samplers);
    glBindSamplers(0, 2, samplers);
    glBindTextureUnit(1, texture);
    for (int unit = 0; unit < 2; unit++) {
        glSamplerParameteri(samplers[unit], GL_TEXTURE_MIN_FILTER, unit ? GL_NEAREST : GL_LINEAR);
        glSamplerParameteri(samplers[unit], GL_TEXTURE_MAG_FILTER, unit ? GL_NEAREST : GL_LINEAR);
    }
    for (int i = 0; i < COUNT_OF(formats) * COUNT_OF(wraps); i++) {
        GLenum format = formats[i / COUNT_OF(wraps)], wrap = wraps[i % COUNT_OF(wraps)];
        glTexImage2D(GL_TEXTURE_2D, 0, format, ACROSS, UP, 0, GL_RGBA, GL_FLOAT, texels);
        for (int j = 0; j < 4; j++) {
            glSamplerParameteri(samplers[j / 2], j % 2 ? GL_TEXTURE_WRAP_S : GL_TEXTURE_WRAP_T, wrap);
        }
        for (int turn = 0; turn < COUNT_OF(turns); turn++) {
            glUniformMatrix2fv(uniform("turn"), 1, GL_FALSE, turns[turn]);
            float error = largest_error();
            if (error > 1.0f / 250) FAIL("format %#x, wrap %#x, turn %d is off by %g", format, wrap, turn, error);
        }
    }
}

TEST(srgb_bytes_decode_closely_and_white_exactly) {
    uint8_t ramp[256];
    float decoded[256];
    for (int i = 0; i < 256; i++) ramp[i] = (uint8_t)i;
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 256, 1, 0, GL_RED, GL_UNSIGNED_BYTE, ramp);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_R32F, 256, 1, 0);
    glViewport(0, 0, 256, 1);
    use_program(NULL, "uniform sampler2D t; void main() { gl_FragColor = texture2D(t, gl_FragCoord.xy / 256.0); }");
    draw_square(0);
    glReadPixels(0, 0, 256, 1, GL_RED, GL_FLOAT, decoded);
    for (int i = 0; i < 256; i++) {
        double exact = i <= 10 ? i / 255.0 / 12.92 : pow((i / 255.0 + 0.055) / 1.055, 2.4);
        EXPECT_NEAR(decoded[i], exact, i % 255 ? 2.5e-5 : 0);
    }
}
