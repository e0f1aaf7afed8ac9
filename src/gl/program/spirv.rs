//! Shader objects that hold SPIR-V modules.

use super::shader::Shader;
use super::until_nul;
use crate::gl::prelude::*;
use crate::glsl::spirv::{Mismatch, Module, Specialization};
use crate::sys::memory;
use std::sync::Arc;

/// A generous estimate of what a request allocates for each constant.
const CONSTANT_BYTES: usize = 32;

impl Context {
    pub(super) fn shader_binary_formats(&self) -> &'static [GLenum] {
        if self.has(GL46 | ARB_gl_spirv) { &[GL_SHADER_BINARY_FORMAT_SPIR_V] } else { &[] }
    }

    #[doc(alias = "glShaderBinary")]
    pub fn shader_binary(
        &mut self,
        count: usize,
        names: In<u32>,
        format: GLenum,
        binary: In<u8>,
        len: usize,
    ) -> Result {
        require(self.shader_binary_formats().contains(&format), invalid_enum("unknown binary format"))?;
        names.iter(count)?.try_for_each(|name| self.shared.glsl.shader(name).map(drop))?;
        let bytes = binary.span(len)?;
        memory::admit(len)?;
        let words = (0..len / 4).map(|word| u32::from_ne_bytes(std::array::from_fn(|at| bytes.read(4 * word + at))));
        let module = Module::new(words.collect()).filter(|_| len.is_multiple_of(4));
        let module = Arc::new(module.ok_or(invalid_value("the binary is not a SPIR-V module"))?);
        for name in names.iter(count)? {
            let shader = self.shared.glsl.shader(name)?;
            let mut shader = shader.lock();
            *shader = Shader::new(shader.stage, Some(module.clone()));
        }
        Ok(())
    }

    #[doc(alias = "glSpecializeShader")]
    pub fn specialize_shader(
        &mut self,
        name: u32,
        entry: In<u8>,
        count: u32,
        numbers: In<u32>,
        values: In<u32>,
    ) -> Result {
        let shader = self.shared.glsl.shader(name)?;
        let (stage, module) = {
            let shader = shader.lock();
            require(shader.compiled.is_none(), invalid_operation("the shader is compiled or specialised already"))?;
            (shader.stage, shader.module.clone().ok_or(invalid_operation("the shader holds no SPIR-V module"))?)
        };
        let (entry, count) = (until_nul(entry)?, count as usize);
        memory::admit(entry.len() + count * CONSTANT_BYTES)?;
        let entry_point: Vec<u8> = (0..entry.len()).map(|at| entry.read(at)).collect();
        let constants: Vec<_> = numbers.iter(count)?.zip(values.iter(count)?).collect();
        match module.mismatch(&entry_point, stage, &constants) {
            Some(Mismatch::EntryPoint) => return Err(invalid_value("the module has no such entry point")),
            Some(Mismatch::Stage) => return Err(invalid_operation("the entry point is for another stage")),
            Some(Mismatch::Constant) => return Err(invalid_value("the module has no such specialisation constant")),
            None => self.compile_object(
                &shader,
                Some(Specialization { module, entry_point, constants }),
                Default::default(),
            ),
        }
        Ok(())
    }
}
