/* Core and ES 3 contexts: what they say of themselves, and what they refuse. */
#include "egl.h"

static bool has_extension(const char *name) {
    for (int i = 0; i < get_integer(GL_NUM_EXTENSIONS); i++)
        if (!strcmp((const char *)glGetStringi(GL_EXTENSIONS, i), name)) return true;
    return false;
}

static void expect_version(int major, int minor, const char *version, const char *language) {
    EXPECT(get_integer(GL_MAJOR_VERSION) == major && get_integer(GL_MINOR_VERSION) == minor);
    EXPECT(!strncmp((const char *)glGetString(GL_VERSION), version, strlen(version)));
    EXPECT(!strcmp((const char *)glGetString(GL_SHADING_LANGUAGE_VERSION), language));
    EXPECT_ERROR(GL_INVALID_VALUE, glGetStringi(GL_EXTENSIONS, get_integer(GL_NUM_EXTENSIONS)));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetStringi(GL_VERSION, 0));
}

TEST(a_plain_context_has_the_compatibility_profile) {
    expect_version(4, 6, "4.6 (Compatibility Profile) ferrogl", "4.60");
    EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
    EXPECT(has_extension("GL_ARB_compatibility"));
}

TEST(a_core_context_describes_itself, .context = ON_EGL_CORE) {
    expect_version(4, 6, "4.6 (Core Profile) ferrogl", "4.60");
    EXPECT_EQ(get_integer(GL_CONTEXT_PROFILE_MASK), GL_CONTEXT_CORE_PROFILE_BIT);
    EXPECT(has_extension("GL_ARB_buffer_storage") && !has_extension("GL_ARB_compatibility"));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetString(GL_EXTENSIONS));
}

TEST(a_request_for_es_2_gets_es_3, .context = ON_EGL_ES2) {
    expect_version(3, 2, "OpenGL ES 3.2 ferrogl", "OpenGL ES GLSL ES 3.20");
}

static void expect_no_fixed_function(void) {
    EXPECT_ERROR(GL_INVALID_OPERATION, glBegin(GL_TRIANGLES));
    EXPECT_ERROR(GL_INVALID_OPERATION, glLoadIdentity());
    EXPECT_ERROR(GL_INVALID_OPERATION, glGenLists(1));
    EXPECT_ERROR(GL_INVALID_OPERATION, glPushAttrib(0));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_LIGHTING));
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(GL_TEXTURE_2D));
    EXPECT_ERROR(GL_INVALID_ENUM, get_integer(GL_MATRIX_MODE));
    EXPECT_ERROR(GL_INVALID_ENUM, glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP));
    EXPECT_ERROR(GL_INVALID_VALUE, glClear(GL_ACCUM_BUFFER_BIT));
}

TEST(core_refuses_what_it_removes, .context = ON_EGL_CORE) {
    expect_no_fixed_function();
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindBuffer(GL_ARRAY_BUFFER, 9));
    EXPECT_ERROR(GL_INVALID_ENUM, glPolygonMode(GL_FRONT, GL_LINE));
    EXPECT_ERROR(GL_NO_ERROR, glLineWidth(2));
}

TEST(es_refuses_what_it_lacks, .context = ON_EGL_ES3) {
    expect_no_fixed_function();
    EXPECT_ERROR(GL_INVALID_ENUM, glBindTexture(GL_TEXTURE_1D, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glLogicOp(GL_XOR));
}

TEST(a_forward_compatible_context_has_no_wide_lines, .context = NO_CONTEXT) {
    open_surfaceless();
    eglBindAPI(EGL_OPENGL_API);
    const EGLint *request = LIST(EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, EGL_TRUE);
    EXPECT(eglMakeCurrent(display, NULL, NULL, eglCreateContext(display, NULL, NULL, request)));
    EXPECT_EQ(get_integer(GL_CONTEXT_FLAGS), GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT);
    EXPECT_ERROR(GL_INVALID_VALUE, glLineWidth(2));
}

TEST(the_core_profile_answers_only_its_own_queries, .context = ON_EGL_CORE) {
    GLuint buffer, array;
    GLint value = -1;
    GLint64 wide;
    glCreateBuffers(1, &buffer);
    glGetNamedBufferParameteriv(buffer, GL_BUFFER_STORAGE_FLAGS, &value);
    EXPECT_EQ(value, 0);
    glCreateVertexArrays(1, &array);
    EXPECT_ERROR(GL_INVALID_ENUM, glGetVertexArrayIndexed64iv(array, 0, GL_VERTEX_BINDING_STRIDE, &wide));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_LUMINANCE_SIZE, &value));
    GLenum type = GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE;
    EXPECT_ERROR(GL_INVALID_ENUM, glGetNamedFramebufferAttachmentParameteriv(0, GL_AUX0, type, &value));
    glGetNamedFramebufferAttachmentParameteriv(0, GL_STENCIL, type, &value);
    EXPECT_EQ(value, GL_UNSIGNED_INT);
}
