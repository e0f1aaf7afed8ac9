/* The edges of the viewport, arrays of viewports, cull distances, and the polygon offset. */
#include "shaders.h"

static const uint32_t WHITE = 0xffffffff;

static void draw_vertices(GLenum mode, int count, const GLfloat *positions) {
    clear_to(0);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, positions);
    glEnableVertexAttribArray(0);
    glDrawArrays(mode, 0, count);
}

static int lit_pixels(void) {
    int count = 0;
    for (int at = 0; at < SIZE * SIZE; at++) count += pixel_at(at % SIZE, at / SIZE) == WHITE;
    return count;
}

static void expect_wide_primitives(int pixels_of_outer_point) {
    use_program("#version 100\nattribute vec4 at; void main() { gl_Position = at; gl_PointSize = 8.0; }",
                "#version 100\nvoid main() { gl_FragColor = vec4(1); }");
    glViewport(16, 16, 32, 32);
    glLineWidth(8);
    draw_vertices(GL_POINTS, 1, (GLfloat[]){15 / 16.0, 0});
    EXPECT_EQ(lit_pixels(), 5 * 8);
    draw_vertices(GL_LINES, 2, (GLfloat[]){15 / 16.0, -0.5, 15 / 16.0, 0.5});
    EXPECT_EQ(lit_pixels(), 5 * 16);
    draw_vertices(GL_POINTS, 1, (GLfloat[]){17 / 16.0, 0});
    EXPECT_EQ(lit_pixels(), pixels_of_outer_point);
}

TEST(wide_points_and_lines_end_at_the_viewport) {
    glEnable(GL_PROGRAM_POINT_SIZE);
    expect_wide_primitives(0);
}

TEST(in_es_a_point_beside_the_viewport_reaches_into_it, .context = ON_EGL_ES3) { expect_wide_primitives(3 * 8); }

/* Each instance fills the viewport of its number, with a depth beyond the far plane. */
static void fill_viewports(int count) {
    use_program("#version 410\n#extension GL_ARB_shader_viewport_layer_array : require\n"
                "void main() { gl_Position = vec4(gl_VertexID % 2 * 9 - 3, gl_VertexID / 2 * 9 - 3, 5, 1);"
                "              gl_ViewportIndex = gl_InstanceID; }",
                "#version 430\nout vec4 color; void main() { color = vec4(gl_ViewportIndex / 255.0, 1, 1, 1); }");
    glEnable(GL_DEPTH_CLAMP);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, count);
}

TEST(each_viewport_has_its_area_scissor_box_and_depth_range) {
    glViewportArrayv(0, 3, (GLfloat[]){0, 0, 8, 8, 8, 0, 8, 16, 32, 32, 32, 32});
    glScissorIndexed(2, 40, 40, 4, 4);
    glEnablei(GL_SCISSOR_TEST, 2);
    glDepthRangeIndexed(1, 0, 0.25);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    clear_to(0);
    fill_viewports(3);
    EXPECT_RECT(0, 0, 8, 8, 0x00ffffff);
    EXPECT_RECT(8, 0, 8, 16, 0x01ffffff);
    EXPECT_RECT(40, 40, 4, 4, 0x02ffffff);
    EXPECT_EQ(count_pixels(0), SIZE * SIZE - 64 - 128 - 16);
    EXPECT_NEAR(depth_at(9, 9), 0.25, 1e-6);
    EXPECT_NEAR(depth_at(41, 41), 1, 1e-6);
}

TEST(a_bad_viewport_changes_none_and_the_plain_commands_set_all) {
    GLfloat area[4];
    EXPECT_ERROR(GL_INVALID_VALUE, glViewportArrayv(0, 2, (GLfloat[]){1, 2, 3, 4, 0, 0, -1, 1}));
    EXPECT_ERROR(GL_INVALID_VALUE, glViewportIndexedf(get_integer(GL_MAX_VIEWPORTS), 0, 0, 1, 1));
    EXPECT_STATE(GL_VIEWPORT, 0, 0, SIZE, SIZE);
    glViewportIndexedf(5, 0.5, 1, 2, 3);
    glGetFloati_v(GL_VIEWPORT, 5, area);
    EXPECT_FLOATS(area, 0.5, 1, 2, 3);
    glViewport(4, 3, 2, 1);
    glGetFloati_v(GL_VIEWPORT, 5, area);
    EXPECT_FLOATS(area, 4, 3, 2, 1);
}

TEST(a_cull_distance_rejects_only_what_is_wholly_outside) {
    use_program("#version 450\nuniform float edge; void main() {"
                "gl_Position = vec4(gl_VertexID % 2 * 4 - 1, gl_VertexID / 2 * 4 - 1, 0, 1);"
                "gl_CullDistance[0] = 1; gl_CullDistance[1] = gl_VertexID - edge; }",
                "#version 450\nout vec4 color; void main() { color = vec4(1); }");
    clear_to(0);
    glUniform1f(uniform("edge"), 2.5);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glDrawArrays(GL_LINE_STRIP, 0, 3);
    EXPECT_EQ(count_pixels(WHITE), 0);
    glUniform1f(uniform("edge"), 1.5);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_RECT(0, 0, SIZE, SIZE, WHITE);
}

TEST(one_unit_of_offset_is_two_steps_of_a_16_bit_buffer_unless_clamped) {
    GLuint framebuffer, depth;
    glCreateFramebuffers(1, &framebuffer);
    glCreateRenderbuffers(1, &depth);
    glNamedRenderbufferStorage(depth, GL_DEPTH_COMPONENT16, SIZE, SIZE);
    glNamedFramebufferRenderbuffer(framebuffer, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_POLYGON_OFFSET_FILL);
    const float cases[][3] = {{1, 0, 2}, {100, 10, 10}, {-100, -20, -20}, {-100, 20, -200}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        glPolygonOffsetClamp(0, cases[i][0], cases[i][1] / 65535);
        draw_square(-0.6);
        EXPECT_NEAR(depth_at(5, 5) * 65535, 13107 + cases[i][2], 0.01);
    }
}
