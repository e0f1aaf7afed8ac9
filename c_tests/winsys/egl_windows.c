/* EGL on X11: windows and pixmaps. */
#include "egl.h"

static EGLConfig config;
static Window window;

static EGLSurface bind_window(const EGLint *wanted, const EGLint *surface_attributes) {
    open_x();
    display = eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, dpy, NULL);
    EXPECT(display == eglGetDisplay(dpy) && eglInitialize(display, NULL, NULL));
    config = choose(wanted);
    int count;
    XVisualInfo template = {.visualid = attribute(config, EGL_NATIVE_VISUAL_ID)};
    XVisualInfo *visual = XGetVisualInfo(dpy, VisualIDMask, &template, &count);
    window = new_window(visual, 8, 8);
    XFree(visual);
    return bind_surface(config, eglCreateWindowSurface(display, config, window, surface_attributes));
}

X_TEST(a_swap_shows_the_back_buffer_upright) {
    EGLSurface surface = bind_window(LIST(EGL_ALPHA_SIZE, 8), NULL);
    clear_to(0x102030FF);
    fill_rect(0, 0, 1, 1, 0xFF8000FF);
    glFinish();
    EXPECT_EQ(shown_at(window, 0, 0), 0);
    EXPECT(eglSwapInterval(display, 0) && eglSwapBuffers(display, surface));
    EXPECT_EQ(shown_at(window, 0, 0), 0x102030);
    EXPECT_EQ(shown_at(window, 0, 7), 0xFF8000);
    EXPECT_EGL(EGL_BAD_ALLOC, eglCreatePlatformWindowSurface(display, config, &window, NULL));
}

X_TEST(a_single_buffered_window_shows_each_flush) {
    bind_window(NULL, LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
    clear_to(0x405060FF);
    glFlush();
    EXPECT_EQ(shown_at(window, 4, 4), 0x405060);
}

X_TEST(the_surface_follows_its_window) {
    EGLSurface surface = bind_window(NULL, NULL);
    XResizeWindow(dpy, window, 20, 10);
    EXPECT_EQ(surface_attribute(surface, EGL_WIDTH), 20);
    eglSwapBuffers(display, surface);
    clear_to(0x00FF00FF);
    EXPECT_PIXEL(19, 9, 0x00FF00FF);
    XDestroyWindow(dpy, window);
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(display, surface));
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglCreateWindowSurface(display, config, window, NULL));
    EXPECT_EQ(take_x_error(), 0);
}

X_TEST(pixmaps_are_drawn_and_copied_into) {
    EGLSurface surface = bind_window(NULL, NULL);
    Pixmap pixmap = XCreatePixmap(dpy, window, 8, 8, 24);
    clear_to(0x112233FF);
    EXPECT(eglCopyBuffers(display, surface, pixmap));
    EXPECT_EGL(EGL_BAD_NATIVE_PIXMAP, eglCopyBuffers(display, surface, window));
    bind_surface(config, eglCreatePixmapSurface(display, config, pixmap, NULL));
    EXPECT_PIXEL(7, 7, 0x112233FF);
    fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
    EXPECT(eglWaitClient());
    EXPECT_EQ(shown_at(pixmap, 0, 7), 0xFFFFFF);
}

X_TEST(a_preserved_buffer_survives_a_resize) {
    EGLSurface surface = bind_window(NULL, NULL);
    EXPECT(eglSurfaceAttrib(display, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED));
    clear_to(0x405060FF);
    XResizeWindow(dpy, window, 20, 4);
    eglSwapBuffers(display, surface);
    EXPECT_RECT(0, 0, 8, 4, 0x405060FF);
    clear_to(0x708090FF);
    XResizeWindow(dpy, window, 30, 30);
    EXPECT(eglMakeCurrent(display, surface, surface, eglGetCurrentContext()));
    EXPECT_RECT(0, 0, 20, 4, 0x708090FF);
}

X_TEST(a_pixmap_that_is_only_read_follows_x) {
    EGLSurface draw = bind_window(NULL, NULL);
    Pixmap pixmap = XCreatePixmap(dpy, window, 8, 8, 24);
    EGLSurface read = eglCreatePixmapSurface(display, config, pixmap, NULL);
    x_fill(pixmap, 0, 0, 8, 8, 0x123456);
    EXPECT(eglMakeCurrent(display, draw, read, eglGetCurrentContext()));
    EXPECT_RECT(0, 0, 8, 8, 0x123456FF);
    x_fill(pixmap, 0, 0, 8, 8, 0x654321);
    EXPECT(eglWaitNative(EGL_CORE_NATIVE_ENGINE));
    EXPECT_RECT(0, 0, 8, 8, 0x654321FF);
}

X_TEST(native_objects_that_do_not_match) {
    EGLSurface surface = bind_window(NULL, NULL);
    Pixmap bitmap = XCreatePixmap(dpy, window, 8, 8, 1);
    EXPECT_EGL(EGL_BAD_MATCH, eglCreatePixmapSurface(display, config, bitmap, NULL));
    EXPECT_EGL(EGL_BAD_MATCH, eglCopyBuffers(display, surface, bitmap));
    EXPECT_EGL(EGL_SUCCESS, choose(LIST(EGL_MATCH_NATIVE_PIXMAP, bitmap)));
    EXPECT_EGL(EGL_BAD_NATIVE_PIXMAP, choose(LIST(EGL_MATCH_NATIVE_PIXMAP, window)));
    EXPECT(choose(LIST(EGL_MATCH_NATIVE_PIXMAP, bitmap, EGL_CONFIG_ID, attribute(config, EGL_CONFIG_ID))) == config);
    XVisualInfo direct;
    if (EXPECT(XMatchVisualInfo(dpy, 0, 24, DirectColor, &direct)))
        EXPECT_EGL(EGL_BAD_MATCH, eglCreateWindowSurface(display, config, new_window(&direct, 1, 1), NULL));
    const EGLAttrib screen[] = {EGL_PLATFORM_X11_SCREEN_KHR, 1, EGL_NONE};
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, dpy, screen));
}

