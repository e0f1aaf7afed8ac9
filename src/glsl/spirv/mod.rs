//! SPIR-V modules, read by writing one entry point as GLSL.
//!
//! The text goes through the ordinary checker, which is thereby the validator too: whatever a module holds, nothing
//! ill-typed reaches the linker. No string of the module gets into the text. Names come from ids, or from locations and
//! bindings where stages must agree. Only the layout of blocks, which GLSL cannot say in full, is added afterwards.

mod arithmetic;
mod builtin;
mod constant;
mod flow;
mod formula;
mod function;
mod image;
mod interface;
mod memory;
mod modes;
mod module;
mod resource;
mod types;
mod value;

pub use module::{Mismatch, Module};

use super::budget::Budget;
use super::diagnostics::{Error, Result, general_error};
use super::limits::TRANSLATING;
use super::link::Laid;
use super::{Stage, Support, Unit, check};
use crate::sys::stack;
use module::{Decorations, Id, Instruction};
use spirv::{AddressingModel, Op};
use std::collections::{HashMap, HashSet};
use std::{ffi::CStr, rc::Rc, sync::Arc};
use types::Type;
use value::Value;

/// The SPIR-V extensions that a module may use.
pub const EXTENSIONS: [&CStr; 6] = [
    c"SPV_EXT_shader_stencil_export",
    c"SPV_EXT_shader_viewport_index_layer",
    c"SPV_KHR_shader_atomic_counter_ops",
    c"SPV_KHR_shader_draw_parameters",
    c"SPV_KHR_storage_buffer_storage_class",
    c"SPV_KHR_subgroup_vote",
];

const PREAMBLE: &str = "#version 460 core
#extension GL_ARB_shader_stencil_export : enable
#extension GL_ARB_shader_viewport_layer_array : enable
#extension GL_EXT_texture_shadow_lod : enable
";

/// One entry point of a module, with values for its specialisation constants.
#[derive(Debug, Clone)]
pub struct Specialization {
    pub module: Arc<Module>,
    pub entry_point: Vec<u8>,
    /// Each constant's number and its bits. The last for a number counts.
    pub constants: Vec<(u32, u32)>,
}

impl Specialization {
    pub fn compile(&self, stage: Stage, support: Support) -> Result<Unit> {
        stack::deep(|| Translator::new(self, stage, support)?.translate(self))?
    }
}

#[cold]
fn malformed(what: impl std::fmt::Display) -> Box<Error> {
    general_error(format!("the SPIR-V module is malformed: {what}"))
}

#[cold]
fn unsupported(what: impl std::fmt::Debug) -> Box<Error> {
    general_error(format!("the SPIR-V module uses {what:?}, which OpenGL does not have"))
}

struct Translator<'a> {
    stage: Stage,
    support: Support,
    budget: Budget,
    decorations: Decorations,
    specialized: HashMap<u32, u32>,
    /// The extended instruction sets, by name.
    imports: HashMap<Id, Vec<u8>>,
    types: HashMap<Id, Rc<Type>>,
    values: HashMap<Id, Value>,
    /// Those that are not declared yet. They may belong to another entry point.
    variables: HashMap<Id, Instruction<'a>>,
    functions: HashMap<Id, &'a [Instruction<'a>]>,
    /// The functions that are called, and those of them that are still to be written.
    called: HashSet<Id>,
    pending: Vec<Id>,
    /// Whether each sampler variable is used for comparisons.
    compares: HashMap<Id, bool>,
    /// The types and constants, as GLSL.
    definitions: String,
    /// The variables and prototypes.
    declarations: String,
    names: HashSet<String>,
    interface: builtin::Interface,
    block_layouts: HashMap<String, Laid>,
    body: function::Body<'a>,
}

