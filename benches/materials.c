/* Scenes whose time goes to long shaders. */
#include "bench.h"
#include <math.h>

enum { BONES = 24, RINGS = 96, SIDES = 24, LIMBS = 40 };

const char SURFACE_VERTEX[] =
    "out vec3 position, normal;\n"
    "out vec2 uv;\n"
    "void main() {\n"
    "    position = vec3(gl_ModelViewMatrix * gl_Vertex);\n"
    "    normal = gl_NormalMatrix * gl_Normal;\n"
    "    uv = gl_MultiTexCoord0.xy;\n"
    "    gl_Position = gl_ProjectionMatrix * vec4(position, 1);\n"
    "}\n";

static const char PHYSICAL[] =
    "uniform sampler2D albedos, bumps, finishes;\n"
    "uniform samplerCube surroundings;\n"
    "uniform vec3 lights[4];\n"
    "in vec3 position, normal;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "const float PI = 3.14159265;\n"
    "vec3 fresnel(vec3 head_on, float cosine) { return head_on + (1.0 - head_on) * pow(1.0 - cosine, 5.0); }\n"
    "float unmasked(float cosine, float k) { return cosine / (cosine * (1.0 - k) + k); }\n"
    "void main() {\n"
    "    vec3 albedo = texture(albedos, uv).rgb, bump = texture(bumps, uv).xyz - 0.5, n = normalize(normal);\n"
    "    vec2 finish = texture(finishes, uv).gb;\n"
    "    float rough = 0.3 + 0.6 * finish.x, metal = finish.y, a2 = pow(rough, 4.0);\n"
    "    vec3 tangent = normalize(cross(n, vec3(0.1, 1, -0.3))), v = normalize(-position);\n"
    "    n = normalize(mat3(tangent, cross(n, tangent), n) * vec3(0.4 * bump.xy, 1));\n"
    "    vec3 head_on = mix(vec3(0.04), albedo, metal), sum = vec3(0);\n"
    "    float nv = clamp(dot(n, v), 0.001, 1.0), k = (rough + 1.0) * (rough + 1.0) / 8.0;\n"
    "    for (int i = 0; i < 4; i++) {\n"
    "        vec3 to_light = lights[i] - position, l = normalize(to_light), h = normalize(l + v);\n"
    "        float nl = max(dot(n, l), 0.0), nh = max(dot(n, h), 0.0), d = nh * nh * (a2 - 1.0) + 1.0;\n"
    "        vec3 f = fresnel(head_on, clamp(dot(h, v), 0.0, 1.0));\n"
    "        vec3 gloss = f * a2 / (PI * d * d) * unmasked(nv, k) * unmasked(nl, k) / (4.0 * nv * nl + 0.001);\n"
    "        sum += ((1.0 - f) * (1.0 - metal) * albedo / PI + gloss) * nl * 60.0 / dot(to_light, to_light);\n"
    "    }\n"
    "    sum += 0.5 * textureLod(surroundings, reflect(-v, n), 4.0 * rough).rgb * fresnel(head_on, nv);\n"
    "    color = vec4(pow(sum / (sum + 1.0), vec3(1.0 / 2.2)), 1);\n"
    "}\n";

static void prepare_physical(const Case *self) {
    (void)self;
    use_new_program(SURFACE_VERTEX, COMPATIBLE_330, PHYSICAL);
    for (int unit = 0; unit < 3; unit++) {
        glActiveTexture(GL_TEXTURE0 + unit);
        make_texture_in(unit ? GL_RGBA8 : GL_SRGB8_ALPHA8, 512, GL_LINEAR_MIPMAP_LINEAR);
        glUniform1i(uniform((const char *[]){"albedos", "bumps", "finishes"}[unit]), unit);
    }
    glActiveTexture(GL_TEXTURE3);
    bind_new_texture(GL_TEXTURE_CUBE_MAP, GL_LINEAR_MIPMAP_LINEAR, GL_CLAMP_TO_EDGE);
    for (int face = 0; face < 6; face++) upload_waves(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, GL_RGBA16F, 256, 256);
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    glUniform1i(uniform("surroundings"), 3);
    glUniform3fv(uniform("lights"), 4, (GLfloat[]){4, 4, -3, -4, 3, -4, 0, 5, -10, 1, -1, -1});
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    make_sphere();
    look_at_ground();
}

static void draw_physical(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    draw_spheres(3, 2.6f);
}

/* The hash is of integers, since one made from a sine differs between implementations. */
static const char CLOUDS[] =
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "float hash(ivec3 cell) {\n"
    "    uint h = uint(cell.x * 1619 + cell.y * 31337 + cell.z * 6971);\n"
    "    return float((h * h * h * 60493u) >> 8) / 16777216.0;\n"
    "}\n"
    "float noise(vec3 at) {\n"
    "    ivec3 c = ivec3(floor(at));\n"
    "    vec3 f = smoothstep(0.0, 1.0, fract(at));\n"
    "    const ivec2 o = ivec2(0, 1);\n"
    "    return mix(mix(mix(hash(c), hash(c + o.yxx), f.x), mix(hash(c + o.xyx), hash(c + o.yyx), f.x), f.y),\n"
    "               mix(mix(hash(c + o.xxy), hash(c + o.yxy), f.x), mix(hash(c + o.xyy), hash(c + 1), f.x), f.y),\n"
    "               f.z);\n"
    "}\n"
    "float density(vec3 at) {\n"
    "    float sum = 0.0, weight = 0.5;\n"
    "    for (int octave = 0; octave < 3; octave++, weight *= 0.5, at *= 2.03) sum += weight * noise(at);\n"
    "    return sum;\n"
    "}\n"
    "void main() {\n"
    "    vec3 ray = normalize(vec3((uv - 0.5) * vec2(1.78, 1), 1));\n"
    "    color = vec4(0);\n"
    "    for (float t = 1.0; t < 7.0 && color.a < 0.97; t += 0.25) {\n"
    "        float d = clamp(2.0 * (density(ray * t + 20.0) - 0.45), 0.0, 1.0);\n"
    "        color += (1.0 - color.a) * d * vec4(exp(-t * vec3(0.25, 0.15, 0.05)), 1);\n"
    "    }\n"
    "}\n";

