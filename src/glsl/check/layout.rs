//! The items of layout qualifiers, and their values.

use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::*;
use crate::glsl::syntax::ast::{self, LayoutItem};
use crate::glsl::tree::Packing;
use crate::glsl::{BLEND_EQUATIONS, DepthLayout, Domain, Extensions, FragCoordLayout, ImageFormat, Spacing, Stage};
use crate::render::Topology;

bitflags::bitflags! {
    /// Kinds of items. In lower case, their names serve in messages.
    #[derive(Clone, Copy, Default, PartialEq, Eq)]
    pub struct Items: u32 {
        const LOCATION = 1 << 0;
        const COMPONENT = 1 << 1;
        const INDEX = 1 << 2;
        const BINDING = 1 << 3;
        const OFFSET = 1 << 4;
        const ALIGN = 1 << 5;
        const PACKING = 1 << 6;
        const MATRIX_ORDER = 1 << 7;
        const FORMAT = 1 << 8;
        const PRIMITIVE = 1 << 9;
        const DOMAIN = 1 << 10;
        const SPACING = 1 << 11;
        const WINDING = 1 << 12;
        const POINT_MODE = 1 << 13;
        const VERTICES = 1 << 14;
        const MAX_VERTICES = 1 << 15;
        const INVOCATIONS = 1 << 16;
        const STREAM = 1 << 17;
        const LOCAL_SIZE = 1 << 18;
        const FRAG_COORD = 1 << 19;
        const DEPTH = 1 << 20;
        const EARLY_FRAGMENT_TESTS = 1 << 21;
        const BLEND_SUPPORT = 1 << 22;
        const NONCOHERENT = 1 << 23;
        const XFB_BUFFER = 1 << 24;
        const XFB_OFFSET = 1 << 25;
        const XFB_STRIDE = 1 << 26;
    }
}

impl Items {
    pub const XFB: Self = Self::XFB_BUFFER.union(Self::XFB_OFFSET).union(Self::XFB_STRIDE);
    /// Those whose items contradict each other, where the others override.
    const EXCLUSIVE: Self = Self::PRIMITIVE.union(Self::DOMAIN).union(Self::SPACING).union(Self::WINDING);
    /// Those that every version lets a declaration repeat.
    const REPEATABLE: Self = Self::PACKING
        .union(Self::MATRIX_ORDER)
        .union(Self::BINDING)
        .union(Self::OFFSET)
        .union(Self::FRAG_COORD)
        .union(Self::LOCAL_SIZE)
        .union(Self::BLEND_SUPPORT);

    pub fn when(self, condition: bool) -> Self {
        if condition { self } else { Self::empty() }
    }
}

/// All the layout qualifiers of one declaration.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Layout {
    pub given: Items,
    pub location: Option<u32>,
    pub component: Option<u32>,
    pub index: Option<u32>,
    pub binding: Option<u32>,
    pub offset: Option<u32>,
    pub align: Option<u32>,
    pub packing: Option<Packing>,
    pub is_row_major: Option<bool>,
    pub format: Option<ImageFormat>,
    pub primitive: Option<Topology>,
    pub domain: Option<Domain>,
    pub spacing: Option<Spacing>,
    pub is_clockwise: Option<bool>,
    pub vertices: Option<u32>,
    pub max_vertices: Option<u32>,
    pub invocations: Option<u32>,
    pub stream: Option<u32>,
    pub local_size: [Option<u32>; 3],
    pub frag_coord: FragCoordLayout,
    pub depth: Option<DepthLayout>,
    pub blend_support: u16,
    pub xfb_buffer: Option<u32>,
    pub xfb_offset: Option<u32>,
    pub xfb_stride: Option<u32>,
}

fn set<T>(item: &mut Option<T>, value: T, kind: Items) -> Items {
    *item = Some(value);
    kind
}

