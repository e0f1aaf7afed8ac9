//! The vertex stage as the renderer sees it.

use super::joined::Joined;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::link::Global;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::Variable;
use crate::ir::{F32, Word};
use crate::render::fixed::{self, Attribute};
use crate::render::{DrawParameter, VertexIo, VertexShader};

fn read_attribute(io: &mut dyn VertexIo, global: &Global) -> Vec<F32> {
    let first = match global.variable.builtin {
        Some(BuiltinVariable::VertexId) => return vec![io.vertex_id().cast()],
        Some(BuiltinVariable::InstanceId) => return vec![io.instance_id().cast()],
        Some(BuiltinVariable::BaseVertex) => return vec![io.draw_parameter(DrawParameter::BaseVertex).cast()],
        Some(BuiltinVariable::BaseInstance) => return vec![io.draw_parameter(DrawParameter::BaseInstance).cast()],
        Some(BuiltinVariable::DrawId) => return vec![io.draw_parameter(DrawParameter::DrawId).cast()],
        Some(BuiltinVariable::Attribute(attribute)) => attribute,
        _ => Attribute::generic(global.location.expect("an active input has a location")),
    };
    let Variable { ty, qualifiers, .. } = &global.variable;
    let numeric = ty.innermost().numeric().expect("an attribute is numeric");
    let (words, skipped) = (numeric.words() / usize::from(numeric.columns), qualifiers.component.unwrap_or(0) as usize);
    let column = |column: usize| {
        let attribute = Attribute::at(first.index() + column);
        let upper = (words > 4).then(|| io.attribute(attribute.upper_half().index()).0);
        io.attribute(attribute.index()).0.into_iter().chain(upper.into_iter().flatten()).skip(skipped).take(words)
    };
    (0..ty.words() / words).flat_map(column).collect()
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
