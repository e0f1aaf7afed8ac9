//! The preprocessor: from the bytes of a shader to its tokens and its dialect.
//!
//! Lines of code are collected until a directive could change their meaning, and are then expanded together, so that a
//! macro's arguments may span lines and conditionals.

mod dialect;
mod expression;
mod include;
mod lexer;
mod literal;
mod macros;
#[cfg(test)]
mod tests;

pub use include::{Includes, Library, tree_location};

use super::budget::Budget;
use super::diagnostics::{Location, Result};
use super::limits::{MAX_SOURCE_BYTES, TOKENS};
use super::{Extensions, Language, Stage, Support};
use expression::Evaluator;
use lexer::{Lexeme, Lexer, Text};
use std::rc::Rc;

const MAX_ES3_NAME_LENGTH: usize = 1024;
const MAX_WARNINGS: usize = 100;

#[derive(Debug, Clone, PartialEq)]
pub enum TokenKind {
    /// Keywords too.
    Identifier(Rc<str>),
    Int(u32),
    Uint(u32),
    Float(f32),
    Double(f64),
    Punct(&'static str),
}

#[derive(Debug, Clone)]
pub struct Token {
    pub kind: TokenKind,
    pub location: Location,
}

pub struct Preprocessed {
    pub language: Language,
    pub tokens: Vec<Token>,
    pub warnings: Vec<String>,
    /// Whether a pragma makes all outputs invariant.
    pub is_all_invariant: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    /// No branch was taken so far.
    Sought,
    Taken,
    /// An earlier branch was taken, or the whole conditional is skipped.
    Passed,
}

struct Conditional {
    start: Location,
    branch: Branch,
    has_else: bool,
}

struct Preprocessor<'a> {
    includes: &'a mut Includes,
    budget: Rc<Budget>,
    support: Support,
    macros: macros::Macros,
    conditionals: Vec<Conditional>,
    /// Code whose macros are not expanded yet.
    code: Vec<Lexeme>,
    /// The braces that are open in the output.
    braces: i32,
    output: Preprocessed,
}

pub fn preprocess(source: &[u8], stage: Stage, support: Support, includes: &mut Includes) -> Result<Preprocessed> {
    if source.len() > MAX_SOURCE_BYTES {
        return Err(Location::START.error(format!("the source is longer than {MAX_SOURCE_BYTES} bytes")));
    }
    if source.starts_with(b"\xff\xfe") || source.starts_with(b"\xfe\xff") {
        return Err(Location::START.error("the source is UTF-16; save it as UTF-8"));
    }
    let budget = Rc::new(Budget::new(&TOKENS, source.len())?);
    let text = lexer::normalize(source);
    let (mut lexer, mut line) = (Lexer::new(&text, &budget), Vec::new());
    while line.is_empty() && !lexer.is_done() {
        lexer.read_line(&mut line)?;
    }
    let language = match &line[..] {
        [hash, name, words @ ..] if hash.is("#") && name.word() == Some("version") => {
            let language = dialect::language(hash.location, words, stage, support)?;
            line.clear();
            language
        }
        _ => dialect::default_language(stage, support)?,
    };
    let output = Preprocessed { language, tokens: Vec::new(), warnings: Vec::new(), is_all_invariant: false };
    let mut preprocessor = Preprocessor {
        includes,
        budget: budget.clone(),
        support,
        macros: macros::Macros::new(budget.clone()),
        conditionals: Vec::new(),
        code: Vec::new(),
        braces: 0,
        output,
    };
    preprocessor.predefine_macros();
    preprocessor.read_lines(&mut lexer, line)?;
    preprocessor.finish()
}

fn warn(warnings: &mut Vec<String>, at: Location, message: &str) {
    if warnings.len() < MAX_WARNINGS {
        warnings.push(format!("{at}: warning: {message}"));
    }
}

fn expect_end(directive: &str, rest: &[Lexeme]) -> Result {
    let unexpected = |extra: &Lexeme| extra.location.error(format!("unexpected {} after #{directive}", extra.text));
    rest.first().map(unexpected).map_or(Ok(()), Err)
}

fn macro_name<'a>(at: Location, directive: &str, words: &'a [Lexeme]) -> Result<(&'a str, &'a [Lexeme])> {
    let name = words.first().and_then(Lexeme::word);
    Ok((name.ok_or_else(|| at.error(format!("#{directive} needs the name of a macro")))?, &words[1..]))
}

