//! The uniforms of a routine. Recording notes where each comes from; each draw then gathers just those words.

use super::ComputeRoutine;
use super::fetch::InputWord;
use super::viewport::Viewport;
use crate::ir::{F32, I32, Program, Vec4, Word, io};
use crate::pixel::Image;
use crate::render::image::BoundImage;
use crate::render::sampler::{BoundTexture, SamplerKey, TextureWord};
use crate::render::{DrawState, ImageAccess, LiveMemory, Lookup, Memory, StageInputs, VertexInput};
use crate::sys::memory::{OutOfMemory, Span};
use rustc_hash::FxHashMap;
use std::cell::{Cell, RefCell};
use std::sync::Arc;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Source {
    Bank {
        bank: u8,
        word: u32,
    },
    BankRegion(u8),
    Texture(u8, TextureWord),
    TextureRegion(u8),
    BufferRegion(u8),
    BufferBytes(u8),
    ImageRegion(u8),
    /// Along an axis.
    ImageSize(u8, u8),
    /// By its place among the inputs that the shader reads.
    Input(u8, InputWord),
    InputRegion(u8),
    Viewport(u8),
    /// The lower and the upper end of the depth range of each view in turn.
    DepthLimit(u8),
    TargetHeight,
    PointSize,
    AlphaReference,
    BlendColor(u8),
    /// The reference, the compare mask and the write mask, a byte each, for a face.
    Stencil(u8),
    LineStipplePattern,
    LineStippleFactor,
    PolygonStippleRegion,
    PixelsRegion,
    /// The area's x, y, width and height, then the image's width.
    Pixels(u8),
}

