//! The loads of a gather, from offsets that are known to be safe.
//!
//! One load a lane and a transposition cost less than gather instructions. Where each four lanes lie close together,
//! as the texels under a row of pixels do unless the texture is turned, one load serves all four.

use super::assembler::*;
use super::registers::SPARE_MASK;
use crate::ir::jit::allocation::{Class, Register};
use crate::ir::jit::compiler::Compiler;
use crate::ir::op::Op;
use crate::ir::program::{Addressing, Unit};
use crate::ir::region::Reach;

/// What the offsets count from, and the slot that scalar code reads them from.
pub const BASE: Gpr = RDX;
pub const OFFSETS: usize = 0;

const LOAD_PAIR: Vex = Vex::f3(0x7e).on_pairs().with(Length::FourLanes);
const LOAD_HIGH_PAIR: Vex = Vex::float(0x16).with(Length::FourLanes);
const LOAD_FOUR: Vex = Vex::LOAD.with(Length::FourLanes);
const PICK_WORDS: Vex = Vex::float(0xc6);
const ZIP_WORDS: [Vex; 2] = [Vex::float(0x14), Vex::float(0x15)];
const ZIP_PAIRS: [Vex; 2] = [Vex::int(0x14).on_pairs(), Vex::int(0x15).on_pairs()];
const BLEND_WORDS: Vex = Vex::map3a(0x02);
const LOOK_UP: Vex = Vex::map38(0x36);
/// In two registers. The result replaces the indices.
const LOOK_UP_IN_TWO: Vex = Vex::map38(0x76);

/// What is loaded for four lanes, from the offset of the first.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Window {
    SixteenBytes,
    EightWords,
    SixteenWords,
}

/// The registers of a gather, which are all taken before its first branch.
pub struct Load<'a> {
    unit: Unit,
    /// The words that are wanted.
    places: &'a [usize],
    window: Option<Window>,
    /// Two or four.
    pub results: Vec<Register>,
    free: Vec<Register>,
}

impl Load<'_> {
    pub fn reach(&self) -> Reach {
        match (self.window, self.results.len()) {
            (Some(_), _) => Reach::Sixteen,
            (None, 2) => Reach::Two,
            (None, _) => Reach::Four,
        }
    }

    fn words(&self) -> u32 {
        self.places.iter().max().map_or(0, |&last| last as u32 + 1)
    }
}

