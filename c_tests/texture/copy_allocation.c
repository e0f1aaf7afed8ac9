/* Copies into existing storage allocate nothing. This program replaces the allocator's entry points to count calls. */
#include "copy.h"

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);

static _Atomic int allocations;

static void *counted(void *block) {
    allocations++;
    return block;
}

void *malloc(size_t size) { return counted(__libc_malloc(size)); }
void *calloc(size_t count, size_t size) { return counted(__libc_calloc(count, size)); }
void *realloc(void *old, size_t size) { return counted(__libc_realloc(old, size)); }

static int allocations_by_copies(GLenum format, GLuint texture) {
    int before = allocations;
    glCopyTexImage2D(GL_TEXTURE_2D, 0, format, -3, 5, 32, 32, 0);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 3, 4, 16, 16);
    glCopyTextureSubImage2D(texture, 0, 1, 2, 3, 4, 16, 16);
    return allocations - before;
}

TEST(only_a_new_size_or_format_allocates) {
    const GLenum formats[] = {GL_RGBA8, GL_RGB8, GL_LUMINANCE8, GL_RGB565, GL_RGBA16F, GL_DEPTH_COMPONENT24};
    GLuint texture = new_texture(GL_TEXTURE_2D);
    paint_pattern();
    FOR_EACH(format, formats) {
        EXPECT(allocations_by_copies(*format, texture) > 0);
        EXPECT_EQ(allocations_by_copies(*format, texture), 0);
    }
}
