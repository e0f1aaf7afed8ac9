/* Which texels a copy writes, and from which pixels: targets, levels, offsets, borders and clipping. */
#include "copy.h"

static const GLenum TARGETS_2D[] = {
    GL_TEXTURE_2D,
    GL_TEXTURE_RECTANGLE,
    GL_TEXTURE_1D_ARRAY,
    GL_TEXTURE_CUBE_MAP_POSITIVE_X,
    GL_TEXTURE_CUBE_MAP_NEGATIVE_X,
    GL_TEXTURE_CUBE_MAP_POSITIVE_Y,
    GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
    GL_TEXTURE_CUBE_MAP_POSITIVE_Z,
    GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
};
static const GLenum TARGETS_3D[] = {GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY};

TEST(image_1d) {
    paint_pattern();
    new_texture(GL_TEXTURE_1D);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 3, 9, 13, 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_WIDTH), 13);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 3, 9, 13, 1);
}

TEST(image_2d_on_every_target) {
    paint_pattern();
    FOR_EACH(target, TARGETS_2D) {
        new_texture(binding_of(*target));
        glCopyTexImage2D(*target, 0, GL_RGBA, 5, 7, 11, 11, 0);
        EXPECT_EQ(level_parameter(*target, 0, GL_TEXTURE_WIDTH), 11);
        EXPECT_EQ(level_parameter(*target, 0, GL_TEXTURE_HEIGHT), 11);
        EXPECT_EQ(level_parameter(*target, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGBA);
        EXPECT_PATCH(*target, 0, 0, 0, 0, 0, 5, 7, 11, 11);
    }
}

TEST(sub_image_1d) {
    paint_pattern();
    new_untouched(GL_TEXTURE_1D, 16, 1, 1);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 30, 40, 5);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, UNTOUCHED, 2, 0, 0, 30, 40, 5, 1);
}

TEST(sub_image_2d_on_every_target) {
    paint_pattern();
    FOR_EACH(target, TARGETS_2D) {
        new_untouched(*target, 16, 16, 1);
        glCopyTexSubImage2D(*target, 0, 2, 3, 30, 40, 5, 7);
        EXPECT_PATCH(*target, 0, UNTOUCHED, 2, 3, 0, 30, 40, 5, 7);
    }
}

TEST(sub_image_3d_on_every_target_and_slice) {
    paint_pattern();
    FOR_EACH(target, TARGETS_3D) {
        for (int z = 0; z < 12; z++) {
            new_untouched(*target, 8, 8, 12);
            glCopyTexSubImage3D(*target, 0, 1, 2, z, 30, 40, 7, 6);
            EXPECT_PATCH(*target, 0, UNTOUCHED, 1, 2, z, 30, 40, 7, 6);
        }
    }
}

static GLuint new_untouched_cube(int size) {
    GLuint texture = new_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++) define_untouched(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, size, size, 1, 0);
    return texture;
}

static void expect_only_face_changed(int changed) {
    for (int face = 0; face < 6; face++) {
        EXPECT_PATCH(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, UNTOUCHED, 1, 2, 0, 3, 4, face == changed ? 5 : 0, 6);
    }
}

TEST(a_copy_changes_one_cube_face) {
    paint_pattern();
    for (int face = 0; face < 6; face++) {
        new_untouched_cube(8);
        glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 1, 2, 3, 4, 5, 6);
        expect_only_face_changed(face);
    }
}

TEST(by_name_a_cube_face_is_the_z_offset) {
    paint_pattern();
    for (int face = 0; face < 6; face++) {
        glCopyTextureSubImage3D(new_untouched_cube(8), 0, 1, 2, face, 3, 4, 5, 6);
        expect_only_face_changed(face);
    }
}

TEST(by_name_on_every_target_leaves_the_bound_texture_alone) {
    const GLenum targets[] = {GL_TEXTURE_1D, GL_TEXTURE_2D,       GL_TEXTURE_RECTANGLE,     GL_TEXTURE_1D_ARRAY,
                              GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY};
    paint_pattern();
    FOR_EACH(target, targets) {
        int dimensions = dimensions_of(*target), height = dimensions > 1 ? 8 : 1, depth = dimensions > 2 ? 6 : 1;
        GLuint named = new_untouched(*target, 8, height, depth);
        new_untouched(*target, 8, height, depth);
        if (dimensions == 1) glCopyTextureSubImage1D(named, 0, 1, 20, 30, 4);
        if (dimensions == 2) glCopyTextureSubImage2D(named, 0, 1, 0, 20, 30, 4, 1);
        if (dimensions == 3) glCopyTextureSubImage3D(named, 0, 1, 0, 5, 20, 30, 4, 1);
        EXPECT_ALL_TEXELS(*target, 0, UNTOUCHED);
        glBindTexture(*target, named);
        EXPECT_PATCH(*target, 0, UNTOUCHED, 1, 0, depth - 1, 20, 30, 4, 1);
    }
}

