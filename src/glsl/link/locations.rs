//! The numbered places of inputs and outputs, each with four components.

use super::require;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::tree::Qualifiers;
use crate::glsl::{Scalar, Type};
use crate::render::Interpolation;

/// What the variables that share a location must have in common.
#[derive(Clone, Copy, PartialEq)]
struct Kind {
    scalar: Scalar,
    interpolation: Interpolation,
    /// `centroid`, `sample` and `patch`.
    auxiliary: [bool; 3],
}

#[derive(Clone, Copy, Default)]
struct Location {
    /// A bit for each that is taken.
    components: u8,
    kind: Option<Kind>,
}

pub struct Locations {
    all: Vec<Location>,
    /// Whether a vector of three or four doubles takes one location, as it does among vertex inputs.
    are_attributes: bool,
}

/// The locations that a vertex input takes.
pub fn attribute_count(ty: &Type) -> u32 {
    ty.element_count().saturating_mul(ty.innermost().numeric().map_or(1, |numeric| numeric.columns.into()))
}

impl Locations {
    pub fn new(limit: usize) -> Self {
        Self { all: vec![Location::default(); limit], are_attributes: false }
    }

    pub fn of_attributes(limit: usize) -> Self {
        Self { are_attributes: true, ..Self::new(limit) }
    }

    fn count(&self, ty: &Type) -> usize {
        (if self.are_attributes { attribute_count(ty) } else { ty.locations() }) as usize
    }

    /// A bit for each location that is taken.
    pub fn taken(&self) -> u64 {
        self.all.iter().rfold(0, |bits, location| bits << 1 | u64::from(location.components != 0))
    }

    /// Takes the components of a variable at `first`. Unless it `may_alias`, they must be free.
    pub fn take(&mut self, name: &str, ty: &Type, qualifiers: &Qualifiers, first: usize, may_alias: bool) -> Result {
        let (count, numeric) = (self.count(ty), ty.innermost().numeric());
        let too_high = || general_error(format!("the location of `{name}` is too high for its size"));
        let words = numeric.map_or(4, |numeric| usize::from(numeric.rows) * numeric.scalar.words());
        let (components, each) = (((1u32 << words) - 1) << qualifiers.component.unwrap_or(0).min(3), words.div_ceil(4));
        let each = if self.are_attributes { 1 } else { each };
        let kind = Some(Kind {
            scalar: numeric.map_or(Scalar::Float, |it| if it.scalar == Scalar::Uint { Scalar::Int } else { it.scalar }),
            interpolation: qualifiers.interpolation.unwrap_or(Interpolation::Perspective),
            auxiliary: [qualifiers.centroid, qualifiers.sample, qualifiers.patch],
        });
        for (index, location) in self.all.get_mut(first..first + count).ok_or_else(too_high)?.iter_mut().enumerate() {
            let components = (components >> (index % each * 4)) as u8 & 0b1111;
            require(may_alias || location.components & components == 0, || {
                format!("the location of `{name}` is taken")
            })?;
            let is_alike = may_alias || location.kind.is_none() || location.kind == kind;
            require(is_alike, || format!("`{name}` shares its location with a variable of another kind"))?;
            *location = Location { components: location.components | components, kind };
        }
        Ok(())
    }

    /// Takes the first free run from `least` on, and returns its start.
    pub fn take_free(&mut self, name: &str, ty: &Type, least: usize) -> Result<usize> {
        let is_free = |first: &usize| {
            self.all.get(*first..first + self.count(ty)).is_some_and(|run| run.iter().all(|it| it.components == 0))
        };
        let first = (least..self.all.len()).find(is_free);
        let first = first.ok_or_else(|| general_error(format!("no location is free for `{name}`")))?;
        self.take(name, ty, &Qualifiers::default(), first, false).map(|()| first)
    }
}
