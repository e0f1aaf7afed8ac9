//! Gives the vertex stage's inputs their generic attributes.

use super::{Executable, Global, require};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::{Result, link_error};
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;
use crate::glsl::tree::Storage;
use crate::glsl::{Attribute, LinkOptions, Program};
use crate::render::fixed;

/// A matrix takes one for each column.
fn attribute_count(global: &Global) -> usize {
    global.variable.ty.numeric().map_or(1, |numeric| numeric.columns.into())
}

/// One bit for each attribute that `global` would take from `first` on; `None` beyond the limit.
fn span(global: &Global, first: usize) -> Option<u64> {
    let count = attribute_count(global);
    (first + count <= MAX_VERTEX_ATTRIBS).then(|| ((1 << count) - 1) << first)
}

pub fn locate(vertex: &mut Executable, options: &LinkOptions, program: &mut Program) -> Result {
    if vertex.language().compatibility {
        program.inputs = fixed::Attribute::EDGE_FLAG.bit();
    }
    let mut inputs: Vec<&mut Global> = vertex.globals_in(Storage::Input).filter(|input| input.is_active).collect();
    let mut generic = 0;
    for input in &mut inputs {
        let name = &input.variable.name;
        if let Some(BuiltinVariable::Attribute(attribute)) = input.variable.builtin {
            program.inputs |= attribute.bit();
        } else if let Some(&(_, first)) = options.attribute_locations.iter().rfind(|bound| bound.0 == *name) {
            let bits = span(input, first as usize);
            require(bits.is_some(), || format!("`{name}` is bound too high for its columns"))?;
            (generic, input.location) = (generic | bits.unwrap_or(0), Some(first as usize));
        }
    }
    // Generic attribute 0 is another name for the position.
    let reserved = u64::from(program.inputs & fixed::Attribute::POSITION.bit() != 0);
    let mut unbound: Vec<_> =
        inputs.iter_mut().filter(|it| it.variable.builtin.is_none() && it.location.is_none()).collect();
    // Should gaps be scarce, the matrices need the first choice.
    if generic != 0 {
        unbound.sort_by_key(|input| std::cmp::Reverse(attribute_count(input)));
    }
    for input in unbound {
        let free = |first| Some(first).zip(span(input, first).filter(|bits| bits & (generic | reserved) == 0));
        let (first, bits) = (0..MAX_VERTEX_ATTRIBS)
            .find_map(free)
            .ok_or_else(|| link_error(format!("there is no free attribute for `{}`", input.variable.name)))?;
        (generic, input.location) = (generic | bits, Some(first));
    }
    program.inputs |= generic << fixed::Attribute::generic(0).index();
    program.attributes.extend(inputs.iter().map(|Global { variable, location, .. }| Attribute {
        name: variable.name.clone(),
        ty: variable.ty.clone(),
        location: location.map(|location| location as u32),
    }));
    Ok(())
}
