/* The attribute stacks: each piece of state belongs to exactly the groups that the specification says. */
#include "harness.h"

struct piece {
    GLbitfield groups;
    GLenum query;
};

static const struct piece capabilities[] = {
    {GL_COLOR_BUFFER_BIT, GL_ALPHA_TEST},
    {GL_COLOR_BUFFER_BIT, GL_BLEND},
    {GL_COLOR_BUFFER_BIT, GL_DITHER},
    {GL_COLOR_BUFFER_BIT, GL_COLOR_LOGIC_OP},
    {GL_DEPTH_BUFFER_BIT, GL_DEPTH_TEST},
    {GL_EVAL_BIT, GL_AUTO_NORMAL},
    {GL_EVAL_BIT, GL_MAP2_VERTEX_3},
    {GL_FOG_BIT, GL_FOG},
    {GL_LIGHTING_BIT, GL_LIGHTING},
    {GL_LIGHTING_BIT, GL_LIGHT7},
    {GL_LINE_BIT, GL_LINE_STIPPLE},
    {GL_MULTISAMPLE_BIT, GL_SAMPLE_ALPHA_TO_ONE},
    {GL_POINT_BIT, GL_POINT_SMOOTH},
    {GL_POLYGON_BIT, GL_CULL_FACE},
    {GL_POLYGON_BIT, GL_POLYGON_STIPPLE},
    {GL_POLYGON_BIT, GL_POLYGON_OFFSET_FILL},
    {GL_SCISSOR_BIT, GL_SCISSOR_TEST},
    {GL_STENCIL_BUFFER_BIT, GL_STENCIL_TEST},
    {GL_TEXTURE_BIT, GL_TEXTURE_2D},
    {GL_TEXTURE_BIT, GL_TEXTURE_GEN_T},
    {GL_TRANSFORM_BIT, GL_CLIP_PLANE5},
    {GL_TRANSFORM_BIT, GL_NORMALIZE},
};

TEST(a_capability_is_in_its_group_and_the_enable_group) {
    for (size_t i = 0; i < sizeof capabilities / sizeof *capabilities; i++) {
        for (GLbitfield bit = 1; bit; bit <<= 1) {
            GLenum name = capabilities[i].query;
            glEnable(name);
            glPushAttrib(bit);
            glDisable(name);
            glPopAttrib();
            bool is_saved = bit & (capabilities[i].groups | GL_ENABLE_BIT);
            if (glIsEnabled(name) != is_saved) FAIL("capability %#x, group %#x", name, bit);
        }
    }
}

/* Runs `set` with n = 1, and with n = 0 between a push and a pop of each single group. */
#define EXPECT_GROUP(group, read, set)                                                                                 \
    for (GLbitfield bit = 1; bit; bit <<= 1) {                                                                         \
        double seen[3];                                                                                                \
        for (int n = 1; n >= 0; n--) {                                                                                 \
            if (n == 0) glPushAttrib(bit);                                                                             \
            set;                                                                                                       \
            seen[n] = read;                                                                                            \
        }                                                                                                              \
        glPopAttrib();                                                                                                 \
        seen[2] = read;                                                                                                \
        if (seen[0] == seen[1] || seen[2] != seen[bit == (group)]) FAIL("%s, group %#x", #set, bit);                   \
    }

static double get(GLenum name) {
    double values[16] = {0};
    glGetDoublev(name, values);
    return values[0];
}

static double clip_plane(void) {
    double plane[4];
    glGetClipPlane(GL_CLIP_PLANE0, plane);
    return plane[0];
}

static double stipple(void) {
    GLubyte pattern[128];
    glGetPolygonStipple(pattern);
    return pattern[0];
}

static double texture_wrap(void) {
    GLint mode;
    glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, &mode);
    return mode;
}

static double sprite_replaces_coordinates(void) {
    GLint replaces;
    glGetTexEnviv(GL_POINT_SPRITE, GL_COORD_REPLACE, &replaces);
    return replaces;
}

