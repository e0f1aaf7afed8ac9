//! The vertex stage as the renderer sees it.

use super::joined::Joined;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::link::Global;
use crate::glsl::lower::{self, Host};
use crate::ir::{F32, Word};
use crate::render::fixed::{self, Attribute};
use crate::render::{VertexIo, VertexShader};

fn read_attribute(io: &mut dyn VertexIo, global: &Global) -> Vec<F32> {
    let first = match global.variable.builtin {
        Some(BuiltinVariable::VertexId) => return vec![io.vertex_id().cast()],
        Some(BuiltinVariable::InstanceId) => return vec![io.instance_id().cast()],
        Some(BuiltinVariable::Attribute(attribute)) => attribute,
        _ => Attribute::generic(global.location.expect("an active input has a location")),
    };
    let ty = &global.variable.ty;
    let rows = usize::from(ty.without_array().numeric().expect("an attribute is numeric").rows);
    (0..ty.words() / rows).flat_map(|column| io.attribute(first.index() + column).0.into_iter().take(rows)).collect()
}

impl VertexShader for Joined {
    fn record(&self, io: &mut dyn VertexIo) {
        let inputs = self.inputs(|global, _| read_attribute(io, global));
        let outcome = lower::run(&self.executable, Host::Plain(io), inputs);
        for (varying, value) in self.varyings(&outcome.values, io) {
            io.output(varying, value);
        }
        if self.executable.language().compatibility {
            fixed::pass_edge_flag(io);
        }
    }
}
