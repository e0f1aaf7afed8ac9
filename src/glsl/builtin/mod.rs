//! What the language declares by itself: functions, variables, and the uniforms that mirror fixed-function state.

mod constant;
mod function;
mod state;
mod variable;

pub use function::{BuiltinFunction, CounterOperation, Effect, Overload, overloads};
pub use function::{cos, ignoring_nan, log2, power, sin};
pub use state::*;
pub use variable::*;
