//! What built-in functions demand beyond the types of their arguments.

use super::{Checker, ensure};
use crate::glsl::builtin::BuiltinFunction;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::{GPU_SHADER5, STREAMS};
use crate::glsl::resources::TEXEL_OFFSETS;
use crate::glsl::syntax::ast;
use crate::glsl::tree::{Binary, Expression, Kind, Storage};
use crate::glsl::{ImageFormat, Language, Memory, SamplerType, Stage, Type};

fn is_constant_within(value: &Expression, [low, high]: [i32; 2]) -> bool {
    value.constant().is_some_and(|words| words.iter().all(|&word| (low..=high).contains(&(word as i32))))
}

impl Checker {
    /// The functions that become something other than a call.
    pub(super) fn special_call(
        &mut self,
        name: &str,
        arguments: &[ast::Expression],
        at: Location,
    ) -> Result<Option<Expression>> {
        let (language, has_streams) = (self.language, self.language.allows(STREAMS));
        let kind = match (language.stage, name, arguments) {
            (Stage::Vertex, "ftransform", []) if language.compatibility => {
                let names = ["gl_ModelViewProjectionMatrix", "gl_Vertex"];
                return self
                    .binary(Binary::Multiply, &names.map(|it| ast::Expression::name(it.into(), at)), at)
                    .map(Some);
            }
            (Stage::Geometry, "EmitVertex", []) => Kind::EmitVertex(0),
            (Stage::Geometry, "EndPrimitive", []) => Kind::EndPrimitive(0),
            (Stage::Geometry, "EmitStreamVertex", [stream]) if has_streams => Kind::EmitVertex(self.stream(stream)?),
            (Stage::Geometry, "EndStreamPrimitive", [stream]) if has_streams => {
                Kind::EndPrimitive(self.stream(stream)?)
            }
            _ => return Ok(None),
        };
        self.node(Type::Void, kind, at).map(Some)
    }

    fn stream(&mut self, written: &ast::Expression) -> Result<u32> {
        let stream = self.value(written)?;
        let value = stream.constant().filter(|_| stream.ty == Type::INT).map(|words| words[0]);
        value.ok_or_else(|| written.location.error("a stream must be a constant `int`"))
    }

    pub(super) fn check_builtin_call(
        &self,
        name: &str,
        function: BuiltinFunction,
        arguments: &[Expression],
        at: Location,
    ) -> Result {
        let Some(first) = arguments.first() else { return self.check_barrier(name, at) };
        match first.ty {
            Type::Sampler(sampler) => self.check_lookup(name, function, sampler, arguments),
            Type::Image(_) => self.check_image_access(name, first),
            Type::Numeric(_) if name.starts_with("interpolateAt") => self.check_interpolant(first),
            Type::Numeric(_) if name.starts_with("atomic") => {
                let storage = first.root().map(|id| self.declared(id).storage);
                let is_in_memory = matches!(storage, Some(Storage::Buffer | Storage::Shared));
                ensure!(is_in_memory, at, "`{name}` needs a buffer variable or a shared one");
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn check_barrier(&self, name: &str, at: Location) -> Result {
        let function = &self.function;
        let always_runs = function.is_main && !function.has_return && !function.is_in_branch && !function.can_break;
        let is_allowed = name != "barrier" || self.language.stage != Stage::TessControl || always_runs;
        ensure!(is_allowed, at, "`barrier()` must be in `main`, outside control flow and before any `return`");
        Ok(())
    }

    fn check_lookup(&self, name: &str, function: BuiltinFunction, sampler: SamplerType, all: &[Expression]) -> Result {
        if let Some(offset) = function.offset_argument().map(|index| &all[index]) {
            let [low, high] = TEXEL_OFFSETS;
            let is_free = name == "textureGatherOffset" && self.language.allows(GPU_SHADER5);
            let is_valid = is_free || is_constant_within(offset, TEXEL_OFFSETS);
            ensure!(is_valid, offset.location, "a texel offset must be a constant expression from {low} to {high}");
        }
        let last = &all[all.len() - 1];
        if name.starts_with("textureGather") && !sampler.is_shadow && last.ty == Type::INT {
            ensure!(is_constant_within(last, [0, 3]), last.location, "the component must be a constant from 0 to 3");
        }
        Ok(())
    }

    fn check_image_access(&self, name: &str, image: &Expression) -> Result {
        let (at, memory, is_atomic) = (image.location, self.memory_of(image), name.starts_with("imageAtomic"));
        let (reads, writes) = (is_atomic || name == "imageLoad", is_atomic || name == "imageStore");
        ensure!(!reads || !memory.contains(Memory::WRITE_ONLY), at, "`{name}` cannot take a `writeonly` image");
        ensure!(!writes || !memory.contains(Memory::READ_ONLY), at, "`{name}` cannot take a `readonly` image");
        let format = image.root().and_then(|id| self.declared(id).qualifiers.format);
        let is_one_word = format.is_none_or(ImageFormat::is_one_word);
        ensure!(!is_atomic || is_one_word, at, "`{name}` needs the format `r32i`, `r32ui` or `r32f`");
        Ok(())
    }

    fn check_interpolant(&self, interpolant: &Expression) -> Result {
        let at = interpolant.location;
        let input = interpolant.root().map(|id| self.declared(id)).filter(|it| it.storage == Storage::Input);
        let input = input.ok_or_else(|| at.error("only an input can be interpolated"))?;
        let is_nameless = input.block.as_ref().is_some_and(|block| block.instance.is_none());
        let is_allowed = |part: &Expression| match &part.kind {
            Kind::Swizzle(..) => self.language.since(440, Language::NEVER),
            Kind::Field(whole, _) => !self.language.is_es || is_nameless && matches!(whole.kind, Kind::Variable(_)),
            _ => true,
        };
        ensure!(interpolant.selections().all(is_allowed), at, "such a part of an input cannot be interpolated");
        Ok(())
    }
}
