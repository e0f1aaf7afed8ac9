//! Records the stencil and depth tests of one sample.

use super::uniforms::{Recorder, Source};
use crate::ir::{F32, I32, Mask, Word, io};
use crate::pixel::{Channel, Field, Numeric};
use crate::render::tiles::TileLayout;
use crate::render::{Compare, FragmentOps, StencilOp, StencilOps, codec};

impl Compare {
    fn choose(self, less: Mask, equal: Mask, greater: Mask, at_most: Mask, at_least: Mask) -> Mask {
        match self {
            Self::Never => false.into(),
            Self::Less => less,
            Self::Equal => equal,
            Self::LessEqual => at_most,
            Self::Greater => greater,
            Self::NotEqual => !equal,
            Self::GreaterEqual => at_least,
            Self::Always => true.into(),
        }
    }

    pub(in crate::render) fn floats(self, a: F32, b: F32) -> Mask {
        self.choose(a.lt(b), a.eq(b), a.gt(b), a.le(b), a.ge(b))
    }

    /// Whether a fragment's depth passes against a stored one, and its bits in their place.
    pub(super) fn depths(self, depth: F32, stored: I32, field: Field) -> (Mask, I32) {
        let new = codec::encode(depth.saturate(), Field { offset: 0, ..field });
        let passed = match field.numeric {
            Numeric::Float => self.floats(new.cast(), stored.cast()),
            _ => self.integers(new, stored),
        };
        (passed, new << i32::from(field.offset))
    }

    fn integers(self, a: I32, b: I32) -> Mask {
        self.choose(a.lt(b), a.eq(b), a.gt(b), a.le(b), a.ge(b))
    }
}

/// A field of the tile, and the word that holds it.
#[derive(Clone, Copy)]
struct Stored {
    field: Field,
    row: u32,
    word: I32,
}

impl Stored {
    fn load(layout: &TileLayout, channel: Channel, sample: usize) -> Option<Self> {
        let (attachment, field) = layout.find(channel)?;
        let row = layout.row(attachment, sample, codec::word_index(field));
        Some(Self { field: Field { offset: field.offset % 32, ..field }, row, word: io::load(row) })
    }

    fn value(self) -> I32 {
        codec::extract(&[self.word], self.field)
    }

    /// `word` with the field's bits replaced by `bits`, which has no others.
    fn merged(self, word: I32, bits: I32) -> I32 {
        word & !codec::word_mask(self.field) as i32 | bits
    }
}

pub struct Tested {
    /// What the fragment would write, in place.
    depth: Option<(Stored, I32)>,
    /// The new value in place, whatever the outcome.
    stencil: Option<(Stored, I32)>,
    pub passed: Mask,
}

pub struct Tests<'a> {
    pub ops: &'a FragmentOps,
    pub layout: &'a TileLayout,
    pub recorder: &'a Recorder<'a>,
    pub is_back_face: Mask,
}

impl Tests<'_> {
    /// Whether a fragment that fails can still change the stencil buffer.
    pub fn failure_has_effects(&self) -> bool {
        let changes = |ops: &StencilOps| ops.fail != StencilOp::Keep || ops.depth_fail != StencilOp::Keep;
        self.ops.stencil_test.is_some_and(|faces| faces.iter().any(changes))
    }

    /// `exported` replaces the stencil reference.
    pub fn run(&self, sample: usize, depth: F32, exported: Option<I32>) -> Tested {
        let mut tested = Tested { depth: None, stencil: None, passed: true.into() };
        if let (Some(compare), Some(stored)) = (self.ops.depth_test, Stored::load(self.layout, Channel::Depth, sample))
        {
            let (passed, bits) = compare.depths(depth, stored.value(), stored.field);
            (tested.passed, tested.depth) = (passed, self.ops.depth_write.then_some((stored, bits)));
        }
        if let (Some(faces), Some(stored)) =
            (self.ops.stencil_test, Stored::load(self.layout, Channel::Stencil, sample))
        {
            let [reference, compare_mask, _] = self.stencil_values();
            let (old, reference) = (stored.value(), exported.map_or(reference, |exported| exported & 0xff));
            let [front, back] = faces.map(|ops| {
                let passed = ops.compare.integers(reference & compare_mask, old & compare_mask);
                let [fail, depth_fail, pass] =
                    [ops.fail, ops.depth_fail, ops.pass].map(|op| update(op, old, reference));
                (passed, passed.select(tested.passed.select(pass, depth_fail), fail))
            });
            let new = self.is_back_face.select(back.1, front.1);
            tested.passed = tested.passed & self.is_back_face.select(back.0, front.0);
            tested.stencil = (new.value() != old.value()).then(|| self.stencil_write(stored, new));
        }
        tested
    }

    /// No tests: the values go straight in, under the write masks.
    pub fn replace(&self, sample: usize, depth: Option<F32>, stencil: I32) -> Tested {
        let load = |channel| Stored::load(self.layout, channel, sample);
        let depth = depth.zip(load(Channel::Depth)).filter(|_| self.ops.depth_write);
        Tested {
            depth: depth.map(|(depth, stored)| (stored, codec::encode(depth.saturate(), stored.field))),
            stencil: load(Channel::Stencil).map(|stored| self.stencil_write(stored, stencil)),
            passed: true.into(),
        }
    }

    fn stencil_values(&self) -> [I32; 3] {
        let [front, back] = [0, 1].map(|face| self.recorder.read::<I32>(Source::Stencil(face)));
        [0, 8, 16].map(|shift| self.is_back_face.select(back >> shift & 0xff, front >> shift & 0xff))
    }

    fn stencil_write(&self, stored: Stored, new: I32) -> (Stored, I32) {
        let (old, [.., write_mask]) = (stored.value(), self.stencil_values());
        (stored, (old ^ (old ^ new) & write_mask) << i32::from(stored.field.offset))
    }
}

impl Tested {
    /// Stores the results for the fragments in `covered`.
    pub fn write(&self, covered: Mask) {
        if let Some((stored, bits)) = self.depth {
            io::store_where(covered & self.passed, stored.row, stored.merged(stored.word, bits));
        }
        if let Some((stored, bits)) = self.stencil {
            // Depth may share the word.
            let word = if self.depth.is_some() { io::load(stored.row) } else { stored.word };
            io::store_where(covered, stored.row, stored.merged(word, bits));
        }
    }
}

fn update(op: StencilOp, old: I32, reference: I32) -> I32 {
    match op {
        StencilOp::Keep => old,
        StencilOp::Zero => 0.into(),
        StencilOp::Replace => reference,
        StencilOp::Increment => (old + 1).min(0xff),
        StencilOp::Decrement => (old - 1).max(0),
        StencilOp::Invert => !old,
        StencilOp::IncrementWrap => old + 1,
        StencilOp::DecrementWrap => old - 1,
    }
}
