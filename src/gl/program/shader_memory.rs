//! The buffers and images that a draw or a dispatch gives its shaders.
//!
//! One whose shaders write starts with an empty queue, and is complete when it returns. So no later command has to
//! wait for a shader's writes, and only reads are ever queued.

use crate::gl::buffer::BufferTarget;
use crate::gl::prelude::*;
use crate::glsl::{BufferSource, Stage};
use crate::render::LiveMemory;

fn put<T: Clone>(list: &mut Vec<T>, slot: usize, value: T, missing: T) {
    list.resize(list.len().max(slot + 1), missing);
    list[slot] = value;
}

impl Context {
    /// For the programs that are held. Returns whether any of them writes.
    pub(in crate::gl) fn hold_memory(&mut self) -> bool {
        let (memory, mut writes) = (&mut self.derived.memory, false);
        for (program, supplied) in self.derived.stages.programs() {
            let code = program.code();
            writes |= !(code.writing & *supplied).is_empty();
            for used in code.buffers.iter().filter(|used| supplied.contains(used.stage)) {
                let range = match used.source {
                    BufferSource::Counters(point) => self.buffers.range(BufferTarget::AtomicCounter, point),
                    BufferSource::Storage(block) => {
                        self.buffers.range(BufferTarget::ShaderStorage, program.storage_bindings()[block] as usize)
                    }
                };
                let Some(range) = range else { continue };
                if let (Some(buffer), Stage::Fragment) = (&range.buffer, used.stage) {
                    buffer.lock().is_sampled = true;
                }
                if let Some(held) = range.hold() {
                    put(&mut memory.buffers, used.slot, held.into_memory(), LiveMemory::Nothing);
                }
            }
            for used in code.images.iter().filter(|used| supplied.contains(used.stage)) {
                let image = self.image_units.image(program.unit_at(used.word));
                for part in image.iter().flat_map(|image| &image.parts) {
                    if let LiveMemory::Image(part) = part {
                        self.renderer.prepare_read(part);
                    }
                }
                put(&mut memory.images, used.slot, image, None);
            }
        }
        writes
    }
}
