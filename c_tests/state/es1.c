/* OpenGL ES 1.1: what it refuses, and what only it has. */
#include "framebuffers.h"
#include <EGL/egl.h>

#define ES1_TEST(title) TEST(title, .context = ON_EGL_ES1)
/* The harness has the desktop headers, which lack these. */
#define CALL(name, parameters, ...) ((void(*) parameters)eglGetProcAddress(#name))(__VA_ARGS__)
enum { ONE = 0x10000, CROP_RECT = 0x8B9D, TEXTURE_GEN_STR = 0x8D60, MODELVIEW_AS_BITS = 0x898D };
enum { POINT_SIZE_ARRAY = 0x8B9C, POINT_SIZE_ARRAY_TYPE = 0x898A, INCOMPLETE_DIMENSIONS = 0x8CD9 };

static void draw_tex(int x, int y, int z, int width, int height) {
    CALL(glDrawTexiOES, (int, int, int, int, int), x, y, z, width, height);
}

static void crop(int x, int y, int width, int height) {
    glTexParameteriv(GL_TEXTURE_2D, CROP_RECT, (GLint[]){x, y, width, height});
}

static void use_four_colors(void) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                 "\xff\0\0\xff" "\0\xff\0\xff" "\0\0\xff\xff" "\xff\xff\xff\xff");
    glEnable(GL_TEXTURE_2D);
}

ES1_TEST(it_has_its_own_strings) {
    EXPECT(strncmp((const char *)glGetString(GL_VERSION), "OpenGL ES-CM 1.1 ", 17) == 0);
    const char *extensions = (const char *)glGetString(GL_EXTENSIONS);
    EXPECT(strstr(extensions, "GL_OES_draw_texture ") && !strstr(extensions, "GL_ARB_"));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetString(GL_SHADING_LANGUAGE_VERSION));
}

