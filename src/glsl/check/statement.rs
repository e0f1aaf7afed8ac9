//! Statements.

use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{PACK_420, RANKED_CONVERSIONS};
use crate::glsl::syntax::ast::{self, StatementKind as Written};
use crate::glsl::tree::{Expression, Loop, Statement};
use crate::glsl::{Stage, Type};
use rustc_hash::FxHashSet;

type Cases = Vec<(Vec<Option<u32>>, Vec<Statement>)>;

impl Checker {
    /// In the current scope.
    pub(super) fn statements(&mut self, written: &[ast::Statement]) -> Result<Vec<Statement>> {
        let mut out = Vec::new();
        written.iter().try_for_each(|statement| self.statement(statement, &mut out))?;
        Ok(out)
    }

    pub(super) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.scopes.enter();
        let checked = check(self);
        self.scopes.leave();
        checked
    }

    /// The branch of an `if` or the body of a loop, in the current scope even if it has braces.
    fn substatement(&mut self, written: &ast::Statement) -> Result<Vec<Statement>> {
        match &written.kind {
            Written::Block(statements) => self.statements(statements),
            _ => self.statements(std::slice::from_ref(written)),
        }
    }

    fn branch(&mut self, written: &ast::Statement) -> Result<Vec<Statement>> {
        let outer = std::mem::replace(&mut self.function.is_in_branch, true);
        let checked = self.scoped(|it| it.substatement(written));
        self.function.is_in_branch = outer;
        checked
    }

    fn statement(&mut self, written: &ast::Statement, out: &mut Vec<Statement>) -> Result {
        let at = written.location;
        let statement = match &written.kind {
            Written::Declaration(declaration) => return self.declaration(declaration, out),
            Written::Block(statements) => {
                return self.scoped(|it| statements.iter().try_for_each(|statement| it.statement(statement, out)));
            }
            Written::Expression(expression) => Statement::Evaluate(self.value(expression)?),
            Written::If(condition, then, otherwise) => {
                let (condition, then) = (self.condition(condition)?, self.branch(then)?);
                let otherwise = otherwise.as_ref().map(|branch| self.branch(branch));
                Statement::If(condition, then, otherwise.transpose()?.unwrap_or_default())
            }
            Written::Loop(written) => self.scoped(|it| it.testing_loop(written, out))?,
            Written::DoWhile(body, condition) => {
                let body = self.scoped(|it| it.breakable(true, |it| it.substatement(body)))?;
                let condition = Some(self.condition(condition)?);
                Statement::Loop(Box::new(Loop { before_test: None, condition, tests_first: false, body, step: None }))
            }
            Written::Switch(selector, body) => self.switch(selector, body)?,
            Written::Label(_) => return Err(at.error("a label must be directly inside a `switch`")),
            Written::Break if self.function.can_break => Statement::Break,
            Written::Break => return Err(at.error("`break` is outside any loop or `switch`")),
            Written::Continue if self.function.can_continue => Statement::Continue,
            Written::Continue => return Err(at.error("`continue` is outside any loop")),
            Written::Discard if self.language.stage == Stage::Fragment => Statement::Discard,
            Written::Discard => return Err(at.error("only a fragment shader can `discard`")),
            Written::Return(value) => self.return_statement(value.as_ref(), at)?,
        };
        out.push(statement);
        Ok(())
    }

    pub(super) fn condition(&mut self, written: &ast::Expression) -> Result<Expression> {
        let value = self.value(written)?;
        ensure!(value.ty == Type::BOOL, written.location, "a condition must be a `bool`, not `{}`", value.ty);
        Ok(value)
    }

    /// Checks the body of a loop or a `switch`.
    fn breakable<T>(&mut self, is_loop: bool, check: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let outer = (self.function.can_break, self.function.can_continue);
        (self.function.can_break, self.function.can_continue) = (true, is_loop || outer.1);
        let checked = check(self);
        (self.function.can_break, self.function.can_continue) = outer;
        checked
    }

    /// A `for` or `while` loop, whose first clause goes to `out`.
    fn testing_loop(&mut self, written: &ast::Loop, out: &mut Vec<Statement>) -> Result<Statement> {
        written.first.iter().try_for_each(|first| self.statement(first, out))?;
        let mut declared = Vec::new();
        let condition = match &written.condition {
            None => None,
            Some(ast::Condition::Expression(condition)) => Some(self.condition(condition)?),
            Some(ast::Condition::Declaration(variables)) => {
                self.variables(variables, &mut declared)?;
                let ast::Declarator { name, location, .. } = &variables.declarators[0];
                Some(self.condition(&ast::Expression::name(name.clone(), *location))?)
            }
        };
        let step = written.step.as_ref().map(|step| self.value(step)).transpose()?;
        let body = self.breakable(true, |it| it.substatement(&written.body))?;
        Ok(Statement::Loop(Box::new(Loop { before_test: declared.pop(), condition, tests_first: true, body, step })))
    }

    fn switch(&mut self, selector: &ast::Expression, body: &[ast::Statement]) -> Result<Statement> {
        let value = self.value(selector)?;
        ensure!(value.ty.is_integer_scalar(), selector.location, "a `switch` needs an integer, not `{}`", value.ty);
        let cases = self.scoped(|it| it.breakable(false, |it| it.cases(&value.ty, body)))?;
        Ok(Statement::Switch(value, cases))
    }

    fn cases(&mut self, selector: &Type, body: &[ast::Statement]) -> Result<Cases> {
        let (mut cases, mut seen, mut labels) = (Cases::new(), FxHashSet::default(), Vec::new());
        for statement in body {
            if let Written::Label(label) = &statement.kind {
                let label = label.as_ref().map(|label| self.label(selector, label)).transpose()?;
                ensure!(seen.insert(label), statement.location, "the `switch` already has this label");
                labels.push(label);
                continue;
            }
            if !labels.is_empty() {
                cases.push((std::mem::take(&mut labels), Vec::new()));
            }
            let (_, out) =
                cases.last_mut().ok_or_else(|| statement.location.error("a `switch` must start with a label"))?;
            self.statement(statement, out)?;
        }
        ensure!(labels.is_empty(), body[body.len() - 1].location, "a statement must follow the last label");
        Ok(cases)
    }

    fn label(&mut self, selector: &Type, written: &ast::Expression) -> Result<u32> {
        let label = self.value(written)?;
        let converts = label.ty.is_integer_scalar() && self.language.allows(RANKED_CONVERSIONS);
        let value = label.constant().filter(|_| label.ty == *selector || converts).map(|words| words[0]);
        value.ok_or_else(|| written.location.error(format!("a label must be a constant `{selector}`")))
    }

    fn return_statement(&mut self, written: Option<&ast::Expression>, at: Location) -> Result<Statement> {
        let mut value = written.map(|value| self.value(value)).transpose()?;
        if self.language.allows(PACK_420) && self.function.returns != Type::Void {
            value = value.map(|value| self.converted(value, &self.function.returns.clone())).transpose()?;
        }
        let (wanted, given) = (&self.function.returns, value.as_ref().map_or(&Type::Void, |value| &value.ty));
        ensure!(value.is_none() || *wanted != Type::Void, at, "a `void` function cannot return a value");
        ensure!(given == wanted, at, "the function must return `{wanted}`, not `{given}`");
        self.function.has_return = true;
        Ok(Statement::Return(value))
    }
}
