//! Drops whatever no store depends on, and numbers the rest in order of execution.

use super::code::Code;
use crate::ir::program::{Kind, Program, Value};
use rustc_hash::FxHashMap;

/// What instructions write, and others need without naming them as arguments.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Cell(u32),
    Elements(u32),
    /// The markers of the branch or loop that starts with this instruction.
    Construct(Value),
}

impl Code {
    pub fn prune(self) -> Program {
        let live = self.live_instructions();
        let mut program = Program { cells: 0, elements: self.elements as usize, ..Program::default() };
        let (mut renamed, mut cells) = (vec![Value::default(); self.insts.len()], FxHashMap::default());
        for &value in self.prologue.iter().chain(&self.body).filter(|value| live[value.index()]) {
            let mut inst = self.insts[value.index()].map_args(|arg| renamed[arg.index()]);
            match &mut inst.kind {
                Kind::Uniform(id) => {
                    program.uniform_ids.push(*id);
                    *id = program.uniform_ids.len() as u32 - 1;
                }
                Kind::GetCell(cell) | Kind::SetCell(cell) => {
                    let unused = cells.len() as u32;
                    *cell = *cells.entry(*cell).or_insert(unused);
                }
                _ => {}
            }
            renamed[value.index()] = Value(program.insts.len() as u32);
            program.insts.push(inst);
            program.prologue += usize::from(self.is_invariant(value));
        }
        Program { cells: cells.len(), ..program }
    }

    pub fn live_instructions(&self) -> Vec<bool> {
        let mut writers: FxHashMap<Place, Vec<Value>> = FxHashMap::default();
        let (mut enclosing, mut open, mut pending) = (vec![None; self.insts.len()], Vec::new(), Vec::new());
        for &value in &self.body {
            let kind = self.insts[value.index()].kind;
            enclosing[value.index()] = open.last().copied();
            let place = match kind {
                _ if kind.writes_memory() || matches!(kind, Kind::Store(_) | Kind::Barrier | Kind::Fence) => {
                    pending.push(value);
                    None
                }
                Kind::SetCell(cell) => Some(Place::Cell(cell)),
                Kind::ClearElements(array) | Kind::SetElement(array) => Some(Place::Elements(array.first)),
                Kind::If | Kind::Loop => {
                    open.push(Place::Construct(value));
                    open.last().copied()
                }
                Kind::While => open.last().copied(),
                Kind::EndIf | Kind::EndLoop => open.pop(),
                _ => None,
            };
            if let Some(place) = place {
                writers.entry(place).or_default().push(value);
            }
        }
        let mut live = vec![false; self.insts.len()];
        while let Some(value) = pending.pop() {
            if std::mem::replace(&mut live[value.index()], true) {
                continue;
            }
            let inst = &self.insts[value.index()];
            let read = match inst.kind {
                Kind::GetCell(cell) => Some(Place::Cell(cell)),
                Kind::GetElement(array) => Some(Place::Elements(array.first)),
                _ => None,
            };
            pending.extend(inst.args());
            for place in [read, enclosing[value.index()]].iter().flatten() {
                pending.extend(writers.remove(place).unwrap_or_default());
            }
        }
        live
    }
}