ES1_TEST(desktop_commands_and_enums_are_refused) {
    GLint value;
    EXPECT_ERROR(GL_INVALID_OPERATION, glBegin(GL_QUADS));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCreateShader(GL_VERTEX_SHADER));
    EXPECT_ERROR(GL_INVALID_ENUM, glDrawArrays(GL_QUADS, 0, 4));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_1D));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_GEN_S));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnableClientState(GL_EDGE_FLAG_ARRAY));
    EXPECT_ERROR(GL_INVALID_ENUM, glBindTexture(GL_TEXTURE_3D, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, glMatrixMode(GL_COLOR));
    EXPECT_ERROR(GL_INVALID_ENUM, glPixelStorei(GL_UNPACK_ROW_LENGTH, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetIntegerv(GL_MAJOR_VERSION, &value));
    EXPECT_ERROR(GL_INVALID_ENUM, glLightModelf(GL_LIGHT_MODEL_LOCAL_VIEWER, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glMaterialf(GL_FRONT, GL_SHININESS, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glBlendFunc(GL_CONSTANT_COLOR, GL_ONE));
    EXPECT_ERROR(GL_INVALID_ENUM, glBlendFunc(GL_ONE, GL_SRC_ALPHA_SATURATE));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
    EXPECT_ERROR(GL_INVALID_ENUM, glActiveTexture(GL_TEXTURE0 + get_integer(GL_MAX_TEXTURE_UNITS)));
    EXPECT_ERROR(GL_NO_ERROR, glEnable(GL_CLIP_PLANE0 + get_integer(GL_MAX_CLIP_PLANES) - 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_CLIP_PLANE0 + get_integer(GL_MAX_CLIP_PLANES)));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_HALF_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_FLOAT, NULL));
}

ES1_TEST(arrays_have_their_own_sizes_and_types) {
    EXPECT_ERROR(GL_NO_ERROR, glVertexPointer(2, GL_BYTE, 0, NULL));
    EXPECT_ERROR(GL_NO_ERROR, glColorPointer(4, GL_FIXED, 0, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glVertexPointer(2, GL_INT, 0, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorPointer(4, GL_BYTE, 0, NULL));
    EXPECT_ERROR(GL_INVALID_VALUE, glColorPointer(3, GL_FLOAT, 0, NULL));
    EXPECT_ERROR(GL_INVALID_VALUE, glTexCoordPointer(1, GL_FLOAT, 0, NULL));
}

ES1_TEST(points_take_their_sizes_from_an_array) {
    const GLfixed sizes[] = {2 * ONE, 8 * ONE}, places[] = {-ONE / 2, 0, ONE / 2, 0};
    glVertexPointer(2, GL_FIXED, 0, places);
    glEnableClientState(GL_VERTEX_ARRAY);
    CALL(glPointSizePointerOES, (GLenum, GLsizei, const void *), GL_FIXED, 0, sizes);
    EXPECT_EQ(get_integer(POINT_SIZE_ARRAY_TYPE), GL_FIXED);
    glPointSize(4);
    for (int round = 0; round < 3; round++) {
        (round == 1 ? glEnableClientState : glDisableClientState)(POINT_SIZE_ARRAY);
        clear_to(0);
        glDrawArrays(GL_POINTS, 0, 2);
        int lit[2] = {0, 0};
        for (int x = 0; x < SIZE; x++) lit[x >= SIZE / 2] += pixel_at(x, SIZE / 2) != 0;
        EXPECT_EQ(lit[0], round == 1 ? 2 : 4);
        EXPECT_EQ(lit[1], round == 1 ? 8 : 4);
    }
}

TEST(desktop_contexts_have_no_point_size_array) {
    EXPECT_ERROR(GL_INVALID_ENUM, glEnableClientState(POINT_SIZE_ARRAY));
}

ES1_TEST(draw_tex_ignores_the_vertex_stage) {
    use_four_colors();
    glViewport(0, 0, 1, 1);
    glScalef(0, 0, 0);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(.5, 0, 0);
    glCullFace(GL_FRONT_AND_BACK);
    glEnable(GL_CULL_FACE);
    glEnable(GL_LIGHTING);
    clear_to(0);
    crop(0, 0, 2, 2);
    draw_tex(10, 20, 0, 8, 6);
    EXPECT_RECT(10, 20, 4, 3, 0xff0000ff);
    EXPECT_RECT(14, 23, 4, 3, 0xffffffff);
    EXPECT_RECT(18, 20, 1, 6, 0);
    EXPECT_RECT(10, 19, 8, 1, 0);
    crop(2, 1, -2, 1);
    glColor4f(0, 1, 1, 1);
    CALL(glDrawTexxvOES, (const GLfixed *), (GLfixed[]){-4 * ONE, 0, 0, 16 * ONE, 2 * ONE});
    EXPECT_RECT(0, 0, 4, 2, 0x00ffffff);
    EXPECT_RECT(4, 0, 8, 2, 0x0000ffff);
    EXPECT_ERROR(GL_INVALID_VALUE, draw_tex(0, 0, 0, 0, 1));
}

ES1_TEST(draw_tex_is_tested_at_its_depth) {
    glClearDepthf(.5);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    draw_tex(0, 0, 7, 4, 4);
    EXPECT_PIXEL(0, 0, 0);
    glDepthRangef(0, .4);
    draw_tex(0, 0, 7, 4, 4);
    EXPECT_PIXEL(0, 0, 0xffffffff);
}

ES1_TEST(paletted_textures_are_expanded_with_their_mipmaps) {
    const struct {
        int size;
        const char *red, *blue;
    } entries[] = {{3, "\xff\0\0", "\0\0\xff"}, {4, "\xff\0\0\xff", "\0\0\xff\xff"}, {2, "\0\xf8", "\x1f\0"},
                   {2, "\x0f\xf0", "\xff\0"},   {2, "\x01\xf8", "\x3f\0"}};
    glEnable(GL_TEXTURE_2D);
    for (int kind = 0; kind < 10; kind++) {
        GLenum format = GL_PALETTE4_RGB8_OES + kind;
        int size = entries[kind % 5].size, start = size * (kind < 5 ? 16 : 256), len = start + (kind < 5 ? 3 : 5);
        uint8_t data[1029] = {0};
        memcpy(data + size, entries[kind % 5].red, size);
        memcpy(data + 15 * size, entries[kind % 5].blue, size);
        memcpy(data + start, kind < 5 ? "\x1f\x11\xf0\0\0" : "\x01\x0f\x01\x01\x0f", 5);
        new_texture(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        EXPECT_ERROR(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, -1, format, 2, 2, 0, len - 1, data));
        EXPECT_ERROR(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, 1, format, 2, 2, 0, len, data));
        EXPECT_ERROR(GL_INVALID_VALUE, glCompressedTexImage2D(GL_TEXTURE_2D, INT_MIN, format, 2, 2, 0, len, data));
        EXPECT_ERROR(GL_NO_ERROR, glCompressedTexImage2D(GL_TEXTURE_2D, -1, format, 2, 2, 0, len, data));
        EXPECT_ERROR(GL_INVALID_OPERATION, glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 2, 2, format, len, data));
        EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
        crop(0, 0, 2, 2);
        draw_tex(0, 0, 0, 2, 2);
        draw_tex(8, 0, 0, 1, 1);
        EXPECT_RECT(0, 0, 1, 2, 0xff0000ff);
        EXPECT_PIXEL(1, 0, 0x0000ffff);
        EXPECT_PIXEL(8, 0, 0x0000ffff);
    }
    GLint formats[64], listed = 0;
    glGetIntegerv(GL_COMPRESSED_TEXTURE_FORMATS, formats);
    for (int i = 0; i < get_integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS); i++)
        listed += formats[i] >= GL_PALETTE4_RGB8_OES && formats[i] <= GL_PALETTE8_RGB5_A1_OES;
    EXPECT_EQ(listed, 10);
}

