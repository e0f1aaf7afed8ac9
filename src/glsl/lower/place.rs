//! The parts of variables that expressions name.

use super::store::{Block, Store, Uniform, leaves_of};
use super::{Lowering, Words, memory, spend};
use crate::glsl::{Scalar, Type};
use crate::ir::{self, I32, Size, Word};
use crate::render::Memory;

/// No region has this many words, and four times as many bytes still fit 32 bits.
const BEYOND_ANY_BUFFER: usize = 1 << 29;

#[derive(Clone)]
pub struct Place {
    store: Store,
    /// The first word, in each lane.
    start: I32,
    /// All that `start` can be, unless the store is read by address.
    choices: Vec<usize>,
    /// The components after `start` that a swizzle picks.
    picked: Option<Vec<u8>>,
}

fn is_bool(ty: &Type) -> bool {
    ty.numeric().is_some_and(|numeric| numeric.scalar == Scalar::Bool)
}

/// A Boolean in memory that the program sees is true unless it is zero.
fn decoded(bits: I32, ty: &Type) -> I32 {
    if is_bool(ty) { bits.ne(0).cast() } else { bits }
}

impl Place {
    pub fn whole(store: Store) -> Self {
        Self { store, start: 0.into(), choices: vec![0], picked: None }
    }

    /// The same part of another copy of the variable.
    pub fn within(self, store: Store) -> Self {
        Self { store, ..self }
    }

    fn skip(mut self, words: usize) -> Self {
        self.choices.iter_mut().for_each(|choice| *choice += words);
        Self { start: self.start + words as i32, ..self }
    }

    /// The field at `index`, which `words` words come before in a value.
    pub fn field(mut self, index: usize, mut words: usize) -> Self {
        if let Store::Block(block) = &mut self.store {
            (words, block.layout) = block.layout.field(index);
        }
        self.skip(words)
    }

    pub fn swizzle(self, components: &[u8]) -> Self {
        let through = |&component: &u8| self.picked.as_ref().map_or(component, |picked| picked[usize::from(component)]);
        Self { picked: Some(components.iter().map(through).collect()), ..self }
    }

