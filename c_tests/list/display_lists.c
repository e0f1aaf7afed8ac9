/* Display lists: their names, what they keep, and that they draw as the same commands would. */
#include "harness.h"

#define COMPILE(list, ...) (glNewList(list, GL_COMPILE), __VA_ARGS__, glEndList())

enum { RED = 0xff0000ffu, GREEN = 0x00ff00ffu, BLUE = 0x0000ffffu };

static void fill(void) { glRectf(-1, -1, 1, 1); }

TEST(names_come_and_go_in_ranges) {
    EXPECT_EQ(glGenLists(0), 0);
    EXPECT_ERROR(GL_INVALID_VALUE, EXPECT_EQ(glGenLists(-1), 0));
    COMPILE(2, fill());
    GLuint first = glGenLists(3);
    EXPECT(first > 2 && glIsList(first) && glIsList(first + 2) && !glIsList(first + 3) && !glIsList(0));
    glDeleteLists(first + 1, 1);
    glDeleteLists(first, 0);
    EXPECT(glIsList(first) && !glIsList(first + 1) && glIsList(first + 2));
    EXPECT_ERROR(GL_INVALID_VALUE, glDeleteLists(1, -1));
}

TEST(huge_ranges_are_quick_and_can_run_out) {
    EXPECT_EQ(glGenLists(INT_MAX), 1);
    EXPECT_EQ(glGenLists(INT_MAX), 0x80000000u);
    EXPECT_EQ(glGenLists(2), 0);
    glDeleteLists(100, 10);
    EXPECT_EQ(glGenLists(10), 100);
    glDeleteLists(UINT_MAX - 1, INT_MAX);
    EXPECT(glIsList(UINT_MAX - 2) && !glIsList(UINT_MAX - 1) && glIsList(1));
}

TEST(opening_and_closing) {
    EXPECT_ERROR(GL_INVALID_VALUE, glNewList(0, GL_COMPILE));
    EXPECT_ERROR(GL_INVALID_ENUM, glNewList(1, GL_RENDER));
    EXPECT_ERROR(GL_INVALID_OPERATION, glEndList());
    glNewList(7, GL_COMPILE_AND_EXECUTE);
    EXPECT_ERROR(GL_INVALID_OPERATION, glNewList(8, GL_COMPILE));
    EXPECT(get_integer(GL_LIST_INDEX) == 7 && get_integer(GL_LIST_MODE) == GL_COMPILE_AND_EXECUTE && !glIsList(7));
    glEndList();
    EXPECT(get_integer(GL_LIST_INDEX) == 0 && glIsList(7));
}

TEST(compiling_changes_nothing_until_the_call) {
    COMPILE(1, glColor3f(1, 0, 0), glEnable(GL_CULL_FACE), fill());
    GLfloat color[4];
    glGetFloatv(GL_CURRENT_COLOR, color);
    EXPECT(color[1] == 1 && !glIsEnabled(GL_CULL_FACE));
    EXPECT_PIXEL(0, 0, 0);
    glCallList(1);
    glGetFloatv(GL_CURRENT_COLOR, color);
    EXPECT(color[1] == 0 && glIsEnabled(GL_CULL_FACE));
    EXPECT_RECT(0, 0, SIZE, SIZE, RED);
}

TEST(compile_and_execute_does_both_and_sees_the_old_definition) {
    COMPILE(1, glColor3f(0, 1, 0));
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glCallList(1);
    fill();
    glEndList();
    EXPECT_PIXEL(0, 0, GREEN);
    glColor3f(0, 0, 1);
    glCallList(1);
    EXPECT_PIXEL(0, 0, BLUE);
}

TEST(errors_wait_for_the_call) {
    EXPECT_ERROR(GL_NO_ERROR, COMPILE(1, glBegin(GL_RGBA)), COMPILE(2, glLineWidth(-1)), COMPILE(3, glEnd()));
    EXPECT_ERROR(GL_INVALID_ENUM, glCallList(1));
    EXPECT_ERROR(GL_INVALID_VALUE, glCallList(2));
    EXPECT_ERROR(GL_INVALID_OPERATION, glCallList(3));
    COMPILE(4, glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 20, 1 << 20, 0, GL_RGBA, GL_UNSIGNED_BYTE, "few"));
    EXPECT_ERROR(GL_INVALID_VALUE, glCallList(4));
    COMPILE(5, fill());
    EXPECT_ERROR(GL_INVALID_OPERATION, glBegin(GL_POINTS), glCallList(5), glEnd());
    EXPECT_PIXEL(0, 0, 0);
}

TEST(client_state_queries_and_proxies_are_not_compiled) {
    glNewList(1, GL_COMPILE);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
    glEnableClientState(GL_NORMAL_ARRAY);
    glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    EXPECT(get_integer(GL_UNPACK_ALIGNMENT) == 2 && glIsEnabled(GL_NORMAL_ARRAY));
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 8);
    glEndList();
    glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
    glCallList(1);
    EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 8);
}

