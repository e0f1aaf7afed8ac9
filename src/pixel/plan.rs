//! Picks the cheapest way to carry out a conversion.

use super::codec::plane_of;
#[cfg(target_arch = "x86_64")]
use super::kernel::FromBytes;
use super::kernel::{Instructions, Planar, Shuffle, copy};
use super::{Channel, Field, Format, Numeric, Rows, general::Conversion};

pub struct Plan<'a> {
    conversion: Conversion<'a>,
    pub(super) method: Method,
}

// A transfer must not allocate, so nothing is boxed.
#[allow(clippy::large_enum_variant)]
pub enum Method {
    Copy,
    Shuffle(Shuffle),
    #[cfg(target_arch = "x86_64")]
    FromBytes(FromBytes),
    Planar(Planar),
    General,
}

impl<'a> Plan<'a> {
    #[inline(always)]
    pub fn new(conversion: Conversion<'a>) -> Self {
        let method = if conversion.is_trivial() { Method::Copy } else { Method::choose(&conversion) };
        Self { conversion, method }
    }

    pub fn source(&self) -> Format {
        self.conversion.source
    }

    /// The rows have one size, and do not overlap.
    #[inline]
    pub fn run(&self, source: &Rows, sink: &Rows) {
        match &self.method {
            Method::Copy => copy(source, sink),
            Method::Shuffle(shuffle) => shuffle.run(source, sink),
            #[cfg(target_arch = "x86_64")]
            Method::FromBytes(kernel) => kernel.run(source, sink),
            Method::Planar(kernel) => kernel.run(&self.conversion, source, sink),
            Method::General => self.conversion.run(source, sink),
        }
    }
}

impl Method {
    fn choose(conversion: &Conversion) -> Self {
        let planar = || Planar::new(conversion, Instructions::available().next()?).map(Self::Planar);
        Self::in_one_pass(conversion).or_else(planar).unwrap_or(Self::General)
    }

    fn in_one_pass(conversion: &Conversion) -> Option<Self> {
        let Conversion { source, sink, stages } = *conversion;
        if conversion.kept().is_some() || conversion.sums_luminance() || source.is_color() != sink.is_color() {
            return None;
        }
        if stages.operations_on(source).is_none() {
            if conversion.moves_nothing() {
                return Some(Self::Copy);
            }
            if let Some(shuffle) = Shuffle::new(conversion) {
                return Some(Self::Shuffle(shuffle));
            }
        }
        #[cfg(target_arch = "x86_64")]
        if let Some(kernel) = FromBytes::new(conversion) {
            return Some(Self::FromBytes(kernel));
        }
        None
    }
}

impl Conversion<'_> {
    /// The commonest case of a plain copy, which can be told without looking at each field.
    #[inline(always)]
    fn is_trivial(&self) -> bool {
        let Self { source, sink, stages } = self;
        source == sink
            && stages.swap_source == stages.swap_sink
            && stages.decode_srgb == stages.encode_srgb
            && (!stages.clamp || source.numeric() == Numeric::Unorm)
            && !self.sums_luminance()
            && stages.operations_on(*source).is_none()
    }

    /// Whether each field of the sink has the same bits in the same place in the source.
    fn moves_nothing(&self) -> bool {
        let stays = |to: Field| {
            self.origin(to).is_some_and(|from| (from.offset, from.bits) == (to.offset, to.bits) && self.keeps(from, to))
        };
        self.source.bytes() == self.sink.bytes()
            && self.stages.swap_source == self.stages.swap_sink
            && self.sink.fields().all(stays)
    }

    /// The field of the source that a field of the sink is made from; without one, see [`Field::default_value`].
    #[inline]
    pub(super) fn origin(&self, to: Field) -> Option<Field> {
        match to.channel {
            Channel::Depth | Channel::Stencil | Channel::Index => self.source.field(to.channel),
            channel => self.source.supplier(plane_of(channel), self.stages.luminance),
        }
    }

    /// Whether the two fields read their bits in the same way, and clamping changes nothing.
    #[inline]
    pub(super) fn keeps(&self, from: Field, to: Field) -> bool {
        let numeric = from.acts_as(self.stages.decode_srgb);
        let is_clamped =
            self.stages.clamp && matches!(numeric, Numeric::Snorm | Numeric::Float | Numeric::SharedExponent);
        numeric == to.acts_as(self.stages.encode_srgb) && !is_clamped
    }
}
