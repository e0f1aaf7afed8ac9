/* Texture objects, uploads, read-back, parameters, proxies, immutable storage and mipmap generation. */
#include "copy.h"

static GLint parameter(GLenum target, GLenum name) {
    GLint values[4] = {-1};
    glGetTexParameteriv(target, name, values);
    return values[0];
}

static void define_2d(GLenum target, int level, GLenum format, int width, int height) {
    glTexImage2D(target, level, format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

TEST(a_name_becomes_a_texture_when_it_is_first_bound) {
    GLuint name;
    glGenTextures(1, &name);
    EXPECT(!glIsTexture(name));
    glBindTexture(GL_TEXTURE_3D, name);
    EXPECT(glIsTexture(name));
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_3D), name);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, name));
    EXPECT_ERROR(GL_INVALID_ENUM, glBindTexture(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glGenTextures(-1, &name));
}

TEST(deleting_unbinds_from_every_unit) {
    define_untouched(GL_TEXTURE_2D, 0, 2, 2, 1, 0);
    GLuint name = new_texture(GL_TEXTURE_2D);
    glActiveTexture(GL_TEXTURE5);
    glBindTexture(GL_TEXTURE_2D, name);
    glDeleteTextures(1, &name);
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
    glActiveTexture(GL_TEXTURE0);
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
    EXPECT_ERROR(GL_INVALID_ENUM, glActiveTexture(GL_TEXTURE0 - 1));
}

TEST(priorities_are_clamped_and_everything_is_resident) {
    GLuint names[] = {new_texture(GL_TEXTURE_1D), new_texture(GL_TEXTURE_2D), 999};
    GLfloat priority;
    GLboolean residences[3] = {7, 7, 7};
    glPrioritizeTextures(3, names, (GLfloat[]){0.25f, -3, 1});
    glGetTexParameterfv(GL_TEXTURE_1D, GL_TEXTURE_PRIORITY, &priority);
    EXPECT_NEAR(priority, 0.25, 0);
    EXPECT_EQ(parameter(GL_TEXTURE_2D, GL_TEXTURE_PRIORITY), 0);
    EXPECT(glAreTexturesResident(2, names, residences) && residences[0] == 7);
    EXPECT_ERROR(GL_INVALID_VALUE, glAreTexturesResident(3, names, residences));
}

TEST(parameters_start_at_their_defaults_and_refuse_bad_values) {
    const struct {
        GLenum name;
        GLint initial, good, bad;
        GLenum error;
    } rows[] = {
        {GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_REPEAT, GL_INVALID_ENUM},
        {GL_TEXTURE_MAG_FILTER, GL_LINEAR, GL_NEAREST, GL_LINEAR_MIPMAP_LINEAR, GL_INVALID_ENUM},
        {GL_TEXTURE_WRAP_S, GL_REPEAT, GL_CLAMP, GL_LINEAR, GL_INVALID_ENUM},
        {GL_TEXTURE_WRAP_T, GL_REPEAT, GL_MIRRORED_REPEAT, 0, GL_INVALID_ENUM},
        {GL_TEXTURE_WRAP_R, GL_REPEAT, GL_CLAMP_TO_BORDER, -1, GL_INVALID_ENUM},
        {GL_TEXTURE_BASE_LEVEL, 0, 3, -1, GL_INVALID_VALUE},
        {GL_TEXTURE_MAX_LEVEL, 1000, INT_MAX, -1, GL_INVALID_VALUE},
        {GL_TEXTURE_MAX_ANISOTROPY_EXT, 1, 4, 0, GL_INVALID_VALUE},
        {GL_TEXTURE_COMPARE_MODE, GL_NONE, GL_COMPARE_R_TO_TEXTURE, GL_LESS, GL_INVALID_ENUM},
        {GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, GL_NOTEQUAL, GL_NONE, GL_INVALID_ENUM},
        {GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, GL_ALPHA, GL_RGB, GL_INVALID_ENUM},
        {GL_TEXTURE_SWIZZLE_G, GL_GREEN, GL_ONE, GL_RGBA, GL_INVALID_ENUM},
    };
    FOR_EACH(row, rows) {
        EXPECT_EQ(parameter(GL_TEXTURE_2D, row->name), row->initial);
        glTexParameteri(GL_TEXTURE_2D, row->name, row->good);
        EXPECT_ERROR(row->error, glTexParameteri(GL_TEXTURE_2D, row->name, row->bad));
        EXPECT_EQ(parameter(GL_TEXTURE_2D, row->name), row->good);
    }
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_RESIDENT, 1));
}

