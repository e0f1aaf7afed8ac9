/* Lights and materials, against the specification's equation worked out here. */
#include "drawing.h"

typedef struct {
    float x, y, z;
} vec;

static float dot(vec a, vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static vec scaled(vec a, float by) { return (vec){a.x * by, a.y * by, a.z * by}; }
static vec sum(vec a, vec b) { return (vec){a.x + b.x, a.y + b.y, a.z + b.z}; }
static vec unit(vec a) { return scaled(a, 1 / sqrtf(dot(a, a))); }

#define FLOATS(...) ((GLfloat[]){__VA_ARGS__})

static void use_one_light(void) {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, FLOATS(0, 0, 0, 1));
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, FLOATS(1, 1, 1, 1));
}

static void expect_lit_vertex(vec at, float red, float green, float blue, float alpha) {
    glRasterPos3f(at.x, at.y, at.z);
    EXPECT_STATE(GL_CURRENT_RASTER_COLOR, red, green, blue, alpha);
}

/* Red shows the ambient term, green the diffuse and blue the specular. */
TEST(the_equation) {
    const vec at = {.25, -.5, -.75}, lamp = {1, 1, 2}, aim = {-1, -1, -3}, normal = unit((vec){.2, .4, 1});
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT5);
    glLightfv(GL_LIGHT5, GL_AMBIENT, FLOATS(.5, 0, 0, 1));
    glLightfv(GL_LIGHT5, GL_DIFFUSE, FLOATS(0, .9, 0, 1));
    glLightfv(GL_LIGHT5, GL_SPECULAR, FLOATS(0, 0, .7, 1));
    glLightfv(GL_LIGHT5, GL_SPOT_DIRECTION, &aim.x);
    glLightf(GL_LIGHT5, GL_SPOT_EXPONENT, 2.5);
    glLightf(GL_LIGHT5, GL_LINEAR_ATTENUATION, .1);
    glLightf(GL_LIGHT5, GL_QUADRATIC_ATTENUATION, .05);
    glMaterialfv(GL_FRONT, GL_AMBIENT, FLOATS(.6, 0, 0, 1));
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(0, .8, 0, .25));
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0, 0, .9, 1));
    glMaterialfv(GL_FRONT, GL_EMISSION, FLOATS(.1, .05, 0, 1));
    glMaterialf(GL_FRONT, GL_SHININESS, 7);
    glNormal3fv(&normal.x);
    for (int features = 0; features < 8; features++) {
        bool positional = features & 1, spot = positional && features & 2, local_viewer = features & 4;
        glLightfv(GL_LIGHT5, GL_POSITION, FLOATS(lamp.x, lamp.y, lamp.z, positional));
        glLightf(GL_LIGHT5, GL_SPOT_CUTOFF, spot ? 40 : 180);
        glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, local_viewer);
        vec path = positional ? sum(lamp, scaled(at, -1)) : lamp, direction = unit(path);
        float distance = sqrtf(dot(path, path));
        float share = positional ? 1 / (1 + .1 * distance + .05 * distance * distance) : 1;
        if (spot) share *= powf(-dot(direction, unit(aim)), 2.5);
        vec half_way = unit(sum(direction, local_viewer ? unit(scaled(at, -1)) : (vec){0, 0, 1}));
        expect_lit_vertex(at, .1 + .6 * (.2 + .5 * share), .05 + .72 * share * dot(normal, direction),
                          .63 * share * powf(dot(normal, half_way), 7), .25);
    }
    glLightf(GL_LIGHT5, GL_SPOT_CUTOFF, 1);
    expect_lit_vertex(at, .22, .05, 0, .25);
}

