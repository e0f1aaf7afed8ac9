//! The parts of a variable that the API names: anything but a structure or an array of structures.

use crate::glsl::Type;
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;

/// Generous estimates for a leaf with all that is made of it, and for each character of its name.
const LEAF_BYTES: usize = 400;
const CHARACTER_BYTES: usize = 4;

pub(super) struct Leaf<'a> {
    pub name: String,
    /// Of one element.
    pub ty: &'a Type,
    pub array_len: Option<u32>,
    /// From the start of the variable.
    pub word: usize,
}

impl<'a> Leaf<'a> {
    /// The parts of a variable, in the order of their words. The fields of one without a name stand by themselves.
    pub fn all(name: &str, ty: &'a Type, budget: &Budget) -> Result<Vec<Self>> {
        let mut leaves = Vec::new();
        Self::list(name.into(), ty, budget, &mut leaves).map(|()| leaves)
    }

    fn list(name: String, ty: &'a Type, budget: &Budget, leaves: &mut Vec<Self>) -> Result {
        budget.spend(name.len() * CHARACTER_BYTES)?;
        let mut list = |name, ty| Self::list(name, ty, budget, leaves);
        match ty {
            Type::Struct(structure) => {
                let dot = if name.is_empty() { "" } else { "." };
                structure.fields.iter().try_for_each(|field| list(format!("{name}{dot}{}", field.name), &field.ty))
            }
            Type::Array(element, Some(len)) if matches!(**element, Type::Struct(_)) => {
                (0..*len).try_for_each(|index| list(format!("{name}[{index}]"), element))
            }
            _ => {
                budget.spend(LEAF_BYTES)?;
                let word = leaves.last().map_or(0, |last| last.words().end);
                leaves.push(Self { name, ty: ty.without_array(), array_len: ty.array_len(), word });
                Ok(())
            }
        }
    }

    pub fn words(&self) -> std::ops::Range<usize> {
        self.word..self.word + self.ty.words() * self.array_len.unwrap_or(1) as usize
    }
}
