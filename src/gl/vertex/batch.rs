//! Vertices that were given one at a time, collected for a single draw.
//!
//! Only the position, and the attributes that change between vertices, are stored. Each has a column of its own, so
//! an attribute can start to vary at any vertex.

use super::Attribute;
use super::current::Current;
use crate::pixel::Format;
use crate::render::{Elements, InputArray, InputFormat, VertexInput};
use crate::sys::bits::each_bit;
use crate::sys::memory::{OutOfMemory, Span};
use crate::sys::room::{self, Fallible};

pub struct Batch {
    /// Each column in use is at least `capacity` long, and holds stale values from `len` on.
    columns: [Vec<[f32; 4]>; Attribute::COUNT],
    /// The attributes besides the position that have a column, as bits.
    varying: u64,
    /// The attributes for which some vertex may have a fourth component other than one, as bits.
    wide: u64,
    len: usize,
    capacity: usize,
    runs: Vec<Elements<'static>>,
    /// The first vertex that is not part of a run yet.
    run_start: usize,
    /// Set until the batch is cleared, since asking the system again for each vertex would be slow.
    is_out_of_memory: bool,
}

impl Default for Batch {
    fn default() -> Self {
        Self {
            columns: [const { Vec::new() }; _],
            varying: 0,
            wide: 0,
            len: 0,
            capacity: 0,
            runs: Vec::new(),
            run_start: 0,
            is_out_of_memory: false,
        }
    }
}

impl Batch {
    const MAX_VERTICES: usize = 1 << 30;
    const MIN_GROWTH: usize = 64;
    /// Room is written to when it is added, so much more than is needed would waste memory.
    const MAX_GROWTH: usize = 1 << 14;

    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn runs(&self) -> &[Elements<'static>] {
        &self.runs
    }

    /// The vertices since the last run.
    pub fn open_len(&self) -> usize {
        self.len - self.run_start
    }

    /// Whether `attribute` can change without [`Self::start_varying`].
    #[inline]
    pub fn allows_change(&self, attribute: Attribute) -> bool {
        self.varying & attribute.bit() != 0 || self.len == 0
    }

    /// Call with each value that a vertex may take. Most commands have no fourth component, and so pay nothing.
    #[inline(always)]
    pub fn note_value(&mut self, attribute: Attribute, value: [f32; 4]) {
        if value[3].to_bits() != 1f32.to_bits() {
            self.wide |= attribute.bit();
        }
    }

    /// Gives `attribute` a column, with `value` for the vertices so far.
    #[cold]
    pub fn start_varying(&mut self, attribute: Attribute, value: [f32; 4]) -> Fallible {
        self.lengthen(attribute, self.capacity)?;
        self.columns[attribute.index()][..self.len].fill(value);
        self.note_value(attribute, value);
        self.varying |= attribute.bit();
        Ok(())
    }

    #[inline(always)]
    pub fn push(&mut self, position: [f32; 4], current: &Current) -> Fallible {
        if self.len == self.capacity {
            self.grow()?;
        }
        self.push_if_room(position, current).ok_or(OutOfMemory)
    }

    #[inline(always)]
    pub fn push_if_room(&mut self, position: [f32; 4], current: &Current) -> Option<()> {
        let at = Some(self.len).filter(|&len| len < self.capacity)?;
        *self.columns[Attribute::POSITION.index()].get_mut(at)? = position;
        for index in each_bit(self.varying) {
            *self.columns.get_mut(index)?.get_mut(at)? = current[Attribute::at(index)];
        }
        self.note_value(Attribute::POSITION, position);
        self.len = at + 1;
        Some(())
    }

    #[cold]
    fn grow(&mut self) -> Fallible {
        let extra = self.capacity.clamp(Self::MIN_GROWTH, Self::MAX_GROWTH);
        if self.capacity + extra > Self::MAX_VERTICES {
            return Err(OutOfMemory);
        }
        for attribute in Attribute::each_in(self.varying | Attribute::POSITION.bit()) {
            self.lengthen(attribute, self.capacity + extra)?;
        }
        self.capacity += extra;
        Ok(())
    }

    fn lengthen(&mut self, attribute: Attribute, len: usize) -> Fallible {
        let column = &mut self.columns[attribute.index()];
        if let Some(extra @ 1..) = len.checked_sub(column.len()) {
            self.is_out_of_memory = self.is_out_of_memory || room::reserve(column, extra).is_err();
            if self.is_out_of_memory {
                return Err(OutOfMemory);
            }
            column.resize(len, [0.0; 4]);
        }
        Ok(())
    }

    /// Makes a run of the vertices since the last one.
    #[inline]
    pub fn end_run(&mut self) -> Fallible {
        let end = self.len;
        let first = std::mem::replace(&mut self.run_start, end);
        if end > first {
            self.runs.try_reserve(1)?;
            self.runs.push(Elements::Range { first: first as u32, count: (end - first) as u32 });
        }
        Ok(())
    }

    /// `None` for an attribute that all the vertices share.
    pub fn input(&self, attribute: Attribute) -> Option<VertexInput<'_>> {
        let format = if self.wide & attribute.bit() == 0 { Format::RGB32F } else { Format::RGBA32F };
        let (stride, format) = (size_of::<[f32; 4]>() as u32, InputFormat::Float(format));
        ((self.varying | Attribute::POSITION.bit()) & attribute.bit() != 0 && self.len > 0).then(|| {
            let data = Span::of(&self.columns[attribute.index()][..self.len]);
            VertexInput::Array(InputArray { data, stride, format, divisor: 0 })
        })
    }

    /// Empties the batch, and keeps room for at most `capacity` vertices.
    pub fn clear(&mut self, capacity: usize) {
        for attribute in Attribute::each_in(self.varying | Attribute::POSITION.bit()) {
            let column = &mut self.columns[attribute.index()];
            column.truncate(capacity);
            column.shrink_to(capacity);
        }
        self.runs.clear();
        (self.varying, self.wide, self.len, self.run_start, self.capacity) = (0, 0, 0, 0, 0);
        self.is_out_of_memory = false;
    }
}
