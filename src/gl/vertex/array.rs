//! The vertex array: where each attribute comes from, and in what form.

use super::Attribute;
use super::element::{ComponentType, Conversion, Element};
use crate::gl::buffer::Binding;
use crate::gl::prelude::*;
use crate::render::{InputArray, InputFormat, Instances};
use crate::sys::memory::Storage;
use std::sync::Arc;

/// The form of one attribute's array.
#[derive(Clone)]
pub struct Layout {
    pub element: Element,
    /// `element.format()`.
    format: InputFormat,
    /// As the program gave it, with zero for no gaps.
    pub given_stride: u32,
    /// In bytes from the start of each element of its stream.
    pub relative_offset: u32,
    /// An index into `VertexArray::streams`.
    pub stream: usize,
}

/// Memory that attributes are read from.
#[derive(Clone)]
pub struct Stream {
    pub buffer: Binding,
    /// Null if a buffer was bound, so that deleting the buffer does not turn an offset into an address.
    client: In<u8>,
    /// The offset into the buffer, or the address of the client's array.
    pub offset: usize,
    pub stride: u32,
    /// Instances for each element; zero advances by vertex.
    pub divisor: u32,
}

impl Layout {
    #[inline]
    pub fn set_element(&mut self, element: Element, relative_offset: u32) {
        if self.element != element {
            (self.element, self.format) = (element, element.format());
        }
        self.relative_offset = relative_offset;
    }
}

impl Stream {
    pub fn set_buffer(&mut self, buffer: Binding, offset: usize, stride: u32) {
        *self = Self { buffer, client: In::NULL, offset, stride, divisor: self.divisor };
    }
}

/// How far a draw reads into the arrays that are in the program's memory.
#[derive(Clone, Copy)]
pub struct Reach<'a> {
    pub vertices: usize,
    pub instances: &'a [Instances],
}

#[derive(Clone)]
pub struct VertexArray {
    /// The attributes that come from arrays, as bits.
    pub enabled: u64,
    pub layouts: [Layout; Attribute::ARRAYS],
    pub streams: [Stream; Attribute::ARRAYS],
    pub elements: Binding,
}

impl Default for VertexArray {
    fn default() -> Self {
        let layout = |index| {
            let (size, component) = match Attribute::at(index) {
                Attribute::NORMAL | Attribute::SECONDARY_COLOR => (3, ComponentType::Float),
                Attribute::FOG_COORD | Attribute::INDEX | Attribute::POINT_SIZE => (1, ComponentType::Float),
                Attribute::EDGE_FLAG => (1, ComponentType::UnsignedByte),
                _ => (4, ComponentType::Float),
            };
            let element = Element { size, component, conversion: Conversion::ToFloat };
            Layout { element, format: element.format(), given_stride: 0, relative_offset: 0, stream: index }
        };
        let stream = |_| Stream { buffer: None, client: In::NULL, offset: 0, stride: 16, divisor: 0 };
        Self { enabled: 0, layouts: std::array::from_fn(layout), streams: std::array::from_fn(stream), elements: None }
    }
}

impl VertexArray {
    #[inline]
    pub fn is_enabled(&self, attribute: Attribute) -> bool {
        self.enabled & attribute.bit() != 0
    }

    pub fn set_enabled(&mut self, attribute: Attribute, on: bool) {
        self.enabled = if on { self.enabled | attribute.bit() } else { self.enabled & !attribute.bit() };
    }

    /// The array that holds the positions, if it is enabled. Generic attribute 0 takes precedence.
    #[inline]
    pub fn position(&self) -> Attribute {
        if self.is_enabled(Attribute::generic(0)) { Attribute::generic(0) } else { Attribute::POSITION }
    }

    pub fn stream(&self, attribute: Attribute) -> &Stream {
        &self.streams[self.layouts[attribute.index()].stream]
    }

