//! Where a program's results go: the locations of its fragment outputs, and the varyings that it captures.

use super::{element_named, variable_name};
use crate::gl::prelude::*;
use crate::glsl::Output;
use crate::glsl::resources::MAX_DUAL_SOURCE_TARGETS;
use crate::render::{MAX_COLOR_TARGETS, MAX_FEEDBACK_BUFFERS};
use crate::sys::memory::{self, OutOfMemory};

impl Context {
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

    /// `read` gets the output and the element of it that `name` means.
    fn describe_output(&self, program: u32, name: In<u8>, read: fn(&Output, u32) -> u32) -> Result<i32> {
        let (program, name) = (self.shared.glsl.program(program)?, variable_name(name)?);
        let describe = |output: &Output| Some(read(output, element_named(&name, &output.name, output.array_len)?));
        Ok(program.lock().linked()?.code().outputs.iter().find_map(describe).map_or(-1, |value| value as i32))
    }

    #[doc(alias = "glGetFragDataLocation")]
    pub fn get_output_location(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.describe_output(program, name, |output, element| output.location + element)
    }

    #[doc(alias = "glGetFragDataIndex")]
    pub fn get_output_index(&mut self, program: u32, name: In<u8>) -> Result<i32> {
        self.describe_output(program, name, |output, _| output.index)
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
        let options = &mut program.lock().options;
        (options.feedback_varyings, options.separate_feedback) = (varyings, is_separate);
        Ok(())
    }
}
