/* What is worked out in eye coordinates besides lighting: generated coordinates, clipping planes and fog. */
#include "drawing.h"

static void generate(int coords, GLenum mode) {
    for (int coord = 0; coord < coords; coord++) {
        glTexGeni(GL_S + coord, GL_TEXTURE_GEN_MODE, mode);
        glEnable(GL_TEXTURE_GEN_S + coord);
    }
}

TEST(linear_generation) {
    glTexCoord4f(9, 9, 7, 8);
    glTexGenfv(GL_S, GL_OBJECT_PLANE, (GLfloat[]){2, 0, 0, 1});
    glTranslatef(0, .25, 0);
    glTexGendv(GL_T, GL_EYE_PLANE, (GLdouble[]){0, 4, 0, 0});
    glTranslatef(.125, .5, 0);
    generate(2, GL_OBJECT_LINEAR);
    glRasterPos2f(.5, -.25);
    EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, 2, -.25, 7, 8);
    generate(2, GL_EYE_LINEAR);
    glRasterPos2f(.5, -.25);
    EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, .625, 1, 7, 8);
    GLfloat plane[4];
    glGetTexGenfv(GL_T, GL_EYE_PLANE, plane);
    EXPECT_FLOATS(plane, 0, 4, 0, -1);
}

TEST(generation_from_the_normal) {
    glActiveTexture(GL_TEXTURE4);
    glNormal3f(.6, 0, .8);
    generate(2, GL_SPHERE_MAP);
    glRasterPos3f(0, 0, -.5);
    EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, .8, .5, 0, 1);
    generate(3, GL_REFLECTION_MAP);
    glRasterPos3f(0, 0, -.5);
    EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, .96, 0, .28, 1);
    generate(3, GL_NORMAL_MAP);
    glRasterPos3f(0, 0, -.5);
    EXPECT_STATE(GL_CURRENT_RASTER_TEXTURE_COORDS, .6, 0, .8, 1);
    EXPECT_ERROR(GL_INVALID_ENUM, glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexGeni(GL_Q, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP));
    EXPECT_ERROR(GL_NO_ERROR, glTexGenf(GL_S, GL_EYE_PLANE, 1));
}

TEST(clipping_planes_stay_where_they_were_put) {
    GLenum last = GL_CLIP_PLANE0 + get_integer(GL_MAX_CLIP_PLANES) - 1;
    glTranslatef(.5, 0, 0);
    glClipPlane(GL_CLIP_PLANE0, (GLdouble[]){1, 0, 0, 0});
    glClipPlane(GL_CLIP_PLANE1, (GLdouble[]){0, 0, 0, -1});
    glClipPlane(last, (GLdouble[]){0, -1, 0, 0});
    glLoadIdentity();
    glEnable(GL_CLIP_PLANE0);
    glEnable(last);
    draw_square(0);
    EXPECT_RECT(SIZE * 3 / 4, 0, SIZE / 4, SIZE / 2, 0xffffffff);
    EXPECT_EQ(count_pixels(0xffffffff), SIZE * SIZE / 8);
    GLdouble plane[4];
    glGetClipPlane(GL_CLIP_PLANE0, plane);
    EXPECT_FLOATS(plane, 1, 0, 0, -.5);
    EXPECT_ERROR(GL_INVALID_ENUM, glClipPlane(last + 1, plane));
}

TEST(fog_modes_and_sources) {
    const GLenum modes[] = {GL_LINEAR, GL_EXP, GL_EXP2};
    glEnable(GL_FOG);
    glFogfv(GL_FOG_COLOR, (GLfloat[]){0, 1, 0, 1});
    glFogf(GL_FOG_DENSITY, 1.5);
    glFogf(GL_FOG_START, .25);
    glFogi(GL_FOG_END, 2);
    glFogCoordf(.8);
    set_color(0xff000080);
    for (int i = 0; i < 6; i++) {
        glFogi(GL_FOG_MODE, modes[i % 3]);
        glFogi(GL_FOG_COORD_SRC, i < 3 ? GL_FRAGMENT_DEPTH : GL_FOG_COORD);
        draw_square(i % 2 ? .5 : -.5);
        float distance = i < 3 ? .5 : .8;
        float clarity[] = {(2 - distance) / 1.75, expf(-1.5 * distance), expf(-2.25 * distance * distance)};
        int red = lrintf(255 * clarity[i % 3]);
        EXPECT_PIXEL_NEAR(9, 9, RGBA(red, 255 - red, 0, 0x80), 1);
    }
    EXPECT_ERROR(GL_INVALID_VALUE, glFogf(GL_FOG_DENSITY, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, glFogi(GL_FOG_MODE, GL_NEAREST));
}

TEST(the_secondary_colour_is_added_when_enabled) {
    glSecondaryColor3ub(0xf0, 0x02, 0x03);
    paint(0x20202020);
    EXPECT_PIXEL(9, 9, 0x20202020);
    glEnable(GL_COLOR_SUM);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0xff222320);
}
