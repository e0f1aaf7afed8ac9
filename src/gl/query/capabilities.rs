//! `glEnable`, `glDisable` and `glIsEnabled`.

use crate::gl::prelude::*;

/// A row is `Variant = GL_NAME, APIS;`.
macro_rules! capabilities {
    ($($variant:ident = $name:ident, $apis:ident;)*) => {
        /// A switch of the context as a whole. Texture units and vertex arrays keep their own.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Cap {
            $($variant),*
        }

        impl Cap {
            fn find(name: GLenum) -> Option<(Self, Apis)> {
                match name {
                    $($name => Some((Self::$variant, Apis::$apis)),)*
                    _ => None,
                }
            }
        }
    };
}

capabilities! {
    AlphaTest = GL_ALPHA_TEST, COMPAT;
    Blend = GL_BLEND, ALL;
    ColorLogicOp = GL_COLOR_LOGIC_OP, DESKTOP;
    IndexLogicOp = GL_INDEX_LOGIC_OP, COMPAT;
    Dither = GL_DITHER, ALL;
    DepthTest = GL_DEPTH_TEST, ALL;
    StencilTest = GL_STENCIL_TEST, ALL;
    ScissorTest = GL_SCISSOR_TEST, ALL;
    Multisample = GL_MULTISAMPLE, DESKTOP;
    SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE, ALL;
    SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE, DESKTOP;
    SampleCoverage = GL_SAMPLE_COVERAGE, ALL;
    CullFace = GL_CULL_FACE, ALL;
    PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT, DESKTOP;
    PolygonOffsetLine = GL_POLYGON_OFFSET_LINE, DESKTOP;
    PolygonOffsetFill = GL_POLYGON_OFFSET_FILL, ALL;
    PolygonSmooth = GL_POLYGON_SMOOTH, DESKTOP;
    LineSmooth = GL_LINE_SMOOTH, DESKTOP;
    LineStipple = GL_LINE_STIPPLE, COMPAT;
    PointSmooth = GL_POINT_SMOOTH, COMPAT;
}

/// The set of capabilities that are enabled.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Enables(u128);

impl Default for Enables {
    fn default() -> Self {
        Self(1 << Cap::Dither as u32 | 1 << Cap::Multisample as u32)
    }
}

impl Enables {
    #[inline]
    pub fn has(self, cap: Cap) -> bool {
        self.0 >> cap as u32 & 1 != 0
    }

    fn set(&mut self, cap: Cap, on: bool) {
        self.0 = self.0 & !(1 << cap as u32) | u128::from(on) << cap as u32;
    }
}

const UNKNOWN: Error = invalid_enum("unknown capability");

impl Context {
    fn find_capability(&self, name: GLenum) -> Option<Cap> {
        Cap::find(name).filter(|&(_, apis)| self.is(apis)).map(|(cap, _)| cap)
    }

    fn switch(&mut self, name: GLenum, on: bool) -> Result {
        match self.find_capability(name) {
            Some(cap) if self.enables.has(cap) != on => self.enables.set(cap, on),
            Some(_) => {}
            None if self.is(Apis::COMPAT) => self.switch_in_unit(name, on).or_else(|error| {
                if error.code == UNKNOWN.code { self.switch_client_array(name, on) } else { Err(error) }
            })?,
            None => return Err(UNKNOWN),
        }
        Ok(())
    }

    /// `None` if the name is not that of a capability.
    fn switch_position(&self, name: GLenum) -> Result<Option<bool>> {
        Ok(match self.find_capability(name) {
            Some(cap) => Some(self.enables.has(cap)),
            None if self.is(Apis::COMPAT) => self.is_enabled_in_unit(name)?.or(self.is_client_array_enabled(name)),
            None => None,
        })
    }

    pub(super) fn capability_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        Ok(self.switch_position(name)?.map(Value::from))
    }

    #[doc(alias = "glEnable")]
    pub fn enable(&mut self, name: GLenum) -> Result {
        self.switch(name, true)
    }

    #[doc(alias = "glDisable")]
    pub fn disable(&mut self, name: GLenum) -> Result {
        self.switch(name, false)
    }

    #[doc(alias = "glIsEnabled")]
    pub fn is_enabled(&mut self, name: GLenum) -> Result<bool> {
        self.switch_position(name)?.ok_or(UNKNOWN)
    }
}
