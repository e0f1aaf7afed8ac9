//! The words of a module: its instructions, entry points and decorations.

use super::malformed;
use crate::glsl::Stage;
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use spirv::{Decoration, ExecutionModel, Op};
use std::collections::{HashMap, HashSet};

pub type Id = u32;

const HEADER_WORDS: usize = 5;

/// A header, and instructions that end where the words do.
#[derive(Debug)]
pub struct Module(Vec<u32>);

/// What a request for specialisation names that the module lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mismatch {
    EntryPoint,
    Stage,
    Constant,
}

#[derive(Clone, Copy)]
pub struct Instruction<'a> {
    pub op: Op,
    pub operands: &'a [u32],
}

impl Module {
    pub fn new(words: Vec<u32>) -> Option<Self> {
        let &[spirv::MAGIC_NUMBER, version, _, _, _, ..] = &words[..] else { return None };
        let module = Self(words);
        let framed: usize = module.frames().map(<[u32]>::len).sum();
        (version >> 16 == 1 && HEADER_WORDS + framed == module.0.len()).then_some(module)
    }

    pub fn words(&self) -> &[u32] {
        &self.0
    }

    /// The words of each instruction.
    fn frames(&self) -> impl Iterator<Item = &[u32]> {
        let mut rest = &self.0[HEADER_WORDS..];
        std::iter::from_fn(move || rest.split_off(..(*rest.first()? >> 16) as usize).filter(|frame| !frame.is_empty()))
    }

    pub(super) fn instructions(&self) -> impl Iterator<Item = Result<Instruction<'_>>> {
        self.frames().map(|frame| {
            let code = frame[0] & 0xffff;
            let op = Op::from_u32(code).ok_or_else(|| malformed(format_args!("there is no instruction {code}")))?;
            Ok(Instruction { op, operands: &frame[1..] })
        })
    }

    fn all(&self, op: Op) -> impl Iterator<Item = Instruction<'_>> {
        let frames = self.frames().filter(move |frame| frame[0] & 0xffff == op as u32);
        frames.map(move |frame| Instruction { op, operands: &frame[1..] })
    }

    /// The function, and the variables that it lists.
    pub(super) fn entry_point(&self, name: &[u8], stage: Stage) -> std::result::Result<(Id, &[Id]), Mismatch> {
        let model = match stage {
            Stage::Vertex => ExecutionModel::Vertex,
            Stage::TessControl => ExecutionModel::TessellationControl,
            Stage::TessEvaluation => ExecutionModel::TessellationEvaluation,
            Stage::Geometry => ExecutionModel::Geometry,
            Stage::Fragment => ExecutionModel::Fragment,
            Stage::Compute => ExecutionModel::GLCompute,
        };
        let mut mismatch = Mismatch::EntryPoint;
        for it in self.all(Op::EntryPoint) {
            match it.string(2) {
                Ok((found, _)) if found != name => {}
                Ok((_, interface)) if it.operands[0] == model as u32 => return Ok((it.operands[1], interface)),
                Ok(_) => mismatch = Mismatch::Stage,
                Err(_) => {}
            }
        }
        Err(mismatch)
    }

    pub fn mismatch(&self, entry_point: &[u8], stage: Stage, constants: &[(u32, u32)]) -> Option<Mismatch> {
        let numbered = self.all(Op::Decorate).filter(|it| it.operands.get(1) == Some(&(Decoration::SpecId as u32)));
        let known: HashSet<u32> = numbered.filter_map(|it| it.operands.get(2).copied()).collect();
        let is_unknown = constants.iter().any(|(number, _)| !known.contains(number));
        self.entry_point(entry_point, stage).err().or(is_unknown.then_some(Mismatch::Constant))
    }
}

impl<'a> Instruction<'a> {
    pub fn word(&self, index: usize) -> Result<u32> {
        self.operands.get(index).copied().ok_or_else(|| malformed(format_args!("Op{:?} lacks an operand", self.op)))
    }

    pub fn rest(&self, first: usize) -> &'a [u32] {
        self.operands.get(first..).unwrap_or_default()
    }

    pub fn named<T>(&self, index: usize, from_word: fn(u32) -> Option<T>) -> Result<T> {
        from_word(self.word(index)?).ok_or_else(|| malformed(format_args!("Op{:?} has an unknown operand", self.op)))
    }

    /// With the operands after it.
    pub fn string(&self, first: usize) -> Result<(Vec<u8>, &'a [u32])> {
        let bytes = self.rest(first).iter().flat_map(|word| word.to_le_bytes());
        let text: Vec<u8> = bytes.take_while(|&byte| byte != 0).collect();
        let rest = self.operands.get(first + text.len() / 4 + 1..).ok_or_else(|| malformed("a string does not end"))?;
        Ok((text, rest))
    }

    pub fn is_for_debugging(&self) -> bool {
        matches!(self.op, Op::Nop | Op::Line | Op::NoLine)
    }

    /// Whether it is among those before the types, which are read apart or not at all.
    pub fn is_preamble(&self) -> bool {
        use Op::*;
        self.is_for_debugging()
            || matches!(self.op, Capability | Extension | MemoryModel | EntryPoint | ExecutionMode | ExecutionModeId)
            || matches!(self.op, String | Source | SourceContinued | SourceExtension | Name | MemberName)
            || matches!(self.op, ModuleProcessed | Decorate | MemberDecorate | DecorationGroup | GroupDecorate)
            || matches!(self.op, GroupMemberDecorate | DecorateId | DecorateString | MemberDecorateString)
    }
}

/// An id, or a member of the structure with that id.
pub type Target = (Id, Option<u32>);

/// Each with its first operand, or zero.
pub struct Decorations(HashMap<Target, HashMap<Decoration, u32>>);

impl Decorations {
    pub fn of(module: &Module, budget: &Budget) -> Result<Self> {
        let mut all: HashMap<Target, HashMap<Decoration, u32>> = HashMap::new();
        for it in module.instructions() {
            let it = it?;
            match it.op {
                Op::Decorate | Op::MemberDecorate => {
                    let member = (it.op == Op::MemberDecorate).then(|| it.word(1)).transpose()?;
                    let at = 1 + usize::from(member.is_some());
                    let (decoration, operand) = (it.named(at, Decoration::from_u32)?, it.word(at + 1).unwrap_or(0));
                    all.entry((it.word(0)?, member)).or_default().insert(decoration, operand);
                }
                Op::GroupDecorate | Op::GroupMemberDecorate => {
                    let group = all.get(&(it.word(0)?, None)).cloned().unwrap_or_default();
                    for target in it.rest(1).chunks_exact(if it.op == Op::GroupDecorate { 1 } else { 2 }) {
                        budget.spend(4 + group.len())?;
                        all.entry((target[0], target.get(1).copied())).or_default().extend(&group);
                    }
                }
                _ => {}
            }
        }
        Ok(Self(all))
    }

    pub fn get(&self, target: Target, decoration: Decoration) -> Option<u32> {
        self.0.get(&target)?.get(&decoration).copied()
    }

    /// From the first of the targets that has it.
    pub fn first(&self, targets: &[Target], decoration: Decoration) -> Option<u32> {
        targets.iter().find_map(|&target| self.get(target, decoration))
    }

    pub fn has(&self, id: Id, decoration: Decoration) -> bool {
        self.get((id, None), decoration).is_some()
    }

    pub fn required(&self, target: Target, decoration: Decoration) -> Result<u32> {
        self.get(target, decoration).ok_or_else(|| malformed(format_args!("%{} has no {decoration:?}", target.0)))
    }
}
