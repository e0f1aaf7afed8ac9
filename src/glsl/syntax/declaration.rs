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
    pub(super) fn starts_declaration(&self) -> bool {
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
            return self.qualified_declaration();
        };
        self.expect(";").map(|()| declaration)
    }

    fn qualified_declaration(&mut self) -> Result<Declaration> {
        let (location, qualifiers) = (self.location(), self.qualifiers()?);
        let declaration = if self.symbol(0) == ";" && qualifiers.layout != Layout::default() {
            Declaration::DefaultLayout(qualifiers, location)
        } else if matches!(self.peek(0), Lexeme::Name(_)) && self.symbol(1) == "{" {
            Declaration::Block(self.interface_block(qualifiers)?)
        } else {
            let ty = FullType { qualifiers, specifier: self.type_specifier()? };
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
        Ok(FullType { qualifiers: self.qualifiers()?, specifier: self.type_specifier()? })
    }

    fn qualifiers(&mut self) -> Result<Qualifiers> {
        let mut layouts = Vec::new();
        let mut with_layout =
            |parser: &mut Self| parser.eat("layout").then(|| parser.layout()).transpose().map(|it| layouts.extend(it));
        let invariant = with_layout(self).map(|()| self.eat("invariant"))?;
        let interpolation = with_layout(self).map(|()| self.eat_one_of(&INTERPOLATIONS))?;
        let centroid = with_layout(self).map(|()| self.eat("centroid"))?;
        let (is_const, storage, precision) =
            (self.eat("const"), self.eat_one_of(&STORAGE), self.eat_one_of(&PRECISIONS));
        if self.starts_qualifier() || layouts.len() > 1 {
            return Err(self.location().error("a qualifier is repeated or out of order"));
        }
        let layout = layouts.pop().unwrap_or_default();
        Ok(Qualifiers { layout, invariant, interpolation, centroid, is_const, storage, precision })
    }

    fn starts_qualifier(&self) -> bool {
        let words = INTERPOLATIONS.map(|row| row.0).into_iter().chain(STORAGE.map(|row| row.0));
        words
            .chain(PRECISIONS.map(|row| row.0))
            .chain(["layout", "invariant", "centroid", "const"])
            .any(|word| word == self.symbol(0))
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

    pub(super) fn fields(&mut self) -> Result<Vec<Variables>> {
        self.expect("{")?;
        let mut fields = Vec::new();
        while fields.is_empty() || !self.eat("}") {
            fields.push(Variables { ty: self.full_type()?, declarators: self.list(Self::declarator)? });
            self.expect(";")?;
        }
        Ok(fields)
    }

    pub(super) fn brackets(&mut self) -> Result<Option<Brackets>> {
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
