//! Runs a linked stage over IR values, which records it. Calls are inlined, and a value is the list of its words.

mod arithmetic;
mod call;
mod expression;
mod interpolate;
mod memory;
mod opaque;
mod place;
mod rehearsal;
mod statement;
mod store;

pub use rehearsal::{needed_inputs, rehearse};

use super::limits::{LOOP_ITERATIONS, MAX_RECORDING_STEPS};
use super::link::{Executable, Global};
use super::tree::{Storage, Variable, VariableId};
use crate::ir::{self, I32, Label, Mask, Var, Vec4};
use crate::render::{FragmentIo, GeometryIo, PatchVariable, Spot, StageInputs, Varying};
use crate::sys::{memory::OutOfMemory, stack};
use opaque::Candidates;
use place::Place;
use rustc_hash::FxHashMap;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use store::Store;

type Words = Vec<I32>;

/// The words of some of the globals, by their index.
pub type Values = Vec<Option<Words>>;

/// Turns the values of the outputs into the varyings of a vertex.
type Emit<'a> = &'a dyn Fn(&Values, &mut dyn StageInputs) -> Vec<(Varying, Vec4)>;

/// Gives the words of an input, by its index among the globals, at another place in the pixel.
type Interpolate<'a> = &'a dyn Fn(&mut dyn FragmentIo, usize, Spot) -> Words;

/// What the code can reach outside itself.
pub enum Host<'a> {
    Plain(&'a mut dyn StageInputs),
    /// With the place of each global that belongs to the patch.
    Patch(&'a mut dyn StageInputs, &'a [Option<PatchVariable>]),
    Geometry(&'a mut dyn GeometryIo, Emit<'a>),
    Fragment(&'a mut dyn FragmentIo, Interpolate<'a>),
}

impl Host<'_> {
    fn inputs(&mut self) -> &mut dyn StageInputs {
        match self {
            Self::Plain(io) | Self::Patch(io, _) => *io,
            Self::Geometry(io, _) => *io,
            Self::Fragment(io, _) => *io,
        }
    }
}

pub struct Outcome {
    /// The final words of each active output.
    pub values: Values,
    pub discarded: Option<Mask>,
    /// The lanes in which a loop was ended for lack of rounds.
    pub overran: Mask,
}

/// What recording unwinds with when it has taken too many steps.
struct TooLong;

/// Counts work that the builder does not see, and returns all the steps so far.
fn spend(steps: usize) -> usize {
    let total = ir::spend(steps);
    if total > MAX_RECORDING_STEPS { resume_unwind(Box::new(TooLong)) } else { total }
}

/// `given` has the words of each active input. Like [`ir::record`], it gives up by unwinding with [`OutOfMemory`].
pub fn run<'a>(executable: &'a Executable, host: Host<'a>, given: Values) -> Outcome {
    match catch_unwind(AssertUnwindSafe(|| stack::deep(|| record(executable, host, given)))) {
        Ok(Ok(outcome)) => outcome,
        Err(cause) if !cause.is::<TooLong>() => resume_unwind(cause),
        _ => resume_unwind(Box::new(OutOfMemory)),
    }
}

fn record<'a>(executable: &'a Executable, host: Host<'a>, given: Values) -> Outcome {
    let (discarded, rounds_left) = (Var::new(false.into()), Var::new(I32::from(LOOP_ITERATIONS as i32)));
    let mut shared_words = 0;
    let in_patch = if let Host::Patch(_, variables) = host { variables } else { &[] };
    let globals = executable.globals.iter().zip(given).enumerate().map(|(index, (global, given))| {
        let place = in_patch.get(index).copied().flatten();
        place.map(Store::Patch).or_else(|| global_store(global, given, &mut shared_words))
    });
    let mut lowering = Lowering {
        executable,
        host,
        globals: globals.collect(),
        locals: FxHashMap::default(),
        frame: Frame::default(),
        discarded,
        rounds_left,
        overran: Var::new(false.into()),
        textures: Candidates::default(),
        images: Candidates::default(),
    };
    for (unit, code) in executable.units.iter().enumerate() {
        lowering.frame.unit = unit;
        lowering.statements(&code.initializers);
    }
    lowering.inline(executable.main, Vec::new());
    let values = lowering.outputs();
    Outcome {
        values,
        overran: lowering.overran.get(),
        discarded: Some(discarded.get()).filter(|mask| mask.constant() != Some(false)),
    }
}

