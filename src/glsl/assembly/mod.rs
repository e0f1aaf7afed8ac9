//! The assembly languages of `ARB_vertex_program` and `ARB_fragment_program`.
//!
//! A program has no control flow, so [`load`] reads it in one pass into a list of instructions, and recording it is a
//! walk over that list. The state that it reads is a list of parameters, which each draw evaluates into one bank.

mod binding;
mod code;
mod declaration;
mod instruction;
mod operation;
mod parameter;
mod parser;
mod record;
mod scanner;
#[cfg(test)]
mod tests;

pub use code::{Counts, Sampler};
pub use parameter::Environment;
pub use scanner::Error;

use super::Stage;
use crate::render::{FragmentShader, Shader, VertexShader};
use code::Code;
use std::sync::Arc;

pub const ENV_PARAMETERS: usize = 256;
pub const LOCAL_PARAMETERS: usize = 4096;
pub const PROGRAM_MATRICES: usize = 8;
pub const MAX_TEXT_BYTES: usize = 1 << 22;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Vertex,
    Fragment,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Vertex, Self::Fragment];

    pub fn stage(self) -> Stage {
        if self == Self::Vertex { Stage::Vertex } else { Stage::Fragment }
    }

    pub fn limits(self) -> Counts {
        const INSTRUCTIONS: usize = 16384;
        // Each records hundreds of operations.
        const LOOKUPS: usize = 2048;
        let of_fragments = |limit| if self == Self::Fragment { limit } else { 0 };
        Counts {
            instructions: INSTRUCTIONS,
            arithmetic_instructions: of_fragments(INSTRUCTIONS),
            texture_instructions: of_fragments(LOOKUPS),
            indirections: of_fragments(LOOKUPS + 1),
            temporaries: 256,
            parameters: 4096,
            attributes: 16,
            address_registers: if self == Self::Vertex { 16 } else { 0 },
        }
    }
}

pub enum StageShader {
    Vertex(Shader<dyn VertexShader>),
    Fragment(Shader<dyn FragmentShader>),
}

pub struct Program {
    code: Arc<Code>,
    pub shader: StageShader,
}

impl Program {
    pub fn counts(&self) -> Counts {
        self.code.counts
    }

    pub fn samplers(&self) -> &[Sampler] {
        &self.code.samplers
    }

    /// Replaces `bank` with the values of the parameters.
    pub fn evaluate(&self, environment: &Environment, bank: &mut Vec<[f32; 4]>) {
        parameter::evaluate(&self.code.parameters, environment, bank);
    }
}

/// A generous estimate of what loading so much text allocates.
pub fn loading_bytes(text_bytes: usize) -> usize {
    text_bytes.min(MAX_TEXT_BYTES) * 64
}

pub fn load(text: &[u8], kind: Kind) -> Result<Program, Error> {
    let code = Arc::new(parser::parse(text, kind)?);
    let shader = match kind {
        Kind::Vertex => StageShader::Vertex(Shader::new(code.clone())),
        Kind::Fragment => StageShader::Fragment(Shader::new(code.clone())),
    };
    Ok(Program { code, shader })
}
