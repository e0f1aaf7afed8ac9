//! Statements.

use super::Parser;
use super::ast::{Condition, Expression, Loop, Statement, StatementKind as Kind, Variables};
use crate::glsl::diagnostics::Result;

impl Parser {
    /// Statements in braces.
    pub(super) fn block(&mut self) -> Result<Vec<Statement>> {
        self.expect("{")?;
        let mut statements = Vec::new();
        while !self.eat("}") {
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Statement> {
        let location = self.location();
        Ok(Statement { kind: self.nested(Self::statement_kind)?, location })
    }

    fn statement_kind(&mut self) -> Result<Kind> {
        let rest: fn(&mut Self) -> Result<Kind> = match self.symbol(0) {
            "{" => return self.block().map(Kind::Block),
            "if" => Self::if_statement,
            "for" => Self::for_loop,
            "while" => Self::while_loop,
            "do" => Self::do_loop,
            "switch" => |parser| Ok(Kind::Switch(parser.parenthesized()?, parser.block()?)),
            "case" => |parser| parser.expression().and_then(|label| parser.ending(":", Kind::Label(Some(label)))),
            "default" => |parser| parser.ending(":", Kind::Label(None)),
            "break" => |parser| parser.ending(";", Kind::Break),
            "continue" => |parser| parser.ending(";", Kind::Continue),
            "discard" => |parser| parser.ending(";", Kind::Discard),
            "return" => |parser| parser.optional_before(";", Self::expression).map(Kind::Return),
            _ => return self.simple_statement(),
        };
        self.position += 1;
        rest(self)
    }

    /// A declaration, an expression, or nothing; with its semicolon.
    fn simple_statement(&mut self) -> Result<Kind> {
        if self.starts_declaration() {
            return Ok(Kind::Declaration(Box::new(self.declaration()?)));
        }
        Ok(self.optional_before(";", Self::expression)?.map_or(Kind::Block(Vec::new()), Kind::Expression))
    }

    fn ending(&mut self, symbol: &str, kind: Kind) -> Result<Kind> {
        self.expect(symbol).map(|()| kind)
    }

    fn parenthesized(&mut self) -> Result<Expression> {
        self.expect("(")?;
        let inner = self.expression()?;
        self.expect(")").map(|()| inner)
    }

    fn if_statement(&mut self) -> Result<Kind> {
        let (condition, then) = (self.parenthesized()?, self.statement()?);
        let otherwise = self.eat("else").then(|| self.statement()).transpose()?;
        Ok(Kind::If(condition, Box::new(then), otherwise.map(Box::new)))
    }

    fn for_loop(&mut self) -> Result<Kind> {
        self.expect("(")?;
        let first = Some(Statement { location: self.location(), kind: self.simple_statement()? });
        let condition = self.optional_before(";", Self::condition)?;
        let step = self.optional_before(")", Self::expression)?;
        Ok(Kind::Loop(Box::new(Loop { first, condition, step, body: self.statement()? })))
    }

    fn while_loop(&mut self) -> Result<Kind> {
        self.expect("(")?;
        let condition = Some(self.condition()?);
        self.expect(")")?;
        Ok(Kind::Loop(Box::new(Loop { first: None, condition, step: None, body: self.statement()? })))
    }

    fn do_loop(&mut self) -> Result<Kind> {
        let body = Box::new(self.statement()?);
        self.expect("while")?;
        let condition = self.parenthesized()?;
        self.ending(";", Kind::DoWhile(body, condition))
    }

    fn condition(&mut self) -> Result<Condition> {
        if !self.starts_declaration() {
            return self.expression().map(Condition::Expression);
        }
        let (ty, declarator) = (self.full_type()?, self.declarator()?);
        if declarator.initializer.is_none() {
            return Err(self.unexpected("`=`"));
        }
        Ok(Condition::Declaration(Variables { ty, declarators: vec![declarator] }))
    }
}
