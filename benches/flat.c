/* Two-dimensional drawing, as in user interfaces and image viewers. */
#include "bench.h"

enum { ATLAS = 512, SPRITES = 1500, GLYPHS = 96, GLYPH_WIDTH = 8, GLYPH_HEIGHT = 13, COLUMNS = 200, ROWS = 70 };
enum { IMAGE_WIDTH = 768, IMAGE_HEIGHT = 432 };

static const char SPRITE_VERTEX[] =
    "layout(location = 0) in vec4 corner;\n"
    "layout(location = 1) in vec4 tint;\n"
    "uniform vec2 scale;\n"
    "out vec2 uv;\n"
    "out vec4 shade;\n"
    "void main() {\n"
    "    uv = corner.zw;\n"
    "    shade = tint;\n"
    "    gl_Position = vec4(corner.xy * scale - 1.0, 0, 1);\n"
    "}\n";

static const char SPRITE_FRAGMENT[] =
    "uniform sampler2D atlas;\n"
    "in vec2 uv;\n"
    "in vec4 shade;\n"
    "out vec4 color;\n"
    "void main() { color = shade * texture(atlas, uv); }\n";

static void prepare_sprites(const Case *self) {
    (void)self;
    static struct Corner {
        GLfloat x, y, s, t;
        uint32_t tint;
    } corners[SPRITES * 6];
    for (int sprite = 0; sprite < SPRITES; sprite++) {
        uint32_t width = 16 + random_bits() % 128, height = 16 + random_bits() % 64, tint = random_bits() | 0xc0808080;
        uint32_t x = random_bits() % (WIDTH - width), y = random_bits() % (HEIGHT - height);
        uint32_t s = random_bits() % (ATLAS - width), t = random_bits() % (ATLAS - height);
        for (int i = 0; i < 6; i++) {
            uint32_t corner = (uint32_t[]){0, 1, 2, 2, 1, 3}[i], dx = corner % 2 * width, dy = corner / 2 * height;
            corners[6 * sprite + i] =
                (struct Corner){x + dx, y + dy, (float)(s + dx) / ATLAS, (float)(t + dy) / ATLAS, tint};
        }
    }
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof corners, corners);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, sizeof *corners, NULL);
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof *corners, (void *)offsetof(struct Corner, tint));
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
    make_texture(ATLAS, GL_LINEAR);
    use_new_program(SPRITE_VERTEX, "#version 330\n", SPRITE_FRAGMENT);
    glUniform2f(uniform("scale"), 2.0f / WIDTH, 2.0f / HEIGHT);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
}

static void draw_sprites(const Case *self) {
    (void)self;
    clear(0);
    glDrawArrays(GL_TRIANGLES, 0, SPRITES * 6);
}

static GLubyte glyphs[GLYPHS][GLYPH_HEIGHT];

static void prepare_text(const Case *self) {
    (void)self;
    for (int i = 0; i < GLYPHS * GLYPH_HEIGHT; i++)
        glyphs[i / GLYPH_HEIGHT][i % GLYPH_HEIGHT] = (GLubyte)(random_bits() & random_bits());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

static void draw_text(const Case *self) {
    (void)self;
    clear(0);
    for (int row = 0; row < ROWS; row++) {
        glColor3ub(255, (GLubyte)(100 + 2 * row), (GLubyte)(row * 37));
        glWindowPos2i(20, 10 + row * (GLYPH_HEIGHT + 2));
        for (int column = 0; column < COLUMNS; column++)
            glBitmap(GLYPH_WIDTH, GLYPH_HEIGHT, 0, 0, GLYPH_WIDTH + 1, 0, glyphs[(row * 31 + column * 7) % GLYPHS]);
    }
}

static uint8_t *image;

static void prepare_zoom(const Case *self) {
    (void)self;
    image = make_waves(IMAGE_WIDTH, IMAGE_HEIGHT);
    glPixelZoom((float)WIDTH / IMAGE_WIDTH, (float)HEIGHT / IMAGE_HEIGHT);
    glWindowPos2i(0, 0);
}

static void draw_zoom(const Case *self) {
    (void)self;
    clear(0);
    glDrawPixels(IMAGE_WIDTH, IMAGE_HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, image);
}

const Case flat_cases[] = {
    {"sprites", DRAW(sprites), .kind = SCENE},
    {"bitmap-text", DRAW(text), .kind = SCENE},
    {"zoomed-pixels", DRAW(zoom), .kind = SCENE},
    {0},
};
