/* Drawing with GLSL, and the time that a new shader takes to reach the screen. */
#include "bench.h"
#include <stdio.h>

enum { TORUS_STEPS = 48, INSTANCES = 20000 };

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

/* The corners of a cube are the bits of the vertex's number. */
static const char INSTANCE_VERTEX[] =
    "layout(location = 0) in vec4 place;\n"
    "uniform float spread;\n"
    "flat out vec3 color;\n"
    "out vec3 corner;\n"
    "void main() {\n"
    "    corner = vec3(gl_VertexID & 1, gl_VertexID >> 1 & 1, gl_VertexID >> 2) - 0.5;\n"
    "    mat2 turn = mat2(cos(place.w), sin(place.w), -sin(place.w), cos(place.w));\n"
    "    vec3 turned = vec3(turn * corner.xy, corner.z);\n"
    "    vec3 eye = vec3(turned.x, turn * turned.yz) * 0.05 + place.xyz * spread;\n"
    "    color = fract(float(gl_InstanceID) * vec3(0.125, 0.046875, 0.015625)) * 0.7 + 0.3;\n"
    "    gl_Position = vec4(eye.x * 1.4, eye.y * 2.5, eye.z, eye.z + 6.0);\n"
    "}\n";

static const char INSTANCE_FRAGMENT[] =
    "flat in vec3 color;\n"
    "in vec3 corner;\n"
    "out vec4 result;\n"
    "void main() { result = vec4(color * (1.3 - dot(corner, corner)), 1.0); }\n";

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

static void prepare_instances(const Case *self) {
    (void)self;
    static const GLubyte faces[] = {0, 2, 1, 1, 2, 3, 4, 5, 6, 6, 5, 7, 0, 1, 4, 4, 1, 5,
                                    2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 5, 3, 7};
    static GLshort places[INSTANCES * 4];
    for (int i = 0; i < INSTANCES * 4; i++) places[i] = (GLshort)random_bits();
    GLuint buffers[2], program = use_new_program(INSTANCE_VERTEX, "#version 330\n", INSTANCE_FRAGMENT);
    glUniform1f(glGetUniformLocation(program, "spread"), 2.5f);
    glGenBuffers(2, buffers);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, sizeof places, places, GL_STATIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof faces, faces, GL_STATIC_DRAW);
    glVertexAttribPointer(0, 4, GL_SHORT, GL_TRUE, 0, NULL);
    glVertexAttribDivisor(0, 1);
    glEnableVertexAttribArray(0);
    glEnable(GL_DEPTH_TEST);
}

static void draw_instances(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glDrawElementsInstanced(GL_TRIANGLES, 36, GL_UNSIGNED_BYTE, NULL, INSTANCES);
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
    {"pixel-lighting", DRAW(lighting), .kind = SCENE, .differing = 0.001},
    /* Near the edge of the set, rounding changes the number of steps. */
    {"fractal", DRAW(fractal), .kind = SCENE, .differing = 0.002},
    {"instances", DRAW(instances), .kind = SCENE, .differing = 0.005},
    {"new-shader", DRAW(new_shader), .kind = COMPILATION, .differing = 0.0001, .goal = 20},
    {0},
};
