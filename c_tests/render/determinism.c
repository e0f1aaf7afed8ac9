/* The same drawing gives the same bits on any number of threads, compiled or interpreted. */
#include "drawing.h"
#include "shaders.h"
#include <GL/osmesa.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { WIDE = 301, HIGH = 203 };

struct picture {
    uint8_t window[HIGH][WIDE][4];
    float floats[HIGH][WIDE][4];
    uint32_t depths[HIGH][WIDE];
    GLuint samples_passed;
};

static float random_between(float low, float high) { return low + (high - low) * (float)drand48(); }

static void draw_random(GLenum mode, int count, float reach) {
    float x = 0, y = 0;
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        if (i % 6 == 0) x = random_between(-1.1, 1.1), y = random_between(-1.1, 1.1);
        float w = random_between(0.5, 2);
        glColor4d(drand48(), drand48(), drand48(), drand48());
        glNormal3d(drand48(), drand48(), drand48());
        glTexCoord2f(x * 3 + random_between(0, 1), y * 3);
        glVertex4f((x + random_between(0, reach)) * w, (y + random_between(0, reach)) * w, random_between(-1.1, 1), w);
    }
    glEnd();
}

static void draw_scene(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_random(GL_TRIANGLES, 300, 1);
    glEnable(GL_LIGHTING);
    draw_random(GL_TRIANGLES, 30000, 0.04);
    glDisable(GL_LIGHTING);
    draw_random(GL_LINES, 3000, 0.3);
    draw_random(GL_POINTS, 3000, 0.1);
    use_program(NULL, "uniform sampler2D image;"
                      "void main() {"
                      "    vec2 at = gl_TexCoord[0].st;"
                      "    for (int i = 0; i < 9 && dot(at, at) < 9.0; i++) at += sin(at.yx) * gl_Color.rg;"
                      "    if (at.x > 3.0) discard;"
                      "    gl_FragColor = texture2D(image, at) * pow(gl_Color, vec4(1.7)) + dFdx(at.x) / 8.0;"
                      "}");
    draw_random(GL_TRIANGLES, 900, 0.4);
    glUseProgram(0);
}

static GLuint new_framebuffer(GLenum format, int samples) {
    GLuint framebuffer, buffers[2];
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glGenRenderbuffers(2, buffers);
    for (int i = 0; i < 2; i++) {
        GLenum point = i ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0;
        glBindRenderbuffer(GL_RENDERBUFFER, buffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, i ? GL_DEPTH_COMPONENT24 : format, WIDE, HIGH);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, buffers[i]);
    }
    return framebuffer;
}

static void render(struct picture *picture) {
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    OSMesaMakeCurrent(context, picture->window, GL_UNSIGNED_BYTE, WIDE, HIGH);
    srand48(1);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_FOG);
    draw_random(GL_TRIANGLES, 900, 0.5);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, WIDE, HIGH, 0);
    glEnable(GL_TEXTURE_2D);

    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_scene();
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &picture->samples_passed);
    glReadPixels(0, 0, WIDE, HIGH, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, picture->depths);

    GLuint multisampled = new_framebuffer(GL_RGBA32F, 4);
    draw_scene();
    GLuint resolved = new_framebuffer(GL_RGBA32F, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, WIDE, HIGH, 0, 0, WIDE, HIGH, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_FLOAT, picture->floats);
    glFinish();
}

/* The library reads its settings once, so each picture needs a process. */
static struct picture *rendered_with(const char *threads, const char *jit) {
    struct picture *picture = mmap(NULL, sizeof *picture, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int status = -1;
    if (fork() == 0) {
        setenv("FERROGL_THREADS", threads, 1);
        setenv("FERROGL_JIT", jit, 1);
        render(picture);
        _exit(glGetError() != GL_NO_ERROR);
    }
    wait(&status);
    EXPECT_EQ(status, 0);
    return picture;
}

TEST(threads_and_back_ends_agree, .context = NO_CONTEXT) {
    struct picture *expected = rendered_with("1", "0");
    EXPECT(expected->samples_passed > WIDE * HIGH);
    EXPECT_BYTES(rendered_with("1", "1"), expected, sizeof *expected);
    EXPECT_BYTES(rendered_with("2", "1"), expected, sizeof *expected);
    EXPECT_BYTES(rendered_with("7", "1"), expected, sizeof *expected);
    EXPECT_BYTES(rendered_with("2", "avx2"), expected, sizeof *expected);
    EXPECT_BYTES(rendered_with("7", "0"), expected, sizeof *expected);
}
