/* freeglut with GLU: a lit teapot, a quadric with GLU's mipmaps, and bitmap and stroke text. */
#include <GL/freeglut.h>

static void draw(void) {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glLoadIdentity();
    gluLookAt(0, 2, 6, 0, 0, 0, 0, 1, 0);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_LIGHTING);
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (float[]){0.9f, 0.5f, 0.2f, 1});
    glTranslatef(-1.3f, 0, 0);
    glutSolidTeapot(1);
    glTranslatef(3, 0, 0);
    glEnable(GL_TEXTURE_2D);
    GLUquadric *quadric = gluNewQuadric();
    gluQuadricTexture(quadric, GL_TRUE);
    gluSphere(quadric, 1, 24, 16);
    gluDeleteQuadric(quadric);
    glPopAttrib();
    glRasterPos2f(-4, 1.5f);
    glutBitmapString(GLUT_BITMAP_HELVETICA_18, (const unsigned char *)"Bitmap text");
    glTranslatef(-4, -2, 0);
    glScalef(0.005f, 0.005f, 1);
    glutStrokeString(GLUT_STROKE_ROMAN, (const unsigned char *)"Stroke text");
    glutSwapBuffers();
    glutPostRedisplay();
}

int main(int argc, char **argv) {
    GLubyte checks[24][24];
    for (int i = 0; i < 24 * 24; i++) checks[i / 24][i % 24] = (i / 72 + i / 3) % 2 ? 255 : 60;
    glutInit(&argc, argv);
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(320, 240);
    glutCreateWindow("freeglut");
    gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 24, 24, GL_LUMINANCE, GL_UNSIGNED_BYTE, checks);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_LIGHT0);
    glEnable(GL_NORMALIZE);
    glClearColor(0.1f, 0.2f, 0.3f, 1);
    glMatrixMode(GL_PROJECTION);
    gluPerspective(45, 4.0 / 3, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glutDisplayFunc(draw);
    glutMainLoop();
}
