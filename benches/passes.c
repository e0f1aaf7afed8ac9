/* Frames of several passes, each of which uses what an earlier one drew. */
#include "bench.h"
#include <math.h>

enum { SHADOW_SIZE = 1024, LIGHTS = 8, BLOOM_LEVELS = 5, SLABS = 25 };

static const char SHADOWED[] =
    "uniform sampler2DShadow shadows;\n"
    "uniform mat4 eye_to_light;\n"
    "in vec3 position, normal;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec3 at = (eye_to_light * vec4(position, 1)).xyz * 0.5 + vec3(0.5, 0.5, 0.497);\n"
    "    vec2 texel = 1.0 / vec2(textureSize(shadows, 0));\n"
    "    float lit = 0.0;\n"
    "    for (int y = -1; y <= 1; y++)\n"
    "        for (int x = -1; x <= 1; x++) lit += texture(shadows, at + vec3(vec2(x, y) * texel, 0));\n"
    "    float facing = max(dot(normalize(normal), vec3(0.6, 0.8, 0)), 0.0);\n"
    "    color = vec4(vec3(0.9, 0.8, 0.6) * (0.2 + 0.8 * facing * lit / 9.0), 1);\n"
    "}\n";

static GLuint first_pass, first_program, second_program;
static GLfloat eye_to_light[16];

