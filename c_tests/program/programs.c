/* Shader and program objects, and how draws use them. */
#include "shaders.h"

static const char GREEN[] = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";
static const char BY_ATTRIBUTE[] = "attribute vec4 place, tint;"
                                   "void main() { gl_Position = place; gl_FrontColor = tint; }";
static const GLfloat SQUARE[] = {-1, -1, 1, -1, 1, 1, -1, 1};

TEST(source_strings_are_joined) {
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    glShaderSource(shader, 3, (const char *[]){"void maIGNORED", "in()", "{}"}, (GLint[]){7, -1, 2});
    EXPECT_EQ(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), sizeof "void main(){}");
    char text[10];
    GLsizei length;
    glGetShaderSource(shader, sizeof text, &length, text);
    EXPECT_BYTES(text, "void main", 10);
    EXPECT_EQ(length, 9);
    glCompileShader(shader);
    EXPECT(shader_parameter(shader, GL_COMPILE_STATUS));
}

TEST(source_is_read_as_editors_save_it) {
    /* A byte-order mark, a line end, and the text of comments. */
    static const char *const forms[][3] = {
        {"", "\n", "plain"},   {"\xef\xbb\xbf", "\n", "plain"}, {"", "\r\n", "plain"},
        {"", "\r", "plain"},   {"", "\n", "caf\xe9 \xff\x85"},  {"\xef\xbb\xbf", "\r\n", "\xe2\x80\xa8 \xcf\x80"},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const char *mark = forms[i][0], *end = forms[i][1], *comment = forms[i][2];
        char source[256];
        sprintf(source, "%s// %s%s#version 120%s#define LINE \\%s __LINE__%s/* %s%s*/ void main() {%s"
                        "gl_FragColor = vec4(LINE) / 255.0; }",
                mark, comment, end, end, end, end, comment, end, end);
        clear_to(0);
        use_program(NULL, source);
        draw_square(0);
        EXPECT_PIXEL(9, 9, 0x07070707);
    }
}

TEST(a_failed_compilation_is_logged_and_fails_the_link) {
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    glShaderSource(shader, 1, (const char *[]){"void main() {\n  gl_Position = nowhere;\n}"}, NULL);
    glCompileShader(shader);
    EXPECT(!shader_parameter(shader, GL_COMPILE_STATUS));
    char log[256];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    EXPECT(strncmp(log, "0:2(", 4) == 0 && strstr(log, "error: ") && strstr(log, "nowhere"));
    EXPECT_EQ(shader_parameter(shader, GL_INFO_LOG_LENGTH), strlen(log) + 1);
    glAttachShader(program, shader);
    glLinkProgram(program);
    EXPECT(!program_parameter(program, GL_LINK_STATUS));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUseProgram(program));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetUniformLocation(program, "any"));
}

TEST(names_are_checked_for_their_kind) {
    GLuint shader = glCreateShader(GL_VERTEX_SHADER), program = glCreateProgram();
    EXPECT_ERROR(GL_INVALID_ENUM, glCreateShader(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompileShader(program));
    EXPECT_ERROR(GL_INVALID_OPERATION, glLinkProgram(shader));
    EXPECT_ERROR(GL_INVALID_VALUE, glDeleteProgram(999));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDetachShader(program, shader));
    glAttachShader(program, shader);
    EXPECT_ERROR(GL_INVALID_OPERATION, glAttachShader(program, shader));
    GLint type;
    glGetObjectParameterivARB(shader, GL_OBJECT_TYPE_ARB, &type);
    EXPECT_EQ(type, GL_SHADER_OBJECT_ARB);
}

