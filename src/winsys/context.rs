//! A context as every window system sees it, and the choice of its version.

use crate::gl::{self, Api, ContextDescription, ShareGroup, Version};
use crate::sys::memory::{OutOfMemory, admit};
use parking_lot::Mutex;
use std::sync::Arc;

/// What a program asks of a new context.
#[derive(Debug, Clone, Copy)]
pub struct Request {
    /// `Core` counts only from version 3.2, where profiles begin.
    pub api: Api,
    pub major: i32,
    pub minor: i32,
    pub debug: bool,
    pub forward_compatible: bool,
}

/// Why a request gets no context.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// No specification defines that version with those flags.
    Undefined,
    Unsupported,
}

impl Request {
    /// For version 1.0.
    pub const fn of(api: Api) -> Self {
        Self { api, major: 1, minor: 0, debug: false, forward_compatible: false }
    }

    /// The highest version that is compatible with the one asked for.
    pub fn resolve(self) -> Result<ContextDescription, Refusal> {
        let asked = self.defined_version().ok_or(Refusal::Undefined)?;
        let api = match self.api {
            Api::Es => Api::Es,
            profile if asked >= Version(3, 2) => profile,
            _ if self.forward_compatible => Api::Core,
            _ => Api::Compat,
        };
        // Later versions of ES are not compatible with ES 1.
        let version = if api == Api::Es && asked < Version(2, 0) { Version(1, 1) } else { api.highest_version() };
        let Self { debug, forward_compatible, .. } = self;
        (asked <= version)
            .then_some(ContextDescription { api, version, debug, forward_compatible })
            .ok_or(Refusal::Unsupported)
    }

    fn defined_version(self) -> Option<Version> {
        let last_minors: &[u8] = if self.api == Api::Es { &[1, 0, 2] } else { &[5, 1, 3, 6] };
        let version = Version(self.major.try_into().ok()?, self.minor.try_into().ok()?);
        let last_minor = *last_minors.get(usize::from(version.0).checked_sub(1)?)?;
        let has_deprecation = self.api != Api::Es && version >= Version(3, 0);
        (version.1 <= last_minor && (has_deprecation || !self.forward_compatible)).then_some(version)
    }
}

pub struct Context {
    pub description: ContextDescription,
    shared: Arc<ShareGroup>,
    /// Empty while a thread has the context current.
    idle: Mutex<Option<Box<gl::Context>>>,
}

impl Context {
    /// More than a new context allocates.
    const FOOTPRINT: usize = 256 << 10;

    pub fn new(description: ContextDescription, share: Option<&Self>) -> Result<Self, OutOfMemory> {
        admit(Self::FOOTPRINT)?;
        let shared = share.map_or_else(Arc::default, |other| other.shared.clone());
        let idle = Mutex::new(Some(gl::Context::new(description, shared.clone())));
        Ok(Self { description, shared, idle })
    }

    /// A new context that reaches the same objects, whichever thread has this one.
    pub fn stand_in(&self) -> Box<gl::Context> {
        gl::Context::new(self.description, self.shared.clone())
    }

    pub fn is_current(&self) -> bool {
        self.idle.lock().is_none()
    }

    /// `None` if a thread has it.
    pub fn check_out(&self) -> Option<Box<gl::Context>> {
        self.idle.lock().take()
    }

    pub fn check_in(&self, gl: Box<gl::Context>) {
        *self.idle.lock() = Some(gl);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn resolve(api: Api, major: i32, minor: i32) -> Result<(Api, Version), Refusal> {
        Request { major, minor, ..Request::of(api) }.resolve().map(|made| (made.api, made.version))
    }

    #[test]
    fn a_low_version_gets_the_highest_and_has_no_profile() {
        let highest = (Api::Compat, Api::Compat.highest_version());
        assert_eq!(resolve(Api::Compat, 1, 1), Ok(highest));
        assert_eq!(resolve(Api::Core, 1, 5), Ok(highest));
        assert_eq!(resolve(Api::Es, 1, 0), Ok((Api::Es, Version(1, 1))));
    }

    #[test]
    fn undefined_versions_differ_from_unsupported_ones() {
        for (major, minor) in [(0, 0), (-1, 0), (1, -1), (1, 6), (2, 2), (3, 4), (257, 0)] {
            assert_eq!(resolve(Api::Compat, major, minor), Err(Refusal::Undefined));
        }
        assert_eq!(resolve(Api::Core, 4, 6), Err(Refusal::Unsupported));
        assert_eq!(resolve(Api::Es, 3, 2), Err(Refusal::Unsupported));
        let early = Request { forward_compatible: true, ..Request::of(Api::Compat) };
        assert_eq!(early.resolve(), Err(Refusal::Undefined));
    }
}
