//! Primitives of one kind, kept as vertex arrays and drawn together.

use crate::gl::prelude::*;
use crate::gl::vertex::{Attribute, Current};
use crate::pixel::{Channel, Format, Numeric};
use crate::render::{
    Elements, Geometry, IndexType, Indices, InputArray, InputFormat, Instances, Topology, VertexInput,
};
use crate::sys::memory::{OutOfMemory, Span, try_vec};
use crate::sys::room::{self, Fallible};
use rustc_hash::FxHashMap;

/// A mesh takes no more primitives once it has this many vertices, which bounds the memory that compiling needs.
const FULL_MESH: usize = 1 << 17;

/// Four components as bits, so that they compare and hash exactly.
type Bits = [u32; 4];

struct Column {
    attribute: Attribute,
    format: InputFormat,
    /// With the trailing components that have their defaults throughout left out.
    words: Vec<u32>,
}

pub struct Mesh {
    topology: Topology,
    columns: Vec<Column>,
    runs: Vec<Elements<'static>>,
    /// If there are any, they are the one run.
    indices: Vec<u32>,
    /// The values that the mesh leaves current. Those without a column are also the values of all its vertices.
    last_values: Vec<(Attribute, [f32; 4])>,
}

pub struct MeshBuilder {
    topology: Topology,
    /// The position and the other attributes that each vertex has, as bits.
    attributes: u64,
    /// The attributes of one vertex after those of another.
    values: Vec<Bits>,
    vertices: usize,
    runs: Vec<Elements<'static>>,
    run_start: usize,
}

impl MeshBuilder {
    pub fn new(topology: Topology, attributes: u64) -> Self {
        let attributes = attributes | Attribute::POSITION.bit();
        Self { topology, attributes, values: Vec::new(), vertices: 0, runs: Vec::new(), run_start: 0 }
    }

    pub fn accepts(&self, topology: Topology, attributes: u64) -> bool {
        topology == self.topology && attributes & !self.attributes == 0 && self.vertices < FULL_MESH
    }

    fn width(&self) -> usize {
        self.attributes.count_ones() as usize
    }

    pub fn push(&mut self, position: [f32; 4], current: &Current) -> Fallible {
        let value = |attribute| if attribute == Attribute::POSITION { position } else { current[attribute] };
        let width = self.width();
        room::reserve(&mut self.values, width)?;
        self.values.extend(Attribute::each_in(self.attributes).map(|attribute| value(attribute).map(f32::to_bits)));
        self.vertices += 1;
        Ok(())
    }

    pub fn end_run(&mut self) -> Fallible {
        if let Some(size) = self.topology.independent_size() {
            self.vertices -= self.vertices % size;
            self.values.truncate(self.vertices * self.width());
            self.runs.clear();
            self.run_start = 0;
        }
        let count = u32::try_from(self.vertices).map_err(|_| OutOfMemory)? - self.run_start as u32;
        room::push(&mut self.runs, Elements::Range { first: self.run_start as u32, count })?;
        self.run_start = self.vertices;
        Ok(())
    }

    /// The distinct vertices and the indices into them, if enough repeat to repay the indirection.
    fn share_vertices(&self) -> Fallible<Option<(Vec<Bits>, Vec<u32>)>> {
        if self.topology.independent_size().is_none_or(|size| size < 3) {
            return Ok(None);
        }
        let (mut distinct, mut indices) = (Vec::new(), try_vec(0, self.vertices)?);
        let mut seen = FxHashMap::default();
        room::reserve(&mut distinct, self.values.len())?;
        room::reserve_entries(&mut seen, self.vertices)?;
        for (vertex, index) in self.values.chunks_exact(self.width()).zip(&mut indices) {
            let next = seen.len() as u32;
            *index = *seen.entry(vertex).or_insert(next);
            if *index == next {
                distinct.extend_from_slice(vertex);
            }
        }
        Ok((3 * seen.len() <= 2 * self.vertices).then_some((distinct, indices)))
    }

    /// `last` holds the values that the mesh leaves current, unless it leaves them alone.
    pub fn finish(mut self, last: Option<&Current>) -> Fallible<Mesh> {
        // Sharing only saves time, so a mesh does without it where memory is short.
        let shared = self.share_vertices().unwrap_or(None);
        let (values, indices) = shared.unwrap_or_else(|| (std::mem::take(&mut self.values), Vec::new()));
        let (mut columns, mut last_values) = (Vec::new(), Vec::new());
        for (index, attribute) in Attribute::each_in(self.attributes).enumerate() {
            let column = values.iter().skip(index).step_by(self.width());
            let last = last.filter(|_| attribute != Attribute::POSITION).map(|last| last[attribute]);
            last_values.extend(last.map(|value| (attribute, value)));
            if column.clone().any(|value| Some(*value) != last.map(|last| last.map(f32::to_bits))) {
                columns.push(Column::new(attribute, column)?);
            }
        }
        Ok(Mesh { topology: self.topology, columns, runs: self.runs, indices, last_values })
    }
}

impl Column {
    fn new<'a>(attribute: Attribute, values: impl ExactSizeIterator<Item = &'a Bits> + Clone) -> Fallible<Self> {
        const DEFAULTS: Bits = [0, 0, 0, 1f32.to_bits()];
        const CHANNELS: [Channel; 4] = [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha];
        let is_needed = |&component: &usize| values.clone().any(|value| value[component] != DEFAULTS[component]);
        let size = (1..4).rfind(is_needed).map_or(1, |last| last + 1);
        let mut words = Vec::new();
        room::reserve(&mut words, values.len() * size)?;
        words.extend(values.flat_map(|value| &value[..size]));
        Ok(Self { attribute, format: InputFormat::Float(Format::array(&CHANNELS[..size], Numeric::Float, 32)), words })
    }

    fn input(&self) -> VertexInput<'_> {
        let (data, format) = (Span::of(&self.words), self.format);
        VertexInput::Array(InputArray { data, stride: format.bytes() as u32, format, divisor: 0 })
    }
}

impl Context {
    // Its large frame would otherwise be on the stack once for each nested list.
    #[inline(never)]
    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> Result {
        let outside_primitive = self.leave_immediate_mode();
        mesh.last_values.iter().try_for_each(|&(attribute, value)| self.set_current(attribute, value))?;
        outside_primitive?;
        self.validate_primitives(mesh.topology)?;
        let data = Span::of(&mesh.indices);
        let indexed = [Elements::Indexed(Indices { data, index_type: IndexType::U32, base_vertex: 0, restart: None })];
        let runs = if mesh.indices.is_empty() { &mesh.runs[..] } else { &indexed };
        self.with_vertex_state(|output, state, vertex| {
            let inputs = |index| {
                let attribute = Attribute::of_vertex_call(index);
                let column = mesh.columns.iter().find(|column| column.attribute == attribute);
                column.map_or_else(|| vertex.current.input(attribute), Column::input)
            };
            Ok(output.draw(
                state,
                &Geometry { topology: mesh.topology, runs, instances: &[Instances::ONE], inputs: &inputs },
            )?)
        })
    }
}
