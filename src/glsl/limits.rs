//! Limits that keep the compiler quick and its stack bounded. `docs/shaders.md` lists them.

use super::budget::Allowance;

pub const MAX_SOURCE_BYTES: usize = 1 << 23;
/// The characters of a name or a number.
pub const MAX_TOKEN_LENGTH: usize = 1 << 15;
/// The tokens that a shader has, and that its macros produce or collect as arguments.
pub const TOKENS: Allowance =
    Allowance { limit: 1 << 21, bytes_each: 400, refusal: ["the source and its macros expand to more than", "tokens"] };
pub const MAX_INCLUDE_NESTING: usize = 64;
/// Macro calls within the arguments of macro calls.
pub const MAX_ARGUMENT_NESTING: u32 = 64;
/// Operators and parentheses inside one another in `#if` and `#line`.
pub const MAX_DIRECTIVE_NESTING: u32 = 128;
/// Statements and expressions inside one another.
pub const MAX_NESTING: usize = 1024;
pub const MAX_STRUCT_NESTING: usize = 32;
/// The fields of a structure, with those of the structures in it.
pub const MAX_STRUCT_WEIGHT: usize = 1 << 17;
pub const MAX_DIMENSIONS: usize = 16;
/// Of a value, or a variable that is not in a storage block.
pub const MAX_STORED_WORDS: usize = 1 << 16;
/// A step is a scalar of a constant expression, a few fields of a structure that is used, or an overload that is tried.
pub const CHECKING: Allowance = Allowance {
    limit: 1 << 24,
    bytes_each: 12,
    refusal: ["constants, structures and calls take over", "steps to check"],
};
/// An estimate in bytes, from the sizes of the shaders and the names of all the parts of their uniforms and outputs.
pub const LINKING: Allowance =
    Allowance { limit: 1 << 30, bytes_each: 1, refusal: ["the program would take over", "bytes to link"] };
/// The inputs that a stage declares, used or not; and likewise its outputs.
pub const MAX_INTERFACE_VARIABLES: usize = 1024;
/// The size and the nesting of a stage once its calls are inlined.
pub const MAX_INLINED_SIZE: usize = 1 << 20;
pub const MAX_INLINED_DEPTH: usize = 4096;
/// The work of recording a stage, as `ir::spend` counts it.
pub const MAX_RECORDING_STEPS: usize = 1 << 24;
/// The rounds of all loops of one invocation. After that, each loop ends at its next test.
pub const LOOP_ITERATIONS: usize = 1 << 17;
/// A step is a word of a SPIR-V module, or a byte of the GLSL that is written for it.
pub const TRANSLATING: Allowance =
    Allowance { limit: 1 << 25, bytes_each: 32, refusal: ["the SPIR-V module takes over", "steps to read"] };
/// The branches and loops of a SPIR-V function inside one another.
pub const MAX_SPIRV_NESTING: usize = 256;
