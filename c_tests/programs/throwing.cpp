// An exception from the debug callback reaches the caller of the failing command, and the context goes on working.
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <cstdio>
#include <stdexcept>

static void complain(GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar *text, const void *) {
    throw std::runtime_error(text);
}

static bool throws(void (*commands)()) {
    try {
        commands();
    } catch (const std::runtime_error &) {
        return glGetError() != GL_NO_ERROR;
    }
    return false;
}

int main() {
    unsigned pixel = 0;
    OSMesaMakeCurrent(OSMesaCreateContext(OSMESA_RGBA, nullptr), &pixel, GL_UNSIGNED_BYTE, 1, 1);
    glEnable(GL_DEBUG_OUTPUT);
    glDebugMessageCallback(complain, nullptr);
    glNewList(1, GL_COMPILE);
    glEnable(0);
    glEndList();
    void (*const failing[])() = {
        [] { glEnable(0); },
        [] { glGetString(0); },
        [] { glCallList(1); },
        [] { glActiveTextureARB(0); },
        [] { OSMesaPixelStore(0, 0); },
    };
    int passed = 0, failed = 0;
    for (auto commands : failing) ++(throws(commands) ? passed : failed);
    glRectf(-1, -1, 1, 1);
    glFinish();
    ++(pixel == 0xFFFFFFFF ? passed : failed);
    std::printf("%d passed, %d failed\n", passed, failed);
    return failed;
}
