/* Sampler objects, buffer and multisample textures, and the commands that clear, copy and read parts of images. */
#include "copy.h"
#include "shaders.h"

/* Covers the viewport with `color`, an expression that may use the sampler `t`. */
static void draw(const char *sampler, const char *color) {
    char fragment[200];
    sprintf(fragment, "#version 150\nuniform %s t; out vec4 color; void main() { color = %s; }", sampler, color);
    use_program("#version 150\n"
                "void main() { gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1); }",
                fragment);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

static GLuint new_pattern(GLenum target) {
    GLuint texture = new_texture(target);
    glTexImage2D(target, 0, GL_RGBA8, SIZE, SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    return texture;
}

TEST(a_sampler_overrides_the_texture_until_it_is_deleted) {
    GLuint sampler;
    new_pattern(GL_TEXTURE_2D);
    glGenSamplers(1, &sampler);
    glBindSampler(0, sampler);
    EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), sampler);
    draw("sampler2D", "texture(t, vec2(-0.001))");
    EXPECT_PIXEL(0, 0, 0x000000ff);
    glSamplerParameteri(sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glSamplerParameteri(sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    draw("sampler2D", "texture(t, vec2(-0.001))");
    EXPECT_PIXEL(0, 0, pattern(0, SIZE - 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glSamplerParameteri(sampler, GL_TEXTURE_BASE_LEVEL, 1));
    glDeleteSamplers(1, &sampler);
    draw("sampler2D", "texture(t, vec2(-0.001))");
    EXPECT_PIXEL(0, 0, pattern(SIZE - 1, SIZE - 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindSampler(0, sampler));
}

TEST(a_buffer_texture_follows_its_buffer) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_TEXTURE_BUFFER, buffer);
    glBufferData(GL_TEXTURE_BUFFER, 64, pattern_bytes(), GL_DYNAMIC_DRAW);
    glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGBA8, buffer, 16, 32);
    EXPECT_EQ(level_parameter(GL_TEXTURE_BUFFER, 0, GL_TEXTURE_WIDTH), 8);
    draw("samplerBuffer", "texelFetch(t, 1)");
    glBufferSubData(GL_TEXTURE_BUFFER, 20, 4, "\x10\x20\x30\x40");
    EXPECT_PIXEL(0, 0, pattern(5, 0));
    draw("samplerBuffer", "texelFetch(t, 1)");
    EXPECT_PIXEL(0, 0, 0x10203040);
    glBufferData(GL_TEXTURE_BUFFER, 24, pattern_bytes() + 4 * SIZE, GL_DYNAMIC_DRAW);
    draw("samplerBuffer", "textureSize(t) == 2 ? texelFetch(t, 1) : vec4(0)");
    EXPECT_PIXEL(0, 0, pattern(5, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGBA8, buffer, 4, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGBA8, buffer, 16, 16));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexBuffer(GL_TEXTURE_BUFFER, GL_RGB8, buffer));
}

TEST(earlier_drawing_samples_a_buffer_as_it_was_before_a_read_back) {
    GLuint buffer;
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 1, 1, 0, 8, (uint8_t[8]){0});
    glCreateBuffers(1, &buffer);
    glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffer);
    for (int command = 0; command < 4; command++) {
        glNamedBufferData(buffer, 8, pattern_bytes(), GL_DYNAMIC_COPY);
        draw("samplerBuffer", "texelFetch(t, 0)");
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        if (command == 0) glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        if (command == 1) glGetCompressedTexImage(GL_TEXTURE_2D, 0, NULL);
        if (command == 2) glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, NULL);
        if (command == 3) glGetMinmax(GL_MINMAX, GL_FALSE, GL_RED, GL_FLOAT, NULL);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        EXPECT_PIXEL(0, 0, pattern(0, 0));
    }
}

TEST(a_multisample_texture_keeps_each_sample) {
    GLuint texture;
    glCreateTextures(GL_TEXTURE_2D_MULTISAMPLE, 1, &texture);
    glBindTextureUnit(0, texture);
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureStorage2DMultisample(texture, 5, GL_RGBA8, SIZE, SIZE, GL_TRUE));
    glTextureStorage2DMultisample(texture, 2, GL_RGBA8, SIZE, SIZE, GL_TRUE);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D_MULTISAMPLE, 0, GL_TEXTURE_SAMPLES), 4);
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_MIN_FILTER, GL_NEAREST));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage2D(texture, 0, 0, 0, 0, 0, 1, 1));
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\x10\x20\x30\x40");
    glNamedFramebufferTexture(attach_texture(0), GL_COLOR_ATTACHMENT0, texture, 0);
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 1 << 2);
    draw("sampler2D", "vec4(1)");
    glDisable(GL_SAMPLE_MASK);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw("sampler2DMS", "texelFetch(t, ivec2(7), int(gl_FragCoord.x) % 4)");
    for (int sample = 0; sample < 4; sample++) EXPECT_PIXEL(sample, 0, sample == 2 ? 0xffffffff : 0x10203040);
}

TEST(clearing_takes_one_pixel_or_zero) {
    uint8_t value[4];
    store_color(value, pattern(3, 4));
    GLuint texture = new_untouched(GL_TEXTURE_3D, 5, 4, 3);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 9);
    glClearTexSubImage(texture, 0, 4, 3, 2, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, value);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 4, 3, 2, 3, 4, 1, 1);
    glClearTexImage(texture, 0, GL_RED, GL_FLOAT, &(float){0.2f});
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, 0x330000ff);
    EXPECT_ERROR(GL_INVALID_OPERATION, glClearTexSubImage(texture, 0, 4, 0, 0, 2, 1, 1, GL_RED, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glClearTexImage(texture, 1, GL_RED, GL_FLOAT, NULL));
    glClearTexImage(texture, 0, GL_RED, GL_FLOAT, NULL);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, 0);
}

