//! Qualifiers, and the order that they may come in.

use super::ast::{LayoutItem, Qualifiers, StorageWord, Words};
use super::{Lexeme, Parser};
use crate::glsl::diagnostics::Result;
use crate::glsl::feature::{ENHANCED_LAYOUTS, FREE_QUALIFIERS};
use crate::glsl::{Extensions, Memory, Precision};
use crate::render::Interpolation;

pub const PRECISIONS: [(&str, Precision); 3] =
    [("lowp", Precision::Low), ("mediump", Precision::Medium), ("highp", Precision::High)];

enum Qualifier {
    Plain(Words),
    Interpolation(Interpolation),
    Storage(StorageWord),
    Memory(Memory),
    Precision(Precision),
}

impl Qualifier {
    fn named(symbol: &str) -> Option<Self> {
        Some(match symbol {
            "precise" => Self::Plain(Words::PRECISE),
            "invariant" => Self::Plain(Words::INVARIANT),
            "layout" => Self::Plain(Words::LAYOUT),
            "centroid" => Self::Plain(Words::CENTROID),
            "sample" => Self::Plain(Words::SAMPLE),
            "patch" => Self::Plain(Words::PATCH),
            "const" => Self::Plain(Words::CONST),
            "subroutine" => Self::Plain(Words::SUBROUTINE),
            "smooth" => Self::Interpolation(Interpolation::Perspective),
            "flat" => Self::Interpolation(Interpolation::Flat),
            "noperspective" => Self::Interpolation(Interpolation::Linear),
            "attribute" => Self::Storage(StorageWord::Attribute),
            "uniform" => Self::Storage(StorageWord::Uniform),
            "varying" => Self::Storage(StorageWord::Varying),
            "varying out" => Self::Storage(StorageWord::VaryingOut),
            "in" => Self::Storage(StorageWord::In),
            "out" => Self::Storage(StorageWord::Out),
            "inout" => Self::Storage(StorageWord::InOut),
            "buffer" => Self::Storage(StorageWord::Buffer),
            "shared" => Self::Storage(StorageWord::Shared),
            "coherent" => Self::Memory(Memory::COHERENT),
            "volatile" => Self::Memory(Memory::VOLATILE),
            "restrict" => Self::Memory(Memory::RESTRICT),
            "readonly" => Self::Memory(Memory::READ_ONLY),
            "writeonly" => Self::Memory(Memory::WRITE_ONLY),
            _ => Self::Precision(PRECISIONS.iter().find(|row| row.0 == symbol)?.1),
        })
    }

    /// Enters it, and returns its kind.
    fn add_to(self, all: &mut Qualifiers) -> Words {
        match self {
            Self::Plain(word) => word,
            Self::Interpolation(it) => {
                all.interpolation = Some(it);
                Words::INTERPOLATION
            }
            Self::Storage(it) => {
                all.storage = Some(it);
                Words::STORAGE
            }
            Self::Memory(it) => {
                all.memory |= it;
                Words::MEMORY
            }
            Self::Precision(it) => {
                all.precision = Some(it);
                Words::PRECISION
            }
        }
    }
}

/// The kinds that cannot come before `word` in early versions.
fn later_than(word: Words) -> Words {
    match word {
        Words::MEMORY => Words::PRECISION,
        _ => Words::from_bits_truncate(!(2 * word.bits() - 1)) - Words::LAYOUT - Words::MEMORY,
    }
}

impl Parser {
    pub(super) fn starts_qualifier(&self) -> bool {
        Qualifier::named(self.symbol(0)).is_some()
    }

    pub(super) fn qualifiers(&mut self) -> Result<Qualifiers> {
        let (mut all, is_free) = (Qualifiers::default(), self.language.allows(FREE_QUALIFIERS));
        while let Some(qualifier) = Qualifier::named(self.symbol(0)) {
            let (at, symbol) = (self.location(), self.symbol(0));
            let word = qualifier.add_to(&mut all);
            let can_repeat = word == Words::MEMORY || word == Words::LAYOUT && is_free;
            if !can_repeat && all.has(if Words::AUXILIARY.contains(word) { Words::AUXILIARY } else { word }) {
                return Err(at.error(format!("`{symbol}` follows another qualifier of its kind")));
            }
            let may_follow_centroid = word == Words::INTERPOLATION && self.language.has(Extensions::EXT_gpu_shader4);
            if !is_free && all.has(if may_follow_centroid { later_than(Words::CENTROID) } else { later_than(word) }) {
                return Err(at.error(format!("`{symbol}` is out of order among the qualifiers")));
            }
            all.words |= word;
            self.position += 1;
            if word == Words::LAYOUT {
                let group = all.layout.len();
                self.expect("(")?;
                all.layout.extend(self.list(|parser| parser.layout_item(group))?);
                self.expect(")")?;
            } else if word == Words::SUBROUTINE && self.eat("(") {
                all.subroutine_types = self.list(Self::name)?;
                self.expect(")")?;
            }
        }
        Ok(all)
    }

    fn layout_item(&mut self, group: usize) -> Result<LayoutItem> {
        let location = self.location();
        let name = if self.eat("shared") { "shared".into() } else { self.name()? };
        if !self.eat("=") {
            return Ok(LayoutItem { name, value: None, group, location });
        }
        let is_literal = matches!(self.peek(0), Lexeme::Literal(..)) && matches!(self.symbol(1), "," | ")");
        if !is_literal && !self.language.allows(ENHANCED_LAYOUTS) {
            return Err(self.unexpected("a lone integer literal"));
        }
        Ok(LayoutItem { name, value: Some(self.nested(Self::conditional)?), group, location })
    }
}
