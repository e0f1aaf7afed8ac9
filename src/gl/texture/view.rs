//! Immutable storage, and `glTextureView`, which gives part of it to another texture.

use super::image::{Layout, TextureImage};
use super::{CUBE_FACES, Target, Texture};
use crate::gl::prelude::*;

/// The storage of an immutable texture.
#[derive(Clone)]
pub struct Immutable {
    /// Each has all its layers in one image, even the faces of a cube map.
    levels: Vec<TextureImage>,
    /// The levels of the texture that the storage was made for, and where this texture's part starts in it.
    all_levels: usize,
    first_level: usize,
    first_layer: u32,
}

/// The target of an image that has all the layers of a level.
fn stacked(target: Target) -> Target {
    if target == Target::Cube { Target::CubeArray } else { target }
}

impl Immutable {
    /// All zero.
    pub fn new(base: Layout, levels: usize) -> Result<Self> {
        let mut stack = Layout { target: stacked(base.target), ..base };
        stack.size[2] *= base.target.faces() as u32;
        let levels: Vec<_> = (0..levels).map(|level| TextureImage::new(stack.reduced(level))).collect::<Result<_>>()?;
        Ok(Self { all_levels: levels.len(), levels, first_level: 0, first_layer: 0 })
    }

    pub fn level_count(&self) -> usize {
        self.levels.len()
    }

    /// The slices of a volume are one layer.
    fn layer_count(&self) -> u32 {
        if self.levels[0].layout.target == Target::D3 { 1 } else { self.levels[0].texels.extent().layers }
    }

    /// Level by level, and face by face within a level.
    pub fn images(&self, target: Target) -> Result<Vec<TextureImage>> {
        if target != Target::Cube {
            return Ok(self.levels.clone());
        }
        let faces = self.levels.iter().flat_map(|level| (0..CUBE_FACES as u32).map(move |face| (level, face)));
        faces.map(|(level, face)| level.view(target, level.layout.format, face, 1)).collect()
    }

    /// `None` for a name that is not about the storage. For a mutable texture they are all zero.
    pub fn parameter(storage: Option<&Self>, name: GLenum) -> Option<usize> {
        let get: fn(&Self) -> usize = match name {
            GL_TEXTURE_IMMUTABLE_FORMAT => |_| 1,
            GL_TEXTURE_IMMUTABLE_LEVELS => |storage| storage.all_levels,
            GL_TEXTURE_VIEW_MIN_LEVEL => |storage| storage.first_level,
            GL_TEXTURE_VIEW_NUM_LEVELS => Self::level_count,
            GL_TEXTURE_VIEW_MIN_LAYER => |storage| storage.first_layer as usize,
            GL_TEXTURE_VIEW_NUM_LAYERS => |storage| storage.layer_count() as usize,
            _ => return None,
        };
        Some(storage.map_or(0, get))
    }
}

fn can_view(original: Target, view: Target) -> bool {
    use Target::*;
    match original {
        D1 | D1Array => matches!(view, D1 | D1Array),
        D2 => matches!(view, D2 | D2Array),
        Cube | D2Array | CubeArray => matches!(view, D2 | D2Array | Cube | CubeArray),
        D2Multisample | D2MultisampleArray => view.is_multisample(),
        D3 | Rectangle | Buffer => view == original,
    }
}

/// `asked` is the number of layers that the program gave, and `layers` what there is of them.
fn check_layers(target: Target, asked: u32, layers: u32) -> Result {
    let suits = match target {
        Target::Cube => layers as usize == CUBE_FACES,
        Target::CubeArray => (layers as usize).is_multiple_of(CUBE_FACES),
        Target::D1Array | Target::D2Array | Target::D2MultisampleArray => true,
        _ => asked == 1,
    };
    require(suits, invalid_value("the number of layers does not suit the target"))
}

impl Context {
    #[doc(alias("glTextureView", "glTextureViewEXT", "glTextureViewOES"))]
    pub fn texture_view(
        &mut self,
        name: u32,
        target: GLenum,
        original: u32,
        format: GLenum,
        first_level: u32,
        levels: u32,
        first_layer: u32,
        asked_layers: u32,
    ) -> Result {
        let textures = &self.shared.textures;
        let original = textures.get(original).ok_or(invalid_value("the original is not a texture"))?;
        let (original_target, whole) = {
            let original = original.lock();
            (original.target, original.immutable.clone().ok_or(invalid_operation("the original is not immutable"))?)
        };
        require(name != 0, invalid_value("the default texture cannot be a view"))?;
        let is_fresh = textures.is_taken(name) && textures.get(name).is_none();
        require(is_fresh, invalid_operation("the name is not an unused one from glGenTextures"))?;
        let target = Target::from_gl(target).ok().filter(|&target| self.has(target.info().providers));
        let target = target.filter(|&target| can_view(original_target, target));
        let target = target.ok_or(invalid_operation("the target does not go with the original's"))?;

        let rest = whole.levels.get(first_level as usize..).filter(|rest| !rest.is_empty());
        let rest = rest.filter(|_| first_layer < whole.layer_count());
        let rest = rest.ok_or(invalid_value("the original has no such level or layer"))?;
        let base = rest[0].layout;
        let format = self.texture_format(format).filter(|format| base.format.can_be_viewed_as(format));
        let format = format.ok_or(invalid_operation("the format does not go with the original's"))?;
        let layers = asked_layers.min(whole.layer_count() - first_layer);
        check_layers(target, asked_layers, layers)?;
        let is_square = stacked(target) != Target::CubeArray || base.size[0] == base.size[1];
        require(is_square, invalid_operation("the faces of a cube map must be square"))?;
        require(levels > 0 && layers > 0, invalid_operation("the view has no levels or no layers"))?;

        let view = |level: &TextureImage| {
            let layers = if target == Target::D3 { level.layout.size[2] } else { layers };
            level.view(stacked(target), format, first_layer, layers)
        };
        let part = Immutable {
            levels: rest.iter().take(levels as usize).map(view).collect::<Result<_>>()?,
            all_levels: whole.all_levels,
            first_level: whole.first_level + first_level as usize,
            first_layer: whole.first_layer + first_layer,
        };
        let mut texture = Texture::new(target, self.description.api);
        texture.make_immutable(part)?;
        texture.level_layout(0).map_or(Ok(()), |layout| layout.check_limits(0))?;
        textures.get_or_create(name, || texture).map(drop)
    }
}
