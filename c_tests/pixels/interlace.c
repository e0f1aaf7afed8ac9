/* GL_SGIX_interlace and GL_INGR_interlace_read, with every command that they affect. */
#include "copy.h"

/* Column x of slice z, from the bottom: a digit is that row of the pattern's column `source_x`, and '.' is `rest`. */
#define EXPECT_COLUMN(target, x, z, source_x, rest, rows)                                                              \
    for (int y = 0; y < (int)strlen(rows); y++)                                                                        \
    EXPECT_TEXEL(target, 0, x, y, z, (rows)[y] == '.' ? (rest) : pattern(source_x, (rows)[y] - '0'))

/* The same for the framebuffer, from (x, y) up, where '.' is UNTOUCHED. */
static void expect_pixels(int x, int y, int source_x, const char *rows) {
    for (; *rows; rows++, y++) EXPECT_PIXEL(x, y, *rows == '.' ? UNTOUCHED : pattern(source_x, *rows - '0'));
}

TEST(the_switches_are_state) {
    const GLenum switches[] = {GL_INTERLACE_SGIX, GL_INTERLACE_READ_INGR};
    const GLbitfield groups[] = {GL_PIXEL_MODE_BIT, GL_ENABLE_BIT, GL_TEXTURE_BIT};
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    EXPECT(strstr(extensions, "GL_SGIX_interlace") && strstr(extensions, "GL_INGR_interlace_read"));
    FOR_EACH(name, switches) {
        FOR_EACH(group, groups) {
            EXPECT(!glIsEnabled(*name));
            glPushAttrib(*group);
            glEnable(*name);
            EXPECT_EQ(get_integer(*name), GL_TRUE);
            glPopAttrib();
            EXPECT_EQ(glIsEnabled(*name), *group == GL_TEXTURE_BIT);
        }
    }
}

TEST(es_has_no_interlace, .context = ON_EGL_ES2) { EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_INTERLACE_SGIX)); }

TEST(copies_read_and_write_every_other_row) {
    const char *expected[] = {"..123...", "..135...", "..1.2.3.", "..1.3.5."};
    paint_pattern();
    for (int mode = 0; mode < 4; mode++) {
        new_untouched(GL_TEXTURE_2D, 4, 8, 1);
        new_untouched(GL_TEXTURE_3D, 4, 8, 2);
        glPushAttrib(GL_ENABLE_BIT);
        if (mode & 1) glEnable(GL_INTERLACE_READ_INGR);
        if (mode & 2) glEnable(GL_INTERLACE_SGIX);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 10, 1, 3, 3);
        glCopyTexSubImage3DEXT(GL_TEXTURE_3D, 0, 1, 2, 1, 10, 1, 3, 3);
        EXPECT_COLUMN(GL_TEXTURE_2D, 3, 0, 12, UNTOUCHED, expected[mode]);
        EXPECT_COLUMN(GL_TEXTURE_3D, 3, 1, 12, UNTOUCHED, expected[mode]);
        EXPECT_COLUMN(GL_TEXTURE_3D, 3, 0, 12, UNTOUCHED, "........");
        glPopAttrib();
    }
}

TEST(two_fields_fill_a_frame_and_its_border) {
    paint_pattern();
    define_untouched(GL_TEXTURE_3D, 0, 10, 10, 3, 1);
    glEnable(GL_INTERLACE_SGIX);
    glEnable(GL_INTERLACE_READ_INGR);
    for (int field = 0; field < 2; field++) glCopyTexSubImage3DEXT(GL_TEXTURE_3D, 0, -1, field - 1, 0, 7, field, 10, 5);
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 0, 0, 1, 7, 0, 10, 10);
}

TEST(the_spread_rows_must_fit) {
    new_untouched(GL_TEXTURE_3D, 4, 8, 1);
    glEnable(GL_INTERLACE_SGIX);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 2, 0, 0, 0, 4, 4));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 4, INT_MAX));
    EXPECT_ERROR(GL_INVALID_VALUE,
                 glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 1, 5, 1, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes()));
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 8, 0, 0, 0, 4, 0));
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 8193, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 0, 0, 4, 4, 0));
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, GL_RGBA, 0, 0, 7, 4, 0));
}

