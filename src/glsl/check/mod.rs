//! The rules of the language: from the syntax tree to the typed tree, with constant expressions folded on the way.

mod access;
mod block;
mod builtin_call;
mod call;
mod construct;
mod conversion;
mod expression;
mod fold;
mod function;
mod index;
mod layout;
mod member;
mod operator;
mod per_vertex;
mod placement;
mod redeclaration;
mod scope;
mod stage;
mod statement;
mod storage;
mod subroutine;
#[cfg(test)]
mod tests;
mod types;
mod variable;

use super::budget::{Budget, weight_of};
use super::diagnostics::{Location, Result};
use super::feature::{self, Feature};
use super::limits::CHECKING;
use super::preprocess::{Preprocessed, Token, TokenKind, preprocess};
use super::syntax::{self, ast};
use super::tree::{FunctionId, Statement, Storage, Unit, Variable, VariableId};
use super::{Extensions, Language, Stage, StageLayout, Support, Type};
use rustc_hash::{FxHashMap, FxHashSet};
use scope::Scopes;

/// Returns a compile error at `location` unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $location:expr, $($message:tt)*) => {
        if !$condition {
            return Err($location.error(format!($($message)*)));
        }
    };
}
use ensure;

/// A generous estimate of the memory for each token.
const TREE_BYTES: usize = 500;
/// Going through this much of a type's weight, or this many entries of a list, counts as one step.
const ITEMS_PER_STEP: usize = 4;

struct Checker {
    language: Language,
    unit: Unit,
    scopes: Scopes,
    /// Every function, by its name and parameter types.
    signatures: FxHashMap<(ast::Name, Vec<Type>), FunctionId>,
    /// Beside `unit.functions`.
    details: Vec<function::Details>,
    function: FunctionContext,
    blocks: FxHashSet<(ast::Name, Storage)>,
    defaults: stage::Defaults,
    /// By binding: where the next atomic counter goes.
    counter_offsets: FxHashMap<u32, u32>,
    /// One more than the largest index into each member of a block that has no length.
    member_elements: FxHashMap<(VariableId, usize), u32>,
    /// The arrays of `gl_in` and `gl_out` that were declared again with a length.
    sized_vertex_members: Vec<(Storage, String)>,
    /// The length that the inputs of a geometry shader, or the outputs of a control shader, have been given so far.
    vertex_array_len: Option<u32>,
    /// Whether `gl_LastFragData` was declared again as such.
    is_fetch_noncoherent: bool,
    /// How many structures have been declared.
    structs: u32,
    /// How many comma operators have been seen.
    sequences: usize,
    budget: Budget,
}

/// What statements need to know of the function that they are in.
struct FunctionContext {
    returns: Type,
    is_main: bool,
    has_return: bool,
    is_in_branch: bool,
    can_break: bool,
    can_continue: bool,
}

impl FunctionContext {
    const NONE: Self = Self {
        returns: Type::Void,
        is_main: false,
        has_return: false,
        is_in_branch: false,
        can_break: false,
        can_continue: false,
    };
}

/// Preprocesses, parses and checks one shader.
pub fn compile(source: &[u8], stage: Stage, support: Support, includes: &mut super::Includes) -> Result<Unit> {
    let Preprocessed { language, tokens, warnings, is_all_invariant } = preprocess(source, stage, support, includes)?;
    let weight = |token: &Token| if let TokenKind::Identifier(name) = &token.kind { weight_of(name) } else { 1 };
    let budget = Budget::new(&CHECKING, tokens.iter().map(weight).sum::<usize>() * TREE_BYTES)?;
    let end = tokens.last().map_or(Location::default(), |token| token.location);
    let unit = Unit {
        is_spirv: false,
        language,
        variables: Vec::new(),
        functions: Vec::new(),
        initializers: Vec::new(),
        layout: StageLayout { is_all_invariant, ..Default::default() },
        per_vertex: Default::default(),
        warnings,
        link_bytes: 0,
    };
    let scopes = Scopes::new(language);
    let mut checker = Checker {
        language,
        unit,
        scopes,
        signatures: FxHashMap::default(),
        details: Vec::new(),
        function: FunctionContext::NONE,
        blocks: FxHashSet::default(),
        defaults: stage::Defaults::default(),
        counter_offsets: FxHashMap::default(),
        member_elements: FxHashMap::default(),
        sized_vertex_members: Vec::new(),
        vertex_array_len: None,
        is_fetch_noncoherent: false,
        structs: 0,
        sequences: 0,
        budget,
    };
    match stage {
        Stage::TessControl | Stage::TessEvaluation => checker.require(feature::TESSELLATION, Location::START)?,
        Stage::Geometry if language.is_es => checker.require(feature::GEOMETRY, Location::START)?,
        Stage::Compute => checker.require(feature::COMPUTE, Location::START)?,
        _ => {}
    }
    let mut initializers = Vec::new();
    for declaration in syntax::parse(tokens, language)? {
        checker.declaration(&declaration, &mut initializers)?;
    }
    checker.check_outputs(end)?;
    checker.size_members();
    checker.unit.variables.iter_mut().for_each(size_local_array);
    // Linking keeps no syntax tree.
    Ok(Unit { initializers, link_bytes: checker.budget.bytes() / 2, ..checker.unit })
}

