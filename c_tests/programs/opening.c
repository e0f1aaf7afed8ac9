/* A program that links to no OpenGL and opens its libraries, as toolkits do.
 * Usage: opening glx|egl WINDOW-SYSTEM-LIBRARY GL-LIBRARY, where "-" means whatever the process has already, and a
 * leading "+" asks for RTLD_DEEPBIND. Clears, and prints the renderer and a pixel. */
#define _GNU_SOURCE
#include <EGL/egl.h>
#include <GL/glx.h>
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *library;

#define CALL(name, ...) ((__typeof__(name) *)dlsym(library, #name))(__VA_ARGS__)

static void open_library(const char *name) {
    library = RTLD_DEFAULT;
    if (*name == '-') return;
    library = *name == '+' ? dlopen(name + 1, RTLD_NOW | RTLD_DEEPBIND) : dlopen(name, RTLD_NOW);
    if (library) return;
    printf("%s", dlerror());
    exit(0);
}

static int open_glx(void) {
    Display *display = XOpenDisplay(NULL);
    int count;
    GLXFBConfig *configs = CALL(glXChooseFBConfig, display, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, 0}, &count);
    if (!configs) return 0;
    const int size[] = {GLX_PBUFFER_WIDTH, 4, GLX_PBUFFER_HEIGHT, 4, None};
    GLXPbuffer pbuffer = CALL(glXCreatePbuffer, display, *configs, size);
    GLXContext context = CALL(glXCreateNewContext, display, *configs, GLX_RGBA_TYPE, NULL, True);
    return CALL(glXMakeCurrent, display, pbuffer, context);
}

static int open_egl(void) {
    enum { PLATFORM_SURFACELESS = 0x31DD };
    EGLDisplay display = CALL(eglGetPlatformDisplay, PLATFORM_SURFACELESS, NULL, NULL);
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8,
                             EGL_ALPHA_SIZE, 8, EGL_NONE};
    EGLConfig config;
    EGLint count = 0;
    CALL(eglInitialize, display, NULL, NULL);
    if (!CALL(eglChooseConfig, display, wanted, &config, 1, &count) || !count) return 0;
    CALL(eglBindAPI, EGL_OPENGL_API);
    const EGLint size[] = {EGL_WIDTH, 4, EGL_HEIGHT, 4, EGL_NONE};
    EGLSurface surface = CALL(eglCreatePbufferSurface, display, config, size);
    return CALL(eglMakeCurrent, display, surface, surface, CALL(eglCreateContext, display, config, NULL, NULL));
}

int main(int argc, char **argv) {
    if (argc != 4) return 1;
    open_library(argv[2]);
    if (!(strcmp(argv[1], "glx") ? open_egl() : open_glx())) return 1;
    open_library(argv[3]);
    GLubyte pixel[4] = {0};
    CALL(glClearColor, 1, 0.2f, 0, 1);
    CALL(glClear, GL_COLOR_BUFFER_BIT);
    CALL(glReadPixels, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    const char *renderer = (const char *)CALL(glGetString, GL_RENDERER);
    const char *maker = !renderer ? "nothing" : strncmp(renderer, "ferrogl", 7) ? "another" : "ferrogl";
    printf("%s %02X%02X%02X", maker, pixel[0], pixel[1], pixel[2]);
    return 0;
}
