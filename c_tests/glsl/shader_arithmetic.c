/* Exact values, undefined cases, doubles and the bit functions, on operands that the compiler cannot know. */
#include "shaders.h"

static void bind_target(void) {
    GLuint framebuffer, renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_R32F, SIZE, SIZE);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
}

/* Each condition must hold in every pixel. `f`, `d`, `i` and `u` hide a value; `x` is the pixel's column. */
static void expect_all(const char *declarations, const char *const *conditions) {
    for (; *conditions; conditions++) {
        char source[2048];
        snprintf(source, sizeof source,
                 "#version 460\nuniform int zero; out float holds;\n"
                 "int i(int a) { return a + zero; } uint u(uint a) { return a + zero; }\n"
                 "float f(float a) { return intBitsToFloat(i(floatBitsToInt(a))); }\n"
                 "double d(double a) { return packDouble2x32(unpackDouble2x32(a) + zero); }\n"
                 "%s\nvoid main() { int x = int(gl_FragCoord.x); holds = float(%s); }",
                 declarations, *conditions);
        use_program(NULL, source);
        glRectf(-1, -1, 1, 1);
        float row[SIZE];
        glReadPixels(0, 0, SIZE, 1, GL_RED, GL_FLOAT, row);
        for (int x = 0; x < SIZE; x++)
            if (row[x] != 1) FAIL("%s is false at %d", *conditions, x);
    }
}
#define EXPECT_ALL(declarations, ...) \
    (bind_target(), expect_all(declarations, (const char *const[]){__VA_ARGS__, NULL}))

TEST(products_are_not_fused_into_sums) {
    EXPECT_ALL("", "f(0.1) * (x + 0.3) - f(0.1) * (x + 0.3) == 0.0", "f(4097.0) * f(4097.0) - f(16785408.0) == 0.0",
               "fma(f(4097.0), f(4097.0), f(-16785408.0)) == 1.0",
               "cross(vec3(0.1, 0.7, 0.3) * x, vec3(0.1, 0.7, 0.3) * x) == vec3(0)");
}

TEST(texels_are_exact) {
    GLubyte texels[256][4];
    for (int i = 0; i < 256; i++) memset(texels[i], i, 4);
    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 256, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EXPECT_ALL("uniform sampler2D t;", "1.0 - texture(t, vec2(255.5 / 256, 0.5)).r == 0.0",
               "texelFetch(t, ivec2(x * 3, 0), 0).g == x * 3 / 255.0",
               "textureLod(t, vec2((x + 100.5) / 256, 0.5), 0.0).a == (x + 100) / 255.0");
    glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 256, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    EXPECT_ALL("uniform sampler2D t;", "texelFetch(t, ivec2(255, 0), 0) == vec4(1)");
}

TEST(undefined_cases_give_what_llvmpipe_does) {
    EXPECT_ALL("", "isnan(pow(f(-0.1), 1.0 / 2.2))", "pow(f(-2.0), 2.0) == 4.0 && isnan(pow(f(-2.0), 3.0))",
               "pow(f(0.0), f(0.0)) == 0.0 && pow(f(0.0), 0.0) == 1.0", "isnan(log(f(-1.0))) && log(f(0.0)) < -3e38",
               "isnan(acos(f(1.5))) && isnan(asin(f(-1.5)))", "!isinf(exp(f(88.5))) && isinf(exp(f(90.0)))",
               "(sqrt(f(-1.0)) > 1.0 ? 1.0 : sqrt(f(-1.0))) == 1.0",
               "smoothstep(0.0, f(0.0), x - 3.0) == float(x > 3)",
               "smoothstep(f(0.0), f(0.0) - f(0.0) * f(0.5), x - 3.0) == float(x < 3)",
               "i(5) / i(0) == 0 && i(5) % i(0) == -1 && i(-5) % 4 == 3");
}

