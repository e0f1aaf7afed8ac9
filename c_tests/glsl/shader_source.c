/* Source text that strays from the specifications as real programs' does. */
#include "shaders.h"

TEST(a_string_ends_at_its_first_nul) {
    static const char first[] = "void main() {\0 stale $ bytes", second[] = "gl_FragColor = vec4(0, 1, 0, 1); }\0}";
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
    glShaderSource(shader, 2, (const char *[]){first, second}, (GLint[]){sizeof first, sizeof second});
    glCompileShader(shader);
    glAttachShader(program, shader);
    link_and_use(program);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(es_100_has_suffixes_and_counts_the_draw_buffers) {
    use_program("#version 100\nattribute vec4 at; void main() { gl_Position = at; }",
                "#version 100\nvoid main() { gl_FragColor = vec4(gl_MaxDrawBuffers) / 255.0f; }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x01010101u * get_integer(GL_MAX_DRAW_BUFFERS));
}

TEST(what_is_never_stored_can_be_of_any_size) {
    use_program(NULL, "#version 130\nstruct V { uint a, b, c, d; }; struct B { V v[65535]; }; B unused;"
                      "void main() { V v = V(0u, 1u, 0u, 1u); gl_FragColor = vec4(v.a, v.b, v.c, v.d); }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(an_array_too_large_to_store_has_a_length) {
    use_program(NULL, "#version 430\nout vec4 color; void main() { int big[200][101][102];"
                      "color = vec4(big.length(), big[3].length(), big[0][1].length(), 255) / 255.0; }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, RGBA(200, 101, 102, 255));
}

TEST(a_literal_can_be_swizzled) {
    use_program(NULL, "#version 420\nout vec4 color; void main() { color = vec4(0.2.xx, 1..x, .4f.r); }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x3333ff66);
}

TEST(old_versions_have_the_integer_forms_of_min_and_its_like) {
    use_program(NULL, "#version 110\nuniform int n; void main() { int a = min(n + 9, 7) / 2, b = abs(n - 2);"
                      "gl_FragColor = vec4(a, b, clamp(max(n, 9), 0, 5), sign(n + 4)) / 255.0; }");
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x03020501);
}

TEST(a_block_may_be_named_like_its_instance_and_is_std140_by_default) {
    use_program(NULL, "#version 330\nuniform B { float a[4]; } B;"
                      "void main() { gl_FragColor = vec4(B.a[0], B.a[1], B.a[2], B.a[3]); }");
    const GLfloat elements[4][4] = {{0}, {1}, {0}, {1}};
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, new_buffer(GL_UNIFORM_BUFFER, elements, sizeof elements));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(an_es_block_may_not_be_named_like_its_instance) {
    const char *sources[] = {"#version 300 es\nuniform B { vec4 a; } B; void main() { gl_Position = B.a; }",
                             "#version 300 es\nuniform B { vec4 a; } b; void main() { gl_Position = b.a; }"};
    for (int is_valid = 0; is_valid < 2; is_valid++) {
        GLuint shader = glCreateShader(GL_VERTEX_SHADER);
        GLint status = -1;
        glShaderSource(shader, 1, &sources[is_valid], NULL);
        glCompileShader(shader);
        glGetShaderiv(shader, GL_COMPILE_STATUS, &status);
        EXPECT_EQ(status, is_valid);
    }
}

TEST(an_array_of_attributes_is_listed_by_its_bare_name) {
    use_program("#version 150\nin vec4 at[2]; void main() { gl_Position = at[0] + at[1]; }",
                "#version 150\nout vec4 color; void main() { color = vec4(1); }");
    char name[8] = "";
    GLint size = 0;
    GLenum type;
    glGetActiveAttrib(get_integer(GL_CURRENT_PROGRAM), 0, sizeof name, NULL, &size, &type, name);
    EXPECT(strcmp(name, "at") == 0);
    EXPECT_EQ(size, 2);
}
