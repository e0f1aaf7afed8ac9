//! Lays out the default block, which all the stages of a program share, and lists what is in it.

use super::counters::is_counter;
use super::globals::{common_type, common_value, consistent};
use super::slots::Slots;
use super::uniform_locations::UniformLocations;
use super::{Executable, Global, Leaf, UniformPlace, require};
use crate::glsl::budget::Budget;
use crate::glsl::builtin::{BuiltinVariable, FixedState, State};
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::*;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{
    ImageSlot, Language, LinkOptions, Program, Resource, Sampler, SamplerType, Scalar, StageSet, Type, bank,
};
use rustc_hash::FxHashMap;

/// An active built-in uniform. It lies in the default block like any other.
#[derive(Debug, Clone, Copy)]
pub struct StateUniform {
    state: State,
    word: usize,
    /// How many elements are active, if it is an array.
    elements: usize,
}

/// A uniform outside blocks, as all the stages declare it.
pub struct Uniform {
    pub variable: Variable,
    /// Those in which it is active.
    pub stages: StageSet,
}

impl Uniform {
    pub fn is_active(&self) -> bool {
        !self.stages.is_empty()
    }
}

#[derive(Default)]
pub struct Uniforms {
    /// In the order of their first declarations.
    pub all: Vec<Uniform>,
    by_name: FxHashMap<String, usize>,
}

impl Uniforms {
    pub fn named(&self, name: &str) -> &Uniform {
        &self.all[self.by_name[name]]
    }
}

/// A uniform that has its place in the default block.
#[derive(Default)]
struct Added {
    word: usize,
    /// The type and the word of each one in it.
    samplers: Vec<(SamplerType, u32)>,
    images: Vec<u32>,
}

impl Program {
    /// Brings the built-in uniforms in `block` up to date.
    pub fn write_state(&self, fixed: &FixedState, block: &mut [u32]) {
        for &StateUniform { state, mut word, elements } in &self.state {
            state.read(fixed, elements, &mut |values| {
                block[word..][..values.len()].copy_from_slice(bytemuck::cast_slice(values));
                word += values.len();
            });
        }
    }

    /// Appends a uniform to the default block.
    fn add_uniform(&mut self, uniform: &Uniform, locations: &mut UniformLocations, budget: &Budget) -> Result<Added> {
        let (variable, start) = (&uniform.variable, self.initial_values.len());
        let (mut added, mut chosen) = (Added { word: start, ..Added::default() }, variable.qualifiers.location);
        self.initial_values.extend(variable.initial.iter().flatten());
        self.initial_values.resize(start + variable.ty.words(), 0);
        for leaf in Leaf::all(&variable.name, &variable.ty, budget)? {
            let words = start + leaf.word..start + leaf.words().end;
            let mut resource = Resource { stages: uniform.stages, location_stride: 1, ..leaf.clone().into_resource() };
            if variable.builtin.is_none() {
                resource.word = Some(words.start as u32);
                resource.location = Some(locations.assign(chosen, self.lists.uniforms.len(), leaf.elements())?);
                chosen = chosen.map(|location| location + leaf.elements());
            }
            self.lists.uniforms.push(resource);
            match *leaf.ty {
                Type::Sampler(ty) => added.samplers.extend(words.map(|word| (ty, word as u32))),
                Type::Image(_) => added.images.extend(words.map(|word| word as u32)),
                Type::Numeric(numeric) if numeric.scalar == Scalar::Bool => {
                    self.initial_values[words].iter_mut().for_each(|value| *value &= 1);
                }
                _ => {}
            }
        }
        if let Some(first) = variable.qualifiers.binding {
            let units = if added.images.is_empty() { MAX_COMBINED_TEXTURES } else { MAX_IMAGE_UNITS };
            let words = added.samplers.iter().map(|it| it.1).chain(added.images.iter().copied());
            for (unit, word) in (first as usize..).zip(words) {
                require(unit < units, || format!("the binding of `{}` is too high", variable.name))?;
                self.initial_values[word as usize] = unit as u32;
            }
        }
        if let Some(BuiltinVariable::State(state)) = variable.builtin {
            let elements = variable.ty.array_len().unwrap_or(1) as usize;
            self.state.push(StateUniform { state, word: start, elements });
            self.reads_fixed_function_state = true;
        }
        Ok(added)
    }
}

fn outside_blocks(stage: &mut Executable) -> impl Iterator<Item = &mut Global> {
    stage.globals_in_mut(Storage::Uniform).filter(|global| global.variable.block.is_none())
}

