/* S3TC: decoding as the extension specifies, the quality of encoding, and the rules for partial updates. */
#include "copy.h"

#define RGB_DXT1 GL_COMPRESSED_RGB_S3TC_DXT1_EXT
#define RGBA_DXT1 GL_COMPRESSED_RGBA_S3TC_DXT1_EXT
#define DXT3 GL_COMPRESSED_RGBA_S3TC_DXT3_EXT
#define DXT5 GL_COMPRESSED_RGBA_S3TC_DXT5_EXT

/* Colour blocks whose rows each make the four choices in turn: from red to blue, and from blue to red. */
#define RED_TO_BLUE "\x00\xf8\x1f\x00\xe4\xe4\xe4\xe4"
#define BLUE_TO_RED "\x1f\x00\x00\xf8\xe4\xe4\xe4\xe4"

static void expect_first_texels(GLenum format, const char *block, int size, const uint32_t *texels, int count) {
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 4, 0, size, block);
    for (int i = 0; i < count; i++) EXPECT_TEXEL(GL_TEXTURE_2D, 0, i % 4, i / 4, 0, texels[i]);
}

TEST(dxt1_has_four_colours_or_three_and_a_hole) {
    expect_first_texels(RGBA_DXT1, RED_TO_BLUE, 8, (uint32_t[]){0xff0000ff, 0x0000ffff, 0xaa0055ff, 0x5500aaff}, 4);
    expect_first_texels(RGBA_DXT1, BLUE_TO_RED, 8, (uint32_t[]){0x0000ffff, 0xff0000ff, 0x800080ff, 0x00000000}, 4);
    expect_first_texels(RGB_DXT1, BLUE_TO_RED, 8, (uint32_t[]){0x0000ffff, 0xff0000ff, 0x800080ff, 0x000000ff}, 4);
}

TEST(dxt3_and_dxt5_always_have_four_colours) {
    const uint32_t explicit[] = {0x0000ff11, 0xff000022, 0x5500aa33, 0xaa0055ff};
    const uint32_t eight[] = {0x0000ff70, 0xff000000, 0x5500aa60, 0xaa005550, 0x0000ff40, 0xff000030, 0x5500aa20};
    const uint32_t six[] = {0x0000ff00, 0xff000050, 0x5500aa10, 0xaa005520,
                            0x0000ff30, 0xff000040, 0x5500aa00, 0xaa0055ff};
    expect_first_texels(DXT3, "\x21\xf3\0\0\0\0\0\0" BLUE_TO_RED, 16, explicit, 4);
    expect_first_texels(DXT5, "\x70\x00\x88\xc6\xfa\0\0\0" BLUE_TO_RED, 16, eight, 7);
    expect_first_texels(DXT5, "\x00\x50\x88\xc6\xfa\0\0\0" BLUE_TO_RED, 16, six, 8);
}

TEST(blocks_come_back_as_they_were_given) {
    uint8_t expected[2 * 2 * 3 * 16], actual[sizeof expected];
    memcpy(expected, pattern_bytes(), sizeof expected);
    glCompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, DXT5, 11, 5, 2, 0, sizeof expected, expected);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D_ARRAY, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE), sizeof expected);
    const char *block = "\xff\xff\0\0\0\0\0\0" RED_TO_BLUE;
    glCompressedTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 8, 4, 1, 3, 1, 1, DXT5, 16, block);
    memcpy(expected + sizeof expected - 16, block, 16);
    glGetCompressedTexImage(GL_TEXTURE_2D_ARRAY, 0, actual);
    EXPECT_BYTES(actual, expected, sizeof expected);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 10, 4, 1, 0xaa0055ff);
}

