/* What the stages of a program or of a pipeline must agree on, and how much each may use. */
#include "shaders.h"

#include <stdio.h>

/* `vertex` holds declarations, `fragment` declarations and `main`. With no `cause`, the link must succeed. */
static GLuint expect_link(const char *version, const char *vertex, const char *fragment, const char *cause) {
    char sources[2][512], log[256] = "";
    snprintf(sources[0], sizeof *sources, "#version %s\n%s void main() { gl_Position = gl_Vertex; }", version, vertex);
    snprintf(sources[1], sizeof *sources, "#version %s\n%s", version, fragment);
    GLuint program = new_program(sources[0], sources[1]);
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (cause ? !strstr(log, cause) : !program_parameter(program, GL_LINK_STATUS)) FAIL("%s: got '%s'", fragment, log);
    return program;
}

#define COLOR(value) " void main() { gl_FragColor = vec4(" value "); }"

TEST(an_input_without_an_output_is_zero_where_the_version_allows_it) {
    glUseProgram(expect_link("330 compatibility", "", "in float v;" COLOR("v, 1, 0, 1"), NULL));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
    expect_link("420 compatibility", "", "in float v;" COLOR("v"), "does not declare `v`");
    expect_link("120", "", "varying float v; void main() { float t = v; gl_FragColor = vec4(1); }", NULL);
    expect_link("120", "", "varying vec2 v; uniform sampler2D s;" COLOR("texture2D(s, v)"), "does not declare `v`");
    expect_link("120", "", "varying float v; void main() { if (v > 0.0) discard; }", "does not declare `v`");
}

TEST(declarations_must_agree_as_far_as_the_version_asks) {
    static const char *const cases[][3] = {
        {"flat out float v;", "in float v;" COLOR("v"), NULL},
        {"struct A { float f; }; out A v;", "struct B { float f; }; in B v;" COLOR("v.f"), NULL},
        {"layout(location = 1) out B { float a, b; };", "layout(location = 2) in float v;" COLOR("v"), NULL},
        {"layout(location = 1) out float v;", "layout(location = 2) in float v;" COLOR("v"), "does not declare"},
        {"out float v[2][3];", "in float v[3][2];" COLOR("v[0][0]"), "both as"},
        {"layout(location = 0) out dvec3 a; layout(location = 1) out float b;", COLOR("1"), "location"},
        {"layout(location = 0) out vec3 a; layout(location = 0, component = 3) out float b;", COLOR("1"), NULL},
        {"layout(location = 0) out vec3 a; layout(location = 0, component = 3) out int b;", COLOR("1"), "another kind"},
        {"layout(row_major) uniform B { mat2 m; };", "uniform B { mat2 m; };" COLOR("1"), "lay out"},
        {"layout(binding = 1) buffer B { int i; };", "layout(binding = 2) buffer B { int i; };" COLOR("1"), "bindings"},
        {"layout(location = 3) uniform int a[2];", "layout(location = 4) uniform int b;" COLOR("1"), "is taken"},
        {"uniform B { int i; };", "uniform int i;" COLOR("1"), "two uniforms"},
        {"", "buffer B { float a[], b[]; };" COLOR("a[1]"), NULL},
        {"", "uniform int i; buffer B { float a[], b[]; };" COLOR("a[i]"), "lack a length"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) expect_link("460 compatibility", cases[i][0], cases[i][1], cases[i][2]);
}

TEST(an_unused_output_takes_no_target_from_a_used_one) {
    const char *fragment = "out vec4 unused[8], color; void main() { color = vec4(0, 1, 0, 1); }";
    GLuint program = expect_link("330 compatibility", "", fragment, NULL);
    EXPECT_EQ(glGetFragDataLocation(program, "color"), 0);
    EXPECT_EQ(glGetFragDataLocation(program, "unused"), -1);
}

TEST(a_stage_has_32_samplers) {
    GLint last = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS) - 1;
    glUseProgram(expect_link("120", "", "uniform sampler2D s[32];" COLOR("texture2D(s[31], vec2(0))"), NULL));
    glActiveTexture(GL_TEXTURE0 + last);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){1, 2, 3, 4});
    glUniform1i(uniform("s[31]"), last);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x01020304);
    expect_link("120", "", "uniform sampler2D s[33];" COLOR("texture2D(s[32], vec2(0))"), "over 32 samplers");
}

static bool is_valid_with(const char *input) {
    const char *vertex = "#version 310 es\nout highp float v; void main() { v = 1.0; }";
    GLuint pipeline;
    GLint is_valid;
    glGenProgramPipelines(1, &pipeline);
    glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, glCreateShaderProgramv(GL_VERTEX_SHADER, 1, &vertex));
    const char *fragment[] = {"#version 310 es\n", input, "void main() {}"};
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, glCreateShaderProgramv(GL_FRAGMENT_SHADER, 3, fragment));
    glValidateProgramPipeline(pipeline);
    glGetProgramPipelineiv(pipeline, GL_VALIDATE_STATUS, &is_valid);
    return is_valid;
}

TEST(an_es_pipeline_must_match_exactly, .context = ON_EGL_ES3) {
    EXPECT(is_valid_with("in highp float v;"));
    EXPECT(!is_valid_with("in mediump float v;"));
    EXPECT(!is_valid_with("flat in highp float v;"));
    EXPECT(!is_valid_with(""));
}

TEST(a_desktop_pipeline_need_not) { EXPECT(is_valid_with("in mediump float w;")); }
