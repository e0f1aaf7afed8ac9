//! Lays out the default block, which all the stages of a program share, and lists what is in it.

use super::globals::{common_type, common_value};
use super::{Executable, UniformPlace, require};
use crate::glsl::builtin::{BuiltinVariable, FixedState, State};
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::{MAX_STAGE_TEXTURES, MAX_UNIFORM_COMPONENTS};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Program, Sampler, Scalar, Type, Uniform, bank};
use rustc_hash::FxHashMap;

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
    fn add_uniform(&mut self, variable: &Variable) {
        let word = self.initial_values.len();
        let zeros = std::iter::repeat_n(0, variable.ty.words());
        match &variable.initial {
            Some(words) => self.initial_values.extend(words),
            None => self.initial_values.extend(zeros),
        }
        self.list_uniform(variable.name.clone(), &variable.ty, word, variable.builtin.is_some());
        if let Some(BuiltinVariable::State(state)) = variable.builtin {
            let elements = if let Type::Array(_, Some(len)) = variable.ty { len as usize } else { 1 };
            self.state.push(StateUniform { state, word, elements });
            self.reads_fixed_function_state = true;
        }
    }

    /// Lists each part of a uniform that is not a structure.
    fn list_uniform(&mut self, name: String, ty: &Type, mut word: usize, is_builtin: bool) {
        let (ty, array_len) = match ty {
            Type::Struct(structure) => {
                for field in &structure.fields {
                    self.list_uniform(format!("{name}.{}", field.name), &field.ty, word, is_builtin);
                    word += field.ty.words();
                }
                return;
            }
            Type::Array(element, Some(len)) if matches!(**element, Type::Struct(_) | Type::Array(..)) => {
                for index in 0..*len as usize {
                    self.list_uniform(format!("{name}[{index}]"), element, word + index * element.words(), is_builtin);
                }
                return;
            }
            Type::Array(element, len) => (&**element, *len),
            other => (other, None),
        };
        let words = word..word + ty.words() * array_len.unwrap_or(1) as usize;
        match *ty {
            Type::Sampler(ty) => self.samplers.extend(words.map(|word| Sampler { ty, word: word as u32 })),
            Type::Numeric(numeric) if numeric.scalar == Scalar::Bool => {
                self.initial_values[words].iter_mut().for_each(|value| *value &= 1);
            }
            _ => {}
        }
        self.uniforms.push(Uniform { name, ty: ty.clone(), array_len, word: (!is_builtin).then_some(word as u32) });
    }
}

/// Makes the declarations of each uniform agree, and returns them by name. Arrays lose the last elements
/// that no stage reaches.
fn merge(stages: &mut [&mut Executable]) -> Result<FxHashMap<String, Variable>> {
    let mut merged: FxHashMap<String, (Variable, u32)> = FxHashMap::default();
    for global in stages.iter_mut().flat_map(|stage| stage.globals_in(Storage::Uniform)) {
        // Programs expect to find a uniform that has an initialiser, and all of it.
        if global.variable.initial.is_some() {
            (global.is_active, global.reached_elements) = (true, u32::MAX);
        }
        let other = &global.variable;
        let (known, reached) = merged.entry(other.name.clone()).or_insert_with(|| (other.clone(), 0));
        *reached = global.reached_elements.max(*reached);
        let both_read = known.usage.read && other.usage.read;
        let agree = !both_read || known.qualifiers.precision == other.qualifiers.precision;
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

pub fn lay_out(stages: &mut [&mut Executable], program: &mut Program) -> Result {
    let merged = merge(stages)?;
    let mut places: FxHashMap<&str, (usize, std::ops::Range<usize>)> = FxHashMap::default();
    for stage in stages {
        let (bank, mut components, mut textures) = (bank::default_block(stage.language().stage), 0usize, 0);
        for global in stage.globals_in(Storage::Uniform).filter(|global| global.is_active) {
            let variable = &merged[&global.variable.name];
            if variable.builtin.is_none() {
                components = components.saturating_add(variable.ty.words());
            }
            let fit = components <= MAX_UNIFORM_COMPONENTS;
            require(fit, || format!("a stage's uniforms have over {MAX_UNIFORM_COMPONENTS} components"))?;
            let (word, samplers) = places.entry(&variable.name).or_insert_with(|| {
                let (word, first_sampler) = (program.initial_values.len(), program.samplers.len());
                program.add_uniform(variable);
                (word, first_sampler..program.samplers.len())
            });
            textures += samplers.len();
            require(textures <= MAX_STAGE_TEXTURES, || format!("a stage uses over {MAX_STAGE_TEXTURES} samplers"))?;
            let first_texture = Program::FIRST_TEXTURE + samplers.start;
            global.uniform = Some(UniformPlace { bank, word: *word, first_texture });
        }
    }
    Ok(())
}
