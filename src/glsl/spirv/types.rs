//! The module's types, and their names in GLSL.

use super::module::{Id, Instruction};
use super::{Translator, image::Image, malformed, unsupported};
use crate::glsl::diagnostics::{Result, general_error};
use crate::glsl::limits::MAX_STRUCT_NESTING;
use crate::glsl::{self, Numeric, Scalar};
use spirv::{Op, StorageClass};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;

pub enum Kind {
    /// `void`, or the type of a function.
    Nothing,
    Numeric(Numeric),
    /// With or without a sampler.
    Image(Image),
    Array(Rc<Type>, Option<u32>),
    Struct(Vec<Rc<Type>>),
    Pointer(StorageClass, Rc<Type>),
}

pub struct Type {
    pub id: Id,
    pub kind: Kind,
    /// Structures are named by their members, so that stages agree.
    pub name: String,
    /// How many it takes between two stages.
    pub locations: u32,
    pub is_opaque: bool,
    is_sized: bool,
    depth: usize,
}

pub fn vector_name(scalar: Scalar, rows: u8) -> String {
    glsl::Type::vector(scalar, rows).to_string()
}

impl Type {
    pub fn of_numbers(numeric: Numeric) -> Rc<Self> {
        Rc::new(Self::new(0, Kind::Numeric(numeric)))
    }

    fn new(id: Id, kind: Kind) -> Self {
        let parts = match &kind {
            Kind::Array(part, _) | Kind::Pointer(_, part) => std::slice::from_ref(part),
            Kind::Struct(members) => members,
            _ => &[],
        };
        let inside = parts.iter().map(|part| part.locations).fold(0, u32::saturating_add);
        let (name, locations) = match &kind {
            Kind::Nothing | Kind::Pointer(..) => ("void".into(), 0),
            &Kind::Numeric(numeric) => {
                (glsl::Type::Numeric(numeric).to_string(), glsl::Type::Numeric(numeric).locations())
            }
            Kind::Image(image) => (image.name(), 1),
            Kind::Array(element, len) => {
                let (innermost, lengths) = element.name.split_at(element.innermost().name.len());
                let outer = len.map(|len| len.to_string()).unwrap_or_default();
                (format!("{innermost}[{outer}]{lengths}"), inside.saturating_mul(len.unwrap_or(0)))
            }
            Kind::Struct(members) => {
                let mut hasher = DefaultHasher::new();
                members.iter().for_each(|member| member.name.hash(&mut hasher));
                (format!("S{:x}", hasher.finish()), inside)
            }
        };
        let is_opaque = matches!(kind, Kind::Image(_)) || parts.iter().any(|part| part.is_opaque);
        let is_sized = !matches!(kind, Kind::Array(_, None)) && parts.iter().all(|part| part.is_sized);
        let depth = parts.iter().map(|part| part.depth + 1).max().unwrap_or(0);
        Self { id, kind, name, locations, is_opaque, is_sized, depth }
    }

    pub fn innermost(&self) -> &Self {
        if let Kind::Array(element, _) = &self.kind { element.innermost() } else { self }
    }

    /// The brackets of the arrays around the innermost type.
    pub fn lengths(&self) -> &str {
        &self.name[self.innermost().name.len()..]
    }

    /// For a scalar or a vector.
    pub fn vector(&self) -> Result<Numeric> {
        match self.kind {
            Kind::Numeric(numeric) if !numeric.is_matrix() => Ok(numeric),
            _ => Err(malformed(format_args!("%{} is not a scalar or a vector", self.id))),
        }
    }

    pub fn members(&self) -> Result<&[Rc<Type>]> {
        let Kind::Struct(members) = &self.kind else {
            return Err(malformed(format_args!("%{} is not a structure", self.id)));
        };
        Ok(members)
    }

    /// How many parts a composite has.
    pub fn part_count(&self) -> Result<u32> {
        match &self.kind {
            Kind::Numeric(numeric) => Ok(if numeric.is_matrix() { numeric.columns } else { numeric.rows }.into()),
            Kind::Array(_, Some(len)) => Ok(*len),
            _ => Ok(self.members()?.len() as u32),
        }
    }

