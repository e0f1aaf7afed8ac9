/* Scenes that cover each pixel many times. */
#include "bench.h"
#include <math.h>
#include <stdlib.h>

enum { OPAQUE_LAYERS = 24, PLANTS = 1500, PARTICLES = 5000, POINTS = 1000000, CARD_TEXELS = 128 };

static const char LAYER_VERTEX[] =
    "uniform float depth;\n"
    "out vec2 uv;\n"
    "void main() {\n"
    "    uv = gl_Vertex.xy * vec2(0.8, 0.45) + depth;\n"
    "    gl_Position = vec4(gl_Vertex.xy, depth + 0.01 * gl_Vertex.x, 1);\n"
    "}\n";

static const char LAYER_FRAGMENT[] =
    "uniform sampler2D skin;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() { color = texture(skin, uv) * (0.5 + 0.5 * normalize(vec3(uv, 1)).z); }\n";

static void prepare_opaque(const Case *self) {
    (void)self;
    make_texture(512, GL_LINEAR);
    use_new_program(LAYER_VERTEX, COMPATIBLE_330, LAYER_FRAGMENT);
    glEnable(GL_DEPTH_TEST);
}

/* Nearer layers are a little smaller, so that each one shows. */
static void draw_opaque(int is_nearest_first) {
    GLint depth = uniform("depth");
    clear(GL_DEPTH_BUFFER_BIT);
    for (int i = 0; i < OPAQUE_LAYERS; i++) {
        float layer = (float)(is_nearest_first ? OPAQUE_LAYERS - 1 - i : i), reach = 1 - layer / 180;
        glUniform1f(depth, 0.9f - 0.05f * layer);
        glRectf(-reach, -reach, reach, reach);
    }
}

static void draw_back_to_front(const Case *self) {
    (void)self;
    draw_opaque(0);
}

static void draw_front_to_back(const Case *self) {
    (void)self;
    draw_opaque(1);
}

/* Its alpha falls off from the middle, with `lobes` bulges. */
static void make_blob_texture(int lobes) {
    uint8_t *texels = make_waves(CARD_TEXELS, CARD_TEXELS);
    for (int i = 0; i < CARD_TEXELS * CARD_TEXELS; i++) {
        float x = 2.0f * (float)(i % CARD_TEXELS) / CARD_TEXELS - 1;
        float y = 2.0f * (float)(i / CARD_TEXELS) / CARD_TEXELS - 1;
        float rim = 0.75f + 0.25f * cosf((float)lobes * atan2f(y, x));
        texels[4 * i + 3] = (uint8_t)(255 * fmaxf(1 - (x * x + y * y) / (rim * rim), 0));
    }
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, CARD_TEXELS, CARD_TEXELS, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glGenerateMipmap(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    free(texels);
}

/* Upright squares, scattered over the ground and up to `height` above it. */
static void make_cards(int count, float size, float height) {
    struct Corner {
        GLfloat uv[2];
        uint32_t color;
        GLfloat position[3];
    } *corners = allocate(sizeof *corners * 4 * (size_t)count), *corner = corners;
    for (int card = 0; card < count; card++) {
        float x = 16 * random_unit() - 6, y = 16 * random_unit() - 4, z = height * random_unit();
        float angle = random_unit() - 0.9f;
        uint32_t color = random_bits() | 0xff008000;
        for (int i = 0; i < 4; i++) {
            float s = i == 1 || i == 2, t = i >= 2, along = size * (s - 0.5f);
            *corner++ = (struct Corner){
                {s, t}, color, {x + along * cosf(angle), y + along * sinf(angle), z + size * t}};
        }
    }
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof *corners * 4 * (size_t)count, corners);
    glInterleavedArrays(GL_T2F_C4UB_V3F, 0, NULL);
    look_at_ground();
    free(corners);
}

static void prepare_foliage(const Case *self) {
    (void)self;
    make_blob_texture(7);
    make_cards(PLANTS, 0.6f, 0);
    glAlphaFunc(GL_GREATER, 0.3f);
    glEnable(GL_ALPHA_TEST);
    glEnable(GL_DEPTH_TEST);
    glFogf(GL_FOG_DENSITY, 0.04f);
    glEnable(GL_FOG);
}

static void draw_foliage(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_QUADS, 0, 4 * PLANTS);
}

static void prepare_particles(const Case *self) {
    (void)self;
    make_blob_texture(0);
    make_cards(PARTICLES, 0.3f, 2);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glEnable(GL_BLEND);
}

static void draw_particles(const Case *self) {
    (void)self;
    clear(0);
    glDrawArrays(GL_QUADS, 0, 4 * PARTICLES);
}

/* A cloud in no order, coloured by place. */
static void prepare_points(const Case *self) {
    (void)self;
    struct Point {
        GLubyte color[4];
        GLfloat position[3];
    } *points = allocate(sizeof *points * POINTS);
    for (int i = 0; i < POINTS; i++) {
        float x = random_unit(), y = random_unit(), z = random_unit();
        points[i] = (struct Point){{(GLubyte)(255 * x), (GLubyte)(255 * y), (GLubyte)(255 * z), 255},
                                   {8 * x - 4, 8 * y - 3, 2 * z - 0.5f}};
    }
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof *points * POINTS, points);
    glInterleavedArrays(GL_C4UB_V3F, 0, NULL);
    free(points);
    glPointSize(2);
    glEnable(GL_DEPTH_TEST);
    look_at_ground();
}

static void draw_points(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glDrawArrays(GL_POINTS, 0, POINTS);
}

#define OPAQUE(order) .prepare = prepare_opaque, .run = draw_##order, .picture = read_framebuffer, .tolerance = 8

const Case overdraw_cases[] = {
    {"back-to-front", OPAQUE(back_to_front), .kind = SCENE},
    {"front-to-back", OPAQUE(front_to_back), .kind = SCENE},
    /* A small difference in filtered alpha moves the edge of a leaf. */
    {"foliage", DRAW(foliage), .kind = SCENE, .differing = 0.02},
    {"particles", DRAW(particles), .kind = SCENE, .differing = 0.01},
    {"points", DRAW(points), .kind = SCENE, .differing = 0.01},
    {0},
};
