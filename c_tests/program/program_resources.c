/* What linking gives a place, as the interface queries report it and as shaders then find it. */
#include "shaders.h"

#define V460 "#version 460 compatibility\n"

static GLint property(GLuint program, GLenum interface, const char *name, GLenum wanted) {
    GLint value = -2;
    GLuint index = glGetProgramResourceIndex(program, interface, name);
    glGetProgramResourceiv(program, interface, index, 1, &wanted, 1, NULL, &value);
    return value;
}

static GLint count_of(GLuint program, GLenum interface) {
    GLint count = -1;
    glGetProgramInterfaceiv(program, interface, GL_ACTIVE_RESOURCES, &count);
    return count;
}

static GLuint use_compute(const char *source) {
    GLuint program = glCreateProgram();
    glAttachShader(program, new_shader(GL_COMPUTE_SHADER, source));
    return link_and_use(program);
}

TEST(storage_blocks_follow_std430_and_their_offsets) {
    GLuint program = use_compute(V460 "layout(local_size_x = 2, local_size_z = 3) in; struct S { vec2 v; float f[3]; };"
                                      "layout(std430, binding = 3) buffer B { float a; dvec3 d;"
                                      " layout(row_major) mat3x2 m; layout(offset = 100, align = 32) int i; S rest[]; }"
                                      " b[2]; void main() { b[1].rest[1].f[2] = 7.0; }");
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.d", GL_OFFSET), 32);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.m", GL_MATRIX_STRIDE), 16);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.m", GL_IS_ROW_MAJOR), 1);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.i", GL_OFFSET), 128);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.rest[0].f", GL_OFFSET), 144);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.rest[0].f[0]", GL_ARRAY_STRIDE), 4);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.rest[0].v", GL_TOP_LEVEL_ARRAY_SIZE), 0);
    EXPECT_EQ(property(program, GL_BUFFER_VARIABLE, "B.rest[0].v", GL_TOP_LEVEL_ARRAY_STRIDE), 24);
    EXPECT_EQ(property(program, GL_SHADER_STORAGE_BLOCK, "B[1]", GL_BUFFER_BINDING), 4);
    EXPECT_EQ(property(program, GL_SHADER_STORAGE_BLOCK, "B[1]", GL_BUFFER_DATA_SIZE), 160);
    EXPECT_EQ(property(program, GL_SHADER_STORAGE_BLOCK, "B[1]", GL_REFERENCED_BY_COMPUTE_SHADER), 1);
    EXPECT_EQ(property(program, GL_SHADER_STORAGE_BLOCK, "B[0]", GL_REFERENCED_BY_COMPUTE_SHADER), 0);
    GLint size[3];
    glGetProgramiv(program, GL_COMPUTE_WORK_GROUP_SIZE, size);
    EXPECT_BYTES(size, ((GLint[]){2, 1, 3}), sizeof size);

    GLfloat words[46] = {0};
    glShaderStorageBlockBinding(program, 1, 9);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 9, new_buffer(GL_SHADER_STORAGE_BUFFER, words, sizeof words));
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof words, words);
    EXPECT_NEAR(words[(144 + 24 + 8) / 4], 7, 0);
}

TEST(counters_are_gathered_by_binding) {
    GLuint program = use_compute(V460 "layout(local_size_x = 1) in; layout(binding = 5, offset = 8) uniform atomic_uint"
                                      " a[2]; layout(binding = 5) uniform atomic_uint b;"
                                      "layout(binding = 1) uniform atomic_uint c, unused;"
                                      "void main() { atomicCounter(a[0]); atomicCounter(b); atomicCounter(c); }");
    EXPECT_EQ(count_of(program, GL_ATOMIC_COUNTER_BUFFER), 2);
    EXPECT_EQ(property(program, GL_UNIFORM, "b", GL_OFFSET), 16);
    EXPECT_EQ(property(program, GL_UNIFORM, "b", GL_LOCATION), -1);
    GLint buffer = property(program, GL_UNIFORM, "a", GL_ATOMIC_COUNTER_BUFFER_INDEX), value;
    glGetActiveAtomicCounterBufferiv(program, buffer, GL_ATOMIC_COUNTER_BUFFER_BINDING, &value);
    EXPECT_EQ(value, 5);
    glGetActiveAtomicCounterBufferiv(program, buffer, GL_ATOMIC_COUNTER_BUFFER_DATA_SIZE, &value);
    EXPECT_EQ(value, 20);
}

TEST(uniforms_take_the_locations_and_bindings_that_they_ask_for) {
    GLuint program = use_program(NULL, V460 "struct S { float a; vec2 b[2]; }; layout(location = 1) uniform S s[2];"
                                            "layout(location = 7) uniform float unused; uniform float free[2][2];"
                                            "layout(binding = 6) uniform sampler2D t[2]; void main() {"
                                            " gl_FragColor = texture(t[0], s[0].b[0]) * free[1][1]; }");
    EXPECT_EQ(uniform("s[1].b[1]"), 6);
    EXPECT(uniform("free[1][1]") > 7);
    EXPECT_EQ(uniform("free[1][1]"), uniform("free[1]") + 1);
    EXPECT_ERROR(GL_NO_ERROR, glUniform1f(7, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1f(0, 1));
    GLint unit;
    glGetUniformiv(program, uniform("t[1]"), &unit);
    EXPECT_EQ(unit, 7);
}

TEST(double_uniforms_keep_every_bit) {
    GLuint program = use_program(NULL, V460 "uniform dmat2 m; void main() {"
                                            " gl_FragColor = vec4((m[1][0] - 1.0) * 1099511627776.0, 0, 0, 1); }");
    const GLdouble rows[] = {2, 1 + 0x1p-40, 3, 4};
    glUniformMatrix2dv(uniform("m"), 1, GL_TRUE, rows);
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniformMatrix2fv(uniform("m"), 1, GL_FALSE, (GLfloat[4]){0}));
    GLdouble columns[4];
    glGetUniformdv(program, uniform("m"), columns);
    EXPECT_BYTES(columns, ((GLdouble[]){2, 3, rows[1], 4}), sizeof columns);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetnUniformdv(program, uniform("m"), sizeof columns - 1, columns));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetnUniformdv(program, uniform("m"), -1, columns));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0xff0000ff);
}

