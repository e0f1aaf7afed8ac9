//! A linked program with the values of its uniforms.

use crate::gl::prelude::*;
use crate::gl::vertex::Attribute;
use crate::glsl::{self, FixedState, Sampler, Stage, Type};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;

/// One element of a uniform.
#[derive(Clone, Copy)]
struct Location {
    uniform: u32,
    element: u32,
}

struct Linked {
    code: glsl::Program,
    /// The elements of an array are consecutive.
    locations: Vec<Location>,
    by_name: FxHashMap<String, usize>,
}

/// A clone is cheap, and is a snapshot: a draw uses one, so that it need not hold the program's lock.
#[derive(Clone)]
pub struct Executable {
    linked: Arc<Linked>,
    block: Arc<[u32]>,
    /// One bit for each sampler that was given a unit.
    assigned_samplers: u64,
    /// Whether two of those need different targets of one unit.
    has_conflict: bool,
}

/// A uniform from one of its elements on.
pub(super) struct Slot<'a> {
    pub ty: &'a Type,
    pub is_array: bool,
    pub words: Range<usize>,
}

const CONFLICT: Error = invalid_operation("samplers of different types use the same texture unit");

impl Executable {
    pub(super) fn new(code: glsl::Program) -> Self {
        let (mut locations, mut by_name) = (Vec::new(), FxHashMap::default());
        for (index, uniform) in (0..).zip(&code.uniforms).filter(|(_, uniform)| uniform.word.is_some()) {
            by_name.insert(uniform.name.clone(), locations.len());
            locations.extend((0..uniform.array_len.unwrap_or(1)).map(|element| Location { uniform: index, element }));
        }
        let block = code.initial_values.as_slice().into();
        Self { linked: Arc::new(Linked { code, locations, by_name }), block, assigned_samplers: 0, has_conflict: false }
    }

    pub fn code(&self) -> &glsl::Program {
        &self.linked.code
    }

    pub fn has(&self, stage: Stage) -> bool {
        self.code().has_stage(stage)
    }

    pub fn block(&self) -> &[u32] {
        &self.block
    }

    pub(super) fn block_mut(&mut self) -> &mut [u32] {
        Arc::make_mut(&mut self.block)
    }

    /// Takes the name of a uniform, or of an element such as `name[2]`.
    pub(super) fn location_of(&self, name: &str) -> Option<usize> {
        let Linked { code, locations, by_name } = &*self.linked;
        by_name.get(name).copied().or_else(|| {
            let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
            let element = digits.parse::<u32>().ok().filter(|element| element.to_string() == digits)?;
            let first = *by_name.get(array)?;
            (element < code.uniforms[locations[first].uniform as usize].array_len?).then_some(first + element as usize)
        })
    }

    #[inline]
    pub(super) fn slot(&self, location: i32) -> Result<Slot<'_>> {
        let found = self.linked.locations.get(location as usize);
        let &Location { uniform, element } = found.ok_or(invalid_operation("no uniform has that location"))?;
        let glsl::Uniform { ty, array_len, word, .. } = &self.code().uniforms[uniform as usize];
        let word_of = |element: u32| word.unwrap_or(0) as usize + element as usize * ty.words();
        Ok(Slot { ty, is_array: array_len.is_some(), words: word_of(element)..word_of(array_len.unwrap_or(1)) })
    }

    pub fn unit_of(&self, sampler: &Sampler) -> usize {
        self.block[sampler.word as usize] as usize
    }

    /// Whether two of the samplers in `among` share a unit and `differ`.
    fn samplers_clash(&self, among: u64, differ: impl Fn(&Sampler, &Sampler) -> bool) -> bool {
        let samplers = (0..).zip(&self.code().samplers).filter(|(bit, _)| among >> bit & 1 != 0).map(|pair| pair.1);
        samplers.clone().any(|a| samplers.clone().any(|b| self.unit_of(a) == self.unit_of(b) && differ(a, b)))
    }

    /// Call after these words of the block were given texture units.
    pub(super) fn note_samplers(&mut self, words: Range<usize>) {
        let written = (0..).zip(&self.linked.code.samplers).filter(|(_, it)| words.contains(&(it.word as usize)));
        self.assigned_samplers |= written.map(|(bit, _)| 1 << bit).sum::<u64>();
        self.has_conflict = self.samplers_clash(self.assigned_samplers, |a, b| a.ty.shape != b.ty.shape);
    }

    pub(super) fn validate(&self) -> Result {
        require(!self.samplers_clash(u64::MAX, |a, b| a.ty != b.ty), CONFLICT)
    }
}

impl Context {
    /// `None` if no program is in use.
    #[inline]
    fn inspect_executable<R>(&self, inspect: impl FnOnce(&mut Executable) -> R) -> Option<R> {
        self.program.current.as_ref()?.lock().executable.as_mut().map(inspect)
    }

    /// Samplers that the program never set are left out: most belong to code that it never runs.
    #[inline]
    pub(in crate::gl) fn validate_program_for_draw(&self) -> Result {
        require(self.inspect_executable(|executable| executable.has_conflict) != Some(true), CONFLICT)
    }

    pub(in crate::gl) fn has_program_for(&self, stage: Stage) -> bool {
        self.inspect_executable(|executable| executable.has(stage)) == Some(true)
    }

    /// The program in use, with its built-in uniforms up to date with the derived fixed-function state.
    #[inline]
    pub(in crate::gl) fn snapshot_program(&self) -> Option<Executable> {
        self.inspect_executable(|executable| {
            let code = &executable.linked.code;
            if code.reads_fixed_function_state {
                let state = FixedState {
                    uniforms: &self.derived.fixed.uniforms,
                    depth_range: self.fragment.viewport.depth_range.map(|depth| depth as f32),
                    material: &|face, property| self.vertex.uniform_material(Attribute::material(face, property)),
                };
                code.write_state(&state, Arc::make_mut(&mut executable.block));
            }
            executable.clone()
        })
    }
}
