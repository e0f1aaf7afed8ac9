/* The Fortran forms of GLUT's callbacks. They are called from C, which can send events. */
#include "glx.h"
#include <X11/keysym.h>
#include <unistd.h>

void fglutinit_(void), fglutmainloopevent_(void), fglutnull_(void);
void fglutdisplayfunc_(void (*)(void)), fglutkeyboardfunc_(void (*)()), fglutreshapefunc_(void (*)(int *, int *));
void fgluttimerfunc_(const int *milliseconds, void (*)(int *), const int *value);
int glutcreatewindow_(const char *title, size_t len), fglutbitmapwidth_(const int *font, const char *code);

static int keys[2], pixels, timed;

static void draw(void) {}
static void first_key(int *key, int *x, int *y) { keys[0] = *key + 1000 * *x + 10000 * *y; }
static void second_key(int *key) { keys[1] = *key; }
static void reshape(int *new_width, int *new_height) { pixels = *new_width * *new_height; }
static void add_to_timed(int *value) { timed += *value; }

static void press(Window target, KeySym key) {
    XKeyEvent event = {.type = KeyPress, .window = target, .x = 3, .y = 4, .keycode = XKeysymToKeycode(dpy, key)};
    XSendEvent(dpy, target, False, KeyPressMask, (XEvent *)&event);
    XSync(dpy, False);
}

static void run_until(const int *flag, int value) {
    for (int round = 0; round < 30000 && *flag != value; round++) fglutmainloopevent_(), usleep(1000);
    EXPECT_EQ(*flag, value);
}

TEST(each_window_calls_its_own_subroutines, .context = NO_CONTEXT, .display = XVFB) {
    Window windows[2];
    open_x();
    fglutinit_();
    for (int i = 0; i < 2; i++) {
        EXPECT_EQ(glutcreatewindow_("title  ", 7), i + 1);
        windows[i] = glXGetCurrentDrawable();
        fglutdisplayfunc_(draw);
        fglutreshapefunc_(reshape);
        fglutkeyboardfunc_(i ? (void (*)())second_key : (void (*)())first_key);
    }
    EXPECT(strncmp((const char *)glGetString(GL_RENDERER), "ferrogl", 7) == 0);
    run_until(&pixels, 300 * 300);
    press(windows[0], XK_a);
    press(windows[1], XK_b);
    run_until(&keys[1], 'b');
    EXPECT_EQ(keys[0], 43000 + 'a');
    fglutkeyboardfunc_(fglutnull_);
    press(windows[1], XK_c);
    press(windows[0], XK_d);
    run_until(&keys[0], 43000 + 'd');
    EXPECT_EQ(keys[1], 'b');

    fgluttimerfunc_(&(int){2}, add_to_timed, &(int){100});
    fgluttimerfunc_(&(int){1}, add_to_timed, &(int){11});
    run_until(&timed, 111);
    EXPECT_EQ(fglutbitmapwidth_(&(int){2}, "x"), 9);
    EXPECT_EQ(fglutbitmapwidth_(&(int){99}, "x"), 0);
}
