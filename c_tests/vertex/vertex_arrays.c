/* Vertex arrays, buffer objects and the draw calls. */
#include "drawing.h"
#include <sys/mman.h>
#include <unistd.h>

static const GLfloat SQUARE[] = {-1, -1, 1, -1, 1, 1, -1, 1};
static const GLubyte GREEN[] = {0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 255, 0};

static void use_green_square(const void *positions, const void *colors) {
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glColorPointer(3, GL_UNSIGNED_BYTE, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
}

static void expect_filled_then_clear(uint32_t color) {
    EXPECT_RECT(0, 0, SIZE, SIZE, color);
    clear_to(0);
}

TEST(every_draw_call) {
    const GLushort indices[] = {0, 1, 2, 2, 3, 0};
    use_green_square(SQUARE, GREEN);
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0x00ff00ff);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, "\3\0\1\2");
    expect_filled_then_clear(0x00ff00ff);
    glDrawRangeElements(GL_QUADS, 0, 3, 4, GL_UNSIGNED_INT, (GLuint[]){0, 1, 2, 3});
    expect_filled_then_clear(0x00ff00ff);
    glMultiDrawArrays(GL_POLYGON, (GLint[]){1, 0}, (GLsizei[]){0, 4}, 2);
    expect_filled_then_clear(0x00ff00ff);
    glMultiDrawElements(GL_TRIANGLES, (GLsizei[]){3, 3}, GL_UNSIGNED_SHORT, (const void *[]){indices, indices + 3}, 2);
    expect_filled_then_clear(0x00ff00ff);
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) glArrayElement(i);
    glEnd();
    expect_filled_then_clear(0x00ff00ff);
}

#define FOUR_TIMES(type, ...) (type[]){__VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__}

TEST(every_component_type) {
    const struct {
        GLenum type;
        const void *colors, *positions;
    } cases[] = {
        {GL_BYTE, FOUR_TIMES(GLbyte, 127, -128, 51), NULL},
        {GL_UNSIGNED_SHORT, FOUR_TIMES(GLushort, 65535, 0, 26214), NULL},
        {GL_UNSIGNED_INT, FOUR_TIMES(GLuint, UINT_MAX, 0, 0x66666666), NULL},
        {GL_SHORT, FOUR_TIMES(GLshort, 32767, -5, 13107), (GLshort[]){-1, -1, 1, -1, 1, 1, -1, 1}},
        {GL_INT, FOUR_TIMES(GLint, INT_MAX, INT_MIN, 0x33333333), (GLint[]){-1, -1, 1, -1, 1, 1, -1, 1}},
        {GL_DOUBLE, FOUR_TIMES(GLdouble, 3, 0, .4), (GLdouble[]){-1, -1, 1, -1, 1, 1, -1, 1}},
    };
    use_green_square(SQUARE, GREEN);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        glColorPointer(3, cases[i].type, 0, cases[i].colors);
        if (cases[i].positions) glVertexPointer(2, cases[i].type, 0, cases[i].positions);
        clear_to(0);
        glDrawArrays(GL_QUADS, 0, 4);
        EXPECT_PIXEL_NEAR(0, SIZE - 1, 0xff0066ff, 1);
    }
}

/* A copy that ends where unreadable memory begins. */
static const void *at_end_of_page(const void *data, size_t size) {
    size_t page = sysconf(_SC_PAGESIZE);
    char *pages = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + page, page, PROT_NONE);
    return memcpy(pages + page - size, data, size);
}

TEST(nothing_is_read_beyond_a_client_array) {
    use_green_square(at_end_of_page(SQUARE, sizeof SQUARE), at_end_of_page(GREEN, sizeof GREEN));
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0x00ff00ff);
    glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, at_end_of_page("\0\1\2\2\3\0", 6));
    expect_filled_then_clear(0x00ff00ff);
}

TEST(a_disabled_array_gives_way_to_the_current_value) {
    use_green_square(SQUARE, GREEN);
    glDisableClientState(GL_COLOR_ARRAY);
    set_color(0x0000ffff);
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0x0000ffff);
    glDisableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0);
}

TEST(interleaved_arrays) {
    struct {
        GLubyte color[4];
        GLfloat x, y;
    } vertices[4];
    for (int i = 0; i < 4; i++) {
        memcpy(vertices[i].color, "\x10\x20\x30\x40", 4);
        vertices[i].x = SQUARE[2 * i];
        vertices[i].y = SQUARE[2 * i + 1];
    }
    glEnableClientState(GL_NORMAL_ARRAY);
    glInterleavedArrays(GL_C4UB_V2F, 0, vertices);
    EXPECT(!glIsEnabled(GL_NORMAL_ARRAY));
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_STRIDE), sizeof *vertices);
    void *pointer;
    glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
    EXPECT(pointer == &vertices[0].x);
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0x10203040);
}

