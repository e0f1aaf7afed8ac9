/* What GLSL 1.30 to 3.30 add between a shader and its surroundings: blocks, locations and the geometry stage. */
#include "framebuffers.h"
#include "shaders.h"

#define V330 "#version 330\n"
#define WHITE_FRAGMENTS V330 "out vec4 color; void main() { color = vec4(1); }"
/* One triangle over the whole viewport. */
#define COVER "gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);"
#define COVERING_VERTICES V330 "void main() { " COVER " }"

static void draw(GLenum mode, int count) {
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glDrawArrays(mode, 0, count);
}

static GLuint with_geometry(const char *vertex, const char *geometry, const char *fragment) {
    GLuint program = new_program(vertex, fragment);
    glAttachShader(program, new_shader(GL_GEOMETRY_SHADER, geometry));
    return program;
}

static bool links(GLuint program) {
    glLinkProgram(program);
    return program_parameter(program, GL_LINK_STATUS);
}

static GLint member_parameter(GLuint program, const char *name, GLenum parameter) {
    GLuint index;
    GLint value = -1;
    glGetUniformIndices(program, 1, &name, &index);
    glGetActiveUniformsiv(program, 1, &index, parameter, &value);
    return value;
}

TEST(uniform_blocks_follow_std140, .context = ON_EGL_CORE) {
    GLuint program = use_program(COVERING_VERTICES, V330 "struct S { vec3 v; float f; bool b[2]; };"
                                 "layout(std140) uniform B { float a; vec2 p; layout(row_major) mat2x3 m; S s[2]; } b;"
                                 "uniform int i = 1; out vec4 color;"
                                 "void main() { color = vec4(b.m[i].zy[i], b.s[i].f, b.s[i].b[i], b.m[0][2]); }");
    EXPECT_EQ(member_parameter(program, "B.p", GL_UNIFORM_OFFSET), 8);
    EXPECT_EQ(member_parameter(program, "B.m", GL_UNIFORM_IS_ROW_MAJOR), GL_TRUE);
    EXPECT_EQ(member_parameter(program, "B.s[1].f", GL_UNIFORM_OFFSET), 124);
    EXPECT_EQ(member_parameter(program, "B.s[1].b[0]", GL_UNIFORM_ARRAY_STRIDE), 16);
    const float words[40] = {[9] = 0.2f, [12] = 0.6f, [31] = 0.4f, [36] = 1};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
    glBufferData(GL_UNIFORM_BUFFER, sizeof words, words, GL_STATIC_DRAW);
    draw(GL_TRIANGLES, 3);
    EXPECT_PIXEL(3, 3, 0x3366ff99);
}

TEST(a_geometry_shader_may_declare_more_than_the_total, .context = ON_EGL_CORE) {
    const char *geometry = V330 "layout(points) in; layout(points, max_vertices = 256) out; out float extra;"
                                "void main() { gl_Position = vec4(1); extra = 1; EmitVertex(); }";
    EXPECT(get_integer(GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS) < 256 * 5);
    EXPECT(links(with_geometry(COVERING_VERTICES, geometry, WHITE_FRAGMENTS)));
}

TEST(geometry_shaders_emit_under_control_flow, .context = ON_EGL_CORE) {
    const char *vertex = V330 "out V { flat int count; } v; void main() { v.count = gl_VertexID + 1; }";
    const char *geometry = V330 "layout(points) in; layout(points, max_vertices = 3) out;"
                                "in V { flat int count; } v[]; out F { float red; };"
                                "void main() { for (int i = 0; i < v[0].count; i++) {"
                                "  red = 0.2 * (i + 1); gl_PrimitiveID = 10 * gl_PrimitiveIDIn;"
                                "  gl_Position = vec4((vec2(i, gl_PrimitiveIDIn) + 0.5) / 32 - 1, 0, 1);"
                                "  EmitVertex(); } }";
    const char *fragment = V330 "in F { float red; } f; out vec4 color;"
                                "void main() { color = vec4(f.red, gl_PrimitiveID / 255.0, 0, 1); }";
    link_and_use(with_geometry(vertex, geometry, fragment));
    clear_to(0);
    draw(GL_POINTS, 5);
    for (int y = 0; y < 5; y++)
        for (int x = 0; x < 5; x++) EXPECT_PIXEL(x, y, x <= y && x < 3 ? RGBA(0x33 * (x + 1), 10 * y, 0, 255) : 0);
}

