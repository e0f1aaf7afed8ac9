//! The linked stages as the renderer sees them: their inputs and outputs, around the lowered code.

use super::varyings::{self, Route};
use super::{Executable, Global};
use crate::glsl::builtin::{self, BuiltinVariable};
use crate::glsl::lower::{self, Host, Values};
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{GeometryLayout, Program, Stage, StageShaders, Type};
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::fixed::{self, Attribute};
use crate::render::*;
use std::sync::Arc;

/// A stage, joined to the one before it.
struct Joined {
    executable: Arc<Executable>,
    /// By global: where an input comes from. One without a route reads as zero.
    routes: Vec<Option<Route>>,
    /// Whether no shader comes before.
    is_first: bool,
}

/// The shaders that each program, by [`Stage`], supplies for its stage.
pub fn connect(programs: [Option<&Program>; Stage::ALL.len()]) -> StageShaders {
    let mut producer: Option<&Executable> = None;
    let [vertex, geometry, fragment] = Stage::ALL.map(|stage| {
        let executable = programs[stage as usize]?.stages[stage as usize].as_ref()?;
        let route = |Global { variable, .. }: &Global| match variable.builtin {
            _ if variable.storage != Storage::Input => None,
            Some(builtin) => Some(Route::Builtin(builtin)),
            None => varyings::source(producer?, variable)
                .filter(|output| output.variable.ty.words() == varyings::input_type(stage, variable).words())
                .and_then(Route::of),
        };
        let routes = executable.globals.iter().map(route).collect();
        Some(Arc::new(Joined {
            executable: executable.clone(),
            routes,
            is_first: producer.replace(executable).is_none(),
        }))
    });
    StageShaders {
        vertex: vertex.map(|code| Shader::new(code as _)),
        geometry: geometry.map(|code| Shader::new(code as _)),
        fragment: fragment.map(|code| Shader::new(code as _)),
    }
}

/// Up to four words, completed from (0, 0, 0, 1).
fn vector(words: &[I32]) -> Vec4 {
    Vec4::from_fn(|index| words.get(index).map_or(F32::from(f32::from(index == 3)), |word| word.cast()))
}

/// `count` words that travel by `route`. `read` also gets the index of the word.
fn read_route(route: Option<Route>, count: usize, mut read: impl FnMut(Varying, usize) -> Vec4) -> Vec<F32> {
    let slot = |word| route?.slot(word);
    (0..count).map(|word| slot(word).map_or(0.0.into(), |(varying, at)| read(varying, word)[at])).collect()
}

impl Joined {
    /// The value of each active input. `read` gives at least its words.
    fn inputs(&self, mut read: impl FnMut(&Global, Option<Route>) -> Vec<F32>) -> Values {
        let value = |(global, &route): (&Global, &Option<Route>)| {
            let is_given = global.is_active && global.variable.storage == Storage::Input;
            is_given
                .then(|| read(global, route).into_iter().take(global.variable.ty.words()).map(F32::to_bits).collect())
        };
        self.executable.globals.iter().zip(&self.routes).map(value).collect()
    }

    /// The outputs that the text assigns to, with their values.
    fn written<'a>(&'a self, values: &'a Values) -> impl Iterator<Item = (&'a Global, &'a [I32])> {
        let outputs =
            self.executable.globals.iter().zip(values).filter_map(|(it, value)| Some((it, value.as_deref()?)));
        outputs.filter(|(global, _)| global.variable.usage.written)
    }

    /// What a vertex or geometry stage hands on for one vertex.
    fn varyings(&self, values: &Values, io: &mut dyn StageInputs) -> Vec<(Varying, Vec4)> {
        let mut all = std::collections::BTreeMap::new();
        for (global, words) in self.written(values) {
            for (word, value) in words.iter().enumerate() {
                if let Some((varying, component)) = Route::of(global).and_then(|route| route.slot(word)) {
                    all.entry(varying).or_insert_with(|| vector(&[])).0[component] = value.cast();
                }
            }
        }
        for (_, color) in all.iter_mut().filter(|it| matches!(it.0, Varying::Color(_) | Varying::BackColor(_))) {
            *color = fixed::limit_color(io, *color);
        }
        if self.executable.language().compatibility && !self.executable.writes(BuiltinVariable::ClipDistance) {
            let value = |builtin| all.get(&Route::Builtin(builtin).slot(0)?.0).copied();
            // Without `gl_ClipVertex` clipping is undefined, and other implementations use the position.
            let eye = value(BuiltinVariable::ClipVertex).or(value(BuiltinVariable::Position)).unwrap_or(vector(&[]));
            all.extend(fixed::clip_distances(io, eye));
        }
        all.into_iter().collect()
    }
}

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

fn read_vertices(io: &mut dyn GeometryIo, variable: &Variable, route: Option<Route>) -> Vec<F32> {
    let one = variable.ty.without_array();
    let parts: Vec<(Option<Route>, usize)> = match (variable.builtin, one) {
        (Some(BuiltinVariable::InputPrimitiveId), _) => return vec![io.primitive_id().cast()],
        (Some(_), Type::Struct(members)) => {
            let route = |name: &str| builtin::per_vertex_member(name).map(Route::Builtin);
            members.fields.iter().map(|member| (route(&member.name), member.ty.words())).collect()
        }
        _ => vec![(route, one.words())],
    };
    let all = (0..variable.ty.words() / one.words()).flat_map(|vertex| parts.iter().map(move |part| (vertex, part)));
    all.flat_map(|(vertex, &(route, count))| read_route(route, count, |varying, _| io.input(vertex, varying))).collect()
}

impl Joined {
    fn geometry_layout(&self) -> GeometryLayout {
        self.executable.layout.geometry.expect("a geometry stage has a layout")
    }
}

impl GeometryShader for Joined {
    fn output(&self) -> Topology {
        self.geometry_layout().output
    }

    fn max_vertices(&self) -> usize {
        self.geometry_layout().max_vertices as usize
    }

    fn record(&self, io: &mut dyn GeometryIo) {
        let inputs = self.inputs(|global, route| read_vertices(io, &global.variable, route));
        lower::run(&self.executable, Host::Geometry(io, &|values, io| self.varyings(values, io)), inputs);
    }
}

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
            if centroid { io.centroid_varying(varying, interpolation) } else { io.varying(varying, interpolation) }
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

    fn writes_depth(&self) -> bool {
        let depth = self.executable.builtin(BuiltinVariable::FragDepth);
        depth.is_some_and(|depth| depth.is_active && depth.variable.usage.written)
    }
}
