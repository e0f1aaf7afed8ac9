//! The labels of objects.

use super::bounded_text;
use crate::gl::prelude::*;
use crate::gl::value::StringReply;

pub const MAX_LABEL_LENGTH: usize = 256;

fn with_label_of<T>(object: Option<Object<T>>, body: impl FnOnce(&mut Vec<u8>) -> Result) -> Option<Result> {
    Some(body(&mut object?.label()))
}

fn set(length: i32, text: In<u8>) -> impl FnOnce(&mut Vec<u8>) -> Result {
    move |label| {
        *label = if text.is_null() { Vec::new() } else { bounded_text(text, length, MAX_LABEL_LENGTH)? };
        Ok(())
    }
}

/// With no room for the text, the length is the whole label's.
fn send(capacity: usize, length: Out<i32>, text: Out<u8>) -> impl FnOnce(&mut Vec<u8>) -> Result {
    move |label| {
        if text.is_null() || capacity == 0 {
            length.set(0, label.len() as i32);
            return Ok(());
        }
        StringReply { capacity, length, text }.send(label)
    }
}

const NO_OBJECT: Error = invalid_value("there is no such object");

/// `GL_EXT_debug_label` has other names for some kinds of object.
fn kind_of_extension(kind: GLenum) -> GLenum {
    match kind {
        GL_BUFFER_OBJECT_EXT => GL_BUFFER,
        GL_SHADER_OBJECT_EXT => GL_SHADER,
        GL_PROGRAM_OBJECT_EXT => GL_PROGRAM,
        GL_VERTEX_ARRAY_OBJECT_EXT => GL_VERTEX_ARRAY,
        GL_QUERY_OBJECT_EXT => GL_QUERY,
        GL_PROGRAM_PIPELINE_OBJECT_EXT => GL_PROGRAM_PIPELINE,
        GL_TEXTURE | GL_FRAMEBUFFER | GL_RENDERBUFFER | GL_SAMPLER | GL_TRANSFORM_FEEDBACK => kind,
        _ => GL_NONE,
    }
}

/// It also has another error for a missing object.
fn error_of_extension(error: Error) -> Error {
    if error == NO_OBJECT { invalid_operation(error.reason) } else { error }
}

impl Context {
    fn with_label(&mut self, kind: GLenum, name: u32, body: impl FnOnce(&mut Vec<u8>) -> Result) -> Result {
        let shared = &self.shared;
        let outcome = match kind {
            GL_BUFFER => with_label_of(shared.buffers.get(name), body),
            GL_TEXTURE => with_label_of(shared.textures.get(name), body),
            GL_SAMPLER => with_label_of(shared.samplers.get(name), body),
            GL_RENDERBUFFER => with_label_of(shared.renderbuffers.get(name), body),
            GL_FRAMEBUFFER => with_label_of(shared.framebuffers.get(name), body),
            GL_SHADER => with_label_of(shared.glsl.shaders.get(name), body),
            GL_PROGRAM => with_label_of(shared.glsl.programs.get(name), body),
            GL_PROGRAM_PIPELINE => with_label_of(self.program.pipelines.get(name), body),
            GL_TRANSFORM_FEEDBACK => with_label_of(self.transform_feedback.objects.get(name), body),
            GL_QUERY => with_label_of(self.queries.names.get(name), body),
            GL_VERTEX_ARRAY => self.vertex_array_label(name).map(body),
            GL_DISPLAY_LIST if self.has(COMPAT) => shared.lists.with_label(name, body),
            _ => return Err(invalid_enum("unknown kind of object")),
        };
        outcome.ok_or(NO_OBJECT)?
    }

    fn with_sync_label(&self, sync: In<u8>, body: impl FnOnce(&mut Vec<u8>) -> Result) -> Result {
        with_label_of(self.shared.syncs.get(self.sync_name(sync.address())?), body).ok_or(NO_OBJECT)?
    }

    #[doc(alias = "glObjectLabel")]
    pub fn object_label(&mut self, kind: GLenum, name: u32, length: i32, text: In<u8>) -> Result {
        self.with_label(kind, name, set(length, text))
    }

    #[doc(alias = "glGetObjectLabel")]
    pub fn get_object_label(
        &mut self,
        kind: GLenum,
        name: u32,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        self.with_label(kind, name, send(capacity, length, text))
    }

    #[doc(alias = "glLabelObjectEXT")]
    pub fn label_object(&mut self, kind: GLenum, name: u32, length: usize, text: In<u8>) -> Result {
        let length = if length == 0 { -1 } else { length as i32 };
        self.object_label(kind_of_extension(kind), name, length, text).map_err(error_of_extension)
    }

    #[doc(alias = "glGetObjectLabelEXT")]
    pub fn get_label(&mut self, kind: GLenum, name: u32, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        self.get_object_label(kind_of_extension(kind), name, capacity, length, text).map_err(error_of_extension)
    }

    #[doc(alias = "glObjectPtrLabel")]
    pub fn sync_label(&mut self, sync: In<u8>, length: i32, text: In<u8>) -> Result {
        self.with_sync_label(sync, set(length, text))
    }

    #[doc(alias = "glGetObjectPtrLabel")]
    pub fn get_sync_label(&mut self, sync: In<u8>, capacity: usize, length: Out<i32>, text: Out<u8>) -> Result {
        self.with_sync_label(sync, send(capacity, length, text))
    }
}
