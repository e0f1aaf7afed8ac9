//! Enum constants.

use super::registry::Registry;

/// Every enum of the registry that fits 32 bits, as a constant of type `rust_type`.
pub fn constants(registry: &Registry, rust_type: &str) -> String {
    let constant = |(name, value): (&String, &String)| {
        let bits = match value.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => value.parse::<i32>().ok()? as u32,
        };
        let literal = if rust_type == "i32" { (bits as i32).to_string() } else { bits.to_string() };
        Some(format!("pub const {name}: {rust_type} = {literal};\n"))
    };
    registry.enums.iter().filter_map(constant).collect()
}
