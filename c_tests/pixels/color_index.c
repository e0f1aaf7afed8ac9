/* Colour-index contexts. */
#include "framebuffers.h"
#include <GL/osmesa.h>

enum { SIDE = 16 };
static uint8_t indices[SIDE][SIDE];

/* Coordinates are pixels, and z runs from 1 at the near plane to -1. */
static void start(int background) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_COLOR_INDEX, 24, 8, 16, NULL);
    EXPECT(!OSMesaMakeCurrent(context, indices, GL_FLOAT, SIDE, SIDE));
    EXPECT(OSMesaMakeCurrent(context, indices, GL_UNSIGNED_BYTE, SIDE, SIDE));
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, SIDE, 0, SIDE, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glClearIndex((float)background);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

static int index_at(int x, int y) {
    glFinish();
    return indices[y][x];
}

static int fill(void) {
    glRecti(0, 0, SIDE, SIDE);
    return index_at(5, 9);
}

TEST(the_mode_and_its_bits, .context = NO_CONTEXT) {
    start(0x123);
    EXPECT_EQ(index_at(3, 3), 0x23);
    EXPECT_EQ(get_integer(GL_INDEX_MODE), GL_TRUE);
    EXPECT_EQ(get_integer(GL_RGBA_MODE), GL_FALSE);
    EXPECT_EQ(get_integer(GL_INDEX_BITS), 8);
    EXPECT_EQ(get_integer(GL_RED_BITS), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glAccum(GL_LOAD, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, indices));
}

TEST(indices_wrap_and_then_interpolate, .context = NO_CONTEXT) {
    start(0);
    EXPECT_EQ(fill(), 1);
    glBegin(GL_QUAD_STRIP);
    for (int x = 0; x <= SIDE; x += SIDE) {
        glIndexi(x ? 512 + 42 : 10);
        glVertex2i(x, 0);
        glVertex2i(x, SIDE);
    }
    glEnd();
    for (int x = 0; x < SIDE; x++) EXPECT_EQ(index_at(x, 7), 11 + 2 * x);
    glEnableClientState(GL_INDEX_ARRAY);
    glEnableClientState(GL_VERTEX_ARRAY);
    glIndexPointer(GL_UNSIGNED_BYTE, 0, (uint8_t[]){200});
    glVertexPointer(2, GL_FLOAT, 0, (float[]){2.5f, 3.5f});
    glDrawArrays(GL_POINTS, 0, 1);
    EXPECT_EQ(index_at(2, 3), 200);
}

TEST(the_mask_and_the_logic_operation, .context = NO_CONTEXT) {
    start(0xa0);
    glIndexMask(0x3c);
    glClearIndex(0x0f);
    glClear(GL_COLOR_BUFFER_BIT);
    EXPECT_EQ(index_at(0, 0), 0x8c);
    glIndexi(0xff);
    glEnable(GL_INDEX_LOGIC_OP);
    glLogicOp(GL_XOR);
    EXPECT_EQ(fill(), 0xb0);
}

TEST(colour_state_has_no_effect, .context = NO_CONTEXT) {
    start(9);
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[]){0});
    const GLenum capabilities[] = {GL_TEXTURE_2D, GL_ALPHA_TEST, GL_BLEND, GL_COLOR_LOGIC_OP};
    for (int i = 0; i < 4; i++) glEnable(capabilities[i]);
    glAlphaFunc(GL_NEVER, 0);
    glBlendFunc(GL_ZERO, GL_ZERO);
    glLogicOp(GL_CLEAR);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glIndexi(77);
    EXPECT_EQ(fill(), 77);
}

TEST(lighting_follows_the_ramp, .context = NO_CONTEXT) {
    start(0);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, (float[]){10, 110, 210});
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (float[]){1, 0, 0, 1});
    glLightfv(GL_LIGHT0, GL_SPECULAR, (float[]){0, 0, 0, 1});
    EXPECT_EQ(fill(), 10 + 30);
    glLightfv(GL_LIGHT0, GL_SPECULAR, (float[]){0.5f, 0.5f, 0.5f, 1});
    EXPECT_EQ(fill(), 10 + 15 + 100);
    glLightfv(GL_LIGHT0, GL_DIFFUSE, (float[]){9, 9, 9, 1});
    EXPECT_EQ(fill(), 210);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glMaterialfv(GL_BACK, GL_COLOR_INDEXES, (float[]){3, 4, 5});
    glFrontFace(GL_CW);
    EXPECT_EQ(fill(), 3);
}