impl Layout {
    pub fn check_only(&self, allowed: Items, at: Location) -> Result {
        let Some((name, _)) = (self.given - allowed).iter_names().next() else { return Ok(()) };
        Err(at.error(format!("the layout qualifier for {} is not allowed here", name.to_ascii_lowercase())))
    }

    fn add_number(&mut self, name: &str, value: u32) -> Option<Items> {
        let (item, kind) = match name {
            "location" => (&mut self.location, Items::LOCATION),
            "component" => (&mut self.component, Items::COMPONENT),
            "index" => (&mut self.index, Items::INDEX),
            "binding" => (&mut self.binding, Items::BINDING),
            "offset" => (&mut self.offset, Items::OFFSET),
            "align" => (&mut self.align, Items::ALIGN),
            "vertices" => (&mut self.vertices, Items::VERTICES),
            "max_vertices" => (&mut self.max_vertices, Items::MAX_VERTICES),
            "invocations" => (&mut self.invocations, Items::INVOCATIONS),
            "stream" => (&mut self.stream, Items::STREAM),
            "local_size_x" => (&mut self.local_size[0], Items::LOCAL_SIZE),
            "local_size_y" => (&mut self.local_size[1], Items::LOCAL_SIZE),
            "local_size_z" => (&mut self.local_size[2], Items::LOCAL_SIZE),
            "xfb_buffer" => (&mut self.xfb_buffer, Items::XFB_BUFFER),
            "xfb_offset" => (&mut self.xfb_offset, Items::XFB_OFFSET),
            "xfb_stride" => (&mut self.xfb_stride, Items::XFB_STRIDE),
            _ => return None,
        };
        Some(set(item, value, kind))
    }

    fn add_word(&mut self, name: &str, stage: Stage) -> Option<Items> {
        Some(match name {
            "triangles" if stage == Stage::TessEvaluation => set(&mut self.domain, Domain::Triangles, Items::DOMAIN),
            "quads" => set(&mut self.domain, Domain::Quads, Items::DOMAIN),
            "isolines" => set(&mut self.domain, Domain::Isolines, Items::DOMAIN),
            "equal_spacing" => set(&mut self.spacing, Spacing::Equal, Items::SPACING),
            "fractional_even_spacing" => set(&mut self.spacing, Spacing::FractionalEven, Items::SPACING),
            "fractional_odd_spacing" => set(&mut self.spacing, Spacing::FractionalOdd, Items::SPACING),
            "cw" | "ccw" => set(&mut self.is_clockwise, name == "cw", Items::WINDING),
            "point_mode" => Items::POINT_MODE,
            "points" => set(&mut self.primitive, Topology::Points, Items::PRIMITIVE),
            "lines" => set(&mut self.primitive, Topology::Lines, Items::PRIMITIVE),
            "line_strip" => set(&mut self.primitive, Topology::LineStrip, Items::PRIMITIVE),
            "lines_adjacency" => set(&mut self.primitive, Topology::LinesAdjacency, Items::PRIMITIVE),
            "triangles" => set(&mut self.primitive, Topology::Triangles, Items::PRIMITIVE),
            "triangle_strip" => set(&mut self.primitive, Topology::TriangleStrip, Items::PRIMITIVE),
            "triangles_adjacency" => set(&mut self.primitive, Topology::TrianglesAdjacency, Items::PRIMITIVE),
            "shared" => set(&mut self.packing, Packing::Shared, Items::PACKING),
            "packed" => set(&mut self.packing, Packing::Packed, Items::PACKING),
            "std140" => set(&mut self.packing, Packing::Std140, Items::PACKING),
            "std430" => set(&mut self.packing, Packing::Std430, Items::PACKING),
            "row_major" | "column_major" => set(&mut self.is_row_major, name == "row_major", Items::MATRIX_ORDER),
            "depth_any" => set(&mut self.depth, DepthLayout::Any, Items::DEPTH),
            "depth_greater" => set(&mut self.depth, DepthLayout::Greater, Items::DEPTH),
            "depth_less" => set(&mut self.depth, DepthLayout::Less, Items::DEPTH),
            "depth_unchanged" => set(&mut self.depth, DepthLayout::Unchanged, Items::DEPTH),
            "early_fragment_tests" => Items::EARLY_FRAGMENT_TESTS,
            "noncoherent" => Items::NONCOHERENT,
            "origin_upper_left" | "pixel_center_integer" => {
                self.frag_coord.origin_upper_left |= name == "origin_upper_left";
                self.frag_coord.pixel_center_integer |= name == "pixel_center_integer";
                Items::FRAG_COORD
            }
            _ => match name.strip_prefix("blend_support_") {
                Some(equation) => {
                    self.blend_support |= match equation {
                        "all_equations" => (1 << BLEND_EQUATIONS.len()) - 1,
                        _ => 1 << BLEND_EQUATIONS.iter().position(|&known| known == equation)?,
                    };
                    Items::BLEND_SUPPORT
                }
                None => set(&mut self.format, ImageFormat::named(name)?, Items::FORMAT),
            },
        })
    }
}