TEST(vectors_are_copied) {
    GLfloat values[16] = {0.25f, 0.5f, 0.75f, 1, [15] = 9}, kept[16], got[16];
    memcpy(kept, values, sizeof values);
    COMPILE(1, glLoadMatrixf(values), glLightfv(GL_LIGHT1, GL_DIFFUSE, values),
            glPixelMapfv(GL_PIXEL_MAP_R_TO_R, 3, values), glMap1f(GL_MAP1_INDEX, 0, 1, 15, 2, values));
    memset(values, 0, sizeof values);
    glCallList(1);
    EXPECT_BYTES((glGetFloatv(GL_MODELVIEW_MATRIX, got), got), kept, 64);
    EXPECT_BYTES((glGetLightfv(GL_LIGHT1, GL_DIFFUSE, got), got), kept, 16);
    EXPECT_BYTES((glGetPixelMapfv(GL_PIXEL_MAP_R_TO_R, got), got), kept, 12);
    glGetMapfv(GL_MAP1_INDEX, GL_COEFF, got);
    EXPECT(got[0] == 0.25f && got[1] == 9);
}

TEST(images_are_unpacked_when_compiled_and_transferred_when_called) {
    GLubyte texels[3][4][4][4];
    for (size_t i = 0; i < sizeof texels; i++) ((GLubyte *)texels)[i] = i;
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_UNPACK_BUFFER, sizeof texels, texels, GL_STATIC_DRAW);
    const GLenum modes[] = {GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES};
    for (int i = 0; i < 3; i++) glPixelStorei(modes[i], 1);
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 4);
    glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 4);
    COMPILE(1, glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    glBufferData(GL_PIXEL_UNPACK_BUFFER, 1, NULL, GL_STATIC_DRAW);
    glPixelTransferf(GL_ALPHA_SCALE, 0);
    glCallList(1);
    glPixelTransferf(GL_ALPHA_SCALE, 1);
    EXPECT_TEXEL(GL_TEXTURE_3D, 0, 0, 0, 0, RGBA(84, 85, 86, 0));
    EXPECT_TEXEL(GL_TEXTURE_3D, 0, 1, 1, 1, RGBA(168, 169, 170, 0));
    EXPECT_EQ(get_integer(GL_UNPACK_ROW_LENGTH), 4);
}

TEST(bitmaps_keep_their_first_bit_and_order) {
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, 7);
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_TRUE);
    COMPILE(1, glBitmap(2, 2, 0, 0, 0, 0, (const GLubyte *)"\x80\0\0\0\0\1"));
    glPixelStorei(GL_UNPACK_LSB_FIRST, GL_FALSE);
    glCallList(1);
    EXPECT(pixel_at(0, 0) && !pixel_at(1, 0) && !pixel_at(0, 1) && pixel_at(1, 1));
}

TEST(copies_read_the_framebuffer_when_called) {
    COMPILE(1, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 2, 2, 0),
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 9, 9, 1, 1));
    EXPECT_EQ(level_parameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 0);
    clear_to(GREEN);
    fill_rect(9, 9, 1, 1, BLUE);
    glCallList(1);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, GREEN);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 1, 1, 0, BLUE);
}

TEST(arrays_are_read_when_compiled_and_leave_the_current_colour) {
    GLfloat corners[] = {-1, -1, 1, -1, 1, 1, -1, 1}, colors[12] = {[1] = 1, [4] = 1, [7] = 1, [10] = 1};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glColorPointer(3, GL_FLOAT, 0, colors);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_COLOR_ARRAY);
    COMPILE(1, glDrawElements(GL_TRIANGLES, 6, GL_UNSIGNED_BYTE, "\0\1\2\0\2\3"));
    memset(corners, 0, sizeof corners);
    glColor3f(1, 0, 0);
    glCallList(1);
    EXPECT_RECT(0, 0, SIZE, SIZE, GREEN);
    fill();
    EXPECT_PIXEL(0, 0, RED);
}

static int translation(void) {
    GLfloat matrix[16];
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    glLoadIdentity();
    return matrix[12];
}

