/* Calls extension functions through the system's glvnd, which leaves their routing to the vendors. Its argument is
 * "glx" or "egl". Prints the first expectation that is false, or else for each context whether it is ferrogl's. */
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/glx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) ((condition) ? (void)0 : (printf("not %s", #condition), exit(0)))
#define EGL(type, name) ((PFNEGL##type##PROC)eglGetProcAddress("egl" #name))
#define GLX(type, name) ((PFNGLX##type##PROC)glXGetProcAddress((const GLubyte *)"glX" #name))

static void print_maker(void) {
    const char *renderer = (const char *)glGetString(GL_RENDERER);
    REQUIRE(renderer);
    printf("%s;", strncmp(renderer, "ferrogl", 7) ? "another" : "ferrogl");
}

static void use_device(EGLDeviceEXT device) {
    const char *extensions = EGL(QUERYDEVICESTRINGEXT, QueryDeviceStringEXT)(device, EGL_EXTENSIONS);
    REQUIRE(extensions);
    if (!strstr(extensions, "EGL_MESA_device_software")) return;
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, device, NULL);
    REQUIRE(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    REQUIRE(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, EGL_NO_CONFIG_KHR, NULL, NULL)));
    EGLSyncKHR sync = EGL(CREATESYNCKHR, CreateSyncKHR)(display, EGL_SYNC_FENCE_KHR, NULL);
    glFlush();
    REQUIRE(EGL(CLIENTWAITSYNCKHR, ClientWaitSyncKHR)(display, sync, 0, EGL_FOREVER) == EGL_CONDITION_SATISFIED);
    REQUIRE(!EGL(DESTROYSYNCKHR, DestroySyncKHR)(display, NULL) && eglGetError() == EGL_BAD_PARAMETER);
    REQUIRE(!EGL(DESTROYSYNCKHR, DestroySyncKHR)(&sync, sync) && eglGetError() == EGL_BAD_DISPLAY);
    REQUIRE(EGL(DESTROYSYNCKHR, DestroySyncKHR)(display, sync) && eglGetError() == EGL_SUCCESS);
    print_maker();
    REQUIRE(eglReleaseThread() && eglTerminate(display));
}

static void use_egl(void) {
    EGLDeviceEXT devices[16];
    EGLint count = 0;
    REQUIRE(strstr(eglQueryString(EGL_NO_DISPLAY, EGL_EXTENSIONS), "EGL_MESA_platform_surfaceless"));
    REQUIRE(EGL(QUERYDEVICESEXT, QueryDevicesEXT)(16, devices, &count));
    REQUIRE(!EGL(QUERYDEVICESTRINGEXT, QueryDeviceStringEXT)(&count, EGL_EXTENSIONS));
    REQUIRE(eglGetError() == EGL_BAD_DEVICE_EXT);
    for (int index = 0; index < count; index++) use_device(devices[index]);
}

/* What an extension makes, the core functions must know, and the other way round. */
static void use_glx(void) {
    Display *display = XOpenDisplay(NULL);
    int count;
    unsigned width = 0;
    GLXFBConfig *configs = GLX(CHOOSEFBCONFIGSGIX, ChooseFBConfigSGIX)(display, 0, (int[]){None}, &count);
    REQUIRE(configs);
    XVisualInfo *visual = glXGetVisualFromFBConfig(display, *configs);
    GLXFBConfig config = GLX(GETFBCONFIGFROMVISUALSGIX, GetFBConfigFromVisualSGIX)(display, visual);
    GLXPbuffer pbuffer = GLX(CREATEGLXPBUFFERSGIX, CreateGLXPbufferSGIX)(display, config, 12, 34, NULL);
    glXQueryDrawable(display, pbuffer, GLX_WIDTH, &width);
    REQUIRE(width == 12);
    GLXContext context = GLX(CREATECONTEXTATTRIBSARB, CreateContextAttribsARB)(display, config, NULL, True, NULL);
    REQUIRE(GLX(SWAPINTERVALSGI, SwapIntervalSGI)(1) == GLX_BAD_CONTEXT);
    REQUIRE(GLX(MAKECURRENTREADSGI, MakeCurrentReadSGI)(display, pbuffer, pbuffer, context));
    REQUIRE(glXGetCurrentContext() == context);
    GLX(SWAPINTERVALEXT, SwapIntervalEXT)(display, pbuffer, 3);
    REQUIRE(GLX(GETSWAPINTERVALMESA, GetSwapIntervalMESA)() == 3);
    print_maker();
}

int main(int argc, char **argv) {
    if (argc != 2) return 1;
    strcmp(argv[1], "glx") ? use_egl() : use_glx();
    return 0;
}
