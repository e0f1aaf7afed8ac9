//! Rewrites a program to work on several vectors in turns, which are called ways.
//!
//! A pixel's work is one long chain of dependent instructions, too long for the processor to reach the next item's
//! while it waits. Alternating keeps it busy. What is the same in all lanes is worked out once for all the ways.

use super::analysis::Property;
use super::plan::{PRESENT, place_in_run};
use crate::ir::op::Op;
use crate::ir::program::{Access, Elements, Inst, Kind, Program, Value};

/// How many instructions one way runs before the next one's turn.
const TURN: usize = 12;

pub struct Woven {
    pub program: Program,
    /// For each instruction, the way that it belongs to.
    pub ways: Vec<u8>,
}

struct Weaver<'a> {
    single: &'a Program,
    even: Property,
    woven: Woven,
    /// For each way, what each value of `single` has become.
    names: Vec<Vec<Value>>,
    /// The masks of the open branches and loops. One that is even is known to be set.
    tested: Vec<Value>,
    /// Where a repeated item must be kept from having effects: the lanes that are no repeat, and the others.
    presence: Option<[Value; 2]>,
}

pub fn weave(single: &Program, ways: usize, tells_presence: bool) -> Woven {
    let program = Program {
        insts: single.insts[..single.prologue].to_vec(),
        cells: ways * single.cells,
        elements: ways * single.elements,
        uniform_ids: Vec::new(),
        ..*single
    };
    let mut weaver = Weaver {
        single,
        even: Property::evenness(single),
        woven: Woven { program, ways: vec![0; single.prologue] },
        names: vec![(0..single.insts.len() as u32).map(Value).collect(); ways],
        tested: Vec::new(),
        presence: None,
    };
    if tells_presence {
        assert!(ways == 1);
        let [present, ones] = [Kind::Arg(PRESENT), Kind::Const(u32::MAX)].map(|kind| weaver.push(kind, &[], 0));
        let is_present = weaver.push(Kind::Op(Op::IntEqual), &[present, ones], 0);
        weaver.presence = Some([is_present, weaver.push(Kind::Op(Op::Xor), &[present, ones], 0)]);
    }
    let mut start = single.prologue;
    while start < single.insts.len() {
        start = weaver.take_turns(start);
    }
    weaver.woven
}

impl Weaver<'_> {
    /// Returns where the next turn starts.
    fn take_turns(&mut self, start: usize) -> usize {
        let rest = &self.single.insts[start..];
        // Nothing may come between the cells that a branch or a loop sets and its marker.
        let cells = rest.iter().take_while(|inst| matches!(inst.kind, Kind::SetCell(_))).count();
        let len = match rest[cells].kind {
            Kind::If | Kind::While | Kind::EndIf | Kind::Loop | Kind::EndLoop | Kind::Fence | Kind::Barrier => {
                self.mark(start..start + cells, &rest[cells]);
                return start + cells + 1;
            }
            kind if kind.is_pure() || matches!(kind, Kind::Load(_)) => {
                let is_free = |inst: &&Inst| inst.kind.is_pure() || matches!(inst.kind, Kind::Load(_));
                let len = rest.iter().take(TURN).take_while(is_free).count();
                len + rest[len - 1..].windows(2).take_while(|pair| place_in_run(&pair[0], &pair[1]).is_some()).count()
            }
            _ => 1,
        };
        self.copy_all(start..start + len);
        start + len
    }

    fn mark(&mut self, cells: std::ops::Range<usize>, marker: &Inst) {
        let test = marker.args().first().map(|&mask| {
            self.tested.push(mask);
            let first = self.names[0][mask.index()];
            if self.even.values[mask.index()] {
                return first;
            }
            let any = (1..self.names.len())
                .fold(first, |any, way| self.push(Kind::Op(Op::Or), &[any, self.names[way][mask.index()]], 0));
            self.presence.map_or(any, |[present, _]| self.push(Kind::Op(Op::And), &[present, any], 0))
        });
        if matches!(marker.kind, Kind::EndIf | Kind::EndLoop) {
            self.tested.pop();
        }
        self.copy_all(cells);
        self.push(marker.kind, test.as_slice(), 0);
    }

    fn copy_all(&mut self, turn: std::ops::Range<usize>) {
        for way in 0..self.names.len() {
            for at in turn.clone() {
                self.names[way][at] = self.copy(at, way);
            }
        }
    }

    fn copy(&mut self, at: usize, way: usize) -> Value {
        let (single, original) = (self.single, &self.single.insts[at]);
        let mut inst = original.map_args(|arg| self.names[way][arg.index()]);
        let is_set = |arg: usize| {
            self.even.values[original.args[arg].index()]
                && self.tested.iter().rev().take(4).any(|&mask| mask == original.args[arg])
        };
        match (&mut inst.kind, self.presence) {
            _ if way > 0 && self.even.values[at] => return self.names[0][at],
            (Kind::SetCell(cell), _) if way > 0 && self.even.cells[*cell as usize] => return self.names[0][at],
            (Kind::Op(Op::Select | Op::And), _) if is_set(0) => return inst.args[1],
            (Kind::GetCell(cell) | Kind::SetCell(cell), _) => *cell += (way * single.cells) as u32,
            (
                Kind::ClearElements(Elements { first, .. })
                | Kind::GetElement(Elements { first, .. })
                | Kind::SetElement(Elements { first, .. }),
                _,
            ) => *first += (way * single.elements) as u32,
            (Kind::Access(Access::Write(_) | Access::Atomic(_)), Some([_, absent])) => {
                inst.args[1] = self.push(Kind::Op(Op::Or), &[absent, inst.args[1]], way);
            }
            (Kind::Store(_), Some([present, _])) => {
                inst.args[1] = self.push(Kind::Op(Op::And), &[present, inst.args[1]], way);
            }
            _ => {}
        }
        self.push(inst.kind, inst.args(), way)
    }

    fn push(&mut self, kind: Kind, args: &[Value], way: usize) -> Value {
        self.woven.program.insts.push(Inst::new(kind, args));
        self.woven.ways.push(way as u8);
        Value(self.woven.ways.len() as u32 - 1)
    }
}