TEST(doubles_have_all_their_bits) {
    EXPECT_ALL("uniform dvec3 v = dvec3(1, 2, 3); int e;", "(d(1.0lf) + x * 1e-15lf > 1.0lf) == (x > 0)",
               "unpackDouble2x32(d(1.0lf) / 3) == uvec2(0x55555555, 0x3fd55555)",
               "sqrt(d(2.0lf)) == 1.4142135623730951lf",
               "int(d(-2147483647.9lf)) == -2147483647 && uint(d(4294967295.5lf)) == 0xffffffffu",
               "double(u(0xffffffffu)) == 4294967295.0lf && double(-x) == -double(x)",
               "float(d(0.1lf)) == 0.1 && double(f(0.1)) != 0.1lf", "v.zyx[x % 3] == 3 - x % 3",
               "inverse(dmat2(d(2.0lf), 0, 0, 4)) * dvec2(x, 1) == dvec2(x * 0.5, 0.25)",
               "frexp(d(1e-310lf), e) >= 0.5 && e == -1029 && ldexp(d(1e300lf), -1030) < 1e-10lf",
               "mix(dvec2(1, 2), v.zz, bvec2(x > 2, false)) == dvec2(x > 2 ? 3 : 1, 2)");
}

TEST(bit_functions) {
    EXPECT_ALL("uint a, b; int s, t;",
               "bitfieldExtract(i(0xf0), 4, 4) == -1 && bitfieldExtract(u(0xf0u), 0, 32) == 0xf0u",
               "bitfieldInsert(i(-1), 2, 4, 4) == ~0xd0 && bitfieldReverse(u(6u)) == 0x60000000u",
               "bitCount(i(-2)) == 31 && findLSB(i(0)) == -1 && findLSB(1 << x % 32) == x % 32",
               "findMSB(u(0x1ffffffu)) == 24 && findMSB(i(-1)) == -1 && findMSB(u(~0u)) == 31",
               "uaddCarry(u(~0u), 2u, a) == 1u && a == 1u && usubBorrow(u(2u), 2u, b) == 0u && b == 0u",
               "(umulExtended(u(~0u), ~0u, a, b), a == ~1u && b == 1u)",
               "(imulExtended(i(-3), 0x40000000, s, t), s == -1 && t == 0x40000000)",
               "packUnorm4x8(vec4(f(1.0), 0, 0.2, 2)) == 0xff3300ffu && unpackSnorm4x8(u(0x807fu)).xy == vec2(1, -1)",
               "packHalf2x16(vec2(f(-65520.0), 65519)) == 0x7bfffc00u",
               "anyInvocation(x % 2 == 0) && !allInvocations(x % 2 == 0) && allInvocationsEqual(zero == 0)",
               "dFdyCoarse(gl_FragCoord.x * gl_FragCoord.y) == x / 2 * 2 + 0.5");
}

TEST(arrays_of_structures_with_samplers_take_any_index) {
    bind_target();
    use_program(NULL, "#version 330\nstruct L { float c; sampler2D s; }; uniform L l[3];"
                      "uniform int count; out float sum;"
                      "void main() { sum = 0;"
                      "for (int i = 0; i < count; i++) sum += l[i].c * texture(l[i].s, vec2(0)).r; }");
    for (int i = 0; i < 3; i++) {
        char name[16];
        glActiveTexture(GL_TEXTURE0 + i);
        new_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, 1, 1, 0, GL_RED, GL_FLOAT, (float[]){i + 1});
        snprintf(name, sizeof name, "l[%d].s", i);
        glUniform1i(uniform(name), i);
        snprintf(name, sizeof name, "l[%d].c", i);
        glUniform1f(uniform(name), powf(10, i));
    }
    glUniform1i(uniform("count"), 3);
    glRectf(-1, -1, 1, 1);
    float sum;
    glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, &sum);
    EXPECT(sum == 321);
}

/* One program has the position's product in another sum too. */
TEST(one_position_expression_gives_one_depth) {
    static const char *const extras[] = {"", "gl_FrontColor = gl_Vertex * scale + gl_Color;"};
    float depths[2][SIZE];
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    for (int i = 0; i < 2; i++) {
        char source[256];
        snprintf(source, sizeof source,
                 "#version 120\nuniform float scale = 1.1, shift = 0.3;"
                 "void main() {"
                 "%s gl_Position = gl_Vertex * scale + vec4(0, 0, gl_Vertex.x * 0.7 - shift * scale, 0); }",
                 extras[i]);
        use_program(source, NULL);
        glRectf(-1, -1, 1, 1);
        glReadPixels(0, 0, SIZE, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depths[i]);
    }
    EXPECT(depths[0][0] < depths[0][SIZE - 1] && !memcmp(depths[0], depths[1], sizeof *depths));
}
