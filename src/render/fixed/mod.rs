//! The fixed-function stages, as shaders specialised by a small key.
//!
//! A key holds only what selects code. Matrices, colours and the like are read from one bank of [`Uniforms`].

mod attribute;
mod combine;
mod fragment;
mod generate;
mod lighting;
mod uniforms;
mod vertex;
mod window;

pub use attribute::{Attribute, Property};
pub use combine::{Argument, Combiner, Function, Operand, Source};
pub use fragment::{FogMode, FragmentKey, Stage};
pub use generate::Generation;
pub use lighting::{LightKey, LightingKey};
pub use uniforms::{Fog, Light, Planes, PointSize, Uniforms};
pub use vertex::{NormalScale, VertexKey, clip_distances, limit_color, output_position, pass_edge_flag};
pub use window::window_shader;

use super::{FragmentShader, Shader, Shaders, VertexShader};
use rustc_hash::FxHashMap;
use std::{hash::Hash, sync::Arc};

pub const TEXTURE_UNITS: usize = 8;
pub const LIGHTS: usize = 8;
pub const CLIP_PLANES: usize = 8;

/// The shaders of one stage. Each key keeps its shader, and with it the routines that were made from it.
struct Interned<K, S: ?Sized> {
    selected: K,
    shaders: FxHashMap<K, Shader<S>>,
}

impl<K: Copy + Default + Eq + Hash, S: ?Sized> Interned<K, S> {
    const MAX_SHADERS: usize = 1024;

    fn new(first: &Shader<S>) -> Self {
        Self { selected: K::default(), shaders: [(K::default(), first.clone())].into_iter().collect() }
    }

    #[inline]
    fn select(&mut self, key: K, current: &mut Shader<S>, code: impl FnOnce() -> Arc<S>) {
        if key != self.selected {
            if self.shaders.len() >= Self::MAX_SHADERS {
                self.shaders.clear();
            }
            *current = self.shaders.entry(key).or_insert_with(|| Shader::new(code())).clone();
            self.selected = key;
        }
    }
}

/// The pair of shaders in use, and those that were used before.
pub struct ShaderCache {
    current: Shaders,
    vertex: Interned<VertexKey, dyn VertexShader>,
    fragment: Interned<FragmentKey, dyn FragmentShader>,
}

impl Default for ShaderCache {
    fn default() -> Self {
        let current = Shaders {
            vertex: Shader::new(Arc::new(VertexKey::default())),
            control: None,
            evaluation: None,
            geometry: None,
            fragment: Shader::new(Arc::new(FragmentKey::default())),
        };
        Self { vertex: Interned::new(&current.vertex), fragment: Interned::new(&current.fragment), current }
    }
}

impl ShaderCache {
    pub fn current(&self) -> &Shaders {
        &self.current
    }

    pub fn select_vertex(&mut self, key: VertexKey) {
        self.vertex.select(key, &mut self.current.vertex, || Arc::new(key));
    }

    pub fn select_fragment(&mut self, key: FragmentKey) {
        self.fragment.select(key, &mut self.current.fragment, || Arc::new(key));
    }
}
