/* Opaque draws leave the same picture whether or not their hidden fragments are shaded. */
#include "framebuffers.h"
#include "shaders.h"

enum { WIDE = 203, HIGH = 150, PIXELS = WIDE * HIGH, DRAWS = 40 };

struct picture {
    uint8_t colors[PIXELS * 4];
    float depths[PIXELS];
};

/* Costly enough for its blocks to wait. */
static const char SHADER[] =
    "uniform float tint;\n"
    "void main() { gl_FragColor = 0.5 + 0.5 * sin(tint + sin(9.0 * cos(gl_Color + dFdx(gl_Color.r)))); }";

static float between(float low, float high) { return low + (high - low) * (float)drand48(); }

/* From a few pixels to beyond the view; many are level at one of three depths, so that they tie. */
static void draw_triangles(int count) {
    glBegin(GL_TRIANGLES);
    for (int triangle = 0; triangle < count; triangle++) {
        float size = exp2f(between(-3, 3)), x = between(-1, 1), y = between(-1, 1);
        float depth = 0.4f * (float)(lrand48() % 3 - 1), tilt = lrand48() % 2 ? 0 : between(0, 0.5);
        for (int corner = 0; corner < 3; corner++) {
            glColor4d(drand48(), drand48(), drand48(), drand48());
            glVertex3f(x + between(-size, size), y + between(-size, size), depth + between(-tilt, tilt));
        }
    }
    glEnd();
}

static void draw_scene(long seed, struct picture *picture) {
    const GLenum orders[2][2] = {{GL_LESS, GL_LEQUAL}, {GL_GREATER, GL_GEQUAL}};
    srand48(seed);
    clear_to(0);
    clear_depth_stencil(seed % 2 ? 0.2 : 0.8, 0);
    for (int draw = 0; draw < DRAWS; draw++) {
        /* Now and then comes a draw that lets those behind it show. */
        int oddity = (int)(lrand48() % 40);
        glDepthFunc(orders[(seed + (oddity == 0)) % 2][lrand48() % 2]);
        (oddity == 1 ? glEnable : glDisable)(GL_BLEND);
        (oddity == 2 ? glEnable : glDisable)(GL_ALPHA_TEST);
        (oddity == 3 ? glDisable : glEnable)(GL_DEPTH_TEST);
        glColorMask(oddity != 4, GL_TRUE, GL_TRUE, GL_TRUE);
        glDepthMask(oddity != 5);
        glUniform1f(uniform("tint"), (float)draw);
        draw_triangles(1 + (int)(lrand48() % 6));
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glReadPixels(0, 0, WIDE, HIGH, GL_RGBA, GL_UNSIGNED_BYTE, picture->colors);
    glReadPixels(0, 0, WIDE, HIGH, GL_DEPTH_COMPONENT, GL_FLOAT, picture->depths);
}

/* An occlusion query has to see every fragment. */
static void compare_scenes(void) {
    static struct picture fast, general;
    GLuint query, samples;
    glGenQueries(1, &query);
    use_program(NULL, SHADER);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glAlphaFunc(GL_GREATER, 0.7);
    for (long seed = 0; seed < 8; seed++) {
        draw_scene(seed, &fast);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        draw_scene(seed, &general);
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
        EXPECT(samples > PIXELS);
        EXPECT_BYTES(&fast, &general, sizeof fast);
    }
}

TEST(every_depth_format_keeps_its_picture) {
    const GLenum formats[] = {GL_DEPTH_COMPONENT16, GL_DEPTH24_STENCIL8, GL_DEPTH_COMPONENT32F, GL_DEPTH32F_STENCIL8};
    glViewport(0, 0, WIDE, HIGH);
    for (int i = 0; i < COUNT_OF(formats); i++) {
        new_framebuffer();
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, i % 2 ? GL_RGBA8 : GL_RGBA16F, WIDE, HIGH, 0);
        attach_renderbuffer(GL_DEPTH_ATTACHMENT, formats[i], WIDE, HIGH, 0);
        compare_scenes();
    }
}

TEST(four_samples_keep_their_picture, .context = ON_EGL, .width = WIDE, .height = HIGH, .samples = 4) {
    compare_scenes();
}
