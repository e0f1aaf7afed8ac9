//! A linked stage as the renderer sees it: its inputs and outputs, around the lowered code.

use super::{Executable, Global};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::lower;
use crate::glsl::tree::Storage;
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::fixed::{self, Attribute};
use crate::render::{FragmentIo, FragmentOutputs, FragmentShader, Interpolation, Varying, VertexIo, VertexShader};

pub struct Vertex(pub Executable);

pub struct Fragment {
    pub executable: Executable,
    /// Whether the program has no vertex stage.
    pub follows_fixed_function: bool,
}

/// Up to four words, completed from (0, 0, 0, 1).
fn vector(words: &[I32]) -> Vec4 {
    Vec4::from_fn(|index| words.get(index).map_or(F32::from(f32::from(index == 3)), |word| word.cast()))
}

/// The value of each active input, by global. `read` gives at least its words.
fn given(executable: &Executable, mut read: impl FnMut(&Global) -> Vec<F32>) -> Vec<Option<Vec<I32>>> {
    let value = |global: &Global| {
        let is_given = global.is_active && global.variable.storage == Storage::Input;
        is_given.then(|| read(global).into_iter().take(global.variable.ty.words()).map(F32::to_bits).collect())
    };
    executable.globals.iter().map(value).collect()
}

/// The outputs that the text assigns to, with their values.
fn written<'a>(
    executable: &'a Executable,
    values: &'a [Option<Vec<I32>>],
) -> impl Iterator<Item = (&'a Global, &'a [I32])> {
    let outputs = executable.globals.iter().zip(values).filter_map(|(global, value)| Some((global, value.as_deref()?)));
    outputs.filter(|(global, _)| global.variable.storage == Storage::Output && global.variable.usage.written)
}

fn read_attribute(io: &mut dyn VertexIo, global: &Global) -> Vec<F32> {
    let first = match global.variable.builtin {
        Some(BuiltinVariable::Attribute(attribute)) => attribute,
        _ => Attribute::generic(global.location.expect("an active input has a location")),
    };
    let shape = global.variable.ty.numeric().expect("an attribute is numeric");
    let column = |column: usize| io.attribute(first.index() + column).0.into_iter().take(shape.rows.into());
    (0..shape.columns.into()).flat_map(column).collect()
}

impl VertexShader for Vertex {
    fn record(&self, io: &mut dyn VertexIo) {
        use BuiltinVariable::*;
        let inputs = given(&self.0, |global| read_attribute(io, global));
        let outcome = lower::run(&self.0, io, inputs);
        let (mut generic, mut position, mut eye) = (Vec::new(), vector(&[]), None);
        for (global, words) in written(&self.0, &outcome.values) {
            match (global.variable.builtin, global.location) {
                (Some(Position), _) => position = vector(words),
                (Some(ClipVertex), _) => eye = Some(vector(words)),
                (Some(PointSize), _) => io.output(Varying::PointSize, vector(words)),
                (Some(FogCoord), _) => io.output(Varying::FogCoord, vector(words)),
                (Some(Color(index)), _) => io.output(Varying::Color(index), vector(words).saturate()),
                (Some(BackColor(index)), _) => io.output(Varying::BackColor(index), vector(words).saturate()),
                (Some(TexCoord), _) => {
                    (0..)
                        .zip(words.chunks(4))
                        .for_each(|(set, words)| io.output(Varying::TexCoord(set), vector(words)));
                }
                (None, Some(first)) => {
                    generic.resize(generic.len().max(first + words.len()), I32::from(0));
                    generic[first..][..words.len()].copy_from_slice(words);
                }
                _ => {}
            }
        }
        (0..).zip(generic.chunks(4)).for_each(|(index, words)| io.output(Varying::Generic(index), vector(words)));
        io.output(Varying::Position, position);
        if self.0.language().compatibility {
            // Without `gl_ClipVertex` clipping is undefined, but many programs expect it to follow the position.
            let eye = eye.unwrap_or_else(|| fixed::unproject(io, position));
            fixed::output_clipping(io, eye);
        }
    }
}

impl Fragment {
    fn read_input(&self, io: &mut dyn FragmentIo, global: &Global) -> Vec<F32> {
        use BuiltinVariable::*;
        let (variable, words) = (&global.variable, global.variable.ty.words());
        let interpolation = variable.qualifiers.interpolation;
        let mut varying = |varying, default| io.varying(varying, interpolation.unwrap_or(default)).0;
        let smooth = Interpolation::Perspective;
        match (variable.builtin, global.location) {
            (Some(FragCoord), _) => io.frag_coord().0.into(),
            (Some(FrontFacing), _) => vec![io.front_facing().cast()],
            (Some(PointCoord), _) => io.point_coord().into(),
            (Some(Color(index)), _) => varying(Varying::Color(index), Interpolation::Color).into(),
            (Some(TexCoord), _) => {
                (0..words / 4).flat_map(|set| varying(Varying::TexCoord(set as u8), smooth)).collect()
            }
            (Some(FogCoord), _) => {
                let [distance, ..] = varying(Varying::FogCoord, smooth);
                vec![if self.follows_fixed_function { distance.abs() } else { distance }]
            }
            (None, Some(first)) => (first..first + words)
                .map(|word| varying(Varying::Generic((word / 4) as u8), smooth)[word % 4])
                .collect(),
            _ => vec![F32::from(0.0); words],
        }
    }
}

impl FragmentShader for Fragment {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs {
        let inputs = given(&self.executable, |global| self.read_input(io, global));
        let outcome = lower::run(&self.executable, io, inputs);
        let mut outputs = FragmentOutputs { discarded: outcome.discarded, ..FragmentOutputs::default() };
        for (Global { variable, .. }, words) in written(&self.executable, &outcome.values) {
            match variable.builtin {
                Some(BuiltinVariable::FragColor) => outputs.colors.fill(Some(vector(words))),
                Some(BuiltinVariable::FragData) => {
                    let is_exact = !variable.usage.indexed_dynamically && variable.usage.elements > 0;
                    let count = if is_exact { variable.usage.elements as usize } else { usize::MAX };
                    for (color, words) in outputs.colors.iter_mut().zip(words.chunks(4)).take(count) {
                        *color = Some(vector(words));
                    }
                }
                Some(BuiltinVariable::FragDepth) => outputs.depth = Some(words[0].cast()),
                _ => {}
            }
        }
        outputs
    }

    fn writes_depth(&self) -> bool {
        let depth = self.executable.builtin(BuiltinVariable::FragDepth);
        depth.is_some_and(|depth| depth.is_active && depth.variable.usage.written)
    }
}
