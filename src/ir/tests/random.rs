//! Random programs give the same bits on every back end, however the items are grouped.

use crate::ir::build::emit;
use crate::ir::op::Op;
use crate::ir::program::Kind;
use crate::ir::*;
use crate::sys::memory::Span;
use fastrand::Rng;

const ROWS_PER_ITEM: u32 = 6;
const WORDS: u32 = 8;

fn interesting_word(rng: &mut Rng) -> u32 {
    match rng.u8(0..5) {
        0 => rng.u32(..),
        1 => rng.u32(0..40),
        2 => [0, u32::MAX, 1 << 31, 1f32.to_bits(), f32::INFINITY.to_bits(), 2.5f32.to_bits()][rng.usize(0..6)],
        _ => (rng.f32() * 200.0 - 100.0).to_bits(),
    }
}

/// What the code being generated can refer to.
#[derive(Clone)]
struct Scope {
    values: Vec<I32>,
    variables: Vec<Var<I32>>,
    array: Array,
    labels: Vec<Label>,
    depth: usize,
    /// Whether it may use the two writable regions.
    has_effects: bool,
}

impl Scope {
    fn value(&self, rng: &mut Rng) -> I32 {
        match rng.u8(0..12) {
            0 => (interesting_word(rng) as i32).into(),
            1 => io::uniform(rng.u32(0..WORDS)),
            2 => io::record(rng.u32(0..WORDS)),
            3 => io::arg(rng.u8(0..2)) + io::lane(),
            4..7 => self.variables[rng.usize(..self.variables.len())].get(),
            _ => self.values[rng.usize(..self.values.len())],
        }
    }

    fn mask(&self, rng: &mut Rng) -> Mask {
        match rng.u8(0..12) {
            0 => self.mask(rng) & self.mask(rng),
            1 => self.mask(rng) | self.mask(rng),
            2 => self.mask(rng).select(self.mask(rng), self.mask(rng) ^ self.mask(rng)),
            _ => (self.value(rng) & [1, 7, 0x3f][rng.usize(0..3)]).eq(0) ^ rng.bool(),
        }
    }

    /// Often in one region for all lanes, and often well inside it.
    fn address(&self, rng: &mut Rng) -> (I32, I32) {
        let region = if rng.bool() { self.value(rng) & 3 } else { rng.i32(0..3).into() };
        let near = io::arg(1) + io::lane() * rng.i32(0..4) + (self.value(rng) & [0, 0, 1, 3][rng.usize(..4)]);
        (region, if rng.bool() { near } else { self.value(rng) & [-1, 63, 15, 7][rng.usize(..4)] })
    }

    fn operation(&self, rng: &mut Rng) -> I32 {
        let index = rng.usize(..Op::ALL.len());
        let args: Vec<_> = (0..Op::ALL[index].arity()).map(|_| self.value(rng).value()).collect();
        let result = F32::from_value(emit(Kind::Op(Op::ALL[index]), &args));
        // Which NaN a float operation returns is the one thing left open.
        if index < Op::TruncToInt as usize { result.eq(result).select(result, 0.0.into()) } else { result }.to_bits()
    }

    fn on_doubles(&self, rng: &mut Rng) -> [I32; 2] {
        let [a, b, c] = [(); 3].map(|()| match self.value(rng) {
            low if rng.bool() => F64 { low, high: self.value(rng) },
            word => word.cast::<F32>().into(),
        });
        let result = match rng.u8(0..15) {
            0 => a + b,
            1 => a - b,
            2 => a * b / c,
            3 => a.mul_add(b, c),
            4 => a.sqrt(),
            5 => a.floor(),
            6 => a.ceil(),
            7 => a.trunc(),
            8 => a.round_even(),
            9 => a.to_f32().into(),
            10 => F64::from_signed(a.to_integer()),
            11 => return [a.lt(b).cast(), a.le(a.floor()).cast()],
            12 => return [a.eq(b).any_lane().cast(), b.eq(b).cast()],
            _ => return self.value(rng).widening_mul(self.value(rng)),
        };
        [result.low, result.high].map(|word| result.eq(result).select(word, 0.into()))
    }

