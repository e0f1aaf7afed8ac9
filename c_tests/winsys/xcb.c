/* EGL on a bare xcb connection. Xlib only looks at the screen. */
#include "egl.h"
#include <xcb/xcb.h>

static xcb_connection_t *xcb;
static xcb_screen_t *screen;
static EGLConfig config;

static void open_xcb(void) {
    open_x();
    xcb = xcb_connect(NULL, NULL);
    screen = xcb_setup_roots_iterator(xcb_get_setup(xcb)).data;
    display = eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, xcb, (EGLAttrib[]){EGL_PLATFORM_XCB_SCREEN_EXT, 0, EGL_NONE});
    EXPECT(eglInitialize(display, NULL, NULL));
    config = choose(NULL);
}

static void sync_xcb(void) { free(xcb_get_input_focus_reply(xcb, xcb_get_input_focus(xcb), NULL)); }

static void expect_window_to_work(void) {
    open_xcb();
    /* An identifier has 32 bits here, whatever follows it. */
    xcb_window_t window[2] = {xcb_generate_id(xcb), ~0u};
    xcb_create_window(xcb, 0, *window, screen->root, 0, 0, 8, 8, 0, XCB_WINDOW_CLASS_INPUT_OUTPUT,
                      attribute(config, EGL_NATIVE_VISUAL_ID), 0, NULL);
    xcb_map_window(xcb, *window);
    EGLSurface surface = bind_surface(config, eglCreatePlatformWindowSurface(display, config, window, NULL));
    EXPECT_EGL(EGL_BAD_ALLOC, eglCreateWindowSurface(display, config, *window, NULL));
    xcb_configure_window(xcb, *window, XCB_CONFIG_WINDOW_WIDTH, (uint32_t[]){20});
    glViewport(0, 0, 20, 8);
    clear_to(0x102030FF);
    fill_rect(19, 0, 1, 1, 0xFF8000FF);
    EXPECT(eglSwapBuffers(display, surface));
    sync_xcb();
    EXPECT(shown_at(*window, 19, 0) == 0x102030 && shown_at(*window, 19, 7) == 0xFF8000);
    xcb_destroy_window(xcb, *window);
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(display, surface));
    EXPECT(!xcb_poll_for_event(xcb));
    /* The surface is still current. */
    EXPECT(eglTerminate(display));
    xcb_disconnect(xcb);
    EXPECT(eglReleaseThread());
}

TEST(a_window_on_xcb, .context = NO_CONTEXT, .display = XVFB) { expect_window_to_work(); }
TEST(a_window_on_xcb_without_shm, .context = NO_CONTEXT, .display = XVFB_WITHOUT_SHM) { expect_window_to_work(); }

TEST(a_pixmap_on_xcb, .context = NO_CONTEXT, .display = XVFB) {
    open_xcb();
    EXPECT(eglTerminate(display) && eglInitialize(display, NULL, NULL));
    config = choose(NULL);
    xcb_pixmap_t pixmap = xcb_generate_id(xcb);
    xcb_create_pixmap(xcb, 24, pixmap, screen->root, 4, 4);
    bind_surface(config, eglCreatePlatformPixmapSurface(display, config, &pixmap, NULL));
    clear_to(0x112233FF);
    EXPECT(eglWaitClient());
    EXPECT_EQ(shown_at(pixmap, 3, 3), 0x112233);
}

TEST(xcb_displays, .context = NO_CONTEXT, .display = XVFB) {
    open_xcb();
    EGLAttrib second_screen[] = {EGL_PLATFORM_XCB_SCREEN_EXT, 1, EGL_NONE};
    EXPECT_EGL(EGL_BAD_ATTRIBUTE, eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, xcb, second_screen));
    display = eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, NULL, NULL);
    EXPECT(eglInitialize(display, NULL, NULL) && attribute(choose(NULL), EGL_NATIVE_VISUAL_ID));
    xcb_connection_t *broken = xcb_connect("no display's name", NULL);
    display = eglGetPlatformDisplay(EGL_PLATFORM_XCB_EXT, broken, NULL);
    EXPECT_EGL(EGL_NOT_INITIALIZED, eglInitialize(display, NULL, NULL));
}
