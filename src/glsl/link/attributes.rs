//! Gives the vertex stage's inputs their generic attributes.

use super::{Executable, Global, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Attribute, Language, LinkOptions, Program, Type};
use crate::render::fixed;

/// A small set of numbered places, of which variables take runs.
pub(super) struct Locations {
    limit: usize,
    taken: u64,
    /// Free to be asked for, but never handed out.
    avoided: u64,
}

impl Locations {
    pub fn new(limit: usize) -> Self {
        Self { limit, taken: 0, avoided: 0 }
    }

    fn bits(&self, first: usize, count: usize) -> Option<u64> {
        (first + count <= self.limit).then(|| ((1 << count) - 1) << first)
    }

    /// Returns `first`.
    pub fn take(&mut self, name: &str, first: u32, count: usize, may_share: bool) -> Result<usize> {
        let too_high = || general_error(format!("the location of `{name}` is too high for its size"));
        let bits = self.bits(first as usize, count).ok_or_else(too_high)?;
        require(may_share || self.taken & bits == 0, || format!("the location of `{name}` is taken"))?;
        self.taken |= bits;
        Ok(first as usize)
    }

    pub fn take_free(&mut self, name: &str, count: usize) -> Result<usize> {
        let is_free = |&first: &usize| self.bits(first, count).is_some_and(|it| it & (self.taken | self.avoided) == 0);
        let first =
            (0..self.limit).find(is_free).ok_or_else(|| general_error(format!("no location is free for `{name}`")))?;
        self.take(name, first as u32, count, false)
    }
}

/// One for each column of each element of each field.
pub(super) fn location_count(ty: &Type) -> usize {
    match ty {
        Type::Numeric(numeric) => numeric.columns.into(),
        Type::Array(element, len) => location_count(element) * len.unwrap_or(1) as usize,
        Type::Struct(ty) => ty.fields.iter().map(|field| location_count(&field.ty)).sum(),
        _ => 0,
    }
}

fn chosen(variable: &Variable, options: &LinkOptions) -> Option<u32> {
    let bound = || options.attribute_locations.iter().rfind(|bound| bound.0 == variable.name).map(|bound| bound.1);
    variable.qualifiers.location.or_else(bound)
}

pub fn locate(vertex: &mut Executable, options: &LinkOptions, program: &mut Program) -> Result {
    let language = vertex.language();
    // OpenGL ES 3.0 forbids aliasing, even among inputs that are not used.
    if language.since(Language::NEVER, 300) {
        let mut locations = Locations::new(MAX_VERTEX_ATTRIBS);
        for Global { variable, .. } in vertex.globals_in_mut(Storage::Input) {
            if let Some(first) = chosen(variable, options) {
                locations.take(&variable.name, first, location_count(&variable.ty), false)?;
            }
        }
    }
    let mut inputs: Vec<&mut Global> = vertex.globals_in_mut(Storage::Input).filter(|input| input.is_active).collect();
    program.inputs = if language.compatibility { fixed::Attribute::EDGE_FLAG.bit() } else { 0 };
    for input in &inputs {
        if let Some(BuiltinVariable::Attribute(attribute)) = input.variable.builtin {
            program.inputs |= attribute.bit();
        }
    }
    // Generic attribute 0 is another name for the position.
    let avoided = u64::from(program.inputs & fixed::Attribute::POSITION.bit() != 0);
    let mut locations = Locations { avoided, ..Locations::new(MAX_VERTEX_ATTRIBS) };
    let mut generic: Vec<_> = inputs.iter_mut().filter(|input| input.variable.builtin.is_none()).collect();
    // Between chosen locations gaps may be scarce, so the large inputs come next.
    if generic.iter().any(|input| chosen(&input.variable, options).is_some()) {
        let rank = |it: &Variable| (chosen(it, options).is_none(), std::cmp::Reverse(location_count(&it.ty)));
        generic.sort_by_key(|input| rank(&input.variable));
    }
    for Global { variable, location, .. } in generic.into_iter().map(|input| &mut **input) {
        let (name, count) = (&variable.name, location_count(&variable.ty));
        *location = Some(match chosen(variable, options) {
            Some(first) => locations.take(name, first, count, true)?,
            None => locations.take_free(name, count)?,
        });
    }
    program.inputs |= locations.taken << fixed::Attribute::generic(0).index();
    program.attributes.extend(inputs.iter().map(|Global { variable, location, .. }| Attribute {
        name: variable.name.clone(),
        ty: variable.ty.without_array().clone(),
        array_len: variable.ty.array_len(),
        location: location.map(|location| location as u32),
    }));
    Ok(())
}
