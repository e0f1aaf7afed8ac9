//! Textures and images.

use super::module::{Id, Instruction};
use super::types::{Kind, Type, vector_name};
use super::value::{Form, Value};
use super::{Translator, malformed, unsupported};
use crate::glsl::Scalar;
use crate::glsl::diagnostics::Result;
use spirv::{Dim, ImageFormat, ImageOperands, Op, StorageClass};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub struct Image {
    scalar: Scalar,
    dim: Dim,
    pub is_shadow: bool,
    is_array: bool,
    is_multisample: bool,
    pub is_storage: bool,
    format: ImageFormat,
}

impl Image {
    pub fn new(it: Instruction, scalar: Scalar) -> Result<Self> {
        let dim = it.named(2, Dim::from_u32)?;
        if dim as u32 > Dim::DimBuffer as u32 || matches!(scalar, Scalar::Bool | Scalar::Double) {
            return Err(unsupported(format_args!("an image of {dim:?} and {scalar:?}")));
        }
        let (is_shadow, is_array, is_multisample) = (it.word(3)? == 1, it.word(4)? != 0, it.word(5)? != 0);
        let (is_storage, format) = (it.word(6)? == 2, it.named(7, ImageFormat::from_u32)?);
        Ok(Self { scalar, dim, is_shadow, is_array, is_multisample, is_storage, format })
    }

    pub fn name(self) -> String {
        let has_shadow = self.is_shadow && !self.is_storage && !self.is_multisample && self.scalar == Scalar::Float;
        let when = |condition, text| if condition { text } else { "" };
        [
            when(self.scalar == Scalar::Int, "i"),
            when(self.scalar == Scalar::Uint, "u"),
            if self.is_storage { "image" } else { "sampler" },
            ["1D", "2D", "3D", "Cube", "2DRect", "Buffer"][self.dim as usize],
            when(self.is_multisample, "MS"),
            when(self.is_array, "Array"),
            when(has_shadow, "Shadow"),
        ]
        .concat()
    }

    /// As a layout qualifier. An image that has none can only be written.
    pub fn format(self) -> Option<String> {
        Some(match self.format {
            ImageFormat::Unknown => return None,
            ImageFormat::R11fG11fB10f => "r11f_g11f_b10f".into(),
            format => format!("{format:?}").to_lowercase().replace("snorm", "_snorm").replace("10a2", "10_a2"),
        })
    }

    pub fn is_write_only(self) -> bool {
        self.is_storage && self.format == ImageFormat::Unknown
    }

    fn coordinates(self) -> u8 {
        let has_layer = self.is_array && !(self.is_storage && self.dim == Dim::DimCube);
        [1, 2, 3, 3, 2, 1][self.dim as usize] + u8::from(has_layer)
    }

    fn has_levels(self) -> bool {
        !(self.is_storage || self.is_multisample || matches!(self.dim, Dim::DimRect | Dim::DimBuffer))
    }
}

impl Type {
    pub fn image(&self) -> Result<Image> {
        let Kind::Image(image) = self.kind else { return Err(malformed(format_args!("%{} is not an image", self.id))) };
        Ok(image)
    }
}

/// For the instructions that sample: whether they compare, and whether they project.
fn sampling(op: Op) -> Option<(bool, bool)> {
    match op {
        Op::ImageSampleImplicitLod | Op::ImageSampleExplicitLod | Op::ImageGather => Some((false, false)),
        Op::ImageSampleDrefImplicitLod | Op::ImageSampleDrefExplicitLod | Op::ImageDrefGather => Some((true, false)),
        Op::ImageSampleProjImplicitLod | Op::ImageSampleProjExplicitLod => Some((false, true)),
        Op::ImageSampleProjDrefImplicitLod | Op::ImageSampleProjDrefExplicitLod => Some((true, true)),
        _ => None,
    }
}

/// Whether each variable is sampled with comparisons. In GLSL its type says so, but here the type need not.
pub fn find_comparisons(functions: &[Instruction]) -> Result<HashMap<Id, bool>> {
    let (mut origins, mut compares) = (HashMap::new(), HashMap::new());
    for it in functions {
        let origin = || it.word(2).map(|id| origins.get(&id).copied().unwrap_or(id));
        if let Some((is_compared, _)) = sampling(it.op) {
            compares.insert(origin()?, is_compared);
        } else if matches!(it.op, Op::Load | Op::AccessChain | Op::InBoundsAccessChain | Op::CopyObject) {
            origins.insert(it.word(1)?, origin()?);
        }
    }
    Ok(compares)
}

/// The optional operands, as arguments with their commas.
#[derive(Default)]
struct Options {
    bias: String,
    lod: String,
    gradients: String,
    offset: String,
    /// What the offset adds to the function's name.
    offset_suffix: &'static str,
    sample: String,
}

