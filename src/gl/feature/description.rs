//! The flavours of OpenGL that a context can speak.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Compat,
    Core,
    Es,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u8, pub u8);

impl Api {
    /// The version that contexts of this API report.
    pub fn highest_version(self) -> Version {
        if self == Self::Es { Version(3, 2) } else { Version(4, 6) }
    }
}

/// What a context was created as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ContextDescription {
    pub api: Api,
    pub version: Version,
    pub options: ContextOptions,
}

/// What a program may choose for a context, beside its version.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ContextOptions {
    pub debug: bool,
    pub forward_compatible: bool,
    /// Only reported: every access is kept inside its buffer or image anyway.
    pub robust_access: bool,
    /// Only reported: nothing resets a context.
    pub lost_on_reset: bool,
    /// Commands are checked all the same, but only a lack of memory is reported.
    pub no_error: bool,
    pub flushes_on_release: bool,
    /// Whether drawing starts in the back buffer. `None` leaves that to the first drawable.
    pub double_buffered: Option<bool>,
}

impl ContextOptions {
    pub const DEFAULT: Self = Self {
        debug: false,
        forward_compatible: false,
        robust_access: false,
        lost_on_reset: false,
        no_error: false,
        flushes_on_release: true,
        double_buffered: None,
    };
}
