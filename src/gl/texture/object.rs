//! A texture object: its images and parameters, and whether they make a complete texture.

use super::buffer::BufferView;
use super::image::{Layout, TextureImage};
use super::sampler::SamplerState;
use super::view::Immutable;
use super::{EXTERNAL_SLOT, TARGETS, Target};
use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Image};
use crate::render::{self, Swizzle};
use std::ops::RangeInclusive;
use std::sync::Arc;

/// What `glTexParameter` sets.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Parameters {
    pub sampler: SamplerState,
    pub base_level: usize,
    pub max_level: usize,
    /// The colour format that a depth texture appears to have.
    pub depth_mode: BaseFormat,
    /// Whether a texture with both depth and stencil is sampled for its stencil.
    pub reads_stencil: bool,
    pub swizzle: [Swizzle; 4],
    pub generate_mipmap: bool,
    pub priority: f32,
    /// The texels that `glDrawTexOES` shows: x, y, width and height.
    pub crop: [i32; 4],
}

pub struct Texture {
    pub target: Target,
    parameters: Parameters,
    /// An external texture is a 2D one with a binding of its own, and an EGL image as its only image.
    pub is_external: bool,
    pub(super) immutable: Option<Immutable>,
    /// In place of images, for a buffer texture.
    pub(super) buffer: Option<BufferView>,
    is_es: bool,
    /// Face `index % faces` of level `index / faces`.
    images: Vec<Option<TextureImage>>,
    /// `None` until a draw needs it, and again when an image or the range of levels changes.
    completeness: Option<Completeness>,
}

pub type Images = Arc<[Arc<Image>]>;

/// The images that sampling would use.
enum Completeness {
    Incomplete,
    Complete { base: Layout, base_level: Images, chain: Option<Images> },
}

/// A complete texture.
pub struct Sampled {
    pub texture: render::Texture,
    /// The components that the texture environment sees; never depth.
    pub base: BaseFormat,
}

impl Texture {
    pub fn new(target: Target, api: Api) -> Self {
        let parameters = Parameters {
            sampler: SamplerState::new(target),
            base_level: 0,
            max_level: 1000,
            depth_mode: if api == Api::Core { BaseFormat::Red } else { BaseFormat::Luminance },
            swizzle: [Swizzle::Red, Swizzle::Green, Swizzle::Blue, Swizzle::Alpha],
            reads_stencil: false,
            generate_mipmap: false,
            priority: 1.0,
            crop: [0; 4],
        };
        let buffer = (target == Target::Buffer).then(|| BufferView::new(api));
        Self {
            target,
            parameters,
            buffer,
            is_es: api == Api::Es,
            is_external: false,
            immutable: None,
            images: Vec::new(),
            completeness: None,
        }
    }

    /// For one of a unit's bindings.
    pub(super) fn for_slot(slot: usize, api: Api) -> Self {
        match TARGETS.get(slot) {
            Some(info) => Self::new(info.target, api),
            None => Self { target: Target::D2, is_external: true, ..Self::new(Target::Rectangle, api) },
        }
    }

    pub(super) fn slot(&self) -> usize {
        if self.is_external { EXTERNAL_SLOT } else { self.target as usize }
    }

    /// The number of levels, once `glTexStorage` or `glTextureView` has fixed them.
    pub fn immutable_levels(&self) -> Option<usize> {
        self.immutable.as_ref().map(Immutable::level_count)
    }

    pub(super) fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(super) fn set_parameters(&mut self, parameters: Parameters) {
        let choice_of_images = |it: &Parameters| (it.base_level, it.max_level, it.reads_stencil);
        if choice_of_images(&parameters) != choice_of_images(&self.parameters) {
            self.completeness = None;
        }
        self.parameters = parameters;
    }

    /// `face` is 0 for anything but a cube map.
    #[inline]
    pub fn image(&self, face: usize, level: usize) -> Option<&TextureImage> {
        self.images.get(level.checked_mul(self.target.faces())? + face)?.as_ref()
    }

    pub(super) fn check_mutable(&self) -> Result {
        require(self.immutable.is_none(), invalid_operation("the texture is immutable"))
    }

    /// Returns whether that is a change, of which the caller must tell the framebuffers.
    pub(super) fn set_image(&mut self, face: usize, level: usize, image: TextureImage) -> bool {
        if self.image(face, level).is_some_and(|old| Arc::ptr_eq(&old.texels, &image.texels)) {
            return false;
        }
        let index = level * self.target.faces() + face;
        self.images.resize(self.images.len().max(index + 1), None);
        self.images[index] = Some(image);
        self.completeness = None;
        true
    }

    pub(super) fn remove_images(&mut self) {
        self.images.clear();
        self.completeness = None;
    }

    pub(super) fn mark_shared(&mut self, face: usize, level: usize) {
        self.images[level * self.target.faces() + face].iter_mut().for_each(|image| image.is_shared = true);
    }

    /// Replaces all images, for good.
    pub(super) fn make_immutable(&mut self, storage: Immutable) -> Result {
        self.images = storage.images(self.target)?.into_iter().map(Some).collect();
        (self.immutable, self.completeness) = (Some(storage), None);
        Ok(())
    }

    /// The levels that the parameters allow, whether or not they have images.
    pub fn level_range(&self) -> RangeInclusive<usize> {
        let Parameters { base_level, max_level, .. } = self.parameters;
        match self.immutable_levels() {
            Some(levels) => base_level.min(levels - 1)..=max_level.max(base_level).min(levels - 1),
            None => base_level..=max_level,
        }
    }

