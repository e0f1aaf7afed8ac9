//! The instructions that the assembler knows, by their encodings without registers.

/// On four words, unless its name says otherwise.
#[derive(Debug, Clone, Copy)]
pub struct Neon(pub u32);

macro_rules! instructions {
    ($($(#[$doc:meta])* $name:ident = $bits:expr,)*) => {
        impl Neon {$($(#[$doc])* pub const $name: Self = Self($bits);)*}
    };
}

instructions! {
    FLOAT_ADD = 0x4e20_d400,
    FLOAT_SUB = 0x4ea0_d400,
    FLOAT_MUL = 0x6e20_dc00,
    FLOAT_DIV = 0x6e20_fc00,
    ADD_PRODUCT = 0x4e20_cc00,
    SUB_PRODUCT = 0x4ea0_cc00,
    FLOAT_EQUAL = 0x4e20_e400,
    FLOAT_AT_LEAST = 0x6e20_e400,
    FLOAT_GREATER = 0x6ea0_e400,
    GREATER_MAGNITUDE = 0x6ea0_ec00,
    FLOAT_NEGATE = 0x6ea0_f800,
    SQRT = 0x6ea1_f800,
    ROUND_EVEN = 0x4e21_8800,
    FLOOR = 0x4e21_9800,
    CEIL = 0x4ea1_8800,
    TRUNC = 0x4ea1_9800,
    TRUNC_TO_INT = 0x4ea1_b800,
    ROUND_TO_INT = 0x4e21_a800,
    FROM_INT = 0x4e21_d800,
    /// These four have their narrow numbers in the low half of a register.
    HALVES_TO_FLOATS = 0x0e21_7800,
    FLOATS_TO_HALVES = 0x0e21_6800,
    NARROW_WORDS = 0x0e61_2800,
    WIDEN_HALVES = 0x2f10_a400,
    NARROW_PAIRS = 0x0ea1_2800,
    WIDEN_WORDS = 0x2f20_a400,
    NARROW_TO_HIGH_HALVES = 0x0f10_8400,
    /// Both saturate: signed words to unsigned halves, and those to bytes.
    LIMIT_TO_HALVES = 0x2e61_2800,
    LIMIT_TO_BYTES = 0x2e21_4800,

    ADD = 0x4ea0_8400,
    SUB = 0x6ea0_8400,
    MUL = 0x4ea0_9c00,
    MIN = 0x4ea0_6c00,
    MAX = 0x4ea0_6400,
    UNSIGNED_MIN = 0x6ea0_6c00,
    UNSIGNED_MAX = 0x6ea0_6400,
    EQUAL = 0x6ea0_8c00,
    GREATER = 0x4ea0_3400,
    UNSIGNED_AT_LEAST = 0x6ea0_3c00,
    IS_NEGATIVE = 0x4ea0_a800,
    NEGATE = 0x6ea0_b800,
    /// Into the first lane.
    LEAST_LANE = 0x4eb1_a800,
    /// To the right for a negative count.
    SHIFT = 0x6ea0_4400,
    SIGNED_SHIFT = 0x4ea0_4400,
    ADD_HALVES = 0x4e60_8400,
    SUB_HALVES = 0x6e60_8400,
    MUL_HALVES = 0x4e60_9c00,
    HIGH_BYTES_OF_HALVES = 0x6f18_0400,
    /// Of the low half of the registers.
    WIDENING_MUL_HALVES = 0x2e60_c000,
    WIDENING_MUL_WORDS = 0x2ea0_c000,

    ZERO = 0x6f00_e400,
    NOT = 0x6e20_5800,
    AND = 0x4e20_1c00,
    /// `first & !second`.
    CLEAR_BITS = 0x4e60_1c00,
    OR = 0x4ea0_1c00,
    XOR = 0x6e20_1c00,
    /// The result holds the mask at first.
    SELECT = 0x6e60_1c00,
    /// The second source is the mask.
    INSERT_WHERE_SET = 0x6ea0_1c00,
    INSERT_WHERE_CLEAR = 0x6ee0_1c00,

    EVEN_WORDS = 0x4e80_1800,
    ODD_WORDS = 0x4e80_5800,
    ODD_HALVES = 0x4e40_5800,
    WEAVE_EVEN_WORDS = 0x4e80_2800,
    WEAVE_ODD_WORDS = 0x4e80_6800,
    ZIP_LOW_WORDS = 0x4e80_3800,
    ZIP_HIGH_WORDS = 0x4e80_7800,
    ZIP_LOW_PAIRS = 0x4ec0_3800,
    ZIP_HIGH_PAIRS = 0x4ec0_7800,
    MIDDLE_OF_BOTH = 0x6e00_4000,
    LOOK_UP_BYTES = 0x4e00_0000,
    SPREAD_FIRST_LANE = 0x4e04_0400,
}

impl Neon {
    /// For an instruction on floats; in a conversion, doubles take the place of the wider kind.
    pub const fn on_doubles(self) -> Self {
        Self(self.0 | 1 << 22)
    }

    /// For an instruction that takes or gives half a register: the upper one.
    pub const fn upper(self) -> Self {
        Self(self.0 | 1 << 30)
    }

    /// From 0 to 31.
    pub const fn shift_left(count: u32) -> Self {
        Self(0x4f00_5400 | (32 + count) << 16)
    }

    /// From 1 to 32.
    pub const fn shift_right(count: u32, is_signed: bool) -> Self {
        Self((if is_signed { 0x4f00_0400 } else { 0x6f00_0400 }) | (64 - count) << 16)
    }
}

/// A load or a store with an unsigned displacement, and how many bytes it moves.
#[derive(Debug, Clone, Copy)]
pub struct Move(pub u32, pub usize);

impl Move {
    pub const LOAD_WORD: Self = Self(0xb940_0000, 4);
    pub const STORE_WORD: Self = Self(0xb900_0000, 4);
    pub const LOAD_POINTER: Self = Self(0xf940_0000, 8);
    pub const STORE_POINTER: Self = Self(0xf900_0000, 8);
    pub const LOAD_LANE: Self = Self(0xbd40_0000, 4);
    pub const LOAD_TWO_LANES: Self = Self(0xfd40_0000, 8);
    pub const LOAD_FOUR_LANES: Self = Self(0x3dc0_0000, 16);
    pub const STORE_FOUR_LANES: Self = Self(0x3d80_0000, 16);

    // These move two registers of that size.
    pub const LOAD_BOTH: Self = Self(0xad40_0000, 16);
    pub const STORE_BOTH: Self = Self(0xad00_0000, 16);
    pub const LOAD_POINTERS: Self = Self(0xa940_0000, 8);
    pub const STORE_POINTERS: Self = Self(0xa900_0000, 8);
    pub const LOAD_DOUBLES: Self = Self(0x6d40_0000, 8);
    pub const STORE_DOUBLES: Self = Self(0x6d00_0000, 8);
}

/// After a comparison of unsigned numbers, unless it says otherwise.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Condition {
    Equal = 0,
    NotEqual = 1,
    AtLeast = 2,
    Below = 3,
    Negative = 4,
    NotNegative = 5,
}
