//! Texture objects, their images and the commands that fill them.

mod attributes;
mod binding;
mod compressed;
mod copy;
mod define;
mod download;
mod image;
mod mipmap;
mod object;
mod parameter;
mod query;
mod sampler;
mod shared;
mod target;
mod update;
mod upload;

pub use object::{Sampled, Texture};
pub use shared::{ExportError, SharedImage, SurfaceTexture};
pub use target::{CUBE_FACES, MAX_3D_SIZE, MAX_LAYERS, MAX_SIZE, Selector, Target, TargetRules};

use super::prelude::*;
use image::Layout;
use rustc_hash::FxHashMap;
use target::TARGETS;

/// Texture image units, of which fixed-function texturing uses the first few.
pub const MAX_UNITS: usize = 48;

/// One texture for each target.
type Bindings = [Object<Texture>; TARGETS.len()];

pub struct TextureState {
    pub active: usize,
    units: Vec<Bindings>,
    /// The textures named 0, which contexts do not share.
    defaults: Bindings,
    /// By target and level.
    proxies: FxHashMap<(Target, usize), Layout>,
}

impl TextureState {
    pub fn new(api: Api) -> Self {
        let defaults: Bindings = std::array::from_fn(|index| Object::new(0, Texture::new(TARGETS[index].target, api)));
        Self { active: 0, units: vec![defaults.clone(); MAX_UNITS], defaults, proxies: FxHashMap::default() }
    }

    #[inline]
    fn bound(&self, target: Target) -> &Object<Texture> {
        &self.units[self.active][target as usize]
    }

    /// What a draw samples through `target` of `unit`; `None` if that texture is incomplete.
    pub fn sampled(&self, unit: usize, target: Target) -> Option<Sampled> {
        self.units[unit][target as usize].lock().sampled()
    }
}
