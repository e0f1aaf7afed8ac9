/* Times one kind of transfer for every pair of common formats, and prints a line of JSON for each. */
#include "bench.h"
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ACROSS = 1024, UP = 512, PIXELS = ACROSS * UP, RUNS = 4, PROBES = 24, SAMPLES = 4 };

/* A transfer joins two formats of one family. */
typedef enum { COLOR, INTEGER, DEPTH, COMPRESSED } Family;

typedef struct {
    const char *name;
    Family family;
    /* How a texture stores it, and how the program does; either may be zero. */
    GLenum internal, format, type;
    /* Those of its coarsest component, which bound how far two libraries may differ. */
    int bits;
} Format;

#define BOTH(internal, family, format, type, bits) {#internal, family, GL_##internal, GL_##format, GL_##type, bits}
#define CLIENT(name, family, format, type, bits) {name, family, 0, GL_##format, GL_##type, bits}
#define STORED(internal, family, bits) {#internal, family, GL_##internal, 0, 0, bits}
#define BLOCKS(name, internal) {name, COMPRESSED, GL_COMPRESSED_##internal, 0, 0, 4}

static const Format formats[] = {
    BOTH(RGBA8, COLOR, RGBA, UNSIGNED_BYTE, 8),
    BOTH(RGB8, COLOR, RGB, UNSIGNED_BYTE, 8),
    BOTH(RG8, COLOR, RG, UNSIGNED_BYTE, 8),
    BOTH(R8, COLOR, RED, UNSIGNED_BYTE, 8),
    CLIENT("BGRA8", COLOR, BGRA, UNSIGNED_BYTE, 8),
    CLIENT("BGR8", COLOR, BGR, UNSIGNED_BYTE, 8),
    STORED(SRGB8_ALPHA8, COLOR, 6),
    BOTH(RGBA8_SNORM, COLOR, RGBA, BYTE, 7),
    BOTH(RGBA16, COLOR, RGBA, UNSIGNED_SHORT, 16),
    BOTH(R16, COLOR, RED, UNSIGNED_SHORT, 16),
    BOTH(RGBA16F, COLOR, RGBA, HALF_FLOAT, 11),
    BOTH(RGB16F, COLOR, RGB, HALF_FLOAT, 11),
    BOTH(RG16F, COLOR, RG, HALF_FLOAT, 11),
    BOTH(RGBA32F, COLOR, RGBA, FLOAT, 16),
    BOTH(RGB32F, COLOR, RGB, FLOAT, 16),
    BOTH(R32F, COLOR, RED, FLOAT, 16),
    BOTH(RGB565, COLOR, RGB, UNSIGNED_SHORT_5_6_5, 5),
    BOTH(RGBA4, COLOR, RGBA, UNSIGNED_SHORT_4_4_4_4, 4),
    BOTH(RGB5_A1, COLOR, RGBA, UNSIGNED_SHORT_5_5_5_1, 5),
    BOTH(RGB10_A2, COLOR, RGBA, UNSIGNED_INT_2_10_10_10_REV, 10),
    BOTH(R11F_G11F_B10F, COLOR, RGB, UNSIGNED_INT_10F_11F_11F_REV, 6),
    BOTH(RGB9_E5, COLOR, RGB, UNSIGNED_INT_5_9_9_9_REV, 8),
    BOTH(RGBA8UI, INTEGER, RGBA_INTEGER, UNSIGNED_BYTE, 8),
    BOTH(RGBA16UI, INTEGER, RGBA_INTEGER, UNSIGNED_SHORT, 16),
    BOTH(RGBA32UI, INTEGER, RGBA_INTEGER, UNSIGNED_INT, 16),
    BOTH(R32UI, INTEGER, RED_INTEGER, UNSIGNED_INT, 16),
    BOTH(DEPTH_COMPONENT16, DEPTH, DEPTH_COMPONENT, UNSIGNED_SHORT, 16),
    BOTH(DEPTH_COMPONENT24, DEPTH, DEPTH_COMPONENT, UNSIGNED_INT, 16),
    BOTH(DEPTH_COMPONENT32F, DEPTH, DEPTH_COMPONENT, FLOAT, 16),
    STORED(DEPTH24_STENCIL8, DEPTH, 16),
    STORED(DEPTH32F_STENCIL8, DEPTH, 16),
    BLOCKS("DXT1", RGB_S3TC_DXT1_EXT),
    BLOCKS("DXT5", RGBA_S3TC_DXT5_EXT),
    BLOCKS("RGTC2", RG_RGTC2),
    BLOCKS("BPTC", RGBA_BPTC_UNORM),
    BLOCKS("ETC2", RGBA8_ETC2_EAC),
    {0},
};

