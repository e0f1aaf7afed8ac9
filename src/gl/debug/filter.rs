//! Which debug messages the program wants.

use crate::gl::prelude::*;
use crate::sys::memory::{self, OutOfMemory};
use rustc_hash::FxHashMap;
use std::sync::Arc;

const SOURCES: &[GLenum] = &[
    GL_DEBUG_SOURCE_API,
    GL_DEBUG_SOURCE_WINDOW_SYSTEM,
    GL_DEBUG_SOURCE_SHADER_COMPILER,
    GL_DEBUG_SOURCE_THIRD_PARTY,
    GL_DEBUG_SOURCE_APPLICATION,
    GL_DEBUG_SOURCE_OTHER,
];

const TYPES: &[GLenum] = &[
    GL_DEBUG_TYPE_ERROR,
    GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR,
    GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
    GL_DEBUG_TYPE_PORTABILITY,
    GL_DEBUG_TYPE_PERFORMANCE,
    GL_DEBUG_TYPE_OTHER,
    GL_DEBUG_TYPE_MARKER,
    GL_DEBUG_TYPE_PUSH_GROUP,
    GL_DEBUG_TYPE_POP_GROUP,
];

const SEVERITIES: &[GLenum] =
    &[GL_DEBUG_SEVERITY_LOW, GL_DEBUG_SEVERITY_MEDIUM, GL_DEBUG_SEVERITY_HIGH, GL_DEBUG_SEVERITY_NOTIFICATION];

/// The source, type and severity of a message. In a pattern, any of them may be `GL_DONT_CARE`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Class {
    pub source: GLenum,
    pub kind: GLenum,
    pub severity: GLenum,
}

impl Class {
    pub fn check(self, is_pattern: bool) -> Result {
        let is_among = |known: &[GLenum], value| known.contains(&value) || (is_pattern && value == GL_DONT_CARE);
        require(is_among(SOURCES, self.source), invalid_enum("unknown source of messages"))?;
        require(is_among(TYPES, self.kind), invalid_enum("unknown type of message"))?;
        require(is_among(SEVERITIES, self.severity), invalid_enum("unknown severity"))
    }

    fn covers(self, other: Self) -> bool {
        let pairs = [(self.source, other.source), (self.kind, other.kind), (self.severity, other.severity)];
        pairs.into_iter().all(|(own, other)| own == GL_DONT_CARE || own == other)
    }
}

#[derive(Clone, Default)]
pub struct Filter {
    /// The last that covers a message decides, unless its id has a setting.
    rules: Vec<(Class, bool)>,
    by_id: FxHashMap<(Class, u32), bool>,
}

/// A generous estimate for one id at one severity.
const SETTING_BYTES: usize = 64;

impl Filter {
    /// Copies the filter if an outer group has it too.
    pub fn unshared(this: &mut Arc<Self>) -> Result<&mut Self> {
        if Arc::strong_count(this) > 1 {
            memory::admit(this.by_id.capacity() * SETTING_BYTES)?;
        }
        Ok(Arc::make_mut(this))
    }

    pub fn admits(&self, class: Class, id: u32) -> bool {
        let rule = self.rules.iter().rfind(|(pattern, _)| pattern.covers(class)).map(|(_, is_on)| is_on);
        self.by_id.get(&(class, id)).or(rule).map_or(class.severity != GL_DEBUG_SEVERITY_LOW, |&is_on| is_on)
    }

    pub fn set_all(&mut self, pattern: Class, is_on: bool) {
        self.by_id.retain(|&(class, _), _| !pattern.covers(class));
        self.rules.retain(|&(earlier, _)| !pattern.covers(earlier));
        self.rules.push((pattern, is_on));
    }

    /// For every severity.
    pub fn set_ids(&mut self, pattern: Class, ids: impl ExactSizeIterator<Item = u32>, is_on: bool) -> Result {
        let count = ids.len() * SEVERITIES.len();
        memory::admit(count * SETTING_BYTES)?;
        self.by_id.try_reserve(count).map_err(OutOfMemory::from)?;
        let keys = ids.flat_map(|id| SEVERITIES.iter().map(move |&severity| (Class { severity, ..pattern }, id)));
        self.by_id.extend(keys.map(|key| (key, is_on)));
        Ok(())
    }
}
