//! Finds the routines for a draw. A key is the bytes that hashing the relevant state yields, compared in full.

use super::compute::ComputeRoutine;
use super::fetch::InputKey;
use super::fragment::{FragmentKey, FragmentRoutine, Primitives};
use super::geometry::GeometryRoutine;
use super::outputs::OutputKey;
use super::tessellation::{ControlRoutine, EvaluationRoutine};
use super::vertex::VertexRoutine;
use crate::render::sampler::SamplerKey;
use crate::render::tiles::TileLayout;
use crate::render::{ComputeShader, DrawState, Geometry, Shader, VertexInput};
use crate::sys::memory::OutOfMemory;
use rustc_hash::FxHashMap;
use std::hash::{Hash, Hasher};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

/// A table starts afresh at this size, which bounds the memory for code.
const CAPACITY: usize = 1024;

type Table<V> = FxHashMap<Vec<u64>, V>;

/// Bytes are collected into words first: stored one by one, they would stall the lookup that reads them next.
#[derive(Default)]
struct Key {
    words: Vec<u64>,
    /// The latest bytes, under a one that marks their start.
    recent: u64,
}

impl Hasher for Key {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        words.iter().for_each(|&word| self.add(u32::from_ne_bytes(word).into(), 32));
        rest.iter().for_each(|&byte| self.add(byte.into(), 8));
    }

    /// Enum discriminants, all of which fit a byte.
    #[inline(always)]
    fn write_isize(&mut self, value: isize) {
        self.add(value as u8 as u64, 8);
    }

    /// Lengths, all of which are small.
    #[inline(always)]
    fn write_usize(&mut self, value: usize) {
        self.add(value as u32 as u64, 32);
    }

    #[inline(always)]
    fn write_u64(&mut self, value: u64) {
        if self.recent != 1 {
            self.end_word();
        }
        self.words.push(value);
    }

    fn finish(&self) -> u64 {
        unreachable!("the bytes themselves are the key")
    }
}

impl Key {
    #[inline(always)]
    fn add(&mut self, value: u64, bits: u32) {
        if self.recent >> (64 - bits) != 0 {
            self.end_word();
        }
        self.recent = self.recent << bits | value;
    }

    #[inline]
    fn end_word(&mut self) {
        self.words.push(std::mem::replace(&mut self.recent, 1));
    }

    fn start(&mut self, shader: u64) {
        self.words.clear();
        self.recent = shader;
        self.end_word();
    }

    /// Comes last, since its length varies.
    fn add_textures(&mut self, state: &DrawState) {
        for (index, texture) in state.textures.iter().enumerate() {
            if let Some(texture) = texture {
                (index as u8, SamplerKey::of(texture)).hash(self);
            }
        }
        for (slot, image) in state.memory.images.iter().enumerate() {
            // No texture has the first byte as its index.
            image.iter().for_each(|image| (u8::MAX, slot as u8, image.texels).hash(self));
        }
    }

    fn find<R>(&mut self, table: &mut Table<Arc<R>>, record: impl FnOnce() -> R) -> Result<Arc<R>, OutOfMemory> {
        self.end_word();
        if let Some(routine) = table.get(&self.words) {
            return Ok(routine.clone());
        }
        let routine = Arc::new(try_recording(record)?);
        insert(table, self.words.clone(), routine.clone());
        Ok(routine)
    }
}

/// A recording gives up by unwinding; see [`crate::ir::record`].
#[cold]
fn try_recording<R>(record: impl FnOnce() -> R) -> Result<R, OutOfMemory> {
    catch_unwind(AssertUnwindSafe(record)).map_err(|cause| *cause.downcast().unwrap_or_else(|it| resume_unwind(it)))
}

pub(super) fn key_of(value: &impl Hash) -> Vec<u64> {
    let mut key = Key { words: Vec::new(), recent: 1 };
    value.hash(&mut key);
    key.end_word();
    key.words
}

fn insert<V>(table: &mut Table<V>, key: Vec<u64>, value: V) {
    if table.len() >= CAPACITY {
        table.clear();
    }
    table.insert(key, value);
}

/// What a vertex shader reads for one set of outputs, learnt when it is first recorded.
pub struct VertexUsage {
    pub inputs: Vec<u8>,
    pub samples_textures: bool,
}

#[derive(Default)]
pub struct Cache {
    key: Key,
    /// What the latest fragment key was made of, and its words between the shader's and the textures'.
    recent_state: Option<(u64, u64, Primitives, bool)>,
    recent_words: Vec<u64>,
    fragment: Table<Arc<FragmentRoutine>>,
    vertex: Table<Arc<VertexRoutine>>,
    control: Table<Arc<ControlRoutine>>,
    evaluation: Table<Arc<EvaluationRoutine>>,
    geometry: Table<Arc<GeometryRoutine>>,
    compute: Table<Arc<ComputeRoutine>>,
    usage: Table<VertexUsage>,
}

