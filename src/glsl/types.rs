//! The types of the language. A value is its scalars in order: columns, fields and elements one after another.

use super::budget::weight_of;
use crate::render::TextureShape;
use std::{fmt, sync::Arc};

/// Each is one word. In uniform storage a `Bool` is 0 or 1; everywhere else it is all zeros or all ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Uint,
    Bool,
}

/// A scalar, a vector (one column) or a matrix.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Numeric {
    pub scalar: Scalar,
    pub rows: u8,
    pub columns: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SamplerType {
    pub shape: TextureShape,
    pub result: Scalar,
    pub is_shadow: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    /// Only in OpenGL ES, where linking compares it.
    pub precision: Option<Precision>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct StructType {
    pub name: String,
    /// Tells apart declarations of one name within a shader; zero at global scope, so that shaders can agree.
    pub declaration: u32,
    pub fields: Vec<Field>,
    words: usize,
    weight: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Type {
    Void,
    Numeric(Numeric),
    /// One word: the index of a texture in `DrawState::textures`.
    Sampler(SamplerType),
    Struct(Arc<StructType>),
    /// An array without a length gets one at link time.
    Array(Arc<Type>, Option<u32>),
}

impl Numeric {
    pub const fn components(self) -> usize {
        self.rows as usize * self.columns as usize
    }

    pub const fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);

    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self::Numeric(Numeric { scalar, rows, columns: 1 })
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self::Numeric(Numeric { scalar: Scalar::Float, rows, columns })
    }

    pub(super) fn structure(name: &str, declaration: u32, fields: Vec<Field>) -> Self {
        let words = fields.iter().map(|field| field.ty.words()).fold(0, usize::saturating_add);
        let weight = fields.iter().map(|field| weight_of(&field.name) + field.ty.weight()).sum::<usize>();
        let (name, weight) = (name.to_owned(), weight + weight_of(name));
        Self::Struct(Arc::new(StructType { name, declaration, fields, words, weight }))
    }

    pub fn array(self, len: Option<u32>) -> Self {
        Self::Array(Arc::new(self), len)
    }

    pub fn numeric(&self) -> Option<Numeric> {
        if let Self::Numeric(numeric) = self { Some(*numeric) } else { None }
    }

    /// A block's structure type, with new types for its members.
    pub(super) fn with_fields(&self, retype: impl Fn(usize, &Field) -> Type) -> Type {
        let Type::Struct(block) = self else { return self.clone() };
        let fields =
            block.fields.iter().enumerate().map(|(index, field)| Field { ty: retype(index, field), ..field.clone() });
        Type::structure(&block.name, 0, fields.collect())
    }

    /// The number of words in a value. It saturates, and an array without a length has none.
    pub fn words(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
            Self::Struct(ty) => ty.words,
            Self::Array(element, len) => element.words().saturating_mul(len.unwrap_or(0) as usize),
        }
    }

    /// How much work it is to go through the structures in the type, or to compare it with another.
    pub(super) fn weight(&self) -> usize {
        if let Self::Struct(ty) = self.without_array() { ty.weight } else { 0 }
    }

    /// The elements of an array, or else the type itself.
    pub(super) fn without_array(&self) -> &Self {
        if let Self::Array(element, _) = self { element } else { self }
    }

    pub(super) fn array_len(&self) -> Option<u32> {
        if let Self::Array(_, len) = self { *len } else { None }
    }

    pub(super) fn is_integer_scalar(&self) -> bool {
        matches!(self, Self::Numeric(Numeric { scalar: Scalar::Int | Scalar::Uint, rows: 1, .. }))
    }

    pub(super) fn holds_sampler(&self) -> bool {
        self.contains(&|ty| matches!(ty, Self::Sampler(_)))
    }

    /// Whether this type, or one nested in it, satisfies `test`.
    pub fn contains(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Struct(ty) => ty.fields.iter().any(|field| field.ty.contains(test)),
                Self::Array(element, _) => element.contains(test),
                _ => false,
            }
    }
}

impl Scalar {
    fn prefix(self) -> &'static str {
        ["", "i", "u", "b"][self as usize]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => out.write_str("void"),
            Self::Numeric(Numeric { scalar, rows: 1, .. }) => {
                out.write_str(["float", "int", "uint", "bool"][*scalar as usize])
            }
            Self::Numeric(Numeric { scalar, rows, columns: 1 }) => write!(out, "{}vec{rows}", scalar.prefix()),
            Self::Numeric(Numeric { rows, columns, .. }) if rows == columns => write!(out, "mat{rows}"),
            Self::Numeric(Numeric { rows, columns, .. }) => write!(out, "mat{columns}x{rows}"),
            Self::Sampler(SamplerType { shape, result, is_shadow }) => {
                write!(
                    out,
                    "{}sampler{}{}",
                    result.prefix(),
                    shape_name(*shape),
                    if *is_shadow { "Shadow" } else { "" }
                )
            }
            Self::Struct(ty) => out.write_str(&ty.name),
            Self::Array(element, Some(len)) => write!(out, "{element}[{len}]"),
            Self::Array(element, None) => write!(out, "{element}[]"),
        }
    }
}

fn shape_name(shape: TextureShape) -> &'static str {
    match shape {
        TextureShape::D1 => "1D",
        TextureShape::D2 => "2D",
        TextureShape::D3 => "3D",
        TextureShape::Cube => "Cube",
        TextureShape::Rectangle => "2DRect",
        TextureShape::D1Array => "1DArray",
        TextureShape::D2Array => "2DArray",
        TextureShape::CubeArray => "CubeArray",
        TextureShape::Buffer => "Buffer",
        TextureShape::D2Multisample => "2DMS",
        TextureShape::D2MultisampleArray => "2DMSArray",
    }
}
