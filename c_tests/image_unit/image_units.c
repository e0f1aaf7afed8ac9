/* Images in shaders: formats, layers, bounds, and their order with copies. */
#include "compute.h"

static GLuint new_storage(GLenum target, GLenum format, int levels, int size) {
    const GLuint texture = new_texture(target);
    glTexStorage2D(target, levels, format, size, size);
    return texture;
}

TEST(a_store_converts_to_the_units_format_and_a_load_back, .context = ON_EGL_CORE) {
    static const struct {
        GLenum format;
        const char *layout;
        float loaded[4];
    } rows[] = {
        {GL_RGBA32F, "rgba32f", {0.5f, -0.25f, 2, 1}}, {GL_RG16F, "rg16f", {0.5f, -0.25f, 0, 1}},
        {GL_R11F_G11F_B10F, "r11f_g11f_b10f", {0.5f, 0, 2, 1}}, {GL_RGB10_A2, "rgb10_a2", {0.5f, 0, 1, 1}},
        {GL_RG8_SNORM, "rg8_snorm", {0.5f, -0.25f, 0, 1}}, {GL_R8, "r8", {0.5f, 0, 0, 1}},
    };
    for (size_t row = 0; row < sizeof rows / sizeof *rows; row++) {
        char source[500];
        snprintf(source, sizeof source,
                 "#version 430\nlayout(local_size_x = 1) in;\nlayout(%s) uniform image2D image;\n"
                 "buffer Loaded { vec4 stored, beside; };\n"
                 "void main() { imageStore(image, ivec2(1, 2), vec4(0.5, -0.25, 2, 1));\n"
                 "  stored = imageLoad(image, ivec2(1, 2)); beside = imageLoad(image, ivec2(2, 2)); }",
                 rows[row].layout);
        use_compute(source);
        glBindImageTexture(0, new_storage(GL_TEXTURE_2D, rows[row].format, 1, 3), 0, 0, 0, GL_READ_WRITE,
                           rows[row].format);
        new_words(GL_SHADER_STORAGE_BUFFER, 0, 8, NULL);
        glDispatchCompute(1, 1, 1);
        const float *loaded = glMapBuffer(GL_SHADER_STORAGE_BUFFER, GL_READ_ONLY);
        for (int channel = 0; channel < 4; channel++) EXPECT_NEAR(loaded[channel], rows[row].loaded[channel], 0.005);
        EXPECT(loaded[4] == 0 && loaded[5] == 0);
    }
}

TEST(stores_outside_an_image_do_nothing, .context = ON_EGL_CORE) {
    use_compute("#version 430\nlayout(local_size_x = 8, local_size_y = 8) in;\nlayout(r32ui) uniform uimage2D image;\n"
                "void main() { ivec2 at = ivec2(gl_LocalInvocationID.xy) - 2; imageAtomicAdd(image, at, 1u);\n"
                "  imageAtomicAdd(image, at + (1 << 30), 9u); imageAtomicAdd(image, ivec2(at.x, 1 << 31), 9u); }");
    glBindImageTexture(0, new_storage(GL_TEXTURE_2D, GL_RGBA8, 2, 8), 1, 0, 0, GL_READ_WRITE, GL_R32UI);
    glDispatchCompute(50, 2, 1);
    for (int texel = 0; texel < 16; texel++) {
        EXPECT_TEXEL(GL_TEXTURE_2D, 1, texel % 4, texel / 4, 0, RGBA(100, 0, 0, 0));
        EXPECT_TEXEL(GL_TEXTURE_2D, 0, texel % 4, texel / 4, 0, 0);
    }
}

TEST(a_cube_map_is_bound_whole_or_by_face, .context = ON_EGL_CORE) {
    use_compute("#version 430\nlayout(local_size_x = 8) in;\nlayout(rgba8, binding = 0) uniform imageCube cube;\n"
                "layout(rgba8, binding = 1) uniform image2D face;\n"
                "void main() { int i = int(gl_LocalInvocationIndex);\n"
                "  imageStore(cube, ivec3(0, 0, i), vec4(i, imageSize(cube), 0) / 255);\n"
                "  imageStore(face, ivec2(1), vec4(1)); }");
    const GLuint cube = new_storage(GL_TEXTURE_CUBE_MAP, GL_RGBA8, 1, 2);
    glBindImageTexture(0, cube, 0, GL_TRUE, 0, GL_WRITE_ONLY, GL_RGBA8);
    glBindImageTexture(1, cube, 0, GL_FALSE, 3, GL_WRITE_ONLY, GL_RGBA8);
    glDispatchCompute(1, 1, 1);
    for (int face = 0; face < 6; face++) {
        EXPECT_TEXEL(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 0, 0, 0, RGBA(face, 2, 2, 0));
        EXPECT_TEXEL(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 1, 1, 0, face == 3 ? 0xffffffff : 0);
    }
}

TEST(a_copy_sees_earlier_drawing_and_earlier_stores) {
    const GLuint source = new_storage(GL_TEXTURE_2D, GL_RGBA8, 1, 8);
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, source, 0);
    clear_to(0x20406080);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBindImageTexture(0, source, 0, 0, 0, GL_READ_WRITE, GL_RGBA8);
    use_program(NULL, "#version 430 compatibility\nlayout(rgba8) uniform image2D image;\n"
                      "void main() { ivec2 at = ivec2(gl_FragCoord);"
                      "imageStore(image, at, imageLoad(image, at).abgr); }");
    glViewport(0, 0, 3, 3);
    glRectf(-1, -1, 1, 1);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 8, 8, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 2, 2, 0, 0x80604020);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 3, 2, 0, 0x20406080);
}

TEST(a_unit_checks_its_arguments_and_forgets_a_deleted_texture, .context = ON_EGL_CORE) {
    const GLuint texture = new_storage(GL_TEXTURE_2D, GL_R32F, 1, 2);
    glBindImageTextures(3, 1, &texture);
    EXPECT_ERROR(GL_INVALID_VALUE, glBindImageTexture(3, 0, 0, 0, 0, GL_READ_ONLY, GL_RGB8));
    EXPECT_ERROR(GL_INVALID_VALUE, glBindImageTexture(3, texture + 1, 0, 0, 0, GL_READ_ONLY, GL_R8));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 glBindImageTexture(get_integer(GL_MAX_IMAGE_UNITS), 0, 0, 0, 0, GL_READ_ONLY, GL_R8));
    GLint value;
    glGetIntegeri_v(GL_IMAGE_BINDING_FORMAT, 3, &value);
    EXPECT_EQ(value, GL_R32F);
    glDeleteTextures(1, &texture);
    glGetIntegeri_v(GL_IMAGE_BINDING_NAME, 3, &value);
    EXPECT_EQ(value, 0);
}
