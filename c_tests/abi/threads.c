/* Eight threads with small stacks draw at once, alone and with objects that the others delete and redefine. */
#include "shaders.h"
#include <GL/osmesa.h>
#include <pthread.h>

enum { THREADS = 8, STACK_BYTES = 128 << 10, ROUNDS = 150 };

/* The names that every thread uses in a share group. */
enum { TEXTURE = 7, BUFFER = 8, LIST = 9 };

static const GLfloat SQUARE[] = {-1, -1, 1, -1, 1, 1, -1, 1};
static const uint32_t GREEN = 0x00ff00ff;

static struct {
    OSMesaContext share_with;
    void (*round)(int thread, int round);
    pthread_barrier_t start;
    GLuint program;
} team;

static void *run_thread(void *index) {
    void *pixels = malloc(SIZE * SIZE * 4);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, team.share_with);
    EXPECT(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE));
    pthread_barrier_wait(&team.start);
    for (int round = 0; round < ROUNDS; round++) team.round((intptr_t)index, round);
    EXPECT_NO_ERROR();
    OSMesaDestroyContext(context);
    free(pixels);
    return NULL;
}

static void run_on_all_threads(bool shares, void (*round)(int thread, int round)) {
    pthread_t threads[THREADS];
    pthread_attr_t small_stack;
    pthread_attr_init(&small_stack);
    pthread_attr_setstacksize(&small_stack, STACK_BYTES);
    pthread_barrier_init(&team.start, NULL, THREADS);
    team.share_with = shares ? OSMesaGetCurrentContext() : NULL;
    team.round = round;
    for (intptr_t i = 0; i < THREADS; i++) {
        EXPECT_EQ(pthread_create(&threads[i], &small_stack, run_thread, (void *)i), 0);
    }
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
}

/* Not count_pixels, whose buffer is static. */
static void expect_all(uint32_t color) {
    for (int at = 0; at < SIZE; at += 21) EXPECT_PIXEL(at, SIZE - 1 - at, color);
}

static void draw_copy_and_draw_again(int thread, int round) {
    uint32_t color = RGBA(thread * 30, round, 77, 255);
    glDisable(GL_TEXTURE_2D);
    paint(color);
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, SIZE, SIZE, 0);
    clear_to(0);
    glEnable(GL_TEXTURE_2D);
    paint(0xffffffff);
    glDeleteTextures(1, &texture);
    expect_all(color);
}

TEST(separate_contexts) { run_on_all_threads(false, draw_copy_and_draw_again); }

