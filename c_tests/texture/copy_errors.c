/* The errors of the copy commands, and that a refused copy changes nothing. */
#include "copy.h"
#include "memory.h"

static GLuint line, plane, volume;

/* 8 x 6 x 4 texels inside the border, in as many dimensions as each target has. */
static void define_textures(int border) {
    paint_pattern();
    line = new_texture(GL_TEXTURE_1D), plane = new_texture(GL_TEXTURE_2D), volume = new_texture(GL_TEXTURE_3D);
    define_untouched(GL_TEXTURE_1D, 0, 8 + 2 * border, 1, 1, border);
    define_untouched(GL_TEXTURE_2D, 0, 8 + 2 * border, 6 + 2 * border, 1, border);
    define_untouched(GL_TEXTURE_3D, 0, 8 + 2 * border, 6 + 2 * border, 4 + 2 * border, border);
}

static void expect_untouched(void) {
    EXPECT_ALL_TEXELS(GL_TEXTURE_1D, 0, UNTOUCHED);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
}

static void expect_sub_image_copies_fail(GLenum error, int level, int x_offset, int width) {
    EXPECT_ERROR(error, glCopyTexSubImage1D(GL_TEXTURE_1D, level, x_offset, 0, 0, width));
    EXPECT_ERROR(error, glCopyTexSubImage2D(GL_TEXTURE_2D, level, x_offset, 0, 0, 0, width, 1));
    EXPECT_ERROR(error, glCopyTexSubImage3D(GL_TEXTURE_3D, level, x_offset, 0, 0, 0, 0, width, 1));
    EXPECT_ERROR(error, glCopyTextureSubImage1D(line, level, x_offset, 0, 0, width));
    EXPECT_ERROR(error, glCopyTextureSubImage2D(plane, level, x_offset, 0, 0, 0, width, 1));
    EXPECT_ERROR(error, glCopyTextureSubImage3D(volume, level, x_offset, 0, 0, 0, 0, width, 1));
    expect_untouched();
}

static void expect_all_copies_fail(GLenum error, int level, int width) {
    EXPECT_ERROR(error, glCopyTexImage1D(GL_TEXTURE_1D, level, GL_RGBA8, 0, 0, width, 0));
    EXPECT_ERROR(error, glCopyTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, 0, 0, width, 1, 0));
    expect_sub_image_copies_fail(error, level, 0, width);
}

static int log2_of(GLenum limit) { return (int)log2(get_integer(limit)); }

TEST(wrong_targets) {
    const struct {
        GLenum name;
        int dimensions;
    } targets[] = {
        {GL_TEXTURE_1D, 1},       {GL_TEXTURE_2D, 2},       {GL_TEXTURE_RECTANGLE, 2},
        {GL_TEXTURE_1D_ARRAY, 2}, {GL_TEXTURE_3D, 3},       {GL_TEXTURE_CUBE_MAP_NEGATIVE_Y, 2},
        {GL_TEXTURE_2D_ARRAY, 3}, {GL_TEXTURE_CUBE_MAP, 0}, {GL_TEXTURE_CUBE_MAP_ARRAY, 3},
        {GL_PROXY_TEXTURE_1D, 0}, {GL_PROXY_TEXTURE_2D, 0}, {GL_PROXY_TEXTURE_3D, 0},
        {GL_TEXTURE_BUFFER, 0},   {GL_RENDERBUFFER, 0},     {GL_TEXTURE_2D_MULTISAMPLE, 0},
        {GL_NONE, 0},
    };
    define_textures(0);
    FOR_EACH(target, targets) {
        if (target->dimensions != 1) {
            EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage1D(target->name, 0, GL_RGBA, 0, 0, 1, 0));
            EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexSubImage1D(target->name, 0, 0, 0, 0, 1));
        }
        if (target->dimensions != 2) {
            EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(target->name, 0, GL_RGBA, 0, 0, 1, 1, 0));
            EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexSubImage2D(target->name, 0, 0, 0, 0, 0, 1, 1));
        }
        if (target->dimensions != 3) {
            EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexSubImage3D(target->name, 0, 0, 0, 0, 0, 0, 1, 1));
        }
    }
    expect_untouched();
}

