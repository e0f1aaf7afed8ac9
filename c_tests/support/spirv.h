/* Makes SPIR-V modules with Khronos's tools, from the packages glslang-tools and spirv-tools. */
#ifndef SPIRV_H
#define SPIRV_H

#include "shaders.h"
#include <unistd.h>

enum { MAX_MODULE_WORDS = 1 << 14 };

typedef struct {
    uint32_t words[MAX_MODULE_WORDS];
    int count;
} Module;

/* The command reads the text, and writes the file named in $OUT_FILE. */
static inline Module run_tool(const char *command, const char *text) {
    char path[] = "/tmp/ferrogl-spirv-XXXXXX";
    close(mkstemp(path));
    setenv("OUT_FILE", path, 1);
    FILE *tool = popen(command, "w");
    fputs(text, tool);
    EXPECT_EQ(pclose(tool), 0);
    Module module;
    FILE *file = fopen(path, "rb");
    module.count = (int)fread(module.words, 4, MAX_MODULE_WORDS, file);
    fclose(file);
    unlink(path);
    return module;
}

static inline Module assembled(const char *text) {
    return run_tool("spirv-as --target-env spv1.0 -o $OUT_FILE -", text);
}

/* The optimiser's modules have OpPhi, merged blocks and loops that are left from within switches. */
static inline Module compiled(GLenum stage, const char *source, bool is_optimized) {
    const char *name = stage == GL_VERTEX_SHADER            ? "vert"
                       : stage == GL_TESS_CONTROL_SHADER    ? "tesc"
                       : stage == GL_TESS_EVALUATION_SHADER ? "tese"
                       : stage == GL_GEOMETRY_SHADER        ? "geom"
                       : stage == GL_FRAGMENT_SHADER        ? "frag"
                                                            : "comp";
    char command[200];
    snprintf(command, sizeof command, "glslangValidator -G --quiet --stdin -S %s -o $OUT_FILE%s", name,
             is_optimized ? " && spirv-opt -O $OUT_FILE -o $OUT_FILE" : "");
    return run_tool(command, source);
}

static inline GLuint load_module(GLenum stage, const Module *module) {
    GLuint shader = glCreateShader(stage);
    glShaderBinary(1, &shader, GL_SHADER_BINARY_FORMAT_SPIR_V, module->words, module->count * 4);
    return shader;
}

static inline GLuint specialized(GLuint shader, GLuint count, const GLuint *numbers, const GLuint *values) {
    glSpecializeShader(shader, "main", count, numbers, values);
    char log[512];
    glGetShaderInfoLog(shader, sizeof log, NULL, log);
    if (!shader_parameter(shader, GL_COMPILE_STATUS)) FAIL("%s", log);
    return shader;
}

static inline GLuint bind_words(GLenum target, GLuint binding, const void *words, size_t bytes) {
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBufferBase(target, binding, buffer);
    glBufferData(target, (GLsizeiptr)bytes, words, GL_DYNAMIC_COPY);
    return buffer;
}

#endif