X_TEST(the_x_display_may_close_first) {
    EGLSurface surface = bind_window(NULL, NULL);
    XCloseDisplay(dpy);
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(display, surface));
    EXPECT(eglReleaseThread());
    surface = bind_window(NULL, NULL);
    EXPECT(eglSwapBuffers(display, surface));
}

X_TEST(the_default_display_uses_the_x_server) {
    display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EXPECT(eglInitialize(display, NULL, NULL));
    EXPECT(attribute(choose(NULL), EGL_SURFACE_TYPE) & EGL_WINDOW_BIT);
}

TEST(the_default_display_is_that_of_the_default_x_server, .context = NO_CONTEXT, .display = XVFB) {
    EGLDisplay by_default = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EXPECT(eglInitialize(by_default, NULL, NULL));
    EXPECT(eglGetPlatformDisplay(EGL_PLATFORM_X11_KHR, NULL, NULL) == by_default);
}

TEST(the_buffer_is_one_frame_old_until_it_is_resized, .context = NO_CONTEXT, .display = XVFB) {
    EGLSurface surface = bind_window(NULL, NULL);
    EXPECT_EQ(surface_attribute(surface, EGL_BUFFER_AGE_EXT), 0);
    clear_to(0x102030FF);
    EXPECT(eglSwapBuffers(display, surface) && surface_attribute(surface, EGL_BUFFER_AGE_EXT) == 1);
    EXPECT_PIXEL(7, 7, 0x102030FF);
    XResizeWindow(dpy, window, 20, 10);
    EXPECT_EQ(surface_attribute(surface, EGL_BUFFER_AGE_EXT), 0);
    EGLSurface pbuffer = bind_pbuffer(config, 4, 4);
    EXPECT(eglSwapBuffers(display, pbuffer) && surface_attribute(pbuffer, EGL_BUFFER_AGE_EXT) == 0);
    EXPECT_EGL(EGL_BAD_SURFACE, eglQuerySurface(display, surface, EGL_BUFFER_AGE_EXT, &(EGLint){0}));
}

static void expect_only_damage_to_be_sent(const EGLint *wanted) {
    EGLSurface surface = bind_window(wanted, NULL);
    EGLint corners[] = {-5, -5, 6, 6, 7, 7, INT_MAX, INT_MAX, 3, 3, -1, 1};
    clear_to(0x102030FF);
    /* The first frame goes whole. */
    EXPECT(swap_with_damage(surface, corners, 3));
    EXPECT_EQ(shown_at(window, 4, 4), 0x102030);
    clear_to(0xFFFFFFFF);
    EXPECT_EGL(EGL_BAD_PARAMETER, swap_with_damage(surface, corners, -1));
    EXPECT_EGL(EGL_BAD_PARAMETER, swap_with_damage(surface, NULL, 1));
    EXPECT(swap_with_damage(surface, corners, 3));
    EXPECT(shown_at(window, 0, 7) == 0xFFFFFF && shown_at(window, 7, 0) == 0xFFFFFF);
    EXPECT(shown_at(window, 1, 7) == 0x102030 && shown_at(window, 0, 0) == 0x102030);
    PFNEGLSWAPBUFFERSWITHDAMAGEEXTPROC other_spelling = (void *)eglGetProcAddress("eglSwapBuffersWithDamageEXT");
    EXPECT(other_spelling(display, surface, NULL, 0));
    EXPECT_EQ(shown_at(window, 4, 4), 0xFFFFFF);
}

TEST(only_damage_is_sent, .context = NO_CONTEXT, .display = XVFB) { expect_only_damage_to_be_sent(NULL); }

TEST(only_damage_is_resolved, .context = NO_CONTEXT, .display = XVFB_WITHOUT_SHM) {
    expect_only_damage_to_be_sent(LIST(EGL_SAMPLES, 4));
}

TEST(a_partial_update_lasts_one_frame, .context = NO_CONTEXT, .display = XVFB) {
    PFNEGLSETDAMAGEREGIONKHRPROC set_region = (void *)eglGetProcAddress("eglSetDamageRegionKHR");
    EGLSurface surface = bind_window(NULL, NULL);
    EGLint corner[] = {0, 0, 1, 1};
    clear_to(0x000000FF);
    eglSwapBuffers(display, surface);
    EXPECT_EGL(EGL_BAD_ACCESS, set_region(display, surface, corner, 1));
    EXPECT(surface_attribute(surface, EGL_BUFFER_AGE_KHR) == 1 && set_region(display, surface, corner, 1));
    EXPECT_EGL(EGL_BAD_ACCESS, set_region(display, surface, corner, 1));
    x_fill(window, 4, 4, 1, 1, 0xABCDEF);
    fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
    eglSwapBuffers(display, surface);
    EXPECT(shown_at(window, 0, 7) == 0xFFFFFF && shown_at(window, 4, 4) == 0xABCDEF);
    EXPECT_EGL(EGL_BAD_ACCESS, set_region(display, surface, corner, 1));
    eglSwapBuffers(display, surface);
    EXPECT_EQ(shown_at(window, 4, 4), 0);
    eglSurfaceAttrib(display, surface, EGL_SWAP_BEHAVIOR, EGL_BUFFER_PRESERVED);
    EXPECT_EGL(EGL_BAD_MATCH, set_region(display, surface, corner, 1));
    EXPECT_EGL(EGL_BAD_MATCH, set_region(display, bind_pbuffer(config, 4, 4), corner, 1));
}
