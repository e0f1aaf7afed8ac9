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
    /// In `#include` and `#line` only. It is in quotes, or else in angle brackets.
    Path {
        path: Rc<str>,
        is_quoted: bool,
    },
    /// A character that is an error unless it is skipped.
    Stray(char),
    /// Likewise a byte that is not UTF-8.
    Invalid(u8),
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Word(text) | Self::Number(text) => out.write_str(text),
            Self::Punct(text) => out.write_str(text),
            Self::Path { path, .. } => write!(out, "\"{path}\""),
            Self::Stray(character) if character.is_ascii_graphic() => write!(out, "{character}"),
            Self::Stray(character) => {
                write!(out, "U+{:04X}", u32::from(*character))?;
                match look_alike(*character) {
                    Some(name) => write!(out, " ({name})"),
                    None if character.is_control() => Ok(()),
                    None => write!(out, " ({character})"),
                }
            }
            Self::Invalid(0xa0) => out.write_str("\\xa0 (not UTF-8; a no-break space in Latin-1)"),
            Self::Invalid(byte) => write!(out, "\\x{byte:02x} (not UTF-8)"),
        }
    }
}

/// The names of characters that cannot be seen, or that look like ASCII. They come with code pasted from documents.
fn look_alike(character: char) -> Option<&'static str> {
    Some(match character {
        '\u{1a}' => "end-of-file mark",
        '\u{a0}' => "no-break space",
        '\u{ad}' => "soft hyphen",
        '\u{37e}' => "Greek question mark",
        '\u{2000}'..='\u{200a}' | '\u{205f}' => "typographic space",
        '\u{200b}' => "zero-width space",
        '\u{200c}' => "zero-width non-joiner",
        '\u{200d}' => "zero-width joiner",
        '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => "text direction mark",
        '\u{2010}' | '\u{2011}' => "typographic hyphen",
        '\u{2013}' => "en dash",
        '\u{2014}' => "em dash",
        '\u{2018}' | '\u{2019}' | '\u{201c}' | '\u{201d}' => "curly quote",
        '\u{2028}' => "line separator",
        '\u{2029}' => "paragraph separator",
        '\u{202f}' => "narrow no-break space",
        '\u{2060}' => "word joiner",
        '\u{2212}' => "minus sign",
        '\u{3000}' => "ideographic space",
        '\u{feff}' => "byte-order mark",
        '\u{ff01}'..='\u{ff5e}' => "full-width character",
        _ => return None,
    })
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
    // A second point starts a swizzle.
    let mut has_point = text[0] == b'.';
    let mut is_first_point = |byte| byte != b'.' || !std::mem::replace(&mut has_point, true);
    1 + text.windows(2).take_while(|pair| continues(pair) && is_first_point(pair[1])).count()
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
            None => match text[..text.len().min(4)].utf8_chunks().next().and_then(|it| it.valid().chars().next()) {
                Some(character) => (Text::Stray(character), character.len_utf8()),
                None => (Text::Invalid(text[0]), 1),
            },
        },
    }
}

/// The path that `text` starts with, and its length, if the line so far is a directive that takes one.
fn path_token(text: &[u8], line: &[Lexeme]) -> Option<(Text, usize)> {
    let ([opening @ (b'"' | b'<'), rest @ ..], [hash, name, ..]) = (text, line) else { return None };
    let is_quoted = *opening == b'"';
    if !hash.is("#") || !(name.word() == Some("include") && line.len() == 2 || name.word() == Some("line") && is_quoted)
    {
        return None;
    }
    let closing = if is_quoted { b'"' } else { b'>' };
    let len = rest.iter().take_while(|&&byte| byte != b'\n').position(|&byte| byte == closing)?;
    Some((Text::Path { path: String::from_utf8_lossy(&rest[..len]).into(), is_quoted }, len + 2))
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
                    let (text, len) = path_token(text, line).unwrap_or_else(|| first_token(text));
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
