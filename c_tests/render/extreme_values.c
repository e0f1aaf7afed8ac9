/* Wild numbers give an error or harmless pixels, and leave the context drawing correctly. */
#include "shaders.h"
#include <float.h>

static const float WILD[] = {NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, 1e20f, -3e9f, 1e-40f, 0, 1, -1, .3f};
static const int WILD_INTEGERS[] = {INT_MIN, INT_MIN + 1, -70000, -1, 0, 1, 40, 16384, 70000, INT_MAX - 1, INT_MAX};
static const GLfloat SQUARE[] = {-1, -1, 1, -1, 1, 1, -1, 1};
static const uint32_t BACKGROUND = 0x123456ff;
enum { BOX = 24, MARGIN = (SIZE - BOX) / 2 };

static float wild(void) { return WILD[rand() % COUNT_OF(WILD)]; }
static int wild_integer(void) { return WILD_INTEGERS[rand() % COUNT_OF(WILD_INTEGERS)]; }
static int wild_size(void) { return wild_integer() & INT_MAX; }
#define WILD_VECTOR ((GLfloat[]){wild(), wild(), wild(), wild()})

/* Saves the state, and confines drawing to a box in the middle. */
static void enter_box(void) {
    clear_to(BACKGROUND);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glScissor(MARGIN, MARGIN, BOX, BOX);
    glEnable(GL_SCISSOR_TEST);
}

static void leave_box_unharmed(void) {
    glPopAttrib();
    glUseProgram(0);
    fill_rect(MARGIN, MARGIN, BOX, BOX, BACKGROUND);
    EXPECT_EQ(count_pixels(BACKGROUND), SIZE * SIZE);
    paint(0x00ff00ff);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x00ff00ff);
}

static void draw_every_primitive(void) {
    for (GLenum mode = GL_POINTS; mode <= GL_POLYGON; mode++) {
        glBegin(mode);
        for (int i = 0; i < 24; i++) {
            glColor4fv(WILD_VECTOR);
            glNormal3fv(WILD_VECTOR);
            glTexCoord4fv(WILD_VECTOR);
            /* Mostly ordinary coordinates, so that many primitives are partly in view. */
            GLfloat position[] = {rand() % 5 * .5f - 1, rand() % 5 * .5f - 1, 0, 1};
            for (int changes = rand() % 3; changes > 0; changes--) position[rand() % 4] = wild();
            glVertex4fv(position);
        }
        glEnd();
    }
}

static void use_mipmapped_texture(void) {
    use_solid_texture(GL_RGBA8, 0);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 13, 7, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenerateMipmap(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

static void draw_under_wild_state(void) {
    const GLenum switches[] = {GL_LINE_SMOOTH, GL_LINE_STIPPLE, GL_POINT_SMOOTH,        GL_CLIP_PLANE0, GL_DEPTH_TEST,
                               GL_DEPTH_CLAMP, GL_LIGHTING,     GL_POLYGON_OFFSET_FILL, GL_FOG,         GL_TEXTURE_2D};
    enter_box();
    use_mipmapped_texture();
    glEnable(GL_LIGHT0);
    for (int round = 0; round < 120; round++) {
        GLenum toggled = switches[rand() % COUNT_OF(switches)];
        (glIsEnabled(toggled) ? glDisable : glEnable)(toggled);
        glPolygonMode(GL_FRONT, GL_POINT + rand() % 3);
        glPolygonOffset(wild(), wild());
        glLineWidth(fmaxf(wild(), 1e-40f));
        glPointSize(fmaxf(wild(), 1e-40f));
        glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, WILD_VECTOR);
        glLightfv(GL_LIGHT0, GL_POSITION, WILD_VECTOR);
        glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){wild(), 1, 0, wild()});
        glDepthRange(wild(), wild());
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, wild());
        draw_every_primitive();
    }
    leave_box_unharmed();
}

TEST(vertices_and_state) { draw_under_wild_state(); }
TEST(vertices_and_state_with_four_samples, .context = ON_EGL, .samples = 4) { draw_under_wild_state(); }

TEST(a_triangle_with_a_nan_leaves_its_neighbours_alone) {
    glBegin(GL_TRIANGLES);
    const GLfloat corners[][2] = {{-1, -1}, {1, -1}, {1, 1}, {NAN, 0}, {0, 1}, {1, 0}, {-1, -1}, {1, 1}, {-1, 1}};
    for (int i = 0; i < COUNT_OF(corners); i++) {
        set_color(i / 3 == 1 ? 0xff0000ff : 0x00ff00ff);
        glVertex2fv(corners[i]);
    }
    glEnd();
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x00ff00ff);
}

TEST(a_huge_polygon_covers_the_window) {
    glRectf(-1e9f, -1e9f, 1e9f, 1e9f);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xffffffff);
}

TEST(viewports) {
    enter_box();
    glLineWidth(255);
    glPointSize(255);
    for (int round = 0; round < 200; round++) {
        glViewport(wild_integer(), wild_integer(), wild_size(), wild_size());
        draw_every_primitive();
    }
    leave_box_unharmed();
}

