//! Texture objects, their images and the commands that fill them.
//!
//! A command finds its texture and level through a [`Selector`] (`binding`), checks the [`Layout`] or the region that
//! it is given (`define`, `image`), and writes texels through an `Update`, so that a failure changes nothing.

mod binding;
mod blocks;
mod buffer;
mod clear;
mod compressed;
mod copy;
mod define;
mod download;
mod es;
mod format_query;
mod image;
mod image_unit;
mod mipmap;
mod multisample;
mod object;
mod paletted;
mod parameter;
mod proxy;
mod query;
mod raw_copy;
mod sampler;
mod sampler_object;
mod saved_bindings;
mod shared;
mod target;
mod update;
mod upload;
mod view;

pub use object::{Sampled, Texture};
pub use sampler::SamplerState;
pub use shared::{ExportError, SharedImage, SurfaceTexture};
pub use target::{CUBE_FACES, MAX_3D_SIZE, MAX_LAYERS, MAX_SIZE, Selector, Target, TargetRules};

use super::prelude::*;
use image::Layout;
use rustc_hash::FxHashMap;
use target::TARGETS;

/// Texture image units, of which fixed-function texturing uses the first few.
pub const MAX_UNITS: usize = crate::glsl::resources::MAX_COMBINED_TEXTURES;

/// One texture for each target, and then an external one.
type Bindings = [Object<Texture>; EXTERNAL_SLOT + 1];
const EXTERNAL_SLOT: usize = TARGETS.len();

pub struct TextureState {
    pub active: usize,
    /// Up to the last unit that has had a texture bound, so that the many others cost nothing.
    units: Vec<Bindings>,
    samplers: Vec<Option<Object<SamplerState>>>,
    /// The textures named 0, which contexts do not share.
    defaults: Bindings,
    /// By target and level.
    proxies: FxHashMap<(Target, usize), Layout>,
}

impl TextureState {
    pub fn new(api: Api) -> Self {
        let defaults: Bindings = std::array::from_fn(|index| Object::new(0, Texture::for_slot(index, api)));
        Self { active: 0, units: Vec::new(), samplers: vec![None; MAX_UNITS], defaults, proxies: FxHashMap::default() }
    }

    #[inline]
    fn bound(&self, target: Target) -> &Object<Texture> {
        &self.unit(self.active)[target as usize]
    }

    #[inline]
    fn unit(&self, unit: usize) -> &Bindings {
        self.units.get(unit).unwrap_or(&self.defaults)
    }

    #[inline]
    fn bind(&mut self, unit: usize, slot: usize, texture: Object<Texture>) {
        if unit >= self.units.len() {
            self.units.resize(unit + 1, self.defaults.clone());
        }
        self.units[unit][slot] = texture;
    }
}

impl Context {
    pub(super) fn crop_rectangle(&self, unit: usize) -> [i32; 4] {
        self.texture.unit(unit)[Target::D2 as usize].lock().parameters().crop
    }

    /// What a draw samples through `target` of `unit`; `None` if that texture is incomplete.
    pub(super) fn sampled_texture(&self, unit: usize, target: Target) -> Option<Sampled> {
        let mut sampled = self.sampled_slot(unit, target as usize)?;
        let seamless = &mut sampled.texture.sampler.modes.seamless;
        *seamless = matches!(target, Target::Cube | Target::CubeArray)
            && (*seamless || self.enables.has(Cap::SeamlessCubes) || self.has(ES20));
        Some(sampled)
    }

    /// The same for `GL_TEXTURE_EXTERNAL_OES`.
    pub(super) fn sampled_external_texture(&self, unit: usize) -> Option<Sampled> {
        self.sampled_slot(unit, EXTERNAL_SLOT)
    }

    #[inline]
    fn sampled_slot(&self, unit: usize, slot: usize) -> Option<Sampled> {
        let sampler = self.texture.samplers[unit].as_ref().map(|sampler| *sampler.lock());
        self.texture.unit(unit)[slot].lock().sampled(sampler.as_ref())
    }
}
