//! The one rule for what a context has, by API, version and extension.
//!
//! A context has a set of [`Features`]. Each command, enum, limit and format names the features of which any one
//! provides it. For commands and enums the build script takes those from the registry.

mod description;

pub use description::{Api, ContextDescription, ContextOptions, Version};

use names::*;
use std::ffi::CStr;

include!(concat!(env!("OUT_DIR"), "/feature_tables.rs"));

/// `COMPAT`, `CORE`, versions such as `GL43` and `ES31`, and the extensions of `extensions.txt`.
#[allow(dead_code, non_upper_case_globals)]
pub mod names {
    use super::Features;

    include!(concat!(env!("OUT_DIR"), "/feature_names.rs"));

    pub const NONE: Features = Features([0; _]);
    pub const DESKTOP: Features = COMPAT.or(CORE);
    pub const ES: Features = ES11.or(ES20);
    pub const ALL: Features = DESKTOP.or(ES);
    /// The contexts that can draw without shaders.
    pub const FIXED_FUNCTION: Features = COMPAT.or(ES11);
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Features(pub [u64; FEATURE_WORDS]);

impl Features {
    /// `|`, for constants.
    #[inline(always)]
    pub const fn or(mut self, other: Self) -> Self {
        let mut word = 0;
        while word < FEATURE_WORDS {
            self.0[word] |= other.0[word];
            word += 1;
        }
        self
    }

    /// Whether any one of `providers` is here.
    #[inline(always)]
    pub fn has(&self, providers: Self) -> bool {
        (0..FEATURE_WORDS).fold(0, |common, word| common | self.0[word] & providers.0[word]) != 0
    }

    /// The features that define an enum with this value.
    pub const fn defining(value: u32) -> Self {
        let (mut low, mut high) = (0, ENUMS.len());
        while low < high {
            let middle = low.midpoint(high);
            match ENUMS[middle] {
                (found, providers) if found == value => return PROVIDERS[providers as usize],
                (found, _) if found < value => low = middle + 1,
                _ => high = middle,
            }
        }
        NONE
    }

    pub fn has_enum(&self, value: u32) -> bool {
        self.has(Self::defining(value))
    }

    /// The names of the extensions that are here, in alphabetical order.
    pub fn extensions(self) -> impl Iterator<Item = &'static CStr> {
        let names = EXTENSION_NAMES.split_inclusive(|&byte| byte == 0).zip(FIRST_EXTENSION..);
        let present = names.filter(move |(_, bit)| self.0[bit / 64] >> (bit % 64) & 1 != 0);
        present.filter_map(|(name, _)| CStr::from_bytes_with_nul(name).ok())
    }
}

impl std::ops::BitOr for Features {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        self.or(other)
    }
}

impl ContextDescription {
    pub fn features(&self) -> Features {
        let (profile, versions) = match self.api {
            Api::Compat => (COMPAT | COMPAT_EXTENSIONS, DESKTOP_VERSIONS),
            Api::Core => (CORE | CORE_EXTENSIONS, DESKTOP_VERSIONS),
            Api::Es if self.version < Version(2, 0) => return ES11 | ES1_EXTENSIONS,
            Api::Es => (ES_EXTENSIONS, ES_VERSIONS),
        };
        versions.iter().filter(|(version, _)| *version <= self.version).fold(profile, |all, &(_, one)| all | one)
    }
}
