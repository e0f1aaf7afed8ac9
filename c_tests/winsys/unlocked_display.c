/* A program that has not called XInitThreads keeps Xlib on one thread, and renders on others. */
#include "glx.h"
#include <stdatomic.h>
#include <unistd.h>

enum { THREADS = 3 };

static Window windows[THREADS];
static GLXContext contexts[THREADS];
static atomic_int started, finished;

/* Newer versions of Xlib call this by themselves. */
Status XInitThreads(void) { return 0; }

static void *render(void *unused) {
    int index = started++;
    EXPECT(glXMakeCurrent(dpy, windows[index], contexts[index]));
    for (int frame = 0; frame < 200; frame++) {
        clear_to(RGBA(index, frame, 0, 255));
        glXSwapBuffers(dpy, windows[index]);
    }
    finished++;
    return unused;
}

X_TEST(threads_swap_while_events_are_polled) {
    pthread_t threads[THREADS];
    open_x();
    visual = glXChooseVisual(dpy, 0, LIST(GLX_RGBA, GLX_DOUBLEBUFFER));
    for (int i = 0; i < THREADS; i++) {
        XMoveWindow(dpy, windows[i] = new_window(visual, 8, 8), 8 * i, 0);
        contexts[i] = glXCreateContext(dpy, visual, NULL, True);
    }
    XSync(dpy, False);
    for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, render, NULL);
    while (finished < THREADS) XPending(dpy), usleep(100);
    for (int i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        EXPECT_EQ(shown_at(windows[i], 0, 0), i << 16 | 199 << 8);
    }
}
