/* A shader does the same as GLSL, as SPIR-V, and as optimised SPIR-V. */
#include "spirv.h"

#define GLSL(...) "#version 460\n" #__VA_ARGS__

typedef struct {
    GLenum stage;
    const char *source;
} Stage;

typedef uint8_t Outcome[SIZE * SIZE * 4];

/* The list ends with a stage that has no source. */
static void compare(const Stage *stages, void (*run)(Outcome)) {
    static Outcome outcomes[3];
    for (int form = 0; form < 3; form++) {
        GLuint program = glCreateProgram();
        for (const Stage *it = stages; it->source; it++) {
            Module module = form ? compiled(it->stage, it->source, form == 2) : (Module){0};
            glAttachShader(program, form ? specialized(load_module(it->stage, &module), 0, NULL, NULL)
                                         : new_shader(it->stage, it->source));
        }
        link_and_use(program);
        clear_to(0);
        run(outcomes[form]);
        int far = 0;
        for (size_t at = 0; at < sizeof(Outcome); at++) far += abs(outcomes[form][at] - outcomes[0][at]) > 1;
        if (far) FAIL("%d bytes differ in form %d", far, form);
    }
    bool seen[256] = {0};
    int kinds = 0;
    for (size_t at = 0; at < sizeof(Outcome); at++) kinds += !seen[outcomes[0][at]], seen[outcomes[0][at]] = true;
    EXPECT(kinds > 16);
}

static void read_picture(Outcome outcome) { glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, outcome); }

static void draw_quad(Outcome outcome) {
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    read_picture(outcome);
}

static const char QUAD[] = GLSL(layout(location = 3) out vec2 at; void main() {
    at = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4(at * 2 - 1, 0, 1);
});

static void compare_fragments(const char *source, void (*run)(Outcome)) {
    compare((Stage[]){{GL_VERTEX_SHADER, QUAD}, {GL_FRAGMENT_SHADER, source}, {0}}, run);
}

TEST(branches_loops_and_calls) {
    compare_fragments(GLSL(
        layout(location = 0) out vec4 color;
        int steps = 3;
        int walk(int n, inout int total, out int last) {
            last = 0;
            for (int i = 0; i < 9; i++) {
                switch ((n + i) % 7) {
                    case 0: total += 3;
                    case 1: total ^= i; break;
                    case 2: continue;
                    case 3: if (i > 4) return i;
                    default: last += i;
                }
                if (total > 40 && n % 2 == 0 || steps++ > 9) break;
            }
            return -1;
        }
        void main() {
            ivec2 p = ivec2(gl_FragCoord);
            int total = p.y, last, a = 1, b = 2;
            if (p.x == 5) discard;
            int found = walk(p.x, total, last);
            do { int t = a; a = b; b = t + a; if (a == 5) continue; last++; } while (b < p.x);
            while (true) if (++a > p.y) break;
            color = vec4(found + 1, total, last + steps, a + b) * 5 / 255;
        }), draw_quad);
}

TEST(arithmetic_and_composites) {
    compare_fragments(GLSL(
        layout(location = 3) in vec2 where;
        layout(location = 0) out vec4 color;
        layout(origin_upper_left) in vec4 gl_FragCoord;
        struct Pair { vec2 v[2]; mat2x3 m; };
        const float TABLE[4] = {0.1, -0.25, 1e-40, 0.5};
        void main() {
            uvec2 u = uvec2(gl_FragCoord), carry, high, low;
            ivec2 i = ivec2(u) - 20;
            Pair pair = Pair(vec2[](where, where.yx), mat2x3(where.x + 1));
            pair.v[u.x & 1][u.y & 1] = TABLE[u.x % 4];
            uvec2 sum = uaddCarry(u << 26, u.yx << 26, carry);
            umulExtended(u << 24, sum, high, low);
            vec2 whole, part = modf(where * 5, whole);
            int exponent;
            float mantissa = frexp(where.x + 0.001, exponent);
            double fine = double(where.y) + 1e-12lf;
            color.x = dot(pair.v[0], pair.v[1]) * 0.3 + (inverse(transpose(pair.m) * pair.m) * where).y * 0.3;
            color.y = float((bitCount(high.x) + findMSB(i.y) + (i.x >> 2) + i.y / 3 + int(carry.y)) & 15) / 16;
            color.z = mix(part, whole / 8, lessThan(i, ivec2(3))).x + ldexp(mantissa, exponent) / 4 + dFdx(where.x);
            color.w = float((fine - where.y) * 2e11lf) + unpackUnorm4x8(floatBitsToUint(float(i.x))).z / 2;
            color.wx += smoothstep(0.2, 0.9, where) * atan(where.x, 1.5) * (any(equal(u, uvec2(7))) ? 0.1 : 0.2);
        }), draw_quad);
}

