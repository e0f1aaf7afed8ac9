/* Seeded random copies, good and bad, on ferrogl and on llvmpipe.
 *
 * Built for the system's OpenGL, this program writes each error code and texture to its output. Built for ferrogl, it
 * starts that other build, makes the same calls, and compares. It stays clear of the differences that docs/copies.md
 * lists. SEED and ROUNDS in the environment choose another run. */
#include "copy.h"
#include <stddef.h>

#ifndef ON_SYSTEM_GL
#define ON_SYSTEM_GL 0
#endif
#define SYSTEM_BUILD "target/system/copy_differential"

enum kind { COLOR, UNSIGNED, SIGNED, DEPTH, DEPTH_STENCIL };

struct format {
    GLenum name;
    enum kind kind;
    int bits; /* of the coarsest component; results may differ by one step of it */
};

static const struct format FORMATS[] = {
    {GL_ALPHA, COLOR, 8},
    {GL_ALPHA16, COLOR, 16},
    {GL_LUMINANCE, COLOR, 8},
    {GL_LUMINANCE16, COLOR, 16},
    {GL_LUMINANCE32F_ARB, COLOR, 20},
    {GL_LUMINANCE_ALPHA, COLOR, 8},
    {GL_LUMINANCE4_ALPHA4, COLOR, 4},
    {GL_LUMINANCE_ALPHA16F_ARB, COLOR, 9},
    {GL_INTENSITY, COLOR, 8},
    {GL_INTENSITY16, COLOR, 16},
    {GL_R8, COLOR, 8},
    {GL_R16F, COLOR, 9},
    {GL_RG8, COLOR, 8},
    {GL_RG16_SNORM, COLOR, 15},
    {GL_RG32F, COLOR, 20},
    {GL_RGB, COLOR, 8},
    {GL_R3_G3_B2, COLOR, 2},
    {GL_RGB565, COLOR, 5},
    {GL_RGB8, COLOR, 8},
    {GL_RGB10, COLOR, 10},
    {GL_RGB16F, COLOR, 9},
    {GL_RGB32F, COLOR, 20},
    {GL_R11F_G11F_B10F, COLOR, 4},
    {GL_SRGB8, COLOR, 8},
    {GL_RGBA, COLOR, 8},
    {GL_RGBA4, COLOR, 4},
    {GL_RGBA8, COLOR, 8},
    {GL_RGBA8_SNORM, COLOR, 7},
    {GL_RGBA16, COLOR, 16},
    {GL_RGBA16F, COLOR, 9},
    {GL_RGBA32F, COLOR, 20},
    {GL_SRGB8_ALPHA8, COLOR, 8},
    {GL_R8UI, UNSIGNED, 8},
    {GL_RGBA16UI, UNSIGNED, 16},
    {GL_RGB32UI, UNSIGNED, 32},
    {GL_RG8I, SIGNED, 8},
    {GL_RGBA32I, SIGNED, 32},
    {GL_DEPTH_COMPONENT16, DEPTH, 16},
    {GL_DEPTH_COMPONENT24, DEPTH, 22},
    {GL_DEPTH_COMPONENT32F, DEPTH, 22},
    {GL_DEPTH24_STENCIL8, DEPTH_STENCIL, 22},
    {GL_DEPTH32F_STENCIL8, DEPTH_STENCIL, 22},
};

/* Each is filled with random pixels of a type that it holds exactly. The first stands for the window. */
static struct source {
    GLenum name, format, type;
    enum kind kind;
    GLuint framebuffer;
} sources[] = {
    {GL_NONE, GL_RGBA, GL_UNSIGNED_BYTE, COLOR, 0},
    {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, COLOR, 0},
    {GL_RGB8, GL_RGB, GL_UNSIGNED_BYTE, COLOR, 0},
    {GL_R8, GL_RED, GL_UNSIGNED_BYTE, COLOR, 0},
    {GL_RG16, GL_RG, GL_UNSIGNED_SHORT, COLOR, 0},
    {GL_RGBA4, GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, COLOR, 0},
    {GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV, COLOR, 0},
    {GL_RGBA16F, GL_RGBA, GL_FLOAT, COLOR, 0},
    {GL_RGBA32F, GL_RGBA, GL_FLOAT, COLOR, 0},
    {GL_RGBA8UI, GL_RGBA_INTEGER, GL_UNSIGNED_BYTE, UNSIGNED, 0},
    {GL_RG16UI, GL_RG_INTEGER, GL_UNSIGNED_SHORT, UNSIGNED, 0},
    {GL_RGBA16I, GL_RGBA_INTEGER, GL_SHORT, SIGNED, 0},
    {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, DEPTH, 0},
    {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, DEPTH_STENCIL, 0},
};

