//! Macro definitions and their expansion, by the rules of C.

use super::lexer::{self, Lexeme, Text};
use crate::glsl::Extensions;
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::limits::MAX_ARGUMENT_NESTING;
use rustc_hash::FxHashMap;
use std::cell::Cell;
use std::rc::Rc;

struct Macro {
    /// `None` for an object-like macro.
    parameter_count: Option<usize>,
    /// Each token, and the parameter that it names, if any.
    body: Vec<(Lexeme, Option<usize>)>,
    /// Whether its expansion is being scanned.
    is_active: Cell<bool>,
}

impl Macro {
    fn is_same_as(&self, other: &Self) -> bool {
        let same = |(index, (a, b)): (usize, (&(Lexeme, _), &(Lexeme, _)))| {
            a.0.text == b.0.text && a.1 == b.1 && (index == 0 || a.0.follows_space == b.0.follows_space)
        };
        (self.parameter_count, self.body.len()) == (other.parameter_count, other.body.len())
            && self.body.iter().zip(&other.body).enumerate().all(same)
    }
}

/// What is still to be scanned, last first.
enum Pending {
    Lexeme(Lexeme),
    EndOf(Rc<Macro>),
}

pub struct Macros {
    definitions: FxHashMap<Rc<str>, Rc<Macro>>,
    /// Each is a macro for 1. They are many, and so are not entered one by one.
    extensions: Extensions,
    budget: Rc<Budget>,
}

/// The index of each parameter, and the body.
fn split_parameters(at: Location, after_parenthesis: &[Lexeme]) -> Result<(FxHashMap<&str, usize>, &[Lexeme])> {
    let malformed = || at.error("the macro's parameter list is malformed");
    let end = after_parenthesis.iter().position(|lexeme| lexeme.is(")")).ok_or_else(malformed)?;
    let mut parameters = FxHashMap::default();
    for parameter in after_parenthesis[..end].split(|lexeme| lexeme.is(",")).filter(|_| end > 0) {
        let [Lexeme { text: Text::Word(name), .. }] = parameter else { return Err(malformed()) };
        if parameters.insert(&**name, parameters.len()).is_some() {
            return Err(at.error(format!("the macro has two parameters called {name}")));
        }
    }
    Ok((parameters, &after_parenthesis[end + 1..]))
}

fn paste(left: &mut Lexeme, right: &Lexeme) -> Result {
    let joined = format!("{}{}", left.text, right.text);
    lexer::check_length(joined.len(), left.location)?;
    let (text, len) = lexer::first_token(joined.as_bytes());
    if len < joined.len() {
        return Err(left.location.error(format!("pasting gives {joined}, which is not one token")));
    }
    (left.text, left.is_inert) = (text, false);
    Ok(())
}

fn number(value: impl ToString) -> Text {
    Text::Number(value.to_string().into())
}

impl Macros {
    pub fn new(budget: Rc<Budget>) -> Self {
        Self { definitions: FxHashMap::default(), extensions: Extensions::empty(), budget }
    }

    pub fn is_defined(&self, name: &str) -> bool {
        matches!(name, "__LINE__" | "__FILE__") || self.definitions.contains_key(name) || self.is_extension(name)
    }

    fn is_extension(&self, name: &str) -> bool {
        self.extensions.intersects(Extensions::of_macro(name))
    }

    pub fn predefine_extensions(&mut self, extensions: Extensions) {
        self.extensions = extensions;
    }

    pub fn predefine(&mut self, name: &str, value: u16) {
        let value = Lexeme { text: number(value), location: Location::default(), follows_space: true, is_inert: false };
        let definition = Macro { parameter_count: None, body: vec![(value, None)], is_active: Cell::new(false) };
        self.definitions.insert(name.into(), Rc::new(definition));
    }

    /// `rest` is what follows the name.
    pub fn define(&mut self, at: Location, name: &str, rest: &[Lexeme]) -> Result {
        let is_function = rest.first().is_some_and(|first| first.is("(") && !first.follows_space);
        let (parameters, body) =
            if is_function { split_parameters(at, &rest[1..])? } else { (Default::default(), rest) };
        if [body.first(), body.last()].into_iter().flatten().any(|lexeme| lexeme.is("##")) {
            return Err(at.error("a macro cannot start or end with ##"));
        }
        if let Some(pair) = body.windows(2).find(|pair| pair[0].is("##") && pair[1].is("##")) {
            return Err(pair[1].location.error("## cannot be an operand of ##"));
        }
        if let Some(hash) = body.iter().find(|lexeme| lexeme.is("#")) {
            return Err(hash.location.error("GLSL has no # operator"));
        }
        let with_parameter =
            |lexeme: &Lexeme| (lexeme.clone(), lexeme.word().and_then(|word| parameters.get(word).copied()));
        let definition = Macro {
            parameter_count: is_function.then_some(parameters.len()),
            body: body.iter().map(with_parameter).collect(),
            is_active: Cell::new(false),
        };
        if self.definitions.get(name).is_some_and(|old| !old.is_same_as(&definition)) {
            return Err(at.error(format!("the macro {name} is already defined as something else")));
        }
        self.definitions.insert(name.into(), Rc::new(definition));
        Ok(())
    }

    pub fn undefine(&mut self, name: &str) {
        self.definitions.remove(name);
    }

    /// In a condition, the operand of `defined` is left alone.
    pub fn expand(&self, text: Vec<Lexeme>, is_condition: bool) -> Result<Vec<Lexeme>> {
        self.scan(text, is_condition, 0)
    }

