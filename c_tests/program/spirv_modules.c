/* Loading and specialising SPIR-V modules, what only such a module can say, and modules that are malformed. */
#include "spirv.h"

static const char SPECIALIZED[] =
    "#version 460\n"
    "layout(local_size_x_id = 9) in;\n"
    "layout(constant_id = 1) const int COUNT = 2;\n"
    "layout(constant_id = 2) const float SCALE = 1;\n"
    "layout(constant_id = 3) const bool IS_ON = false;\n"
    "layout(constant_id = 4) const int KEPT = 11;\n"
    "layout(std430, binding = 0) buffer Result { int words[]; };\n"
    "layout(location = 2) uniform int first = 1;\n"
    "shared int scratch[COUNT * 2 + 1];\n"
    "int twice(int n) { for (int i = 0; i < 2; i++) if (i > 0) n *= 2; return n; }\n"
    "void main() {\n"
    "    scratch[COUNT * 2] = twice(KEPT);\n"
    "    int all[4] = {scratch.length(), int(SCALE * 10), IS_ON ? scratch[COUNT * 2] : 0, first};\n"
    "    words[gl_LocalInvocationID.x] = all[gl_LocalInvocationID.x];\n"
    "}\n";

static GLuint program_of(GLuint shader) {
    GLuint program = glCreateProgram();
    glAttachShader(program, shader);
    return program;
}

static void expect_words(const int *initial, const int *expected, size_t bytes) {
    int words[64];
    bind_words(GL_SHADER_STORAGE_BUFFER, 0, initial, bytes);
    glDispatchCompute(1, 1, 1);
    glMemoryBarrier(GL_ALL_BARRIER_BITS);
    glGetBufferSubData(GL_SHADER_STORAGE_BUFFER, 0, (GLsizeiptr)bytes, words);
    EXPECT_BYTES(words, expected, bytes);
}

TEST(constants_are_specialized_and_survive_a_program_binary) {
    Module module = compiled(GL_COMPUTE_SHADER, SPECIALIZED, false);
    GLuint shader = load_module(GL_COMPUTE_SHADER, &module);
    specialized(shader, 4, (GLuint[]){1, 2, 3, 9}, (GLuint[]){6, 0x40200000, 1, 4});
    GLuint program = link_and_use(program_of(shader)), reloaded = glCreateProgram();
    expect_words((int[5]){0}, (int[]){13, 25, 22, 1, 0}, 20);

    static char binary[sizeof module];
    GLsizei length;
    GLenum format;
    glGetProgramBinary(program, sizeof binary, &length, &format, binary);
    glProgramBinary(reloaded, format, binary, length);
    glUseProgram(reloaded);
    glUniform1i(2, 8);
    expect_words((int[5]){0}, (int[]){13, 25, 22, 8, 0}, 20);
}

TEST(resources_have_no_names) {
    Module module = compiled(GL_COMPUTE_SHADER, SPECIALIZED, false);
    GLuint program = link_and_use(program_of(specialized(load_module(GL_COMPUTE_SHADER, &module), 0, NULL, NULL)));
    EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORMS), 1);
    EXPECT_EQ(program_parameter(program, GL_ACTIVE_UNIFORM_MAX_LENGTH), 1);
    EXPECT_EQ(uniform("first"), -1);
    EXPECT_EQ(uniform(""), -1);
    GLint values[2];
    glGetProgramResourceiv(program, GL_UNIFORM, 0, 2, (GLenum[]){GL_LOCATION, GL_NAME_LENGTH}, 2, NULL, values);
    EXPECT_BYTES(values, ((GLint[]){2, 1}), sizeof values);
}

TEST(the_commands_follow_their_rules) {
    GLint format = 0;
    glGetIntegerv(GL_SHADER_BINARY_FORMATS, &format);
    EXPECT_EQ(format, GL_SHADER_BINARY_FORMAT_SPIR_V);
    GLuint extensions = (GLuint)get_integer(GL_NUM_SPIR_V_EXTENSIONS);
    EXPECT(!strncmp((const char *)glGetStringi(GL_SPIR_V_EXTENSIONS, extensions - 1), "SPV_", 4));
    EXPECT_ERROR(GL_INVALID_VALUE, glGetStringi(GL_SPIR_V_EXTENSIONS, extensions));

    Module module = compiled(GL_COMPUTE_SHADER, SPECIALIZED, false);
    const char *source = "#version 460\nvoid other() {}";
    GLuint shader = new_shader(GL_COMPUTE_SHADER, source), program = program_of(shader);
    EXPECT_ERROR(GL_INVALID_OPERATION, glSpecializeShader(shader, "main", 0, NULL, NULL));
    EXPECT_ERROR(GL_INVALID_ENUM, glShaderBinary(1, &shader, 0, module.words, module.count * 4));
    EXPECT_ERROR(GL_INVALID_VALUE, glShaderBinary(1, &shader, (GLenum)format, module.words, module.count * 4 - 1));
    EXPECT_ERROR(GL_INVALID_VALUE, glShaderBinary(1, &shader, (GLenum)format, module.words + 1, 20));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glShaderBinary(2, (GLuint[]){shader, program}, (GLenum)format, module.words, 20));
    EXPECT(shader_parameter(shader, GL_COMPILE_STATUS) && !shader_parameter(shader, GL_SPIR_V_BINARY));

    glShaderBinary(1, &shader, (GLenum)format, module.words, module.count * 4);
    EXPECT(!shader_parameter(shader, GL_COMPILE_STATUS) && shader_parameter(shader, GL_SPIR_V_BINARY));
    EXPECT_EQ(shader_parameter(shader, GL_SHADER_SOURCE_LENGTH), 0);
    EXPECT_ERROR(GL_INVALID_OPERATION, glCompileShader(shader));
    EXPECT_ERROR(GL_INVALID_VALUE, glSpecializeShader(shader, "other", 0, NULL, NULL));
    EXPECT_ERROR(GL_INVALID_VALUE, glSpecializeShader(shader, "main", 1, (GLuint[]){5}, (GLuint[]){0}));
    EXPECT_ERROR(GL_INVALID_OPERATION,
                 glSpecializeShader(load_module(GL_VERTEX_SHADER, &module), "main", 0, NULL, NULL));
    specialized(shader, 0, NULL, NULL);
    EXPECT_ERROR(GL_INVALID_OPERATION, glSpecializeShader(shader, "main", 0, NULL, NULL));

    glAttachShader(program, new_shader(GL_COMPUTE_SHADER, source));
    glLinkProgram(program);
    EXPECT(!program_parameter(program, GL_LINK_STATUS));
    glShaderSource(shader, 1, &source, NULL);
    EXPECT(!shader_parameter(shader, GL_SPIR_V_BINARY));
}

