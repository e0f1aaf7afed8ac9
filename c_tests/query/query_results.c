/* Pipeline statistics, results in buffers, and inverted conditions. */
#include "drawing.h"

/* Draws two triangles that fill the view, and one that lies beside it. */
static GLuint measure(GLenum target) {
    const GLfloat corners[][2] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}, {2, 0}, {3, 0}, {3, 1}};
    GLuint query;
    glGenQueries(1, &query);
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glBeginQuery(target, query);
    glDrawArrays(GL_TRIANGLES, 0, COUNT_OF(corners));
    glEndQuery(target);
    return query;
}

TEST(statistics_count_the_work_of_each_stage) {
    const GLuint expected[][2] = {{GL_VERTICES_SUBMITTED, 9},          {GL_PRIMITIVES_SUBMITTED, 3},
                                  {GL_VERTEX_SHADER_INVOCATIONS, 9},   {GL_GEOMETRY_SHADER_INVOCATIONS, 0},
                                  {GL_CLIPPING_INPUT_PRIMITIVES, 3},   {GL_CLIPPING_OUTPUT_PRIMITIVES, 2},
                                  {GL_FRAGMENT_SHADER_INVOCATIONS, SIZE * SIZE}};
    for (int i = 0; i < COUNT_OF(expected); i++) {
        GLuint result;
        glGetQueryObjectuiv(measure(expected[i][0]), GL_QUERY_RESULT, &result);
        EXPECT_EQ(result, expected[i][1]);
    }
}

TEST(a_result_can_go_to_a_buffer) {
    GLuint query = measure(GL_SAMPLES_PASSED), words[] = {7, 7, 7, 7};
    GLuint buffer = new_buffer(GL_QUERY_BUFFER, words, sizeof words);
    glGetQueryObjectiv(query, GL_QUERY_RESULT_AVAILABLE, NULL);
    glGetQueryBufferObjectui64v(query, buffer, GL_QUERY_RESULT_NO_WAIT, 8);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetQueryBufferObjecti64v(query, buffer, GL_QUERY_RESULT, 12));
    glGetBufferSubData(GL_QUERY_BUFFER, 0, sizeof words, words);
    EXPECT_BYTES(words, ((GLuint[]){1, 7, SIZE * SIZE, 0}), sizeof words);
}

TEST(an_inverted_condition_draws_when_the_result_is_zero) {
    const GLuint some = measure(GL_SAMPLES_PASSED), none = measure(GL_TRANSFORM_FEEDBACK_OVERFLOW);
    glBeginConditionalRender(none, GL_QUERY_WAIT_INVERTED);
    paint(0x00ff00ff);
    glEndConditionalRender();
    glBeginConditionalRender(some, GL_QUERY_BY_REGION_NO_WAIT_INVERTED);
    paint(0xff0000ff);
    glEndConditionalRender();
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
}
