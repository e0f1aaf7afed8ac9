//! The results of queries: read by the program, written to buffers, or deciding whether to render.

use super::Query;
use crate::gl::buffer::{Buffer, BufferTarget};
use crate::gl::prelude::*;
use std::sync::atomic::Ordering::Relaxed;

/// A type that a result can be stored as. Results beyond its range are clamped.
#[derive(Clone, Copy)]
struct Integer {
    bytes: usize,
    max: u64,
}

const INT: Integer = Integer { bytes: 4, max: i32::MAX as u64 };
const UINT: Integer = Integer { bytes: 4, max: u32::MAX as u64 };
const LONG: Integer = Integer { bytes: 8, max: i64::MAX as u64 };
const ULONG: Integer = Integer { bytes: 8, max: u64::MAX };

impl Context {
    fn query_result(&mut self, query: &Query) -> u64 {
        if query.target.counts_samples() {
            self.renderer.flush();
        }
        let count = query.counter.load(Relaxed);
        if query.target.is_boolean() { count.min(1) } else { count }
    }

    fn query_parameter(&mut self, query: u32, name: GLenum) -> Result<u64> {
        require(!self.queries.is_active(query), invalid_operation("the query is active"))?;
        let query = self.queries.names.get(query).ok_or(invalid_operation("there is no such query"))?.lock().clone();
        match name {
            GL_QUERY_RESULT | GL_QUERY_RESULT_NO_WAIT if self.has_enum(name) => Ok(self.query_result(&query)),
            // Asking for the result completes the drawing.
            GL_QUERY_RESULT_AVAILABLE => Ok(1),
            GL_QUERY_TARGET if self.has(DESKTOP) => Ok(query.target.name().into()),
            _ => Err(invalid_enum("unknown query parameter")),
        }
    }

    fn store_query(&mut self, query: u32, buffer: &Object<Buffer>, name: GLenum, offset: isize, of: Integer) -> Result {
        let (value, offset) = (self.query_parameter(query, name)?.min(of.max), usize::from_c(offset)?);
        let buffer = buffer.lock();
        let place = buffer.contents()?.span().get(offset, of.bytes);
        let place = place.ok_or(invalid_operation("the result would lie outside the buffer"))?;
        self.prepare_buffer_write(&buffer);
        if of.bytes == size_of::<u64>() {
            place.write(0, value)
        } else {
            place.write(0, value as u32)
        }
        Ok(())
    }

    #[doc(alias("glGetQueryObject{i,ui,i64,ui64}v", "glGetQueryObjectuivEXT"))]
    pub fn get_query_object(&mut self, query: u32, name: GLenum, reply: Reply) -> Result {
        let Some(buffer) = self.buffer_binding(BufferTarget::Query).clone() else {
            return reply.send(self.query_parameter(query, name)?);
        };
        let (offset, of) = match reply {
            Reply::Ints(out) => (out.address(), INT),
            Reply::Uints(out) => (out.address(), UINT),
            Reply::Longs(out) => (out.address(), LONG),
            Reply::Ulongs(out) => (out.address(), ULONG),
            _ => unreachable!("the commands take integers"),
        };
        self.store_query(query, &buffer, name, offset as isize, of)
    }

    #[doc(alias = "glGetQueryBufferObjectiv")]
    pub fn store_query_int(&mut self, query: u32, buffer: u32, name: GLenum, offset: isize) -> Result {
        self.store_query(query, &self.named_buffer(buffer)?, name, offset, INT)
    }

    #[doc(alias = "glGetQueryBufferObjectuiv")]
    pub fn store_query_uint(&mut self, query: u32, buffer: u32, name: GLenum, offset: isize) -> Result {
        self.store_query(query, &self.named_buffer(buffer)?, name, offset, UINT)
    }

    #[doc(alias = "glGetQueryBufferObjecti64v")]
    pub fn store_query_long(&mut self, query: u32, buffer: u32, name: GLenum, offset: isize) -> Result {
        self.store_query(query, &self.named_buffer(buffer)?, name, offset, LONG)
    }

    #[doc(alias = "glGetQueryBufferObjectui64v")]
    pub fn store_query_ulong(&mut self, query: u32, buffer: u32, name: GLenum, offset: isize) -> Result {
        self.store_query(query, &self.named_buffer(buffer)?, name, offset, ULONG)
    }

    /// Every mode waits for the result.
    #[doc(alias = "glBeginConditionalRender")]
    pub fn begin_conditional_render(&mut self, name: u32, mode: GLenum) -> Result {
        require(self.queries.condition.is_none(), invalid_operation("rendering is conditional already"))?;
        let query = self.queries.names.get(name).ok_or(invalid_value("there is no such query"))?.lock().clone();
        let is_known = (GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT_INVERTED).contains(&mode) && self.has_enum(mode);
        require(is_known, invalid_enum("unknown way to wait"))?;
        let is_usable = (query.target.counts_samples() || query.target.is_overflow()) && !self.queries.is_active(name);
        require(is_usable, invalid_operation("the query is active, or counts neither samples nor overflows"))?;
        self.queries.condition = Some(name);
        self.render_mode.condition_failed = (self.query_result(&query) == 0) != (mode >= GL_QUERY_WAIT_INVERTED);
        Ok(())
    }

    #[doc(alias = "glEndConditionalRender")]
    pub fn end_conditional_render(&mut self) -> Result {
        self.render_mode.condition_failed = false;
        self.queries.condition.take().map(drop).ok_or(invalid_operation("rendering is not conditional"))
    }
}
