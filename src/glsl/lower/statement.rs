//! Statements.

use super::expression::assign_all;
use super::place::Place;
use super::store::Store;
use super::{Lowering, Words, spend};
use crate::glsl::tree::{Expression, Kind, Loop, Statement, VariableId};
use crate::ir::{self, Label, Mask, Var};
use std::cell::RefCell;

/// A loop of at most this many known rounds is unrolled, which makes its indices constants.
const MOST_UNROLLED_ROUNDS: usize = 16;
/// No loop is unrolled once the routine has this many instructions, or has taken this many steps.
const UNROLLING_INSTRUCTIONS: usize = 8000;
const UNROLLING_STEPS: usize = 1 << 19;

impl Lowering<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) {
        spend(statements.len());
        for statement in statements {
            if Mask::active().constant() != Some(false) {
                self.statement(statement);
            }
        }
    }

    fn statement(&mut self, statement: &Statement) {
        let leave = |label: Option<Label>| label.expect("the checker allows the jump").leave();
        match statement {
            Statement::Declare(id, value) if self.executable.global_index(self.frame.unit, *id).is_some() => {
                self.initialize(*id, value.as_ref());
            }
            Statement::Declare(id, value) => {
                let value = value.as_ref().map(|value| self.evaluate(value));
                self.declare(*id, value);
            }
            Statement::Evaluate(expression) => drop(self.evaluate(expression)),
            Statement::If(condition, then, otherwise) => {
                let condition = self.test(condition);
                for (taken, side) in [(condition, then), (!condition, otherwise)] {
                    if !side.is_empty() {
                        ir::if_(taken, || self.statements(side));
                    }
                }
            }
            Statement::Loop(code) => self.breakable(|lowering| lowering.repeat(code)),
            Statement::Switch(selector, groups) => self.breakable(|lowering| lowering.switch(selector, groups)),
            Statement::Break => leave(self.frame.on_break),
            Statement::Continue => leave(self.frame.on_continue),
            Statement::Return(value) => {
                let words = value.as_ref().map(|value| self.evaluate(value));
                assign_all(&self.frame.result, &words.unwrap_or_default());
                leave(self.frame.on_return);
            }
            Statement::Discard => {
                self.discarded.set(true.into());
                ir::memory::mute(true.into());
            }
        }
    }

    pub(super) fn declare(&mut self, id: VariableId, value: Option<Words>) -> Store {
        let variable = self.declaration(id);
        let store = match value {
            Some(words) if !variable.usage.written && !variable.usage.indexed_dynamically => Store::values(words),
            value => Store::variable(variable, value),
        };
        self.locals.insert((self.frame.unit, id), store.clone());
        store
    }

    fn initialize(&mut self, id: VariableId, value: Option<&Expression>) {
        if let Some(value) = value {
            let words = self.evaluate(value);
            Place::whole(self.store_of(id)).assign(&value.ty, &words, self);
        }
    }

    fn breakable(&mut self, body: impl FnOnce(&mut Self)) {
        let outer = (self.frame.on_break, self.frame.on_continue);
        ir::block(|end| {
            self.frame.on_break = Some(end);
            body(self);
        });
        (self.frame.on_break, self.frame.on_continue) = outer;
    }

    fn switch(&mut self, selector: &Expression, groups: &[(Vec<Option<u32>>, Vec<Statement>)]) {
        let selector = self.evaluate(selector)[0];
        spend(groups.iter().map(|(_, body)| body.len()).sum());
        let labels = groups.iter().flat_map(|(labels, _)| labels).flatten();
        let is_default = !labels.fold(Mask::from(false), |any, &label| any | selector.eq(label as i32));
        // A variable of one case is still in scope in the next.
        for statement in groups.iter().flat_map(|(_, body)| body) {
            if let Statement::Declare(id, _) = statement {
                self.declare(*id, None);
            }
        }
        let mut entered = Mask::from(false);
        for (labels, body) in groups {
            entered = labels
                .iter()
                .fold(entered, |any, label| any | label.map_or(is_default, |label| selector.eq(label as i32)));
            ir::if_(entered, || {
                for statement in body {
                    match statement {
                        Statement::Declare(id, value) => self.initialize(*id, value.as_ref()),
                        other => self.statements(std::slice::from_ref(other)),
                    }
                }
            });
        }
    }

    fn repeat(&mut self, code: &Loop) {
        if self.has_few_known_rounds(code) {
            for _ in 0..MOST_UNROLLED_ROUNDS {
                let has_room = ir::recorded_len() < UNROLLING_INSTRUCTIONS && spend(1) < UNROLLING_STEPS;
                if has_room && self.goes_on(code).constant() == Some(true) {
                    self.round(code);
                }
            }
            if self.goes_on(code).constant() == Some(false) {
                return;
            }
        }
        let (is_first, rounds_left, discarded) =
            (Var::new(Mask::from(!code.tests_first)), self.rounds_left, self.discarded);
        let overran = self.overran;
        let (this, start, is_stuck) = (RefCell::new(self), ir::recorded_len(), Var::new(Mask::from(false)));
        let condition = || {
            let goes_on = Var::new(Mask::from(true));
            match code.tests_first {
                true => goes_on.set(this.borrow_mut().goes_on(code)),
                false => ir::if_(!is_first.get(), || goes_on.set(this.borrow_mut().goes_on(code))),
            }
            let (wanted, has_rounds) = (goes_on.get() & !discarded.get() & !is_stuck.get(), rounds_left.get().gt(0));
            overran.set(overran.get() | wanted & !has_rounds);
            wanted & has_rounds
        };
        ir::loop_(condition, || {
            is_first.set(false.into());
            rounds_left.set(rounds_left.get() - 1);
            this.borrow_mut().round(code);
            if ir::exchanges_since(start) {
                // A lane that may not write would wait in vain for its exchange to succeed.
                is_stuck.set(!Mask::effective());
            }
        });
    }

    fn goes_on(&mut self, code: &Loop) -> Mask {
        self.statements(code.before_test.as_slice());
        code.condition.as_ref().map_or(true.into(), |condition| self.test(condition))
    }

    fn round(&mut self, code: &Loop) {
        ir::block(|end| {
            self.frame.on_continue = Some(end);
            self.statements(&code.body);
        });
        code.step.iter().for_each(|step| drop(self.evaluate(step)));
    }

    /// Whether a plain counting loop ends soon. It finds out by counting, then puts the counter back.
    fn has_few_known_rounds(&mut self, code: &Loop) -> bool {
        let (Some(Expression { kind: Kind::Binary(_, compared), .. }), Some(step)) = (&code.condition, &code.step)
        else {
            return false;
        };
        let Kind::Variable(counter) = compared[0].kind else { return false };
        let is_counter = |other: &Expression| matches!(other.kind, Kind::Variable(id) if id == counter);
        let is_plain = |operand: &Expression| matches!(operand.kind, Kind::Constant(_) | Kind::Variable(_));
        let counts = match &step.kind {
            Kind::PostStep(_, target) => is_counter(target),
            Kind::Assign(Some(_), pair) => is_counter(&pair[0]) && is_plain(&pair[1]),
            _ => false,
        };
        if !counts || !is_plain(&compared[1]) || code.before_test.is_some() || leaves_early(&code.body) {
            return false;
        }
        let (counter, mut rounds) = (self.place(&compared[0]), 0);
        let start = counter.load(&compared[0].ty, self);
        while rounds < MOST_UNROLLED_ROUNDS && self.goes_on(code).constant() == Some(true) {
            self.evaluate(step);
            rounds += 1;
        }
        let ends = self.goes_on(code).constant() == Some(false);
        if rounds > 0 {
            counter.assign(&compared[0].ty, &start, self);
        }
        ends
    }
}

/// Such a jump would leave the counter different from lane to lane.
fn leaves_early(statements: &[Statement]) -> bool {
    spend(statements.len());
    statements.iter().any(|statement| match statement {
        Statement::Break | Statement::Return(_) => true,
        Statement::If(_, then, otherwise) => leaves_early(then) || leaves_early(otherwise),
        _ => false,
    })
}
