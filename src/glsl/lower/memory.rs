//! The built-in functions that work on memory: atomic operations, counters and barriers.

use super::{Lowering, Words};
use crate::glsl::Type;
use crate::glsl::builtin::{CounterOperation, Effect};
use crate::glsl::link::{CounterPlace, Executable, Global};
use crate::glsl::qualifier;
use crate::glsl::tree::{Expression, Storage};
use crate::ir::{Atomic, I32, Size, memory};
use crate::render::Memory;

/// The value of an `atomic_uint` has its word in this many bits, and the slot of its buffer above them.
const WORD_BITS: i32 = 22;

pub fn counter(place: &CounterPlace, element: I32) -> I32 {
    element + ((place.buffer << WORD_BITS) + place.word) as i32
}

fn update(operation: Atomic, [region, offset]: [I32; 2], operands: &[I32]) -> I32 {
    match *operands {
        [expected, value] => memory::compare_exchange(region, offset, expected, value),
        _ => memory::atomic(operation, region, offset, operands[0]),
    }
}

impl Executable {
    /// Whether the stage may write to a buffer, an image or a counter.
    pub fn has_side_effects(&self) -> bool {
        self.globals.iter().any(|Global { variable, is_active, .. }| {
            let is_image = |ty: &Type| matches!(ty, Type::Image(_));
            let writes_image =
                variable.ty.contains(&is_image) && !variable.qualifiers.memory.contains(qualifier::Memory::READ_ONLY);
            let writes_buffer = variable.storage == Storage::Buffer && variable.usage.written;
            *is_active && (writes_image || writes_buffer || *variable.ty.innermost() == Type::AtomicCounter)
        })
    }
}

impl Lowering<'_> {
    pub(super) fn effect(&mut self, effect: Effect, arguments: &[Expression]) -> Words {
        match effect {
            Effect::Barrier => memory::barrier(),
            Effect::Interpolate => return self.interpolate(arguments),
            Effect::Fence => memory::fence(),
            Effect::Atomic(operation) => {
                let operation = match operation {
                    Atomic::Min if arguments[0].ty == Type::UINT => Atomic::UnsignedMin,
                    Atomic::Max if arguments[0].ty == Type::UINT => Atomic::UnsignedMax,
                    other => other,
                };
                let address = self.place(&arguments[0]).address_of(&arguments[0].ty, self);
                return vec![update(operation, address, &self.evaluate_all(&arguments[1..]).concat())];
            }
            Effect::Counter(operation) => {
                let values = self.evaluate_all(arguments).concat();
                let address = self.counter_address(values[0]);
                return vec![match operation {
                    CounterOperation::Read => memory::read(address[0], address[1], Size::Word),
                    CounterOperation::Increment => update(Atomic::Add, address, &[1.into()]),
                    CounterOperation::Decrement => update(Atomic::Add, address, &[(-1).into()]) - 1,
                    CounterOperation::Subtract => update(Atomic::Add, address, &[-values[1]]),
                    CounterOperation::Other(operation) => update(operation, address, &values[1..]),
                }];
            }
        }
        Vec::new()
    }

    fn counter_address(&mut self, counter: I32) -> [I32; 2] {
        super::spend(self.executable.globals.len());
        let slots = self.executable.globals.iter().filter_map(|global| Some(global.counter.as_ref()?.buffer));
        let (named, io) = (counter.unsigned_shr(WORD_BITS), self.host.inputs());
        let pick = |region, slot: usize| named.eq(slot as i32).select(io.memory(Memory::Buffer(slot as u8))[0], region);
        [slots.fold(I32::from(0), pick), (counter & ((1 << WORD_BITS) - 1)) * 4]
    }
}
