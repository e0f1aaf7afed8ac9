/* OSMesa: formats, buffer layout, queries, sharing, and the lifetimes of contexts and buffers. */
#include "harness.h"
#include <GL/osmesa.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static OSMesaContext start(GLenum format, void *buffer, GLenum type, int width, int height) {
    OSMesaContext context = OSMesaCreateContext(format, NULL);
    EXPECT(OSMesaMakeCurrent(context, buffer, type, width, height));
    return context;
}

static GLint osmesa_integer(GLint name) {
    GLint value = -1;
    OSMesaGetIntegerv(name, &value);
    return value;
}

TEST(every_format_has_its_byte_order, .context = NO_CONTEXT) {
    static const struct {
        GLenum format, type;
        uint8_t bytes[5];
    } cases[] = {
        {OSMESA_RGBA, GL_UNSIGNED_BYTE, {0xFF, 0x41, 0x08, 0x80}},
        {OSMESA_BGRA, GL_UNSIGNED_BYTE, {0x08, 0x41, 0xFF, 0x80}},
        {OSMESA_ARGB, GL_UNSIGNED_BYTE, {0x80, 0xFF, 0x41, 0x08}},
        {OSMESA_RGB, GL_UNSIGNED_BYTE, {0xFF, 0x41, 0x08}},
        {OSMESA_BGR, GL_UNSIGNED_BYTE, {0x08, 0x41, 0xFF}},
        {OSMESA_RGB_565, GL_UNSIGNED_SHORT_5_6_5, {0x01, 0xFA}},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint8_t cleared[5] = {0}, drawn[5] = {0};
        OSMesaContext context = start(cases[i].format, cleared, cases[i].type, 1, 1);
        clear_to(0xFF410880);
        glFinish();
        EXPECT_BYTES(cleared, cases[i].bytes, 5);
        OSMesaMakeCurrent(context, drawn, cases[i].type, 1, 1);
        glColor4ub(0xFF, 0x41, 0x08, 0x80);
        glRectf(-1, -1, 1, 1);
        glFinish();
        EXPECT_BYTES(drawn, cases[i].bytes, 5);
        EXPECT_EQ(osmesa_integer(OSMESA_FORMAT), cases[i].format);
        EXPECT_EQ(osmesa_integer(OSMESA_TYPE), cases[i].type);
        OSMesaDestroyContext(context);
    }
}

