//! Merges the global variables that the units of one stage declare.

use super::{Global, require};
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::MAX_INTERFACE_VARIABLES;
use crate::glsl::tree::{Block, Qualifiers, Statement, Storage, Variable, input_vertices};
use crate::glsl::{Stage, StageLayout, Type, Unit};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// The globals, and for each variable of each unit its index among them.
type Merged = (Vec<Global>, Vec<Vec<Option<usize>>>);

pub fn merge(units: &[Arc<Unit>], layout: &StageLayout) -> Result<Merged> {
    let mut variables: Vec<Variable> = Vec::new();
    // Blocks have a name space for each kind of storage.
    let mut by_name: FxHashMap<(&str, Option<Storage>), usize> = FxHashMap::default();
    let mut indices = Vec::new();
    for unit in units {
        let mut own = vec![None; unit.variables.len()];
        for (slot, variable) in own.iter_mut().zip(&unit.variables).filter(|it| it.1.storage != Storage::Local) {
            let space = variable.block.as_ref().map(|_| variable.storage);
            let index = *by_name.entry((&variable.name, space)).or_insert(variables.len());
            match variables.get_mut(index) {
                Some(known) => unite(known, variable.clone())?,
                None => variables.push(variable.clone()),
            }
            *slot = Some(index);
        }
        indices.push(own);
    }
    for (storage, kind) in [(Storage::Input, "inputs"), (Storage::Output, "outputs")] {
        let are_few = variables.iter().filter(|it| it.storage == storage).count() <= MAX_INTERFACE_VARIABLES;
        require(are_few, || format!("a stage declares over {MAX_INTERFACE_VARIABLES} {kind}"))?;
    }
    check_initializers(units)?;
    let global = |variable| sized(variable, units[0].language.stage, layout).map(Global::new);
    Ok((variables.into_iter().map(global).collect::<Result<_>>()?, indices))
}

/// The type that two declarations of `first.name` agree on.
pub fn common_type(first: &Variable, second: &Variable) -> Result<Type> {
    let (name, types) = (&first.name, (&first.ty, &second.ty));
    match types {
        (Type::Array(a, None), Type::Array(b, _)) if a == b => Ok(second.ty.clone()),
        (Type::Array(a, _), Type::Array(b, None)) if a == b => Ok(first.ty.clone()),
        (a, b) if a == b => Ok(a.clone()),
        (a, b) => Err(general_error(format!("`{name}` is declared both as `{a}` and as `{b}`"))),
    }
}

/// The constant value that either declaration gives.
pub fn common_value(first: &Variable, second: &Variable) -> Result<Option<Vec<u32>>> {
    let agree = first.initial.as_ref().zip(second.initial.as_ref()).is_none_or(|(a, b)| a == b);
    require(agree, || format!("`{}` has two different initial values", first.name))?;
    Ok(first.initial.as_ref().or(second.initial.as_ref()).cloned())
}

/// What either declaration of `name` gives. One is enough.
pub fn consistent(name: &str, what: &str, (first, second): (Option<u32>, Option<u32>)) -> Result<Option<u32>> {
    require(first.zip(second).is_none_or(|(a, b)| a == b), || format!("`{name}` is declared with two {what}"))?;
    Ok(first.or(second))
}

fn same_block(first: &Variable, second: &Variable) -> bool {
    let outline = |block: &Arc<Block>| {
        let members: Vec<_> = block.members.iter().map(|member| (member.qualifiers, member.is_row_major)).collect();
        let instance = block
            .instance
            .clone()
            .map(|name| matches!(first.storage, Storage::Input | Storage::Output).then_some(name));
        (instance, block.packing, members)
    };
    first.block.as_ref().map(outline) == second.block.as_ref().map(outline)
}

