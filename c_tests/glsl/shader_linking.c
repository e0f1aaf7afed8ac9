/* The link rules of GLSL, and what the linker gives a place: attributes, varyings and uniforms. */
#include "shaders.h"

#define VERTEX(declarations, body) declarations "\nvoid main() { gl_Position = gl_Vertex; " body " }"
#define FRAGMENT(declarations, color) declarations "\nvoid main() { gl_FragColor = vec4(" color "); }"

static void expect_link_error(GLuint program, const char *cause) {
    char log[256] = "";
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (program_parameter(program, GL_LINK_STATUS) || !strstr(log, cause)) FAIL("wanted '%s', got '%s'", cause, log);
}

static GLuint with_second(GLenum stage, GLuint program, const char *source) {
    glAttachShader(program, new_shader(stage, source));
    return program;
}

static uint32_t draw(void) {
    glRectf(-1, -1, 1, 1);
    return pixel_at(9, 9);
}

TEST(errors_within_a_stage) {
    static const char *const cases[][3] = {
        {"void f() {}", "void g() {}", "no function `main`"},
        {VERTEX("", ""), VERTEX("", ""), "defined twice"},
        {VERTEX("void f();", "f();"), "void f(int i) {}", "`f` is not defined"},
        {VERTEX("void f();", ""), "int f() { return 1; }", "differ"},
        {VERTEX("void f(); void g() { f(); }", ""), "void g(); void f() { g(); }", "recursive"},
        {VERTEX("float x;", ""), "int x;", "both as `float` and as `int`"},
        {VERTEX("float x;", ""), "uniform float x;", "qualifiers"},
        {VERTEX("float x = 1.0;", ""), "float x = 2.0;", "initial values"},
        {VERTEX("uniform float u; float x = u;", ""), "float x = 2.0;", "not constant"},
        {VERTEX("float x[];", "x[3] = 1.0;"), "float x[3];", "has 3 elements"},
        {"void main() {}", "void f() {}", "gl_Position"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_link_error(with_second(GL_VERTEX_SHADER, new_program(cases[i][0], NULL), cases[i][1]), cases[i][2]);
}

TEST(errors_between_stages) {
    static const char *const cases[][3] = {
        {VERTEX("", ""), FRAGMENT("varying float v;", "v"), "does not declare `v`"},
        {VERTEX("varying float v;", ""), FRAGMENT("varying float v;", "v"), "does not write `v`"},
        {VERTEX("varying vec2 v;", ""), FRAGMENT("varying float v;", "1"), "both as"},
        {VERTEX("uniform vec2 u;", ""), FRAGMENT("uniform vec3 u;", "1"), "both as"},
        {VERTEX("varying float v[129];", "v[0] = 1.0;"), FRAGMENT("varying float v[129];", "v[0]"), "varyings"},
        {VERTEX("", ""), FRAGMENT("uniform vec4 u[4097];", "u[4096]"), "uniforms"},
        {VERTEX("", ""), FRAGMENT("uniform sampler1D s[33];", "texture1D(s[32], 0.0)"), "samplers"},
        {VERTEX("attribute mat4 a, b, c, d;", "gl_Position *= a * b * c * d;"), NULL, "no location is free"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        expect_link_error(new_program(cases[i][0], cases[i][1]), cases[i][2]);
}

/* Function i calls function i - 1, once or twice. */
static GLuint call_chain(int length, const char *second_call) {
    char *source = malloc(64 * (size_t)length + 128), *end = source;
    end += sprintf(end, "float f0(float x) { return x; }\n");
    for (int i = 1; i < length; i++) {
        end += sprintf(end, "float f%d(float x) { return f%d(x)", i, i - 1);
        end += *second_call ? sprintf(end, "%s%d(x); }\n", second_call, i - 1) : sprintf(end, "; }\n");
    }
    sprintf(end, "void main() { gl_FragColor = vec4(f%d(gl_Color.r)); }", length - 1);
    GLuint program = new_program(NULL, source);
    free(source);
    return program;
}

TEST(inlining_is_limited) {
    expect_link_error(call_chain(80, " + f"), "operations");
    expect_link_error(call_chain(5000, ""), "deep");
    link_and_use(call_chain(2000, ""));
    EXPECT_COLOR(draw(), 0xffffffff, 0);
}

TEST(shaders_of_a_stage_share_globals_and_functions) {
    GLuint program = new_program(NULL, "float x[]; float y; void f(); void main() { x[1] = 0.2; f(); }");
    const char *second = "float x[3]; float y = 0.6; void f() { gl_FragColor = vec4(x[1], y, 0, 1); }";
    link_and_use(with_second(GL_FRAGMENT_SHADER, program, second));
    EXPECT_COLOR(draw(), 0x339900ff, 0);
}

TEST(varyings_are_packed_without_gaps) {
#define VARYINGS "varying float a; varying vec3 b[41]; varying mat2 c;"
    use_program(VERTEX(VARYINGS, "a = 0.2; b[40] = vec3(0, 0.4, 0); c = mat2(0, 0.6, 0, 0.8);"),
                FRAGMENT(VARYINGS, "a, b[40].y, c[0][1], c[1][1]"));
    EXPECT_COLOR(draw(), 0x336699cc, 0);
}

TEST(attributes_avoid_the_bound_ones_and_the_position) {
    GLuint program = new_program(VERTEX("attribute vec4 a, b, unused; attribute mat4 m;", "gl_Position += m * a + b;"),
                                 NULL);
    glBindAttribLocation(program, 3, "b");
    link_and_use(program);
    EXPECT_EQ(glGetAttribLocation(program, "a"), 1);
    EXPECT_EQ(glGetAttribLocation(program, "b"), 3);
    EXPECT_EQ(glGetAttribLocation(program, "m"), 4);
    EXPECT_EQ(glGetAttribLocation(program, "unused"), -1);
    glBindAttribLocation(program, 13, "m");
    expect_link_error(program, "too high");
}

TEST(only_reachable_uniforms_are_active) {
    use_program(NULL, FRAGMENT("#version 120\nstruct S { bool on; float f[2]; }; uniform float dead;"
                               "uniform S s[2] = S[](S(false, float[](0, 0)), S(true, float[](0.2, 0.4)));"
                               "float never() { return dead; }",
                               "s[1].on, s[1].f[0], s[1].f[1], 1"));
    EXPECT_EQ(uniform("dead"), -1);
    glUniform1f(uniform("s[1].f[1]"), 0.8f);
    EXPECT_COLOR(draw(), 0xff33ccff, 0);
}

TEST(an_array_ends_at_its_last_used_element) {
    GLuint program = use_program(NULL, FRAGMENT("uniform float u[9];", "u[2]"));
    GLint size = 0;
    glGetActiveUniform(program, 0, 0, NULL, &size, &(GLenum){0}, NULL);
    EXPECT_EQ(size, 3);
    glUniform1fv(uniform("u"), 9, (float[9]){0, 0, 0.2f, 1});
    EXPECT_COLOR(draw(), 0x33333333, 0);
}

TEST(built_in_uniforms_follow_the_state) {
    use_program(NULL, FRAGMENT("uniform int i;", "gl_TextureMatrixInverseTranspose[i][0].w, gl_DepthRange.diff,"
                                                 "gl_BackLightProduct[i + 2].diffuse.g, gl_Fog.scale"));
    glMatrixMode(GL_TEXTURE);
    glTranslatef(-0.2f, 0, 0);
    glDepthRange(0.1, 0.5);
    glLightfv(GL_LIGHT2, GL_DIFFUSE, (float[]){0, 2, 0, 0});
    glMaterialfv(GL_BACK, GL_DIFFUSE, (float[]){0, 0.3f, 0, 0});
    EXPECT_COLOR(draw(), 0x336699ff, 0);
    glFogf(GL_FOG_END, 5);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0, 0.1f, 0);
    EXPECT_COLOR(draw(), 0x33663333, 0);
}

TEST(clip_planes_use_the_clip_vertex_or_else_the_position) {
    glMatrixMode(GL_PROJECTION);
    glScalef(0.5f, 0.5f, 1);
    glClipPlane(GL_CLIP_PLANE0, (double[]){1, 0, 0, -0.5});
    glEnable(GL_CLIP_PLANE0);
    const char *sources[] = {"void main() { gl_Position = ftransform(); }",
                             "void main() { gl_Position = ftransform(); gl_ClipVertex = gl_Position.yxzw; }"};
    for (int i = 0; i < 2; i++) {
        clear_to(0);
        use_program(sources[i], FRAGMENT("", "1"));
        glRectf(-2, -2, 2, 2);
        EXPECT_PIXEL(48, 47, i ? 0 : 0xffffffff);
        EXPECT_PIXEL(47, 48, i ? 0xffffffff : 0);
    }
}