    /// An element, a column or a component of a value of type `whole`. An index out of range takes the last, except in
    /// an array in a buffer, which only the buffer's size bounds.
    pub fn element(mut self, index: I32, whole: &Type) -> Self {
        let (mut count, mut words) = match whole {
            Type::Array(element, len) => (len.unwrap_or(1) as usize, element.words()),
            Type::Numeric(numeric) => {
                let count = usize::from(if numeric.is_matrix() { numeric.columns } else { numeric.rows });
                (count, numeric.words() / count)
            }
            _ => unreachable!("the checker allows no index here"),
        };
        if let Store::Block(block) = &mut self.store {
            if block.open_dimensions > 0 {
                block.open_dimensions -= 1;
                block.index = block.index * count as i32 + index.unsigned_min(count as i32 - 1);
                return self;
            }
            (words, block.layout) = block.layout.element();
            if block.is_buffer && matches!(whole, Type::Array(..)) {
                count = BEYOND_ANY_BUFFER.div_ceil(words.max(1)) + 1;
            }
        }
        let (index, picked) = (index.unsigned_min(count as i32 - 1), self.picked.take());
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

    /// How far after `start` each word of a value of type `ty` lies.
    fn offsets(&self, ty: &Type) -> Vec<usize> {
        let width = ty.numeric().map_or(1, |numeric| numeric.scalar.words());
        let in_value = |word: usize| {
            self.picked.as_ref().map_or(word, |picked| usize::from(picked[word / width]) * width + word % width)
        };
        let words = (0..ty.words()).map(in_value);
        let Store::Block(block) = &self.store else { return words.collect() };
        let mut laid = Vec::new();
        block.layout.list_words(0, &mut laid);
        words.map(|word| laid[word % laid.len()]).collect()
    }

    fn choose(&self, read: impl Fn(usize) -> I32) -> I32 {
        let others = self.choices[1..].iter();
        others.fold(read(self.choices[0]), |value, &start| self.start.eq(start as i32).select(read(start), value))
    }

    /// The region of a buffer or shared variable, and the offset in bytes of the word that lies `word` after `start`.
    fn address(&self, word: usize, lowering: &mut Lowering) -> [I32; 2] {
        let io = lowering.host.inputs();
        let (region, first) = match &self.store {
            Store::Shared(first) => (io.memory(Memory::Shared)[0], *first),
            Store::Block(block) => (block.choose(|slot| io.memory(Memory::Buffer(slot as u8))[0]), 0),
            _ => unreachable!("the checker allows only buffer and shared variables here"),
        };
        [region, self.start * 4 + (4 * (first + word)) as i32]
    }

    /// The same for a scalar of type `ty`.
    pub fn address_of(&self, ty: &Type, lowering: &mut Lowering) -> [I32; 2] {
        self.address(self.offsets(ty)[0], lowering)
    }

    /// Of the array that ends a storage block.
    pub fn runtime_len(&self, lowering: &mut Lowering) -> I32 {
        let Store::Block(block) = &self.store else { return 0.into() };
        let bytes = block.choose(|slot| lowering.host.inputs().memory(Memory::Buffer(slot as u8))[1]);
        (bytes.unsigned_shr(2) - self.start).max(0).unsigned_div(block.layout.element().0 as i32)
    }

    pub fn load(&self, ty: &Type, lowering: &mut Lowering) -> Words {
        let offsets = self.offsets(ty).into_iter();
        match &self.store {
            Store::Values(values) => offsets.map(|word| self.choose(|start| values[start + word])).collect(),
            Store::Variables(variables) => {
                offsets.map(|word| self.choose(|start| variables[start + word].get())).collect()
            }
            Store::Patch(variable) => offsets.map(|word| variable.get(self.start + word as i32)).collect(),
            Store::Private(array) => offsets.map(|word| array.get(self.start + word as i32)).collect(),
            Store::Counters(place) => offsets.map(|word| memory::counter(place, self.start + word as i32)).collect(),
            Store::Uniform(uniform) => offsets
                .zip(leaves_of(ty))
                .map(|(word, leaf)| self.uniform_word(uniform, word, leaf, lowering))
                .collect(),
            Store::Block(block @ Block { is_buffer: false, .. }) => {
                let io = lowering.host.inputs();
                let mut read =
                    |word: usize| block.choose(|bank| io.uniform_at(bank, self.start + word as i32).to_bits());
                offsets.zip(leaves_of(ty)).map(|(word, leaf)| decoded(read(word), leaf)).collect()
            }
            Store::Block(_) | Store::Shared(_) => {
                let read = |(word, leaf)| {
                    let [region, offset] = self.address(word, lowering);
                    decoded(ir::memory::read(region, offset, Size::Word), leaf)
                };
                offsets.zip(leaves_of(ty)).map(read).collect()
            }
        }
    }

    /// The value of a sampler or an image is its number among the draw's.
    fn uniform_word(&self, uniform: &Uniform, word: usize, ty: &Type, lowering: &mut Lowering) -> I32 {
        let place = &uniform.place;
        let (first, words, chosen) = match ty {
            Type::Sampler(_) => (place.first_texture, &uniform.samplers, &mut lowering.textures),
            Type::Image(_) => (place.first_image, &uniform.images, &mut lowering.images),
            _ => {
                let word = self.start + (place.word + word) as i32;
                return decoded(lowering.host.inputs().uniform_at(place.bank, word).to_bits(), ty);
            }
        };
        let number = |start: usize| first + words.partition_point(|&at| at < start + word);
        let value = self.choose(|start| I32::from(number(start) as i32));
        chosen.note(value, self.choices.iter().map(|&start| number(start)).collect());
        value
    }

    pub fn assign(&self, ty: &Type, words: &[I32], lowering: &mut Lowering) {
        let offsets = self.offsets(ty).into_iter().zip(words.iter().copied());
        match &self.store {
            Store::Variables(variables) => {
                for (word, value) in offsets {
                    for &start in &self.choices {
                        let variable = variables[start + word];
                        variable.set(self.start.eq(start as i32).select(value, variable.get()));
                    }
                }
            }
            Store::Patch(variable) => offsets.for_each(|(word, value)| variable.set(self.start + word as i32, value)),
            Store::Private(array) => offsets.for_each(|(word, value)| array.set(self.start + word as i32, value)),
            _ => {
                for ((word, value), leaf) in offsets.zip(leaves_of(ty)) {
                    let [region, offset] = self.address(word, lowering);
                    ir::memory::write(region, offset, Size::Word, if is_bool(leaf) { value & 1 } else { value });
                }
            }
        }
    }
}