impl Preprocessor<'_> {
    /// Takes `line`, and then all that `lexer` has.
    fn read_lines(&mut self, lexer: &mut Lexer, mut line: Vec<Lexeme>) -> Result {
        loop {
            match &line[..] {
                [hash] if hash.is("#") => {}
                [hash, name, rest @ ..] if hash.is("#") => self.directive(name, rest, &mut lexer.location)?,
                _ if self.is_skipping() => {}
                _ => self.code.append(&mut line),
            }
            if lexer.is_done() {
                return Ok(());
            }
            line.clear();
            lexer.read_line(&mut line)?;
        }
    }

    fn has_includes(&self) -> bool {
        self.output.language.has(Extensions::ARB_shading_language_include)
    }

    fn is_skipping(&self) -> bool {
        self.conditionals.last().is_some_and(|conditional| conditional.branch != Branch::Taken)
    }

    fn finish(mut self) -> Result<Preprocessed> {
        self.expand_code()?;
        self.conditionals.last().map_or(Ok(self.output), |open| Err(open.start.error("the conditional has no #endif")))
    }

    fn expand_code(&mut self) -> Result {
        let Preprocessed { language, tokens, warnings, .. } = &mut self.output;
        for Lexeme { text, location, .. } in self.macros.expand(std::mem::take(&mut self.code), false)? {
            let kind = match text {
                Text::Word(word) if word.len() > MAX_ES3_NAME_LENGTH && language.since(Language::NEVER, 300) => {
                    return Err(location.error(format!("a name is longer than {MAX_ES3_NAME_LENGTH} characters")));
                }
                Text::Word(word) => TokenKind::Identifier(word),
                Text::Number(number) => literal::number(&number, location, *language, warnings)?,
                Text::Punct(punctuator) if !punctuator.starts_with('#') => TokenKind::Punct(punctuator),
                stray => return Err(location.error(format!("unexpected character {stray}"))),
            };
            self.braces += i32::from(kind == TokenKind::Punct("{")) - i32::from(kind == TokenKind::Punct("}"));
            tokens.push(Token { kind, location });
        }
        Ok(())
    }

    /// `next_line` is where the lexer stands.
    fn directive(&mut self, name: &Lexeme, words: &[Lexeme], next_line: &mut Location) -> Result {
        let (at, directive) = (name.location, name.word().unwrap_or_default());
        match directive {
            "if" | "ifdef" | "ifndef" => {
                let branch = if self.is_skipping() { Branch::Passed } else { self.test(at, directive, words)? };
                self.conditionals.push(Conditional { start: at, branch, has_else: false });
                Ok(())
            }
            "elif" | "else" | "endif" => self.continue_conditional(at, directive, words),
            _ if self.is_skipping() => Ok(()),
            "define" | "undef" => self.expand_code().and_then(|()| self.change_macro(at, directive, words)),
            "extension" => self.expand_code().and_then(|()| self.extension(at, words)),
            "include" if self.has_includes() => self.include(at, words),
            "pragma" => self.pragma(at, words),
            "line" => self.renumber(at, words, next_line),
            "error" => {
                let spaced = |word: &Lexeme| format!("{}{}", if word.follows_space { " " } else { "" }, word.text);
                Err(at.error(format!("#error{}", words.iter().map(spaced).collect::<String>())))
            }
            "version" => Err(at.error("#version must come first in the shader")),
            _ => Err(at.error(format!("unknown directive #{}", name.text))),
        }
    }

    fn test(&self, at: Location, directive: &str, words: &[Lexeme]) -> Result<Branch> {
        let holds = if directive.ends_with("def") {
            let (name, rest) = macro_name(at, directive, words)?;
            expect_end(directive, rest)?;
            self.macros.is_defined(name) == (directive == "ifdef")
        } else {
            let (rest, allows_unknown_names) =
                (&self.macros.expand(words.to_vec(), true)?, !self.output.language.is_es);
            let mut evaluator = Evaluator { rest, macros: &self.macros, directive: at, allows_unknown_names };
            let value = evaluator.expression()?;
            evaluator.expect_end()?;
            value != 0
        };
        Ok(if holds { Branch::Taken } else { Branch::Sought })
    }

    fn continue_conditional(&mut self, at: Location, directive: &str, words: &[Lexeme]) -> Result {
        let open = self.conditionals.pop().ok_or_else(|| at.error(format!("#{directive} has no #if")))?;
        if directive != "elif" && !self.is_skipping() {
            expect_end(directive, words)?;
        }
        let branch = match (directive, open.branch) {
            ("endif", _) => return Ok(()),
            _ if open.has_else => return Err(at.error(format!("#{directive} comes after #else"))),
            ("else", Branch::Sought) => Branch::Taken,
            (_, Branch::Sought) => self.test(at, directive, words)?,
            _ => Branch::Passed,
        };
        self.conditionals.push(Conditional { branch, has_else: directive == "else", ..open });
        Ok(())
    }

    fn change_macro(&mut self, at: Location, directive: &str, words: &[Lexeme]) -> Result {
        let (name, rest) = macro_name(at, directive, words)?;
        let is_fixed = match name {
            "__LINE__" | "__FILE__" => self.output.language.is_es || directive == "define",
            "__VERSION__" => self.output.language.is_es,
            _ => name.starts_with("GL_") || name == "defined",
        };
        if is_fixed {
            return Err(at.error(format!("the macro name {name} is reserved")));
        }
        if name.contains("__") {
            warn(&mut self.output.warnings, at, "macro names with two underscores in a row are reserved");
        }
        if directive == "undef" {
            self.macros.undefine(name);
            return expect_end(directive, rest);
        }
        if self.output.language.is_es && rest.iter().any(|word| word.is("##")) {
            return Err(at.error("GLSL ES has no ## operator"));
        }
        self.macros.define(at, name, rest)
    }

    fn renumber(&mut self, at: Location, words: &[Lexeme], next_line: &mut Location) -> Result {
        let words = match words {
            [number @ .., Lexeme { text: Text::Path { path, .. }, .. }] if self.has_includes() => {
                next_line.source = self.includes.number_of(path);
                number
            }
            _ => words,
        };
        let rest = &self.macros.expand(words.to_vec(), false)?;
        let mut evaluator = Evaluator { rest, macros: &self.macros, directive: at, allows_unknown_names: false };
        // Early desktop versions number the directive's own line.
        let own_line = u32::from(!self.output.language.since(330, 100));
        next_line.line = (evaluator.expression()? as u32).wrapping_add(own_line);
        if !evaluator.rest.is_empty() {
            next_line.source = evaluator.expression()? as u32;
        }
        evaluator.expect_end()
    }
}