/* Whatever size another thread gives it, the texture is green, or new and so incomplete. */
static void use_changing_texture(int thread, int round) {
    uint32_t texels[16 * 16];
    for (int i = 0; i < COUNT_OF(texels); i++) texels[i] = GREEN;
    int size = 1 + (thread + round) % 16;
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    if (round % 3 == 0) {
        GLenum format = thread % 2 ? GL_RGBA8 : GL_RGB16F;
        glTexImage2D(GL_TEXTURE_2D, 0, format, size, size, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
    }
    clear_to(0);
    paint(GREEN);
    if (round % 11 == thread) glDeleteTextures(1, (GLuint[]){TEXTURE});
    expect_all(GREEN);
}

TEST(a_shared_texture) { run_on_all_threads(true, use_changing_texture); }

static void use_changing_buffer_and_list(int thread, int round) {
    GLfloat vertices[8 * THREADS] = {0};
    memcpy(vertices, SQUARE, sizeof SQUARE);
    glBindBuffer(GL_ARRAY_BUFFER, BUFFER);
    glBufferData(GL_ARRAY_BUFFER, (1 + (thread + round) % THREADS) * sizeof SQUARE, vertices, GL_STREAM_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    clear_to(0);
    glNewList(LIST, GL_COMPILE_AND_EXECUTE);
    set_color(GREEN);
    glDrawArrays(GL_QUADS, 0, 4);
    glEndList();
    glCallList(LIST);
    if (round % 11 == thread) {
        glDeleteBuffers(1, (GLuint[]){BUFFER});
        glDeleteLists(LIST, 1);
    }
    expect_all(GREEN);
}

TEST(a_shared_buffer_and_list) { run_on_all_threads(true, use_changing_buffer_and_list); }

/* Every link, and every value of the uniform, gives green. */
static void use_changing_program(int thread, int round) {
    glUseProgram(team.program);
    if (round % 20 == thread) glLinkProgram(team.program);
    glUniform1f(uniform("extra"), round);
    clear_to(0);
    draw_square(0);
    expect_all(GREEN);
    if (round % 20 == thread) glDeleteProgram(use_program(NULL, "void main() {}"));
}

TEST(a_shared_program) {
    team.program = use_program(NULL, "uniform float extra; void main() { gl_FragColor = vec4(0, 1. + extra, 0, 1); }");
    run_on_all_threads(true, use_changing_program);
}

/* The texture may be redefined between any two calls, so the framebuffer may be incomplete; nothing else may fail. */
static void draw_into_changing_texture(int thread, int round) {
    GLuint framebuffer;
    int size = 1 + (7 * thread + round) % 90;
    glGenFramebuffers(1, &framebuffer);
    glBindTexture(GL_TEXTURE_2D, TEXTURE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size, round % 9 ? size : 0, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, TEXTURE, 0);
    clear_to(0xff0000ff);
    glRecti(-1, -1, 1, 1);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, size, size, 0);
    glGenerateMipmap(GL_TEXTURE_2D);
    GLenum error = glGetError();
    EXPECT(error == GL_NO_ERROR || error == GL_INVALID_FRAMEBUFFER_OPERATION || error == GL_INVALID_OPERATION);
    glDeleteFramebuffers(1, &framebuffer);
    paint(GREEN);
    expect_all(GREEN);
}

TEST(a_shared_render_target) { run_on_all_threads(true, draw_into_changing_texture); }

static void append(char *text, const char *part, int times) {
    while (times-- > 0) strcat(text, part);
}

/* What recurses or has large frames: nested lists, evaluators, imaging, compression, and a deeply nested shader. */
static void use_much_stack(int thread, int round) {
    static const GLfloat zeros[8 * 8 * 4];
    if (round != thread) return;
    glMap2f(GL_MAP2_VERTEX_4, 0, 1, 4, 8, 0, 1, 32, 8, zeros);
    glEnable(GL_MAP2_VERTEX_4);
    glEnable(GL_LIGHTING);
    glEnable(GL_CONVOLUTION_2D);
    glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 3, 3, GL_RGBA, GL_FLOAT, zeros);
    glNewList(LIST, GL_COMPILE);
    glCallList(LIST);
    glEvalMesh2(GL_FILL, 0, 1, 0, 1);
    glCopyPixels(0, 0, 8, 8, GL_COLOR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 6, 6, 0, GL_RGBA, GL_FLOAT, zeros);
    glEndList();
    glCallList(LIST);
    glDisable(GL_CONVOLUTION_2D);

    char *source = calloc(1, 1 << 16);
    append(source, "uniform float one; void main() { float sum = 0.;", 1);
    append(source, "if (one < 2.) {", 40);
    append(source, "sum = 1.", 1);
    append(source, " + one", 400);
    append(source, ";}", 40);
    append(source, "gl_FragColor = vec4(0, sum, 0, 1); }", 1);
    GLuint program = use_program(NULL, source), shader;
    draw_square(0);
    expect_all(GREEN);
    glGetAttachedShaders(program, 1, NULL, &shader);
    glDeleteShader(shader);
    glDeleteProgram(program);
    glUseProgram(0);
    free(source);
}

TEST(deep_work_fits_a_small_stack) { run_on_all_threads(false, use_much_stack); }
