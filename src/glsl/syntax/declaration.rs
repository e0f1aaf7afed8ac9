//! Declarations and types.

use super::ast::*;
use super::qualifier::PRECISIONS;
use super::{Lexeme, Parser};
use crate::glsl::diagnostics::Result;
use crate::glsl::feature::PACK_420;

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
        let declaration = if self.eat("precision") {
            let precision = self.eat_one_of(&PRECISIONS).ok_or_else(|| self.unexpected("a precision"))?;
            Declaration::DefaultPrecision(precision, self.type_specifier()?)
        } else {
            return self.qualified_declaration();
        };
        self.expect(";").map(|()| declaration)
    }

    fn qualified_declaration(&mut self) -> Result<Declaration> {
        let (location, qualifiers) = (self.location(), self.qualifiers()?);
        let requalifies = !qualifiers.words.is_empty() && qualifiers.has_only(Words::INVARIANT | Words::PRECISE);
        let declaration = if self.symbol(0) == ";" && qualifiers.has(Words::LAYOUT) {
            Declaration::DefaultLayout(qualifiers, location)
        } else if requalifies && matches!(self.peek(0), Lexeme::Name(_)) && matches!(self.symbol(1), "," | ";") {
            Declaration::Requalified(qualifiers.words, self.list(Self::name)?, location)
        } else if matches!(self.peek(0), Lexeme::Name(_)) && self.symbol(1) == "{" {
            Declaration::Block(self.interface_block(qualifiers)?)
        } else {
            let ty = FullType { qualifiers, specifier: self.type_specifier()? };
            if self.symbol(1) == "(" && self.symbol(0) != ";" {
                return self.function(ty).map(Declaration::Function);
            }
            // The grammar lets a list start with a comma, which macros can leave behind.
            if self.symbol(0) == "," && self.symbol(1) != ";" {
                self.position += 1;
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
        let initializer = self.eat("=").then(|| self.initializer()).transpose()?;
        Ok(Declarator { name, array, initializer, location })
    }

    pub(super) fn full_type(&mut self) -> Result<FullType> {
        Ok(FullType { qualifiers: self.qualifiers()?, specifier: self.type_specifier()? })
    }

    fn initializer(&mut self) -> Result<Expression> {
        let location = self.location();
        if !self.language.allows(PACK_420) || !self.eat("{") {
            return self.assignment();
        }
        let mut items = vec![self.nested(Self::initializer)?];
        while self.eat(",") && self.symbol(0) != "}" {
            items.push(self.nested(Self::initializer)?);
        }
        self.expect("}")?;
        self.node(ExpressionKind::List(items), location)
    }

    /// From the block's name on, without the semicolon.
    fn interface_block(&mut self, qualifiers: Qualifiers) -> Result<Block> {
        let (location, name, members, instance) = (self.location(), self.name()?, self.fields()?, self.eat_name());
        let array = if instance.is_some() { self.brackets()? } else { Brackets::new() };
        Ok(Block { qualifiers, name, members, instance, array, location })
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

    fn brackets(&mut self) -> Result<Brackets> {
        let mut lengths = Brackets::new();
        while self.eat("[") {
            lengths.push(self.optional_before("]", Self::assignment)?);
        }
        Ok(lengths)
    }
}
