//! Records texture lookups: face, level of detail, addresses, then filtering.

mod address;
mod bytes;
mod cube;
mod exact;
mod filter;
mod gather;
mod lod;

use super::{Access, Filter, Lod, Lookup, SamplerModes, Sampling, Swizzle, Texture, TextureShape, Wrap, codec};
use crate::ir::{F32, I32, Var, Vec4, Word, if_, if_else, loop_};
use crate::pixel::{Channel, Field, Format, Numeric};

/// All that the recorded code depends on.
#[derive(Clone, Copy, Hash)]
pub struct SamplerKey {
    shape: TextureShape,
    format: Format,
    samples: u32,
    has_border: bool,
    modes: SamplerModes,
    anisotropic: bool,
    swizzle: [Swizzle; 4],
}

impl SamplerKey {
    pub fn of(texture: &Texture) -> Self {
        let (format, modes) = (texture.images[0].format(), texture.sampler.modes);
        let seamless = modes.seamless && is_cube(texture.shape) && !texture.has_border;
        let wrap = if seamless { [Wrap::ClampToEdge; 3] } else { modes.wrap };
        let mipmap = modes.mipmap.filter(|_| level_count(texture) > 1);
        Self {
            shape: texture.shape,
            format,
            samples: texture.images[0].samples(),
            has_border: texture.has_border,
            modes: SamplerModes {
                mipmap,
                wrap,
                seamless,
                compare: modes.compare.filter(|_| format.has(Channel::Depth)),
                ..modes
            },
            anisotropic: texture.sampler.max_anisotropy > 1.0 && mipmap.is_some() && modes.minify == Filter::Linear,
            swizzle: texture.swizzle,
        }
    }

    /// The number of coordinates that filtering spans.
    fn dimensions(&self) -> usize {
        match self.shape {
            TextureShape::D1 | TextureShape::D1Array | TextureShape::Buffer => 1,
            TextureShape::D3 => 3,
            _ => 2,
        }
    }

    fn is_integer(&self) -> bool {
        self.fields().all(|field| matches!(field.numeric, Numeric::Uint | Numeric::Sint))
    }

    /// A field as filtering and gathering take it.
    fn filtered(&self, field: Field) -> Field {
        let is_plain = field.numeric == Numeric::Srgb && self.modes.skips_srgb_decode;
        if is_plain { Field { numeric: Numeric::Unorm, ..field } } else { field }
    }

    /// The fields that a lookup reads: stencil only where it stands alone.
    fn fields(&self) -> impl Iterator<Item = Field> {
        let has_depth = self.format.has(Channel::Depth);
        self.format.fields().filter(move |field| !has_depth || field.channel == Channel::Depth)
    }
}

fn is_cube(shape: TextureShape) -> bool {
    matches!(shape, TextureShape::Cube | TextureShape::CubeArray)
}

fn images_per_level(shape: TextureShape) -> usize {
    if shape == TextureShape::Cube { 6 } else { 1 }
}

fn level_count(texture: &Texture) -> usize {
    texture.images.len() / images_per_level(texture.shape)
}

/// A fact about a texture that reaches the code as a uniform.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum TextureWord {
    /// Of the first image, with its border.
    Size(u8),
    LastLevel,
    MinLod,
    MaxLod,
    LodBias,
    MaxAnisotropy,
    BorderColor(u8),
}

impl TextureWord {
    pub fn read(self, texture: &Texture) -> u32 {
        let (extent, sampler) = (texture.images[0].extent(), &texture.sampler);
        match self {
            Self::Size(axis) => [extent.width, extent.height, extent.layers][usize::from(axis)],
            Self::LastLevel => level_count(texture) as u32 - 1,
            Self::MinLod => sampler.min_lod.to_bits(),
            Self::MaxLod => sampler.max_lod.to_bits(),
            Self::LodBias => sampler.lod_bias.to_bits(),
            Self::MaxAnisotropy => sampler.max_anisotropy.to_bits(),
            Self::BorderColor(component) => sampler.border_color[usize::from(component)],
        }
    }
}

/// A texture as recorded code sees it.
pub struct BoundTexture<'a> {
    pub key: SamplerKey,
    /// The region of the first image; the others follow.
    pub first_region: I32,
    pub uniform: &'a dyn Fn(TextureWord) -> I32,
}

/// Where a lookup lands, at any level.
#[derive(Clone, Copy)]
struct Position {
    coords: [F32; 3],
    /// The cube face, or zero.
    face: I32,
    /// The array layer, counting cubes in a cube-map array.
    layer: I32,
    reference: F32,
    offset: [i32; 3],
}

/// A value for each of `SamplerKey::fields`.
type Texel = Vec4;