/* How the pattern that fills each source, and the probes of each result, lie in memory. */
static const struct {
    GLenum format, type, attachment;
    int components;
} plain[] = {
    [COLOR] = {GL_RGBA, GL_FLOAT, GL_COLOR_ATTACHMENT0, 4},
    [INTEGER] = {GL_RGBA_INTEGER, GL_UNSIGNED_INT, GL_COLOR_ATTACHMENT0, 4},
    [DEPTH] = {GL_DEPTH_COMPONENT, GL_FLOAT, GL_DEPTH_ATTACHMENT, 1},
    [COMPRESSED] = {GL_RGBA, GL_FLOAT, 0, 4},
};

typedef union {
    GLfloat real;
    GLuint integer;
} Component;

static const Format *from, *to;
static GLuint source, sink, reading, drawing;
static void *client;
static GLint compressed_bytes;

static GLuint new_texture(const Format *format, int levels) {
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
    glTexStorage2D(GL_TEXTURE_2D, levels, format->internal, ACROSS, UP);
    return texture;
}

/* Alpha is one, since some formats give it a single bit. */
static GLuint new_patterned_texture(const Format *format, int levels) {
    static Component *patterns[COMPRESSED + 1];
    Family family = format->family;
    int components = plain[family].components;
    if (!patterns[family]) {
        patterns[family] = allocate(sizeof(Component) * PIXELS * components);
        for (int i = 0; i < PIXELS * components; i++) {
            int x = i / components % ACROSS, y = i / components / ACROSS, component = i % components;
            int level = component == 3 ? 255 : abs((x + 2 * y + 150 * component) % 510 - 255);
            patterns[family][i] = family == INTEGER ? (Component){.integer = level} : (Component){level / 255.0f};
        }
    }
    GLuint texture = new_texture(format, levels);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ACROSS, UP, plain[family].format, plain[family].type, patterns[family]);
    return texture;
}

/* Replaces the framebuffer that `name` had. Returns whether it is complete. */
static int attach(GLuint *name, GLenum target, GLuint texture) {
    glDeleteFramebuffers(1, name);
    glGenFramebuffers(1, name);
    glBindFramebuffer(target, *name);
    glFramebufferTexture(target, plain[from->family].attachment, texture, 0);
    return glCheckFramebufferStatus(target) == GL_FRAMEBUFFER_COMPLETE;
}

static int is_drawable(const Format *format) {
    return format->internal && format->internal != GL_RGB9_E5 && format->family != COMPRESSED;
}

static int has_stencil(const Format *format) {
    return format->internal == GL_DEPTH24_STENCIL8 || format->internal == GL_DEPTH32F_STENCIL8;
}

/* The functions that prepare a pair return whether it suits their kind of transfer. */
static int prepare_copy(void) {
    if (!is_drawable(from) || !is_drawable(to) || has_stencil(to) > has_stencil(from)) return 0;
    source = new_patterned_texture(from, 1);
    sink = new_texture(to, 1);
    int is_complete = attach(&reading, GL_READ_FRAMEBUFFER, source);
    if (has_stencil(from)) glFramebufferTexture(GL_READ_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, source, 0);
    return is_complete;
}

static void copy(void) {
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, ACROSS, UP);
}

static int prepare_upload(void) {
    if (!from->type || !to->internal) return 0;
    source = new_patterned_texture(from->internal ? from : formats, 1);
    glGetTexImage(GL_TEXTURE_2D, 0, from->format, from->type, client);
    sink = new_texture(to, 1);
    return 1;
}

static void upload(void) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ACROSS, UP, from->format, from->type, client);
}

static int prepare_read(void) {
    if (!is_drawable(from) || !to->type) return 0;
    source = new_patterned_texture(from, 1);
    sink = new_texture(to->internal ? to : formats, 1);
    return attach(&reading, GL_READ_FRAMEBUFFER, source);
}

static void read_pixels(void) {
    glReadPixels(0, 0, ACROSS, UP, to->format, to->type, client);
}

static int prepare_blit(void) {
    if (!is_drawable(to) || (from->family == DEPTH && from != to)) return 0;
    return prepare_copy() && attach(&drawing, GL_DRAW_FRAMEBUFFER, sink);
}

/* Fills the sink, or one part in `divisor` of it each way. */
static void stretch(int width, int height, int divisor, GLenum filter) {
    GLbitfield buffer = from->family == DEPTH ? GL_DEPTH_BUFFER_BIT : GL_COLOR_BUFFER_BIT;
    glBlitFramebuffer(0, 0, width, height, 0, 0, ACROSS / divisor, UP / divisor, buffer,
                      from->family == COLOR ? filter : GL_NEAREST);
}

static void blit(void) {
    stretch(ACROSS, UP, 1, GL_NEAREST);
}

static int prepare_stretch(void) {
    return (from == to || to == formats) && prepare_blit();
}

static void enlarge(void) {
    stretch(ACROSS * 3 / 5, UP * 3 / 5, 1, GL_LINEAR);
}

