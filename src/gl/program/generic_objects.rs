//! The commands of `GL_ARB_shader_objects` that take either a shader or a program.

use crate::gl::prelude::*;

impl Context {
    #[doc(alias = "glDeleteObjectARB")]
    pub fn delete_object(&mut self, name: u32) -> Result {
        if self.is_shader(name)? { self.delete_shader(name) } else { self.delete_program(name) }
    }

    #[doc(alias = "glGetHandleARB")]
    pub fn get_handle(&mut self, kind: GLenum) -> Result<u32> {
        require(kind == GL_PROGRAM_OBJECT_ARB, invalid_enum("only the program in use has a handle"))?;
        Ok(self.program.current.as_ref().map_or(0, Object::name))
    }

    #[doc(alias = "glGetObjectParameter{f,i}vARB")]
    pub fn get_object_parameter(&mut self, name: u32, parameter: GLenum, reply: Reply) -> Result {
        match (self.is_shader(name)?, parameter) {
            (true, GL_OBJECT_TYPE_ARB) => reply.send(GL_SHADER_OBJECT_ARB),
            (true, _) => self.get_shader(name, parameter, reply),
            (false, GL_OBJECT_TYPE_ARB) => {
                self.shared.glsl.program(name).and_then(|_| reply.send(GL_PROGRAM_OBJECT_ARB))
            }
            (false, _) => self.get_program(name, parameter, reply),
        }
    }

    #[doc(alias = "glGetInfoLogARB")]
    pub fn get_info_log(&mut self, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        let get = if self.is_shader(name)? { Self::get_shader_info_log } else { Self::get_program_info_log };
        get(self, name, capacity, length, text)
    }
}
