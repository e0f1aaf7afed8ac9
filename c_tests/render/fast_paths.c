/* The renderer's short cuts draw what its general ways draw. */
#include "pictures.h"

/* Inside the view, from under a pixel to over a tile in size, and often with corners on pixel centres. */
static void draw_triangles(void) {
    glBegin(GL_TRIANGLES);
    for (int triangle = 0; triangle < 3000; triangle++) {
        float size = exp2f(between(-1, 6.2)), x = between(1, WIDE - 1 - size), y = between(1, HIGH - 1 - size);
        for (int corner = 0; corner < 3; corner++) {
            float at[] = {x + between(0, size), y + between(0, size)}, w = 1 << lrand48() % 3;
            for (int axis = 0; axis < 2 && triangle % 2; axis++) at[axis] = roundf(at[axis] * 2) / 2;
            glColor4d(drand48(), drand48(), drand48(), between(0.2, 0.9));
            glNormal3d(between(-1, 1), between(-1, 1), between(-1, 1));
            glVertex4f((at[0] * 2 / WIDE - 1) * w, (at[1] * 2 / HIGH - 1) * w, between(-0.9, 0.9) * w, w);
        }
    }
    glEnd();
}

/* Triangles take the general way when the two faces have different modes, even if one face is culled. */
static void compare_small_triangles(void) {
    static struct picture fast, general;
    const GLenum switches[] = {GL_DEPTH_TEST, GL_POLYGON_OFFSET_FILL, GL_SCISSOR_TEST, GL_LIGHTING};
    glEnable(GL_CULL_FACE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glPolygonOffset(0.7, 3);
    glScissor(7, 5, WIDE - 20, HIGH - 12);
    for (int round = 0; round < 24; round++) {
        srand48(round);
        for (int i = 0; i < COUNT_OF(switches); i++) (lrand48() % 3 ? glEnable : glDisable)(switches[i]);
        GLenum culled = lrand48() % 2 ? GL_FRONT : GL_BACK;
        glCullFace(culled);
        glFrontFace(lrand48() % 2 ? GL_CW : GL_CCW);
        glShadeModel(lrand48() % 3 ? GL_SMOOTH : GL_FLAT);
        for (int way = 0; way < 2; way++) {
            glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
            if (way) glPolygonMode(culled, GL_LINE);
            start_picture(round);
            draw_triangles();
            read_picture(way ? &general : &fast);
        }
        if (!EXPECT_BYTES(&fast, &general, sizeof fast)) FAIL("in round %d", round);
    }
}

TEST(small_triangles, .width = WIDE, .height = HIGH) { compare_small_triangles(); }

TEST(small_triangles_by_sample, .context = ON_EGL, .samples = 4, .width = WIDE, .height = HIGH) {
    compare_small_triangles();
}

/* Textures change and are read back while earlier draws are under way. */
static void draw_many_small(bool finishes_each, struct picture *picture) {
    start_picture(1);
    for (int draw = 0; draw < 6000; draw++) {
        uint32_t texel = mrand48() | 0x40000000;
        if (draw % 700 == 0) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        if (draw % 1900 == 1899) glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDE / 2, HIGH / 2, 1, 1);
        glLoadIdentity();
        glTranslatef(between(-1, 1), between(-1, 1), 0);
        glRectf(-0.2f, -0.2f, 0.2f, 0.2f);
        if (finishes_each) glFinish();
    }
    read_picture(picture);
}

TEST(draws_that_start_early, .context = ON_EGL, .width = WIDE, .height = HIGH) {
    static struct picture early, one_by_one;
    use_solid_texture(GL_RGBA8, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE_MINUS_DST_COLOR, GL_ONE_MINUS_SRC_COLOR);
    draw_many_small(false, &early);
    draw_many_small(true, &one_by_one);
    EXPECT_BYTES(&early, &one_by_one, sizeof early);
}

TEST(close_and_scattered_indices, .width = WIDE, .height = HIGH) {
    enum { VERTICES = 20000, INDICES = 9000 };
    static struct picture indexed, plain;
    static float vertices[VERTICES][9], unrolled[INDICES][9];
    static GLuint indices[INDICES];
    for (int i = 0; i < VERTICES * 9; i++) vertices[i / 9][i % 9] = between(i % 9 < 6 ? 0 : -1, 1);
    for (int spread = 5; spread < VERTICES; spread *= 15) {
        for (int i = 0; i < INDICES; i++) {
            indices[i] = i / 9 + lrand48() % spread;
            memcpy(unrolled[i], vertices[indices[i]], sizeof *unrolled);
        }
        start_picture(0);
        glInterleavedArrays(GL_C3F_V3F, sizeof *vertices, &vertices[0][3]);
        glDrawElements(GL_TRIANGLES, INDICES, GL_UNSIGNED_INT, indices);
        read_picture(&indexed);
        start_picture(0);
        glInterleavedArrays(GL_C3F_V3F, sizeof *unrolled, &unrolled[0][3]);
        glDrawArrays(GL_TRIANGLES, 0, INDICES);
        read_picture(&plain);
        EXPECT_BYTES(&indexed, &plain, sizeof plain);
    }
}

static void draw_textured(GLenum format, int width, int height, struct picture *picture) {
    static uint8_t texels[16 * 16 * 4];
    start_picture(width);
    for (int level = 0; width >> level || height >> level; level++) {
        for (int i = 0; i < COUNT_OF(texels); i++) texels[i] = lrand48() % 200 + 50;
        int across = width >> level, up = height >> level;
        glTexImage2D(GL_TEXTURE_2D, level, format, across + !across, up + !up, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }
    glBegin(GL_QUADS);
    for (int corner = 0; corner < 4; corner++) {
        float x = corner % 3 ? 1 : -1, y = corner / 2 ? 1 : -1, w = corner / 2 ? 9 : 1;
        glTexCoord2f(x * 3 * w + y, y * 4 * w);
        glVertex4f(x * w, y * w, 0, w);
    }
    glEnd();
    read_picture(picture);
}

/* Sixteen bits hold eight exactly, and are filtered as floats, one texel at a time. */
TEST(byte_filtering, .width = WIDE, .height = HIGH) {
    static struct picture bytes, floats;
    const GLenum formats[][2] = {
        {GL_RGBA8, GL_RGBA16}, {GL_LUMINANCE8_ALPHA8, GL_LUMINANCE16_ALPHA16}, {GL_INTENSITY8, GL_INTENSITY16}};
    const GLenum wraps[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_EDGE};
    const int sizes[][2] = {{1, 1}, {2, 9}, {13, 1}, {16, 16}};
    glEnable(GL_TEXTURE_2D);
    for (int way = 0; way < 3 * 3 * 4 * 2; way++) {
        const int *size = sizes[way / 9 % 4];
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wraps[way / 3 % 3]);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, way / 36 ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR);
        draw_textured(formats[way % 3][0], size[0], size[1], &bytes);
        draw_textured(formats[way % 3][1], size[0], size[1], &floats);
        int worst = 0;
        for (int i = 0; i < COUNT_OF(bytes.colors); i++) worst = fmax(worst, abs(bytes.colors[i] - floats.colors[i]));
        if (worst > 1) FAIL("way %d is %d steps off", way, worst);
    }
}
