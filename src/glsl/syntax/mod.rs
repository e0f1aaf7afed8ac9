//! A recursive-descent parser, from tokens to the syntax tree.
//!
//! It needs no symbol table: a name starts a declaration just when another name follows it. It bounds the depth of
//! the tree, and with it the recursion of every later pass.

pub mod ast;
mod declaration;
mod expression;
mod keywords;
mod qualifier;
mod statement;

use super::diagnostics::{Error, Location, Result};
use super::limits::MAX_NESTING;
use super::preprocess::{Token, TokenKind};
use super::{Extensions, Language, Scalar, Type};
use ast::{Declaration, Name};
use keywords::Word;
use rustc_hash::FxHashMap;

/// A token, once words have been told apart.
enum Lexeme {
    /// Punctuation or a keyword.
    Symbol(&'static str),
    Type(Type),
    Name(Name),
    Literal(Type, u64),
    End,
}

struct Parser {
    /// The last is `End`.
    lexemes: Vec<(Lexeme, Location)>,
    /// The position of each `[`, and of the last `]` in the row of pairs that it starts.
    bracket_ends: FxHashMap<usize, usize>,
    position: usize,
    /// How many constructs enclose the current one.
    depth: usize,
    language: Language,
}

pub fn parse(tokens: Vec<Token>, language: Language) -> Result<Vec<Declaration>> {
    let end = (Lexeme::End, tokens.last().map_or(Location::START, |token| token.location));
    let (mut lexemes, mut tokens) = (Vec::with_capacity(tokens.len() + 1), tokens.into_iter().peekable());
    while let Some(token) = tokens.next() {
        let pair = tokens
            .peek()
            .filter(|_| language.has(Extensions::EXT_gpu_shader4))
            .and_then(|next| two_words(&token, next));
        lexemes.push(match pair {
            Some(pair) => {
                tokens.next();
                (pair, token.location)
            }
            None => lexeme(token, language)?,
        });
    }
    lexemes.push(end);
    let mut parser = Parser { bracket_ends: bracket_ends(&lexemes), lexemes, position: 0, depth: 0, language };
    let mut declarations = Vec::new();
    while !matches!(parser.peek(0), Lexeme::End) {
        // A stray semicolon, as after a function, is common in real shaders.
        if !parser.eat(";") {
            declarations.push(parser.declaration()?);
        }
    }
    Ok(declarations)
}

/// The pairs of words that `EXT_gpu_shader4` treats as one.
fn two_words(first: &Token, second: &Token) -> Option<Lexeme> {
    let (TokenKind::Identifier(first), TokenKind::Identifier(second)) = (&first.kind, &second.kind) else {
        return None;
    };
    match (&**first, &**second) {
        ("unsigned", "int") => Some(Lexeme::Type(Type::UINT)),
        ("varying", "out") => Some(Lexeme::Symbol("varying out")),
        _ => None,
    }
}

fn lexeme(Token { kind, location }: Token, language: Language) -> Result<(Lexeme, Location)> {
    let lexeme = match kind {
        TokenKind::Punct(symbol) => Lexeme::Symbol(symbol),
        TokenKind::Int(value) => Lexeme::Literal(Type::INT, value.into()),
        TokenKind::Uint(value) => Lexeme::Literal(Type::UINT, value.into()),
        TokenKind::Float(value) => Lexeme::Literal(Type::FLOAT, value.to_bits().into()),
        TokenKind::Double(value) => Lexeme::Literal(Type::vector(Scalar::Double, 1), value.to_bits()),
        TokenKind::Identifier(name) => match keywords::classify(&name, language) {
            Word::Keyword("true") => Lexeme::Literal(Type::BOOL, u32::MAX.into()),
            Word::Keyword("false") => Lexeme::Literal(Type::BOOL, 0),
            Word::Keyword(keyword) => Lexeme::Symbol(keyword),
            Word::Type(ty) => Lexeme::Type(ty),
            Word::Identifier => Lexeme::Name(name),
            Word::Reserved => return Err(location.error(format!("`{name}` is a reserved word"))),
        },
    };
    Ok((lexeme, location))
}

impl Parser {
    fn peek(&self, ahead: usize) -> &Lexeme {
        &self.lexemes[(self.position + ahead).min(self.lexemes.len() - 1)].0
    }

