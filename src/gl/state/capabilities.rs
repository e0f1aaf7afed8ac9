//! `glEnable`, `glDisable` and `glIsEnabled`.

use crate::gl::prelude::*;

/// A row is `Variant = GL_NAME, GROUP;`, with the group that `glPushAttrib` saves it in.
macro_rules! capabilities {
    ($($variant:ident = $name:ident, $group:ident;)*) => {
        /// A switch of the context as a whole. Texture units and vertex arrays keep their own.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Cap {
            $($variant),*
        }

        impl Cap {
            const GROUPS: &[(Self, GLenum)] = &[$((Self::$variant, $group)),*];

            fn find(name: GLenum) -> Option<(Self, &'static Features)> {
                match name {
                    $($name => Some((Self::$variant, const { &Features::defining($name) })),)*
                    _ => None,
                }
            }
        }
    };
}

capabilities! {
    AlphaTest = GL_ALPHA_TEST, GL_COLOR_BUFFER_BIT;
    Blend = GL_BLEND, GL_COLOR_BUFFER_BIT;
    ColorLogicOp = GL_COLOR_LOGIC_OP, GL_COLOR_BUFFER_BIT;
    IndexLogicOp = GL_INDEX_LOGIC_OP, GL_COLOR_BUFFER_BIT;
    Dither = GL_DITHER, GL_COLOR_BUFFER_BIT;
    DepthTest = GL_DEPTH_TEST, GL_DEPTH_BUFFER_BIT;
    StencilTest = GL_STENCIL_TEST, GL_STENCIL_BUFFER_BIT;
    StencilTwoSide = GL_STENCIL_TEST_TWO_SIDE_EXT, GL_STENCIL_BUFFER_BIT;
    ScissorTest = GL_SCISSOR_TEST, GL_SCISSOR_BIT;
    Multisample = GL_MULTISAMPLE, GL_MULTISAMPLE_BIT;
    SampleAlphaToCoverage = GL_SAMPLE_ALPHA_TO_COVERAGE, GL_MULTISAMPLE_BIT;
    SampleAlphaToOne = GL_SAMPLE_ALPHA_TO_ONE, GL_MULTISAMPLE_BIT;
    SampleCoverage = GL_SAMPLE_COVERAGE, GL_MULTISAMPLE_BIT;
    SampleMask = GL_SAMPLE_MASK, GL_NONE;
    FramebufferSrgb = GL_FRAMEBUFFER_SRGB, GL_COLOR_BUFFER_BIT;
    DepthClamp = GL_DEPTH_CLAMP, GL_TRANSFORM_BIT;
    CullFace = GL_CULL_FACE, GL_POLYGON_BIT;
    PolygonOffsetPoint = GL_POLYGON_OFFSET_POINT, GL_POLYGON_BIT;
    PolygonOffsetLine = GL_POLYGON_OFFSET_LINE, GL_POLYGON_BIT;
    PolygonOffsetFill = GL_POLYGON_OFFSET_FILL, GL_POLYGON_BIT;
    PolygonSmooth = GL_POLYGON_SMOOTH, GL_POLYGON_BIT;
    PolygonStipple = GL_POLYGON_STIPPLE, GL_POLYGON_BIT;
    LineSmooth = GL_LINE_SMOOTH, GL_LINE_BIT;
    LineStipple = GL_LINE_STIPPLE, GL_LINE_BIT;
    PointSmooth = GL_POINT_SMOOTH, GL_POINT_BIT;
    PointSprite = GL_POINT_SPRITE, GL_POINT_BIT;
    ProgramPointSize = GL_PROGRAM_POINT_SIZE, GL_ENABLE_BIT;
    VertexProgramTwoSide = GL_VERTEX_PROGRAM_TWO_SIDE, GL_ENABLE_BIT;
    VertexProgram = GL_VERTEX_PROGRAM_ARB, GL_ENABLE_BIT;
    FragmentProgram = GL_FRAGMENT_PROGRAM_ARB, GL_ENABLE_BIT;
    PrimitiveRestart = GL_PRIMITIVE_RESTART, GL_NONE;
    FixedIndexRestart = GL_PRIMITIVE_RESTART_FIXED_INDEX, GL_ENABLE_BIT;
    RasterizerDiscard = GL_RASTERIZER_DISCARD, GL_ENABLE_BIT;
    Fog = GL_FOG, GL_FOG_BIT;
    ColorSum = GL_COLOR_SUM, GL_FOG_BIT;
    Normalize = GL_NORMALIZE, GL_TRANSFORM_BIT;
    RescaleNormal = GL_RESCALE_NORMAL, GL_TRANSFORM_BIT;
    ColorTable = GL_COLOR_TABLE, GL_PIXEL_MODE_BIT;
    PostConvolutionColorTable = GL_POST_CONVOLUTION_COLOR_TABLE, GL_PIXEL_MODE_BIT;
    PostColorMatrixColorTable = GL_POST_COLOR_MATRIX_COLOR_TABLE, GL_PIXEL_MODE_BIT;
    Convolution1D = GL_CONVOLUTION_1D, GL_PIXEL_MODE_BIT;
    Convolution2D = GL_CONVOLUTION_2D, GL_PIXEL_MODE_BIT;
    Separable2D = GL_SEPARABLE_2D, GL_PIXEL_MODE_BIT;
    Histogram = GL_HISTOGRAM, GL_PIXEL_MODE_BIT;
    Minmax = GL_MINMAX, GL_PIXEL_MODE_BIT;
    SeamlessCubes = GL_TEXTURE_CUBE_MAP_SEAMLESS, GL_TEXTURE_BIT;
    Interlace = GL_INTERLACE_SGIX, GL_PIXEL_MODE_BIT;
    InterlaceRead = GL_INTERLACE_READ_INGR, GL_PIXEL_MODE_BIT;
    ClipPlane0 = GL_CLIP_DISTANCE0, GL_TRANSFORM_BIT;
    ClipPlane1 = GL_CLIP_DISTANCE1, GL_TRANSFORM_BIT;
    ClipPlane2 = GL_CLIP_DISTANCE2, GL_TRANSFORM_BIT;
    ClipPlane3 = GL_CLIP_DISTANCE3, GL_TRANSFORM_BIT;
    ClipPlane4 = GL_CLIP_DISTANCE4, GL_TRANSFORM_BIT;
    ClipPlane5 = GL_CLIP_DISTANCE5, GL_TRANSFORM_BIT;
    ClipPlane6 = GL_CLIP_DISTANCE6, GL_TRANSFORM_BIT;
    ClipPlane7 = GL_CLIP_DISTANCE7, GL_TRANSFORM_BIT;
    Lighting = GL_LIGHTING, GL_LIGHTING_BIT;
    ColorMaterial = GL_COLOR_MATERIAL, GL_LIGHTING_BIT;
    Light0 = GL_LIGHT0, GL_LIGHTING_BIT;
    Light1 = GL_LIGHT1, GL_LIGHTING_BIT;
    Light2 = GL_LIGHT2, GL_LIGHTING_BIT;
    Light3 = GL_LIGHT3, GL_LIGHTING_BIT;
    Light4 = GL_LIGHT4, GL_LIGHTING_BIT;
    Light5 = GL_LIGHT5, GL_LIGHTING_BIT;
    Light6 = GL_LIGHT6, GL_LIGHTING_BIT;
    Light7 = GL_LIGHT7, GL_LIGHTING_BIT;
    AutoNormal = GL_AUTO_NORMAL, GL_EVAL_BIT;
    Map1Color4 = GL_MAP1_COLOR_4, GL_EVAL_BIT;
    Map1Index = GL_MAP1_INDEX, GL_EVAL_BIT;
    Map1Normal = GL_MAP1_NORMAL, GL_EVAL_BIT;
    Map1TexCoord1 = GL_MAP1_TEXTURE_COORD_1, GL_EVAL_BIT;
    Map1TexCoord2 = GL_MAP1_TEXTURE_COORD_2, GL_EVAL_BIT;
    Map1TexCoord3 = GL_MAP1_TEXTURE_COORD_3, GL_EVAL_BIT;
    Map1TexCoord4 = GL_MAP1_TEXTURE_COORD_4, GL_EVAL_BIT;
    Map1Vertex3 = GL_MAP1_VERTEX_3, GL_EVAL_BIT;
    Map1Vertex4 = GL_MAP1_VERTEX_4, GL_EVAL_BIT;
    Map2Color4 = GL_MAP2_COLOR_4, GL_EVAL_BIT;
    Map2Index = GL_MAP2_INDEX, GL_EVAL_BIT;
    Map2Normal = GL_MAP2_NORMAL, GL_EVAL_BIT;
    Map2TexCoord1 = GL_MAP2_TEXTURE_COORD_1, GL_EVAL_BIT;
    Map2TexCoord2 = GL_MAP2_TEXTURE_COORD_2, GL_EVAL_BIT;
    Map2TexCoord3 = GL_MAP2_TEXTURE_COORD_3, GL_EVAL_BIT;
    Map2TexCoord4 = GL_MAP2_TEXTURE_COORD_4, GL_EVAL_BIT;
    Map2Vertex3 = GL_MAP2_VERTEX_3, GL_EVAL_BIT;
    Map2Vertex4 = GL_MAP2_VERTEX_4, GL_EVAL_BIT;
    SampleShading = GL_SAMPLE_SHADING, GL_MULTISAMPLE_BIT;
    BlendAdvancedCoherent = GL_BLEND_ADVANCED_COHERENT_KHR, GL_COLOR_BUFFER_BIT;
    DebugOutput = GL_DEBUG_OUTPUT, GL_NONE;
    DebugOutputSynchronous = GL_DEBUG_OUTPUT_SYNCHRONOUS, GL_NONE;
}

