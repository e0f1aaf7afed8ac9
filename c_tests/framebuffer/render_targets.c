/* OpenGL 3's framebuffers: layers, clears by buffer, per-buffer state, sRGB, clamping, by-name commands, queries. */
#include "harness.h"

static void fill(void) { glRectf(-1, -1, 1, 1); }

/* A bound framebuffer with a 4 x 4 renderbuffer at each of the first `count` attachments, all drawn into. */
static GLuint bind_target(GLenum format, int count) {
    GLuint framebuffer, renderbuffer;
    GLenum names[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    glCreateFramebuffers(1, &framebuffer);
    for (int i = 0; i < count; i++) {
        glCreateRenderbuffers(1, &renderbuffer);
        glNamedRenderbufferStorage(renderbuffer, format, 4, 4);
        glNamedFramebufferRenderbuffer(framebuffer, names[i], GL_RENDERBUFFER, renderbuffer);
    }
    glNamedFramebufferDrawBuffers(framebuffer, count, names);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

static float red(void) {
    float pixel[4] = {NAN};
    glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, pixel);
    return pixel[0];
}

TEST(by_name_commands_leave_the_bindings_alone) {
    GLuint target = bind_target(GL_RGBA8, 2);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glClearNamedFramebufferfv(target, GL_COLOR, 1, (GLfloat[]){0, 1, 0, 1});
    EXPECT_PIXEL(0, 0, 0);
    glNamedFramebufferReadBuffer(target, GL_COLOR_ATTACHMENT1);
    glBlitNamedFramebuffer(target, 0, 0, 0, 4, 4, 0, 0, 8, 8, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    EXPECT_RECT(0, 0, 8, 8, 0x00ff00ff);
    EXPECT(get_integer(GL_READ_FRAMEBUFFER_BINDING) == 0 && get_integer(GL_DRAW_FRAMEBUFFER_BINDING) == 0);
    EXPECT_EQ(glCheckNamedFramebufferStatus(target, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    EXPECT_ERROR(GL_INVALID_OPERATION, glNamedFramebufferDrawBuffer(target + 1, GL_NONE));
    EXPECT_ERROR(GL_INVALID_ENUM, glInvalidateNamedFramebufferData(target, 1, (GLenum[]){GL_COLOR}));
}

TEST(a_clear_reaches_every_layer) {
    GLuint texture = new_texture(GL_TEXTURE_2D_ARRAY);
    glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, GL_RGBA8, 4, 4, 3);
    bind_target(GL_RGBA8, 2);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    EXPECT_EQ(glCheckFramebufferStatus(GL_FRAMEBUFFER), GL_FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, 0, 0);
    clear_to(0x11223344);
    fill();
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 0, 0, 0, 0xffffffff);
    EXPECT_TEXEL(GL_TEXTURE_2D_ARRAY, 0, 3, 3, 2, 0x11223344);
}

TEST(integers_depth_and_stencil_are_cleared_exactly) {
    glClearBufferfi(GL_DEPTH_STENCIL, 0, 0.25f, 9);
    glClearBufferiv(GL_STENCIL, 0, (GLint[]){7});
    EXPECT(fabsf(depth_at(0, 0) - 0.25f) < 1e-6f && stencil_at(0, 0) == 7);
    EXPECT_ERROR(GL_INVALID_ENUM, glClearBufferiv(GL_DEPTH, 0, (GLint[]){0}));
    EXPECT_ERROR(GL_INVALID_VALUE, glClearBufferfv(GL_COLOR, -1, (GLfloat[4]){0}));
    bind_target(GL_RGBA32I, 1);
    GLint color[4] = {-1, INT_MAX, INT_MIN, 0x7f800001}, got[4];
    glClearBufferiv(GL_COLOR, 0, color);
    glReadPixels(3, 3, 1, 1, GL_RGBA_INTEGER, GL_INT, got);
    EXPECT_BYTES(got, color, sizeof got);
}

TEST(each_buffer_has_its_own_blending_and_mask) {
    bind_target(GL_RGBA8, 2);
    clear_to(0x10101010);
    glBlendFunc(GL_ONE, GL_ONE);
    glEnablei(GL_BLEND, 1);
    glColorMaski(0, 1, 0, 1, 1);
    glColor4ub(1, 2, 3, 4);
    fill();
    EXPECT(!glIsEnabled(GL_BLEND) && glIsEnabledi(GL_BLEND, 1));
    EXPECT_PIXEL(0, 0, 0x01100304);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    EXPECT_PIXEL(0, 0, 0x11121314);
    glBlendFunc(GL_ONE, GL_SRC1_COLOR);
    EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
}

TEST(srgb_is_encoded_when_enabled) {
    bind_target(GL_SRGB8_ALPHA8, 1);
    glColor4ub(128, 0, 0, 128);
    fill();
    EXPECT_PIXEL(0, 0, 0x80000080);
    glEnable(GL_FRAMEBUFFER_SRGB);
    fill();
    EXPECT_PIXEL(0, 0, 0xbc000080);
}

TEST(each_stage_clamps_as_told) {
    bind_target(GL_RGBA32F, 1);
    glColor3f(3, 0, 0);
    EXPECT_NEAR((fill(), red()), 1, 0);
    glClampColor(GL_CLAMP_VERTEX_COLOR, GL_FALSE);
    EXPECT_NEAR((fill(), red()), 3, 1e-6);
    glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
    EXPECT_NEAR(red(), 1, 0);
    glClampColor(GL_CLAMP_READ_COLOR, GL_FALSE);
    glClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_TRUE);
    EXPECT_NEAR((fill(), red()), 1, 0);
}

TEST(clip_control_and_depth_clamp) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_CULL_FACE);
    glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    glTranslatef(0, 0, 0.25f);
    glRectf(-1, 0, 1, 1);
    EXPECT(pixel_at(0, 0) && !pixel_at(0, SIZE - 1) && fabsf(depth_at(0, 0) - 0.25f) < 1e-6f);
    glEnable(GL_DEPTH_CLAMP);
    glTranslatef(0, 0, 9);
    fill();
    EXPECT_NEAR(depth_at(0, 0), 1, 0);
}