TEST(values_are_in_one_group_each, .context = ON_EGL) {
    EXPECT_GROUP(GL_ACCUM_BUFFER_BIT, get(GL_ACCUM_CLEAR_VALUE), glClearAccum(n, 0, 0, 0));
    EXPECT_GROUP(GL_COLOR_BUFFER_BIT, get(GL_COLOR_CLEAR_VALUE), glClearColor(n, 0, 0, 0));
    EXPECT_GROUP(GL_COLOR_BUFFER_BIT, get(GL_BLEND_SRC), glBlendFunc(n, GL_ZERO));
    EXPECT_GROUP(GL_COLOR_BUFFER_BIT, get(GL_DRAW_BUFFER), glDrawBuffer(n ? GL_FRONT : GL_NONE));
    EXPECT_GROUP(GL_CURRENT_BIT, get(GL_CURRENT_COLOR), glColor3f(n, 0, 0));
    EXPECT_GROUP(GL_CURRENT_BIT, get(GL_CURRENT_RASTER_POSITION), glWindowPos2i(n, 0));
    EXPECT_GROUP(GL_DEPTH_BUFFER_BIT, get(GL_DEPTH_WRITEMASK), glDepthMask(n));
    EXPECT_GROUP(GL_DEPTH_BUFFER_BIT, get(GL_DEPTH_CLEAR_VALUE), glClearDepth(n));
    EXPECT_GROUP(GL_EVAL_BIT, get(GL_MAP1_GRID_SEGMENTS), glMapGrid1f(n + 1, 0, 1));
    EXPECT_GROUP(GL_FOG_BIT, get(GL_FOG_DENSITY), glFogf(GL_FOG_DENSITY, n));
    EXPECT_GROUP(GL_HINT_BIT, get(GL_FOG_HINT), glHint(GL_FOG_HINT, GL_FASTEST + n));
    EXPECT_GROUP(GL_LIGHTING_BIT, get(GL_SHADE_MODEL), glShadeModel(GL_FLAT + n));
    EXPECT_GROUP(GL_LINE_BIT, get(GL_LINE_WIDTH), glLineWidth(n + 1));
    EXPECT_GROUP(GL_LIST_BIT, get(GL_LIST_BASE), glListBase(n));
    EXPECT_GROUP(GL_MULTISAMPLE_BIT, get(GL_SAMPLE_COVERAGE_VALUE), glSampleCoverage(n, GL_FALSE));
    EXPECT_GROUP(GL_PIXEL_MODE_BIT, get(GL_RED_BIAS), glPixelTransferf(GL_RED_BIAS, n));
    EXPECT_GROUP(GL_PIXEL_MODE_BIT, get(GL_ZOOM_X), glPixelZoom(n, 1));
    EXPECT_GROUP(GL_PIXEL_MODE_BIT, get(GL_READ_BUFFER), glReadBuffer(n ? GL_FRONT : GL_FRONT_LEFT));
    EXPECT_GROUP(GL_POINT_BIT, get(GL_POINT_SIZE), glPointSize(n + 1));
    EXPECT_GROUP(GL_POINT_BIT, sprite_replaces_coordinates(), glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, n));
    EXPECT_GROUP(GL_POLYGON_BIT, get(GL_FRONT_FACE), glFrontFace(GL_CW + n));
    EXPECT_GROUP(GL_POLYGON_STIPPLE_BIT, stipple(), glPolygonStipple((GLubyte[128]){n}));
    EXPECT_GROUP(GL_SCISSOR_BIT, get(GL_SCISSOR_BOX), glScissor(n, 0, 1, 1));
    EXPECT_GROUP(GL_STENCIL_BUFFER_BIT, get(GL_STENCIL_REF), glStencilFunc(GL_LESS, n, 1));
    EXPECT_GROUP(GL_STENCIL_BUFFER_BIT, get(GL_STENCIL_CLEAR_VALUE), glClearStencil(n));
    EXPECT_GROUP(GL_TEXTURE_BIT, texture_wrap(), glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP + n));
    EXPECT_GROUP(GL_TEXTURE_BIT, get(GL_TEXTURE_BINDING_2D), glBindTexture(GL_TEXTURE_2D, n));
    EXPECT_GROUP(GL_TEXTURE_BIT, get(GL_ACTIVE_TEXTURE), glActiveTexture(GL_TEXTURE0 + n));
    EXPECT_GROUP(GL_TRANSFORM_BIT, clip_plane(), glClipPlane(GL_CLIP_PLANE0, (double[4]){n}));
    EXPECT_GROUP(GL_TRANSFORM_BIT, get(GL_MATRIX_MODE), glMatrixMode(GL_MODELVIEW + n));
    EXPECT_GROUP(GL_VIEWPORT_BIT, get(GL_DEPTH_RANGE), glDepthRange(n, 1));
}

