/* GLFW with GLEW: a multisampled window, drawn from a buffer object through the function pointers that GLEW loads. */
#include <GL/glew.h>
#include <GLFW/glfw3.h>

int main(void) {
    static const float corners[] = {1, 0, 0, -0.8f, -0.7f, 0, 0, 1, 0, 0.8f, -0.7f, 0, 0, 0, 1, 0, 0.9f, 0};
    glfwInit();
    glfwWindowHint(GLFW_SAMPLES, 4);
    GLFWwindow *window = glfwCreateWindow(320, 240, "GLFW", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    glfwSwapInterval(1);
    if (glewInit() != GLEW_OK || !GLEW_VERSION_1_5 || !GLEW_ARB_multitexture) return 1;
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glInterleavedArrays(GL_C3F_V3F, 0, NULL);
    glClearColor(0.3f, 0.3f, 0.3f, 1);
    while (!glfwWindowShouldClose(window)) {
        glClear(GL_COLOR_BUFFER_BIT);
        glRotatef(1, 0, 0, 1);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    glfwTerminate();
}
