/* Stencil textures, BPTC and ASTC, the storage modes of blocks, format queries, and binding many units at once. */
#include "copy.h"
#include "shaders.h"

#define ASTC_5x4 GL_COMPRESSED_RGBA_ASTC_5x4_KHR
/* An ASTC block of the one colour 0x10203040. */
#define SOLID_BLOCK "\xfc\xfd\xff\xff\xff\xff\xff\xff\0\x10\0\x20\0\x30\0\x40"

/* What a shader gets from the bound 2D texture as an unsigned integer, in the red byte. */
static uint32_t sampled_integer(void) {
    use_program("#version 130\nvoid main() { gl_Position = gl_Vertex; }",
                "#version 130\nuniform usampler2D t; void main() { gl_FragColor = vec4(texture(t, vec2(0))) / 255.; }");
    glRectf(-1, -1, 1, 1);
    return pixel_at(0, 0);
}

TEST(stencil_is_copied_into_textures_and_sampled) {
    glClearStencil(0x5a);
    glClear(GL_STENCIL_BUFFER_BIT);
    const GLenum formats[] = {GL_STENCIL_INDEX8, GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8};
    FOR_EACH(format, formats) {
        uint8_t indices[4];
        new_texture(GL_TEXTURE_2D);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, SIZE - 3, 0, 4, 1, 0);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, indices);
        EXPECT_BYTES(indices, "\x5a\x5a\x5a", 4);
        glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_STENCIL_TEXTURE_MODE, GL_STENCIL_INDEX);
        EXPECT_COLOR(sampled_integer(), 0x5a000001, 0);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        EXPECT_EQ(sampled_integer() >> 24, 0);
    }
}

TEST(a_stencil_copy_needs_a_stencil_buffer, .no_depth_stencil = true) {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_STENCIL_INDEX8, 1, 1, 0, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, "\7");
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RED, GL_UNSIGNED_BYTE, ""));
}

TEST(copies_are_encoded_as_bptc_even_in_a_volume) {
    const GLenum formats[] = {GL_COMPRESSED_RGBA_BPTC_UNORM, GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM,
                              GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT, GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT};
    clear_to(0x4080c0ff);
    fill_rect(5, 0, 1, SIZE, 0x5090d0ff);
    FOR_EACH(format, formats) {
        uint8_t blocks[2 * 2 * 16];
        new_texture(GL_TEXTURE_3D);
        glTexStorage3D(GL_TEXTURE_3D, 1, *format, 7, 4, 2);
        glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 4, 0, 1, 4, 0, 3, 4);
        glGetCompressedTexImage(GL_TEXTURE_3D, 0, blocks);
        EXPECT_BYTES(blocks, (uint8_t[48]){0}, 48);
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, *format, 3, 4, 0, 16, blocks + 48);
        EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 0, 2, 0), 0x4080c0ff, 1);
        EXPECT_COLOR(texel_at(GL_TEXTURE_2D, 0, 1, 2, 0), 0x5090d0ff, 1);
        EXPECT_TEXEL(GL_TEXTURE_3D, 0, 5, 2, 1, texel_at(GL_TEXTURE_2D, 0, 1, 2, 0));
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 2, 0, 0, 0, 0, 4, 4));
    }
}

TEST(astc_takes_only_whole_ready_made_blocks) {
    glCompressedTexImage3D(GL_TEXTURE_3D, 0, ASTC_5x4, 7, 3, 2, 0, 64, (uint8_t[64]){0});
    glCompressedTexSubImage3D(GL_TEXTURE_3D, 0, 5, 0, 1, 2, 3, 1, ASTC_5x4, 16, SOLID_BLOCK);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glCompressedTexSubImage3D(GL_TEXTURE_3D, 0, 4, 0, 1, 3, 3, 1, ASTC_5x4, 16, SOLID_BLOCK));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 1, 0, 0, 7, 3));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, ASTC_5x4, 0, 0, 5, 4, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_3D));
    EXPECT_TEXEL(GL_TEXTURE_3D, 0, 6, 2, 1, 0x10203040);
    EXPECT_TEXEL(GL_TEXTURE_3D, 0, 4, 2, 1, 0xff00ffff);
}

