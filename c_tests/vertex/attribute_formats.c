/* Attributes of doubles and of packed floats. */
#include "recording.h"

static const char LAST_BITS[] = "#version 410\nlayout(location = 2) in dvec4 given; out vec4 result;"
                                "void main() { result = vec4((given - 1) * exp2(40.0)); }";
static const double STEP = 1.0 / (1LL << 40);

TEST(an_array_of_doubles_keeps_every_bit) {
    record_from(LAST_BITS);
    const GLdouble values[] = {0, 0, 0, 0, 1 + STEP, 1 + 2 * STEP, 1 + 3 * STEP, 1 + 4 * STEP};
    glVertexAttribLPointer(2, 4, GL_DOUBLE, 0, values);
    glEnableVertexAttribArray(2);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 1, 1), 1, 2, 3, 4);
    EXPECT_RECORDED(GL_POINTS, (glBegin(GL_POINTS), glArrayElement(1), glVertex2f(0, 0), glEnd()), 1, 2, 3, 4);
    GLint is_long;
    glGetVertexAttribiv(2, GL_VERTEX_ATTRIB_ARRAY_LONG, &is_long);
    EXPECT(is_long);
    EXPECT_ERROR(GL_INVALID_ENUM, glVertexAttribLPointer(2, 4, GL_FLOAT, 0, values));
}

TEST(current_doubles_keep_every_bit) {
    record_from(LAST_BITS);
    const GLdouble values[] = {1 + 5 * STEP, 1, 1 - STEP, 1 + 7 * STEP};
    glVertexAttribL4dv(2, values);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), 5, 0, -1, 7);
    GLdouble read[4];
    glGetVertexAttribLdv(2, GL_CURRENT_VERTEX_ATTRIB, read);
    EXPECT_BYTES(read, values, sizeof values);
}

TEST(packed_floats_have_three_components) {
    record_from("#version 330\nlayout(location = 1) in vec4 given; out vec4 result; void main() { result = given; }");
    const GLuint word = 15 << 6 | (16 << 6 | 32) << 11 | 14u << 5 << 22;
    glVertexAttribP3ui(1, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_FALSE, word);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), 1, 3, 0.5, 1);
    glVertexAttrib1f(1, 0);
    glVertexAttribPointer(1, 3, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_FALSE, 0, &word);
    glEnableVertexAttribArray(1);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 1), 1, 3, 0.5, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glVertexAttribPointer(1, 4, GL_UNSIGNED_INT_10F_11F_11F_REV, GL_FALSE, 0, &word));
}
