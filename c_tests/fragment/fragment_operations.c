/* Culling, and the tests and blending that follow shading. */
#include "drawing.h"

static const GLenum COMPARISONS[] = {GL_NEVER,   GL_LESS,     GL_EQUAL,  GL_LEQUAL,
                                     GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS};

/* The low bits of a comparison's enum stand for less, equal and greater. */
static uint32_t white_if_passes(GLenum comparison, int sign) { return comparison >> (sign + 1) & 1 ? 0xffffffff : 0; }

TEST(culling_follows_the_winding) {
    const GLenum faces[] = {GL_FRONT, GL_BACK, GL_FRONT_AND_BACK};
    glEnable(GL_CULL_FACE);
    for (int clockwise = 0; clockwise < 2; clockwise++) {
        for (int face = 0; face < 3; face++) {
            glFrontFace(clockwise ? GL_CW : GL_CCW);
            glCullFace(faces[face]);
            clear_to(0);
            draw_square(0);
            EXPECT_PIXEL(9, 9, face == !clockwise ? 0xffffffff : 0);
        }
    }
}

TEST(the_scissor_box_limits_drawing) {
    glScissor(3, 5, 7, 9);
    glEnable(GL_SCISSOR_TEST);
    draw_square(0);
    EXPECT_RECT(3, 5, 7, 9, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), 63);
}

TEST(depth_comparisons) {
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < COUNT_OF(COMPARISONS); i++) {
        for (int sign = -1; sign <= 1; sign++) {
            glDepthFunc(GL_ALWAYS);
            paint(0);
            glDepthFunc(COMPARISONS[i]);
            set_color(0xffffffff);
            draw_square(sign * .5f);
            uint32_t expected = white_if_passes(COMPARISONS[i], sign);
            EXPECT_PIXEL(9, 9, expected);
            EXPECT_NEAR(depth_at(9, 9), expected ? .5 + sign * .25 : .5, 1e-6);
        }
    }
}

TEST(depth_is_written_only_under_the_test_and_the_mask) {
    glClear(GL_DEPTH_BUFFER_BIT);
    draw_square(0);
    glEnable(GL_DEPTH_TEST);
    glDepthMask(GL_FALSE);
    draw_square(0);
    EXPECT_NEAR(depth_at(9, 9), 1, 0);
    glDepthMask(GL_TRUE);
    glDepthRange(.5, -3);
    draw_square(.5);
    EXPECT_NEAR(depth_at(9, 9), .125, 1e-6);
}

static const float SOURCE[] = {.8, .4, .2, .6}, DESTINATION[] = {.2, .6, 1, .8}, CONSTANT[] = {.1, .3, .5, .7};

static float factor(GLenum name, int channel) {
    switch (name) {
    case GL_ZERO: return 0;
    case GL_ONE: return 1;
    case GL_SRC_COLOR: return SOURCE[channel];
    case GL_SRC_ALPHA: return SOURCE[3];
    case GL_DST_COLOR: return DESTINATION[channel];
    case GL_DST_ALPHA: return DESTINATION[3];
    case GL_CONSTANT_COLOR: return CONSTANT[channel];
    case GL_CONSTANT_ALPHA: return CONSTANT[3];
    case GL_SRC_ALPHA_SATURATE: return channel == 3 ? 1 : fminf(SOURCE[3], 1 - DESTINATION[3]);
    default: return 1 - factor(name - 1, channel); /* Each GL_ONE_MINUS_* follows its factor. */
    }
}

static int blended(GLenum equation, GLenum source, GLenum destination, int channel) {
    float s = SOURCE[channel] * factor(source, channel), d = DESTINATION[channel] * factor(destination, channel);
    float result = equation == GL_MIN             ? fminf(SOURCE[channel], DESTINATION[channel])
                   : equation == GL_MAX           ? fmaxf(SOURCE[channel], DESTINATION[channel])
                   : equation == GL_FUNC_ADD      ? s + d
                   : equation == GL_FUNC_SUBTRACT ? s - d
                                                  : d - s;
    return lrintf(255 * fminf(fmaxf(result, 0), 1));
}

TEST(blend_factors_and_equations) {
    const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    const GLenum factors[] = {GL_ZERO, GL_ONE, GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_SRC_ALPHA,
                              GL_ONE_MINUS_SRC_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_DST_ALPHA,
                              GL_ONE_MINUS_DST_ALPHA, GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_COLOR,
                              GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA, GL_SRC_ALPHA_SATURATE};
    glEnable(GL_BLEND);
    glBlendColor(CONSTANT[0], CONSTANT[1], CONSTANT[2], CONSTANT[3]);
    glClearColor(DESTINATION[0], DESTINATION[1], DESTINATION[2], DESTINATION[3]);
    glColor4fv(SOURCE);
    for (int i = 0; i < 45; i++) {
        GLenum color[] = {equations[i / 15], factors[i % 15], factors[i * 5 % 14]};
        GLenum alpha[] = {equations[i % 5], factors[i * 7 % 15], factors[i % 14]};
        glBlendEquationSeparate(color[0], alpha[0]);
        glBlendFuncSeparate(color[1], color[2], alpha[1], alpha[2]);
        glClear(GL_COLOR_BUFFER_BIT);
        draw_square(0);
        uint32_t expected = 0;
        for (int channel = 0; channel < 4; channel++) {
            const GLenum *with = channel < 3 ? color : alpha;
            expected = expected << 8 | blended(with[0], with[1], with[2], channel);
        }
        EXPECT_PIXEL_NEAR(9, 9, expected, 1);
    }
}

