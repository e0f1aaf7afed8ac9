//! Buffer objects, their memory, and the points that they are bound to.

mod data;
mod indexed;
mod mapping;
mod object;
mod range;

pub use object::{Binding, Buffer, BufferTarget, name_of};
pub use range::{BufferRange, HeldRange};

#[derive(Default)]
pub struct BufferState {
    bound: [Binding; BufferTarget::ElementArray as usize],
    /// By target, as far as the last binding point that was set.
    ranges: [Vec<BufferRange>; BufferTarget::ElementArray as usize],
}