/// The set of capabilities that are enabled.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Enables(u128);

impl Default for Enables {
    fn default() -> Self {
        Self(1 << Cap::Dither as u32 | 1 << Cap::Multisample as u32 | 1 << Cap::BlendAdvancedCoherent as u32)
    }
}

impl Enables {
    pub fn initial(is_debug_context: bool, is_es: bool) -> Self {
        let mut enables = Self::default();
        enables.set(Cap::DebugOutput, is_debug_context);
        enables.set(Cap::FramebufferSrgb, is_es);
        enables
    }

    #[inline]
    pub fn has(self, cap: Cap) -> bool {
        self.0 >> cap as u32 & 1 != 0
    }

    /// `first` and the seven capabilities after it, as bits.
    #[inline]
    pub fn eight_from(self, first: Cap) -> u8 {
        (self.0 >> first as u32) as u8
    }

    /// The capabilities that select fixed-function shaders, without the others.
    #[inline]
    pub fn of_shading(self) -> Self {
        use Cap::*;
        let singles = [Fog, ColorSum, Normalize, RescaleNormal, Lighting, ColorMaterial, VertexProgram]
            .map(|cap| 1 << cap as u32);
        Self(self.0 & (singles.iter().sum::<u128>() | 0xff << Light0 as u32))
    }