static const GLenum TARGETS[] = {
    GL_TEXTURE_1D, GL_TEXTURE_2D,       GL_TEXTURE_RECTANGLE,      GL_TEXTURE_1D_ARRAY, GL_TEXTURE_CUBE_MAP_POSITIVE_X,
    GL_TEXTURE_3D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
};

/* A call has at most one, since OpenGL does not say which of two errors is reported. */
enum fault { BAD_TARGET, BAD_LEVEL, BAD_SIZE, BAD_PLACE, BAD_FORMAT, BAD_FRAMEBUFFER, WRONG_KIND, NO_FAULT };

enum { MAX_SIDE = 24, MAX_VALUES = MAX_SIDE * MAX_SIDE * 12 * 4 };

/* One random call, and the texture image that is there before it. */
struct copy {
    enum fault fault;
    const struct source *source;
    const struct format *format;
    GLenum target;
    bool redefines, by_name, scales;
    int level, size[3], offset[3], x, y, width, height;
};

static uint64_t random_state;
static FILE *transcript;

static uint32_t random_bits(void) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return random_state >> 32;
}

static int between(int low, int high) { return low + (int)(random_bits() % (uint32_t)(high - low + 1)); }

#define ANY_OF(array) (&(array)[between(0, sizeof(array) / sizeof *(array) - 1)])

static bool is_integer(enum kind kind) { return kind == UNSIGNED || kind == SIGNED; }

static void make_source(struct source *source) {
    static union {
        uint32_t bits;
        float number;
    } pixels[SIZE * SIZE * 4];
    FOR_EACH(pixel, pixels) {
        if (source->type == GL_FLOAT) pixel->number = between(-384, 384) / 256.0f;
        else pixel->bits = random_bits();
    }
    if (source->name == GL_NONE) {
        glWindowPos2i(0, 0);
        glDrawPixels(SIZE, SIZE, source->format, source->type, pixels);
        return;
    }
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, source->name, SIZE, SIZE, 0, source->format, source->type, pixels);
    source->framebuffer = attach_texture(source->kind < DEPTH ? texture : 0);
    if (source->kind < DEPTH) return;
    GLenum attachment = source->kind == DEPTH ? GL_DEPTH_ATTACHMENT : GL_DEPTH_STENCIL_ATTACHMENT;
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
}

static bool kinds_suit(const struct copy *copy) {
    enum kind from = copy->source->kind, to = copy->format->kind;
    if (to >= DEPTH && copy->target == GL_TEXTURE_3D) return false;
    if (copy->fault != WRONG_KIND) return from == to || (from == DEPTH_STENCIL && to == DEPTH);
    if (from >= DEPTH) return from == DEPTH && to == DEPTH_STENCIL;
    return from == COLOR ? is_integer(to) : to == COLOR;
}

static struct copy random_copy(void) {
    struct copy copy = {.fault = between(0, 3) ? NO_FAULT : (enum fault)between(0, NO_FAULT - 1)};
    do {
        copy.source = ANY_OF(sources);
        copy.format = ANY_OF(FORMATS);
        copy.target = *ANY_OF(TARGETS);
    } while (!kinds_suit(&copy));
    int dimensions = dimensions_of(copy.target);
    bool is_cube = is_cube_face(copy.target) || copy.target == GL_TEXTURE_CUBE_MAP_ARRAY;
    copy.redefines = dimensions < 3 && between(0, 1);
    copy.by_name = !copy.redefines && copy.fault != BAD_TARGET && !between(0, 3);
    bool llvmpipe_can_scale = copy.source->framebuffer != 0 && copy.target != GL_TEXTURE_1D_ARRAY;
    copy.scales = copy.format->kind == COLOR && llvmpipe_can_scale && !between(0, 4);
    copy.level = copy.target == GL_TEXTURE_RECTANGLE ? 0 : between(0, 2);
    copy.size[0] = between(1, MAX_SIDE);
    copy.size[1] = dimensions == 1 ? 1 : is_cube ? copy.size[0] : between(1, MAX_SIDE);
    copy.size[2] = dimensions < 3 ? 1 : is_cube ? 6 * between(1, 2) : between(1, 5);
    for (int axis = 0; axis < 3; axis++) copy.offset[axis] = copy.redefines ? 0 : between(0, copy.size[axis] - 1);
    copy.x = between(-12, SIZE + 2);
    copy.y = between(-12, SIZE + 2);
    copy.width = between(!copy.redefines ? 0 : 1, copy.size[0] - copy.offset[0]);
    copy.height = dimensions == 1 ? 1 : between(!copy.redefines ? 0 : 1, copy.size[1] - copy.offset[1]);
    if (copy.redefines && is_cube) copy.height = copy.width;
    return copy;
}

