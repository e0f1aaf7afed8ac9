//! The strings that shaders can `#include`.

use super::{StringReply, until_nul};
use crate::gl::prelude::*;
use crate::glsl::{Library, tree_location};
use crate::sys::memory;
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::sync::Arc;

const MAX_PATH_BYTES: usize = 4096;
const NOT_A_PATH: Error = invalid_value("the name is not a valid path from the root, or is longer than 4096 bytes");
const NO_STRING: Error = invalid_operation("no string has the name");

/// A compilation holds the tree as it was when it started.
#[derive(Default)]
pub struct NamedStrings(Mutex<Arc<BTreeMap<String, Arc<Vec<u8>>>>>);

impl NamedStrings {
    pub(super) fn library(&self, search_paths: Vec<String>) -> Library {
        Library { strings: self.0.lock().clone(), search_paths }
    }

    fn get(&self, len: i32, name: In<u8>) -> Result<Arc<Vec<u8>>> {
        self.0.lock().get(&location(&bytes(len, name)?)?).cloned().ok_or(NO_STRING)
    }
}

/// A negative length means up to the NUL.
fn bytes(len: i32, text: In<u8>) -> Result<Vec<u8>> {
    require(!text.is_null(), invalid_value("the string is null"))?;
    Ok(if len < 0 { until_nul(text)? } else { text.span(len as usize)? }.to_vec()?)
}

fn location(path: &[u8]) -> Result<String> {
    require(path.starts_with(b"/") && path.len() <= MAX_PATH_BYTES, NOT_A_PATH)?;
    tree_location("", path).ok_or(NOT_A_PATH)
}

impl Context {
    #[doc(alias = "glNamedStringARB")]
    pub fn named_string(&mut self, kind: GLenum, name_len: i32, name: In<u8>, len: i32, text: In<u8>) -> Result {
        require(kind == GL_SHADER_INCLUDE_ARB, invalid_value("unknown type of string"))?;
        let (location, mut text) = (location(&bytes(name_len, name)?)?, bytes(len, text)?);
        // Programs often count the NUL in a string's length.
        text.pop_if(|last| *last == 0);
        memory::keep_headroom(text.len() + MAX_PATH_BYTES)?;
        Arc::make_mut(&mut self.shared.named_strings.0.lock()).insert(location, Arc::new(text));
        Ok(())
    }

    #[doc(alias = "glDeleteNamedStringARB")]
    pub fn delete_named_string(&mut self, len: i32, name: In<u8>) -> Result {
        let location = location(&bytes(len, name)?)?;
        Arc::make_mut(&mut self.shared.named_strings.0.lock()).remove(&location).map(drop).ok_or(NO_STRING)
    }

    #[doc(alias = "glIsNamedStringARB")]
    pub fn is_named_string(&mut self, len: i32, name: In<u8>) -> Result<bool> {
        Ok(self.shared.named_strings.get(len, name).is_ok())
    }

    #[doc(alias = "glGetNamedStringARB")]
    pub fn get_named_string(
        &mut self,
        len: i32,
        name: In<u8>,
        capacity: usize,
        length: Out<i32>,
        text: Out<u8>,
    ) -> Result {
        StringReply { capacity, length, text }.send(&*self.shared.named_strings.get(len, name)?)
    }

    #[doc(alias = "glGetNamedStringivARB")]
    pub fn get_named_string_parameter(&mut self, len: i32, name: In<u8>, parameter: GLenum, reply: Reply) -> Result {
        let text = self.shared.named_strings.get(len, name)?;
        match parameter {
            GL_NAMED_STRING_LENGTH_ARB => reply.send(text.len() + 1),
            GL_NAMED_STRING_TYPE_ARB => reply.send(GL_SHADER_INCLUDE_ARB),
            _ => Err(invalid_enum("unknown parameter of a named string")),
        }
    }

    #[doc(alias = "glCompileShaderIncludeARB")]
    pub fn compile_with_paths(&mut self, name: u32, count: usize, paths: In<In<u8>>, lengths: In<i32>) -> Result {
        self.shared.glsl.shader(name).map_err(|error| invalid_operation(error.reason))?;
        let search_path = |(index, path)| {
            memory::keep_headroom(MAX_PATH_BYTES)?;
            let path = bytes(lengths.get(index).unwrap_or(-1), path)?;
            if path == b"/" { Ok(String::new()) } else { location(&path) }
        };
        self.compile_source(name, paths.iter(count)?.enumerate().map(search_path).collect::<Result<_>>()?)
    }
}
