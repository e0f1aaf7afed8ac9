/* Vertex array objects, mapped ranges of buffers, and syncs. */
#include "drawing.h"

static GLint buffer_parameter(GLenum name) {
    GLint value = -1;
    glGetBufferParameteriv(GL_ARRAY_BUFFER, name, &value);
    return value;
}

TEST(a_vertex_array_object_keeps_arrays_and_indices) {
    GLuint array;
    glGenVertexArrays(1, &array);
    EXPECT(!glIsVertexArray(array));
    glBindVertexArray(array);
    GLuint corners = new_buffer(GL_ARRAY_BUFFER, (float[]){-1, -1, 3, -1, -1, 3}, 24);
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, "\0\1\2", 3);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glBindVertexArray(0);
    EXPECT(glIsVertexArray(array) && !glIsEnabled(GL_VERTEX_ARRAY) && !get_integer(GL_ELEMENT_ARRAY_BUFFER_BINDING));
    EXPECT_EQ(get_integer(GL_ARRAY_BUFFER_BINDING), corners);
    glDeleteBuffers(1, &corners);
    glBindVertexArray(array);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_BYTE, NULL);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xFFFFFFFF);
    glDeleteVertexArrays(1, &array);
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BINDING), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindVertexArray(array));
}

TEST(a_refused_interleaved_array_changes_nothing) {
    GLuint array;
    glCreateVertexArrays(1, &array);
    glBindVertexArray(array);
    glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    EXPECT_ERROR(GL_INVALID_OPERATION, glInterleavedArrays(GL_C3F_V3F, 0, (GLfloat[6]){0}));
    EXPECT(glIsEnabled(GL_TEXTURE_COORD_ARRAY) && !glIsEnabled(GL_COLOR_ARRAY) && !glIsEnabled(GL_VERTEX_ARRAY));
}

TEST(the_attribute_stack_restores_the_array_object) {
    GLuint array;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
    glBindVertexArray(0);
    glEnableClientState(GL_COLOR_ARRAY);
    glPopClientAttrib();
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BINDING), array);
    glBindVertexArray(0);
    EXPECT(glIsEnabled(GL_COLOR_ARRAY));
}

TEST(a_range_is_mapped) {
    const GLbitfield flags = GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT;
    char contents[6];
    new_buffer(GL_ARRAY_BUFFER, "abcdef", 6);
    memcpy(glMapBufferRange(GL_ARRAY_BUFFER, 2, 3, flags), "XYZ", 3);
    EXPECT(buffer_parameter(GL_BUFFER_MAP_OFFSET) == 2 && buffer_parameter(GL_BUFFER_MAP_LENGTH) == 3);
    EXPECT_EQ(buffer_parameter(GL_BUFFER_ACCESS_FLAGS), flags);
    EXPECT_EQ(buffer_parameter(GL_BUFFER_ACCESS), GL_WRITE_ONLY);
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBufferRange(GL_ARRAY_BUFFER, 0, 1, flags));
    EXPECT_ERROR(GL_INVALID_VALUE, glFlushMappedBufferRange(GL_ARRAY_BUFFER, 1, 3));
    glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, 3);
    EXPECT(glUnmapBuffer(GL_ARRAY_BUFFER) && !buffer_parameter(GL_BUFFER_MAP_LENGTH));
    glGetBufferSubData(GL_ARRAY_BUFFER, 0, 6, contents);
    EXPECT_BYTES(contents, "abXYZf", 6);
}