TEST(copies_are_compressed_closely_and_read_back_consistently) {
    const GLenum formats[] = {RGB_DXT1, RGBA_DXT1, DXT3, DXT5};
    static uint8_t texels[30 * 30 * 4], decoded[sizeof texels], blocks[8 * 8 * 16];
    paint_pattern();
    glColorMask(0, 0, 1, 0);
    clear_to(0);
    FOR_EACH(format, formats) {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 30, 30, 0);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        for (int i = 0; i < 30 * 30; i++) {
            uint32_t expected = (pattern(i % 30, i / 30) & 0xffff00ff) | (*format < DXT3 ? 0xff : 0);
            if (!EXPECT_COLOR(load_color(texels + 4 * i), expected, 16)) break;
        }
        int size = level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, blocks);
        glCompressedTexImage2D(GL_TEXTURE_2D, 1, *format, 30, 30, 0, size, blocks);
        glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_UNSIGNED_BYTE, decoded);
        EXPECT_BYTES(decoded, texels, sizeof texels);
    }
}

TEST(dxt1_alpha_is_cut_at_one_half) {
    glTexImage2D(GL_TEXTURE_2D, 0, RGBA_DXT1, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\xff\0\0\x7f\0\xff\0\x80");
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x00000000);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 0, 0, 0x00ff00ff);
}

TEST(updates_take_whole_blocks) {
    clear_to(0xff0000ff);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, RGB_DXT1, 0, 0, 10, 10, 0);
    clear_to(0x00ff00ff);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 0, 0, 4, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 0, 0, 4, 3));
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 8, 0, 0, 6, 2);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 4, 7, 0, 0xff0000ff);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 9, 9, 0, 0x00ff00ff);
}

TEST(a_clipped_copy_keeps_the_blocks_that_it_does_not_reach) {
    uint8_t before[3][3][8] = {0}, after[3][3][8];
    memcpy(before, pattern_bytes(), sizeof before - 8);
    clear_to(0x00ff00ff);
    for (int step = 1; step <= 2; step++) {
        glCompressedTexImage2D(GL_TEXTURE_2D, 0, RGB_DXT1, 11, 11, 0, sizeof before, before);
        if (step == 2) glEnable(GL_INTERLACE_SGIX);
        /* Only the last two columns and the last row have a source. */
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 4, -9, -6 / step, 11, 6 / step + 1);
        glGetCompressedTexImage(GL_TEXTURE_2D, 0, after);
        EXPECT_BYTES(after, before, sizeof before - 8);
        EXPECT(memcmp(after[2][2], before[2][2], 8) != 0);
        EXPECT_TEXEL(GL_TEXTURE_2D, 0, 10, 10, 0, 0x00ff00ff);
    }
}

TEST(generated_mipmaps_are_compressed) {
    uint8_t block[8];
    clear_to(0x0000ffff);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, RGB_DXT1, 0, 0, 8, 8, 0);
    glGenerateMipmap(GL_TEXTURE_2D);
    glGetCompressedTexImage(GL_TEXTURE_2D, 2, block);
    expect_first_texels(RGB_DXT1, (const char *)block, 8, (uint32_t[]){0x0000ffff, 0x0000ffff}, 2);
}

TEST(generic_formats_stay_exact) {
    paint_pattern();
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA, 1, 2, 8, 8, 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED), GL_FALSE);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 8, 8);
}

TEST(bad_arguments) {
    uint8_t data[64] = {0};
    EXPECT_ERROR(GL_INVALID_ENUM, glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB, 4, 4, 0, 8, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glCompressedTexImage1D(GL_TEXTURE_1D, 0, DXT3, 4, 0, 16, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glCompressedTexImage2D(GL_TEXTURE_RECTANGLE, 0, DXT3, 4, 4, 0, 16, data));
    EXPECT_ERROR(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT3, 5, 4, 0, 16, data));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompressedTexImage2D(GL_TEXTURE_2D, 0, DXT3, 6, 6, 1, 64, data));
    define_untouched(GL_TEXTURE_2D, 0, 4, 4, 1, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 4, 4, DXT3, 16, data));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetCompressedTexImage(GL_TEXTURE_2D, 0, data));
}
