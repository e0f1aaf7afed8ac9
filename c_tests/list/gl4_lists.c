/* Which of OpenGL 4's commands a display list keeps, runs at once or refuses. */
#include "shaders.h"

static float indexed(GLenum name, int index, int component) {
    GLfloat values[4] = {0};
    glGetFloati_v(name, index, values);
    return values[component];
}

TEST(arrays_of_state_are_copied_whole) {
    GLfloat numbers[] = {1, 2, 3, 4, 5, 6, 7, 8}, levels[4];
    glNewList(1, GL_COMPILE);
    glViewportArrayv(1, 2, numbers);
    glScissorArrayv(1, 2, (GLint[]){1, 2, 3, 4, 5, 6, 7, 9});
    glDepthRangeArrayv(1, 2, (GLdouble[]){0, 1, 0.25, 0.5});
    glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, numbers);
    glEndList();
    EXPECT(indexed(GL_VIEWPORT, 2, 3) == SIZE && indexed(GL_DEPTH_RANGE, 2, 1) == 1);
    memset(numbers, 0, sizeof numbers);
    glCallList(1);
    EXPECT(indexed(GL_VIEWPORT, 2, 3) == 8 && indexed(GL_SCISSOR_BOX, 2, 3) == 9);
    glGetFloatv(GL_PATCH_DEFAULT_OUTER_LEVEL, levels);
    EXPECT(indexed(GL_DEPTH_RANGE, 2, 1) == 0.5 && levels[3] == 4);
}

TEST(doubles_keep_their_bits) {
    GLdouble given[] = {0.1, 1e300}, kept[4] = {0};
    GLuint program = use_program("#version 400\nuniform dvec2 d; void main() { gl_Position = vec4(d, d); }", NULL);
    glNewList(1, GL_COMPILE);
    glUniform2dv(uniform("d"), 1, given);
    glVertexAttribL2dv(3, given);
    glEndList();
    glGetVertexAttribLdv(3, GL_CURRENT_VERTEX_ATTRIB, kept);
    EXPECT(kept[1] != given[1]);
    glCallList(1);
    glGetVertexAttribLdv(3, GL_CURRENT_VERTEX_ATTRIB, kept);
    EXPECT_BYTES(kept, given, sizeof given);
    memset(kept, 0, sizeof kept);
    glGetUniformdv(program, uniform("d"), kept);
    EXPECT_BYTES(kept, given, sizeof given);
}

TEST(a_dispatch_is_kept_and_indirect_work_is_refused) {
    GLuint program = glCreateProgram(), words[8] = {1, 1, 1};
    glAttachShader(program, new_shader(GL_COMPUTE_SHADER, "#version 430\nlayout(local_size_x = 1) in;\n"
                                                          "buffer B { uint w[]; }; void main() { w[7]++; }"));
    link_and_use(program);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, 1);
    glBufferData(GL_SHADER_STORAGE_BUFFER, sizeof words, words, GL_STATIC_DRAW);
    glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, 1);
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, 1);
    glNewList(1, GL_COMPILE);
    glDispatchCompute(1, 1, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDispatchComputeIndirect(0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glMultiDrawArraysIndirect(GL_POINTS, NULL, 1, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArraysInstancedBaseInstance(GL_POINTS, 0, 1, 1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glMemoryBarrierByRegion(1u << 30));
    glEndList();
    glCallLists(2, GL_UNSIGNED_BYTE, "\1\1");
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof words, words);
    EXPECT_EQ(words[7], 2);
}
