/* EGL on Wayland. */
#define _GNU_SOURCE
#include "egl.h"
#include "weston.h"
#include <stdatomic.h>
#include <sys/resource.h>
#include <wayland-egl.h>

#define WAYLAND_TEST(title) TEST(title, .context = NO_CONTEXT)

enum { BACKDROP = 0x0000FF };

static EGLConfig config;
static struct wl_surface *child;
static struct wl_egl_window *window;
static EGLSurface surface;

static void open_display(const EGLint *wanted) {
    if (!wayland) start_weston();
    display = eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, wayland, NULL);
    EXPECT(eglInitialize(display, NULL, NULL));
    config = choose(wanted);
}

static void bind_window(struct wl_surface *target, int size, const EGLint *attributes) {
    window = wl_egl_window_create(target, size, size);
    surface = bind_surface(config, eglCreateWindowSurface(display, config, (EGLNativeWindowType)window, attributes));
}

static void swap(void) { EXPECT(eglSwapBuffers(display, surface)); }

static void show_backdrop(struct wl_surface *target, int size) {
    bind_window(target, size, NULL);
    clear_to(BACKDROP << 8 | 0xFF);
    swap();
}

/* A window of 8 x 8 pixels in the screen's top left corner, over a backdrop. */
static void show_window(const EGLint *wanted, const EGLint *attributes) {
    open_display(wanted);
    struct wl_surface *parent = wl_compositor_create_surface(compositor);
    child = wl_compositor_create_surface(compositor);
    wl_subsurface_set_desync(wl_subcompositor_get_subsurface(subcompositor, child, parent));
    present(parent);
    show_backdrop(parent, SIZE);
    /* Weston gives a subsurface no frame callbacks until it has painted it once. */
    show_backdrop(child, 1);
    EXPECT_EQ(screen_at(0, 0), BACKDROP);
    eglMakeCurrent(display, NULL, NULL, NULL);
    eglDestroySurface(display, surface);
    wl_egl_window_destroy(window);
    bind_window(child, 8, attributes);
}

static void expect_attached(int width, int height) {
    int size[2];
    wl_egl_window_get_attached_size(window, &size[0], &size[1]);
    EXPECT(size[0] == width && size[1] == height);
}

static int shared_buffers(void) {
    int count = 0;
    FILE *maps = fopen("/proc/self/maps", "r");
    for (char line[512]; fgets(line, sizeof line, maps);) count += strstr(line, "memfd:ferrogl") != NULL;
    fclose(maps);
    return count;
}

WAYLAND_TEST(displays_are_recognised) {
    open_display(NULL);
    EXPECT(eglGetDisplay((EGLNativeDisplayType)wayland) == display);
    EXPECT_EQ(attribute(config, EGL_SURFACE_TYPE) & (EGL_WINDOW_BIT | EGL_PIXMAP_BIT), EGL_WINDOW_BIT);
    EXPECT_EQ(attribute(config, EGL_RED_SIZE), 8);
    EXPECT_EGL(EGL_BAD_PARAMETER, eglCreatePlatformPixmapSurface(display, config, &config, NULL));
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglCreatePlatformWindowSurface(display, config, NULL, NULL));
    setenv("EGL_PLATFORM", "wayland", 1);
    display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    EXPECT(display == eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, NULL, NULL));
    EXPECT(eglInitialize(display, NULL, NULL));
    bind_pbuffer(choose(LIST(EGL_SURFACE_TYPE, EGL_PBUFFER_BIT)), 1, 1);
}

WAYLAND_TEST(the_default_display_needs_a_compositor) {
    make_runtime_dir();
    display = eglGetPlatformDisplay(EGL_PLATFORM_WAYLAND_KHR, NULL, NULL);
    EXPECT_EGL(EGL_NOT_INITIALIZED, eglInitialize(display, NULL, NULL));
}

static void expect_upright(const EGLint *wanted, const EGLint *attributes) {
    show_window(wanted, attributes);
    clear_to(0xFF00FFFF);
    fill_rect(0, 0, 1, 1, 0x00FF00FF);
    glFinish();
    EXPECT_EQ(screen_at(0, 0), BACKDROP);
    swap();
    EXPECT_EQ(screen_at(0, 0), 0xFF00FF);
    EXPECT_EQ(screen_at(0, 7), 0x00FF00);
    EXPECT_EQ(screen_at(8, 7), BACKDROP);
}

