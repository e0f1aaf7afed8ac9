//! Display lists.
//!
//! Most commands are kept as their arguments, with a copy of what those point at. Vertices are decoded at once, and
//! whole primitives are merged into meshes that each take one draw. The build script says how each command is kept.

mod compiler;
mod execute;
mod keep;
mod mesh;
mod names;

pub use keep::{Count, Keeping, Listable, Pointee};
pub use names::Lists;

use super::Command;
use super::error::ErrorCode;
use super::prelude::*;
use super::vertex::Attribute;
use crate::render::{Elements, Topology};
use crate::sys::arguments::Arguments;
use compiler::Compiler;

/// The most vertices that one compiled draw can have.
const MAX_DRAW: usize = 1 << 26;

/// One thing that a list does.
pub enum Step {
    Call(Box<keep::Call>),
    Mesh(Box<mesh::Mesh>),
    /// A command that was found wrong when it was compiled. The error belongs to its execution.
    Error(Box<(&'static str, Error)>),
    // These are for vertices that no mesh can hold, such as those of a primitive that another list ends.
    Begin(Topology),
    End,
    Attribute(Attribute, [f32; 4]),
    Vertex([f32; 4]),
}

struct OpenList {
    name: u32,
    mode: GLenum,
    /// `None` once the list has not fitted in memory. All of it is freed then, and later commands are not kept.
    compiler: Option<Compiler>,
}

impl OpenList {
    /// Takes what compiling a command gave: its step, unless it only made vertices.
    fn add(&mut self, command: &Command, outcome: Result<Option<Step>>) {
        let step = match outcome {
            Ok(None) => return,
            Ok(Some(step)) => step,
            Err(error) if error.code == ErrorCode::OutOfMemory => {
                self.compiler = None;
                return;
            }
            Err(error) => Step::Error(Box::new((command.name, error))),
        };
        self.compiler.take_if(|compiler| compiler.add(step).is_err());
    }
}

#[derive(Default)]
pub struct ListState {
    pub base: u32,
    open: Option<Box<OpenList>>,
    /// Whether the running command's vertices go into the open list in place of the framebuffer.
    takes_vertices: bool,
    nesting: execute::Nesting,
}

impl ListState {
    /// What takes the vertices of the running command, if it is being compiled.
    #[inline(always)]
    pub fn compiler(&mut self) -> Option<&mut Compiler> {
        if self.takes_vertices { self.open.as_mut()?.compiler.as_mut() } else { None }
    }

    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Whether the running command comes from a list, and so has its own copy of what a buffer held.
    pub fn is_executing(&self) -> bool {
        self.nesting.depth > 0
    }

    /// Whether the running command comes from a list or goes into one.
    pub fn is_in_use(&self) -> bool {
        self.is_executing() || self.open.is_some()
    }
}

fn element_count(run: &Elements) -> usize {
    match run {
        Elements::Range { count, .. } => *count as usize,
        Elements::Indexed(indices) => indices.len(),
    }
}

/// The vertex that an element of a run stands for; `None` where the primitive restarts.
fn vertex_index(run: &Elements, at: usize) -> Option<u32> {
    match run {
        Elements::Range { first, .. } => Some(first + at as u32),
        Elements::Indexed(indices) => Some(indices.get(at))
            .filter(|&index| Some(index) != indices.restart)
            .map(|index| index.saturating_add_signed(indices.base_vertex)),
    }
}

impl Context {
    /// Executes a command, compiles it into the open list, or both.
    #[inline(always)]
    pub fn issue(&mut self, listable: &'static Listable, arguments: Arguments) -> Result {
        if self.lists.open.is_some() && !self.compile(listable, arguments)? {
            return Ok(());
        }
        self.execute(listable, arguments)
    }

    #[inline(always)]
    fn execute(&mut self, listable: &Listable, arguments: Arguments) -> Result {
        self.admit(&listable.command)?;
        (listable.run)(self, arguments)
    }

    /// Returns whether the command is also to be executed now.
    #[inline(never)]
    fn compile(&mut self, listable: &'static Listable, arguments: Arguments) -> Result<bool> {
        let is_given_up = self.lists.open.as_ref().is_some_and(|open| open.compiler.is_none());
        let outcome = match listable.keeping {
            Keeping::Call { target: Some(index), .. } if keep::is_proxy(arguments.int(index) as GLenum) => {
                return Ok(true);
            }
            Keeping::Refused => return Err(invalid_operation("a display list cannot hold the command")),
            _ if is_given_up => Ok(None),
            Keeping::Call { pointees, .. } => self.keep_call(listable, pointees, arguments).map(Some),
            Keeping::Vertices => {
                self.lists.takes_vertices = true;
                let outcome = (listable.run)(self, arguments);
                self.lists.takes_vertices = false;
                outcome.map(|()| None)
            }
        };
        let Some(open) = &mut self.lists.open else { return Ok(true) };
        open.add(&listable.command, outcome);
        Ok(open.mode == GL_COMPILE_AND_EXECUTE)
    }

    /// Compiles a draw from the vertex array, with the values that the arrays hold now.
    pub(super) fn compile_draw(&mut self, topology: Topology, runs: &[Elements]) -> Result {
        let elements: usize = runs.iter().map(element_count).sum();
        require(elements <= MAX_DRAW, out_of_memory("the draw has too many vertices for a list"))?;
        self.lists.compiler().map_or(Ok(()), Compiler::begin_arrays)?;
        let outcome = runs.iter().try_for_each(|run| {
            self.begin(topology)?;
            let outcome = (0..element_count(run)).try_for_each(|at| match vertex_index(run, at) {
                Some(index) => self.send_element(index as usize),
                None => self.end().and_then(|()| self.begin(topology)),
            });
            self.end().and(outcome)
        });
        self.lists.compiler().map_or(Ok(()), Compiler::end_arrays).and(outcome)
    }

    #[doc(alias = "glNewList")]
    pub fn new_list(&mut self, name: u32, mode: GLenum) -> Result {
        require(name != 0, invalid_value("no list has the name zero"))?;
        require(matches!(mode, GL_COMPILE | GL_COMPILE_AND_EXECUTE), invalid_enum("unknown list mode"))?;
        require(self.lists.open.is_none(), invalid_operation("another list is being compiled"))?;
        self.lists.open = Some(Box::new(OpenList { name, mode, compiler: Some(Compiler::default()) }));
        Ok(())
    }

    #[doc(alias = "glEndList")]
    pub fn end_list(&mut self) -> Result {
        let open = self.lists.open.take().ok_or(invalid_operation("there was no glNewList"))?;
        let compiler = open.compiler.ok_or(out_of_memory("there is no room for the list"))?;
        self.shared.lists.define(open.name, compiler.finish()?)
    }

    #[doc(alias = "glListBase")]
    pub fn list_base(&mut self, base: u32) -> Result {
        self.lists.base = base;
        Ok(())
    }
}

state_table! {
    fn list_state(gl) {
        GL_LIST_BASE => gl.lists.base,
        GL_LIST_INDEX => gl.lists.open.as_ref().map_or(0, |open| open.name),
        GL_LIST_MODE => gl.lists.open.as_ref().map_or(0, |open| open.mode),
        GL_MAX_LIST_NESTING => execute::MAX_NESTING,
    }
}
