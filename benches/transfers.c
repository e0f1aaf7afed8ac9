/* Copies from the framebuffer into textures, and read-back. */
#include "bench.h"
#include <stdlib.h>
#include <string.h>

enum { SLICES = 4, TILE = 16, TILES_ACROSS = 16, SMALL_COPIES = 4096 };

uint32_t noise[HEIGHT][WIDTH];
static uint8_t *read_back;

/* Noise in colour and depth, so that a pixel out of place shows. */
static void fill_framebuffer(const Case *self) {
    if (self->source) attach_new_texture(GL_COLOR_ATTACHMENT0, self->source, GL_NEAREST, WIDTH, HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++) noise[i / WIDTH][i % WIDTH] = random_bits();
    glWindowPos2i(0, 0);
    glDrawPixels(WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, noise);
    glDrawPixels(WIDTH, HEIGHT, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, noise);
}

void prepare_2d(const Case *self) {
    fill_framebuffer(self);
    bind_new_texture(GL_TEXTURE_2D, GL_NEAREST, GL_REPEAT);
    void *zeros = allocate(FRAME_BYTES);
    GLenum format = self->format == GL_DEPTH_COMPONENT24 ? GL_DEPTH_COMPONENT : GL_RGBA;
    glTexImage2D(GL_TEXTURE_2D, 0, (GLint)self->format, WIDTH, HEIGHT, 0, format, GL_UNSIGNED_BYTE, zeros);
    free(zeros);
}

static void prepare_3d(const Case *self) {
    fill_framebuffer(self);
    bind_new_texture(GL_TEXTURE_3D, GL_NEAREST, GL_REPEAT);
    glTexImage3D(GL_TEXTURE_3D, 0, (GLint)self->format, WIDTH, HEIGHT, SLICES, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
}

static void set_scale_and_bias(GLfloat strength) {
    glPixelTransferf(GL_RED_SCALE, 1 - 0.5f * strength);
    glPixelTransferf(GL_RED_BIAS, 0.25f * strength);
    glPixelTransferf(GL_GREEN_SCALE, 1 + 0.25f * strength);
    glPixelTransferf(GL_BLUE_BIAS, -0.1f * strength);
}

static void prepare_read(const Case *self) {
    fill_framebuffer(self);
    read_back = allocate(FRAME_BYTES);
}

void copy_sub_image(const Case *self) {
    (void)self;
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
}

static void copy_scaled(const Case *self) {
    set_scale_and_bias(1);
    copy_sub_image(self);
    set_scale_and_bias(0);
}

static void copy_image(const Case *self) {
    glCopyTexImage2D(GL_TEXTURE_2D, 0, self->format, 0, 0, WIDTH, HEIGHT, 0);
}

static void copy_slice(const Case *self) {
    (void)self;
    glCopyTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, SLICES - 1, 0, 0, WIDTH, HEIGHT);
}

static void copy_tiles(const Case *self) {
    for (int i = 0; i < self->calls; i++) {
        int x = i % TILES_ACROSS * TILE, y = i / TILES_ACROSS % TILES_ACROSS * TILE;
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, x, y, y, x, TILE, TILE);
    }
}

static void read_pixels(const Case *self) {
    glReadPixels(0, 0, WIDTH, HEIGHT, self->format, self->type, read_back);
}

void texture_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

/* llvmpipe's depths end up to one step in 2^24 from the values drawn, and up to two after a copy from a pbuffer. The
 * 24 bits become a reflected code in base 256, where a step changes one byte by one and never carries. */
static void write_depth(uint8_t *pixel, uint32_t depth) {
    for (int digit = 0; digit < 3; digit++) {
        uint32_t upper = depth >> 8 * digit;
        pixel[digit] = (uint8_t)(upper & 256 ? ~upper : upper);
    }
    pixel[3] = 255;
}

