//! Declarations with no variable, such as `layout(points) in;`, and the arrays that they give a length.

use super::layout::{Items, Layout};
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{STORAGE_BLOCKS, UNIFORM_BLOCKS};
use crate::glsl::resources::*;
use crate::glsl::syntax::ast::{self, StorageWord, Words};
use crate::glsl::tree::{Packing, Storage, Variable, input_vertices};
use crate::glsl::{Stage, Type};
use crate::render::Topology;

/// What later declarations inherit.
#[derive(Default)]
pub struct Defaults {
    uniform: Layout,
    buffer: Layout,
    pub stream: u32,
    pub xfb_buffer: u32,
}

impl Defaults {
    /// Completes the layout of a uniform block or a storage block.
    pub fn for_block(&self, storage: Storage, layout: Layout) -> Layout {
        let Layout { packing, is_row_major, .. } = if storage == Storage::Buffer { self.buffer } else { self.uniform };
        Layout { packing: layout.packing.or(packing), is_row_major: layout.is_row_major.or(is_row_major), ..layout }
    }
}

/// Sets what may be stated several times, but not in two ways.
pub fn agree<T: PartialEq + Copy>(known: &mut Option<T>, stated: Option<T>, what: &str, at: Location) -> Result {
    ensure!(known.is_none() || stated.is_none() || *known == stated, at, "{what} contradicts an earlier layout");
    *known = known.or(stated);
    Ok(())
}

pub fn check_range(value: Option<u32>, [least, most]: [usize; 2], name: &str, at: Location) -> Result {
    let fits = value.is_none_or(|value| (least..=most).contains(&(value as usize)));
    ensure!(fits, at, "`{name}` must be from {least} to {most}");
    Ok(())
}

impl Checker {
    pub(super) fn default_layout(&mut self, qualifiers: &ast::Qualifiers, at: Location) -> Result {
        let is_plain = qualifiers.has_only(Words::LAYOUT | Words::STORAGE);
        ensure!(is_plain && self.scopes.is_global(), at, "a default layout stands alone, outside functions");
        let layout = self.layout(qualifiers)?;
        match qualifiers.storage {
            Some(StorageWord::Uniform) => {
                self.require(UNIFORM_BLOCKS, at)?;
                ensure!(layout.packing != Some(Packing::Std430), at, "only storage blocks can be `std430`");
                self.defaults.uniform = self.defaults.for_block(Storage::Uniform, layout);
                // As in Mesa, a counter's place may be given here, and means nothing.
                let place = (Items::BINDING | Items::OFFSET).when(layout.given.contains(Items::OFFSET));
                layout.check_only(Items::PACKING | Items::MATRIX_ORDER | place, at)
            }
            Some(StorageWord::Buffer) => {
                self.require(STORAGE_BLOCKS, at)?;
                self.defaults.buffer = self.defaults.for_block(Storage::Buffer, layout);
                layout.check_only(Items::PACKING | Items::MATRIX_ORDER, at)
            }
            Some(StorageWord::In) => self.input_layout(&layout, at),
            Some(StorageWord::Out) => self.output_layout(&layout, at),
            _ => Err(at.error("a default layout needs `uniform`, `buffer`, `in` or `out`")),
        }
    }

