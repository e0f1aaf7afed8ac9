//! What the adapters of all the stages share.

use crate::glsl::Type;
use crate::glsl::builtin::{self, BuiltinVariable};
use crate::glsl::link::route::Route;
use crate::glsl::link::{Executable, Global};
use crate::glsl::lower::Values;
use crate::glsl::tree::{Storage, Variable};
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::{StageInputs, Varying, fixed};
use std::sync::Arc;

/// A stage, joined to the one before it.
pub struct Joined {
    pub executable: Arc<Executable>,
    /// By global: where an input comes from. One without a route reads as zero.
    pub routes: Vec<Option<Route>>,
    /// Whether no shader comes before.
    pub is_first: bool,
}

/// Up to four words, completed from (0, 0, 0, 1).
pub fn vector(words: &[I32]) -> Vec4 {
    Vec4::from_fn(|index| words.get(index).map_or(F32::from(f32::from(index == 3)), |word| word.cast()))
}

/// `count` words that travel by `route`. `read` also gets the index of the word.
pub fn read_route(route: Option<Route>, count: usize, mut read: impl FnMut(Varying, usize) -> Vec4) -> Vec<F32> {
    let slot = |word| route?.slot(word);
    (0..count).map(|word| slot(word).map_or(0.0.into(), |(varying, at)| read(varying, word)[at])).collect()
}

/// What carries each word of one element of an array that has an element for each vertex.
pub fn vertex_slots(variable: &Variable, route: Option<Route>) -> Vec<Option<(Varying, usize)>> {
    let slots = |route: Option<Route>, ty: &Type| (0..ty.words()).map(move |word| route?.slot(word));
    match (variable.builtin, variable.ty.without_array()) {
        (Some(_), Type::Struct(members)) => {
            let route = |name: &str| builtin::per_vertex_member(name).map(Route::Builtin);
            members.fields.iter().flat_map(|member| slots(route(&member.name), &member.ty)).collect()
        }
        (_, one) => slots(route, one).collect(),
    }
}

impl Joined {
    /// The value of each active input. `read` gives at least its words.
    pub fn inputs(&self, mut read: impl FnMut(&Global, Option<Route>) -> Vec<F32>) -> Values {
        let value = |(global, &route): (&Global, &Option<Route>)| {
            let is_given = global.is_active && global.variable.storage == Storage::Input;
            is_given
                .then(|| read(global, route).into_iter().take(global.variable.ty.words()).map(F32::to_bits).collect())
        };
        self.executable.globals.iter().zip(&self.routes).map(value).collect()
    }

    /// The outputs that the text assigns to, with their values.
    pub fn written<'a>(&'a self, values: &'a Values) -> impl Iterator<Item = (&'a Global, &'a [I32])> {
        let outputs =
            self.executable.globals.iter().zip(values).filter_map(|(it, value)| Some((it, value.as_deref()?)));
        outputs.filter(|(global, _)| global.variable.usage.written)
    }

    /// What a stage before the rasteriser hands on for one vertex.
    pub fn varyings(&self, values: &Values, io: &mut dyn StageInputs) -> Vec<(Varying, Vec4)> {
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