/// A local array without a length is as long as its indices need.
fn size_local_array(variable: &mut Variable) {
    if let (Storage::Local, Type::Array(_, len @ None)) = (variable.storage, &mut variable.ty) {
        *len = Some(variable.usage.elements.max(1));
    }
}

impl Checker {
    fn declaration(&mut self, declaration: &ast::Declaration, out: &mut Vec<Statement>) -> Result {
        match declaration {
            ast::Declaration::Variables(variables) => self.variables(variables, out),
            ast::Declaration::Block(block) => self.block(block),
            ast::Declaration::DefaultLayout(qualifiers, location) => self.default_layout(qualifiers, *location),
            ast::Declaration::Function(function) => self.function(function),
            ast::Declaration::DefaultPrecision(precision, ty) => self.default_precision(*precision, ty),
            ast::Declaration::Requalified(words, names, location) => {
                names.iter().try_for_each(|name| self.requalify(*words, name, *location))
            }
        }
    }

    fn variable(&mut self, id: VariableId) -> &mut Variable {
        &mut self.unit.variables[id.0 as usize]
    }

    fn declared(&self, id: VariableId) -> &Variable {
        &self.unit.variables[id.0 as usize]
    }

    /// Call before going through a type's fields, or a list whose length the shader chose.
    fn spend_on_items(&self, count: usize) -> Result {
        self.budget.spend(count / ITEMS_PER_STEP)
    }

    fn require(&self, feature: Feature, location: Location) -> Result {
        if self.language.allows(feature) {
            Ok(())
        } else {
            self.needs(feature.desktop, feature.es, feature.name, location)
        }
    }

    /// Refuses a feature that came with later versions.
    fn needs(&self, desktop: u16, es: u16, feature: &str, location: Location) -> Result {
        let (dialect, first) = if self.language.is_es { ("GLSL ES", es) } else { ("GLSL", desktop) };
        ensure!(first != Language::NEVER, location, "{dialect} does not have {feature}");
        let (major, minor) = (first / 100, first % 100);
        ensure!(self.language.version >= first, location, "{dialect} has {feature} only from {major}.{minor:02}");
        Ok(())
    }

    /// A fragment shader writes its colours in one way.
    fn check_outputs(&self, location: Location) -> Result {
        if self.language.stage != Stage::Fragment {
            return Ok(());
        }
        let fetches = self.unit.variables.iter().any(|it| it.name == "gl_LastFragData");
        let can_fetch = self.is_fetch_noncoherent || self.language.has(Extensions::EXT_shader_framebuffer_fetch);
        ensure!(!fetches || can_fetch, location, "`gl_LastFragData` must be declared again as `noncoherent`");
        let written = || self.unit.variables.iter().filter(|it| it.storage == Storage::Output && it.usage.written);
        let builtin = [["gl_FragColor", "gl_SecondaryFragColorEXT"], ["gl_FragData", "gl_SecondaryFragDataEXT"]]
            .map(|names| written().any(|variable| names.contains(&&*variable.name)));
        let declared = written().any(|variable| variable.builtin.is_none());
        let ways = builtin.into_iter().chain([declared]).filter(|&is_used| is_used).count();
        ensure!(ways <= 1, location, "only one of `gl_FragColor`, `gl_FragData` and declared outputs may be written");
        Ok(())
    }
}