    fn access(&mut self, rng: &mut Rng) {
        let region = if rng.bool() { self.value(rng) & 7 } else { rng.i32(3..6).into() };
        let offset = if rng.bool() { self.address(rng).1 } else { io::lane() * 4 + rng.i32(-4..24) };
        let (size, value) = ([Size::Byte, Size::Half, Size::Word, Size::Word][rng.usize(..4)], self.value(rng));
        match rng.u8(0..9) {
            0..3 => self.values.push(memory::read(region, offset, size)),
            3..5 => memory::write(region, offset, size, value),
            5 => self.values.push(memory::compare_exchange(region, offset, self.value(rng) & 1, value)),
            6 if rng.u8(0..4) == 0 => memory::mute(self.mask(rng)),
            _ => self.values.push(memory::atomic(Atomic::ALL[rng.usize(..Atomic::ALL.len())], region, offset, value)),
        }
    }

    fn nested(&self, rng: &mut Rng, label: Option<Label>) {
        let mut inner = Self { depth: self.depth + 1, ..self.clone() };
        inner.labels.extend(label);
        inner.statements(rng);
    }

    fn statements(&mut self, rng: &mut Rng) {
        for _ in 0..rng.usize(1..60 >> self.depth) {
            match rng.u8(0..if self.depth < 3 { 24 } else { 20 }) {
                0..3 if self.has_effects => self.access(rng),
                3 if self.has_effects => memory::barrier(),
                4 => self.values.push(self.value(rng).pick_bytes([(); 4].map(|()| Some(rng.u8(0..5))))),
                6 => self.values.push(I32::pack_bytes([(); 4].map(|()| self.value(rng) >> rng.i32(0..26)))),
                5 => self.variables[rng.usize(..self.variables.len())].set(self.mask(rng).cast()),
                0..9 => self.values.push(self.operation(rng)),
                9 => self.values.extend(self.on_doubles(rng)),
                10..14 => self.variables[rng.usize(..self.variables.len())].set(self.operation(rng)),
                14 => self.variables.push(Var::new(self.value(rng))),
                15 | 16 => {
                    let (region, offset) = self.address(rng);
                    let how = Addressing { unit: [Unit::Byte, Unit::Word][rng.usize(..2)], is_near: rng.bool() };
                    let first = rng.usize(..3) * rng.usize(..2);
                    self.values.extend(&io::gather(how, region, offset, first + rng.usize(1..6))[first..])
                }
                17 => self.values.push(self.array.get(self.value(rng) & 7)),
                18 => self.array.set(self.value(rng) & 7, self.value(rng)),
                19 if !self.labels.is_empty() => {
                    if_(self.mask(rng), || self.labels[rng.usize(..self.labels.len())].leave())
                }
                19 => self.values.push((self.value(rng) & 0xff).to_f32().ddx().ddy().quad_steps()[1].to_bits()),
                20 | 21 => if_(self.mask(rng), || self.nested(rng, None)),
                22 => block(|label| self.nested(rng, Some(label))),
                _ => {
                    let left = Var::new(self.value(rng) & 3);
                    let body = || {
                        left.set(left.get() - 1);
                        self.nested(rng, None);
                    };
                    loop_(|| left.get().gt(0), body);
                }
            }
        }
    }
}

fn random_program(rng: &mut Rng, has_effects: bool) -> Program {
    let body = || {
        let values: Vec<I32> = (0..ROWS_PER_ITEM).map(io::load).collect();
        let variables = (0..rng.usize(1..20)).map(|index| Var::new(values[index % values.len()])).collect();
        let mut scope = Scope { values, variables, array: Array::new(5), labels: Vec::new(), depth: 0, has_effects };
        scope.statements(rng);
        let kept = scope.variables.iter().filter(|_| rng.u8(0..4) > 0);
        let results = kept.map(|variable| variable.get()).chain(scope.values).enumerate();
        let mut sums = [I32::from(0); ROWS_PER_ITEM as usize];
        results.for_each(|(index, result)| sums[index % sums.len()] = sums[index % sums.len()] * 31 + result);
        (0..).zip(sums).for_each(|(row, sum)| io::store_where((sum & 8 << row).eq(0) | (row > 1), row, sum));
    };
    record(body).0
}

