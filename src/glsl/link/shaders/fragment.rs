//! The fragment stage as the renderer sees it.

use super::joined::{Joined, read_route, vector};
use crate::glsl::Type;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::link::Global;
use crate::glsl::link::route::Route;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::{Qualifiers, Variable};
use crate::ir::{F32, Vec4, Word};
use crate::render::{FragmentIo, FragmentOutputs, FragmentShader, Interpolation, Spot, TestOrder};

/// The qualifiers that apply to each word of one element of a variable.
fn qualifiers_by_word(variable: &Variable) -> Vec<Qualifiers> {
    let (Some(block), Type::Struct(ty)) = (&variable.block, variable.ty.without_array()) else {
        return vec![variable.qualifiers];
    };
    let members = ty.fields.iter().zip(&block.members);
    members.flat_map(|(field, member)| std::iter::repeat_n(member.qualifiers, field.ty.words())).collect()
}

impl Joined {
    fn frag_coord(&self, io: &mut dyn FragmentIo) -> Vec4 {
        let (Vec4([x, y, z, w]), layout) = (io.frag_coord(), self.executable.layout.frag_coord);
        let y = if layout.is_some_and(|layout| layout.origin_upper_left) { io.target_height() - y } else { y };
        let shift = if layout.is_some_and(|layout| layout.pixel_center_integer) { 0.5 } else { 0.0 };
        Vec4([x - shift, y - shift, z, w])
    }

    fn read_fragment_input(&self, io: &mut dyn FragmentIo, variable: &Variable, route: Option<Route>) -> Vec<F32> {
        use BuiltinVariable::*;
        let default = match variable.builtin {
            Some(FragCoord) => return self.frag_coord(io).0.into(),
            Some(FrontFacing) => return vec![io.front_facing().cast()],
            Some(PointCoord) => return io.point_coord().into(),
            Some(Color(_)) => Interpolation::Color,
            Some(PrimitiveId) => Interpolation::Flat,
            _ => Interpolation::Perspective,
        };
        let qualifiers = qualifiers_by_word(variable);
        let words = read_route(route, variable.ty.words(), |varying, word| {
            let Qualifiers { interpolation, centroid, .. } = qualifiers[word % qualifiers.len()];
            let interpolation = interpolation.unwrap_or(default);
            if centroid {
                io.varying_at(varying, interpolation, Spot::Centroid)
            } else {
                io.varying(varying, interpolation)
            }
        });
        // The fixed-function vertex stage gives the distance a sign.
        if variable.builtin == Some(FogCoord) && self.is_first { vec![words[0].abs()] } else { words }
    }
}

impl FragmentShader for Joined {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs {
        let inputs = self.inputs(|global, route| self.read_fragment_input(io, &global.variable, route));
        let outcome = lower::run(&self.executable, Host::Plain(io), inputs);
        let mut outputs = FragmentOutputs { discarded: outcome.discarded, ..FragmentOutputs::default() };
        for (global @ Global { variable, .. }, words) in self.written(&outcome.values) {
            match variable.builtin {
                Some(BuiltinVariable::FragColor) => outputs.colors.fill(Some(vector(words))),
                Some(BuiltinVariable::FragDepth) => outputs.depth = Some(words[0].cast()),
                _ if global.is_second_source => outputs.second_color = Some(vector(words)),
                _ => {
                    let elements = words.chunks(variable.ty.without_array().words());
                    let reached = variable.ty.array_len().map_or(1, |_| global.reached_elements as usize);
                    let targets = outputs.colors[global.location.unwrap_or(0)..].iter_mut().take(reached);
                    targets.zip(elements).for_each(|(color, words)| *color = Some(vector(words)));
                }
            }
        }
        outputs
    }

    fn test_order(&self) -> TestOrder {
        let depth = self.executable.builtin(BuiltinVariable::FragDepth);
        if depth.is_some_and(|depth| depth.is_active && depth.variable.usage.written) {
            TestOrder::Late
        } else {
            TestOrder::Either
        }
    }
}
