/* Helpers for tests whose shaders write memory. */
#ifndef COMPUTE_H
#define COMPUTE_H

#include "shaders.h"

static inline GLuint use_compute(const char *source) {
    GLuint program = glCreateProgram();
    glAttachShader(program, new_shader(GL_COMPUTE_SHADER, source));
    return link_and_use(program);
}

/* A new buffer at a numbered binding point. Without `words` it holds zeros. */
static inline GLuint new_words(GLenum target, int point, int count, const GLuint *words) {
    GLuint buffer, *zeros = calloc(count, 4);
    glGenBuffers(1, &buffer);
    glBindBufferBase(target, point, buffer);
    glBufferData(target, 4 * count, words ? words : zeros, GL_DYNAMIC_COPY);
    free(zeros);
    return buffer;
}

static inline GLuint word_at(GLenum target, int index) {
    GLuint word = 0xdeadbeef;
    glGetBufferSubData(target, 4 * index, 4, &word);
    return word;
}

#endif
