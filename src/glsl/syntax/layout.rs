//! Layout qualifiers and interface blocks.

use super::ast::{Block, Layout, Qualifiers};
use super::{Lexeme, Parser};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::tree::Packing;
use crate::render::Topology;

fn set_once<T>(item: &mut Option<T>, value: T, location: Location) -> Result {
    item.replace(value).map_or(Ok(()), |_| Err(location.error("the layout already has an item of this kind")))
}

impl Parser {
    /// What follows the word `layout`. Among the items for blocks, a later one overrides an earlier one.
    pub(super) fn layout(&mut self) -> Result<Layout> {
        let mut layout = Layout::default();
        self.expect("(")?;
        self.list(|parser| parser.layout_item(&mut layout))?;
        self.expect(")").map(|()| layout)
    }

    fn layout_item(&mut self, layout: &mut Layout) -> Result {
        let (location, written) = (self.location(), self.name()?);
        let name = if self.is_es { written.to_string() } else { written.to_ascii_lowercase() };
        match name.as_str() {
            "points" => set_once(&mut layout.primitive, Topology::Points, location)?,
            "lines" => set_once(&mut layout.primitive, Topology::Lines, location)?,
            "line_strip" => set_once(&mut layout.primitive, Topology::LineStrip, location)?,
            "lines_adjacency" => set_once(&mut layout.primitive, Topology::LinesAdjacency, location)?,
            "triangles" => set_once(&mut layout.primitive, Topology::Triangles, location)?,
            "triangle_strip" => set_once(&mut layout.primitive, Topology::TriangleStrip, location)?,
            "triangles_adjacency" => set_once(&mut layout.primitive, Topology::TrianglesAdjacency, location)?,
            "max_vertices" => set_once(&mut layout.max_vertices, self.layout_value()?, location)?,
            "location" => set_once(&mut layout.location, self.layout_value()?, location)?,
            "index" => set_once(&mut layout.index, self.layout_value()?, location)?,
            "shared" => layout.packing = Some(Packing::Shared),
            "packed" => layout.packing = Some(Packing::Packed),
            "std140" => layout.packing = Some(Packing::Std140),
            "row_major" => layout.is_row_major = Some(true),
            "column_major" => layout.is_row_major = Some(false),
            "origin_upper_left" => layout.frag_coord.origin_upper_left = true,
            "pixel_center_integer" => layout.frag_coord.pixel_center_integer = true,
            _ => return Err(location.error(format!("`{written}` is not a layout qualifier"))),
        }
        Ok(())
    }

    fn layout_value(&mut self) -> Result<u32> {
        self.expect("=")?;
        match *self.peek(0) {
            Lexeme::Literal(ref ty, value) if ty.is_integer_scalar() && value as i32 >= 0 => {
                self.position += 1;
                Ok(value)
            }
            _ => Err(self.unexpected("an integer literal that is not negative")),
        }
    }

    /// From the block's name on, without the semicolon.
    pub(super) fn interface_block(&mut self, qualifiers: Qualifiers) -> Result<Block> {
        let (location, name, members, instance) = (self.location(), self.name()?, self.fields()?, self.eat_name());
        let array = if instance.is_some() { self.brackets()? } else { None };
        Ok(Block { qualifiers, name, members, instance, array, location })
    }
}
