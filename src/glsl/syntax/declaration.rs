//! Declarations, qualifiers and types.

use super::ast::*;
use super::{Lexeme, Parser};
use crate::glsl::Precision;
use crate::glsl::diagnostics::Result;
use crate::render::Interpolation;

const INTERPOLATIONS: [(&str, Interpolation); 3] =
    [("smooth", Interpolation::Perspective), ("flat", Interpolation::Flat), ("noperspective", Interpolation::Linear)];

const STORAGE: [(&str, StorageWord); 6] = [
    ("attribute", StorageWord::Attribute),
    ("uniform", StorageWord::Uniform),
    ("varying", StorageWord::Varying),
    ("in", StorageWord::In),
    ("out", StorageWord::Out),
    ("inout", StorageWord::InOut),
];

const PRECISIONS: [(&str, Precision); 3] =
    [("lowp", Precision::Low), ("mediump", Precision::Medium), ("highp", Precision::High)];

impl Parser {
    pub(super) fn starts_declaration(&mut self) -> bool {
        match self.peek(0) {
            Lexeme::Symbol("struct" | "precision") => true,
            Lexeme::Symbol(_) => self.starts_qualifier(),
            Lexeme::Type(_) => !matches!(self.after_brackets(), Lexeme::Symbol("(")),
            Lexeme::Name(_) => matches!(self.after_brackets(), Lexeme::Name(_)),
            Lexeme::Literal(..) | Lexeme::End => false,
        }
    }

    pub(super) fn declaration(&mut self) -> Result<Declaration> {
        let location = self.location();
        let declaration = if self.eat("precision") {
            let precision = self.eat_one_of(&PRECISIONS).ok_or_else(|| self.unexpected("a precision"))?;
            Declaration::DefaultPrecision(precision, self.type_specifier()?)
        } else if self.symbol(0) == "invariant" && matches!(self.symbol(2), "," | ";") {
            self.position += 1;
            Declaration::Invariant(self.list(Self::name)?, location)
        } else {
            let ty = self.full_type()?;
            if self.symbol(1) == "(" && self.symbol(0) != ";" {
                return self.function(ty).map(Declaration::Function);
            }
            let declarators = if self.symbol(0) == ";" { Vec::new() } else { self.list(Self::declarator)? };
            Declaration::Variables(Variables { ty, declarators })
        };
        self.expect(";").map(|()| declaration)
    }

    fn function(&mut self, returns: FullType) -> Result<Function> {
        let (location, name) = (self.location(), self.name()?);
        self.expect("(")?;
        let parameters = self.parenthesized_list(|parser| {
            Ok(Parameter { ty: parser.full_type()?, name: parser.eat_name(), array: parser.brackets()? })
        })?;
        let body = if self.eat(";") { None } else { Some(self.block()?) };
        Ok(Function { returns, name, parameters, body, location })
    }

    pub(super) fn declarator(&mut self) -> Result<Declarator> {
        let (location, name, array) = (self.location(), self.name()?, self.brackets()?);
        let initializer = self.eat("=").then(|| self.assignment()).transpose()?;
        Ok(Declarator { name, array, initializer, location })
    }

    pub(super) fn full_type(&mut self) -> Result<FullType> {
        let qualifiers = self.qualifiers();
        if self.starts_qualifier() {
            return Err(self
                .location()
                .error(format!("the qualifier `{}` is repeated or out of order", self.symbol(0))));
        }
        Ok(FullType { qualifiers, specifier: self.type_specifier()? })
    }

    /// Takes those that come in the right order.
    fn qualifiers(&mut self) -> Qualifiers {
        Qualifiers {
            invariant: self.eat("invariant"),
            interpolation: self.eat_one_of(&INTERPOLATIONS),
            centroid: self.eat("centroid"),
            is_const: self.eat("const"),
            storage: self.eat_one_of(&STORAGE),
            precision: self.eat_one_of(&PRECISIONS),
        }
    }

    fn starts_qualifier(&mut self) -> bool {
        let start = self.position;
        self.qualifiers();
        std::mem::replace(&mut self.position, start) != start
    }

    pub(super) fn type_specifier(&mut self) -> Result<TypeSpecifier> {
        let location = self.location();
        let name = if self.eat("struct") {
            TypeName::Struct(self.eat_name(), self.nested(Self::fields)?)
        } else if let Lexeme::Type(ty) = self.peek(0) {
            let ty = ty.clone();
            self.position += 1;
            TypeName::Basic(ty)
        } else {
            TypeName::Named(self.eat_name().ok_or_else(|| self.unexpected("a type"))?)
        };
        Ok(TypeSpecifier { name, array: self.brackets()?, location })
    }

    fn fields(&mut self) -> Result<Vec<Variables>> {
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.eat("}") {
            fields.push(Variables { ty: self.full_type()?, declarators: self.list(Self::declarator)? });
            self.expect(";")?;
        }
        Ok(fields)
    }

    fn brackets(&mut self) -> Result<Option<Brackets>> {
        if !self.eat("[") {
            return Ok(None);
        }
        let length = self.optional_before("]", |parser| parser.nested(Self::conditional))?;
        if self.symbol(0) == "[" {
            return Err(self.location().error("arrays of arrays are not allowed"));
        }
        Ok(Some(Brackets(length)))
    }
}
