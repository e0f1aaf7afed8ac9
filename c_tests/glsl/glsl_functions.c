/* The built-in functions as they run in a shader, against the C library. */
#include "shaders.h"

/* Draws `expression` over a float buffer, with `x` running from `low` to `high`, and returns one row of results. */
static const float *evaluate(const char *expression, float low, float high) {
    static float results[SIZE];
    char source[512];
    snprintf(source, sizeof source,
             "#version 120\nuniform float low, stride;\n"
             "void main() { float x = low + stride * floor(gl_FragCoord.x); gl_FragColor = vec4(%s); }",
             expression);
    use_program(NULL, source);
    glUniform1f(uniform("low"), low);
    glUniform1f(uniform("stride"), (high - low) / SIZE);
    GLuint framebuffer, texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, SIZE, SIZE, 0, GL_RGBA, GL_FLOAT, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    glRectf(-1, -1, 1, 1);
    glReadPixels(0, 0, SIZE, 1, GL_RED, GL_FLOAT, results);
    return results;
}

static double cube(double x) { return x * x * x; }
static double power(double x) { return pow(x, 2.5); }
static double angle_to_the_left(double x) { return atan2(x, -2); }
static double modulo_three(double x) { return x - 3 * floor(x / 3); }
static double hypotenuse(double x) { return hypot(x, 2); }
static double slope_of_square(double x) { return 2 * (x - fmod(x, 2)) + 1; }
static double refracted(double x) { return 4 * (1 - x * x) > 1 ? 0 : -sqrt(1 - 4 * (1 - x * x)); }

TEST(functions_of_values_that_are_not_constant) {
    const struct {
        const char *expression;
        double (*exact)(double);
        float low, high;
    } cases[] = {
        {"sin(x)", sin, -1000, 1000},
        {"cos(x)", cos, -8, 8},
        {"tan(x)", tan, -1.25, 1.25},
        {"asin(x)", asin, -1, 1},
        {"acos(x)", acos, -1, 1},
        {"atan(x, -2.0)", angle_to_the_left, -8, 8},
        {"exp(x)", exp, -8, 8},
        {"log2(x)", log2, 0.125, 64.125},
        {"pow(x, 3.0)", cube, 0, 4},
        {"pow(x, 2.5)", power, 0, 4},
        {"mod(x, 3.0)", modulo_three, -8, 8},
        {"distance(vec2(x, 3), vec2(0, 1))", hypotenuse, -8, 8},
        {"dFdx(x * x)", slope_of_square, 0, SIZE},
        {"refract(vec2(-x, sqrt(1.0 - x * x)), vec2(1, 0), 2.0).x", refracted, 0, 1},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const float *results = evaluate(cases[i].expression, cases[i].low, cases[i].high);
        for (int x = 0; x < SIZE; x++) {
            double exact = cases[i].exact(cases[i].low + (double)(cases[i].high - cases[i].low) * x / SIZE);
            if (!(fabs(results[x] - exact) <= 2e-6 * fmax(1, fabs(exact))))
                FAIL("%s at step %d is %.8g, not %.8g", cases[i].expression, x, results[x], exact);
        }
    }
}

TEST(sines_of_huge_angles_stay_in_range) {
    const float *results = evaluate("max(abs(sin(x)), abs(cos(x)))", -1e30f, 1e30f);
    for (int x = 0; x < SIZE; x++) EXPECT(results[x] <= 1);
}

TEST(noise_varies_smoothly) {
    const float *results = evaluate("noise3(vec2(x, 7.0)).z", 0, 2);
    float travel = 0;
    for (int x = 1; x < SIZE; x++) {
        EXPECT(fabsf(results[x]) < 1 && fabsf(results[x] - results[x - 1]) < 0.25f);
        travel += fabsf(results[x] - results[x - 1]);
    }
    EXPECT(travel > 0.2f);
}
