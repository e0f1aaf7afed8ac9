//! A context as every window system sees it, and the choice of its version.

use crate::gl::{self, Api, ContextDescription, ContextOptions, ShareGroup, Version};
use crate::sys::memory::{OutOfMemory, admit};
use crate::sys::{diagnostics, seat::Seat, settings};
use parking_lot::Mutex;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

/// What a program asks of a new context.
#[derive(Debug, Clone, Copy)]
pub struct Request {
    /// `Core` counts only from version 3.2, where profiles begin.
    pub api: Api,
    pub major: i32,
    pub minor: i32,
    pub options: ContextOptions,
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
        Self { api, major: 1, minor: 0, options: ContextOptions::DEFAULT }
    }

    /// Why the options cannot go together, or with those of the context that is to be shared with.
    pub fn conflict(self, share: Option<&Context>) -> Option<&'static str> {
        let (own, shared) = (self.options, share.map_or(self.options, |share| share.description.options));
        let conflicts = [
            (own.no_error && (own.debug || own.robust_access), "a context without errors cannot be debug or robust"),
            (own.no_error != shared.no_error, "only one of the sharing contexts is without errors"),
            (own.lost_on_reset != shared.lost_on_reset, "the sharing contexts differ in their reset notification"),
        ];
        conflicts.into_iter().find(|conflict| conflict.0).map(|conflict| conflict.1)
    }

    /// The highest version that is compatible with the one asked for.
    pub fn resolve(self) -> Result<ContextDescription, Refusal> {
        self.best_match().inspect_err(|_| self.explain_refusal())
    }

    /// Toolkits try one version after another, so only the first refusal is told unasked.
    fn explain_refusal(self) {
        static HAS_TOLD: AtomicBool = AtomicBool::new(false);
        if HAS_TOLD.swap(true, Relaxed) && !settings::get().debug {
            return;
        }
        let Self { major, minor, .. } = self;
        let (api, profile) = match self.api {
            Api::Es => ("OpenGL ES", ""),
            _ if (major, minor) < (3, 2) => ("OpenGL", ""),
            Api::Core => ("OpenGL", " core"),
            Api::Compat => ("OpenGL", " compatibility"),
        };
        let flag = if self.options.forward_compatible { ", forward-compatible," } else { "" };
        let [desktop, es] = [Api::Core, Api::Es].map(Api::highest_version);
        diagnostics::print(format_args!(
            "no context: {api} {major}.{minor}{profile}{flag} was asked for; there is OpenGL up to {}.{}, core or \
             compatibility (forward-compatible from 3.0), and OpenGL ES up to {}.{}",
            desktop.0, desktop.1, es.0, es.1
        ));
    }

    fn best_match(self) -> Result<ContextDescription, Refusal> {
        let asked = self.defined_version().ok_or(Refusal::Undefined)?;
        let api = match self.api {
            Api::Es => Api::Es,
            profile if asked >= Version(3, 2) => profile,
            _ if self.options.forward_compatible => Api::Core,
            _ => Api::Compat,
        };
        // Later versions of ES are not compatible with ES 1.
        let version = if api == Api::Es && asked < Version(2, 0) { Version(1, 1) } else { api.highest_version() };
        (asked <= version)
            .then_some(ContextDescription { api, version, options: self.options })
            .ok_or(Refusal::Unsupported)
    }

    fn defined_version(self) -> Option<Version> {
        let last_minors: &[u8] = if self.api == Api::Es { &[1, 0, 2] } else { &[5, 1, 3, 6] };
        let version = Version(self.major.try_into().ok()?, self.minor.try_into().ok()?);
        let last_minor = *last_minors.get(usize::from(version.0).checked_sub(1)?)?;
        let has_deprecation = self.api != Api::Es && version >= Version(3, 0);
        (version.1 <= last_minor && (has_deprecation || !self.options.forward_compatible)).then_some(version)
    }
}

pub struct Context {
    pub description: ContextDescription,
    shared: Arc<ShareGroup>,
    place: Mutex<Place>,
}

