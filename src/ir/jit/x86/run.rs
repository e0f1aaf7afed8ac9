//! Gathers of neighbouring words. One load a lane and a transposition cost less than two gather instructions.

use super::assembler::*;
use super::gather::last_offset;
use super::registers::SPARE;
use super::{Compiler, REGION, REGION_START, temporary};
use crate::ir::op::Op;
use crate::ir::program::{LANES, Unit, Value};

const LOAD_PAIR: Vex = Vex::f3(0x7e).narrow();
const LOAD_HIGH_PAIR: Vex = Vex::float(0x16).narrow();
const LOAD_HALF: Vex = Vex::float(0x10).narrow();
const INSERT_HALF: Vex = Vex::map3a(0x18);
const PICK_WORDS: Vex = Vex::float(0xc6);
const ZIP_WORDS: [Vex; 2] = [Vex::float(0x14), Vex::float(0x15)];
const ZIP_PAIRS: [Vex; 2] = [Vex::int(0x14), Vex::int(0x15)];

impl Compiler<'_> {
    /// Fills two or four `results` with consecutive words, or jumps to `detour` if a lane's would leave the region.
    pub(super) fn load_run(&mut self, (unit, word): (Unit, u8), offsets: Ymm, results: &[Ymm], detour: Label) {
        let reach = self.constant([unit.per_word() * (u32::from(word) + results.len() as u32 - 1); LANES]);
        let asm = &mut self.asm;
        asm.vex2(Vex::BROADCAST, SPARE, last_offset(REGION, unit));
        asm.binary(Op::IntSub, SPARE, SPARE, reach);
        asm.binary(Op::IntGreater, SPARE, offsets, SPARE);
        asm.binary(Op::Or, SPARE, SPARE, offsets);
        asm.vex2(Vex::TEST_SIGNS, SPARE, SPARE);
        asm.jump(Jump::IfNotZero, detour);
        asm.store(temporary(0), offsets);
        let lane = |asm: &mut Assembler, lane: usize| {
            asm.int(Int::Load, Width::Word, RAX, temporary(0).plus(4 * lane));
            REGION_START.at(4 * usize::from(word)).indexed(RAX, unit as usize)
        };
        match *results {
            [first, second] => {
                for (whole, start) in [(second, 0), (SPARE, 2)] {
                    for (half, start) in [(whole, start), (first, start + 4)] {
                        let low = lane(asm, start);
                        asm.vex2(LOAD_PAIR, half, low);
                        let high = lane(asm, start + 1);
                        asm.vex(LOAD_HIGH_PAIR, half, half, high);
                    }
                    asm.vex(INSERT_HALF, whole, whole, first).immediate(1);
                }
                asm.vex(PICK_WORDS, first, second, SPARE).immediate(0b10_00_10_00);
                asm.vex(PICK_WORDS, second, second, SPARE).immediate(0b11_01_11_01);
            }
            [a, b, c, d] => {
                for (index, &result) in results.iter().enumerate() {
                    let low = lane(asm, index);
                    asm.vex2(LOAD_HALF, result, low);
                    let high = lane(asm, index + 4);
                    asm.vex(INSERT_HALF, result, result, high).immediate(1);
                }
                asm.vex(ZIP_WORDS[0], SPARE, a, b).vex(ZIP_WORDS[1], a, a, b);
                asm.vex(ZIP_WORDS[0], b, c, d).vex(ZIP_WORDS[1], c, c, d);
                asm.vex(ZIP_PAIRS[1], d, a, c).vex(ZIP_PAIRS[0], c, a, c);
                asm.vex(ZIP_PAIRS[0], a, SPARE, b).vex(ZIP_PAIRS[1], b, SPARE, b);
            }
            _ => unreachable!("a load brings two words or four"),
        }
        self.prefetch_ahead(unit);
    }

    /// Continues the step from lane 0 to lane 4: up a texture as the blocks go up the tile, or along a vertex array.
    /// The processor cannot foresee either, and a routine is too long for it to reach the next item's loads early.
    fn prefetch_ahead(&mut self, unit: Unit) {
        let asm = &mut self.asm;
        asm.int(Int::Load, Width::Word, RAX, temporary(0));
        asm.int(Int::Load, Width::Word, RCX, temporary(0).plus(4 * LANES / 2));
        asm.int(Int::Subtract, Width::Pointer, RCX, RAX);
        for steps in [4, 1] {
            asm.int(Int::LoadAddress, Width::Pointer, RAX, RAX.at(0).indexed(RCX, steps));
            asm.prefetch(REGION_START.at(0).indexed(RAX, unit as usize));
        }
    }

    /// Gives the later gathers of a run their results now.
    pub(super) fn define_run(&mut self, places: &[u8], results: &[Ymm]) {
        for (index, &place) in places.iter().enumerate() {
            self.registers.contents[usize::from(results[usize::from(place)].0)] = Some(Value((self.at + index) as u32));
        }
    }
}
