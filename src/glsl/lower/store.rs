//! Where variables live.

use super::Words;
use crate::glsl::link::{BlockPlace, CounterPlace, Layout, UniformPlace};
use crate::glsl::tree::{Storage, Variable};
use crate::glsl::{Scalar, Type};
use crate::ir::{Array, I32, Var};
use crate::render::PatchVariable;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

/// Up to this many words, choosing among variables beats indexing memory.
const LARGEST_CHOICE: usize = 32;
/// Beyond this many words even constant indices use memory, since every branch pays for each variable.
const LARGEST_IN_VARIABLES: usize = 256;

#[derive(Clone)]
pub enum Store {
    /// Never assigned, so constants stay known even inside loops.
    Values(Rc<[I32]>),
    Variables(Rc<[Var<I32>]>),
    Private(Array),
    Uniform(Rc<Uniform>),
    Counters(CounterPlace),
    Block(Block),
    /// From this word of the work group's memory.
    Shared(usize),
    Patch(PatchVariable),
}

/// A variable of the default block.
pub struct Uniform {
    pub place: UniformPlace,
    /// The words that are samplers, in order; likewise those that are images.
    pub samplers: Vec<usize>,
    pub images: Vec<usize>,
}

/// A part of a uniform or storage block, or of an array of them.
#[derive(Clone)]
pub struct Block {
    pub is_buffer: bool,
    /// The banks or the buffers of the whole array.
    pub slots: Range<usize>,
    /// The dimensions of the array that have had no index yet, and the flattened index from the others.
    pub open_dimensions: usize,
    pub index: I32,
    /// How the words of the part lie.
    pub layout: Arc<Layout>,
}

impl Block {
    /// What `read` gives for the slot that the index names in each lane.
    pub fn choose(&self, mut read: impl FnMut(usize) -> I32) -> I32 {
        if let Some(index) = self.index.constant() {
            return read(self.slots.start + index as usize);
        }
        let first = read(self.slots.start);
        (1..).zip(self.slots.clone().skip(1)).fold(first, |all, (at, slot)| self.index.eq(at).select(read(slot), all))
    }
}

impl Store {
    pub fn values(words: Words) -> Self {
        Self::Values(words.into())
    }

    pub fn uniform(place: &UniformPlace, ty: &Type) -> Self {
        let leaves = if ty.holds_opaque() { leaves_of(ty) } else { Vec::new() };
        let words_of = |test: fn(&Type) -> bool| (0..leaves.len()).filter(|&word| test(leaves[word])).collect();
        let samplers = words_of(|ty| matches!(ty, Type::Sampler(_)));
        Self::Uniform(Rc::new(Uniform {
            place: place.clone(),
            samplers,
            images: words_of(|ty| matches!(ty, Type::Image(_))),
        }))
    }

    pub fn block(place: &BlockPlace, variable: &Variable) -> Self {
        let arrays = std::iter::successors(Some(&variable.ty), |ty| Some(ty.without_array()));
        Self::Block(Block {
            is_buffer: variable.storage == Storage::Buffer,
            slots: place.first_bank..place.first_bank + variable.ty.element_count() as usize,
            open_dimensions: arrays.take_while(|ty| matches!(ty, Type::Array(..))).count(),
            index: 0.into(),
            layout: place.layout.clone(),
        })
    }

    /// Without `initial`, it starts as zero.
    pub fn variable(variable: &Variable, initial: Option<Words>) -> Self {
        let len = initial.as_ref().map_or(variable.ty.words(), Vec::len);
        if len <= if variable.usage.indexed_dynamically { LARGEST_CHOICE } else { LARGEST_IN_VARIABLES } {
            return Self::Variables(initial.unwrap_or_else(|| vec![0.into(); len]).into_iter().map(Var::new).collect());
        }
        let memory = Array::new(len as u32);
        (0..).zip(initial.unwrap_or_default()).for_each(|(word, value)| memory.set(I32::from(word), value));
        Self::Private(memory)
    }

    /// Whether a word can be read from where an index points, with no need to choose among all the words.
    pub fn is_addressed(&self) -> bool {
        match self {
            Self::Values(_) | Self::Variables(_) => false,
            Self::Uniform(uniform) => uniform.samplers.is_empty() && uniform.images.is_empty(),
            _ => true,
        }
    }
}

/// The scalar type of each word; `None` for an opaque one.
pub fn scalars_of(ty: &Type) -> Vec<Option<Scalar>> {
    leaves_of(ty).into_iter().map(|leaf| leaf.numeric().map(|numeric| numeric.scalar)).collect()
}

/// For each word, the numeric or opaque type that it is a part of.
pub fn leaves_of(ty: &Type) -> Vec<&Type> {
    fn list<'a>(ty: &'a Type, leaves: &mut Vec<&'a Type>) {
        match ty {
            Type::Struct(ty) => ty.fields.iter().for_each(|field| list(&field.ty, leaves)),
            Type::Array(element, len) => (0..len.unwrap_or(0)).for_each(|_| list(element, leaves)),
            _ => leaves.extend(std::iter::repeat_n(ty, ty.words())),
        }
    }
    let mut leaves = Vec::new();
    list(ty, &mut leaves);
    leaves
}