TEST(the_sample_mask_keeps_samples_out, .context = ON_EGL, .samples = 4) {
    glEnable(GL_SAMPLE_MASK);
    glSampleMaski(0, 5);
    fill();
    EXPECT_PIXEL_NEAR(0, 0, 0x80808080, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glSampleMaski(1, 0));
}

static GLuint64 result(GLuint query) {
    GLuint64 value = 99;
    glGetQueryObjectui64v(query, GL_QUERY_RESULT, &value);
    return value;
}

TEST(queries_count_and_decide) {
    glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
    glBeginQuery(GL_PRIMITIVES_GENERATED, 2);
    glQueryCounter(3, GL_TIMESTAMP);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 5));
    glRectf(2, 2, 3, 3);
    glEndQuery(GL_ANY_SAMPLES_PASSED);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glQueryCounter(4, GL_TIMESTAMP);
    EXPECT(result(1) == 0 && result(2) == 2 && result(4) > result(3));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_TIME_ELAPSED, 1));
    glBeginConditionalRender(1, GL_QUERY_WAIT);
    clear_to(0xff0000ff);
    fill();
    glEndConditionalRender();
    EXPECT_PIXEL(0, 0, 0);
    glBeginQuery(GL_ANY_SAMPLES_PASSED, 1);
    fill();
    glEndQuery(GL_ANY_SAMPLES_PASSED);
    EXPECT_EQ(result(1), 1);
}

TEST(sized_queries_stay_within_their_size) {
    GLubyte pixels[16] = {7};
    EXPECT_ERROR(GL_INVALID_OPERATION, glReadnPixelsARB(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 15, pixels));
    EXPECT_EQ(pixels[0], 7);
    glReadnPixelsARB(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 16, pixels);
    EXPECT_EQ(pixels[0], 0);
    GLdouble domain[2];
    EXPECT_ERROR(GL_INVALID_OPERATION, glGetnMapdvARB(GL_MAP1_INDEX, GL_DOMAIN, 15, domain));
}
