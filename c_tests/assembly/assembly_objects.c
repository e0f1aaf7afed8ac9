/* Assembly program objects: names, loading, parameters, display lists and the attribute stack. */
#include "assembly.h"

TEST(a_name_gets_its_target_when_it_is_first_bound) {
    GLuint name;
    glGenProgramsARB(1, &name);
    EXPECT(!glIsProgramARB(name));
    glBindProgramARB(VERTEX, name);
    EXPECT(glIsProgramARB(name));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindProgramARB(FRAGMENT, name));
    EXPECT_ERROR(GL_INVALID_ENUM, glBindProgramARB(GL_TEXTURE_2D, name));
    EXPECT_EQ(assembly_parameter(VERTEX, GL_PROGRAM_BINDING_ARB), name);
    glDeleteProgramsARB(1, &name);
    EXPECT_EQ(assembly_parameter(VERTEX, GL_PROGRAM_BINDING_ARB), 0);
    EXPECT(!glIsProgramARB(name));
}

TEST(a_text_that_does_not_load_leaves_the_old_one_and_says_where) {
    const char *good = "!!ARBfp1.0\nMOV result.color, {0, 1, 0};\nEND";
    const char *bad = "!!ARBfp1.0\nMOV result.color, nothing;\nEND";
    load_text(FRAGMENT, good);
    EXPECT_ERROR(GL_INVALID_OPERATION, load_text(FRAGMENT, bad));
    EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), strstr(bad, "nothing") - bad);
    EXPECT(strstr((const char *)glGetString(GL_PROGRAM_ERROR_STRING_ARB), "line 2"));
    char kept[128] = {0};
    glGetProgramStringARB(FRAGMENT, GL_PROGRAM_STRING_ARB, kept);
    EXPECT(!strcmp(kept, good));
    glEnable(FRAGMENT);
    draw_square(0);
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
    load_text(FRAGMENT, good);
    EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), -1);
    EXPECT_EQ(*glGetString(GL_PROGRAM_ERROR_STRING_ARB), 0);
}

TEST(nothing_is_drawn_with_a_program_that_is_not_loaded) {
    const GLenum targets[] = {VERTEX, FRAGMENT};
    for (int i = 0; i < 2; i++) {
        glEnable(targets[i]);
        EXPECT_ERROR(GL_INVALID_OPERATION, glRectf(-1, -1, 1, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION, glDrawArrays(GL_POINTS, 0, 1));
        EXPECT_ERROR(GL_INVALID_OPERATION, glRasterPos2f(0, 0));
        glDisable(targets[i]);
    }
}

TEST(a_program_reports_what_it_uses) {
    use_assembly(FRAGMENT, "TEMP a, b; PARAM p[] = {program.env[0..2]}; TEX a, fragment.texcoord, texture, 2D;"
                           "TEX b, a, texture[1], 2D; KIL fragment.color; MAD result.color, b, p[0], program.env[1];");
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_INSTRUCTIONS_ARB), 4);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_ALU_INSTRUCTIONS_ARB), 1);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_TEX_INSTRUCTIONS_ARB), 3);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_TEX_INDIRECTIONS_ARB), 2);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_TEMPORARIES_ARB), 2);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_PARAMETERS_ARB), 3);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_ATTRIBS_ARB), 2);
    EXPECT_EQ(assembly_parameter(FRAGMENT, GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB), 1);
}

TEST(the_longest_program_runs_and_a_longer_one_is_refused) {
    const int limit = assembly_parameter(FRAGMENT, GL_MAX_PROGRAM_INSTRUCTIONS_ARB);
    char *text = malloc(32 * limit), *end = text + sprintf(text, "!!ARBfp1.0 TEMP a; MOV a, fragment.color;");
    for (int i = 2; i < limit; i++) end += sprintf(end, "MUL a, a, a;");
    strcpy(end, "MOV result.color, a; END");
    load_text(FRAGMENT, text);
    glEnable(FRAGMENT);
    paint(0xff80ffff);
    EXPECT_PIXEL(5, 5, 0xff00ffff);
    strcpy(end, "MOV a, a; MOV result.color, a; END");
    EXPECT_ERROR(GL_INVALID_OPERATION, load_text(FRAGMENT, text));
    EXPECT_EQ(get_integer(GL_PROGRAM_ERROR_POSITION_ARB), strlen(text));
    free(text);
}

TEST(env_parameters_belong_to_the_target_and_local_ones_to_the_program) {
    const GLfloat two[] = {1, 2, 3, 4, 5, 6, 7, 8}, zero[4] = {0};
    GLfloat read[4];
    glProgramEnvParameters4fvEXT(VERTEX, 3, 2, two);
    glProgramLocalParameter4fvARB(VERTEX, 9, two);
    glBindProgramARB(VERTEX, 7);
    glGetProgramEnvParameterfvARB(VERTEX, 4, read);
    EXPECT_BYTES(read, two + 4, sizeof read);
    glGetProgramEnvParameterfvARB(FRAGMENT, 4, read);
    EXPECT_BYTES(read, zero, sizeof read);
    glGetProgramLocalParameterfvARB(VERTEX, 9, read);
    EXPECT_BYTES(read, zero, sizeof read);
    const int count = assembly_parameter(VERTEX, GL_MAX_PROGRAM_ENV_PARAMETERS_ARB);
    EXPECT_ERROR(GL_INVALID_VALUE, glProgramEnvParameters4fvEXT(VERTEX, count - 1, 2, two));
    EXPECT_ERROR(GL_INVALID_VALUE, glProgramLocalParameter4fARB(VERTEX, UINT_MAX, 0, 0, 0, 0));
    glGetProgramEnvParameterfvARB(VERTEX, count - 1, read);
    EXPECT_BYTES(read, zero, sizeof read);
}

TEST(a_list_keeps_the_text_and_the_parameters) {
    char text[] = "!!ARBfp1.0 ADD result.color, program.env[1], program.local[2]; END";
    GLfloat red[] = {1, 0, 0, 0};
    glNewList(1, GL_COMPILE);
    glBindProgramARB(FRAGMENT, 4);
    load_text(FRAGMENT, text);
    glProgramEnvParameters4fvEXT(FRAGMENT, 1, 1, red);
    glProgramLocalParameter4dARB(FRAGMENT, 2, 0, 0, 1, 1);
    glEnable(FRAGMENT);
    draw_square(0);
    glEndList();
    EXPECT(!glIsProgramARB(4));
    text[0] = red[0] = 0;
    glCallList(1);
    EXPECT_PIXEL(5, 5, 0xff00ffff);
}

TEST(the_attribute_stack_restores_the_switches) {
    glPushAttrib(GL_ENABLE_BIT);
    use_assembly(FRAGMENT, "MOV result.color, 0;");
    glEnable(VERTEX);
    glPopAttrib();
    EXPECT(!glIsEnabled(VERTEX));
    paint(0x00ff00ff);
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
}

TEST(the_core_profile_has_no_assembly, .context = ON_EGL_CORE) {
    EXPECT_ERROR(GL_INVALID_ENUM, glEnable(FRAGMENT));
    EXPECT_ERROR(GL_INVALID_OPERATION, glBindProgramARB(FRAGMENT, 1));
}
