//! `glDrawPixels` and `glCopyPixels`.

use super::RowStep;
use crate::gl::formats::Aspect;
use crate::gl::prelude::*;
use crate::pixel::{self, Blit, Channel, Corners, Extent, Format, Image, Numeric, Plane, Rows, Stages, TransferModes};
use crate::render::{DrawState, PixelRectangle, Target};
use std::sync::Arc;

/// Converts a part of the image that is being drawn into a sink, through the stages.
type Read<'a> = dyn Fn(Rect, Rows, Stages) -> Result + 'a;

/// The only colour image of the target, if fragments reach it untested and unchanged.
fn plain_target(state: &DrawState) -> Option<Plane> {
    let (ops, target) = (&state.fragment.ops, state.target);
    let is_tested = ops.alpha_test.is_some()
        || ops.depth_test.is_some() && target.depth.is_some()
        || ops.stencil_test.is_some() && target.stencil.is_some()
        || state.sample_counter.is_some();
    let is_changed = ops.blend.is_some()
        || ops.logic_op.is_some()
        || ops.index_logic_op.is_some()
        || ops.index_mask != u8::MAX
        || ops.srgb
        || ops.color_masks[0] != 0b1111
        || state.textures.iter().any(Option::is_some);
    let is_single = target.samples() == 1 && target.colors[1..].iter().all(Option::is_none);
    let takes_as_is = |format: Format| !format.is_integer() && !format.fields().any(|field| ops.dithers(field));
    target.colors[0].clone().filter(|plane| is_single && !is_tested && !is_changed && takes_as_is(plane.image.format()))
}

const NOT_INTEGERS: Error = invalid_operation("integer colours cannot be drawn");

impl Context {
    /// Whether the validated target can take pixels of this format.
    fn check_drawable(&self, format: Format) -> Result {
        let Target { depth, stencil, .. } = self.framebuffer.target();
        require(!format.has(Channel::Depth) || depth.is_some(), invalid_operation("there is no depth buffer"))?;
        require(!format.has(Channel::Stencil) || stencil.is_some(), invalid_operation("there is no stencil buffer"))?;
        let suits_mode = !format.is_color() || !self.framebuffer.is_indexed();
        require(suits_mode, invalid_operation("the framebuffer holds indices, not colours"))?;
        require(!format.is_integer(), NOT_INTEGERS)
    }

    #[doc(alias = "glDrawPixels")]
    pub fn draw_pixels(
        &mut self,
        width: usize,
        height: usize,
        format: GLenum,
        kind: GLenum,
        pointer: In<u8>,
    ) -> Result {
        // An integer format is refused as such, even with a type that it does not go with.
        let is_integer = self.client_format(format, GL_INT).is_ok_and(|client| client.format.is_integer());
        require(!is_integer, NOT_INTEGERS)?;
        let client = self.client_format(format, kind)?;
        self.validate_draw()?;
        self.check_drawable(client.format)?;
        let extent = Extent::flat(width as u32, height as u32);
        let source = self.unpack_source(client, extent, false, pointer)?;
        let (true, Some(source)) = (self.admit_pixels(GL_DRAW_PIXEL_TOKEN), source) else { return Ok(()) };
        self.draw_imaged(client.format, source.bounds(), &|area, sink, stages| source.read(0, area, sink, stages))
    }

    #[doc(alias = "glCopyPixels")]
    pub fn copy_pixels(&mut self, x: i32, y: i32, width: usize, height: usize, aspect: Aspect) -> Result {
        let wanted = Rect::new(x, y, width as i32, height as i32);
        self.validate_draw()?;
        let source = self.read_source(aspect, self.read_step().reach(wanted))?;
        let rows = source.pixel_rows(aspect);
        self.check_drawable(rows.format)?;
        if !self.admit_pixels(GL_COPY_PIXEL_TOKEN) {
            return Ok(());
        }
        let Some((rows, area)) = self.read_step().clip(rows, wanted) else { return Ok(()) };
        self.draw_imaged(rows.format, area, &|part, sink, stages| {
            Ok(pixel::transfer(rows.crop(part.relative_to(area)), sink, &stages)?)
        })
    }

    /// As `draw_image`, through the imaging stages. They see the whole image, not only the part that will be visible.
    fn draw_imaged(&mut self, format: Format, area: Rect, read: &Read) -> Result {
        let Some(imaging) = self.imaging(2, self.staging_format(format)).filter(|_| self.pixels.raster.is_valid) else {
            return self.draw_image(format, area, read);
        };
        let stages = Stages { imaging: Some(&imaging), ..self.pixels.stages() };
        let output = stages.output_area(area);
        let image = Image::new(Format::RGBA32F, Extent::of(output), 1)?;
        read(area, image.rows(0, 0), stages)?;
        if imaging.discards() {
            return Ok(());
        }
        self.draw_image(image.format(), output, &|part, sink, stages| {
            let rows = image.rows(0, 0).crop(part.relative_to(output));
            Ok(pixel::transfer(rows, sink, &Stages { operations: None, ..stages })?)
        })
    }