WAYLAND_TEST(a_swap_shows_the_frame_upright) { expect_upright(NULL, NULL); }
WAYLAND_TEST(samples_are_resolved) { expect_upright(LIST(EGL_SAMPLES, 4), NULL); }
WAYLAND_TEST(deep_colours_are_converted) { expect_upright(LIST(EGL_RED_SIZE, 10), NULL); }

WAYLAND_TEST(a_window_always_has_a_back_buffer) {
    expect_upright(NULL, LIST(EGL_RENDER_BUFFER, EGL_SINGLE_BUFFER));
    EGLint buffer;
    EXPECT(eglQueryContext(display, eglGetCurrentContext(), EGL_RENDER_BUFFER, &buffer) && buffer == EGL_BACK_BUFFER);
}

static uint32_t half_transparent_red(const EGLint *wanted, const EGLint *attributes) {
    show_window(wanted, attributes);
    clear_to(0x80000080);
    swap();
    return screen_at(3, 3);
}

WAYLAND_TEST(alpha_is_composited) { EXPECT_EQ(half_transparent_red(LIST(EGL_ALPHA_SIZE, 8), NULL), 0x80007F); }
WAYLAND_TEST(a_config_without_alpha_is_opaque) { EXPECT_EQ(half_transparent_red(NULL, NULL), 0x800000); }

WAYLAND_TEST(a_surface_can_be_presented_opaque) {
    EXPECT_EQ(half_transparent_red(LIST(EGL_ALPHA_SIZE, 8), LIST(EGL_PRESENT_OPAQUE_EXT, EGL_TRUE)), 0x800000);
    EXPECT(strstr(eglQueryString(display, EGL_EXTENSIONS), "EGL_EXT_present_opaque"));
}

WAYLAND_TEST(a_frame_has_the_size_from_before_its_drawing) {
    show_window(NULL, NULL);
    swap();
    wl_egl_window_resize(window, 20, 10, 0, 0);
    clear_to(0x00FF00FF);
    wl_egl_window_resize(window, 5, 6, 2, 3);
    fill_rect(0, 0, 1, 1, 0xFFFFFFFF);
    swap();
    expect_attached(20, 10);
    EXPECT_EQ(screen_at(19, 9), 0x00FF00);
    EXPECT(surface_attribute(surface, EGL_WIDTH) == 5 && surface_attribute(surface, EGL_BUFFER_AGE_EXT) == 0);
    for (int frame = 0; frame < 2; frame++) clear_to(0xFF0000FF), swap();
    expect_attached(5, 6);
    EXPECT(screen_at(2, 3) == 0xFF0000 && screen_at(6, 8) == 0xFF0000);
    EXPECT(screen_at(1, 3) == BACKDROP && screen_at(7, 8) == BACKDROP);
    wl_egl_window_resize(window, 9, 9, 0, 0);
    EXPECT_EQ(surface_attribute(surface, EGL_BUFFER_AGE_EXT), 0);
}

/* Each frame adds a pixel, so every buffer has to catch up on those that it missed. */
static void expect_damage_to_add_up(int interval) {
    show_window(NULL, NULL);
    eglSwapInterval(display, interval);
    clear_to(0x000000FF);
    for (int i = 0; i < 8; i++) {
        EXPECT_EQ(surface_attribute(surface, EGL_BUFFER_AGE_EXT), i > 0);
        fill_rect(i, i, 1, 1, 0xFFFFFFFF);
        EXPECT(swap_with_damage(surface, (EGLint[]){i, i, 1, 1}, 1));
    }
    for (int i = 0; i < 8; i++) EXPECT_EQ(screen_at(i, 7 - i), 0xFFFFFF);
    EXPECT_EQ(screen_at(0, 0), 0);
}

WAYLAND_TEST(damage_adds_up) { expect_damage_to_add_up(1); }
WAYLAND_TEST(damage_adds_up_without_waiting) { expect_damage_to_add_up(0); }

WAYLAND_TEST(damage_adds_up_on_an_old_surface) {
    compositor_version = 3;
    expect_damage_to_add_up(1);
}

