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
        if self == Self::Es { Version(3, 0) } else { Version(3, 3) }
    }
}

/// What a context was created as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ContextDescription {
    pub api: Api,
    pub version: Version,
    pub debug: bool,
    pub forward_compatible: bool,
}
