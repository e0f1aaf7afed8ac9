/* Pictures of random drawing, for comparing two ways to make them. */
#ifndef PICTURES_H
#define PICTURES_H

#include "drawing.h"

enum { WIDE = 203, HIGH = 150, PIXELS = WIDE * HIGH };

struct picture {
    uint8_t colors[PIXELS * 4];
    uint32_t depths[PIXELS];
};

static inline float between(float low, float high) { return low + (high - low) * (float)drand48(); }

static inline void start_picture(long seed) {
    srand48(seed);
    glPushAttrib(GL_SCISSOR_BIT);
    glDisable(GL_SCISSOR_TEST);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glPopAttrib();
}

static inline void read_picture(struct picture *picture) {
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_UNSIGNED_BYTE, picture->colors);
    glReadPixels(0, 0, WIDE, HIGH, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, picture->depths);
    int drawn = 0;
    for (int i = 0; i < PIXELS; i++) drawn += picture->colors[4 * i + 3] != 0;
    EXPECT(drawn > PIXELS / 8);
}

#endif
