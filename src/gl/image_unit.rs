//! Image units, through which shaders load and store texels, and the barriers that order their accesses.

use super::formats::InternalFormat;
use super::prelude::*;
use super::texture::{Target, Texture};
use crate::glsl::resources::MAX_IMAGE_UNITS;
use crate::render::UnitImage;

const NO_UNIT: Error = invalid_value("there is no such image unit");

#[derive(Clone)]
struct Unit {
    texture: Option<Object<Texture>>,
    level: usize,
    is_layered: bool,
    layer: usize,
    access: GLenum,
    format: GLenum,
}

impl Unit {
    fn empty(features: Features) -> Self {
        let format = if features.has(ES) { GL_R32UI } else { GL_R8 };
        Self { texture: None, level: 0, is_layered: false, layer: 0, access: GL_READ_ONLY, format }
    }

    /// `None` if the binding is of no use, as with an incomplete texture or formats of different sizes.
    fn image(&self) -> Option<UnitImage> {
        let mut texture = self.texture.as_ref()?.lock();
        let (own_format, faces) = texture.level_for_image_unit(self.level)?;
        let format = InternalFormat::find(self.format)?.storage;
        let is_plain = own_format.image_class().is_some() || !own_format.is_sized && own_format.base.is_color();
        if !is_plain || own_format.storage.bytes() != format.bytes() {
            return None;
        }
        let parts = match (&faces[..], self.is_layered || !has_layers(texture.target)) {
            (_, true) => faces.iter().map(|face| face.view(format, 0..face.extent().layers)).collect(),
            ([only], false) => {
                let layer = u32::try_from(self.layer).ok().filter(|&layer| layer < only.extent().layers)?;
                vec![only.view(format, layer..layer + 1)]
            }
            (_, false) => vec![faces.get(self.layer)?.view(format, 0..1)],
        };
        Some(UnitImage::new(parts))
    }
}

fn has_layers(target: Target) -> bool {
    use Target::*;
    matches!(target, D3 | Cube | D1Array | D2Array | CubeArray | D2MultisampleArray)
}

/// As far as the last unit that was set.
#[derive(Default)]
pub struct ImageUnits(Vec<Unit>);

impl ImageUnits {
    pub fn image(&self, unit: usize) -> Option<UnitImage> {
        self.0.get(unit)?.image()
    }

    /// For a texture that is being deleted.
    pub fn unbind(&mut self, texture: &Object<Texture>, features: Features) {
        let bound = self.0.iter_mut().filter(|unit| unit.texture.as_ref() == Some(texture));
        bound.for_each(|unit| *unit = Unit::empty(features));
    }
}

const REGIONAL_BARRIERS: u32 = GL_ATOMIC_COUNTER_BARRIER_BIT
    | GL_FRAMEBUFFER_BARRIER_BIT
    | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT
    | GL_SHADER_STORAGE_BARRIER_BIT
    | GL_TEXTURE_FETCH_BARRIER_BIT
    | GL_UNIFORM_BARRIER_BIT;

const BARRIERS: u32 = REGIONAL_BARRIERS
    | GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT
    | GL_ELEMENT_ARRAY_BARRIER_BIT
    | GL_COMMAND_BARRIER_BIT
    | GL_PIXEL_BUFFER_BARRIER_BIT
    | GL_TEXTURE_UPDATE_BARRIER_BIT
    | GL_BUFFER_UPDATE_BARRIER_BIT
    | GL_TRANSFORM_FEEDBACK_BARRIER_BIT
    | GL_CLIENT_MAPPED_BUFFER_BARRIER_BIT
    | GL_QUERY_BUFFER_BARRIER_BIT;

/// A command whose shaders write memory is complete when it returns, so a barrier has nothing to wait for.
fn check_barriers(barriers: u32, known: u32) -> Result {
    require(barriers == GL_ALL_BARRIER_BITS || barriers & !known == 0, invalid_value("unknown barrier"))
}

impl Context {
    fn image_unit(&self, index: u32) -> Result<Unit> {
        require((index as usize) < MAX_IMAGE_UNITS, NO_UNIT)?;
        Ok(self.image_units.0.get(index as usize).cloned().unwrap_or_else(|| Unit::empty(self.features)))
    }

