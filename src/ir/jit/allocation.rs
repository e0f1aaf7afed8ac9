//! Which value is in which register. When they run out, the one whose next use is farthest goes to its slot.

use super::plan::Plan;
use super::target;
use crate::ir::liveness;
use crate::ir::program::{MOST_ARGS, Value};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Vector,
    /// A bit for each lane.
    Mask,
}

/// The numbers from [`Self::FIRST_MASK`] on are mask registers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Register(pub u8);

impl Register {
    pub const FIRST_MASK: u8 = 32;
    const COUNT: usize = 40;

    pub fn class(self) -> Class {
        if self.0 < Self::FIRST_MASK { Class::Vector } else { Class::Mask }
    }
}

/// A value for each register that is in `held`.
#[derive(Clone, Copy)]
pub struct Contents {
    values: [Value; Register::COUNT],
    held: u64,
}

impl Contents {
    pub fn get(&self, register: Register) -> Option<Value> {
        (self.held >> register.0 & 1 == 1).then(|| self.values[usize::from(register.0)])
    }

    pub fn iter(&self) -> impl Iterator<Item = (Register, Value)> {
        let mut rest = self.held;
        std::iter::from_fn(move || {
            let index = (rest != 0).then(|| rest.trailing_zeros())?;
            rest &= rest - 1;
            Some((Register(index as u8), self.values[index as usize]))
        })
    }
}

pub struct Allocation<'a> {
    plan: &'a Plan,
    contents: Contents,
    /// The register that each value was last put in.
    places: Vec<Register>,
    /// The registers that the current instruction uses.
    locked: u64,
    last_use: Vec<usize>,
    /// For each argument of each instruction, the next instruction that has the same value as one.
    following_use: Vec<[u32; MOST_ARGS]>,
    next_use: Vec<u32>,
    in_slot: Vec<bool>,
    /// The values in the order in which they went to their slots.
    spilled: Vec<Value>,
}

/// The allocation at a point that a jump may leave from.
pub struct Snapshot {
    pub contents: Contents,
    spills: usize,
}

impl<'a> Allocation<'a> {
    pub fn new(plan: &'a Plan) -> Self {
        let count = plan.program.insts.len();
        let (mut next_use, mut following_use) = (vec![u32::MAX; count], vec![[0; MOST_ARGS]; count]);
        for (at, inst) in plan.program.insts.iter().enumerate().rev() {
            following_use[at] = inst.args.map(|arg| next_use[arg.index()]);
            inst.args().iter().for_each(|arg| next_use[arg.index()] = at as u32);
        }
        Self {
            plan,
            contents: Contents { values: [Value::default(); _], held: 0 },
            places: vec![Register(0); count],
            locked: 0,
            last_use: liveness::last_uses(&plan.program),
            following_use,
            next_use,
            in_slot: vec![false; count],
            spilled: Vec::new(),
        }
    }

    pub fn contents(&self) -> Contents {
        self.contents
    }

    pub fn find(&self, value: Value) -> Option<Register> {
        Some(self.places[value.index()]).filter(|&register| self.contents.get(register) == Some(value))
    }

    pub fn put(&mut self, register: Register, value: Value) {
        self.contents.values[usize::from(register.0)] = value;
        self.contents.held |= 1 << register.0;
        self.places[value.index()] = register;
    }

    pub fn is_live_after(&self, value: Value, at: usize) -> bool {
        self.last_use[value.index()] > at
    }

    /// Keeps [`Self::claim`] from a register until the instruction ends.
    pub fn lock(&mut self, register: Register) {
        self.locked |= 1 << register.0;
    }

    /// The register to empty for the instruction at `at`. It is locked, as are those of the arguments.
    pub fn claim(&mut self, class: Class, at: usize) -> Register {
        for &arg in self.plan.program.insts[at].args() {
            self.find(arg).into_iter().for_each(|register| self.lock(register));
        }
        let range = target::registers(class, self.plan.shape);
        let unlocked = ((1 << range.end) - (1 << range.start)) & !self.locked;
        let worth_evicting = |&(_, value): &(Register, Value)| {
            // One that needs no store is as good as one twice as far away.
            let distance = (self.next_use[value.index()] as usize).saturating_sub(at).min(1 << 20);
            distance << u8::from(!self.needs_store(value))
        };
        let register = match unlocked & !self.contents.held {
            0 => {
                let candidates = Contents { held: unlocked, ..self.contents };
                candidates.iter().max_by_key(worth_evicting).expect("no instruction needs every register").0
            }
            empty => Register(empty.trailing_zeros() as u8),
        };
        self.lock(register);
        register
    }

    fn needs_store(&self, value: Value) -> bool {
        !self.in_slot[value.index()] && !target::has_fixed_home(self.plan.kind(value), self.plan.shape)
    }

    /// Empties a register. Returns its value if the target must now store that in its slot.
    pub fn evict(&mut self, register: Register) -> Option<Value> {
        let value = self.contents.get(register)?;
        self.contents.held &= !(1 << register.0);
        self.needs_store(value).then(|| {
            self.in_slot[value.index()] = true;
            self.spilled.push(value);
            value
        })
    }

    pub fn snapshot(&self) -> Snapshot {
        Snapshot { contents: self.contents, spills: self.spilled.len() }
    }

    /// Goes back to a snapshot, without the values that have died by `at`. A jump may have skipped the spills since.
    pub fn restore(&mut self, snapshot: &Snapshot, at: usize) {
        self.spilled.drain(snapshot.spills..).for_each(|value| self.in_slot[value.index()] = false);
        self.contents.held = 0;
        for (register, value) in snapshot.contents.iter() {
            if self.is_live_after(value, at) {
                self.put(register, value);
            }
        }
    }

    pub fn finish_instruction(&mut self, at: usize) {
        let args = self.plan.program.insts[at].args();
        for (arg, next) in args.iter().zip(self.following_use[at]) {
            self.next_use[arg.index()] = next;
        }
        for &value in args.iter().chain([&Value(at as u32)]) {
            if let Some(register) = self.find(value).filter(|_| !self.is_live_after(value, at)) {
                self.contents.held &= !(1 << register.0);
            }
        }
        self.locked = 0;
    }
}
