//! Properties of values that follow from their arguments, also through cells and around loops.

use crate::ir::op::Op;
use crate::ir::program::{Inst, Kind, Program};

/// A property of each value, and of each cell. A cell has it if all that it is set to does.
pub struct Property {
    pub values: Vec<bool>,
    pub cells: Vec<bool>,
}

impl Property {
    /// Starts from the hope that every cell has it, and gives up cells until nothing changes.
    fn find(program: &Program, rule: impl Fn(&Inst, &[bool]) -> bool) -> Self {
        // Each pass takes a doubt one round further around the loops; only a freak needs more.
        const MOST_PASSES: usize = 8;
        let (mut values, mut cells) = (vec![false; program.insts.len()], vec![true; program.cells]);
        for pass in 0.. {
            if pass == MOST_PASSES {
                cells.fill(false);
            }
            let (mut was_read, mut is_settled) = (vec![false; program.cells], true);
            for (at, inst) in program.insts.iter().enumerate() {
                values[at] = match inst.kind {
                    Kind::GetCell(cell) => {
                        was_read[cell as usize] = true;
                        cells[cell as usize]
                    }
                    Kind::SetCell(cell) if !values[inst.args[0].index()] => {
                        is_settled &= !(std::mem::take(&mut cells[cell as usize]) && was_read[cell as usize]);
                        false
                    }
                    _ => rule(inst, &values),
                };
            }
            if is_settled {
                break;
            }
        }
        Self { values, cells }
    }

    /// The same in all lanes of all the items that run together; in a row of pairs, in all pairs.
    pub fn evenness(program: &Program) -> Self {
        Self::find(program, |inst, is_even| {
            let spreads = inst.kind.is_pure() && !matches!(inst.kind, Kind::Lane | Kind::Arg(_) | Kind::Record(_));
            spreads && inst.args().iter().all(|arg| is_even[arg.index()])
        })
    }

    /// All ones or all zeros in each lane, and made of comparisons and such constants alone.
    pub fn being_mask(program: &Program) -> Self {
        Self::find(program, |inst, is_mask| match inst.kind {
            Kind::Const(bits) => bits == 0 || bits == u32::MAX,
            Kind::Op(Op::And | Op::AndNot | Op::Or | Op::Xor | Op::Select) => {
                inst.args().iter().all(|arg| is_mask[arg.index()])
            }
            Kind::Op(op) => op.is_comparison(),
            _ => false,
        })
    }
}
