/* Recording vertices into buffers. */
#include "recording.h"

static const char VERTEX_IDS[] = "#version 130\nout float result;"
                                 "void main() { result = gl_VertexID; gl_Position = vec4(0); }";

TEST(strips_are_recorded_as_whole_primitives) {
    record_from(VERTEX_IDS);
    EXPECT_RECORDED(GL_TRIANGLES, glDrawArrays(GL_TRIANGLE_STRIP, 0, 4), 0, 1, 2, 2, 1, 3);
    EXPECT_RECORDED(GL_LINES, (glDrawArrays(GL_LINES, 0, 3), glDrawArrays(GL_LINE_LOOP, 5, 2)), 0, 1, 5, 6, 6, 5);
}

TEST(a_primitive_that_does_not_fit_the_range_is_dropped) {
    record_from(VERTEX_IDS);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING), 4, 12);
    EXPECT_RECORDED(GL_LINES, glDrawArrays(GL_LINES, 4, 4), NOT_RECORDED, 4, 5);
    GLint size;
    glGetIntegeri_v(GL_TRANSFORM_FEEDBACK_BUFFER_SIZE, 0, &size);
    EXPECT_EQ(size, 12);
}

/* Each thread writes its chunks where they belong. The buffer ends within a quad of the second draw. */
TEST(long_draws_are_recorded_in_order) {
    enum { QUADS = 9000, TRIANGLES = 3 * QUADS + 1, ROOM = 3 * TRIANGLES + 2 };
    static float recorded[ROOM];
    record_from(VERTEX_IDS);
    for (int discards = 0; discards < 2; discards++) {
        memset(recorded, 0, sizeof recorded);
        glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof recorded, recorded, GL_STREAM_READ);
        (discards ? glEnable : glDisable)(GL_RASTERIZER_DISCARD);
        glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 1);
        glBeginTransformFeedback(GL_TRIANGLES);
        for (int draw = 0; draw < 2; draw++) glDrawArrays(GL_QUADS, 4 * QUADS * draw, 4 * QUADS);
        glEndTransformFeedback();
        glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
        GLuint written, wrong = 0;
        glGetQueryObjectuiv(1, GL_QUERY_RESULT, &written);
        EXPECT_EQ(written, TRIANGLES);
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof recorded, recorded);
        for (int i = 0; i < ROOM; i++)
            wrong += recorded[i] != (i < 3 * TRIANGLES ? i / 6 * 4 + (int[]){0, 1, 3, 1, 2, 3}[i % 6] : 0);
        EXPECT_EQ(wrong, 0);
    }
}

/* Lanes that emit in step write whole rows, and the others one word at a time. */
TEST(invocations_that_emit_different_numbers_keep_their_order) {
    enum { POINTS = 1003, IN_STEP = 500, ROOM = POINTS * 3 * 5 };
    static float recorded[ROOM], expected[ROOM];
    record_from(VERTEX_IDS);
    GLuint program = new_program("#version 400\nout int id; void main() { id = gl_VertexID; }", NULL);
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER,
                                       "#version 400\n"
                                       "layout(points, invocations = 3) in; layout(points, max_vertices = 5) out;"
                                       "in int id[]; out float result;"
                                       "void main() {"
                                       "    int number = 3 * id[0] + gl_InvocationID;"
                                       "    for (int i = 0; i < (id[0] < 500 ? 2 : number % 7); i++) {"
                                       "        result = 10 * number + i;"
                                       "        EmitVertex();"
                                       "    }"
                                       "}"));
    glTransformFeedbackVaryings(program, 1, (const char *[]){"result"}, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof recorded, recorded, GL_STREAM_READ);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, POINTS);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof recorded, recorded);
    for (int number = 0, count = 0; number < 3 * POINTS; number++)
        for (int i = 0; i < 5 && i < (number < 3 * IN_STEP ? 2 : number % 7); i++) expected[count++] = 10 * number + i;
    EXPECT_BYTES(recorded, expected, sizeof expected);
}

TEST(a_pause_skips_draws_and_the_count_can_be_drawn) {
    GLuint object;
    glGenTransformFeedbacks(1, &object);
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, object);
    record_from(VERTEX_IDS);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawTransformFeedback(GL_POINTS, object));
    EXPECT_RECORDED(GL_POINTS,
                    (glDrawArrays(GL_POINTS, 7, 1), glPauseTransformFeedback(), glDrawArrays(GL_LINES, 0, 2),
                     glResumeTransformFeedback(), glDrawArrays(GL_POINTS, 9, 1)),
                    7, 9);
    EXPECT_RECORDED(GL_POINTS, glDrawTransformFeedback(GL_POINTS, object), 0, 1);
}

TEST(what_is_refused_while_recording) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_POINTS));
    GLuint program = record_from(VERTEX_IDS), buffer = get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING);
    EXPECT_ERROR(GL_INVALID_VALUE, glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 2, 4));
    EXPECT_ERROR(GL_INVALID_ENUM, glBeginTransformFeedback(GL_LINE_STRIP));
    glBeginTransformFeedback(GL_POINTS);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginTransformFeedback(GL_POINTS));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_LINES, 0, 2));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUseProgram(0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer));
    glPauseTransformFeedback();
    EXPECT_ERROR(GL_INVALID_OPERATION, glLinkProgram(program));
    glUseProgram(0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glResumeTransformFeedback());
    glEndTransformFeedback();
    EXPECT_ERROR(GL_INVALID_OPERATION, glEndTransformFeedback());
}

TEST(es_records_strips_and_indices_and_drops_what_overflows, .context = ON_EGL_ES3) {
    GLuint program = new_program("#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID); }",
                                 "#version 300 es\nvoid main() {}");
    glTransformFeedbackVaryings(program, 1, (const char *[]){"gl_Position"}, GL_SEPARATE_ATTRIBS);
    link_and_use(program);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, new_buffer(GL_ARRAY_BUFFER, NULL, sizeof(GLfloat[5][4])));
    glBeginTransformFeedback(GL_LINES);
    glDrawArrays(GL_LINE_STRIP, 7, 2);
    glDrawElements(GL_LINES, 4, GL_UNSIGNED_BYTE, "\3\1\4\5");
    glEndTransformFeedback();
    const GLfloat(*recorded)[4] = glMapBufferRange(GL_ARRAY_BUFFER, 0, sizeof(GLfloat[5][4]), GL_MAP_READ_BIT);
    EXPECT_FLOATS(((GLfloat[]){recorded[0][0], recorded[1][0], recorded[2][0], recorded[3][0]}), 7, 8, 3, 1);
    EXPECT(recorded[4][0] != 4);
}
