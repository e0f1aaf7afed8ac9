//! Limits that keep the compiler quick and its stack bounded. `docs/shaders.md` lists them.

pub const MAX_SOURCE_BYTES: usize = 1 << 23;
/// The characters of a name or a number.
pub const MAX_TOKEN_LENGTH: usize = 1 << 15;
/// The tokens that macros may produce or collect as arguments in one shader.
pub const MAX_EXPANDED_TOKENS: usize = 1 << 21;
/// Macro calls within the arguments of macro calls.
pub const MAX_ARGUMENT_NESTING: u32 = 64;
/// Operators and parentheses inside one another in `#if` and `#line`.
pub const MAX_DIRECTIVE_NESTING: u32 = 128;
/// Statements and expressions inside one another.
pub const MAX_NESTING: usize = 1024;
pub const MAX_STRUCT_NESTING: usize = 32;
/// The scalars of one type.
pub const MAX_TYPE_WORDS: usize = 1 << 16;
/// The scalars of all constant expressions of a shader.
pub const MAX_CONSTANT_WORDS: usize = 1 << 24;
/// The size and the nesting of a stage once its calls are inlined.
pub const MAX_INLINED_SIZE: usize = 1 << 20;
pub const MAX_INLINED_DEPTH: usize = 4096;
/// The rounds of all loops of one invocation. After that, each loop ends at its next test.
pub const LOOP_ITERATIONS: usize = 1 << 17;
