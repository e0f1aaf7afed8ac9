//! Where variables live, and the parts of them that expressions name.

use super::{Lowering, Words, spend};
use crate::glsl::link::{BlockPlace, UniformPlace};
use crate::glsl::tree::Variable;
use crate::glsl::{Scalar, Type};
use crate::ir::{Array, I32, Var, Word};
use std::rc::Rc;

/// Up to this many words, choosing among variables beats indexing memory.
const LARGEST_CHOICE: usize = 32;
/// Beyond this many words even constant indices use memory, since every branch pays for each variable.
const LARGEST_IN_VARIABLES: usize = 256;

#[derive(Clone)]
pub enum Store {
    /// Never assigned, so constants stay known even inside loops.
    Values(Rc<[I32]>),
    Variables(Rc<[Var<I32>]>),
    Memory(Array),
    /// With the words that are samplers, in order.
    Uniform(Rc<(UniformPlace, Vec<usize>)>),
    /// A part of a uniform block: its bank, and how the words of that part lie.
    Block(BlockPlace),
    /// An array of uniform blocks, which takes only constant indices.
    Blocks(BlockPlace),
}

impl Store {
    pub fn values(words: Words) -> Self {
        Self::Values(words.into())
    }

    pub fn uniform(place: &UniformPlace, ty: &Type) -> Self {
        let scalars = if ty.holds_sampler() { scalars_of(ty) } else { Vec::new() };
        let samplers = (0..scalars.len()).filter(|&word| scalars[word].is_none());
        Self::Uniform(Rc::new((place.clone(), samplers.collect())))
    }

    pub fn blocks(place: &BlockPlace, ty: &Type) -> Self {
        if matches!(ty, Type::Array(..)) { Self::Blocks(place.clone()) } else { Self::Block(place.clone()) }
    }

    /// Whether a word can be read from where an index points, with no need to choose among all the words.
    fn is_addressed(&self) -> bool {
        match self {
            Self::Values(_) | Self::Variables(_) => false,
            Self::Uniform(uniform) => uniform.1.is_empty(),
            Self::Memory(_) | Self::Block(_) | Self::Blocks(_) => true,
        }
    }

    /// Without `initial`, it starts as zero.
    pub fn variable(variable: &Variable, initial: Option<Words>) -> Self {
        let len = initial.as_ref().map_or(variable.ty.words(), Vec::len);
        if len <= if variable.usage.indexed_dynamically { LARGEST_CHOICE } else { LARGEST_IN_VARIABLES } {
            return Self::Variables(initial.unwrap_or_else(|| vec![0.into(); len]).into_iter().map(Var::new).collect());
        }
        let memory = Array::new(len as u32);
        (0..).zip(initial.unwrap_or_default()).for_each(|(word, value)| memory.set(I32::from(word), value));
        Self::Memory(memory)
    }
}

#[derive(Clone)]
pub struct Place {
    store: Store,
    /// The first word, in each lane.
    start: I32,
    /// All that `start` can be, unless the store is read by address.
    choices: Vec<usize>,
    /// The words after `start` that a swizzle picks.
    picked: Option<Vec<u8>>,
}

impl Place {
    pub fn whole(store: Store) -> Self {
        Self { store, start: 0.into(), choices: vec![0], picked: None }
    }

    fn skip(mut self, words: usize) -> Self {
        self.choices.iter_mut().for_each(|choice| *choice += words);
        Self { start: self.start + words as i32, ..self }
    }

    /// The field at `index`, which `words` words come before in a value.
    pub fn field(mut self, index: usize, mut words: usize) -> Self {
        if let Store::Block(place) = &mut self.store {
            (words, place.layout) = place.layout.field(index);
        }
        self.skip(words)
    }

    pub fn swizzle(self, components: &[u8]) -> Self {
        let through = |&component: &u8| self.picked.as_ref().map_or(component, |picked| picked[usize::from(component)]);
        Self { picked: Some(components.iter().map(through).collect()), ..self }
    }

