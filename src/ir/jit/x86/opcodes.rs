//! The instructions that the assembler knows, by their encodings.

/// A VEX-encoded instruction: its opcode map, implied prefix, and opcode.
#[derive(Debug, Clone, Copy)]
pub struct Vex {
    pub map: u8,
    pub prefix: u8,
    pub opcode: u8,
    pub is_wide: bool,
    pub is_256: bool,
}

impl Vex {
    /// Map 0F with no prefix.
    pub const fn float(opcode: u8) -> Self {
        Self { map: 1, prefix: 0, opcode, is_wide: false, is_256: true }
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

    /// 66 0F 3A.
    pub const fn map3a(opcode: u8) -> Self {
        Self { map: 3, ..Self::int(opcode) }
    }

    /// The form that has the W bit, which often means doubles.
    pub const fn wide(self) -> Self {
        Self { is_wide: true, ..self }
    }

    /// The form for 128 bits.
    pub const fn narrow(self) -> Self {
        Self { is_256: false, ..self }
    }

    pub const LOAD: Self = Self::float(0x28);
    pub const STORE: Self = Self::float(0x29);
    pub const BROADCAST: Self = Self::map38(0x58);
    pub const GATHER: Self = Self::map38(0x90);
    pub const SIGN_BITS: Self = Self::float(0x50);
    pub const TEST_SIGNS: Self = Self::map38(0x0e);
    pub const PERMUTE_QUADWORDS: Self = Self::map3a(0x00).wide();
    pub const PERMUTE_WORDS: Self = Self::int(0x70);
    pub const LOAD_UNALIGNED: Self = Self::float(0x10);
    pub const STORE_UNALIGNED: Self = Self::float(0x11);
    pub const LOW_LANE_TO_GPR: Self = Self::int(0x7e).narrow();
}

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
    MoveIfEqual = 0x0f44,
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
    IfZero = 0x0f84,
    IfNotZero = 0x0f85,
    /// No jump, but it names its label in the same way.
    AddressToRax = 0x48_8d05,
}
