/* EXT_direct_state_access: each way of choosing reaches its object, and leaves the selectors as they were. */
#include "assembly.h"

TEST(a_matrix_is_chosen_by_mode_or_by_unit) {
    GLfloat matrix[16];
    glMatrixTranslatefEXT(GL_TEXTURE3, 5, 0, 0);
    glMatrixPushEXT(GL_MATRIX2_ARB);
    glMatrixScaledEXT(GL_MATRIX2_ARB, 7, 1, 1);
    glGetFloatIndexedvEXT(GL_TEXTURE_MATRIX, 3, matrix);
    EXPECT_EQ(matrix[12], 5);
    glGetFloatIndexedvEXT(GL_PROGRAM_MATRIX_EXT, 2, matrix);
    EXPECT_EQ(matrix[0], 7);
    EXPECT_ERROR(GL_STACK_UNDERFLOW, glMatrixPopEXT(GL_TEXTURE3));
    EXPECT_ERROR(GL_INVALID_ENUM, glMatrixLoadIdentityEXT(GL_BLEND));
    EXPECT_EQ(get_integer(GL_MATRIX_MODE), GL_MODELVIEW);
    EXPECT_EQ(get_integer(GL_ACTIVE_TEXTURE), GL_TEXTURE0);
}

TEST(a_list_keeps_commands_on_textures_and_units) {
    GLubyte texel[] = {0, 255, 0, 255};
    glNewList(1, GL_COMPILE);
    glTextureImage2DEXT(9, GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texel);
    glBindMultiTextureEXT(GL_TEXTURE2, GL_TEXTURE_2D, 9);
    glMultiTexEnviEXT(GL_TEXTURE2, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
    glEnableIndexedEXT(GL_TEXTURE_2D, 2);
    glEndList();
    EXPECT(!glIsTexture(9));
    texel[1] = 0;
    glCallList(1);
    paint(0xff0000ff);
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
    EXPECT(glIsEnabledIndexedEXT(GL_TEXTURE_2D, 2) && !glIsEnabled(GL_TEXTURE_2D));
    EXPECT_EQ(get_integer(GL_TEXTURE_BINDING_2D), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glTextureParameteriEXT(9, GL_TEXTURE_3D, GL_TEXTURE_WRAP_S, GL_CLAMP));
}

TEST(a_proxy_goes_with_the_name_zero) {
    glTextureImage2DEXT(0, GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_FLOAT, NULL);
    EXPECT_EQ(level_parameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH), 4);
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glTextureImage2DEXT(1, GL_PROXY_TEXTURE_2D, 0, GL_RGBA, 4, 4, 0, GL_RGBA, GL_FLOAT, NULL));
}

TEST(an_unused_name_gets_an_object_even_if_the_command_fails) {
    EXPECT_ERROR(GL_INVALID_ENUM, glNamedBufferDataEXT(5, 4, NULL, GL_BLEND));
    EXPECT(glIsBuffer(5));
    glNamedRenderbufferStorageEXT(6, GL_RGBA8, 4, 4);
    glNamedFramebufferRenderbufferEXT(7, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, 6);
    glFramebufferDrawBufferEXT(7, GL_COLOR_ATTACHMENT1);
    glFramebufferReadBufferEXT(7, GL_NONE);
    EXPECT_EQ(glCheckNamedFramebufferStatusEXT(7, GL_FRAMEBUFFER), GL_FRAMEBUFFER_COMPLETE);
    GLint buffer;
    glGetFramebufferParameterivEXT(7, GL_DRAW_BUFFER0, &buffer);
    EXPECT_EQ(buffer, GL_COLOR_ATTACHMENT1);
    EXPECT_EQ(get_integer(GL_FRAMEBUFFER_BINDING) | get_integer(GL_RENDERBUFFER_BINDING), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glNamedBufferDataEXT(0, 4, NULL, GL_STATIC_DRAW));
}

TEST(a_vertex_array_is_set_up_without_being_bound) {
    const GLfloat corners[] = {0, 0, -1, -1, 3, -1, -1, 3};
    GLuint array;
    glGenVertexArrays(1, &array);
    glNamedBufferDataEXT(5, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexArrayVertexOffsetEXT(array, 5, 2, GL_FLOAT, 0, 8);
    glVertexArrayMultiTexCoordOffsetEXT(array, 5, GL_TEXTURE3, 1, GL_FLOAT, 0, 4);
    glEnableVertexArrayEXT(array, GL_VERTEX_ARRAY);
    EXPECT_EQ(get_integer(GL_VERTEX_ARRAY_BINDING) | get_integer(GL_ARRAY_BUFFER_BINDING), 0);
    EXPECT(!glIsEnabled(GL_VERTEX_ARRAY));
    GLint size;
    glGetVertexArrayIntegeri_vEXT(array, 3, GL_TEXTURE_COORD_ARRAY_SIZE, &size);
    EXPECT_EQ(size, 1);
    EXPECT_ERROR(GL_INVALID_OPERATION, glEnableVertexArrayAttribEXT(array + 1, 0));
    EXPECT_ERROR(GL_INVALID_VALUE, glVertexArrayVertexOffsetEXT(array, 5, 2, GL_FLOAT, 0, -8));
    glBindVertexArray(array);
    set_color(0x00ff00ff);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    EXPECT_RECT(0, 0, SIZE, SIZE, 0x00ff00ff);
}

TEST(an_assembly_program_is_loaded_without_being_bound) {
    const char *text = "!!ARBfp1.0 MOV result.color, program.local[1]; END";
    glNamedProgramStringEXT(3, FRAGMENT, GL_PROGRAM_FORMAT_ASCII_ARB, strlen(text), text);
    glNamedProgramLocalParameter4fEXT(3, FRAGMENT, 1, 0, 0, 1, 1);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_BINDING_ARB), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glNamedProgramLocalParameter4fEXT(3, VERTEX, 1, 0, 0, 0, 0));
    glBindProgramARB(FRAGMENT, 3);
    glEnable(FRAGMENT);
    draw_square(0);
    EXPECT_PIXEL(5, 5, 0x0000ffff);
}

TEST(client_state_is_pushed_and_reset) {
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glEnableClientStateiEXT(GL_TEXTURE_COORD_ARRAY, 4);
    glPushClientAttribDefaultEXT(GL_CLIENT_ALL_ATTRIB_BITS);
    EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 4);
    EXPECT(!glIsEnabledIndexedEXT(GL_TEXTURE_COORD_ARRAY, 4));
    glPopClientAttrib();
    EXPECT_EQ(get_integer(GL_UNPACK_ALIGNMENT), 1);
    EXPECT(glIsEnabledIndexedEXT(GL_TEXTURE_COORD_ARRAY, 4));
}