/// Makes memory readable by a routine; each method returns the index of a region.
pub trait Resources<'a> {
    /// One region for each image, in order.
    fn images(&mut self, images: &'a Arc<[Arc<Image>]>) -> Result<u32, OutOfMemory>;
    fn words(&mut self, words: Span<'a>) -> Result<u32, OutOfMemory>;
    /// One writable region for each, in order.
    fn live(&mut self, parts: &'a [LiveMemory]) -> Result<u32, OutOfMemory>;
}

/// Where each uniform of a finished routine comes from.
/// Each entry has the uniform's slot. Most are words of a bank or of the viewport, which have quick loops of their own.
#[derive(Default)]
pub struct Sources {
    len: usize,
    banks: Vec<(u8, Vec<(u32, u32)>)>,
    viewport: Vec<(u32, u8)>,
    /// Each with its input. They stay zero unless that is a copy.
    skips: Vec<(u32, u8)>,
    others: Vec<(u32, Source)>,
    indexed_banks: Vec<u8>,
    reads_in_place: bool,
}

/// What a draw of a pixel rectangle adds to its state.
pub type PixelWords<'a> = (&'a Arc<[Arc<Image>]>, [u32; 5]);

impl Sources {
    fn new(in_order: impl Iterator<Item = Source>) -> Self {
        let mut sources = Self::default();
        for (slot, source) in (0..).zip(in_order) {
            sources.len += 1;
            sources.reads_in_place |=
                matches!(source, Source::TextureRegion(_) | Source::BufferRegion(_) | Source::ImageRegion(_));
            if let Source::BankRegion(bank) = source {
                sources.indexed_banks.push(bank);
            }
            match source {
                Source::Input(input, InputWord::Skipped) => sources.skips.push((slot, input)),
                Source::Bank { bank, word } => match sources.banks.iter_mut().find(|known| known.0 == bank) {
                    Some((_, words)) => words.push((slot, word)),
                    None => sources.banks.push((bank, vec![(slot, word)])),
                },
                Source::Viewport(word) => sources.viewport.push((slot, word)),
                _ => sources.others.push((slot, source)),
            }
        }
        sources
    }

    /// Whether the routine reads no image and no live memory.
    #[inline]
    pub fn reads_only_words(&self) -> bool {
        !self.reads_in_place
    }

    /// The size of the banks that the routine indexes, and so needs whole.
    #[inline]
    pub fn indexed_bytes(&self, state: &DrawState) -> usize {
        self.indexed_banks.iter().filter_map(|&bank| state.uniforms.get(usize::from(bank))).map(|bank| bank.len()).sum()
    }

    /// Changes gathered `values` for copies of the inputs that start this many bytes in.
    #[inline]
    pub fn skip_input_bytes(&self, skipped: &[u32], values: &mut [u32]) {
        self.skips.iter().for_each(|&(slot, input)| values[slot as usize] = skipped[usize::from(input)]);
    }

    /// Appends the uniforms' values to `words`.
    pub fn gather<'a>(
        &self,
        state: &DrawState<'a>,
        inputs: &[VertexInput<'a>],
        pixels: Option<PixelWords<'a>>,
        resources: &mut impl Resources<'a>,
        words: &mut Vec<u32>,
    ) -> Result<(), OutOfMemory> {
        let (raster, fragment) = (state.raster, state.fragment);
        let texture = |index: u8| state.textures[usize::from(index)].as_ref().expect("the key has the texture");
        let bank = |index: u8| state.uniforms.get(usize::from(index)).copied().unwrap_or(Span::of::<u32>(&[]));
        let buffer = |slot: u8| state.memory.buffers.get(usize::from(slot)).unwrap_or(&LiveMemory::Nothing);
        let image = |slot: u8| state.memory.images[usize::from(slot)].as_ref().expect("the key has the image");
        let pixels = || pixels.expect("the key has the pixels");
        let start = words.len();
        words.try_reserve(self.len)?;
        words.resize(start + self.len, 0);
        let values = &mut words[start..];
        for (index, reads) in &self.banks {
            let bank = bank(*index);
            for &(slot, word) in reads {
                values[slot as usize] = bank.get(4 * word as usize, 4).map_or(0, |word| word.read(0));
            }
        }
        if !self.viewport.is_empty() {
            let viewport = Viewport::new(raster, &raster.view).words();
            self.viewport
                .iter()
                .for_each(|&(slot, word)| values[slot as usize] = viewport[usize::from(word)].to_bits());
        }
        for &(slot, source) in &self.others {
            values[slot as usize] = match source {
                Source::Bank { .. } | Source::Viewport(_) => unreachable!("they have their own lists"),
                Source::BankRegion(index) => resources.words(bank(index))?,
                Source::Texture(index, word) => word.read(texture(index)),
                Source::TextureRegion(index) => resources.images(&texture(index).images)?,
                Source::BufferRegion(slot) => resources.live(std::slice::from_ref(buffer(slot)))?,
                Source::BufferBytes(slot) => buffer(slot).span().len().min(i32::MAX as usize) as u32,
                Source::ImageRegion(slot) => resources.live(&image(slot).parts)?,
                Source::ImageSize(slot, axis) => image(slot).size[usize::from(axis)],
                Source::Input(index, word) => word.read(&inputs[usize::from(index)]),
                Source::InputRegion(index) => match inputs[usize::from(index)] {
                    VertexInput::Array(array) => resources.words(array.data)?,
                    VertexInput::Constant(_) => 0,
                },
                Source::DepthLimit(end) => {
                    let view = raster.views.as_ref().map_or(&raster.view, |views| &views[usize::from(end / 2)]);
                    let [near, far] = view.depth_range;
                    if end % 2 == 0 { near.min(far) } else { near.max(far) }.to_bits()
                }
                Source::TargetHeight => (state.target.height as f32).to_bits(),
                Source::PointSize => raster.point.size.to_bits(),
                Source::AlphaReference => fragment.alpha_reference.to_bits(),
                Source::BlendColor(component) => fragment.blend_color[usize::from(component)].to_bits(),
                Source::Stencil(face) => {
                    let values = fragment.stencil[usize::from(face)];
                    u32::from_le_bytes([values.reference, values.compare_mask, values.write_mask, 0])
                }
                Source::LineStipplePattern => raster.line.stipple.map_or(0, |stipple| stipple.pattern.into()),
                Source::LineStippleFactor => raster.line.stipple.map_or(1, |stipple| stipple.factor.max(1).into()),
                Source::PolygonStippleRegion => resources.words(Span::of(raster.polygon.stipple.as_slice()))?,
                Source::PixelsRegion => resources.images(pixels().0)?,
                Source::Pixels(word) => pixels().1[usize::from(word)],
            };
        }
        Ok(())
    }
}

/// Hands out uniforms and textures while a routine is recorded.
pub struct Recorder<'a> {
    pub state: &'a DrawState<'a>,
    has_derivatives: bool,
    pub asked_for_texture: Cell<bool>,
    ids: RefCell<(FxHashMap<Source, u32>, Vec<Source>)>,
}