TEST(rectangles_neither_repeat_nor_have_mipmaps) {
    EXPECT_EQ(parameter(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S), GL_CLAMP_TO_EDGE);
    EXPECT_EQ(parameter(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER), GL_LINEAR);
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_T, GL_REPEAT));
    EXPECT_ERROR(GL_INVALID_ENUM,
                 glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_BASE_LEVEL, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glGenerateMipmap(GL_TEXTURE_RECTANGLE));
}

TEST(border_colours_keep_floats_or_integers) {
    const GLfloat floats[] = {-1, 0.5f, 2, 0};
    const GLint integers[] = {-7, INT_MAX, 0, 3};
    GLint actual[4];
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, floats);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FALSE); /* It clamps this query too. */
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (GLfloat *)actual);
    EXPECT_BYTES(actual, floats, sizeof actual);
    glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, integers);
    glGetTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, actual);
    EXPECT_BYTES(actual, integers, sizeof actual);
}

TEST(level_parameters_describe_the_storage) {
    define_2d(GL_TEXTURE_2D, 0, GL_RGB565, 3, 5);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_GREEN_SIZE), 6);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_SIZE), 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_ALPHA_TYPE), GL_NONE);
    define_2d(GL_TEXTURE_2D, 0, GL_INTENSITY16F_ARB, 3, 5);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTENSITY_SIZE), 16);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INTENSITY_TYPE), GL_FLOAT);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 1, GL_TEXTURE_WIDTH), 0);
    EXPECT_ERROR(GL_INVALID_VALUE, level_parameter(GL_TEXTURE_2D, -1, GL_TEXTURE_WIDTH));
    EXPECT_ERROR(GL_INVALID_ENUM, level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WRAP_S));
    EXPECT_ERROR(GL_INVALID_ENUM, level_parameter(GL_TEXTURE_CUBE_MAP, 0, GL_TEXTURE_WIDTH));
}

TEST(a_proxy_says_whether_an_image_would_fit) {
    int max = get_integer(GL_MAX_TEXTURE_SIZE);
    define_2d(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, max, max);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), max);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    EXPECT_ERROR(GL_NO_ERROR, define_2d(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 2 * max, 1));
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_HEIGHT), 0);
    EXPECT_ERROR(GL_INVALID_VALUE, define_2d(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, -1, 1));
    glTexImage3D(GL_PROXY_TEXTURE_3D, 0, GL_RGBA32F, 2048, 2048, 2048, 0, GL_RGBA, GL_FLOAT, NULL);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_3D, 0, GL_TEXTURE_DEPTH), 0);
    glTexStorage2D(GL_PROXY_TEXTURE_CUBE_MAP, 3, GL_RGBA8, 8, 8);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_CUBE_MAP, 2, GL_TEXTURE_WIDTH), 2);
}

TEST(an_image_without_data_is_zero) {
    define_untouched(GL_TEXTURE_2D, 0, 8, 8, 1, 0);
    define_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, 0);
}

TEST(sub_images_of_a_bordered_volume) {
    define_untouched(GL_TEXTURE_3D, 0, 6, 6, 4, 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, SIZE);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 10);
    glPixelStorei(GL_UNPACK_SKIP_IMAGES, 2);
    glTexSubImage3D(GL_TEXTURE_3D, 0, -1, 1, 2, 3, 4, 1, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    EXPECT_PATCH(GL_TEXTURE_3D, 0, UNTOUCHED, 0, 2, 3, 0, 20, 3, 4);
    EXPECT_ERROR(GL_INVALID_VALUE,
                 glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 2, 1, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes()));
}

TEST(by_name_the_faces_of_a_cube_are_slices) {
    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
    glTextureStorage2D(cube, 1, GL_RGBA8, 1, 1);
    glTextureSubImage3D(cube, 0, 0, 0, 2, 1, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, pattern_bytes());
    for (int face = 0; face < 6; face++) {
        EXPECT_ALL_TEXELS(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, face >= 2 && face < 5 ? pattern(face - 2, 0) : 0);
    }
}

