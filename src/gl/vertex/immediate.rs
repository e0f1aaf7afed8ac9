//! `glBegin` and `glEnd`.
//!
//! Primitives of one kind are held back until a command comes that is not about a vertex, and then drawn together.

use super::Attribute;
use super::batch::Batch;
use super::current::Materials;
use crate::gl::prelude::*;
use crate::render::{Geometry, Instances, Topology};

/// `glEnd` draws the batch once it has this many vertices: enough to share among threads, and few enough for the cache.
const BATCH_VERTICES: usize = 1 << 14;
/// A run is cut at about this many, which bounds its memory.
const LONG_RUN: usize = 3 << 16;
/// The room that stays allocated between batches, since fresh pages cost more than filling them.
const KEPT_VERTICES: usize = 1 << 18;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Phase {
    #[default]
    Idle,
    /// Between `glBegin` and `glEnd`.
    Open(Topology),
    /// After `glEnd`, with vertices still to draw.
    Holding(Topology),
}

#[derive(Default)]
pub struct Immediate {
    phase: Phase,
    batch: Batch,
    /// While a program is in use, the materials at the batch's `glBegin`: its uniforms cannot vary by vertex.
    materials: Option<Materials>,
}

impl Immediate {
    /// The batch, between `glBegin` and `glEnd` and while its run is not due to be cut.
    #[inline(always)]
    pub(super) fn open_batch(&mut self) -> Option<&mut Batch> {
        (matches!(self.phase, Phase::Open(_)) && self.batch.len() < LONG_RUN - 1).then_some(&mut self.batch)
    }
}

impl super::VertexState {
    /// Whether the value makes the attribute differ from that of the vertices so far, which all share one.
    #[inline(always)]
    pub(super) fn needs_column(&self, attribute: Attribute, value: [f32; 4]) -> bool {
        !self.immediate.batch.allows_change(attribute)
            && self.current[attribute].map(f32::to_bits) != value.map(f32::to_bits)
    }

    #[inline(always)]
    pub(super) fn store(&mut self, attribute: Attribute, value: [f32; 4]) {
        self.immediate.batch.note_value(attribute, value);
        // In one piece, since the next vertex reads it so and would otherwise stall.
        glam::Vec4::from(value).write_to_slice(&mut self.current[attribute]);
    }

    /// The value that a program's built-in uniforms show.
    pub fn uniform_material(&self, material: Attribute) -> [f32; 4] {
        self.immediate.materials.as_ref().unwrap_or(self.current.materials())
            [material.index() - Attribute::FIRST_MATERIAL]
    }
}

impl Context {
    /// Refuses a command between `glBegin` and `glEnd`; otherwise draws the vertices that are still held back.
    #[inline]
    pub(in crate::gl) fn leave_immediate_mode(&mut self) -> Result {
        match self.vertex.immediate.phase {
            Phase::Idle => Ok(()),
            Phase::Open(_) => Err(invalid_operation("the command is not allowed between glBegin and glEnd")),
            Phase::Holding(topology) => {
                self.draw_held_vertices(topology);
                Ok(())
            }
        }
    }

    #[inline]
    pub(super) fn is_inside_primitive(&self) -> bool {
        matches!(self.vertex.immediate.phase, Phase::Open(_))
    }

    /// A failure belongs to `glEnd`, and does not stop the command that happens to come next.
    #[inline(never)]
    fn draw_held_vertices(&mut self, topology: Topology) {
        self.vertex.immediate.phase = Phase::Idle;
        let outcome = self.with_vertex_state(|output, state, vertex| {
            let batch = &vertex.immediate.batch;
            let inputs = |index| {
                let attribute = Attribute::of_vertex_call(index);
                batch.input(attribute).unwrap_or_else(|| vertex.current.input(attribute))
            };
            Ok(output.draw(
                state,
                &Geometry { topology, runs: batch.runs(), instances: &[Instances::ONE], inputs: &inputs },
            )?)
        });
        self.vertex.immediate.materials = None;
        self.vertex.immediate.batch.clear(KEPT_VERTICES);
        if let Err(error) = outcome {
            self.report("glEnd", error);
        }
    }