impl Compiler<'_> {
    pub(super) fn plan_load<'a>(&mut self, Addressing { unit, is_near }: Addressing, places: &'a [usize]) -> Load<'a> {
        let mut load = Load { unit, places, window: None, results: Vec::new(), free: Vec::new() };
        let (window, free) = match (unit, load.words()) {
            _ if !is_near => (None, 0),
            (Unit::Byte, 1) => (Some(Window::SixteenBytes), 0),
            (Unit::Word, 1..=2) => (Some(Window::EightWords), self.plan.shape.width),
            (Unit::Word, _) if self.is_wide() => (Some(Window::SixteenWords), 4),
            _ => (None, 0),
        };
        load.results = (0..load.words().next_power_of_two().max(2)).map(|_| self.free_register()).collect();
        load.free = (0..free).map(|_| self.free_register()).collect();
        load.free.extend((window == Some(Window::SixteenWords)).then(|| self.free_register_of_class(Class::Mask)));
        Load { window, ..load }
    }

    /// From `scattered` on, the code needs only [`BASE`] and [`OFFSETS`].
    pub(super) fn load_lanes(&mut self, load: &Load, offsets: Register, scattered: Label) {
        let done = self.asm.label();
        self.store_slot(OFFSETS, offsets);
        if let Some(window) = load.window {
            self.load_windows(load, window, offsets, scattered);
            self.jump(done);
        }
        self.asm.bind(scattered);
        match *load.results {
            [first, second] => self.load_pairs(load, [first, second]),
            [a, b, c, d] => self.load_fours(load.unit, [a, b, c, d]),
            _ => unreachable!("a load brings two words or four"),
        }
        self.asm.bind(done);
        self.prefetch_ahead(load.unit);
    }

    fn lane(&mut self, unit: Unit, lane: usize) -> Memory {
        self.asm.int(Int::Load, Width::Word, RAX, self.slot(OFFSETS).plus(4 * lane));
        BASE.at(0).indexed(RAX, unit as usize)
    }

    /// The first lane of each four.
    fn quarters(&self) -> impl Iterator<Item = usize> + use<> {
        (0..self.plan.shape.lanes()).step_by(4)
    }

    fn load_pairs(&mut self, load: &Load, [first, second]: [Register; 2]) {
        let spare = self.spare();
        for (whole, skipped) in [(second, 0), (spare, 2)] {
            for start in self.quarters() {
                let (part, low) = (if start == 0 { whole } else { first }, self.lane(load.unit, start + skipped));
                self.asm.vex2(LOAD_PAIR, part, low);
                let high = self.lane(load.unit, start + skipped + 1);
                self.asm.vex(LOAD_HIGH_PAIR, part, part, high);
                if start > 0 {
                    self.asm.vex(Vex::INSERT_FOUR, whole, whole, part).immediate(start as u8 / 4);
                }
            }
        }
        self.asm.vex(PICK_WORDS, first, second, spare).immediate(0b10_00_10_00);
        if load.words() > 1 {
            self.asm.vex(PICK_WORDS, second, second, spare).immediate(0b11_01_11_01);
        }
    }

    /// Four words for one lane of each four.
    fn load_quarters(&mut self, unit: Unit, to: Register, skipped: usize) {
        for start in self.quarters() {
            let words = self.lane(unit, start + skipped);
            match start {
                0 => drop(self.asm.vex2(LOAD_FOUR, to, words)),
                _ => self.asm.vex(Vex::INSERT_FOUR, to, to, words).immediate(start as u8 / 4),
            }
        }
    }

    fn load_fours(&mut self, unit: Unit, [a, b, c, d]: [Register; 4]) {
        [a, b, c, d].into_iter().enumerate().for_each(|(lane, result)| self.load_quarters(unit, result, lane));
        let (spare, asm) = (self.spare(), &mut self.asm);
        asm.vex(ZIP_WORDS[0], spare, a, b).vex(ZIP_WORDS[1], a, a, b);
        asm.vex(ZIP_WORDS[0], b, c, d).vex(ZIP_WORDS[1], c, c, d);
        asm.vex(ZIP_PAIRS[1], d, a, c).vex(ZIP_PAIRS[0], c, a, c);
        asm.vex(ZIP_PAIRS[0], a, spare, b).vex(ZIP_PAIRS[1], b, spare, b);
    }

    /// Jumps to `scattered` unless every lane's words are in its window.
    fn load_windows(&mut self, load: &Load, window: Window, offsets: Register, scattered: Label) {
        let (steps, first) = (self.spare(), load.results[0]);
        self.asm.vex2(Vex::PERMUTE_WORDS, steps, offsets).immediate(0);
        self.asm.binary(Op::IntSub, steps, offsets, steps);
        let end = self.splat(match window {
            Window::SixteenBytes => 13,
            Window::EightWords if self.is_wide() => 9 - load.words(),
            Window::EightWords => 8,
            Window::SixteenWords => 17 - load.words(),
        });
        self.jump_unless_below(steps, end, first, scattered);
        match (window, &load.free[..]) {
            (Window::SixteenBytes, _) => {
                let (spread, bytes) = (self.byte_order([0; 4]), self.splat(0x0302_0100));
                self.asm.vex(Vex::PERMUTE_BYTES, steps, steps, spread).binary(Op::IntAdd, steps, steps, bytes);
                self.load_quarters(load.unit, first, 0);
                self.asm.vex(Vex::PERMUTE_BYTES, first, first, steps);
            }
            (_, &[upper]) => {
                for &place in load.places {
                    for (half, lane) in [(load.results[place], 0), (upper, 4)] {
                        let words = self.lane(load.unit, lane).plus(4 * place);
                        self.asm.vex(LOOK_UP, half, steps, words);
                    }
                    self.asm.vex(BLEND_WORDS, load.results[place], load.results[place], upper).immediate(0xf0);
                }
            }
            (_, &[a, b]) => {
                for (start, item) in self.item_starts().zip([a, b]) {
                    let lower = self.lane(load.unit, start);
                    self.asm.vex2(Vex::LOAD.with(Length::EightLanes), item, lower);
                    let upper = self.lane(load.unit, start + 4);
                    self.asm.vex(Vex::INSERT_EIGHT, item, item, upper).immediate(1);
                }
                self.look_up(load, 8, &[(LOOK_UP_IN_TWO, [a, b])]);
            }
            (_, &[a, b, c, d, lower]) => {
                for (start, quarter) in self.quarters().zip([a, b, c, d]) {
                    let words = self.lane(load.unit, start);
                    self.asm.load(quarter, words);
                }
                let first_item = self.word(0xff);
                self.asm.vex2(Vex::LOAD_MASK, lower, first_item).vex2(Vex::NOT_MASK, SPARE_MASK, lower);
                let tables = [(LOOK_UP_IN_TWO.under(lower), [a, b]), (LOOK_UP_IN_TWO.under(SPARE_MASK), [c, d])];
                self.look_up(load, 16, &tables);
            }
            _ => unreachable!("the registers suit the window"),
        }
    }

    /// Takes each result from windows of `len` words, by the steps in the spare register.
    fn look_up(&mut self, load: &Load, len: u32, tables: &[(Vex, [Register; 2])]) {
        for &place in load.places {
            let (result, starts) = (load.results[place], self.lanes(|lane| lane / 4 * len % 32 + place as u32));
            self.asm.binary(Op::IntAdd, result, self.spare(), starts);
            for &(instruction, [low, high]) in tables {
                self.asm.vex(instruction, result, low, high);
            }
        }
    }

    /// Continues the step from lane 0 to lane 4: up a texture as the blocks go up the tile, or along a vertex array.
    /// The processor cannot foresee either, and a routine is too long for it to reach the next item's loads early.
    fn prefetch_ahead(&mut self, unit: Unit) {
        let (offsets, asm) = (self.slot(OFFSETS), &mut self.asm);
        asm.int(Int::Load, Width::Word, RAX, offsets);
        asm.int(Int::Load, Width::Word, RCX, offsets.plus(4 * 4));
        asm.int(Int::Subtract, Width::Pointer, RCX, RAX);
        for steps in [8, 1] {
            asm.int(Int::LoadAddress, Width::Pointer, RAX, RAX.at(0).indexed(RCX, steps));
            asm.prefetch(BASE.at(0).indexed(RAX, unit as usize));
        }
    }
}
