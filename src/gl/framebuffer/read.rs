//! The source of every command that reads the framebuffer.

use super::Side;
use crate::gl::formats::Aspect;
use crate::gl::pixels::ReadSource;
use crate::gl::prelude::*;
use crate::pixel::{self, Channel, Extent, Format, Image, Plane, Stages};
use std::sync::Arc;

impl Context {
    /// Checks that the read framebuffer can supply `aspect`, and brings `area` of it up to date.
    #[inline]
    pub(in crate::gl) fn read_source(&mut self, aspect: Aspect, area: Rect) -> Result<ReadSource> {
        let is_window = self.bound_framebuffer(Side::Read).is_none();
        let view = self.complete_view(Side::Read)?;
        require(is_window || view.samples == 1, invalid_operation("the framebuffer object is multisampled"))?;
        let (depth, stencil) = (&view.target.depth, &view.target.stencil);
        let plane = match aspect {
            Aspect::Color => view.read_color.clone().ok_or(invalid_operation("there is no colour buffer to read")),
            Aspect::Depth => depth.clone().ok_or(invalid_operation("there is no depth buffer")),
            Aspect::Stencil => stencil.clone().ok_or(invalid_operation("there is no stencil buffer")),
            Aspect::DepthStencil if depth.is_some() && depth == stencil => {
                return self.read_source(Aspect::Depth, area);
            }
            Aspect::DepthStencil => return self.merge_depth_stencil(area),
        }?;
        let source = ReadSource { plane, bounds: view.target.bounds() };
        // Depth and stencil take their first sample.
        let needs_resolving = view.samples > 1 && aspect == Aspect::Color;
        self.renderer.prepare_read(&source.plane.image);
        if needs_resolving { self.resolve(source, area, false) } else { Ok(source) }
    }

    /// Averages the samples of `area` into an image that the context keeps for the purpose. `in_linear_light` matters
    /// to sRGB colours only.
    #[cold]
    pub(super) fn resolve(&mut self, source: ReadSource, area: Rect, in_linear_light: bool) -> Result<ReadSource> {
        let (format, bounds) = (source.format(), source.bounds);
        let fits = |plane: &Plane| plane.image.format() == format && plane.image.bounds() == bounds;
        let plane = self.framebuffer.resolved.take().filter(fits).map_or_else(|| scratch_plane(format, bounds), Ok)?;
        let resolved = ReadSource { plane: self.framebuffer.resolved.insert(plane).clone(), bounds };
        let area = area.intersect(bounds);
        let stages = Stages { decode_srgb: in_linear_light, encode_srgb: in_linear_light, ..Stages::default() };
        pixel::resolve(&source.plane.image, source.plane.layer, area, resolved.rows().crop(area), &stages)?;
        Ok(resolved)
    }

    /// Puts depth and stencil from separate images into one.
    #[cold]
    fn merge_depth_stencil(&mut self, area: Rect) -> Result<ReadSource> {
        let (depth, stencil) = (self.read_source(Aspect::Depth, area)?, self.read_source(Aspect::Stencil, area)?);
        let bounds = depth.bounds;
        let is_float = depth.format().bits(Channel::Depth) == 32;
        let format = if is_float { Format::DEPTH32F_STENCIL8 } else { Format::DEPTH24_STENCIL8 };
        let (merged, area) = (ReadSource { plane: scratch_plane(format, bounds)?, bounds }, area.intersect(bounds));
        for rows in [depth.pixel_rows(Aspect::Depth), stencil.pixel_rows(Aspect::Stencil)] {
            pixel::transfer(rows.crop(area), merged.rows().crop(area), &Stages::default())?;
        }
        Ok(merged)
    }

    /// The format of the read buffer, if there is one.
    pub(in crate::gl) fn read_color_format(&mut self) -> Option<Format> {
        Some(self.view(Side::Read).read_color.as_ref()?.image.format())
    }
}

fn scratch_plane(format: Format, bounds: Rect) -> Result<Plane> {
    Ok(Plane { image: Arc::new(Image::new(format, Extent::of(bounds), 1)?), layer: 0 })
}
