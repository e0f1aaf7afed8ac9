//! Turns the commands of an open list into steps, and merges its primitives into meshes.
//!
//! A primitive can join a mesh if it is whole, holds nothing but vertices and attributes, and each attribute that it
//! sets has a known value from its first vertex on. The other attributes are the current ones when the list is called.

use super::Step;
use super::mesh::MeshBuilder;
use crate::gl::prelude::*;
use crate::gl::vertex::{Attribute, Current};
use crate::render::Topology;
use crate::sys::memory;
use crate::sys::room::push;

#[derive(Default)]
pub struct Compiler {
    steps: Vec<Step>,
    /// Comes after `steps`.
    mesh: Option<MeshBuilder>,
    /// Attributes, and the start of a primitive, that come after `mesh` and may still join it.
    waiting: Vec<Step>,
    /// The primitive that `waiting` begins.
    primitive: Option<Topology>,
    /// The attributes that have the value in `values` before `waiting`, as bits.
    known: u64,
    values: Current,
    /// Whether the attributes come from arrays, and so do not become current.
    from_arrays: bool,
}

/// About what a call or a mesh allocates in small pieces.
const STEP_BYTES: usize = 1024;

const INSIDE_PRIMITIVE: Error = invalid_operation("the command is not allowed between glBegin and glEnd");

fn attributes_of(steps: &[Step]) -> u64 {
    steps
        .iter()
        .fold(0, |bits, step| if let Step::Attribute(attribute, _) = step { bits | attribute.bit() } else { bits })
}

impl Compiler {
    pub fn begin(&mut self, topology: Topology) -> Result {
        require(self.primitive.is_none(), INSIDE_PRIMITIVE)?;
        self.primitive = Some(topology);
        Ok(push(&mut self.waiting, Step::Begin(topology))?)
    }

    /// That of the primitive that was begun last, unless it has ended.
    pub fn topology(&self) -> Option<Topology> {
        self.primitive
    }

    pub fn attribute(&mut self, attribute: Attribute, value: [f32; 4]) -> Result {
        Ok(push(&mut self.waiting, Step::Attribute(attribute, value))?)
    }

    pub fn vertex(&mut self, position: [f32; 4]) -> Result {
        push(&mut self.waiting, Step::Vertex(position))?;
        if self.primitive.is_none() { self.settle() } else { Ok(()) }
    }

    pub fn end(&mut self) -> Result {
        let first_vertex = self.waiting.iter().position(|step| matches!(step, Step::Vertex(_)));
        let known = self.known | attributes_of(&self.waiting[..first_vertex.unwrap_or(0)]);
        match self.primitive.take() {
            Some(topology) if attributes_of(&self.waiting) & !known == 0 => self.merge(topology, known),
            _ => {
                push(&mut self.waiting, Step::End)?;
                self.settle()
            }
        }
    }

    fn merge(&mut self, topology: Topology, known: u64) -> Result {
        if self.mesh.as_ref().is_some_and(|mesh| !mesh.accepts(topology, known)) {
            self.close_mesh()?;
        }
        self.known = known;
        let mesh = self.mesh.get_or_insert_with(|| MeshBuilder::new(topology, known));
        for step in self.waiting.drain(..) {
            match step {
                Step::Attribute(attribute, value) => self.values[attribute] = value,
                Step::Vertex(position) => mesh.push(position, &self.values)?,
                _ => {}
            }
        }
        Ok(mesh.end_run()?)
    }

    fn close_mesh(&mut self) -> Result {
        let Some(builder) = self.mesh.take() else { return Ok(()) };
        memory::admit(STEP_BYTES)?;
        let mesh = builder.finish((!self.from_arrays).then_some(&self.values))?;
        Ok(push(&mut self.steps, Step::Mesh(Box::new(mesh)))?)
    }

    /// Makes steps of all that is held back.
    fn settle(&mut self) -> Result {
        self.close_mesh()?;
        self.primitive = None;
        for step in self.waiting.drain(..) {
            if let Step::Attribute(attribute, value) = step {
                self.known |= attribute.bit();
                self.values[attribute] = value;
            }
            push(&mut self.steps, step)?;
        }
        Ok(())
    }

    /// As [`Self::settle`], before something that may change any attribute.
    fn settle_and_forget(&mut self) -> Result {
        self.settle()?;
        self.known = 0;
        Ok(())
    }

    pub(super) fn begin_arrays(&mut self) -> Result {
        require(self.primitive.is_none(), INSIDE_PRIMITIVE)?;
        self.settle_and_forget()?;
        self.from_arrays = true;
        Ok(())
    }

    pub(super) fn end_arrays(&mut self) -> Result {
        let outcome = self.settle_and_forget();
        self.from_arrays = false;
        outcome
    }

    pub(super) fn add(&mut self, step: Step) -> Result {
        self.settle_and_forget()?;
        memory::admit(STEP_BYTES)?;
        Ok(push(&mut self.steps, step)?)
    }

    pub(super) fn finish(mut self) -> Result<Vec<Step>> {
        self.settle()?;
        self.steps.shrink_to_fit();
        Ok(self.steps)
    }
}
