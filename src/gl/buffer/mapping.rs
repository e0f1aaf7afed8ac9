//! Mapping buffers. Draws read vertices at once, so the program gets the storage itself and never has to wait.

use super::object::{Buffer, BufferRef, MAPPED};
use crate::gl::prelude::*;

/// Of the start of every buffer.
pub const ALIGNMENT: usize = 64;
pub const READ_WRITE: u32 = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
/// Flags of a mapping that stays while the buffer is used.
pub const LASTING: u32 = GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
/// Flags that give up the contents, or the order of writes.
const WRITE_HINTS: u32 = GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

const NOT_MAPPED: Error = invalid_operation("the buffer is not mapped");

#[derive(Clone, Copy, Default)]
pub struct Mapping {
    pub offset: usize,
    pub length: usize,
    pub flags: u32,
}

impl Mapping {
    pub fn is_persistent(self) -> bool {
        self.flags & GL_MAP_PERSISTENT_BIT != 0
    }

    /// Whether commands may use that range of the buffer.
    pub fn leaves_free(self, offset: usize, size: usize) -> bool {
        self.is_persistent() || offset + size <= self.offset || offset >= self.offset + self.length
    }
}

impl Buffer {
    fn map(&mut self, mapping: Mapping) -> Result<usize> {
        self.range(mapping.offset, mapping.length)?;
        require(self.mapping.is_none(), MAPPED)?;
        let is_allowed = mapping.flags & (READ_WRITE | LASTING) & !self.storage_flags() == 0;
        require(is_allowed, invalid_operation("the buffer's storage flags do not allow that access"))?;
        self.mapping = Some(mapping);
        self.access = match mapping.flags & READ_WRITE {
            GL_MAP_READ_BIT => GL_READ_ONLY,
            GL_MAP_WRITE_BIT => GL_WRITE_ONLY,
            _ => GL_READ_WRITE,
        };
        Ok(self.map_address())
    }

    fn map_address(&self) -> usize {
        self.mapping.map_or(0, |mapping| self.storage.span().as_mut_ptr().expose_provenance() + mapping.offset)
    }
}

impl Context {
    #[doc(alias = "glMap{,Named}Buffer")]
    pub fn map_buffer(&mut self, which: BufferRef, access: GLenum) -> Result<usize> {
        let flags = match access {
            GL_WRITE_ONLY => GL_MAP_WRITE_BIT,
            GL_READ_ONLY if self.has(DESKTOP) => GL_MAP_READ_BIT,
            GL_READ_WRITE if self.has(DESKTOP) => READ_WRITE,
            _ => return Err(invalid_enum("unknown buffer access")),
        };
        let buffer = self.buffer(which)?;
        let mut buffer = buffer.lock();
        self.prepare_buffer_write(&buffer);
        let length = buffer.storage.span().len();
        buffer.map(Mapping { offset: 0, length, flags })
    }

    #[doc(alias = "glMap{,Named}BufferRange")]
    pub fn map_buffer_range(&mut self, which: BufferRef, offset: usize, length: usize, flags: u32) -> Result<usize> {
        let buffer = self.buffer(which)?;
        let mut buffer = buffer.lock();
        self.prepare_buffer_write(&buffer);
        let has = |bits| flags & bits != 0;
        let lasting = if self.has(ARB_buffer_storage | EXT_buffer_storage) { LASTING } else { 0 };
        require(
            !has(!(READ_WRITE | WRITE_HINTS | GL_MAP_FLUSH_EXPLICIT_BIT | lasting)),
            invalid_value("unknown access flags"),
        )?;
        require(length > 0, invalid_operation("the range is empty"))?;
        require(has(READ_WRITE), invalid_operation("the access is neither reading nor writing"))?;
        require(!has(GL_MAP_READ_BIT) || !has(WRITE_HINTS), invalid_operation("a flag does not go with reading"))?;
        let can_flush = has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT);
        require(can_flush, invalid_operation("only a mapping for writing can be flushed"))?;
        buffer.map(Mapping { offset, length, flags })
    }

    #[doc(alias = "glFlushMapped{,Named}BufferRange")]
    pub fn flush_mapped_buffer_range(&mut self, which: BufferRef, offset: usize, length: usize) -> Result {
        let mapping = self.buffer(which)?.lock().mapping.ok_or(NOT_MAPPED)?;
        let is_explicit = mapping.flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0;
        require(is_explicit, invalid_operation("the buffer was not mapped for explicit flushing"))?;
        require(offset + length <= mapping.length, invalid_value("the range leaves the mapping"))
    }

    #[doc(alias = "glUnmap{,Named}Buffer")]
    pub fn unmap_buffer(&mut self, which: BufferRef) -> Result<bool> {
        self.buffer(which)?.lock().mapping.take().map(|_| true).ok_or(NOT_MAPPED)
    }

    #[doc(alias = "glGet{,Named}BufferPointerv")]
    pub fn get_buffer_pointer(&mut self, which: BufferRef, name: GLenum, pointer: Out<usize>) -> Result {
        require(name == GL_BUFFER_MAP_POINTER, invalid_enum("unknown buffer pointer"))?;
        pointer.set(0, self.buffer(which)?.lock().map_address());
        Ok(())
    }
}