    fn macro_named(&self, lexeme: &Lexeme) -> Option<&Rc<Macro>> {
        self.definitions.get(lexeme.word().filter(|_| !lexeme.is_inert)?)
    }

    /// A macro's name that is met within its own expansion never expands.
    fn next(&self, pending: &mut Vec<Pending>) -> Option<Lexeme> {
        loop {
            match pending.pop()? {
                Pending::EndOf(finished) => finished.is_active.set(false),
                Pending::Lexeme(mut lexeme) => {
                    lexeme.is_inert |= self.macro_named(&lexeme).is_some_and(|named| named.is_active.get());
                    return Some(lexeme);
                }
            }
        }
    }

    fn take_parenthesis(&self, pending: &mut Vec<Pending>) -> bool {
        let next = self.next(pending);
        let is_parenthesis = next.as_ref().is_some_and(|next| next.is("("));
        pending.extend(next.filter(|_| !is_parenthesis).map(Pending::Lexeme));
        is_parenthesis
    }

    fn scan(&self, text: Vec<Lexeme>, is_condition: bool, depth: u32) -> Result<Vec<Lexeme>> {
        let mut output: Vec<Lexeme> = Vec::with_capacity(text.len());
        let mut pending: Vec<Pending> = text.into_iter().rev().map(Pending::Lexeme).collect();
        while let Some(mut lexeme) = self.next(&mut pending) {
            lexeme.is_inert |= is_condition
                && output.iter().rev().take(2).find(|before| !before.is("(")).and_then(Lexeme::word) == Some("defined");
            match lexeme.word().filter(|_| !lexeme.is_inert) {
                Some("__LINE__") => lexeme.text = number(lexeme.location.line),
                Some("__FILE__") => lexeme.text = number(lexeme.location.source),
                Some(name) if self.is_extension(name) => lexeme.text = number(1),
                _ => {}
            }
            let called = self.macro_named(&lexeme);
            let Some(called) = called.filter(|it| it.parameter_count.is_none() || self.take_parenthesis(&mut pending))
            else {
                output.push(lexeme);
                continue;
            };
            let arguments = called.parameter_count.map(|count| self.arguments(&lexeme, count, &mut pending));
            let (arguments, end) = arguments.transpose()?.unwrap_or((Vec::new(), lexeme.location));
            let replacement = self.substitute(called, &arguments, end, is_condition, depth)?;
            called.is_active.set(true);
            pending.push(Pending::EndOf(called.clone()));
            pending.extend(replacement.into_iter().rev().map(Pending::Lexeme));
        }
        Ok(output)
    }

    /// The arguments, and where they end, which is what `__LINE__` gives in the macro's body.
    fn arguments(
        &self,
        name: &Lexeme,
        count: usize,
        pending: &mut Vec<Pending>,
    ) -> Result<(Vec<Vec<Lexeme>>, Location)> {
        let (at, name) = (name.location, &name.text);
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0);
        let end = loop {
            let lexeme =
                self.next(pending).ok_or_else(|| at.error(format!("the call of macro {name} does not end")))?;
            self.budget.spend(lexeme.weight())?;
            if depth == 0 && lexeme.is(")") {
                break lexeme.location;
            } else if depth == 0 && lexeme.is(",") {
                arguments.push(std::mem::take(&mut argument));
            } else {
                depth += i32::from(lexeme.is("(")) - i32::from(lexeme.is(")"));
                argument.push(lexeme);
            }
        };
        if count > 0 || !arguments.is_empty() || !argument.is_empty() {
            arguments.push(argument);
        }
        if arguments.len() != count {
            return Err(at.error(format!("the macro {name} takes {count} arguments, not {}", arguments.len())));
        }
        Ok((arguments, end))
    }

    fn substitute(
        &self,
        called: &Macro,
        arguments: &[Vec<Lexeme>],
        at: Location,
        is_condition: bool,
        depth: u32,
    ) -> Result<Vec<Lexeme>> {
        let is_paste = |index: usize| called.body.get(index).is_some_and(|(lexeme, _)| lexeme.is("##"));
        let (mut output, mut operand_start) = (Vec::<Lexeme>::new(), 0);
        let mut expanded: Vec<Option<Vec<Lexeme>>> = vec![None; arguments.len()];
        for (index, (lexeme, parameter)) in called.body.iter().enumerate().filter(|&(index, _)| !is_paste(index)) {
            let (follows_paste, own) = (is_paste(index.wrapping_sub(1)), [Lexeme { location: at, ..lexeme.clone() }]);
            let mut part = match *parameter {
                None => &own[..],
                Some(parameter) if follows_paste || is_paste(index + 1) => &arguments[parameter],
                Some(_) if depth == MAX_ARGUMENT_NESTING => {
                    return Err(at.error(format!("macro calls are nested more than {MAX_ARGUMENT_NESTING} deep")));
                }
                Some(parameter) => match &mut expanded[parameter] {
                    Some(known) => known,
                    slot => slot.insert(self.scan(arguments[parameter].clone(), is_condition, depth + 1)?),
                },
            };
            self.budget.spend(part.iter().map(Lexeme::weight).sum::<usize>().max(1))?;
            if !follows_paste {
                operand_start = output.len();
            } else if let ([.., left], [right, rest @ ..]) = (&mut output[operand_start..], part) {
                self.budget.spend(left.weight())?;
                paste(left, right)?;
                part = rest;
            }
            output.extend_from_slice(part);
        }
        Ok(output)
    }
}
