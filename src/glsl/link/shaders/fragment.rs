//! The fragment stage as the renderer sees it.

use super::joined::{Joined, read_route, vector};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::link::Global;
use crate::glsl::link::route::Route;
use crate::glsl::lower::{self, Host};
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Program, Stage, Type};
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::{
    AdvancedBlend, FragmentIo, FragmentOutputs, FragmentShader, Interpolation, MAX_COLOR_TARGETS, Spot, TestOrder,
};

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

    /// The inputs that no earlier stage writes.
    fn read_fragment_builtin(&self, io: &mut dyn FragmentIo, builtin: BuiltinVariable) -> Option<Vec<F32>> {
        use BuiltinVariable::*;
        Some(match builtin {
            FragCoord => self.frag_coord(io).0.into(),
            FrontFacing => vec![io.front_facing().cast()],
            PointCoord => io.point_coord().into(),
            SampleId => vec![io.sample_id().cast()],
            SamplePosition => io.sample_position().into(),
            SampleMaskIn => vec![io.covered_samples().cast()],
            NumSamples => vec![io.sample_count().cast()],
            HelperInvocation => vec![io.is_helper().cast()],
            LastFragData => (0..MAX_COLOR_TARGETS).flat_map(|target| io.stored_color(target).0).collect(),
            _ => return None,
        })
    }

    /// At `spot`, or else where its qualifiers say.
    fn read_fragment_input(
        &self,
        io: &mut dyn FragmentIo,
        variable: &Variable,
        route: Option<Route>,
        spot: Option<Spot>,
    ) -> Vec<F32> {
        use BuiltinVariable::*;
        if let Some(words) = variable.builtin.and_then(|builtin| self.read_fragment_builtin(io, builtin)) {
            return words;
        }
        let default = match variable.builtin {
            Some(Color(_)) => Interpolation::Color,
            Some(PrimitiveId | Layer | ViewportIndex) => Interpolation::Flat,
            _ => Interpolation::Perspective,
        };
        let qualifiers = qualifiers_by_word(variable);
        let words = read_route(route, variable.ty.words(), |varying, word| {
            let Qualifiers { interpolation, centroid, sample, .. } = qualifiers[word % qualifiers.len()];
            let interpolation = interpolation.unwrap_or(default);
            match spot.or(sample.then_some(Spot::OwnSample)).or(centroid.then_some(Spot::Centroid)) {
                Some(spot) => io.varying_at(varying, interpolation, spot),
                None => io.varying(varying, interpolation),
            }
        });
        // The fixed-function vertex stage gives the distance a sign.
        if variable.builtin == Some(FogCoord) && self.is_first { vec![words[0].abs()] } else { words }
    }
}

/// The colour target and the component of each word of an output that code can reach.
fn destinations(global @ Global { variable, .. }: &Global) -> impl Iterator<Item = (usize, usize)> {
    let (first, component) = (global.location.unwrap_or(0), variable.qualifiers.component.unwrap_or(0) as usize);
    let reached = variable.ty.array_len().map_or(1, |_| global.reached_elements as usize);
    let components = component..4.min(component + variable.ty.without_array().words());
    let targets = (first..MAX_COLOR_TARGETS).take(reached);
    targets.flat_map(move |target| components.clone().map(move |component| (target, component)))
}

fn fetched(io: &mut dyn FragmentIo, output: &Global) -> Vec<I32> {
    let mut words: Vec<I32> =
        destinations(output).map(|(target, component)| io.stored_color(target)[component].cast()).collect();
    words.resize(output.variable.ty.words(), 0.into());
    words
}

impl Program {
    /// Whether the fragment stage declares that it may be used with an advanced blend equation.
    pub fn supports_blend(&self, mode: AdvancedBlend) -> bool {
        let mut units = self.stages[Stage::Fragment as usize].iter().flat_map(|stage| &stage.units);
        units.any(|unit| unit.layout.blend_support >> mode as u16 & 1 == 1)
    }
}

impl FragmentShader for Joined {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs {
        use BuiltinVariable::*;
        let globals = &self.executable.globals;
        let mut given = self.inputs(|global, route| self.read_fragment_input(io, &global.variable, route, None));
        for (global, words) in globals.iter().zip(&mut given) {
            if global.is_active && global.variable.storage == Storage::Output && global.variable.qualifiers.is_fetched {
                *words = Some(fetched(io, global));
            }
        }
        let interpolate = |io: &mut dyn FragmentIo, global: usize, spot| {
            let words = self.read_fragment_input(io, &globals[global].variable, self.routes[global], Some(spot));
            words.into_iter().map(F32::to_bits).collect()
        };
        let outcome = lower::run(&self.executable, Host::Fragment(io, &interpolate), given);
        let mut outputs = FragmentOutputs { discarded: outcome.discarded, ..FragmentOutputs::default() };
        for (global, words) in self.written(&outcome.values) {
            match global.variable.builtin {
                Some(FragColor) => outputs.colors.fill(Some(vector(words))),
                Some(FragDepth) => outputs.depth = Some(words[0].cast()),
                Some(FragStencilRef) => outputs.stencil_reference = Some(words[0]),
                Some(SampleMask) => outputs.sample_mask = Some(words[0]),
                builtin => {
                    let is_second =
                        global.is_second_source || matches!(builtin, Some(SecondaryFragColor | SecondaryFragData));
                    for ((target, component), word) in destinations(global).zip(words) {
                        let color = if is_second { &mut outputs.second_color } else { &mut outputs.colors[target] };
                        color.get_or_insert_with(|| vector(&[])).0[component] = word.cast();
                    }
                }
            }
        }
        outputs
    }

    fn test_order(&self) -> TestOrder {
        let executable = &self.executable;
        let writes = |builtin| executable.builtin(builtin).is_some_and(|it| it.is_active && it.variable.usage.written);
        if executable.units.iter().any(|unit| unit.layout.early_fragment_tests) {
            TestOrder::Early
        } else if writes(BuiltinVariable::FragDepth)
            || writes(BuiltinVariable::FragStencilRef)
            || executable.has_side_effects()
        {
            TestOrder::Late
        } else {
            TestOrder::Either
        }
    }

    fn shades_samples(&self) -> bool {
        use BuiltinVariable::*;
        self.executable.globals.iter().any(|Global { variable, is_active, .. }| match variable.storage {
            Storage::Input if matches!(variable.builtin, Some(SampleId | SamplePosition | LastFragData)) => {
                variable.usage.read
            }
            Storage::Input => variable.usage.read && qualifiers_by_word(variable).iter().any(|it| it.sample),
            Storage::Output => *is_active && variable.qualifiers.is_fetched,
            _ => false,
        })
    }
}