TEST(scissor_boxes) {
    for (int round = 0; round < 200; round++) {
        int64_t box[] = {wild_integer(), wild_integer(), wild_size(), wild_size()}, area = 1;
        for (int axis = 0; axis < 2; axis++) {
            area *= fmax(0, fmin(SIZE, box[axis] + box[2 + axis]) - fmax(0, box[axis]));
        }
        clear_to(0);
        glScissor(box[0], box[1], box[2], box[3]);
        glEnable(GL_SCISSOR_TEST);
        draw_square(0);
        glDisable(GL_SCISSOR_TEST);
        EXPECT_EQ(count_pixels(0xffffffff), area);
    }
}

TEST(raster_positions_and_zooms) {
    static const GLubyte image[4 * 4 * 4] = {255, 1, 2, 3};
    enter_box();
    for (int round = 0; round < 500; round++) {
        round % 2 ? glRasterPos4fv(WILD_VECTOR) : glWindowPos3fv(WILD_VECTOR);
        glPixelZoom(wild(), wild());
        glDrawPixels(4, 4, GL_RGBA, GL_UNSIGNED_BYTE, image);
        glCopyPixels(wild_integer(), wild_integer(), wild_size(), wild_size(), GL_COLOR);
        glBitmap(8, 4, wild(), wild(), wild(), wild(), image);
    }
    leave_box_unharmed();
}

TEST(indices_offsets_and_strides_beyond_a_buffer) {
    const GLenum types[] = {GL_BYTE, GL_SHORT, GL_HALF_FLOAT, GL_FLOAT, GL_DOUBLE};
    const GLuint indices[] = {0, 1, 2, UINT_MAX, INT_MAX, 70000, 3, 1u << 31, 0};
    enter_box();
    use_program("attribute vec4 place; void main() { gl_Position = place; }", NULL);
    glEnableVertexAttribArray(0);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, indices, sizeof indices);
    new_buffer(GL_ARRAY_BUFFER, NULL, 0);
    for (int round = 0; round < 300; round++) {
        const void *offset = (void *)(intptr_t)(round % 2 ? wild_integer() : 0);
        glBufferData(GL_ARRAY_BUFFER, rand() % sizeof SQUARE, SQUARE, GL_STREAM_DRAW);
        GLsizei stride = fmin(wild_size(), get_integer(GL_MAX_VERTEX_ATTRIB_STRIDE));
        glVertexAttribPointer(0, 1 + rand() % 4, types[rand() % COUNT_OF(types)], GL_FALSE, stride, offset);
        glDrawArrays(GL_TRIANGLE_STRIP, wild_size(), 9);
        glDrawElementsBaseVertex(GL_TRIANGLES, wild_size(), GL_UNSIGNED_INT, NULL, wild_integer());
        glDrawElements(GL_LINES, wild_size(), GL_UNSIGNED_SHORT, offset);
        glArrayElement(wild_size());
    }
    leave_box_unharmed();
}

TEST(a_wild_count_ends_soon_after_the_buffers_do) {
    GLuint query, primitives[2];
    use_program("attribute vec4 place; void main() { gl_Position = place; }", NULL);
    new_buffer(GL_ARRAY_BUFFER, SQUARE, sizeof SQUARE);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, NULL);
    glEnableVertexAttribArray(0);
    glEnable(GL_RASTERIZER_DISCARD);
    glGenQueries(1, &query);
    for (int divisor = 0; divisor < 2; divisor++) {
        glVertexAttribDivisor(0, divisor);
        glBeginQuery(GL_PRIMITIVES_GENERATED, query);
        glDrawArraysInstanced(GL_POINTS, 0, divisor ? 1 : INT_MAX, divisor ? INT_MAX : 1);
        glEndQuery(GL_PRIMITIVES_GENERATED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &primitives[divisor]);
        EXPECT_EQ(primitives[divisor], 4 + (1 << 20));
    }
}

TEST(wild_counts_of_nothing_end_at_once) {
    glDrawArraysInstanced(GL_TRIANGLES, INT_MAX, INT_MAX, INT_MAX);
    glEvalMesh2(GL_FILL, INT_MIN, INT_MAX, INT_MIN, INT_MAX);
    glCallLists(INT_MAX, GL_INT, NULL);
    glInterleavedArrays(GL_V2F, 0, SQUARE);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 2, INT_MAX);
    glDrawArraysInstanced(GL_TRIANGLES, 0, INT_MAX, 0);
    glEnable(GL_MAP2_VERTEX_3);
    glEvalMesh2(GL_LINE, INT_MIN, INT_MAX, 1, 0);
    EXPECT_EQ(count_pixels(0), SIZE * SIZE);
}

TEST(a_list_refuses_wild_counts) {
    GLint firsts[1000] = {0}, counts[COUNT_OF(firsts)];
    for (int i = 0; i < COUNT_OF(counts); i++) counts[i] = 1 << 26;
    new_buffer(GL_ARRAY_BUFFER, SQUARE, sizeof SQUARE);
    glInterleavedArrays(GL_V2F, 0, NULL);
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_POINTS, 0, INT_MAX);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
    glNewList(1, GL_COMPILE);
    glMultiDrawArrays(GL_POINTS, firsts, counts, COUNT_OF(counts));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
}

TEST(a_list_reads_nothing_before_a_client_array) {
    glInterleavedArrays(GL_V2F, 0, SQUARE);
    glNewList(1, GL_COMPILE);
    glDrawElementsBaseVertex(GL_QUADS, 8, GL_UNSIGNED_BYTE, "\1\2\3\4\0\0\0\0", -1);
    glEndList();
    glCallList(1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xffffffff);
}
