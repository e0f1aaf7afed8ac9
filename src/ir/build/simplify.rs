//! Constant folding and algebra, applied to each instruction as it is recorded.
//!
//! As graphics languages allow, `x * 0` and `0 / x` are 0 and `x + 0` is `x` whatever `x` is. No rule changes how a
//! finite result is rounded, so an expression has one value wherever it stands: only `mul_add` and its kin are fused.

use super::code::Code;
use crate::ir::op::Op::{self, *};
use crate::ir::op::pick_bytes;
use crate::ir::program::{Addressing, Inst, Kind, Shuffle, Unit, Value};

const ONE: u32 = 1f32.to_bits();
const ALL: u32 = u32::MAX;

impl Code {
    /// Either a value that makes the instruction needless, or the instruction in its canonical form.
    pub fn simplify(&mut self, mut inst: Inst) -> Result<Value, Inst> {
        let op = match inst.kind {
            Kind::Copy => return Ok(inst.args[0]),
            Kind::Neighbor(_) if self.constant_bits(inst.args[0]).is_some() => return Ok(inst.args[0]),
            Kind::Shuffle(shuffle) => return self.undone(shuffle, inst.args[0], inst.args[1]).ok_or(inst),
            Kind::PickBytes(picks) => {
                let known = self.constant_bits(inst.args[0]);
                return known.map(|word| self.constant(pick_bytes(word, picks))).ok_or(inst);
            }
            Kind::Gather(how, word) => return Err(self.with_constant_offset(how, word, inst).unwrap_or(inst)),
            Kind::Op(op) => op,
            _ => return Err(inst),
        };
        let mut constants = [Some(0); 3];
        constants.iter_mut().zip(inst.args()).for_each(|(bits, &arg)| *bits = self.constant_bits(arg));
        if let [Some(a), Some(b), Some(c)] = constants {
            return Ok(self.constant(op.evaluate([a, b, c])));
        }
        if op.is_commutative() && (constants[0].is_some(), inst.args[0]) > (constants[1].is_some(), inst.args[1]) {
            inst.args.swap(0, 1);
            constants.swap(0, 1);
        }
        let [a, b, c, _] = inst.args;
        let simpler = self.identity(op, [a, b, c], constants).or_else(|| self.combine(op, [a, b, c]));
        simpler.ok_or(inst)
    }

    /// Moves a small constant from a gather's offset to its word, so that neighbouring words come with one load.
    fn with_constant_offset(&self, how: Addressing, word: u16, inst: Inst) -> Option<Inst> {
        let [offset, added, _] = self.args_of(IntAdd, inst.args[1]).filter(|_| how.unit == Unit::Word)?;
        let word = word.checked_add(self.constant_bits(added)?.try_into().ok()?)?;
        let moved = Inst::new(Kind::Gather(how, word), &[inst.args[0], offset]);
        self.with_constant_offset(how, word, moved).or(Some(moved))
    }

    fn identity(&mut self, op: Op, [a, b, c]: [Value; 3], constants: [Option<u32>; 3]) -> Option<Value> {
        Some(match (op, constants) {
            (Add | Sub | IntAdd | IntSub | Or | Xor | PairAdd | PairSub, [_, Some(0), _]) => a,
            (ShiftLeft | ShiftRight | ShiftRightSigned, [_, Some(0), _]) => a,
            (Mul | Div, [_, Some(ONE), _]) | (IntMul, [_, Some(1), _]) | (And, [_, Some(ALL), _]) => a,
            (Mul | IntMul | And | AndNot, [_, Some(0), _]) | (Or, [_, Some(ALL), _]) | (AndNot, [Some(0), ..]) => b,
            (AndNot, [Some(ALL), ..]) | (Div, [Some(0), ..]) => self.constant(0),
            (And | Or, _) if a == b => a,
            (Xor | AndNot | IntSub, _) if a == b => self.constant(0),
            (IntMul, [_, Some(factor), _]) if factor.is_power_of_two() => {
                let count = self.constant(factor.trailing_zeros());
                self.op(ShiftLeft, &[a, count])
            }
            (Div, [_, Some(divisor), _]) if divisor << 9 == 0 && f32::from_bits(divisor).is_normal() => {
                let reciprocal = self.constant(f32::from_bits(divisor).recip().to_bits());
                self.op(Mul, &[a, reciprocal])
            }
            (And, [_, Some(0xff), _]) => {
                let [word, count, _] = self.args_of(ShiftRight, a)?;
                let count = self.constant_bits(count).filter(|count| matches!(count, 8 | 16))?;
                self.emit(Inst::new(Kind::PickBytes([count as u8 / 8, 4, 4, 4]), &[word]))
            }
            (Select, [Some(mask), ..]) => [c, b][(mask >> 31) as usize],
            (Select, _) if b == c => b,
            (MulAdd | NegMulAdd, [Some(0), ..] | [_, Some(0), _]) => c,
            (MulAdd | MulSub, [_, _, Some(0)]) => self.op(Mul, &[a, b]),
            (MulAdd, [Some(ONE), ..]) => self.op(Add, &[b, c]),
            (MulAdd, [_, Some(ONE), _]) => self.op(Add, &[a, c]),
            _ => return None,
        })
    }