/* Fills the image with values that every format of its kind holds exactly. */
static void define_image(const struct copy *copy) {
    static uint32_t texels[MAX_VALUES];
    static const GLenum formats[] = {GL_RGBA, GL_RGBA_INTEGER, GL_RGBA_INTEGER, GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL};
    enum kind kind = copy->format->kind;
    GLenum format = formats[kind], type = kind == DEPTH_STENCIL ? GL_UNSIGNED_INT_24_8 : GL_UNSIGNED_INT;
    GLenum target = copy->target, name = copy->format->name;
    int width = copy->size[0], height = copy->size[1], depth = copy->size[2], dimensions = dimensions_of(target);
    for (int i = 0; i < width * height * depth * 4; i++) texels[i] = between(0, 1) * (is_integer(kind) ? 99 : ~0u);
    if (dimensions == 1) glTexImage1D(target, copy->level, name, width, 0, format, type, texels);
    if (dimensions == 2) glTexImage2D(target, copy->level, name, width, height, 0, format, type, texels);
    if (dimensions == 3) glTexImage3D(target, copy->level, name, width, height, depth, 0, format, type, texels);
}

static void call(struct copy copy, GLuint texture, const GLuint bad_framebuffers[2]) {
    int dimensions = dimensions_of(copy.target), axis = between(0, dimensions - 1), border = 0, *at = copy.offset;
    GLenum format = copy.format->name;
    bool other_way = between(0, 1);
    glBindFramebuffer(GL_FRAMEBUFFER, copy.source->framebuffer);
    if (copy.fault == BAD_FRAMEBUFFER) glBindFramebuffer(GL_FRAMEBUFFER, bad_framebuffers[other_way]);
    if (copy.fault == BAD_TARGET) copy.target = other_way ? GL_TEXTURE_CUBE_MAP : GL_PROXY_TEXTURE_2D;
    if (copy.fault == BAD_LEVEL) copy.level = other_way ? -1 : 20;
    if (copy.fault == BAD_SIZE) copy.width = other_way ? -1 : 20000;
    if (copy.fault == BAD_PLACE) border = other_way ? -1 : 2, at[axis] = other_way ? -1 : copy.size[axis] + 1;
    if (copy.fault == BAD_FORMAT && copy.redefines) format = other_way ? 3 : GL_BGR;
    if (copy.fault == BAD_FORMAT && !copy.redefines && copy.target != GL_TEXTURE_RECTANGLE) copy.level++;
    if (copy.by_name && is_cube_face(copy.target)) dimensions = 3, at[2] = copy.target - GL_TEXTURE_CUBE_MAP_POSITIVE_X;

    int level = copy.level, x = copy.x, y = copy.y, width = copy.width, height = copy.height;
    glPixelTransferf(GL_RED_SCALE, copy.scales ? 0.75f : 1);
    glPixelTransferf(GL_ALPHA_BIAS, copy.scales ? -0.25f : 0);
    if (copy.redefines) {
        if (dimensions == 1) glCopyTexImage1D(copy.target, level, format, x, y, width, border);
        if (dimensions == 2) glCopyTexImage2D(copy.target, level, format, x, y, width, height, border);
    } else if (copy.by_name) {
        if (dimensions == 1) glCopyTextureSubImage1D(texture, level, at[0], x, y, width);
        if (dimensions == 2) glCopyTextureSubImage2D(texture, level, at[0], at[1], x, y, width, height);
        if (dimensions == 3) glCopyTextureSubImage3D(texture, level, at[0], at[1], at[2], x, y, width, height);
    } else {
        if (dimensions == 1) glCopyTexSubImage1D(copy.target, level, at[0], x, y, width);
        if (dimensions == 2) glCopyTexSubImage2D(copy.target, level, at[0], at[1], x, y, width, height);
        if (dimensions == 3) glCopyTexSubImage3D(copy.target, level, at[0], at[1], at[2], x, y, width, height);
    }
    glPixelTransferf(GL_RED_SCALE, 1);
    glPixelTransferf(GL_ALPHA_BIAS, 0);
}

/* What a copy left behind. Each texel is four values; depth and stencil are the first two. */
static struct outcome {
    GLenum error;
    int width, height, depth;
    float values[MAX_VALUES];
} ours, theirs;

static int count_of(const struct outcome *outcome) { return outcome->width * outcome->height * outcome->depth; }

