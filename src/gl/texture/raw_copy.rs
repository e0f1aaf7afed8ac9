//! `glCopyImageSubData`: raw copies between textures and renderbuffers. A compressed block counts as one texel.

use super::Target;
use super::image::{Layout, Region, Size, TextureImage};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{BLOCK_SIZE, Channel, Extent, Rows};

/// One side of a copy.
struct Images {
    /// Six for a cube map, and otherwise one that has all the layers.
    faces: Vec<TextureImage>,
}

impl Images {
    fn layout(&self) -> &Layout {
        &self.faces[0].layout
    }

    /// The width and height of what is copied as one.
    fn unit(&self) -> u32 {
        if self.layout().format.compression.is_some() { BLOCK_SIZE } else { 1 }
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
            let whole = units.saturating_mul(self.unit());
            let room = self.layout().size[axis].saturating_sub(offset[axis].max(0) as u32);
            if room.div_ceil(self.unit()) == units { whole.min(room) } else { whole }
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
    let ([x, y, z], [width, height, _]) = (slice.origin, slice.size);
    let texels = || image.texels.rows(z, sample).crop(Rect::new(x as i32, y as i32, width as i32, height as i32));
    image.block_rows(slice).unwrap_or_else(texels)
}

/// The bits of a texel or a block, without padding.
fn unit_bits(format: &InternalFormat) -> usize {
    let is_padded = format.storage.fields().count() == 3 && matches!(format.storage.bits(Channel::Red), 8 | 16);
    match format.compression {
        Some(compression) => 8 * compression.block_bytes(),
        None if is_padded => 6 * format.storage.bytes(),
        None => 8 * format.storage.bytes(),
    }
}

/// Colour formats must agree in size, and two compressed ones must also be variants of one scheme.
fn are_compatible(one: &InternalFormat, other: &InternalFormat) -> bool {
    let precision = |format: &InternalFormat| (format.base, format.bits(Channel::Red), format.bits(Channel::Alpha));
    let are_rivals = one.compression.is_some() && other.compression.is_some() && precision(one) != precision(other);
    let are_colors = one.base.is_color() && other.base.is_color();
    one == other || (are_colors && unit_bits(one) == unit_bits(other) && !are_rivals)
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
        let from = source.region(source_offset, size)?;
        let units = [size[0].div_ceil(source.unit()), size[1].div_ceil(source.unit()), size[2]];
        let to = sink.region(sink_offset, sink.size_of_units(sink_offset, units))?;
        let is_compatible = are_compatible(source.layout().format, sink.layout().format);
        require(is_compatible, invalid_operation("the formats are not compatible"))?;
        let samples = source.faces[0].texels.samples();
        require(samples == sink.faces[0].texels.samples(), invalid_operation("the numbers of samples differ"))?;

        for index in (0..size[2]).filter(|_| !from.is_empty()) {
            let ((source, from), (sink, to)) = (source.slice(from, index), sink.slice(to, index));
            self.renderer.prepare_read(&source.texels);
            self.renderer.prepare_write(&sink.texels);
            for sample in 0..samples {
                let (read, written) = (raw_rows(source, from, sample), raw_rows(sink, to, sample));
                (0..read.height).for_each(|y| written.row(y).copy_from(read.row(y)));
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
        require(target != Target::Buffer, invalid_enum("a buffer texture has no image to copy"))?;
        require(self.shared.textures.is_taken(name), NO_OBJECT)?;
        let texture = self.shared.textures.get(name).ok_or(INCOMPLETE)?;
        let mut texture = texture.lock();
        require(texture.target == target, invalid_enum("the texture has another target"))?;
        let is_complete = texture.immutable_levels.is_some() || texture.sampled(None).is_some();
        require(is_complete, INCOMPLETE)?;
        texture.level_layout(level).ok_or(NO_LEVEL)?;
        Ok(Images { faces: (0..target.faces()).filter_map(|face| texture.image(face, level).cloned()).collect() })
    }
}