TEST(names_that_are_not_textures) {
    GLuint reserved, deleted = new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    glGenTextures(1, &reserved);
    glDeleteTextures(1, &deleted);
    define_untouched(GL_TEXTURE_2D, 0, 4, 4, 1, 0);
    const GLuint names[] = {0, reserved, deleted, 12345};
    FOR_EACH(name, names) {
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage1D(*name, 0, 0, 0, 0, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage2D(*name, 0, 0, 0, 0, 0, 1, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage3D(*name, 0, 0, 0, 0, 0, 0, 1, 1));
    }
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
}

TEST(by_name_with_the_wrong_target) {
    define_textures(0);
    GLuint cube = new_untouched(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 4, 4, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage1D(plane, 0, 0, 0, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage2D(line, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage2D(volume, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage2D(cube, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage3D(plane, 0, 0, 0, 0, 0, 0, 1, 1));
    expect_untouched();
}

TEST(by_name_with_a_missing_cube_face) {
    GLuint cube = new_untouched(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 4, 4, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTextureSubImage3D(cube, 0, 0, 0, 1, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTextureSubImage3D(cube, 0, 0, 0, 6, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTextureSubImage3D(cube, 0, 0, 0, -1, 0, 0, 1, 1));
    EXPECT_ALL_TEXELS(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, UNTOUCHED);
}

TEST(undefined_images) {
    define_textures(0);
    expect_sub_image_copies_fail(GL_INVALID_OPERATION, 1, 0, 1);
    expect_sub_image_copies_fail(GL_INVALID_OPERATION, 1, 0, 0);
    new_untouched(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 4, 4, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0, 0, 0, 0, 0, 1, 1));
}

TEST(levels_out_of_range) {
    define_textures(0);
    expect_all_copies_fail(GL_INVALID_VALUE, -1, 1);
    expect_all_copies_fail(GL_INVALID_VALUE, log2_of(GL_MAX_TEXTURE_SIZE) + 1, 1);
    expect_all_copies_fail(GL_INVALID_VALUE, INT_MAX, 1);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, log2_of(GL_MAX_TEXTURE_SIZE), GL_RGBA, 0, 0, 1, 1, 0));
}

TEST(each_target_has_its_own_level_limit) {
    int last = log2_of(GL_MAX_3D_TEXTURE_SIZE);
    define_untouched(GL_TEXTURE_3D, last, 1, 1, 1, 0);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage3D(GL_TEXTURE_3D, last, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, last + 1, 0, 0, 0, 0, 0, 1, 1));
    GLuint rectangle = new_untouched(GL_TEXTURE_RECTANGLE, 4, 4, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_RECTANGLE, 1, GL_RGBA, 0, 0, 1, 1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_RECTANGLE, 1, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTextureSubImage2D(rectangle, 1, 0, 0, 0, 0, 1, 1));
}

TEST(negative_sizes) {
    define_textures(0);
    expect_all_copies_fail(GL_INVALID_VALUE, 0, -1);
    expect_all_copies_fail(GL_INVALID_VALUE, 0, INT_MIN);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, -1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 2, 0, 0, 0, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 2, 0, 0, 0, 1, -1));
    expect_untouched();
}

TEST(regions_outside_the_image) {
    for (int b = 0; b <= 1; b++) {
        define_textures(b);
        expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, -b - 1, 1);
        expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, 5, 4 + b);
        expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, 9 + b, 0);
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, -b - 1, 0, 0, 1, 1));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 3, 0, 0, 1, 4 + b));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, -b - 1, 0, 0, 0, 1, 1));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 3, 0, 0, 0, 1, 4 + b));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, -b - 1, 0, 0, 1, 1));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 4 + b, 0, 0, 1, 1));
        EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 4 + b, 0, 0, 0, 0));
        expect_untouched();
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 5, 3, 3 + b, 0, 0, 3 + b, 3 + b));
    }
}

TEST(bounds_do_not_overflow) {
    define_textures(1);
    expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, INT_MAX, 1);
    expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, INT_MAX, INT_MAX);
    expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, 1, INT_MAX);
    expect_sub_image_copies_fail(GL_INVALID_VALUE, 0, INT_MIN, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, INT_MAX, 0, 0, 1, 2));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, INT_MAX, 0, 0, 1, 1));
    expect_untouched();
}