impl<'a> Translator<'a> {
    fn new(request: &Specialization, stage: Stage, support: Support) -> Result<Self> {
        let budget = Budget::new(&TRANSLATING, 0)?;
        budget.spend(request.module.words().len() + request.constants.len())?;
        Ok(Self {
            stage,
            support,
            decorations: Decorations::of(&request.module, &budget)?,
            budget,
            specialized: request.constants.iter().copied().collect(),
            imports: HashMap::new(),
            types: HashMap::new(),
            values: HashMap::new(),
            variables: HashMap::new(),
            functions: HashMap::new(),
            called: HashSet::new(),
            pending: Vec::new(),
            compares: HashMap::new(),
            definitions: PREAMBLE.into(),
            declarations: String::new(),
            names: HashSet::new(),
            interface: Default::default(),
            block_layouts: HashMap::new(),
            body: Default::default(),
        })
    }

    fn translate(self, request: &Specialization) -> Result<Unit> {
        let instructions = request.module.instructions().collect::<Result<Vec<_>>>()?;
        let entry = request.module.entry_point(&request.entry_point, self.stage);
        let (main, interface) = entry.map_err(|_| malformed("it lacks the entry point"))?;
        let mut translator: Translator = self;
        translator.read_globals(&instructions)?;
        let mut text = translator.execution_modes(main, &instructions)?;
        interface.iter().try_for_each(|&variable| translator.declare_variable(variable))?;
        let functions = translator.write_functions(main)?;
        text.insert_str(0, &translator.definitions);
        text.extend([translator.redeclare_builtins(), std::mem::take(&mut translator.declarations), functions]);
        let mut unit = translator.check(&text)?;
        for variable in &mut unit.variables {
            if let Some(block) = &mut variable.block {
                Arc::make_mut(block).given_layout = translator.block_layouts.remove(&variable.name);
            }
        }
        unit.warnings.clear();
        unit.is_spirv = true;
        Ok(unit)
    }

    fn check(&self, text: &str) -> Result<Unit> {
        check::compile(text.as_bytes(), self.stage, self.support, &mut Default::default()).map_err(|error| {
            let line = error.location.and_then(|at| text.lines().nth((at.line as usize).checked_sub(1)?));
            let line: String = line.unwrap_or_default().chars().take(200).collect();
            general_error(format!("the SPIR-V module is refused at what GLSL writes as `{line}`: {}", error.message))
        })
    }

    fn read_globals(&mut self, instructions: &'a [Instruction<'a>]) -> Result {
        let first_function = instructions.iter().position(|it| it.op == Op::Function).unwrap_or(instructions.len());
        let (globals, functions) = instructions.split_at(first_function);
        for &it in globals {
            match it.op {
                Op::MemoryModel if it.word(0)? != AddressingModel::Logical as u32 => {
                    return Err(unsupported(format_args!("physical addresses")));
                }
                Op::ExtInstImport => _ = self.imports.insert(it.word(0)?, it.string(1)?.0),
                Op::Variable => _ = self.variables.insert(it.word(1)?, it),
                _ if it.is_preamble() => {}
                _ if self.define_type(it)? => {}
                _ => self.define_constant(it)?,
            }
        }
        for function in functions.split_inclusive(|it| it.op == Op::FunctionEnd) {
            let Some(start) = function.iter().position(|it| it.op == Op::Function) else { continue };
            if function[function.len() - 1].op != Op::FunctionEnd {
                return Err(malformed("a function does not end"));
            }
            self.functions.insert(function[start].word(1)?, &function[start..]);
        }
        self.compares = image::find_comparisons(functions)?;
        Ok(())
    }

    /// Counts text against the limit.
    fn paid(&self, text: String) -> Result<String> {
        self.budget.spend(1 + text.len())?;
        Ok(text)
    }

    /// The name, or another where it is taken.
    fn unique(&mut self, name: String) -> String {
        if self.names.insert(name.clone()) { name } else { self.unique(format!("{name}n{}", self.names.len())) }
    }

    fn define(&mut self, line: String) -> Result {
        self.definitions += &self.paid(line + "\n")?;
        Ok(())
    }

    fn declare(&mut self, line: String) -> Result {
        self.declarations += &self.paid(line + "\n")?;
        Ok(())
    }
}

/// Joins arguments, or passes on the first error among them.
fn list(items: impl IntoIterator<Item = Result<String>>) -> Result<String> {
    Ok(items.into_iter().collect::<Result<Vec<_>>>()?.join(","))
}
