/* Finding, setting and reading uniforms. */
#include "shaders.h"

static GLuint use_many_kinds(void) {
    return use_program(NULL, "#version 120\n"
                             "struct Pair { int whole; vec2 parts[3]; };"
                             "uniform Pair pairs[2]; uniform bvec2 flags; uniform mat2x3 wide;"
                             "uniform float given = .4; uniform float unused;"
                             "void main() {"
                             "  gl_FragColor = vec4(pairs[1].parts[pairs[0].whole].y, flags.y, wide[1][0], given);"
                             "}");
}

TEST(locations_by_name) {
    use_many_kinds();
    GLint first = uniform("pairs[1].parts");
    EXPECT(first >= 0);
    EXPECT_EQ(uniform("pairs[1].parts[0]"), first);
    EXPECT_EQ(uniform("pairs[1].parts[2]"), first + 2);
    const char *wrong[] = {"pairs", "pairs[1]", "pairs[1].parts[3]", "pairs[1].parts[+1]", "given[0]", "unused", ""};
    for (int i = 0; i < COUNT_OF(wrong); i++) EXPECT_EQ(uniform(wrong[i]), -1);
}

TEST(active_uniforms_are_listed) {
    GLuint program = use_program(NULL, "uniform mat3 many[5]; uniform int at;"
                                       "void main() { gl_FragColor = many[at][0].xyzz; }");
    EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORMS), 2);
    EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), sizeof "many[0]");
    char name[16];
    GLint size;
    GLenum type;
    for (int i = 0; i < 2; i++) {
        glGetActiveUniform(program, i, sizeof name, NULL, &size, &type, name);
        EXPECT(size == 5 ? !strcmp(name, "many[0]") && type == GL_FLOAT_MAT3 : !strcmp(name, "at") && type == GL_INT);
    }
    EXPECT_ERROR(GL_INVALID_VALUE, glGetActiveUniform(program, 2, sizeof name, NULL, &size, &type, name));
}

TEST(values_reach_the_shader) {
    GLuint program = use_many_kinds();
    glUniform1i(uniform("pairs[0].whole"), 2);
    glUniform2fv(uniform("pairs[1].parts[1]"), 3, (GLfloat[]){0, 0, 0, .2, 9, 9});
    glUniform2f(uniform("flags"), -0.f, -3);
    glUniformMatrix2x3fv(uniform("wide"), 1, GL_TRUE, (GLfloat[]){1, .6, 3, 4, 5, 6});
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x33ff9966);
    GLfloat values[6];
    glGetUniformfv(program, uniform("wide"), values);
    EXPECT_FLOATS(values, 1, 3, 5, .6, 4, 6);
    glGetUniformfv(program, uniform("flags"), values);
    EXPECT_FLOATS(values, 0, 1);
}

TEST(a_draw_keeps_the_values_of_its_time) {
    use_window_coordinates();
    use_program(NULL, "uniform vec4 colors[2]; uniform int at; void main() { gl_FragColor = colors[at]; }");
    for (int x = 0; x < 4; x++) {
        glUniform4f(uniform("colors[0]"), x * .2, 0, 0, 1);
        glRecti(x, 0, x + 1, 1);
    }
    for (int x = 0; x < 4; x++) EXPECT_PIXEL(x, 0, RGBA(51 * x, 0, 0, 255));
}

TEST(mismatches_are_refused) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1f(-1, 0));
    GLuint program = use_many_kinds();
    GLint given = uniform("given");
    GLfloat values[4] = {1, 1, 1, 1};
    glUniform1f(-1, 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1f(-2, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1f(INT_MAX, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1i(given, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform2f(given, 0, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1fv(given, 2, values));
    EXPECT_ERROR(GL_INVALID_VALUE, glUniform1fv(given, -1, values));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniformMatrix2fv(uniform("wide"), 1, GL_FALSE, values));
    glGetUniformfv(program, given, values);
    EXPECT_FLOATS(values, .4);
}

TEST(samplers_choose_their_units) {
    GLuint program = use_program(NULL, "uniform sampler2D flat_one; uniform sampler3D solid;"
                                       "void main() { gl_FragColor = texture2D(flat_one, vec2(0))"
                                       "  + texture3D(solid, vec3(0)); }");
    GLint units = get_integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS);
    glActiveTexture(GL_TEXTURE0 + units - 1);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\1\2\3");
    glUniform1i(uniform("flat_one"), units - 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glUniform1i(uniform("solid"), units));
    EXPECT_ERROR(GL_INVALID_OPERATION, glUniform1f(uniform("solid"), 1));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x010203ff); /* The texture that is missing reads as opaque black. */
    glUniform1i(uniform("solid"), units - 1);
    glValidateProgram(program);
    EXPECT(!program_parameter(program, GL_VALIDATE_STATUS));
    EXPECT_ERROR(GL_INVALID_OPERATION, glRecti(0, 0, 1, 1));
}
