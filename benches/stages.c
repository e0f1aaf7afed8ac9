/* What OpenGL 4 adds: tessellation, compute, image stores and indirect draws. */
#include "bench.h"
#include <stdlib.h>

enum { PATCHES = 32, WORDS = WIDTH * HEIGHT * 2, GROUP = 256, GROUPS = WORDS / GROUP, DRAWS = 10000, MESHES = 8 };
enum { RING_STEPS = 4 * MESHES };

typedef struct {
    GLenum stage;
    const char *source;
} Stage;

/* The list ends with a stage that has no source. */
static void use_stages(const Stage *stages) {
    GLuint program = glCreateProgram();
    for (; stages->source; stages++) {
        GLuint shader = glCreateShader(stages->stage);
        glShaderSource(shader, 2, (const char *[]){"#version 430\n", stages->source}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    GLint is_linked = 0;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked) fail("a program does not link");
    glUseProgram(program);
}

static const char TERRAIN_VERTEX[] =
    "layout(location = 0) in vec2 position;\n"
    "out vec2 corner;\n"
    "void main() { corner = position; }\n";

/* Nearer edges get more segments. */
static const char TERRAIN_CONTROL[] =
    "layout(vertices = 4) out;\n"
    "in vec2 corner[];\n"
    "out vec2 place[];\n"
    "float level(int a, int b) { return mix(20.0, 4.0, 0.5 * (corner[a].y + corner[b].y)); }\n"
    "void main() {\n"
    "    place[gl_InvocationID] = corner[gl_InvocationID];\n"
    "    if (gl_InvocationID == 0) {\n"
    "        gl_TessLevelOuter = float[](level(0, 2), level(0, 1), level(1, 3), level(2, 3));\n"
    "        gl_TessLevelInner = float[](level(0, 3), level(0, 3));\n"
    "    }\n"
    "}\n";

static const char TERRAIN_EVALUATION[] =
    "layout(quads, fractional_even_spacing) in;\n"
    "uniform sampler2D heights;\n"
    "in vec2 place[];\n"
    "out vec3 normal;\n"
    "out float height;\n"
    "void main() {\n"
    "    vec2 at = mix(place[0], place[3], gl_TessCoord.xy);\n"
    "    height = texture(heights, at).r;\n"
    "    vec2 beside = vec2(texture(heights, at + vec2(0.02, 0)).r, texture(heights, at + vec2(0, 0.02)).r);\n"
    "    normal = vec3(height - beside, 0.2);\n"
    "    float away = 1.0 + at.y;\n"
    "    gl_Position = vec4(at.x * 3.6 - 1.8, at.y * 2.8 + height * 0.4 - 1.3, at.y - 0.5, away);\n"
    "}\n";

static const char TERRAIN_FRAGMENT[] =
    "in vec3 normal;\n"
    "in float height;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    float light = 0.2 + 0.8 * max(dot(normalize(normal), vec3(0.48, 0.36, 0.8)), 0.0);\n"
    "    color = vec4(mix(vec3(0.2, 0.5, 0.2), vec3(0.9, 0.8, 0.7), height) * light, 1);\n"
    "}\n";

static void prepare_terrain(const Case *self) {
    (void)self;
    static GLfloat corners[PATCHES * PATCHES * 4][2];
    for (int i = 0; i < PATCHES * PATCHES * 4; i++) {
        corners[i][0] = (float)(i / 4 % PATCHES + i % 2) / PATCHES;
        corners[i][1] = (float)(i / 4 / PATCHES + i / 2 % 2) / PATCHES;
    }
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof corners, corners);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    make_texture(512, GL_LINEAR);
    use_stages((Stage[]){{GL_VERTEX_SHADER, TERRAIN_VERTEX}, {GL_TESS_CONTROL_SHADER, TERRAIN_CONTROL},
                         {GL_TESS_EVALUATION_SHADER, TERRAIN_EVALUATION}, {GL_FRAGMENT_SHADER, TERRAIN_FRAGMENT}, {0}});
    glPatchParameteri(GL_PATCH_VERTICES, 4);
    glEnable(GL_DEPTH_TEST);
}

static void draw_terrain(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    /* A row at a time, since llvmpipe garbles a draw that makes too many vertices. */
    for (int row = 0; row < PATCHES; row++) glDrawArrays(GL_PATCHES, 4 * PATCHES * row, 4 * PATCHES);
}

static const char REDUCTION[] =
    "layout(local_size_x = 256) in;\n"
    "layout(std430, binding = 0) readonly buffer Numbers { uint numbers[]; };\n"
    "layout(std430, binding = 1) writeonly buffer Sums { uint sums[]; };\n"
    "shared uint partial[256];\n"
    "void main() {\n"
    "    uint here = gl_LocalInvocationID.x;\n"
    "    partial[here] = numbers[gl_GlobalInvocationID.x];\n"
    "    for (uint reach = 128u; reach > 0u; reach >>= 1) {\n"
    "        barrier();\n"
    "        if (here < reach) partial[here] += partial[here + reach];\n"
    "    }\n"
    "    if (here == 0u) sums[gl_WorkGroupID.x] = partial[0];\n"
    "}\n";

