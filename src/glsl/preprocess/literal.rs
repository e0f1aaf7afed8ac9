//! The values of numbers.

use super::TokenKind;
use crate::glsl::Language;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{DOUBLES, INTEGERS};

/// The value of a decimal, octal or hexadecimal integer, and whether it has the unsigned suffix. A value beyond 64 bits
/// becomes the largest.
pub fn integer(text: &str) -> Option<(u64, bool)> {
    let digits = text.strip_suffix(['u', 'U']).unwrap_or(text);
    let is_unsigned = digits.len() < text.len();
    let (digits, radix) = match digits.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => (&digits[2..], 16),
        [b'0', ..] => (digits, 8),
        _ => (digits, 10),
    };
    let append = |value: u64, digit: char| {
        Some(value.saturating_mul(radix.into()).saturating_add(digit.to_digit(radix)?.into()))
    };
    Some((digits.chars().try_fold(0, append)?, is_unsigned))
}

pub fn number(text: &str, at: Location, language: Language, warnings: &mut Vec<String>) -> Result<TokenKind> {
    let has_32_bit_integers = language.allows(INTEGERS);
    if let Some((value, is_unsigned)) = integer(text) {
        return match (is_unsigned, u32::try_from(value)) {
            (true, _) if !has_32_bit_integers => Err(at.error("unsigned numbers need GLSL 1.30 or ES 3.00")),
            (_, Err(_)) if has_32_bit_integers => Err(at.error(format!("{text} does not fit 32 bits"))),
            (true, _) => Ok(TokenKind::Uint(value as u32)),
            (false, _) => Ok(TokenKind::Int(value as u32)),
        };
    }
    let is_fraction = |digits: &str| digits.contains(['.', 'e', 'E']);
    let invalid = || at.error(format!("{text} is not a valid number"));
    if let Some(digits) = text.strip_suffix("lf").or(text.strip_suffix("LF")).filter(|digits| is_fraction(digits)) {
        if !language.allows(DOUBLES) {
            return Err(at.error("doubles need GLSL 4.00"));
        }
        return digits.parse().map(TokenKind::Double).map_err(|_| invalid());
    }
    let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
    let value = digits.parse().ok().filter(|_| is_fraction(digits)).ok_or_else(invalid)?;
    if digits.len() < text.len() && !language.since(120, 300) {
        // Other drivers let this pass, and many shaders rely on that.
        super::warn(warnings, at, "a suffix on a floating-point number needs GLSL 1.20 or ES 3.00");
    }
    Ok(TokenKind::Float(value))
}
