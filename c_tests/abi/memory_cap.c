/* Under a memory cap, what does not fit is GL_OUT_OF_MEMORY, the old contents stay, and the context goes on working. */
#include "copy.h"
#include "memory.h"
#include "shaders.h"
#include <GL/osmesa.h>
#include <sys/mman.h>

enum { ROOM = 96, HUGE_SIDE = 16384 };

static void expect_drawing_works(void) {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glUseProgram(0);
    clear_to(0);
    glColor4ub(10, 20, 30, 40);
    glRectf(-1, -1, 1, 1);
    EXPECT_RECT(0, 0, SIZE, SIZE, RGBA(10, 20, 30, 40));
}

static void cap_memory(void) {
    expect_drawing_works();
    limit_memory(ROOM);
}

/* Zeros that take no memory but address space. */
static void *untouched_zeros(size_t size) {
    void *zeros = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    EXPECT(zeros != MAP_FAILED);
    return zeros;
}

/* Repeats the statement until there is an error, which must be for lack of memory. */
#define EXPECT_RUNS_OUT(...)                                                                                           \
    do {                                                                                                               \
        GLenum error = GL_NO_ERROR;                                                                                    \
        for (size_t round = 1; !error && round < 100 * MIB; round++, error = glGetError()) { __VA_ARGS__; }            \
        EXPECT_EQ(error, GL_OUT_OF_MEMORY);                                                                            \
    } while (0)

TEST(textures) {
    GLuint texture = new_untouched(GL_TEXTURE_2D, 4, 4, 1);
    new_untouched(GL_TEXTURE_3D, 4, 4, 4);
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY,
                 glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, HUGE_SIDE, HUGE_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glTexStorage2D(GL_TEXTURE_2D, 13, GL_RGBA8, 4096, 5120));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glTexStorage3D(GL_TEXTURE_3D, 1, GL_R8, 1024, 1024, 1024));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 8192,
                                                          8192, 0, 8192 * 8192, NULL));
    EXPECT_ERROR(GL_OUT_OF_MEMORY,
                 glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 4096, 4096, GL_TRUE));
    EXPECT_ALL_TEXELS(GL_TEXTURE_2D, 0, UNTOUCHED);
    EXPECT_ALL_TEXELS(GL_TEXTURE_3D, 0, UNTOUCHED);
    EXPECT_ERROR(GL_NO_ERROR, glTextureStorage2D(texture, 1, GL_RGBA8, 1024, 1024));
    expect_drawing_works();
}

TEST(mipmaps_are_made_all_or_none) {
    for (int face = 0; face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA8, 4096, 4096, 0, GL_RGBA, GL_BYTE, NULL);
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glGenerateMipmap(GL_TEXTURE_CUBE_MAP));
    EXPECT_EQ(level_parameter(GL_TEXTURE_CUBE_MAP_POSITIVE_X, 1, GL_TEXTURE_WIDTH), 0);
    expect_drawing_works();
}

TEST(renderbuffers) {
    cap_memory();
    new_render_target(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
    clear_to(UNTOUCHED);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, HUGE_SIDE, HUGE_SIDE));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 4096, 4096));
    EXPECT_RECT(0, 0, SIZE, SIZE, UNTOUCHED);
    expect_drawing_works();
}

TEST(buffers) {
    char kept[4];
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 4, "old", GL_STATIC_DRAW);
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, 1024 * MIB, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glBufferData(GL_ARRAY_BUFFER, PTRDIFF_MAX, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glBufferStorage(GL_ARRAY_BUFFER, 1024 * MIB, NULL, 0));
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, kept);
    EXPECT_BYTES(kept, "old", 4);
    expect_drawing_works();
}

TEST(names_and_objects_at_once) {
    GLuint *names = untouched_zeros(400 * MIB);
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glGenTextures(100 * MIB, names));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glCreateTextures(GL_TEXTURE_2D, MIB, names));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glCreateVertexArrays(MIB, names));
    EXPECT_ERROR(GL_NO_ERROR, glCreateTextures(GL_TEXTURE_2D, 1000, names));
    expect_drawing_works();
}

TEST(deleted_names_give_their_memory_back) {
    GLuint *names = untouched_zeros(4 * MIB);
    size_t before = mapped_bytes();
    glGenTextures(MIB, names);
    EXPECT(mapped_bytes() > before + 8 * MIB);
    glDeleteTextures(MIB, names);
    EXPECT(mapped_bytes() < before + MIB);
}

TEST(objects_one_by_one) {
    cap_memory();
    EXPECT_RUNS_OUT(glBindTexture(GL_TEXTURE_2D, round));
    expect_drawing_works();
}

static void make_name(void) { glGenTextures(1, &(GLuint){0}); }
static void make_buffer(void) { glCreateBuffers(1, &(GLuint){0}); }
static void make_fence(void) { glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0); }
static void make_empty_list(void) { glNewList(glGenLists(1), GL_COMPILE), glEndList(); }

static void make_vertex_array(void) {
    GLuint name = 0;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
}

/* The library's own small allocations need some. */
static bool has_room(void) {
    void *volatile room = malloc(16 * MIB);
    bool is_there = room;
    free(room);
    return is_there;
}

static void make_until_full(void (*make)(void)) {
    expect_drawing_works();
    limit_memory(ROOM / 2);
    EXPECT_RUNS_OUT(make());
    EXPECT(has_room());
    expect_drawing_works();
}

TEST(names_one_by_one) { make_until_full(make_name); }
TEST(buffers_one_by_one) { make_until_full(make_buffer); }
TEST(fences_one_by_one) { make_until_full(make_fence); }
TEST(empty_lists_one_by_one) { make_until_full(make_empty_list); }
TEST(vertex_arrays_one_by_one) { make_until_full(make_vertex_array); }

