//! Query objects, which count the samples that drawing produces.

use super::prelude::*;
use crate::render::SampleCounter;
use std::sync::atomic::Ordering;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QueryTarget {
    SamplesPassed,
}

gl_enum!(QueryTarget, "query target" { GL_SAMPLES_PASSED => SamplesPassed });

#[derive(Default)]
pub struct Query {
    /// Replaced by each `glBeginQuery`, so that drawing which is still queued counts into the old one.
    counter: SampleCounter,
}

struct ActiveQuery {
    name: u32,
    counter: SampleCounter,
}

/// Query objects are not shared between contexts.
#[derive(Default)]
pub struct QueryState {
    pub names: Names<Query>,
    /// Indexed by [`QueryTarget`].
    active: [Option<ActiveQuery>; 1],
}

impl QueryState {
    #[inline]
    pub fn sample_counter(&self) -> Option<&SampleCounter> {
        self.active[QueryTarget::SamplesPassed as usize].as_ref().map(|query| &query.counter)
    }

    fn is_active(&self, name: u32) -> bool {
        self.active.iter().flatten().any(|query| query.name == name)
    }
}

impl Context {
    #[doc(alias = "glGenQueries")]
    pub fn gen_queries(&mut self, count: usize, names: Out<u32>) -> Result {
        self.queries.names.generate(count, names)
    }

    /// Deleting an active query ends it.
    #[doc(alias = "glDeleteQueries")]
    pub fn delete_queries(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            self.queries.names.remove(name);
            for slot in &mut self.queries.active {
                slot.take_if(|query| query.name == name);
            }
        }
        Ok(())
    }

    #[doc(alias = "glIsQuery")]
    pub fn is_query(&mut self, name: u32) -> Result<bool> {
        Ok(self.queries.names.get(name).is_some())
    }

    #[doc(alias = "glBeginQuery")]
    pub fn begin_query(&mut self, target: QueryTarget, name: u32) -> Result {
        let is_usable = name != 0 && (self.is(Apis::COMPAT) || self.queries.names.is_taken(name));
        require(is_usable, invalid_operation("the name cannot be that of a query"))?;
        require(self.queries.active[target as usize].is_none(), invalid_operation("the target has an active query"))?;
        let counter = SampleCounter::default();
        self.queries.names.get_or_create(name, Query::default).lock().counter = counter.clone();
        self.queries.active[target as usize] = Some(ActiveQuery { name, counter });
        Ok(())
    }

    #[doc(alias = "glEndQuery")]
    pub fn end_query(&mut self, target: QueryTarget) -> Result {
        self.queries.active[target as usize].take().map(drop).ok_or(invalid_operation("the target has no active query"))
    }

    #[doc(alias = "glGetQueryiv")]
    pub fn get_query(&mut self, target: QueryTarget, name: GLenum, reply: Reply) -> Result {
        reply.send(match name {
            GL_CURRENT_QUERY => self.queries.active[target as usize].as_ref().map_or(0, |query| query.name),
            GL_QUERY_COUNTER_BITS if self.is(Apis::DESKTOP) => u64::BITS,
            _ => return Err(invalid_enum("unknown parameter of a query target")),
        })
    }

    #[doc(alias = "glGetQueryObject{i,ui}v")]
    pub fn get_query_object(&mut self, query: u32, name: GLenum, reply: Reply) -> Result {
        require(!self.queries.is_active(query), invalid_operation("the query is active"))?;
        let query = self.queries.names.get(query).ok_or(invalid_operation("there is no such query"))?;
        require(matches!(name, GL_QUERY_RESULT | GL_QUERY_RESULT_AVAILABLE), invalid_enum("unknown query parameter"))?;
        // Queued drawing makes no progress by itself, so a program that polls would wait for ever.
        self.renderer.flush();
        reply.send(if name == GL_QUERY_RESULT { query.lock().counter.load(Ordering::Relaxed) } else { 1 })
    }
}
