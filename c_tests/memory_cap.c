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
    new_framebuffer(GL_COLOR_ATTACHMENT0, GL_RGBA8, 0);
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

TEST(objects_one_by_one) {
    cap_memory();
    EXPECT_RUNS_OUT(glBindTexture(GL_TEXTURE_2D, round));
    expect_drawing_works();
}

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

TEST(a_display_list_of_images) {
    const void *pixels = untouched_zeros(512 * MIB);
    cap_memory();
    glNewList(1, GL_COMPILE);
    glDrawPixels(8192, 8192, GL_RGBA, GL_UNSIGNED_SHORT, pixels);
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
    expect_drawing_works();
}

TEST(a_display_list_of_commands) {
    cap_memory();
    glNewList(1, GL_COMPILE);
    for (size_t i = 0; i < ROOM * MIB / 128; i++) glLoadMatrixd((GLdouble[16]){0});
    EXPECT_ERROR(GL_OUT_OF_MEMORY, glEndList());
    expect_drawing_works();
}

static void send_too_many_vertices(void) {
    glBegin(GL_POLYGON);
    for (size_t i = 0; i < ROOM * MIB / 32; i++) glColor3f(0, 0, i), glNormal3f(0, 0, i), glVertex2f(0, 0);
    glEnd();
}

TEST(immediate_mode) {
    cap_memory();
    EXPECT_ERROR(GL_OUT_OF_MEMORY, send_too_many_vertices());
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
