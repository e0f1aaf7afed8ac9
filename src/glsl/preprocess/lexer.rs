//! Source bytes to preprocessing tokens.

use crate::glsl::budget::{Budget, weight_of};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::limits::MAX_TOKEN_LENGTH;
use std::fmt;
use std::rc::Rc;

/// Longer ones come first.
const PUNCTUATORS: &[&str] = &[
    "<<=", ">>=", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=", "%=", "&=",
    "|=", "^=", "##", "(", ")", ",", ";", ".", "=", "[", "]", "{", "}", "+", "-", "*", "/", "%", "<", ">", "!", "~",
    "&", "|", "^", "?", ":", "#",
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Text {
    Word(Rc<str>),
    /// Anything that starts like a number.
    Number(Rc<str>),
    Punct(&'static str),
    /// A byte that is an error unless it is skipped.
    Stray(u8),
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Word(text) | Self::Number(text) => out.write_str(text),
            Self::Punct(text) => out.write_str(text),
            Self::Stray(byte) if byte.is_ascii_graphic() => write!(out, "{}", char::from(*byte)),
            Self::Stray(byte) => write!(out, "\\x{byte:02x}"),
        }
    }
}

#[derive(Debug, Clone)]
pub struct Lexeme {
    pub text: Text,
    pub location: Location,
    pub follows_space: bool,
    /// Whether it is a word that must not be taken for a macro any more.
    pub is_inert: bool,
}

impl Lexeme {
    pub fn is(&self, punctuator: &str) -> bool {
        matches!(self.text, Text::Punct(text) if text == punctuator)
    }

    /// How many tokens it counts as against the limit.
    pub fn weight(&self) -> usize {
        if let Text::Word(text) | Text::Number(text) = &self.text { weight_of(text) } else { 1 }
    }

    pub fn word(&self) -> Option<&str> {
        if let Text::Word(word) = &self.text { Some(word) } else { None }
    }
}

/// Drops a byte-order mark, ends every line with LF, and joins the lines that end in a backslash. The line ends that
/// joining removes follow the joined line, so that later lines keep their numbers.
pub fn normalize(source: &[u8]) -> Vec<u8> {
    let line_end = |text: &[u8]| match text {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    };
    let mut rest = source.strip_prefix(b"\xef\xbb\xbf").unwrap_or(source);
    let (mut text, mut joined) = (Vec::with_capacity(rest.len()), 0);
    while let [byte, after @ ..] = rest {
        rest = if *byte == b'\\' && line_end(after) > 0 {
            joined += 1;
            &after[line_end(after)..]
        } else if line_end(rest) > 0 {
            text.resize(text.len() + 1 + std::mem::take(&mut joined), b'\n');
            &rest[line_end(rest)..]
        } else {
            text.push(*byte);
            after
        };
    }
    text
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn number_length(text: &[u8]) -> usize {
    let is_hex = matches!(text, [b'0', b'x' | b'X', ..]);
    let continues = |pair: &[u8]| match *pair {
        [b'e' | b'E', b'+' | b'-'] | [_, b'.'] => !is_hex,
        _ => is_word_byte(pair[1]),
    };
    1 + text.windows(2).take_while(|pair| continues(pair)).count()
}

/// The token that `text` starts with, and its length. `text` is not empty.
pub fn first_token(text: &[u8]) -> (Text, usize) {
    let ascii = |len| Rc::from(String::from_utf8_lossy(&text[..len]));
    match text {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let len = number_length(text);
            (Text::Number(ascii(len)), len)
        }
        [first, ..] if is_word_byte(*first) => {
            let len = text.iter().take_while(|&&byte| is_word_byte(byte)).count();
            (Text::Word(ascii(len)), len)
        }
        _ => match PUNCTUATORS.iter().find(|punctuator| text.starts_with(punctuator.as_bytes())) {
            Some(punctuator) => (Text::Punct(punctuator), punctuator.len()),
            None => (Text::Stray(text[0]), 1),
        },
    }
}

pub fn check_length(len: usize, location: Location) -> Result {
    if len > MAX_TOKEN_LENGTH {
        return Err(location.error(format!("a name or a number is longer than {MAX_TOKEN_LENGTH} characters")));
    }
    Ok(())
}

/// Reads normalised text a line at a time.
pub struct Lexer<'a> {
    rest: &'a [u8],
    budget: &'a Budget,
    pub location: Location,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a [u8], budget: &'a Budget) -> Self {
        Self { rest: text, budget, location: Location::START }
    }

    pub fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    fn skip(&mut self, len: usize) {
        let (skipped, rest) = self.rest.split_at(len);
        self.rest = rest;
        for &byte in skipped {
            let Location { line, column, .. } = &mut self.location;
            (*line, *column) = if byte == b'\n' { (line.wrapping_add(1), 1) } else { (*line, *column + 1) };
        }
    }

    /// A comment is a space, even one that spans lines.
    pub fn read_line(&mut self, line: &mut Vec<Lexeme>) -> Result {
        let mut follows_space = true;
        loop {
            let space = match self.rest {
                [] => return Ok(()),
                [b'\n', ..] => {
                    self.skip(1);
                    return Ok(());
                }
                [b' ' | b'\t' | b'\x0b' | b'\x0c', ..] => 1,
                [b'/', b'/', ..] => self.rest.iter().take_while(|&&byte| byte != b'\n').count(),
                [b'/', b'*', comment @ ..] => {
                    let end = comment.windows(2).position(|pair| pair == b"*/");
                    4 + end.ok_or_else(|| self.location.error("the comment does not end"))?
                }
                text => {
                    let (text, len) = first_token(text);
                    check_length(len, self.location)?;
                    let lexeme = Lexeme { text, location: self.location, follows_space, is_inert: false };
                    self.budget.spend(lexeme.weight())?;
                    line.push(lexeme);
                    self.skip(len);
                    0
                }
            };
            self.skip(space);
            follows_space = space > 0;
        }
    }
}