    /// Draws `area` of an image whose origin goes to the raster position.
    fn draw_image(&mut self, format: Format, area: Rect, read: &Read) -> Result {
        let area = area.intersect(self.visible_pixels());
        if !self.pixels.raster.is_valid || area.is_empty() {
            return Ok(());
        }
        let is_color = Aspect::of(format) == Aspect::Color;
        let clamp = !is_color || self.clamps_fragments();
        let is_plain = is_color
            && !self.enables.has(Cap::Fog)
            && !self.has_program_for(crate::glsl::Stage::Fragment)
            && !self.pixels.raster.has_secondary_color();
        let plain = if is_plain { self.with_draw_state(|_, state| Ok(plain_target(state)))? } else { None };
        if let Some(plane) = plain.as_ref().filter(|_| self.pixels.zoom == [1.0; 2]) {
            let Some((sink, part)) = self.direct_sink(plane, area) else { return Ok(()) };
            self.renderer.prepare_write(&plane.image);
            return read(part, sink, Stages { clamp, ..self.pixels.stages() });
        }
        let image = Image::new(self.staging_format(format), Extent::of(area), 1)?;
        read(area, image.rows(0, 0), Stages { clamp, ..self.pixels.stages() })?;
        let (Some(plane), Some(to)) = (plain, self.whole_zoom(area)) else {
            return self.draw_fragments(&Arc::new(image), area);
        };
        self.renderer.prepare_write(&plane.image);
        let from = Corners { x0: 0, y0: 0, x1: area.width, y1: area.height };
        let blit = Blit { from, to, scissor: self.writable_area(), linear: false };
        Ok(pixel::blit(image.rows(0, 0), plane.image.rows(plane.layer, 0), &blit, &Stages::default())?)
    }

    /// Where `area` of an image lands, if each of its pixels covers the same number of fragments.
    fn whole_zoom(&self, area: Rect) -> Option<Corners> {
        let ends = |axis: usize, first: i32, count: i32| {
            let (zoom, origin) = (f64::from(self.pixels.zoom[axis]), f64::from(self.pixels.raster.window[axis]) - 0.5);
            let ends = [first, first + count].map(|at| origin.ceil() + zoom * f64::from(at));
            // A flipped image whose edges lie on centres gives those to the other neighbour.
            let is_whole = zoom.fract() == 0.0 && (zoom > 0.0 || origin.fract() != 0.0);
            (is_whole && ends.iter().all(|end| end.abs() < f64::from(1 << 20))).then(|| ends.map(|end| end as i32))
        };
        let ([x0, x1], [y0, y1]) = (ends(0, area.x, area.width)?, ends(1, area.y, area.height)?);
        (self.write_step() == RowStep::One).then_some(Corners { x0, y0, x1, y1 })
    }

    /// The writable pixels of `plane` that `area` of an unzoomed image lands on, and the part of the image that does.
    fn direct_sink<'a>(&self, plane: &'a Plane, area: Rect) -> Option<(Rows<'a>, Rect)> {
        let (writable, step) = (self.writable_area(), self.write_step());
        // A pixel covers the fragment whose centre is in it, or on its left or bottom edge.
        let [x, y] = [0, 1].map(|axis| (f64::from(self.pixels.raster.window[axis]) - 0.5).ceil() as i32);
        let x = x.saturating_sub(writable.x).saturating_add(area.x);
        let y = y.saturating_sub(writable.y).saturating_add(area.y.saturating_mul(step as i32));
        let (sink, part) = step.clip(plane.image.rows(plane.layer, 0).crop(writable), Rect { x, y, ..area })?;
        Some((sink, Rect { x: area.x + part.x, y: area.y + part.y, ..part }))
    }

    /// Sends `staged`, which holds `area` of an image, through the fragment pipeline: row by row if it is interlaced.
    fn draw_fragments(&mut self, staged: &Arc<Image>, area: Rect) -> Result {
        let (zoom, step, varyings) = (self.pixels.zoom, self.write_step(), &self.pixels.raster.varyings());
        let [x, y, depth, _] = self.pixels.raster.window;
        let strip_height = if step == RowStep::One { area.height } else { 1 };
        self.with_draw_state(|renderer, state| {
            (0..area.height).step_by(strip_height as usize).try_for_each(|row| {
                let rows_below = (area.y + row) as f32 * step as u8 as f32;
                let position = [x + area.x as f32 * zoom[0], y + rows_below * zoom[1], depth];
                let (image, area) = (staged.clone(), Rect::new(0, row, area.width, strip_height));
                let rectangle = PixelRectangle { image, area, position, zoom, varyings };
                Ok(renderer.draw_pixels(state, &rectangle)?)
            })
        })
    }

    /// The columns and rows of an image at the raster position that can reach the framebuffer, and a few more.
    fn visible_pixels(&self) -> Rect {
        let writable = self.writable_area();
        let range = |axis: usize, edges: [i64; 2]| {
            let zoom = f64::from(self.pixels.zoom[axis]) * f64::from([1, self.write_step() as u8][axis]);
            let origin = f64::from(self.pixels.raster.window[axis]);
            let [a, b] = edges.map(|edge| (edge as f64 - origin) / zoom);
            let (first, end) = (((a.min(b) - 1.0) as i32).max(0), (a.max(b) + 2.0) as i32);
            (first, if zoom.is_normal() { end.saturating_sub(first) } else { 0 })
        };
        let (x, width) = range(0, [writable.x.into(), writable.right()]);
        let (y, height) = range(1, [writable.y.into(), writable.top()]);
        Rect { x, y, width, height }
    }

    /// What holds pixels of `source` between the transfer stages and the fragment operations, without loss.
    fn staging_format(&self, source: Format) -> Format {
        let is_bytes = source.fields().all(|field| field.numeric == Numeric::Unorm && field.bits == 8);
        match Aspect::of(source) {
            Aspect::Color if self.framebuffer.is_indexed() => Format::INDEX8,
            Aspect::Color if is_bytes && self.pixels.modes == TransferModes::default() => Format::RGBA8,
            Aspect::Color => Format::RGBA32F,
            Aspect::Depth => Format::DEPTH32F,
            Aspect::Stencil => Format::STENCIL8,
            Aspect::DepthStencil => Format::DEPTH32F_STENCIL8,
        }
    }
}
