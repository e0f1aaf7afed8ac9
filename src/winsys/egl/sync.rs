//! Fences. Making one completes the drawing before it, so each is signalled from the start.

use super::{Attributes, Display, NO_SUCH_ATTRIBUTE, Result, current_display, enums::*, require};
use crate::sys::handles::{self, Handle};
use crate::sys::memory::admit;
use crate::winsys::Thread;

struct Fence;

impl Fence {
    /// More than its entry in the table of handles takes.
    const FOOTPRINT: usize = 256;
}

/// The core and the extension functions give different errors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Core,
    Khr,
}

impl Display {
    fn check_sync(&self, handle: Handle) -> Result {
        self.object::<Fence>(handle, EGL_BAD_PARAMETER).map(drop)
    }

    fn check_current(&self, thread: &Thread) -> Result {
        require(current_display(thread) == self.handle, EGL_BAD_MATCH, "no context of the display is current")
    }

    pub fn create_sync(
        &self,
        thread: &mut Thread,
        spelling: Spelling,
        kind: i32,
        mut attributes: impl Attributes,
    ) -> Result<Handle> {
        let unknown_kind = if spelling == Spelling::Khr { EGL_BAD_ATTRIBUTE } else { EGL_BAD_PARAMETER };
        require(kind == EGL_SYNC_FENCE, unknown_kind, "only fences are supported")?;
        require(attributes.next().is_none(), EGL_BAD_ATTRIBUTE, "a fence takes no attributes")?;
        self.check_current(thread)?;
        admit(Fence::FOOTPRINT)?;
        thread.finish();
        Ok(handles::add(self.handle, Fence))
    }

    pub fn destroy_sync(&self, handle: Handle) -> Result {
        self.check_sync(handle).map(|()| handles::remove(handle))
    }

    pub fn client_wait_sync(&self, handle: Handle) -> Result<i32> {
        self.check_sync(handle).map(|()| EGL_CONDITION_SATISFIED)
    }

    pub fn wait_sync(&self, thread: &Thread, handle: Handle, flags: i32) -> Result {
        self.check_sync(handle)?;
        self.check_current(thread)?;
        require(flags == 0, EGL_BAD_PARAMETER, "the flags must be zero")
    }

    pub fn sync_attribute(&self, handle: Handle, name: i32) -> Result<i32> {
        self.check_sync(handle)?;
        match name {
            EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
            EGL_SYNC_STATUS => Ok(EGL_SIGNALED),
            EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
            _ => Err(NO_SUCH_ATTRIBUTE),
        }
    }
}