impl Translator<'_> {
    fn image_options(&mut self, it: Instruction, first: usize) -> Result<Options> {
        let (mut options, mut next) = (Options::default(), first);
        let mut operand = |this: &mut Self| {
            next += 1;
            this.value(it.word(next)?)
        };
        for flag in ImageOperands::from_bits_retain(it.word(first).unwrap_or(0)).iter() {
            match flag {
                ImageOperands::BIAS => options.bias = format!(",{}", operand(self)?.text),
                ImageOperands::LOD if it.op == Op::ImageFetch => options.lod = format!(",int({})", operand(self)?.text),
                ImageOperands::LOD => options.lod = format!(",{}", operand(self)?.text),
                ImageOperands::GRAD => options.gradients = format!(",{},{}", operand(self)?.text, operand(self)?.text),
                ImageOperands::CONST_OFFSET | ImageOperands::OFFSET => {
                    (options.offset, options.offset_suffix) =
                        (format!(",{}", operand(self)?.cast(Scalar::Int)?), "Offset");
                }
                ImageOperands::CONST_OFFSETS => {
                    (options.offset, options.offset_suffix) = (format!(",{}", operand(self)?.text), "Offsets");
                }
                ImageOperands::SAMPLE => options.sample = format!(",int({})", operand(self)?.text),
                ImageOperands::SIGN_EXTEND | ImageOperands::ZERO_EXTEND => {}
                _ => return Err(unsupported(flag)),
            }
        }
        Ok(options)
    }

    fn sample(&mut self, it: Instruction, is_compared: bool, is_projected: bool) -> Result<String> {
        let (sampler, place) = (self.value(it.word(0)?)?, self.value(it.word(1)?)?);
        let (image, is_gather) = (sampler.ty.image()?, matches!(it.op, Op::ImageGather | Op::ImageDrefGather));
        let count = image.coordinates();
        let divide = if is_projected { format!("/{}", place.component(count.into())?.text) } else { String::new() };
        let mut place = place.first(Scalar::Float, count)? + &divide;
        if is_compared {
            let reference = self.text(it.word(2)?)? + &divide;
            place = match count {
                _ if is_gather || count == 4 => format!("{place},{reference}"),
                1 => format!("vec3({place},0,{reference})"),
                _ => format!("vec{}({place},{reference})", count + 1),
            };
        }
        let Options { bias, lod, gradients, offset, offset_suffix, .. } =
            self.image_options(it, 2 + usize::from(is_compared || is_gather))?;
        let (kind, detail, last) = match it.op {
            Op::ImageGather => ("Gather", String::new(), format!(",int({})", self.text(it.word(2)?)?)),
            Op::ImageDrefGather => ("Gather", String::new(), String::new()),
            _ if !gradients.is_empty() => ("Grad", gradients, bias),
            _ if !lod.is_empty() && image.has_levels() => ("Lod", lod, bias),
            _ => ("", String::new(), bias),
        };
        Ok(format!("texture{kind}{offset_suffix}({},{place}{detail}{offset}{last})", sampler.text))
    }

    /// The first two arguments of a function that takes a texel's place.
    fn texel(&mut self, image: &Value, place: Id) -> Result<String> {
        Ok(format!("{},{}", image.text, self.value(place)?.first(Scalar::Int, image.ty.image()?.coordinates())?))
    }

    pub(super) fn texel_pointer(&mut self, it: Instruction, ty: Rc<Type>) -> Result<Value> {
        let (image, place, sample) = (self.pointer(it.word(2)?)?, self.value(it.word(3)?)?, self.value(it.word(4)?)?);
        let mut text = self.texel(&image, it.word(3)?)?;
        if image.ty.image()?.is_multisample {
            text += &format!(",int({})", sample.text);
        }
        let mentions = [image.mentions, place.mentions, sample.mentions].concat();
        Ok(Value { mentions, ..Value::pointer(StorageClass::Image, ty, text, Form::Texel) })
    }

    pub(super) fn write_image(&mut self, it: Instruction) -> Result {
        let (image, color) = (self.value(it.word(0)?)?, self.value(it.word(2)?)?);
        let (texel, sample) = (self.texel(&image, it.word(1)?)?, self.image_options(it, 3)?.sample);
        let padding = ",0".repeat(4 - usize::from(color.ty.vector()?.rows));
        let ty = vector_name(image.ty.image()?.scalar, 4);
        self.emit(format!("imageStore({texel}{sample},{ty}({}{padding}));", color.text))
    }

    /// `it` holds the operands from the image on. Returns `None` for any other instruction.
    pub(super) fn read_image(&mut self, it: Instruction) -> Result<Option<String>> {
        use Op::*;
        if let Some((is_compared, is_projected)) = sampling(it.op) {
            return self.sample(it, is_compared, is_projected).map(Some);
        }
        let is_query = matches!(it.op, ImageQuerySize | ImageQuerySizeLod | ImageQueryLod | ImageQueryLevels);
        if !is_query && !matches!(it.op, ImageQuerySamples | ImageFetch | ImageRead) {
            return Ok(None);
        }
        let value = self.value(it.word(0)?)?;
        let (image, name) = (value.ty.image()?, &value.text);
        let family = if image.is_storage { "image" } else { "texture" };
        Ok(Some(match it.op {
            ImageQuerySize => format!("{family}Size({name})"),
            ImageQuerySizeLod => format!("textureSize({name},int({}))", self.text(it.word(1)?)?),
            ImageQueryLevels => format!("textureQueryLevels({name})"),
            ImageQuerySamples => format!("{family}Samples({name})"),
            ImageQueryLod => {
                let count = self::Image { is_array: false, ..image }.coordinates();
                format!("textureQueryLod({name},{})", self.value(it.word(1)?)?.first(Scalar::Float, count)?)
            }
            ImageRead => {
                format!("imageLoad({}{})", self.texel(&value, it.word(1)?)?, self.image_options(it, 2)?.sample)
            }
            _ => {
                let Options { lod, offset, offset_suffix, sample, .. } = self.image_options(it, 2)?;
                let lod = if !image.has_levels() {
                    ""
                } else if lod.is_empty() {
                    ",0"
                } else {
                    &lod
                };
                format!("texelFetch{offset_suffix}({}{lod}{sample}{offset})", self.texel(&value, it.word(1)?)?)
            }
        }))
    }
}
