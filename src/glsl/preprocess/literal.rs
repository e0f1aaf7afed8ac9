//! The values of numbers.

use super::TokenKind;
use crate::glsl::Language;
use crate::glsl::diagnostics::{Location, Result};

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
    let has_32_bit_integers = language.since(130, 300);
    if let Some((value, is_unsigned)) = integer(text) {
        return match (is_unsigned, u32::try_from(value)) {
            (true, _) if !has_32_bit_integers => Err(at.error("unsigned numbers need GLSL 1.30 or ES 3.00")),
            (_, Err(_)) if has_32_bit_integers => Err(at.error(format!("{text} does not fit 32 bits"))),
            (true, _) => Ok(TokenKind::Uint(value as u32)),
            (false, _) => Ok(TokenKind::Int(value as u32)),
        };
    }
    let digits = text.strip_suffix(['f', 'F']).unwrap_or(text);
    let value = digits.parse().ok().filter(|_| digits.contains(['.', 'e', 'E']));
    let value = value.ok_or_else(|| at.error(format!("{text} is not a valid number")))?;
    if digits.len() < text.len() && !language.since(120, 300) {
        // Desktop drivers let this pass, and many shaders without a version rely on that.
        let message = "a suffix on a floating-point number needs GLSL 1.20 or ES 3.00";
        if language.is_es {
            return Err(at.error(message));
        }
        super::warn(warnings, at, message);
    }
    Ok(TokenKind::Float(value))
}
