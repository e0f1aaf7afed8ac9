/* Prints a checksum for each of a set of pictures, which must not depend on the processor or the back end.
 * It uses nothing of the C library's mathematics, whose last bits differ between processors. */
#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { WIDE = 150, HIGH = 100, TEXELS = 48 };

static float unit(void) { return (float)(lrand48() & 0xffff) / 0x10000; }

static void print_checksum(const char *name, GLenum format, GLenum type) {
    static uint32_t words[WIDE * HIGH * 4];
    uint64_t sum = 0;
    int changes = 0;
    for (int i = 0; i < WIDE * HIGH * 4; i++) words[i] = 0;
    glReadPixels(0, 0, WIDE, HIGH, format, type, words);
    for (int i = 4; i < WIDE * HIGH * 4; i++) {
        sum = (sum ^ words[i]) * 0x100000001b3;
        changes += words[i] != words[i - 4];
    }
    if (glGetError() != GL_NO_ERROR || changes < WIDE * HIGH / 10) {
        fprintf(stderr, "%s is blank, or raised an error\n", name);
        exit(1);
    }
    printf("%s %016llx\n", name, (unsigned long long)sum);
}

/* Each primitive spans up to `reach`, which is a power of two so that nothing here is rounded. */
static void draw_random(GLenum mode, int count, float reach) {
    float x = 0, y = 0;
    glBegin(mode);
    for (int i = 0; i < count; i++) {
        float values[12];
        for (int j = 0; j < 12; j++) values[j] = unit();
        if (i % 6 == 0) x = 2 * values[10] - 1 - reach / 2, y = 2 * values[11] - 1 - reach / 2;
        glColor4fv(values);
        glNormal3fv(values + 4);
        glTexCoord3f(4 * values[7], 4 * values[8], values[4]);
        glVertex4f(x + reach * values[7], y + reach * values[8], values[9] - 0.5f, 1 + values[5] / 4);
    }
    glEnd();
}

static void draw_scene(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    draw_random(GL_TRIANGLES, 24, 4);
    draw_random(GL_TRIANGLES, 600, 0.125f);
    draw_random(GL_LINES, 120, 0.5f);
    draw_random(GL_POINTS, 120, 0.5f);
}

static GLuint bind_new_target(GLenum format, int samples) {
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

static void draw_fixed_function(void) {
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glEnable(GL_COLOR_MATERIAL);
    glEnable(GL_FOG);
    glRotatef(17, 0.25f, 0.5f, 3);
    glTranslatef(0.1f, -0.1f, 0);
    glScalef(1.1f, 0.9f, 1);
    glPointSize(3);
    draw_scene();
    print_checksum("lit", GL_RGBA, GL_UNSIGNED_BYTE);
    print_checksum("depths", GL_DEPTH_COMPONENT, GL_FLOAT);
    glDisable(GL_FOG);
    glDisable(GL_LIGHTING);
}

/* Each texture is a copy of the picture before it. */
static void draw_textured(void) {
    const GLenum formats[] = {GL_RGBA8, GL_SRGB8_ALPHA8, GL_RGB565, GL_R16, GL_RGBA16F, GL_R11F_G11F_B10F};
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_BLEND);
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        glCopyTexImage2D(GL_TEXTURE_2D, 0, formats[i], 50, 30, TEXELS, TEXELS, 0);
        glGenerateMipmap(GL_TEXTURE_2D);
        bind_new_target(formats[i], 0);
        draw_scene();
        print_checksum("textured", GL_RGBA, GL_FLOAT);
    }
}

static void draw_shaded(void) {
    const char *source = "#version 400 compatibility\n"
                         "uniform sampler2D image;\n"
                         "void main() {\n"
                         "    vec2 at = gl_TexCoord[0].st;\n"
                         "    float table[4] = float[](at.x, at.y, exp(-at.x), float(sqrt(double(abs(at.y)))));\n"
                         "    for (int i = 0; i < 9 && dot(at, at) < 9.0; i++) at += sin(at.yx) * table[i % 4];\n"
                         "    gl_FragColor = texture(image, at) * pow(abs(gl_Color), vec4(1.7)) + dFdx(at.x) / 8.0;\n"
                         "}\n";
    glUseProgram(glCreateShaderProgramv(GL_FRAGMENT_SHADER, 1, &source));
    GLuint multisampled = bind_new_target(GL_RGBA32F, 4);
    draw_scene();
    GLuint resolved = bind_new_target(GL_RGBA32F, 0);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, multisampled);
    glBlitFramebuffer(0, 0, WIDE, HIGH, 0, 0, WIDE, HIGH, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, resolved);
    print_checksum("shaded", GL_RGBA, GL_FLOAT);
    print_checksum("halves", GL_BGRA, GL_HALF_FLOAT);
}

int main(void) {
    static uint32_t pixels[WIDE * HIGH];
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    if (!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, WIDE, HIGH)) return 1;
    srand48(1);
    draw_fixed_function();
    draw_textured();
    draw_shaded();
    return 0;
}
