//! Finds the definition behind each call, and follows the calls from `main`.
//!
//! Nothing here recurses: a chain of calls is as long as the program likes until it has been measured.

use super::summary::{Call, Extent, Summary};
use super::{Executable, FunctionRef, require};
use crate::glsl::Unit;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::{MAX_INLINED_DEPTH, MAX_INLINED_SIZE};
use crate::glsl::resources::MAX_VERTEX_STREAMS;
use crate::glsl::tree::{Function, FunctionId};
use crate::render::Topology;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub fn functions(units: &[Arc<Unit>]) -> impl Iterator<Item = (FunctionRef, &Function)> {
    units.iter().enumerate().flat_map(|(unit, code)| {
        let place = move |index| FunctionRef { unit, function: FunctionId(index) };
        (0..).map(place).zip(&code.functions)
    })
}

/// `main`, and the definition of each function of each unit.
pub fn resolve(units: &[Arc<Unit>]) -> Result<(FunctionRef, Vec<Vec<Option<FunctionRef>>>)> {
    let signature = |function: &Function| {
        (function.name.clone(), function.parameters.iter().map(|parameter| parameter.1.clone()).collect::<Vec<_>>())
    };
    let mut defined = FxHashMap::default();
    for (place, function) in functions(units).filter(|(_, function)| function.definition.is_some()) {
        let is_first = defined.insert(signature(function), (place, function)).is_none();
        require(is_first, || format!("the function `{}` is defined twice", function.name))?;
    }
    let mut definitions = vec![Vec::new(); units.len()];
    for (place, function) in functions(units) {
        let found = defined.get(&signature(function));
        let agree = found.is_none_or(|(_, it)| it.returns == function.returns && it.parameters == function.parameters);
        require(agree, || format!("the declarations of the function `{}` differ", function.name))?;
        definitions[place.unit].push(found.map(|(place, _)| *place));
    }
    let main =
        defined.get(&("main".into(), Vec::new())).ok_or_else(|| general_error("a stage has no function `main`"))?;
    Ok((main.0, definitions))
}

fn definition(executable: &Executable, declared: FunctionRef) -> Option<FunctionRef> {
    executable.callee(declared.unit, declared.function)
}

/// The extent of some code with its calls inlined. Their extents must be known, unless they have no definition.
fn inlined(summary: &Summary, executable: &Executable, extents: &FxHashMap<FunctionRef, Extent>) -> Extent {
    summary.calls.iter().fold(summary.extent, |total, &Call { function, depth, .. }| {
        let callee = definition(executable, function).map_or_else(Extent::default, |callee| extents[&callee]);
        Extent { size: total.size.saturating_add(callee.size), depth: total.depth.max(depth + callee.depth) }
    })
}

/// The inlined extent of every function, reachable or not. Recursion is an error.
fn measure(
    executable: &Executable,
    summaries: &FxHashMap<FunctionRef, Summary>,
) -> Result<FxHashMap<FunctionRef, Extent>> {
    let (mut extents, mut entered) = (FxHashMap::default(), FxHashSet::default());
    for (root, _) in functions(&executable.units).filter(|(place, _)| summaries.contains_key(place)) {
        let mut path = Vec::from_iter(entered.insert(root).then(|| (root, summaries[&root].calls.iter())));
        while let Some((caller, calls)) = path.last_mut() {
            let Some(&Call { function, .. }) = calls.next() else {
                extents.insert(*caller, inlined(&summaries[caller], executable, &extents));
                path.pop();
                continue;
            };
            let callee = definition(executable, function).filter(|callee| !extents.contains_key(callee));
            if let Some(callee) = callee {
                let name = &executable.function(callee).name;
                require(entered.insert(callee), || format!("the function `{name}` is recursive"))?;
                path.push((callee, summaries[&callee].calls.iter()));
            }
        }
    }
    Ok(extents)
}

/// Checks the code that the stage can run, and marks the globals that it mentions.
pub fn trace(executable: &mut Executable) -> Result {
    let summarize = |(place, function): (FunctionRef, &Function)| {
        Some((place, Summary::of(executable, place.unit, &function.definition.as_ref()?.body)))
    };
    let mut summaries: FxHashMap<_, _> = functions(&executable.units).filter_map(summarize).collect();
    let extents = measure(executable, &summaries)?;

    let initializers =
        executable.units.iter().enumerate().map(|(unit, code)| Summary::of(executable, unit, &code.initializers));
    let mut pending: Vec<Summary> = initializers.chain(summaries.remove(&executable.main)).collect();
    let roots = || pending.iter().map(|summary| inlined(summary, executable, &extents));
    let size = roots().map(|extent| extent.size).fold(0, usize::saturating_add);
    require(size <= MAX_INLINED_SIZE, || {
        format!("with its calls inlined, a stage has over {MAX_INLINED_SIZE} operations")
    })?;
    let is_shallow = roots().all(|extent| extent.depth <= MAX_INLINED_DEPTH);
    require(is_shallow, || format!("with its calls inlined, a stage nests over {MAX_INLINED_DEPTH} deep"))?;
    executable.inlined_size = size;

    while let Some(Summary { calls, mentions, last_stream, .. }) = pending.pop() {
        require((last_stream as usize) < MAX_VERTEX_STREAMS, || {
            format!("there are only {MAX_VERTEX_STREAMS} streams")
        })?;
        let has_streams = executable.layout.output == Some(Topology::Points);
        require(last_stream == 0 || has_streams, || "only points can go to a stream other than 0".into())?;
        for Call { function, can_run, .. } in calls {
            let (callee, name) = (definition(executable, function), &executable.function(function).name);
            require(callee.is_some() || !can_run, || format!("the function `{name}` is not defined"))?;
            pending.extend(callee.and_then(|callee| summaries.remove(&callee)));
        }
        for (index, path) in mentions {
            let (global, elements) =
                (&mut executable.globals[index], path.step(0).map_or(u32::MAX, |at| at.saturating_add(1)));
            (global.is_active, global.reached_elements) = (true, global.reached_elements.max(elements));
            if global.variable.block.is_some() || global.variable.builtin.is_some_and(|it| it.is_vertex_array()) {
                global.mentions.insert(path);
            }
        }
    }
    Ok(())
}
