/* However large a shader is, and however little memory is left, it works or is refused with a reason. */
#include "memory.h"
#include "shaders.h"

static char source[9 * MIB], *source_end = source, log_text[256];

/* Appends `count` times. The format gets the number of the round, and twice that of the one after it. */
static void repeat(int count, const char *format) {
    for (int i = 0; i < count; i++) source_end += sprintf(source_end, format, i, i + 1, i + 1);
}

static void add(const char *text) { source_end = stpcpy(source_end, text); }

/* f0() calls f1() twice, and so on, down to the statements of `leaf`. All change x, which ends as the colour. */
static void doubling_calls(int levels, const char *leaf) {
    add("#version 120\nuniform sampler2D image; uniform vec4 values[64]; vec4 x;");
    repeat(levels + 1, "void f%d();");
    repeat(levels, "void f%d() { f%d(); f%d(); }");
    source_end += sprintf(source_end, "void f%d() { %s }", levels, leaf);
    add("void main() { x = gl_FragCoord; f0(); gl_FragColor = max(x, 1.0); }");
}

static void doubling_macros(int levels) {
    repeat(levels, "#define M%d M%d M%d\n");
    source_end += sprintf(source_end, "#define M%d x += x;\n", levels);
    add("void main() { vec4 x = gl_Color; M0 gl_FragColor = x; }");
}

static void long_name(int length) {
    memset(source_end, 'n', length);
    *(source_end += length) = 0;
}

/* Uniform structures with 2^levels parts, each with a name of 32,000 characters. */
static void long_uniform_names(int levels) {
    add("struct S0 { float a; };");
    repeat(levels, "struct S%2$d { S%1$d a, b; };");
    add("\n#define NAME ");
    long_name(32000);
    source_end += sprintf(source_end, "\nuniform S%d NAME; void main() { gl_FragColor = vec4(NAME == NAME); }", levels);
}

enum outcome { REFUSED, NO_ROOM_TO_DRAW, DRAWN };

static bool builds(GLuint program, GLuint shader) {
    if (glGetError() == GL_OUT_OF_MEMORY) return strcpy(log_text, "out of memory"), false;
    glCompileShader(shader);
    glGetShaderInfoLog(shader, sizeof log_text, NULL, log_text);
    if (!shader_parameter(shader, GL_COMPILE_STATUS)) return false;
    glLinkProgram(program);
    glGetProgramInfoLog(program, sizeof log_text, NULL, log_text);
    return program_parameter(program, GL_LINK_STATUS);
}

static void draw_a_pixel(void) {
    glBegin(GL_POINTS);
    glVertex2f(0.01f, 0.01f);
    glEnd();
}

static enum outcome draw(GLuint program) {
    clear_to(0);
    glUseProgram(program);
    draw_a_pixel();
    GLenum error = glGetError();
    glUseProgram(0);
    EXPECT(error == GL_NO_ERROR || error == GL_OUT_OF_MEMORY);
    EXPECT_PIXEL(SIZE / 2, SIZE / 2, error ? 0 : 0xffffffff);
    return error ? NO_ROOM_TO_DRAW : DRAWN;
}

static void expect_drawing_works(void) {
    clear_to(0);
    glRectf(-1, -1, 1, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xffffffff);
}

static void lift_memory_limit(void) {
    EXPECT_EQ(setrlimit(RLIMIT_AS, &(struct rlimit){RLIM_INFINITY, RLIM_INFINITY}), 0);
}

/* Takes the source to a pixel, which must be white, with this much room; zero for no cap. */
static enum outcome attempt(size_t megabytes) {
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_FRAGMENT_SHADER);
    glAttachShader(program, shader);
    if (megabytes) limit_memory(megabytes);
    glShaderSource(shader, 1, (const char *[]){source}, NULL);
    enum outcome outcome = builds(program, shader) ? draw(program) : REFUSED;
    expect_drawing_works();
    glDeleteShader(shader);
    glDeleteProgram(program);
    lift_memory_limit();
    return outcome;
}

static void expect_refusal(const char *cause) {
    if (attempt(0) != REFUSED || !strstr(log_text, cause)) FAIL("wanted '%s', got '%s'", cause, log_text);
}

/* With more and more room, the shader is refused for lack of memory until it works. */
static void expect_graceful_under_caps(void) {
    expect_drawing_works();
    enum outcome outcome = REFUSED;
    int failures = 0;
    for (size_t room = 32; outcome != DRAWN && room < 2048; room += room / 2) {
        outcome = attempt(room);
        failures += outcome != DRAWN;
        if (outcome == REFUSED && !strstr(log_text, "out of memory")) FAIL("with %zu MiB: %s", room, log_text);
    }
    EXPECT(outcome == DRAWN && failures > 0);
}

