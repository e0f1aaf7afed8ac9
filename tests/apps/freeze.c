/* Preloaded into a program to make its animation repeatable, and to stop it at a chosen frame.
 *
 * Time advances only at swaps, and the process number is fixed, so random seeds are too. After FREEZE_FRAME swaps it
 * writes a byte to descriptor FREEZE_FD and sleeps, so that the screen can be photographed. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum { START_SECONDS = 1700000000, MILLISECONDS_A_FRAME = 100 };

static int frames;
/* Toolkits' swaps call GLX's or EGL's. */
static int swaps_under_way;

static uint32_t milliseconds(void) { return (uint32_t)frames * MILLISECONDS_A_FRAME; }

/* Games draw nothing until this has moved on. */
uint32_t SDL_GetTicks(void) {
    static uint32_t calls;
    return milliseconds() + ++calls;
}

int gettimeofday(struct timeval *now, void *zone) {
    (void)zone;
    *now = (struct timeval){START_SECONDS + milliseconds() / 1000, milliseconds() % 1000 * 1000};
    return 0;
}

time_t time(time_t *result) {
    time_t now = START_SECONDS + milliseconds() / 1000;
    return result ? *result = now : now;
}

pid_t getpid(void) { return 4242; }

static void end_frame(void) {
    if (swaps_under_way == 0 && ++frames == atoi(getenv("FREEZE_FRAME")) && write(atoi(getenv("FREEZE_FD")), "", 1))
        for (;;) pause();
}

static unsigned swap(const char *name, void *first, void *second) {
    swaps_under_way++;
    unsigned result = ((unsigned (*)(void *, void *))dlsym(RTLD_NEXT, name))(first, second);
    swaps_under_way--;
    end_frame();
    return result;
}

void glXSwapBuffers(void *display, void *drawable) { swap(__func__, display, drawable); }
unsigned eglSwapBuffers(void *display, void *surface) { return swap(__func__, display, surface); }
void glfwSwapBuffers(void *window) { swap(__func__, window, NULL); }
void SDL_GL_SwapWindow(void *window) { swap(__func__, window, NULL); }

/* A program may swap with damage, through a pointer. The hint is passed on, so that the picture shows its effect. */
static unsigned (*real_swap_with_damage)(void *, void *, const int *, int);

static unsigned swap_with_damage(void *display, void *surface, const int *rects, int count) {
    unsigned result = real_swap_with_damage(display, surface, rects, count);
    end_frame();
    return result;
}

void *eglGetProcAddress(const char *name) {
    void *found = ((void *(*)(const char *))dlsym(RTLD_NEXT, __func__))(name);
    if (!found || !strstr(name, "SwapBuffersWithDamage")) return found;
    real_swap_with_damage = found;
    return swap_with_damage;
}