impl Checker {
    pub(super) fn layout(&mut self, qualifiers: &ast::Qualifiers) -> Result<Layout> {
        let (mut layout, language) = (Layout::default(), self.language);
        let can_repeat = language.allows(ENHANCED_LAYOUTS) || language.since(440, 310);
        let (mut current_group, mut in_group) = (0, Items::empty());
        for LayoutItem { name: written, value, group, location: at } in &qualifiers.layout {
            let name = if language.is_es { written.to_string() } else { written.to_ascii_lowercase() };
            let before = layout;
            let kind = match value {
                Some(value) => layout.add_number(&name, self.layout_value(value)?),
                None => layout.add_word(&name, language.stage),
            };
            let kind = kind.ok_or_else(|| at.error(format!("`{written}` is not a layout qualifier in this form")))?;
            if std::mem::replace(&mut current_group, *group) != *group {
                in_group = Items::empty();
            }
            let repeats = !can_repeat && (in_group - Items::REPEATABLE).contains(kind);
            let contradicts = (before.given & Items::EXCLUSIVE).contains(kind) && before != layout;
            ensure!(!repeats && !contradicts, at, "the layout already has an item like `{written}`");
            (in_group, layout.given) = (in_group | kind, layout.given | kind);
            self.check_item_exists(kind, *at)?;
        }
        Ok(layout)
    }

    fn layout_value(&mut self, written: &ast::Expression) -> Result<u32> {
        let value = self.value(written)?;
        let number = value.constant().filter(|_| value.ty.is_integer_scalar()).map(|words| words[0]);
        let message = "a layout qualifier's value must be a constant integer that is not negative";
        number.filter(|&number| number as i32 >= 0).ok_or_else(|| written.location.error(message))
    }

    fn check_item_exists(&self, kind: Items, at: Location) -> Result {
        let feature = match kind {
            Items::COMPONENT | Items::ALIGN | Items::XFB_BUFFER | Items::XFB_OFFSET | Items::XFB_STRIDE => {
                ENHANCED_LAYOUTS
            }
            Items::BINDING => BINDINGS,
            Items::FORMAT | Items::EARLY_FRAGMENT_TESTS => IMAGES,
            Items::INVOCATIONS => INVOCATIONS,
            Items::STREAM => STREAMS,
            Items::DEPTH => DEPTH_LAYOUTS,
            Items::BLEND_SUPPORT => ADVANCED_BLENDING,
            Items::NONCOHERENT => Feature {
                extensions: Extensions::EXT_shader_framebuffer_fetch_non_coherent,
                name: "`noncoherent`",
                ..FRAMEBUFFER_FETCH
            },
            _ => return Ok(()),
        };
        self.require(feature, at)
    }
}
