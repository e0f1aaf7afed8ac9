//! Numbers the subroutines of a stage, and gives its subroutine uniforms their locations.

use super::calls::functions;
use super::uniform_locations::UniformLocations;
use super::{Executable, Leaf, Subroutine, UniformPlace, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::resources::{MAX_SUBROUTINE_LOCATIONS, MAX_SUBROUTINES};
use crate::glsl::tree::Storage;
use crate::glsl::{Program, Resource, Type, UniformLocation, Unit, bank};
use std::sync::Arc;

pub fn number(units: &[Arc<Unit>]) -> Result<Vec<Subroutine>> {
    let defined = || functions(units).filter(|(_, function)| function.definition.is_some());
    let mut all: Vec<_> = defined().filter(|(_, function)| !function.subroutine_types.is_empty()).collect();
    all.sort_by_key(|(_, function)| function.subroutine_index.is_none());
    let (mut taken, mut subroutines) = ([false; MAX_SUBROUTINES], Vec::new());
    for (place, function) in all {
        let name = &function.name;
        let is_unique = defined().filter(|(_, other)| other.name == *name).count() == 1;
        require(is_unique, || format!("the subroutine `{name}` is overloaded"))?;
        let index = function.subroutine_index.map(|index| index as usize).or_else(|| taken.iter().position(|it| !it));
        let index = index.filter(|&index| index < MAX_SUBROUTINES);
        let index = index.ok_or_else(|| general_error(format!("a stage has over {MAX_SUBROUTINES} subroutines")))?;
        require(!std::mem::replace(&mut taken[index], true), || format!("the index of `{name}` is taken"))?;
        subroutines.push(Subroutine { index: index as u32, function: place });
    }
    Ok(subroutines)
}

fn list_functions(executable: &Executable) -> Vec<Resource> {
    let mut listed = Vec::new();
    for &Subroutine { index, function } in &executable.subroutines {
        listed.resize_with(listed.len().max(index as usize + 1), Resource::default);
        listed[index as usize].name.clone_from(&executable.function(function).name);
    }
    listed
}

pub fn lay_out(executable: &mut Executable, budget: &Budget, program: &mut Program) -> Result {
    let (stage, mut locations) = (executable.stage(), UniformLocations::new(MAX_SUBROUTINE_LOCATIONS));
    executable.globals_in(Storage::SubroutineUniform).try_for_each(|global| locations.reserve(&global.variable))?;
    let mut listed = Vec::new();
    for index in 0..executable.globals.len() {
        let global = &executable.globals[index];
        let (variable, Type::Subroutine(ty)) = (&global.variable, global.variable.ty.innermost()) else { continue };
        let members: Vec<u32> = executable.subroutines_of(ty).map(|subroutine| subroutine.index).collect();
        require(!members.is_empty(), || format!("no subroutine has the type of `{}`", variable.name))?;
        if !global.is_active {
            continue;
        }
        // All of an array of arrays is consecutive, so that an index can reach any of it.
        let first = locations.assign(variable.qualifiers.location, listed.len(), variable.ty.element_count())?;
        for leaf in Leaf::all(&variable.name, &variable.ty, budget)? {
            let location = Some(first + leaf.word as u32);
            listed.push(Resource { location, location_stride: 1, members: members.clone(), ..leaf.into_resource() });
        }
        let (bank, word) = (bank::subroutines(stage), first as usize);
        executable.globals[index].uniform = Some(UniformPlace { bank, word, first_texture: 0, first_image: 0 });
    }
    let initial = |location| match location {
        UniformLocation::Element { uniform, .. } => listed[uniform as usize].members[0],
        _ => 0,
    };
    program.initial_subroutines[stage as usize] = locations.finish().into_iter().map(initial).collect();
    program.lists.subroutines[stage as usize] = list_functions(executable);
    program.lists.subroutine_uniforms[stage as usize] = listed;
    Ok(())
}
