//! Gathers atomic counters into their buffers.

use super::slots::{STAGE_BUFFERS, Slots};
use super::uniforms::{Uniform, Uniforms};
use super::{CounterPlace, Executable, Leaf, WORD, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::*;
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{BufferPlace, BufferSlot, BufferSource, LinkOptions, Program, Resource, Type};
use std::ops::Range;

pub fn is_counter(variable: &Variable) -> bool {
    *variable.ty.innermost() == Type::AtomicCounter
}

/// The binding point, and the words of its buffer.
fn place_of(counter: &Variable) -> (usize, Range<usize>) {
    let first = counter.qualifiers.offset.unwrap_or(0) as usize / WORD;
    (counter.qualifiers.binding.unwrap_or(0) as usize, first..first.saturating_add(counter.ty.words()))
}

/// `counters` are the active ones, in the order of their places.
fn list(counters: &[&Uniform], budget: &Budget, program: &mut Program) -> Result {
    let (buffers, uniforms) = (&mut program.lists.counter_buffers, &mut program.lists.uniforms);
    for in_buffer in counters.chunk_by(|a, b| place_of(&a.variable).0 == place_of(&b.variable).0) {
        let mut buffer = Resource::default();
        for &&Uniform { ref variable, stages } in in_buffer {
            let (binding, words) = place_of(variable);
            require(binding < MAX_COUNTER_BINDINGS, || format!("the binding of `{}` is too high", variable.name))?;
            let fits = words.end <= MAX_COUNTER_BUFFER_BYTES / WORD;
            require(fits, || format!("a buffer of atomic counters has over {MAX_COUNTER_BUFFER_BYTES} bytes"))?;
            let is_free = words.start * WORD >= buffer.bytes as usize;
            require(is_free, || format!("`{}` overlaps another atomic counter", variable.name))?;
            (buffer.binding, buffer.bytes) = (binding as u32, (words.end * WORD) as u32);
            stages.iter().for_each(|stage| buffer.stages.insert(stage));
            for leaf in Leaf::all(&variable.name, &variable.ty, budget)? {
                let place = BufferPlace {
                    buffer: buffers.len() as u32,
                    offset: ((words.start + leaf.word) * WORD) as u32,
                    array_stride: leaf.array_len.map_or(0, |_| WORD as u32),
                    ..BufferPlace::default()
                };
                buffer.members.push(uniforms.len() as u32);
                uniforms.push(Resource { stages, place: Some(place), ..leaf.into_resource() });
            }
        }
        buffers.push(buffer);
    }
    Ok(())
}

pub fn lay_out(
    stages: &mut [Executable],
    uniforms: &Uniforms,
    options: &LinkOptions,
    budget: &Budget,
    program: &mut Program,
) -> Result {
    let mut counters: Vec<_> = uniforms.all.iter().filter(|it| is_counter(&it.variable) && it.is_active()).collect();
    counters.sort_by_key(|counter| (place_of(&counter.variable).0, place_of(&counter.variable).1.start));
    list(&counters, budget, program)?;

    let blocks = stages.iter().flat_map(|it| it.globals_in(Storage::Buffer)).filter(|block| block.is_active);
    let after_blocks = blocks.map(|block| block.variable.ty.element_count() as usize).sum();
    let first = if options.separable { MAX_STAGE_STORAGE_BLOCKS } else { after_blocks };
    let mut slots = Slots::new("buffers of atomic counters", MAX_STAGE_COUNTER_BUFFERS, first, STAGE_BUFFERS, options);
    for executable in stages {
        let (stage, mut by_binding, mut count) = (executable.stage(), [None; MAX_COUNTER_BINDINGS], 0);
        slots.begin(stage);
        for global in executable.globals_in_mut(Storage::Uniform).filter(|it| it.is_active && is_counter(&it.variable))
        {
            let (binding, words) = place_of(&uniforms.named(&global.variable.name).variable);
            count += words.len();
            require(count <= MAX_STAGE_COUNTERS, || format!("a stage has over {MAX_STAGE_COUNTERS} atomic counters"))?;
            if by_binding[binding].is_none() {
                let slot = slots.take(1)?;
                program.buffers.push(BufferSlot { source: BufferSource::Counters(binding), stage, slot });
                by_binding[binding] = Some(slot);
            }
            global.counter = by_binding[binding].map(|buffer| CounterPlace { buffer, word: words.start });
        }
    }
    Ok(())
}
