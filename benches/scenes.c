/* Fixed-function drawing. Each run is one frame, and starts with a clear. */
#include "bench.h"
#include <math.h>
#include <stdlib.h>

enum { LAYERS = 4, LINES = 20000, SMALL_DRAWS = 10000, SPRITE_TEXTURES = 8, MESH_STEPS = 400, IMMEDIATE_STEPS = 150 };

/* Texture coordinates span `repeats` across it, turned by `angle`. */
static void draw_full_screen(float repeats, float angle, float height_in_widths) {
    static const float corners[4][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) {
        float x = corners[i][0] * repeats / 2, y = corners[i][1] * repeats / 2 * height_in_widths;
        glTexCoord2f(0.5f + x * cosf(angle) - y * sinf(angle), 0.5f + x * sinf(angle) + y * cosf(angle));
        glVertex2fv(corners[i]);
    }
    glEnd();
}

/* `format` is the minifying filter, or zero for no texture. */
static void prepare_layers(const Case *self) {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (!self->format) return;
    make_texture(1024, self->format);
    glEnable(GL_TEXTURE_2D);
}

static void draw_layers(const Case *self) {
    clear(0);
    for (int layer = 0; layer < LAYERS; layer++) {
        float step = (float)layer;
        glColor4f(1 - 0.2f * step, 0.6f + 0.1f * step, 0.9f, 0.5f);
        /* Mipmapped layers are minified, each to between two levels. */
        draw_full_screen(self->format == GL_LINEAR ? 1 + 0.25f * step : 2.5f + 0.9f * step, 0.1f * step, 1 / ASPECT);
    }
    glColor4f(1, 1, 1, 0.5f);
    glRectf(-0.1f, -0.1f, 0.1f, 0.1f);
}

static void prepare_feedback(const Case *self) {
    (void)self;
    make_texture(256, GL_LINEAR);
    glEnable(GL_TEXTURE_2D);
    draw_full_screen(2, 0, 1 / ASPECT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, WIDTH, HEIGHT, 0);
}

/* The last frame, zoomed and faded, under a new triangle. */
static void draw_feedback(const Case *self) {
    (void)self;
    clear(0);
    glEnable(GL_TEXTURE_2D);
    glColor3f(0.98f, 0.97f, 0.99f);
    draw_full_screen(0.97f, 0.01f, 1);
    glDisable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLES);
    for (int i = 0; i < 3; i++) {
        glColor3f(i == 0, i == 1, i == 2);
        glVertex2f(0.3f * cosf(TURN * (float)i / 3), 0.5f * sinf(TURN * (float)i / 3));
    }
    glEnd();
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
}

static void prepare_lines(const Case *self) {
    (void)self;
    static struct {
        uint32_t color;
        float x, y;
    } ends[LINES][2];
    for (int i = 0; i < LINES; i++) {
        float x = WIDTH * random_unit(), y = HEIGHT * random_unit();
        for (int end = 0; end < 2; end++) {
            ends[i][end].color = random_bits();
            ends[i][end].x = x + 200 * (random_unit() - 0.5f);
            ends[i][end].y = y + 200 * (random_unit() - 0.5f);
        }
    }
    use_pixel_coordinates();
    glInterleavedArrays(GL_C4UB_V2F, 0, ends);
}

static void draw_lines(const Case *self) {
    (void)self;
    clear(0);
    glDrawArrays(GL_LINES, 0, 2 * LINES);
}

typedef struct {
    float position[3], normal[3], color[3];
} TorusPoint;

static TorusPoint *torus;

/* A grid of `steps` + 1 points each way, lit and seen in perspective. */
void prepare_torus(int steps) {
    TorusPoint *point = torus = allocate(sizeof *torus * (size_t)(steps + 1) * (size_t)(steps + 1));
    for (int ring = 0; ring <= steps; ring++) {
        for (int side = 0; side <= steps; side++) {
            float u = TURN * (float)ring / (float)steps, v = TURN * (float)side / (float)steps;
            float radius = 1 + 0.45f * cosf(v);
            *point++ = (TorusPoint){
                {radius * cosf(u), radius * sinf(u), 0.45f * sinf(v)},
                {cosf(v) * cosf(u), cosf(v) * sinf(u), sinf(v)},
                {0.6f + 0.4f * sinf(3 * u), 0.6f + 0.4f * cosf(2 * v), 0.7f},
            };
        }
    }
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.4 * ASPECT, 0.4 * ASPECT, -0.4, 0.4, 1, 10);
    glMatrixMode(GL_MODELVIEW);
    glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1, 2, 3, 0});
    glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, (GLfloat[]){0.6f, 0.6f, 0.6f, 1});
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 30);
    glTranslatef(0, 0.15f, -3.3f);
    glRotatef(-50, 1, 0.2f, 0);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
}

void emit_torus(int steps) {
    const int corners[] = {0, steps + 1, 1, 1, steps + 1, steps + 2};
    glBegin(GL_TRIANGLES);
    for (int cell = 0; cell < steps * steps; cell++) {
        for (int i = 0; i < 6; i++) {
            const TorusPoint *point = &torus[cell + cell / steps + corners[i]];
            glColor3fv(point->color);
            glNormal3fv(point->normal);
            glVertex3fv(point->position);
        }
    }
    glEnd();
}