/// Lengthens the members of a block that have no declared length, to what the other declaration needs.
fn stretch_members(variable: &mut Variable, other: &Variable) {
    let (Some(block), Type::Struct(others)) = (&variable.block, other.ty.innermost()) else { return };
    let ty = variable.ty.innermost().with_fields(|index, field| {
        let needed = others.fields.get(index).filter(|_| block.members[index].is_unsized);
        match (&field.ty, needed.map(|other| &other.ty)) {
            (Type::Array(element, len), Some(Type::Array(_, needed))) => Type::Array(element.clone(), *len.max(needed)),
            _ => field.ty.clone(),
        }
    });
    variable.ty = variable.ty.with_innermost(ty);
}

fn unite(known: &mut Variable, mut other: Variable) -> Result {
    stretch_members(known, &other);
    stretch_members(&mut other, known);
    let other = &other;
    if known.builtin.is_some() {
        // A unit need not repeat another's redeclaration.
        known.qualifiers.invariant |= other.qualifiers.invariant;
        known.qualifiers.interpolation = known.qualifiers.interpolation.or(other.qualifiers.interpolation);
        if other.qualifiers.xfb_offset.is_some() {
            known.qualifiers = Qualifiers { invariant: known.qualifiers.invariant, ..other.qualifiers };
        }
    } else {
        let (name, own, given) = (&other.name, known.qualifiers, other.qualifiers);
        let location = consistent(name, "locations", (own.location, given.location))?;
        let component = consistent(name, "components", (own.component, given.component))?;
        let index = consistent(name, "indices", (own.index, given.index))?;
        let binding = consistent(name, "bindings", (own.binding, given.binding))?;
        let xfb_offset = consistent(name, "feedback offsets", (own.xfb_offset, given.xfb_offset))?;
        let xfb_buffer = if own.xfb_offset.is_some() { own.xfb_buffer } else { given.xfb_buffer };
        let precise = own.precise || given.precise;
        let completed = |it: Qualifiers| {
            let xfb_buffer = if it.xfb_offset.is_some() { it.xfb_buffer } else { xfb_buffer };
            Qualifiers { location, component, index, binding, xfb_offset, xfb_buffer, precise, ..it }
        };
        known.qualifiers = completed(own);
        let agree = known.storage == other.storage && known.qualifiers == completed(given) && same_block(known, other);
        require(agree, || format!("the declarations of `{}` have different qualifiers", known.name))?;
    }
    (known.ty, known.initial) = (common_type(known, other)?, common_value(known, other)?);
    known.usage.read |= other.usage.read;
    known.usage.written |= other.usage.written;
    known.usage.indexed_dynamically |= other.usage.indexed_dynamically;
    known.usage.elements = known.usage.elements.max(other.usage.elements);
    Ok(())
}

/// Gives an array without a length the elements that are used, or one for each vertex of a primitive or a patch.
fn sized(mut variable: Variable, stage: Stage, layout: &StageLayout) -> Result<Variable> {
    let used = variable.usage.elements;
    let vertices =
        if variable.storage == Storage::Input { layout.input.and_then(input_vertices) } else { layout.vertices };
    let vertices = vertices.filter(|_| variable.is_per_vertex_array(stage));
    if let Type::Array(_, len) = &mut variable.ty {
        let len = *len.get_or_insert(vertices.unwrap_or(used.max(1)));
        let suits_primitive = vertices.is_none_or(|vertices| vertices == len);
        require(suits_primitive, || format!("`{}` does not have one element for each vertex", variable.name))?;
        require(used <= len, || format!("`{}` has {len} elements, but {used} are used", variable.name))?;
    }
    Ok(variable)
}

/// Several units may initialise a variable only with constants.
fn check_initializers(units: &[Arc<Unit>]) -> Result {
    let (mut initialized, mut computed) = (FxHashSet::default(), FxHashSet::default());
    for unit in units {
        for statement in &unit.initializers {
            let Statement::Declare(id, Some(_)) = statement else { continue };
            let Variable { name, initial, .. } = &unit.variables[id.0 as usize];
            if initial.is_none() {
                computed.insert(name);
            }
            let is_allowed = initialized.insert(name) || !computed.contains(name);
            require(is_allowed, || format!("`{name}` has several initialisers, and one is not constant"))?;
        }
    }
    Ok(())
}
