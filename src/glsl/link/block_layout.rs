//! Where the members of a block lie. Shared and packed blocks follow the rules of `std140` or `std430` too.

use super::{WORD, require};
use crate::glsl::diagnostics::Result;
use crate::glsl::tree::{Block, Packing};
use crate::glsl::{Numeric, Type};
use std::sync::Arc;

/// Under `std140`, arrays, matrices and structures are aligned to this many words at least.
const VECTOR: usize = 4;
/// Sizes stop here, far beyond any limit, so that no sum or product of them overflows.
const HUGE: usize = 1 << 31;

/// Offsets and strides are in words.
#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Layout {
    /// A scalar, a vector, or a column of a matrix: `len` components of `width` words.
    Vector {
        len: usize,
        stride: usize,
        width: usize,
    },
    /// An array, or the columns of a matrix. An array that fills the rest of a buffer has the length zero.
    Sequence {
        len: usize,
        stride: usize,
        element: Arc<Layout>,
    },
    Struct(Vec<(usize, Arc<Layout>)>),
}

/// A layout with the words that it takes. An array without a length counts as one element.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Laid {
    pub layout: Arc<Layout>,
    pub size: usize,
    pub alignment: usize,
}

impl Laid {
    fn new(layout: Layout, size: usize, alignment: usize) -> Self {
        Self { layout: Arc::new(layout), size: size.min(HUGE), alignment }
    }

    pub fn of(ty: &Type, is_row_major: bool, packing: Packing) -> Self {
        let least = if packing == Packing::Std430 { 1 } else { VECTOR };
        match ty {
            &Type::Numeric(Numeric { scalar, rows, columns: 1 }) => {
                let (len, width) = (usize::from(rows), scalar.words());
                Self::new(Layout::Vector { len, stride: width, width }, len * width, len.next_power_of_two() * width)
            }
            &Type::Numeric(Numeric { scalar, rows, columns }) => {
                let (rows, columns, width) = (usize::from(rows), usize::from(columns), scalar.words());
                let (vectors, len) = if is_row_major { (rows, columns) } else { (columns, rows) };
                let stride = least.max(len.next_power_of_two() * width);
                let (down, across) = if is_row_major { (stride, width) } else { (width, stride) };
                let element = Arc::new(Layout::Vector { len: rows, stride: down, width });
                Self::new(Layout::Sequence { len: columns, stride: across, element }, vectors * stride, stride)
            }
            Type::Array(element, len) => {
                let (element, len) = (Self::of(element, is_row_major, packing), len.unwrap_or(0) as usize);
                let alignment = element.alignment.max(least);
                let stride = element.size.next_multiple_of(alignment);
                Self::new(Layout::Sequence { len, stride, element: element.layout }, len.max(1) * stride, alignment)
            }
            Type::Struct(ty) => {
                let (mut end, mut alignment, mut fields) = (0usize, least, Vec::new());
                for field in ty.fields.iter().map(|field| Self::of(&field.ty, is_row_major, packing)) {
                    let offset = end.next_multiple_of(field.alignment);
                    (end, alignment) = (offset + field.size, alignment.max(field.alignment));
                    fields.push((offset, field.layout));
                }
                Self::new(Layout::Struct(fields), end.next_multiple_of(alignment), alignment)
            }
            _ => unreachable!("the checker keeps opaque types out of blocks"),
        }
    }

    /// `ty` is that of one instance. It fails if the offset that a member asks for is impossible.
    pub fn of_block(ty: &Type, block: &Block, is_buffer: bool) -> Result<Self> {
        if let Some(given) = &block.given_layout {
            return Ok(given.clone());
        }
        let Type::Struct(ty) = ty else { unreachable!("a block is a structure") };
        // Programs that name no layout for a storage block rely on its arrays being tight, as on Mesa.
        let packing = if is_buffer && block.packing != Packing::Std140 { Packing::Std430 } else { block.packing };
        let (mut end, mut fields) = (0, Vec::new());
        for (field, member) in ty.fields.iter().zip(&block.members) {
            let laid = Self::of(&field.ty, member.is_row_major, packing);
            if let Some(offset) = member.qualifiers.offset.map(|offset| offset as usize) {
                let is_aligned = offset.is_multiple_of(laid.alignment * WORD);
                require(is_aligned, || format!("the offset of `{}` does not suit its alignment", field.name))?;
                require(offset / WORD >= end, || format!("`{}` overlaps the member before it", field.name))?;
                end = offset / WORD;
            }
            let offset = end.next_multiple_of(laid.alignment.max(member.qualifiers.align.unwrap_or(0) as usize / WORD));
            end = offset + laid.size;
            fields.push((offset, laid.layout));
        }
        Ok(Self::new(Layout::Struct(fields), end.next_multiple_of(VECTOR), VECTOR))
    }
}

impl Layout {
    /// The offset and the layout of a structure's field.
    pub fn field(&self, index: usize) -> (usize, Arc<Self>) {
        let Self::Struct(fields) = self else { unreachable!("only structures have fields") };
        fields[index].clone()
    }

    /// The stride and the layout of what an index picks.
    pub fn element(&self) -> (usize, Arc<Self>) {
        match self {
            &Self::Vector { stride, width, .. } => (stride, Arc::new(Self::Vector { len: 1, stride, width })),
            Self::Sequence { stride, element, .. } => (*stride, element.clone()),
            Self::Struct(_) => unreachable!("structures have no elements"),
        }
    }

    /// Appends where each word of a value at `start` lies.
    pub fn list_words(&self, start: usize, words: &mut Vec<usize>) {
        match self {
            &Self::Vector { len, stride, width } => {
                words.extend((0..len * width).map(|word| start + word / width * stride + word % width));
            }
            Self::Sequence { len, stride, element } => {
                (0..*len).for_each(|index| element.list_words(start + index * stride, words));
            }
            Self::Struct(fields) => fields.iter().for_each(|(offset, field)| field.list_words(start + offset, words)),
        }
    }
}
