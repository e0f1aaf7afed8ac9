//! The types of the language. A value is its scalars in order: columns, fields and elements one after another.

use super::budget::weight_of;
use super::tree::Direction;
use crate::render::TextureShape;
use std::{fmt, sync::Arc};

/// Each is one word, but a `Double` is two, the low one first.
/// In uniform storage a `Bool` is 0 or 1; everywhere else it is all zeros or all ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Scalar {
    Float,
    Int,
    Uint,
    Bool,
    Double,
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
    /// `samplerExternalOES`, which has two dimensions.
    pub is_external: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ImageType {
    pub shape: TextureShape,
    pub result: Scalar,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct SubroutineType {
    pub name: String,
    pub returns: Type,
    pub parameters: Vec<(Direction, Type)>,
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
    /// These three are one word each, too.
    Image(ImageType),
    AtomicCounter,
    Subroutine(Arc<SubroutineType>),
    Struct(Arc<StructType>),
    /// An array without a length gets one at link time, unless it ends a storage block.
    Array(Arc<Type>, Option<u32>),
}

impl Numeric {
    pub const fn components(self) -> usize {
        self.rows as usize * self.columns as usize
    }

    pub const fn words(self) -> usize {
        self.components() * self.scalar.words()
    }

    pub const fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const UINT: Self = Self::vector(Scalar::Uint, 1);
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
            Self::Numeric(numeric) => numeric.words(),
            Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_) => 1,
            Self::Struct(ty) => ty.words,
            Self::Array(element, len) => element.words().saturating_mul(len.unwrap_or(0) as usize),
        }
    }

    /// How much work it is to go through the structures in the type, or to compare it with another.
    pub(super) fn weight(&self) -> usize {
        if let Self::Struct(ty) = self.innermost() { ty.weight } else { 0 }
    }

    /// The elements of an array, or else the type itself.
    pub(super) fn without_array(&self) -> &Self {
        if let Self::Array(element, _) = self { element } else { self }
    }

    /// What is left without any arrays around it.
    pub(super) fn innermost(&self) -> &Self {
        if let Self::Array(element, _) = self { element.innermost() } else { self }
    }

    /// The same arrays around another type.
    pub(super) fn with_innermost(&self, innermost: Self) -> Self {
        if let Self::Array(element, len) = self { element.with_innermost(innermost).array(*len) } else { innermost }
    }

    /// How many of the innermost type there are. It saturates, and an array without a length counts as one.
    pub(super) fn element_count(&self) -> u32 {
        if let Self::Array(element, len) = self { element.element_count().saturating_mul(len.unwrap_or(1)) } else { 1 }
    }

    /// The locations that it takes between two stages.
    pub(super) fn locations(&self) -> u32 {
        let each = match self.innermost() {
            Self::Numeric(it) => u32::from(it.columns) * (usize::from(it.rows) * it.scalar.words()).div_ceil(4) as u32,
            Self::Struct(ty) => ty.fields.iter().map(|field| field.ty.locations()).fold(0, u32::saturating_add),
            _ => 1,
        };
        each.saturating_mul(self.element_count())
    }

    pub(super) fn is_opaque(&self) -> bool {
        matches!(self, Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter | Self::Subroutine(_))
    }

    pub(super) fn holds_opaque(&self) -> bool {
        self.contains(&Self::is_opaque)
    }

    pub(super) fn holds_scalar(&self, scalar: Scalar) -> bool {
        self.contains(&|ty| ty.numeric().is_some_and(|numeric| numeric.scalar == scalar))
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
    pub const fn words(self) -> usize {
        if matches!(self, Self::Double) { 2 } else { 1 }
    }

    fn prefix(self) -> &'static str {
        ["", "i", "u", "b", "d"][self as usize]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => out.write_str("void"),
            Self::Numeric(Numeric { scalar, rows: 1, .. }) => {
                out.write_str(["float", "int", "uint", "bool", "double"][*scalar as usize])
            }
            Self::Numeric(Numeric { scalar, rows, columns: 1 }) => write!(out, "{}vec{rows}", scalar.prefix()),
            Self::Numeric(Numeric { scalar, rows, columns }) if rows == columns => {
                write!(out, "{}mat{rows}", scalar.prefix())
            }
            Self::Numeric(Numeric { scalar, rows, columns }) => write!(out, "{}mat{columns}x{rows}", scalar.prefix()),
            Self::Sampler(SamplerType { is_external: true, .. }) => out.write_str("samplerExternalOES"),
            Self::Sampler(SamplerType { shape, result, is_shadow, .. }) => {
                let suffix = if *is_shadow { "Shadow" } else { "" };
                write!(out, "{}sampler{}{suffix}", result.prefix(), shape_name(*shape))
            }
            Self::Image(ImageType { shape, result }) => write!(out, "{}image{}", result.prefix(), shape_name(*shape)),
            Self::AtomicCounter => out.write_str("atomic_uint"),
            Self::Subroutine(ty) => out.write_str(&ty.name),
            Self::Struct(ty) => out.write_str(&ty.name),
            Self::Array(..) => {
                write!(out, "{}", self.innermost())?;
                let mut rest = self;
                while let Self::Array(element, len) = rest {
                    write!(out, "[{}]", len.map(|len| len.to_string()).unwrap_or_default())?;
                    rest = element;
                }
                Ok(())
            }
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