static void describe_blocks(GLenum width_name, int width, int height, int bytes) {
    const int values[] = {width, height, 1, bytes};
    for (int i = 0; i < 4; i++) glPixelStorei(width_name + i, values[i]);
}

TEST(storage_modes_apply_to_blocks_once_those_are_described) {
    const uint8_t *given = pattern_bytes();
    uint8_t back[3 * 16] = {0};
    describe_blocks(GL_UNPACK_COMPRESSED_BLOCK_WIDTH, 5, 4, 16);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 13);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 4);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, ASTC_5x4, 5, 8, 0, 32, given);
    glPixelStorei(GL_PACK_ROW_LENGTH, 10);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, back);
    EXPECT_BYTES(back, given + 4 * 16, 16);
    EXPECT_BYTES(back + 16, given + 7 * 16, 16);
    describe_blocks(GL_PACK_COMPRESSED_BLOCK_WIDTH, 5, 4, 16);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetnCompressedTexImageARB(GL_TEXTURE_2D, 0, 32, back));
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, back);
    EXPECT_BYTES(back + 32, given + 7 * 16, 16);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompressedTexImage2D(GL_TEXTURE_2D, 0, ASTC_5x4, 5, 8, 0, 32, given));
}

TEST(a_display_list_keeps_the_blocks_that_the_modes_chose) {
    uint8_t back[32];
    describe_blocks(GL_UNPACK_COMPRESSED_BLOCK_WIDTH, 5, 4, 16);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 15);
    glNewList(1, GL_COMPILE);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, ASTC_5x4, 5, 8, 0, 32, pattern_bytes());
    glEndList();
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 4000);
    glCallList(1);
    glGetCompressedTexImage(GL_TEXTURE_2D, 0, back);
    EXPECT_BYTES(back + 16, pattern_bytes() + 48, 16);
}

TEST(raw_copies_turn_texels_into_blocks_except_for_nv_copy_image) {
    GLuint plain = new_texture(GL_TEXTURE_2D), blocks;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, 1, 1, 0, GL_RGBA_INTEGER, GL_UNSIGNED_INT, SOLID_BLOCK);
    blocks = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, ASTC_5x4, 10, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glCopyImageSubDataNV(plain, GL_TEXTURE_2D, 0, 0, 0, 0, blocks, GL_TEXTURE_2D, 0, 5, 0, 0, 1, 1, 1));
    glCopyImageSubData(plain, GL_TEXTURE_2D, 0, 0, 0, 0, blocks, GL_TEXTURE_2D, 0, 5, 0, 0, 1, 1, 1);
    glCopyImageSubDataNV(blocks, GL_TEXTURE_2D, 0, 5, 0, 0, blocks, GL_TEXTURE_2D, 0, 0, 0, 0, 5, 4, 1);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, 0x10203040);
}

static GLint64 property(GLenum target, GLenum format, GLenum name) {
    GLint64 value = -1;
    glGetInternalformati64v(target, format, name, 1, &value);
    return value;
}