TEST(images_too_large) {
    int max = get_integer(GL_MAX_TEXTURE_SIZE), max_layers = get_integer(GL_MAX_ARRAY_TEXTURE_LAYERS);
    define_textures(0);
    expect_all_copies_fail(GL_INVALID_VALUE, 0, max + 1);
    expect_all_copies_fail(GL_INVALID_VALUE, 0, INT_MAX);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, max + 1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 0, 0, max, 1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA, 0, 0, 1, max_layers + 1, 0));
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, max, 1, 0));
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, max + 2, 1));
}

TEST(bad_borders_and_shapes) {
    define_textures(0);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, 8, 2));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8, 8, 2));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 8, 8, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 1, 8, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 0, 0, 6, 6, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_Z, 0, GL_RGBA, 0, 0, 8, 4, 0));
    expect_untouched();
}

TEST(bad_internal_formats) {
    const GLenum formats[] = {0, 1, 2, 3, 4, GL_BGR, GL_RGBA_INTEGER, GL_COLOR_INDEX, GL_FLOAT};
    define_textures(0);
    FOR_EACH(format, formats) {
        EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage1D(GL_TEXTURE_1D, 0, *format, 0, 0, 4, 0));
        EXPECT_ERROR(GL_INVALID_ENUM, glCopyTexImage2D(GL_TEXTURE_2D, 0, *format, 0, 0, 4, 4, 0));
    }
    expect_untouched();
}

TEST(immutable_textures_cannot_be_redefined) {
    new_texture(GL_TEXTURE_1D);
    glTexStorage1D(GL_TEXTURE_1D, 1, GL_RGBA8, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 4, 0));
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 4, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 0, 0, 2, 2, 0));
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
}

TEST(between_begin_and_end) {
    define_textures(0);
    for (int command = 0; command < 6; command++) {
        glBegin(GL_TRIANGLES);
        if (command == 0) glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA, 0, 0, 4, 0);
        if (command == 1) glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0);
        if (command == 2) glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 0, 0, 0, 1);
        if (command == 3) glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
        if (command == 4) glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, 0, 0, 1, 1);
        if (command == 5) glCopyTextureSubImage2D(plane, 0, 0, 0, 0, 0, 1, 1);
        glEnd();
        EXPECT_EQ(glGetError(), GL_INVALID_OPERATION);
    }
    expect_untouched();
}

TEST(incomplete_read_framebuffer) {
    GLuint empty;
    define_textures(0);
    glGenFramebuffers(1, &empty);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, empty);
    expect_all_copies_fail(GL_INVALID_FRAMEBUFFER_OPERATION, 0, 1);
    expect_all_copies_fail(GL_INVALID_FRAMEBUFFER_OPERATION, 0, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, empty);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
}

TEST(no_read_buffer) {
    define_textures(0);
    glReadBuffer(GL_NONE);
    expect_all_copies_fail(GL_INVALID_OPERATION, 0, 1);
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    glReadBuffer(GL_NONE);
    expect_all_copies_fail(GL_INVALID_OPERATION, 0, 1);
}

TEST(read_buffer_without_an_image) {
    define_textures(0);
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    expect_all_copies_fail(GL_INVALID_OPERATION, 0, 1);
}

TEST(multisampled_framebuffer_object) {
    define_textures(0);
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
    EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    expect_all_copies_fail(GL_INVALID_OPERATION, 0, 1);
}

TEST(integer_and_other_formats_do_not_mix) {
    define_textures(0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 0, 0, 4, 4, 0));
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8UI, 0);
    expect_all_copies_fail(GL_INVALID_OPERATION, 0, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 0, 0, 4, 4, 0));
}

TEST(depth_formats_need_their_buffers, .no_depth_stencil = true) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 0, 0, 4, 4, 0));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    new_render_target(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 0, 0, 4, 4, 0));
}

TEST(running_out_of_memory_keeps_the_old_image) {
    define_textures(0);
    glFinish();
    limit_memory(1024 + 128);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 0, 0, 16384, 16384, 0));
    /* There is room for this base level of 1024 MiB, but not for its mipmaps. */
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 16384, 16384, 0));
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 8);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
    expect_untouched();
}
