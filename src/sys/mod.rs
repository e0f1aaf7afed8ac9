//! What the library needs from the process it lives in: memory, threads, the CPU and the environment.

pub mod arguments;
pub mod bits;
pub mod callback;
pub mod cancel;
pub mod client;
pub mod cpu;
pub mod diagnostics;
pub mod executable;
pub mod float_mode;
pub mod handles;
pub mod memory;
pub mod pool;
pub mod room;
pub mod seat;
pub mod settings;
pub mod stack;
