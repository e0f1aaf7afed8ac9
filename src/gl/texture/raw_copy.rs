//! `glCopyImageSubData`: raw copies between textures and renderbuffers. A compressed block counts as one texel.

use super::Target;
use super::blocks::copy_rows;
use super::image::{Layout, Region, Size, TextureImage};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{Extent, Rows};

/// One side of a copy.
struct Images {
    /// Six for a cube map, and otherwise one that has all the layers.
    faces: Vec<TextureImage>,
}

impl Images {
    fn layout(&self) -> &Layout {
        &self.faces[0].layout
    }

    /// The width or height of what is copied as one.
    fn unit(&self, axis: usize) -> u32 {
        self.layout().format.block_size()[axis]
    }

    /// Checks a box of texels. Here the layers of a 1D array count along z, and so do the faces of a cube.
    fn region(&self, offset: [i32; 3], size: Size) -> Result<Region> {
        let Extent { width, height, layers } = self.faces[0].texels.extent();
        let layout = Layout { size: [width, height, layers * self.faces.len() as u32], ..*self.layout() };
        layout.region(offset, size).map_err(|error| invalid_value(error.reason))
    }

    /// The size in texels of so many units from `offset` on, where the last block may be cut by the edge.
    fn size_of_units(&self, offset: [i32; 3], [across, up, depth]: Size) -> Size {
        let [width, height] = [(0, across), (1, up)].map(|(axis, units)| {
            let whole = units.saturating_mul(self.unit(axis));
            let room = self.layout().size[axis].saturating_sub(offset[axis].max(0) as u32);
            if room.div_ceil(self.unit(axis)) == units { whole.min(room) } else { whole }
        });
        [width, height, depth]
    }

    /// The image that has slice `index` of `region`, and that slice within it.
    fn slice(&self, region: Region, index: u32) -> (&TextureImage, Region) {
        let mut slice = region.slice(index);
        let face = if self.faces.len() > 1 { std::mem::take(&mut slice.origin[2]) } else { 0 };
        (&self.faces[face as usize], slice)
    }
}

/// The texels of a slice, or its blocks.
fn raw_rows(image: &TextureImage, slice: Region, sample: u32) -> Rows<'_> {
    let texels = || image.texels.rows(slice.origin[2], sample).crop(slice.rect());
    image.blocks.as_ref().map_or_else(texels, |blocks| blocks.rows(slice))
}

impl Context {
    #[doc(alias = "glCopyImageSubData")]
    pub fn copy_image_sub_data(
        &mut self,
        source_name: u32,
        source_target: GLenum,
        source_level: usize,
        source_offset: [i32; 3],
        sink_name: u32,
        sink_target: GLenum,
        sink_level: usize,
        sink_offset: [i32; 3],
        size: [u32; 3],
    ) -> Result {
        let source = self.images(source_name, source_target, source_level)?;
        let sink = self.images(sink_name, sink_target, sink_level)?;
        self.copy_images((source, source_offset), (sink, sink_offset), size, InternalFormat::can_be_copied_to)
    }

    #[doc(alias = "glCopyImageSubDataNV")]
    pub fn copy_image_sub_data_nv(
        &mut self,
        source_name: u32,
        source_target: GLenum,
        source_level: usize,
        source_offset: [i32; 3],
        sink_name: u32,
        sink_target: GLenum,
        sink_level: usize,
        sink_offset: [i32; 3],
        size: [u32; 3],
    ) -> Result {
        let source = self.images(source_name, source_target, source_level)?;
        let sink = self.images(sink_name, sink_target, sink_level)?;
        self.copy_images((source, source_offset), (sink, sink_offset), size, InternalFormat::eq)
    }

    fn copy_images(
        &mut self,
        (source, source_offset): (Images, [i32; 3]),
        (sink, sink_offset): (Images, [i32; 3]),
        size: Size,
        are_compatible: fn(&InternalFormat, &InternalFormat) -> bool,
    ) -> Result {
        let from = source.region(source_offset, size)?;
        let units = [size[0].div_ceil(source.unit(0)), size[1].div_ceil(source.unit(1)), size[2]];
        let to = sink.region(sink_offset, sink.size_of_units(sink_offset, units))?;
        let is_compatible = are_compatible(source.layout().format, sink.layout().format);
        require(is_compatible, invalid_operation("the formats are not compatible"))?;
        let samples = source.faces[0].texels.samples();
        require(samples == sink.faces[0].texels.samples(), invalid_operation("the numbers of samples differ"))?;

        for index in (0..size[2]).filter(|_| !from.is_empty()) {
            let ((source, from), (sink, to)) = (source.slice(from, index), sink.slice(to, index));
            self.renderer.prepare_read(&source.texels);
            sink.prepare_write(&mut self.renderer);
            for sample in 0..samples {
                copy_rows(raw_rows(source, from, sample), raw_rows(sink, to, sample));
            }
            sink.decompress(to);
        }
        Ok(())
    }

    fn images(&self, name: u32, target: GLenum, level: usize) -> Result<Images> {
        const NO_OBJECT: Error = invalid_value("the name is not that of an object of the target");
        const INCOMPLETE: Error = invalid_operation("the texture is incomplete");
        const NO_LEVEL: Error = invalid_value("the object has no such level");
        if target == GL_RENDERBUFFER {
            require(self.shared.renderbuffers.is_taken(name), NO_OBJECT)?;
            let storage = self.shared.renderbuffers.get(name).and_then(|object| object.lock().storage.clone());
            let (format, texels) = storage.ok_or(invalid_operation("the renderbuffer has no storage"))?;
            require(level == 0, NO_LEVEL)?;
            return Ok(Images { faces: vec![TextureImage::over(format, texels)] });
        }
        let target = Target::from_gl(target)?;
        self.check_target(target)?;
        require(target != Target::Buffer, invalid_enum("a buffer texture has no image to copy"))?;
        require(self.shared.textures.is_taken(name), NO_OBJECT)?;
        let texture = self.shared.textures.get(name).ok_or(INCOMPLETE)?;
        let mut texture = texture.lock();
        require(texture.slot() == target as usize, invalid_enum("the texture has another target"))?;
        require(texture.immutable.is_some() || texture.has_sampled_levels(), INCOMPLETE)?;
        texture.level_layout(level).ok_or(NO_LEVEL)?;
        Ok(Images { faces: (0..target.faces()).filter_map(|face| texture.image(face, level).cloned()).collect() })
    }
}