TEST(the_other_built_in_functions) {
    compare_fragments(GLSL(
        layout(location = 3) in vec2 at;
        layout(location = 0) out vec4 color;
        void main() {
            vec3 v = vec3(at, 0.3), w = v.zxy + 0.1;
            ivec2 i = ivec2(gl_FragCoord) - 9, high, low;
            uvec2 u = uvec2(gl_FragCoord), borrow;
            vec3 a = sin(v) + cos(v) + tan(v) + asin(v) + acos(v) + atan(v) + sinh(v) + cosh(v) + tanh(v) + asinh(v);
            a += acosh(v + 1) + atanh(v / 2) + pow(v, w) + exp(v) + log(w) + exp2(v) + log2(w) + sqrt(v);
            a += inversesqrt(w) + abs(-v) + sign(v - w) + floor(v * 3) + ceil(v) + fract(v * 2) + trunc(v * 3);
            a += round(v * 3) + roundEven(v) + mod(v, 0.25) + min(v, w) + max(v, 0.5) + clamp(v, 0.2, 0.6);
            a += step(v, w) + fma(v, w, v) + radians(v) + degrees(v) / 50 + cross(v, w) + normalize(v) + length(v);
            a += distance(v, w) + faceforward(v, w, -v) + reflect(v, w) + refract(v, w, 0.5) + vec3(isnan(v));
            a += matrixCompMult(outerProduct(v, w), mat3(2)) * v + determinant(mat2(v, 1)) + vec3(not(isinf(v)));
            a.xy += fwidth(at) + dFdyFine(at) + dFdxCoarse(at) + interpolateAtCentroid(at) + gl_SamplePosition;
            a.xy += interpolateAtOffset(at, vec2(0.25)) + interpolateAtSample(at.y, gl_SampleID);
            a.xy += unpackHalf2x16(packHalf2x16(at)) + unpackSnorm2x16(packSnorm2x16(at));
            a.xy += unpackUnorm2x16(packUnorm2x16(at)) + unpackSnorm4x8(packSnorm4x8(at.xyxy)).zw;
            a.z += float(packDouble2x32(unpackDouble2x32(sqrt(double(v.x)))) + (dmat2(2) * dvec2(at)).y);
            imulExtended(i << 20, i.yx << 14, high, low);
            i = abs(i) + sign(i) + clamp(i, -3, 20) + max(i, 2) + bitfieldExtract(i, 1, 3) + findLSB(i) + high + ~i;
            u = usubBorrow(u, u.yx, borrow) + min(u, 7u) + bitfieldInsert(u, borrow, 2, 2) + u / 3 + findMSB(u);
            u += (bitfieldReverse(u) >> 28) + uint(allInvocations(true)) + uint(gl_HelperInvocation != (i.x > i.y));
            gl_SampleMask[0] = gl_SampleMaskIn[0], gl_FragDepth = at.x;
            color = vec4(a / 48, ((i.x ^ i.y | u.x) + u.y & 255) / 255.0);
        }), draw_quad);
}

static void draw_textured(Outcome outcome) {
    static const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY};
    uint8_t texels[8 * 8 * 4 * 2];
    for (int unit = 0; unit < 4; unit++) {
        for (size_t at = 0; at < sizeof texels; at++) texels[at] = (uint8_t)(at * at * 7 / 3 + (size_t)unit * 40);
        glActiveTexture(GL_TEXTURE0 + unit);
        new_texture(targets[unit]);
        GLenum format = unit == 2 ? GL_DEPTH_COMPONENT : GL_RGBA;
        if (unit == 3) glTexImage3D(targets[unit], 0, GL_RGBA, 8, 8, 2, 0, format, GL_UNSIGNED_BYTE, texels);
        else glTexImage2D(targets[unit], 0, (GLint)format, 8, 8, 0, format, GL_UNSIGNED_BYTE, texels);
        if (unit == 2) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    }
    float words[64];
    for (int at = 0; at < 64; at++) words[at] = (float)at / 200;
    bind_words(GL_UNIFORM_BUFFER, 2, words, sizeof words);
    glUniform1i(7, 1);
    draw_quad(outcome);
}