TEST(into_created_immutable_storage) {
    GLuint texture;
    paint_pattern();
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 2, GL_RGBA8, 16, 8);
    glCopyTextureSubImage2D(texture, 1, 0, 0, 9, 9, 8, 4);
    glBindTexture(GL_TEXTURE_2D, texture);
    EXPECT_PATCH(GL_TEXTURE_2D, 1, 0, 0, 0, 0, 9, 9, 8, 4);
}

TEST(ext_spellings) {
    paint_pattern();
    GLuint line = new_texture(GL_TEXTURE_1D), plane = new_texture(GL_TEXTURE_2D);
    glCopyTexImage1DEXT(GL_TEXTURE_1D, 0, GL_RGBA8, 1, 2, 4, 0);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 1, 2, 4, 1);
    glCopyTexSubImage1DEXT(GL_TEXTURE_1D, 0, 0, 5, 6, 4);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 5, 6, 4, 1);
    glCopyTextureSubImage1DEXT(line, GL_TEXTURE_1D, 0, 0, 7, 8, 4);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 7, 8, 4, 1);

    glCopyTexImage2DEXT(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 2, 4, 3, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 4, 3);
    glCopyTexSubImage2DEXT(GL_TEXTURE_2D, 0, 0, 0, 5, 6, 4, 3);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 6, 4, 3);
    glCopyTextureSubImage2DEXT(plane, GL_TEXTURE_2D, 0, 0, 0, 7, 8, 4, 3);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 7, 8, 4, 3);

    GLuint volume = new_untouched(GL_TEXTURE_3D, 8, 8, 2);
    glCopyTexSubImage3DEXT(GL_TEXTURE_3D, 0, 1, 2, 1, 5, 6, 4, 3);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 1, 2, 1, 5, 6, 4, 3);
    glCopyTextureSubImage3DEXT(volume, GL_TEXTURE_3D, 0, 1, 2, 1, 7, 8, 4, 3);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 1, 2, 1, 7, 8, 4, 3);
}

TEST(only_the_given_level_changes) {
    paint_pattern();
    new_texture(GL_TEXTURE_3D);
    for (int level = 0; level < 3; level++) define_untouched(GL_TEXTURE_3D, level, 8 >> level, 8 >> level, 2, 0);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 1, 1, 1, 1, 8, 9, 3, 2);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
    EXPECT_PATCH(GL_TEXTURE_3D, 1, UNTOUCHED, 1, 1, 1, 8, 9, 3, 2);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 2, UNTOUCHED);

    new_untouched(GL_TEXTURE_2D, 8, 8, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 2, GL_RGBA8, 8, 9, 3, 2, 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 2, 0, 0, 0, 0, 8, 9, 3, 2);
}

TEST(the_active_unit_chooses_the_texture) {
    paint_pattern();
    new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    glActiveTexture(GL_TEXTURE3);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 2, 4, 4, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 4, 4);
    glActiveTexture(GL_TEXTURE0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
}

TEST(a_sub_image_copy_keeps_format_and_size) {
    new_texture(GL_TEXTURE_3D);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_LUMINANCE8, 6, 10, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 2, 2);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_LUMINANCE8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_WIDTH), 6);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_HEIGHT), 10);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_DEPTH), 4);
    EXPECT_EQ(level_parameter(GL_TEXTURE_3D, 0, GL_TEXTURE_BORDER), 1);
}

TEST(an_image_includes_its_border) {
    paint_pattern();
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 3, 4, 10, 6, 1);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_BORDER), 1);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 3, 4, 10, 6);
    new_texture(GL_TEXTURE_1D);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 3, 4, 10, 1);
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D, 0, GL_TEXTURE_BORDER), 1);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 3, 4, 10, 1);
}

TEST(offsets_start_at_minus_the_border) {
    paint_pattern();
    define_untouched(GL_TEXTURE_1D, 0, 6, 1, 1, 1);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, -1, 8, 9, 2);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, UNTOUCHED, 0, 0, 0, 8, 9, 2, 1);
    define_untouched(GL_TEXTURE_2D, 0, 6, 6, 1, 1);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, -1, 2, 8, 9, 6, 3);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, UNTOUCHED, 0, 3, 0, 8, 9, 6, 3);
    for (int z = -1; z < 3; z++) {
        define_untouched(GL_TEXTURE_3D, 0, 6, 6, 4, 1);
        glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 3, -1, z, 8, 9, 2, 6);
        EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 4, 0, z + 1, 8, 9, 2, 6);
    }
}

