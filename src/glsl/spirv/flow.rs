//! Turns branches between blocks into `if`, `switch` and loops.
//!
//! A branch that leaves a construct becomes `break`, `continue` or the end of a brace. Any other is replaced by the
//! block that it leads to, so a loop's continue block and a case that is fallen into are written once for each way in.

use super::module::{Id, Instruction};
use super::{Translator, malformed};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::MAX_SPIRV_NESTING;
use spirv::Op;
use std::collections::BTreeMap;

const BLOCK_STEPS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Selection,
    Switch,
    /// With its header.
    Loop(Id),
}

pub struct Construct {
    kind: Kind,
    merge: Id,
    is_merge_reached: bool,
    /// For a switch: the variable that says that the loop around it ends too.
    escape: Option<String>,
}

impl<'a> Translator<'a> {
    fn block(&self, label: Id) -> Result<&'a [Instruction<'a>]> {
        let block = self.body.blocks.get(&label).copied().filter(|block| !block.is_empty());
        let block = block.ok_or_else(|| malformed(format_args!("%{label} is not a block")))?;
        self.budget.spend(BLOCK_STEPS + block.len() + self.body.constructs.len())?;
        Ok(block)
    }

    /// The merge block that a header declares with `op`.
    fn merge_of(block: &[Instruction], op: Op) -> Result<Option<Id>> {
        let before_last = block.iter().rev().filter(|it| !it.is_for_debugging()).nth(1);
        before_last.filter(|it| it.op == op).map(|it| it.word(0)).transpose()
    }

    /// The statement that gets to `target`, if that is the end of a loop, of its round or of a switch.
    fn jump(&mut self, target: Id) -> Option<String> {
        let constructs = &mut self.body.constructs;
        let innermost = constructs.iter().rposition(|it| it.kind != Kind::Selection)?;
        if constructs[innermost].merge == target {
            constructs[innermost].is_merge_reached = true;
            return Some("break;".into());
        }
        let at = constructs.iter().rposition(|it| matches!(it.kind, Kind::Loop(_)))?;
        if constructs[at].merge != target {
            return (constructs[at].kind == Kind::Loop(target)).then(|| "continue;".into());
        }
        let flag = format!("ends{target}");
        constructs[at].is_merge_reached = true;
        constructs[at..].iter_mut().filter(|it| it.kind == Kind::Switch).for_each(|it| it.escape = Some(flag.clone()));
        self.body.outer.insert(flag.clone(), "bool".into());
        Some(format!("{flag}=true;break;"))
    }

    fn ends_selection(&self, target: Id) -> bool {
        self.body.constructs.last().is_some_and(|it| it.kind == Kind::Selection && it.merge == target)
    }

    /// Writes blocks from `label` on, until all ways have left the innermost construct.
    pub(super) fn flow(&mut self, label: Id) -> Result {
        let mut next = Some(label);
        while let Some(label) = next {
            if self.ends_selection(label) {
                self.body.constructs.last_mut().into_iter().for_each(|it| it.is_merge_reached = true);
                break;
            }
            if let Some(jump) = self.jump(label) {
                return self.emit(jump);
            }
            next = match Self::merge_of(self.block(label)?, Op::LoopMerge)? {
                None => self.write_block(label)?,
                Some(merge) => {
                    if self.body.outer.contains_key(&format!("ends{merge}")) {
                        self.emit(format!("ends{merge}=false;"))?;
                    }
                    self.construct(Kind::Loop(label), merge, |this| {
                        this.braces("for(;;)".into(), |this| {
                            this.write_block(label)?.map_or(Ok(()), |to| this.flow(to))
                        })
                    })?
                }
            };
        }
        Ok(())
    }

    fn braces(&mut self, head: String, inside: impl FnOnce(&mut Self) -> Result) -> Result {
        if self.body.scopes.len() >= MAX_SPIRV_NESTING {
            return Err(general_error(format!("the SPIR-V module's branches nest over {MAX_SPIRV_NESTING} deep")));
        }
        self.emit(head + "{")?;
        self.body.open_scope();
        inside(self)?;
        self.body.scopes.pop();
        self.emit("}".into())
    }

    /// Returns the merge block, if anything gets there.
    fn construct(&mut self, kind: Kind, merge: Id, inside: impl FnOnce(&mut Self) -> Result) -> Result<Option<Id>> {
        self.body.constructs.push(Construct { kind, merge, is_merge_reached: false, escape: None });
        inside(self)?;
        let Some(done) = self.body.constructs.pop() else { return Ok(None) };
        if let Some(flag) = done.escape {
            self.emit(format!("if({flag})break;"))?;
        }
        Ok(done.is_merge_reached.then_some(merge))
    }

    /// Sets the variables that the target's `OpPhi` instructions read.
    fn pass_values(&mut self, from: Id, to: Id) -> Result {
        for it in self.block(to)?.iter().filter(|it| it.op == Op::Phi) {
            self.budget.spend(it.operands.len())?;
            let pair = it.rest(2).chunks_exact(2).find(|pair| pair[1] == from);
            let value = self.text(pair.ok_or_else(|| malformed("OpPhi lacks a parent"))?[0])?;
            self.emit(format!("p{}={value};", it.word(1)?))?;
        }
        Ok(())
    }

    fn branch(&mut self, head: String, from: Id, to: Id) -> Result {
        self.braces(head, |this| this.pass_values(from, to).and_then(|()| this.flow(to)))
    }

    /// Returns the block that comes next within the same braces.
    fn write_block(&mut self, label: Id) -> Result<Option<Id>> {
        let block = self.block(label)?;
        let end = block.iter().rposition(|it| !it.is_for_debugging()).unwrap_or(0);
        block[..end].iter().try_for_each(|&it| self.statement(it))?;
        let (last, merge) = (block[end], Self::merge_of(block, Op::SelectionMerge)?);
        let statement = match (last.op, merge) {
            (Op::Branch, _) => return self.pass_values(label, last.word(0)?).and(last.word(0).map(Some)),
            (Op::BranchConditional, _) => return self.write_conditional(label, last, merge),
            (Op::Switch, Some(merge)) => {
                return self.construct(Kind::Switch, merge, |this| this.write_switch(label, last));
            }
            (Op::Return, _) => "return;".into(),
            (Op::ReturnValue, _) => format!("return {};", self.text(last.word(0)?)?),
            (Op::Kill | Op::TerminateInvocation, _) => "discard;".into(),
            (Op::Unreachable, _) => String::new(),
            (op, _) => return Err(malformed(format_args!("a block ends with Op{op:?}"))),
        };
        self.body.has_return_value |= last.op == Op::ReturnValue;
        self.emit(statement).and(Ok(None))
    }

    fn write_conditional(&mut self, label: Id, it: Instruction, merge: Option<Id>) -> Result<Option<Id>> {
        let (condition, yes, no) = (self.text(it.word(0)?)?, it.word(1)?, it.word(2)?);
        let both = |this: &mut Self| {
            this.branch(format!("if({condition})"), label, yes)?;
            this.branch("else".into(), label, no)
        };
        if let Some(merge) = merge {
            return self.construct(Kind::Selection, merge, both);
        }
        for (not, leaving, staying) in [("", yes, no), ("!", no, yes)] {
            if !self.ends_selection(leaving) && self.jump(leaving).is_some() {
                self.branch(format!("if({not}{condition})"), label, leaving)?;
                return self.pass_values(label, staying).and(Ok(Some(staying)));
            }
        }
        both(self).and(Ok(None))
    }

    fn write_switch(&mut self, label: Id, it: Instruction) -> Result {
        let mut cases = BTreeMap::from([(it.word(1)?, "default:".to_owned())]);
        for case in it.rest(2).chunks_exact(2) {
            cases.entry(case[1]).or_default().push_str(&self.paid(format!("case {}u:", case[0]))?);
        }
        let selector = self.value(it.word(0)?)?.cast(Scalar::Uint)?;
        self.braces(format!("switch({selector})"), |this| {
            cases.into_iter().try_for_each(|(target, labels)| this.branch(labels, label, target))
        })
    }
}
