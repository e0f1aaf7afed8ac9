//! One image of a texture: its size, border and format, and its texels.

use super::blocks::StoredBlocks;
use super::multisample::SAMPLES;
use super::target::{CUBE_FACES, MAX_LAYERS, Target};
use crate::gl::formats::InternalFormat;
use crate::gl::prelude::*;
use crate::pixel::{Extent, Image, Plane, Rows};
use std::sync::Arc;

/// Width, height and depth, as commands give them: borders count, and a missing dimension is 1.
pub type Size = [u32; 3];

impl<const N: usize> Arg<[i32; N]> for [u32; N] {
    #[inline(always)]
    fn from_c(sizes: [i32; N]) -> Result<Self> {
        require(sizes.iter().all(|&size| size >= 0), invalid_value("a size is negative"))?;
        Ok(sizes.map(|size| size as u32))
    }
}

/// A size or an offset of fewer dimensions, as one of three.
#[inline]
pub fn padded<T: Copy>(given: &[T], filler: T) -> [T; 3] {
    std::array::from_fn(|axis| given.get(axis).copied().unwrap_or(filler))
}

/// All there is to an image but its texels; all that a proxy has.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Layout {
    pub target: Target,
    pub format: &'static InternalFormat,
    pub size: Size,
    pub border: u32,
    /// What the program asked of a multisample texture. The locations are fixed in any case.
    pub fixed_locations: bool,
}

/// A box of texels. Its origin counts from the corner of the border.
#[derive(Debug, Clone, Copy)]
pub struct Region {
    pub origin: [u32; 3],
    pub size: Size,
}

impl Region {
    pub fn whole(size: Size) -> Self {
        Self { origin: [0; 3], size }
    }

    pub fn is_empty(self) -> bool {
        self.size.contains(&0)
    }

    /// Slice `index` alone.
    pub fn slice(self, index: u32) -> Self {
        let ([x, y, z], [width, height, _]) = (self.origin, self.size);
        Self { origin: [x, y, z + index], size: [width, height, 1] }
    }

    /// None if it is empty.
    pub fn slices(self) -> impl Iterator<Item = Self> {
        (0..if self.is_empty() { 0 } else { self.size[2] }).map(move |index| self.slice(index))
    }

    /// What it covers of each slice.
    #[inline]
    pub fn rect(self) -> Rect {
        Rect::new(self.origin[0] as i32, self.origin[1] as i32, self.size[0] as i32, self.size[1] as i32)
    }

    pub fn extent(self) -> Extent {
        let [width, height, layers] = self.size;
        Extent { width, height, layers }
    }
}

impl Layout {
    pub fn plain(target: Target, format: &'static InternalFormat, size: Size) -> Self {
        Self { target, format, size, border: 0, fixed_locations: true }
    }

    pub fn samples(&self) -> u32 {
        if self.target.is_multisample() { SAMPLES } else { 1 }
    }

    #[inline]
    pub fn border_on(&self, axis: usize) -> u32 {
        if axis < self.target.info().spatial_dimensions { self.border } else { 0 }
    }

    /// The sizes of the spatial dimensions, without borders.
    fn inner_sizes(&self) -> impl Iterator<Item = u32> {
        self.size[..self.target.info().spatial_dimensions].iter().map(|size| size - 2 * self.border)
    }

    pub fn is_empty(&self) -> bool {
        self.size.contains(&0) || self.inner_sizes().any(|size| size == 0)
    }

    /// The length of the whole mipmap chain that starts with this image.
    pub fn chain_len(&self) -> usize {
        let longest = self.inner_sizes().max().unwrap_or(0);
        longest.checked_ilog2().map_or(0, |log| log as usize + 1).min(self.target.max_levels())
    }

    /// The image `steps` levels further along the chain.
    pub fn reduced(mut self, steps: usize) -> Self {
        for size in &mut self.size[..self.target.info().spatial_dimensions] {
            *size = ((*size - 2 * self.border) >> steps).max(1) + 2 * self.border;
        }
        self
    }

    /// The rules on sizes that hold for proxies too.
    pub fn check_shape(&self) -> Result {
        let [width, height, depth] = self.size;
        let holds_border = (0..3).all(|axis| self.size[axis] >= 2 * self.border_on(axis));
        require(holds_border, invalid_value("the image is smaller than its border"))?;
        let is_cube = matches!(self.target, Target::Cube | Target::CubeArray);
        require(!is_cube || width == height, invalid_value("the faces of a cube map must be square"))?;
        let whole_cubes = self.target != Target::CubeArray || (depth as usize).is_multiple_of(CUBE_FACES);
        require(whole_cubes, invalid_value("the depth of a cube map array must be a multiple of 6"))
    }

