/* Small draws wait with copies of what they read, and join each other. None of that shows. */
#include "pictures.h"
#include "shaders.h"

enum { VERTICES = 1500, INSTANCES = 16, INDICES = 2400 };

/* The last member ends within a word. */
static struct __attribute__((packed)) vertex {
    float place[3];
    uint8_t color[3];
} vertices[VERTICES];
static int16_t shifts[INSTANCES][2];
static uint16_t indices[INDICES];

static const char VERTEX[] = "#version 330\n"
                             "layout(location = 0) in vec3 place;"
                             "layout(location = 1) in vec3 color;"
                             "layout(location = 2) in vec2 shift;"
                             "uniform vec2 centre;"
                             "uniform float alphas[5];"
                             "out vec4 shade;"
                             "void main() {"
                             "    shade = vec4(color, alphas[gl_VertexID % 5]);"
                             "    gl_Position = vec4(place.xy + centre + shift * 0.1, place.z, 1);"
                             "}";

static const char FRAGMENT[] = "#version 330\n"
                               "uniform float gain; in vec4 shade; out vec4 color;"
                               "void main() { color = shade * gain; }";

/* Points the arrays at a buffer, or at the program's memory. */
static void use_arrays(GLuint buffer) {
    const char *start = buffer ? NULL : (const char *)vertices;
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    if (buffer) glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof vertices, vertices);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof *vertices, start);
    glVertexAttribPointer(1, 3, GL_UNSIGNED_BYTE, GL_TRUE, sizeof *vertices, start + sizeof vertices->place);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glVertexAttribPointer(2, 2, GL_SHORT, GL_TRUE, 0, shifts);
    glVertexAttribDivisor(2, 1 + lrand48() % 2);
}

static void draw_something(GLuint buffer) {
    const GLenum modes[] = {GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN, GL_QUADS, GL_LINE_LOOP, GL_POINTS};
    GLenum mode = modes[lrand48() % COUNT_OF(modes)];
    int count = lrand48() % 20 ? 3 + lrand48() % 30 : 1200, instances = lrand48() % 4 ? 1 : 1 + lrand48() % 5;
    int first = lrand48() % 4 ? lrand48() % (VERTICES - count) : VERTICES - count, base = lrand48() % 8;
    for (int i = first; i < first + count; i++) {
        for (int axis = 0; axis < 3; axis++) {
            vertices[i].place[axis] = between(-0.08, 0.08);
            vertices[i].color[axis] = lrand48();
        }
    }
    for (int i = 0; i < 2 * count; i++) indices[i] = lrand48() % 11 ? lrand48() % count : 0xffff;
    for (int i = 0; i < 2 * INSTANCES; i++) shifts[i / 2][i % 2] = lrand48();
    use_arrays(lrand48() % 2 ? buffer : 0);
    if (lrand48() % 2) return glDrawArraysInstancedBaseInstance(mode, first, count, instances, base);
    glDrawElementsInstancedBaseVertexBaseInstance(mode, 2 * count, GL_UNSIGNED_SHORT, indices, instances, first, base);
}

static void draw_many(bool finishes_each, struct picture *picture) {
    GLuint buffer = new_buffer(GL_ARRAY_BUFFER, NULL, sizeof vertices);
    start_picture(1);
    for (int draw = 0; draw < 1500; draw++) {
        float alphas[5];
        for (int i = 0; i < 5; i++) alphas[i] = between(0.1, 0.4);
        glUniform1fv(uniform("alphas"), 5, alphas);
        glUniform2f(uniform("centre"), between(-1, 1), between(-1, 1));
        if (draw % 13 == 0) glUniform1f(uniform("gain"), between(0.6, 1));
        if (draw % 17 == 0) glViewport(lrand48() % 9, 0, WIDE - 9, HIGH);
        if (draw % 19 == 0) (lrand48() % 2 ? glEnable : glDisable)(GL_CULL_FACE);
        if (draw % 401 == 400) fill_rect(lrand48() % WIDE, lrand48() % HIGH, 30, 30, mrand48());
        draw_something(buffer);
        if (finishes_each) glFinish();
    }
    read_picture(picture);
}

/* A draw that a query counts cannot wait, and one that follows a flush has none to join. */
TEST(arrays_and_uniforms_may_change_after_a_draw, .context = ON_EGL, .width = WIDE, .height = HIGH) {
    static struct picture waited, at_once;
    use_program(VERTEX, FRAGMENT);
    for (int i = 0; i < 3; i++) glEnableVertexAttribArray(i);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    draw_many(false, &waited);
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    draw_many(true, &at_once);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    EXPECT_BYTES(&waited, &at_once, sizeof waited);
}