    /// Merges an instruction with one that feeds it.
    fn combine(&mut self, op: Op, [a, b, c]: [Value; 3]) -> Option<Value> {
        let negated = |value| self.args_of(Xor, value).filter(|args| self.constant_bits(args[1]) == Some(ALL));
        let (op, args) = match op {
            And => negated(a).map(|[x, ..]| (AndNot, [x, b, c])).or(negated(b).map(|[x, ..]| (AndNot, [x, a, c]))),
            Xor if self.constant_bits(b) == Some(ALL) => return negated(a).map(|[x, ..]| x),
            Max if self.constant_bits(b) == Some(0) && self.is_saturated(a) => return Some(a),
            Min if self.constant_bits(b) == Some(ONE) && self.is_saturated(a) => return Some(a),
            Min if self.constant_bits(a) == Some(ONE) && self.is_saturated(b) => return Some(b),
            // A constant goes outward, where it can join others, and leaves a product that neighbours share.
            IntMul | ShiftLeft if self.constant_bits(b).is_some() => {
                let [x, added, _] = self.args_of(IntAdd, a).filter(|args| self.constant_bits(args[1]).is_some())?;
                Some((IntAdd, [self.op(op, &[x, b]), self.op(op, &[added, b]), c]))
            }
            Select => {
                let inner = |value| self.args_of(Select, value).filter(|inner| inner[0] == a);
                let flipped = negated(a).map(|[mask, ..]| [mask, c, b]);
                let args =
                    flipped.or(inner(b).map(|inner| [a, inner[1], c])).or(inner(c).map(|inner| [a, b, inner[2]]));
                args.map(|args| (Select, args)).or_else(|| self.as_bound(a, b, c))
            }
            _ => None,
        }?;
        Some(self.op(op, &args[..op.arity()]))
    }

    /// `x < limit ? limit : x` and the like, for a constant limit. As on llvmpipe, NaN becomes the limit.
    fn as_bound(&self, mask: Value, set: Value, clear: Value) -> Option<(Op, [Value; 3])> {
        let [less, greater, _] = self.args_of(Less, mask).or_else(|| self.args_of(LessEqual, mask))?;
        let (op, _) = [(Min, [less, greater]), (Max, [greater, less])].into_iter().find(|it| it.1 == [set, clear])?;
        self.constant_bits(set).map(|_| (op, [clear, set, mask]))
    }

    /// The row of pairs that the words were just taken from.
    fn undone(&self, shuffle: Shuffle, low: Value, high: Value) -> Option<Value> {
        let row = [Shuffle::FirstPairs, Shuffle::SecondPairs].iter().position(|&pairs| pairs == shuffle)?;
        let [low, high] = [low, high].map(|words| self.insts[words.index()]);
        let are_words = [low.kind, high.kind] == [Shuffle::LowWords, Shuffle::HighWords].map(Kind::Shuffle);
        (are_words && low.args == high.args).then_some(low.args[row])
    }

    pub fn args_of(&self, op: Op, value: Value) -> Option<[Value; 3]> {
        let Inst { kind, args: [a, b, c, _] } = self.insts[value.index()];
        (kind == Kind::Op(op)).then_some([a, b, c])
    }
}