TEST(bad_mappings_are_refused) {
    const GLenum target = GL_ARRAY_BUFFER;
    new_buffer(target, NULL, 6);
    EXPECT_ERROR(GL_INVALID_VALUE, glMapBufferRange(target, 4, 3, GL_MAP_READ_BIT));
    EXPECT_ERROR(GL_INVALID_VALUE, glMapBufferRange(target, INTPTR_MAX, INTPTR_MAX, GL_MAP_READ_BIT));
    EXPECT_ERROR(GL_INVALID_VALUE, glMapBufferRange(target, 0, 1, GL_MAP_READ_BIT | 1 << 20));
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 1, 0));
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 1, GL_MAP_READ_BIT | GL_MAP_UNSYNCHRONIZED_BIT));
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBufferRange(target, 0, 1, GL_MAP_READ_BIT | GL_MAP_FLUSH_EXPLICIT_BIT));
    EXPECT_ERROR(GL_INVALID_OPERATION, glFlushMappedBufferRange(target, 0, 1));
}

TEST(a_fence_completes_the_drawing_before_it) {
    GLint status = 0, length = 0;
    glRectf(-1, -1, 1, 1);
    GLsync fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    EXPECT_EQ(glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0), GL_ALREADY_SIGNALED);
    EXPECT_BYTES(osmesa_buffer, "\xFF\xFF\xFF\xFF", 4);
    glGetSynciv(fence, GL_SYNC_STATUS, 1, &length, &status);
    EXPECT(status == GL_SIGNALED && length == 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glWaitSync(fence, 0, 1));
    glDeleteSync(fence);
    EXPECT(!glIsSync(fence));
    EXPECT_ERROR(GL_INVALID_VALUE, EXPECT_EQ(glClientWaitSync(fence, 0, 0), GL_WAIT_FAILED));
}

TEST(buffers_are_copied_and_cleared_by_name, .context = ON_EGL_CORE) {
    GLuint buffers[2];
    char contents[8];
    glCreateBuffers(2, buffers);
    glNamedBufferData(buffers[0], 8, "abcdefgh", GL_STATIC_DRAW);
    glNamedBufferStorage(buffers[1], 8, NULL, 0);
    glClearNamedBufferData(buffers[1], GL_RG8, GL_RED, GL_FLOAT, &(float){1});
    glCopyNamedBufferSubData(buffers[0], buffers[1], 1, 2, 3);
    glGetNamedBufferSubData(buffers[1], 0, 8, contents);
    EXPECT_BYTES(contents, "\xFF\0bcd\0\xFF\0", 8);
    EXPECT_ERROR(GL_INVALID_VALUE, glCopyNamedBufferSubData(buffers[0], buffers[0], 0, 2, 3));
    EXPECT_ERROR(GL_INVALID_VALUE, glClearNamedBufferSubData(buffers[0], GL_R16, 1, 2, GL_RED, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glClearNamedBufferData(buffers[0], GL_RGB8, GL_RED, GL_FLOAT, NULL));
    EXPECT_ERROR(GL_INVALID_OPERATION, glNamedBufferSubData(99, 0, 1, "x"));
    EXPECT_EQ(get_integer(GL_ARRAY_BUFFER_BINDING), 0);
}

TEST(immutable_storage_allows_only_what_its_flags_say) {
    const GLbitfield flags = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    EXPECT_ERROR(GL_INVALID_VALUE, glBufferStorage(GL_ARRAY_BUFFER, 24, NULL, GL_MAP_COHERENT_BIT));
    glBufferStorage(GL_ARRAY_BUFFER, 24, NULL, flags);
    EXPECT(buffer_parameter(GL_BUFFER_IMMUTABLE_STORAGE) && buffer_parameter(GL_BUFFER_STORAGE_FLAGS) == (GLint)flags);
    EXPECT_ERROR(GL_INVALID_OPERATION, glBufferData(GL_ARRAY_BUFFER, 1, NULL, GL_STATIC_DRAW));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBufferSubData(GL_ARRAY_BUFFER, 0, 1, "x"));
    EXPECT_ERROR(GL_INVALID_OPERATION, glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY));
    memcpy(glMapBufferRange(GL_ARRAY_BUFFER, 0, 24, flags), (float[]){-1, -1, 3, -1, -1, 3}, 24);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0xFFFFFFFF);
}
