//! The memory that waiting draws read.

use crate::ir::Region;
use crate::pixel::Image;
use crate::render::pipeline::Resources;
use crate::render::*;
use crate::sys::memory::{OutOfMemory, Span, Storage};
use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

const MAX_RUNS: usize = 4096;

pub enum KeptRun {
    Range { first: u32, count: u32 },
    Indexed { bytes: Range<usize>, index_type: IndexType, base_vertex: i32, restart: Option<u32> },
}

#[derive(Default)]
pub struct Copies {
    /// Only the first `len` are in use.
    bytes: Vec<u8>,
    len: usize,
    regions: Vec<Range<usize>>,
    /// The first of the latest draw.
    first_region: usize,
    /// The addresses of what has been copied for the latest draw, and where each stretch starts in `bytes`.
    stretches: Vec<(Range<usize>, usize)>,
}

fn addresses(span: Span) -> Range<usize> {
    span.as_ptr().addr()..span.as_ptr().addr() + span.len()
}

/// The least and the greatest of several ranges' numbers; `None` if one leaves the 32 bits.
fn hull(mut ranges: impl Iterator<Item = Option<[i64; 2]>>) -> Option<RangeInclusive<usize>> {
    let join = |[low, high]: [i64; 2], range: Option<[i64; 2]>| {
        range.map_or([low, high], |it| [low.min(it[0]), high.max(it[1])])
    };
    let [low, high] = ranges.by_ref().fold([i64::MAX, -1], join);
    Some(u32::try_from(low).ok()? as usize..=u32::try_from(high).ok()? as usize)
}

fn vertex_range(run: &Elements) -> Option<[i64; 2]> {
    match *run {
        Elements::Range { first, count } => {
            (count > 0).then(|| [first.into(), i64::from(first) + i64::from(count) - 1])
        }
        Elements::Indexed(indices) => Some(indices.ends()?.map(|end| i64::from(end) + i64::from(indices.base_vertex))),
    }
}

impl Copies {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
        self.regions.clear();
    }

    /// Starts a draw. Narrows each array to the elements that are read, and notes the bytes `skipped` before those.
    /// Returns false, having copied nothing, if they are too many or not all there.
    pub fn add_arrays(
        &mut self,
        geometry: &Geometry,
        most_bytes: usize,
        inputs: &mut [VertexInput],
        skipped: &mut [u32],
    ) -> Result<bool, OutOfMemory> {
        let vertices = (geometry.runs.len() <= MAX_RUNS).then(|| hull(geometry.runs.iter().map(vertex_range)));
        let Some(Some(vertices)) = vertices else { return Ok(false) };
        let (mut order, mut count) = ([0u8; MAX_VERTEX_INPUTS], 0);
        for (index, input) in inputs.iter_mut().enumerate() {
            let VertexInput::Array(InputArray { data, stride, format, divisor }) = input else { continue };
            let read = |it: &Instances| {
                Some([it.base.into(), i64::from(it.base) + i64::from(it.count.checked_sub(1)? / *divisor)])
            };
            let elements =
                if *divisor == 0 { Some(vertices.clone()) } else { hull(geometry.instances.iter().map(read)) };
            let Some(elements) = elements else { return Ok(false) };
            let [start, last] = [elements.start(), elements.end()].map(|element| element * *stride as usize);
            let part = data
                .get(start, last - start + format.bytes())
                .filter(|part| last < 1 << 30 && part.readable_len() >= 4);
            let Some(part) = part else { return Ok(false) };
            (*data, skipped[index], order[count]) = (part, start as u32, index as u8);
            count += 1;
        }
        // Interleaved arrays overlap, and are copied once.
        let data = |&index: &u8| match inputs[usize::from(index)] {
            VertexInput::Array(array) => array.data,
            VertexInput::Constant(_) => unreachable!("only arrays are listed"),
        };
        order[..count].sort_unstable_by_key(|index| data(index).as_ptr());
        let spans = order[..count].iter().map(data);
        let add = |(bytes, end): (usize, usize), span: Range<usize>| {
            (bytes + span.end.saturating_sub(end.max(span.start)), end.max(span.end))
        };
        if spans.clone().map(addresses).fold((0, 0), add).0 > most_bytes {
            return Ok(false);
        }
        self.first_region = self.regions.len();
        self.stretches.clear();
        for span in spans {
            let Range { start, end } = addresses(span);
            match self.stretches.last_mut() {
                Some((known, _)) if start <= known.end => {
                    let fresh = end.saturating_sub(known.end);
                    known.end += fresh;
                    self.append(span.slice(span.len() - fresh, fresh))?;
                }
                _ => {
                    self.stretches.push((start..end, self.len));
                    self.append(span)?;
                }
            }
        }
        Ok(true)
    }

    /// Leaves room after the copy for the padding that a region may read.
    #[inline]
    fn append(&mut self, span: Span) -> Result<Range<usize>, OutOfMemory> {
        let copy = self.len..self.len + span.len();
        if self.bytes.len() < copy.end + Storage::SLACK {
            let len = (copy.end + Storage::SLACK).next_multiple_of(1 << 12);
            self.bytes.try_reserve(len - self.bytes.len())?;
            self.bytes.resize(len, 0);
        }
        Span::of_mut(&mut self.bytes[copy.clone()]).copy_from(span);
        self.len = copy.end;
        Ok(copy)
    }

    pub fn add_run(&mut self, run: &Elements) -> Result<KeptRun, OutOfMemory> {
        Ok(match *run {
            Elements::Range { first, count } => KeptRun::Range { first, count },
            Elements::Indexed(Indices { data, index_type, base_vertex, restart }) => {
                KeptRun::Indexed { bytes: self.append(data)?, index_type, base_vertex, restart }
            }
        })
    }

    pub fn run(&self, run: &KeptRun) -> Elements<'_> {
        match *run {
            KeptRun::Range { first, count } => Elements::Range { first, count },
            KeptRun::Indexed { ref bytes, index_type, base_vertex, restart } => Elements::Indexed(Indices {
                data: Span::of(&self.bytes[bytes.clone()]),
                index_type,
                base_vertex,
                restart,
            }),
        }
    }

    pub fn latest_regions(&self) -> Range<usize> {
        self.first_region..self.regions.len()
    }

    pub fn region(&self, index: usize) -> Region<'_> {
        Region::new(Span::of(&self.bytes[self.regions[index].clone()]))
    }
}

/// Regions are numbered within their draw.
impl<'a> Resources<'a> for Copies {
    fn words(&mut self, words: Span<'a>) -> Result<u32, OutOfMemory> {
        let Range { start, end } = addresses(words);
        let stretch = self.stretches.iter().find(|(known, _)| known.start <= start && end <= known.end);
        let first = match stretch {
            Some((known, first)) => first + start - known.start,
            None => {
                let copy = self.append(words)?;
                // An index beyond a bank reads this, so it must not depend on what comes next.
                self.bytes[copy.end..][..Storage::SLACK].fill(0);
                self.len += Storage::SLACK;
                copy.start
            }
        };
        self.regions.push(first..first + words.readable_len());
        Ok((self.regions.len() - 1 - self.first_region) as u32)
    }

    fn images(&mut self, _: &'a Arc<[Arc<Image>]>) -> Result<u32, OutOfMemory> {
        unreachable!("a draw whose vertices read images does not wait")
    }

    fn live(&mut self, _: &'a [LiveMemory]) -> Result<u32, OutOfMemory> {
        unreachable!("a draw whose vertices reach live memory does not wait")
    }
}