TEST(images_are_copied_bit_for_bit) {
    GLuint source = new_pattern(GL_TEXTURE_RECTANGLE), between = new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 1, GL_R32F, 8, 8);
    GLuint sink = new_untouched(GL_TEXTURE_2D_ARRAY, 8, 8, 3);
    glCopyImageSubData(source, GL_TEXTURE_RECTANGLE, 0, 9, 10, 0, between, GL_TEXTURE_CUBE_MAP, 0, 2, 2, 4, 5, 6, 1);
    glCopyImageSubData(between, GL_TEXTURE_CUBE_MAP, 0, 2, 2, 4, sink, GL_TEXTURE_2D_ARRAY, 0, 3, 1, 2, 5, 6, 1);
    EXPECT_PATCH(GL_TEXTURE_2D_ARRAY, 0, UNTOUCHED, 3, 1, 2, 9, 10, 5, 6);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyImageSubData(source, GL_TEXTURE_RECTANGLE, 0, 0, 0, 0, between,
                                                      GL_TEXTURE_CUBE_MAP, 0, 0, 0, 6, 1, 1, 1));
}

TEST(a_block_is_copied_as_one_texel) {
    GLuint words = new_texture(GL_TEXTURE_RECTANGLE), blocks = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RG32UI, 1, 1, 0, GL_RG_INTEGER, GL_UNSIGNED_INT, (GLuint[]){0x07e0, 0});
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 6, 6);
    glCopyImageSubData(words, GL_TEXTURE_RECTANGLE, 0, 0, 0, 0, blocks, GL_TEXTURE_2D, 0, 4, 4, 0, 1, 1, 1);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 5, 5, 0, 0x00ff00ff);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 3, 5, 0, 0x000000ff);
    GLuint small = new_untouched(GL_TEXTURE_1D, 4, 1, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glCopyImageSubData(small, GL_TEXTURE_1D, 0, 0, 0, 0, blocks, GL_TEXTURE_2D, 0, 0, 0, 0, 1, 1, 1));
}

TEST(part_of_an_image_is_read_into_bounded_room) {
    uint8_t texels[2][4] = {0};
    GLuint texture = new_pattern(GL_TEXTURE_1D_ARRAY);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glGetTextureSubImage(texture, 0, 3, 4, 0, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 7, texels));
    EXPECT_COLOR(load_color(texels[0]), 0, 0);
    glGetTextureSubImage(texture, 0, 3, 4, 0, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, 8, texels);
    EXPECT_COLOR(load_color(texels[1]), pattern(3, 5), 0);
}

TEST(copies_encode_rgtc_and_etc2) {
    clear_to(0x336699ff);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RG_RGTC2, 0, 0, 4, 4, 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, 0x336600ff);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB8_ETC2, 0, 0, 4, 4, 0);
    EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 1, 2, 0), 0x336699ff, 8);
}

TEST(core_contexts_have_no_borders_or_luminance, .context = ON_EGL_CORE) {
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 6, 6, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 0, 0, 4, 4, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, 77));
}

TEST(es3_copies_keep_type_encoding_and_precision, .context = ON_EGL_ES3) {
    const struct {
        GLenum source, accepted[5], refused[6];
    } rows[] = {
        {GL_RGBA8, {GL_RGBA8, GL_R8, GL_RGB, GL_ALPHA}, {GL_RGBA4, GL_SRGB8, GL_RGBA16F, GL_R8UI, GL_RGBA8_SNORM}},
        {GL_RGB565, {GL_RGB565, GL_RGB, GL_LUMINANCE}, {GL_RGB8, GL_RGBA, GL_COMPRESSED_RGB_S3TC_DXT1_EXT}},
        {GL_RG8, {GL_RG8, GL_R8, GL_LUMINANCE}, {GL_RGB8, GL_RGB}},
        {GL_RGB10_A2, {GL_RGB10_A2}, {GL_RGBA, GL_RGBA8}},
        {GL_SRGB8_ALPHA8, {GL_SRGB8_ALPHA8, GL_SRGB8}, {GL_RGBA8, GL_RGBA}},
        {GL_RGBA16I, {GL_RGBA16I, GL_R16I}, {GL_RGBA16UI, GL_RGBA8I, GL_RGBA}},
        {GL_RGBA16F, {GL_RGBA16F, GL_RG16F}, {GL_RGBA32F, GL_RGBA, GL_RGB9_E5}},
    };
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, 4, 4, 0));
    FOR_EACH(row, rows) {
        new_render_target(GL_COLOR_ATTACHMENT0, row->source, 0);
        for (const GLenum *format = row->accepted; *format; format++)
            EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
        for (const GLenum *format = row->refused; *format; format++)
            EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
    }
}

TEST(es3_uploads_take_listed_types_only, .context = ON_EGL_ES3) {
    EXPECT_ERROR(GL_NO_ERROR, glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16F, 1, 1, 0, GL_RG, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RG16F, 1, 1, 0, GL_RGB, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_R8I, 1, 1, 0, GL_RED_INTEGER, GL_INT, NULL));
}
