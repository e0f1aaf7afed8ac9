//! Finds the outputs that transform feedback captures: those that the shader marks, or else those that the API names.

use super::route::Route;
use super::varyings::{block_elements, parts};
use super::{Executable, Leaf, WORD, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::resources::{MAX_INTERLEAVED_FEEDBACK_COMPONENTS, MAX_SEPARATE_FEEDBACK_COMPONENTS};
use crate::glsl::tree::Storage;
use crate::glsl::{BufferPlace, FeedbackLayout, LinkOptions, Resource, Scalar, Type, split_element};
use crate::render::{FeedbackWord, MAX_FEEDBACK_BUFFERS};

const NEXT_BUFFER: &str = "gl_NextBuffer";

/// Something that can be captured.
#[derive(Clone)]
struct Candidate<'a> {
    leaf: Leaf<'a>,
    route: Route,
    stream: u32,
    /// The buffer and the word in it, if the shader gives them.
    marked: Option<(usize, usize)>,
}

fn alignment(ty: &Type) -> usize {
    if ty.holds_scalar(Scalar::Double) { 2 } else { 1 }
}

/// The indices of one element of an array of arrays, as they appear in a name.
fn indices(ty: &Type, element: usize) -> String {
    let Type::Array(inner, _) = ty else { return String::new() };
    let each = inner.element_count() as usize;
    format!("[{}]{}", element / each, indices(inner, element % each))
}

fn candidates<'a>(stage: &'a Executable, budget: &Budget) -> Result<Vec<Candidate<'a>>> {
    let mut all = Vec::new();
    for (variable, route) in stage.globals_in(Storage::Output).filter_map(|it| Some((&it.variable, Route::of(it)?))) {
        let (parts, elements) = (parts(stage.stage(), variable), 0..block_elements(stage.stage(), variable));
        for (element, part) in elements.flat_map(|element| parts.iter().map(move |part| (element, part))) {
            let name = match &variable.block {
                Some(block) if block.instance.is_some() => {
                    format!("{}{}.{}", variable.name, indices(&variable.ty, element), part.name)
                }
                _ => part.name.into(),
            };
            let (start, qualifiers) = (element * variable.ty.innermost().words() + part.word, part.qualifiers);
            let mut next = qualifiers.xfb_offset.map(|offset| offset as usize / WORD);
            for leaf in Leaf::all(&name, part.ty, budget)? {
                let offset = next.map(|next| next.next_multiple_of(alignment(leaf.ty)));
                next = offset.map(|offset| offset + leaf.words().len());
                let marked = offset.map(|offset| (qualifiers.xfb_buffer as usize + element, offset));
                let leaf = Leaf { word: start + leaf.word, ..leaf };
                all.push(Candidate { leaf, route, stream: qualifiers.stream, marked });
            }
        }
    }
    Ok(all)
}

/// The candidate that `name` stands for, or one element of it.
fn find<'a>(candidates: &[Candidate<'a>], name: &str) -> Option<Candidate<'a>> {
    let named = |name: &str| candidates.iter().find(|candidate| candidate.leaf.name == name).cloned();
    named(name).or_else(|| {
        let (array, index) = split_element(name)?;
        let whole = named(array).filter(|whole| whole.leaf.array_len.is_some_and(|len| index < len))?;
        let word = whole.leaf.word + index as usize * whole.leaf.ty.words();
        Some(Candidate { leaf: Leaf { name: name.into(), ty: whole.leaf.ty, array_len: None, word }, ..whole })
    })
}

/// How many components a name such as `gl_SkipComponents2` leaves out; none for `gl_NextBuffer`.
pub fn skipped_components(name: &str) -> Option<u32> {
    match name.strip_prefix("gl_SkipComponents").map(str::as_bytes) {
        Some([digit @ b'1'..=b'4']) => Some(u32::from(digit - b'0')),
        _ => (name == NEXT_BUFFER).then_some(0),
    }
}

#[derive(Default)]
struct Builder {
    layout: FeedbackLayout,
    /// The most words that a vertex may take in one buffer.
    limit: usize,
    /// By buffer: the indices of its varyings.
    members: [Vec<u32>; MAX_FEEDBACK_BUFFERS],
}

impl Builder {
    /// Makes a vertex take at least so many words of a buffer.
    fn reach(&mut self, buffer: usize, end: usize) -> Result {
        require(buffer < MAX_FEEDBACK_BUFFERS, || format!("over {MAX_FEEDBACK_BUFFERS} buffers are needed"))?;
        require(end <= self.limit, || format!("a buffer would capture over {} components", self.limit))?;
        self.layout.strides[buffer] = self.layout.strides[buffer].max(end * WORD);
        Ok(())
    }

    fn end_of(&self, buffer: usize) -> usize {
        self.layout.strides.get(buffer).map_or(0, |bytes| bytes / WORD)
    }