static void count_frame(void *count, struct wl_callback *callback, uint32_t time) {
    (void)time;
    wl_callback_destroy(callback);
    ++*(atomic_int *)count;
}

static atomic_int frames_shown;

static void swap_and_count(void) {
    static const struct wl_callback_listener listener = {count_frame};
    wl_callback_add_listener(wl_surface_frame(child), &listener, &frames_shown);
    swap();
}

WAYLAND_TEST(a_swap_waits_for_the_last_frame_and_leaves_the_programs_events) {
    show_window(NULL, NULL);
    for (int frame = 0; frame < 5; frame++) swap_and_count();
    EXPECT_EQ(frames_shown, 0);
    wl_display_dispatch_pending(wayland);
    EXPECT(frames_shown >= 4);
}

static void *dispatch_five_frames(void *unused) {
    while (frames_shown < 5 && EXPECT(wl_display_dispatch(wayland) >= 0)) {}
    return unused;
}

WAYLAND_TEST(another_thread_may_read_the_socket) {
    show_window(NULL, NULL);
    pthread_t thread;
    pthread_create(&thread, NULL, dispatch_five_frames, NULL);
    for (int frame = 0; frame < 5; frame++) swap_and_count();
    pthread_join(thread, NULL);
}

WAYLAND_TEST(a_hidden_window_does_not_block_for_ever) {
    open_display(NULL);
    bind_window(wl_compositor_create_surface(compositor), 8, NULL);
    swap(), swap();
    /* At a second each, these would outlast the case. */
    eglSwapInterval(display, 0);
    for (int frame = 0; frame < 200; frame++) swap();
}

WAYLAND_TEST(buffers_are_few_and_go_with_the_surface) {
    show_window(NULL, NULL);
    int others = shared_buffers();
    eglSwapInterval(display, 0);
    for (int frame = 0; frame < 50; frame++) wl_egl_window_resize(window, 8 + frame / 5, 8, 0, 0), swap();
    EXPECT(shared_buffers() > others && shared_buffers() <= others + 4);
    EXPECT_EGL(EGL_BAD_ALLOC, eglCreatePlatformWindowSurface(display, config, window, NULL));
    EXPECT(eglDestroySurface(display, surface));
    EXPECT_EQ(shared_buffers(), others);
    surface = bind_surface(config, eglCreatePlatformWindowSurface(display, config, window, NULL));
    clear_to(0x123456FF);
    swap();
    EXPECT_EQ(screen_at(16, 7), 0x123456);
}

WAYLAND_TEST(a_frame_without_shared_memory_is_refused) {
    show_window(NULL, NULL);
    struct rlimit earlier;
    getrlimit(RLIMIT_FSIZE, &earlier);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){0, earlier.rlim_max});
    EGLBoolean swapped = eglSwapBuffers(display, surface);
    setrlimit(RLIMIT_FSIZE, &earlier);
    EXPECT_EGL(EGL_BAD_ALLOC, swapped);
    swap();
}

WAYLAND_TEST(the_window_may_go_first) {
    show_window(NULL, NULL);
    swap();
    wl_egl_window_destroy(window);
    clear_to(0x102030FF);
    EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(display, surface));
    EXPECT(eglDestroySurface(display, surface) && wl_display_roundtrip(wayland) >= 0);
}

WAYLAND_TEST(the_program_may_disconnect_while_its_surface_is_current) {
    show_window(NULL, NULL);
    swap();
    EXPECT(eglTerminate(display));
    wl_egl_window_destroy(window);
    wl_display_disconnect(wayland);
    clear_to(0x102030FF);
    EXPECT_PIXEL(7, 7, 0x102030FF);
    EXPECT(eglReleaseThread() && shared_buffers() == 0);
}

WAYLAND_TEST(the_compositor_may_go_away) {
    show_window(NULL, NULL);
    swap();
    stop_weston();
    for (int interval = 1; interval >= 0; interval--) {
        eglSwapInterval(display, interval);
        clear_to(0x102030FF);
        EXPECT_EGL(EGL_BAD_NATIVE_WINDOW, eglSwapBuffers(display, surface));
    }
    EXPECT_PIXEL(7, 7, 0x102030FF);
    EXPECT(eglDestroySurface(display, surface) && eglTerminate(display));
}