TEST(drawing_follows_the_restored_state) {
    glColor3f(0, 1, 0);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColor3f(1, 0, 0);
    glViewport(0, 0, 1, 1);
    glColorMask(GL_TRUE, GL_FALSE, GL_TRUE, GL_TRUE);
    glRectf(-1, -1, 1, 1);
    glPopAttrib();
    glRectf(-1, -1, 1, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x00FF00FF);
}

TEST(deleted_objects_are_not_bound_again) {
    GLuint texture = new_texture(GL_TEXTURE_2D), buffer = 7;
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glPushAttrib(GL_TEXTURE_BIT);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glDeleteTextures(1, &texture);
    glDeleteBuffers(1, &buffer);
    glPopClientAttrib();
    glPopAttrib();
    EXPECT(!get_integer(GL_TEXTURE_BINDING_2D) && !get_integer(GL_ARRAY_BUFFER_BINDING));
}

TEST(client_groups) {
    for (GLbitfield bit = GL_CLIENT_PIXEL_STORE_BIT; bit <= GL_CLIENT_VERTEX_ARRAY_BIT; bit <<= 1) {
        glPixelStorei(GL_PACK_ALIGNMENT, 1);
        glVertexPointer(2, GL_FLOAT, 0, NULL);
        glPrimitiveRestartIndex(5);
        glEnable(GL_PRIMITIVE_RESTART);
        glPushClientAttrib(bit);
        glPrimitiveRestartIndex(6);
        glDisable(GL_PRIMITIVE_RESTART);
        glPixelStorei(GL_PACK_ALIGNMENT, 8);
        glVertexPointer(3, GL_FLOAT, 0, NULL);
        glPopClientAttrib();
        EXPECT_EQ(get_integer(GL_PACK_ALIGNMENT), bit == GL_CLIENT_PIXEL_STORE_BIT ? 1 : 8);
        EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_SIZE), bit == GL_CLIENT_VERTEX_ARRAY_BIT ? 2 : 3);
        EXPECT_EQ(get_integer(GL_PRIMITIVE_RESTART_INDEX), bit == GL_CLIENT_VERTEX_ARRAY_BIT ? 5 : 6);
        EXPECT_EQ(glIsEnabled(GL_PRIMITIVE_RESTART), bit == GL_CLIENT_VERTEX_ARRAY_BIT);
    }
}

TEST(the_stacks_have_ends) {
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glPopAttrib());
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glPopClientAttrib());
    for (int i = 0; i < get_integer(GL_MAX_ATTRIB_STACK_DEPTH); i++) glPushAttrib(0);
    for (int i = 0; i < get_integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH); i++) glPushClientAttrib(0);
    EXPECT_ERROR(GL_STACK_OVERFLOW, glPushAttrib(0));
    EXPECT_ERROR(GL_STACK_OVERFLOW, glPushClientAttrib(0));
    EXPECT_EQ(get_integer(GL_ATTRIB_STACK_DEPTH), get_integer(GL_MAX_ATTRIB_STACK_DEPTH));
}
