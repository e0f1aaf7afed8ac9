//! Expressions, by precedence climbing.

use super::ast::{Expression, ExpressionKind as Kind, Prefix, TypeSpecifier};
use super::{Lexeme, Parser};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::tree::Binary::{self, *};

/// From the loosest binding to the tightest.
const PRECEDENCE: [&[Binary]; 11] = [
    &[Or],
    &[Xor],
    &[And],
    &[BitOr],
    &[BitXor],
    &[BitAnd],
    &[Equal, NotEqual],
    &[Less, LessEqual, Greater, GreaterEqual],
    &[ShiftLeft, ShiftRight],
    &[Add, Subtract],
    &[Multiply, Divide, Remainder],
];

const ASSIGNING: [Binary; 10] =
    [Add, Subtract, Multiply, Divide, Remainder, ShiftLeft, ShiftRight, BitAnd, BitOr, BitXor];

const STEPS: [(&str, Binary); 2] = [("++", Add), ("--", Subtract)];

const PREFIXES: [(&str, Prefix); 4] =
    [("+", Prefix::Plus), ("-", Prefix::Minus), ("!", Prefix::Not), ("~", Prefix::Complement)];

impl Binary {
    pub fn symbol(self) -> &'static str {
        match self {
            Add => "+",
            Subtract => "-",
            Multiply => "*",
            Divide => "/",
            Remainder => "%",
            ShiftLeft => "<<",
            ShiftRight => ">>",
            BitAnd => "&",
            BitOr => "|",
            BitXor => "^",
            Less => "<",
            LessEqual => "<=",
            Greater => ">",
            GreaterEqual => ">=",
            Equal => "==",
            NotEqual => "!=",
            And => "&&",
            Or => "||",
            Xor => "^^",
        }
    }
}

impl TypeSpecifier {
    fn height(&self) -> usize {
        self.array.iter().flatten().map(|length| length.height).max().unwrap_or(0)
    }
}

impl Parser {
    pub(super) fn expression(&mut self) -> Result<Expression> {
        let location = self.location();
        match <[_; 1]>::try_from(self.list(Self::assignment)?) {
            Ok([only]) => Ok(only),
            Err(several) => self.node(Kind::Sequence(several), location),
        }
    }

    /// An expression without a comma operator.
    pub(super) fn assignment(&mut self) -> Result<Expression> {
        self.nested(|parser| {
            let target = parser.conditional()?;
            let location = parser.location();
            let operator = match parser.symbol(0).strip_suffix('=') {
                Some("") => None,
                Some(symbol) if symbol != "=" => match ASSIGNING.into_iter().find(|it| it.symbol() == symbol) {
                    None => return Ok(target),
                    operator => operator,
                },
                _ => return Ok(target),
            };
            parser.position += 1;
            let value = parser.assignment()?;
            parser.node(Kind::Assign(operator, Box::new([target, value])), location)
        })
    }

    /// An expression without an assignment or a comma operator.
    pub(super) fn conditional(&mut self) -> Result<Expression> {
        let condition = self.binary(0)?;
        let location = self.location();
        if !self.eat("?") {
            return Ok(condition);
        }
        let first = self.expression()?;
        self.expect(":")?;
        let second = self.assignment()?;
        self.node(Kind::Conditional(Box::new([condition, first, second])), location)
    }

    /// Operands joined by operators of precedence `loosest` or higher.
    fn binary(&mut self, loosest: usize) -> Result<Expression> {
        let mut left = self.unary()?;
        loop {
            let (symbol, location) = (self.symbol(0), self.location());
            let at = |level: usize| Some((level, *PRECEDENCE[level].iter().find(|it| it.symbol() == symbol)?));
            let Some((level, operator)) = (loosest..PRECEDENCE.len()).find_map(at) else { return Ok(left) };
            self.position += 1;
            let right = self.nested(|parser| parser.binary(level + 1))?;
            left = self.node(Kind::Binary(operator, Box::new([left, right])), location)?;
        }
    }

    fn unary(&mut self) -> Result<Expression> {
        let location = self.location();
        let Some(prefix) = self.eat_one_of(&PREFIXES).or_else(|| self.eat_one_of(&STEPS).map(Prefix::Step)) else {
            return self.postfix();
        };
        let operand = self.nested(Self::unary)?;
        self.node(Kind::Prefix(prefix, Box::new(operand)), location)
    }

    fn postfix(&mut self) -> Result<Expression> {
        let mut operand = self.primary()?;
        loop {
            let location = self.location();
            let kind = if let Some(step) = self.eat_one_of(&STEPS) {
                Kind::PostStep(step, Box::new(operand))
            } else if self.eat("[") {
                let index = self.expression()?;
                self.expect("]")?;
                Kind::Index(Box::new([operand, index]))
            } else if self.eat(".") {
                self.member(operand)?
            } else {
                return Ok(operand);
            };
            operand = self.node(kind, location)?;
        }
    }

    fn member(&mut self, operand: Expression) -> Result<Kind> {
        let (location, name) = (self.location(), self.name()?);
        if !self.eat("(") {
            return Ok(Kind::Member(Box::new(operand), name));
        }
        if &*name != "length" || !self.parenthesized_list(Self::assignment)?.is_empty() {
            return Err(location.error("the only method is `length()`"));
        }
        Ok(Kind::Length(Box::new(operand)))
    }

    fn primary(&mut self) -> Result<Expression> {
        let location = self.location();
        if self.eat("(") {
            let inner = self.expression()?;
            return self.expect(")").map(|()| inner);
        }
        let kind = match self.peek(0) {
            Lexeme::Literal(ty, bits) => Kind::Literal(ty.clone(), *bits),
            Lexeme::Name(name) if !matches!(self.after_brackets(), Lexeme::Symbol("(")) => Kind::Name(name.clone()),
            Lexeme::Name(_) | Lexeme::Type(_) => {
                let callee = Box::new(self.type_specifier()?);
                self.expect("(")?;
                let arguments = self.parenthesized_list(Self::assignment)?;
                return self.node(Kind::Call(callee, arguments), location);
            }
            _ => return Err(self.unexpected("an expression")),
        };
        self.position += 1;
        self.node(kind, location)
    }

    /// Chains such as `a + b + c` grow without recursion here, so their height is checked as they are built.
    pub(super) fn node(&self, kind: Kind, location: Location) -> Result<Expression> {
        let tallest = |operands: &[Expression]| operands.iter().map(|operand| operand.height).max().unwrap_or(0);
        let height = 1 + match &kind {
            Kind::Literal(..) | Kind::Name(_) => 0,
            Kind::Member(one, _) | Kind::Length(one) | Kind::Prefix(_, one) | Kind::PostStep(_, one) => one.height,
            Kind::Index(two) | Kind::Binary(_, two) | Kind::Assign(_, two) => tallest(&two[..]),
            Kind::Conditional(three) => tallest(&three[..]),
            Kind::Call(callee, arguments) => tallest(arguments).max(callee.height()),
            Kind::Sequence(items) | Kind::List(items) => tallest(items),
        };
        self.check_depth(height)?;
        Ok(Expression { kind, location, height })
    }
}
