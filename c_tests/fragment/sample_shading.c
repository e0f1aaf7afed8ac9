/* Shading by sample, places of interpolation, and the order of a shader and the tests. */
#include "framebuffers.h"
#include "shaders.h"

/* `v` is the window position. */
static void draw(const char *declarations, const char *body) {
    char source[768];
    snprintf(source, sizeof source,
             "#version 450 compatibility\n#extension GL_ARB_shader_stencil_export : enable\n%s\nvoid main() { %s }",
             declarations, body);
    use_program("#version 450 compatibility\nout vec2 v; out vec2 w[2];\n"
                "void main() { gl_Position = gl_Vertex; v = gl_Vertex.xy * 32.0 + 32.0; w[0] = -v; w[1] = v; }",
                source);
    glRectf(-1, -1, 1, 1);
}

static GLuint multisampled;

static void make_multisampled(void) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, texture);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, SIZE, SIZE, GL_TRUE);
    multisampled = new_framebuffer();
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
}

/* The red of the four samples of a pixel. */
static uint32_t reds(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    draw("uniform sampler2DMS s;", "for (int i = 0; i < 4; i++) gl_FragColor[i] = texelFetch(s, ivec2(5, 9), i).r;");
    uint32_t found = pixel_at(0, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, multisampled);
    return found;
}

#define SIXTEENTHS(x) "gl_FragColor = vec4(fract(" x ") * 16.0 / 255.0);"
#define SAMPLE_XS RGBA(6, 14, 2, 10)

TEST(a_shader_that_asks_about_its_sample_runs_for_each) {
    make_multisampled();
    draw("", "gl_FragColor = vec4(gl_SampleID + 10 * gl_NumSamples) / 255.0;");
    EXPECT_COLOR(reds(), RGBA(40, 41, 42, 43), 0);
    draw("", SIXTEENTHS("gl_SamplePosition.x"));
    EXPECT_COLOR(reds(), SAMPLE_XS, 0);
    draw("sample in vec2 v;", SIXTEENTHS("v.x"));
    EXPECT_COLOR(reds(), SAMPLE_XS, 0);
    draw("", "gl_FragColor = vec4(gl_SampleMaskIn[0] + gl_SampleID * 16) / 255.0;");
    EXPECT_COLOR(reds(), 0x01122438, 0);
}

TEST(sample_shading_moves_plain_inputs_to_the_samples) {
    make_multisampled();
    glEnable(GL_SAMPLE_SHADING);
    draw("in vec2 v;", SIXTEENTHS("v.x"));
    EXPECT_COLOR(reds(), 0x08080808, 0);
    glMinSampleShading(0.5f);
    draw("in vec2 v;", SIXTEENTHS("v.x"));
    EXPECT_COLOR(reds(), SAMPLE_XS, 0);
}

TEST(the_sample_mask_keeps_samples) {
    make_multisampled();
    draw("", "gl_FragColor = vec4(1); gl_SampleMask[0] = 5;");
    EXPECT_COLOR(reds(), 0xff00ff00, 0);
}

TEST(inputs_are_interpolated_where_a_function_says) {
    make_multisampled();
    draw("in vec2 w[2]; uniform int one = 1;", SIXTEENTHS("interpolateAtSample(w[one], one).x"));
    EXPECT_COLOR(reds(), 0x0e0e0e0e, 0);
    draw("in vec2 v;", SIXTEENTHS("interpolateAtOffset(v.y, vec2(0, -0.25))"));
    EXPECT_COLOR(reds(), 0x04040404, 0);
    draw("sample in vec2 v;", SIXTEENTHS("interpolateAtOffset(v, vec2(0)).x + 0.0 * v.x"));
    EXPECT_COLOR(reds(), 0x08080808, 0);
}

TEST(helpers_know_what_they_are) {
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, 3, 2);
    draw("", "gl_FragColor = vec4(gl_HelperInvocation, dFdx(float(gl_HelperInvocation)), 0, 1);");
    EXPECT_PIXEL(0, 0, 0x000000ff);
    EXPECT_PIXEL(2, 0, 0x00ff00ff);
}

TEST(early_tests_write_depth_whatever_the_shader_does) {
    glEnable(GL_DEPTH_TEST);
    clear_depth_stencil(1, 0);
    draw("", "discard;");
    EXPECT_NEAR(depth_at(1, 1), 1, 0);
    draw("layout(early_fragment_tests) in;", "gl_FragDepth = 0.25; discard;");
    EXPECT_NEAR(depth_at(1, 1), 0.5, 1e-6);
}

TEST(side_effects_come_from_each_fragment_that_early_tests_let_through) {
    GLuint buffer, count = 0;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
    glBufferData(GL_SHADER_STORAGE_BUFFER, sizeof count, &count, GL_DYNAMIC_READ);
    glEnable(GL_DEPTH_TEST);
    clear_depth_stencil(0, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 5, 3);
    draw("buffer B { uint count; };", "if (gl_FragCoord.y < 2.0) discard; atomicAdd(count, 1u);");
    draw("layout(early_fragment_tests) in; buffer B { uint count; };", "atomicAdd(count, 100u);");
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof count, &count);
    EXPECT_EQ(count, 10);
}

TEST(a_shader_can_give_the_stencil_reference) {
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    draw("", "gl_FragStencilRefARB = 256 + int(gl_FragCoord.x);");
    EXPECT_EQ(stencil_at(37, 1), 37);
}

TEST(samples_that_are_shaded_alone_are_counted) {
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RGBA32F, SIZE, SIZE, 0);
    draw("", "gl_FragColor = vec4(1);");
    make_multisampled();
    GLuint query, samples = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw("", "if (gl_SampleID == 2) discard;");
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    EXPECT_EQ(samples, 3 * SIZE * SIZE);
}

TEST(a_fragment_knows_its_layer_and_viewport) {
    use_program("#version 450 compatibility\n#extension GL_ARB_shader_viewport_layer_array : require\n"
                "void main() { gl_Position = gl_Vertex; gl_Layer = 7; gl_ViewportIndex = 3; }",
                "#version 450 compatibility\n"
                "void main() { gl_FragColor = vec4(gl_Layer, gl_ViewportIndex, 0, 0) / 255.0; }");
    glViewport(0, 0, SIZE, SIZE);
    glRectf(-1, -1, 1, 1);
    EXPECT_PIXEL(1, 1, 0x07030000);
}
