//! Turns triangles, points and rectangles of pixels into shapes and records.

use super::assemble::Primitive;
use super::route::{Each, Face, Shared, Sink, fan, positions};
use super::{Job, Vertex};
use crate::render::pipeline::{
    Class, OUTLINE_CORNERS, PolygonOffset, RecordLayout, Varyings, doubled_area, record_word, vertex_word,
};
use crate::render::simd::with_simd;
use crate::render::tiles::{Bins, Bounds, Edge, LineStyle, Order, PointStyle, SetupRules};
use crate::render::{
    DrawState, MAX_POINT_SIZE, PixelRectangle, PolygonMode, RasterState, SUBPIXEL_BITS, Varying, View,
};

pub(super) const ONE: i32 = 1 << SUBPIXEL_BITS;
pub(super) const HALF: i32 = ONE / 2;

/// The first pixel whose centre is at or after a subpixel coordinate.
#[inline(always)]
pub(super) fn first_centre(coord: i32) -> i32 {
    (coord + HALF - 1) >> SUBPIXEL_BITS
}

pub(super) fn to_pixels(subpixels: i32) -> f32 {
    subpixels as f32 * (1.0 / ONE as f32)
}

/// The start of a record; see `record_word`.
#[derive(Default)]
pub struct Planes {
    pub origin: [f32; 2],
    pub weights: [[f32; 2]; 2],
    pub stipple_start: f32,
    pub length: f32,
    pub width: f32,
}

impl Planes {
    /// The triangle must have some area.
    #[inline(always)]
    pub fn of_triangle([a, b, c]: [[i32; 2]; 3]) -> Self {
        let scale = ONE as f32 / doubled_area([a, b, c]) as f32;
        let slope = |difference: i32| difference as f32 * scale;
        let weights = [[slope(c[1] - a[1]), slope(a[0] - c[0])], [slope(a[1] - b[1]), slope(b[0] - a[0])]];
        Self { origin: [to_pixels(a[0]), to_pixels(a[1])], weights, ..Self::default() }
    }
}

#[inline]
pub fn setup_rules(state: &DrawState, varyings: &Varyings) -> SetupRules {
    let (raster, by_sample) = (state.raster, state.rasterizes_by_sample());
    let outline = if raster.polygon.smooth && !by_sample { OUTLINE_CORNERS / 2 } else { 0 };
    SetupRules {
        limits: Bounds::of(state.scissored_area().intersect(raster.view.pixels())),
        record: RecordLayout { outline, ..RecordLayout::of(varyings) },
        front_is_clockwise: raster.polygon.front_is_clockwise,
        is_two_sided: raster.two_sided_color,
        offset: PolygonOffset::of(state).filter(|_| raster.polygon.offset_enabled[PolygonMode::Fill as usize]),
        line: LineStyle::new(raster.line.width, raster.line.smooth, by_sample),
        point: match (raster.point.sprite, raster.point.smooth || by_sample) {
            (true, _) => PointStyle::Sprite,
            (false, true) => PointStyle::Round,
            (false, false) => PointStyle::Aliased,
        },
        by_sample,
        id_word: varyings.id_word.filter(|_| state.shaders.geometry.is_none()),
        target: state.target.bounds(),
        last_layer: state.target.each_layer().len() as u32 - 1,
    }
}

pub struct Setup<'a> {
    pub(super) bins: &'a mut Bins,
    pub(super) order: Order,
    pub(super) raster: &'a RasterState,
    varyings: &'a Varyings,
    /// Where a vertex has its varyings, by face.
    pub(super) varying_words: [usize; 2],
    /// The target, within the scissor box and the viewport. They are those of `rules` unless another view is chosen.
    pub(super) limits: Bounds,
    is_in_other_view: bool,
    pub(super) rules: &'a SetupRules,
    pub(super) line_margin: i32,
    pub(super) stipple_counter: &'a mut f32,
}

impl<'a> Setup<'a> {
    #[inline]
    pub fn new(
        raster: &'a RasterState,
        varyings: &'a Varyings,
        varying_words: [usize; 2],
        rules: &'a SetupRules,
        bins: &'a mut Bins,
        order: Order,
        stipple_counter: &'a mut f32,
    ) -> Self {
        Self {
            line_margin: rules.line.margin(),
            bins,
            order,
            raster,
            varyings,
            varying_words,
            limits: rules.limits,
            is_in_other_view: false,
            rules,
            stipple_counter,
        }
    }

