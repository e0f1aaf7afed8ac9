//! Runs a linked stage over IR values, which records it. Calls are inlined, and a value is the list of its words.

mod arithmetic;
mod expression;
mod place;
mod statement;

use super::link::{Executable, Global};
use super::tree::{Storage, Variable, VariableId};
use crate::ir::{self, I32, Label, Mask, Var, Vec4};
use crate::render::{GeometryIo, StageInputs, Varying};
use crate::sys::stack;
use place::{Place, Store};
use rustc_hash::FxHashMap;

type Words = Vec<I32>;

/// The words of some of the globals, by their index.
pub type Values = Vec<Option<Words>>;

/// Turns the values of the outputs into the varyings of a vertex.
type Emit<'a> = &'a dyn Fn(&Values, &mut dyn StageInputs) -> Vec<(Varying, Vec4)>;

/// What the code can reach outside itself.
pub enum Host<'a> {
    Plain(&'a mut dyn StageInputs),
    Geometry(&'a mut dyn GeometryIo, Emit<'a>),
}

impl Host<'_> {
    fn inputs(&mut self) -> &mut dyn StageInputs {
        match self {
            Self::Plain(io) => *io,
            Self::Geometry(io, _) => *io,
        }
    }
}

pub struct Outcome {
    /// The final words of each active output.
    pub values: Values,
    pub discarded: Option<Mask>,
}

/// `given` has the words of each active input.
pub fn run<'a>(executable: &'a Executable, host: Host<'a>, given: Values) -> Outcome {
    // Recording has no other way to fail than unwinding, which the command reports as a lack of memory.
    stack::deep(|| record(executable, host, given)).unwrap_or_else(|error| std::panic::resume_unwind(Box::new(error)))
}

fn record<'a>(executable: &'a Executable, host: Host<'a>, given: Values) -> Outcome {
    let (discarded, rounds_left) = (Var::new(false.into()), Var::new(I32::from(super::limits::LOOP_ITERATIONS as i32)));
    let globals = executable.globals.iter().zip(given).map(|(global, given)| match (given, &global.uniform) {
        (Some(words), _) if !global.variable.usage.written => Some(Store::values(words)),
        (_, Some(place)) => Some(Store::uniform(place, &global.variable.ty)),
        _ if global.block.is_some() => global.block.as_ref().map(|place| Store::blocks(place, &global.variable.ty)),
        _ if !global.is_active && global.variable.storage != Storage::Global => None,
        (given, None) => Some(Store::variable(&global.variable, given.or_else(|| initial_words(&global.variable)))),
    });
    let mut lowering = Lowering {
        executable,
        host,
        globals: globals.collect(),
        locals: FxHashMap::default(),
        frame: Frame::default(),
        discarded,
        rounds_left,
        chosen_textures: Vec::new(),
    };
    for (unit, code) in executable.units.iter().enumerate() {
        lowering.frame.unit = unit;
        lowering.statements(&code.initializers);
    }
    lowering.inline(executable.main, Vec::new());
    let values = lowering.outputs();
    Outcome { values, discarded: Some(discarded.get()).filter(|mask| mask.constant() != Some(false)) }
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
    /// The textures that an index has chosen among at run time.
    chosen_textures: Vec<usize>,
}

impl<'a> Lowering<'a> {
    fn declaration(&self, id: VariableId) -> &'a Variable {
        &self.executable.units[self.frame.unit].variables[id.0 as usize]
    }

    /// The present words of each active output.
    fn outputs(&mut self) -> Values {
        let globals = self.executable.globals.iter().enumerate();
        let output = |(index, global): (usize, &Global)| {
            let is_output = global.is_active && global.variable.storage == Storage::Output;
            Some(Place::whole(self.globals[index].clone().filter(|_| is_output)?).load(&global.variable.ty, self))
        };
        globals.map(output).collect()
    }

    fn emit_vertex(&mut self) {
        let values = self.outputs();
        if let Host::Geometry(io, varyings) = &mut self.host {
            let varyings = varyings(&values, *io);
            io.emit_vertex(&varyings);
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

    /// Runs `access` on the texture that a sampler names in each lane.
    fn with_texture(&mut self, sampler: I32, access: impl Fn(&mut dyn StageInputs, usize) -> Vec4) -> Vec4 {
        if let Some(texture) = sampler.constant() {
            return access(self.host.inputs(), texture as usize);
        }
        let result = Vec4::from(0.0).0.map(Var::new);
        for &texture in &self.chosen_textures {
            ir::if_(sampler.eq(texture as i32), || {
                result
                    .iter()
                    .zip(access(self.host.inputs(), texture).0)
                    .for_each(|(variable, value)| variable.set(value));
            });
        }
        Vec4(result.map(Var::get))
    }
}