TEST(textures_uniforms_and_blocks) {
    compare_fragments(GLSL(
        layout(location = 3) in vec2 at;
        layout(location = 0) out vec4 color;
        layout(binding = 0) uniform sampler2D plain[2];
        layout(binding = 2) uniform sampler2DShadow depths;
        layout(binding = 3) uniform sampler2DArray layers;
        layout(location = 7) uniform int chosen;
        layout(location = 8) uniform float scale = 0.125;
        struct Inner { float a; vec3 b; };
        layout(std140, binding = 2) uniform Block { float x[2]; layout(row_major) mat2x3 m; Inner inner[2]; } block;
        vec4 look(sampler2D s) { return textureOffset(s, at, ivec2(1, -2)) + textureProj(s, vec4(at, 0, 2)); }
        void main() {
            color = look(plain[0]) + textureLod(plain[chosen], at, 0) + textureGather(plain[1], at, 2);
            color += texelFetch(layers, ivec3(at * textureSize(layers, 0).xy, 1), 0);
            color += textureGrad(layers, vec3(at, 0), vec2(0), vec2(0)) + textureGather(depths, at, 0.5);
            color = color * scale + textureProj(depths, vec4(at, at.x, 2)) / 8;
            color.xy += textureQueryLod(layers, at) / 64 + textureQueryLevels(depths) / 16.0;
            const ivec2 offsets[4] = {ivec2(1), ivec2(-1), ivec2(0, 2), ivec2(2, 0)};
            color += (textureGatherOffsets(plain[0], at, offsets)
                      - textureGatherOffset(depths, at, 0.3, ivec2(chosen))) / 8;
            color += (texture(plain[1], at, 1) - texelFetchOffset(plain[0], ivec2(at * 6), 0, ivec2(1))) / 8;
            Inner inner = block.inner[chosen];
            color.rgb += block.m * at * inner.a - inner.b + block.x[1];
        }), draw_textured);
}

static void draw_patch(Outcome outcome) {
    glEnable(GL_CLIP_DISTANCE1);
    glPatchParameteri(GL_PATCH_VERTICES, 4);
    glDrawArrays(GL_PATCHES, 0, 4);
    read_picture(outcome);
}

TEST(all_five_stages) {
    compare((Stage[]){
        {GL_VERTEX_SHADER, QUAD},
        {GL_TESS_CONTROL_SHADER, GLSL(
            layout(vertices = 4) out;
            layout(location = 3) in vec2 at[];
            layout(location = 1) out Corner { vec2 at; float weight; } corners[];
            layout(location = 0) patch out float blue;
            void main() {
                gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position * 0.9;
                corners[gl_InvocationID].at = at[gl_InvocationID];
                corners[gl_InvocationID].weight = gl_PatchVerticesIn;
                barrier();
                blue = corners[3].at.x / 2;
                gl_TessLevelOuter = float[](2, 3, 4, 5);
                gl_TessLevelInner[0] = gl_TessLevelInner[1] = 3;
            })},
        {GL_TESS_EVALUATION_SHADER, GLSL(
            layout(quads, fractional_odd_spacing, cw) in;
            layout(location = 1) in Corner { vec2 at; float weight; } corners[];
            layout(location = 0) patch in float blue;
            layout(location = 0) out vec3 shade;
            void main() {
                shade = vec3(mix(corners[0].at, corners[3].at, gl_TessCoord.xy), blue + corners[1].weight / 16);
                gl_Position = vec4(mix(gl_in[0].gl_Position.xy, gl_in[3].gl_Position.xy, gl_TessCoord.xy), 0, 1);
            })},
        {GL_GEOMETRY_SHADER, GLSL(
            layout(triangles, invocations = 2) in;
            layout(triangle_strip, max_vertices = 3) out;
            layout(location = 0) in vec3 shade[];
            layout(location = 2) out vec3 rgb;
            layout(location = 2, component = 3) out float alpha;
            layout(location = 4) flat out int number;
            out float gl_ClipDistance[2];
            void main() {
                for (int i = 0; i < 3; i++) {
                    gl_Position = gl_in[i].gl_Position * vec4(0.5, 1, 1, 1) + vec4(gl_InvocationID - 0.5, 0, 0, 0);
                    gl_ClipDistance[1] = gl_Position.x + gl_Position.y + 1;
                    rgb = shade[i], alpha = i / 4.0, number = gl_InvocationID;
                    EmitVertex();
                }
            })},
        {GL_FRAGMENT_SHADER, GLSL(
            layout(location = 2) in vec3 rgb;
            layout(location = 2, component = 3) in float alpha;
            layout(location = 4) flat in int number;
            layout(location = 0) out vec4 color;
            void main() { color = vec4(rgb, alpha + number / 4.0) * (gl_FrontFacing ? 1 : 0.75); })},
        {0}}, draw_patch);
}

