//! `GL_KHR_debug`: messages for the program's callback or its log, groups of commands, and labels of objects.

mod filter;
mod labels;

use super::error::{stack_overflow, stack_underflow};
use super::prelude::*;
use crate::sys::callback::{DebugCall, DebugCallback};
use filter::{Class, Filter};
use std::collections::VecDeque;
use std::sync::Arc;

/// Lengths include the NUL.
const MAX_MESSAGE_LENGTH: usize = 4096;
const MAX_LOGGED_MESSAGES: usize = 64;
/// From one command, such as a call of a long display list.
const MAX_WAITING_CALLS: usize = 4096;
/// With the default group.
const MAX_GROUPS: usize = 64;

#[derive(Clone)]
struct Message {
    class: Class,
    id: u32,
    text: Vec<u8>,
}

#[derive(Default)]
pub struct DebugState {
    callback: DebugCallback,
    user_value: usize,
    /// The callback may use the context, or throw, so it is called only once the command has ended.
    waiting_calls: Vec<DebugCall>,
    log: VecDeque<Message>,
    filter: Arc<Filter>,
    /// What each pushed group announced itself with, and the filter from before it.
    groups: Vec<(Message, Arc<Filter>)>,
}

impl DebugState {
    /// The answers of `glGetPointerv`.
    pub fn pointer(&self, name: GLenum) -> Option<usize> {
        match name {
            GL_DEBUG_CALLBACK_FUNCTION => Some(self.callback.address()),
            GL_DEBUG_CALLBACK_USER_PARAM => Some(self.user_value),
            _ => None,
        }
    }
}

/// A string of `length` bytes, or up to a NUL if that is negative, which with a NUL must fit in `limit`.
fn bounded_text(text: In<u8>, length: i32, limit: usize) -> Result<Vec<u8>> {
    let is_end = |index| text.get(index).is_ok_and(|byte| byte == 0);
    let length = usize::try_from(length).ok().or_else(|| (0..limit).find(|&index| text.is_null() || is_end(index)));
    Ok(text.iter(length.filter(|&length| length < limit).ok_or(invalid_value("the string is too long"))?)?.collect())
}

fn message_from_program(class: Class, id: u32, length: i32, text: In<u8>) -> Result<Message> {
    let is_programs = matches!(class.source, GL_DEBUG_SOURCE_APPLICATION | GL_DEBUG_SOURCE_THIRD_PARTY);
    require(is_programs, invalid_enum("the source is not the application or a third party"))?;
    class.check(false)?;
    Ok(Message { class, id, text: bounded_text(text, length, MAX_MESSAGE_LENGTH)? })
}

impl Context {
    fn deliver(&mut self, message: Message) {
        let (debug, Message { class, id, .. }) = (&mut self.debug, &message);
        if !self.enables.has(Cap::DebugOutput) || !debug.filter.admits(*class, *id) {
            return;
        }
        match debug.callback.prepare([class.source, class.kind, *id, class.severity], &message.text, debug.user_value) {
            Some(call) if debug.waiting_calls.len() < MAX_WAITING_CALLS => debug.waiting_calls.push(call),
            None if debug.log.len() < MAX_LOGGED_MESSAGES => debug.log.push_back(message),
            _ => {}
        }
    }

    #[inline]
    pub fn has_debug_calls(&self) -> bool {
        !self.debug.waiting_calls.is_empty()
    }

    pub fn take_debug_calls(&mut self) -> Vec<DebugCall> {
        std::mem::take(&mut self.debug.waiting_calls)
    }

    /// Tells the program of an error, if it listens.
    pub(super) fn send_error_message(&mut self, source: GLenum, id: u32, text: std::fmt::Arguments) {
        if self.enables.has(Cap::DebugOutput) {
            let mut text = text.to_string().into_bytes();
            text.truncate(MAX_MESSAGE_LENGTH - 1);
            let class = Class { source, kind: GL_DEBUG_TYPE_ERROR, severity: GL_DEBUG_SEVERITY_HIGH };
            self.deliver(Message { class, id, text });
        }
    }