static void enlarge_nearest(void) {
    stretch(ACROSS / 2, UP / 2, 1, GL_NEAREST);
}

/* No pixel's centre falls on an edge in the source, where either neighbour would be nearest. */
static void shrink(void) {
    stretch(ACROSS - 1, UP - 1, 2, GL_LINEAR);
}

/* A blit into a multisampled image gives each sample the source's pixel. */
static int prepare_resolve(void) {
    if (from != to || !prepare_blit()) return 0;
    GLuint samples;
    glGenTextures(1, &samples);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, samples);
    glTexStorage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, SAMPLES, from->internal, ACROSS, UP, GL_TRUE);
    attach(&drawing, GL_DRAW_FRAMEBUFFER, samples);
    blit();
    glDeleteTextures(1, &source);
    source = samples;
    return attach(&reading, GL_READ_FRAMEBUFFER, source) && attach(&drawing, GL_DRAW_FRAMEBUFFER, sink);
}

static int prepare_mipmaps(void) {
    if (from != to || from->family != COLOR || !is_drawable(from)) return 0;
    sink = new_patterned_texture(from, 10);
    return 1;
}

static void make_mipmaps(void) {
    glGenerateMipmap(GL_TEXTURE_2D);
}

/* Any bytes make valid blocks, but for those of BPTC that name no mode. */
static int prepare_blocks(void) {
    if (from != to || from->family != COMPRESSED) return 0;
    sink = new_texture(to, 1);
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE, &compressed_bytes);
    for (int i = 0; i < compressed_bytes / 4; i++) ((uint32_t *)client)[i] = random_bits() | 0x80;
    glBindFramebuffer(GL_FRAMEBUFFER, screen);
    glViewport(0, 0, ACROSS, UP);
    return 1;
}

/* One library decodes blocks as it stores them, and another as it samples them, so the texture is drawn once. */
static void upload_blocks(void) {
    glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ACROSS, UP, to->internal, compressed_bytes, client);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) glTexCoord2i(i % 2, i / 2), glVertex2i(i % 2 * 2 - 1, i / 2 * 2 - 1);
    glEnd();
}

typedef struct {
    const char *name;
    int (*prepare)(void);
    void (*run)(void);
} Transfer;

static const Transfer transfers[] = {
    {"copy", prepare_copy, copy},
    {"upload", prepare_upload, upload},
    {"read", prepare_read, read_pixels},
    {"blit", prepare_blit, blit},
    {"enlarge", prepare_stretch, enlarge},
    {"enlarge-nearest", prepare_stretch, enlarge_nearest},
    {"shrink", prepare_stretch, shrink},
    {"resolve", prepare_resolve, blit},
    {"mipmap", prepare_mipmaps, make_mipmaps},
    {"compressed", prepare_blocks, upload_blocks},
    {0},
};

/* Some components of the result, from the part that every kind of transfer writes. */
static void print_probes(const Transfer *transfer) {
    int level = transfer->run == make_mipmaps, components = plain[to->family].components;
    if (transfer->run == read_pixels) glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, ACROSS, UP, to->format, to->type, client);
    glGetTexImage(GL_TEXTURE_2D, level, plain[to->family].format, plain[to->family].type, client);
    for (int i = 0; i < PROBES; i++) {
        int pixel = (7 * i + 1) * (ACROSS >> level) + 13 * i + 5;
        Component value = ((Component *)client)[pixel * components + i % components];
        printf("%s%.6g", i ? ", " : "\"probes\": [", to->family == INTEGER ? value.integer / 255.0 : value.real);
    }
    printf("]");
}

static void measure_pair(const Transfer *transfer) {
    double best = INFINITY;
    for (int run = 0; run < RUNS; run++) {
        glFinish();
        double start = now();
        transfer->run();
        glFinish();
        best = fmin(best, now() - start);
    }
    int bits = from->bits < to->bits ? from->bits : to->bits;
    printf("{\"pair\": \"%s to %s\", \"seconds\": %.4g, \"bits\": %d, ", from->name, to->name, best, bits);
    print_probes(transfer);
    puts("}");
    if (glGetError() != GL_NO_ERROR) fail("a pair raised a GL error");
}

void list_sweeps(void) {
    for (const Transfer *transfer = transfers; transfer->name; transfer++) puts(transfer->name);
}

void sweep(const char *name) {
    const Transfer *transfer = transfers;
    while (transfer->name && strcmp(transfer->name, name)) transfer++;
    if (!transfer->name) fail("no such sweep");
    open_surface(FRAMEBUFFER_OBJECT);
    client = allocate(sizeof(Component) * PIXELS * 4);
    for (from = formats; from->name; from++) {
        for (to = formats; to->name; to++) {
            if (from->family == to->family && transfer->prepare()) measure_pair(transfer);
            glDeleteTextures(2, (GLuint[]){source, sink});
            source = sink = 0;
        }
    }
}
