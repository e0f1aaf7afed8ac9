/* Helpers for tests that draw with assembly programs. */
#ifndef ASSEMBLY_H
#define ASSEMBLY_H

#include "drawing.h"

#define VERTEX GL_VERTEX_PROGRAM_ARB
#define FRAGMENT GL_FRAGMENT_PROGRAM_ARB
#define INVARIANT "OPTION ARB_position_invariant;"

static inline void load_text(GLenum target, const char *text) {
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
}

/* Loads what goes between the header and END into the bound program, and enables it. */
static inline void use_assembly(GLenum target, const char *body) {
    char text[4096];
    snprintf(text, sizeof text, "!!ARB%sp1.0\n%s\nEND", target == VERTEX ? "v" : "f", body);
    load_text(target, text);
    if (get_integer(GL_PROGRAM_ERROR_POSITION_ARB) != -1) FAIL("%s", glGetString(GL_PROGRAM_ERROR_STRING_ARB));
    glEnable(target);
}

static inline GLint assembly_parameter(GLenum target, GLenum name) {
    GLint value = -1;
    glGetProgramivARB(target, name, &value);
    return value;
}

#endif
