/* Drawing with GLSL, and the time that a new shader takes to reach the screen. */
#include "bench.h"
#include <stdio.h>

enum { TORUS_STEPS = 48 };

static const char LIT_VERTEX[] =
    "varying vec3 position, normal;\n"
    "void main() {\n"
    "    position = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
    "    normal = gl_NormalMatrix * gl_Normal;\n"
    "    gl_TexCoord[0] = gl_Vertex;\n"
    "    gl_FrontColor = gl_Color;\n"
    "    gl_Position = ftransform();\n"
    "}\n";

static const char LIT_FRAGMENT[] =
    "uniform sampler2D skin;\n"
    "uniform vec3 lights[3];\n"
    "uniform float shininess;\n"
    "varying vec3 position, normal;\n"
    "void main() {\n"
    "    vec3 n = normalize(normal), to_eye = normalize(-position);\n"
    "    vec3 albedo = gl_Color.rgb * texture2D(skin, gl_TexCoord[0].xy).rgb, color = albedo * AMBIENT;\n"
    "    for (int i = 0; i < 3; i++) {\n"
    "        vec3 to_light = lights[i] - position, l = normalize(to_light);\n"
    "        float highlight = pow(max(dot(n, normalize(l + to_eye)), 0.0), shininess);\n"
    "        color += (albedo * max(dot(n, l), 0.0) + 0.5 * highlight) / (1.0 + 0.03 * dot(to_light, to_light));\n"
    "    }\n"
    "    gl_FragColor = vec4(color, 1.0);\n"
    "}\n";

static const char FRACTAL_VERTEX[] =
    "varying vec2 c;\n"
    "void main() {\n"
    "    c = gl_Vertex.xy * vec2(2.0, 1.125) - vec2(0.6, 0.0);\n"
    "    gl_Position = gl_Vertex;\n"
    "}\n";

static const char FRACTAL_FRAGMENT[] =
    "uniform int limit;\n"
    "varying vec2 c;\n"
    "void main() {\n"
    "    vec2 z = c;\n"
    "    int steps = 0;\n"
    "    for (; steps < limit && dot(z, z) < 4.0; steps++) z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;\n"
    "    float t = float(steps) / float(limit);\n"
    "    gl_FragColor = vec4(t, sqrt(t), 4.0 * t * (1.0 - t), 1.0);\n"
    "}\n";

static GLuint use_new_program(const char *vertex, const char *preamble, const char *fragment) {
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){preamble, stage ? fragment : vertex}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    GLint is_linked = 0;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked) fail("a program does not link");
    glUseProgram(program);
    return program;
}

/* Each call makes a program that no cache has seen. */
static GLuint use_new_lighting(void) {
    static int count;
    char preamble[64];
    snprintf(preamble, sizeof preamble, "#define AMBIENT %.5f\n", 0.1 + 0.00001 * count++);
    GLuint program = use_new_program(LIT_VERTEX, preamble, LIT_FRAGMENT);
    glUniform3fv(glGetUniformLocation(program, "lights"), 3, (GLfloat[]){2, 2, 0, -3, 1, -2, 0, -2, -1});
    glUniform1f(glGetUniformLocation(program, "shininess"), 40);
    return program;
}

static GLuint torus_list;

static void prepare_lit_torus(const Case *self) {
    (void)self;
    make_texture(256, GL_LINEAR);
    prepare_torus(TORUS_STEPS);
    glNewList(torus_list = glGenLists(1), GL_COMPILE);
    emit_torus(TORUS_STEPS);
    glEndList();
}

static void prepare_lighting(const Case *self) {
    prepare_lit_torus(self);
    glScalef(1.5f, 1.5f, 1.5f);
    use_new_lighting();
}

static void draw_lighting(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glCallList(torus_list);
}

static void prepare_fractal(const Case *self) {
    (void)self;
    glUniform1i(glGetUniformLocation(use_new_program(FRACTAL_VERTEX, "", FRACTAL_FRAGMENT), "limit"), 32);
}

static void draw_fractal(const Case *self) {
    (void)self;
    clear(0);
    glRectf(-1, -1, 1, 1);
}

static void prepare_new_shader(const Case *self) {
    prepare_lit_torus(self);
    clear(0);
    glDisable(GL_DEPTH_TEST);
}

/* One small patch, so that the time is that of compiling. */
static void draw_new_shader(const Case *self) {
    (void)self;
    GLuint program = use_new_lighting();
    glRectf(0, 0, 0.2f, 0.2f);
    glDeleteProgram(program);
}

const Case shader_cases[] = {
    {"pixel-lighting", DRAW(lighting), .kind = SCENE, .differing = 0.001, .goal = 1},
    /* Near the edge of the set, rounding changes the number of steps. */
    {"fractal", DRAW(fractal), .kind = SCENE, .differing = 0.002, .goal = 1},
    {"new-shader", DRAW(new_shader), .kind = COMPILATION, .differing = 0.0001, .goal = 20},
    {0},
};
