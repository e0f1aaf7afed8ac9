/* The textures, programs and views that scenes share. */
#include "bench.h"
#include <math.h>
#include <stdlib.h>

float random_unit(void) {
    return (float)(random_bits() >> 8) / (1 << 24);
}

GLuint bind_new_texture(GLenum target, GLenum min_filter, GLenum wrap) {
    GLuint texture;
    glGenTextures(1, &texture);
    glBindTexture(target, texture);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, (GLint)min_filter);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, min_filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, (GLint)wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, (GLint)wrap);
    glTexParameteri(target, GL_TEXTURE_WRAP_R, (GLint)wrap);
    return texture;
}

/* Smooth and periodic, so that the small differences in filtering that OpenGL allows stay small in the picture. */
uint8_t *make_waves(int width, int height) {
    uint8_t *texels = allocate((size_t)width * height * 4), *texel = texels;
    float phase = TURN * random_unit();
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            float s = TURN * (float)x / (float)width, t = TURN * (float)y / (float)height;
            *texel++ = (uint8_t)(128 + 120 * sinf(3 * s + phase) * cosf(2 * t));
            *texel++ = (uint8_t)(128 + 120 * sinf(s + 4 * t + phase));
            *texel++ = (uint8_t)(128 + 120 * cosf(5 * s - t));
            *texel++ = (uint8_t)(190 + 60 * sinf(s + t));
        }
    }
    return texels;
}

void upload_waves(GLenum target, GLenum format, int width, int height) {
    uint8_t *texels = make_waves(width, height);
    glTexImage2D(target, 0, (GLint)format, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    free(texels);
}

GLuint make_texture_in(GLenum format, int size, GLenum min_filter) {
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, min_filter, GL_REPEAT);
    upload_waves(GL_TEXTURE_2D, format, size, size);
    if (min_filter != GL_LINEAR) glGenerateMipmap(GL_TEXTURE_2D);
    return texture;
}

GLuint make_texture(int size, GLenum min_filter) {
    return make_texture_in(GL_RGBA8, size, min_filter);
}

GLuint bind_blank_framebuffer(void) {
    GLuint framebuffer;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return framebuffer;
}

GLuint attach_new_texture(GLenum attachment, GLenum format, GLenum filter, int width, int height) {
    GLuint texture = bind_new_texture(GL_TEXTURE_2D, filter, GL_CLAMP_TO_EDGE);
    glTexStorage2D(GL_TEXTURE_2D, 1, format, width, height);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    return texture;
}

GLuint bind_new_buffer(GLenum target, size_t bytes, const void *data) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)bytes, data, GL_STATIC_DRAW);
    return buffer;
}

GLuint use_new_program(const char *vertex, const char *preamble, const char *fragment) {
    GLuint program = glCreateProgram();
    for (int stage = 0; stage < 2; stage++) {
        GLuint shader = glCreateShader(stage ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){preamble, stage ? fragment : vertex}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    GLint is_linked = 0;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &is_linked);
    if (!is_linked) fail("a program does not link");
    glUseProgram(program);
    return program;
}

GLint uniform(const char *name) {
    GLint program;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    return glGetUniformLocation((GLuint)program, name);
}

GLuint use_screen_program(const char *fragment) {
    static const char vertex[] =
        "out vec2 uv;\n"
        "void main() {\n"
        "    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1);\n"
        "    gl_Position = vec4(2.0 * uv - 1.0, 0, 1);\n"
        "}\n";
    return use_new_program(vertex, "#version 330\n", fragment);
}

void cover_screen(void) {
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

void clear(GLbitfield other_buffers) {
    glClearColor(0.1f, 0.1f, 0.2f, 1);
    glClear(GL_COLOR_BUFFER_BIT | other_buffers);
}

void use_pixel_coordinates(void) {
    glMatrixMode(GL_PROJECTION);
    glOrtho(0, WIDTH, 0, HEIGHT, -1, 1);
    glMatrixMode(GL_MODELVIEW);
}

void look_at_ground(void) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.2 * ASPECT, 0.2 * ASPECT, -0.2, 0.2, 0.5, 200);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -8);
    glRotatef(-62, 1, 0, 0);
    glRotatef(25, 0, 0, 1);
}

void emit_ground(float repeats) {
    glBegin(GL_QUADS);
    glNormal3f(0, 0, 1);
    for (int i = 0; i < 4; i++) {
        float s = i == 1 || i == 2, t = i >= 2;
        glTexCoord2f(s * repeats, t * repeats);
        glVertex2f(120 * s - 60, 120 * t - 60);
    }
    glEnd();
}

void make_sphere(void) {
    enum { ACROSS = SPHERE_STEPS + 1 };
    static GLfloat points[ACROSS * ACROSS][8];
    static GLushort indices[SPHERE_STEPS * SPHERE_STEPS * 6];
    for (int i = 0; i < ACROSS * ACROSS; i++) {
        GLfloat *point = points[i], s = (float)(i % ACROSS) / SPHERE_STEPS, t = (float)(i / ACROSS) / SPHERE_STEPS;
        point[0] = s, point[1] = t;
        point[2] = point[5] = cosf(TURN * s) * sinf(TURN / 2 * t);
        point[3] = point[6] = sinf(TURN * s) * sinf(TURN / 2 * t);
        point[4] = point[7] = -cosf(TURN / 2 * t);
    }
    for (int i = 0; i < SPHERE_STEPS * SPHERE_STEPS * 6; i++)
        indices[i] = (GLushort)(i / 6 + i / 6 / SPHERE_STEPS + (int[]){0, 1, ACROSS, ACROSS, 1, ACROSS + 1}[i % 6]);
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof points, points);
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices);
    glInterleavedArrays(GL_T2F_N3F_V3F, 0, NULL);
}

void draw_sphere(void) {
    glDrawElements(GL_TRIANGLES, SPHERE_STEPS * SPHERE_STEPS * 6, GL_UNSIGNED_SHORT, NULL);
}

void draw_spheres(int across, float spacing) {
    float middle = (float)(across - 1) / 2;
    for (int i = 0; i < across * across; i++) {
        glPushMatrix();
        glTranslatef(spacing * ((float)(i % across) - middle), spacing * ((float)(i / across) - middle), 1);
        draw_sphere();
        glPopMatrix();
    }
}
