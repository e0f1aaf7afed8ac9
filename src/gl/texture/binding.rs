//! Naming, binding and deleting textures, and finding the one that a command means.

use super::image::{Layout, Region};
use super::{CUBE_FACES, EXTERNAL_SLOT, MAX_UNITS, Selector, Target, Texture};
use crate::gl::prelude::*;

/// A texture's level as a command names it. It need not be defined.
pub(super) struct Place {
    pub texture: Object<Texture>,
    pub target: Target,
    /// `None` for a cube map given by name, whose faces are the slices of one image.
    pub face: Option<usize>,
    pub level: usize,
}

impl Place {
    /// `None` if the image is undefined. The faces of a cube map given by name must all be alike.
    pub fn layout(&self) -> Result<Option<Layout>> {
        let texture = self.texture.lock();
        if let Some(face) = self.face {
            return Ok(texture.image(face, self.level).map(|image| image.layout));
        }
        let mut layout = texture.level_layout(self.level).ok_or(invalid_operation("the faces of the level differ"))?;
        layout.size[2] = CUBE_FACES as u32;
        Ok(Some(layout))
    }

    /// Whether its pixels in the program's memory have a third dimension.
    pub fn is_volume(&self) -> bool {
        self.face.is_none() || self.target.info().dimensions == 3
    }

    pub fn defined_layout(&self) -> Result<Layout> {
        self.layout()?.ok_or(UNDEFINED)
    }

    /// The faces that a region of `layout()` touches, each with its part.
    pub fn split(&self, region: Region) -> impl Iterator<Item = (usize, Region)> {
        let ([x, y, first], [width, height, count]) = (region.origin, region.size);
        let (faces, part) = match self.face {
            Some(face) => (face..face + 1, region),
            None => (first as usize..(first + count) as usize, Region { origin: [x, y, 0], size: [width, height, 1] }),
        };
        faces.map(move |face| (face, part))
    }
}

pub(super) const UNDEFINED: Error = invalid_operation("the texture image is not defined");
const NOT_A_TEXTURE: Error = invalid_operation("the name is not that of a texture");

impl Context {
    #[doc(alias = "glActiveTexture")]
    pub fn active_texture(&mut self, unit: GLenum) -> Result {
        let unit = unit.wrapping_sub(GL_TEXTURE0) as usize;
        let count = if self.has(ES11) { crate::render::fixed::TEXTURE_UNITS } else { MAX_UNITS };
        require(unit < count, invalid_enum("there is no such texture unit"))?;
        self.texture.active = unit;
        Ok(())
    }

    #[doc(alias("glGenTextures", "glGenTexturesEXT"))]
    pub fn gen_textures(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.textures.generate(count, names)
    }

    #[doc(alias = "glCreateTextures")]
    pub fn create_textures(&mut self, target: Target, count: usize, names: Out<u32>) -> Result {
        self.check_target(target)?;
        self.shared.textures.create(count, names, || Some(Texture::new(target, self.description.api)))
    }

