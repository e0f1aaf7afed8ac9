//! Storage qualifiers, and the types and other qualifiers that go with each.

use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::*;
use crate::glsl::syntax::ast::{self, StorageWord, Words};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Extensions, Language, Scalar, Stage, Type};
use crate::render::Interpolation;

const NEVER: u16 = Language::NEVER;

impl Checker {
    fn storage_of_word(&self, word: Option<StorageWord>, at: Location) -> Result<Storage> {
        let (language, stage) = (self.language, self.language.stage);
        let has_locations = language.has(
            Extensions::ARB_explicit_attrib_location
                | Extensions::ARB_separate_shader_objects
                | Extensions::ARB_fragment_coord_conventions
                | Extensions::ARB_conservative_depth
                | Extensions::AMD_conservative_depth,
        );
        let Some(word) = word else {
            return Ok(if self.scopes.is_global() { Storage::Global } else { Storage::Local });
        };
        ensure!(self.scopes.is_global(), at, "uniforms, inputs and outputs must be declared outside functions");
        Ok(match word {
            StorageWord::Uniform => Storage::Uniform,
            StorageWord::Buffer => Storage::Buffer,
            StorageWord::Shared if stage == Stage::Compute => Storage::Shared,
            StorageWord::Shared => return Err(at.error("only a compute shader has shared variables")),
            _ if stage == Stage::Compute => return Err(at.error("a compute shader has no inputs or outputs")),
            StorageWord::Attribute if stage == Stage::Vertex => Storage::Input,
            StorageWord::Attribute => return Err(at.error("only a vertex shader has attributes")),
            StorageWord::Varying => match stage {
                Stage::Vertex => Storage::Output,
                Stage::Geometry if language.compatibility => Storage::Output,
                Stage::Fragment => Storage::Input,
                _ => return Err(at.error("this stage must use `in` and `out`")),
            },
            StorageWord::VaryingOut if stage == Stage::Fragment => Storage::Output,
            StorageWord::VaryingOut => return Err(at.error("only a fragment shader has `varying out` variables")),
            StorageWord::In if has_locations => Storage::Input,
            StorageWord::Out if has_locations => Storage::Output,
            // The extension asks for `varying out`, but Mesa does not, and shaders rely on that.
            StorageWord::Out if stage == Stage::Fragment && language.has(Extensions::EXT_gpu_shader4) => {
                Storage::Output
            }
            StorageWord::In => self.needs(130, 300, "`in` variables", at).map(|()| Storage::Input)?,
            StorageWord::Out => self.needs(130, 300, "`out` variables", at).map(|()| Storage::Output)?,
            StorageWord::InOut if stage == Stage::Fragment && language.allows(FRAMEBUFFER_FETCH) => {
                self.needs(130, 300, "`inout` variables", at).map(|()| Storage::Output)?
            }
            StorageWord::InOut => return Err(at.error("only a parameter can be `inout`")),
        })
    }

    /// `word` is that of the qualifiers, or of the block around them.
    pub(super) fn storage(&self, given: &ast::Qualifiers, word: Option<StorageWord>, at: Location) -> Result<Storage> {
        let storage = self.storage_of_word(word, at)?;
        ensure!(word.is_none() || !given.has(Words::CONST), at, "a uniform, an input or an output cannot be `const`");
        let is_interpolated = given.has(Words::AUXILIARY | Words::INTERPOLATION);
        ensure!(!is_interpolated || self.is_varying(storage), at, "only values between stages are interpolated");
        let is_of_patch = matches!(
            (self.language.stage, storage),
            (Stage::TessControl, Storage::Output) | (Stage::TessEvaluation, Storage::Input)
        );
        ensure!(is_of_patch || !given.has(Words::PATCH), at, "only values between tessellation stages can be `patch`");
        if matches!(word, Some(StorageWord::Attribute | StorageWord::Varying)) {
            let takes_layout = self.language.has(Extensions::EXT_separate_shader_objects)
                || given.layout.iter().all(|item| item.value.is_none());
            ensure!(takes_layout, at, "a location goes with `in` or `out`");
            let is_mixed = given.has(Words::SAMPLE)
                || given.has(Words::INTERPOLATION) && !self.language.has(Extensions::EXT_gpu_shader4);
            ensure!(!is_mixed, at, "an interpolation qualifier goes with `in` or `out`, not with `varying`");
        }
        ensure!(!given.has(Words::INVARIANT) || self.can_be_invariant(storage), at, "only outputs can be `invariant`");
        if !given.has(Words::SUBROUTINE) {
            return Ok(storage);
        }
        let is_uniform = storage == Storage::Uniform && given.subroutine_types.is_empty();
        ensure!(is_uniform, at, "a subroutine variable must be declared with `subroutine uniform`");
        Ok(Storage::SubroutineUniform)
    }

