/* Making framebuffer objects in tests. */
#ifndef FRAMEBUFFERS_H
#define FRAMEBUFFERS_H

#include "harness.h"

static inline GLuint new_framebuffer(void) {
    GLuint name;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return name;
}

/* A new renderbuffer, left bound, on the bound framebuffer. */
static inline GLuint attach_renderbuffer(GLenum point, GLenum format, int width, int height, int samples) {
    GLuint name;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    if (samples)
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
    else
        glRenderbufferStorage(GL_RENDERBUFFER, format, width, height);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    return name;
}

/* A bound framebuffer with RGBA8 colour, depth and stencil. */
static inline GLuint new_full_framebuffer(int width, int height, int samples) {
    GLuint name = new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, width, height, samples);
    attach_renderbuffer(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, width, height, samples);
    return name;
}

static inline void clear_depth_stencil(double depth, int stencil) {
    glClearDepth(depth);
    glClearStencil(stencil);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

#define EXPECT_STATUS(status) EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), status)

#endif
