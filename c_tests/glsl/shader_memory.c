/* Buffer and shared variables, counters, barriers and subroutines as they run. */
#include "shaders.h"

enum { WORDS = 64 };

/* Binds the first `len` of WORDS zeros as storage block 0 and as counter buffer 0. */
static void bind_words(int len) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_SHADER_STORAGE_BUFFER, buffer);
    glBufferData(GL_SHADER_STORAGE_BUFFER, WORDS * 4, (GLint[WORDS]){0}, GL_DYNAMIC_COPY);
    glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 0, buffer, 0, len * 4);
    glBindBufferRange(GL_ATOMIC_COUNTER_BUFFER, 0, buffer, 0, len * 4);
}

static void dispatch(int groups, const char *text) {
    char source[1024];
    snprintf(source, sizeof source, "#version 460\n%s", text);
    GLuint program = glCreateProgram();
    glAttachShader(program, new_shader(GL_COMPUTE_SHADER, source));
    link_and_use(program);
    glDispatchCompute(groups, 1, 1);
}

static void expect_words(const GLint expected[WORDS]) {
    GLint words[WORDS];
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof words, words);
    for (int i = 0; i < WORDS; i++)
        if (words[i] != expected[i]) FAIL("word %d is %d, not %d", i, words[i], expected[i]);
}
#define EXPECT_WORDS(...) expect_words((const GLint[WORDS]){__VA_ARGS__})

TEST(a_runtime_array_ends_with_its_range) {
    bind_words(7);
    dispatch(1, "layout(local_size_x = 9) in; layout(std430) buffer B { int len; bool flag; ivec2 v[]; };"
                "void main() { int i = int(gl_LocalInvocationIndex); len = v.length(); flag = true;"
                "v[i].yx = ivec2(i, 7); }");
    EXPECT_WORDS(2, 1, 7, 0, 7, 1, 7);
}

TEST(a_work_group_sums_through_shared_memory) {
    bind_words(WORDS);
    dispatch(3, "layout(local_size_x = 100) in; layout(std430) buffer B { uint sums[]; }; shared uint s[10][10];"
                "void main() { uint i = gl_LocalInvocationIndex; s[i / 10][i % 10] = i + gl_WorkGroupID.x;"
                "    for (uint n = 100; n > 1; n = (n + 1) / 2) {"
                "        barrier(); uint j = i + (n + 1) / 2; if (j < n) s[i / 10][i % 10] += s[j / 10][j % 10]; }"
                "    if (i == 0) sums[gl_WorkGroupID.x] = s[0][0]; }");
    EXPECT_WORDS(4950, 5050, 5150);
}

TEST(atomic_functions_count_every_invocation) {
    bind_words(WORDS);
    dispatch(50, "layout(local_size_x = 3) in; layout(std430) buffer B { int least; uint most; int retried; };"
                 "layout(binding = 0, offset = 16) uniform atomic_uint counters[3];"
                 "void count(atomic_uint counter) { atomicCounterIncrement(counter); }"
                 "void main() { int i = int(gl_GlobalInvocationID.x), old;"
                 "    atomicMin(least, -i); atomicMax(most, uint(-i)); count(counters[gl_WorkGroupID.x % 2]);"
                 "    atomicCounterSubtract(counters[2], 2);"
                 "    do old = retried; while (atomicCompSwap(retried, old, old + 1) != old); }");
    EXPECT_WORDS(-149, -1, 150, 0, 75, 75, -300);
}

TEST(discarded_fragments_write_nothing_more) {
    bind_words(WORDS);
    use_program(NULL, "#version 460\nlayout(std430) buffer B { int before, after; };"
                      "void main() { atomicAdd(before, 1); if (gl_FragCoord.x > 1) discard; atomicAdd(after, 1); }");
    glViewport(0, 0, 3, 5);
    glRectf(-1, -1, 1, 1);
    EXPECT_WORDS(15, 5);
}

TEST(subroutines_follow_their_uniforms) {
    bind_words(WORDS);
    dispatch(0, "layout(local_size_x = 1) in; layout(std430) buffer B { int v[2]; };"
                "subroutine int Step(inout int x); subroutine uniform Step steps[2];"
                "layout(index = 0) subroutine(Step) int add(inout int x) { x += 3; return 1; }"
                "layout(index = 1) subroutine(Step) int triple(inout int x) { x *= 3; return 10; }"
                "void main() { v[0] = 2; for (int i = 0; i < 2; i++) v[1] += steps[i](v[0]) << i; }");
    glUniformSubroutinesuiv(GL_COMPUTE_SHADER, 2, (GLuint[]){1, 0});
    glDispatchCompute(1, 1, 1);
    EXPECT_WORDS(9, 12);
}

TEST(an_endless_loop_ends_the_dispatch_with_an_error) {
    bind_words(WORDS);
    dispatch(0, "layout(local_size_x = 64) in; layout(std430) buffer B { int stop, ran; };"
                "void main() { while (stop == 0) barrier(); ran = 1; }");
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glDispatchCompute(65535, 100, 1));
    EXPECT_WORDS(0, 1);
}

TEST(a_storage_block_without_a_layout_is_tight) {
    bind_words(WORDS);
    dispatch(1, "layout(local_size_x = 1) in; buffer Data { int pair[2]; int rest[]; };"
                "void main() { pair[1] = 5; rest[1] = rest.length(); }");
    expect_words((GLint[WORDS]){0, 5, 0, WORDS - 2});
}