    /// Whether such a variable passes from one stage to another.
    pub(super) fn is_varying(&self, storage: Storage) -> bool {
        match storage {
            Storage::Input => !matches!(self.language.stage, Stage::Vertex | Stage::Compute),
            Storage::Output => self.language.stage != Stage::Fragment,
            _ => false,
        }
    }

    pub(super) fn can_be_invariant(&self, storage: Storage) -> bool {
        match storage {
            Storage::Output => self.is_varying(storage) || self.language.since(130, 100),
            _ => self.is_varying(storage) && !self.language.since(NEVER, 300),
        }
    }

    /// For a variable outside any block.
    pub(super) fn check_variable_type(&self, variable: &Variable, at: Location) -> Result {
        let (Variable { name, ty, storage, .. }, language) = (variable, self.language);
        ensure!(*ty != Type::Void, at, "`{name}` cannot have type `void`");
        let is_subroutine = matches!(ty.innermost(), Type::Subroutine(_));
        let is_suited = is_subroutine == (*storage == Storage::SubroutineUniform);
        ensure!(is_suited, at, "`subroutine uniform` and subroutine types go only with each other");
        let is_uniform = matches!(storage, Storage::Uniform | Storage::SubroutineUniform);
        ensure!(is_uniform || !ty.holds_opaque(), at, "`{ty}` must be a uniform or a parameter");
        let one = if variable.is_per_vertex_array(language.stage) { ty.without_array() } else { ty };
        let can_grow = (!language.is_es || name.starts_with("gl_")) && !ty.without_array().is_unsized();
        ensure!(!one.is_unsized() || can_grow, at, "the array `{name}` needs a length");
        if language.is_es && self.is_varying(*storage) {
            let is_flat = match one {
                Type::Struct(ty) => ty.fields.iter().all(|field| field.ty.numeric().is_some()),
                _ => one.without_array().numeric().is_some(),
            };
            ensure!(is_flat, at, "`{name}` cannot be an input or an output of type `{ty}`");
        }
        self.check_interface_type(variable, at)
    }

    /// For a variable, or a member of a block.
    pub(super) fn check_interface_type(&self, variable: &Variable, at: Location) -> Result {
        let (Variable { name, ty, storage, .. }, language) = (variable, self.language);
        if !matches!(storage, Storage::Input | Storage::Output) {
            return Ok(());
        }
        let has_integers = ty.holds_scalar(Scalar::Int) || ty.holds_scalar(Scalar::Uint);
        let (has_doubles, numeric) = (ty.holds_scalar(Scalar::Double), ty.innermost().numeric());
        let has_right_shape = match (self.is_varying(*storage), storage) {
            (true, _) => numeric.is_some() || language.since(150, 300),
            (false, Storage::Input) => {
                let has_scalar = !has_doubles || language.allows(DOUBLE_ATTRIBUTES);
                numeric.is_some() && has_scalar && (!ty.is_array() || language.since(150, NEVER))
            }
            (false, _) => {
                let is_nested = language.is_es && ty.without_array().is_array();
                numeric.is_some_and(|numeric| !numeric.is_matrix()) && !has_doubles && !is_nested
            }
        };
        let has_right_scalars = !ty.holds_scalar(Scalar::Bool) && (!has_integers || language.allows(INTEGERS));
        ensure!(has_right_shape && has_right_scalars, at, "`{name}` cannot be an input or an output of type `{ty}`");
        let is_checked = language.stage == Stage::Fragment || language.is_es && language.version == 300;
        let must_be_flat = (has_integers || has_doubles) && self.is_varying(*storage) && is_checked;
        let is_flat = variable.qualifiers.interpolation == Some(Interpolation::Flat);
        ensure!(!must_be_flat || is_flat, at, "`{name}` holds integers or doubles, and must be `flat`");
        Ok(())
    }
}
