//! Texture targets: their geometry, their limits, and how commands name a texture through them.

use crate::gl::prelude::*;

pub use crate::render::TextureShape as Target;

pub const MAX_SIZE: u32 = 16384;
pub const MAX_3D_SIZE: u32 = 2048;
pub const MAX_LAYERS: u32 = 2048;
pub const CUBE_FACES: usize = 6;

const CUBE_ARRAYS: Features = DESKTOP.or(OES_texture_cube_map_array);
const BUFFERS: Features = DESKTOP.or(OES_texture_buffer);
const SAMPLES: Features = DESKTOP.or(ES31);
const SAMPLE_ARRAYS: Features = DESKTOP.or(OES_texture_storage_multisample_2d_array);

/// The fixed facts about a target.
pub struct TargetInfo {
    pub target: Target,
    pub proxy: GLenum,
    /// The query for the bound texture.
    pub binding: GLenum,
    pub providers: Features,
    /// The 1, 2 or 3 in the names of the commands that define its images.
    pub dimensions: usize,
    /// How many of those have borders and shrink from level to level. Any other one counts layers.
    pub spatial_dimensions: usize,
    pub max_size: u32,
}

macro_rules! targets {
    ($($target:ident: $name:ident, $proxy:ident, $binding:ident, $providers:ident, $all:literal, $spatial:literal,
       $max_size:ident;)*) => {
        /// In the order of [`Target`].
        pub const TARGETS: &[TargetInfo] = &[$(TargetInfo {
            target: Target::$target,
            proxy: $proxy,
            binding: $binding,
            providers: $providers,
            dimensions: $all,
            spatial_dimensions: $spatial,
            max_size: $max_size,
        }),*];

        gl_enum!(Target, "texture target" { $($name => $target),* });
    };
}

targets! {
    D1: GL_TEXTURE_1D, GL_PROXY_TEXTURE_1D, GL_TEXTURE_BINDING_1D, DESKTOP, 1, 1, MAX_SIZE;
    D2: GL_TEXTURE_2D, GL_PROXY_TEXTURE_2D, GL_TEXTURE_BINDING_2D, ALL, 2, 2, MAX_SIZE;
    D3: GL_TEXTURE_3D, GL_PROXY_TEXTURE_3D, GL_TEXTURE_BINDING_3D, ALL, 3, 3, MAX_3D_SIZE;
    Cube: GL_TEXTURE_CUBE_MAP, GL_PROXY_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP, ALL, 2, 2, MAX_SIZE;
    Rectangle: GL_TEXTURE_RECTANGLE, GL_PROXY_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE, DESKTOP, 2, 2, MAX_SIZE;
    D1Array: GL_TEXTURE_1D_ARRAY, GL_PROXY_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY, DESKTOP, 2, 1, MAX_SIZE;
    D2Array: GL_TEXTURE_2D_ARRAY, GL_PROXY_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY, ALL, 3, 2, MAX_SIZE;
    CubeArray: GL_TEXTURE_CUBE_MAP_ARRAY, GL_PROXY_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY,
        CUBE_ARRAYS, 3, 2, MAX_SIZE;
    Buffer: GL_TEXTURE_BUFFER, GL_NONE, GL_TEXTURE_BINDING_BUFFER, BUFFERS, 1, 1, MAX_SIZE;
    D2Multisample: GL_TEXTURE_2D_MULTISAMPLE, GL_PROXY_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE,
        SAMPLES, 2, 2, MAX_SIZE;
    D2MultisampleArray: GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY,
        GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, SAMPLE_ARRAYS, 3, 2, MAX_SIZE;
}

impl TargetRules for Target {
    #[inline]
    fn info(self) -> &'static TargetInfo {
        &TARGETS[self as usize]
    }
}

/// What OpenGL says of the renderer's texture shapes.
pub trait TargetRules: Copy {
    fn info(self) -> &'static TargetInfo;

    /// Separately defined images in each level.
    #[inline]
    fn faces(self) -> usize {
        if self.info().target == Target::Cube { CUBE_FACES } else { 1 }
    }

    #[inline]
    fn is_multisample(self) -> bool {
        matches!(self.info().target, Target::D2Multisample | Target::D2MultisampleArray)
    }

    /// Whether it takes part in uploads, copies and read-back, and has sampling parameters.
    #[inline]
    fn takes_pixels(self) -> bool {
        !self.is_multisample() && self.info().target != Target::Buffer
    }

    #[inline]
    fn has_mipmaps(self) -> bool {
        self.takes_pixels() && self.info().target != Target::Rectangle
    }

    /// How many levels the largest texture has.
    #[inline]
    fn max_levels(self) -> usize {
        if self.has_mipmaps() { self.info().max_size.ilog2() as usize + 1 } else { 1 }
    }

    #[inline]
    fn check_level(self, level: usize) -> Result {
        require(level < self.max_levels(), invalid_value("the target has no such level"))
    }

    /// The target and face of one image, as `glTexImage` names it: a cube map goes by its faces.
    #[inline]
    fn of_image(name: GLenum) -> Result<(Target, usize)> {
        match name {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                Ok((Target::Cube, (name - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize))
            }
            GL_TEXTURE_CUBE_MAP => Err(invalid_enum("the target must be one face of the cube map")),
            _ => Ok((Target::from_gl(name)?, 0)),
        }
    }

    fn of_proxy(name: GLenum) -> Option<Target> {
        TARGETS.iter().find(|info| info.proxy == name && name != GL_NONE).map(|info| info.target)
    }
}

/// A command's first argument, which lets one method serve `glTexFoo` and `glTextureFoo`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Selector {
    /// The texture bound to this target of the active unit.
    Bound(GLenum),
    Named(u32),
    /// As in `EXT_direct_state_access`: the texture that binding the name to the target would select.
    NamedWithTarget(u32, GLenum),
}

impl Arg<Enum> for Selector {
    #[inline(always)]
    fn from_c(target: Enum) -> Result<Self> {
        Ok(Self::Bound(target.0))
    }
}

impl Arg<u32> for Selector {
    #[inline(always)]
    fn from_c(name: u32) -> Result<Self> {
        Ok(Self::Named(name))
    }
}

impl Arg<(u32, GLenum)> for Selector {
    #[inline(never)]
    fn from_c((name, target): (u32, GLenum)) -> Result<Self> {
        match Target::of_proxy(target) {
            Some(_) => require(name == 0, invalid_operation("a proxy has no name")).map(|()| Self::Bound(target)),
            None => Ok(Self::NamedWithTarget(name, target)),
        }
    }
}

impl Selector {
    /// The error for a texture whose target the command does not work on.
    #[inline]
    pub fn wrong_target(self) -> Error {
        match self {
            Self::Bound(_) | Self::NamedWithTarget(..) => invalid_enum("the command does not accept this target"),
            Self::Named(_) => invalid_operation("the command does not accept the texture's target"),
        }
    }
}