TEST(new_images_are_taller_and_zero_between_the_rows) {
    paint_pattern();
    for (int copies = 0; copies < 2; copies++) {
        glDisable(GL_INTERLACE_SGIX);
        define_untouched(GL_TEXTURE_2D, 0, SIZE, 5, 1, 0);
        glEnable(GL_INTERLACE_SGIX);
        if (copies) glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, SIZE, 3, 0);
        else glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SIZE, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
        EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 5);
        EXPECT_COLUMN(GL_TEXTURE_2D, 9, 0, 9, 0, "0.1.2");
    }
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 7);
    glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 3, 4, 0);
    EXPECT_PATCH(GL_TEXTURE_1D, 0, 0, 0, 0, 0, 0, 3, 4, 1);
}

TEST(uploads_interlace_each_slice) {
    new_untouched(GL_TEXTURE_3D, SIZE, 5, 2);
    glEnable(GL_INTERLACE_SGIX);
    glEnable(GL_INTERLACE_READ_INGR);
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 1, 0, SIZE, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    EXPECT_COLUMN(GL_TEXTURE_3D, 9, 0, 9, UNTOUCHED, ".0.1.");
    EXPECT_COLUMN(GL_TEXTURE_3D, 9, 1, 9, UNTOUCHED, ".2.3.");
}

TEST(read_pixels_skips_rows_and_clips_them) {
    const int starts[] = {3, -3, -4, SIZE - 5, SIZE - 4, SIZE, INT_MIN, INT_MAX};
    paint_pattern();
    glEnable(GL_INTERLACE_SGIX);
    glEnable(GL_INTERLACE_READ_INGR);
    FOR_EACH(start, starts) {
        uint8_t pixels[4][4] = {0};
        glReadPixels(5, *start, 1, 4, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        for (int j = 0; j < 4; j++) {
            long long y = *start + 2LL * j;
            EXPECT_COLOR(load_color(pixels[j]), y >= 0 && y < SIZE ? pattern(5, y) : 0, 0);
        }
    }
}

TEST(a_clipped_copy_keeps_its_rows_in_place, .context = ON_EGL, .samples = 4) {
    paint_pattern();
    new_untouched(GL_TEXTURE_2D, 1, 10, 1);
    glEnable(GL_INTERLACE_SGIX);
    glEnable(GL_INTERLACE_READ_INGR);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 1, 6, -3, 1, 5);
    EXPECT_COLUMN(GL_TEXTURE_2D, 0, 0, 6, UNTOUCHED, ".....1.3.5");
}

TEST(draw_pixels_skips_rows) {
    glEnable(GL_INTERLACE_SGIX);
    /* With a test on, the pixels go through the fragment operations, and not straight into the buffer. */
    for (int pass = 0; pass < 2; pass++, glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0)) {
        clear_to(UNTOUCHED);
        glWindowPos2i(2, -3);
        glDrawPixels(SIZE, 5, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
        expect_pixels(4, 0, 2, ".2.3.4..");
        glScissor(0, 22, SIZE, 4);
        glEnable(GL_SCISSOR_TEST);
        glWindowPos2i(0, 19);
        glDrawPixels(SIZE, 6, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
        glDisable(GL_SCISSOR_TEST);
        expect_pixels(4, 19, 4, "....2.3.....");
    }
}

TEST(zoom_applies_after_interlacing) {
    clear_to(UNTOUCHED);
    glEnable(GL_INTERLACE_SGIX);
    glPixelZoom(1, -2);
    glWindowPos2i(0, 10);
    glDrawPixels(SIZE, 3, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    expect_pixels(4, 0, 4, "22..11..00.");
}

TEST(copy_pixels_heeds_both_switches) {
    const char *expected[] = {"123...", "135...", "1.2.3.", "1.3.5."};
    for (int mode = 0; mode < 4; mode++) {
        paint_pattern();
        fill_rect(0, 20, SIZE, 10, UNTOUCHED);
        glPushAttrib(GL_PIXEL_MODE_BIT);
        if (mode & 1) glEnable(GL_INTERLACE_READ_INGR);
        if (mode & 2) glEnable(GL_INTERLACE_SGIX);
        glWindowPos2i(0, 20);
        glCopyPixels(8, 1, 4, 3, GL_COLOR);
        expect_pixels(1, 20, 9, expected[mode]);
        glPopAttrib();
    }
}

TEST(bitmaps_are_not_interlaced) {
    clear_to(UNTOUCHED);
    glEnable(GL_INTERLACE_SGIX);
    glWindowPos2i(0, 0);
    glBitmap(1, 2, 0, 0, 0, 0, (const GLubyte[8]){0x80, [4] = 0x80});
    EXPECT_RECT(0, 0, 1, 2, 0xffffffff);
}
