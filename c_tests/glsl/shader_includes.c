/* ARB_shading_language_include. */
#include "shaders.h"

#define ENABLE "#extension GL_ARB_shading_language_include : require\n"

static void name_string(const char *name, const char *text) {
    glNamedStringARB(GL_SHADER_INCLUDE_ARB, -1, name, -1, text);
}

static GLuint compile_from(const char *directory, const char *source) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShaderIncludeARB(shader, 1, &directory, NULL);
    return shader;
}

static void expect_log(GLuint shader, const char *part) {
    char log[512];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (shader_parameter(shader, GL_COMPILE_STATUS) || !strstr(log, part)) FAIL("the log is: %s", log);
}

TEST(names_are_paths_in_a_tree) {
    name_string("/a/./b/../c", "text");
    char text[8];
    glGetNamedStringARB(4, "/a/c and more", sizeof text, NULL, text);
    EXPECT(!strcmp(text, "text"));
    const char *invalid[] = {"a", "/", "/a/", "/a//b", "/a\"", ""};
    for (int i = 0; i < COUNT_OF(invalid); i++) EXPECT_ERROR(GL_INVALID_VALUE, name_string(invalid[i], ""));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDeleteNamedStringARB(-1, "/a"));
    glDeleteNamedStringARB(-1, "/a/c");
    EXPECT(!glIsNamedStringARB(-1, "/a/c") && !glIsNamedStringARB(-1, NULL));
}

TEST(a_binary_holds_what_its_shaders_included) {
    name_string("/lib/sub/main.h", "#include \"color.h\"\nvoid main() { gl_FragColor = COLOR; }");
    name_string("/lib/sub/color.h", "#define COLOR vec4(0, 1, 0, 1)");
    name_string("/lib/color.h", "#define COLOR vec4(1, 0, 0, 1)");
    GLuint program = glCreateProgram();
    glAttachShader(program, compile_from("/lib", ENABLE "#include <sub/main.h>\n"));
    link_and_use(program);
    char binary[4096];
    GLsizei length;
    GLenum format;
    glGetProgramBinary(program, sizeof binary, &length, &format, binary);
    glDeleteNamedStringARB(-1, "/lib/sub/color.h");
    program = glCreateProgram();
    glProgramBinary(program, format, binary, length);
    glUseProgram(program);
    draw_square(0);
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
}

TEST(an_error_names_the_included_string) {
    name_string("/bad.h", "\nfloat x = y;");
    expect_log(compile_from("/", ENABLE "#include \"bad.h\"\n"), "/bad.h:2(");
    expect_log(compile_from("/", ENABLE "#line 6 \"other.h\"\nfloat x = y;"), "other.h:7(");
    expect_log(compile_from("/", ENABLE "#include \"absent.h\"\n"), "absent.h");
}

TEST(endless_inclusion_is_refused) {
    name_string("/self.h", "#include \"self.h\"");
    expect_log(compile_from("/", ENABLE "#include </self.h>\n"), "nested");
    for (int level = 0; level < 40; level++) {
        char name[16], text[64];
        sprintf(name, "/%d", level);
        sprintf(text, "#include </%d>\n#include </%d>", level + 1, level + 1);
        name_string(name, text);
    }
    name_string("/40", "");
    expect_log(compile_from("/", ENABLE "#include </0>\n"), "tokens");
}