TEST(fog_adds_to_the_index, .context = NO_CONTEXT) {
    start(0);
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogi(GL_FOG_INDEX, 40);
    glTranslatef(0, 0, -0.75f);
    glIndexi(100);
    EXPECT_EQ(fill(), 130);
}

TEST(coverage_replaces_the_low_bits, .context = NO_CONTEXT) {
    start(0);
    glEnable(GL_LINE_SMOOTH);
    glIndexi(0x42);
    glBegin(GL_LINES);
    glVertex2f(0, 4.7f);
    glVertex2f(SIDE, 4.7f);
    glEnd();
    EXPECT_EQ(index_at(8, 4), 0x40 + 12);
    EXPECT_EQ(index_at(8, 5), 0x40 + 3);
}

TEST(bitmaps_take_the_raster_index, .context = NO_CONTEXT) {
    start(0);
    glIndexi(33);
    glRasterPos2i(2, 2);
    glIndexi(44);
    EXPECT_EQ(get_integer(GL_CURRENT_RASTER_INDEX), 33);
    glBitmap(1, 1, 0, 0, 0, 0, (uint8_t[]){0x80});
    glWindowPos2i(3, 2);
    glBitmap(1, 1, 0, 0, 0, 0, (uint8_t[]){0x80});
    EXPECT_EQ(index_at(2, 2), 33);
    EXPECT_EQ(index_at(3, 2), 44);
}

TEST(pixels_are_shifted_offset_and_mapped, .context = NO_CONTEXT) {
    start(0);
    glPixelTransferi(GL_INDEX_SHIFT, 1);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glDrawPixels(2, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, (uint16_t[]){2, 0x185});
    EXPECT_EQ(index_at(0, 0), 5);
    EXPECT_EQ(index_at(1, 0), 0x0b);
    uint16_t read;
    glReadPixels(1, 0, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_SHORT, &read);
    EXPECT_EQ(read, 23);
    glPixelTransferi(GL_INDEX_SHIFT, 0);
    glPixelMapuiv(GL_PIXEL_MAP_I_TO_I, 4, (GLuint[]){90, 91, 92, 93});
    glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
    glPixelZoom(2, 2);
    glWindowPos2i(4, 4);
    glCopyPixels(0, 0, 2, 1, GL_COLOR);
    EXPECT_EQ(index_at(5, 5), 92);
    EXPECT_EQ(index_at(6, 4), 90);
}

TEST(reads_and_copies_turn_indices_into_colours, .context = NO_CONTEXT) {
    start(6);
    glPixelTransferi(GL_INDEX_OFFSET, 1);
    glPixelMapfv(GL_PIXEL_MAP_I_TO_R, 4, (float[]){0, 0, 0, 0.2f});
    glPixelMapfv(GL_PIXEL_MAP_I_TO_A, 1, (float[]){1});
    EXPECT_PIXEL(0, 0, 0x330000ff);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 2, 2, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, 0x330000ff);
}

TEST(feedback_reports_one_index, .context = NO_CONTEXT) {
    start(0);
    float values[8];
    glFeedbackBuffer(8, GL_3D_COLOR, values);
    glRenderMode(GL_FEEDBACK);
    glIndexi(21);
    glBegin(GL_POINTS);
    glVertex2i(1, 2);
    glEnd();
    EXPECT_EQ(glRenderMode(GL_RENDER), 5);
    EXPECT_NEAR(values[4], 21, 0);
}

TEST(framebuffer_objects_hold_colours, .context = NO_CONTEXT) {
    start(0);
    glIndexi(7);
    glColor3f(0, 1, 0);
    fill();
    new_full_framebuffer(SIDE, SIDE, 0);
    fill();
    EXPECT_PIXEL(1, 1, 0x00ff00ff);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glIndexi(8);
    EXPECT_EQ(fill(), 8);
}