    /// The symbol that far ahead; empty if it is something else.
    fn symbol(&self, ahead: usize) -> &'static str {
        if let Lexeme::Symbol(symbol) = self.peek(ahead) { symbol } else { "" }
    }

    fn location(&self) -> Location {
        self.lexemes[self.position].1
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.eat_one_of(&[(symbol, ())]).is_some()
    }

    /// Takes a symbol that is in `table`, and returns its meaning.
    fn eat_one_of<T: Copy>(&mut self, table: &[(&str, T)]) -> Option<T> {
        let &(_, meaning) = table.iter().find(|row| row.0 == self.symbol(0))?;
        self.position += 1;
        Some(meaning)
    }

    fn expect(&mut self, symbol: &str) -> Result {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(&format!("`{symbol}`"))) }
    }

    fn eat_name(&mut self) -> Option<Name> {
        let Lexeme::Name(name) = self.peek(0) else { return None };
        let name = name.clone();
        self.position += 1;
        Some(name)
    }

    fn name(&mut self) -> Result<Name> {
        self.eat_name().ok_or_else(|| self.unexpected("a name"))
    }

    fn unexpected(&self, wanted: &str) -> Box<Error> {
        let found = match self.peek(0) {
            Lexeme::Symbol(symbol) => format!("`{symbol}`"),
            Lexeme::Type(ty) => format!("the type `{ty}`"),
            Lexeme::Name(name) => format!("`{name}`"),
            Lexeme::Literal(..) => "a literal".into(),
            Lexeme::End => "the end of the source".into(),
        };
        self.location().error(format!("syntax error: expected {wanted}, but found {found}"))
    }

    /// One or more items with commas between them.
    fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// `item`, unless `close` comes at once; then `close`.
    fn optional_before<T>(&mut self, close: &str, item: impl FnOnce(&mut Self) -> Result<T>) -> Result<Option<T>> {
        let item = if self.symbol(0) == close { None } else { Some(item(self)?) };
        self.expect(close).map(|()| item)
    }

    /// What is between the parentheses of a call or a prototype, the first of which has been taken.
    fn parenthesized_list<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if matches!(self.peek(0), Lexeme::Type(Type::Void)) && self.symbol(1) == ")" {
            self.position += 1;
        }
        Ok(self.optional_before(")", |parser| parser.list(item))?.unwrap_or_default())
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.depth += 1;
        self.check_depth(0)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn check_depth(&self, height: usize) -> Result {
        if self.depth + height <= MAX_NESTING {
            return Ok(());
        }
        Err(self.location().error(format!("statements and expressions are nested more than {MAX_NESTING} deep")))
    }

    /// What follows the current lexeme and the pairs of square brackets after it.
    fn after_brackets(&self) -> &Lexeme {
        let last = self.bracket_ends.get(&(self.position + 1)).unwrap_or(&self.position);
        self.peek(last + 1 - self.position)
    }
}

fn bracket_ends(lexemes: &[(Lexeme, Location)]) -> FxHashMap<usize, usize> {
    let mut open = Vec::new();
    let mut ends = FxHashMap::default();
    for (position, (lexeme, _)) in lexemes.iter().enumerate().rev() {
        match lexeme {
            Lexeme::Symbol("]") => open.push(ends.get(&(position + 1)).copied().unwrap_or(position)),
            Lexeme::Symbol("[") => ends.extend(open.pop().map(|end| (position, end))),
            _ => {}
        }
    }
    ends
}
