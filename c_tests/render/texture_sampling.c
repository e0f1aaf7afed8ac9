/* Filters, wrap modes and mipmaps, against the specification's formulas. */
#include "drawing.h"

enum { WIDTH = 5, HEIGHT = 3 };

static void draw_mapped(float low, float high) {
    glBegin(GL_QUADS);
    glTexCoord2f(low, low), glVertex2f(-1, -1);
    glTexCoord2f(high, low), glVertex2f(1, -1);
    glTexCoord2f(high, high), glVertex2f(1, 1);
    glTexCoord2f(low, high), glVertex2f(-1, 1);
    glEnd();
}

static int red_of(int x, int y) { return (x * 53 + y * 97) % 256; }

/* -1 stands for the border colour. */
static int wrap_index(GLenum wrap, int index, int size) {
    int period = wrap == GL_MIRRORED_REPEAT ? 2 * size : size, folded = (index % period + period) % period;
    if (wrap == GL_REPEAT || wrap == GL_MIRRORED_REPEAT) return folded < size ? folded : period - 1 - folded;
    if (index >= 0 && index < size) return index;
    return wrap != GL_CLAMP_TO_EDGE ? -1 : index < 0 ? 0 : size - 1;
}

static double expected_red(GLenum wrap, GLenum filter, double s, double t) {
    if (wrap == GL_CLAMP) s = fmin(fmax(s, 0), 1), t = fmin(fmax(t, 0), 1);
    if (wrap == GL_CLAMP && filter == GL_NEAREST) wrap = GL_CLAMP_TO_EDGE;
    double u = filter == GL_LINEAR ? s * WIDTH - 0.5 : floor(s * WIDTH);
    double v = filter == GL_LINEAR ? t * HEIGHT - 0.5 : floor(t * HEIGHT), sum = 0;
    for (int corner = 0; corner < 4; corner++) {
        int x = floor(u) + corner % 2, y = floor(v) + corner / 2;
        int column = wrap_index(wrap, x, WIDTH), row = wrap_index(wrap, y, HEIGHT);
        sum += (1 - fabs(u - x)) * (1 - fabs(v - y)) * (column < 0 || row < 0 ? 255 : red_of(column, row));
    }
    return sum;
}

/* Bytes are filtered in fixed point and everything else in floats, so both kinds of format are here. */
TEST(every_wrap_mode_and_filter) {
    const GLenum formats[] = {GL_RGBA8, GL_LUMINANCE8, GL_RGB16, GL_RGBA16F, GL_R32F};
    const GLenum wraps[] = {GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER};
    static uint8_t texels[HEIGHT][8], reds[SIZE][SIZE];
    for (int i = 0; i < HEIGHT * WIDTH; i++) texels[i / WIDTH][i % WIDTH] = red_of(i % WIDTH, i / WIDTH);
    new_texture(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (float[]){1, 1, 1, 1});
    for (int i = 0; i < COUNT_OF(formats) * COUNT_OF(wraps) * 2; i++) {
        GLenum format = formats[i / 2 / COUNT_OF(wraps)], wrap = wraps[i / 2 % COUNT_OF(wraps)];
        GLenum filter = i % 2 ? GL_LINEAR : GL_NEAREST;
        glTexImage2D(GL_TEXTURE_2D, 0, format, WIDTH, HEIGHT, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
        draw_mapped(-1.5, 2.5);
        glReadPixels(0, 0, SIZE, SIZE, GL_RED, GL_UNSIGNED_BYTE, reds);
        for (int x = 0, y = 0; y < SIZE; x = (x + 1) % SIZE, y += x == 0) {
            double expected = expected_red(wrap, filter, (x + 0.5) * 4 / SIZE - 1.5, (y + 0.5) * 4 / SIZE - 1.5);
            if (fabs(reds[y][x] - expected) <= 1) continue;
            FAIL("format %#x, wrap %#x, filter %#x: %d at %d, %d, not %g", format, wrap, filter, reds[y][x], x, y,
                 expected);
            break;
        }
    }
}

TEST(the_scale_picks_and_blends_levels) {
    static uint8_t texels[SIZE * SIZE];
    new_texture(GL_TEXTURE_2D);
    glEnable(GL_TEXTURE_2D);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int level = 0; SIZE >> level; level++) {
        memset(texels, 40 * level, sizeof texels);
        glTexImage2D(GL_TEXTURE_2D, level, GL_R8, SIZE >> level, SIZE >> level, 0, GL_RED, GL_UNSIGNED_BYTE, texels);
    }
    for (float lod = -0.75; lod < 8; lod += 0.5) {
        float level = fmin(fmax(lod, 0), 6);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        draw_mapped(0, exp2f(lod));
        EXPECT_RECT(0, 0, SIZE, SIZE, RGBA(40 * level, 0, 0, 255));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        draw_mapped(0, exp2f(lod));
        EXPECT_RECT(0, 0, SIZE, SIZE, RGBA(40 * roundf(level), 0, 0, 255));
    }
}
