//! Vertices that were given one at a time, collected for a single draw.
//!
//! Only the position, and the attributes that change between vertices, are stored. Each has a column of its own, so
//! an attribute can start to vary at any vertex.

use super::Attribute;
use super::current::Current;
use crate::pixel::Format;
use crate::render::{Elements, InputArray, InputFormat, VertexInput};
use crate::sys::memory::{OutOfMemory, Span};

pub struct Batch {
    columns: [Vec<[f32; 4]>; Attribute::COUNT],
    /// The attributes besides the position that have a column, as bits.
    varying: u64,
    /// The number of vertices that every column in use has room for.
    capacity: usize,
    runs: Vec<Elements<'static>>,
    /// The first vertex that is not part of a run yet.
    run_start: usize,
}

impl Default for Batch {
    fn default() -> Self {
        Self { columns: [const { Vec::new() }; _], varying: 0, capacity: 0, runs: Vec::new(), run_start: 0 }
    }
}

impl Batch {
    const MAX_VERTICES: usize = 1 << 30;
    const MIN_CAPACITY: usize = 64;

    #[inline]
    pub fn len(&self) -> usize {
        self.columns[Attribute::POSITION.index()].len()
    }

    pub fn runs(&self) -> &[Elements<'static>] {
        &self.runs
    }

    /// Whether `attribute` can change without [`Self::start_varying`].
    #[inline]
    pub fn allows_change(&self, attribute: Attribute) -> bool {
        self.varying & attribute.bit() != 0 || self.len() == 0
    }

    /// Gives `attribute` a column, with `value` for the vertices so far.
    #[cold]
    pub fn start_varying(&mut self, attribute: Attribute, value: [f32; 4]) -> Result<(), OutOfMemory> {
        let len = self.len();
        let column = &mut self.columns[attribute.index()];
        column.try_reserve(self.capacity)?;
        column.resize(len, value);
        self.varying |= attribute.bit();
        Ok(())
    }

    #[inline(always)]
    pub fn push(&mut self, position: [f32; 4], current: &Current) -> Result<(), OutOfMemory> {
        if self.len() == self.capacity {
            self.grow()?;
        }
        self.columns[Attribute::POSITION.index()].push(position);
        for attribute in Attribute::each_in(self.varying) {
            self.columns[attribute.index()].push(current[attribute]);
        }
        Ok(())
    }

    #[cold]
    fn grow(&mut self) -> Result<(), OutOfMemory> {
        let extra = self.capacity.max(Self::MIN_CAPACITY);
        if self.capacity + extra > Self::MAX_VERTICES {
            return Err(OutOfMemory);
        }
        for attribute in Attribute::each_in(self.varying | Attribute::POSITION.bit()) {
            self.columns[attribute.index()].try_reserve(extra)?;
        }
        self.capacity += extra;
        Ok(())
    }

    /// Makes a run of the vertices since the last one.
    #[inline]
    pub fn end_run(&mut self) -> Result<(), OutOfMemory> {
        let end = self.len();
        let first = std::mem::replace(&mut self.run_start, end);
        if end > first {
            self.runs.try_reserve(1)?;
            self.runs.push(Elements::Range { first: first as u32, count: (end - first) as u32 });
        }
        Ok(())
    }

    /// `None` for an attribute that all the vertices share.
    pub fn input(&self, attribute: Attribute) -> Option<VertexInput<'_>> {
        let column = &self.columns[attribute.index()];
        let (stride, format) = (size_of::<[f32; 4]>() as u32, InputFormat::Float(Format::RGBA32F));
        (!column.is_empty())
            .then(|| VertexInput::Array(InputArray { data: Span::of(column), stride, format, divisor: 0 }))
    }

    /// Empties the batch, and keeps room for at most `capacity` vertices.
    pub fn clear(&mut self, capacity: usize) {
        for attribute in Attribute::each_in(self.varying | Attribute::POSITION.bit()) {
            let column = &mut self.columns[attribute.index()];
            column.clear();
            column.shrink_to(capacity);
        }
        self.runs.clear();
        (self.varying, self.run_start, self.capacity) = (0, 0, self.capacity.min(capacity));
    }
}
