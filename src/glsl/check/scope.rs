//! What names stand for, and the default precisions, in nested scopes.

use super::ensure;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::Name;
use crate::glsl::tree::{FunctionId, VariableId};
use crate::glsl::{Language, Precision, SamplerType, Scalar, Stage, Type};
use crate::render::TextureShape;
use rustc_hash::FxHashMap;

#[derive(Clone)]
pub enum Symbol {
    Variable(VariableId),
    /// Of a block with no instance name.
    Member(VariableId, usize),
    /// The name of an interface block, which is only reserved.
    Block,
    Struct(Type),
    /// The overloads.
    Functions(Vec<FunctionId>),
}

/// How a name is used. Only GLSL 1.10 keeps the two apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    Variable,
    Callable,
}

#[derive(Default)]
struct Scope {
    symbols: FxHashMap<(Name, Role), Symbol>,
    precisions: FxHashMap<Type, Precision>,
}

pub struct Scopes {
    /// The global one comes first.
    stack: Vec<Scope>,
    has_roles: bool,
}

impl Scopes {
    pub fn new(language: Language) -> Self {
        let sampler = |shape| Type::Sampler(SamplerType { shape, result: Scalar::Float, is_shadow: false });
        let mut global = Scope::default();
        global.precisions.extend([TextureShape::D2, TextureShape::Cube].map(|shape| (sampler(shape), Precision::Low)));
        if language.version == 100 {
            global.precisions.insert(sampler(TextureShape::D3), Precision::Low);
        }
        match language.stage {
            Stage::Fragment => global.precisions.extend([(Type::INT, Precision::Medium)]),
            _ => global.precisions.extend([(Type::INT, Precision::High), (Type::FLOAT, Precision::High)]),
        }
        Self { stack: vec![global], has_roles: language.version == 110 }
    }

    pub fn enter(&mut self) {
        self.stack.push(Scope::default());
    }

    pub fn leave(&mut self) {
        self.stack.pop();
    }

    pub fn is_global(&self) -> bool {
        self.stack.len() == 1
    }

    fn innermost(&mut self) -> &mut Scope {
        self.stack.last_mut().expect("the global scope stays")
    }

    fn key(&self, name: &Name, role: Role) -> (Name, Role) {
        (name.clone(), if self.has_roles { role } else { Role::Variable })
    }

    pub fn find(&self, name: &Name, role: Role) -> Option<&Symbol> {
        let key = self.key(name, role);
        self.stack.iter().rev().find_map(|scope| scope.symbols.get(&key))
    }

    pub fn find_innermost(&mut self, name: &Name, role: Role) -> Option<&mut Symbol> {
        let key = self.key(name, role);
        self.innermost().symbols.get_mut(&key)
    }

    pub fn declare(&mut self, name: &Name, symbol: Symbol, location: Location) -> Result {
        ensure!(!name.starts_with("gl_"), location, "`{name}` starts with the reserved prefix `gl_`");
        let roles: &[Role] = match symbol {
            Symbol::Variable(_) | Symbol::Member(..) | Symbol::Block => &[Role::Variable],
            Symbol::Struct(_) if self.has_roles => &[Role::Variable, Role::Callable],
            _ => &[Role::Callable],
        };
        for &role in roles {
            let key = self.key(name, role);
            let is_new = self.innermost().symbols.insert(key, symbol.clone()).is_none();
            ensure!(is_new, location, "`{name}` is already declared in this scope");
        }
        Ok(())
    }

    pub fn declare_builtin(&mut self, name: &Name, id: VariableId) {
        self.stack[0].symbols.insert((name.clone(), Role::Variable), Symbol::Variable(id));
    }

    /// `ty` is `float`, `int` or a sampler type.
    pub fn default_precision(&self, ty: &Type) -> Option<Precision> {
        self.stack.iter().rev().find_map(|scope| scope.precisions.get(ty).copied())
    }

    pub fn set_default_precision(&mut self, ty: Type, precision: Precision) {
        self.innermost().precisions.insert(ty, precision);
    }
}