    #[doc(alias = "glDebugMessageCallback")]
    pub fn debug_message_callback(&mut self, callback: DebugCallback, user_value: In<u8>) -> Result {
        (self.debug.callback, self.debug.user_value) = (callback, user_value.address());
        Ok(())
    }

    #[doc(alias = "glDebugMessageControl")]
    pub fn debug_message_control(
        &mut self,
        source: GLenum,
        kind: GLenum,
        severity: GLenum,
        count: usize,
        ids: In<u32>,
        is_on: bool,
    ) -> Result {
        let pattern = Class { source, kind, severity };
        pattern.check(true)?;
        let names_ids = source != GL_DONT_CARE && kind != GL_DONT_CARE && severity == GL_DONT_CARE;
        require(count == 0 || names_ids, invalid_operation("ids need a source and a type, and no severity"))?;
        let filter = Filter::unshared(&mut self.debug.filter)?;
        if count > 0 {
            return filter.set_ids(pattern, ids.iter(count)?, is_on);
        }
        filter.set_all(pattern, is_on);
        Ok(())
    }

    #[doc(alias = "glDebugMessageInsert")]
    pub fn debug_message_insert(
        &mut self,
        source: GLenum,
        kind: GLenum,
        id: u32,
        severity: GLenum,
        length: i32,
        text: In<u8>,
    ) -> Result {
        self.deliver(message_from_program(Class { source, kind, severity }, id, length, text)?);
        Ok(())
    }

    #[doc(alias = "glPushDebugGroup")]
    pub fn push_debug_group(&mut self, source: GLenum, id: u32, length: i32, text: In<u8>) -> Result {
        let class = Class { source, kind: GL_DEBUG_TYPE_PUSH_GROUP, severity: GL_DEBUG_SEVERITY_NOTIFICATION };
        let message = message_from_program(class, id, length, text)?;
        require(self.debug.groups.len() + 1 < MAX_GROUPS, stack_overflow("the debug group stack is full"))?;
        self.debug.groups.push((message.clone(), self.debug.filter.clone()));
        self.deliver(message);
        Ok(())
    }

    #[doc(alias = "glPopDebugGroup")]
    pub fn pop_debug_group(&mut self) -> Result {
        let (mut message, filter) = self.debug.groups.pop().ok_or(stack_underflow("no debug group was pushed"))?;
        (message.class.kind, self.debug.filter) = (GL_DEBUG_TYPE_POP_GROUP, filter);
        self.deliver(message);
        Ok(())
    }

    #[doc(alias = "glGetDebugMessageLog")]
    pub fn get_debug_message_log(
        &mut self,
        count: u32,
        size: i32,
        sources: Out<u32>,
        kinds: Out<u32>,
        ids: Out<u32>,
        severities: Out<u32>,
        lengths: Out<i32>,
        texts: Out<u8>,
    ) -> Result<u32> {
        let size = if texts.is_null() { usize::MAX } else { usize::from_c(size)? };
        let (mut fetched, mut used) = (0, 0);
        while let Some(Message { class, id, text }) = self.debug.log.front()
            && fetched < count as usize
            && used + text.len() < size
        {
            for (array, value) in
                [(sources, class.source), (kinds, class.kind), (ids, *id), (severities, class.severity)]
            {
                array.set(fetched, value);
            }
            lengths.set(fetched, text.len() as i32 + 1);
            text.iter().chain(&[0]).enumerate().for_each(|(index, &byte)| texts.set(used + index, byte));
            (fetched, used) = (fetched + 1, used + text.len() + 1);
            self.debug.log.pop_front();
        }
        Ok(fetched as u32)
    }
}

state_table! {
    fn debug_state(gl) {
        GL_MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH,
        GL_MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES,
        GL_MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUPS,
        GL_MAX_LABEL_LENGTH => labels::MAX_LABEL_LENGTH,
        GL_DEBUG_LOGGED_MESSAGES => gl.debug.log.len(),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => gl.debug.log.front().map_or(0, |message| message.text.len() + 1),
        GL_DEBUG_GROUP_STACK_DEPTH => gl.debug.groups.len() + 1,
    }
}
