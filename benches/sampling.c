/* Scenes whose time goes to filtering textures. */
#include "bench.h"
#include <math.h>
#include <stdlib.h>

enum { VOLUME = 128, TABLE = 256, VIDEO_WIDTH = 1280, VIDEO_HEIGHT = 720, MIPMAPPED = 2048 };

static void prepare_floor(const Case *self) {
    make_texture_in(self->format, 1024, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_TEXTURE_2D);
    look_at_ground();
}

static void draw_floor(const Case *self) {
    (void)self;
    clear(0);
    emit_ground(40);
}

static void prepare_anisotropic(const Case *self) {
    prepare_floor(self);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY, 8);
    /* llvmpipe's anisotropic filter takes seconds for a whole frame. */
    glViewport(0, 0, WIDTH / 2, HEIGHT / 2);
}

static const char BLUR[] =
    "uniform sampler2D source;\n"
    "uniform vec2 stride;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "const float weights[5] = float[](0.2270, 0.1946, 0.1216, 0.0541, 0.0162);\n"
    "void main() {\n"
    "    color = texture(source, uv) * weights[0];\n"
    "    for (int i = 1; i < 5; i++)\n"
    "        color += (texture(source, uv + stride * i) + texture(source, uv - stride * i)) * weights[i];\n"
    "}\n";

static void prepare_blur(const Case *self) {
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
    upload_waves(GL_TEXTURE_2D, self->format, WIDTH, HEIGHT);
    use_screen_program(BLUR);
    glUniform2f(uniform("stride"), 1.5f / WIDTH, 0);
}

static void draw_blur(const Case *self) {
    (void)self;
    cover_screen();
}

static const char VOLUME_MARCH[] =
    "uniform sampler3D volume;\n"
    "uniform sampler2D table;\n"
    "uniform int steps;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec3 at = vec3(uv, 0), stride = normalize(vec3(0.3 * uv - 0.05, 1)) / steps;\n"
    "    color = vec4(0);\n"
    "    for (int i = 0; i < steps; i++, at += stride) {\n"
    "        vec4 matter = texture(table, vec2(texture(volume, at).r, 0.5));\n"
    "        color += (1.0 - color.a) * vec4(matter.rgb * matter.a, matter.a);\n"
    "        if (color.a > 0.98) break;\n"
    "    }\n"
    "}\n";

static void prepare_volume(const Case *self) {
    (void)self;
    static GLushort densities[VOLUME * VOLUME * VOLUME];
    GLfloat table[TABLE][4];
    for (int i = 0; i < VOLUME * VOLUME * VOLUME; i++) {
        float x = (float)(i % VOLUME), y = (float)(i / VOLUME % VOLUME), z = (float)(i / VOLUME / VOLUME);
        densities[i] = (GLushort)(32768 + 32000 * sinf(0.11f * x + 0.03f * z) * cosf(0.09f * y) * sinf(0.06f * z));
    }
    for (int i = 0; i < TABLE; i++) {
        float t = (float)i / (TABLE - 1);
        table[i][0] = t, table[i][1] = 4 * t * (1 - t), table[i][2] = 1 - t, table[i][3] = 0.3f * t * t * t;
    }
    bind_new_texture(GL_TEXTURE_3D, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_R16, VOLUME, VOLUME, VOLUME, 0, GL_RED, GL_UNSIGNED_SHORT, densities);
    glActiveTexture(GL_TEXTURE1);
    bind_new_texture(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, TABLE, 1, 0, GL_RGBA, GL_FLOAT, table);
    use_screen_program(VOLUME_MARCH);
    glUniform1i(uniform("table"), 1);
    glUniform1i(uniform("steps"), 48);
    glViewport(700, 300, 480, 480);
}

static void draw_volume(const Case *self) {
    (void)self;
    clear(0);
    cover_screen();
}

static const char VIDEO[] =
    "uniform sampler2D planes[3];\n"
    "uniform mat3 to_rgb;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec3 yuv = vec3(texture(planes[0], uv).r, texture(planes[1], uv).r, texture(planes[2], uv).r);\n"
    "    color = vec4(to_rgb * (yuv - vec3(0.0625, 0.5, 0.5)), 1);\n"
    "}\n";

static uint8_t *planes[3];

static void prepare_video(const Case *self) {
    (void)self;
    for (int i = 0; i < 3; i++) {
        int width = VIDEO_WIDTH >> (i > 0), height = VIDEO_HEIGHT >> (i > 0);
        planes[i] = make_waves(width, height);
        for (int at = 0; at < width * height; at++) planes[i][at] = planes[i][4 * at + i];
        glActiveTexture(GL_TEXTURE0 + i);
        bind_new_texture(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_R8, width, height);
    }
    use_screen_program(VIDEO);
    glUniform1iv(uniform("planes"), 3, (GLint[]){0, 1, 2});
    glUniformMatrix3fv(uniform("to_rgb"), 1, GL_FALSE,
                       (GLfloat[]){1.164f, 1.164f, 1.164f, 0, -0.213f, 2.112f, 1.793f, -0.533f, 0});
}

static void draw_video(const Case *self) {
    (void)self;
    for (int i = 0; i < 3; i++) {
        glActiveTexture(GL_TEXTURE0 + i);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, VIDEO_WIDTH >> (i > 0), VIDEO_HEIGHT >> (i > 0), GL_RED,
                        GL_UNSIGNED_BYTE, planes[i]);
    }
    cover_screen();
}

static void prepare_mipmaps(const Case *self) {
    make_texture_in(self->format, MIPMAPPED, GL_LINEAR_MIPMAP_LINEAR);
}

static void make_mipmaps(const Case *self) {
    (void)self;
    glGenerateMipmap(GL_TEXTURE_2D);
}

/* The levels from the second down, side by side. */
static void levels_picture(const Case *self, uint8_t *rgba) {
    (void)self;
    glPixelStorei(GL_PACK_ROW_LENGTH, WIDTH);
    for (int level = 2, x = 0; MIPMAPPED >> level; x += MIPMAPPED >> level++)
        glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, rgba + 4 * x);
}

const Case sampling_cases[] = {
    {"floor-rgba8", DRAW(floor), .kind = SCENE, .format = GL_RGBA8, .differing = 0.002},
    {"floor-srgb", DRAW(floor), .kind = SCENE, .format = GL_SRGB8_ALPHA8, .differing = 0.002},
    {"floor-half", DRAW(floor), .kind = SCENE, .format = GL_RGBA16F, .differing = 0.002},
    /* The specification leaves the anisotropic filter open. */
    {"floor-anisotropic", .prepare = prepare_anisotropic, .run = draw_floor, .picture = read_framebuffer,
     .kind = SCENE, .format = GL_RGBA8, .tolerance = 24, .differing = 0.01},
    {"blur-half", DRAW(blur), .kind = SCENE, .format = GL_RGBA16F},
    {"volume-march", DRAW(volume), .kind = SCENE},
    {"video-yuv", DRAW(video), .kind = SCENE},
    {"mipmap-srgb", .prepare = prepare_mipmaps, .run = make_mipmaps, .picture = levels_picture, .kind = SCENE,
     .format = GL_SRGB8_ALPHA8, .tolerance = 8},
    {0},
};
