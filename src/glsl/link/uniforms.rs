//! Lays out the default block, which all the stages of a program share, and lists what is in it.

use super::globals::{common_type, common_value};
use super::{Executable, Global, Leaf, UniformPlace, require};
use crate::glsl::budget::Budget;
use crate::glsl::builtin::{BuiltinVariable, FixedState, State};
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::{MAX_STAGE_TEXTURES, MAX_UNIFORM_COMPONENTS};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Language, LinkOptions, Program, Sampler, SamplerType, Scalar, Type, Uniform, bank};
use rustc_hash::FxHashMap;
use std::collections::hash_map::Entry;

/// An active built-in uniform. It lies in the default block like any other.
#[derive(Debug, Clone, Copy)]
pub struct StateUniform {
    state: State,
    word: usize,
    /// How many elements are active, if it is an array.
    elements: usize,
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
    fn add_uniform(&mut self, variable: &Variable, budget: &Budget) -> Result<Added> {
        let (start, mut samplers) = (self.initial_values.len(), Vec::new());
        self.initial_values.extend(variable.initial.iter().flatten());
        self.initial_values.resize(start + variable.ty.words(), 0);
        for leaf in Leaf::all(&variable.name, &variable.ty, budget)? {
            let words = start + leaf.word..start + leaf.words().end;
            let word = Some(words.start as u32).filter(|_| variable.builtin.is_none());
            match *leaf.ty {
                Type::Sampler(ty) => samplers.extend(words.map(|word| (ty, word as u32))),
                Type::Numeric(numeric) if numeric.scalar == Scalar::Bool => {
                    self.initial_values[words].iter_mut().for_each(|value| *value &= 1);
                }
                _ => {}
            }
            let Leaf { name, ty, array_len, .. } = leaf;
            self.uniforms.push(Uniform { name, ty: ty.clone(), array_len, word, member: None });
        }
        if let Some(BuiltinVariable::State(state)) = variable.builtin {
            let elements = variable.ty.array_len().unwrap_or(1) as usize;
            self.state.push(StateUniform { state, word: start, elements });
            self.reads_fixed_function_state = true;
        }
        Ok(Added { word: start, samplers })
    }
}

/// A uniform that has its place in the default block.
struct Added {
    word: usize,
    /// The type and the word of each sampler in it.
    samplers: Vec<(SamplerType, u32)>,
}

fn default_block(stage: &mut Executable) -> impl Iterator<Item = &mut Global> {
    stage.globals_in_mut(Storage::Uniform).filter(|global| global.variable.block.is_none())
}

/// Makes the declarations of each uniform agree, and returns them by name. Arrays lose the last elements
/// that no stage reaches.
fn merge(stages: &mut [Executable]) -> Result<FxHashMap<String, Variable>> {
    let mut merged: FxHashMap<String, (Variable, u32)> = FxHashMap::default();
    let is_strict = stages.iter().any(|stage| stage.language().since(Language::NEVER, 300));
    for global in stages.iter_mut().flat_map(default_block) {
        // Programs expect to find a uniform that has an initialiser, and all of it.
        if global.variable.initial.is_some() {
            (global.is_active, global.reached_elements) = (true, u32::MAX);
        }
        let other = &global.variable;
        let (known, reached) = merged.entry(other.name.clone()).or_insert_with(|| (other.clone(), 0));
        *reached = global.reached_elements.max(*reached);
        let is_compared = is_strict || known.usage.read && other.usage.read;
        let agree = !is_compared || known.qualifiers.precision == other.qualifiers.precision;
        require(agree, || format!("the stages declare `{}` with different precisions", other.name))?;
        (known.ty, known.initial) = (common_type(known, other)?, common_value(known, other)?);
        known.usage.read |= other.usage.read;
    }
    let trim = |(name, (mut variable, reached)): (String, (Variable, u32))| {
        if let Type::Array(_, Some(len)) = &mut variable.ty {
            *len = reached.min(*len);
        }
        (name, variable)
    };
    Ok(merged.into_iter().map(trim).collect())
}

pub fn lay_out(stages: &mut [Executable], options: &LinkOptions, budget: &Budget, program: &mut Program) -> Result {
    let merged = merge(stages)?;
    let mut added: FxHashMap<&str, Added> = FxHashMap::default();
    let mut next_texture = Program::FIRST_TEXTURE;
    for executable in stages {
        let (stage, mut components) = (executable.stage(), 0usize);
        if options.separable {
            next_texture = Program::FIRST_TEXTURE + stage as usize * MAX_STAGE_TEXTURES;
        }
        let last_texture = next_texture + MAX_STAGE_TEXTURES;
        for global in default_block(executable).filter(|global| global.is_active) {
            let variable = &merged[&global.variable.name];
            components += if variable.builtin.is_none() { variable.ty.words() } else { 0 };
            let fit = components <= MAX_UNIFORM_COMPONENTS;
            require(fit, || format!("a stage's uniforms have over {MAX_UNIFORM_COMPONENTS} components"))?;
            let Added { word, samplers } = match added.entry(&variable.name) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(program.add_uniform(variable, budget)?),
            };
            global.uniform =
                Some(UniformPlace { bank: bank::default_block(stage), word: *word, first_texture: next_texture });
            for &(ty, word) in &*samplers {
                require(next_texture < last_texture, || format!("a stage uses over {MAX_STAGE_TEXTURES} samplers"))?;
                program.samplers.push(Sampler { ty, word, stage, texture: next_texture });
                next_texture += 1;
            }
        }
    }
    Ok(())
}
