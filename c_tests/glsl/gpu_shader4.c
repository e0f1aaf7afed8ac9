/* EXT_gpu_shader4, which brings much of GLSL 1.30 to 1.10 under other names. */
#include "shaders.h"

#define ENABLE "#extension GL_EXT_gpu_shader4 : require\n"

TEST(integers_pass_from_attributes_to_a_varying_output) {
    GLuint program = new_program(
        ENABLE "attribute uvec2 given; flat varying unsigned int bits;"
               "void main() { gl_Position = gl_Vertex; bits = given.x << 4 | given.y % 5u; }",
        ENABLE "flat varying unsigned int bits; varying out vec4 color;"
               "void main() { color = vec4(bits, ~bits & 255u, truncate(7.9), gl_PrimitiveID + 3) / 255.; }");
    glBindAttribLocation(program, 1, "given");
    glBindFragDataLocationEXT(program, 0, "color");
    link_and_use(program);
    glVertexAttribI2uiEXT(1, 2, 8);
    glBegin(GL_TRIANGLES);
    glVertex2f(-1, -1);
    glVertex2f(3, -1);
    glVertex2f(-1, 3);
    glEnd();
    EXPECT_PIXEL(5, 5, 0x23dc0703);
}

TEST(texels_are_fetched_measured_and_offset) {
    new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32I, 3, 1, 0, GL_RED_INTEGER, GL_INT, (GLint[]){10, 20, 30});
    use_program(NULL, ENABLE "uniform isampler2D s; void main() { gl_FragColor = vec4(textureSize2D(s, 0).x,"
                             "texelFetch2D(s, ivec2(1, 0), 0).x, texture2DLodOffset(s, vec2(.1), 0., ivec2(2, 0)).x,"
                             "texture2DProjGrad(s, vec3(.2, 0, 2), vec2(0), vec2(0)).x) / 255.; }");
    draw_square(0);
    EXPECT_PIXEL(5, 5, RGBA(3, 20, 30, 10));
}

TEST(the_words_need_the_extension_and_their_stage) {
    const char *sources[] = {"unsigned int a;", "int a = 1 << 2;", "flat varying float a;",
                             ENABLE "varying out vec4 a;"};
    for (int i = 0; i < COUNT_OF(sources); i++) {
        GLuint shader = glCreateShader(GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &sources[i], NULL);
        glCompileShader(shader);
        if (shader_parameter(shader, GL_COMPILE_STATUS)) FAIL("%s compiles", sources[i]);
    }
}
