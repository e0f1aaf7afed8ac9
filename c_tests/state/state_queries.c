/* glGet*, glEnable, glHint and glGetString. */
#include "drawing.h"

TEST(values_convert_to_the_type_asked_for) {
    GLint integers[4];
    GLboolean flags[4];
    GLdouble number;
    glColor4f(1, 0, -1, .5);
    glGetIntegerv(GL_CURRENT_COLOR, integers);
    EXPECT_EQ(integers[0], INT_MAX);
    EXPECT_NEAR(integers[2], INT_MIN, 1);
    EXPECT_NEAR(integers[3], INT_MAX / 2, 1);
    glGetBooleanv(GL_CURRENT_COLOR, flags);
    EXPECT_BYTES(flags, "\1\0\1\1", 4);
    glLineWidth(2.75);
    EXPECT_EQ(get_integer(GL_LINE_WIDTH), 3);
    glGetDoublev(GL_DEPTH_FUNC, &number);
    EXPECT_NEAR(number, GL_LESS, 0);
}

TEST(an_unknown_name_writes_nothing) {
    GLint value = 42;
    EXPECT_ERROR(GL_INVALID_ENUM, glGetIntegerv(GL_TRIANGLES, &value));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetIntegerv(GL_NONE, &value));
    EXPECT_EQ(value, 42);
}

TEST(capabilities_are_state_too) {
    const GLenum names[] = {GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE, GL_TEXTURE_2D, GL_TEXTURE_CUBE_MAP, GL_COLOR_ARRAY};
    for (int i = 0; i < COUNT_OF(names); i++) {
        EXPECT(!glIsEnabled(names[i]));
        glEnable(names[i]);
        EXPECT_EQ(get_integer(names[i]), 1);
    }
    EXPECT(glIsEnabled(GL_DITHER));
    glActiveTexture(GL_TEXTURE1);
    EXPECT(!glIsEnabled(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_VIEWPORT));
    EXPECT_ERROR(GL_INVALID_ENUM, glIsEnabled(GL_VIEWPORT));
}

TEST(hints) {
    EXPECT_EQ(get_integer(GL_FOG_HINT), GL_DONT_CARE);
    glHint(GL_FOG_HINT, GL_NICEST);
    EXPECT_ERROR(GL_INVALID_ENUM, glHint(GL_FOG_HINT, GL_LINEAR));
    EXPECT_ERROR(GL_INVALID_ENUM, glHint(GL_FOG, GL_NICEST));
    EXPECT_EQ(get_integer(GL_FOG_HINT), GL_NICEST);
}

static bool string_has(GLenum name, const char *part) { return strstr((const char *)glGetString(name), part); }

TEST(desktop_strings) {
    EXPECT(glGetString(GL_VERSION)[1] == '.');
    EXPECT(string_has(GL_EXTENSIONS, "GL_ARB_multitexture "));
    EXPECT_ERROR(GL_INVALID_ENUM, EXPECT(!glGetString(GL_VIEWPORT)));
}

TEST(es_has_no_fixed_function_state, .context = ON_EGL_ES2) {
    EXPECT(string_has(GL_VERSION, "OpenGL ES "));
    EXPECT(!string_has(GL_EXTENSIONS, "GL_ARB_multitexture"));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_ALPHA_TEST));
    EXPECT_ERROR(GL_INVALID_ENUM, get_integer(GL_MATRIX_MODE));
    EXPECT_ERROR(GL_INVALID_ENUM, get_integer(GL_VERTEX_ARRAY_SIZE));
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawArrays(GL_QUADS, 0, 0));
}
