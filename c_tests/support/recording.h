/* Helpers for tests that look at vertices through transform feedback. */
#ifndef RECORDING_H
#define RECORDING_H

#include "shaders.h"

enum { RECORDED_FLOATS = 32, NOT_RECORDED = -999 };

/* Links and uses the program, which captures its output `result`, and binds a buffer for that. */
static inline GLuint record_with(GLuint program) {
    glTransformFeedbackVaryings(program, 1, (const char *[]){"result"}, GL_INTERLEAVED_ATTRIBS);
    GLuint buffer = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, NULL, sizeof(GLfloat[RECORDED_FLOATS]));
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glEnable(GL_RASTERIZER_DISCARD);
    return link_and_use(program);
}

static inline GLuint record_from(const char *vertex) { return record_with(new_program(vertex, NULL)); }

/* The draws record these floats into the bound buffer, and no more. */
#define EXPECT_RECORDED(primitive, draws, ...)                                                                         \
    do {                                                                                                               \
        GLfloat recorded_[RECORDED_FLOATS];                                                                            \
        for (int at_ = 0; at_ < RECORDED_FLOATS; at_++) recorded_[at_] = NOT_RECORDED;                                 \
        glBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof recorded_, recorded_);                                 \
        glBeginTransformFeedback(primitive);                                                                           \
        draws;                                                                                                         \
        glEndTransformFeedback();                                                                                      \
        glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof recorded_, recorded_);                              \
        EXPECT_FLOATS(recorded_, __VA_ARGS__, NOT_RECORDED);                                                           \
    } while (0)

#endif
