//! Gives uniforms their locations, one for each element. Those that the text chooses are set aside first.

use super::require;
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::Variable;
use crate::glsl::{Type, UniformLocation};

pub struct UniformLocations {
    limit: usize,
    table: Vec<UniformLocation>,
    /// No location before this one is free.
    first_free: usize,
}

fn count(ty: &Type) -> usize {
    let each = match ty.innermost() {
        Type::Struct(ty) => ty.fields.iter().map(|field| count(&field.ty)).fold(0, usize::saturating_add),
        _ => 1,
    };
    each.saturating_mul(ty.element_count() as usize)
}

impl UniformLocations {
    pub fn new(limit: usize) -> Self {
        Self { limit, table: Vec::new(), first_free: 0 }
    }

    fn run(&mut self, first: usize, count: usize) -> Result<&mut [UniformLocation]> {
        let end = first.saturating_add(count);
        require(end <= self.limit, || format!("the uniforms need over {} locations", self.limit))?;
        self.table.resize(end.max(self.table.len()), UniformLocation::Free);
        Ok(&mut self.table[first..end])
    }

    pub fn reserve(&mut self, variable: &Variable) -> Result {
        let Some(first) = variable.qualifiers.location else { return Ok(()) };
        let run = self.run(first as usize, count(&variable.ty))?;
        let is_free = run.iter().all(|&location| location == UniformLocation::Free);
        require(is_free, || format!("the location of `{}` is taken", variable.name))?;
        run.fill(UniformLocation::Reserved);
        Ok(())
    }

    /// The start of the first gap that is long enough.
    fn find_free(&mut self, count: usize) -> usize {
        let is_taken = |location: &UniformLocation| *location != UniformLocation::Free;
        self.first_free += self.table[self.first_free..].iter().take_while(|location| is_taken(location)).count();
        let mut first = self.first_free;
        while let Some(taken) = self.table[first..self.table.len().min(first + count)].iter().rposition(is_taken) {
            first += taken + 1;
        }
        first
    }

    /// Gives the elements of the resource `uniform` the reserved locations from `chosen` on, or else free ones.
    pub fn assign(&mut self, chosen: Option<u32>, uniform: usize, elements: u32) -> Result<u32> {
        let first = chosen.map_or_else(|| self.find_free(elements as usize), |first| first as usize);
        for (element, location) in (0..).zip(self.run(first, elements as usize)?) {
            *location = UniformLocation::Element { uniform: uniform as u32, element };
        }
        Ok(first as u32)
    }

    pub fn finish(self) -> Vec<UniformLocation> {
        self.table
    }
}
