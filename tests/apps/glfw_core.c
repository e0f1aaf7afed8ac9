/* GLFW with a 3.3 core context: instanced points that a geometry shader turns into tiles, with a uniform block.
 * It ends after FRAMES frames, so that it can be recorded. */
#include <GL/glew.h>
#include <GLFW/glfw3.h>

enum { FRAMES = 32 };

static const char *const SOURCES[] = {
    "#version 330 core\n"
    "out vec3 tint;"
    "void main() {"
    "  vec2 cell = vec2(gl_VertexID, gl_InstanceID) / 5.0;"
    "  tint = vec3(cell, 0.7);"
    "  gl_Position = vec4(cell * 1.6 - 0.8, 0.0, 1.0);"
    "}",
    "#version 330 core\n"
    "layout(points) in; layout(triangle_strip, max_vertices = 4) out;"
    "layout(std140) uniform Motion { float angle; };"
    "in vec3 tint[]; flat out vec3 color; out vec2 at;"
    "void main() {"
    "  for (int corner = 0; corner < 4; corner++) {"
    "    at = vec2(corner & 1, corner >> 1) * 2.0 - 1.0; color = tint[0];"
    "    gl_Position = gl_in[0].gl_Position;"
    "    gl_Position.xy += 0.12 * mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * at;"
    "    EmitVertex();"
    "  }"
    "}",
    "#version 330 core\n"
    "flat in vec3 color; in vec2 at; layout(location = 0) out vec4 result;"
    "void main() { result = vec4(color * (1.0 - 0.4 * dot(at, at)), 1.0); }",
};

int main(void) {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    GLFWwindow *window = glfwCreateWindow(320, 240, "GLFW core", NULL, NULL);
    if (!window) return 1;
    glfwMakeContextCurrent(window);
    if (glewInit() != GLEW_OK) return 1;
    GLuint program = glCreateProgram(), array, block;
    for (int stage = 0; stage < 3; stage++) {
        GLuint shader = glCreateShader((GLenum[]){GL_VERTEX_SHADER, GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER}[stage]);
        glShaderSource(shader, 1, &SOURCES[stage], NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    glGenBuffers(1, &block);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, block);
    for (int frame = 0; frame < FRAMES; frame++) {
        glBufferData(GL_UNIFORM_BUFFER, 16, (float[4]){frame * 0.02f}, GL_STREAM_DRAW);
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArraysInstanced(GL_POINTS, 0, 6, 6);
        glfwSwapBuffers(window);
        glfwPollEvents();
    }
    glfwTerminate();
}