    fn capture(&mut self, Candidate { leaf, route, stream, .. }: Candidate, buffer: usize, start: usize) -> Result {
        self.reach(buffer, start + leaf.words().len())?;
        let (layout, members, name) = (&mut self.layout, &mut self.members[buffer], &leaf.name);
        let is_same_stream = members.is_empty() || u32::from(layout.streams[buffer]) == stream;
        require(is_same_stream, || format!("`{name}` shares a buffer with an output of another stream"))?;
        for (offset, (varying, component)) in (start as u16..).zip(leaf.words().filter_map(|word| route.slot(word))) {
            let new = FeedbackWord { varying, component: component as u8, buffer: buffer as u8, offset };
            for old in &layout.words {
                require((old.varying, old.component) != (varying, new.component), || {
                    format!("`{name}` is captured twice")
                })?;
                require((old.buffer, old.offset) != (new.buffer, offset), || {
                    format!("`{name}` overlaps another output")
                })?;
            }
            layout.words.push(new);
        }
        layout.streams[buffer] = stream as u8;
        members.push(layout.varyings.len() as u32);
        let place = Some(BufferPlace { offset: (start * WORD) as u32, ..BufferPlace::default() });
        layout.varyings.push(Resource { name: name.clone(), place, ..leaf.into_resource() });
        Ok(())
    }

    fn capture_marked(&mut self, stage: &Executable, mut candidates: Vec<Candidate>) -> Result {
        let mut alignments = [1; MAX_FEEDBACK_BUFFERS];
        candidates.sort_by_key(|candidate| candidate.marked);
        for candidate in candidates {
            let (Some((buffer, start)), alignment) = (candidate.marked, alignment(candidate.leaf.ty)) else { continue };
            self.capture(candidate, buffer, start)?;
            alignments[buffer] = alignment.max(alignments[buffer]);
        }
        for (buffer, (alignment, given)) in alignments.into_iter().zip(stage.layout.xfb_strides).enumerate() {
            let needed = self.end_of(buffer).next_multiple_of(alignment) * WORD;
            let stride = given.map_or(needed, |given| given as usize);
            require(stride >= needed, || format!("the outputs overflow the `xfb_stride` of buffer {buffer}"))?;
            require(stride.is_multiple_of(alignment * WORD), || {
                format!("the `xfb_stride` of buffer {buffer} is not aligned")
            })?;
            self.reach(buffer, stride / WORD)?;
            if needed == 0 {
                self.layout.strides[buffer] = 0;
            }
        }
        Ok(())
    }

    fn capture_named(&mut self, candidates: &[Candidate], options: &LinkOptions, can_skip: bool) -> Result {
        let mut buffer = 0;
        for name in &options.feedback_varyings {
            if let Some(skipped) = skipped_components(name).filter(|_| can_skip) {
                buffer += usize::from(name == NEXT_BUFFER);
                self.reach(buffer, self.end_of(buffer) + skipped as usize)?;
                self.layout.varyings.push(Resource {
                    name: name.clone(),
                    array_len: Some(skipped),
                    ..Resource::default()
                });
                continue;
            }
            let found = find(candidates, name).ok_or_else(|| general_error(format!("there is no output `{name}`")))?;
            self.capture(found, buffer, self.end_of(buffer))?;
            buffer += usize::from(options.separate_feedback);
        }
        Ok(())
    }

    /// Lists the buffers that are used.
    fn finish(self) -> FeedbackLayout {
        let mut layout = self.layout;
        for (binding, members) in self.members.into_iter().enumerate().filter(|(_, members)| !members.is_empty()) {
            for &member in &members {
                layout.varyings[member as usize]
                    .place
                    .iter_mut()
                    .for_each(|it| it.buffer = layout.buffers.len() as u32);
            }
            let (binding, bytes) = (binding as u32, layout.strides[binding] as u32);
            layout.buffers.push(Resource { binding, bytes, members, ..Resource::default() });
        }
        layout
    }
}

/// `stage` is the last one before rasterisation.
pub fn resolve(stage: Option<&Executable>, options: &LinkOptions, budget: &Budget) -> Result<FeedbackLayout> {
    let mut builder = Builder { limit: MAX_INTERLEAVED_FEEDBACK_COMPONENTS, ..Builder::default() };
    match stage {
        Some(stage) if stage.layout.has_xfb => builder.capture_marked(stage, candidates(stage, budget)?)?,
        _ if options.feedback_varyings.is_empty() => {}
        None => return Err(general_error("there is no output to capture without a vertex shader")),
        Some(stage) => {
            if options.separate_feedback {
                builder.limit = MAX_SEPARATE_FEEDBACK_COMPONENTS;
            }
            let can_skip = !options.separate_feedback && !stage.language().is_es;
            builder.capture_named(&candidates(stage, budget)?, options, can_skip)?;
        }
    }
    Ok(builder.finish())
}