#define HEAD(decorations)                                                                                              \
    "OpCapability Shader OpMemoryModel Logical GLSL450 OpEntryPoint GLCompute %main \"main\"\n"                        \
    "OpExecutionMode %main LocalSize 1 1 1 " decorations "\n"                                                          \
    "%void = OpTypeVoid %signature = OpTypeFunction %void %int = OpTypeInt 32 1 %uint = OpTypeInt 32 0\n"
#define MAIN(body) "%main = OpFunction %void None %signature %start = OpLabel " body " OpFunctionEnd"

TEST(offsets_strides_and_signs_are_the_modules_own) {
    Module module = assembled(
        HEAD("OpDecorate %group BufferBlock %group = OpDecorationGroup OpGroupDecorate %group %block\n"
             "OpMemberDecorate %block 0 Offset 8 OpMemberDecorate %block 1 Offset 0 OpDecorate %array ArrayStride 8")
        "%0 = OpConstant %int 0 %1 = OpConstant %int 1 %3 = OpConstant %uint 3\n"
        "%array = OpTypeArray %int %3 %block = OpTypeStruct %array %uint\n"
        "%to_block = OpTypePointer Uniform %block %to_array = OpTypePointer Uniform %array\n"
        "%to_uint = OpTypePointer Uniform %uint %buffer = OpVariable %to_block Uniform\n"
        MAIN("%source = OpAccessChain %to_uint %buffer %1 %n = OpLoad %uint %source\n"
             "%a = OpSMod %int %n %3 %b = OpSRem %int %n %3 %c = OpShiftRightArithmetic %int %n %1\n"
             "%all = OpCompositeConstruct %array %a %b %c\n"
             "%target = OpAccessChain %to_array %buffer %0 OpStore %target %all OpReturn"));
    link_and_use(program_of(specialized(load_module(GL_COMPUTE_SHADER, &module), 0, NULL, NULL)));
    expect_words((int[]){-7, 9, 9, 9, 9, 9, 9, 9}, (int[]){-7, 9, 2, 9, -1, 9, -4, 9}, 32);
}

static bool links(const Module *module) {
    GLuint shader = load_module(GL_COMPUTE_SHADER, module), program = program_of(shader);
    glSpecializeShader(shader, "main", 0, NULL, NULL);
    glLinkProgram(program);
    bool is_linked = program_parameter(program, GL_LINK_STATUS);
    glDeleteShader(shader);
    glDeleteProgram(program);
    return is_linked;
}

TEST(cycles_and_wrong_types_are_refused) {
    static const char *const texts[] = {
        HEAD("") MAIN("OpReturn"),
        HEAD("") MAIN("OpBranch %start"),
        HEAD("") "%bool = OpTypeBool %yes = OpConstantTrue %bool " MAIN("OpBranchConditional %yes %start %start"),
        HEAD("") MAIN("%nothing = OpFunctionCall %void %main OpReturn"),
        HEAD("") MAIN("%sum = OpIAdd %int %sum %sum OpReturn"),
        HEAD("") "%1 = OpConstant %int 1 " MAIN("%any = OpAny %int %1 OpReturn"),
        HEAD("") "%self = OpTypeStruct %self " MAIN("OpReturn"),
        HEAD("") "%n = OpConstant %uint 4000000000 %big = OpTypeArray %int %n %zero = OpConstantNull %big "
            MAIN("OpReturn"),
    };
    for (size_t at = 0; at < sizeof texts / sizeof *texts; at++) {
        Module module = assembled(texts[at]);
        if (links(&module) != (at == 0)) FAIL("module %zu", at);
    }
}

/* A panic would show as GL_OUT_OF_MEMORY. */
TEST(damaged_modules_get_errors) {
    const Module whole = compiled(GL_COMPUTE_SHADER, SPECIALIZED, false);
    int refused = 0;
    srand(1);
    for (int at = 0; at < whole.count; at++) {
        Module module = whole;
        uint32_t replacements[] = {(uint32_t)rand() % 64, whole.words[at] ^ 1u << rand() % 32, whole.words[at] + 1};
        module.words[at] = replacements[rand() % 3];
        if (at % 16 == 0) module.count = at;
        refused += !links(&module);
        if (glGetError() == GL_OUT_OF_MEMORY) FAIL("word %d", at);
    }
    EXPECT(refused > whole.count / 4);
}
