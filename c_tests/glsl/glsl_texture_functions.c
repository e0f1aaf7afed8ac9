/* The texture functions of GLSL 1.30 and later, and seamless cube maps. */
#include "shaders.h"

/* The colour of `expression`, in which `s` is the sampler of unit 0. */
static uint32_t evaluate(const char *sampler, const char *expression) {
    char source[512];
    snprintf(source, sizeof source, "#version 150 compatibility\nuniform %s s;\nvoid main() { gl_FragColor = %s; }",
             sampler, expression);
    use_program(NULL, source);
    glRectf(-1, -1, 1, 1);
    return pixel_at(1, 1);
}

/* Two levels of 4x2 and 2x1 texels, in three layers. Red is the texel's number, and green its level. */
static void make_array(void) {
    new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_RG8, 4, 2, 3);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
    for (int level = 0; level < 2; level++) {
        uint8_t texels[24][2];
        for (int i = 0; i < 24; i++) texels[i][0] = (uint8_t)(i + 1), texels[i][1] = (uint8_t)level;
        int width = 4 >> level, height = 2 >> level;
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, width, height, 3, GL_RG, GL_UNSIGNED_BYTE, texels);
    }
}

TEST(texels_are_fetched_by_integer_coordinates_and_are_zero_outside) {
    make_array();
    EXPECT_COLOR(evaluate("sampler2DArray", "texelFetch(s, ivec3(3, 1, 2), 0)"), RGBA(24, 0, 0, 255), 0);
    EXPECT_COLOR(evaluate("sampler2DArray", "texelFetch(s, ivec3(1, 0, 1), 1)"), RGBA(4, 1, 0, 255), 0);
    EXPECT_COLOR(evaluate("sampler2DArray", "texelFetchOffset(s, ivec3(3, 0, 0), 0, ivec2(-2, 1))"), 0x060000ff, 0);
    const char *outside[] = {"texelFetch(s, ivec3(4, 0, 0), 0)", "texelFetch(s, ivec3(0, -1, 0), 0)",
                             "texelFetch(s, ivec3(0, 0, 3), 0)", "texelFetch(s, ivec3(0), 2)",
                             "texelFetch(s, ivec3(0), -2147483647)"};
    for (int i = 0; i < 5; i++) EXPECT_COLOR(evaluate("sampler2DArray", outside[i]), RGBA(0, 0, 0, 255), 0);
}

TEST(sizes_levels_gradients_and_offsets) {
    make_array();
    EXPECT_COLOR(evaluate("sampler2DArray", "vec4(textureSize(s, 1), 0) / 255.0"), RGBA(2, 1, 3, 0), 0);
    EXPECT_COLOR(evaluate("sampler2DArray", "textureLod(s, vec3(0.9, 0.1, 2), 1.0)"), RGBA(6, 1, 0, 255), 0);
    EXPECT_COLOR(evaluate("sampler2DArray", "textureGrad(s, vec3(0.1), vec2(0.5, 0), vec2(0))"), 0x010100ff, 0);
    EXPECT_COLOR(evaluate("sampler2DArray", "textureOffset(s, vec3(0.1), ivec2(-1, 1))"), RGBA(8, 0, 0, 255), 0);
}

/* Each texel is its own direction from the centre, so filtering near an edge must give nearly the direction asked. */
TEST(seamless_filtering_reaches_the_right_texel_of_each_neighbour) {
    enum { SIDE = 8 };
    static const float axes[6][3][3] = {
        {{1, 0, 0}, {0, 0, -1}, {0, -1, 0}}, {{-1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
        {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}},   {{0, -1, 0}, {1, 0, 0}, {0, 0, -1}},
        {{0, 0, 1}, {1, 0, 0}, {0, -1, 0}},  {{0, 0, -1}, {-1, 0, 0}, {0, -1, 0}},
    };
    new_texture(GL_TEXTURE_CUBE_MAP);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    for (int face = 0; face < 6; face++) {
        float texels[SIDE * SIDE][3];
        for (int i = 0; i < SIDE * SIDE * 3; i++) {
            float s = (2.0f * (i / 3 % SIDE) + 1) / SIDE - 1, t = (2.0f * (i / 3 / SIDE) + 1) / SIDE - 1;
            texels[i / 3][i % 3] = axes[face][0][i % 3] + s * axes[face][1][i % 3] + t * axes[face][2][i % 3];
        }
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGB32F, SIDE, SIDE, 0, GL_RGB, GL_FLOAT, texels);
    }
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    use_program(NULL, "#version 130\nuniform samplerCube s; uniform vec3 direction;\n"
                      "void main() { gl_FragColor = texture(s, direction) * 0.5 + 0.5; }");
    for (int i = 0; i < 6 * 4; i++) {
        const float(*face)[3] = axes[i / 4], *across = face[1 + i % 2], *along = face[2 - i % 2];
        float side = i % 4 < 2 ? 1 : -1, direction[3];
        uint32_t expected = 0;
        for (int c = 0; c < 3; c++) {
            direction[c] = face[0][c] + 0.9999f * side * across[c] + 0.3f * along[c];
            float mean = (face[0][c] + side * across[c]) * (1 - 0.5f / SIDE) + 0.3f * along[c];
            expected |= (uint32_t)lroundf(127.5f * (mean + 1)) << (24 - 8 * c);
        }
        glUniform3fv(uniform("direction"), 1, direction);
        glRectf(-1, -1, 1, 1);
        EXPECT_PIXEL_NEAR(1, 1, expected | 255, 1);
    }
}
