/* What assembly programs compute and read, alone and with the other kinds of stage. */
#include "assembly.h"
#include "shaders.h"

/* Runs the statements in a program of one kind, and checks what they leave in `r`. The target holds floats. */
static void expect_result(GLenum target, const char *statements, const float expected[4]) {
    if (!get_integer(GL_FRAMEBUFFER_BINDING)) {
        GLuint framebuffer, renderbuffer;
        glGenFramebuffers(1, &framebuffer);
        glGenRenderbuffers(1, &renderbuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, renderbuffer);
    }
    char body[512];
    snprintf(body, sizeof body, "TEMP r; PARAM a = program.env[0]; PARAM b = program.env[1]; %s; MOV result.%s",
             statements, target == VERTEX ? "texcoord, r; MOV result.position, vertex.position;" : "color, r;");
    use_assembly(VERTEX, target == VERTEX ? body : "MOV result.position, vertex.position;");
    use_assembly(FRAGMENT, target == FRAGMENT ? body : "MOV result.color, fragment.texcoord;");
    glProgramEnvParameter4fARB(target, 0, 0.5, -2, 3.25, 4);
    glProgramEnvParameter4fARB(target, 1, 2, 0.5, -1, 3);
    draw_square(0);
    float actual[4];
    glReadPixels(5, 5, 1, 1, GL_RGBA, GL_FLOAT, actual);
    for (int i = 0; i < 4; i++) {
        if (!(fabsf(actual[i] - expected[i]) < 1e-3)) FAIL("%s: component %d is %g", statements, i, actual[i]);
    }
}

struct row {
    GLenum only_in;
    const char *text;
    float expected[4];
};

static void expect_rows(const struct row *rows, int count) {
    for (const struct row *row = rows; row < rows + count; row++) {
        if (row->only_in != FRAGMENT) expect_result(VERTEX, row->text, row->expected);
        if (row->only_in != VERTEX) expect_result(FRAGMENT, row->text, row->expected);
    }
}

TEST(each_instruction_computes_its_formula) {
    const struct row rows[] = {
        {0, "ABS r, a", {.5, 2, 3.25, 4}},
        {0, "ADD r, a, -b.wzyx", {-2.5, -1, 2.75, 2}},
        {0, "DP3 r.x, a, b; DP4 r.y, a, b; DPH r.zw, a, b", {-3.25, 8.75, -.25, -.25}},
        {0, "DST r, a, b", {1, -1, 3.25, 3}},
        {0, "EX2 r.x, a.y; LG2 r.y, a.w; RCP r.z, a.y; RSQ r.w, -a.w", {.25, 2, -.5, .5}},
        {0, "FLR r.xy, a; FRC r.zw, -a", {0, -2, .75, 0}},
        {0, "LIT r, b", {1, 2, .125, 1}},
        {0, "LIT r, -b", {1, 0, 0, 1}},
        {0, "LIT r, {1, 0, 0, 0}", {1, 1, 1, 1}},
        {0, "MAD r, a, b, 1", {2, 0, -2.25, 13}},
        {0, "MAX r.xy, a, b; MIN r.zw, a, b", {2, .5, -1, 3}},
        {0, "MUL r, a, b; POW r.w, a.w, b.y", {1, -1, -3.25, 2}},
        {0, "SGE r.xz, a, b; SLT r.yw, a, b", {0, 1, 1, 0}},
        {0, "SUB r, a, {1, 2}", {-.5, -4, 3.25, 3}},
        {0, "SWZ r, a, -w, 0, -1, +x", {-4, 0, -1, .5}},
        {0, "MOV r, a; XPD r.xyz, r, b", {.375, 7, 4.25, 4}},
        {VERTEX, "EXP r, b.y", {1, .5, 1.41421, 1}},
        {VERTEX, "LOG r, -a.z", {1, 1.625, 1.70044, 1}},
        {VERTEX, "ADDRESS i; PARAM t[] = {7, program.env[1], 9}; ARL i.x, -a.x; MOV r, t[i.x + 2]", {2, .5, -1, 3}},
        {FRAGMENT, "CMP r, a, 7, b", {2, 7, -1, 3}},
        {FRAGMENT, "SCS r.xy, a.x; SIN r.z, a.w; COS r.w, a.w", {.87758, .47943, -.7568, -.65364}},
        {FRAGMENT, "LRP r, a.r, a, b", {1.25, -.75, 1.125, 3.5}},
        {FRAGMENT, "MOV_SAT r.rgba, a", {.5, 0, 1, 1}},
    };
    expect_rows(rows, COUNT_OF(rows));
}

