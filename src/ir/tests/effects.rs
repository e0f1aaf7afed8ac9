//! Memory that changes, and barriers, against known results on every back end.

use crate::ir::*;
use crate::sys::memory::Span;

/// The words that `threads` runs of `items` items leave. `body` gets the number of each lane within its run.
fn check(threads: usize, items: u32, body: impl FnOnce(I32), expected: &[u32]) {
    let (program, ()) = record(|| body(io::arg(0) + io::lane()));
    let items = Vec::from_iter((0..items).map(|item| Item { args: [item * LANES as u32, 0], ..Item::default() }));
    for routine in super::compiled(&program).chain([Routine::interpreted(&program)]) {
        let mut words = vec![0u32; expected.len()];
        let regions = [Region::writable(Span::of_mut(&mut words))];
        let inputs = Inputs { regions: &regions, ..Inputs::default() };
        std::thread::scope(|scope| {
            for _ in 0..threads {
                scope.spawn(|| routine.run(&inputs, &items, &mut [], &mut Scratch::default()));
            }
        });
        assert_eq!(words, expected);
    }
}

fn get(index: I32) -> I32 {
    memory::read(0.into(), index * 4, Size::Word)
}

fn set(index: I32, value: I32) {
    memory::write(0.into(), index * 4, Size::Word, value);
}

#[test]
fn lanes_write_in_order_unless_inactive_muted_or_outside() {
    let body = |lane: I32| {
        memory::mute(lane.eq(7));
        if_(lane.ne(6), || set(0.into(), lane));
        set(lane + 1, memory::atomic(Atomic::Add, 0.into(), 0.into(), 10.into()) + get(100.into()));
    };
    check(1, 1, body, &[75, 5, 15, 25]);
}

#[test]
fn atomic_operations_lose_nothing_between_threads() {
    let body = |lane: I32| {
        memory::atomic(Atomic::Add, 0.into(), 0.into(), 1.into());
        memory::atomic(Atomic::Xor, 0.into(), 4.into(), lane * lane);
        memory::atomic(Atomic::UnsignedMax, 0.into(), 8.into(), lane);
    };
    check(4, 999, body, &[4 * 7992, 0, 7991]);
}

#[test]
fn barriers_in_a_loop_keep_items_in_step() {
    const COUNT: i32 = 37 * LANES as i32;
    let body = |lane: I32| {
        let (left, own) = (Var::new(I32::from(5)), Var::new(lane));
        let pass_on = || {
            set(lane, own.get());
            memory::barrier();
            own.set(get(lane.eq(COUNT - 1).select(0.into(), lane + 1)));
            memory::barrier();
            left.set(left.get() - 1);
        };
        loop_(|| left.get().gt(0), pass_on);
        set(lane, own.get());
    };
    check(1, 37, body, &Vec::from_iter((0..COUNT).map(|lane| ((lane + 5) % COUNT) as u32)));
}
