//! Lists the inputs of a program's first stage, and the outputs of its last.

use super::locations::attribute_count;
use super::varyings::{Part, parts};
use super::{Executable, Global, Leaf};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{LinkOptions, Resource, Stage, StageSet, Type};

/// The members of `gl_in` or `gl_out` that the stage uses.
fn list_vertex_members(global: &Global, listed: &mut Vec<Resource>, budget: &Budget) -> Result {
    let Type::Struct(block) = global.variable.ty.innermost() else { return Ok(()) };
    for (field, _) in block.fields.iter().zip(global.mentioned_members()).filter(|(_, is_mentioned)| *is_mentioned) {
        let leaves = Leaf::all(&format!("gl_PerVertex.{}", field.name), &field.ty, budget)?;
        listed.extend(leaves.into_iter().map(Leaf::into_resource));
    }
    Ok(())
}

fn list_variable(global: &Global, stage: Stage, listed: &mut Vec<Resource>, budget: &Budget) -> Result {
    let variable @ Variable { block, builtin, storage, .. } = &global.variable;
    let (is_attribute, is_color) =
        ((stage, *storage) == (Stage::Vertex, Storage::Input), (stage, *storage) == (Stage::Fragment, Storage::Output));
    let is_per_vertex = block.is_none() && variable.is_per_vertex_array(stage);
    for Part { name, ty, qualifiers, .. } in parts(stage, variable) {
        let is_qualified = block.as_ref().is_some_and(|block| block.instance.is_some());
        let name = if is_qualified { format!("{}.{name}", variable.name) } else { name.into() };
        let first = if is_attribute || is_color { global.location.map(|it| it as u32) } else { qualifiers.location };
        let (first, mut passed) = (first.filter(|_| builtin.is_none()), 0);
        for leaf in Leaf::all(&name, if is_per_vertex { &variable.ty } else { ty }, budget)? {
            let location_stride = if is_attribute { attribute_count(leaf.ty) } else { leaf.ty.locations() };
            // The elements for all the vertices have the same locations.
            let location = first.map(|first| first + if is_per_vertex { passed % ty.locations() } else { passed });
            passed = passed.saturating_add(location_stride.saturating_mul(leaf.elements()));
            listed.push(Resource {
                location,
                location_stride,
                component: qualifiers.component.unwrap_or(0),
                blend_index: location.filter(|_| is_color).map(|_| global.is_second_source.into()),
                is_patch: qualifiers.patch,
                ..leaf.into_resource()
            });
        }
    }
    Ok(())
}

pub fn list(
    executable: &Executable,
    storage: Storage,
    options: &LinkOptions,
    budget: &Budget,
) -> Result<Vec<Resource>> {
    let (stage, mut listed) = (executable.stage(), Vec::new());
    // What meets another program counts as active, and so does whatever takes a colour target.
    let is_listed = |global: &Global| match (stage, storage) {
        (Stage::Vertex, Storage::Input) => false,
        (Stage::Fragment, Storage::Output) => global.location.is_some(),
        _ => options.separable && global.variable.builtin.is_none(),
    };
    for global in executable.globals_in(storage).filter(|it| it.is_active || is_listed(it)) {
        if global.variable.builtin.is_some_and(|builtin| builtin.is_vertex_array()) {
            list_vertex_members(global, &mut listed, budget)?;
        } else {
            list_variable(global, stage, &mut listed, budget)?;
        }
    }
    listed.iter_mut().for_each(|resource| resource.stages = StageSet::only(stage));
    Ok(listed)
}
