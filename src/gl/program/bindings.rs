//! What the API decides for a program: the locations of inputs and outputs, what is captured, and bindings of blocks.

use super::variable_name;
use crate::gl::prelude::*;
use crate::gl::vertex::Generic;
use crate::glsl::resources::{MAX_DUAL_SOURCE_TARGETS, MAX_STORAGE_BINDINGS, MAX_UNIFORM_BINDINGS};
use crate::glsl::{Interface, skipped_components};
use crate::render::{MAX_COLOR_TARGETS, MAX_FEEDBACK_BUFFERS};
use crate::sys::memory::{self, OutOfMemory};

impl Context {
    #[doc(alias = "glBindAttribLocation")]
    pub fn bind_attrib_location(&mut self, program: u32, location: Generic, name: In<u8>) -> Result {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        require(!name.starts_with("gl_"), invalid_operation("a built-in attribute has no location"))?;
        let bound = &mut program.lock().options.attribute_locations;
        bound.retain(|(other, _)| *other != name);
        bound.push((name, location.0 as u32));
        Ok(())
    }

    #[doc(alias = "glBindFragDataLocation")]
    pub fn bind_output_location(&mut self, program: u32, location: u32, name: In<u8>) -> Result {
        self.bind_indexed_output_location(program, location, 0, name)
    }

    #[doc(alias = "glBindFragDataLocationIndexed")]
    pub fn bind_indexed_output_location(&mut self, program: u32, location: u32, index: u32, name: In<u8>) -> Result {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        require(!name.starts_with("gl_"), invalid_operation("a built-in output has no location"))?;
        let targets = [MAX_COLOR_TARGETS, MAX_DUAL_SOURCE_TARGETS].get(index as usize).copied();
        require((location as usize) < targets.unwrap_or(0), invalid_value("the location or the index is too large"))?;
        let bound = &mut program.lock().options.output_locations;
        bound.retain(|(other, ..)| *other != name);
        bound.push((name, location, index));
        Ok(())
    }

    #[doc(alias = "glTransformFeedbackVaryings")]
    pub fn feedback_varyings(&mut self, program: u32, count: usize, names: In<In<u8>>, mode: GLenum) -> Result {
        let is_separate = mode == GL_SEPARATE_ATTRIBS;
        require(is_separate || mode == GL_INTERLEAVED_ATTRIBS, invalid_enum("unknown feedback buffer mode"))?;
        require(!is_separate || count <= MAX_FEEDBACK_BUFFERS, invalid_value("there are not so many buffers"))?;
        let (program, mut varyings) = (self.shared.glsl.program(program)?, Vec::new());
        varyings.try_reserve_exact(count).map_err(OutOfMemory::from)?;
        for name in names.iter(count)? {
            // Even an empty name takes its entry and a block of the heap.
            memory::keep_headroom(2 * size_of::<String>())?;
            varyings.push(variable_name(name)?);
        }
        if self.has(GL40 | ARB_transform_feedback3) {
            let mut gaps = varyings.iter().filter_map(|name| skipped_components(name));
            let is_valid = if is_separate {
                gaps.next().is_none()
            } else {
                gaps.filter(|&gap| gap == 0).count() < MAX_FEEDBACK_BUFFERS
            };
            require(is_valid, invalid_operation("`gl_NextBuffer` or `gl_SkipComponents` cannot be used like that"))?;
        }
        let options = &mut program.lock().options;
        (options.feedback_varyings, options.separate_feedback) = (varyings, is_separate);
        Ok(())
    }

    fn bind_block(&self, program: u32, interface: Interface, index: u32, binding: u32, bindings: usize) -> Result {
        let program = self.shared.glsl.program(program)?;
        let mut program = program.lock();
        program.resource(interface, index)?;
        require((binding as usize) < bindings, invalid_value("there is no such binding point"))?;
        program.executable.iter_mut().for_each(|executable| executable.set_binding(interface, index as usize, binding));
        Ok(())
    }

    #[doc(alias = "glUniformBlockBinding")]
    pub fn uniform_block_binding(&mut self, program: u32, index: u32, binding: u32) -> Result {
        self.bind_block(program, Interface::UniformBlock, index, binding, MAX_UNIFORM_BINDINGS)
    }

    #[doc(alias = "glShaderStorageBlockBinding")]
    pub fn storage_block_binding(&mut self, program: u32, index: u32, binding: u32) -> Result {
        self.bind_block(program, Interface::StorageBlock, index, binding, MAX_STORAGE_BINDINGS)
    }
}
