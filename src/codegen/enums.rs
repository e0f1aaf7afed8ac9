//! Enum constants.

use super::registry::Registry;

/// Every enum of the registry that fits 32 bits, as a constant of type `rust_type`.
pub fn constants(registry: &Registry, rust_type: &str) -> String {
    let constant = |name: &String| {
        let bits = registry.number(name)?;
        let literal = if rust_type == "i32" { bits.cast_signed().to_string() } else { bits.to_string() };
        Some(format!("pub const {name}: {rust_type} = {literal};\n"))
    };
    registry.enums.keys().filter_map(constant).collect()
}