TEST(small_images_one_by_one) {
    GLuint count = 0;
    cap_memory();
    EXPECT_RUNS_OUT(glBindTexture(GL_TEXTURE_2D, count = round),
                    glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 16, 16, 0));
    expect_drawing_works();
    for (GLuint name = 1; name <= count; name++) glDeleteTextures(1, &name);
    EXPECT_ERROR(GL_NO_ERROR, glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 512, 512, 0));
}

TEST(shader_source) {
    const char *source = untouched_zeros(512 * MIB);
    GLuint shader = new_shader(GL_VERTEX_SHADER, "void main() {}");
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glShaderSource(shader, 1, &source, &(GLint){512 * MIB}));
    EXPECT_EQ(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), sizeof "void main() {}");
    expect_drawing_works();
}

TEST(compiling_a_long_shader) {
    enum { STATEMENTS = 1 << 20 };
    char *source = malloc(4 * STATEMENTS + 50), *end = stpcpy(source, "void main() { float x;");
    for (int i = 0; i < STATEMENTS; i++) end = stpcpy(end, "x=x;");
    strcpy(end, "}");
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, (const char **)&source, NULL);
    cap_memory();
    glCompileShader(shader);
    EXPECT(!shader_parameter(shader, GL_COMPILE_STATUS) && shader_parameter(shader, GL_INFO_LOG_LENGTH) > 0);
    expect_drawing_works();
}

static const void *zeros;

/* The commands do not fit in a list, which then keeps its old definition. */
static void expect_list_is_refused(void (*commands)(void)) {
    glNewList(1, GL_COMPILE);
    glLineWidth(3);
    glEndList();
    zeros = untouched_zeros(512 * MIB);
    cap_memory();
    glNewList(1, GL_COMPILE);
    commands();
    EXPECT(has_room());
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
    glCallList(1);
    EXPECT_EQ(get_integer(GL_LINE_WIDTH), 3);
    expect_drawing_works();
}

static void send_a_huge_image(void) { glDrawPixels(8192, 8192, GL_RGBA, GL_UNSIGNED_SHORT, zeros); }

static void send_many_matrices(void) {
    for (size_t i = 0; i < ROOM * MIB / 128; i++) glLoadMatrixd((GLdouble[16]){0});
}

static void send_many_errors(void) {
    for (size_t i = 0; i < ROOM * MIB / 32; i++) glBegin(GL_RGBA);
}

static void send_a_huge_polygon(void) {
    glBegin(GL_POLYGON);
    for (size_t i = 0; i < ROOM * MIB / 32; i++) glColor3f(0, 0, i), glNormal3f(0, 0, i), glVertex2f(0, 0);
    glEnd();
}

/* Lines and points take turns, so that no two share a mesh. */
static void send_many_primitives(void) {
    for (size_t i = 0; i < ROOM * MIB / 64; i++) glBegin(i % 2), glVertex2f(i, 0), glVertex2f(0, i), glEnd();
}

static void send_a_huge_array(void) {
    glInterleavedArrays(GL_V2F, 0, zeros);
    glDrawArrays(GL_TRIANGLES, 0, 60 * MIB);
}

TEST(a_display_list_of_images) { expect_list_is_refused(send_a_huge_image); }
TEST(a_display_list_of_commands) { expect_list_is_refused(send_many_matrices); }
TEST(a_display_list_of_errors) { expect_list_is_refused(send_many_errors); }
TEST(a_display_list_of_vertices) { expect_list_is_refused(send_a_huge_polygon); }
TEST(a_display_list_of_primitives) { expect_list_is_refused(send_many_primitives); }
TEST(a_display_list_of_arrays) { expect_list_is_refused(send_a_huge_array); }

TEST(a_list_that_does_not_fit_is_still_executed) {
    zeros = untouched_zeros(512 * MIB);
    cap_memory();
    glNewList(1, GL_COMPILE_AND_EXECUTE);
    glMap1f(GL_MAP1_INDEX, 0, 1, 100 * MIB, 2, zeros);
    expect_drawing_works();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
    EXPECT(!glIsList(1));
}

TEST(holes_among_the_names_of_lists) {
    glGenLists(INT_MAX);
    expect_drawing_works();
    limit_memory(ROOM / 3);
    EXPECT_RUNS_OUT(glDeleteLists(2 * round, 1));
    EXPECT(has_room());
    expect_drawing_works();
}

TEST(immediate_mode) {
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, send_a_huge_polygon());
    EXPECT(has_room());
    expect_drawing_works();
}

TEST(many_draws_in_one_call) {
    zeros = untouched_zeros(512 * MIB);
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glMultiDrawArrays(GL_POINTS, zeros, zeros, 64 * MIB));
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glMultiDrawElements(GL_POINTS, zeros, GL_UNSIGNED_INT, zeros, 64 * MIB));
    expect_drawing_works();
}

TEST(drawing_into_a_large_target_with_no_room_left) {
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4096, 4096);
    const void *pixels = untouched_zeros(256 * MIB);
    cap_memory();
    attach_texture(texture);
    glEnable(GL_BLEND);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glDrawPixels(4096, 4096, GL_RGBA, GL_FLOAT, pixels));
    glDisable(GL_BLEND);
    expect_drawing_works();
}

TEST(window_buffers, .context = NO_CONTEXT) {
    void *pixels = untouched_zeros(1024 * MIB);
    OSMesaContext context = OSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, NULL);
    EXPECT(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE));
    cap_memory();
    EXPECT(!OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, HUGE_SIDE, HUGE_SIDE));
    EXPECT(OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE));
    expect_drawing_works();
}
