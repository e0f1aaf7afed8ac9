//! Rewrites a program to run two items at once.
//!
//! A pixel's work is one long chain of dependent instructions, too long for the processor to reach the next item's
//! while it waits. Alternating between two items keeps it busy. Stores stay in step, so both may be the same item.

use super::plan::place_in_run;
use crate::ir::op::Op;
use crate::ir::program::{Elements, Inst, Kind, Program, Value};

/// How many instructions one item runs before the other's turn.
const TURN: usize = 24;

pub struct Paired {
    pub program: Program,
    /// For each instruction, the item that it belongs to.
    pub items: Vec<u8>,
    names: [Vec<Value>; 2],
}

impl Paired {
    pub fn new(single: &Program) -> Self {
        let insts = single.insts[..single.prologue].to_vec();
        let program = Program {
            insts,
            cells: 2 * single.cells,
            elements: 2 * single.elements,
            uniform_ids: Vec::new(),
            ..*single
        };
        let names: Vec<Value> = (0..single.insts.len() as u32).map(Value).collect();
        let mut paired = Self { program, items: vec![0; single.prologue], names: [names.clone(), names] };
        let mut start = single.prologue;
        while let Some(inst) = single.insts.get(start) {
            let takes_turns = |inst: &&Inst| inst.kind.is_pure() || matches!(inst.kind, Kind::Load(_));
            let mut turn =
                start..start + single.insts[start..].iter().take(TURN).take_while(takes_turns).count().max(1);
            turn.end += single.insts[turn.end - 1..]
                .windows(2)
                .take_while(|pair| place_in_run(&pair[0], &pair[1]).is_some())
                .count();
            match inst.kind {
                Kind::If | Kind::While => {
                    let masks = paired.names.each_ref().map(|names| names[inst.args[0].index()]);
                    let either = paired.push(Inst::new(Kind::Op(Op::Or), &masks), 0);
                    paired.push(Inst::new(inst.kind, &[either]), 0);
                }
                Kind::Fence | Kind::EndIf | Kind::Loop | Kind::EndLoop => drop(paired.push(*inst, 0)),
                _ => (0..2).for_each(|item| turn.clone().for_each(|at| paired.copy(single, at, item))),
            }
            start = turn.end;
        }
        paired
    }

    fn copy(&mut self, single: &Program, at: usize, item: u8) {
        let mut inst = single.insts[at].map_args(|arg| self.names[usize::from(item)][arg.index()]);
        match &mut inst.kind {
            Kind::GetCell(cell) | Kind::SetCell(cell) => *cell += u32::from(item) * single.cells as u32,
            Kind::ClearElements(Elements { first, .. })
            | Kind::GetElement(Elements { first, .. })
            | Kind::SetElement(Elements { first, .. }) => {
                *first += u32::from(item) * single.elements as u32;
            }
            _ => {}
        }
        self.names[usize::from(item)][at] = self.push(inst, item);
    }

    fn push(&mut self, inst: Inst, item: u8) -> Value {
        self.program.insts.push(inst);
        self.items.push(item);
        Value(self.items.len() as u32 - 1)
    }
}