TEST(the_outer_stages_list_their_inputs_and_outputs) {
    const char *source = V460 "layout(vertices = 3) out; layout(location = 2, component = 1) in float x[];"
                              "layout(location = 4) patch out P { dvec4 a; vec2 b[2]; } p;"
                              "void main() { p.b[1] = gl_in[0].gl_Position.xy * x[0]; }";
    GLuint program = glCreateShaderProgramv(GL_TESS_CONTROL_SHADER, 1, &source);
    EXPECT_EQ(program_parameter(program, GL_TESS_CONTROL_OUTPUT_VERTICES), 3);
    EXPECT_EQ(count_of(program, GL_PROGRAM_INPUT), 2);
    EXPECT_EQ(program_parameter(program, GL_ACTIVE_ATTRIBUTES), 0);
    EXPECT_EQ(property(program, GL_PROGRAM_INPUT, "gl_PerVertex.gl_Position", GL_TYPE), GL_FLOAT_VEC4);
    EXPECT_EQ(property(program, GL_PROGRAM_INPUT, "x", GL_LOCATION_COMPONENT), 1);
    EXPECT_EQ(property(program, GL_PROGRAM_OUTPUT, "P.a", GL_IS_PER_PATCH), 1);
    EXPECT_EQ(glGetProgramResourceLocation(program, GL_PROGRAM_OUTPUT, "P.b[1]"), 7);
    EXPECT_ERROR(GL_INVALID_OPERATION, property(program, GL_PROGRAM_INPUT, "x", GL_OFFSET));
    EXPECT_ERROR(GL_INVALID_ENUM, property(program, GL_PROGRAM_INPUT, "x", GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_VALUE, property(program, GL_PROGRAM_INPUT, "y", GL_TYPE));
}

TEST(feedback_is_laid_out_by_the_shader_or_else_by_names) {
    GLuint program = new_program(V460 "out vec2 a; out float b; void main() { a = vec2(1); b = 2.0; }", NULL);
    const char *names[] = {"gl_SkipComponents3", "a", "gl_NextBuffer", "gl_NextBuffer", "b"};
    EXPECT_ERROR(GL_INVALID_OPERATION, glTransformFeedbackVaryings(program, 2, names, GL_SEPARATE_ATTRIBS));
    glTransformFeedbackVaryings(program, COUNT_OF(names), names, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
    EXPECT_EQ(count_of(program, GL_TRANSFORM_FEEDBACK_VARYING), 5);
    EXPECT_EQ(property(program, GL_TRANSFORM_FEEDBACK_VARYING, "a", GL_OFFSET), 12);
    EXPECT_EQ(property(program, GL_TRANSFORM_FEEDBACK_VARYING, "b", GL_TRANSFORM_FEEDBACK_BUFFER_INDEX), 1);

    const char *marked = V460 "layout(xfb_buffer = 2, xfb_offset = 8) out B { float a; double d;"
                              "float c; }; void f() {}";
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER, marked));
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER,
                                       V460 "layout(points) in; layout(points, max_vertices = 1) out; void main() {}"));
    link_and_use(program);
    EXPECT_EQ(property(program, GL_TRANSFORM_FEEDBACK_VARYING, "d", GL_OFFSET), 16);
    GLint values[2];
    const GLenum wanted[] = {GL_BUFFER_BINDING, GL_TRANSFORM_FEEDBACK_BUFFER_STRIDE};
    glGetProgramResourceiv(program, GL_TRANSFORM_FEEDBACK_BUFFER, 0, 2, wanted, 2, NULL, values);
    EXPECT_BYTES(values, ((GLint[]){2, 32}), sizeof values);
}

TEST(subroutines_are_chosen_until_the_program_is_used_again) {
    GLuint program = use_program(NULL, V460 "subroutine vec4 Color(); subroutine void Other();"
                                            "layout(location = 1) subroutine uniform Color color;"
                                            "layout(index = 3) subroutine(Color) vec4 red() {"
                                            "return vec4(1, 0, 0, 1); }"
                                            "subroutine(Color) vec4 blue() { return vec4(0, 0, 1, 1); }"
                                            "subroutine(Other) void other() {} void main() {"
                                            "gl_FragColor = color(); }");
    const GLenum stage = GL_FRAGMENT_SHADER;
    GLuint blue = glGetSubroutineIndex(program, stage, "blue"), other = glGetSubroutineIndex(program, stage, "other");
    EXPECT_EQ(glGetSubroutineUniformLocation(program, stage, "color"), 1);
    glUniformSubroutinesuiv(stage, 2, (GLuint[]){99, blue});
    EXPECT_ERROR(GL_INVALID_VALUE, glUniformSubroutinesuiv(stage, 1, &blue));
    EXPECT_ERROR(GL_INVALID_VALUE, glUniformSubroutinesuiv(stage, 2, (GLuint[]){0, 2}));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniformSubroutinesuiv(stage, 2, (GLuint[]){0, other}));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x0000ffff);
    glUseProgram(program);
    GLuint chosen;
    glGetUniformSubroutineuiv(stage, 1, &chosen);
    EXPECT_EQ(chosen, 3);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0xff0000ff);
}
