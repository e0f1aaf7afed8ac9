//! The instructions that the assembler knows, by their encodings.

use crate::ir::jit::allocation::Register;

/// How much of the registers an instruction works on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Length {
    FourLanes = 0,
    EightLanes = 1,
    Whole,
}

/// A vector instruction: its opcode map, implied prefix, and opcode. AVX2 and AVX-512 mostly agree on those.
#[derive(Debug, Clone, Copy)]
pub struct Vex {
    pub map: u8,
    pub prefix: u8,
    pub opcode: u8,
    /// The W bit, in the encoding of AVX2 and in that of AVX-512.
    pub is_wide: [bool; 2],
    pub length: Length,
    /// Whether it has only the older encoding.
    pub is_on_masks: bool,
    /// The mask register that selects the lanes to write, or zero for all.
    pub mask: u8,
    pub zeroes: bool,
}

impl Vex {
    /// Map 0F with no prefix.
    pub const fn float(opcode: u8) -> Self {
        let (is_wide, length) = ([false; 2], Length::Whole);
        Self { map: 1, prefix: 0, opcode, is_wide, length, is_on_masks: false, mask: 0, zeroes: false }
    }

    /// 66 0F.
    pub const fn int(opcode: u8) -> Self {
        Self { prefix: 1, ..Self::float(opcode) }
    }

    /// F3 0F.
    pub const fn f3(opcode: u8) -> Self {
        Self { prefix: 2, ..Self::float(opcode) }
    }

    /// 66 0F 38.
    pub const fn map38(opcode: u8) -> Self {
        Self { map: 2, ..Self::int(opcode) }
    }

    /// F3 0F 38.
    pub const fn f3_map38(opcode: u8) -> Self {
        Self { map: 2, ..Self::f3(opcode) }
    }

    /// 66 0F 3A.
    pub const fn map3a(opcode: u8) -> Self {
        Self { map: 3, ..Self::int(opcode) }
    }

    /// The form that has the W bit, which often means doubles.
    pub const fn wide(self) -> Self {
        Self { is_wide: [true; 2], ..self }
    }

    /// An instruction on 64-bit lanes, which only AVX-512 marks as one.
    pub const fn on_pairs(self) -> Self {
        Self { is_wide: [false, true], ..self }
    }

    pub const fn with(self, length: Length) -> Self {
        Self { length, ..self }
    }

    /// The length tells those with two sources from those with one.
    const fn on_masks(self, length: Length) -> Self {
        Self { is_on_masks: true, length, ..self }
    }

    /// Lanes outside the mask keep what they had.
    pub const fn under(self, mask: Register) -> Self {
        Self { mask: mask.0 - Register::FIRST_MASK, ..self }
    }

    /// Lanes outside the mask become zero.
    pub const fn zeroing(self, mask: Register) -> Self {
        Self { zeroes: true, ..self.under(mask) }
    }

    pub const LOAD: Self = Self::float(0x10);
    pub const STORE: Self = Self::float(0x11);
    pub const COPY: Self = Self::float(0x28);
    pub const BROADCAST: Self = Self::map38(0x58);
    pub const BROADCAST_FOUR: Self = Self::map38(0x5a);
    pub const GATHER: Self = Self::map38(0x90);
    pub const SCATTER: Self = Self::map38(0xa0);
    pub const SIGN_BITS: Self = Self::float(0x50);
    pub const TEST_SIGNS: Self = Self::map38(0x0e);
    pub const PERMUTE_PAIRS: Self = Self::map3a(0x00).wide();
    pub const PERMUTE_WORDS: Self = Self::int(0x70);
    pub const PERMUTE_BYTES: Self = Self::map38(0x00);
    pub const REPEAT_EVEN_WORDS: Self = Self::f3(0x12);
    pub const REPEAT_ODD_WORDS: Self = Self::f3(0x16);
    pub const INSERT_FOUR: Self = Self::map3a(0x18);
    pub const INSERT_EIGHT: Self = Self::map3a(0x1a);
    pub const EXTRACT_EIGHT: Self = Self::map3a(0x1b);
    pub const LOW_LANE_TO_GPR: Self = Self::int(0x7e).with(Length::FourLanes);

    pub const BLEND_BY_MASK: Self = Self::map38(0x65);
    pub const COMPARE_SIGNED: Self = Self::map3a(0x1f);
    pub const COMPARE_UNSIGNED: Self = Self::map3a(0x1e);
    pub const MASK_TO_WORDS: Self = Self::f3_map38(0x38);
    pub const WORDS_TO_MASK: Self = Self::f3_map38(0x39);
    pub const LOAD_MASK: Self = Self::float(0x90).on_masks(Length::FourLanes);
    pub const STORE_MASK: Self = Self::float(0x91).on_masks(Length::FourLanes);
    pub const MASK_TO_GPR: Self = Self::float(0x93).on_masks(Length::FourLanes);
    pub const TEST_MASKS: Self = Self::float(0x98).on_masks(Length::FourLanes);
    pub const NOT_MASK: Self = Self::float(0x44).on_masks(Length::FourLanes);
    pub const SHIFT_MASK_RIGHT: Self = Self::map3a(0x30).wide().on_masks(Length::FourLanes);
    pub const AND_MASKS: Self = Self::float(0x41).on_masks(Length::EightLanes);
    pub const AND_NOT_MASKS: Self = Self::float(0x42).on_masks(Length::EightLanes);
    pub const OR_MASKS: Self = Self::float(0x45).on_masks(Length::EightLanes);
    pub const EQUAL_MASKS: Self = Self::float(0x46).on_masks(Length::EightLanes);
    pub const XOR_MASKS: Self = Self::float(0x47).on_masks(Length::EightLanes);
}

/// The immediate byte of a comparison of integers.
pub const AT_LEAST: u8 = 5;

/// An integer instruction of the form `register, operand`, by its opcode. A third byte is a prefix.
#[derive(Debug, Clone, Copy)]
pub enum Int {
    Add = 0x03,
    Or = 0x0b,
    And = 0x23,
    Subtract = 0x2b,
    Xor = 0x33,
    Compare = 0x3b,
    Test = 0x85,
    Exchange = 0x87,
    StoreByte = 0x88,
    StoreHalf = 0x66_0089,
    Store = 0x89,
    Load = 0x8b,
    LoadAddress = 0x8d,
    MoveIfBelow = 0x0f42,
    MoveIfAbove = 0x0f47,
    MoveIfLess = 0x0f4c,
    MoveIfGreater = 0x0f4f,
    LoadByte = 0x0fb6,
    LoadHalf = 0x0fb7,
    /// Sets the carry, which `Jump::IfBelow` tests, if there is no bit.
    LowestBit = 0xf3_0fbc,
    AtomicCompareExchange = 0xf0_0fb1,
    AtomicAdd = 0xf0_0fc1,
}

/// An integer instruction with a constant, by its opcode and the extension that stands in for a register.
#[derive(Debug, Clone, Copy)]
pub enum WithConstant {
    Add = 0x8100,
    And = 0x8104,
    Subtract = 0x8105,
    Compare = 0x8107,
    ShiftLeft = 0xc104,
    Move = 0xc700,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Width {
    Word,
    Pointer,
}

#[derive(Debug, Clone, Copy)]
pub enum Jump {
    Call = 0xe8,
    Always = 0xe9,
    IfBelow = 0x0f82,
    IfNotBelow = 0x0f83,
    IfZero = 0x0f84,
    IfNotZero = 0x0f85,
    /// No jump, but it names its label in the same way.
    AddressToRax = 0x48_8d05,
}
