//! `glBlitFramebuffer`.

use super::{ReadSource, Side};
use crate::gl::prelude::*;
use crate::pixel::{self, Blit, Channel, Corners, Format, Numeric, Plane, Rows, Stages};
use crate::render::Target;

/// One image to copy into another.
struct Pair {
    source: Plane,
    sink: Plane,
    /// The channel of a packed depth-stencil source that is not copied.
    skipped: Option<Channel>,
}

fn size(corners: Corners) -> [u32; 2] {
    [corners.x0.abs_diff(corners.x1), corners.y0.abs_diff(corners.y1)]
}

/// The part of `bounds` between the corners.
fn covered(corners: Corners, bounds: Rect) -> Rect {
    let [x0, x1] = [corners.x0, corners.x1].map(|x| x.clamp(0, bounds.width));
    let [y0, y1] = [corners.y0, corners.y1].map(|y| y.clamp(0, bounds.height));
    Rect::new(x0.min(x1), y0.min(y1), (x1 - x0).abs(), (y1 - y0).abs())
}

/// How a channel is stored, wherever in the pixel and in whichever colour space.
fn kind(plane: &Plane, channel: Channel) -> Option<(Numeric, u8)> {
    let field = plane.image.format().field(channel)?;
    Some((if field.numeric == Numeric::Srgb { Numeric::Unorm } else { field.numeric }, field.bits))
}

fn check_colors(source: Format, sink: Format, linear: bool) -> Result {
    let integer_type = |format: Format| format.is_integer().then(|| format.numeric());
    require(integer_type(source) == integer_type(sink), invalid_operation("the colour buffers differ in type"))?;
    require(source.is_color() == sink.is_color(), invalid_operation("only one of the buffers holds indices"))?;
    require(!linear || !source.is_integer(), invalid_operation("integers cannot be filtered"))
}

/// The depth and stencil images that `mask` asks for. One that either side lacks is left out.
fn depth_stencil_pairs(source: &Target, sink: &Target, mask: u32) -> Result<Vec<Pair>> {
    let aspects = [
        (GL_DEPTH_BUFFER_BIT, &source.depth, &sink.depth, Channel::Depth, Channel::Stencil),
        (GL_STENCIL_BUFFER_BIT, &source.stencil, &sink.stencil, Channel::Stencil, Channel::Depth),
    ];
    let mut pairs: Vec<Pair> = Vec::new();
    for (bit, source, sink, channel, other) in aspects {
        let (true, Some(source), Some(sink)) = (mask & bit != 0, source, sink) else { continue };
        // The channel that is not copied must agree too, where both have it.
        let agrees = |channel| kind(source, channel).zip(kind(sink, channel)).is_none_or(|(from, to)| from == to);
        require(agrees(channel) && agrees(other), invalid_operation("the depth or stencil formats differ"))?;
        match pairs.first_mut() {
            Some(depth) if depth.source == *source && depth.sink == *sink => depth.skipped = None,
            _ => pairs.push(Pair { source: source.clone(), sink: sink.clone(), skipped: Some(other) }),
        }
    }
    Ok(pairs)
}

/// What OpenGL ES forbids beyond the common rules.
fn check_es_blit(pairs: &[Pair], is_in_place: bool, source_samples: u32, sink_samples: u32) -> Result {
    let colors = [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha];
    let keeps_formats =
        pairs.iter().all(|pair| colors.into_iter().all(|it| kind(&pair.source, it) == kind(&pair.sink, it)));
    let is_allowed = sink_samples == 1 && (source_samples == 1 || (is_in_place && keeps_formats));
    require(is_allowed, invalid_operation("a multisampled blit must be a plain resolve"))?;
    require(pairs.iter().all(|pair| pair.source != pair.sink), invalid_operation("an image is blitted to itself"))
}

impl Context {
    #[doc(alias = "glBlitFramebuffer")]
    pub fn blit_framebuffer(&mut self, from: [i32; 4], to: [i32; 4], mask: u32, filter: GLenum) -> Result {
        let known = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
        require(mask & !known == 0, invalid_value("the mask has unknown bits"))?;
        require(matches!(filter, GL_NEAREST | GL_LINEAR), invalid_enum("the filter is not GL_NEAREST or GL_LINEAR"))?;
        let linear = filter == GL_LINEAR;
        require(!linear || mask & !GL_COLOR_BUFFER_BIT == 0, invalid_operation("only colours can be filtered"))?;
        self.expect_window_to_reach([to[0].max(to[2]), to[1].max(to[3])]);
        let [from, to] = [from, to].map(|[x0, y0, x1, y1]| Corners { x0, y0, x1, y1 });

        let read = self.complete_view(Side::Read)?;
        let (source, source_samples) = (read.target.clone(), read.samples);
        let color = read.read_color.clone().filter(|_| mask & GL_COLOR_BUFFER_BIT != 0);
        let sink_samples = self.complete_view(Side::Draw)?.samples;
        let can_scale = source_samples == 1 && sink_samples == 1;
        require(can_scale || size(from) == size(to), invalid_operation("a multisampled blit cannot scale"))?;
        let sink = self.framebuffer.target();
        let mut pairs = depth_stencil_pairs(&source, sink, mask)?;
        for (source, sink) in sink.colors.iter().filter_map(|sink| color.clone().zip(sink.clone())) {
            check_colors(source.image.format(), sink.image.format(), linear)?;
            pairs.push(Pair { source, sink, skipped: None });
        }

        if self.has(ES) {
            check_es_blit(&pairs, from == to, source_samples, sink_samples)?;
        }

        self.validate_draw_target()?;
        if self.render_mode.condition_failed {
            return Ok(());
        }
        let blit = Blit { from, to, scissor: self.writable_area(), linear };
        pairs.into_iter().try_for_each(|pair| self.blit_pair(pair, source.bounds(), &blit))
    }

    fn blit_pair(&mut self, Pair { source, sink, skipped }: Pair, source_bounds: Rect, blit: &Blit) -> Result {
        self.renderer.prepare_read(&source.image);
        self.renderer.prepare_write(&sink.image);
        let in_linear_light = self.encodes_srgb();
        let stages = Stages { decode_srgb: in_linear_light, encode_srgb: in_linear_light, ..Stages::default() };
        let mut source = ReadSource::new(source, source_bounds);
        if source.plane.image.samples() > sink.image.samples() && source.format().is_color() {
            let area = covered(blit.from, source_bounds);
            if blit.from == blit.to {
                let (Plane { image, layer }, area) = (&source.plane, area.intersect(blit.scissor));
                return Ok(pixel::resolve(image, *layer, area, sink.image.rows(sink.layer, 0).crop(area), &stages)?);
            }
            source = self.resolve(source, area, in_linear_light)?;
        }
        let format = skipped.map_or(source.format(), |channel| source.format().without(channel));
        for sample in 0..sink.image.samples() {
            let rows = Rows { format, ..source.sample_rows(sample % source.plane.image.samples()) };
            pixel::blit(rows, sink.image.rows(sink.layer, sample), blit, &stages)?;
        }
        Ok(())
    }
}
