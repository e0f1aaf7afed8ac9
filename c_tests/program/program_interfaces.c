/* Uniform blocks, the locations of outputs, and pipelines of separable programs. */
#include "shaders.h"

static GLuint use_block(void) {
    return use_program(NULL, "#version 140\nlayout(std140) uniform Paint { float first; vec4 colors[2]; };"
                             "uniform int at; out vec4 color; void main() { color = colors[at]; }");
}

TEST(the_layout_of_a_block_is_reported) {
    GLuint program = use_block(), index;
    GLint value;
    glGetUniformIndices(program, 1, (const char *[]){"colors[0]"}, &index);
    glGetActiveUniformsiv(program, 1, &index, GL_UNIFORM_OFFSET, &value);
    EXPECT_EQ(value, 16);
    glGetActiveUniformBlockiv(program, glGetUniformBlockIndex(program, "Paint"), GL_UNIFORM_BLOCK_DATA_SIZE, &value);
    EXPECT_EQ(value, 48);
    EXPECT_EQ(uniform("colors"), -1);
    EXPECT_EQ(glGetUniformBlockIndex(program, "colors"), GL_INVALID_INDEX);
    EXPECT_ERROR(GL_INVALID_VALUE, glUniformBlockBinding(program, 1, 0));
}

TEST(a_draw_reads_the_bound_range_as_it_was) {
    GLuint program = use_block();
    GLint start = get_integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT);
    GLuint buffer = new_buffer(GL_UNIFORM_BUFFER, NULL, start + 48);
    glUniformBlockBinding(program, 0, 5);
    glUniform1i(uniform("at"), 1);
    draw_square(0); /* With no buffer bound, which is harmless. */
    glBindBufferRange(GL_UNIFORM_BUFFER, 5, buffer, start, 48);
    glBufferSubData(GL_UNIFORM_BUFFER, start + 32, 16, (GLfloat[]){0, 1, 0, 1});
    glRecti(-1, -1, 0, 0);
    glBufferSubData(GL_UNIFORM_BUFFER, start + 32, 16, (GLfloat[]){0, 0, 1, 1});
    glRecti(0, 0, 1, 1);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
    EXPECT_PIXEL(40, 40, 0x0000ffff);
    glDeleteBuffers(1, &buffer);
    GLint bound;
    glGetIntegeri_v(GL_UNIFORM_BUFFER_BINDING, 5, &bound);
    EXPECT_EQ(bound, 0);
}

TEST(outputs_get_the_locations_asked_for) {
    GLuint program = new_program(NULL, "#version 130\nout vec4 pair[2]; void main() { pair[0] = pair[1] = vec4(1); }");
    glBindFragDataLocation(program, 3, "pair");
    EXPECT_ERROR(GL_INVALID_VALUE, glBindFragDataLocationIndexed(program, 0, 2, "pair"));
    link_and_use(program);
    EXPECT_EQ(glGetFragDataLocation(program, "pair[1]"), 4);
    EXPECT_EQ(glGetFragDataLocation(program, "pair[2]"), -1);
}

static GLuint separable(GLenum stage, const char *source) { return glCreateShaderProgramv(stage, 1, &source); }

TEST(a_pipeline_joins_stages) {
    GLuint vertex = separable(GL_VERTEX_SHADER, "uniform float red; varying float other, shade;"
                                                "void main() { gl_Position = gl_Vertex; other = 0.; shade = red; }");
    GLuint fragment = separable(GL_FRAGMENT_SHADER, "uniform float green; varying float shade;"
                                                    "void main() { gl_FragColor = vec4(shade, green, 0, 1); }");
    GLuint pipeline;
    glGenProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
    glUseProgramStages(pipeline, GL_ALL_SHADER_BITS, vertex);
    glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragment);
    glProgramUniform1f(vertex, glGetUniformLocation(vertex, "red"), .2);
    glActiveShaderProgram(pipeline, fragment);
    glUniform1f(glGetUniformLocation(fragment, "green"), .4);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x336600ff);
    GLuint whole = use_program(NULL, "void main() { gl_FragColor = vec4(1); }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0xffffffff);
    EXPECT_ERROR(GL_INVALID_OPERATION, glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, whole));
}

TEST(a_geometry_shader_takes_one_kind_of_primitive) {
    GLuint program = new_program("#version 150\nvoid main() {}", NULL);
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER, "#version 150\nlayout(lines) in;"
                                                           "layout(points, max_vertices = 3) out; void main() {}"));
    link_and_use(program);
    EXPECT_EQ(program_parameter(program, GL_GEOMETRY_VERTICES_OUT), 3);
    glDrawArrays(GL_LINE_LOOP, 0, 2);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 2));
}
