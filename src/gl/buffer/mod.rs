//! Buffer objects, their memory, and the points that they are bound to.

mod data;
mod indexed;
mod mapping;
mod object;

pub use indexed::{BufferRange, HeldRange, uniform_binding};
pub use object::{Binding, Buffer, BufferTarget, name_of};

#[derive(Default)]
pub struct BufferState {
    bound: [Binding; BufferTarget::ElementArray as usize],
    uniform: Vec<BufferRange>,
}