    /// Whether the image is within the limits for `level`. A proxy that is not just becomes empty.
    pub fn check_limits(&self, level: usize) -> Result {
        let info = self.target.info();
        let fits = self.inner_sizes().all(|size| size <= info.max_size >> level);
        require(fits, invalid_value("the image is larger than the target allows at this level"))?;
        let layers_fit = self.size[info.spatial_dimensions..].iter().all(|&layers| layers <= MAX_LAYERS);
        require(layers_fit, invalid_value("there are more layers than GL_MAX_ARRAY_TEXTURE_LAYERS"))?;
        Image::byte_size(self.format.storage, self.extent(), self.samples())?;
        Ok(())
    }

    /// The box at `offset`, which counts from the first texel inside the border.
    #[inline]
    pub fn bounded(&self, offset: [i32; 3], size: Size) -> Result<Region> {
        let mut origin = [0; 3];
        for axis in 0..3 {
            let start = i64::from(offset[axis]) + i64::from(self.border_on(axis));
            let is_inside = start >= 0 && start + i64::from(size[axis]) <= i64::from(self.size[axis]);
            require(is_inside, invalid_value("the region reaches outside the texture image"))?;
            origin[axis] = start as u32;
        }
        Ok(Region { origin, size })
    }

    /// The same, for a command that must also keep to whole compressed blocks.
    #[inline]
    pub fn region(&self, offset: [i32; 3], size: Size) -> Result<Region> {
        let region = self.bounded(offset, size)?;
        if self.format.compression.is_some() {
            self.check_whole_blocks(region)?;
        }
        Ok(region)
    }

    /// The bytes of a compressed image's blocks.
    pub fn compressed_size(&self) -> Option<usize> {
        self.format.compression.map(|compression| compression.byte_size(self.size))
    }

    fn extent(&self) -> Extent {
        match (self.target, self.size) {
            (Target::D1Array, [width, layers, _]) => Extent { width, height: 1, layers },
            (_, [width, height, layers]) => Extent { width, height, layers },
        }
    }
}

#[derive(Clone)]
pub struct TextureImage {
    pub layout: Layout,
    pub texels: Arc<Image>,
    /// For a compressed format: what the texels are decoded from.
    pub blocks: Option<StoredBlocks>,
    /// Whether a view, an EGL image or a surface has the texels too, so that a new definition must leave them alone.
    pub is_shared: bool,
    /// Whether it got its format in a way that does not allow rendering, though the format itself may.
    pub is_only_sampled: bool,
}

impl TextureImage {
    /// All zero. Its size has been checked.
    pub fn new(layout: Layout) -> Result<Self> {
        let texels = Arc::new(Image::stack(layout.format.storage, layout.extent(), layout.samples())?);
        let blocks = layout.format.compression.map(|kind| StoredBlocks::new(kind, texels.clone())).transpose()?;
        Ok(Self { layout, texels, blocks, is_shared: false, is_only_sampled: false })
    }

    /// So many layers from `first` on, as an image of `target` in a compatible format.
    pub fn view(&self, target: Target, format: &'static InternalFormat, first: u32, layers: u32) -> Result<Self> {
        let (blocks, texels) = match self.blocks.as_ref().zip(format.compression) {
            Some((blocks, compression)) => {
                let (blocks, texels) = blocks.view(compression, format.storage, first, layers)?;
                (Some(blocks), texels)
            }
            None => (None, self.texels.view(format.storage, first..first + layers)),
        };
        let Extent { width, height, .. } = texels.extent();
        let size = if target == Target::D1Array { [width, layers, 1] } else { [width, height, layers] };
        let layout = Layout { target, format, size, ..self.layout };
        Ok(Self { layout, texels: Arc::new(texels), blocks, is_shared: true, is_only_sampled: false })
    }

    /// A 2D image whose texels something else has too.
    pub fn over(format: &'static InternalFormat, texels: Arc<Image>) -> Self {
        let Extent { width, height, .. } = texels.extent();
        Self {
            layout: Layout::plain(Target::D2, format, [width, height, 1]),
            texels,
            blocks: None,
            is_shared: true,
            is_only_sampled: false,
        }
    }

    /// Whether a new definition with `layout` may keep this storage.
    pub fn can_hold(&self, layout: Layout) -> bool {
        self.layout == layout && !self.is_shared && !self.is_only_sampled
    }

    /// One layer or slice, borders included, for a framebuffer to attach. `None` if there is no such layer.
    pub fn plane(&self, layer: u32) -> Option<Plane> {
        (layer < self.texels.extent().layers).then(|| Plane { image: self.texels.clone(), layer })
    }

    /// The first slice of `region`. The layers of a 1D array appear as its rows.
    #[inline]
    pub fn rows(&self, region: Region) -> Rows<'_> {
        self.sample_rows(region, 0)
    }

    #[inline]
    pub fn sample_rows(&self, region: Region, sample: u32) -> Rows<'_> {
        Rows { height: self.layout.size[1], ..self.texels.rows(region.origin[2], sample) }.crop(region.rect())
    }
}
