/* EGL's configs of other than eight bits a channel. */
#include "drawing.h"
#include "egl.h"

#define SIZES(red, green, alpha) EGL_RED_SIZE, red, EGL_GREEN_SIZE, green, EGL_ALPHA_SIZE, alpha
#define PBUFFERS EGL_SURFACE_TYPE, EGL_PBUFFER_BIT
#define FLOATS EGL_COLOR_COMPONENT_TYPE_EXT, EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT

static int sizes_of(EGLConfig config) {
    return 100 * attribute(config, EGL_RED_SIZE) + attribute(config, EGL_ALPHA_SIZE);
}

static void open_x11(void) {
    open_x();
    display = eglGetDisplay(dpy);
    EXPECT(eglInitialize(display, NULL, NULL));
}

TEST(without_windows_eight_bits_come_first, .context = NO_CONTEXT) {
    open_surfaceless();
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS))), 800);
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS, SIZES(8, 8, 0)))), 800);
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS, SIZES(10, 10, 0)))), 1000);
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS, SIZES(1, 1, 1), EGL_BLUE_SIZE, 1))), 808);
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS, SIZES(8, 8, 8)))), 808);
    EXPECT_EQ(sizes_of(choose(LIST(PBUFFERS, FLOATS))), 1600);
    EXPECT(!choose(LIST(PBUFFERS, SIZES(16, 16, 0))));
}

TEST(on_x11_the_screens_colours_come_first, .context = NO_CONTEXT, .display = XVFB) {
    open_x11();
    EXPECT_EQ(sizes_of(choose(NULL)), 800);
    EXPECT_EQ(sizes_of(choose(LIST(SIZES(5, 6, 0)))), 800);
    EXPECT_EQ(sizes_of(choose(LIST(SIZES(1, 1, 1)))), 808);
}

TEST(a_16_bit_screen_prefers_565, .context = NO_CONTEXT, .display = XVFB_16_BIT) {
    open_x11();
    EXPECT_EQ(sizes_of(choose(NULL)), 500);
}

TEST(each_config_stores_what_it_states, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig configs[256];
    EGLint count;
    eglGetConfigs(display, configs, 256, &count);
    for (int i = 0; i < count; i++) {
        int bits = attribute(configs[i], EGL_GREEN_SIZE);
        float green, steps = (1 << bits) - 1;
        bind_pbuffer(configs[i], 4, 4);
        EXPECT_EQ(get_integer(GL_GREEN_BITS), bits);
        EXPECT_EQ(get_integer(GL_ALPHA_BITS), attribute(configs[i], EGL_ALPHA_SIZE));
        glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
        glColor3f(0, bits == 16 ? 2.5 : 3 / steps, 0);
        draw_square(0);
        glReadPixels(1, 1, 1, 1, GL_GREEN, GL_FLOAT, &green);
        EXPECT_NEAR(green, bits == 16 ? 2.5 : 3 / steps, 1e-6);
    }
}

TEST(only_eight_bits_can_be_srgb, .context = NO_CONTEXT) {
    open_surfaceless();
    EXPECT_EGL(EGL_BAD_MATCH, eglCreatePbufferSurface(display, choose(LIST(PBUFFERS, SIZES(10, 10, 0))),
                                                      LIST(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_SRGB)));
}

TEST(other_colours_are_converted_for_the_window, .context = NO_CONTEXT, .display = XVFB) {
    open_x11();
    const EGLConfig configs[] = {choose(LIST(EGL_CONFIG_CAVEAT, EGL_SLOW_CONFIG)), choose(LIST(SIZES(10, 10, 2))),
                                 choose(LIST(FLOATS))};
    XVisualInfo visual = {.visual = DefaultVisual(dpy, 0), .depth = 24};
    for (int i = 0; i < 3; i++) {
        EXPECT_EQ(sizes_of(configs[i]), ((int[]){500, 1002, 1600})[i]);
        Window window = new_window(&visual, 8, 8);
        EGLSurface surface = bind_surface(configs[i], eglCreateWindowSurface(display, configs[i], window, NULL));
        clear_to(0xff5500ff);
        EXPECT(eglSwapBuffers(display, surface));
        EXPECT_EQ(shown_at(window, 1, 1), 0xff5500);
    }
}

TEST(opengl_es_copies_and_reads_ten_bits, .context = NO_CONTEXT) {
    open_surfaceless();
    EGLConfig config = choose(LIST(PBUFFERS, SIZES(10, 10, 0)));
    EGLSurface surface = eglCreatePbufferSurface(display, config, LIST(EGL_WIDTH, 2, EGL_HEIGHT, 2));
    for (int version = 1; version <= 2; version++) {
        EGLContext context = eglCreateContext(display, config, NULL, LIST(EGL_CONTEXT_MAJOR_VERSION, version));
        EXPECT(eglMakeCurrent(display, surface, surface, context));
        clear_to(0x102030ff);
        EXPECT_PIXEL(1, 1, 0x102030ff);
        EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 2, 2, 0));
        EXPECT_ERROR(GL_NO_ERROR, glReadPixels(0, 0, 1, 1, get_integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT),
                                               get_integer(GL_IMPLEMENTATION_COLOR_READ_TYPE), (char[16]){0}));
    }
}
