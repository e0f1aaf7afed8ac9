//! The compute stage as the renderer sees it.

use super::joined::Joined;
use crate::glsl::builtin::BuiltinVariable::*;
use crate::glsl::link::Executable;
use crate::glsl::lower::{self, Host};
use crate::ir::{I32, Word};
use crate::render::{ComputeIo, ComputeShader, Shader};
use std::sync::Arc;

struct Kernel {
    code: Joined,
    local_size: [u32; 3],
    shared_words: usize,
}

pub fn compute_shader(executable: &Arc<Executable>, shared_words: usize) -> Option<Shader<dyn ComputeShader>> {
    let code = Joined { executable: executable.clone(), routes: vec![None; executable.globals.len()], is_first: true };
    Some(Shader::new(Arc::new(Kernel { code, local_size: executable.layout.local_size?, shared_words })))
}

impl ComputeShader for Kernel {
    fn local_size(&self) -> [u32; 3] {
        self.local_size
    }

    fn shared_bytes(&self) -> usize {
        4 * self.shared_words
    }

    fn record(&self, io: &mut dyn ComputeIo) {
        let (count, group, local) = (io.group_count(), io.group(), io.local_id());
        let size = self.local_size.map(|size| size as i32);
        let inputs = self.code.inputs(|global, _| {
            let words: [I32; 3] = match global.variable.builtin {
                Some(NumWorkGroups) => count,
                Some(WorkGroupId) => group,
                Some(GlobalInvocationId) => std::array::from_fn(|axis| group[axis] * size[axis] + local[axis]),
                Some(LocalInvocationIndex) => [io.local_index(); 3],
                _ => local,
            };
            words.map(I32::cast).to_vec()
        });
        let outcome = lower::run(&self.code.executable, Host::Plain(io), inputs);
        io.abandon(outcome.overran);
    }
}