    /// One of `count` elements of `words` each. An index out of range takes the last.
    pub fn element(mut self, index: I32, count: usize, mut words: usize) -> Self {
        let (index, picked) = (index.unsigned_min(count as i32 - 1), self.picked.take());
        match &mut self.store {
            Store::Block(place) => (words, place.layout) = place.layout.element(),
            Store::Blocks(place) => {
                let first_bank = place.first_bank + index.constant().unwrap_or(0) as usize;
                return Self::whole(Store::Block(BlockPlace { first_bank, layout: place.layout.clone() }));
            }
            _ => {}
        }
        let offset_of = |element: usize| picked.as_ref().map_or(element, |picked| picked[element].into()) * words;
        if let Some(element) = index.constant() {
            return self.skip(offset_of(element as usize));
        }
        let pick =
            |chosen: I32, element: usize| index.eq(element as i32).select(I32::from(offset_of(element) as i32), chosen);
        let offset = if picked.is_some() { (0..count).fold(0.into(), pick) } else { index * words as i32 };
        if self.store.is_addressed() {
            return Self { start: self.start + offset, ..self };
        }
        spend(self.choices.len() * count);
        let mut choices: Vec<usize> =
            self.choices.iter().flat_map(|start| (0..count).map(|at| *start + offset_of(at))).collect();
        choices.sort_unstable();
        choices.dedup();
        Self { start: self.start + offset, choices, ..self }
    }

    fn offsets(&self, len: usize) -> impl Iterator<Item = usize> {
        (0..len).map(|word| self.picked.as_ref().map_or(word, |picked| picked[word].into()))
    }

    fn choose(&self, read: impl Fn(usize) -> I32) -> I32 {
        let others = self.choices[1..].iter();
        others.fold(read(self.choices[0]), |value, &start| self.start.eq(start as i32).select(read(start), value))
    }

    fn read_uniform(&self, lowering: &mut Lowering, bank: usize, word: usize, scalar: Scalar) -> I32 {
        let bits = lowering.host.inputs().uniform_at(bank, self.start + word as i32).to_bits();
        if scalar == Scalar::Bool { bits.ne(0).cast() } else { bits }
    }

    pub fn load(&self, ty: &Type, lowering: &mut Lowering) -> Words {
        let offsets = self.offsets(ty.words());
        match &self.store {
            Store::Values(values) => offsets.map(|word| self.choose(|start| values[start + word])).collect(),
            Store::Variables(variables) => {
                offsets.map(|word| self.choose(|start| variables[start + word].get())).collect()
            }
            Store::Memory(memory) => offsets.map(|word| memory.get(self.start + word as i32)).collect(),
            Store::Block(place) | Store::Blocks(place) => {
                let mut words = Vec::new();
                place.layout.list_words(0, &mut words);
                let load = |(word, scalar): (usize, Scalar)| {
                    self.read_uniform(lowering, place.first_bank, words[word % words.len()], scalar)
                };
                offsets.zip(scalars_of(ty).into_iter().flatten()).map(load).collect()
            }
            Store::Uniform(uniform) => {
                let (place, samplers) = &**uniform;
                let load = |(word, scalar): (usize, Option<Scalar>)| {
                    let texture =
                        |start: usize| place.first_texture + samplers.partition_point(|&at| at < start + word);
                    let Some(scalar) = scalar else {
                        lowering.chosen_textures.extend(self.choices.iter().map(|&start| texture(start)));
                        lowering.chosen_textures.sort_unstable();
                        lowering.chosen_textures.dedup();
                        return self.choose(|start| I32::from(texture(start) as i32));
                    };
                    self.read_uniform(lowering, place.bank, place.word + word, scalar)
                };
                offsets.zip(scalars_of(ty)).map(load).collect()
            }
        }
    }

    pub fn assign(&self, words: &[I32]) {
        for (word, &value) in self.offsets(words.len()).zip(words) {
            match &self.store {
                Store::Variables(variables) => {
                    for &start in &self.choices {
                        let variable = variables[start + word];
                        variable.set(self.start.eq(start as i32).select(value, variable.get()));
                    }
                }
                Store::Memory(memory) => memory.set(self.start + word as i32, value),
                _ => unreachable!("the checker allows no such assignment"),
            }
        }
    }
}

/// The type of each word; `None` for a sampler.
pub fn scalars_of(ty: &Type) -> Vec<Option<Scalar>> {
    let mut scalars = Vec::new();
    list_scalars(ty, &mut scalars);
    scalars
}

fn list_scalars(ty: &Type, scalars: &mut Vec<Option<Scalar>>) {
    match ty {
        Type::Void => {}
        Type::Numeric(numeric) => scalars.extend(std::iter::repeat_n(Some(numeric.scalar), numeric.components())),
        Type::Sampler(_) | Type::Image(_) | Type::AtomicCounter | Type::Subroutine(_) => scalars.push(None),
        Type::Struct(ty) => ty.fields.iter().for_each(|field| list_scalars(&field.ty, scalars)),
        Type::Array(element, len) => (0..len.unwrap_or(0)).for_each(|_| list_scalars(element, scalars)),
    }
}
