/* Geometry shaders with several invocations and streams, and the queries that count them. */
#include "recording.h"

static GLuint with_geometry(const char *source) {
    GLuint program = new_program("#version 400\nvoid main() {}", NULL);
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER, source));
    return program;
}

static GLuint result_of(GLuint query) {
    GLuint result = UINT_MAX;
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &result);
    return result;
}

TEST(invocations_come_in_order_within_each_primitive) {
    record_with(with_geometry("#version 400\nlayout(points, invocations = 3) in; layout(points, max_vertices = 1) out;"
                              "out float result;"
                              "void main() { result = 10 * gl_PrimitiveIDIn + gl_InvocationID; EmitVertex(); }"));
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 3), 0, 1, 2, 10, 11, 12, 20, 21, 22);
}

TEST(a_geometry_shader_can_emit_1024_vertices) {
    GLuint program = with_geometry("#version 150\nlayout(points) in; layout(points, max_vertices = 1024) out;"
                                   "void main() { for (int i = 0; i < 1100; i++) {"
                                   "    int pixel = 1024 * gl_PrimitiveIDIn + i;"
                                   "    gl_Position = vec4((vec2(pixel % 64, pixel / 64) + 0.5) / 32 - 1, 0, 1);"
                                   "    EmitVertex(); } }");
    glAttachShader(program, new_shader(GL_FRAGMENT_SHADER, "#version 150\nout vec4 c; void main() { c = vec4(1); }"));
    link_and_use(program);
    clear_to(0);
    glDrawArrays(GL_POINTS, 0, 3);
    EXPECT_EQ(count_pixels(0xffffffff), 3 * 1024);
}

TEST(each_stream_has_its_own_buffer_and_counts) {
    GLuint program = with_geometry("#version 440\nlayout(points) in; layout(points, max_vertices = 3) out;"
                                   "layout(xfb_buffer = 0, xfb_offset = 0) out float first;"
                                   "layout(stream = 2, xfb_buffer = 1, xfb_offset = 4) out float second;"
                                   "void main() { first = gl_PrimitiveIDIn; EmitStreamVertex(0);"
                                   "    second = 10; EmitStreamVertex(2); second = 20; EmitStreamVertex(2); }");
    record_with(program);
    GLuint small = new_buffer(GL_ARRAY_BUFFER, (GLfloat[6]){0}, sizeof(GLfloat[6])), queries[4], object = 0;
    glTransformFeedbackBufferBase(object, 1, small);
    glGenQueries(COUNT_OF(queries), queries);
    const GLenum targets[] = {GL_PRIMITIVES_GENERATED, GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
                              GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW};
    for (int i = 0; i < COUNT_OF(targets); i++) glBeginQueryIndexed(targets[i], 2, queries[i]);
    glBeginQueryIndexed(GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW, 0, queries[3]);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_POINTS, 0, 2), 0, 1);
    for (int i = 0; i < COUNT_OF(targets); i++) glEndQueryIndexed(targets[i], 2);
    glEndQueryIndexed(GL_TRANSFORM_FEEDBACK_STREAM_OVERFLOW, 0);
    GLfloat second[6];
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof second, second);
    EXPECT_FLOATS(second, 0, 10, 0, 20, 0, 10);
    for (int i = 0; i < COUNT_OF(queries); i++) EXPECT_EQ(result_of(queries[i]), ((GLuint[]){4, 3, 1, 0})[i]);
    EXPECT_RECORDED(GL_POINTS, glDrawTransformFeedbackStreamInstanced(GL_POINTS, object, 2, 2), 0, 1, 2, 0, 1, 2);
    EXPECT_ERROR(GL_INVALID_VALUE, glBeginQueryIndexed(GL_PRIMITIVES_GENERATED, 4, queries[0]));
}