impl<'a> Recorder<'a> {
    pub fn new(state: &'a DrawState<'a>, has_derivatives: bool) -> Self {
        Self { state, has_derivatives, asked_for_texture: Cell::new(false), ids: RefCell::default() }
    }

    pub fn read<T: Word>(&self, source: Source) -> T {
        let (ids, sources) = &mut *self.ids.borrow_mut();
        io::uniform(*ids.entry(source).or_insert_with(|| {
            sources.push(source);
            sources.len() as u32 - 1
        }))
    }

    pub fn finish(self, program: &Program) -> Sources {
        let (_, sources) = self.ids.into_inner();
        Sources::new(program.uniform_ids().iter().map(|&id| sources[id as usize]))
    }

    /// Runs `access` on a texture, if it is there.
    fn with_texture<R>(&self, index: usize, access: impl FnOnce(&BoundTexture) -> Option<R>) -> Option<R> {
        self.asked_for_texture.set(true);
        let key = SamplerKey::of(self.state.textures.get(index)?.as_ref()?);
        let uniform = |word| self.read(Source::Texture(index as u8, word));
        access(&BoundTexture { key, first_region: self.read(Source::TextureRegion(index as u8)), uniform: &uniform })
    }
}

/// A stage's view of its inputs, which gets [`StageInputs`] from its recorder.
pub trait HasRecorder {
    fn recorder(&self) -> &Recorder<'_>;
}

impl<T: HasRecorder> StageInputs for T {
    fn uniform(&mut self, bank: usize, word: usize) -> F32 {
        self.recorder().read(Source::Bank { bank: bank as u8, word: word as u32 })
    }

    fn uniform_at(&mut self, bank: usize, word: I32) -> F32 {
        match word.constant() {
            Some(word) => self.uniform(bank, word as u32 as usize),
            None => io::gather_word(self.recorder().read(Source::BankRegion(bank as u8)), word).cast(),
        }
    }

    fn sample(&mut self, texture: usize, lookup: &Lookup) -> Vec4 {
        let recorder = self.recorder();
        let sample = |bound: &BoundTexture| {
            bound.has_shape(lookup.shape).then(|| bound.sample(lookup, recorder.has_derivatives))
        };
        recorder.with_texture(texture, sample).unwrap_or_else(|| lookup.access.without_texture())
    }

    fn memory(&mut self, memory: Memory) -> [I32; 2] {
        match memory {
            Memory::Buffer(slot) => {
                [Source::BufferRegion(slot), Source::BufferBytes(slot)].map(|it| self.recorder().read(it))
            }
            Memory::Shared => [ComputeRoutine::SHARED_REGION as i32, i32::MAX].map(I32::from),
        }
    }

    fn image(&mut self, slot: usize, access: &ImageAccess) -> [I32; 4] {
        let recorder = self.recorder();
        recorder.asked_for_texture.set(true);
        let Some(Some(image)) = recorder.state.memory.images.get(slot) else { return [0.into(); 4] };
        let size = [0, 1, 2].map(|axis| recorder.read(Source::ImageSize(slot as u8, axis)));
        let first_region = recorder.read(Source::ImageRegion(slot as u8));
        BoundImage { texels: image.texels, first_region, size }.access(access)
    }
}
