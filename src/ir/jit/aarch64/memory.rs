//! Reads and writes with an address for each lane.
//!
//! Where all lanes name one region and lie well inside it, each loads its words at once, and they are then transposed.

use super::assembler::*;
use super::helpers::{self, RESULTS};
use super::registers::{SPARE, WORK};
use super::{FREE, REGION, REGION_START, slot};
use crate::ir::jit::Call;
use crate::ir::jit::allocation::Register;
use crate::ir::jit::compiler::Compiler;
use crate::ir::program::{Access, Addressing, LANES, Size, Unit, Value};
use crate::ir::region::{Reach, Region};
use std::mem::offset_of;

/// The out-of-line code of a gather.
pub struct Detour {
    start: Label,
    back: Label,
    unit: Unit,
    regions: Register,
    results: Vec<Register>,
}

/// Where scalar code reads the offsets.
const OFFSETS: usize = 1;

impl Compiler<'_> {
    /// Sets `REGION` and `REGION_START` for the first lane.
    fn select_region(&mut self, region: Value) {
        if self.known.0.replace(region) != Some(region) {
            let ([index, last, _], [low, _]) = (FREE, self.register(region).halves());
            self.asm.first_lane(index, low);
            self.asm.load_field(last, offset_of!(Call, last_region));
            self.asm.clamp(index, last);
            self.asm.load_field(REGION, offset_of!(Call, regions));
            self.asm.index(REGION, REGION, index, size_of::<Region>());
            self.asm.transfer(Move::LOAD_POINTER, REGION_START.0, REGION.at(offset_of!(Region, start)));
        }
    }

    pub fn gather(&mut self, Addressing { unit, .. }: Addressing, word: u16, region: Value, offset: Value) {
        if self.registers.find(Value(self.at as u32)).is_some() {
            return;
        }
        self.select_region(region);
        let (mut offsets, skipped) = (self.register(offset), unit.per_word() * u32::from(word));
        if !self.plan.varies(region) && !self.plan.varies(offset) {
            return self.gather_for_all(unit, skipped, offsets);
        }
        let (places, regions) = (self.plan.run_from(self.at), self.register(region));
        let words = places.iter().max().map_or(0, |last| last + 1).next_power_of_two().max(2);
        let results: Vec<Register> = (0..words).map(|_| self.free_register()).collect();
        if skipped > 0 {
            let step = self.splat(skipped);
            self.asm.load(results[0], step);
            self.asm.on_both(Neon::ADD, [results[0], results[0], std::mem::replace(&mut offsets, results[0])]);
        }
        self.store_slot(OFFSETS, offsets);
        self.asm
            .broadcast(SPARE, REGION.at(Region::end_field(unit, if words == 2 { Reach::Two } else { Reach::Four })));
        self.asm.on_both(Neon::UNSIGNED_AT_LEAST, [SPARE, offsets, SPARE]);
        if self.plan.varies(region) {
            self.asm.each_half([WORK, SPARE, regions], |asm, [same, unsafe_lanes, own]| {
                asm.unary(Neon::SPREAD_FIRST_LANE, same, regions.halves()[0]).neon(Neon::EQUAL, same, same, own);
                asm.unary(Neon::NOT, same, same).neon(Neon::OR, unsafe_lanes, unsafe_lanes, same);
            });
        }
        let (start, back) = (self.asm.label(), self.asm.label());
        self.asm.jump_by_signs(SPARE, Condition::Negative, start);
        (0..2).for_each(|half| self.load_lanes(unit, half, &results));
        self.asm.bind(back);
        self.define_run(&places, &results);
        self.state.detours.push(Detour { start, back, unit, regions, results });
    }

    fn gather_for_all(&mut self, unit: Unit, skipped: u32, offsets: Register) {
        let ([offset, other, _], result) = (FREE, self.result());
        self.asm.first_lane(offset, offsets.halves()[0]);
        self.asm.set(other, skipped);
        self.asm.add_words(offset, offset, other);
        self.asm.transfer(Move::LOAD_WORD, other.0, REGION.at(Region::last_field(unit)));
        self.asm.clamp(offset, other);
        self.asm.index(offset, REGION_START, offset, unit as usize);
        self.asm.broadcast(result, offset.at(0));
    }

    /// Fills one half of two or four `results`.
    fn load_lanes(&mut self, unit: Unit, half: usize, results: &[Register]) {
        let ([[a, b], [c, d]], [address, ..], asm) = ([WORK.halves(), SPARE.halves()], FREE, &mut self.asm);
        for (lane, words) in (4 * half..).zip([a, b, c, d]) {
            asm.transfer(Move::LOAD_WORD, address.0, slot(OFFSETS).plus(4 * lane));
            asm.index(address, REGION_START, address, unit as usize);
            asm.transfer(
                if results.len() == 2 { Move::LOAD_TWO_LANES } else { Move::LOAD_FOUR_LANES },
                words.0,
                address.at(0),
            );
        }
        for (pair, zip) in results.chunks(2).zip([Neon::ZIP_LOW_WORDS, Neon::ZIP_HIGH_WORDS]) {
            // The last pair may overwrite what was loaded; before it, the last result is free.
            let (first, second) = (pair[0].halves()[half], pair[1].halves()[half]);
            let work = if pair.last() == results.last() { a } else { results[3].halves()[half] };
            asm.neon(zip, second, a, b).neon(zip, work, c, d);
            asm.neon(Neon::ZIP_LOW_PAIRS, first, second, work).neon(Neon::ZIP_HIGH_PAIRS, second, second, work);
        }
    }

    pub(super) fn finish_gathers(&mut self) {
        for Detour { start, back, unit, regions, results } in std::mem::take(&mut self.state.detours) {
            self.asm.bind(start);
            self.store_slot(0, regions);
            self.call_helper(helpers::gather, unit as u32);
            (RESULTS..).zip(results).for_each(|(index, result)| self.load_slot(result, index));
            self.jump(back);
        }
    }

    pub fn access(&mut self, access: Access, args: &[Value]) {
        for (index, &arg) in args.iter().enumerate() {
            let register = self.register(arg);
            self.store_slot(index, register);
        }
        if !self.plan.varies(args[0]) && matches!(access, Access::Read(Size::Word) | Access::Write(Size::Word)) {
            self.select_region(args[0]);
            self.move_words(access);
        } else {
            let kind = helpers::accesses().position(|known| known == access).expect("all are listed");
            self.call_helper(helpers::access, kind as u32);
        }
        if !matches!(access, Access::Write(_)) {
            let result = self.result();
            self.load_slot(result, RESULTS);
        }
    }

    /// Between the region and the slot after the offsets, lane by lane.
    fn move_words(&mut self, access: Access) {
        let ([address, end, word], asm) = (FREE, &mut self.asm);
        asm.transfer(Move::LOAD_WORD, end.0, REGION.at(Region::len_field(access)));
        asm.subtract(end, Size::Word as u32 - 1);
        asm.choose(end, Condition::AtLeast, end, ZERO);
        for lane in 0..LANES {
            let (own, outside) = (slot(RESULTS).plus(4 * lane), asm.label());
            match access {
                Access::Read(_) => asm.set(word, 0),
                _ => asm.transfer(Move::LOAD_WORD, word.0, own),
            }
            asm.transfer(Move::LOAD_WORD, address.0, slot(OFFSETS).plus(4 * lane));
            asm.compare_words(address, end);
            asm.jump(Jump::If(Condition::AtLeast), outside);
            asm.index(address, REGION_START, address, 1);
            asm.transfer(
                if matches!(access, Access::Read(_)) { Move::LOAD_WORD } else { Move::STORE_WORD },
                word.0,
                address.at(0),
            );
            asm.bind(outside);
            if matches!(access, Access::Read(_)) {
                asm.transfer(Move::STORE_WORD, word.0, own);
            }
        }
    }
}
