//! Where the members of a uniform block lie. Shared and packed blocks follow the `std140` rules too.

use crate::glsl::tree::Block;
use crate::glsl::{Numeric, Type};
use std::sync::Arc;

/// Arrays, matrices and structures are aligned to this many words.
const VECTOR: usize = 4;

/// Offsets and strides are in words.
#[derive(Debug, PartialEq, Eq)]
pub enum Layout {
    /// A scalar, a vector, or a column of a matrix.
    Vector {
        len: usize,
        stride: usize,
    },
    /// An array, or the columns of a matrix.
    Sequence {
        len: usize,
        stride: usize,
        element: Arc<Layout>,
    },
    Struct(Vec<(usize, Arc<Layout>)>),
}

/// A layout with the room that it takes.
pub(super) struct Laid {
    pub layout: Arc<Layout>,
    pub size: usize,
    alignment: usize,
}

impl Laid {
    fn of(ty: &Type, is_row_major: bool) -> Self {
        let laid = |layout, size, alignment| Self { layout: Arc::new(layout), size, alignment };
        match ty {
            &Type::Numeric(Numeric { rows, columns: 1, .. }) => {
                let len = usize::from(rows);
                laid(Layout::Vector { len, stride: 1 }, len, len.next_power_of_two())
            }
            &Type::Numeric(Numeric { rows, columns, .. }) => {
                let (rows, columns) = (usize::from(rows), usize::from(columns));
                let (down, across, vectors) = if is_row_major { (VECTOR, 1, rows) } else { (1, VECTOR, columns) };
                let element = Arc::new(Layout::Vector { len: rows, stride: down });
                laid(Layout::Sequence { len: columns, stride: across, element }, vectors * VECTOR, VECTOR)
            }
            Type::Array(element, len) => {
                let (element, len) = (Self::of(element, is_row_major), len.unwrap_or(1) as usize);
                let stride = element.size.next_multiple_of(VECTOR);
                laid(Layout::Sequence { len, stride, element: element.layout }, len * stride, VECTOR)
            }
            Type::Struct(ty) => Self::of_fields(ty.fields.iter().map(|field| Self::of(&field.ty, is_row_major))),
            _ => unreachable!("the checker keeps these out of blocks"),
        }
    }

    fn of_fields(fields: impl Iterator<Item = Self>) -> Self {
        let mut end = 0usize;
        let place = |field: Self| {
            let offset = end.next_multiple_of(field.alignment);
            end = offset + field.size;
            (offset, field.layout)
        };
        let layout = Arc::new(Layout::Struct(fields.map(place).collect()));
        Self { layout, size: end.next_multiple_of(VECTOR), alignment: VECTOR }
    }

    /// `ty` is that of one instance.
    pub fn of_block(ty: &Type, block: &Block) -> Self {
        let Type::Struct(ty) = ty else { unreachable!("a block is a structure") };
        Self::of_fields(ty.fields.iter().zip(&block.members).map(|(it, member)| Self::of(&it.ty, member.is_row_major)))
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
            &Self::Vector { stride, .. } => (stride, Arc::new(Self::Vector { len: 1, stride })),
            Self::Sequence { stride, element, .. } => (*stride, element.clone()),
            Self::Struct(_) => unreachable!("structures have no elements"),
        }
    }

    /// Appends where each word of a value at `start` lies.
    pub fn list_words(&self, start: usize, words: &mut Vec<usize>) {
        match self {
            Self::Vector { len, stride } => words.extend((0..*len).map(|index| start + index * stride)),
            Self::Sequence { len, stride, element } => {
                (0..*len).for_each(|index| element.list_words(start + index * stride, words));
            }
            Self::Struct(fields) => fields.iter().for_each(|(offset, field)| field.list_words(start + offset, words)),
        }
    }
}
