//! Finds the outputs that transform feedback captures.

use super::route::Route;
use super::{Executable, Leaf, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::resources::{MAX_INTERLEAVED_FEEDBACK_COMPONENTS, MAX_SEPARATE_FEEDBACK_COMPONENTS};
use crate::glsl::tree::Storage;
use crate::glsl::{Captured, FeedbackLayout, LinkOptions, split_element};
use crate::render::{FeedbackWord, MAX_FEEDBACK_BUFFERS};

/// Everything of a stage that a name can ask for.
fn candidates<'a>(stage: &'a Executable, budget: &Budget) -> Result<Vec<(Leaf<'a>, Route)>> {
    let outputs = stage.globals.iter().filter(|global| global.variable.storage == Storage::Output);
    let mut all = Vec::new();
    for (variable, route) in outputs.filter_map(|output| Some((&output.variable, Route::of(output)?))) {
        let is_anonymous = variable.block.as_ref().is_some_and(|block| block.instance.is_none());
        let leaves = Leaf::all(if is_anonymous { "" } else { &variable.name }, &variable.ty, budget)?;
        all.extend(leaves.into_iter().map(|leaf| (leaf, route)));
    }
    Ok(all)
}

/// The candidate that `name` stands for, or one element of it.
fn find<'a>(candidates: &[(Leaf<'a>, Route)], name: &str) -> Option<(Leaf<'a>, Route)> {
    let (whole, element) = split_element(name).map_or((name, None), |(array, index)| (array, Some(index)));
    let (leaf, route) = candidates.iter().find(|candidate| candidate.0.name == whole)?;
    let (array_len, word) = match element {
        Some(index) if index < leaf.array_len? => (None, leaf.word + index as usize * leaf.ty.words()),
        Some(_) => return None,
        None => (leaf.array_len, leaf.word),
    };
    Some((Leaf { name: name.into(), ty: leaf.ty, array_len, word }, *route))
}

/// `stage` is the last one before rasterisation.
pub fn resolve(stage: Option<&Executable>, options: &LinkOptions, budget: &Budget) -> Result<FeedbackLayout> {
    let (mut layout, names) = (FeedbackLayout::default(), &options.feedback_varyings);
    let candidates = stage.filter(|_| !names.is_empty()).map_or(Ok(Vec::new()), |stage| candidates(stage, budget))?;
    let limit =
        if options.separate_feedback { MAX_SEPARATE_FEEDBACK_COMPONENTS } else { MAX_INTERLEAVED_FEEDBACK_COMPONENTS };
    for (index, name) in names.iter().enumerate() {
        let (leaf, route) =
            find(&candidates, name).ok_or_else(|| general_error(format!("there is no output `{name}`")))?;
        let buffer = if options.separate_feedback { index } else { 0 };
        require(buffer < MAX_FEEDBACK_BUFFERS, || format!("over {MAX_FEEDBACK_BUFFERS} buffers are needed"))?;
        for (varying, component) in leaf.words().filter_map(|word| route.slot(word)) {
            let (component, offset) = (component as u8, layout.strides[buffer] / size_of::<u32>());
            require(offset < limit, || format!("a buffer would capture over {limit} components"))?;
            let is_new = layout.words.iter().all(|word| (word.varying, word.component) != (varying, component));
            require(is_new, || format!("`{name}` is captured twice"))?;
            layout.words.push(FeedbackWord { varying, component, buffer: buffer as u8, offset: offset as u16 });
            layout.strides[buffer] += size_of::<u32>();
        }
        layout.varyings.push(Captured { name: leaf.name, ty: leaf.ty.clone(), len: leaf.array_len.unwrap_or(1) });
    }
    Ok(layout)
}
