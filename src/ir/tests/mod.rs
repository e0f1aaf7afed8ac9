//! Recorded code against the same computation in plain Rust.

mod effects;
mod random;

use super::*;
use crate::sys::cpu::InstructionSet;

/// The program as machine code, for each instruction set that the processor has.
fn compiled(program: &Program) -> impl Iterator<Item = Routine> {
    InstructionSet::available().map(|set| Routine::compiled(program, set).expect("memory can be made executable"))
}

/// Runs `body` on each input, and returns what it makes of them.
fn map_lanes<T: Word, R: Word>(inputs: &[u32], body: impl FnOnce(T) -> R) -> Vec<u32> {
    let (program, ()) = record(|| io::store(0, body(io::load(0))));
    let mut rows = vec![Row::default(); inputs.len().div_ceil(LANES)];
    bytemuck::cast_slice_mut(&mut rows)[..inputs.len()].copy_from_slice(inputs);
    let items: Vec<Item> = (0..rows.len() as u32).map(|row| Item { row, ..Item::default() }).collect();
    Routine::new(program).run(&Inputs::default(), &items, &mut rows, &mut Scratch::default());
    bytemuck::cast_slice(&rows)[..inputs.len()].to_vec()
}

#[test]
fn lanes_take_their_own_way_through_loops_and_branches() {
    let starts: Vec<u32> = (1..=40 * LANES as u32).collect();
    let recorded = map_lanes(&starts, |start: I32| {
        let (number, steps) = (Var::new(start), Var::new(I32::from(0)));
        block(|done| {
            loop_(
                || number.get().ne(1),
                || {
                    let n = number.get();
                    if_else((n & 1).eq(0), || number.set(n.unsigned_div(2)), || number.set(n * 3 + 1));
                    if_(number.get().gt(5000), || done.leave());
                    steps.set(steps.get() + 1);
                },
            );
            steps.set(steps.get() + start * 1000);
        });
        steps.get()
    });
    let plain = |&start: &u32| {
        let (mut number, mut steps) = (start, 0);
        while number != 1 {
            number = if number % 2 == 0 { number / 2 } else { number * 3 + 1 };
            if number > 5000 {
                return steps;
            }
            steps += 1;
        }
        steps + start * 1000
    };
    assert_eq!(recorded, starts.iter().map(plain).collect::<Vec<_>>());
}

#[test]
fn lanes_that_leave_a_loop_early_keep_what_is_read_afterwards() {
    let results = map_lanes(&[0, 1, 2, 3, 9, 5, 0, 7], |rounds: I32| {
        let [counter, step, sum, tested] = [0, 1, 0, 0].map(|initial| Var::new(I32::from(initial)));
        let goes_on = || {
            tested.set(step.get() * 1000);
            counter.get().lt(rounds)
        };
        loop_(goes_on, || {
            sum.set(sum.get() + counter.get());
            step.set(step.get() + 1);
            counter.set(counter.get() + 1);
        });
        sum.get() + tested.get()
    });
    assert_eq!(results, [1000, 2000, 3001, 4003, 10036, 6010, 1000, 8021]);
}

#[test]
fn array_indices_are_clamped_and_assignments_masked() {
    let results = map_lanes(&[0, 1, 2, 3, 100, u32::MAX], |index: I32| {
        let array = Array::new(3);
        if_(index.ne(1), || array.set(index, index + 7));
        array.get::<I32>(index.unsigned_min(2))
    });
    assert_eq!(results, [7, 0, 9, 10, 107, 6]);
}

#[test]
fn exponentials_and_logarithms_are_close() {
    let inputs: Vec<f32> = (1..4000).map(|step| step as f32 / 64.0).collect();
    let check = |recorded: fn(F32) -> F32, plain: fn(f32) -> f32| {
        for (&input, bits) in inputs.iter().zip(map_lanes(bytemuck::cast_slice(&inputs), recorded)) {
            let (got, expected) = (f32::from_bits(bits), plain(input));
            assert!((got - expected).abs() <= 4e-7 * expected.abs(), "{input}: {got} is not {expected}");
        }
    };
    check(F32::exp2, f32::exp2);
    check(F32::log2, f32::log2);
}

#[test]
fn unsigned_division_is_exact() {
    let mut rng = fastrand::Rng::with_seed(3);
    for divisor in
        (0..64).map(|shift| rng.u32(..).checked_shr(shift / 2 + 1).unwrap_or(0)).chain([1, 1 << 31, u32::MAX])
    {
        let multiple = u32::MAX - u32::MAX.checked_rem(divisor).unwrap_or(0);
        let dividends = [0, 1, divisor.wrapping_sub(1), divisor, multiple - 1, multiple, u32::MAX, 1 << 31];
        let quotients = map_lanes(&dividends, |dividend: I32| dividend.unsigned_div(divisor as i32));
        assert_eq!(quotients, dividends.map(|dividend| dividend.checked_div(divisor).unwrap_or(u32::MAX)));
    }
}

#[test]
fn unused_inputs_are_dropped() {
    let (program, ()) = record(|| {
        let [kept, zeroed, _unused] = [5, 6, 7].map(io::uniform::<F32>);
        io::store(0, kept + zeroed * 0.0);
    });
    assert_eq!(program.uniform_ids(), [5]);
}