static GLuint mesh_list;

static void compile_mesh(int steps) {
    prepare_torus(steps);
    glNewList(mesh_list = glGenLists(1), GL_COMPILE);
    emit_torus(steps);
    glEndList();
}

static void prepare_mesh(const Case *self) {
    (void)self;
    compile_mesh(MESH_STEPS);
}

static void draw_mesh(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    glCallList(mesh_list);
}

/* These two have a tenth of the triangles, and of the pixels, of their full scenes. */
static void prepare_tenth_of_mesh(const Case *self) {
    (void)self;
    compile_mesh((int)lroundf(MESH_STEPS / sqrtf(10)));
}

static void prepare_tenth_of_layers(const Case *self) {
    prepare_layers(self);
    glScissor(0, 0, WIDTH / 2, HEIGHT / 5);
    glEnable(GL_SCISSOR_TEST);
}

static GLuint multisampled;

static void prepare_four_samples(const Case *self) {
    (void)self;
    compile_mesh(IMMEDIATE_STEPS);
    multisampled = bind_new_framebuffer(4);
}

static void draw_four_samples(const Case *self) {
    glBindFramebuffer(GL_FRAMEBUFFER, multisampled);
    draw_mesh(self);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, screen);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, screen);
}

static void prepare_immediate(const Case *self) {
    (void)self;
    prepare_torus(IMMEDIATE_STEPS);
}

static void draw_immediate(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    emit_torus(IMMEDIATE_STEPS);
}

static GLuint sprite_textures[SPRITE_TEXTURES];

static void prepare_small_draws(const Case *self) {
    (void)self;
    static const float quad[] = {0, 0, 0, 0, 0, 1, 0, 16, 0, 0, 1, 1, 16, 16, 0, 0, 1, 0, 16, 0};
    for (int i = 0; i < SPRITE_TEXTURES; i++) sprite_textures[i] = make_texture(32, GL_LINEAR);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof quad, quad, GL_STATIC_DRAW);
    glInterleavedArrays(GL_T2F_V3F, 0, NULL);
    glEnable(GL_TEXTURE_2D);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    use_pixel_coordinates();
}

/* Texture, blending, colour and matrix all change between draws. */
static void draw_small_draws(const Case *self) {
    (void)self;
    clear(0);
    for (int i = 0; i < SMALL_DRAWS; i++) {
        glBindTexture(GL_TEXTURE_2D, sprite_textures[i % SPRITE_TEXTURES]);
        (i % 2 ? glEnable : glDisable)(GL_BLEND);
        glColor4ub((GLubyte)(i * 7), (GLubyte)(i * 13), 255, 200);
        glLoadIdentity();
        glTranslatef((float)(i % 125 * 15 + 10), (float)(i / 125 * 13 + 10), 0);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }
}

enum { FIRST_FRAME_STEPS = 16 };

static void prepare_first_frame(const Case *self) {
    (void)self;
    prepare_torus(FIRST_FRAME_STEPS);
}

static void draw_first_frame(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    emit_torus(FIRST_FRAME_STEPS);
}

static void read_small_framebuffer(const Case *self, uint8_t *rgba) {
    (void)self;
    glPixelStorei(GL_PACK_ROW_LENGTH, WIDTH);
    glReadPixels(0, 0, SMALL_SIZE, SMALL_SIZE, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

const Case scene_cases[] = {
    {"layers-plain", DRAW(layers), .kind = SCENE},
    {"layers-bilinear", DRAW(layers), .kind = SCENE, .format = GL_LINEAR},
    {"layers-trilinear", DRAW(layers), .kind = SCENE, .format = GL_LINEAR_MIPMAP_LINEAR},
    {"feedback-loop", DRAW(feedback), .kind = SCENE, .differing = 0.001},
    /* OpenGL lets a line's pixels be one off. */
    {"lines", DRAW(lines), .kind = SCENE, .differing = 0.02},
    {"mesh-list", DRAW(mesh), .kind = SCENE, .differing = 0.001},
    {"immediate-mode", DRAW(immediate), .kind = SCENE, .differing = 0.001},
    {"small-draws", DRAW(small_draws), .kind = SCENE, .differing = 0.001},
    {"four-samples", DRAW(four_samples), .kind = SCENE, .differing = 0.002},
    {"mesh-tenth", FRAMEBUFFER_OBJECT, prepare_tenth_of_mesh, draw_mesh, read_framebuffer, .kind = REDUCED,
     .tolerance = 8, .differing = 0.001, .goal = 1},
    {"layers-tenth", FRAMEBUFFER_OBJECT, prepare_tenth_of_layers, draw_layers, read_framebuffer, .kind = REDUCED,
     .format = GL_LINEAR, .tolerance = 8, .goal = 1},
    {"start-up", SMALL_PBUFFER, prepare_first_frame, draw_first_frame, read_small_framebuffer, .kind = START_UP,
     .tolerance = 8, .differing = 0.0001, .goal = 5},
    {0},
};