TEST(a_source_that_is_too_long) {
    repeat(MIB + 1, "        ");
    limit_memory(128);
    expect_refusal("longer than");
}

TEST(too_many_tokens) {
    repeat(MIB, ";;;");
    expect_refusal("tokens");
}

TEST(macros_that_double) {
    doubling_macros(40);
    expect_refusal("tokens");
}

TEST(pasting_without_end) {
    add("#define P ");
    long_name(30000);
    repeat(2000, "##n");
    add("\n");
    repeat(100000, "P ");
    expect_refusal("tokens");
}

TEST(a_huge_structure_used_often) {
    add("struct S0 { float a; };");
    repeat(14, "struct S%2$d { S%1$d a, b; };");
    add("void main() { S14 s;");
    repeat(80000, "s;");
    add("}");
    expect_refusal("steps to check");
}

TEST(a_huge_constant_used_often) {
    add("#version 120\nconst mat4 m = mat4(1), a[] = mat4[](m");
    repeat(4095, ", m");
    add("); void main() {");
    repeat(1000, "a;");
    add("}");
    expect_refusal("steps to check");
}

TEST(too_many_overloads) {
    repeat(20000, "void f(int a[%d + 1]);");
    expect_refusal("steps to check");
}

TEST(too_many_inputs) {
    repeat(1025, "varying float v%d;");
    add("void main() {}");
    expect_refusal("1024 inputs");
}

TEST(names_that_multiply) {
    long_uniform_names(14);
    expect_refusal("bytes to link");
}

TEST(built_in_functions_that_multiply) {
    doubling_calls(14, "x = noise4(x);");
    expect_refusal("steps");
}

TEST(loops_among_many_variables) {
    add("void main() {");
    repeat(1000, "mat4 m%d[16];");
    repeat(1000, "while (gl_Color.r < 0.0) {}");
    add("}");
    expect_refusal("steps");
}

TEST(nested_short_loops_are_not_all_unrolled) {
    add("void main() { gl_FragColor = vec4(1);");
    repeat(12, "for (int i = 0; i < 16; i++)");
    add("; }");
    EXPECT_EQ(attempt(0), DRAWN);
}

TEST(a_draw_is_refused_if_its_textures_take_the_code_over_the_limit) {
    glBindTexture(GL_TEXTURE_2D, 1);
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 2, 2, 0, GL_RGBA, GL_FLOAT, (float[16]){0});
    doubling_calls(13, "x = texture2D(image, x.xy);");
    EXPECT_EQ(attempt(0), NO_ROOM_TO_DRAW);
}

TEST(macros_under_caps) {
    doubling_macros(15);
    expect_graceful_under_caps();
}

TEST(inlining_under_caps) {
    doubling_calls(11, "x = sin(x);");
    expect_graceful_under_caps();
}

TEST(branches_and_indexing_under_caps) {
    doubling_calls(12, "if (x.w > 0.0) x += values[int(x.x)];");
    expect_graceful_under_caps();
}

TEST(arrays_under_caps) {
    doubling_calls(3, "vec4 a[16384]; a[int(x.x)] = x; x += a[int(x.y)];");
    expect_graceful_under_caps();
}

TEST(names_under_caps) {
    long_uniform_names(10);
    expect_graceful_under_caps();
}

TEST(a_draw_without_room_works_once_there_is_room) {
    expect_drawing_works();
    doubling_calls(12, "x = sin(x);");
    GLuint program = use_program(NULL, source);
    limit_memory(96);
    EXPECT_EQ(draw(program), NO_ROOM_TO_DRAW);
    expect_drawing_works();
    lift_memory_limit();
    EXPECT_EQ(draw(program), DRAWN);
}

TEST(a_large_vertex_shader_without_room) {
    expect_drawing_works();
    add("void main() { vec4 x = gl_Vertex;");
    repeat(4096, "x = sin(x);");
    add("gl_Position = x; }");
    GLuint program = use_program(source, NULL);
    limit_memory(96);
    EXPECT_EQ(draw(program), NO_ROOM_TO_DRAW);
    expect_drawing_works();
}

TEST(strings_larger_than_the_room) {
    char *text = memset(calloc(16 * MIB + 1, 1), 'n', 16 * MIB);
    GLuint program = glCreateProgram(), shader = glCreateShader(GL_VERTEX_SHADER);
    limit_memory(12);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glShaderSource(shader, 1, (const char *[]){text}, NULL));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glBindAttribLocation(program, 1, text));
    free(text);
}

TEST(shaders_one_by_one) {
    expect_drawing_works();
    limit_memory(48);
    for (size_t count = 0; count < 10 * MIB && glCreateShader(GL_VERTEX_SHADER); count++) continue;
    EXPECT_EQ(glGetError(), GL_OUT_OF_MEMORY);
    expect_drawing_works();
}
