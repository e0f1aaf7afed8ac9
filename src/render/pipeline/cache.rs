//! Finds the routines for a draw. A key is the bytes that hashing the relevant state yields, compared in full.

use super::fetch::InputKey;
use super::fragment::{FragmentKey, FragmentRoutine, Primitives};
use super::geometry::GeometryRoutine;
use super::outputs::OutputKey;
use super::vertex::VertexRoutine;
use crate::render::sampler::SamplerKey;
use crate::render::tiles::TileLayout;
use crate::render::{DrawState, Geometry, VertexInput};
use rustc_hash::FxHashMap;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// A table starts afresh at this size, which bounds the memory for code.
const CAPACITY: usize = 1024;

#[derive(Default)]
struct Key(Vec<u8>);

impl Hasher for Key {
    #[inline(always)]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    #[inline(always)]
    fn write_u8(&mut self, value: u8) {
        self.0.push(value);
    }

    /// Enum discriminants, all of which fit a byte.
    #[inline(always)]
    fn write_isize(&mut self, value: isize) {
        self.0.push(value as u8);
    }

    fn finish(&self) -> u64 {
        unreachable!("the bytes themselves are the key")
    }
}

impl Key {
    fn start(&mut self, shader: u64) {
        self.0.clear();
        shader.hash(self);
    }

    /// Comes last, since its length varies.
    fn add_textures(&mut self, state: &DrawState) {
        for (index, texture) in state.textures.iter().enumerate() {
            if let Some(texture) = texture {
                (index as u8, SamplerKey::of(texture)).hash(self);
            }
        }
    }

    fn find<R>(&self, table: &mut FxHashMap<Vec<u8>, Arc<R>>, record: impl FnOnce() -> R) -> Arc<R> {
        if let Some(routine) = table.get(&self.0) {
            return routine.clone();
        }
        let routine = Arc::new(record());
        insert(table, self.0.clone(), routine.clone());
        routine
    }
}

pub(super) fn key_of(value: &impl Hash) -> Vec<u8> {
    let mut key = Key::default();
    value.hash(&mut key);
    key.0
}

fn insert<K: Eq + Hash, V>(table: &mut FxHashMap<K, V>, key: K, value: V) {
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
    fragment: FxHashMap<Vec<u8>, Arc<FragmentRoutine>>,
    vertex: FxHashMap<Vec<u8>, Arc<VertexRoutine>>,
    geometry: FxHashMap<Vec<u8>, Arc<GeometryRoutine>>,
    usage: FxHashMap<Vec<u8>, VertexUsage>,
}

impl Cache {
    pub fn fragment(&mut self, state: &DrawState, primitives: Primitives, layout: &TileLayout) -> Arc<FragmentRoutine> {
        let key = FragmentKey::of(state, primitives);
        self.key.start(state.shaders.fragment.id());
        (&key, layout).hash(&mut self.key);
        self.key.add_textures(state);
        self.key.find(&mut self.fragment, || FragmentRoutine::new(state, &key, layout))
    }

    pub fn geometry(&mut self, state: &DrawState, outputs: OutputKey) -> Option<Arc<GeometryRoutine>> {
        let shader = state.shaders.geometry.as_ref()?;
        self.key.start(shader.id());
        outputs.hash(&mut self.key);
        self.key.add_textures(state);
        Some(self.key.find(&mut self.geometry, || GeometryRoutine::new(state, &**shader, outputs)))
    }

    /// Also gives `add_input` each input that the routine reads.
    pub fn vertex<'a>(
        &mut self,
        state: &DrawState,
        geometry: &Geometry<'a>,
        outputs: OutputKey,
        mut add_input: impl FnMut(VertexInput<'a>),
    ) -> Arc<VertexRoutine> {
        self.key.start(state.shaders.vertex.id());
        outputs.hash(&mut self.key);
        let mut recorded = None;
        let usage = match self.usage.get(&self.key.0) {
            Some(usage) => usage,
            None => {
                let (routine, usage) = VertexRoutine::new(state, geometry, outputs);
                insert(&mut self.usage, self.key.0.clone(), usage);
                recorded = Some(routine);
                &self.usage[&self.key.0]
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