TEST(bindings_show_the_state) {
    glLightfv(GL_LIGHT1, GL_DIFFUSE, (float[]){1, 2, 3, 4});
    glLightfv(GL_LIGHT1, GL_POSITION, (float[]){3, 0, 0, 0});
    glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 7);
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 60);
    glMaterialfv(GL_BACK, GL_DIFFUSE, (float[]){.5, .5, .5, .25});
    glMaterialf(GL_FRONT, GL_SHININESS, 9);
    glFogf(GL_FOG_END, 4);
    glDepthRange(.25, .75);
    glClipPlane(GL_CLIP_PLANE2, (double[]){1, 2, 3, 4});
    glPointSize(3);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, (float[]){.5, .25, 0, 1});
    glMatrixMode(GL_MATRIX3_ARB);
    glTranslatef(1, 2, 3);
    glMatrixMode(GL_MODELVIEW);
    glScalef(2, 4, 8);
    const struct row rows[] = {
        {0, "MOV r, state.light[1].half", {.70711, 0, .70711, 1}},
        {0, "MOV r, state.light[1].attenuation", {1, 0, 0, 7}},
        {0, "MOV r, state.light[1].spot.direction", {0, 0, -1, .5}},
        {0, "MOV r, state.lightprod[1].back.diffuse", {.5, 1, 1.5, .25}},
        {0, "MOV r, state.lightmodel.back.scenecolor", {.04, .04, .04, .25}},
        {0, "MOV r, state.material.shininess", {9, 0, 0, 1}},
        {0, "MOV r, state.fog.params", {1, 0, 4, .25}},
        {0, "MOV r, state.matrix.program[3].row[1]", {0, 1, 0, 2}},
        {0, "MOV r, state.matrix.program[3].invtrans.row[3]", {-1, -2, -3, 1}},
        {0, "MOV r, state.matrix.mvp.inverse.row[1]", {0, .25, 0, 0}},
        {VERTEX, "MOV r, state.clip[2].plane", {1, 2, 3, 4}},
        {VERTEX, "MOV r, state.texgen[2].object.t", {0, 1, 0, 0}},
        {VERTEX, "MOV r, state.point.size.xyyw", {3, 0, 0, 1}},
        {FRAGMENT, "MOV r, state.depth.range", {.25, .75, .5, 1}},
        {FRAGMENT, "MOV r, state.texenv.color", {.5, .25, 0, 1}},
        {FRAGMENT, "MOV r, fragment.position", {5.5, 5.5, .5, 1}},
    };
    expect_rows(rows, COUNT_OF(rows));
}

TEST(each_draw_has_the_parameters_of_its_time) {
    use_assembly(VERTEX, INVARIANT "ADD result.color, program.local[0], state.material.emission;");
    glProgramLocalParameter4fARB(VERTEX, 0, 1, 0, 0, 0);
    glRectf(-1, -1, 0, 0);
    glMaterialfv(GL_FRONT, GL_EMISSION, (float[]){0, 1, 0, 1});
    glRectf(0, -1, 1, 0);
    glProgramLocalParameter4fARB(VERTEX, 0, 0, 0, 1, 0);
    glRectf(-1, 0, 0, 1);
    EXPECT_PIXEL(5, 5, 0xff0000ff);
    EXPECT_PIXEL(50, 5, 0xffff00ff);
    EXPECT_PIXEL(5, 50, 0x00ffffff);
}

TEST(an_invariant_position_has_the_depths_of_fixed_function) {
    glRotatef(31, 1, 2, 3);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    paint(0xff0000ff);
    glDepthFunc(GL_EQUAL);
    use_assembly(VERTEX, INVARIANT "MOV result.color, {0, 1, 0};");
    draw_square(0);
    EXPECT_RECT(20, 20, 24, 24, 0x00ff00ff);
}

