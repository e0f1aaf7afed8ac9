/* Making and destroying things leaves memory flat, and new storage never shows what old storage held. */
#include "copy.h"
#include "egl.h"
#include "memory.h"
#include "shaders.h"
#include <GL/osmesa.h>
#include <malloc.h>

enum { WARM_UP = 1000, CYCLES = 10000 };

static size_t allocated_bytes(void) {
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* A leak of the smallest block in every cycle would exceed the first allowance, and of one page the second. */
static void expect_flat(void (*cycle)(int)) {
    for (int i = 0; i < WARM_UP; i++) cycle(i);
    double allocated = allocated_bytes(), mapped = mapped_bytes();
    for (int i = 0; i < CYCLES; i++) cycle(WARM_UP + i);
    EXPECT_NEAR(fmax(allocated_bytes(), allocated), allocated, 16 * CYCLES);
    EXPECT_NEAR(fmax(mapped_bytes(), mapped), mapped, 1024 * CYCLES);
}

static void use_a_texture(void) {
    new_untouched(GL_TEXTURE_2D, 8, 8, 1);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 0, 0);
    EXPECT_PIXEL(0, 0, UNTOUCHED);
}

static void osmesa_cycle(int round) {
    static uint8_t pixels[8 * 8 * 4];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    EXPECT(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, 8, 8));
    /* Some contexts end with objects that the program never deleted. */
    if (round % 16 == 0) use_a_texture();
    OSMesaDestroyContext(context);
}

static void egl_cycle(int round) {
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    EGLConfig config;
    EGLint count;
    EXPECT(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_ALPHA_SIZE, 8, EGL_NONE};
    eglChooseConfig(display, wanted, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, (EGLint[]){EGL_WIDTH, 8, EGL_HEIGHT, 8, EGL_NONE});
    EGLContext context = eglCreateContext(display, config, EGL_NO_CONTEXT, NULL);
    EXPECT(eglMakeCurrent(display, surface, surface, context));
    if (round % 16 == 0) use_a_texture();
    eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    if (round % 2) eglTerminate(display);
    else EXPECT(eglDestroyContext(display, context) && eglDestroySurface(display, surface));
}

static void object_cycle(int round) {
    GLuint texture = new_texture(GL_TEXTURE_2D), list = glGenLists(1), buffer;
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 1 + round % 8, 8, 0);
    glGenerateMipmap(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    glNewList(list, GL_COMPILE_AND_EXECUTE);
    glRectf(-1, -1, -0.9f, -0.9f);
    glEndList();
    GLuint framebuffer = attach_texture(texture);
    clear_to(round);
    glCreateBuffers(1, &buffer);
    glNamedBufferData(buffer, 256, NULL, GL_STREAM_DRAW);
    glDeleteSync(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    glDeleteBuffers(1, &buffer);
    glDeleteTextures(1, &texture);
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteLists(list, 1);
}

/* Every program differs, so that each needs code of its own. */
static void shader_cycle(int round) {
    char source[80];
    sprintf(source, "void main() { gl_FragColor = vec4(%d, %d, 0, 255) / 255.0; }", round % 256, round / 256);
    GLuint shader = new_shader(GL_FRAGMENT_SHADER, source), program = glCreateProgram();
    glAttachShader(program, shader);
    glDeleteShader(shader);
    link_and_use(program);
    glRectf(-1, -1, -0.9f, -0.9f);
    EXPECT_PIXEL(0, 0, RGBA(round % 256, round / 256, 0, 255));
    glDeleteProgram(program);
}

TEST(osmesa_contexts, .context = NO_CONTEXT) { expect_flat(osmesa_cycle); }
TEST(egl_contexts_and_surfaces, .context = NO_CONTEXT) { expect_flat(egl_cycle); }
TEST(textures_and_other_objects) { expect_flat(object_cycle); }
TEST(shaders) { expect_flat(shader_cycle); }

/* Leaves the allocator with freed blocks of this size that are full of ones. */
static void soil_heap(size_t size) {
    GLuint buffers[8];
    glCreateBuffers(8, buffers);
    FOR_EACH(buffer, buffers) {
        glNamedBufferData(*buffer, size, NULL, GL_STATIC_DRAW);
        glClearNamedBufferData(*buffer, GL_R8, GL_RED, GL_UNSIGNED_BYTE, "\xff");
    }
    glDeleteBuffers(8, buffers);
}

TEST(new_storage_is_zero) {
    static uint8_t zeros[SIZE * SIZE * 4], contents[sizeof zeros];
    for (int pass = 0; pass < 2; pass++) {
        glBindBuffer(GL_ARRAY_BUFFER, 100 + pass);
        soil_heap(sizeof zeros);
        glBufferData(GL_ARRAY_BUFFER, sizeof zeros, NULL, GL_STATIC_DRAW);
        glGetBufferSubData(GL_ARRAY_BUFFER, 0, sizeof contents, contents);
        EXPECT_BYTES(contents, zeros, sizeof zeros);
        glBufferSubData(GL_ARRAY_BUFFER, 0, sizeof zeros, pattern_bytes());
    }
    soil_heap(sizeof zeros);
    new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, SIZE, SIZE);
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, 0);
    for (int samples = 0; samples <= 4; samples += 4) {
        soil_heap(sizeof zeros * (samples ? samples : 1));
        new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        clear_to(UNTOUCHED);
        glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        EXPECT_RECT(0, 0, SIZE, SIZE, 0);
    }
}