static void observe(const struct copy *copy) {
    static int32_t words[MAX_VALUES];
    enum kind kind = copy->format->kind;
    ours.error = glGetError();
    ours.width = level_parameter(copy->target, copy->level, GL_TEXTURE_WIDTH);
    ours.height = level_parameter(copy->target, copy->level, GL_TEXTURE_HEIGHT);
    ours.depth = level_parameter(copy->target, copy->level, GL_TEXTURE_DEPTH);
    if (kind == COLOR) glGetTexImage(copy->target, copy->level, GL_RGBA, GL_FLOAT, ours.values);
    if (is_integer(kind)) glGetTexImage(copy->target, copy->level, GL_RGBA_INTEGER, GL_INT, words);
    if (kind == DEPTH) glGetTexImage(copy->target, copy->level, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, words);
    if (kind == DEPTH_STENCIL) glGetTexImage(copy->target, copy->level, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, words);
    for (int i = 0; i < count_of(&ours) * 4; i++) {
        uint32_t word = words[i / 4];
        if (is_integer(kind)) ours.values[i] = words[i];
        if (kind >= DEPTH) ours.values[i] = i % 4 == 0 ? (word >> 8) / 16777215.0 : kind == DEPTH ? 0 : word & 0xff;
        int x = copy->x + i / 4 % ours.width, y = copy->y + i / 4 / ours.width;
        bool is_undefined = copy->redefines && !ours.error && (x < 0 || y < 0 || x >= SIZE || y >= SIZE);
        if (is_undefined) ours.values[i] = 0;
    }
}

static bool exchange(void *mine, void *other, size_t size) {
    if (!ON_SYSTEM_GL) return fread(other, size, 1, transcript);
    return fwrite(memcpy(other, mine, size), size, 1, transcript) && fflush(transcript) == 0;
}

/* A description of the first difference, or null. */
static const char *compare(const struct copy *copy) {
    static char text[100];
    if (!exchange(&ours, &theirs, offsetof(struct outcome, values))) return "llvmpipe stopped";
    if (count_of(&theirs) < 1 || count_of(&theirs) > MAX_VALUES / 4) return "llvmpipe's transcript is garbled";
    if (!exchange(ours.values, theirs.values, count_of(&theirs) * 4 * sizeof(float))) return "llvmpipe stopped";
    if (ours.error != theirs.error) return sprintf(text, "error %#x, not %#x", ours.error, theirs.error), text;
    if (ours.width != theirs.width || ours.height != theirs.height || ours.depth != theirs.depth) return "size";
    float tolerance = is_integer(copy->format->kind) ? 0 : 1.01f / ((1 << copy->format->bits) - 1);
    for (int i = 0; i < count_of(&ours) * 4; i++) {
        if (fabsf(ours.values[i] - theirs.values[i]) <= tolerance) continue;
        return sprintf(text, "texel %d.%d is %g, not %g", i / 4, i % 4, ours.values[i], theirs.values[i]), text;
    }
    return NULL;
}

static int setting(const char *name, int fallback) { return getenv(name) ? atoi(getenv(name)) : fallback; }

TEST(random_copies_agree_with_llvmpipe, .context = ON_EGL) {
    transcript = ON_SYSTEM_GL ? stdout : popen("env -u LD_PRELOAD -u LD_LIBRARY_PATH " SYSTEM_BUILD, "r");
    char renderer[9] = "", other[9] = "";
    memcpy(renderer, glGetString(GL_RENDERER), 8);
    if (!EXPECT(transcript && exchange(renderer, other, 8) && strcmp(other, "llvmpipe") == 0)) return;

    random_state = setting("SEED", 1);
    FOR_EACH(source, sources) make_source(source);
    const GLuint bad_framebuffers[] = {attach_texture(0), new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4)};
    int rounds = setting("ROUNDS", 3000), differences = 0, refused = 0;
    for (int round = 0; round < rounds && differences < 10 && !feof(transcript); round++) {
        struct copy copy = random_copy();
        GLuint texture = new_texture(binding_of(copy.target));
        define_image(&copy);
        EXPECT_NO_ERROR();
        call(copy, texture, bad_framebuffers);
        observe(&copy);
        refused += ours.error != GL_NO_ERROR;
        const char *difference = compare(&copy);
        if (difference) {
            differences++;
            FAIL("round %d: %s\n  %dx%d at (%d, %d) from %#x to %#x, target %#x, fault %d, flags %d%d%d", round,
                 difference, copy.width, copy.height, copy.x, copy.y, copy.source->name, copy.format->name,
                 copy.target, copy.fault, copy.redefines, copy.by_name, copy.scales);
        }
        glDeleteTextures(1, &texture);
    }
    EXPECT(differences > 0 || (refused > rounds / 8 && refused < rounds / 2));
    if (!ON_SYSTEM_GL) pclose(transcript);
}
