//! Where each layout qualifier may stand, and the layouts of a whole stage.

use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::resources::MAX_GEOMETRY_VERTICES;
use crate::glsl::syntax::ast::{self, Layout, StorageWord};
use crate::glsl::tree::{FragCoordLayout, Storage, Variable, input_vertices};
use crate::glsl::{Extensions, Language, Stage, Type};
use crate::render::Topology;

/// Sets what may be stated several times, but not in two ways.
fn agree<T: PartialEq + Copy>(known: &mut Option<T>, stated: Option<T>, what: &str, at: Location) -> Result {
    ensure!(known.is_none() || stated.is_none() || *known == stated, at, "{what} contradicts an earlier layout");
    *known = known.or(stated);
    Ok(())
}

impl Layout {
    /// The items that a uniform block takes.
    pub(super) fn of_block(self) -> Self {
        Self { packing: self.packing, is_row_major: self.is_row_major, ..Self::default() }
    }

    pub(super) fn check_only(self, allowed: Self, at: Location) -> Result {
        ensure!(self == allowed, at, "this layout qualifier is not allowed here");
        Ok(())
    }
}

impl Checker {
    /// A declaration with no variable, such as `layout(points) in;`.
    pub(super) fn default_layout(&mut self, qualifiers: &ast::Qualifiers, at: Location) -> Result {
        let ast::Qualifiers { layout, storage, .. } = *qualifiers;
        let is_plain = *qualifiers == ast::Qualifiers { layout, storage, ..Default::default() };
        ensure!(is_plain && self.scopes.is_global(), at, "a default layout stands alone, outside functions");
        let Layout { primitive, max_vertices, .. } = layout;
        match (storage, self.language.stage) {
            (Some(StorageWord::Uniform), _) => {
                self.needs_uniform_blocks(at)?;
                layout.check_only(layout.of_block(), at)?;
                self.block_defaults = self.with_block_defaults(layout);
                Ok(())
            }
            (Some(StorageWord::In), Stage::Geometry) => {
                layout.check_only(Layout { primitive, ..Layout::default() }, at)?;
                let vertices = primitive.and_then(input_vertices);
                ensure!(vertices.is_some(), at, "a geometry shader cannot take such primitives");
                agree(&mut self.unit.layout.input, primitive, "the input primitive", at)?;
                agree(&mut self.input_vertices, vertices, "the length of the inputs", at)?;
                self.budget.spend(self.unit.variables.len())?;
                let mut variables = std::mem::take(&mut self.unit.variables);
                variables.iter_mut().try_for_each(|variable| self.size_geometry_input(variable, at))?;
                self.unit.variables = variables;
                Ok(())
            }
            (Some(StorageWord::Out), Stage::Geometry) => {
                layout.check_only(Layout { primitive, max_vertices, ..Layout::default() }, at)?;
                let is_strip =
                    matches!(primitive, None | Some(Topology::Points | Topology::LineStrip | Topology::TriangleStrip));
                ensure!(is_strip, at, "a geometry shader cannot emit such primitives");
                let fits = max_vertices.is_none_or(|count| count as usize <= MAX_GEOMETRY_VERTICES);
                ensure!(fits, at, "`max_vertices` is more than {MAX_GEOMETRY_VERTICES}");
                agree(&mut self.unit.layout.output, primitive, "the output primitive", at)?;
                agree(&mut self.unit.layout.max_vertices, max_vertices, "`max_vertices`", at)
            }
            _ => Err(at.error("only uniforms, and the inputs and outputs of a geometry shader, have a default layout")),
        }
    }

    pub(super) fn with_block_defaults(&self, layout: Layout) -> Layout {
        let Layout { packing, is_row_major, .. } = self.block_defaults;
        Layout { packing: layout.packing.or(packing), is_row_major: layout.is_row_major.or(is_row_major), ..layout }
    }

    /// The inputs of a geometry shader are arrays with an element for each vertex of the primitive.
    pub(super) fn size_geometry_input(&mut self, variable: &mut Variable, at: Location) -> Result {
        let Variable { name, ty, storage, usage, builtin, .. } = variable;
        if self.language.stage != Stage::Geometry || *storage != Storage::Input {
            return Ok(());
        }
        let Type::Array(_, len) = ty else {
            ensure!(builtin.is_some(), at, "the input `{name}` of a geometry shader must be an array");
            return Ok(());
        };
        agree(&mut self.input_vertices, *len, &format!("the length of `{name}`"), at)?;
        if let Some(vertices) = self.unit.layout.input.and_then(input_vertices) {
            ensure!(usage.elements <= vertices, at, "`{name}` is indexed beyond the primitive's {vertices} vertices");
            *len = Some(vertices);
        }
        Ok(())
    }

    /// For a variable outside any block.
    pub(super) fn check_layout(&self, layout: Layout, name: &str, storage: Storage, at: Location) -> Result {
        let Layout { location, index, frag_coord, .. } = layout;
        if name == "gl_FragCoord" {
            return layout.check_only(Layout { frag_coord, ..Layout::default() }, at);
        }
        let language = self.language;
        let takes_location = match storage {
            _ if name.starts_with("gl_") => false,
            _ if self.is_varying(storage) => language.has(Extensions::ARB_separate_shader_objects),
            Storage::Input | Storage::Output => {
                language.since(330, 300) || language.has(Extensions::ARB_explicit_attrib_location)
            }
            _ => false,
        };
        let is_color = storage == Storage::Output && language.stage == Stage::Fragment;
        let location = location.filter(|_| takes_location);
        let index = index.filter(|&index| index <= 1 && location.is_some() && is_color && !language.is_es);
        layout.check_only(Layout { location, index, ..Layout::default() }, at)
    }

    pub(super) fn redeclare_frag_coord(&mut self, layout: FragCoordLayout, is_used: bool, at: Location) -> Result {
        let language = self.language;
        let is_allowed =
            language.since(150, Language::NEVER) || language.has(Extensions::ARB_fragment_coord_conventions);
        ensure!(is_allowed, at, "`gl_FragCoord` cannot be declared again in this version");
        let known = &mut self.unit.layout.frag_coord;
        ensure!(!is_used || known.is_some(), at, "`gl_FragCoord` is declared again after it was used");
        agree(known, Some(layout), "this declaration of `gl_FragCoord`", at)
    }
}
