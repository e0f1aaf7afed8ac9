//! The parts of a variable that the API names: anything but a structure or an array of aggregates.

use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use crate::glsl::{Resource, Type};

/// Generous estimates for a leaf with all that is made of it, and for each character of its name.
const LEAF_BYTES: usize = 600;
const CHARACTER_BYTES: usize = 4;

#[derive(Clone)]
pub(super) struct Leaf<'a> {
    pub name: String,
    /// Of one element.
    pub ty: &'a Type,
    /// Zero for an array that has no length.
    pub array_len: Option<u32>,
    /// From the start of the variable.
    pub word: usize,
}

pub(super) fn is_aggregate(ty: &Type) -> bool {
    matches!(ty, Type::Struct(_) | Type::Array(..))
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
            Type::Array(element, len) if is_aggregate(element) => {
                (0..len.unwrap_or(1)).try_for_each(|index| list(format!("{name}[{index}]"), element))
            }
            _ => {
                budget.spend(LEAF_BYTES)?;
                let word = leaves.last().map_or(0, |last| last.words().end);
                let array_len = if let Type::Array(_, len) = ty { Some(len.unwrap_or(0)) } else { None };
                leaves.push(Self { name, ty: ty.without_array(), array_len, word });
                Ok(())
            }
        }
    }

    pub fn elements(&self) -> u32 {
        self.array_len.unwrap_or(1)
    }

    pub fn words(&self) -> std::ops::Range<usize> {
        self.word..self.word + self.ty.words() * self.elements() as usize
    }

    pub fn into_resource(self) -> Resource {
        let name = if self.array_len.is_some() { self.name + "[0]" } else { self.name };
        Resource { name, ty: Some(self.ty.clone()), array_len: self.array_len, ..Resource::default() }
    }
}