    #[inline(always)]
    pub(in crate::gl) fn set_current(&mut self, attribute: Attribute, value: [f32; 4]) -> Result {
        if let Some(list) = self.lists.compiler() {
            return list.attribute(attribute, value);
        }
        if self.vertex.needs_column(attribute, value) {
            self.vertex.immediate.batch.start_varying(attribute, self.vertex.current[attribute])?;
        }
        self.vertex.store(attribute, value);
        // Nothing reads tracked materials within a primitive, so there `glEnd` does this once.
        if attribute == Attribute::COLOR && !self.is_inside_primitive() {
            self.track_color();
        }
        Ok(())
    }

    /// Outside `glBegin` and `glEnd` a vertex has no effect.
    #[inline(always)]
    pub(in crate::gl) fn emit_vertex(&mut self, position: [f32; 4]) -> Result {
        if let Some(list) = self.lists.compiler() {
            return list.vertex(position);
        }
        if let Phase::Open(topology) = self.vertex.immediate.phase {
            self.vertex.immediate.batch.push(position, &self.vertex.current)?;
            if self.vertex.immediate.batch.len() >= LONG_RUN {
                self.draw_whole_primitives(topology);
            }
        }
        Ok(())
    }

    /// Draws what a long run has so far, unless that would show: in shared vertices, or in the numbers a program sees.
    #[inline(never)]
    fn draw_whole_primitives(&mut self, topology: Topology) {
        let batch = &mut self.vertex.immediate.batch;
        let is_whole = topology.independent_size().is_some_and(|size| batch.open_len().is_multiple_of(size));
        if is_whole && !self.program.is_in_use() && batch.end_run().is_ok() {
            self.track_color();
            self.draw_held_vertices(topology);
            self.vertex.immediate.phase = Phase::Open(topology);
        }
    }

    #[doc(alias = "glBegin")]
    #[inline]
    pub fn begin(&mut self, topology: Topology) -> Result {
        if let Some(list) = self.lists.compiler() {
            return list.begin(topology);
        }
        let (Immediate { phase, materials, .. }, now) = (&self.vertex.immediate, self.vertex.current.materials());
        if *phase != Phase::Holding(topology) || materials.as_ref().is_some_and(|materials| materials != now) {
            self.leave_immediate_mode()?;
            self.validate_primitives(topology)?;
            let reads_materials = self.program.is_in_use() || self.enables_any_assembly();
            self.vertex.immediate.materials = reads_materials.then(|| *self.vertex.current.materials());
        }
        self.vertex.immediate.phase = Phase::Open(topology);
        Ok(())
    }

    #[doc(alias = "glEnd")]
    #[inline]
    pub fn end(&mut self) -> Result {
        if let Some(list) = self.lists.compiler() {
            return list.end();
        }
        let Immediate { phase, batch, .. } = &mut self.vertex.immediate;
        let Phase::Open(topology) = *phase else { return Err(invalid_operation("there was no glBegin")) };
        *phase = Phase::Holding(topology);
        let (outcome, is_full) = (batch.end_run(), batch.len() >= BATCH_VERTICES);
        self.track_color();
        if is_full {
            self.draw_held_vertices(topology);
        }
        Ok(outcome?)
    }

    #[doc(alias = "glPrimitiveRestartNV")]
    pub fn primitive_restart(&mut self) -> Result {
        let open = if let Phase::Open(topology) = self.vertex.immediate.phase { Some(topology) } else { None };
        let topology = self.lists.compiler().map_or(open, |list| list.topology());
        let topology = topology.ok_or(invalid_operation("there was no glBegin"))?;
        self.end().and_then(|()| self.begin(topology))
    }

    #[doc(alias = "glRect{s,i,f,d}")]
    pub fn rect(&mut self, x1: f32, y1: f32, x2: f32, y2: f32) -> Result {
        self.begin(Topology::Polygon)?;
        let corners = [[x1, y1], [x2, y1], [x2, y2], [x1, y2]];
        let outcome = corners.into_iter().try_for_each(|[x, y]| self.emit_vertex([x, y, 0.0, 1.0]));
        self.end().and(outcome)
    }

    #[doc(alias = "glRect{s,i,f,d}v")]
    pub fn rect_between(&mut self, first: [f32; 2], second: [f32; 2]) -> Result {
        self.rect(first[0], first[1], second[0], second[1])
    }
}

/// The corner of a rectangle, from any other type than `f32`.
macro_rules! corners {
    ($($type:ty),*) => {$(
        impl Arg<[$type; 2]> for [f32; 2] {
            fn from_c(corner: [$type; 2]) -> Result<Self> {
                Ok(corner.map(|coordinate| coordinate as f32))
            }
        }
    )*};
}

corners!(i16, i32, f64);
