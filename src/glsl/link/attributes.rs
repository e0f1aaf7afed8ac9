//! Gives the vertex stage's inputs their generic attributes.

use super::locations::{Locations, attribute_count};
use super::{Executable, Global};
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::MAX_VERTEX_ATTRIBS;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Language, LinkOptions, Program};
use crate::render::fixed;

fn chosen(variable: &Variable, options: &LinkOptions) -> Option<usize> {
    let bound = || options.attribute_locations.iter().rfind(|bound| bound.0 == variable.name).map(|bound| bound.1);
    variable.qualifiers.location.or_else(bound).map(|location| location as usize)
}

pub fn locate(vertex: &mut Executable, options: &LinkOptions, program: &mut Program) -> Result {
    let language = vertex.language();
    // OpenGL ES 3.0 forbids aliasing, even among inputs that are not used.
    if language.since(Language::NEVER, 300) {
        let mut locations = Locations::of_attributes(MAX_VERTEX_ATTRIBS);
        for Global { variable, .. } in vertex.own(Storage::Input) {
            if let Some(first) = chosen(variable, options) {
                locations.take(&variable.name, &variable.ty, &variable.qualifiers, first, false)?;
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
    let least = usize::from(program.inputs & fixed::Attribute::POSITION.bit() != 0);
    let mut locations = Locations::of_attributes(MAX_VERTEX_ATTRIBS);
    inputs.retain(|input| input.variable.builtin.is_none());
    // Between chosen locations gaps may be scarce, so the large inputs come next.
    if inputs.iter().any(|input| chosen(&input.variable, options).is_some()) {
        let rank = |it: &Variable| (chosen(it, options).is_none(), std::cmp::Reverse(attribute_count(&it.ty)));
        inputs.sort_by_key(|input| rank(&input.variable));
    }
    for Global { variable, location, .. } in inputs {
        let Variable { name, ty, qualifiers, .. } = &*variable;
        *location = Some(match chosen(variable, options) {
            Some(first) => locations.take(name, ty, qualifiers, first, true).map(|()| first)?,
            None => locations.take_free(name, ty, least)?,
        });
    }
    program.inputs |= locations.taken() << fixed::Attribute::generic(0).index();
    Ok(())
}
