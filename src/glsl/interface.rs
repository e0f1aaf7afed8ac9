//! What a linked program shows to the API: lists of resources, from which every query is answered.

use super::{Stage, Type};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Interface {
    Uniform,
    UniformBlock,
    CounterBuffer,
    /// Of the first stage.
    Input,
    /// Of the last stage.
    Output,
    FeedbackVarying,
    FeedbackBuffer,
    BufferVariable,
    StorageBlock,
    /// An index that no subroutine has is a resource without a name.
    Subroutine(Stage),
    SubroutineUniform(Stage),
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct StageSet(u8);

impl StageSet {
    pub const COMPUTE: Self = Self::only(Stage::Compute);
    pub const DRAWING: Self = Self(Self::COMPUTE.0 - 1);

    pub const fn only(stage: Stage) -> Self {
        Self(1 << stage as u8)
    }

    pub fn contains(self, stage: Stage) -> bool {
        self.0 >> stage as u8 & 1 != 0
    }

    pub fn insert(&mut self, stage: Stage) {
        self.0 |= Self::only(stage).0;
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// In the order of the pipeline.
    pub fn iter(self) -> impl DoubleEndedIterator<Item = Stage> {
        Stage::ALL.into_iter().filter(move |&stage| self.contains(stage))
    }
}

impl std::ops::BitAnd for StageSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl FromIterator<Stage> for StageSet {
    fn from_iter<I: IntoIterator<Item = Stage>>(stages: I) -> Self {
        Self(stages.into_iter().fold(0, |bits, stage| bits | Self::only(stage).0))
    }
}

/// An active variable, buffer or subroutine. A variable is a scalar, vector, matrix or opaque value, or an array of
/// them. What does not apply has its default.
#[derive(Debug, Clone, Default)]
pub struct Resource {
    /// With the fields and indices that lead to it. That of an array ends in `[0]`, unless feedback captures it.
    pub name: String,
    /// Of one element.
    pub ty: Option<Type>,
    /// Zero for an array that fills the rest of a buffer.
    pub array_len: Option<u32>,
    /// Those that refer to it.
    pub stages: StageSet,

    pub location: Option<u32>,
    /// From one element's location to the next one's.
    pub location_stride: u32,
    pub component: u32,
    /// Of a fragment output: 1 for the second source of blending.
    pub blend_index: Option<u32>,
    pub is_patch: bool,

    /// The first word in the default block, where elements follow without gaps.
    pub word: Option<u32>,
    pub place: Option<BufferPlace>,

    /// The binding point that a buffer has after linking.
    pub binding: u32,
    /// The least size of a buffer, or the stride of a feedback buffer.
    pub bytes: u32,
    /// The indices of a buffer's variables, or of the subroutines that a uniform can choose.
    pub members: Vec<u32>,
}

/// Where a variable lies in a buffer, in bytes. A stride that does not apply is zero.
#[derive(Debug, Clone, Copy, Default)]
pub struct BufferPlace {
    /// The index of its block, counter buffer or feedback buffer; the first of an array of blocks.
    pub buffer: u32,
    pub offset: u32,
    pub array_stride: u32,
    pub matrix_stride: u32,
    pub is_row_major: bool,
    /// Of the member of a storage block that it is part of, if that is an array of aggregates.
    pub outer_len: Option<u32>,
    pub outer_stride: u32,
}

/// Splits a name such as `array[2]`.
pub fn split_element(name: &str) -> Option<(&str, u32)> {
    let (array, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    Some((array, digits.parse::<u32>().ok().filter(|element| element.to_string() == digits)?))
}

impl Resource {
    /// The name without a last `[0]`.
    pub fn short_name(&self) -> &str {
        self.name.strip_suffix("[0]").unwrap_or(&self.name)
    }

    pub fn is_named(&self, name: &str) -> bool {
        !name.is_empty() && (self.name == name || self.short_name() == name)
    }

    /// Which of its elements `name` stands for, if any.
    pub fn element_named(&self, name: &str) -> Option<u32> {
        if self.is_named(name) {
            return Some(0);
        }
        let (array, element) = split_element(name)?;
        (array == self.short_name() && element < self.array_len?).then_some(element)
    }

    /// The location of the element that `name` stands for.
    pub fn location_of(&self, name: &str) -> Option<u32> {
        Some(self.location? + self.element_named(name)? * self.location_stride)
    }
}