TEST(clipping_planes_apply_with_and_without_invariance) {
    glMatrixMode(GL_PROJECTION);
    glScalef(-1, 1, 1);
    glClipPlane(GL_CLIP_PLANE0, (double[]){1, 0, 0, 0});
    glEnable(GL_CLIP_PLANE0);
    const char *bodies[] = {INVARIANT "MOV result.color, 1;",
                            "MOV result.color, 1; MOV result.position, vertex.position;"};
    for (int i = 0; i < COUNT_OF(bodies); i++) {
        clear_to(0);
        use_assembly(VERTEX, bodies[i]);
        draw_square(0);
        EXPECT_RECT(0, 0, 32, SIZE, 0xffffffff);
        EXPECT_RECT(32, 0, 32, SIZE, 0);
    }
}

TEST(back_colours_and_point_sizes_need_their_switches) {
    use_assembly(VERTEX, INVARIANT "MOV result.color, {1, 0, 0}; MOV result.color.back, {0, 1, 0};"
                                   "MOV result.pointsize, 8;");
    glRectf(1, -1, -1, 1);
    EXPECT_PIXEL(5, 5, 0xff0000ff);
    glEnable(GL_VERTEX_PROGRAM_TWO_SIDE_ARB);
    glRectf(1, -1, -1, 1);
    for (int is_sized = 0; is_sized < 2; is_sized++) {
        glBegin(GL_POINTS);
        glVertex2f(0, 0);
        glEnd();
        EXPECT_PIXEL(34, 34, is_sized ? 0xff0000ff : 0x00ff00ff);
        glEnable(GL_VERTEX_PROGRAM_POINT_SIZE_ARB);
    }
}

TEST(a_fog_option_applies_whether_or_not_fog_is_enabled) {
    glFogfv(GL_FOG_COLOR, (float[]){0, 0, 1, 0});
    use_assembly(FRAGMENT, "OPTION ARB_fog_linear; MOV result.color, {3, 0, 0, 1};");
    draw_square(.25);
    EXPECT_PIXEL_NEAR(5, 5, 0xbf0040ff, 1);
}

TEST(a_fragment_can_be_killed_or_given_a_depth) {
    clear_to(0);
    glEnable(GL_DEPTH_TEST);
    glClear(GL_DEPTH_BUFFER_BIT);
    use_assembly(FRAGMENT, "OPTION ARB_fragment_coord_origin_upper_left; TEMP a; SUB a, fragment.position.y, 32;"
                           "KIL a; MOV result.color, 1; MOV result.depth.z, .25;");
    draw_square(0);
    EXPECT_PIXEL(5, 5, 0xffffffff);
    EXPECT_PIXEL(5, 50, 0);
    EXPECT_NEAR(depth_at(5, 5), .25, 1e-6);
    EXPECT_NEAR(depth_at(5, 50), 1, 1e-6);
}

TEST(all_units_can_be_sampled_beside_a_glsl_vertex_shader_that_samples_too) {
    char body[2048] = "TEMP sum, texel; MOV sum, fragment.color;";
    for (int unit = 0; unit < 16; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        new_texture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){unit, 1, 0, 0});
        sprintf(strchr(body, 0), "TEX texel, .5, texture[%d], 2D; ADD sum, sum, texel;", unit);
    }
    use_assembly(FRAGMENT, strcat(body, "MOV result.color, sum;"));
    use_program("uniform sampler2D s; void main() { gl_Position = gl_Vertex;"
                "gl_FrontColor = texture2DLod(s, vec2(.5), 0.).zzxy; }",
                NULL);
    glUniform1i(uniform("s"), 9);
    draw_square(0);
    EXPECT_PIXEL(5, 5, RGBA(120, 16, 9, 1));
}

TEST(glsl_takes_over_only_the_stages_that_it_has) {
    use_assembly(VERTEX, INVARIANT "MOV result.color, {1, 0, 0};");
    glEnable(FRAGMENT);
    use_program(NULL, "void main() { gl_FragColor = gl_Color.grba; }");
    draw_square(0);
    EXPECT_PIXEL(5, 5, 0x00ff00ff);
}

TEST(the_raster_position_and_pixel_rectangles_go_through_the_programs) {
    clear_to(0);
    use_assembly(VERTEX, "MOV result.position, {0, 0, 0, 1}; MOV result.color, {0, 1, 0};");
    use_assembly(FRAGMENT, "MOV result.color, fragment.color.grba;");
    glRasterPos2f(9, 9);
    glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, (GLubyte[]){255, 0, 255, 255});
    glBitmap(1, 1, -4, 0, 0, 0, (GLubyte[4]){0x80});
    EXPECT_PIXEL(32, 32, 0x00ffffff);
    EXPECT_PIXEL(36, 32, 0xff0000ff);
}
