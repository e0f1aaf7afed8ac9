/* A headless Weston for one case, with a screen of SIZE x SIZE pixels that can be photographed. */
#ifndef WESTON_H
#define WESTON_H

#include "harness.h"
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wayland-client.h>

/* Of two protocols that libwayland lacks, the messages that are used. */
static const struct wl_interface *any_types[3];
static const struct wl_interface shell_interface = {
    "zwp_fullscreen_shell_v1",
    1,
    2, (const struct wl_message[]){{"release", "", any_types}, {"present_surface", "?ou?o", any_types}},
    1, (const struct wl_message[]){{"capability", "u", any_types}},
};
static const struct wl_interface camera_interface = {
    "weston_screenshooter",
    1,
    1, (const struct wl_message[]){{"take_shot", "oo", any_types}},
    1, (const struct wl_message[]){{"done", "", any_types}},
};
enum { SHELL_PRESENT_SURFACE = 1, CAMERA_TAKE_SHOT = 0 };

static pid_t weston;
static char runtime_dir[] = "/tmp/ferrogl-weston-XXXXXX";
static struct wl_display *wayland;
/* A case may lower it before it starts Weston. */
static uint32_t compositor_version = 4;
static struct wl_compositor *compositor;
static struct wl_subcompositor *subcompositor;
static struct wl_shm *shm;
static struct wl_proxy *output, *shell, *camera;
static bool is_photographed;

static void on_global(void *data, struct wl_registry *registry, uint32_t name, const char *kind, uint32_t version) {
    (void)data, (void)version;
#define BIND(variable, type, version)                                                                                  \
    if (strcmp(kind, type.name) == 0) variable = wl_registry_bind(registry, name, &type, version)
    BIND(compositor, wl_compositor_interface, compositor_version);
    BIND(subcompositor, wl_subcompositor_interface, 1);
    BIND(shm, wl_shm_interface, 1);
    BIND(output, wl_output_interface, 1);
    BIND(shell, shell_interface, 1);
    BIND(camera, camera_interface, 1);
}

static void on_photographed(void *data, struct wl_proxy *proxy) {
    (void)data, (void)proxy;
    is_photographed = true;
}

static void stop_weston(void) {
    if (weston && kill(weston, SIGTERM) == 0) waitpid(weston, NULL, 0);
    weston = 0;
    rmdir(runtime_dir);
}

/* The default compositor becomes one that does not exist yet. */
static void make_runtime_dir(void) {
    setenv("XDG_RUNTIME_DIR", mkdtemp(runtime_dir), 1);
    setenv("WAYLAND_DISPLAY", "weston", 1);
    unsetenv("WAYLAND_SOCKET");
    atexit(stop_weston);
}

static void start_weston(void) {
    make_runtime_dir();
    if ((weston = fork()) == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
        unsetenv("LD_LIBRARY_PATH");
        unsetenv("LD_PRELOAD");
        execlp("weston", "weston", "--no-config", "--backend=headless-backend.so", "--use-pixman", "--width=64",
               "--height=64", "--shell=fullscreen-shell.so", "--socket=weston", "--debug", NULL);
        _exit(127);
    }
    while (!(wayland = wl_display_connect(NULL)) && waitpid(weston, NULL, WNOHANG) == 0) usleep(5000);
    if (!EXPECT(wayland)) weston = 0, exit(1);
    static const struct wl_registry_listener listener = {.global = on_global};
    wl_registry_add_listener(wl_display_get_registry(wayland), &listener, NULL);
    if (!EXPECT(wl_display_roundtrip(wayland) >= 0 && shell && camera)) exit(1);
    static void (*camera_listener[])(void) = {(void (*)(void))on_photographed};
    wl_proxy_add_listener(camera, camera_listener, NULL);
}

/* Its next commit puts the surface on the screen. */
static inline void present(struct wl_surface *surface) {
    wl_proxy_marshal(shell, SHELL_PRESENT_SURFACE, surface, 0, NULL);
}

/* What the screen shows, as 0xRRGGBB; y counts from the top. */
static inline uint32_t screen_at(int x, int y) {
    static uint32_t *pixels;
    static struct wl_buffer *buffer;
    enum { BYTES = SIZE * SIZE * 4 };
    if (!buffer) {
        int file = memfd_create("screen", 0);
        EXPECT(ftruncate(file, BYTES) == 0);
        pixels = mmap(NULL, BYTES, PROT_READ, MAP_SHARED, file, 0);
        struct wl_shm_pool *pool = wl_shm_create_pool(shm, file, BYTES);
        buffer = wl_shm_pool_create_buffer(pool, 0, SIZE, SIZE, SIZE * 4, WL_SHM_FORMAT_XRGB8888);
        wl_shm_pool_destroy(pool);
    }
    wl_proxy_marshal(camera, CAMERA_TAKE_SHOT, output, buffer);
    for (is_photographed = false; !is_photographed && EXPECT(wl_display_dispatch(wayland) >= 0);) {}
    return pixels[y * SIZE + x] & 0xFFFFFF;
}

#endif
