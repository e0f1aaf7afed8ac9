//! Runs a linked stage over IR values, which records it. Calls are inlined, and a value is the list of its words.

mod arithmetic;
mod expression;
mod place;
mod statement;

use super::link::Executable;
use super::tree::{Storage, Variable, VariableId};
use crate::ir::{self, I32, Label, Mask, Var, Vec4};
use crate::render::StageInputs;
use place::{Place, Store};
use rustc_hash::FxHashMap;

type Words = Vec<I32>;

pub struct Outcome {
    /// By global index: the final words of each active output.
    pub values: Vec<Option<Words>>,
    pub discarded: Option<Mask>,
}

/// `given` has, by global index, the words of each active input.
pub fn run(executable: &Executable, io: &mut dyn StageInputs, given: Vec<Option<Words>>) -> Outcome {
    crate::sys::stack::deep(|| record(executable, io, given)).expect("there is memory for a stack")
}

fn record(executable: &Executable, io: &mut dyn StageInputs, given: Vec<Option<Words>>) -> Outcome {
    let (discarded, rounds_left) = (Var::new(false.into()), Var::new(I32::from(super::limits::LOOP_ITERATIONS as i32)));
    let globals = executable.globals.iter().zip(given).map(|(global, given)| match (given, &global.uniform) {
        (Some(words), _) if !global.variable.usage.written => Some(Store::values(words)),
        (_, Some(place)) => Some(Store::uniform(place, &global.variable.ty)),
        _ if !global.is_active && global.variable.storage != Storage::Global => None,
        (given, None) => Some(Store::variable(&global.variable, given.or_else(|| initial_words(&global.variable)))),
    });
    let mut lowering = Lowering {
        executable,
        io,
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
    let output = |index: usize| {
        let global = &executable.globals[index];
        let store = lowering.globals[index]
            .clone()
            .filter(|_| global.is_active && global.variable.storage == Storage::Output)?;
        Some(Place::whole(store).load(&global.variable.ty, &mut lowering))
    };
    let values = (0..executable.globals.len()).map(output).collect();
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
    io: &'a mut dyn StageInputs,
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
            return access(self.io, texture as usize);
        }
        let result = Vec4::from(0.0).0.map(Var::new);
        for &texture in &self.chosen_textures {
            ir::if_(sampler.eq(texture as i32), || {
                result.iter().zip(access(self.io, texture).0).for_each(|(variable, value)| variable.set(value));
            });
        }
        Vec4(result.map(Var::get))
    }
}