    /// Takes from `saved` the capabilities that a `glPushAttrib` mask covers.
    pub fn restore(&mut self, saved: Self, mask: GLenum) {
        let is_covered = |group| group != GL_NONE && mask & (group | GL_ENABLE_BIT) != 0;
        for &(cap, _) in Cap::GROUPS.iter().filter(|(_, group)| is_covered(*group)) {
            self.set(cap, saved.has(cap));
        }
    }

    pub fn set(&mut self, cap: Cap, on: bool) {
        self.0 = self.0 & !(1 << cap as u32) | u128::from(on) << cap as u32;
    }
}

const UNKNOWN: Error = invalid_enum("unknown capability");

impl Context {
    fn find_capability(&self, name: GLenum) -> Option<Cap> {
        Cap::find(name).filter(|(_, providers)| self.has(**providers)).map(|(cap, _)| cap)
    }

    fn switch(&mut self, name: GLenum, on: bool) -> Result {
        if name == GL_BLEND && self.fragment.color.unblended != 0 {
            self.fragment.color.unblended = 0;
        }
        if name == GL_SCISSOR_TEST && self.fragment.unscissored != 0 {
            self.fragment.unscissored = 0;
        }
        match self.find_capability(name) {
            Some(cap) if self.enables.has(cap) != on => {
                self.enables.set(cap, on);
                self.track_color();
            }
            Some(_) => {}
            None if self.has(FIXED_FUNCTION) => self.switch_in_unit(name, on).or_else(|error| {
                if error.code == UNKNOWN.code { self.switch_client_array(name, on) } else { Err(error) }
            })?,
            None => return Err(UNKNOWN),
        }
        Ok(())
    }

    /// `None` if the name is not that of a capability.
    fn switch_position(&self, name: GLenum) -> Result<Option<bool>> {
        Ok(match self.find_capability(name) {
            Some(Cap::Blend) => Some(self.blended_buffers() & 1 != 0),
            Some(Cap::ScissorTest) => Some(self.scissored_views() & 1 != 0),
            Some(cap) => Some(self.enables.has(cap)),
            None if self.has(FIXED_FUNCTION) => self.is_enabled_in_unit(name)?.or(self.is_client_array_enabled(name)),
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
