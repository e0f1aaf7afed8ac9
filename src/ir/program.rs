//! Recorded code: a flat list of instructions in SSA form, with structured control flow.

use super::op::{Atomic, Op, WideOp};

/// The lanes of one item. As pixels they are two rows of four, the lower row first.
pub const LANES: usize = 8;

/// The result of the instruction with this index: 32 untyped bits in every lane.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The side of its 2x2 quad that a lane takes a value from, or the same place in the other quad.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    Left,
    Right,
    Bottom,
    Top,
    Across,
}

impl Side {
    pub fn source_lane(self, lane: usize) -> usize {
        match self {
            Self::Left => lane & !1,
            Self::Right => lane | 1,
            Self::Bottom => lane & !4,
            Self::Top => lane | 4,
            Self::Across => lane ^ 2,
        }
    }
}

/// Moves between a row of low words with one of high words, and the two rows of pairs that a [`WideOp`] takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Shuffle {
    /// The pairs for lanes 0, 1, 4 and 5.
    FirstPairs,
    SecondPairs,
    LowWords,
    HighWords,
}

impl Shuffle {
    /// The argument and the lane that a lane of the result comes from.
    pub fn source(self, lane: usize) -> (usize, usize) {
        let (group, upper, odd) = (lane & !3, lane >> 1 & 1, lane & 1);
        match self {
            Self::FirstPairs => (odd, group + upper),
            Self::SecondPairs => (odd, group + upper + 2),
            Self::LowWords => (upper, group + 2 * odd),
            Self::HighWords => (upper, group + 2 * odd + 1),
        }
    }
}

/// How many bytes an access takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Size {
    Byte = 1,
    Half = 2,
    Word = 4,
}

/// A use of memory that may change. The lanes take their turns in order; one outside its region does nothing, and gets
/// zero.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Access {
    Read(Size),
    Write(Size),
    /// The offset is a multiple of four. It gives what the word was.
    Atomic(Atomic),
}

impl Access {
    pub fn bytes(self) -> usize {
        match self {
            Self::Read(size) | Self::Write(size) => size as usize,
            Self::Atomic(_) => 4,
        }
    }

    /// Which of `Region::lens` bounds it.
    pub fn bound(self) -> usize {
        match self {
            Self::Read(_) => 0,
            Self::Write(_) => 1,
            Self::Atomic(_) => 2,
        }
    }
}

/// What a gather's offsets count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Unit {
    Byte = 1,
    Word = 4,
}

impl Unit {
    pub fn per_word(self) -> u32 {
        4 / self as u32
    }

    /// Its place in a pair of facts about bytes and about words.
    pub fn index(self) -> usize {
        usize::from(self == Self::Word)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Addressing {
    pub unit: Unit,
    /// A hint that the offsets of four lanes in a row often rise in small steps.
    pub is_near: bool,
}

/// A run of rows in an item's private memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Elements {
    pub first: u32,
    pub len: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Const(u32),
    /// The lane's number within its item.
    Lane,
    Uniform(u32),
    /// One of `Item::args`.
    Arg(u8),
    /// A word of the item's record.
    Record(u32),
    /// A row, counted from the item's own.
    Load(u32),
    /// Value and mask.
    Store(u32),
    Op(Op),
    Wide(WideOp),
    Shuffle(Shuffle),
    /// See `op::pick_bytes`.
    PickBytes([u8; 4]),
    /// See `op::pack_bytes`.
    PackBytes,
    Neighbor(Side),
    /// Region and offset. It reads this many words after the offset, and clamps both.
    Gather(Addressing, u16),
    /// Region, offset in bytes, and the operands.
    Access(Access),
    /// Every item of the call gets to a barrier or to its end before any goes on.
    Barrier,
    /// Acquires and releases: a thread that sees a write after it also sees the writes before it.
    Fence,
    /// Cells carry values around loops and out of branches.
    GetCell(u32),
    SetCell(u32),
    ClearElements(Elements),
    /// The index is clamped.
    GetElement(Elements),
    /// Index, value and mask.
    SetElement(Elements),
    /// Skips to its `EndIf` when no lane of the mask is set.
    If,
    EndIf,
    Loop,
    /// The one exit of a loop, taken when no lane of the mask is set.
    While,
    EndLoop,
    /// Another name for its argument. Only in unfinished code.
    Copy,
}

impl Kind {
    pub fn arity(self) -> usize {
        match self {
            Self::Op(op) => op.arity(),
            Self::Wide(op) => op.arity(),
            Self::Access(Access::Atomic(op)) => 1 + op.arity(),
            Self::PackBytes => 4,
            Self::SetElement(_) | Self::Access(Access::Write(_)) => 3,
            Self::Store(_) | Self::Gather(..) | Self::Shuffle(_) | Self::Access(Access::Read(_)) => 2,
            Self::PickBytes(_) | Self::Neighbor(_) | Self::SetCell(_) | Self::GetElement(_) => 1,
            Self::If | Self::While | Self::Copy => 1,
            _ => 0,
        }
    }

