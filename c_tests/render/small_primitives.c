/* Small lines and points, bitmaps and whole zooms draw what the general ways draw. */
#include "pictures.h"
#include "shaders.h"

static struct picture fast, general;

static const char VERTEX[] = "void main() {"
                             "    gl_Position = gl_Vertex;"
                             "    gl_FrontColor = gl_Color;"
                             "    gl_BackColor = gl_Color.bgra;"
                             "    gl_PointSize = gl_Normal.x;"
                             "}";

/* Primitives whose number is read take the general way. */
#define FRAGMENT(number, coord)                                                                                        \
    "#version 150 compatibility\n"                                                                                     \
    "void main() {"                                                                                                    \
    "    gl_FragColor = gl_Color * vec4(" coord ", gl_FragCoord.w, 1);"                                                \
    "    if (" number " < 0) discard;"                                                                                 \
    "}"

/* From under a pixel to over a tile in size, some across the sides, and often on pixel centres and edges. */
static void draw_random(GLenum mode, int corners) {
    glBegin(mode);
    for (int primitive = 0; primitive < 2500; primitive++) {
        float size = exp2f(between(-1, 6.2)), x = between(-5, WIDE), y = between(-5, HIGH);
        float point_size = primitive < 1500 ? between(-0.2, 2.4) : between(0, 21);
        glNormal3f(primitive % 3 ? point_size : roundf(point_size * 2) / 2, 0, 0);
        for (int corner = 0; corner < corners; corner++) {
            float at[] = {x + between(0, size), y + between(0, size)}, w = 1 << lrand48() % 3;
            for (int axis = 0; axis < 2 && primitive % 2; axis++) at[axis] = roundf(at[axis] * 2) / 2;
            glColor4d(drand48(), drand48(), drand48(), between(0.2, 0.9));
            glVertex4f((at[0] * 2 / WIDE - 1) * w, (at[1] * 2 / HIGH - 1) * w, between(-0.9, 0.9) * w, w);
        }
    }
    glEnd();
}

static void compare_primitives(GLenum mode, int corners) {
    const GLenum switches[] = {GL_DEPTH_TEST,   GL_SCISSOR_TEST, GL_LINE_SMOOTH,
                               GL_POINT_SMOOTH, GL_POINT_SPRITE, GL_VERTEX_PROGRAM_TWO_SIDE};
    const char *sources[2][2] = {{FRAGMENT("0", "1, 1"), FRAGMENT("gl_PrimitiveID", "1, 1")},
                                 {FRAGMENT("0", "gl_PointCoord"), FRAGMENT("gl_PrimitiveID", "gl_PointCoord")}};
    GLuint programs[2];
    for (int way = 0; way < 2; way++) programs[way] = use_program(VERTEX, sources[mode == GL_POINTS][way]);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glScissor(7, 5, WIDE - 20, HIGH - 12);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    for (int round = 0; round < 16; round++) {
        srand48(round);
        for (int i = 0; i < COUNT_OF(switches); i++) (lrand48() % 2 ? glEnable : glDisable)(switches[i]);
        glLineWidth(lrand48() % 2 ? 1 : between(0.8, 7));
        glShadeModel(lrand48() % 3 ? GL_SMOOTH : GL_FLAT);
        for (int way = 0; way < 2; way++) {
            glUseProgram(programs[way]);
            start_picture(round);
            draw_random(mode, corners);
            read_picture(way ? &general : &fast);
        }
        if (!EXPECT_BYTES(&fast, &general, sizeof fast)) FAIL("in round %d", round);
    }
}

#define BY_SAMPLE .context = ON_EGL, .samples = 4, .width = WIDE, .height = HIGH

TEST(points, .width = WIDE, .height = HIGH) { compare_primitives(GL_POINTS, 1); }
TEST(points_by_sample, BY_SAMPLE) { compare_primitives(GL_POINTS, 1); }
TEST(lines, .width = WIDE, .height = HIGH) { compare_primitives(GL_LINES, 2); }
TEST(lines_by_sample, BY_SAMPLE) { compare_primitives(GL_LINES, 2); }
TEST(outlines, .width = WIDE, .height = HIGH) { compare_primitives(GL_TRIANGLES, 3); }

/* Runs of bitmaps share their state, so some change comes between the runs. */
TEST(bitmaps_set_the_pixels_of_their_bits, .width = WIDE, .height = HIGH) {
    enum { PITCH = 12, MOST = 80 };
    static uint8_t expected[HIGH][WIDE][4], bits[MOST][PITCH];
    start_picture(1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8 * PITCH);
    for (int run = 0; run < 200; run++) {
        int x = lrand48() % WIDE - 20, y = lrand48() % HIGH, skipped = lrand48() % 16, is_lsb_first = run % 2;
        uint8_t color[4] = {run, 255 - run, lrand48(), 255};
        glPixelStorei(GL_UNPACK_SKIP_PIXELS, skipped);
        glPixelStorei(GL_UNPACK_LSB_FIRST, is_lsb_first);
        glColor4ubv(color);
        glWindowPos2i(x, y);
        for (int glyph = 0; glyph < 5; glyph++, x += 11) {
            int limit = run % 8 ? 14 : MOST, width = lrand48() % limit, height = lrand48() % limit;
            bool has_green = glyph != 3;
            if (glyph >= 3) glColorMask(GL_TRUE, has_green, GL_TRUE, GL_TRUE);
            for (int i = 0; i < MOST * PITCH; i++) bits[i / PITCH][i % PITCH] = lrand48();
            glBitmap(width, height, 0, 9, 11, 0, *bits);
            for (int i = 0; i < width * height; i++) {
                int row = i / width, bit = i % width + skipped, at[] = {x + i % width, y - 9 + row};
                bool is_set = bits[row][bit / 8] >> (is_lsb_first ? bit % 8 : 7 - bit % 8) & 1;
                if (!is_set || at[0] < 0 || at[0] >= WIDE || at[1] < 0 || at[1] >= HIGH) continue;
                for (int c = 0; c < 4; c++)
                    if (c != 1 || has_green) expected[at[1]][at[0]][c] = color[c];
            }
        }
    }
    read_picture(&fast);
    EXPECT_BYTES(fast.colors, expected, sizeof expected);
}

/* Even a test that always passes sends pixels through the fragment routine. */
TEST(whole_zooms, .width = WIDE, .height = HIGH) {
    static uint32_t image[37][41];
    const float zooms[] = {1, -1, 2, 3, -4, 7, 1.5};
    for (int i = 0; i < 37 * 41; i++) image[i / 41][i % 41] = mrand48();
    glScissor(7, 5, WIDE - 20, HIGH - 12);
    glEnable(GL_SCISSOR_TEST);
    for (int way = 0; way < 2; way++) {
        (way ? glEnable : glDisable)(GL_ALPHA_TEST);
        start_picture(1);
        for (int draw = 0; draw < 200; draw++) {
            glPixelZoom(zooms[lrand48() % COUNT_OF(zooms)], zooms[lrand48() % COUNT_OF(zooms)]);
            glWindowPos2f(roundf(between(-80, 4 * WIDE)) / 4, roundf(between(-80, 4 * HIGH)) / 4);
            glDrawPixels(41, 1 + draw % 9, GL_RGBA, GL_UNSIGNED_BYTE, image[draw % 28]);
        }
        read_picture(way ? &general : &fast);
    }
    EXPECT_BYTES(&fast, &general, sizeof fast);
}
