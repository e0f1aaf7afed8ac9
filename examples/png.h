/* Writes an RGB picture as an uncompressed PNG, so that the examples need no library. */
#ifndef EXAMPLES_PNG_H
#define EXAMPLES_PNG_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

struct png {
    FILE *file;
    uint32_t crc, adler_low, adler_high;
};

static void png_byte(struct png *png, uint8_t byte) {
    fputc(byte, png->file);
    png->crc ^= byte;
    for (int bit = 0; bit < 8; bit++) png->crc = png->crc >> 1 ^ (png->crc & 1 ? 0xedb88320 : 0);
}

static void png_bytes(struct png *png, const void *bytes, int count) {
    for (int i = 0; i < count; i++) png_byte(png, ((const uint8_t *)bytes)[i]);
}

static void png_word(struct png *png, uint32_t word) {
    png_bytes(png, (uint8_t[]){word >> 24, word >> 16, word >> 8, word}, 4);
}

static void png_begin_chunk(struct png *png, const char *name, uint32_t size) {
    png_word(png, size);
    png->crc = ~0u;
    png_bytes(png, name, 4);
}

static void png_end_chunk(struct png *png) { png_word(png, ~png->crc); }

/* Each row is one stored block of the zlib stream, and starts with filter type 0. */
static void png_row(struct png *png, const uint8_t *row, int row_size, bool is_last) {
    int size = 1 + row_size;
    png_bytes(png, (uint8_t[]){is_last, size, size >> 8, ~size, ~size >> 8}, 5);
    for (int i = 0; i < size; i++) {
        uint8_t byte = i ? row[i - 1] : 0;
        png_byte(png, byte);
        png->adler_low = (png->adler_low + byte) % 65521;
        png->adler_high = (png->adler_high + png->adler_low) % 65521;
    }
}

/* The rows are packed and run bottom to top, as OpenGL reads them. The width is at most 21,844. */
static bool write_png(const char *path, const uint8_t *rgb, int width, int height) {
    struct png png = {.file = fopen(path, "wb"), .adler_low = 1};
    if (!png.file) return false;
    png_bytes(&png, "\x89PNG\r\n\x1a\n", 8);
    png_begin_chunk(&png, "IHDR", 13);
    png_word(&png, width);
    png_word(&png, height);
    png_bytes(&png, (uint8_t[]){8, 2, 0, 0, 0}, 5);
    png_end_chunk(&png);
    png_begin_chunk(&png, "IDAT", 2 + height * (6 + 3 * width) + 4);
    png_bytes(&png, "\x78\x01", 2);
    for (int y = height - 1; y >= 0; y--) png_row(&png, rgb + (size_t)y * 3 * width, 3 * width, y == 0);
    png_word(&png, png.adler_high << 16 | png.adler_low);
    png_end_chunk(&png);
    png_begin_chunk(&png, "IEND", 0);
    png_end_chunk(&png);
    bool written = !ferror(png.file);
    return fclose(png.file) == 0 && written;
}

#endif
