//! Query objects, which count samples, primitives or time, and rendering that depends on their results.

use super::prelude::*;
use once_cell::race::OnceBox;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum QueryTarget {
    SamplesPassed,
    AnySamplesPassed,
    AnySamplesPassedConservative,
    PrimitivesGenerated,
    PrimitivesWritten,
    TimeElapsed,
    Timestamp,
}

gl_enum!(QueryTarget, "query target" {
    GL_SAMPLES_PASSED => SamplesPassed,
    GL_ANY_SAMPLES_PASSED => AnySamplesPassed,
    GL_ANY_SAMPLES_PASSED_CONSERVATIVE => AnySamplesPassedConservative,
    GL_PRIMITIVES_GENERATED => PrimitivesGenerated,
    GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN => PrimitivesWritten,
    GL_TIME_ELAPSED => TimeElapsed,
    GL_TIMESTAMP => Timestamp,
});

impl QueryTarget {
    fn is_boolean(self) -> bool {
        matches!(self, Self::AnySamplesPassed | Self::AnySamplesPassedConservative)
    }

    /// Its place among the active queries. All that count samples share one.
    fn slot(self) -> usize {
        (if self.is_boolean() { Self::SamplesPassed } else { self }) as usize
    }
}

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
    query: Query,
    /// The target's running total when the query began.
    start: u64,
}

/// Query objects are not shared between contexts.
#[derive(Default)]
pub struct QueryState {
    pub names: Names<Query>,
    /// Indexed by [`QueryTarget::slot`].
    active: [Option<ActiveQuery>; QueryTarget::Timestamp as usize + 1],
    /// The query that rendering is conditional on.
    condition: Option<u32>,
}

impl QueryState {
    /// What draws count into for the target's active query.
    #[inline]
    pub fn counter(&self, target: QueryTarget) -> Option<&Arc<AtomicU64>> {
        self.active[target.slot()].as_ref().map(|active| &active.query.counter)
    }

    fn is_active(&self, name: u32) -> bool {
        self.active.iter().flatten().any(|query| query.name == name)
    }
}

fn nanoseconds() -> u64 {
    static EPOCH: OnceBox<Instant> = OnceBox::new();
    1 + EPOCH.get_or_init(|| Box::new(Instant::now())).elapsed().as_nanos() as u64
}

const UNKNOWN_TARGET: Error = invalid_enum("the command does not accept this query target");

impl Context {
    fn check_query_target(&self, target: QueryTarget) -> Result {
        require(self.has(DESKTOP) || target.is_boolean() || target == QueryTarget::PrimitivesWritten, UNKNOWN_TARGET)
    }

    /// Zero for the targets that draws count into.
    fn running_total(&mut self, target: QueryTarget) -> u64 {
        match target {
            QueryTarget::TimeElapsed | QueryTarget::Timestamp => {
                self.renderer.flush();
                nanoseconds()
            }
            QueryTarget::PrimitivesWritten => self.transform_feedback.primitives_written,
            _ => 0,
        }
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

    fn query_result(&mut self, query: &Query) -> u64 {
        self.renderer.flush();
        let count = query.counter.load(Relaxed);
        if query.target.is_boolean() { count.min(1) } else { count }
    }

    #[doc(alias = "glGenQueries")]
    pub fn gen_queries(&mut self, count: usize, names: Out<u32>) -> Result {
        self.queries.names.generate(count, names)
    }

    #[doc(alias = "glCreateQueries")]
    pub fn create_queries(&mut self, target: QueryTarget, count: usize, names: Out<u32>) -> Result {
        self.queries.names.create(count, names, || Some(Query::new(target, 0)))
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
        self.check_query_target(target)?;
        require(target != QueryTarget::Timestamp, UNKNOWN_TARGET)?;
        require(self.queries.counter(target).is_none(), invalid_operation("the target has an active query"))?;
        let query = Query::new(target, 0);
        self.restart_query(name, &query)?;
        self.queries.active[target.slot()] = Some(ActiveQuery { name, query, start: self.running_total(target) });
        Ok(())
    }

    #[doc(alias = "glEndQuery")]
    pub fn end_query(&mut self, target: QueryTarget) -> Result {
        self.check_query_target(target)?;
        require(target != QueryTarget::Timestamp, UNKNOWN_TARGET)?;
        let active = self.queries.active[target.slot()].take_if(|active| active.query.target == target);
        let ActiveQuery { query, start, .. } = active.ok_or(invalid_operation("the target has no active query"))?;
        query.counter.fetch_add(self.running_total(target) - start, Relaxed);
        Ok(())
    }

    #[doc(alias = "glQueryCounter")]
    pub fn query_counter(&mut self, name: u32, target: QueryTarget) -> Result {
        require(target == QueryTarget::Timestamp, UNKNOWN_TARGET)?;
        let query = Query::new(target, self.running_total(target));
        self.restart_query(name, &query)
    }

    #[doc(alias = "glGetQueryiv")]
    pub fn get_query(&mut self, target: QueryTarget, name: GLenum, reply: Reply) -> Result {
        self.check_query_target(target)?;
        let active = self.queries.active[target.slot()].as_ref().filter(|active| active.query.target == target);
        reply.send(match name {
            GL_CURRENT_QUERY => active.map_or(0, |query| query.name),
            GL_QUERY_COUNTER_BITS if self.has(DESKTOP) && target.is_boolean() => 1,
            GL_QUERY_COUNTER_BITS if self.has(DESKTOP) => u64::BITS,
            _ => return Err(invalid_enum("unknown parameter of a query target")),
        })
    }

    #[doc(alias = "glGetQueryObject{i,ui,i64,ui64}v")]
    pub fn get_query_object(&mut self, query: u32, name: GLenum, reply: Reply) -> Result {
        require(!self.queries.is_active(query), invalid_operation("the query is active"))?;
        let query = self.queries.names.get(query).ok_or(invalid_operation("there is no such query"))?.lock().clone();
        match name {
            GL_QUERY_RESULT => reply.send(self.query_result(&query)),
            // Asking for the result completes the drawing.
            GL_QUERY_RESULT_AVAILABLE => reply.send(true),
            GL_QUERY_TARGET if self.has(DESKTOP) => reply.send(query.target),
            _ => Err(invalid_enum("unknown query parameter")),
        }
    }

    /// Every mode waits for the result.
    #[doc(alias = "glBeginConditionalRender")]
    pub fn begin_conditional_render(&mut self, name: u32, mode: GLenum) -> Result {
        require(self.queries.condition.is_none(), invalid_operation("rendering is conditional already"))?;
        let query = self.queries.names.get(name).ok_or(invalid_value("there is no such query"))?.lock().clone();
        require((GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT).contains(&mode), invalid_enum("unknown way to wait"))?;
        let is_usable = query.target.slot() == QueryTarget::SamplesPassed.slot() && !self.queries.is_active(name);
        require(is_usable, invalid_operation("the query is active, or does not count samples"))?;
        self.queries.condition = Some(name);
        self.render_mode.condition_failed = self.query_result(&query) == 0;
        Ok(())
    }

    #[doc(alias = "glEndConditionalRender")]
    pub fn end_conditional_render(&mut self) -> Result {
        self.render_mode.condition_failed = false;
        self.queries.condition.take().map(drop).ok_or(invalid_operation("rendering is not conditional"))
    }
}

state_table! {
    fn clock_state(gl) {
        GL_TIMESTAMP => nanoseconds(),
    }
}
