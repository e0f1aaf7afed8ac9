/* Control flow, calls and indexing in shaders, where neighbouring pixels go different ways. */
#include "framebuffers.h"
#include "shaders.h"

/* Runs `int f(int x)` for each column x, and compares its result, from 0 to 255, with that of the C function. */
static void expect_same(const char *source, int (*expected)(int)) {
    char text[2048];
    snprintf(text, sizeof text, "#version 120\n%s\n%s", source,
             "void main() { gl_FragColor = vec4(float(f(int(gl_FragCoord.x))) / 255.0); }");
    use_program(NULL, text);
    glRectf(-1, -1, 1, 1);
    for (int x = 0; x < SIZE; x++) EXPECT_EQ(pixel_at(x, 5) & 0xff, expected(x));
}

/* A function that is both C and GLSL. */
#define SAME_AS_C(name, ...)                                                                                           \
    static int name(int x) __VA_ARGS__ TEST(name) { expect_same("int f(int x) " #__VA_ARGS__, name); }

SAME_AS_C(break_continue_and_return, {
    int sum = 0;
    for (int i = 0; i < 20; i++) {
        if (i == x / 8) continue;
        int j = 0;
        while (true) {
            if (++j > i || j * 9 > x) break;
            if (sum > 100) return 200 + i;
            sum += 2;
        }
    }
    return sum;
})

SAME_AS_C(do_loops_run_once, {
    int count = 0;
    do {
        count += 3;
        if (x > 40) continue;
        count++;
    } while ((x -= 7) > 0);
    return count;
})

SAME_AS_C(only_the_needed_operands_run, {
    int a = 0, b = 0;
    bool either = x > 30 || a++ > 5, both = x < 40 && (b += 4) > 0;
    int chosen = either && both ? (a += 16) : (b += 32);
    return a + b + chosen;
})

SAME_AS_C(division_truncates, { return 100 + (x - 31) / 5 + 70 / (-1 - x); })

SAME_AS_C(small_and_large_arrays, {
    int small[5], large[300];
    for (int i = 0; i < 5; i++) small[i] = i;
    for (int i = 0; i < 300; i++) large[i] = i / 2;
    small[x / 13] += 20;
    if (x > 9) large[x * 4] = 1;
    return small[2] + large[x * 4] + large[x + 100];
})

SAME_AS_C(a_body_may_move_the_counter, {
    int count = 0;
    for (int i = 0; i < 8; i++) {
        if (x > 20 && i == 2) i += x / 16;
        count += i;
    }
    return count;
})

static int swapped(int x) { return x < 32 ? 7 + 2 * x : x + 14; }

TEST(parameters_are_copied_in_and_out) {
    expect_same("struct S { ivec2 v; };"
                "void swap(inout int a, out int b, int c) { b = a; a = c; c = 0; }"
                "int f(int x) { S s[2]; int i = x / 32; s[i].v = ivec2(x, 7); if (i > 0) s[i].v = s[i].v.yx;"
                "  swap(s[i].v.x, s[i].v[1], s[i].v.y); return s[i].v.x + 2 * s[i].v.y; }",
                swapped);
}

static int last_element(int x) { return x == 30 ? 1 : x == 31 ? 2 : 3; }

TEST(an_index_out_of_range_takes_the_last_element) {
    expect_same("uniform int u[3] = int[](1, 2, 3); int f(int x) { return u[x - 30]; }", last_element);
    expect_same("int f(int x) { int a[3] = int[](1, 2, 0); a[x * 99999 + 2] = 3; return a[x - 30]; }", last_element);
}

static int shifted(int x) { return 200 >> (x % 32); }

TEST(shift_counts_wrap) {
    use_program(NULL, "#version 130\nvoid main() { gl_FragColor = vec4(200 >> int(gl_FragCoord.x)) / 255.0; }");
    glRectf(-1, -1, 1, 1);
    for (int x = 0; x < SIZE; x++) EXPECT_EQ(pixel_at(x, 5) & 0xff, shifted(x));
}

static int ended(int x) { return x > 59; }

TEST(endless_loops_end) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 4, SIZE, 2);
    expect_same("int f(int x) { int y = 0; while (x > 59) { for (;;) y = 1; } return y; }", ended);
}

TEST(discarded_pixels_still_give_derivatives) {
    clear_to(0x11111111);
    use_program(NULL, "void main() { float x = gl_FragCoord.x; if (mod(x, 2.0) < 1.0) discard;"
                      "gl_FragColor = vec4(dFdx(x * 0.2)); }");
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(4, 4, 0x11111111);
    EXPECT_PIXEL(5, 4, 0x33333333);
}

TEST(each_draw_buffer_gets_its_output) {
    new_full_framebuffer(SIZE, SIZE, 0);
    attach_renderbuffer(GL_COLOR_ATTACHMENT1, GL_RGBA8, SIZE, SIZE, 0);
    glDrawBuffers(2, (GLenum[]){GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT0});
    clear_depth_stencil(1, 0);
    glEnable(GL_DEPTH_TEST);
    use_program(NULL, "void main() { gl_FragData[0] = vec4(0.2); gl_FragData[1] = vec4(0.4); gl_FragDepth = 0.125; }");
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(0, 0, 0x66666666);
    EXPECT_NEAR(depth_at(0, 0), 0.125, 1e-6);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    EXPECT_PIXEL(0, 0, 0x33333333);
}