    /// Whether the result depends on the arguments alone, within one item.
    pub fn is_pure(self) -> bool {
        use Kind::*;
        matches!(self, Const(_) | Lane | Uniform(_) | Arg(_) | Record(_) | Op(_) | Neighbor(_) | Gather(..))
            || matches!(self, Wide(_) | Shuffle(_) | PickBytes(_) | PackBytes)
    }

    pub fn has_result(self) -> bool {
        self.is_pure()
            || matches!(self, Self::Load(_) | Self::GetCell(_) | Self::GetElement(_))
            || matches!(self, Self::Access(Access::Read(_) | Access::Atomic(_)))
    }

    pub fn writes_memory(self) -> bool {
        matches!(self, Self::Access(Access::Write(_) | Access::Atomic(_)))
    }
}

pub const MOST_ARGS: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Inst {
    pub kind: Kind,
    /// Those beyond the arity are zero.
    pub args: [Value; MOST_ARGS],
}

impl Inst {
    pub fn new(kind: Kind, given: &[Value]) -> Self {
        let mut args = [Value::default(); MOST_ARGS];
        args[..given.len()].copy_from_slice(given);
        Self { kind, args }
    }

    pub fn args(&self) -> &[Value] {
        &self.args[..self.kind.arity()]
    }

    pub fn map_args(mut self, map: impl Fn(Value) -> Value) -> Self {
        self.args[..self.kind.arity()].iter_mut().for_each(|arg| *arg = map(*arg));
        self
    }
}

#[derive(Debug, Clone, Default)]
pub struct Program {
    pub(super) insts: Vec<Inst>,
    /// This many instructions at the start are the same for all items, and run once a call.
    pub(super) prologue: usize,
    pub(super) cells: usize,
    pub(super) elements: usize,
    pub(super) uniform_ids: Vec<u32>,
    pub(super) claims_lanes: bool,
    /// Whether it is for `Routine::run_with_one_record` alone.
    pub(super) has_one_record: bool,
}

impl Program {
    /// The ids given to `io::uniform` that matter, in the order in which `Inputs::uniforms` must hold their values.
    pub fn uniform_ids(&self) -> &[u32] {
        &self.uniform_ids
    }

    /// Promises that two items with the same rows may run together if their second arguments have no bit in common:
    /// neither stores to a lane whose value matters to the other.
    pub fn claim_lanes_by_argument(&mut self) {
        self.claims_lanes = true;
    }

    /// A rough measure of the time that an item takes, in instructions.
    pub fn cost(&self) -> usize {
        const ROUNDS: usize = 4;
        let (mut cost, mut depth) = (0, 0);
        for inst in &self.insts[self.prologue..] {
            depth = depth + u32::from(inst.kind == Kind::Loop) - u32::from(inst.kind == Kind::EndLoop);
            cost += ROUNDS.pow(depth.min(3)) * if matches!(inst.kind, Kind::Gather(..)) { 16 } else { 1 };
        }
        cost
    }

    pub fn writes_memory(&self) -> bool {
        self.insts.iter().any(|inst| inst.kind.writes_memory())
    }

    pub fn has_barriers(&self) -> bool {
        self.insts.iter().any(|inst| inst.kind == Kind::Barrier)
    }

    /// The ids given to `io::record` that matter. They are word offsets unless [`Self::place_record`] moves them.
    pub fn record_ids(&self) -> impl Iterator<Item = u32> {
        self.insts.iter().filter_map(|inst| if let Kind::Record(id) = inst.kind { Some(id) } else { None })
    }

    pub fn place_record(&mut self, word_of: impl Fn(u32) -> u32) {
        for inst in &mut self.insts {
            if let Kind::Record(id) = &mut inst.kind {
                *id = word_of(*id);
            }
        }
    }

    /// The rows that the program loads or stores, each with whether it is a store.
    pub fn rows(&self) -> impl Iterator<Item = (u32, bool)> {
        self.insts.iter().filter_map(|inst| match inst.kind {
            Kind::Load(row) => Some((row, false)),
            Kind::Store(row) => Some((row, true)),
            _ => None,
        })
    }

    /// For each `If`, `While` and `EndLoop`, the instruction that it jumps to: its `EndIf`, `EndLoop` or `Loop`.
    pub(super) fn jump_targets(&self) -> Vec<usize> {
        let (mut targets, mut open) = (vec![0; self.insts.len()], Vec::new());
        for (index, inst) in self.insts.iter().enumerate() {
            match inst.kind {
                Kind::If | Kind::Loop | Kind::While => open.push(index),
                Kind::EndIf | Kind::EndLoop => {
                    targets[open.pop().expect("control flow nests")] = index;
                    if inst.kind == Kind::EndLoop {
                        targets[index] = open.pop().expect("a loop has a start");
                    }
                }
                _ => {}
            }
        }
        targets
    }
}
