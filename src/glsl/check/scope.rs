//! What names stand for, and the default precisions, in nested scopes.

use super::ensure;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::Name;
use crate::glsl::tree::{FunctionId, VariableId};
use crate::glsl::{Language, Precision, SamplerType, Scalar, Stage, Type};
use crate::render::TextureShape;
use rustc_hash::FxHashMap;
use std::hash::Hash;

#[derive(Clone)]
pub enum Symbol {
    Variable(VariableId),
    /// Of a block with no instance name.
    Member(VariableId, usize),
    /// The name of an interface block, which is only reserved.
    Block,
    /// A variable that is too large to store, and so can be declared but not used.
    Oversized(Type),
    /// A structure or a subroutine type.
    Type(Type),
    /// The overloads.
    Functions(Vec<FunctionId>),
}

/// How a name is used. Only GLSL 1.10 keeps the two apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    Variable,
    Callable,
}

/// What the keys stand for. Each has its meanings with the depths of their scopes, the innermost last.
struct Nested<K, V> {
    meanings: FxHashMap<K, Vec<(usize, V)>>,
    /// In order of declaration.
    declared: Vec<(usize, K)>,
}

impl<K: Clone + Eq + Hash, V> Nested<K, V> {
    fn new() -> Self {
        Self { meanings: FxHashMap::default(), declared: Vec::new() }
    }

    fn get(&self, key: &K) -> Option<&V> {
        self.meanings.get(key)?.last().map(|(_, meaning)| meaning)
    }

    fn get_at(&mut self, depth: usize, key: &K) -> Option<&mut V> {
        self.meanings.get_mut(key)?.last_mut().filter(|last| last.0 == depth).map(|(_, meaning)| meaning)
    }

    fn insert(&mut self, depth: usize, key: K, meaning: V) {
        self.meanings.entry(key.clone()).or_default().push((depth, meaning));
        if depth > GLOBAL {
            self.declared.push((depth, key));
        }
    }

    fn leave(&mut self, depth: usize) {
        while let Some((_, key)) = self.declared.pop_if(|last| last.0 == depth) {
            self.meanings.get_mut(&key).and_then(Vec::pop);
        }
    }
}

/// The depth of the outermost scope.
const GLOBAL: usize = 0;

pub struct Scopes {
    depth: usize,
    symbols: Nested<(Name, Role), Symbol>,
    precisions: Nested<Type, Precision>,
    has_roles: bool,
}

impl Scopes {
    pub fn new(language: Language) -> Self {
        let sampler =
            |shape| Type::Sampler(SamplerType { shape, result: Scalar::Float, is_shadow: false, is_external: false });
        let mut precisions = Nested::new();
        let mut set = |ty, precision| precisions.insert(GLOBAL, ty, precision);
        set(sampler(TextureShape::D2), Precision::Low);
        set(sampler(TextureShape::Cube), Precision::Low);
        let (shape, result) = (TextureShape::D2, Scalar::Float);
        set(Type::Sampler(SamplerType { shape, result, is_shadow: false, is_external: true }), Precision::Low);
        set(Type::AtomicCounter, Precision::High);
        if language.version == 100 {
            set(sampler(TextureShape::D3), Precision::Low);
        }
        if language.stage == Stage::Fragment {
            set(Type::INT, Precision::Medium);
        } else {
            set(Type::INT, Precision::High);
            set(Type::FLOAT, Precision::High);
        }
        Self { depth: GLOBAL, symbols: Nested::new(), precisions, has_roles: language.version == 110 }
    }

    pub fn enter(&mut self) {
        self.depth += 1;
    }

    pub fn leave(&mut self) {
        self.symbols.leave(self.depth);
        self.precisions.leave(self.depth);
        self.depth -= 1;
    }

    pub fn is_global(&self) -> bool {
        self.depth == GLOBAL
    }

    fn key(&self, name: &Name, role: Role) -> (Name, Role) {
        (name.clone(), if self.has_roles { role } else { Role::Variable })
    }

    pub fn find(&self, name: &Name, role: Role) -> Option<&Symbol> {
        self.symbols.get(&self.key(name, role))
    }

    pub fn find_innermost(&mut self, name: &Name, role: Role) -> Option<&mut Symbol> {
        self.symbols.get_at(self.depth, &self.key(name, role))
    }

    pub fn declare(&mut self, name: &Name, symbol: Symbol, location: Location) -> Result {
        ensure!(!name.starts_with("gl_"), location, "`{name}` starts with the reserved prefix `gl_`");
        let roles: &[Role] = match symbol {
            Symbol::Variable(_) | Symbol::Member(..) | Symbol::Block | Symbol::Oversized(_) => &[Role::Variable],
            Symbol::Type(_) if self.has_roles => &[Role::Variable, Role::Callable],
            _ => &[Role::Callable],
        };
        for &role in roles {
            let is_new = self.find_innermost(name, role).is_none();
            ensure!(is_new, location, "`{name}` is already declared in this scope");
            self.symbols.insert(self.depth, self.key(name, role), symbol.clone());
        }
        Ok(())
    }

    pub fn declare_builtin(&mut self, name: &Name, id: VariableId) {
        self.symbols.insert(GLOBAL, (name.clone(), Role::Variable), Symbol::Variable(id));
    }

    /// `ty` is `float`, `int` or an opaque type.
    pub fn default_precision(&self, ty: &Type) -> Option<Precision> {
        self.precisions.get(ty).copied()
    }

    pub fn set_default_precision(&mut self, ty: Type, precision: Precision) {
        self.precisions.insert(self.depth, ty, precision);
    }
}
