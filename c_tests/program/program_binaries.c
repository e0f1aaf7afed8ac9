/* Program binaries, and the hints about compiling. */
#include "shaders.h"

struct binary {
    GLenum format;
    GLsizei length;
    GLubyte bytes[1024];
};

static struct binary saved_program(void) {
    GLuint program = new_program("attribute vec4 at; void main() { gl_Position = at; }",
                                 "#version 120\nuniform float g = 1.0; void main() {"
                                 "gl_FragColor = vec4(0, g, 0, 1); }");
    glBindAttribLocation(program, 5, "at");
    link_and_use(program);
    glUniform1f(uniform("g"), 0);
    /* What counts is the source that was compiled. */
    GLuint shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glShaderSource(shader, 1, (const char *[]){"nonsense"}, NULL);
    struct binary saved;
    GLint length = program_parameter(program, GL_PROGRAM_BINARY_LENGTH);
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetProgramBinary(program, length - 1, NULL, &saved.format, saved.bytes));
    glGetProgramBinary(program, sizeof saved.bytes, &saved.length, &saved.format, saved.bytes);
    EXPECT_EQ(saved.length, length);
    return saved;
}

static bool loads(GLuint program, const struct binary *binary, GLsizei length) {
    glProgramBinary(program, binary->format, binary->bytes, length);
    return program_parameter(program, GL_LINK_STATUS);
}

TEST(a_binary_gives_the_program_as_it_was_linked) {
    struct binary saved = saved_program();
    EXPECT_EQ(saved.format, get_integer(GL_PROGRAM_BINARY_FORMATS));
    GLuint program = glCreateProgram();
    EXPECT(loads(program, &saved, saved.length));
    glUseProgram(program);
    glVertexAttribPointer(5, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(5);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(any_other_binary_just_fails_to_link) {
    struct binary saved = saved_program();
    GLuint program = glCreateProgram();
    for (GLsizei at = 0; at < saved.length; at++) {
        EXPECT(!loads(program, &saved, at));
        saved.bytes[at] ^= 1;
        EXPECT(!loads(program, &saved, saved.length));
        saved.bytes[at] ^= 1;
    }
    EXPECT(program_parameter(program, GL_INFO_LOG_LENGTH) > 0);
    EXPECT(loads(program, &saved, saved.length));
    EXPECT_ERROR(GL_INVALID_ENUM, glProgramBinary(program, saved.format + 1, saved.bytes, saved.length));
    EXPECT(!program_parameter(program, GL_LINK_STATUS));
}

TEST(compiling_is_complete_whatever_the_number_of_threads) {
    glMaxShaderCompilerThreadsKHR(3);
    EXPECT_EQ(get_integer(GL_MAX_SHADER_COMPILER_THREADS_KHR), 3);
    EXPECT_EQ(shader_parameter(new_shader(GL_VERTEX_SHADER, "void main() {}"), GL_COMPLETION_STATUS_KHR), GL_TRUE);
    EXPECT_EQ(program_parameter(glCreateProgram(), GL_COMPLETION_STATUS_KHR), GL_TRUE);
}
