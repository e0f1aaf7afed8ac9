/* OpenGL ES 2.0 textures as shaders see them: after copies, and in the formats of the texture extensions. */
#include "copy.h"
#include "shaders.h"

#define HALF_FLOAT_OES 0x8D61

__typeof__(glTexImage3D) glTexImage3DOES;
__typeof__(glCopyTexSubImage3D) glCopyTexSubImage3DOES;

/* Covers the viewport with `color`, an expression that may use `at`, which runs from 0 to 1, and the sampler `t`. */
static void draw(const char *sampler, const char *color) {
    static const float corners[] = {0, 0, 1, 0, 0, 1, 1, 1};
    char fragment[300];
    sprintf(fragment,
            "#extension GL_OES_texture_3D : enable\n"
            "precision highp float; varying vec2 at; uniform lowp %s t; void main() { gl_FragColor = %s; }",
            sampler, color);
    GLuint program = use_program("attribute vec2 p; varying vec2 at;"
                                 "void main() { at = p; gl_Position = vec4(p * 2.0 - 1.0, 0, 1); }",
                                 fragment);
    GLint location = glGetAttribLocation(program, "p");
    glVertexAttribPointer(location, 2, GL_FLOAT, GL_FALSE, 0, corners);
    glEnableVertexAttribArray(location);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

ES2_TEST(luminance_is_red_alone) {
    draw("sampler2D", "vec4(0.2, 0.4, 0.6, 0.8)");
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE_ALPHA, 0, 0, 1, 1, 0);
    draw("sampler2D", "texture2D(t, at)");
    EXPECT_PIXEL(0, 0, 0x333333cc);
}

ES2_TEST(an_empty_copy_samples_as_opaque_black) {
    clear_to(0xffffffff);
    new_texture(GL_TEXTURE_2D);
    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 0, 4, 0);
    draw("sampler2D", "texture2D(t, at)");
    EXPECT_PIXEL(0, 0, 0x000000ff);
}

ES2_TEST(copied_cube_faces_and_slices_are_sampled) {
    new_texture(GL_TEXTURE_CUBE_MAP);
    new_texture(GL_TEXTURE_3D);
    glTexImage3DOES(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 6, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
    for (int i = 0; i < 6; i++) {
        clear_to(pattern(i, i));
        glCopyTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + i, 0, GL_RGBA, 0, 0, 2, 2, 0);
        glCopyTexSubImage3DOES(GL_TEXTURE_3D, 0, 0, 0, i, 0, 0, 2, 2);
    }
    draw("samplerCube", "textureCube(t, vec3(0, -1, 0))");
    EXPECT_PIXEL(0, 0, pattern(3, 3));
    draw("sampler3D", "texture3D(t, vec3(at, 0.75))");
    EXPECT_PIXEL(0, 0, pattern(4, 4) | 0xff);
}

ES2_TEST(the_type_chooses_float_storage_which_is_filtered) {
    const float floats[] = {-2, 10};
    const uint16_t halves[] = {0xc000, 0x4900};
    new_texture(GL_TEXTURE_2D);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    for (int is_half = 0; is_half < 2; is_half++) {
        glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 2, 1, 0, GL_LUMINANCE, is_half ? HALF_FLOAT_OES : GL_FLOAT,
                     is_half ? (const void *)halves : floats);
        draw("sampler2D", "texture2D(t, vec2(0.5)) * 0.2");
        EXPECT_PIXEL(0, 0, 0xcccccc33);
    }
}

ES2_TEST(depth_textures_sample_as_luminance) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, "\x66\x66");
    draw("sampler2D", "texture2D(t, at)");
    EXPECT_PIXEL(0, 0, 0x666666ff);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glGenerateMipmap(GL_TEXTURE_2D));
}

ES2_TEST(bgra_is_an_internal_format_of_its_own) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, "\x10\x20\x30\x40");
    draw("sampler2D", "texture2D(t, at)");
    EXPECT_PIXEL(0, 0, 0x30201040);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, "1234"));
    EXPECT_ERROR(GL_INVALID_OPERATION, glTexImage2D(GL_TEXTURE_2D, 0, GL_BGRA, 1, 1, 0, GL_BGRA, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA4, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, NULL));
}