TEST(offsets_of_every_type_are_added_to_the_base) {
    COMPILE(299, glTranslatef(1, 0, 0));
    COMPILE(300 + 258, glTranslatef(10, 0, 0));
    glListBase(300);
    const struct {
        GLenum type;
        const void *offsets;
        int sum;
    } calls[] = {
        {GL_BYTE, (GLbyte[]){-1, -1}, 2},       {GL_UNSIGNED_BYTE, "\xff\1", 0},
        {GL_SHORT, (GLshort[]){-1, 258}, 11},   {GL_UNSIGNED_SHORT, (GLushort[]){65535, 258}, 10},
        {GL_INT, (GLint[]){-1, 258}, 11},       {GL_FLOAT, (GLfloat[]){-0.5f, 258.9f}, 11},
        {GL_2_BYTES, "\1\2\2\1", 10},           {GL_3_BYTES, "\0\1\2\0\1\2", 20},
        {GL_4_BYTES, "\0\0\1\2\0\0\0\0", 10},
    };
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        COMPILE(1, glCallLists(2, calls[i].type, calls[i].offsets));
        glCallList(1);
        EXPECT_EQ(translation(), calls[i].sum);
    }
    EXPECT_ERROR(GL_INVALID_ENUM, glCallLists(1, GL_DOUBLE, "12345678"));
    EXPECT_ERROR(GL_INVALID_VALUE, glCallLists(-1, GL_BYTE, ""));
}

TEST(recursion_ends) {
    COMPILE(1, glTranslatef(1, 0, 0), glCallList(1));
    glCallList(1);
    EXPECT_EQ(translation(), get_integer(GL_MAX_LIST_NESTING));
    COMPILE(2, glCallList(2), glCallList(2));
    glCallList(2);
    glCallList(1);
    EXPECT_EQ(translation(), get_integer(GL_MAX_LIST_NESTING));
}

static int below(unsigned *seed, int limit) { return rand_r(seed) % limit; }

/* Legal commands around and inside primitives. Vertices come from few values, so that meshes share them. */
static void random_commands(unsigned *seed, bool *inside, int count) {
    const GLenum topologies[] = {GL_TRIANGLES, GL_TRIANGLES, GL_QUADS, GL_TRIANGLE_STRIP, GL_POLYGON, GL_LINES};
    while (count--) {
        int choice = below(seed, 24), a = below(seed, 3), b = below(seed, 3);
        if (choice < 3)
            glColor4f(a / 2.f, b / 2.f, 1, 0.5f);
        else if (choice == 3)
            glNormal3f(a, b, 1);
        else if (choice == 4 && a == 0)
            glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[]){b / 4.f, 0, 0, 1});
        else if (*inside && choice > 6)
            glVertex2f(a * 0.7f - 0.8f, b * 0.6f - 0.5f);
        else if (!*inside && choice == 5)
            glShadeModel(a ? GL_SMOOTH : GL_FLAT);
        else if ((*inside = !*inside))
            glBegin(topologies[a * b + (a == 1)]);
        else
            glEnd();
    }
}

/* The commands are split between direct calls and two lists at random places, also in the middle of primitives. */
static void render(unsigned seed, bool use_lists, GLubyte picture[SIZE * SIZE * 4], GLfloat color[4]) {
    bool inside = false;
    glShadeModel(GL_SMOOTH);
    glMaterialfv(GL_FRONT, GL_EMISSION, (GLfloat[4]){0});
    glColor3f(1, 1, 0);
    glNormal3f(0, 0, 1);
    (seed % 2 ? glEnable : glDisable)(GL_LIGHTING);
    clear_to(0);
    for (int list = 1; list <= 2; list++) {
        if (use_lists) glNewList(list, GL_COMPILE);
        random_commands(&seed, &inside, below(&seed, 120));
        if (use_lists) glEndList();
    }
    if (use_lists) glCallLists(2, GL_UNSIGNED_BYTE, "\1\2");
    random_commands(&seed, &inside, 5);
    if (inside) glEnd();
    glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, picture);
    glGetFloatv(GL_CURRENT_COLOR, color);
}

TEST(lists_draw_what_their_commands_would) {
    static GLubyte direct[SIZE * SIZE * 4], listed[SIZE * SIZE * 4], blank[SIZE * SIZE * 4];
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    int drawn = 0;
    for (unsigned seed = 0; seed < 400; seed++) {
        GLfloat direct_color[4], listed_color[4];
        render(seed, false, direct, direct_color);
        render(seed, true, listed, listed_color);
        drawn += memcmp(direct, blank, sizeof blank) != 0;
        if (memcmp(direct, listed, sizeof direct) || memcmp(direct_color, listed_color, 16)) FAIL("seed %u", seed);
    }
    EXPECT(drawn > 300);
}

TEST(a_large_mesh_covers_each_pixel_once) {
    enum { CELLS = 256 };
    glNewList(1, GL_COMPILE);
    for (int i = 0; i < CELLS * CELLS; i++) {
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) glVertex2i(i % CELLS + (corner + 1) / 2 % 2, i / CELLS + corner / 2);
        glEnd();
    }
    glEndList();
    glOrtho(0, CELLS, 0, CELLS, -1, 1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor4ub(1, 2, 3, 4);
    glCallList(1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x01020304);
}