TEST(bad_arguments) {
    EXPECT_ERROR(GL_INVALID_VALUE, glVertexPointer(1, GL_FLOAT, 0, SQUARE));
    EXPECT_ERROR(GL_INVALID_VALUE, glVertexPointer(2, GL_FLOAT, -1, SQUARE));
    EXPECT_ERROR(GL_INVALID_ENUM, glVertexPointer(2, GL_UNSIGNED_BYTE, 0, SQUARE));
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_SIZE), 4);
    EXPECT_ERROR(GL_INVALID_ENUM, glEnableClientState(GL_BLEND));
    EXPECT_ERROR(GL_INVALID_ENUM, glClientActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_COORDS)));
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawArrays(0x1234, 0, 3));
    EXPECT_ERROR(GL_INVALID_VALUE, glDrawArrays(GL_TRIANGLES, 0, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawElements(GL_TRIANGLES, 3, GL_FLOAT, SQUARE));
    EXPECT_ERROR(GL_INVALID_VALUE, glDrawRangeElements(GL_TRIANGLES, 2, 1, 3, GL_UNSIGNED_BYTE, "\0\1\2"));
}

TEST(an_array_keeps_the_buffer_that_was_bound_for_it) {
    use_green_square(NULL, GREEN);
    GLuint buffer = new_buffer(GL_ARRAY_BUFFER, NULL, 8 + sizeof SQUARE);
    glBufferSubData(GL_ARRAY_BUFFER, 8, sizeof SQUARE, SQUARE);
    glVertexPointer(2, GL_FLOAT, 0, (void *)8);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, "\0\0\0\1\2\3", 6);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, (void *)2);
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), buffer);
    glDeleteBuffers(1, &buffer);
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BUFFER_BINDING), 0);
    EXPECT(!glIsBuffer(buffer));
    expect_filled_then_clear(0x00ff00ff);
}

TEST(mapping) {
    use_green_square(NULL, GREEN);
    new_buffer(GL_ARRAY_BUFFER, NULL, sizeof SQUARE);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, glUnmapBuffer(GL_ARRAY_BUFFER));
    void *mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), *reported;
    memcpy(mapped, SQUARE, sizeof SQUARE);
    glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &reported);
    EXPECT(reported == mapped);
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBufferSubData(GL_ARRAY_BUFFER, 0, 1, ""));
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, NULL, 4);
    memcpy(glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_WRITE_ONLY), (GLubyte[]){0, 1, 2, 3}, 4);
    glDrawElements(GL_QUADS, 4, GL_UNSIGNED_BYTE, NULL); /* The specification refuses this, and Mesa does not. */
    expect_filled_then_clear(0x00ff00ff);
    EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER));
    glDrawArrays(GL_QUADS, 0, 4);
    expect_filled_then_clear(0x00ff00ff);
}

TEST(a_failed_call_keeps_a_buffers_contents) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glBufferData(GL_ARRAY_BUFFER, 1, "", GL_STATIC_DRAW));
    new_buffer(GL_ARRAY_BUFFER, "abcd", 4);
    EXPECT_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, 3, 2, "xy"));
    EXPECT_ERROR(GL_INVALID_VALUE, glBufferSubData(GL_ARRAY_BUFFER, PTRDIFF_MAX, 2, "xy"));
    EXPECT_ERROR(GL_INVALID_ENUM, glBufferData(GL_ARRAY_BUFFER, 2, "xy", GL_FLOAT));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW));
    char contents[3] = {0};
    glGetBufferSubData(GL_ARRAY_BUFFER, 1, 3, contents);
    EXPECT_BYTES(contents, "bcd", 3);
}

TEST(reading_past_a_buffers_end_is_harmless) {
    use_green_square(NULL, GREEN);
    glDisableClientState(GL_COLOR_ARRAY);
    new_buffer(GL_ARRAY_BUFFER, SQUARE, sizeof SQUARE);
    glVertexPointer(2, GL_FLOAT, 0, (void *)PTRDIFF_MAX);
    glDrawArrays(GL_QUADS, 0, 4);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawElements(GL_QUADS, 8, GL_UNSIGNED_INT, (GLuint[]){0, 1, 2, 3, 0, 1000000, INT_MAX, UINT_MAX});
    expect_filled_then_clear(0xffffffff);
}
