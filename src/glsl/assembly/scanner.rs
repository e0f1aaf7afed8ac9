//! Words, numbers and punctuation. The parser says which it expects, so `2D` and `0..3` need no special tokens.

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    /// In bytes. It is the length of the text for a fault of the program as a whole.
    pub position: usize,
    pub message: String,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl Error {
    #[cold]
    pub(super) fn at(position: usize, message: impl Into<String>) -> Self {
        Self { position, message: message.into() }
    }

    /// The message, after its line and column in `text`.
    pub fn describe(&self, text: &[u8]) -> String {
        let lines = text[..self.position.min(text.len())].split(|&byte| byte == b'\n');
        let (line, column) = lines.fold((0, 0), |(line, _), bytes| (line + 1, bytes.len() + 1));
        format!("line {line}, column {column}: {}", self.message)
    }
}

/// It always stands at the start of a token, or at the end.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a [u8],
    pub position: usize,
}

/// No more of a word than this is shown in a message.
const SHOWN_LENGTH: usize = 64;

pub fn shown(word: &str) -> &str {
    &word[..word.len().min(SHOWN_LENGTH)]
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a [u8], start: usize) -> Self {
        let mut scanner = Self { text, position: 0 };
        scanner.skip(start);
        scanner
    }

    fn rest(&self) -> &'a [u8] {
        &self.text[self.position..]
    }

    /// Skips `len` bytes, and the spaces and comments after them.
    #[inline(never)]
    pub fn skip(&mut self, len: usize) {
        self.position += len;
        loop {
            self.position += match self.rest() {
                [b' ' | b'\t' | b'\n' | b'\r', ..] => 1,
                [b'#', comment @ ..] => 1 + comment.iter().take_while(|byte| !b"\n\r".contains(byte)).count(),
                _ => return,
            };
        }
    }

    fn leading(&self, len: usize) -> &'a str {
        str::from_utf8(&self.rest()[..len]).unwrap_or_default()
    }

    /// The next word, which is empty if something else comes next.
    #[inline(never)]
    pub fn word(&self) -> &'a str {
        self.leading(self.rest().iter().take_while(|byte| byte.is_ascii_alphanumeric() || b"_$".contains(byte)).count())
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::at(self.position, message)
    }

    #[cold]
    pub fn unexpected(&self, wanted: &str) -> Error {
        self.error(match (self.word(), self.rest().first()) {
            (_, None) => format!("expected {wanted}, but the text ends"),
            ("", Some(byte)) => format!("expected {wanted}, not `{}`", byte.escape_ascii()),
            (word, _) => format!("expected {wanted}, not `{}`", shown(word)),
        })
    }

    /// Takes a whole word or a punctuator, if it comes next.
    #[inline(never)]
    pub fn eat(&mut self, token: &str) -> bool {
        let is_word = token.starts_with(char::is_alphanumeric);
        let is_next = if is_word { self.word() == token } else { self.rest().starts_with(token.as_bytes()) };
        if is_next {
            self.skip(token.len());
        }
        is_next
    }

    #[inline(never)]
    pub fn expect(&mut self, token: &str) -> Result {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(&format!("`{token}`"))) }
    }

    /// Takes one of the words that spaces separate in `words`, and returns its number.
    #[inline(never)]
    pub fn one_of(&mut self, words: &str) -> Result<u8> {
        let found = words.split(' ').position(|word| self.eat(word));
        found.map(|index| index as u8).ok_or_else(|| self.unexpected(&words.replace(' ', " or ")))
    }

    /// As [`Self::one_of`], after a dot.
    pub fn member(&mut self, words: &str) -> Result<u8> {
        self.expect(".")?;
        self.one_of(words)
    }

    /// Leaves a dot that starts something else, such as a swizzle.
    #[inline(never)]
    pub fn optional_member(&mut self, words: &str) -> Option<u8> {
        let mut ahead = *self;
        let found = ahead.eat(".").then(|| words.split(' ').position(|word| ahead.eat(word)))??;
        *self = ahead;
        Some(found as u8)
    }

    fn digits_from(&self, start: usize) -> usize {
        start + self.rest().iter().skip(start).take_while(|byte| byte.is_ascii_digit()).count()
    }

    #[inline(never)]
    pub fn integer_below(&mut self, limit: usize) -> Result<usize> {
        let digits = self.leading(self.digits_from(0));
        if digits.is_empty() {
            return Err(self.unexpected("an integer"));
        }
        let number = digits.parse().ok().filter(|&number| number < limit);
        let number = number.ok_or_else(|| self.error(format!("the number must be below {limit}")))?;
        self.skip(digits.len());
        Ok(number)
    }

    #[inline(never)]
    pub fn index(&mut self, limit: usize) -> Result<u8> {
        self.expect("[")?;
        let index = self.integer_below(limit)?;
        self.expect("]").map(|()| index as u8)
    }

    /// Zero if it is left out.
    pub fn optional_index(&mut self, limit: usize) -> Result<u8> {
        if self.rest().starts_with(b"[") { self.index(limit) } else { Ok(0) }
    }

    /// `[first]`, or if `allows_range` also `[first..last]`.
    pub fn indices(&mut self, limit: usize, allows_range: bool) -> Result<std::ops::Range<usize>> {
        self.expect("[")?;
        let (start, first) = (*self, self.integer_below(limit)?);
        let last = if allows_range && self.eat("..") { self.integer_below(limit)? } else { first };
        if last < first {
            return Err(start.error("the range ends before it starts"));
        }
        self.expect("]").map(|()| first..last + 1)
    }

    /// Takes a sign if there is one, and tells whether it is a minus.
    pub fn sign(&mut self) -> bool {
        !self.eat("+") && self.eat("-")
    }

    pub fn is_at_number(&self) -> bool {
        matches!(self.rest(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
    }

    pub fn signed_number(&mut self) -> Result<f32> {
        let is_negative = self.sign();
        if !self.is_at_number() {
            return Err(self.unexpected("a number"));
        }
        let whole = self.digits_from(0);
        let mantissa = if self.rest().get(whole) == Some(&b'.') { self.digits_from(whole + 1) } else { whole };
        let len = match self.rest()[mantissa..] {
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] | [b'e' | b'E', b'0'..=b'9', ..] => {
                self.digits_from(mantissa + 2)
            }
            _ => mantissa,
        };
        let number: f32 = self.leading(len).parse().map_err(|_| self.unexpected("a number"))?;
        self.skip(len);
        Ok(if is_negative { -number } else { number })
    }
}
