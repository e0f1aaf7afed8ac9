/* glTexEnv, and which texture each unit samples. */
#include "shaders.h"

static const uint32_t PRIMARY = 0x80ff4080, TEXEL = 0x4080c0c0;
static const GLfloat CONSTANT[] = {1, 0, .5, .25};

static void set_environment(GLenum name, GLint value) { glTexEnvi(GL_TEXTURE_ENV, name, value); }

TEST(modes_by_base_format) {
    const GLenum modes[] = {GL_REPLACE, GL_MODULATE, GL_BLEND, GL_ADD, GL_DECAL};
    const struct {
        GLenum format;
        uint32_t results[5]; /* Zero where the specification defines none. */
    } cases[] = {
        {GL_ALPHA8, {0x80ff40c0, 0x80ff4060, 0x80ff4060, 0x80ff4060}},
        {GL_LUMINANCE8, {0x40404080, 0x20401080, 0xa0bf5080, 0xc0ff8080}},
        {GL_LUMINANCE8_ALPHA8, {0x404040c0, 0x20401060, 0xa0bf5060, 0xc0ff8060}},
        {GL_INTENSITY8, {0x40404040, 0x20401020, 0xa0bf5070, 0xc0ff80c0}},
        {GL_RGB8, {0x4080c080, 0x20803080, 0xa07f7080, 0xc0ffff80, 0x4080c080}},
        {GL_RGBA8, {0x4080c0c0, 0x20803060, 0xa07f7060, 0xc0ffff60, 0x509fa080}},
    };
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, CONSTANT);
    for (int mode = 0; mode < COUNT_OF(modes); mode++) {
        set_environment(GL_TEXTURE_ENV_MODE, modes[mode]);
        for (int i = 0; i < COUNT_OF(cases); i++) {
            use_solid_texture(cases[i].format, TEXEL);
            paint(PRIMARY);
            if (cases[i].results[mode]) EXPECT_PIXEL_NEAR(9, 9, cases[i].results[mode], 1);
        }
    }
}

TEST(combine_functions) {
    const struct {
        GLenum color, alpha;
        uint32_t result;
    } cases[] = {
        {GL_REPLACE, GL_MODULATE, 0x4080c060},     {GL_MODULATE, GL_ADD, 0x208030ff},
        {GL_ADD, GL_ADD_SIGNED, 0xc0ffffc0},       {GL_ADD_SIGNED, GL_SUBTRACT, 0x40ff8040},
        {GL_SUBTRACT, GL_INTERPOLATE, 0x00008090}, {GL_INTERPOLATE, GL_REPLACE, 0x70df60c0},
    };
    use_solid_texture(GL_RGBA8, TEXEL);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, CONSTANT);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        set_environment(GL_COMBINE_RGB, cases[i].color);
        set_environment(GL_COMBINE_ALPHA, cases[i].alpha);
        paint(PRIMARY);
        EXPECT_PIXEL_NEAR(9, 9, cases[i].result, 1);
    }
}

TEST(dot_products_and_scales) {
    use_solid_texture(GL_RGBA8, 0xff808020);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGB);
    set_environment(GL_RGB_SCALE, 2);
    set_environment(GL_ALPHA_SCALE, 4);
    paint(0x908080ff);
    EXPECT_PIXEL_NEAR(9, 9, 0x42424280, 1);
    set_environment(GL_COMBINE_RGB, GL_DOT3_RGBA);
    draw_square(0);
    EXPECT_PIXEL_NEAR(9, 9, 0x42424284, 1);
}

TEST(units_chain_and_can_read_each_other) {
    use_solid_texture(GL_RGBA8, 0x10203040);
    set_environment(GL_TEXTURE_ENV_MODE, GL_COMBINE);
    set_environment(GL_SRC1_RGB, GL_TEXTURE7);
    set_environment(GL_OPERAND1_RGB, GL_ONE_MINUS_SRC_ALPHA);
    glActiveTexture(GL_TEXTURE7);
    use_solid_texture(GL_RGBA8, 0x01020380);
    set_environment(GL_TEXTURE_ENV_MODE, GL_ADD);
    draw_square(0);
    EXPECT_PIXEL_NEAR(9, 9, 0x09121b20, 1);
}

TEST(the_enabled_target_with_most_dimensions_is_sampled) {
    use_solid_texture(GL_RGBA8, 0xff0000ff);
    new_texture(GL_TEXTURE_3D);
    glEnable(GL_TEXTURE_3D);
    paint(PRIMARY);
    EXPECT_PIXEL(9, 9, PRIMARY); /* It is incomplete, which turns the unit off. */
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &TEXEL);
    paint(0xffffffff);
    EXPECT_PIXEL(9, 9, TEXEL);
    glDisable(GL_TEXTURE_3D);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0xff0000ff);
}

TEST(parameters_are_checked_and_reported) {
    EXPECT_ERROR(GL_INVALID_ENUM, set_environment(GL_TEXTURE_ENV_MODE, GL_SUBTRACT));
    EXPECT_ERROR(GL_INVALID_ENUM, set_environment(GL_COMBINE_ALPHA, GL_DOT3_RGB));
    EXPECT_ERROR(GL_INVALID_ENUM, set_environment(GL_OPERAND0_ALPHA, GL_SRC_COLOR));
    EXPECT_ERROR(GL_INVALID_VALUE, set_environment(GL_RGB_SCALE, 3));
    EXPECT_ERROR(GL_INVALID_ENUM, set_environment(GL_TEXTURE_LOD_BIAS, 1));
    GLfloat values[4];
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_SRC2_ALPHA, values);
    EXPECT_FLOATS(values, GL_CONSTANT);
    glTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (GLint[]){INT_MAX, INT_MAX / 2, -5, 0});
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, values);
    EXPECT_FLOATS(values, 1, .5, 0, 0);
}

TEST(units_without_coordinates_keep_an_environment_and_targets) {
    GLint mode;
    glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1);
    glPushAttrib(GL_ENABLE_BIT);
    use_solid_texture(GL_RGBA8, TEXEL);
    set_environment(GL_TEXTURE_ENV_MODE, GL_REPLACE);
    paint(PRIMARY);
    EXPECT_PIXEL(9, 9, PRIMARY);
    EXPECT(glIsEnabled(GL_TEXTURE_2D));
    glPopAttrib();
    glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, &mode);
    EXPECT(mode == GL_REPLACE && !glIsEnabled(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_OPERATION, glEnable(GL_TEXTURE_GEN_S));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE));
}

TEST(the_bias_of_such_a_unit_applies_in_shaders) {
    glActiveTexture(GL_TEXTURE20);
    new_texture(GL_TEXTURE_1D);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 2, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, (uint32_t[]){PRIMARY, PRIMARY});
    glTexImage1D(GL_TEXTURE_1D, 1, GL_RGBA8, 1, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &TEXEL);
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    use_program(NULL, "uniform sampler1D image; void main() { gl_FragColor = texture1D(image, gl_FragCoord.x / 2.); }");
    glUniform1i(glGetUniformLocation(get_integer(GL_CURRENT_PROGRAM), "image"), 20);
    for (int bias = 0; bias < 2; bias++) {
        glTexEnvi(GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS, bias);
        draw_square(0);
        EXPECT_PIXEL(9, 9, bias ? TEXEL : PRIMARY);
    }
}
