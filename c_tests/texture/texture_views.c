/* Views: what they share with their originals, in which order drawing sees it, and their errors. */
#include "copy.h"
#include "shaders.h"

static GLuint new_view(GLenum target, GLuint original, GLenum format, int level, int levels, int layer, int layers) {
    GLuint view;
    glGenTextures(1, &view);
    glTextureView(view, target, original, format, level, levels, layer, layers);
    glBindTexture(target, view);
    return view;
}

static GLuint new_array(GLenum format, int levels, int size, int layers) {
    GLuint texture = new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, levels, format, size, size, layers);
    return texture;
}

static GLint parameter(GLuint texture, GLenum name) {
    GLint value = -1;
    glGetTextureParameteriv(texture, name, &value);
    return value;
}

static void fill(GLuint texture, uint32_t color) {
    glClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &color);
}

TEST(a_view_of_a_view_counts_from_the_first_texture_and_outlives_it) {
    GLuint whole = new_array(GL_RGBA8, 4, 8, 9), part = new_view(GL_TEXTURE_2D_ARRAY, whole, GL_RGBA8, 1, 99, 2, 99);
    GLuint cube = new_view(GL_TEXTURE_CUBE_MAP, part, GL_SRGB8_ALPHA8, 1, 1, 1, 6);
    EXPECT_EQ(parameter(part, GL_TEXTURE_VIEW_NUM_LEVELS), 3);
    EXPECT_EQ(parameter(part, GL_TEXTURE_VIEW_NUM_LAYERS), 7);
    EXPECT_EQ(parameter(cube, GL_TEXTURE_VIEW_MIN_LEVEL), 2);
    EXPECT_EQ(parameter(cube, GL_TEXTURE_VIEW_MIN_LAYER), 3);
    EXPECT_EQ(parameter(cube, GL_TEXTURE_IMMUTABLE_LEVELS), 4);
    glTextureSubImage3D(whole, 2, 1, 1, 4, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "\1\2\3\4");
    glDeleteTextures(2, (GLuint[]){whole, part});
    EXPECT_EQ(level_parameter(GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0, GL_TEXTURE_WIDTH), 2);
    EXPECT_TEXEL(GL_TEXTURE_CUBE_MAP_NEGATIVE_X, 0, 1, 1, 0, 0x01020304);
}

TEST(copies_and_mipmaps_go_through_a_view_into_its_layer_only) {
    GLuint cube = new_texture(GL_TEXTURE_CUBE_MAP);
    glTexStorage2D(GL_TEXTURE_CUBE_MAP, 2, GL_R32UI, 8, 8);
    new_view(GL_TEXTURE_2D_ARRAY, cube, GL_RGBA8, 0, 2, 0, 6);
    GLuint face = new_view(GL_TEXTURE_2D, cube, GL_RGBA8, 0, 2, 3, 1);
    paint_pattern();
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 2, 10, 20, 4, 5);
    EXPECT_PATCH(GL_TEXTURE_2D_ARRAY, 0, 0, 1, 2, 3, 10, 20, 4, 5);
    fill(face, 0x10203040);
    glGenerateMipmap(GL_TEXTURE_2D);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 1, 3, 3, 3, 0x10203040);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 1, 0, 0, 4, 0);
}

TEST(a_copy_between_two_views_of_the_same_texels_reads_first) {
    GLuint whole = new_array(GL_RGBA8, 1, SIZE, 2);
    attach_texture(new_view(GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 1, 1));
    paint_pattern();
    glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 1, 1, 1, 0, 0, 32, 32);
    EXPECT_PIXEL(32, 32, pattern(31, 31));
}

TEST(queued_drawing_is_ordered_with_every_view) {
    GLuint whole = new_array(GL_RGBA8, 1, 4, 2), sampled = new_view(GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 1, 1);
    attach_texture(new_view(GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 1, 1));
    clear_to(0x00ff00ff);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 1, 0x00ff00ff);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glBindTexture(GL_TEXTURE_2D, sampled);
    glEnable(GL_TEXTURE_2D);
    glRectf(-1, -1, 0, 1);
    fill(whole, 0x0000ffff);
    glRectf(0, -1, 1, 1);
    EXPECT_PIXEL(0, 0, 0x00ff00ff);
    EXPECT_PIXEL(SIZE - 1, 0, 0x0000ffff);
}

TEST(compressed_views_read_the_same_blocks_each_in_its_own_way) {
    GLuint whole = new_array(GL_COMPRESSED_RED_RGTC1, 1, 4, 2);
    glCompressedTextureSubImage3D(whole, 0, 0, 0, 1, 4, 4, 1, GL_COMPRESSED_RED_RGTC1, 8, "\x7f\0\0\0\0\0\0");
    new_view(GL_TEXTURE_2D, whole, GL_COMPRESSED_SIGNED_RED_RGTC1, 0, 1, 1, 1);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 3, 3, 0, 0xff0000ff);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 3, 3, 1, 0x7f0000ff);
    clear_to(0x400000ff);
    glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 3, 3, 0, 0x400000ff);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 3, 3, 1, 0x200000ff);
}

TEST(a_refused_view_leaves_its_name_unused) {
    GLuint mutable = new_untouched(GL_TEXTURE_2D, 4, 4, 1), whole = new_array(GL_RGBA8, 2, 4, 7), name;
    glGenTextures(1, &name);
    EXPECT_ERROR(GL_INVALID_VALUE, glTextureView(0, GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureView(mutable, GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureView(name, GL_TEXTURE_2D, mutable, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureView(name, GL_TEXTURE_3D, whole, GL_RGBA8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureView(name, GL_TEXTURE_2D, whole, GL_RGB8, 0, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureView(name, GL_TEXTURE_2D, whole, GL_RGBA8, 0, 0, 0, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glTextureView(name, GL_TEXTURE_2D, whole, GL_RGBA8, 2, 1, 0, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glTextureView(name, GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, UINT_MAX, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glTextureView(name, GL_TEXTURE_CUBE_MAP, whole, GL_RGBA8, 0, 1, 2, 6));
    EXPECT(!glIsTexture(name));
}

TEST(a_copy_sees_what_a_queued_draw_stored_through_a_view) {
    GLuint whole = new_array(GL_RGBA8, 1, 4, 2), stored = new_view(GL_TEXTURE_2D, whole, GL_R32UI, 0, 1, 1, 1);
    GLuint source = attach_texture(new_view(GL_TEXTURE_2D, whole, GL_RGBA8, 0, 1, 1, 1));
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glBindImageTexture(0, stored, 0, GL_FALSE, 0, GL_WRITE_ONLY, GL_R32UI);
    use_program("#version 420 compatibility\nvoid main() { gl_Position = gl_Vertex; }",
                "#version 420\nlayout(r32ui) uniform uimage2D i;\n"
                "void main() { imageStore(i, ivec2(2), uvec4(0x04030201)); }");
    glRectf(-1, -1, 1, 1);
    glMemoryBarrier(GL_FRAMEBUFFER_BARRIER_BIT);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 1, 1, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 0, 0, 0, 0x01020304);
}
