/* Compute shaders: the numbering of invocations, shared memory, limits, and their order with other commands. */
#include "compute.h"

TEST(every_invocation_runs_once_with_its_own_numbers, .context = ON_EGL_CORE) {
    static const int sizes[][3] = {{1, 1, 1}, {3, 1, 1}, {2, 2, 1}, {5, 3, 2}, {8, 8, 1}, {1, 1, 1024}, {31, 33, 1}};
    for (size_t row = 0; row < sizeof sizes / sizeof *sizes; row++) {
        const int *size = sizes[row], groups[] = {5, 3, 2};
        const int width = size[0] * groups[0], height = size[1] * groups[1], total = width * height * size[2] * 2;
        char source[600];
        snprintf(source, sizeof source,
                 "#version 430\nlayout(local_size_x = %d, local_size_y = %d, local_size_z = %d) in;\n"
                 "layout(std430) buffer Cells { uint cells[]; };\n"
                 "void main() { uvec3 all = gl_NumWorkGroups * gl_WorkGroupSize, at = gl_GlobalInvocationID;\n"
                 "  atomicAdd(cells[(at.z * all.y + at.y) * all.x + at.x], gl_LocalInvocationIndex + 1u); }",
                 size[0], size[1], size[2]);
        use_compute(source);
        new_words(GL_SHADER_STORAGE_BUFFER, 0, total + 1, NULL);
        glDispatchCompute(groups[0], groups[1], groups[2]);
        const GLuint *cells = glMapBuffer(GL_SHADER_STORAGE_BUFFER, GL_READ_ONLY);
        for (int cell = 0; cell < total; cell++) {
            const int x = cell % width % size[0], y = cell / width % height % size[1];
            const int z = cell / width / height % size[2];
            if (!EXPECT_EQ(cells[cell], (z * size[1] + y) * size[0] + x + 1)) return;
        }
        EXPECT_EQ(cells[total], 0);
    }
}

TEST(a_group_reduces_through_shared_memory_that_starts_as_zero, .context = ON_EGL_CORE) {
    use_compute("#version 430\nlayout(local_size_x = 100) in;\n"
                "layout(std430) buffer Sums { uint sums[]; };\nshared uint part[128];\n"
                "void main() { uint i = gl_LocalInvocationIndex; part[i] += gl_GlobalInvocationID.x;\n"
                "  for (uint step = 64u; step > 0u; step /= 2u) { barrier();"
                "if (i < step) part[i] += part[i + step]; }\n"
                "  if (i == 0u) sums[gl_WorkGroupID.x] = part[0]; }");
    new_words(GL_SHADER_STORAGE_BUFFER, 0, 300, NULL);
    glDispatchCompute(300, 1, 1);
    for (int group = 0; group < 300; group++)
        if (!EXPECT_EQ(word_at(GL_SHADER_STORAGE_BUFFER, group), group * 10000 + 4950)) break;
}

TEST(accesses_stay_inside_the_bound_range, .context = ON_EGL_CORE) {
    use_compute("#version 430\nlayout(local_size_x = 16) in;\n"
                "layout(std430) buffer Cells { int cells[]; };\n"
                "void main() { int i = int(gl_LocalInvocationIndex) - 4; cells[i] = cells[i] + cells.length(); }");
    const GLuint buffer = new_words(GL_SHADER_STORAGE_BUFFER, 0, 16, NULL);
    glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 0, buffer, 16, 12);
    glDispatchCompute(1, 1, 1);
    for (int word = 0; word < 16; word++)
        if (word < 4 || word > 6) EXPECT_EQ(word_at(GL_SHADER_STORAGE_BUFFER, word), 0);
    EXPECT_EQ(word_at(GL_SHADER_STORAGE_BUFFER, 5), 3);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, 0);
    glDispatchCompute(1, 1, 1);
}

static const char *const COUNTING = "#version 430\nlayout(local_size_x = 6) in;\n"
                                    "layout(binding = 2, offset = 4) uniform atomic_uint count;\n"
                                    "void main() { atomicCounterIncrement(count); }";