TEST(geometry_stages_need_their_layout, .context = ON_EGL_CORE) {
    const char *whole = V330 "layout(lines) in; layout(points, max_vertices = 1) out; void main() {}";
    EXPECT(links(with_geometry(COVERING_VERTICES, whole, NULL)));
    EXPECT(!links(with_geometry(NULL, whole, WHITE_FRAGMENTS)));
    EXPECT(!links(with_geometry(COVERING_VERTICES, V330 "layout(lines) in; void main() {}", NULL)));
}

TEST(unsized_members_grow_to_what_every_shader_uses, .context = ON_EGL_CORE) {
    GLuint program = new_program(V330 "out B { float a[]; float b; }; void f(); void main() { " COVER
                                      " a[0] = 0.2; b = 0.6; f(); }",
                                 V330 "in B { float a[3]; float b; }; out vec4 color;"
                                      "void main() { color = vec4(a[0], a[2], b, 1); }");
    const char *second = V330 "out B { float a[]; float b; }; void f() { a[2] = 0.4; }";
    glAttachShader(program, new_shader(GL_VERTEX_SHADER, second));
    link_and_use(program);
    draw(GL_TRIANGLES, 3);
    EXPECT_PIXEL(3, 3, 0x336699ff);
}

TEST(outputs_take_their_locations, .context = ON_EGL_CORE) {
    GLuint program = new_program(COVERING_VERTICES, V330 "layout(location = 0) out float a; out vec2 b[2]; out int c;"
                                                         "void main() { a = 1; b[1] = vec2(0.2, 0.4); c = 0; }");
    glBindFragDataLocation(program, 2, "c");
    link_and_use(program);
    EXPECT_EQ(glGetFragDataLocation(program, "b"), 3);
    new_framebuffer();
    attach_renderbuffer(GL_COLOR_ATTACHMENT0, GL_RG8, 4, 4, 0);
    glDrawBuffers(5, (GLenum[5]){[4] = GL_COLOR_ATTACHMENT0});
    draw(GL_TRIANGLES, 3);
    EXPECT_PIXEL(1, 1, 0x336600ff);
    glBindFragDataLocation(program, 0, "c");
    EXPECT(!links(program));
}

TEST(fragment_coordinates_follow_their_layout, .context = ON_EGL_CORE) {
    use_program(COVERING_VERTICES, V330 "layout(origin_upper_left, pixel_center_integer) in vec4 gl_FragCoord;"
                                        "out vec4 color; void main() { color = gl_FragCoord.xyxy / 255; }");
    draw(GL_TRIANGLES, 3);
    EXPECT_PIXEL(5, 0, RGBA(5, SIZE - 1, 5, SIZE - 1));
}

TEST(clip_distances_clip, .context = ON_EGL_CORE) {
    use_program(V330 "void main() { " COVER " gl_ClipDistance[0] = -1; gl_ClipDistance[5] = gl_Position.x; }",
                WHITE_FRAGMENTS);
    clear_to(0);
    glEnable(GL_CLIP_DISTANCE5);
    draw(GL_TRIANGLES, 3);
    EXPECT_RECT(0, 0, SIZE / 2, SIZE, 0);
    EXPECT_RECT(SIZE / 2, 0, SIZE / 2, SIZE, 0xffffffff);
}

TEST(captured_names_must_be_distinct_outputs, .context = ON_EGL_CORE) {
    GLuint program = new_program(V330 "out B { float a[3]; } b; out vec4 v[17]; void main() { b.a[2] = 1; }", NULL);
    static const struct {
        const char *names[2];
        bool links;
    } cases[] = {
        {{"B.a[2]", "v[16]"}, true}, {{"B.a[3]", "v[0]"}, false}, {{"B.a", "B.a[0]"}, false},
        {{"b.a", "v[0]"}, false},    {{"B.a", "v"}, false},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        glTransformFeedbackVaryings(program, 2, cases[i].names, GL_INTERLEAVED_ATTRIBS);
        EXPECT_EQ(links(program), cases[i].links);
    }
}
