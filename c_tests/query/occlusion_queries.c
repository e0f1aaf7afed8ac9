/* Occlusion queries. */
#include "framebuffers.h"

static GLuint result_of(GLuint query, GLenum name) {
    GLuint value = 0xdead;
    glGetQueryObjectuiv(query, name, &value);
    return value;
}

static void draw_left_half(void) { glRectf(-1, -1, 0, 1); }

TEST(counts_the_samples_that_pass) {
    GLuint queries[2];
    glGenQueries(2, queries);
    EXPECT(!glIsQuery(queries[0]));
    clear_depth_stencil(1, 0);
    glEnable(GL_DEPTH_TEST);
    glBeginQuery(GL_SAMPLES_PASSED, queries[0]);
    glClear(GL_COLOR_BUFFER_BIT);
    draw_left_half();
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, queries[1]);
    glRectf(-1, -1, 1, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    glRectf(-1, -1, 1, 1);
    EXPECT_EQ(result_of(queries[1], GL_QUERY_RESULT_AVAILABLE), GL_TRUE);
    EXPECT_EQ(result_of(queries[0], GL_QUERY_RESULT), SIZE * SIZE / 2);
    EXPECT_EQ(result_of(queries[1], GL_QUERY_RESULT), SIZE * SIZE / 4);
}

TEST(beginning_again_forgets_queued_drawing) {
    glBeginQuery(GL_SAMPLES_PASSED, 5);
    draw_left_half();
    glEndQuery(GL_SAMPLES_PASSED);
    glBeginQuery(GL_SAMPLES_PASSED, 5);
    glDrawPixels(3, 1, GL_RGBA, GL_UNSIGNED_BYTE, (uint32_t[3]){0});
    glEndQuery(GL_SAMPLES_PASSED);
    EXPECT_EQ(result_of(5, GL_QUERY_RESULT), 3);
}

TEST(counts_each_sample, .context = ON_EGL, .samples = 4) {
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_left_half();
    glEndQuery(GL_SAMPLES_PASSED);
    EXPECT_EQ(result_of(1, GL_QUERY_RESULT), 4 * SIZE * SIZE / 2);
}

TEST(errors) {
    GLint current;
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, glBeginQuery(GL_DEPTH_TEST, 1));
    EXPECT_ERROR(GL_INVALID_OPERATION, result_of(1, GL_QUERY_RESULT));
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBeginQuery(GL_SAMPLES_PASSED, 2));
    EXPECT_ERROR(GL_INVALID_OPERATION, result_of(1, GL_QUERY_RESULT));
    glGetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
    EXPECT_EQ(current, 1);
    glDeleteQueries(1, (GLuint[]){1});
    EXPECT_ERROR(GL_INVALID_OPERATION, glEndQuery(GL_SAMPLES_PASSED));
}