TEST(the_colour_mask_protects_channels) {
    clear_to(0x11223344);
    glColorMask(GL_TRUE, GL_FALSE, GL_FALSE, GL_TRUE);
    paint(0xaabbccdd);
    EXPECT_PIXEL(9, 9, 0xaa2233dd);
}

TEST(alpha_comparisons) {
    glEnable(GL_ALPHA_TEST);
    for (int i = 0; i < COUNT_OF(COMPARISONS); i++) {
        for (int sign = 0; sign <= 1; sign++) {
            clear_to(0);
            glAlphaFunc(COMPARISONS[i], sign ? .5 : 7);
            draw_square(0);
            EXPECT_PIXEL(9, 9, white_if_passes(COMPARISONS[i], sign));
        }
    }
}

TEST(stencil_comparisons_use_the_mask) {
    glClearStencil(0xf5);
    glEnable(GL_STENCIL_TEST);
    for (int i = 0; i < COUNT_OF(COMPARISONS); i++) {
        for (int sign = -1; sign <= 1; sign++) {
            glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
            glStencilFunc(COMPARISONS[i], 0x35 + sign, 0x0f);
            draw_square(0);
            EXPECT_PIXEL(9, 9, white_if_passes(COMPARISONS[i], sign));
        }
    }
}

TEST(stencil_operations) {
    const struct {
        GLenum op;
        int before, after;
    } cases[] = {{GL_KEEP, 7, 7}, {GL_ZERO, 7, 0}, {GL_REPLACE, 7, 255},   {GL_INCR, 7, 8},       {GL_INCR, 255, 255},
                 {GL_DECR, 7, 6}, {GL_DECR, 0, 0}, {GL_INCR_WRAP, 255, 0}, {GL_DECR_WRAP, 0, 255}, {GL_INVERT, 7, 248}};
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_DEPTH_TEST);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        int outcome = i % 3;
        GLenum ops[] = {GL_INVERT, GL_INVERT, GL_INVERT};
        ops[outcome] = cases[i].op;
        glStencilFunc(outcome == 0 ? GL_NEVER : GL_ALWAYS, 1000, ~0u);
        glDepthFunc(outcome == 1 ? GL_NEVER : GL_ALWAYS);
        glStencilOp(ops[0], ops[1], ops[2]);
        glClearStencil(cases[i].before);
        glClear(GL_STENCIL_BUFFER_BIT);
        draw_square(0);
        EXPECT_EQ(stencil_at(9, 9), cases[i].after);
    }
}

TEST(logic_operations_replace_blending) {
    glEnable(GL_BLEND);
    glEnable(GL_COLOR_LOGIC_OP);
    for (uint32_t table = 0; table < 16; table++) {
        /* From the lowest bit of each digit: both set, the source alone, the destination alone, neither. */
        clear_to(0x55555555);
        glLogicOp(GL_CLEAR + table);
        paint(0x33333333);
        EXPECT_PIXEL(9, 9, table * 0x11111111);
    }
}

TEST(bad_arguments_change_nothing) {
    EXPECT_ERROR(GL_INVALID_ENUM, glBlendFuncSeparate(GL_DST_COLOR, GL_ONE, GL_ONE, GL_LESS));
    EXPECT_EQ(get_integer(GL_BLEND_SRC_RGB), GL_ONE);
    EXPECT_ERROR(GL_INVALID_ENUM, glBlendEquation(GL_ONE));
    EXPECT_ERROR(GL_INVALID_ENUM, glDepthFunc(GL_ONE));
    EXPECT_ERROR(GL_INVALID_ENUM, glStencilOp(GL_ZERO, GL_ZERO, GL_ONE));
    EXPECT_EQ(get_integer(GL_STENCIL_FAIL), GL_KEEP);
    EXPECT_ERROR(GL_INVALID_ENUM, glLogicOp(GL_SET + 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glCullFace(GL_LEFT));
    EXPECT_ERROR(GL_INVALID_VALUE, glScissor(0, 0, 1, -1));
    EXPECT_STATE(GL_SCISSOR_BOX, 0, 0, SIZE, SIZE);
}
