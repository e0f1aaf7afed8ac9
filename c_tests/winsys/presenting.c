/* Getting frames to the X server: visuals, resizing, and sharing the display with the program's threads. */
#define _GNU_SOURCE
#include "glx.h"
#include <dlfcn.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <unistd.h>

static const char *hidden_library = "";

void *dlopen(const char *name, int flags) {
    void *(*real)(const char *, int) = dlsym(RTLD_NEXT, "dlopen");
    return real(name && strcmp(name, hidden_library) == 0 ? "/nonexistent" : name, flags);
}

/* An odd width, so that rows of small pixels need padding. */
static void expect_shown(unsigned long magenta, unsigned long green) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    XResizeWindow(dpy, window, 7, 5);
    glViewport(0, 0, 7, 5);
    clear_to(0xFF00FFFF);
    fill_rect(6, 0, 1, 1, 0x00FF00FF);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(shown_at(window, 5, 4), magenta);
    EXPECT_EQ(shown_at(window, 6, 4), green);
}

TEST(a_server_without_shared_memory, .context = NO_CONTEXT, .display = XVFB_WITHOUT_SHM) {
    expect_shown(0xFF00FF, 0x00FF00);
}

TEST(a_16_bit_screen, .context = NO_CONTEXT, .display = XVFB_16_BIT) { expect_shown(0xF81F, 0x07E0); }

TEST(a_30_bit_screen, .context = NO_CONTEXT, .display = XVFB_30_BIT) { expect_shown(0xF003FF, 0x0FFC00); }

TEST(a_system_without_the_bridge_to_xcb, .context = NO_CONTEXT, .display = XVFB) {
    hidden_library = "libX11-xcb.so.1";
    expect_shown(0xFF00FF, 0x00FF00);
}

TEST(a_process_that_may_write_no_files, .context = NO_CONTEXT, .display = XVFB) {
    struct rlimit earlier;
    getrlimit(RLIMIT_FSIZE, &earlier);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){0, earlier.rlim_max});
    expect_shown(0xFF00FF, 0x00FF00);
    setrlimit(RLIMIT_FSIZE, &earlier);
}

TEST(a_frame_takes_several_requests, .context = NO_CONTEXT, .display = XVFB_WITHOUT_SHM) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    XResizeWindow(dpy, window, 600, 400);
    glViewport(0, 0, 600, 400);
    for (int y = 0; y < 400; y++) fill_rect(0, y, 600, 1, y << 8);
    glXSwapBuffers(dpy, window);
    for (int y = 0; y < 400; y++) EXPECT_EQ(shown_at(window, 599, 399 - y), y);
    fill_rect(3, 5, 2, 1, 0xABCDEF00);
    glXCopySubBufferMESA(dpy, window, 4, 4, 9, 9);
    EXPECT(shown_at(window, 3, 394) == 5 && shown_at(window, 4, 394) == 0xABCDEF);
}

static bool maps_mention(const char *word) {
    char line[512];
    bool is_found = false;
    FILE *maps = fopen("/proc/self/maps", "r");
    while (fgets(line, sizeof line, maps)) is_found |= strstr(line, word) != NULL;
    fclose(maps);
    return is_found;
}

TEST(shared_memory_goes_by_descriptor, .context = NO_CONTEXT, .display = XVFB) {
    expect_shown(0xFF00FF, 0x00FF00);
    EXPECT(maps_mention("memfd:ferrogl") && !maps_mention("SYSV"));
}

X_TEST(a_resize_is_seen_from_inside_a_framebuffer_object) {
    GLuint framebuffer;
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 40, 40);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    /* The last round has no call of glViewport. */
    for (int round = 0; round < 3; round++) {
        int size = (int[]){30, 20, 40}[round];
        XResizeWindow(dpy, window, size, size);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        if (round < 2) glViewport(0, 0, size, size);
        clear_to(0x000000FF);
        fill_rect(size - 1, size - 1, 1, 1, 0x00FF00FF);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        glBlitFramebuffer(0, 0, size, size, 0, 0, size, size, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glXSwapBuffers(dpy, window);
        EXPECT_EQ(shown_at(window, size - 1, 0), 0x00FF00);
    }
}

static atomic_int frames;
static atomic_bool is_over;

static void *keep_swapping(void *unused) {
    EXPECT(glXMakeCurrent(dpy, window, context));
    for (; !is_over; frames++) glXSwapBuffers(dpy, window);
    return unused;
}

static pthread_t start_swapping(void) {
    pthread_t thread;
    XInitThreads();
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    glXMakeCurrent(dpy, None, NULL);
    pthread_create(&thread, NULL, keep_swapping, NULL);
    while (!frames) usleep(100);
    return thread;
}

X_TEST(one_thread_holds_the_display_while_another_swaps) {
    pthread_t swapper = start_swapping();
    GLXContext own = glXCreateContext(dpy, visual, NULL, True);
    for (int round = 0; round < 20; round++) {
        XLockDisplay(dpy);
        usleep(1000);
        EXPECT(glXMakeCurrent(dpy, new_window(visual, 4, 4), own));
        XUnlockDisplay(dpy);
    }
    is_over = true;
    pthread_join(swapper, NULL);
}

static void *wait_for_an_event(void *event) {
    XNextEvent(dpy, event);
    return NULL;
}

X_TEST(a_window_vanishes_while_a_thread_waits_for_events) {
    XEvent event = {.xclient = {.type = ClientMessage, .format = 8}};
    pthread_t swapper = start_swapping(), listener;
    XSetErrorHandler(NULL);
    pthread_create(&listener, NULL, wait_for_an_event, &(XEvent){0});
    Display *other = XOpenDisplay(NULL);
    XDestroyWindow(other, window);
    XSync(other, False);
    for (int goal = frames + 200; frames < goal;) usleep(100);
    is_over = true;
    pthread_join(swapper, NULL);
    EXPECT(XSendEvent(dpy, new_window(visual, 1, 1), False, 0, &event));
    XFlush(dpy);
    pthread_join(listener, NULL);
    XCloseDisplay(other);
}

X_TEST(a_thread_is_cancelled_at_a_swap) {
    void *result;
    pthread_t swapper = start_swapping();
    pthread_cancel(swapper);
    pthread_join(swapper, &result);
    EXPECT(result == PTHREAD_CANCELED && glXMakeCurrent(dpy, window, context));
    clear_to(0x123456FF);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(shown_at(window, 0, 0), 0x123456);
}

TEST(the_back_buffer_has_an_age, .context = NO_CONTEXT, .display = XVFB) {
    bind_window(LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    glXCopySubBufferMESA(dpy, window, 0, 0, 1, 1);
    EXPECT_EQ(drawable_attribute(window, GLX_BACK_BUFFER_AGE_EXT), 0);
    glXSwapBuffers(dpy, window);
    EXPECT_EQ(drawable_attribute(window, GLX_BACK_BUFFER_AGE_EXT), 1);
    XResizeWindow(dpy, window, 20, 10);
    EXPECT_EQ(drawable_attribute(window, GLX_BACK_BUFFER_AGE_EXT), 0);
    glXMakeCurrent(dpy, None, NULL);
    EXPECT_X_ERROR(glx_error(BAD_DRAWABLE), drawable_attribute(window, GLX_BACK_BUFFER_AGE_EXT));
}
