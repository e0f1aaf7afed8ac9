/* The shortest way through every layer: make a context, clear, copy into a texture, read back. */
#include "harness.h"

static void clear_copy_and_read_back(void) {
    clear_to(0x336699ff);
    fill_rect(8, 8, 4, 4, 0xff0000ff);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 8, 8, 0);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 3, 3, 0, 0x336699ff);
    EXPECT_TEXEL(GL_TEXTURE_2D, 0, 4, 4, 0, 0xff0000ff);
    EXPECT_RECT(8, 8, 4, 4, 0xff0000ff);
}

TEST(on_osmesa) { clear_copy_and_read_back(); }
TEST(on_egl, .context = ON_EGL) { clear_copy_and_read_back(); }

TEST(osmesa_renders_into_the_callers_buffer) {
    clear_to(0x336699ff);
    glFinish();
    EXPECT_BYTES(osmesa_buffer, "\x33\x66\x99\xff", 4);
}

TEST(renderer_is_ferrogl) { EXPECT(strncmp((const char *)glGetString(GL_RENDERER), "ferrogl", 7) == 0); }