    fn input_layout(&mut self, layout: &Layout, at: Location) -> Result {
        let allowed = match self.language.stage {
            Stage::Vertex | Stage::TessControl => Items::empty(),
            Stage::TessEvaluation => Items::DOMAIN | Items::SPACING | Items::WINDING | Items::POINT_MODE,
            Stage::Geometry => Items::PRIMITIVE | Items::INVOCATIONS,
            Stage::Fragment => Items::EARLY_FRAGMENT_TESTS,
            Stage::Compute => Items::LOCAL_SIZE,
        };
        layout.check_only(allowed, at)?;
        let known = &mut self.unit.layout;
        known.point_mode |= layout.given.contains(Items::POINT_MODE);
        known.early_fragment_tests |= layout.given.contains(Items::EARLY_FRAGMENT_TESTS);
        agree(&mut known.domain, layout.domain, "the primitive mode", at)?;
        agree(&mut known.spacing, layout.spacing, "the spacing", at)?;
        agree(&mut known.is_clockwise, layout.is_clockwise, "the vertex order", at)?;
        check_range(layout.invocations, [1, MAX_GEOMETRY_INVOCATIONS], "invocations", at)?;
        agree(&mut known.invocations, layout.invocations, "`invocations`", at)?;
        if layout.given.contains(Items::LOCAL_SIZE) {
            for (axis, name) in ["local_size_x", "local_size_y", "local_size_z"].into_iter().enumerate() {
                check_range(layout.local_size[axis], [1, MAX_WORK_GROUP_SIZE[axis] as usize], name, at)?;
            }
            let size = layout.local_size.map(|size| size.unwrap_or(1));
            let fits = size.iter().product::<u32>() as usize <= MAX_WORK_GROUP_INVOCATIONS;
            ensure!(fits, at, "a work group has more than {MAX_WORK_GROUP_INVOCATIONS} invocations");
            agree(&mut known.local_size, Some(size), "the local size", at)?;
        }
        let Some(primitive) = layout.primitive else { return Ok(()) };
        agree(&mut known.input, layout.primitive, "the input primitive", at)?;
        let vertices =
            input_vertices(primitive).ok_or_else(|| at.error("a geometry shader cannot take such primitives"))?;
        self.size_vertex_arrays(vertices, at)
    }

    fn output_layout(&mut self, layout: &Layout, at: Location) -> Result {
        let allowed = match self.language.stage {
            Stage::TessControl => Items::VERTICES,
            Stage::Geometry => Items::PRIMITIVE | Items::MAX_VERTICES,
            Stage::Fragment => Items::BLEND_SUPPORT,
            _ => Items::empty(),
        };
        layout.check_only(allowed | (self.capture_items() - Items::XFB_OFFSET), at)?;
        (self.defaults.stream, self.defaults.xfb_buffer) = self.stream_and_buffer(layout, at)?;
        let is_strip =
            matches!(layout.primitive, None | Some(Topology::Points | Topology::LineStrip | Topology::TriangleStrip));
        ensure!(is_strip, at, "a geometry shader cannot emit such primitives");
        check_range(layout.max_vertices, [0, MAX_GEOMETRY_VERTICES], "max_vertices", at)?;
        check_range(layout.vertices, [1, MAX_PATCH_VERTICES], "vertices", at)?;
        let known = &mut self.unit.layout;
        known.blend_support |= layout.blend_support;
        agree(&mut known.output, layout.primitive, "the output primitive", at)?;
        agree(&mut known.max_vertices, layout.max_vertices, "`max_vertices`", at)?;
        agree(&mut known.vertices, layout.vertices, "`vertices`", at)?;
        layout.vertices.map_or(Ok(()), |vertices| self.size_vertex_arrays(vertices, at))
    }

    fn size_vertex_arrays(&mut self, vertices: u32, at: Location) -> Result {
        agree(&mut self.vertex_array_len, Some(vertices), "the number of vertices", at)?;
        self.budget.spend(self.unit.variables.len())?;
        let mut variables = std::mem::take(&mut self.unit.variables);
        variables.iter_mut().try_for_each(|variable| self.size_vertex_array(variable, at))?;
        self.unit.variables = variables;
        Ok(())
    }

    /// Gives an array with an element for each vertex its length, once that is known.
    pub(super) fn size_vertex_array(&mut self, variable: &mut Variable, at: Location) -> Result {
        let stage = self.language.stage;
        if !variable.is_per_vertex_array(stage) {
            return Ok(());
        }
        let Variable { name, ty, storage, usage, .. } = variable;
        let Type::Array(_, len) = ty else {
            return Err(at.error(format!("`{name}` must be an array, with an element for each vertex")));
        };
        let vertices = if stage != Stage::Geometry && *storage == Storage::Input {
            let most = Some(MAX_PATCH_VERTICES as u32);
            ensure!(len.is_none() || *len == most, at, "the length of `{name}` must be `gl_MaxPatchVertices`");
            most
        } else {
            agree(&mut self.vertex_array_len, *len, &format!("the length of `{name}`"), at)?;
            self.unit.layout.vertices.or(self.unit.layout.input.and_then(input_vertices))
        };
        if let Some(vertices) = vertices {
            ensure!(usage.elements <= vertices, at, "`{name}` is indexed beyond its {vertices} vertices");
            *len = Some(vertices);
        }
        Ok(())
    }
}
