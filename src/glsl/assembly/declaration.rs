//! The statements that give names.

use super::operation::Operation;
use super::parser::{Array, Parser, Symbol};
use super::scanner::{Result, shown};

/// Of all the arrays of a program. They may repeat one another, so the limit on parameters does not bound this.
const MAX_ARRAY_ELEMENTS: usize = 1 << 16;

impl<'a> Parser<'a> {
    /// Reads a declaration, if one comes next.
    pub fn declaration(&mut self) -> Result<bool> {
        let keyword = self.scanner.word();
        if !self.starts_declaration(keyword) {
            return Ok(false);
        }
        self.scanner.skip(keyword.len());
        loop {
            let name = self.new_name()?;
            let symbol = self.declared(keyword)?;
            self.symbols.insert(name, symbol);
            if !matches!(keyword, "TEMP" | "ADDRESS") || !self.scanner.eat(",") {
                return Ok(true);
            }
        }
    }

    fn starts_declaration(&self, word: &str) -> bool {
        matches!(word, "TEMP" | "ATTRIB" | "PARAM" | "OUTPUT" | "ALIAS") || word == "ADDRESS" && self.is_vertex()
    }

    fn is_reserved(&self, word: &str) -> bool {
        let is_binding = match word {
            "vertex" => self.is_vertex(),
            "fragment" | "texture" => !self.is_vertex(),
            _ => matches!(word, "program" | "result" | "state"),
        };
        is_binding
            || matches!(word, "END" | "OPTION")
            || self.starts_declaration(word)
            || Operation::named(word, self.code.kind).is_some()
    }

    fn new_name(&mut self) -> Result<&'a str> {
        let name = self.scanner.word();
        if name.is_empty() || self.scanner.is_at_number() || self.is_reserved(name) {
            return Err(self.scanner.unexpected("a name that is not reserved"));
        }
        if self.symbols.contains_key(name) {
            return Err(self.scanner.error(format!("`{}` is already declared", shown(name))));
        }
        self.scanner.skip(name.len());
        Ok(name)
    }

    /// Takes a name that has been declared.
    pub fn symbol(&mut self) -> Result<Symbol> {
        let name = self.scanner.word();
        let symbol = *self.symbols.get(name).ok_or_else(|| self.scanner.unexpected("a declared name"))?;
        self.scanner.skip(name.len());
        Ok(symbol)
    }

    /// Reads what follows the new name.
    fn declared(&mut self, keyword: &str) -> Result<Symbol> {
        let next = |count: &mut usize| std::mem::replace(count, *count + 1);
        match keyword {
            "TEMP" => return Ok(Symbol::Temporary(next(&mut self.code.counts.temporaries))),
            "ADDRESS" => return Ok(Symbol::Address(next(&mut self.code.counts.address_registers))),
            "PARAM" if self.scanner.eat("[") => return self.array(),
            _ => self.scanner.expect("=")?,
        }
        match keyword {
            "ATTRIB" => self.input().map(Symbol::Input),
            "OUTPUT" => self.output().map(Symbol::Output),
            "PARAM" => self.single_parameter().map(Symbol::Parameter),
            _ => self.symbol(),
        }
    }

    fn array(&mut self) -> Result<Symbol> {
        let (start, limit) = (self.scanner, self.code.kind.limits().parameters);
        let len = self.scanner.is_at_number().then(|| self.scanner.integer_below(limit + 1)).transpose()?;
        ["]", "=", "{"].into_iter().try_for_each(|token| self.scanner.expect(token))?;
        let mut elements = Vec::new();
        while elements.is_empty() || self.scanner.eat(",") {
            self.parameter_binding(true, &mut elements)?;
            if elements.len() > limit {
                return Err(start.error(format!("the array has more than {limit} elements")));
            }
        }
        if let Some(len) = len.filter(|&len| len != elements.len()) {
            return Err(start.error(format!("the array has {} elements, not {len}", elements.len())));
        }
        self.array_elements += elements.len();
        if self.array_elements > MAX_ARRAY_ELEMENTS {
            return Err(start.error(format!("the arrays have more than {MAX_ARRAY_ELEMENTS} elements in all")));
        }
        self.scanner.expect("}")?;
        self.arrays.push(Array { elements, base: None });
        Ok(Symbol::Array(self.arrays.len() - 1))
    }
}
