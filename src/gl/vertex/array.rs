//! The vertex array: where each attribute comes from, and in what form.

use super::Attribute;
use super::buffer::Binding;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Format, Numeric};
use crate::render::{InputArray, InputFormat};
use crate::sys::memory::{Span, Storage};
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ComponentType {
    Byte,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Float,
    Double,
    Fixed,
}

gl_enum!(ComponentType, "component type" {
    GL_BYTE => Byte,
    GL_UNSIGNED_BYTE => UnsignedByte,
    GL_SHORT => Short,
    GL_UNSIGNED_SHORT => UnsignedShort,
    GL_INT => Int,
    GL_UNSIGNED_INT => UnsignedInt,
    GL_FLOAT => Float,
    GL_DOUBLE => Double,
    GL_FIXED => Fixed,
});

/// One element of an array, as the program describes it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Element {
    pub size: u8,
    pub component: ComponentType,
    pub normalized: bool,
}

impl Element {
    pub fn format(self) -> InputFormat {
        use {Channel::*, ComponentType::*, Numeric::*};
        let (signed, unsigned) = if self.normalized { (Snorm, Unorm) } else { (Sint, Uint) };
        let (numeric, bits) = match self.component {
            Byte => (signed, 8),
            UnsignedByte => (unsigned, 8),
            Short => (signed, 16),
            UnsignedShort => (unsigned, 16),
            Int => (signed, 32),
            UnsignedInt => (unsigned, 32),
            ComponentType::Float => (Numeric::Float, 32),
            Double => return InputFormat::Double(self.size),
            Fixed => return InputFormat::Fixed(self.size),
        };
        InputFormat::Float(Format::array(&[Red, Green, Blue, Alpha][..self.size.into()], numeric, bits))
    }

    /// Converts the element at the start of `bytes`.
    pub fn decode(self, bytes: Span) -> [f32; 4] {
        fn components<T: bytemuck::Pod + crate::gl::args::Component>(element: Element, bytes: Span) -> [f32; 4] {
            let convert = if element.normalized { T::normalized } else { T::plain };
            let mut value = [0.0, 0.0, 0.0, 1.0];
            for (index, component) in value.iter_mut().enumerate().take(element.size.into()) {
                *component = convert(bytes.read(index * size_of::<T>()));
            }
            value
        }
        match self.component {
            ComponentType::Byte => components::<i8>(self, bytes),
            ComponentType::UnsignedByte => components::<u8>(self, bytes),
            ComponentType::Short => components::<i16>(self, bytes),
            ComponentType::UnsignedShort => components::<u16>(self, bytes),
            ComponentType::Int => components::<i32>(self, bytes),
            ComponentType::UnsignedInt => components::<u32>(self, bytes),
            ComponentType::Float => components::<f32>(self, bytes),
            ComponentType::Double => components::<f64>(self, bytes),
            ComponentType::Fixed => {
                let whole = components::<i32>(Self { normalized: false, ..self }, bytes);
                std::array::from_fn(
                    |index| if index < self.size.into() { whole[index] / 65536.0 } else { whole[index] },
                )
            }
        }
    }
}

/// The form of one attribute's array.
#[derive(Clone)]
pub struct Layout {
    pub element: Element,
    /// `element.format()`.
    format: InputFormat,
    /// As the program gave it, with zero for no gaps.
    pub given_stride: u32,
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
    stride: u32,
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
                Attribute::FOG_COORD | Attribute::INDEX => (1, ComponentType::Float),
                Attribute::EDGE_FLAG => (1, ComponentType::UnsignedByte),
                _ => (4, ComponentType::Float),
            };
            let element = Element { size, component, normalized: false };
            Layout { element, format: element.format(), given_stride: 0, stream: index }
        };
        let stream = |_| Stream { buffer: None, client: In::NULL, offset: 0, stride: 16 };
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
        if layout.element != element {
            (layout.element, layout.format) = (element, element.format());
        }
        (layout.given_stride, layout.stream) = (stride, index);
        self.streams[index] = Stream {
            client: if buffer.is_some() { In::NULL } else { pointer },
            buffer,
            offset: pointer.address(),
            stride: if stride == 0 { layout.format.bytes() as u32 } else { stride },
        };
    }

    pub fn buffers_mut(&mut self) -> impl Iterator<Item = &mut Binding> {
        self.streams.iter_mut().map(|stream| &mut stream.buffer).chain([&mut self.elements])
    }

    /// Whether an enabled array is in the program's memory, where only the draw's indices tell its length.
    pub fn has_client_arrays(&self) -> bool {
        Attribute::each_in(self.enabled).any(|attribute| self.stream(attribute).buffer.is_none())
    }

    /// The array of an attribute, of which elements below `vertices` will be read. `None` if it is not enabled.
    #[inline]
    pub fn input<'a>(&self, attribute: Attribute, sources: &'a Sources, vertices: usize) -> Option<InputArray<'a>> {
        if !self.is_enabled(attribute) {
            return None;
        }
        let (format, stream) = (self.layouts[attribute.index()].format, self.stream(attribute));
        let data = match sources.storage(self.enabled, attribute) {
            Some(storage) => {
                let all = storage.span();
                all.get(stream.offset, all.len().checked_sub(stream.offset)?)?
            }
            None => stream.client.span(vertices.checked_sub(1)? * stream.stride as usize + format.bytes()).ok()?,
        };
        (data.len() >= format.bytes()).then_some(InputArray { data, stride: stream.stride, format, divisor: 0 })
    }
}

/// The contents of the buffers that a draw reads, held while it runs: one entry for each enabled array, in order.
#[derive(Default)]
pub struct Sources(Vec<Option<Arc<Storage>>>);

impl Sources {
    #[inline]
    pub fn hold(&mut self, array: &VertexArray) -> Result {
        for attribute in Attribute::each_in(array.enabled) {
            let buffer = array.stream(attribute).buffer.as_ref();
            self.0.push(buffer.map(|buffer| buffer.lock().contents().cloned()).transpose()?);
        }
        Ok(())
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
