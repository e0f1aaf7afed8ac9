//! What an id stands for in the text.

use super::module::Id;
use super::types::{Type, vector_name};
use super::{Translator, malformed};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::StorageClass;
use std::rc::Rc;

/// A value, or a pointer. Pointers and images are never stored: their text is repeated where they are used.
#[derive(Clone)]
pub struct Value {
    /// For a pointer, of what it points to.
    pub ty: Rc<Type>,
    pub text: String,
    pub form: Form,
    /// Only for a pointer.
    pub class: Option<StorageClass>,
    /// The results that the text names.
    pub mentions: Vec<Id>,
}

#[derive(Clone)]
pub enum Form {
    Plain,
    /// A scalar constant, with its low word.
    Literal(u32),
    /// Within a built-in variable, whose scalars in GLSL may have another sign, and whose array another length.
    Builtin(Scalar),
    /// A block, or arrays of them, which GLSL can name only by its members. The text is the subscripts so far.
    Members(Rc<[Part]>),
    /// An array with an element for each vertex.
    Vertices(Part),
    /// The text is the image, the coordinates and the sample.
    Texel,
}

/// A variable or a member, named by what comes before and after the subscripts of its block or vertex.
#[derive(Clone)]
pub struct Part {
    pub before: String,
    pub after: String,
    pub builtin: Option<Scalar>,
}

impl Value {
    pub fn new(ty: Rc<Type>, text: String) -> Self {
        Self { ty, text, form: Form::Plain, class: None, mentions: Vec::new() }
    }

    pub fn pointer(class: StorageClass, ty: Rc<Type>, text: String, form: Form) -> Self {
        Self { ty, text, form, class: Some(class), mentions: Vec::new() }
    }

    /// Converted; between signed and unsigned integers that keeps the bits.
    pub fn cast(&self, scalar: Scalar) -> Result<String> {
        self.first(scalar, self.ty.vector()?.rows)
    }

    /// Its first components, converted.
    pub fn first(&self, scalar: Scalar, rows: u8) -> Result<String> {
        let own = self.ty.vector()?;
        let is_same = own.scalar == scalar && own.rows == rows;
        Ok(if is_same { self.text.clone() } else { format!("{}({})", vector_name(scalar, rows), self.text) })
    }

    /// A scalar is each of its own components.
    pub fn component(&self, index: u32) -> Result<Self> {
        if self.ty.vector()?.rows == 1 {
            return Ok(self.clone());
        }
        Ok(Self::new(self.ty.part(index)?, format!("{}[{index}]", self.text)))
    }
}

impl Translator<'_> {
    /// Notes the use, so that what the text names is declared and in scope.
    pub(super) fn lookup(&mut self, id: Id) -> Result<Value> {
        self.declare_variable(id)?;
        let value = self.values.get(&id).ok_or_else(|| malformed(format_args!("%{id} is used, but not defined")))?;
        self.budget.spend(1 + value.text.len())?;
        value.mentions.iter().for_each(|&result| self.body.mention(result));
        Ok(value.clone())
    }

    pub(super) fn value(&mut self, id: Id) -> Result<Value> {
        Some(self.lookup(id)?)
            .filter(|it| it.class.is_none())
            .ok_or_else(|| malformed(format_args!("%{id} is a pointer")))
    }

    pub(super) fn pointer(&mut self, id: Id) -> Result<Value> {
        let pointer = Some(self.lookup(id)?).filter(|it| it.class.is_some());
        pointer.ok_or_else(|| malformed(format_args!("%{id} is not a pointer")))
    }

    pub(super) fn text(&mut self, id: Id) -> Result<String> {
        Ok(self.value(id)?.text)
    }
}
