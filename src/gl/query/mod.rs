//! Query objects, which count samples, primitives or time.

mod result;
mod target;

use super::prelude::*;
use crate::render::{Count, Counters, SampleCounter};
use once_cell::race::OnceBox;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;
use target::{QueryTarget, UNKNOWN_TARGET};

#[derive(Clone)]
pub struct Query {
    target: QueryTarget,
    /// Replaced by each use, so that drawing which is still queued counts into the old one.
    counter: Arc<AtomicU64>,
}

impl Query {
    fn new(target: QueryTarget, value: u64) -> Self {
        Self { target, counter: Arc::new(value.into()) }
    }
}

struct ActiveQuery {
    name: u32,
    index: u32,
    query: Query,
    /// The target's running total when the query began.
    start: u64,
}

/// Query objects are not shared between contexts.
#[derive(Default)]
pub struct QueryState {
    pub names: Names<Query>,
    active: Vec<ActiveQuery>,
    counters: Arc<Counters>,
    /// The query that rendering is conditional on.
    condition: Option<u32>,
}

impl QueryState {
    /// What draws count their samples into.
    #[inline]
    pub fn sample_counter(&self) -> Option<&SampleCounter> {
        self.active.iter().find(|active| active.query.target.counts_samples()).map(|active| &active.query.counter)
    }

    /// What draws and dispatches count their other work into, while a query needs that.
    #[inline]
    pub fn counters(&self) -> Option<&Arc<Counters>> {
        self.active
            .iter()
            .any(|active| active.query.target.total(0, &self.counters).is_some())
            .then_some(&self.counters)
    }

    fn position(&self, target: QueryTarget, index: u32) -> Option<usize> {
        self.active.iter().position(|active| (active.query.target, active.index) == (target, index))
    }

    fn is_active(&self, name: u32) -> bool {
        self.active.iter().any(|query| query.name == name)
    }
}

fn nanoseconds() -> u64 {
    static EPOCH: OnceBox<Instant> = OnceBox::new();
    1 + EPOCH.get_or_init(|| Box::new(Instant::now())).elapsed().as_nanos() as u64
}

impl Context {
    fn query_target(&self, name: GLenum, index: u32) -> Result<QueryTarget> {
        let target = QueryTarget::find(name, self.features)?;
        target.check_index(index).map(|()| target)
    }

    /// Zero for the targets that draws count into directly.
    fn running_total(&mut self, target: QueryTarget, index: u32) -> u64 {
        let is_time = matches!(target, QueryTarget::TimeElapsed | QueryTarget::Timestamp);
        if is_time || target == QueryTarget::Stage(Count::FragmentInvocations) {
            self.renderer.flush();
        }
        if is_time { nanoseconds() } else { target.total(index, &self.queries.counters).unwrap_or(0) }
    }

    /// Gives the object called `name` a new counter.
    fn restart_query(&mut self, name: u32, query: &Query) -> Result {
        let queries = &self.queries;
        let is_usable = name != 0 && (self.has(COMPAT) || queries.names.is_taken(name));
        require(is_usable, invalid_operation("the name cannot be that of a query"))?;
        require(!queries.is_active(name) && queries.condition != Some(name), invalid_operation("the query is in use"))?;
        let object = queries.names.get_or_create(name, || query.clone())?;
        require(object.lock().target == query.target, invalid_operation("the query has another target"))?;
        *object.lock() = query.clone();
        Ok(())
    }

    #[doc(alias = "glGenQueries{,EXT}")]
    pub fn gen_queries(&mut self, count: usize, names: Out<u32>) -> Result {
        self.queries.names.generate(count, names)
    }

    #[doc(alias = "glCreateQueries")]
    pub fn create_queries(&mut self, target: GLenum, count: usize, names: Out<u32>) -> Result {
        let target = self.query_target(target, 0)?;
        self.queries.names.create(count, names, || Some(Query::new(target, 0)))
    }

    /// Deleting an active query ends it.
    #[doc(alias = "glDeleteQueries{,EXT}")]
    pub fn delete_queries(&mut self, count: usize, names: In<u32>) -> Result {
        for name in names.iter(count)? {
            self.queries.names.remove(name);
            self.queries.active.retain(|query| query.name != name);
        }
        Ok(())
    }

    #[doc(alias = "glIsQuery{,EXT}")]
    pub fn is_query(&mut self, name: u32) -> Result<bool> {
        Ok(self.queries.names.get(name).is_some())
    }

    #[doc(alias = "glBeginQuery{,EXT}")]
    pub fn begin_query(&mut self, target: GLenum, name: u32) -> Result {
        self.begin_indexed_query(target, 0, name)
    }

    #[doc(alias = "glBeginQueryIndexed")]
    pub fn begin_indexed_query(&mut self, target: GLenum, index: u32, name: u32) -> Result {
        let target = self.query_target(target, index)?;
        require(target != QueryTarget::Timestamp, UNKNOWN_TARGET)?;
        // All the targets that count samples share one place.
        let is_taken = self.queries.position(target, index).is_some()
            || target.counts_samples() && self.queries.sample_counter().is_some();
        require(!is_taken, invalid_operation("the target has an active query"))?;
        let query = Query::new(target, 0);
        self.restart_query(name, &query)?;
        let start = self.running_total(target, index);
        self.queries.active.push(ActiveQuery { name, index, query, start });
        Ok(())
    }

    #[doc(alias = "glEndQuery{,EXT}")]
    pub fn end_query(&mut self, target: GLenum) -> Result {
        self.end_indexed_query(target, 0)
    }

    #[doc(alias = "glEndQueryIndexed")]
    pub fn end_indexed_query(&mut self, target: GLenum, index: u32) -> Result {
        let target = self.query_target(target, index)?;
        require(target != QueryTarget::Timestamp, UNKNOWN_TARGET)?;
        let position =
            self.queries.position(target, index).ok_or(invalid_operation("the target has no active query"))?;
        let ActiveQuery { query, start, .. } = self.queries.active.swap_remove(position);
        query.counter.fetch_add(self.running_total(target, index).wrapping_sub(start), Relaxed);
        Ok(())
    }

    #[doc(alias = "glQueryCounter")]
    pub fn query_counter(&mut self, name: u32, target: GLenum) -> Result {
        require(target == GL_TIMESTAMP, UNKNOWN_TARGET)?;
        let query = Query::new(QueryTarget::Timestamp, self.running_total(QueryTarget::Timestamp, 0));
        self.restart_query(name, &query)
    }

    #[doc(alias = "glGetQueryiv{,EXT}")]
    pub fn get_query(&mut self, target: GLenum, name: GLenum, reply: Reply) -> Result {
        self.get_indexed_query(target, 0, name, reply)
    }

    #[doc(alias = "glGetQueryIndexediv")]
    pub fn get_indexed_query(&mut self, target: GLenum, index: u32, name: GLenum, reply: Reply) -> Result {
        let target = self.query_target(target, index)?;
        reply.send(match name {
            GL_CURRENT_QUERY => self.queries.position(target, index).map_or(0, |at| self.queries.active[at].name),
            GL_QUERY_COUNTER_BITS if self.has_enum(name) => {
                if target.is_boolean() {
                    1
                } else {
                    u64::BITS
                }
            }
            _ => return Err(invalid_enum("unknown parameter of a query target")),
        })
    }
}

state_table! {
    fn clock_state(gl) {
        GL_TIMESTAMP => nanoseconds(),
        GL_GPU_DISJOINT_EXT => false,
    }
}