ES1_TEST(matrices_are_read_as_bits_and_as_fixed_point) {
    GLint bits[16], exponents[16];
    GLfixed mantissas[16];
    glLoadMatrixf((GLfloat[16]){-3, 0x1p-40, 0, INFINITY});
    glGetIntegerv(MODELVIEW_AS_BITS, bits);
    EXPECT_EQ((GLuint)bits[0], 0xc0400000);
    EXPECT_EQ(glQueryMatrixxOES(mantissas, exponents), 1 << 3);
    EXPECT(ldexp(mantissas[0], exponents[0] - 16) == -3 && ldexp(mantissas[1], exponents[1] - 16) == 0x1p-40);
    EXPECT_EQ(mantissas[2], 0);
    glGetFixedvOES(GL_MATRIX_MODE, mantissas);
    EXPECT_EQ(mantissas[0], GL_MODELVIEW);
    glGetFixedvOES(GL_LINE_WIDTH, mantissas);
    EXPECT_EQ(mantissas[0], ONE);
}

ES1_TEST(cube_maps_take_generated_coordinates) {
    new_texture(GL_TEXTURE_CUBE_MAP);
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     (GLubyte[]){face, 0, 0, 255});
    GLfixed mode;
    glGetTexGenxvOES(TEXTURE_GEN_STR, GL_TEXTURE_GEN_MODE, &mode);
    EXPECT_EQ(mode, GL_REFLECTION_MAP);
    EXPECT_ERROR(GL_INVALID_ENUM, glTexGenxOES(TEXTURE_GEN_STR, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    glTexGenxOES(TEXTURE_GEN_STR, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
    glEnable(TEXTURE_GEN_STR);
    EXPECT(glIsEnabled(TEXTURE_GEN_STR));
    glEnable(GL_TEXTURE_CUBE_MAP);
    glNormal3f(0, -1, 0);
    glVertexPointer(2, GL_BYTE, 0, (GLbyte[]){-1, -1, 3, -1, -1, 3});
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_PIXEL(9, 9, 0x030000ff);
}

ES1_TEST(attachments_must_have_one_size) {
    CALL(glBindFramebufferOES, (GLenum, GLuint), GL_FRAMEBUFFER, 5);
    for (GLuint name = 1; name <= 2; name++) {
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        glRenderbufferStorage(GL_RENDERBUFFER, name == 1 ? GL_RGBA8 : GL_DEPTH_COMPONENT16, name, 1);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, name == 1 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_ATTACHMENT,
                                  GL_RENDERBUFFER, name);
        EXPECT_STATUS(name == 1 ? GL_FRAMEBUFFER_COMPLETE : INCOMPLETE_DIMENSIONS);
    }
    EXPECT_ERROR(GL_INVALID_ENUM, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16F, 1, 1));
}