    /// Values vary from the first of `corners` toward the other two as the weights go from zero to one.
    #[inline(always)]
    pub(super) fn record(&mut self, class: Class, planes: Planes, corners: [Vertex; 3], face: Face) -> u32 {
        self.select_layer(|| face.provoking);
        let Some((offset, groups)) = self.bins.add_groups(self.rules.record.groups()) else { return 0 };
        let ([a, b, c], [[ux, uy], [vx, vy]]) = (corners, planes.weights);
        let (to_b, to_c) = (b.depth() - a.depth(), c.depth() - a.depth());
        let (head, groups) = groups.split_at_mut(RecordLayout::HEAD);
        let mut put = |at: usize, values: &[f32]| head.as_flattened_mut()[at..][..values.len()].copy_from_slice(values);
        put(record_word::ORIGIN, &[planes.origin[0] - 0.5, planes.origin[1] - 0.5]);
        put(record_word::WEIGHTS, &[ux, uy, vx, vy]);
        put(record_word::DEPTH, &[a.depth() + face.depth_offset, ux * to_b + vx * to_c, uy * to_b + vy * to_c]);
        put(
            record_word::INVERSE_W,
            &[a.0[vertex_word::INVERSE_W], b.0[vertex_word::INVERSE_W], c.0[vertex_word::INVERSE_W]],
        );
        put(record_word::CLASS, &[f32::from_bits(class as u32 | u32::from(face.is_back) << 31)]);
        put(record_word::STIPPLE_START, &[planes.stipple_start, planes.length, planes.width]);
        let first = self.varying_words[usize::from(face.is_back)];
        let varyings = [a.groups(first), b.groups(first), c.groups(first)];
        self.rules.record.write_varyings(groups, varyings, face.provoking.groups(first));
        self.rules
            .id_word
            .into_iter()
            .for_each(|word| groups.as_flattened_mut()[usize::from(word)] = f32::from_bits(face.id));
        offset
    }

    #[inline(always)]
    pub(super) fn select_layer<'v>(&mut self, provoking: impl FnOnce() -> Vertex<'v>) {
        if self.rules.last_layer > 0 {
            self.bins.select_layer(provoking().layer().min(self.rules.last_layer));
        }
    }

    /// Whether primitives may be queued as their vertices.
    #[inline(always)]
    fn takes_small(&self) -> bool {
        self.rules.id_word.is_none() && !self.is_in_other_view
    }

    #[inline(always)]
    fn smooths_polygons(&self) -> bool {
        self.rules.record.outline > 0
    }

    /// The pixels that a triangle may cover.
    #[inline(always)]
    fn bounds(&self, [a, b, c]: [[i32; 2]; 3]) -> Bounds {
        let [below, above] = self.margins();
        let min = |axis: usize| (a[axis].min(b[axis]).min(c[axis]) + below) >> SUBPIXEL_BITS;
        let max = |axis: usize| (a[axis].max(b[axis]).max(c[axis]) + above) >> SUBPIXEL_BITS;
        Bounds { min: [min(0), min(1)], max: [max(0), max(1)] }
    }

    /// A counter-clockwise quadrilateral, in subpixels.
    pub(super) fn quad(&mut self, [a, b, c, d]: [[i32; 2]; 4], record: u32) {
        for corners in [[a, b, c], [a, c, d]] {
            let bounds = self.bounds(corners).intersect(self.limits);
            if !bounds.is_empty() {
                self.bins.add_shape(bounds, edges(corners), record, self.order);
            }
        }
    }

    pub fn pixels(&mut self, pixels: &PixelRectangle) {
        let size = [pixels.area.width as f32 * pixels.zoom[0], pixels.area.height as f32 * pixels.zoom[1]];
        let ends = |axis: usize| [0.0, size[axis]].map(|extent| (pixels.position[axis] + extent - 0.5).ceil() as i32);
        let ([x0, x1], [y0, y1]) = (ends(0), ends(1));
        let bounds = Bounds { min: [x0.min(x1), y0.min(y1)], max: [x0.max(x1), y0.max(y1)] }
            .intersect(Bounds::of(self.raster.view.scissored(self.rules.target)));
        if bounds.is_empty() {
            return;
        }
        let weights = [[pixels.zoom[0].recip(), 0.0], [0.0, pixels.zoom[1].recip()]];
        let planes = Planes { origin: [pixels.position[0], pixels.position[1]], weights, ..Planes::default() };
        let record = self.raster_record(planes, pixels.position[2], pixels.varyings);
        self.bins.add_shape(bounds, Default::default(), record, self.order);
    }

    /// The record of fragments that all have the values of the raster position.
    pub fn raster_record(&mut self, planes: Planes, depth: f32, varyings: &[(Varying, [f32; 4])]) -> u32 {
        let mut words = vec![1.0; self.varying_words[0] + self.varyings.words()];
        words[vertex_word::DESTINATION] = 0.0;
        words[vertex_word::Z] = depth;
        for &slot in &self.varyings.slots {
            let given = varyings.iter().find(|given| given.0 == slot.varying);
            let value = given.map_or([0.0, 0.0, 0.0, 1.0], |given| given.1)[usize::from(slot.component)];
            words[self.varying_words[0] + self.varyings.position(slot)] = value;
        }
        let face = Face { id: 0, provoking: Vertex(&words), is_back: false, depth_offset: 0.0 };
        self.record(Class::Point, planes, [face.provoking; 3], face)
    }
}