TEST(an_indirect_dispatch_reads_its_buffer, .context = ON_EGL_CORE) {
    use_compute(COUNTING);
    new_words(GL_ATOMIC_COUNTER_BUFFER, 2, 2, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDispatchComputeIndirect(0));
    GLuint commands;
    glGenBuffers(1, &commands);
    glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, commands);
    glBufferData(GL_DISPATCH_INDIRECT_BUFFER, 16, (GLuint[]){1 << 20, 7, 3, 50}, GL_STATIC_DRAW);
    glDispatchComputeIndirect(4);
    glDispatchComputeIndirect(0);
    EXPECT_ERROR(GL_INVALID_VALUE, glDispatchComputeIndirect(2));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDispatchComputeIndirect(8));
    EXPECT_EQ(word_at(GL_ATOMIC_COUNTER_BUFFER, 1), 6 * 7 * 3 * 50);
}

TEST(a_dispatch_beyond_the_limits_is_refused, .context = ON_EGL_CORE) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glDispatchCompute(1, 1, 1));
    use_compute(COUNTING);
    new_words(GL_ATOMIC_COUNTER_BUFFER, 2, 2, NULL);
    EXPECT_ERROR(GL_INVALID_VALUE, glDispatchCompute(65536, 1, 1));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glDispatchCompute(65535, 65535, 65535));
    EXPECT_EQ(word_at(GL_ATOMIC_COUNTER_BUFFER, 1), 0);
}

TEST(queued_fragments_see_a_buffer_as_it_was) {
    const GLuint drawing = use_program(NULL, "#version 430 compatibility\nbuffer Color { uint color; };\n"
                                             "void main() { gl_FragColor = unpackUnorm4x8(color).abgr; }");
    new_words(GL_SHADER_STORAGE_BUFFER, 0, 1, (GLuint[]){0xff0000ff});
    glRectf(-1, -1, 0, 0);
    glBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, 4, (GLuint[]){0x00ff00ff});
    glRectf(0, -1, 1, 0);
    use_compute("#version 430\nlayout(local_size_x = 1) in;\nbuffer Color { uint color; };\n"
                "void main() { color = 0x0000ffffu; }");
    glDispatchCompute(1, 1, 1);
    glUseProgram(drawing);
    glRectf(-1, 0, 0, 1);
    EXPECT_PIXEL(1, 1, 0xff0000ff);
    EXPECT_PIXEL(SIZE - 1, 1, 0x00ff00ff);
    EXPECT_PIXEL(1, SIZE - 1, 0x0000ffff);
}

TEST(binding_several_buffers_skips_only_the_bad_entries, .context = ON_EGL_CORE) {
    const GLuint buffer = new_words(GL_SHADER_STORAGE_BUFFER, 0, 64, NULL);
    glBindBuffer(GL_SHADER_STORAGE_BUFFER, 0);
    EXPECT_ERROR(GL_INVALID_VALUE, glBindBuffersRange(GL_SHADER_STORAGE_BUFFER, 1, 2, (GLuint[]){buffer, buffer},
                                                      (GLintptr[]){3, 32}, (GLsizeiptr[]){4, 4}));
    GLint bound[2], start;
    for (int point = 0; point < 2; point++) glGetIntegeri_v(GL_SHADER_STORAGE_BUFFER_BINDING, 1 + point, bound + point);
    glGetIntegeri_v(GL_SHADER_STORAGE_BUFFER_START, 2, &start);
    EXPECT(bound[0] == 0 && bound[1] == (GLint)buffer && start == 32);
    EXPECT_EQ(get_integer(GL_SHADER_STORAGE_BUFFER_BINDING), 0);
}

TEST(the_groups_of_a_short_row_run_in_order) {
    enum { ACROSS = 328, ROWS = 1021 };
    use_compute("#version 430\nlayout(local_size_x = 1) in; buffer Rows { uint late, next[]; }; void main() {"
                "if (atomicAdd(next[gl_WorkGroupID.y], 1u) != gl_WorkGroupID.x) atomicAdd(late, 1u); }");
    new_words(GL_SHADER_STORAGE_BUFFER, 0, 1 + ROWS, NULL);
    glDispatchCompute(ACROSS, ROWS, 1);
    EXPECT_EQ(word_at(GL_SHADER_STORAGE_BUFFER, 0), 0);
    EXPECT_EQ(word_at(GL_SHADER_STORAGE_BUFFER, ROWS), ACROSS);
}