static void dispatch(Outcome outcome) {
    uint32_t words[512], counters[2] = {0, 200};
    for (uint32_t at = 0; at < 512; at++) words[at] = at * at;
    bind_words(GL_ATOMIC_COUNTER_BUFFER, 0, counters, sizeof counters);
    bind_words(GL_SHADER_STORAGE_BUFFER, 3, words, sizeof words);
    GLuint texture = new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32UI, 16, 4, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, words);
    glBindImageTexture(2, texture, 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
    glDispatchCompute(4, 1, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, sizeof words, outcome);
    glGetBufferSubData(GL_ATOMIC_COUNTER_BUFFER, 0, sizeof counters, outcome + sizeof words);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, outcome + sizeof words + sizeof counters);
}

TEST(buffers_images_and_atomics) {
    compare((Stage[]){{GL_COMPUTE_SHADER, GLSL(
        layout(local_size_x = 4, local_size_y = 4) in;
        struct Item { uint a; uvec2 b; };
        layout(std430, binding = 3) buffer Data { uint sum; int least; uint count; Item items[]; };
        layout(r32ui, binding = 2) uniform uimage2D image;
        layout(binding = 0, offset = 4) uniform atomic_uint counter;
        shared uint staged[16];
        void main() {
            uint here = gl_LocalInvocationIndex, item = gl_WorkGroupID.x * gl_WorkGroupSize.x * 4 + here;
            ivec2 texel = ivec2(gl_GlobalInvocationID);
            staged[here] = imageLoad(image, texel).x * 9;
            barrier();
            items[item] = Item(staged[15 - here], items[item].b.yx * 5);
            atomicAdd(sum, item * 3), atomicMin(least, -9 * int(item)), atomicCompSwap(count, 4u, items.length());
            imageStore(image, texel, uvec4(item * imageSize(image).x));
            imageAtomicAdd(image, texel, 77u);
            if (here < 3) atomicCounterIncrement(counter); else atomicCounterDecrement(counter);
        })}, {0}}, dispatch);
}

static void capture(Outcome outcome) {
    enum { EACH = sizeof(Outcome) / 4 };
    GLuint buffer = bind_words(GL_TRANSFORM_FEEDBACK_BUFFER, 0, outcome, sizeof(Outcome));
    for (int at = 0; at < 3; at++) glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, at, buffer, at * EACH, EACH);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstancedBaseInstance(GL_POINTS, 3, 20, 2, 5);
    glEndTransformFeedback();
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof(Outcome), outcome);
}

TEST(transform_feedback) {
    compare((Stage[]){{GL_VERTEX_SHADER, GLSL(
        layout(xfb_buffer = 2) out gl_PerVertex { layout(xfb_offset = 16) vec4 gl_Position; };
        layout(location = 0, xfb_buffer = 2, xfb_stride = 40, xfb_offset = 4) out ivec2 numbers;
        layout(location = 1) out float uncaptured;
        layout(location = 2, xfb_buffer = 0) out Element { float skipped; layout(xfb_offset = 32) float kept; } two[2];
        void main() {
            numbers = ivec2(gl_VertexID * 9, gl_InstanceID * 50 + gl_BaseInstance * 7);
            gl_Position = vec4(numbers, 2, 3), uncaptured = 1;
            two[0].kept = 1, two[1].kept = gl_VertexID;
        })}, {0}}, capture);
}
