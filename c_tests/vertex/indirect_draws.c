/* Base instances, draws whose arguments are in buffers, and what a shader learns of them. */
#include "recording.h"

static const char PARAMETERS[] = "#version 460\nlayout(location = 1) in float given; out float result; void main() {"
                                 "result = 10000 * gl_DrawID + 1000 * gl_BaseVertex + 100 * gl_BaseInstance"
                                 "       + 10 * gl_VertexID + given; }";

static void record_parameters(void) {
    record_from(PARAMETERS);
    new_buffer(GL_ARRAY_BUFFER, (GLfloat[]){1, 2, 3, 4, 5}, sizeof(GLfloat[5]));
    glVertexAttribPointer(1, 1, GL_FLOAT, GL_FALSE, 0, NULL);
    glVertexAttribDivisor(1, 2);
    glEnableVertexAttribArray(1);
}

TEST(the_base_instance_is_added_after_the_division) {
    record_parameters();
    EXPECT_RECORDED(GL_POINTS, glDrawArraysInstancedBaseInstance(GL_POINTS, 7, 1, 3, 3), 374, 374, 375);
}

TEST(each_of_several_draws_has_its_number) {
    record_parameters();
    EXPECT_RECORDED(GL_POINTS, glMultiDrawArrays(GL_POINTS, (GLint[]){4, 0, 4}, (GLsizei[]){1, 0, 1}, 3), 41, 20041);
}

TEST(each_indirect_draw_has_its_own_instances_and_bases) {
    record_parameters();
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, (GLushort[]){3, 2, 1}, sizeof(GLushort[3]));
    const GLuint commands[][6] = {{2, 1, 0, 0, 0}, {3, 0, 0, 0, 0}, {1, 3, 2, 4, 1}};
    new_buffer(GL_DRAW_INDIRECT_BUFFER, commands, sizeof commands);
    EXPECT_RECORDED(GL_POINTS, glMultiDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_SHORT, NULL, 3, sizeof *commands), 31,
                    21, 24152, 24152, 24153);
    EXPECT_ERROR(GL_INVALID_OPERATION, glMultiDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_SHORT, NULL, 4, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glDrawElementsIndirect(GL_POINTS, GL_UNSIGNED_SHORT, (void *)2));
}

TEST(a_buffer_can_hold_the_number_of_draws) {
    record_parameters();
    const GLuint commands[][4] = {{1, 1, 5, 0}, {1, 1, 6, 0}, {1, 1, 7, 0}};
    new_buffer(GL_DRAW_INDIRECT_BUFFER, commands, sizeof commands);
    EXPECT_ERROR(GL_INVALID_OPERATION, glMultiDrawArraysIndirectCount(GL_POINTS, NULL, 0, 3, 0));
    new_buffer(GL_PARAMETER_BUFFER, (GLuint[]){2, 9}, sizeof(GLuint[2]));
    EXPECT_RECORDED(GL_POINTS, glMultiDrawArraysIndirectCount(GL_POINTS, NULL, 0, 3, 0), 51, 10061);
    EXPECT_RECORDED(GL_POINTS, glMultiDrawArraysIndirectCount(GL_POINTS, NULL, 4, 1, 0), 51);
}

TEST(each_vertex_has_its_side_effects_once_though_nothing_is_drawn) {
    use_program("#version 430\nlayout(binding = 0) buffer Totals { int total; };"
                "void main() { atomicAdd(total, gl_VertexID); }",
                NULL);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, new_buffer(GL_SHADER_STORAGE_BUFFER, &(GLint){0}, sizeof(GLint)));
    glDrawArrays(GL_POINTS, 0, 1001);
    glEnable(GL_RASTERIZER_DISCARD);
    glDrawArrays(GL_POINTS, 0, 3);
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    GLint total;
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof total, &total);
    EXPECT_EQ(total, 500500 + 3);
}
