//! The flavours of OpenGL that a context can speak.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Compat,
    Core,
    Es,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u8, pub u8);

bitflags::bitflags! {
    /// The kinds of context in which a command, an enum or an extension exists.
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub struct Apis: u8 {
        const COMPAT = 1;
        const CORE = 2;
        const ES = 4;
        const DESKTOP = 1 | 2;
        const ALL = 1 | 2 | 4;
    }
}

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

impl ContextDescription {
    /// The one flag that stands for this context.
    pub fn kind(&self) -> Apis {
        match self.api {
            Api::Compat => Apis::COMPAT,
            Api::Core => Apis::CORE,
            // ES 1.1 is a subset of desktop fixed function, with other spellings for some commands.
            Api::Es if self.version < Version(2, 0) => Apis::COMPAT,
            Api::Es => Apis::ES,
        }
    }
}