TEST(short_and_float_components, .context = NO_CONTEXT) {
    uint16_t shorts[4];
    float floats[4];
    OSMesaContext context = start(OSMESA_RGBA, shorts, GL_UNSIGNED_SHORT, 1, 1);
    glClearColor(1, 0.25f, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    EXPECT_BYTES(shorts, ((uint16_t[]){65535, 16384, 0, 65535}), sizeof shorts);
    OSMesaMakeCurrent(context, floats, GL_FLOAT, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glFinish();
    EXPECT_BYTES(floats, ((float[]){1, 0.25f, 0, 1}), sizeof floats);
}

TEST(row_length_and_direction, .context = NO_CONTEXT) {
    const uint32_t B = 0xFF000000, W = 0xFFFFFFFF;
    for (int y_up = 0; y_up < 2; y_up++) {
        uint32_t pixels[6] = {0};
        OSMesaContext context = start(OSMESA_RGBA, pixels, GL_UNSIGNED_BYTE, 2, 2);
        OSMesaPixelStore(OSMESA_ROW_LENGTH, 3);
        OSMesaPixelStore(OSMESA_Y_UP, y_up);
        clear_to(0x000000FF);
        fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
        EXPECT_PIXEL(0, 0, 0xFFFFFFFF);
        glFinish();
        EXPECT_BYTES(pixels, ((uint32_t[]){y_up ? W : B, B, 0, y_up ? B : W, B, 0}), sizeof pixels);
        EXPECT_EQ(osmesa_integer(OSMESA_ROW_LENGTH), 3);
        EXPECT_EQ(osmesa_integer(OSMESA_Y_UP), y_up);
        OSMesaDestroyContext(context);
    }
}

TEST(bad_parameters_are_gl_errors) {
    EXPECT_ERROR(GL_INVALID_VALUE, OSMesaPixelStore(OSMESA_ROW_LENGTH, -1));
    EXPECT_ERROR(GL_INVALID_VALUE, OSMesaPixelStore(OSMESA_ROW_LENGTH, INT_MAX));
    EXPECT_ERROR(GL_INVALID_ENUM, OSMesaPixelStore(OSMESA_WIDTH, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, osmesa_integer(0));
    EXPECT_EQ(osmesa_integer(OSMESA_ROW_LENGTH), 0);
    EXPECT_EQ(osmesa_integer(OSMESA_WIDTH), SIZE);
}

TEST(refused_calls_keep_the_current_context) {
    OSMesaContext current = OSMesaGetCurrentContext(), other = OSMesaCreateContext(OSMESA_RGBA, NULL);
    uint32_t pixel;
    EXPECT(!OSMesaMakeCurrent(other, NULL, GL_UNSIGNED_BYTE, 1, 1));
    EXPECT(!OSMesaMakeCurrent(other, &pixel, GL_INT, 1, 1));
    EXPECT(!OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, 0, 1));
    EXPECT(!OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, 1, osmesa_integer(OSMESA_MAX_HEIGHT) + 1));
    OSMesaDestroyContext(other);
    OSMesaDestroyContext(other);
    EXPECT(!OSMesaMakeCurrent(other, &pixel, GL_UNSIGNED_BYTE, 1, 1));
    EXPECT(!OSMesaCreateContext(OSMESA_RGBA, other));
    EXPECT(!OSMesaCreateContext(GL_LUMINANCE, NULL));
    EXPECT(!OSMesaCreateContextAttribs((int[]){OSMESA_WIDTH, 1, 0}, NULL));
    EXPECT(!OSMesaCreateContextAttribs((int[]){OSMESA_CONTEXT_MAJOR_VERSION, 5, 0}, NULL));
    EXPECT(OSMesaGetCurrentContext() == current);
    EXPECT(OSMesaMakeCurrent(NULL, NULL, GL_UNSIGNED_BYTE, 0, 0));
    EXPECT(!OSMesaGetCurrentContext());
}

TEST(attributes_choose_the_buffers, .context = NO_CONTEXT) {
    uint32_t pixel;
    OSMesaContext context = OSMesaCreateContextAttribs((int[]){OSMESA_DEPTH_BITS, 16, OSMESA_ACCUM_BITS, 16, 0}, NULL);
    OSMesaMakeCurrent(context, &pixel, GL_UNSIGNED_BYTE, 1, 1);
    EXPECT_EQ(get_integer(GL_DEPTH_BITS), 16);
    EXPECT_EQ(get_integer(GL_STENCIL_BITS), 0);
    EXPECT_EQ(get_integer(GL_ACCUM_RED_BITS), 16);
    EXPECT_EQ(get_integer(GL_DOUBLEBUFFER), GL_FALSE);
}

TEST(color_and_depth_buffers_are_handed_out, .width = 2, .height = 3) {
    GLint width, height, value;
    void *buffer;
    EXPECT(OSMesaGetColorBuffer(OSMesaGetCurrentContext(), &width, &height, &value, &buffer));
    EXPECT(width == 2 && height == 3 && value == OSMESA_RGBA && buffer == osmesa_buffer);
    glClear(GL_DEPTH_BUFFER_BIT);
    EXPECT(OSMesaGetDepthBuffer(OSMesaGetCurrentContext(), &width, &height, &value, &buffer));
    EXPECT(width == 2 && height == 3 && value == 4);
    EXPECT_EQ(((uint32_t *)buffer)[5], 0xFFFFFF);
    glClearDepth(0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glFinish();
    EXPECT_EQ(((uint32_t *)buffer)[5], 0);
    EXPECT(!OSMesaGetDepthBuffer(OSMesaCreateContext(OSMESA_RGBA, NULL), &width, &height, &value, &buffer));
    EXPECT(!buffer && !width);
}

TEST(sharing_contexts_see_each_others_textures) {
    uint32_t pixel;
    GLuint texture = new_texture(GL_TEXTURE_2D);
    OSMesaContext first = OSMesaGetCurrentContext();
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, first), &pixel, GL_UNSIGNED_BYTE, 1, 1);
    OSMesaDestroyContext(first);
    EXPECT(glIsTexture(texture));
    start(OSMESA_RGBA, &pixel, GL_UNSIGNED_BYTE, 1, 1);
    EXPECT(!glIsTexture(texture));
}

TEST(a_buffer_may_be_freed_with_drawing_queued, .context = NO_CONTEXT) {
    OSMesaContext context = OSMesaCreateContext(OSMESA_RGBA, NULL);
    for (int round = 0; round < 2; round++) {
        void *buffer = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        EXPECT(OSMesaMakeCurrent(context, buffer, GL_UNSIGNED_BYTE, 32, 32));
        clear_to(0xFF0000FF);
        glRectf(0, 0, 1, 1);
        mprotect(buffer, 4096, PROT_NONE);
    }
    OSMesaDestroyContext(context);
    EXPECT(!OSMesaGetCurrentContext());
}

static void on_thread(void *(*body)(void *), void *argument) {
    pthread_t thread;
    EXPECT(!pthread_create(&thread, NULL, body, argument) && !pthread_join(thread, NULL));
}