pub type ThreadSeat = &'static Seat<gl::Context>;

#[derive(Default)]
enum Place {
    Idle(Box<gl::Context>),
    /// Current on the thread with this seat, from which another may take it between calls.
    Parked(Box<gl::Context>, ThreadSeat),
    #[default]
    CheckedOut,
}

impl Context {
    /// More than a new context allocates.
    const FOOTPRINT: usize = 256 << 10;

    pub fn new(description: ContextDescription, share: Option<&Self>) -> Result<Self, OutOfMemory> {
        admit(Self::FOOTPRINT)?;
        let shared = share.map_or_else(Arc::default, |other| other.shared.clone());
        let place = Mutex::new(Place::Idle(gl::Context::new(description, shared.clone())));
        Ok(Self { description, shared, place })
    }

    /// A new context that reaches the same objects, whichever thread has this one.
    pub fn stand_in(&self) -> Box<gl::Context> {
        gl::Context::new(self.description, self.shared.clone())
    }

    pub fn is_current(&self) -> bool {
        !matches!(*self.place.lock(), Place::Idle(_))
    }

    fn take_if(&self, is_free: impl FnOnce(&Place) -> bool) -> Option<Box<gl::Context>> {
        let mut place = self.place.lock();
        match is_free(&place).then(|| std::mem::take(&mut *place))? {
            Place::Idle(gl) | Place::Parked(gl, _) => Some(gl),
            Place::CheckedOut => None,
        }
    }

    /// `None` if a thread has it.
    pub fn check_out(&self) -> Option<Box<gl::Context>> {
        self.take_if(|place| matches!(place, Place::Idle(_)))
    }

    /// Also takes it from a thread that has parked it. `None` if that stays in one call for long.
    pub fn take_over(&self) -> Option<Box<gl::Context>> {
        const PATIENCE: Duration = Duration::from_secs(2);
        let start = Instant::now();
        loop {
            let taken = self.take_if(|place| if let Place::Parked(_, seat) = place { seat.revoke() } else { true });
            if taken.is_some() || start.elapsed() > PATIENCE {
                return taken;
            }
            std::thread::sleep(Duration::from_micros(100));
        }
    }

    pub fn check_in(&self, gl: Box<gl::Context>) {
        *self.place.lock() = Place::Idle(gl);
    }

    pub fn park(&self, gl: Box<gl::Context>, seat: ThreadSeat) {
        *self.place.lock() = Place::Parked(gl, seat);
    }

    /// `None` if another thread has taken it since.
    pub fn unpark(&self, own: ThreadSeat) -> Option<Box<gl::Context>> {
        self.take_if(|place| matches!(place, Place::Parked(_, seat) if std::ptr::eq(*seat, own)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn resolve(api: Api, major: i32, minor: i32) -> Result<(Api, Version), Refusal> {
        Request { major, minor, ..Request::of(api) }.best_match().map(|made| (made.api, made.version))
    }

    #[test]
    fn a_low_version_gets_the_highest_and_has_no_profile() {
        let highest = (Api::Compat, Api::Compat.highest_version());
        assert_eq!(resolve(Api::Compat, 1, 1), Ok(highest));
        assert_eq!(resolve(Api::Core, 1, 5), Ok(highest));
        assert_eq!(resolve(Api::Es, 1, 0), Ok((Api::Es, Version(1, 1))));
    }

    #[test]
    fn undefined_versions_are_refused() {
        for (major, minor) in [(0, 0), (-1, 0), (1, -1), (1, 6), (2, 2), (3, 4), (257, 0)] {
            assert_eq!(resolve(Api::Compat, major, minor), Err(Refusal::Undefined));
        }
        let options = ContextOptions { forward_compatible: true, ..ContextOptions::DEFAULT };
        let early = Request { options, ..Request::of(Api::Compat) };
        assert_eq!(early.best_match(), Err(Refusal::Undefined));
    }
}
