/* An ordinary program, built against the system's headers and libraries. It copies part of the framebuffer into a
 * texture, draws with that, and prints the renderer and a pixel. Its argument is "glx" or "egl". */
#include <EGL/egl.h>
#include <GL/glx.h>
#include <stdio.h>
#include <string.h>

enum { SIZE = 32 };

static int open_glx(void) {
    Display *display = XOpenDisplay(NULL);
    XVisualInfo *visual = display ? glXChooseVisual(display, 0, (int[]){GLX_RGBA, GLX_DOUBLEBUFFER, None}) : NULL;
    if (!visual) return 0;
    Window root = DefaultRootWindow(display);
    XSetWindowAttributes values = {.colormap = XCreateColormap(display, root, visual->visual, AllocNone)};
    Window window = XCreateWindow(display, root, 0, 0, SIZE, SIZE, 0, visual->depth, InputOutput, visual->visual,
                                  CWColormap | CWBorderPixel, &values);
    XMapWindow(display, window);
    return glXMakeCurrent(display, window, glXCreateContext(display, visual, NULL, True));
}

static int open_egl(void) {
    EGLDisplay display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, SIZE, EGL_HEIGHT, SIZE, EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    eglInitialize(display, NULL, NULL);
    if (!eglChooseConfig(display, wanted, &config, 1, &count) || !count) return 0;
    eglBindAPI(EGL_OPENGL_API);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    return eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, NULL));
}

int main(int argc, char **argv) {
    if (argc != 2 || !(strcmp(argv[1], "glx") ? open_egl() : open_glx())) return 1;
    GLubyte pixel[3];
    glClearColor(1, 0.2f, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 4, 4, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 1, 1);
    glReadPixels(SIZE / 2, SIZE / 2, 1, 1, GL_RGB, GL_UNSIGNED_BYTE, pixel);
    printf("%.7s %02X%02X%02X", glGetString(GL_RENDERER), pixel[0], pixel[1], pixel[2]);
    return 0;
}