static void prepare_clouds(const Case *self) {
    (void)self;
    use_screen_program(CLOUDS);
    glViewport(WIDTH / 4, HEIGHT / 4, WIDTH / 2, HEIGHT / 2);
}

static void draw_clouds(const Case *self) {
    (void)self;
    clear(0);
    cover_screen();
}

static const char SKIN_VERTEX[] =
    "layout(location = 0) in vec3 point;\n"
    "layout(location = 1) in vec4 weights;\n"
    "layout(location = 2) in ivec4 joints;\n"
    "uniform mat4 bones[24];\n"
    "out vec3 normal;\n"
    "out vec2 uv;\n"
    "void main() {\n"
    "    mat4 skin = weights.x * bones[joints.x] + weights.y * bones[joints.y] + weights.z * bones[joints.z]\n"
    "        + weights.w * bones[joints.w];\n"
    "    normal = gl_NormalMatrix * mat3(skin) * vec3(point.xy, 0);\n"
    "    uv = point.xz;\n"
    "    gl_Position = gl_ModelViewProjectionMatrix * skin * vec4(point, 1);\n"
    "}\n";

static const char SKIN_FRAGMENT[] =
    "uniform sampler2D skin;\n"
    "in vec3 normal;\n"
    "in vec2 uv;\n"
    "out vec4 color;\n"
    "void main() { color = texture(skin, uv) * (0.3 + 0.7 * max(dot(normalize(normal), vec3(0, 0.6, 0.8)), 0.0)); }\n";

static GLint bones;

/* A tapering tube along z, each ring of which hangs on the four nearest bones. */
static void prepare_skinned(const Case *self) {
    (void)self;
    static struct Vertex {
        GLfloat point[3], weights[4];
        GLubyte joints[4];
    } vertices[RINGS * SIDES];
    static GLushort indices[(RINGS - 1) * SIDES * 6];
    for (int i = 0; i < RINGS * SIDES; i++) {
        float along = (float)(i / SIDES) / RINGS, angle = TURN * (float)(i % SIDES) / SIDES, r = 0.3f - 0.2f * along;
        int bone = (int)(along * (BONES - 3));
        float f = along * (BONES - 3) - (float)bone;
        vertices[i] = (struct Vertex){{r * cosf(angle), r * sinf(angle), 2.5f * along},
                                      {(1 - f) / 3, 1.0f / 3, 1.0f / 3, f / 3},
                                      {bone, bone + 1, bone + 2, bone + 3}};
    }
    for (int i = 0; i < (RINGS - 1) * SIDES * 6; i++) {
        int corner = (int[]){0, 1, 2, 2, 1, 3}[i % 6];
        indices[i] = (GLushort)((i / 6 / SIDES + corner / 2) * SIDES + (i / 6 + corner % 2) % SIDES);
    }
    bind_new_buffer(GL_ARRAY_BUFFER, sizeof vertices, vertices);
    bind_new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, sizeof *vertices, NULL);
    glVertexAttribPointer(1, 4, GL_FLOAT, GL_FALSE, sizeof *vertices, (void *)offsetof(struct Vertex, weights));
    glVertexAttribIPointer(2, 4, GL_UNSIGNED_BYTE, sizeof *vertices, (void *)offsetof(struct Vertex, joints));
    for (GLuint i = 0; i < 3; i++) glEnableVertexAttribArray(i);
    use_new_program(SKIN_VERTEX, COMPATIBLE_330, SKIN_FRAGMENT);
    bones = uniform("bones");
    make_texture(256, GL_LINEAR_MIPMAP_LINEAR);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    look_at_ground();
}

static void draw_skinned(const Case *self) {
    (void)self;
    clear(GL_DEPTH_BUFFER_BIT);
    for (int limb = 0; limb < LIMBS; limb++) {
        GLfloat pose[BONES][16] = {0};
        for (int i = 0; i < BONES; i++) {
            float bend = 0.02f * (float)i * sinf((float)limb + 0.2f * (float)i), *m = pose[i];
            m[0] = m[10] = cosf(bend), m[8] = sinf(bend), m[2] = -m[8], m[5] = m[15] = 1;
            m[12] = 1.1f * (float)(limb % 8) - 4, m[13] = 1.3f * (float)(limb / 8) - 3;
        }
        glUniformMatrix4fv(bones, BONES, GL_FALSE, pose[0]);
        glDrawElements(GL_TRIANGLES, (RINGS - 1) * SIDES * 6, GL_UNSIGNED_SHORT, NULL);
    }
}

const Case material_cases[] = {
    {"physical-shading", DRAW(physical), .kind = SCENE, .differing = 0.005},
    {"noise-march", DRAW(clouds), .kind = SCENE},
    {"skinned-mesh", DRAW(skinned), .kind = SCENE, .differing = 0.005},
    {0},
};