    /// The layout of a level whose faces are all defined alike.
    pub fn level_layout(&self, level: usize) -> Option<Layout> {
        let layout = self.image(0, level)?.layout;
        let is_alike = |face| self.image(face, level).is_some_and(|image| image.layout == layout);
        (1..self.target.faces()).all(is_alike).then_some(layout)
    }

    /// The levels of a complete mipmap chain whose base level has the layout `base`.
    pub(super) fn chain_levels(&self, base: &Layout) -> RangeInclusive<usize> {
        let (first, last) = self.level_range().into_inner();
        first..=last.min(first + base.chain_len().max(1) - 1).min(self.target.max_levels() - 1)
    }

    fn check_completeness(&self) -> Completeness {
        let first = *self.level_range().start();
        let Some(mut base) = self.level_layout(first).filter(|base| !base.is_empty()) else {
            return Completeness::Incomplete;
        };
        let reads_stencil = self.parameters.reads_stencil && base.format.base == BaseFormat::DepthStencil;
        let sampled = |TextureImage { texels, .. }: &TextureImage| match reads_stencil {
            true => Arc::new(texels.view(texels.format().without(Channel::Depth), 0..texels.extent().layers)),
            false => texels.clone(),
        };
        let images = |levels: RangeInclusive<usize>| -> Images {
            let faces = |level| (0..self.target.faces()).filter_map(move |face| self.image(face, level));
            levels.flat_map(faces).map(sampled).collect()
        };
        let levels = self.chain_levels(&base);
        let follows_base = |level| self.level_layout(level) == Some(base.reduced(level - first));
        let chain = (!levels.is_empty() && levels.clone().all(follows_base)).then(|| images(levels));
        if reads_stencil {
            base.format = InternalFormat::find(GL_STENCIL_INDEX8).expect("the table has stencil");
        }
        Completeness::Complete { base, base_level: images(first..=first), chain }
    }

    /// Whether the level is the base, or part of a complete chain. The filters do not matter, as in Mesa.
    pub(super) fn reaches(&mut self, level: usize) -> bool {
        if self.completeness.is_none() {
            self.completeness = Some(self.check_completeness());
        }
        let Some(Completeness::Complete { base, chain, .. }) = &self.completeness else { return false };
        let levels = self.chain_levels(base);
        level == *levels.start() || chain.is_some() && levels.contains(&level)
    }

    /// Whether it is complete, but for the rules that forbid filtering some formats.
    pub(super) fn has_sampled_levels(&mut self) -> bool {
        let has_base = self.reaches(*self.level_range().start());
        let has_chain = matches!(self.completeness, Some(Completeness::Complete { chain: Some(_), .. }));
        has_base && (has_chain || !self.parameters.sampler.uses_mipmaps())
    }

    /// A level above the base can complete a framebuffer only if the mipmaps are complete.
    pub fn can_render_to(&mut self, level: usize) -> bool {
        if self.immutable_levels().is_some() || level <= self.parameters.base_level {
            return true;
        }
        if self.completeness.is_none() {
            self.completeness = Some(self.check_completeness());
        }
        matches!(self.completeness, Some(Completeness::Complete { chain: Some(_), .. }))
    }

    /// The texture as a draw samples it, perhaps through a sampler object; `None` if it is incomplete.
    pub(super) fn sampled(&mut self, through: Option<&SamplerState>) -> Option<Sampled> {
        let state = if self.target.takes_pixels() {
            through.unwrap_or(&self.parameters.sampler)
        } else {
            &SamplerState::NEAREST
        };
        let (format, has_border, images) = match &mut self.buffer {
            Some(view) => (view.format, false, view.images()?),
            None => {
                if self.completeness.is_none() {
                    self.completeness = Some(self.check_completeness());
                }
                let Some(Completeness::Complete { base, base_level, chain }) = &self.completeness else { return None };
                (base.format, base.border > 0, if state.uses_mipmaps() { chain.as_ref()? } else { base_level }.clone())
            }
        };
        let sampler = state.for_format(format).filter(|_| self.target != Target::Rectangle || !state.uses_mipmaps())?;
        let (base, swizzle) = self.appearance(format);
        Some(Sampled { texture: render::Texture { shape: self.target, images, has_border, sampler, swizzle }, base })
    }

    /// The base format that texturing sees, and the swizzle with the depth mode folded in.
    fn appearance(&self, format: &InternalFormat) -> (BaseFormat, [Swizzle; 4]) {
        use Swizzle::*;
        let Parameters { swizzle, depth_mode, .. } = self.parameters;
        if format.base == BaseFormat::Stencil {
            return (BaseFormat::Red, swizzle);
        }
        if !format.base.has_depth() {
            return (format.base, swizzle);
        }
        let depth_mode = if self.is_es && format.is_sized { BaseFormat::Red } else { depth_mode };
        let depth = match depth_mode {
            BaseFormat::Alpha => [Zero, Zero, Zero, Red],
            BaseFormat::Intensity => [Red; 4],
            BaseFormat::Luminance => [Red, Red, Red, One],
            _ => [Red, Zero, Zero, One],
        };
        (depth_mode, swizzle.map(|source| depth.get(source as usize).copied().unwrap_or(source)))
    }
}