    /// Only a structure's part depends on the index.
    pub fn part(&self, index: u32) -> Result<Rc<Type>> {
        match &self.kind {
            &Kind::Numeric(it) if it.is_matrix() => Ok(Self::of_numbers(Numeric { columns: 1, ..it })),
            &Kind::Numeric(it) if it.rows > 1 => Ok(Self::of_numbers(Numeric { rows: 1, ..it })),
            Kind::Array(element, _) => Ok(element.clone()),
            _ => self.members()?.get(index as usize).cloned().ok_or_else(|| malformed("an index is out of range")),
        }
    }

    /// What picks a part.
    pub fn selector(&self, index: u32) -> String {
        if matches!(self.kind, Kind::Struct(_)) { format!(".m{index}") } else { format!("[{index}]") }
    }

    /// The body of a structure's or a block's declaration.
    pub fn member_list(&self) -> Result<String> {
        let each = self.members()?.iter().enumerate();
        Ok(each.map(|(index, ty)| format!("{} m{index}{};", ty.innermost().name, ty.lengths())).collect())
    }
}

impl Translator<'_> {
    pub(super) fn ty(&self, id: Id) -> Result<Rc<Type>> {
        self.types.get(&id).cloned().ok_or_else(|| malformed(format_args!("%{id} is not a type")))
    }

    /// The storage class and the type of what a pointer type points to.
    pub(super) fn pointee(&self, id: Id) -> Result<(StorageClass, Rc<Type>)> {
        match &self.ty(id)?.kind {
            Kind::Pointer(class, ty) => Ok((*class, ty.clone())),
            _ => Err(malformed(format_args!("%{id} is not a pointer type"))),
        }
    }

    /// Returns false for any other instruction.
    pub(super) fn define_type(&mut self, it: Instruction) -> Result<bool> {
        let scalar = |scalar| Kind::Numeric(Numeric { scalar, rows: 1, columns: 1 });
        let kind = match it.op {
            Op::TypeVoid | Op::TypeFunction => Kind::Nothing,
            Op::TypeBool => scalar(Scalar::Bool),
            Op::TypeInt if it.word(1)? == 32 => scalar(if it.word(2)? == 0 { Scalar::Uint } else { Scalar::Int }),
            Op::TypeFloat if it.word(1)? == 32 => scalar(Scalar::Float),
            Op::TypeFloat if it.word(1)? == 64 => scalar(Scalar::Double),
            Op::TypeInt | Op::TypeFloat => return Err(unsupported(format_args!("Op{:?} {}", it.op, it.word(1)?))),
            Op::TypeVector | Op::TypeMatrix => match (it.op, self.ty(it.word(1)?)?.vector()?, it.word(2)?) {
                (Op::TypeVector, part @ Numeric { rows: 1, .. }, rows @ 2..=4) => {
                    Kind::Numeric(Numeric { rows: rows as u8, ..part })
                }
                (
                    Op::TypeMatrix,
                    part @ Numeric { scalar: Scalar::Float | Scalar::Double, rows: 2.., .. },
                    n @ 2..=4,
                ) => Kind::Numeric(Numeric { columns: n as u8, ..part }),
                _ => return Err(malformed("a vector or a matrix has an impossible shape")),
            },
            Op::TypeImage => Kind::Image(Image::new(it, self.ty(it.word(1)?)?.vector()?.scalar)?),
            Op::TypeSampledImage => Kind::Image(self.ty(it.word(1)?)?.image()?),
            Op::TypeArray => Kind::Array(self.ty(it.word(1)?)?, Some(self.number(it.word(2)?)?)),
            Op::TypeRuntimeArray => Kind::Array(self.ty(it.word(1)?)?, None),
            Op::TypeStruct => Kind::Struct(it.rest(1).iter().map(|&id| self.ty(id)).collect::<Result<_>>()?),
            Op::TypePointer => Kind::Pointer(it.named(1, StorageClass::from_u32)?, self.ty(it.word(2)?)?),
            _ => return Ok(false),
        };
        let ty = Type::new(it.word(0)?, kind);
        if ty.depth > MAX_STRUCT_NESTING {
            return Err(general_error(format!("the SPIR-V module's types nest over {MAX_STRUCT_NESTING} deep")));
        }
        self.budget.spend(ty.name.len())?;
        if it.op == Op::TypeStruct && ty.is_sized && !it.rest(1).is_empty() && self.names.insert(ty.name.clone()) {
            self.define(format!("struct {}{{{}}};", ty.name, ty.member_list()?))?;
        }
        self.types.insert(ty.id, Rc::new(ty));
        Ok(true)
    }
}