static void prepare_shadow_map(const Case *self) {
    (void)self;
    first_pass = bind_blank_framebuffer();
    attach_new_texture(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, GL_LINEAR, SHADOW_SIZE, SHADOW_SIZE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glDrawBuffer(GL_NONE);
    glOrtho(-12, 12, -12, 12, -20, 20);
    glRotatef(90, 1, 0, 0);
    glRotatef(36.87f, 0, 0, 1);
    glTranslatef(0, 0, 8);
    glGetFloatv(GL_MODELVIEW_MATRIX, eye_to_light);
    second_program = use_new_program(SURFACE_VERTEX, COMPATIBLE_330, SHADOWED);
    glUniformMatrix4fv(uniform("eye_to_light"), 1, GL_FALSE, eye_to_light);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    make_sphere();
    look_at_ground();
}

static void draw_shadow_map(const Case *self) {
    (void)self;
    glBindFramebuffer(GL_FRAMEBUFFER, first_pass);
    glViewport(0, 0, SHADOW_SIZE, SHADOW_SIZE);
    glUseProgram(0);
    glClear(GL_DEPTH_BUFFER_BIT);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixf(eye_to_light);
    glMatrixMode(GL_MODELVIEW);
    draw_spheres(3, 3);
    glBindFramebuffer(GL_FRAMEBUFFER, screen);
    glViewport(0, 0, WIDTH, HEIGHT);
    glUseProgram(second_program);
    look_at_ground();
    clear(GL_DEPTH_BUFFER_BIT);
    draw_spheres(3, 3);
    emit_ground(1);
}

static const char SURFACE_DATA[] =
    "uniform sampler2D skin;\n"
    "in vec3 position, normal;\n"
    "in vec2 uv;\n"
    "out vec4 data[3];\n"
    "void main() {\n"
    "    data[0] = vec4(position, 1);\n"
    "    data[1] = vec4(normalize(normal), 0);\n"
    "    data[2] = texture(skin, uv);\n"
    "}\n";

static const char DEFERRED_LIGHTS[] =
    "uniform sampler2D data[3];\n"
    "uniform vec4 places[32], tints[32];\n"
    "uniform int count;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec3 position = texture(data[0], uv).xyz, n = texture(data[1], uv).xyz, v = normalize(-position);\n"
    "    vec4 albedo = texture(data[2], uv);\n"
    "    color = albedo * 0.1;\n"
    "    for (int i = 0; i < count; i++) {\n"
    "        vec3 l = places[i].xyz - position;\n"
    "        float fade = 1.0 - length(l) / places[i].w;\n"
    "        if (fade <= 0.0) continue;\n"
    "        l = normalize(l);\n"
    "        float highlight = albedo.a * pow(max(dot(n, normalize(l + v)), 0.0), 16.0);\n"
    "        color += (albedo * max(dot(n, l), 0.0) + highlight) * tints[i] * fade * fade;\n"
    "    }\n"
    "}\n";

static void prepare_deferred(const Case *self) {
    (void)self;
    static const GLenum targets[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
    first_pass = bind_new_framebuffer(0);
    for (int i = 0; i < 3; i++) {
        glActiveTexture(GL_TEXTURE1 + i);
        attach_new_texture(targets[i], (GLenum[]){GL_RGBA32F, GL_RGBA16F, GL_RGBA8}[i], GL_NEAREST, WIDTH, HEIGHT);
    }
    glDrawBuffers(3, targets);
    glActiveTexture(GL_TEXTURE0);
    make_texture(512, GL_LINEAR_MIPMAP_LINEAR);
    first_program = use_new_program(SURFACE_VERTEX, COMPATIBLE_330, SURFACE_DATA);
    second_program = use_screen_program(DEFERRED_LIGHTS);
    GLfloat places[LIGHTS * 4], tints[LIGHTS * 4];
    for (int i = 0; i < LIGHTS * 4; i++) {
        places[i] = (float[]){-6, 1, -12, 8}[i % 4] + (float[]){12, 3, 9, 3}[i % 4] * random_unit();
        tints[i] = random_unit();
    }
    glUniform1iv(uniform("data"), 3, (GLint[]){1, 2, 3});
    glUniform4fv(uniform("places"), LIGHTS, places);
    glUniform4fv(uniform("tints"), LIGHTS, tints);
    glUniform1i(uniform("count"), LIGHTS);
    glEnable(GL_CULL_FACE);
    make_sphere();
    look_at_ground();
}

static void draw_deferred(const Case *self) {
    (void)self;
    glBindFramebuffer(GL_FRAMEBUFFER, first_pass);
    glUseProgram(first_program);
    glEnable(GL_DEPTH_TEST);
    clear(GL_DEPTH_BUFFER_BIT);
    draw_spheres(3, 3);
    emit_ground(15);
    glBindFramebuffer(GL_FRAMEBUFFER, screen);
    glUseProgram(second_program);
    glDisable(GL_DEPTH_TEST);
    cover_screen();
}

static const char FOUR_TAPS[] =
    "uniform sampler2D source;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec4 reach = vec4(1, 1, -1, -1) / vec2(textureSize(source, 0)).xyxy;\n"
    "    color = 0.25 * (texture(source, uv + reach.xy) + texture(source, uv + reach.zy)\n"
    "        + texture(source, uv + reach.xw) + texture(source, uv + reach.zw));\n"
    "}\n";

static const char TONE_MAP[] =
    "uniform sampler2D glow, scene;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() {\n"
    "    vec3 light = texture(scene, uv).rgb + 0.1 * texture(glow, uv).rgb;\n"
    "    color = vec4(pow(1.0 - exp(-light), vec3(1.0 / 2.2)), 1);\n"
    "}\n";

static struct {
    GLuint framebuffer, texture;
} chain[BLOOM_LEVELS + 1];

static void prepare_bloom(const Case *self) {
    (void)self;
    for (int i = 1; i <= BLOOM_LEVELS; i++) {
        chain[i].framebuffer = bind_blank_framebuffer();
        chain[i].texture =
            attach_new_texture(GL_COLOR_ATTACHMENT0, GL_R11F_G11F_B10F, GL_LINEAR, WIDTH >> i, HEIGHT >> i);
    }
    glActiveTexture(GL_TEXTURE1);
    chain[0].texture = bind_new_texture(GL_TEXTURE_2D, GL_LINEAR, GL_CLAMP_TO_EDGE);
    upload_waves(GL_TEXTURE_2D, GL_RGBA16F, WIDTH, HEIGHT);
    glActiveTexture(GL_TEXTURE0);
    first_program = use_screen_program(FOUR_TAPS);
    second_program = use_screen_program(TONE_MAP);
    glUniform1i(uniform("scene"), 1);
    glBlendFunc(GL_ONE, GL_ONE);
}

static void filter_level(int from, int to) {
    glBindTexture(GL_TEXTURE_2D, chain[from].texture);
    glBindFramebuffer(GL_FRAMEBUFFER, to ? chain[to].framebuffer : screen);
    glViewport(0, 0, WIDTH >> to, HEIGHT >> to);
    cover_screen();
}

static void draw_bloom(const Case *self) {
    (void)self;
    glUseProgram(first_program);
    for (int i = 0; i < BLOOM_LEVELS; i++) filter_level(i, i + 1);
    glEnable(GL_BLEND);
    for (int i = BLOOM_LEVELS; i > 1; i--) filter_level(i, i - 1);
    glDisable(GL_BLEND);
    glUseProgram(second_program);
    filter_level(1, 0);
}

static void prepare_stencil_shadows(const Case *self) {
    (void)self;
    make_texture(512, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_STENCIL_TEST);
    glDepthFunc(GL_LEQUAL);
    look_at_ground();
}

/* A corner of a floating disc, pushed `away` from the light. */
static void emit_rim(int slab, int corner, float away) {
    float angle = TURN * (float)corner / 12;
    glVertex3f(1.7f * (float)(slab % 5 - 2) + 0.6f * cosf(angle) + 0.5f * away,
               1.7f * (float)(slab / 5 - 2) + 0.6f * sinf(angle) + 0.2f * away, 1.5f - away);
}

static void draw_slabs_and_ground(float brightness) {
    glColor3f(brightness, brightness, brightness);
    for (int slab = 0; slab < SLABS; slab++) {
        glBegin(GL_TRIANGLE_FAN);
        for (int corner = 0; corner < 12; corner++) emit_rim(slab, corner, 0);
        glEnd();
    }
    glEnable(GL_TEXTURE_2D);
    emit_ground(15);
    glDisable(GL_TEXTURE_2D);
}

static void draw_stencil_shadows(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glStencilFunc(GL_ALWAYS, 0, 255);
    draw_slabs_and_ground(0.3f);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glDepthMask(GL_FALSE);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    for (int slab = 0; slab < SLABS; slab++) {
        glBegin(GL_TRIANGLE_STRIP);
        for (int i = 0; i < 26; i++) emit_rim(slab, i / 2 % 12, i % 2 ? 3 : 0);
        glEnd();
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDepthMask(GL_TRUE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glStencilFunc(GL_EQUAL, 0, 255);
    draw_slabs_and_ground(1);
}

const Case pass_cases[] = {
    {"shadow-filter", DRAW(shadow_map), .kind = SCENE, .differing = 0.002},
    {"deferred-lights", DRAW(deferred), .kind = SCENE, .differing = 0.005},
    {"bloom", DRAW(bloom), .kind = SCENE},
    {"stencil-shadows", DRAW(stencil_shadows), .kind = SCENE, .differing = 0.005},
    {0},
};
