//! The integer expressions of `#if` and `#line`.

use super::lexer::{Lexeme, Text};
use super::literal;
use super::macros::Macros;
use crate::glsl::diagnostics::{Error, Location, Result};
use crate::glsl::limits::MAX_DIRECTIVE_NESTING;

/// From the loosest to the tightest.
const BINARY_OPERATORS: &[&[&str]] = &[
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// `None` for a division by zero.
fn apply(operator: &str, a: i64, b: i64) -> Option<i64> {
    Some(match operator {
        "||" => (a != 0 || b != 0).into(),
        "&&" => (a != 0 && b != 0).into(),
        "|" => a | b,
        "^" => a ^ b,
        "&" => a & b,
        "==" => (a == b).into(),
        "!=" => (a != b).into(),
        "<" => (a < b).into(),
        ">" => (a > b).into(),
        "<=" => (a <= b).into(),
        ">=" => (a >= b).into(),
        "<<" => a.wrapping_shl(b as u32),
        ">>" => a.wrapping_shr(b as u32),
        "+" => a.wrapping_add(b),
        "-" => a.wrapping_sub(b),
        "*" => a.wrapping_mul(b),
        _ if b == 0 => return None,
        "/" => a.wrapping_div(b),
        _ => a.wrapping_rem(b),
    })
}

/// Reads expressions off tokens whose macros are expanded.
pub struct Evaluator<'a> {
    pub rest: &'a [Lexeme],
    pub macros: &'a Macros,
    pub directive: Location,
    /// Whether a name that is not a macro is zero, and not an error.
    pub allows_unknown_names: bool,
}

/// Where in an expression an operand stands.
#[derive(Clone, Copy)]
struct Place {
    depth: u32,
    /// False after a short circuit, where only the syntax matters.
    counts: bool,
}

impl Evaluator<'_> {
    pub fn expression(&mut self) -> Result<i64> {
        self.binary(0, Place { depth: 0, counts: true })
    }

    pub fn expect_end(&self) -> Result {
        if self.rest.is_empty() { Ok(()) } else { Err(self.unexpected()) }
    }

    fn unexpected(&self) -> Box<Error> {
        match self.rest.first() {
            Some(next) => next.location.error(format!("unexpected {} in a preprocessor expression", next.text)),
            None => self.directive.error("the preprocessor expression is incomplete"),
        }
    }

    fn take(&mut self, punctuator: &str) -> bool {
        let is_next = self.rest.first().is_some_and(|next| next.is(punctuator));
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn binary(&mut self, loosest: usize, place: Place) -> Result<i64> {
        let mut left = self.unary(Place { depth: place.depth + 1, ..place })?;
        while let [Lexeme { text: Text::Punct(operator), location, .. }, rest @ ..] = self.rest
            && let Some(level) = BINARY_OPERATORS.iter().position(|level| level.contains(operator))
            && level >= loosest
        {
            self.rest = rest;
            let is_decided = (*operator == "&&" && left == 0) || (*operator == "||" && left != 0);
            let right =
                self.binary(level + 1, Place { depth: place.depth + 1, counts: place.counts && !is_decided })?;
            let value = apply(operator, left, right).or((!place.counts).then_some(0));
            left = value.ok_or_else(|| location.error("division by zero in a preprocessor expression"))?;
        }
        Ok(left)
    }

    fn unary(&mut self, place: Place) -> Result<i64> {
        if place.depth > MAX_DIRECTIVE_NESTING {
            return Err(self
                .directive
                .error(format!("the expression is nested more than {MAX_DIRECTIVE_NESTING} deep")));
        }
        let [first, rest @ ..] = self.rest else { return Err(self.unexpected()) };
        let (at, inner) = (first.location, Place { depth: place.depth + 1, ..place });
        if matches!(first.text, Text::Punct(text) if !["+", "-", "~", "!", "("].contains(&text)) {
            return Err(self.unexpected());
        }
        self.rest = rest;
        match &first.text {
            Text::Punct("+") => self.unary(inner),
            Text::Punct("-") => Ok(self.unary(inner)?.wrapping_neg()),
            Text::Punct("~") => Ok(!self.unary(inner)?),
            Text::Punct("!") => Ok((self.unary(inner)? == 0).into()),
            Text::Punct(_) => {
                let value = self.binary(0, place)?;
                if self.take(")") { Ok(value) } else { Err(self.unexpected()) }
            }
            Text::Word(word) if &**word == "defined" => self.defined(),
            Text::Word(_) if self.allows_unknown_names || !place.counts => Ok(0),
            Text::Word(word) => Err(at.error(format!("{word} is not defined"))),
            other => match literal::integer(&other.to_string()) {
                Some((value, _)) => Ok(value as i64),
                None => Err(at.error(format!("{other} is not an integer"))),
            },
        }
    }

    fn defined(&mut self) -> Result<i64> {
        let is_parenthesized = self.take("(");
        let name = self.rest.first().and_then(Lexeme::word).ok_or_else(|| self.unexpected())?;
        self.rest = &self.rest[1..];
        if is_parenthesized && !self.take(")") {
            Err(self.unexpected())
        } else {
            Ok(self.macros.is_defined(name).into())
        }
    }
}
