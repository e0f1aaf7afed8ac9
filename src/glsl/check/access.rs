//! Which variable an expression is a part of, and whether that can be read or written.

use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::Memory;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::{Expression, Kind, Storage, VariableId};

impl Expression {
    /// What this selects a part of, if it is a selection.
    fn whole(&self) -> Option<&Self> {
        match &self.kind {
            Kind::Swizzle(whole, _) | Kind::Field(whole, _) => Some(whole),
            Kind::Index(operands) => Some(&operands[0]),
            _ => None,
        }
    }

    /// This, what it is a part of, and so on.
    pub(super) fn selections(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |part| part.whole())
    }

    /// The variable that this is, or is a part of.
    pub fn root(&self) -> Option<VariableId> {
        if let Kind::Variable(id) = self.selections().last()?.kind { Some(id) } else { None }
    }
}

impl Checker {
    /// The memory qualifiers of the image or the member of a block that `part` is in.
    pub(super) fn memory_of(&self, part: &Expression) -> Memory {
        let Some(variable) = part.root().map(|id| self.declared(id)) else { return Memory::empty() };
        let field = |part: &Expression| if let Kind::Field(_, index) = part.kind { Some(index) } else { None };
        let member =
            variable.block.as_ref().and_then(|it| Some(&it.members[part.selections().filter_map(field).last()?]));
        member.map_or(variable.qualifiers.memory, |member| member.qualifiers.memory)
    }

    /// Counts the variable as read, though its value is not taken.
    pub(super) fn note_mention(&mut self, part: &Expression) {
        if let Some(id) = part.root() {
            self.variable(id).usage.read = true;
        }
    }

    pub(super) fn note_read(&mut self, value: &Expression) -> Result {
        let Some(variable) = value.root().map(|id| self.declared(id)) else { return Ok(()) };
        let at = value.location;
        let is_readable = variable.storage != Storage::Buffer || !self.memory_of(value).contains(Memory::WRITE_ONLY);
        ensure!(is_readable, at, "a `writeonly` member cannot be read");
        self.note_mention(value);
        check_size(&value.ty, at)
    }

    /// Refuses what is not an l-value.
    pub(super) fn note_written(&mut self, target: &Expression) -> Result {
        let at = target.location;
        let repeats = |picks: &[u8]| (1..picks.len()).any(|index| picks[..index].contains(&picks[index]));
        let has_repeats =
            target.selections().any(|part| matches!(&part.kind, Kind::Swizzle(_, picks) if repeats(picks)));
        ensure!(!has_repeats, at, "a swizzle that repeats a component cannot be written");
        let id = target.root().ok_or_else(|| at.error("only a variable can be written"))?;
        let variable = self.declared(id);
        let is_read_only = match variable.storage {
            Storage::Uniform | Storage::SubroutineUniform | Storage::Input => true,
            Storage::Buffer => self.memory_of(target).contains(Memory::READ_ONLY),
            _ => variable.qualifiers.is_const,
        };
        ensure!(!is_read_only, at, "`{}` is read-only", variable.name);
        if variable.is_per_vertex_array(self.language.stage) {
            let is_own = target.selections().any(|part| self.is_own_vertex(part));
            ensure!(is_own, at, "`{}` can be written only at the index `gl_InvocationID`", variable.name);
        }
        self.variable(id).usage.written = true;
        check_size(&target.ty, at)
    }

    fn is_own_vertex(&self, part: &Expression) -> bool {
        let Kind::Index(operands) = &part.kind else { return false };
        let is_invocation = |id| self.declared(id).builtin == Some(BuiltinVariable::InvocationId);
        self.is_vertex_array(&operands[0]) && matches!(operands[1].kind, Kind::Variable(id) if is_invocation(id))
    }
}
