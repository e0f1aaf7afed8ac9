/* The library as a guest: fork, exit, unloading, threads that end, and things that vanish while in use. */
#include "egl.h"
#include <GL/glx.h>
#include <GL/osmesa.h>
#include <stdatomic.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LARGE = 384, CHILD_SECONDS = 60 };

static atomic_int frames_drawn;
static atomic_bool should_stop;

/* Large enough to need the worker threads. */
static bool draws(uint32_t color) {
    glColor3ub(color >> 24, color >> 16, color >> 8);
    glRectf(-1, -1, 1, 1);
    return pixel_at(0, 0) == color && pixel_at(LARGE - 1, LARGE - 1) == color;
}

static void bind_new_context(void) {
    open_surfaceless();
    bind_pbuffer(choose(NULL), LARGE, LARGE);
}

/* Stays inside the library nearly all the time, in window-system calls and in drawing. */
static void *keep_busy(void *unused) {
    while (!should_stop) {
        bind_new_context();
        eglDestroyContext(display, eglGetCurrentContext());
        eglDestroySurface(display, eglGetCurrentSurface(EGL_DRAW));
        for (int frame = 0; frame < 4; frame++, frames_drawn++) EXPECT(draws(0x102030FF));
    }
    return unused;
}

static pthread_t start_busy_thread(void) {
    pthread_t thread;
    EXPECT(pthread_create(&thread, NULL, keep_busy, NULL) == 0);
    while (!frames_drawn) usleep(100);
    return thread;
}

static void expect_child_to_succeed(bool (*body)(void)) {
    int status = -1;
    pid_t child = fork();
    if (child == 0) {
        alarm(CHILD_SECONDS);
        exit(!body());
    }
    waitpid(child, &status, 0);
    EXPECT_EQ(status, 0);
}

static bool draw_with_inherited_and_new_context(void) {
    bool finishes_queued_drawing = pixel_at(0, 0) == 0xFFFFFFFF;
    bool inherited_works = draws(0x00FF00FF);
    bind_new_context();
    return finishes_queued_drawing && inherited_works && draws(0x0000FFFF);
}

TEST(children_render_while_the_parent_is_busy, .context = NO_CONTEXT) {
    bind_new_context();
    pthread_t thread = start_busy_thread();
    for (int child = 0; child < 20; child++) {
        glColor3f(1, 1, 1);
        glRectf(-1, -1, 1, 1);
        expect_child_to_succeed(draw_with_inherited_and_new_context);
        EXPECT(draws(0xFF0000FF));
    }
    should_stop = true;
    pthread_join(thread, NULL);
}

/* So many small draws are under way before any flush. Each adds one to a cell, so none may be lost or repeated. */
enum { CELL = 16, CELLS = LARGE / CELL, ROUNDS = 9 };

static void add_to_every_cell(void) {
    static const GLfloat square[] = {0, 0, 1, 0, 1, 1, 0, 1};
    glVertexPointer(2, GL_FLOAT, 0, square);
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    glColor3ub(1, 0, 0);
    clear_to(0x000000FF);
    for (int draw = 0; draw < ROUNDS * CELLS * CELLS; draw++) {
        glLoadIdentity();
        glOrtho(0, CELLS, 0, CELLS, -1, 1);
        glTranslatef(draw % CELLS, draw / CELLS % CELLS, 0);
        glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    }
}

static bool has_every_addition(void) { return EXPECT_RECT(0, 0, LARGE, LARGE, RGBA(ROUNDS, 0, 0, 255)); }

TEST(a_child_completes_drawing_that_was_under_way, .context = NO_CONTEXT) {
    setenv("FERROGL_THREADS", "3", 1);
    bind_new_context();
    for (int child = 0; child < 10; child++) {
        add_to_every_cell();
        expect_child_to_succeed(has_every_addition);
        has_every_addition();
    }
    /* The process ends with these under way. */
    add_to_every_cell();
}

static void *add_in_a_new_context(void *unused) {
    bind_new_context();
    for (int frame = 0; frame < 3; frame++) {
        add_to_every_cell();
        has_every_addition();
    }
    /* The thread ends with these under way. */
    add_to_every_cell();
    return unused;
}

TEST(several_threads_have_drawing_under_way_across_a_fork, .context = NO_CONTEXT) {
    pthread_t threads[4];
    setenv("FERROGL_THREADS", "3", 1);
    bind_new_context();
    for (int i = 0; i < 4; i++) EXPECT(pthread_create(&threads[i], NULL, add_in_a_new_context, NULL) == 0);
    for (int child = 0; child < 4; child++) {
        add_to_every_cell();
        expect_child_to_succeed(has_every_addition);
    }
    for (int i = 0; i < 4; i++) pthread_join(threads[i], NULL);
}

