//! Calling display lists.

use super::Step;
use crate::gl::prelude::*;
use crate::sys::{memory::Span, stack};

pub const MAX_NESTING: u32 = 64;
/// Lists nested this deeply leave the caller's stack, which may be small.
const DEEP_NESTING: u32 = 16;

/// A list that calls itself twice would make 2^64 calls within the nesting limit. So once the limit has stopped this
/// many, the outermost call makes no more.
const MAX_STOPPED_CALLS: u32 = 1 << 16;

#[derive(Default)]
pub struct Nesting {
    pub depth: u32,
    stopped_calls: u32,
}

/// The size of one of the offsets that `glCallLists` takes, and how to read it.
type OffsetType = (usize, fn(Span, usize) -> u32);

pub fn offset_type(kind: GLenum) -> Result<OffsetType> {
    fn big_endian<const N: usize>(offsets: Span, at: usize) -> u32 {
        offsets.read::<[u8; N]>(at).into_iter().fold(0, |offset, byte| offset << 8 | u32::from(byte))
    }
    Ok(match kind {
        GL_BYTE => (1, |offsets, at| offsets.read::<i8>(at) as u32),
        GL_UNSIGNED_BYTE => (1, big_endian::<1>),
        GL_SHORT => (2, |offsets, at| offsets.read::<i16>(at) as u32),
        GL_UNSIGNED_SHORT => (2, |offsets, at| offsets.read::<u16>(at).into()),
        GL_INT | GL_UNSIGNED_INT => (4, |offsets, at| offsets.read(at)),
        GL_FLOAT => (4, |offsets, at| offsets.read::<f32>(at).floor() as i64 as u32),
        GL_2_BYTES => (2, big_endian::<2>),
        GL_3_BYTES => (3, big_endian::<3>),
        GL_4_BYTES => (4, big_endian::<4>),
        _ => return Err(invalid_enum("unknown type of list offset")),
    })
}

impl Context {
    #[doc(alias = "glCallList")]
    pub fn call_list(&mut self, name: u32) -> Result {
        require(name != 0, invalid_value("no list has the name zero"))?;
        self.execute_list(name);
        Ok(())
    }

    #[doc(alias = "glCallLists")]
    pub fn call_lists(&mut self, count: usize, kind: GLenum, offsets: In<u8>) -> Result {
        let ((size, read), base) = (offset_type(kind)?, self.lists.base);
        let Ok(offsets) = offsets.span(count * size) else { return Ok(()) };
        (0..count).for_each(|index| self.execute_list(base.wrapping_add(read(offsets, index * size))));
        Ok(())
    }

    fn execute_list(&mut self, name: u32) {
        let nesting = &mut self.lists.nesting;
        if nesting.depth == 0 {
            nesting.stopped_calls = 0;
        } else if nesting.depth == MAX_NESTING || nesting.stopped_calls >= MAX_STOPPED_CALLS {
            nesting.stopped_calls = nesting.stopped_calls.saturating_add(1);
            return;
        }
        let Some(steps) = self.shared.lists.get(name) else { return };
        self.lists.nesting.depth += 1;
        if self.lists.nesting.depth != DEEP_NESTING {
            self.execute_steps(&steps);
        } else if let Err(error) = stack::deep(|| self.execute_steps(&steps)) {
            self.report("glCallList", error.into());
        }
        self.lists.nesting.depth -= 1;
    }

    fn execute_steps(&mut self, steps: &[Step]) {
        for step in steps {
            if let (command, Err(error)) = self.execute_step(step) {
                self.report(command, error);
            }
        }
    }

    /// The command that the step stands for, and its outcome.
    fn execute_step(&mut self, step: &Step) -> (&'static str, Result) {
        match *step {
            Step::Call(ref call) => (call.listable.command.name, self.execute_call(call)),
            Step::Mesh(ref mesh) => ("glBegin", self.draw_mesh(mesh)),
            Step::Error(ref failure) => (failure.0, Err(failure.1)),
            Step::Begin(topology) => ("glBegin", self.begin(topology)),
            Step::End => ("glEnd", self.end()),
            Step::Attribute(attribute, value) => ("glCallList", self.set_current(attribute, value)),
            Step::Vertex(position) => ("glVertex", self.emit_vertex(position)),
        }
    }
}