TEST(a_light_is_placed_by_the_matrix_of_its_time) {
    GLfloat values[4];
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 0, 1);
    glLightfv(GL_LIGHT1, GL_POSITION, FLOATS(1, 0, 0, 1));
    glLightiv(GL_LIGHT1, GL_SPOT_DIRECTION, (GLint[]){2, 0, 0});
    glLoadIdentity();
    glGetLightfv(GL_LIGHT1, GL_POSITION, values);
    EXPECT_FLOATS(values, 1, 3, 3, 1);
    glGetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, values);
    EXPECT_FLOATS(values, 0, 2, 0);
}

TEST(normals_follow_the_inverse_transpose) {
    const vec origin = {0, 0, 0};
    use_one_light();
    glScalef(1, 1, 4);
    glNormal3f(0, .6, .8);
    expect_lit_vertex(origin, .2, .2, .2, 1);
    glEnable(GL_RESCALE_NORMAL);
    expect_lit_vertex(origin, .8, .8, .8, 1);
    glEnable(GL_NORMALIZE);
    expect_lit_vertex(origin, sqrtf(.1), sqrtf(.1), sqrtf(.1), 1);
}

TEST(back_faces_use_their_material_and_the_opposite_normal) {
    use_one_light();
    glMaterialfv(GL_BACK, GL_DIFFUSE, FLOATS(0, 1, 0, 1));
    glFrontFace(GL_CW);
    glNormal3f(0, 0, -1);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x000000ff);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x00ff00ff);
}

TEST(a_separate_highlight_is_added_after_texturing) {
    use_one_light();
    use_solid_texture(GL_RGB8, 0x200000ff);
    glMaterialfv(GL_FRONT, GL_SPECULAR, FLOATS(0, 1, 0, 1));
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x200000ff);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    draw_square(0);
    EXPECT_PIXEL(9, 9, 0x20ff00ff);
}

TEST(a_material_can_change_between_vertices) {
    use_one_light();
    use_window_coordinates();
    glBegin(GL_POINTS);
    glVertex2f(.5, .5);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    glVertex2f(1.5, .5);
    glEnd();
    EXPECT_PIXEL(0, 0, 0xffffffff);
    EXPECT_PIXEL(1, 0, 0xff0000ff);
}

TEST(a_tracked_material_follows_the_colour_and_keeps_the_last) {
    GLfloat values[4];
    use_one_light();
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glColor3f(1, 1, 0);
    glEnable(GL_COLOR_MATERIAL);
    glGetMaterialfv(GL_FRONT, GL_DIFFUSE, values);
    EXPECT_FLOATS(values, 1, 1, 0, 1);
    paint(0x0000ffff);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, FLOATS(1, 0, 0, 1));
    EXPECT_PIXEL(9, 9, 0x0000ffff);
    glDisable(GL_COLOR_MATERIAL);
    clear_to(0);
    paint(0x00ff00ff);
    EXPECT_PIXEL(9, 9, 0x0000ffff);
    glGetMaterialfv(GL_BACK, GL_DIFFUSE, values);
    EXPECT_FLOATS(values, 1, 1, 1, 1);
}

TEST(bad_arguments) {
    GLfloat values[4];
    EXPECT_ERROR(GL_INVALID_ENUM, glLightf(GL_LIGHT0 + get_integer(GL_MAX_LIGHTS), GL_SPOT_EXPONENT, 1));
    EXPECT_ERROR(GL_INVALID_ENUM, glLightf(GL_LIGHT0, GL_POSITION, 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    EXPECT_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    EXPECT_ERROR(GL_INVALID_VALUE, glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_ONE));
    EXPECT_ERROR(GL_INVALID_VALUE, glMaterialf(GL_FRONT, GL_SHININESS, -1));
    EXPECT_ERROR(GL_INVALID_ENUM, glColorMaterial(GL_FRONT, GL_SHININESS));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, values));
    EXPECT_ERROR(GL_INVALID_ENUM, glGetMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, values));
    glGetLightfv(GL_LIGHT0, GL_SPOT_CUTOFF, values);
    EXPECT_FLOATS(values, 180);
}