#[inline(always)]
fn edges([a, b, c]: [[i32; 2]; 3]) -> [Edge; 3] {
    [Edge::between(a, b), Edge::between(b, c), Edge::between(c, a)]
}

impl Sink for Setup<'_> {
    const CLIPS_SIDES: bool = false;

    fn select_view(&mut self, view: Option<&View>) {
        self.limits = view
            .map_or(self.rules.limits, |view| Bounds::of(view.scissored(self.rules.target).intersect(view.pixels())));
        self.is_in_other_view = view.is_some();
    }

    fn sift(&mut self, job: &Job, primitives: &[Primitive], shared: &mut Shared, each: &mut Each<Self>) {
        match job.output.class() {
            Class::Polygon if self.smooths_polygons() => self.smooth_triangles(job, primitives, shared.words),
            _ if !self.takes_small() => primitives.iter().for_each(|primitive| each(self, shared, primitive)),
            Class::Point => with_simd!(|simd| self.sift_points(simd, job, primitives, shared, each)),
            _ => with_simd!(|simd| self.sift_triangles(simd, job, primitives, shared, each)),
        }
    }

    #[inline(always)]
    fn whole_line(&mut self, shared: &mut Shared, indices: [u16; 3], face: Face, restarts: bool) {
        let is_plain = self.takes_small() && self.raster.line.stipple.is_none() && face.depth_offset == 0.0;
        if !(is_plain && self.sift_line(shared, indices, face.is_back)) {
            self.line([shared.at(indices[0]), shared.at(indices[1])], face, restarts);
        }
    }

    fn polygon<'a>(&mut self, corners: impl Iterator<Item = Vertex<'a>> + Clone, face: Face) {
        match self.smooths_polygons() {
            true => self.smooth_polygon(corners.collect(), face),
            false => fan(corners).for_each(|corners| self.triangle(corners, face)),
        }
    }

    fn triangle(&mut self, corners: [Vertex; 3], face: Face) {
        let [a, b, c] = positions(corners);
        let (bounds, area) = (self.bounds([a, b, c]).intersect(self.limits), doubled_area([a, b, c]));
        if bounds.is_empty() || area == 0 {
            return;
        }
        let record = self.record(Class::Polygon, Planes::of_triangle([a, b, c]), corners, face);
        self.bins.add_shape(bounds, edges(if area > 0 { [a, b, c] } else { [a, c, b] }), record, self.order);
    }

    #[inline(never)]
    fn line(&mut self, ends: [Vertex; 2], face: Face, restarts: bool) {
        if restarts {
            *self.stipple_counter = 0.0;
        }
        match self.rules.line {
            LineStyle::Aliased { reach } => self.aliased_line(ends, face, reach),
            LineStyle::Rectangle { width, fringe } => self.true_line(ends, face, width, fringe),
        }
    }

    fn point(&mut self, vertex: Vertex, face: Face) {
        let (point, size) = (&self.raster.point, vertex.0[vertex_word::POINT_SIZE]);
        let is_aliased = !(point.smooth || point.sprite || self.rules.by_sample);
        let size = if is_aliased { size.round() } else { size };
        let size =
            if size >= 1.0 || size > 0.0 && !is_aliased && !point.sprite { size.min(MAX_POINT_SIZE) } else { 1.0 };
        // An aliased point on the edge between two pixels belongs to the upper one.
        let centre = vertex.position().map(|coord| coord + i32::from(is_aliased));
        let reach = (size * HALF as f32) as i32 + if is_aliased || point.sprite { 0 } else { HALF };
        let ([x0, y0], [x1, y1]) = (centre.map(|coord| coord - reach), centre.map(|coord| coord + reach));
        let origin = vertex.position().map(|coord| to_pixels(coord) - size / 2.0);
        let planes =
            Planes { origin, weights: [[size.recip(), 0.0], [0.0, size.recip()]], width: size, ..Planes::default() };
        let bounds = Bounds { min: [x0, y0].map(first_centre), max: [x1, y1].map(first_centre) }.intersect(self.limits);
        if self.rules.by_sample {
            let record = self.record(Class::Point, planes, [vertex; 3], face);
            self.quad([[x0, y0], [x1, y0], [x1, y1], [x0, y1]], record);
        } else if !bounds.is_empty() {
            let record = self.record(Class::Point, planes, [vertex; 3], face);
            self.bins.add_shape(bounds, Default::default(), record, self.order);
        }
    }
}