static bool leave_a_thread_rendering(void) {
    start_busy_thread();
    return true;
}

TEST(a_process_exits_during_rendering, .context = NO_CONTEXT) {
    for (int child = 0; child < 10; child++) expect_child_to_succeed(leave_a_thread_rendering);
}

TEST(python_reloads_the_library_and_forks, .context = NO_CONTEXT) {
    EXPECT_EQ(system("python3 c_tests/programs/processes.py $LIB/libOSMesa.so.8"), 0);
}

TEST(workers_start_beside_large_thread_local_data, .context = NO_CONTEXT) {
    static _Thread_local volatile char large[1 << 20];
    large[0] = 1;
    setenv("FERROGL_THREADS", "3", 1);
    bind_new_context();
    EXPECT(draws(0x102030FF) && large[0]);
    struct stat tasks;
    EXPECT(stat("/proc/self/task", &tasks) == 0 && tasks.st_nlink == 2 + 3);
}

static void draw_with_a_new_state(void) {
    glEnable(GL_BLEND);
    if (!draws(0x405060FF)) _exit(EXIT_FAILURE);
}

static bool draw_now_and_at_exit(void) {
    bind_new_context();
    return draws(0x102030FF) && atexit(draw_with_a_new_state) == 0;
}

TEST(an_exit_handler_still_draws, .context = NO_CONTEXT) { expect_child_to_succeed(draw_now_and_at_exit); }

static void *end_inside_a_primitive(void *unused) {
    bind_new_context();
    glRectf(-1, -1, 1, 1);
    glBegin(GL_TRIANGLES);
    glVertex2f(0, 0);
    eglTerminate(display);
    return unused;
}

TEST(threads_end_with_their_contexts_current, .context = NO_CONTEXT) {
    for (int thread = 0; thread < 10; thread++) on_other_thread(end_inside_a_primitive);
    bind_new_context();
    EXPECT(draws(0x808080FF));
}

TEST(no_api_takes_another_kind_of_handle, .display = XVFB) {
    EGLint value;
    open_x();
    open_surfaceless();
    XVisualInfo *visual = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, None});
    void *strangers[] = {OSMesaGetCurrentContext(), glXCreateContext(dpy, visual, NULL, True), choose(NULL), &value};
    XFree(visual);
    for (int i = 0; i < 4; i++) {
        EXPECT_EGL(EGL_BAD_DISPLAY, eglTerminate(strangers[i]));
        EXPECT_EGL(EGL_BAD_SURFACE, eglSwapBuffers(display, strangers[i]));
        EXPECT_EGL(EGL_BAD_CONTEXT, eglDestroyContext(display, strangers[i]));
        EXPECT_EGL(EGL_BAD_PARAMETER, eglDestroyImage(display, strangers[i]));
        EXPECT(!glXGetVisualFromFBConfig(dpy, strangers[i]));
        if (i != 0) EXPECT(!OSMesaMakeCurrent(strangers[i], &value, GL_UNSIGNED_BYTE, 1, 1));
        if (i != 1) EXPECT(!glXIsDirect(dpy, strangers[i]) && take_x_error());
    }
    EXPECT(OSMesaGetCurrentContext() == strangers[0]);
}

static Window doomed;

static void *resize_then_destroy(void *unused) {
    Display *other = XOpenDisplay(NULL);
    for (int size = 50; size < 100; size++) {
        XResizeWindow(other, doomed, size, 150 - size);
        XSync(other, False);
    }
    XDestroyWindow(other, doomed);
    XCloseDisplay(other);
    should_stop = true;
    return unused;
}

X_TEST(another_client_destroys_the_window_mid_frame) {
    pthread_t thread;
    open_x();
    XVisualInfo *visual = glXChooseVisual(dpy, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None});
    doomed = new_window(visual, 50, 50);
    EXPECT(glXMakeCurrent(dpy, doomed, glXCreateContext(dpy, visual, NULL, True)));
    XFree(visual);
    EXPECT(pthread_create(&thread, NULL, resize_then_destroy, NULL) == 0);
    for (int frames_after = 0; frames_after < 3; frames_after += should_stop) {
        glRectf(-1, -1, 1, 1);
        glViewport(0, 0, 10, 10);
        glXSwapBuffers(dpy, doomed);
        XPending(dpy);
    }
    pthread_join(thread, NULL);
    EXPECT_EQ(take_x_error(), 0);
    EXPECT_PIXEL(0, 0, 0xFFFFFFFF);
}
