/* Patches, from the control shader through the tessellator to the evaluation shader. */
#include "recording.h"

static const char NUMBERS[] = "#version 400\nout float number; void main() { number = gl_VertexID; }";

static GLuint with_stage(GLuint program, GLenum stage, const char *source) {
    glAttachShader(program, new_shader(stage, source));
    return program;
}

/* The control shader may be NULL. */
static GLuint tessellate(const char *control, const char *evaluation) {
    GLuint program = with_stage(new_program(NUMBERS, NULL), GL_TESS_EVALUATION_SHADER, evaluation);
    return control ? with_stage(program, GL_TESS_CONTROL_SHADER, control) : program;
}

static void set_levels(float outer, float inner) {
    glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, (GLfloat[]){outer, outer, outer, outer});
    glPatchParameterfv(GL_PATCH_DEFAULT_INNER_LEVEL, (GLfloat[]){inner, inner});
}

TEST(without_a_control_shader_the_default_levels_apply) {
    record_with(tessellate(NULL, "#version 400\nlayout(isolines) in; in float number[]; out float result;"
                                 "void main() { result = mix(number[0], number[gl_PatchVerticesIn - 1],"
                                 "                           gl_TessCoord.x) + 100 * gl_PrimitiveID; }"));
    glPatchParameteri(GL_PATCH_VERTICES, 5);
    glPatchParameterfv(GL_PATCH_DEFAULT_OUTER_LEVEL, (GLfloat[]){1, 2, 0, 0});
    EXPECT_RECORDED(GL_LINES, glDrawArrays(GL_PATCHES, 0, 12), 0, 2, 2, 4, 105, 107, 107, 109);
}

TEST(a_barrier_lets_invocations_read_each_other) {
    record_with(tessellate("#version 400\nlayout(vertices = 27) out; in float number[]; out float own[];"
                           "patch out float sum;"
                           "void main() {"
                           "    own[gl_InvocationID] = number[0] + gl_InvocationID;"
                           "    barrier();"
                           "    if (gl_InvocationID == 0) { sum = 0; for (int i = 0; i < 27; i++) sum += own[i]; }"
                           "    gl_TessLevelOuter = float[](1, number[0] == 1 ? 0 : 1, 0, 0);"
                           "}",
                           "#version 400\nlayout(isolines, point_mode) in; in float own[]; patch in float sum;"
                           "out float result; void main() { result = gl_TessCoord.x == 0 ? sum : own[26]; }"));
    glPatchParameteri(GL_PATCH_VERTICES, 1);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_PATCHES, 0, 3), 351, 26, 351 + 54, 28);
}

TEST(many_patches_cover_each_pixel_once) {
    link_and_use(with_stage(tessellate(NULL, "#version 400\nlayout(quads, fractional_odd_spacing) in; void main() {"
                                             "vec2 cell = vec2(gl_PrimitiveID % 8, gl_PrimitiveID / 8);"
                                             "gl_Position = vec4((cell + gl_TessCoord.xy) / 4 - 1, 0, 1); }"),
                            GL_FRAGMENT_SHADER, "#version 400\nout vec4 color; void main() { color = vec4(0.2); }"));
    set_levels(3.7, 12.2);
    glEnable(GL_CULL_FACE);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    clear_to(0);
    glDrawArrays(GL_PATCHES, 0, 3 * 64);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x33333333);
}

TEST(a_geometry_shader_takes_what_the_tessellator_makes) {
    record_with(with_stage(tessellate(NULL, "#version 400\nlayout(triangles, cw) in; out vec2 at;"
                                            "void main() { at = gl_TessCoord.xy; }"),
                           GL_GEOMETRY_SHADER,
                           "#version 400\nlayout(triangles) in; layout(points, max_vertices = 1) out;"
                           "in vec2 at[]; out float result;"
                           "void main() { result = determinant(mat2(at[1] - at[0], at[2] - at[0])); EmitVertex(); }"));
    set_levels(1, 2);
    EXPECT_RECORDED(GL_POINTS, glDrawArrays(GL_PATCHES, 0, 3), -1 / 3.0, -1 / 3.0, -1 / 3.0);
}

TEST(patches_and_tessellation_need_each_other) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_PATCHES, 0, 3));
    link_and_use(tessellate(NULL, "#version 400\nlayout(quads) in; void main() { gl_Position = vec4(0); }"));
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_TRIANGLES, 0, 3));
    EXPECT_ERROR(GL_INVALID_VALUE, glPatchParameteri(GL_PATCH_VERTICES, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glPatchParameteri(GL_PATCH_VERTICES, get_integer(GL_MAX_PATCH_VERTICES) + 1));
    EXPECT_EQ(get_integer(GL_PATCH_VERTICES), 3);
}

TEST(the_bounding_box_is_kept) {
    EXPECT_STATE(GL_PRIMITIVE_BOUNDING_BOX_ARB, -1, -1, -1, 1, 1, 1, 1, 1);
    glPrimitiveBoundingBoxARB(1, 2, 3, 4, 5, 6, 7, 8);
    EXPECT_STATE(GL_PRIMITIVE_BOUNDING_BOX_ARB, 1, 2, 3, 4, 5, 6, 7, 8);
}