static void depth_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, rgba);
    for (uint8_t *pixel = rgba; pixel < rgba + FRAME_BYTES; pixel += 4) {
        uint32_t depth;
        memcpy(&depth, pixel, sizeof depth);
        write_depth(pixel, depth >> 8);
    }
}

static void slice_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    uint8_t *volume = allocate((size_t)SLICES * FRAME_BYTES);
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, volume);
    memcpy(rgba, volume + (size_t)(SLICES - 1) * FRAME_BYTES, FRAME_BYTES);
    free(volume);
}

static void read_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    memcpy(rgba, read_back, FRAME_BYTES);
}

static void float_depth_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        write_depth(rgba + 4 * i, (uint32_t)(((float *)read_back)[i] * 0xffffffp0));
}

#define CONVERT(from, to, bytes) COPY(to), .source = from, .bytes_moved = bytes, .goal = 1
#define COPY(to) .prepare = prepare_2d, .run = copy_sub_image, .picture = texture_picture, .format = to
#define COPY_DEPTH prepare_2d, copy_sub_image, depth_picture, .format = GL_DEPTH_COMPONENT24
#define READ(as, of) .prepare = prepare_read, .run = read_pixels, .picture = read_picture, .format = as, .type = of

const Case transfer_cases[] = {
    {"copy-rgba8", COPY(GL_RGBA8), .goal = 1},
    {"copy-rgb8", COPY(GL_RGB8), .goal = 1},
    {"copy-image", FRAMEBUFFER_OBJECT, prepare_2d, copy_image, texture_picture, .format = GL_RGBA8, .goal = 1},
    {"copy-3d-slice", FRAMEBUFFER_OBJECT, prepare_3d, copy_slice, slice_picture, .format = GL_RGBA8, .goal = 1},
    {"copy-pbuffer", PBUFFER, COPY(GL_RGBA8), .goal = 8},
    {"copy-window", WINDOW, COPY(GL_RGBA8), .goal = 8},
    {"copy-luminance8", COPY(GL_LUMINANCE8), .goal = 4},
    /* One step of a 5-bit field. */
    {"copy-rgb565", COPY(GL_RGB565), .goal = 4, .tolerance = 9},
    {"copy-rgba16f", COPY(GL_RGBA16F), .goal = 4},
    {"copy-depth-pbuffer", PBUFFER, COPY_DEPTH, .goal = 4, .tolerance = 2},
    {"copy-depth", FRAMEBUFFER_OBJECT, COPY_DEPTH, .goal = 1, .tolerance = 1},
    {"copy-scale-bias", FRAMEBUFFER_OBJECT, prepare_2d, copy_scaled, texture_picture, .format = GL_RGBA8,
     .goal = 30, .tolerance = 1},
    {"copy-16x16", FRAMEBUFFER_OBJECT, prepare_2d, copy_tiles, texture_picture, .calls = SMALL_COPIES,
     .format = GL_RGBA8, .goal = 2},
    {"copy-half-rgba8", CONVERT(GL_RGBA16F, GL_RGBA8, 12), .tolerance = 1},
    /* One step of a 5-bit mantissa. */
    {"copy-half-r11g11b10", CONVERT(GL_RGBA16F, GL_R11F_G11F_B10F, 12), .tolerance = 5},
    {"copy-float-half", CONVERT(GL_RGBA32F, GL_RGBA16F, 24), .tolerance = 1},
    {"copy-rgb10-rgba8", CONVERT(GL_RGB10_A2, GL_RGBA8, 8), .tolerance = 1},
    {"read-depth-float", FRAMEBUFFER_OBJECT, prepare_read, read_pixels, float_depth_picture, .goal = 1,
     .format = GL_DEPTH_COMPONENT, .type = GL_FLOAT, .bytes_moved = 8, .tolerance = 2},
    {"read-rgb", READ(GL_RGB, GL_UNSIGNED_BYTE), .goal = 3},
    {"read-rgba", READ(GL_RGBA, GL_UNSIGNED_BYTE), .goal = 1},
    {0},
};
