/* EGL images sampled through GL_OES_EGL_image_external. */
#include "egl.h"
#include "shaders.h"

enum { EXTERNAL = 0x8D65, BINDING_EXTERNAL = 0x8D67, SAMPLER_EXTERNAL = 0x8D66, REQUIRED_UNITS = 0x8D68 };

/* Leaves the source bound to GL_TEXTURE_2D of the second unit, which stays active. */
static GLuint import_red_and_green(void) {
    glActiveTexture(GL_TEXTURE1);
    GLuint source = new_texture(GL_TEXTURE_2D), external;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, "\xFF\0\0\xFF\0\xFF\0\xFF");
    EGLImage image = eglCreateImage(eglGetCurrentDisplay(), eglGetCurrentContext(), EGL_GL_TEXTURE_2D,
                                    (EGLClientBuffer)(uintptr_t)source, NULL);
    glGenTextures(1, &external);
    glBindTexture(EXTERNAL, external);
    void (*import)(GLenum, void *) = (void (*)(GLenum, void *))eglGetProcAddress("glEGLImageTargetTexture2DOES");
    import(EXTERNAL, image);
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(EXTERNAL, external);
    glActiveTexture(GL_TEXTURE1);
    return external;
}

static void draw_with(const char *vertex, const char *fragment) {
    use_program(vertex, fragment);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glEnableVertexAttribArray(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

TEST(es2_shaders_sample_the_image_as_it_changes, .context = ON_EGL_ES2) {
    const char *vertex = "attribute vec4 p; void main() { gl_Position = p; }";
    const char *fragment = "#extension GL_OES_EGL_image_external : require\nuniform samplerExternalOES s;\n"
                           "void main() { gl_FragColor = texture2DProj(s, vec3(gl_FragCoord.xy, 64)); }";
    draw_with(vertex, fragment);
    EXPECT_PIXEL(0, 0, 0x000000FF);
    GLuint external = import_red_and_green();
    draw_with(vertex, fragment);
    EXPECT_PIXEL(0, 0, 0xFF0000FF);
    EXPECT_PIXEL(SIZE - 1, 0, 0x00FF00FF);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\0\0\xFF\xFF");
    draw_with(vertex, fragment);
    EXPECT_PIXEL(0, 0, 0x0000FFFF);
    GLenum type;
    GLint units;
    glGetActiveUniform(get_integer(GL_CURRENT_PROGRAM), 0, 0, NULL, &(GLint){0}, &type, NULL);
    glGetTexParameteriv(EXTERNAL, REQUIRED_UNITS, &units);
    EXPECT(type == SAMPLER_EXTERNAL && units == 1 && get_integer(BINDING_EXTERNAL) == (GLint)external);
}

TEST(es3_shaders_also_fetch_and_measure, .context = ON_EGL_ES3) {
    import_red_and_green();
    draw_with("#version 300 es\nin vec4 p; void main() { gl_Position = p; }",
              "#version 300 es\n#extension GL_OES_EGL_image_external_essl3 : require\n"
              "uniform samplerExternalOES s; out lowp vec4 color;\n"
              "void main() { color = texture(s, vec2(0)) + texelFetch(s, textureSize(s, 0) - 1, 0); }");
    EXPECT_PIXEL(0, 0, 0xFFFF00FF);
}

TEST(an_external_texture_has_one_level_that_only_egl_defines, .context = ON_EGL_ES3) {
    GLuint external = import_red_and_green();
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(EXTERNAL, GL_TEXTURE_WRAP_S, GL_REPEAT));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(EXTERNAL, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexParameteri(EXTERNAL, GL_TEXTURE_BASE_LEVEL, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glGenerateMipmap(EXTERNAL));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexImage2D(EXTERNAL, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindTexture(GL_TEXTURE_2D, external));
}