    /// Gives the attribute its own stream, as the `gl*Pointer` commands do.
    pub fn point(&mut self, attribute: Attribute, element: Element, stride: u32, buffer: Binding, pointer: In<u8>) {
        let index = attribute.index();
        let layout = &mut self.layouts[index];
        layout.set_element(element, 0);
        (layout.given_stride, layout.stream) = (stride, index);
        self.streams[index] = Stream {
            client: if buffer.is_some() { In::NULL } else { pointer },
            buffer,
            offset: pointer.address(),
            stride: if stride == 0 { layout.format.bytes() as u32 } else { stride },
            divisor: self.streams[index].divisor,
        };
    }

    pub fn buffers_mut(&mut self) -> impl Iterator<Item = &mut Binding> {
        self.streams.iter_mut().map(|stream| &mut stream.buffer).chain([&mut self.elements])
    }

    /// Whether an enabled array is in the program's memory, where only the draw's indices tell its length.
    pub fn has_client_arrays(&self) -> bool {
        Attribute::each_in(self.enabled).any(|attribute| self.stream(attribute).buffer.is_none())
    }

    /// The most vertices, or instances, that an enabled array has elements for; no limit without such an array.
    pub fn supply(&self, sources: &Sources, reach: Reach, by_instance: bool) -> u32 {
        let served = |attribute| {
            let Stream { stride, divisor, .. } = *self.stream(attribute);
            let bytes = self.input(attribute, sources, reach).map_or(0, |array| array.data.len());
            let elements = || bytes.div_ceil(stride as usize).saturating_mul(divisor.max(1) as usize);
            (stride > 0 && (divisor > 0) == by_instance).then(elements)
        };
        Attribute::each_in(self.enabled)
            .filter_map(served)
            .max()
            .and_then(|most| most.try_into().ok())
            .unwrap_or(u32::MAX)
    }

    /// The array of an attribute; `None` if it is not enabled, or has no element.
    #[inline]
    pub fn input<'a>(&self, attribute: Attribute, sources: &'a Sources, reach: Reach) -> Option<InputArray<'a>> {
        if !self.is_enabled(attribute) {
            return None;
        }
        let Layout { format, relative_offset, .. } = self.layouts[attribute.index()];
        let (&Stream { client, offset, stride, divisor, .. }, skipped) =
            (self.stream(attribute), relative_offset as usize);
        let (whole, start) = match sources.storage(self.enabled, attribute) {
            Some(storage) => (storage.span(), offset.checked_add(skipped)?),
            None => {
                let read =
                    |run: &Instances| (run.count > 0).then(|| run.base as usize + run.count.div_ceil(divisor) as usize);
                let elements =
                    if divisor == 0 { reach.vertices } else { reach.instances.iter().filter_map(read).max()? };
                (client.span(skipped + elements.checked_sub(1)? * stride as usize + format.bytes()).ok()?, skipped)
            }
        };
        let data = whole.get(start, whole.len().checked_sub(start)?)?;
        (data.len() >= format.bytes()).then_some(InputArray { data, stride, format, divisor })
    }
}

/// What follows the first two doubles of each element.
pub fn upper_half(array: InputArray) -> Option<InputArray> {
    let InputFormat::Long(count @ 3..) = array.format else { return None };
    let skipped = InputFormat::Long(2).bytes();
    Some(InputArray {
        data: array.data.slice(skipped, array.data.len() - skipped),
        format: InputFormat::Long(count - 2),
        ..array
    })
}

/// The contents of the buffers that a draw reads, held while it runs: one entry for each enabled array, in order.
#[derive(Default)]
pub struct Sources(Vec<Option<Arc<Storage>>>);

impl Sources {
    #[inline]
    pub fn hold(&mut self, array: &VertexArray) {
        for attribute in Attribute::each_in(array.enabled) {
            let buffer = array.stream(attribute).buffer.as_ref();
            self.0.push(buffer.map(|buffer| buffer.lock().contents_for_drawing()));
        }
    }

    #[inline]
    pub fn release(&mut self) {
        self.0.clear();
    }

    #[inline]
    fn storage(&self, enabled: u64, attribute: Attribute) -> Option<&Storage> {
        self.0[(enabled & (attribute.bit() - 1)).count_ones() as usize].as_deref()
    }
}
