/* Gathers, the functions that ask about a texture, and the choice of a level. */
#include "shaders.h"

/* The colour of `expression`, in which `s` is the sampler of unit 0. */
static uint32_t evaluate(const char *sampler, const char *expression) {
    char source[512];
    snprintf(source, sizeof source,
             "#version 450 compatibility\n#extension GL_EXT_texture_shadow_lod : enable\n"
             "uniform %s s; uniform int one = 1;\nvoid main() { gl_FragColor = %s; }",
             sampler, expression);
    use_program(NULL, source);
    glRectf(-1, -1, 1, 1);
    return pixel_at(1, 1);
}

static void set(GLenum name, GLint value) { glTexParameteri(GL_TEXTURE_2D, name, value); }

/* 4x4 texels. Red is 10 * row + column, and green is 100 more. */
static void make_numbered(void) {
    uint8_t texels[16][2];
    for (int i = 0; i < 16; i++) texels[i][0] = (uint8_t)(i / 4 * 10 + i % 4), texels[i][1] = texels[i][0] + 100;
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RG8, 4, 4, 0, GL_RG, GL_UNSIGNED_BYTE, texels);
}

/* Levels of 4x4, 2x2 and 1x1 depths, which are 0.25, 0.5 and 0.75. */
static void make_depth_levels(void) {
    new_texture(GL_TEXTURE_2D);
    for (int level = 0; level < 3; level++) {
        float depths[16];
        for (int i = 0; i < 16; i++) depths[i] = 0.25f * (float)(level + 1);
        glTexImage2D(GL_TEXTURE_2D, level, GL_DEPTH_COMPONENT32F, 4 >> level, 4 >> level, 0, GL_DEPTH_COMPONENT,
                     GL_FLOAT, depths);
    }
    set(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

#define EXPECT_2D(expression, color) EXPECT_COLOR(evaluate("sampler2D", expression), color, 0)

TEST(gathers_take_a_component_of_four_texels_in_order) {
    make_numbered();
    EXPECT_2D("textureGather(s, vec2(0.5))", RGBA(21, 22, 12, 11));
    EXPECT_2D("textureGather(s, vec2(0.5), 1)", RGBA(121, 122, 112, 111));
    EXPECT_2D("textureGatherOffset(s, vec2(0.5), ivec2(one, -one))", RGBA(12, 13, 3, 2));
    EXPECT_2D("textureGatherOffsets(s, vec2(0.5), ivec2[](ivec2(0), ivec2(2), ivec2(-1, 0), ivec2(-32, 31)))",
              RGBA(11, 33, 10, 1));
    set(GL_TEXTURE_SWIZZLE_B, GL_GREEN);
    EXPECT_2D("textureGather(s, vec2(0.5), 2)", RGBA(121, 122, 112, 111));
    glBindTexture(GL_TEXTURE_2D, 0);
    EXPECT_2D("textureGather(s, vec2(0.5), 3)", 0xffffffff);
}

TEST(gathers_wrap_each_texel) {
    make_numbered();
    EXPECT_2D("textureGather(s, vec2(0))", RGBA(3, 0, 30, 33));
    set(GL_TEXTURE_WRAP_S, GL_MIRRORED_REPEAT);
    EXPECT_2D("textureGather(s, vec2(1.5, 0.5))", RGBA(22, 21, 11, 12));
    set(GL_TEXTURE_WRAP_S, GL_MIRROR_CLAMP_TO_EDGE);
    EXPECT_2D("textureGather(s, vec2(-0.5, 0.5))", RGBA(22, 21, 11, 12));
    EXPECT_2D("texture(s, vec2(-0.6, 0.1))", RGBA(2, 102, 0, 255));
    EXPECT_2D("texture(s, vec2(-1.6, 0.1))", RGBA(3, 103, 0, 255));
    set(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){1, 0, 0, 0});
    EXPECT_2D("textureGather(s, vec2(1, 0.5))", RGBA(23, 255, 255, 13));
}

TEST(offsets_reach_from_minus_32_to_31) {
    make_numbered();
    EXPECT_2D("textureOffset(s, vec2(0.4), ivec2(-32, 31))", RGBA(1, 101, 0, 255));
}

TEST(minifying_starts_as_soon_as_the_level_of_detail_is_positive) {
    make_numbered();
    glGenerateMipmap(GL_TEXTURE_2D);
    set(GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    set(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    EXPECT_2D("textureLod(s, vec2(0.125, 0.275), 0.0)", RGBA(6, 106, 0, 255));
    EXPECT_2D("textureLod(s, vec2(0.125, 0.275), 0.25)", RGBA(10, 110, 0, 255));
}

TEST(shadow_lookups_compare_in_each_level_before_blending) {
    make_depth_levels();
    set(GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    EXPECT_COLOR(evaluate("sampler2DShadow", "vec4(textureLod(s, vec3(0.4), 0.25))"), 0x40404040, 0);
    EXPECT_COLOR(evaluate("sampler2DShadow", "textureGather(s, vec2(0.5), 0.2)"), 0xffffffff, 0);
    EXPECT_COLOR(evaluate("sampler2DShadow", "textureGather(s, vec2(0.5), 0.3)"), 0, 0);
}

TEST(shadow_arrays_take_an_explicit_level) {
    new_texture(GL_TEXTURE_2D_ARRAY);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, 2, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, NULL);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 1, GL_DEPTH_COMPONENT32F, 1, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, (float[]){1});
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    const char *both = "vec4(textureLod(s, vec4(0.5), 0.0), textureLod(s, vec4(0.5), 1.0), 0, 0)";
    EXPECT_COLOR(evaluate("sampler2DArrayShadow", both), 0x00ff0000, 0);
}

TEST(levels_samples_and_the_level_of_detail_can_be_asked_for) {
    make_depth_levels();
    EXPECT_2D("vec4(textureQueryLevels(s)) / 255.0", 0x03030303);
    EXPECT_2D("textureQueryLod(s, gl_FragCoord.xy * 0.5).xyxy / 255.0", 0x01010101);
    EXPECT_2D("textureQueryLod(s, gl_FragCoord.xy * 8.0).xyxy / 255.0", 0x02050205);
    new_texture(GL_TEXTURE_3D);
    EXPECT_COLOR(evaluate("sampler3D", "vec4(textureQueryLevels(s))"), 0, 0);
    GLuint multisampled;
    glGenTextures(1, &multisampled);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, multisampled);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 1, 1, GL_TRUE);
    EXPECT_COLOR(evaluate("sampler2DMS", "vec4(textureSamples(s)) / 255.0"), 0x04040404, 0);
}

TEST(a_coordinate_that_is_not_a_number_gives_a_texel) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 1, 1, 0, GL_RED, GL_FLOAT, (float[]){1});
    set(GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    set(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    EXPECT_2D("texture(s, vec2(intBitsToFloat(-one)))", 0xff0000ff);
}