impl Cache {
    pub fn fragment(
        &mut self,
        state: &DrawState,
        primitives: Primitives,
        (layout, layout_version): (&TileLayout, u64),
    ) -> Result<Arc<FragmentRoutine>, OutOfMemory> {
        let basis = Some((state.version, layout_version, primitives, state.sample_counter.is_some()));
        self.key.start(state.shaders.fragment.id());
        if self.recent_state == basis {
            self.recent_words.iter().for_each(|&word| self.key.words.push(word));
        } else {
            (&FragmentKey::of(state, primitives), layout).hash(&mut self.key);
            self.key.end_word();
            self.recent_words.clear();
            self.recent_words.extend_from_slice(&self.key.words[1..]);
            self.recent_state = basis;
        }
        self.key.add_textures(state);
        self.key.find(&mut self.fragment, || FragmentRoutine::new(state, &FragmentKey::of(state, primitives), layout))
    }

    pub fn geometry(
        &mut self,
        state: &DrawState,
        outputs: OutputKey,
    ) -> Result<Option<Arc<GeometryRoutine>>, OutOfMemory> {
        let Some(shader) = &state.shaders.geometry else { return Ok(None) };
        self.key.start(shader.id());
        outputs.hash(&mut self.key);
        self.key.add_textures(state);
        self.key.find(&mut self.geometry, || GeometryRoutine::new(state, &**shader, outputs)).map(Some)
    }

    pub fn compute(
        &mut self,
        state: &DrawState,
        shader: &Shader<dyn ComputeShader>,
    ) -> Result<Arc<ComputeRoutine>, OutOfMemory> {
        self.key.start(shader.id());
        self.key.add_textures(state);
        self.key.find(&mut self.compute, || ComputeRoutine::new(state, &**shader))
    }

    #[inline]
    pub fn evaluation(
        &mut self,
        state: &DrawState,
        outputs: OutputKey,
    ) -> Result<Option<Arc<EvaluationRoutine>>, OutOfMemory> {
        let Some(shader) = &state.shaders.evaluation else { return Ok(None) };
        let given = usize::from(state.raster.patch.vertices);
        let vertices = state.shaders.control.as_ref().map_or(given, |control| control.output_vertices());
        self.key.start(shader.id());
        (vertices as u8, outputs).hash(&mut self.key);
        self.key.add_textures(state);
        self.key.find(&mut self.evaluation, || EvaluationRoutine::new(state, &**shader, vertices, outputs)).map(Some)
    }

    /// The records of `next` depend only on the two shaders.
    pub fn control(
        &mut self,
        state: &DrawState,
        next: &EvaluationRoutine,
    ) -> Result<Option<Arc<ControlRoutine>>, OutOfMemory> {
        let Some(shader) = &state.shaders.control else { return Ok(None) };
        self.key.start(shader.id());
        (state.shaders.evaluation.as_ref().map(|shader| shader.id()), state.raster.patch.vertices).hash(&mut self.key);
        self.key.add_textures(state);
        self.key.find(&mut self.control, || ControlRoutine::new(state, &**shader, next)).map(Some)
    }

    /// Also gives `add_input` each input that the routine reads.
    pub fn vertex<'a>(
        &mut self,
        state: &DrawState,
        geometry: &Geometry<'a>,
        outputs: OutputKey,
        mut add_input: impl FnMut(VertexInput<'a>),
    ) -> Result<Arc<VertexRoutine>, OutOfMemory> {
        self.key.start(state.shaders.vertex.id());
        outputs.hash(&mut self.key);
        self.key.end_word();
        let mut recorded = None;
        let usage = match self.usage.get(&self.key.words) {
            Some(usage) => usage,
            None => {
                let (routine, usage) = try_recording(|| VertexRoutine::new(state, geometry, outputs))?;
                insert(&mut self.usage, self.key.words.clone(), usage);
                recorded = Some(routine);
                &self.usage[&self.key.words]
            }
        };
        for &index in &usage.inputs {
            let input = (geometry.inputs)(index.into());
            InputKey::of(&input).hash(&mut self.key);
            add_input(input);
        }
        if usage.samples_textures {
            self.key.add_textures(state);
        }
        self.key.find(&mut self.vertex, || recorded.unwrap_or_else(|| VertexRoutine::new(state, geometry, outputs).0))
    }
}