fn unite(known: &mut Variable, other: &Variable, is_strict: bool) -> Result {
    (known.ty, known.initial) = (common_type(known, other)?, common_value(known, other)?);
    let (name, first, second) = (&other.name, &mut known.qualifiers, other.qualifiers);
    let agree = first.precision == second.precision || !(is_strict || known.usage.read && other.usage.read);
    require(agree, || format!("the stages declare `{name}` with different precisions"))?;
    require(first.format == second.format, || format!("the stages declare `{name}` with different formats"))?;
    first.location = consistent(name, "locations", (first.location, second.location))?;
    first.binding = consistent(name, "bindings", (first.binding, second.binding))?;
    first.offset = consistent(name, "offsets", (first.offset, second.offset))?;
    known.usage.read |= other.usage.read;
    Ok(())
}

/// Makes the declarations of each uniform agree. Arrays lose the last elements that no stage reaches.
pub fn merge(stages: &mut [Executable]) -> Result<Uniforms> {
    let (mut merged, mut reached) = (Uniforms::default(), Vec::new());
    let is_strict = stages.iter().any(|stage| stage.language().since(Language::NEVER, 300));
    for executable in stages {
        let stage = executable.stage();
        for global in outside_blocks(executable) {
            // Programs expect to find a uniform that has an initialiser, and all of it.
            if global.variable.initial.is_some() {
                (global.is_active, global.reached_elements) = (true, u32::MAX);
            }
            let index = *merged.by_name.entry(global.variable.name.clone()).or_insert(merged.all.len());
            if let Some(known) = merged.all.get_mut(index) {
                unite(&mut known.variable, &global.variable, is_strict)?;
            } else {
                merged.all.push(Uniform { variable: global.variable.clone(), stages: StageSet::default() });
                reached.push(0);
            }
            if global.is_active {
                merged.all[index].stages.insert(stage);
                reached[index] = global.reached_elements.max(reached[index]);
            }
        }
    }
    for (Uniform { variable, .. }, reached) in merged.all.iter_mut().zip(reached) {
        // Where the text gives the places, programs count on all of them.
        let is_placed = variable.qualifiers.location.is_some() || variable.qualifiers.binding.is_some();
        if let (Type::Array(_, Some(len)), false) = (&mut variable.ty, is_placed) {
            *len = reached.min(*len);
        }
    }
    Ok(merged)
}

pub fn lay_out(
    stages: &mut [Executable],
    uniforms: &Uniforms,
    options: &LinkOptions,
    budget: &Budget,
    program: &mut Program,
) -> Result {
    let mut locations = UniformLocations::new(MAX_UNIFORM_LOCATIONS);
    uniforms.all.iter().try_for_each(|uniform| locations.reserve(&uniform.variable))?;
    let mut added: Vec<Option<Added>> = uniforms.all.iter().map(|_| None).collect();
    let mut textures = Slots::new("samplers", MAX_STAGE_TEXTURES, Program::FIRST_TEXTURE, MAX_STAGE_TEXTURES, options);
    let mut images = Slots::new("images", MAX_STAGE_IMAGES, 0, MAX_STAGE_IMAGES, options);
    for executable in stages {
        let (stage, mut components) = (executable.stage(), 0usize);
        textures.begin(stage);
        images.begin(stage);
        for global in outside_blocks(executable).filter(|global| global.is_active && !is_counter(&global.variable)) {
            let index = uniforms.by_name[&global.variable.name];
            let uniform @ Uniform { variable, .. } = &uniforms.all[index];
            if variable.ty.innermost().is_opaque() {
                let slots = if variable.ty.holds_sampler() { &textures } else { &images };
                slots.admit(variable.ty.words())?;
            } else if variable.builtin.is_none() {
                components = components.saturating_add(variable.ty.words());
            }
            let fit = components <= MAX_UNIFORM_COMPONENTS;
            require(fit, || format!("a stage's uniforms have over {MAX_UNIFORM_COMPONENTS} components"))?;
            let added = match &mut added[index] {
                Some(known) => known,
                new => new.insert(program.add_uniform(uniform, &mut locations, budget)?),
            };
            let (first_texture, first_image) = (textures.take(added.samplers.len())?, images.take(added.images.len())?);
            for (texture, &(ty, word)) in (first_texture..).zip(&added.samplers) {
                let has_binding = uniform.variable.qualifiers.binding.is_some();
                program.samplers.push(Sampler { ty, word, stage, texture, has_binding });
            }
            for (slot, &word) in (first_image..).zip(&added.images) {
                program.images.push(ImageSlot { word, stage, slot });
            }
            let bank = bank::default_block(stage);
            global.uniform = Some(UniformPlace { bank, word: added.word, first_texture, first_image });
        }
    }
    program.locations = locations.finish();
    Ok(())
}