static void prepare_reduction(const Case *self) {
    (void)self;
    uint32_t *numbers = allocate(WORDS * 4);
    for (int i = 0; i < WORDS; i++) numbers[i] = random_bits();
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, bind_new_buffer(GL_SHADER_STORAGE_BUFFER, WORDS * 4, numbers));
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 1, bind_new_buffer(GL_SHADER_STORAGE_BUFFER, GROUPS * 4, NULL));
    free(numbers);
    use_stages((Stage[]){{GL_COMPUTE_SHADER, REDUCTION}, {0}});
}

static void reduce(const Case *self) {
    (void)self;
    glDispatchCompute(GROUPS, 1, 1);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
}

/* The sums, over and over. */
static void sums_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    for (int at = 0; at < FRAME_BYTES; at += GROUPS * 4)
        glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, GROUPS * 4, rgba + at);
}

static const char FILTER[] =
    "layout(local_size_x = 8, local_size_y = 8) in;\n"
    "layout(rgba8, binding = 0) readonly uniform image2D source;\n"
    "layout(rgba8, binding = 1) writeonly uniform image2D target;\n"
    "void main() {\n"
    "    ivec2 here = ivec2(gl_GlobalInvocationID), last = imageSize(source) - 1;\n"
    "    vec4 sum = vec4(0);\n"
    "    for (int y = -1; y <= 1; y++)\n"
    "        for (int x = -1; x <= 1; x++)\n"
    "            sum += imageLoad(source, clamp(here + ivec2(x, y), ivec2(0), last)) * (2 - abs(x)) * (2 - abs(y));\n"
    "    imageStore(target, here, sum / 16.0);\n"
    "}\n";

static void prepare_filter(const Case *self) {
    (void)self;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++) noise[y][x] = random_bits();
    for (GLuint unit = 0, texture; unit < 2; unit++) {
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, WIDTH, HEIGHT);
        if (unit == 0) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, noise);
        glBindImageTexture(unit, texture, 0, GL_FALSE, 0, unit ? GL_WRITE_ONLY : GL_READ_ONLY, GL_RGBA8);
    }
    use_stages((Stage[]){{GL_COMPUTE_SHADER, FILTER}, {0}});
}

static void filter(const Case *self) {
    (void)self;
    glDispatchCompute(WIDTH / 8, HEIGHT / 8, 1);
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
}

static void filtered_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

/* Even vertices lie on a ring's inner edge, and odd ones on its outer edge. */
static const char RING_VERTEX[] =
    "layout(location = 0) in vec4 place;\n"
    "out vec3 shade;\n"
    "void main() {\n"
    "    float angle = float(gl_VertexID >> 1) * 0.19634954 + place.w * 3.0, outer = float(gl_VertexID & 1);\n"
    "    shade = (place.wzx * 0.4 + 0.6) * (0.6 + 0.4 * outer);\n"
    "    gl_Position = vec4(place.xy + vec2(cos(angle) * 0.009, sin(angle) * 0.016) * (1.0 + outer), place.z, 1);\n"
    "}\n";

static const char RING_FRAGMENT[] =
    "in vec3 shade;\n"
    "out vec4 color;\n"
    "void main() { color = vec4(shade, 1); }\n";

/* Each command draws an arc of one of several lengths, placed by its base instance. */
static void prepare_multi_draw(const Case *self) {
    (void)self;
    static struct {
        GLuint count, instances, first_index, base_vertex, base_instance;
    } commands[DRAWS];
    static GLshort places[DRAWS * 4];
    GLushort indices[RING_STEPS * 6];
    for (int i = 0; i < RING_STEPS * 6; i++) indices[i] = (GLushort)(i / 6 * 2 + (int[]){0, 1, 2, 2, 1, 3}[i % 6]);
    for (int i = 0; i < DRAWS * 4; i++) places[i] = (GLshort)random_bits();
    for (GLuint i = 0; i < DRAWS; i++) {
        commands[i].first_index = i % MESHES * (RING_STEPS / MESHES) * 6;
        commands[i].count = RING_STEPS * 6 - commands[i].first_index;
        commands[i].instances = 1;
        commands[i].base_instance = i;
    }
    bind_new_buffer(GL_DRAW_INDIRECT_BUFFER, sizeof commands, commands);
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices);
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof places, places);
    glVertexAttribPointer(0, 4, GL_SHORT, GL_TRUE, 0, NULL);
    glVertexAttribDivisor(0, 1);
    glEnableVertexAttribArray(0);
    glEnable(GL_DEPTH_TEST);
    use_stages((Stage[]){{GL_VERTEX_SHADER, RING_VERTEX}, {GL_FRAGMENT_SHADER, RING_FRAGMENT}, {0}});
}

static void draw_multi_draw(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_SHORT, NULL, DRAWS, 0);
}

const Case stage_cases[] = {
    /* The specification leaves open where the shorter segments of fractional spacing lie. */
    {"terrain", DRAW(terrain), .kind = SCENE, .differing = 0.01},
    {"reduction", .prepare = prepare_reduction, .run = reduce, .picture = sums_picture, .kind = SCENE},
    {"image-filter", .prepare = prepare_filter, .run = filter, .picture = filtered_picture, .kind = SCENE,
     .tolerance = 1},
    {"indirect-draws", DRAW(multi_draw), .kind = SCENE, .differing = 0.005},
    {0},
};
