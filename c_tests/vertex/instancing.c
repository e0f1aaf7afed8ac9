/* Instances, base vertices, primitive restart, and the vertex formats and bindings of OpenGL 3. */
#include "recording.h"

static const GLfloat NUMBERS[] = {10, 11, 12, 13, 14, 15};
static const char PASS_VALUE[] = "#version 330\nlayout(location = 1) in vec4 value; out vec4 result;"
                                 "void main() { result = value; gl_Position = vec4(0); }";

static void use_ids(void) {
    record_from("#version 330\nlayout(location = 1) in float value; out float result;"
                "void main() { result = value + 100 * gl_VertexID + 1000 * gl_InstanceID; gl_Position = vec4(0); }");
    glVertexAttribPointer(1, 1, GL_FLOAT, GL_FALSE, 0, NUMBERS);
    glEnableVertexAttribArray(1);
}

TEST(divisors_advance_by_instance) {
    use_ids();
    EXPECT_RECORDED(GL_POINTS, glDrawArraysInstanced(GL_POINTS, 1, 2, 2), 111, 212, 1111, 1212);
    glVertexAttribDivisor(1, 2);
    EXPECT_RECORDED(GL_POINTS, glDrawElementsInstanced(GL_POINTS, 1, GL_UNSIGNED_BYTE, "\5", 3), 510, 1510, 2511);
    EXPECT_ERROR(GL_INVALID_VALUE, glDrawArraysInstanced(GL_POINTS, 0, 1, -1));
}

TEST(the_base_vertex_is_added_to_each_index) {
    use_ids();
    EXPECT_RECORDED(GL_POINTS, glDrawElementsBaseVertex(GL_POINTS, 2, GL_UNSIGNED_BYTE, "\7\4", -3), 414, 111);
    const void *starts[] = {"\0", "\1"};
    EXPECT_RECORDED(GL_POINTS,
                    glMultiDrawElementsBaseVertex(GL_POINTS, (GLsizei[]){1, 1}, GL_UNSIGNED_BYTE, starts, 2,
                                                  (GLint[]){2, 4}),
                    212, 515);
}

TEST(a_restart_index_ends_the_strip) {
    use_ids();
    glPrimitiveRestartIndex(2);
    glEnable(GL_PRIMITIVE_RESTART);
    EXPECT_RECORDED(GL_LINES, glDrawElements(GL_LINE_STRIP, 5, GL_UNSIGNED_BYTE, "\0\1\2\3\4"), 10, 111, 313, 414);
    glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
    const GLuint indices[] = {0, UINT_MAX, 1, 2};
    EXPECT_RECORDED(GL_LINES, glDrawElements(GL_LINE_STRIP, 4, GL_UNSIGNED_INT, indices), 111, 212);
}

TEST(formats_agree_between_draws_and_single_elements) {
    const GLuint packed = 1u << 30 | 3 << 20 | 0x3fe << 10 | 5;
    const struct {
        GLint size;
        GLenum type;
        const void *data;
        GLfloat expected[4];
    } cases[] = {
        {2, GL_HALF_FLOAT, (GLushort[]){0x3c00, 0xc100}, {1, -2.5, 0, 1}},
        {4, GL_INT_2_10_10_10_REV, &packed, {5, -2, 3, 1}},
        {4, GL_UNSIGNED_INT_2_10_10_10_REV, &packed, {5, 1022, 3, 1}},
        {GL_BGRA, GL_UNSIGNED_BYTE, "\x33\x66\x99\xff", {.6, .4, .2, 1}},
    };
    record_from(PASS_VALUE);
    glEnableVertexAttribArray(1);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const GLfloat *expected = cases[i].expected;
        glVertexAttribPointer(1, cases[i].size, cases[i].type, cases[i].size == GL_BGRA, 0, cases[i].data);
        EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), expected[0], expected[1], expected[2], expected[3]);
        GLfloat current[4];
        glArrayElement(0);
        glGetVertexAttribfv(1, GL_CURRENT_VERTEX_ATTRIB, current);
        EXPECT_FLOATS(current, expected[0], expected[1], expected[2], expected[3]);
    }
    glTexCoordP2ui(GL_INT_2_10_10_10_REV, packed);
    EXPECT_STATE(GL_CURRENT_TEXTURE_COORDS, 5, -2, 0, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, 3, GL_INT_2_10_10_10_REV, GL_FALSE, 0, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, GL_BGRA, GL_FLOAT, GL_TRUE, 0, NULL));
}

TEST(integer_attributes_keep_every_bit) {
    record_from("#version 330\nlayout(location = 1) in ivec4 value; out vec4 result;"
                "void main() { result = vec4(value - ivec4(0x7fffff00, 0, 0, 0)); gl_Position = vec4(0); }");
    glVertexAttribI2i(1, INT_MAX, -7);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), 255, -7, 0, 1);
    glVertexAttribIPointer(1, 1, GL_INT, 0, (GLint[]){INT_MAX - 2});
    glEnableVertexAttribArray(1);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), 253, 0, 0, 1);
    EXPECT_ERROR(GL_INVALID_ENUM, glVertexAttribIPointer(1, 1, GL_FLOAT, 0, NULL));
}

TEST(a_vertex_array_is_set_up_by_name, .context = ON_EGL_CORE) {
    record_from(PASS_VALUE);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
    GLuint array, buffer = new_buffer(GL_ARRAY_BUFFER, NUMBERS, sizeof NUMBERS);
    glCreateVertexArrays(1, &array);
    glVertexArrayVertexBuffer(array, 7, buffer, 4, 8);
    glVertexArrayAttribFormat(array, 1, 2, GL_FLOAT, GL_FALSE, 4);
    glVertexArrayAttribBinding(array, 1, 7);
    glEnableVertexArrayAttrib(array, 1);
    GLint64 offset;
    glGetVertexArrayIndexed64iv(array, 7, GL_VERTEX_BINDING_OFFSET, &offset);
    EXPECT_EQ(offset, 4);
    EXPECT_ERROR(GL_INVALID_OPERATION, glEnableVertexArrayAttrib(array + 1, 1));
    glBindVertexArray(array);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 2), 12, 13, 0, 1, 14, 15, 0, 1);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glVertexAttribPointer(1, 1, GL_FLOAT, GL_FALSE, 0, NUMBERS));
}