TEST(format_queries_follow_what_the_commands_accept) {
    EXPECT_EQ(property(GL_TEXTURE_2D, GL_RGB9_E5, GL_INTERNALFORMAT_SHARED_SIZE), 5);
    EXPECT_EQ(property(GL_TEXTURE_2D, GL_RGB9_E5, GL_FRAMEBUFFER_RENDERABLE), GL_NONE);
    EXPECT_EQ(property(GL_TEXTURE_3D, GL_DEPTH_COMPONENT16, GL_INTERNALFORMAT_SUPPORTED), GL_FALSE);
    EXPECT_EQ(property(GL_TEXTURE_BUFFER, GL_RGB32F, GL_CLEAR_BUFFER), GL_FULL_SUPPORT);
    EXPECT_EQ(property(GL_TEXTURE_2D, GL_RGB8I, GL_VIEW_COMPATIBILITY_CLASS), GL_VIEW_CLASS_24_BITS);
    EXPECT_EQ(property(GL_TEXTURE_2D, GL_RG16F, GL_IMAGE_PIXEL_TYPE), GL_HALF_FLOAT);
    EXPECT_EQ(property(GL_TEXTURE_2D, ASTC_5x4, GL_TEXTURE_COMPRESSED_BLOCK_WIDTH), 5);
    EXPECT_EQ(property(GL_TEXTURE_2D, GL_RGBA8, GL_SAMPLES), -1);
    EXPECT_EQ(property(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES), 4);
    EXPECT_ERROR(GL_INVALID_ENUM, property(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
}

TEST(binding_many_units_skips_only_the_bad_names) {
    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP), sampler;
    glGenSamplers(1, &sampler);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTextures(1, 2, (GLuint[]){999, cube}));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindSamplers(1, 2, (GLuint[]){999, sampler}));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTextures(2, get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS), NULL));
    glActiveTexture(GL_TEXTURE2);
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_CUBE_MAP), cube);
    EXPECT_EQ(get_integer(GL_SAMPLER_BINDING), sampler);
    GLint bound = -1;
    glBindTextures(2, 1, NULL);
    glGetIntegeri_v(GL_TEXTURE_BINDING_CUBE_MAP, 2, &bound);
    EXPECT_EQ(bound, 0);
}

TEST(finite_values_stay_finite_in_halves) {
    float back[4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGBA, GL_FLOAT, (float[]){1e30f, -65520, INFINITY, 1});
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, back);
    EXPECT_BYTES(back, ((float[]){65504, -65504, INFINITY, 1}), sizeof back);
}

TEST(srgb_decoding_can_be_skipped_in_sampling_and_in_mipmaps) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 2, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, "\x80\x80\x80\0\0");
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    glGenerateMipmap(GL_TEXTURE_2D);
    EXPECT_TEXEL(GL_TEXTURE_2D, 1, 0, 0, 0, 0x404040ff);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(0, 0, 0x808080ff);
}

TEST(core_storage_takes_srgb_and_luminance_pixels_as_in_mesa, .context = ON_EGL_CORE) {
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_SRGB, 1, 1);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, "\x42");
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x424242ff);
}

TEST(a_raw_copy_needs_the_levels_but_no_filterable_format) {
    GLuint texture = new_texture(GL_TEXTURE_2D), texels[2] = {7, 8};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, 2, 1, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glCopyImageSubData(texture, GL_TEXTURE_2D, 0, 0, 0, 0, texture, GL_TEXTURE_2D, 0, 1, 0, 0, 1, 1, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, texels);
    EXPECT_EQ(texels[1], 7);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glCopyImageSubData(texture, GL_TEXTURE_2D, 0, 0, 0, 0, texture, GL_TEXTURE_2D, 0, 1, 0, 0, 1, 1, 1));
}

TEST(parts_and_levels_that_the_target_lacks_are_refused) {
    GLuint texture = new_texture(GL_TEXTURE_RECTANGLE), texel;
    glTexStorage2D(GL_TEXTURE_RECTANGLE, 1, GL_RGBA8, 2, 2);
    EXPECT_ERROR(GL_INVALID_VALUE, glGetTextureSubImage(texture, 0, 0, 0, 0, 1, 1, 0, GL_RED, GL_BYTE, 4, &texel));
    EXPECT_ERROR(GL_NO_ERROR, glGetTextureSubImage(texture, 0, 0, 0, 0, 1, 0, 1, GL_RED, GL_BYTE, 4, &texel));
    EXPECT_ERROR(GL_INVALID_OPERATION, glClearTexImage(texture, 1, GL_RGBA, GL_FLOAT, NULL));
}

TEST(one_or_two_channels_can_be_srgb) {
    enum { SR8 = 0x8FBD, SRG8 = 0x8FBE };
    new_texture(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    for (GLenum format = SR8; format <= SRG8; format++) {
        glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RG, GL_UNSIGNED_BYTE, (uint8_t[]){188, 137});
        glRectf(-1, -1, 1, 1);
        EXPECT_PIXEL_NEAR(9, 9, RGBA(128, format == SRG8 ? 64 : 0, 0, 255), 1);
    }
}