TEST(deleted_objects_live_while_they_are_used) {
    GLuint program = use_program(NULL, GREEN), shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteShader(shader);
    glDeleteProgram(program);
    for (int i = 0; i < 100; i++) glDeleteShader(glCreateShader(GL_VERTEX_SHADER));
    EXPECT(shader_parameter(shader, GL_DELETE_STATUS) && program_parameter(program, GL_DELETE_STATUS));
    draw_square(0);
    glUseProgram(0);
    EXPECT(!glIsProgram(program) && !glIsShader(shader));
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(only_a_successful_link_replaces_the_code_in_use) {
    GLuint program = use_program(NULL, GREEN), shader;
    glGetAttachedShaders(program, 1, NULL, &shader);
    const char *sources[] = {"void other() {}", "void main() { gl_FragColor = vec4(1); }"};
    for (int i = 0; i < 2; i++) {
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        glLinkProgram(program);
        EXPECT_EQ(program_parameter(program, GL_LINK_STATUS), i);
        draw_square(0);
        EXPECT_PIXEL(9, 9, i ? 0xffffffff : 0x00ff00ff);
    }
}

TEST(either_stage_mixes_with_fixed_function) {
    use_solid_texture(GL_RGBA8, 0x80ff00ff);
    use_program("void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color.bgra; }", NULL);
    paint(0x4040ffff);
    EXPECT_PIXEL(9, 9, 0x804000ff);
    use_program(NULL, "void main() { gl_FragColor = gl_Color.bgra; }");
    paint(0x102030ff);
    EXPECT_PIXEL(9, 9, 0x302010ff);
    glDisable(GL_TEXTURE_2D);
    glWindowPos2i(3, 3);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\1\2\3\4");
    EXPECT_PIXEL(3, 3, 0x03020104);
}

TEST(built_in_uniforms_follow_the_state) {
    use_program(NULL, "void main() { gl_FragColor = gl_FrontMaterial.emission + gl_ModelViewMatrix[3].z; }");
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){.2, 0, .4, 0});
    glRecti(-1, -1, 0, 0);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){.2, 0, .6, 0});
    glRecti(0, 0, 1, 1);
    EXPECT_PIXEL(9, 9, 0x33006600);
    EXPECT_PIXEL(40, 40, 0x33009900);
    glTranslatef(0, 0, .2);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x6633cc33);
}

static GLuint use_generic_attributes(void) {
    GLuint program = new_program(BY_ATTRIBUTE, NULL);
    glBindAttribLocation(program, 0, "place");
    glBindAttribLocation(program, 3, "tint");
    glBindAttribLocation(program, 15, "tint");
    return link_and_use(program);
}

TEST(generic_attributes_come_from_arrays_or_current_values) {
    EXPECT_EQ(glGetAttribLocation(use_generic_attributes(), "tint"), 15);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, SQUARE);
    glEnableVertexAttribArray(0);
    glVertexAttrib4Nub(15, 1, 2, 3, 4);
    glDrawArrays(GL_QUADS, 0, 4);
    EXPECT_PIXEL(9, 9, 0x01020304);
    glVertexAttribPointer(15, 1, GL_FIXED, GL_FALSE, 0, (GLint[]){0x3333, 0x3333, 0x3333, 0x3333});
    glEnableVertexAttribArray(15);
    glDrawArrays(GL_QUADS, 0, 4);
    EXPECT_PIXEL(9, 9, 0x330000ff);
    GLfloat values[4];
    glGetVertexAttribfv(15, GL_VERTEX_ATTRIB_ARRAY_TYPE, values);
    EXPECT_FLOATS(values, GL_FIXED);
    EXPECT_ERROR(GL_INVALID_VALUE, glVertexAttrib1f(get_integer(GL_MAX_VERTEX_ATTRIBS), 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glVertexAttribPointer(1, 5, GL_FLOAT, GL_FALSE, 0, SQUARE));
}

TEST(attribute_zero_is_the_position) {
    glBegin(GL_QUADS);
    for (int i = 0; i < 4; i++) glVertexAttrib2fv(0, &SQUARE[2 * i]);
    glEnd();
    EXPECT_PIXEL(9, 9, 0xffffffff);
    use_generic_attributes();
    glVertexAttrib3f(15, 0, 0, 1);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x0000ffff);
}

TEST(point_size_and_back_colours_need_their_switches) {
    use_program("void main() { gl_Position = gl_Vertex; gl_PointSize = 4.0;"
                "  gl_FrontColor = vec4(1); gl_BackColor = vec4(0, 1, 0, 1); }", NULL);
    glFrontFace(GL_CW);
    for (int on = 0; on < 2; on++) {
        clear_to(0);
        glBegin(GL_POINTS);
        glVertex2f(.01, .01);
        glEnd();
        EXPECT_EQ(count_pixels(0xffffffff), on ? 16 : 1);
        draw_square(0);
        EXPECT_PIXEL(9, 9, on ? 0x00ff00ff : 0xffffffff);
        glEnable(GL_VERTEX_PROGRAM_POINT_SIZE);
        glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
    }
}
