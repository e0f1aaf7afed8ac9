/* Small draws wait with copies of what they read, and join each other, and queues start early. None of that shows. */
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
    glClearColor(0, 0, 0, 0);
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

static void draw_passes(bool finishes_each, struct picture *picture) {
    GLuint textures[3], framebuffers[3];
    glGenFramebuffers(3, framebuffers);
    for (int i = 0; i < 3; i++) {
        textures[i] = new_texture(GL_TEXTURE_2D);
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, WIDE, HIGH);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffers[i]);
        glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, textures[i], 0);
        clear_to(0x204080ff << i);
    }
    const char *fragment = "uniform sampler2D image;"
                           "void main() { gl_FragColor = fract(texture2D(image, gl_TexCoord[0].st) + gl_Color); }";
    GLuint programs[] = {use_program(NULL, fragment),
                         use_program("uniform sampler2D image;"
                                     "void main() {"
                                     "    gl_Position = gl_TexCoord[0] = gl_Vertex;"
                                     "    gl_FrontColor = gl_Color + texture2DLod(image, vec2(0.9), 0.0);"
                                     "}",
                                     fragment)};
    srand48(1);
    for (int pass = 0, target = 0; pass <= 300; pass++) {
        uint32_t texel = mrand48();
        glBindTexture(GL_TEXTURE_2D, textures[target]);
        target = (target + 1 + lrand48() % 2) % 3;
        glBindFramebuffer(GL_FRAMEBUFFER, pass < 300 ? framebuffers[target] : 0);
        glUseProgram(programs[lrand48() % 2]);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            float x = corner % 3 ? 1 : -1, y = corner / 2 ? 1 : -1;
            set_color(mrand48());
            glTexCoord2f(x, y);
            glVertex2f(x, y);
        }
        glEnd();
        if (pass % 5 == 2) glTexSubImage2D(GL_TEXTURE_2D, 0, WIDE / 2, 9, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, &texel);
        if (finishes_each) glFinish();
    }
    read_picture(picture);
}

/* Each pass is replayed while the next is queued, which reads it in either stage, or changes it. */
TEST(passes_that_start_early, .context = ON_EGL, .width = WIDE, .height = HIGH) {
    static struct picture early, one_by_one;
    draw_passes(false, &early);
    draw_passes(true, &one_by_one);
    EXPECT_BYTES(&early, &one_by_one, sizeof early);
}
