//! Type specifiers, structures, array lengths and precision.

use super::scope::{Role, Symbol};
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Error, Location, Result};
use crate::glsl::feature::ARRAYS_OF_ARRAYS;
use crate::glsl::limits::{MAX_DIMENSIONS, MAX_STORED_WORDS, MAX_STRUCT_NESTING, MAX_STRUCT_WEIGHT};
use crate::glsl::syntax::ast::{self, Brackets, TypeName, Words};
use crate::glsl::{Field, Language, Numeric, Precision, Scalar, Type, builtin};
use rustc_hash::FxHashSet;

impl Type {
    pub(super) fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    pub(super) fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(element, len) if len.is_none() || element.is_unsized())
    }

    fn dimensions(&self) -> usize {
        if let Self::Array(element, _) = self { 1 + element.dimensions() } else { 0 }
    }

    /// With the lengths that it lacks taken from `other`.
    pub(super) fn sized_like(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Array(element, len), Self::Array(others, given)) => element.sized_like(others).array(len.or(*given)),
            _ => self.clone(),
        }
    }

    /// What an index selects, and from how many.
    pub(super) fn indexed(&self) -> Option<(Self, Option<u32>)> {
        match *self {
            Self::Array(ref element, len) => Some((Self::clone(element), len)),
            Self::Numeric(Numeric { scalar, rows, columns: columns @ 2.. }) => {
                Some((Self::vector(scalar, rows), Some(columns.into())))
            }
            Self::Numeric(Numeric { scalar, rows: rows @ 2.., .. }) => {
                Some((Self::vector(scalar, 1), Some(rows.into())))
            }
            _ => None,
        }
    }

    fn struct_depth(&self) -> usize {
        let Self::Struct(ty) = self.innermost() else { return 0 };
        1 + ty.fields.iter().map(|field| field.ty.struct_depth()).max().unwrap_or(0)
    }

    /// The type whose default precision applies; `None` if this one takes no precision.
    fn precision_class(&self) -> Option<Self> {
        match self.innermost() {
            Self::Numeric(Numeric { scalar: Scalar::Float, .. }) => Some(Self::FLOAT),
            Self::Numeric(Numeric { scalar: Scalar::Int | Scalar::Uint, .. }) => Some(Self::INT),
            opaque @ (Self::Sampler(_) | Self::Image(_) | Self::AtomicCounter) => Some(opaque.clone()),
            _ => None,
        }
    }
}

/// For what is stored or computed; a type by itself may be larger.
pub fn check_size(ty: &Type, location: Location) -> Result {
    if ty.words() <= MAX_STORED_WORDS { Ok(()) } else { Err(too_large(ty, location)) }
}

pub fn too_large(ty: &Type, location: Location) -> Box<Error> {
    location.error(format!("`{ty}` has more than {MAX_STORED_WORDS} components"))
}

impl Checker {
    /// Also declares the structure that the specifier defines, if any.
    pub(super) fn resolve_type(&mut self, specifier: &ast::TypeSpecifier) -> Result<Type> {
        let location = specifier.location;
        let ty = match &specifier.name {
            TypeName::Basic(ty) => ty.clone(),
            TypeName::Named(name) => match self.scopes.find(name, Role::Variable) {
                Some(Symbol::Type(ty)) => ty.clone(),
                _ => builtin::structure(name, self.language)
                    .ok_or_else(|| location.error(format!("`{name}` is not a type")))?,
            },
            TypeName::Struct(name, fields) => self.declare_struct(name.as_ref(), fields, location)?,
        };
        self.with_brackets(ty, &specifier.array, location)
    }

    pub(super) fn with_brackets(&mut self, mut ty: Type, brackets: &Brackets, at: Location) -> Result<Type> {
        self.spend_on_items(ty.weight())?;
        for length in brackets.iter().rev() {
            if ty.is_array() {
                self.require(ARRAYS_OF_ARRAYS, at)?;
            }
            ensure!(ty != Type::Void, at, "there are no arrays of `void`");
            ty = ty.array(length.as_ref().map(|length| self.array_length(length)).transpose()?);
            ensure!(ty.dimensions() <= MAX_DIMENSIONS, at, "an array has more than {MAX_DIMENSIONS} dimensions");
        }
        Ok(ty)
    }

    fn array_length(&mut self, length: &ast::Expression) -> Result<u32> {
        let (location, sequences_before) = (length.location, self.sequences);
        let length = self.value(length)?;
        ensure!(length.ty.is_integer_scalar(), location, "an array's length must be an integer, not `{}`", length.ty);
        let has_comma = self.sequences != sequences_before && self.language.since(120, 300);
        let Some(&[length]) = length.constant().filter(|_| !has_comma) else {
            return Err(location.error("an array's length must be a constant expression"));
        };
        ensure!(length as i32 > 0, location, "an array's length must be positive");
        Ok(length)
    }