TEST(pixel_formats_must_suit_the_texture) {
    float data[4] = {0};
    EXPECT_ERROR(GL_INVALID_VALUE, define_2d(GL_TEXTURE_2D, 0, 5, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, define_2d(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, define_2d(GL_TEXTURE_2D, 0, GL_RGBA8UI, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glTexImage3D(GL_TEXTURE_3D, 0, GL_DEPTH_COMPONENT, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, data));
    define_2d(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_FLOAT, data));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA_INTEGER, GL_INT, data));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetTexImage(GL_TEXTURE_2D, 0, GL_COLOR_INDEX, GL_INT, data));
}

TEST(es_uploads_name_one_format_twice, .context = ON_EGL_ES2) {
    const uint16_t red = 0xf800;
    GLuint texture = new_texture(GL_TEXTURE_2D);
    EXPECT_ERROR(GL_INVALID_OPERATION, define_2d(GL_TEXTURE_2D, 0, GL_RGB, 1, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, define_2d(GL_TEXTURE_2D, 0, 4, 1, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE));
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, &red);
    attach_texture(texture);
    EXPECT_PIXEL(0, 0, 0xff0000ff);
}

TEST(storage_defines_every_level_for_good) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_1D_ARRAY, 1, GL_RGBA8, 8, 3));
    new_texture(GL_TEXTURE_1D_ARRAY);
    EXPECT_ERROR(GL_INVALID_ENUM, glTexStorage2D(GL_TEXTURE_1D_ARRAY, 1, GL_RGBA, 8, 3));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexStorage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 8, 3));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_1D_ARRAY, 5, GL_RGBA8, 8, 30));
    glTexStorage2D(GL_TEXTURE_1D_ARRAY, 3, GL_RGBA8, 8, 30);
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D_ARRAY, 2, GL_TEXTURE_WIDTH), 2);
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D_ARRAY, 2, GL_TEXTURE_HEIGHT), 30);
    EXPECT_EQ(level_parameter(GL_TEXTURE_1D_ARRAY, 3, GL_TEXTURE_WIDTH), 0);
    EXPECT_EQ(parameter(GL_TEXTURE_1D_ARRAY, GL_TEXTURE_IMMUTABLE_FORMAT), GL_TRUE);
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexStorage2D(GL_TEXTURE_1D_ARRAY, 1, GL_RGBA8, 8, 3));
    EXPECT_ERROR(GL_INVALID_OPERATION, define_2d(GL_TEXTURE_1D_ARRAY, 0, GL_RGBA8, 8, 30));
}

TEST(generated_mipmaps_run_from_the_base_to_the_maximum_level) {
    define_untouched(GL_TEXTURE_2D, 1, 18, 6, 1, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 4);
    glGenerateMipmap(GL_TEXTURE_2D);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 4, GL_TEXTURE_WIDTH), 4);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 4, GL_TEXTURE_HEIGHT), 3);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 4, UNTOUCHED);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 5, GL_TEXTURE_WIDTH), 0);
}

TEST(generated_mipmaps_keep_layers_apart) {
    const uint8_t texels[] = {10, 30, 100, 200};
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R8, 2, 2, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_1D_ARRAY);
    EXPECT_TEXEL(GL_TEXTURE_1D_ARRAY, 1, 0, 0, 0, RGBA(20, 0, 0, 255));
    EXPECT_TEXEL(GL_TEXTURE_1D_ARRAY, 1, 0, 1, 0, RGBA(150, 0, 0, 255));
}

TEST(mipmaps_need_a_whole_cube_of_filterable_texels) {
    for (int face = 0; face < 6; face++) {
        EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
        define_untouched(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 4, 4, 1, 0);
    }
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    EXPECT_ALL_TEXELS(GL_TEXTURE_CUBE_MAP_NEGATIVE_Z, 2, UNTOUCHED);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8UI, 2, 2, 0, GL_RGBA_INTEGER, GL_INT, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
}

TEST(the_first_texture_extension_keeps_its_own_names) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB2_EXT, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, "\xff\0\xff");
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE_EXT);
    glEnable(GL_TEXTURE_2D);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(0, 0, 0xff00ffff);
}