    fn set_image_unit(&mut self, index: usize, unit: Unit) {
        let units = &mut self.image_units.0;
        units.resize(units.len().max(index + 1), Unit::empty(self.features));
        units[index] = unit;
    }

    fn is_image_format(&self, format: GLenum) -> bool {
        InternalFormat::find(format).is_some_and(|format| format.image_class().is_some())
    }

    #[doc(alias = "glBindImageTexture")]
    pub fn bind_image_texture(
        &mut self,
        index: u32,
        name: u32,
        level: usize,
        is_layered: bool,
        layer: usize,
        access: GLenum,
        format: GLenum,
    ) -> Result {
        require((index as usize) < MAX_IMAGE_UNITS, NO_UNIT)?;
        require(matches!(access, GL_READ_ONLY | GL_WRITE_ONLY | GL_READ_WRITE), invalid_value("unknown access"))?;
        require(self.is_image_format(format), invalid_value("an image cannot have this format"))?;
        let texture = self.shared.textures.get(name);
        require(name == 0 || texture.is_some(), invalid_value("the name is not that of a texture"))?;
        let is_allowed = self.has(DESKTOP) || texture.as_ref().is_none_or(|it| it.lock().has_fixed_storage());
        require(is_allowed, invalid_operation("the texture is not immutable"))?;
        self.set_image_unit(index as usize, Unit { texture, level, is_layered, layer, access, format });
        Ok(())
    }

    /// An entry that fails keeps its binding, and the others change all the same.
    #[doc(alias = "glBindImageTextures")]
    pub fn bind_image_textures(&mut self, first: u32, count: usize, names: In<u32>) -> Result {
        require(first as usize + count <= MAX_IMAGE_UNITS, invalid_operation("there are fewer image units"))?;
        let mut bind = |entry: usize| {
            let unit = match names.get(entry).unwrap_or(0) {
                0 => Unit::empty(self.features),
                name => self.whole_texture_unit(name)?,
            };
            self.set_image_unit(first as usize + entry, unit);
            Ok(())
        };
        (0..count).map(&mut bind).fold(Ok(()), Result::and)
    }

    fn whole_texture_unit(&self, name: u32) -> Result<Unit> {
        let texture = self.shared.textures.get(name).ok_or(invalid_operation("the name is not that of a texture"))?;
        let format = texture.lock().first_format().filter(|&format| self.is_image_format(format));
        let format = format.ok_or(invalid_operation("the texture has no first level in a format for images"))?;
        Ok(Unit { texture: Some(texture), level: 0, is_layered: true, layer: 0, access: GL_READ_WRITE, format })
    }

    #[doc(alias = "glMemoryBarrier")]
    pub fn memory_barrier(&mut self, barriers: u32) -> Result {
        // Desktop programs pass masks such as 0xffff, which Mesa takes.
        check_barriers(barriers, if self.has(ES) { BARRIERS } else { u32::MAX })
    }

    #[doc(alias = "glMemoryBarrierByRegion")]
    pub fn memory_barrier_by_region(&mut self, barriers: u32) -> Result {
        check_barriers(barriers, REGIONAL_BARRIERS)
    }
}

state_table! {
    fn image_unit_state(gl, index: u32) {
        GL_IMAGE_BINDING_NAME => gl.image_unit(index)?.texture.as_ref().map_or(0, Object::name),
        GL_IMAGE_BINDING_LEVEL => gl.image_unit(index)?.level,
        GL_IMAGE_BINDING_LAYERED => gl.image_unit(index)?.is_layered,
        GL_IMAGE_BINDING_LAYER => gl.image_unit(index)?.layer,
        GL_IMAGE_BINDING_ACCESS => gl.image_unit(index)?.access,
        GL_IMAGE_BINDING_FORMAT => gl.image_unit(index)?.format,
    }
}

state_table! {
    fn image_limits(gl) {
        GL_MAX_IMAGE_UNITS => MAX_IMAGE_UNITS,
        GL_MAX_IMAGE_SAMPLES => super::formats::MAX_SAMPLES,
    }
}
