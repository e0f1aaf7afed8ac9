//! Recording. The builder is thread-local, so that values are plain copies and code reads like arithmetic.

mod budget;
mod code;
mod exits;
mod flow;
mod prune;
mod ranges;
mod simplify;

pub use budget::spend;
pub use code::with_record_as_uniforms;
pub use flow::{Array, Label, Var, block, if_, if_else, loop_, mute, skip_unless_any};

use super::op::Atomic::{CompareExchange, Exchange};
use super::op::Op;
use super::program::{Access, Inst, Kind, Program, Value};
use code::Code;
use std::cell::RefCell;
use std::mem::ManuallyDrop;

#[derive(Default)]
struct Builder {
    code: Code,
    flow: flow::Flow,
}

thread_local! {
    /// Empty between recordings. With a destructor it would be gone before a thread's or the process's last drawing.
    static BUILDER: ManuallyDrop<RefCell<Option<Box<Builder>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Records what `body` does to IR values, and returns it optimised. Calls may nest; values must not cross between them.
///
/// Unwinds with `OutOfMemory` if there is no room to record, compile or run a large routine.
pub fn record<R>(body: impl FnOnce() -> R) -> (Program, R) {
    struct Restore(Option<Box<Builder>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            BUILDER.with(|builder| builder.replace(self.0.take()));
        }
    }
    let _outer = Restore(BUILDER.with(|builder| builder.replace(Some(Box::default()))));
    with(Builder::start);
    let result = body();
    let program = with(|builder| std::mem::take(&mut builder.code)).finish();
    program.admit_back_end();
    (program, result)
}

/// How many instructions the routine has so far.
pub fn recorded_len() -> usize {
    with(|builder| builder.code.insts.len())
}

/// Whether the instructions from `start` on exchange a word of memory, as a loop that waits or retries does.
pub fn exchanges_since(start: usize) -> bool {
    let exchanges = |inst: &Inst| matches!(inst.kind, Kind::Access(Access::Atomic(Exchange | CompareExchange)));
    with(|Builder { code, .. }| {
        code.spend((code.insts.len() - start) / budget::VARIABLES_PER_STEP);
        code.insts[start..].iter().any(exchanges)
    })
}

fn with<R>(action: impl FnOnce(&mut Builder) -> R) -> R {
    BUILDER.with(|builder| action(builder.borrow_mut().as_mut().expect("IR values are used inside `record`")))
}

#[inline(never)]
pub(super) fn emit(kind: Kind, args: &[Value]) -> Value {
    with(|builder| builder.code.emit(Inst::new(kind, args)))
}

pub(super) fn constant_bits(value: Value) -> Option<u32> {
    with(|builder| builder.code.constant_bits(value))
}

/// The arguments of `value`, if it is the result of `op`.
pub(super) fn args_of(op: Op, value: Value) -> Option<[Value; 3]> {
    with(|builder| builder.code.args_of(op, value))
}

pub(super) fn promise_saturated(value: Value) {
    with(|builder| builder.code.saturated.insert(value));
}

pub(super) fn has_clear_top_bit(value: Value) -> bool {
    with(|builder| builder.code.has_clear_top_bit(value))
}