    #[doc(alias("glIsTexture", "glIsTextureEXT"))]
    pub fn is_texture(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.textures.get(name).is_some())
    }

    #[doc(alias = "glBindTexture")]
    pub fn bind_texture(&mut self, target: GLenum, name: u32) -> Result {
        let slot = self.binding_slot(target)?;
        self.texture.bind(self.texture.active, slot, self.texture_for_slot(slot, name)?);
        Ok(())
    }

    #[doc(alias = "glBindTextures")]
    pub fn bind_textures(&mut self, first: u32, count: usize, names: In<u32>) -> Result {
        self.bind_units(first, count, names, Self::bind_texture_unit)
    }

    /// A name that is refused leaves its own unit as it was, and the others are still bound. No names stand for zeros.
    pub(super) fn bind_units(
        &mut self,
        first: u32,
        count: usize,
        names: In<u32>,
        bind: fn(&mut Self, u32, u32) -> Result,
    ) -> Result {
        require(first as usize + count <= MAX_UNITS, invalid_operation("the range goes beyond the last unit"))?;
        let name = |index| names.get(index).unwrap_or(0);
        (0..count).map(|index| bind(self, first + index as u32, name(index))).fold(Ok(()), Result::and)
    }

    #[doc(alias = "glBindTextureUnit")]
    pub fn bind_texture_unit(&mut self, unit: u32, name: u32) -> Result {
        require((unit as usize) < MAX_UNITS, invalid_value("there is no such unit"))?;
        if name != 0 {
            let texture = self.shared.textures.get(name).ok_or(NOT_A_TEXTURE)?;
            let slot = texture.lock().slot();
            self.texture.bind(unit as usize, slot, texture);
        } else if let Some(bindings) = self.texture.units.get_mut(unit as usize) {
            bindings.clone_from(&self.texture.defaults);
        }
        Ok(())
    }

    #[doc(alias("glDeleteTextures", "glDeleteTexturesEXT"))]
    pub fn delete_textures(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            let Some(texture) = self.shared.textures.remove(name) else { continue };
            self.detach_texture(&texture);
            self.image_units.unbind(&texture, self.features);
            let slot = texture.lock().slot();
            for bindings in self.texture.units.iter_mut().filter(|bindings| bindings[slot] == texture) {
                bindings[slot] = self.texture.defaults[slot].clone();
            }
        }
        Ok(())
    }

    /// Every texture is resident, and then the specification leaves `_residences` untouched.
    #[doc(alias("glAreTexturesResident", "glAreTexturesResidentEXT"))]
    pub fn are_textures_resident(&mut self, count: usize, names: In<u32>, _residences: Out<u8>) -> Result<bool> {
        let all_exist = names.iter(count)?.all(|name| self.shared.textures.get(name).is_some());
        require(all_exist, invalid_value("a name is not that of a texture"))?;
        Ok(true)
    }

    #[doc(alias = "glPrioritizeTextures")]
    pub fn prioritize_textures(&mut self, count: usize, names: In<u32>, priorities: In<f32>) -> Result {
        for (name, priority) in names.iter(count)?.zip(priorities.iter(count)?) {
            if let Some(texture) = self.shared.textures.get(name) {
                let mut texture = texture.lock();
                let mut parameters = *texture.parameters();
                parameters.priority = priority.clamp(0.0, 1.0);
                texture.set_parameters(parameters);
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn check_target(&self, target: Target) -> Result {
        require(self.has(target.info().providers), invalid_enum("this API has no such texture target"))
    }

    /// Which of a unit's bindings a target names.
    #[inline]
    pub(super) fn binding_slot(&self, target: GLenum) -> Result<usize> {
        if target == GL_TEXTURE_EXTERNAL_OES && self.has(OES_EGL_image_external) {
            return Ok(EXTERNAL_SLOT);
        }
        let target = Target::from_gl(target)?;
        self.check_target(target).map(|()| target as usize)
    }

    fn texture_to_bind(&self, target: Target, name: u32) -> Result<Object<Texture>> {
        self.check_target(target)?;
        self.texture_for_slot(target as usize, name)
    }

    /// The texture that `name` stands for in that binding, made now if this is the name's first use.
    fn texture_for_slot(&self, slot: usize, name: u32) -> Result<Object<Texture>> {
        if name == 0 {
            return Ok(self.texture.defaults[slot].clone());
        }
        let textures = &self.shared.textures;
        let may_create = !self.has(CORE) || textures.is_taken(name);
        require(may_create, invalid_operation("the name did not come from glGenTextures"))?;
        let texture = textures.get_or_create(name, || Texture::for_slot(slot, self.description.api))?;
        require(texture.lock().slot() == slot, invalid_operation("the texture has another target"))?;
        Ok(texture)
    }

    /// For commands on a whole texture.
    pub(super) fn find_texture(&self, selector: Selector) -> Result<(Object<Texture>, Target)> {
        match selector {
            Selector::Bound(name) => {
                let target = Target::from_gl(name)?;
                self.check_target(target)?;
                Ok((self.texture.bound(target).clone(), target))
            }
            Selector::Named(name) => {
                let texture = self.shared.textures.get(name).ok_or(NOT_A_TEXTURE)?;
                let target = texture.lock().target;
                Ok((texture, target))
            }
            Selector::NamedWithTarget(name, target) => {
                let target = Target::from_gl(target)?;
                Ok((self.texture_to_bind(target, name)?, target))
            }
        }
    }

    /// For commands on one level. `dimensions` is the number in the command's name, if it has one.
    #[inline]
    pub(super) fn find_place(&self, selector: Selector, dimensions: Option<usize>, level: usize) -> Result<Place> {
        let (texture, target, face) = match selector {
            Selector::Bound(name) => {
                let (target, face) = Target::of_image(name)?;
                self.check_target(target)?;
                (self.texture.bound(target).clone(), target, Some(face))
            }
            Selector::Named(_) => {
                let (texture, target) = self.find_texture(selector)?;
                (texture, target, (target != Target::Cube).then_some(0))
            }
            Selector::NamedWithTarget(name, target) => {
                let (target, face) = Target::of_image(target)?;
                (self.texture_to_bind(target, name)?, target, Some(face))
            }
        };
        let needed = if face.is_some() { target.info().dimensions } else { 3 };
        require(
            dimensions.is_none_or(|dimensions| dimensions == needed && target.takes_pixels()),
            selector.wrong_target(),
        )?;
        target.check_level(level)?;
        Ok(Place { texture, target, face, level })
    }
}