TEST(layers_have_no_border) {
    paint_pattern();
    define_untouched(GL_TEXTURE_1D_ARRAY, 0, 6, 3, 1, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, 0, -1, 0, 0, 1, 1));
    glCopyTexSubImage2D(GL_TEXTURE_1D_ARRAY, 0, -1, 0, 8, 9, 2, 3);
    EXPECT_PATCH(GL_TEXTURE_1D_ARRAY, 0, UNTOUCHED, 0, 0, 0, 8, 9, 2, 3);
    define_untouched(GL_TEXTURE_2D_ARRAY, 0, 6, 6, 3, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, -1, 0, 0, 1, 1));
    glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, -1, -1, 2, 8, 9, 2, 3);
    EXPECT_PATCH(GL_TEXTURE_2D_ARRAY, 0, UNTOUCHED, 0, 0, 2, 8, 9, 2, 3);
}

/* 8 x 8 source rectangles over each edge of the framebuffer, and the part of the image that each reaches. */
static const struct {
    int x, y;
    struct patch patch;
} OVERHANGS[] = {
    {-3, 10, {3, 0, 0, 0, 10, 5, 8}},
    {10, -5, {0, 5, 0, 10, 0, 8, 3}},
    {SIZE - 2, 10, {0, 0, 0, SIZE - 2, 10, 2, 8}},
    {10, SIZE - 1, {0, 0, 0, 10, SIZE - 1, 8, 1}},
    {-4, SIZE - 3, {4, 0, 0, 0, SIZE - 3, 4, 3}},
    {-8, 0, {.width = 0}},
    {0, SIZE, {.width = 0}},
    {INT_MIN, INT_MIN, {.width = 0}},
    {INT_MAX, 0, {.width = 0}},
    {0, INT_MAX - 3, {.width = 0}},
};

TEST(a_sub_image_copy_skips_pixels_outside_the_framebuffer) {
    paint_pattern();
    FOR_EACH(source, OVERHANGS) {
        define_untouched(GL_TEXTURE_2D, 0, 8, 8, 1, 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, source->x, source->y, 8, 8);
        expect_patch(HERE, GL_TEXTURE_2D, 0, UNTOUCHED, source->patch);
        define_untouched(GL_TEXTURE_3D, 0, 8, 8, 2, 0);
        glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, source->x, source->y, 8, 8);
        expect_patch(HERE, GL_TEXTURE_3D, 0, UNTOUCHED, source->patch);
    }
}

TEST(an_image_is_zero_outside_the_framebuffer) {
    paint_pattern();
    FOR_EACH(source, OVERHANGS) {
        /* Over an image of another size, and over one whose storage is reused. */
        for (int old_size = 7; old_size <= 8; old_size++) {
            define_untouched(GL_TEXTURE_2D, 0, old_size, old_size, 1, 0);
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, source->x, source->y, 8, 8, 0);
            expect_patch(HERE, GL_TEXTURE_2D, 0, 0, source->patch);
        }
    }
}

TEST(an_image_may_be_larger_than_the_framebuffer) {
    paint_pattern();
    define_untouched(GL_TEXTURE_2D, 0, 100, 90, 1, 0);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, -10, -20, 100, 90, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 10, 20, 0, 0, 0, SIZE, SIZE);
}

TEST(an_empty_sub_image_copy_does_nothing) {
    paint_pattern();
    new_untouched(GL_TEXTURE_1D, 4, 1, 1);
    new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    new_untouched(GL_TEXTURE_3D, 4, 4, 4);
    glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 4, 0, 0, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 0, 0, 0, 4);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 4, 0, 0, 4, 0);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 3, 0, 0, 0, 4);
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 3, 0, 0, 4, 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_1D, 0, UNTOUCHED);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
}

TEST(an_empty_copy_defines_an_empty_image) {
    new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, 0, 5, 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 5);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT), GL_RGB8);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
}

TEST(pixel_store_modes_affect_uploads_and_not_copies) {
    const GLenum modes[] = {GL_PACK_SKIP_PIXELS,   GL_PACK_SKIP_ROWS,   GL_PACK_ROW_LENGTH,   GL_PACK_SWAP_BYTES,
                            GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SWAP_BYTES};
    paint_pattern();
    FOR_EACH(mode, modes) glPixelStorei(*mode, 3);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16, 1, 2, 8, 8, 0);
    FOR_EACH(mode, modes) glPixelStorei(*mode, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 8, 8);

    glPixelStorei(GL_UNPACK_ROW_LENGTH, SIZE);
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 5);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 6);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 5, 6, 8, 8);
}

TEST(fragment_operations_and_zoom_do_not_affect_copies) {
    paint_pattern();
    glScissor(0, 0, 1, 1);
    glEnable(GL_SCISSOR_TEST);
    glViewport(2, 2, 1, 1);
    glColorMask(0, 0, 0, 0);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glEnable(GL_BLEND);
    glPixelZoom(2, -3);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 2, 8, 8, 0);
    EXPECT_PATCH(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 2, 8, 8);
}
