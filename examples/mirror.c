/* A knot on a polished floor, before a screen that shows the picture itself. Both effects are framebuffer-to-texture
 * copies: the floor samples the scene drawn upside down, and the screen samples the frame before.
 *
 *     mirror [picture.png]
 */
#include "png.h"
#include <GL/osmesa.h>
#include <math.h>
#include <stdlib.h>

enum { WIDTH = 2048, HEIGHT = 1024, FRAMES = 6, RINGS = 480, SIDES = 40, FLOOR_TILES = 40 };
enum { TILES, REFLECTION, LAST_FRAME, TEXTURE_COUNT };

static const float TAU = 6.2831853f;
static GLuint textures[TEXTURE_COUNT];

typedef struct {
    float x, y, z;
} vec3;

static struct {
    vec3 position, color;
} knot[RINGS * SIDES];
static GLuint knot_quads[RINGS * SIDES * 4];

static vec3 add(vec3 a, vec3 b) { return (vec3){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vec3 scale(vec3 a, float k) { return (vec3){a.x * k, a.y * k, a.z * k}; }
static float dot(vec3 a, vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static vec3 unit(vec3 a) { return scale(a, 1 / sqrtf(dot(a, a))); }
static vec3 cross(vec3 a, vec3 b) {
    return (vec3){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static vec3 trefoil(float t) {
    float radius = 0.82f + 0.36f * cosf(3 * t);
    return (vec3){radius * sinf(2 * t), radius * cosf(2 * t), 0.42f * sinf(3 * t)};
}

/* Copper that shades into rose, with a highlight and a cold rim. */
static vec3 shade(vec3 normal, float t) {
    vec3 light = unit((vec3){0.4f, 0.8f, 0.6f}), eye = unit((vec3){0.1f, 0.15f, 1});
    vec3 base = {1, 0.42f + 0.22f * cosf(t), 0.22f - 0.16f * cosf(t)};
    float diffuse = 0.16f + 0.86f * fmaxf(dot(normal, light), 0);
    float highlight = 0.8f * powf(fmaxf(dot(normal, unit(add(light, eye))), 0), 60);
    float rim = powf(1 - fabsf(dot(normal, eye)), 3);
    return add(scale(base, diffuse), add(scale((vec3){1, 1, 1}, highlight), scale((vec3){0.1f, 0.35f, 0.6f}, rim)));
}

static void build_knot(void) {
    for (int ring = 0; ring < RINGS; ring++) {
        float t = TAU * ring / RINGS;
        vec3 centre = trefoil(t), along = unit(add(trefoil(t + 0.01f), scale(centre, -1)));
        vec3 u = unit(cross(along, (vec3){0, 0, 1})), v = cross(along, u);
        for (int side = 0; side < SIDES; side++) {
            vec3 normal = add(scale(u, cosf(TAU * side / SIDES)), scale(v, sinf(TAU * side / SIDES)));
            int index = ring * SIDES + side;
            knot[index].position = add(centre, scale(normal, 0.23f));
            knot[index].color = shade(normal, t);
            for (int corner = 0; corner < 4; corner++) {
                int corner_ring = (ring + corner / 2) % RINGS, corner_side = (side + (corner + 1) / 2 % 2) % SIDES;
                knot_quads[4 * index + corner] = corner_ring * SIDES + corner_side;
            }
        }
    }
    glVertexPointer(3, GL_FLOAT, sizeof *knot, &knot->position);
    glColorPointer(3, GL_FLOAT, sizeof *knot, &knot->color);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
}

static void build_textures(void) {
    static GLubyte tile[64][64];
    for (int y = 0; y < 64; y++)
        for (int x = 0; x < 64; x++) tile[y][x] = x == 0 || y == 0 ? 255 : 90;
    glGenTextures(TEXTURE_COUNT, textures);
    for (int i = 0; i < TEXTURE_COUNT; i++) {
        glBindTexture(GL_TEXTURE_2D, textures[i]);
        glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        if (i == TILES)
            glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8, 64, 64, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, tile);
        else
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, WIDTH, HEIGHT, 0);
    }
}

static void copy_frame_into(int texture) {
    glBindTexture(GL_TEXTURE_2D, textures[texture]);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
}

static void apply_camera(void) {
    glFrustum(-0.6, 0.6, -0.3, 0.3, 1, 60);
    glTranslatef(0, 0, -8);
    glRotatef(7, 1, 0, 0);
    glTranslatef(0, -1.15f, 0);
}

static void draw_panel(float half_width, float half_height, float z) {
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float s = (corner + 1) / 2 % 2, t = corner / 2;
        glTexCoord2f(s, t);
        glVertex3f((2 * s - 1) * half_width, (2 * t - 1) * half_height, z);
    }
    glEnd();
}

static void draw_objects(void) {
    glPushMatrix();
    glTranslatef(-2.5f, 1.33f, 0.6f);
    glRotatef(24, 0, 1, 0);
    glDrawElements(GL_QUADS, RINGS * SIDES * 4, GL_UNSIGNED_INT, knot_quads);
    glPopMatrix();

    glPushMatrix();
    glTranslatef(1.7f, 1.62f, -0.6f);
    glRotatef(-17, 0, 1, 0);
    glColor3f(0.45f, 0.85f, 1);
    draw_panel(2.83f, 1.43f, -0.01f);
    glColor3f(1, 1, 1);
    glBindTexture(GL_TEXTURE_2D, textures[LAST_FRAME]);
    glEnable(GL_TEXTURE_2D);
    draw_panel(2.8f, 1.4f, 0);
    glDisable(GL_TEXTURE_2D);
    glPopMatrix();
}

/* The floor fades out with distance. Its texture coordinates are its positions, for the texture matrix to map. */
static void draw_floor_layer(int texture, vec3 color) {
    glBindTexture(GL_TEXTURE_2D, textures[texture]);
    for (int row = -FLOOR_TILES; row < FLOOR_TILES; row++) {
        glBegin(GL_QUAD_STRIP);
        for (int i = 0; i < 4 * FLOOR_TILES + 2; i++) {
            float x = (i / 2 - FLOOR_TILES) * 0.3f, z = (row + i % 2) * 0.3f;
            glColor4f(color.x, color.y, color.z, expf(-(x * x + z * z) / 30));
            glTexCoord3f(x, 0, z);
            glVertex3f(x, 0, z);
        }
        glEnd();
    }
}

static void draw_floor(void) {
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glDepthMask(GL_FALSE);
    glMatrixMode(GL_TEXTURE);
    glScalef(1.5f, 1.5f, 1.5f);
    glRotatef(90, 1, 0, 0);
    draw_floor_layer(TILES, (vec3){0.14f, 0.3f, 0.5f});
    /* Each point of the floor takes the texel that the camera saw there. */
    glLoadIdentity();
    glScalef(0.5f, 0.5f, 0.5f);
    glTranslatef(1, 1, 1);
    apply_camera();
    draw_floor_layer(REFLECTION, (vec3){0.55f, 0.52f, 0.55f});
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
    glDisable(GL_TEXTURE_2D);
}

static void draw_frame(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPushMatrix();
    glScalef(1, -1, 1);
    draw_objects();
    glPopMatrix();
    copy_frame_into(REFLECTION);

    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_objects();
    draw_floor();
    copy_frame_into(LAST_FRAME);
}

int main(int argc, char **argv) {
    static GLubyte frame[HEIGHT][WIDTH][4], picture[HEIGHT / 2][WIDTH / 2][3];
    const char *path = argc > 1 ? argv[1] : "mirror.png";
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 0, 0, NULL);
    if (!context || !OSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, WIDTH, HEIGHT)) {
        fputs("mirror: no OpenGL context\n", stderr);
        return EXIT_FAILURE;
    }
    glClearColor(0.04f, 0.055f, 0.11f, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glMatrixMode(GL_PROJECTION);
    apply_camera();
    glMatrixMode(GL_MODELVIEW);
    build_knot();
    build_textures();
    for (int i = 0; i < FRAMES; i++) draw_frame();

    /* The second mipmap level is the last frame with four samples a pixel. */
    glGetTexImage(GL_TEXTURE_2D, 1, GL_RGB, GL_UNSIGNED_BYTE, picture);
    GLenum error = glGetError();
    if (error != GL_NO_ERROR) {
        fprintf(stderr, "mirror: OpenGL error 0x%x\n", error);
        return EXIT_FAILURE;
    }
    if (!write_png(path, picture[0][0], WIDTH / 2, HEIGHT / 2)) {
        perror(path);
        return EXIT_FAILURE;
    }
    printf("%s rendered %s\n", glGetString(GL_RENDERER), path);
    OSMesaDestroyContext(context);
    return EXIT_SUCCESS;
}