impl BoundTexture<'_> {
    pub fn sample(&self, lookup: &Lookup, has_derivatives: bool) -> Vec4 {
        match lookup.access {
            Access::Filter(ref sampling) => self.to_color(self.filtered(sampling, has_derivatives)),
            Access::Fetch { coords, level, sample } => self.to_color(self.exact_texel(coords, level, sample)),
            Access::Gather(ref gathering) => self.gathered(gathering),
            Access::Lod(ref sampling) => self.level_of_detail(self.locate(sampling, has_derivatives).1),
            Access::Size { level } => self.level_size(level),
            Access::Levels => (self.word::<I32>(TextureWord::LastLevel) + 1).cast::<F32>().into(),
            Access::Samples => I32::from(self.key.samples as i32).cast::<F32>().into(),
        }
    }

    fn filtered(&self, lookup: &Sampling, has_derivatives: bool) -> Texel {
        let (position, gradients) = self.locate(lookup, has_derivatives);
        let footprint = self.footprint(lookup.lod, gradients);
        let SamplerModes { magnify, minify, .. } = self.key.modes;
        let minified = || match footprint.major_axis {
            Some(axis) => self.anisotropic(position, footprint.lod, axis),
            None => self.mipmapped(position, footprint.lod),
        };
        if magnify == minify {
            minified()
        } else {
            let result = TexelVar::new(0.0.into());
            let magnified = || result.set(self.filter(position, 0.into(), magnify));
            if_else(footprint.lod.gt(0.0), || result.set(minified()), magnified);
            result.get()
        }
    }

    fn word<T: Word>(&self, word: TextureWord) -> T {
        (self.uniform)(word).cast()
    }

    fn locate(&self, lookup: &Sampling, has_derivatives: bool) -> (Position, Option<[[F32; 3]; 2]>) {
        let coords = lookup.coords.xyz().0;
        let is_cube = is_cube(self.key.shape);
        let gradients = match lookup.lod {
            // The face makes a cube's level differ within a quad anyway, so it may as well agree with `dFdx`.
            Lod::Implicit(_) if has_derivatives && is_cube => Some([F32::ddx, F32::ddy].map(|step| coords.map(step))),
            Lod::Implicit(_) if has_derivatives => {
                Some([0, 1].map(|axis| coords.map(|coord| coord.quad_steps()[axis])))
            }
            Lod::Gradients(along_x, along_y) => Some([along_x, along_y]),
            _ => None,
        };
        let nearest_layer = |coord: F32, count: I32| (coord + 0.5).clamp(0.0, (count - 1).to_f32()).to_i32();
        let layers = self.word::<I32>(TextureWord::Size(2));
        let layer = match self.key.shape {
            TextureShape::D1Array => nearest_layer(coords[1], layers),
            TextureShape::D2Array => nearest_layer(coords[2], layers),
            TextureShape::CubeArray => nearest_layer(lookup.coords[3], layers.unsigned_div(6)),
            _ => 0.into(),
        };
        let position = Position { coords, face: 0.into(), layer, reference: lookup.reference, offset: lookup.offset };
        if !is_cube {
            return (position, gradients);
        }
        let face = cube::Face::toward(coords);
        let position = Position { coords: face.coords(coords), face: face.index(), ..position };
        (position, gradients.map(|steps| steps.map(|step| face.gradient(coords, step))))
    }

    fn mipmapped(&self, position: Position, lod: F32) -> Texel {
        let SamplerModes { minify, mipmap, .. } = self.key.modes;
        match mipmap {
            None => self.filter(position, 0.into(), minify),
            Some(Filter::Nearest) => self.filter(position, (lod - 0.5).ceil().to_i32(), minify),
            Some(Filter::Linear) if minify == Filter::Linear && self.filters_as_bytes() => {
                self.trilinear_bytes(&position, lod.to_i32(), lod.fract())
            }
            Some(Filter::Linear) => {
                let (level, weight) = (lod.to_i32(), lod.fract());
                let finer = self.filter(position, level, minify);
                let result = TexelVar::new(finer);
                if_(weight.gt(0.0), || result.set(finer.lerp(self.filter(position, level + 1, minify), weight)));
                result.get()
            }
        }
    }

    /// The mean of lookups spread along the longer axis of the footprint.
    fn anisotropic(&self, position: Position, lod: F32, axis: lod::MajorAxis) -> Texel {
        let (tap, sum) = (Var::new(F32::from(0.0)), TexelVar::new(0.0.into()));
        let share = 1.0 / axis.taps;
        loop_(
            || tap.get().lt(axis.taps),
            || {
                let along = (tap.get() + 0.5) * share - 0.5;
                let coords = std::array::from_fn(|index| position.coords[index] + axis.step[index] * along);
                sum.set(sum.get() + self.mipmapped(Position { coords, ..position }, lod));
                tap.set(tap.get() + 1.0);
            },
        );
        sum.get() * share
    }

    fn to_color(&self, texel: Texel) -> Vec4 {
        let is_integer = self.key.is_integer();
        let color = codec::to_rgba(self.key.fields().zip(texel.0), is_integer);
        Vec4(self.key.swizzle.map(|source| match source {
            Swizzle::Zero => 0.0.into(),
            Swizzle::One => codec::one(is_integer),
            channel => color[channel as usize],
        }))
    }

    pub fn has_shape(&self, shape: TextureShape) -> bool {
        self.key.shape == shape
    }
}

struct TexelVar([Var<F32>; 4]);

impl TexelVar {
    fn new(initial: Texel) -> Self {
        Self(initial.0.map(Var::new))
    }

    fn get(&self) -> Texel {
        Vec4(self.0.map(Var::get))
    }

    fn set(&self, texel: Texel) {
        self.0.iter().zip(texel.0).for_each(|(variable, value)| variable.set(value));
    }
}