static void *draw_green(void *context) {
    EXPECT(OSMesaMakeCurrent(context, osmesa_buffer, GL_UNSIGNED_BYTE, SIZE, SIZE));
    fill_rect(0, 0, 1, 1, 0x00FF00FF);
    return NULL;
}

TEST(a_context_moves_between_threads_with_its_drawing) {
    clear_to(0xFF0000FF);
    on_thread(draw_green, OSMesaGetCurrentContext());
    EXPECT_PIXEL(0, 0, 0x00FF00FF);
    EXPECT_PIXEL(1, 0, 0xFF0000FF);
}

static void *make_textures(void *context) {
    EXPECT(OSMesaMakeCurrent(context, osmesa_buffer, GL_UNSIGNED_BYTE, SIZE, SIZE));
    for (int i = 0; i < 500; i++) glGenTextures(1, &(GLuint){0}), glTranslatef(1, 0, 0);
    return NULL;
}

TEST(threads_that_race_for_a_context_take_turns) {
    pthread_t thread;
    GLfloat matrix[16];
    pthread_create(&thread, NULL, make_textures, OSMesaGetCurrentContext());
    make_textures(OSMesaGetCurrentContext());
    pthread_join(thread, NULL);
    glGetFloatv(GL_MODELVIEW_MATRIX, matrix);
    EXPECT_EQ(matrix[12], 1000);
}

static void *destroy(void *context) {
    OSMesaDestroyContext(context);
    return NULL;
}

TEST(another_thread_destroys_a_context_and_its_drawing, .context = NO_CONTEXT) {
    uint32_t first = 0, second;
    OSMesaContext context = start(OSMESA_RGBA, &first, GL_UNSIGNED_BYTE, 1, 1);
    clear_to(0xFFFFFFFF);
    on_thread(destroy, context);
    glFinish();
    start(OSMESA_RGBA, &second, GL_UNSIGNED_BYTE, 1, 1);
    EXPECT_EQ(first, 0);
}

TEST(drawing_goes_to_the_buffer_and_layout_of_its_flush, .context = NO_CONTEXT) {
    uint32_t first[2] = {0}, second[3] = {0};
    OSMesaContext context = start(OSMESA_RGBA, first, GL_UNSIGNED_BYTE, 1, 2);
    clear_to(0x000000FF);
    fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
    OSMesaMakeCurrent(context, second, GL_UNSIGNED_BYTE, 1, 2);
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    OSMesaPixelStore(OSMESA_ROW_LENGTH, 2);
    glFinish();
    EXPECT(!first[0] && !first[1]);
    EXPECT_BYTES(second, ((uint32_t[]){0xFF000000, 0, 0xFFFFFFFF}), sizeof second);
}

TEST(depth_starts_at_the_bottom_row_and_has_stencil_above_it, .width = 1, .height = 2) {
    GLint unused;
    void *buffer;
    OSMesaPixelStore(OSMESA_Y_UP, 0);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 1, 1);
    glClearDepth(0);
    glClearStencil(3);
    glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    EXPECT(OSMesaGetDepthBuffer(OSMesaGetCurrentContext(), &unused, &unused, &unused, &buffer));
    EXPECT_BYTES(buffer, ((uint32_t[]){0x03000000, 0x00FFFFFF}), 8);
}

TEST(stencil_may_come_without_depth, .context = NO_CONTEXT) {
    uint32_t pixel;
    OSMesaMakeCurrent(OSMesaCreateContextExt(OSMESA_RGBA, 0, 8, 0, NULL), &pixel, GL_UNSIGNED_BYTE, 1, 1);
    glClearStencil(5);
    glClear(GL_STENCIL_BUFFER_BIT);
    EXPECT(get_integer(GL_DEPTH_BITS) == 0 && stencil_at(0, 0) == 5);
}

static void draw_during_exit(void) {
    clear_to(0x00FF00FF);
    _exit(pixel_at(0, 0) == 0x00FF00FF ? 42 : 1);
}

TEST(the_context_works_in_the_exit_handlers_of_a_child) {
    int status = 0;
    if (fork() == 0) {
        atexit(draw_during_exit);
        exit(0);
    }
    wait(&status);
    EXPECT(WIFEXITED(status) && WEXITSTATUS(status) == 42);
}

TEST(functions_are_found_by_name, .context = NO_CONTEXT) {
    EXPECT(OSMesaGetProcAddress("glClear") == (OSMESAproc)glClear);
    EXPECT(OSMesaGetProcAddress("OSMesaPixelStore") == (OSMESAproc)OSMesaPixelStore);
    EXPECT(!OSMesaGetProcAddress("glNoSuchCommand") && !OSMesaGetProcAddress(NULL));
}