#[test]
fn back_ends_and_groupings_agree() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let program = random_program(rng, false);
        let words: Vec<u32> = (0..128).map(|_| interesting_word(rng)).collect();
        let regions = [0..40, 10..11, 20..128].map(|range| Region::new(Span::of(&words[range])));
        let inputs = Inputs { uniforms: &words, regions: &regions, records: &words };
        let item = |_| Item {
            record: rng.u32(0..50),
            row: rng.u32(0..24) * ROWS_PER_ITEM,
            args: [rng.u32(..), rng.u32(0..9)],
        };
        let items: Vec<Item> = (0..24).map(item).collect();
        let initial: Vec<Row> =
            (0..24 * ROWS_PER_ITEM).map(|_| Row([(); LANES].map(|()| interesting_word(rng)))).collect();
        let run = |routine: &Routine, group: usize| {
            let (mut rows, mut scratch) = (initial.clone(), Scratch::default());
            items.chunks(group).for_each(|items| routine.run(&inputs, items, &mut rows, &mut scratch));
            rows
        };
        let interpreted = Routine::interpreted(&program);
        let expected = run(&interpreted, 1);
        assert!(run(&interpreted, items.len()) == expected, "seed {seed}, in batches");
        for routine in super::compiled(&program) {
            assert!(run(&routine, items.len()) == expected, "seed {seed}, on {:?}", routine.instructions());
        }
    }
}

#[test]
fn the_code_for_one_record_agrees_with_the_general() {
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let mut program = random_program(rng, false);
        program.claim_lanes_by_argument();
        let words: Vec<u32> = (0..128).map(|_| interesting_word(rng)).collect();
        let inputs = Inputs { uniforms: &words, regions: &[Region::new(Span::of(&words))], records: &words };
        let record = rng.u32(0..50);
        let items = Vec::from_iter((0..13).map(|at| Item { record, row: at * ROWS_PER_ITEM, args: [rng.u32(..), at] }));
        let initial = vec![Row([(); LANES].map(|()| interesting_word(rng))); items.len() * ROWS_PER_ITEM as usize];
        let (mut expected, scratch) = (initial.clone(), &mut Scratch::default());
        Routine::interpreted(&program).run(&inputs, &items, &mut expected, scratch);
        for instructions in crate::sys::cpu::InstructionSet::available() {
            let (special, mut rows) = (one_record::OneRecord::new(program.clone()), initial.clone());
            assert!(
                !special.is_ready_for(one_record::BUSY_ITEMS, instructions) && special.is_ready_for(1, instructions)
            );
            special.run(&inputs, &items, &mut rows, scratch);
            assert!(rows == expected, "seed {seed}, on {instructions:?}");
        }
    }
}

#[test]
fn back_ends_agree_on_memory() {
    for seed in 0..400 {
        let rng = &mut Rng::with_seed(seed);
        let program = random_program(rng, true);
        let words: Vec<u32> = (0..64).map(|_| interesting_word(rng)).collect();
        let initial: Vec<Row> = (0..ROWS_PER_ITEM).map(|_| Row([(); LANES].map(|()| interesting_word(rng)))).collect();
        let run = |routine: &Routine| {
            let (mut rows, mut changing) = (initial.clone(), words.clone());
            let (fixed, span) = (Region::new(Span::of(&words)), Span::of_mut(&mut changing));
            let [first, second] = [(4, 48), (64, 47)].map(|(start, len)| Region::writable(span.slice(start, len)));
            // Gathers reach only the first four, and may be moved across writes.
            let regions = [fixed, fixed, fixed, fixed, first, second];
            let inputs = Inputs { uniforms: &words, regions: &regions, records: &words };
            routine.run(&inputs, &[Item::default()], &mut rows, &mut Scratch::default());
            (rows, changing)
        };
        let expected = run(&Routine::interpreted(&program));
        for routine in super::compiled(&program) {
            assert!(run(&routine) == expected, "seed {seed}, on {:?}", routine.instructions());
        }
    }
}
