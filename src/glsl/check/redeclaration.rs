//! Second declarations, which give a variable a length or more qualifiers.

use super::layout::{Items, Layout};
use super::scope::{Role, Symbol};
use super::stage::agree;
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{DEPTH_LAYOUTS, ENHANCED_LAYOUTS, VARYING_LOCATIONS};
use crate::glsl::syntax::ast::{Name, Words};
use crate::glsl::tree::{Qualifiers, Storage, Variable, VariableId};
use crate::glsl::{DepthLayout, Extensions, Language, Type};
use crate::render::fixed::CLIP_PLANES;
use std::sync::Arc;

const NEVER: u16 = Language::NEVER;

/// The built-in variables that can be declared again with an interpolation qualifier.
const COLORS: [&str; 6] = [
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_Color",
    "gl_SecondaryColor",
];

impl Checker {
    /// The variable that a declaration of `name` here would declare again.
    pub(super) fn redeclared(&mut self, name: &Name) -> Option<VariableId> {
        if self.scopes.is_global() {
            self.find_variable(name)
        } else if let Some(Symbol::Variable(id)) = self.scopes.find_innermost(name, Role::Variable) {
            Some(*id)
        } else {
            None
        }
    }

    /// An array may be declared again to give it a length, and a few built-in variables to qualify them.
    pub(super) fn redeclare(&mut self, id: VariableId, mut new: Variable, layout: &Layout, at: Location) -> Result {
        let (language, name) = (self.language, new.name.as_str());
        let Variable { ty: old_type, usage, builtin, .. } = self.variable(id).clone();
        let is_member = builtin.is_some_and(|it| it.is_per_vertex()) && new.storage == Storage::Output;
        ensure!(!is_member || self.unit.per_vertex.outputs.is_none(), at, "`{name}` is already in `gl_PerVertex`");
        let is_array = old_type.is_unsized() && new.ty.is_array() && old_type.without_array() == new.ty.without_array();
        let (is_used, known) = (usage.read || usage.written, &mut self.unit.layout);
        let takes_qualifiers = match name {
            "gl_FragCoord" => {
                ensure!(!is_used || known.frag_coord.is_some(), at, "`{name}` is declared again after it was used");
                agree(&mut known.frag_coord, Some(layout.frag_coord), "this declaration of `gl_FragCoord`", at)?;
                language.since(150, NEVER) || language.has(Extensions::ARB_fragment_coord_conventions)
            }
            "gl_FragDepth" => {
                ensure!(!is_used || known.depth.is_some(), at, "`{name}` is declared again after it was used");
                agree(&mut known.depth, layout.depth.or(Some(DepthLayout::Any)), "this depth layout", at)?;
                language.allows(DEPTH_LAYOUTS)
            }
            "gl_LastFragData" if new.storage == Storage::Global => {
                new.storage = Storage::Input;
                self.is_fetch_noncoherent = layout.given.contains(Items::NONCOHERENT);
                true
            }
            "gl_Position" | "gl_PointSize" => {
                ensure!(!is_used, at, "`{name}` is declared again after it was used");
                language.allows(VARYING_LOCATIONS)
            }
            "gl_SampleMask" => !language.is_es,
            "gl_Layer" | "gl_ViewportIndex" => language.allows(ENHANCED_LAYOUTS),
            _ => {
                COLORS.contains(&name)
                    && (language.since(130, NEVER) || language.has(crate::glsl::Extensions::EXT_gpu_shader4))
            }
        };
        if name == "gl_SampleMask" {
            new.ty = new.ty.sized_like(&old_type);
        }
        ensure!(is_array || (takes_qualifiers && old_type == new.ty), at, "`{name}` is already declared in this scope");
        self.refine(id, new, at)
    }

    /// Gives a variable the length and the qualifiers of a second declaration.
    pub(super) fn refine(&mut self, id: VariableId, new: Variable, at: Location) -> Result {
        let (old, name) = (self.variable(id), &new.name);
        ensure!(old.storage == new.storage, at, "`{name}` was declared with another storage qualifier");
        if let Type::Array(_, Some(len)) = new.ty {
            ensure!(len >= old.usage.elements, at, "element {} of `{name}` is already in use", old.usage.elements - 1);
            let max_len = old.builtin.and_then(|builtin| builtin.max_len()).unwrap_or(len);
            ensure!(len <= max_len, at, "`{name}` cannot have more than {max_len} elements");
        }
        let qualifiers = Qualifiers {
            invariant: old.qualifiers.invariant || new.qualifiers.invariant,
            precise: old.qualifiers.precise || new.qualifiers.precise,
            precision: new.qualifiers.precision.or(old.qualifiers.precision),
            ..new.qualifiers
        };
        *old = Variable { builtin: old.builtin, usage: old.usage, qualifiers, ..new };
        let distances =
            ["gl_ClipDistance", "gl_CullDistance"].map(|name| match self.scopes.find(&name.into(), Role::Variable) {
                Some(&Symbol::Variable(id)) => self.declared(id).ty.array_len().unwrap_or(0) as usize,
                _ => 0,
            });
        ensure!(distances[0] + distances[1] <= CLIP_PLANES, at, "there are over {CLIP_PLANES} clip and cull distances");
        Ok(())
    }

    /// Makes a variable `invariant`, `precise`, or both.
    pub(super) fn requalify(&mut self, words: Words, name: &Name, at: Location) -> Result {
        let (id, member) = match self.scopes.find(name, Role::Variable) {
            Some(&Symbol::Member(id, index)) => (id, Some(index)),
            _ => (self.variable_named(name, at)?, None),
        };
        let Variable { storage, usage, .. } = *self.declared(id);
        let invariant = words.contains(Words::INVARIANT);
        if invariant {
            ensure!(self.scopes.is_global(), at, "`invariant` is only allowed outside functions");
            ensure!(
                self.can_be_invariant(storage) && &**name != "gl_FrontFacing",
                at,
                "`{name}` cannot be `invariant`"
            );
        }
        let is_in_scope = self.scopes.is_global() || storage == Storage::Local;
        ensure!(is_in_scope, at, "`{name}` can be made `precise` only outside functions");
        let is_used = member.is_none() && (usage.read || usage.written);
        ensure!(!is_used, at, "`{name}` gets a qualifier after it was used");
        let Variable { block, qualifiers, .. } = self.variable(id);
        let qualifiers = match block.as_mut().zip(member) {
            Some((block, index)) => &mut Arc::make_mut(block).members[index].qualifiers,
            None => qualifiers,
        };
        qualifiers.invariant |= invariant;
        qualifiers.precise |= words.contains(Words::PRECISE);
        Ok(())
    }
}
