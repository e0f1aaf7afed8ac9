//! Indices, and the lengths of arrays.

use super::scope::{Role, Symbol};
use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{GPU_SHADER5, PACK_420, STORAGE_BLOCKS};
use crate::glsl::syntax::ast;
use crate::glsl::tree::{Expression, Kind, Storage, Variable, VariableId};
use crate::glsl::{Language, Stage, Type};

impl Checker {
    pub(super) fn length(&mut self, array: &ast::Expression, at: Location) -> Result<Expression> {
        self.needs(120, 300, "`length()`", at)?;
        if let Some(Type::Array(_, Some(len))) = self.oversized_type(array)? {
            return self.literal(Type::INT, len.into(), at);
        }
        let array = self.expression(array)?;
        let is_measured = array.ty.is_array() || self.language.allows(PACK_420) || self.language.since(420, 310);
        let Some((_, len)) = array.ty.indexed().filter(|_| is_measured) else {
            return Err(at.error(format!("`{}` has no `length()`", array.ty)));
        };
        let Some(len) = len.filter(|_| self.has_length(&array)) else {
            let comes_later = self.language.allows(STORAGE_BLOCKS) && !self.is_vertex_array(&array);
            ensure!(comes_later, at, "`length()` needs an array with a length, not `{}`", array.ty);
            self.note_mention(&array);
            return self.node(Type::INT, Kind::Length(Box::new(array)), at);
        };
        let len = self.literal(Type::INT, len.into(), at)?;
        let has_effects = array.root().is_none() && array.constant().is_none();
        if has_effects { self.node(Type::INT, Kind::Sequence(vec![array, len]), at) } else { Ok(len) }
    }

    /// Of a variable that is too large to store, or of an element of one. It can still be measured.
    fn oversized_type(&mut self, part: &ast::Expression) -> Result<Option<Type>> {
        Ok(match &part.kind {
            ast::ExpressionKind::Name(name) => match self.scopes.find(name, Role::Variable) {
                Some(Symbol::Oversized(ty)) => Some(ty.clone()),
                _ => None,
            },
            ast::ExpressionKind::Index(operands) => {
                let Some(Type::Array(element, Some(len))) = self.oversized_type(&operands[0])? else { return Ok(None) };
                let index = self.value(&operands[1])?;
                let is_inside = index.ty.is_integer_scalar() && index.constant().is_none_or(|words| words[0] < len);
                is_inside.then(|| Type::clone(&element))
            }
            _ => None,
        })
    }

    pub(super) fn index(&mut self, [whole, index]: &[ast::Expression; 2], at: Location) -> Result<Expression> {
        let whole = self.expression(whole)?;
        self.element(whole, index, at)
    }

    pub(super) fn element(&mut self, whole: Expression, index: &ast::Expression, at: Location) -> Result<Expression> {
        let index = self.value(index)?;
        ensure!(index.ty.is_integer_scalar(), at, "an index must be an integer, not `{}`", index.ty);
        let (ty, len) = whole.ty.indexed().ok_or_else(|| at.error(format!("`{}` cannot be indexed", whole.ty)))?;
        if let Some(&[position]) = index.constant() {
            let is_inside = position < len.unwrap_or(i32::MAX as u32);
            ensure!(is_inside, at, "index {} is outside `{}`", position as i32, whole.ty);
            if let (&Kind::Variable(id), true) = (&whole.kind, whole.ty.is_array()) {
                self.use_element(id, position, at)?;
            } else if let (&Kind::Field(_, member), Some(id), None) = (&whole.kind, whole.root(), len)
                && !self.is_sized_by_buffer(&whole)
            {
                check_size(&ty.clone().array(Some(position + 1)), at)?;
                let elements = self.member_elements.entry((id, member)).or_default();
                *elements = (position + 1).max(*elements);
            }
        } else if whole.ty.is_array() {
            self.check_run_time_index(&whole, at)?;
            if let Some(id) = whole.root() {
                self.variable(id).usage.indexed_dynamically = true;
            }
        }
        self.node(ty, Kind::Index(Box::new([whole, index])), at)
    }

    fn check_run_time_index(&self, array: &Expression, at: Location) -> Result {
        let language = self.language;
        let is_patch = language.stage == Stage::TessControl && self.is_vertex_array(array);
        // Linking refuses it unless it is the last member.
        let is_in_buffer = array.root().is_some_and(|id| self.declared(id).storage == Storage::Buffer);
        let has_length = self.has_length(array) || is_in_buffer || is_patch;
        ensure!(has_length, at, "an array without a length takes only constant indices");
        let variable = array.root().map(|id| self.declared(id));
        let is_of_blocks = variable.is_some_and(|it| it.block.is_some() && it.ty.innermost() == array.ty.innermost());
        let (what, is_allowed) = match (array.ty.innermost(), variable.map(|it| it.storage)) {
            (Type::Sampler(_), _) => ("samplers", !language.since(130, 300) || language.allows(GPU_SHADER5)),
            (Type::Image(_), _) => ("images", !language.is_es),
            (_, Some(Storage::Uniform)) if is_of_blocks => ("uniform blocks", language.allows(GPU_SHADER5)),
            (_, Some(Storage::Buffer)) if is_of_blocks => ("storage blocks", !language.is_es),
            (_, Some(Storage::Output)) if language.stage == Stage::Fragment => {
                let is_color = variable.is_some_and(|it| it.builtin.is_none());
                ("fragment outputs", !is_color || !language.since(Language::NEVER, 300))
            }
            _ => return Ok(()),
        };
        ensure!(is_allowed, at, "an array of {what} takes only constant indices");
        Ok(())
    }

    /// Whether it is a whole variable with an element for each vertex.
    pub(super) fn is_vertex_array(&self, array: &Expression) -> bool {
        matches!(array.kind, Kind::Variable(id) if self.declared(id).is_per_vertex_array(self.language.stage))
    }

    /// Whether it ends a storage block, and has no length.
    fn is_sized_by_buffer(&self, array: &Expression) -> bool {
        let Kind::Field(block, index) = &array.kind else { return false };
        let is_last = matches!(&block.ty, Type::Struct(ty) if *index == ty.fields.len() - 1);
        is_last && array.ty.is_unsized() && array.root().is_some_and(|id| self.declared(id).storage == Storage::Buffer)
    }

    /// Notes that element `index` of an array variable is used, which may make an unsized one longer.
    fn use_element(&mut self, id: VariableId, index: u32, at: Location) -> Result {
        let Variable { name, ty, builtin, usage, .. } = self.variable(id);
        usage.elements = usage.elements.max(index + 1);
        let max_len = builtin.and_then(|builtin| builtin.max_len()).unwrap_or(u32::MAX);
        ensure!(index < max_len, at, "`{name}` cannot have more than {max_len} elements");
        if ty.is_unsized() { check_size(&ty.without_array().clone().array(Some(usage.elements)), at) } else { Ok(()) }
    }
}
