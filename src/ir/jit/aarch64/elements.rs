//! Arrays that each lane indexes for itself. An element is a slot of the frame.

use super::assembler::*;
use super::registers::{SPARE, WORK};
use super::{FREE, slot};
use crate::ir::jit::compiler::Compiler;
use crate::ir::program::{Elements, LANES, Value};
use crate::ir::routine::Row;

/// The slots with each lane's index, and with the words that it reads or writes.
const INDICES: usize = 0;
const WORDS: usize = 1;

impl Compiler<'_> {
    /// Points the first free register at the array.
    fn locate(&mut self, array: Elements) -> Gpr {
        self.asm.address(FREE[0], slot(self.plan.first_element + array.first as usize));
        FREE[0]
    }

    /// The element, if all lanes have the same index. Otherwise it leaves the clamped indices in their slot.
    fn shared_element(&mut self, array: Elements, index: Value) -> Option<Memory> {
        if let Some(index) = self.plan.constant_bits(index) {
            return Some(slot(self.plan.first_element + (array.first + index.min(array.len - 1)) as usize));
        }
        let (indices, last) = (self.register(index), self.splat(array.len - 1));
        self.asm.load(WORK, last);
        self.asm.on_both(Neon::UNSIGNED_MIN, [WORK, WORK, indices]);
        if self.plan.varies(index) {
            self.store_slot(INDICES, WORK);
            return None;
        }
        let start = self.locate(array);
        self.asm.first_lane(FREE[1], WORK.halves()[0]);
        self.asm.index(start, start, FREE[1], size_of::<Row>());
        Some(start.at(0))
    }

    /// Copies each lane's word from its element to [`WORDS`], or back.
    fn move_each(&mut self, array: Elements, is_read: bool) {
        let (start, [_, element, word]) = (self.locate(array), FREE);
        for lane in (0..LANES).map(|lane| 4 * lane) {
            self.asm.transfer(Move::LOAD_WORD, element.0, slot(INDICES).plus(lane));
            self.asm.index(element, start, element, size_of::<Row>());
            let places = [slot(WORDS).plus(lane), element.at(lane)];
            self.asm.transfer(Move::LOAD_WORD, word.0, places[usize::from(is_read)]);
            self.asm.transfer(Move::STORE_WORD, word.0, places[usize::from(!is_read)]);
        }
    }

    pub fn clear_elements(&mut self, array: Elements) {
        let (element, left) = (self.locate(array), FREE[1]);
        self.asm.on_both(Neon::XOR, [SPARE; 3]);
        self.asm.set(left, array.len);
        let next = self.asm.here();
        self.asm.store(element.at(0), SPARE);
        self.asm.address(element, element.at(size_of::<Row>()));
        self.asm.subtract(left, 1);
        self.asm.jump(Jump::If(Condition::NotEqual), next);
    }

    pub fn get_element(&mut self, array: Elements, index: Value) {
        let element = self.shared_element(array, index).unwrap_or_else(|| {
            self.move_each(array, true);
            slot(WORDS)
        });
        let result = self.result();
        self.asm.load(result, element);
    }

    pub fn set_element(&mut self, array: Elements, [index, value, mask]: [Value; 3]) {
        if let Some(element) = self.shared_element(array, index) {
            return self.store_under(element, value, mask);
        }
        self.move_each(array, true);
        self.store_under(slot(WORDS), value, mask);
        self.move_each(array, false);
    }
}
