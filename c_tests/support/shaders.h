/* Helpers for tests that draw with shaders. */
#ifndef SHADERS_H
#define SHADERS_H

#include "drawing.h"

static inline GLint shader_parameter(GLuint shader, GLenum name) {
    GLint value = -1;
    glGetShaderiv(shader, name, &value);
    return value;
}

static inline GLint program_parameter(GLuint program, GLenum name) {
    GLint value = -1;
    glGetProgramiv(program, name, &value);
    return value;
}

static inline GLuint new_shader(GLenum type, const char *source) {
    GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, NULL);
    glCompileShader(shader);
    char log[512];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!shader_parameter(shader, GL_COMPILE_STATUS)) FAIL("%s", log);
    return shader;
}

/* Not yet linked. Either source may be NULL. */
static inline GLuint new_program(const char *vertex, const char *fragment) {
    GLuint program = glCreateProgram();
    if (vertex) glAttachShader(program, new_shader(GL_VERTEX_SHADER, vertex));
    if (fragment) glAttachShader(program, new_shader(GL_FRAGMENT_SHADER, fragment));
    return program;
}

static inline GLuint link_and_use(GLuint program) {
    glLinkProgram(program);
    char log[512];
    glGetProgramInfoLog(program, sizeof log, NULL, log);
    if (!program_parameter(program, GL_LINK_STATUS)) FAIL("%s", log);
    glUseProgram(program);
    return program;
}

static inline GLuint use_program(const char *vertex, const char *fragment) {
    return link_and_use(new_program(vertex, fragment));
}

/* In the program in use. */
static inline GLint uniform(const char *name) { return glGetUniformLocation(get_integer(GL_CURRENT_PROGRAM), name); }

#endif