/// `None` for one that no code names. Constants are among those, since the checker has put their values in place.
fn global_store(global: &Global, given: Option<Words>, shared_words: &mut usize) -> Option<Store> {
    let Global { variable, is_active, uniform, block, .. } = global;
    let is_initialized = variable.storage == Storage::Global && !variable.qualifiers.is_const;
    spend(1);
    if let Some(place) = global.counter {
        return Some(Store::Counters(place));
    }
    match (given, uniform, block) {
        _ if variable.storage == Storage::Shared => {
            is_active.then(|| Store::Shared(std::mem::replace(shared_words, *shared_words + variable.ty.words())))
        }
        (Some(words), ..) if variable.storage == Storage::Output => Some(Store::variable(variable, Some(words))),
        (Some(words), ..) => Some(Store::values(words)),
        (_, Some(place), _) => Some(Store::uniform(place, &variable.ty)),
        (.., Some(place)) => Some(Store::block(place, variable)),
        _ => (*is_active || is_initialized).then(|| Store::variable(variable, initial_words(variable))),
    }
}

fn constant(words: &[u32]) -> Words {
    words.iter().map(|&word| I32::from(word as i32)).collect()
}

fn initial_words(variable: &Variable) -> Option<Words> {
    variable.initial.as_deref().map(constant)
}

/// Where the jumps of the function being recorded lead.
#[derive(Default)]
struct Frame {
    unit: usize,
    result: Vec<Var<I32>>,
    on_return: Option<Label>,
    on_break: Option<Label>,
    on_continue: Option<Label>,
}

struct Lowering<'a> {
    executable: &'a Executable,
    host: Host<'a>,
    globals: Vec<Option<Store>>,
    /// By unit and variable. With no recursion, one of each is enough.
    locals: FxHashMap<(usize, VariableId), Store>,
    frame: Frame,
    /// Discarded lanes run on outside loops, so that their neighbours still get derivatives.
    discarded: Var<Mask>,
    /// All loops of an invocation draw on this.
    rounds_left: Var<I32>,
    overran: Var<Mask>,
    textures: Candidates,
    images: Candidates,
}

impl<'a> Lowering<'a> {
    fn declaration(&self, id: VariableId) -> &'a Variable {
        &self.executable.units[self.frame.unit].variables[id.0 as usize]
    }

    /// The present words of each active output that the invocation has to itself.
    fn outputs(&mut self) -> Values {
        spend(self.globals.len());
        let globals = self.executable.globals.iter().enumerate();
        let output = |(index, global): (usize, &Global)| {
            let is_output = global.is_active && global.variable.storage == Storage::Output;
            let store = self.globals[index].clone().filter(|store| is_output && !matches!(store, Store::Patch(_)))?;
            Some(Place::whole(store).load(&global.variable.ty, self))
        };
        globals.map(output).collect()
    }

    fn emit_vertex(&mut self, stream: usize) {
        let values = self.outputs();
        if let Host::Geometry(io, varyings) = &mut self.host {
            let varyings = varyings(&values, *io);
            io.emit_vertex(stream, &varyings);
        }
    }

    fn end_primitive(&mut self) {
        if let Host::Geometry(io, _) = &mut self.host {
            io.end_primitive();
        }
    }

    fn store_of(&self, id: VariableId) -> Store {
        let store = match self.executable.global_index(self.frame.unit, id) {
            Some(index) => self.globals[index].as_ref(),
            None => self.locals.get(&(self.frame.unit, id)),
        };
        let variable = self.declaration(id);
        let unstored = || Store::values(initial_words(variable).unwrap_or_else(|| vec![0.into(); variable.ty.words()]));
        store.cloned().unwrap_or_else(unstored)
    }
}