    fn declare_struct(&mut self, name: Option<&ast::Name>, groups: &[ast::Variables], at: Location) -> Result<Type> {
        self.structs += 1;
        let declaration = if self.scopes.is_global() && name.is_some() { 0 } else { self.structs };
        let fields = self.fields(groups)?;
        for ast::FullType { qualifiers, specifier } in groups.iter().map(|group| &group.ty) {
            let is_plain = qualifiers.has_only(Words::PRECISION | Words::PRECISE);
            ensure!(is_plain, specifier.location, "a field can have no qualifier but a precision");
        }
        for Field { name, ty, .. } in &fields {
            ensure!(!ty.is_unsized(), at, "the field `{name}` needs a length");
            let is_bound = matches!(ty.innermost(), Type::Image(_) | Type::AtomicCounter);
            ensure!(!is_bound, at, "a structure cannot hold `{ty}`");
            ensure!(!name.starts_with("gl_"), at, "`{name}` starts with the reserved prefix `gl_`");
        }
        let ty = Type::structure(name.map_or("struct {...}", |name| name), declaration, fields);
        ensure!(ty.struct_depth() <= MAX_STRUCT_NESTING, at, "structures nest more than {MAX_STRUCT_NESTING} deep");
        if let Some(name) = name {
            // Generated shaders repeat a definition word for word, and other drivers let them.
            let is_repeated =
                matches!(self.scopes.find_innermost(name, Role::Variable), Some(Symbol::Type(old)) if *old == ty);
            if is_repeated && self.language.since(130, Language::NEVER) {
                return Ok(ty);
            }
            self.scopes.declare(name, Symbol::Type(ty.clone()), at)?;
        }
        Ok(ty)
    }

    /// Of a structure or a block.
    pub(super) fn fields(&mut self, groups: &[ast::Variables]) -> Result<Vec<Field>> {
        let (mut fields, mut names, mut weight) = (Vec::new(), FxHashSet::default(), 0);
        for ast::Variables { ty: ast::FullType { qualifiers, specifier }, declarators } in groups {
            let at = specifier.location;
            let is_embedded = matches!(specifier.name, TypeName::Struct(..));
            ensure!(!is_embedded || self.language.version == 110, at, "a structure cannot be defined inside another");
            let base = self.resolve_type(specifier)?;
            let precision = self.precision(qualifiers.precision, &base, at)?;
            for ast::Declarator { name, array, initializer, location } in declarators {
                let ty = self.with_brackets(base.clone(), array, *location)?;
                let is_value = !matches!(ty.innermost(), Type::Void | Type::Subroutine(_));
                ensure!(is_value, location, "the field `{name}` cannot have type `{ty}`");
                ensure!(initializer.is_none(), location, "the field `{name}` cannot have an initialiser");
                ensure!(names.insert(name), location, "there are two fields named `{name}`");
                weight += 1 + ty.weight();
                ensure!(
                    weight <= MAX_STRUCT_WEIGHT,
                    location,
                    "the structure has more than {MAX_STRUCT_WEIGHT} fields"
                );
                fields.push(Field { name: name.to_string(), ty, precision });
            }
        }
        Ok(fields)
    }

    /// The precision of something declared with `ty`; always `None` outside OpenGL ES.
    pub(super) fn precision(&self, given: Option<Precision>, ty: &Type, at: Location) -> Result<Option<Precision>> {
        let class = ty.precision_class();
        ensure!(given.is_none() || class.is_some(), at, "`{ty}` cannot have a precision");
        let is_narrow = class == Some(Type::AtomicCounter) && given.is_some_and(|it| it != Precision::High);
        ensure!(!is_narrow || !self.language.is_es, at, "an atomic counter is always `highp`");
        let Some(class) = class.filter(|_| self.language.is_es) else { return Ok(None) };
        let precision = given.or_else(|| self.scopes.default_precision(&class));
        ensure!(precision.is_some(), at, "`{ty}` needs a precision, as there is no default for `{class}`");
        Ok(precision)
    }

    pub(super) fn default_precision(&mut self, precision: Precision, specifier: &ast::TypeSpecifier) -> Result {
        let ty = self.resolve_type(specifier)?;
        let is_class = ty.precision_class().as_ref() == Some(&ty);
        ensure!(
            is_class,
            specifier.location,
            "only `float`, `int` and opaque types have a default precision, not `{ty}`"
        );
        self.precision(Some(precision), &ty, specifier.location)?;
        self.scopes.set_default_precision(ty, precision);
        Ok(())
    }
}
