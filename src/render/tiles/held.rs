//! What queued draws will read: images by reference, and words by copy.

use crate::ir::Region;
use crate::pixel::{Image, Plane};
use crate::render::LiveMemory;
use crate::render::pipeline::Resources;
use crate::sys::memory::{OutOfMemory, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

type Images = Arc<[Arc<Image>]>;

/// Zeros after a copy, so that its last words too can be read with whole vectors.
const PADDING: usize = 64;

#[derive(Default)]
pub struct Held {
    /// They point into `images`, `copies` and `live`, and are dropped with them.
    regions: Vec<Region<'static>>,
    /// Each list of images by its address, with its first region.
    images: FxHashMap<usize, (Images, u32)>,
    identities: FxHashSet<usize>,
    copies: Vec<(Vec<u8>, u32)>,
    live: Vec<LiveMemory>,
    /// The addresses of those that are in `bytes`.
    counted: FxHashSet<usize>,
    /// The memory that only this keeps alive, or soon may.
    pub bytes: usize,
    /// The images being drawn into. Sampling one reads a copy, so that timing cannot matter.
    targets: Vec<Arc<Image>>,
}

impl Held {
    pub fn regions(&self) -> &[Region<'_>] {
        &self.regions
    }

    pub fn contains(&self, image: &Image) -> bool {
        self.identities.contains(&image.identity())
    }

    pub fn is_target(&self, image: &Image) -> bool {
        self.targets.iter().any(|target| target.overlaps(image))
    }

    pub fn set_targets<'p>(&mut self, planes: impl Iterator<Item = &'p Plane>) {
        self.targets.clear();
        self.targets.extend(planes.map(|plane| plane.image.clone()));
        self.targets.sort_unstable_by_key(Arc::as_ptr);
        self.targets.dedup_by_key(|image| Arc::as_ptr(image));
    }

    pub fn knows(&self, images: &Images) -> bool {
        self.images.contains_key(&Arc::as_ptr(images).addr())
    }

    /// The bytes of images that the program has since dropped.
    pub fn orphaned_bytes(&self) -> usize {
        let lists = self.images.values().map(|(images, _)| images).filter(|images| Arc::strong_count(images) == 1);
        lists
            .flat_map(|images| images.iter())
            .filter(|image| Arc::strong_count(image) == 1)
            .map(|image| image.span().len())
            .sum()
    }

    pub fn reset(&mut self) {
        self.regions.clear();
        self.images.clear();
        self.identities.clear();
        self.copies.clear();
        self.live.clear();
        self.counted.clear();
        self.bytes = 0;
    }

    fn add_copy(&mut self, span: Span) -> Result<u32, OutOfMemory> {
        let mut bytes = crate::sys::memory::try_vec(0u8, span.len() + PADDING)?;
        Span::of_mut(&mut bytes).copy_from(span);
        // SAFETY: `copies` keeps the bytes where they are until `reset`, which drops the region too.
        self.regions.push(unsafe { Region::new(Span::of(&bytes)).detach() });
        self.bytes += bytes.len();
        self.copies.push((bytes, self.regions.len() as u32 - 1));
        Ok(self.regions.len() as u32 - 1)
    }
}

impl<'a> Resources<'a> for Held {
    fn images(&mut self, images: &'a Images) -> Result<u32, OutOfMemory> {
        let (address, first) = (Arc::as_ptr(images).addr(), self.regions.len() as u32);
        if let Some(&(_, known)) = self.images.get(&address) {
            return Ok(known);
        }
        self.images.insert(address, (images.clone(), first));
        for image in images.iter() {
            self.identities.insert(image.identity());
            if !self.is_target(image) {
                // SAFETY: `images` keeps the image until `reset`, which drops the region too.
                self.regions.push(unsafe { Region::new(image.span().padded()).detach() });
            } else if let Err(error) = self.add_copy(image.span()) {
                self.regions.truncate(first as usize);
                self.images.remove(&address);
                return Err(error);
            }
        }
        Ok(first)
    }

    fn live(&mut self, parts: &'a [LiveMemory]) -> Result<u32, OutOfMemory> {
        for part in parts {
            if let LiveMemory::Image(image) = part {
                self.identities.insert(image.identity());
            }
            // Memory that the program deletes meanwhile stays, so it counts towards a flush, up to a point.
            if self.counted.insert(part.span().as_ptr().addr()) {
                self.bytes += part.span().len().min(1 << 20);
            }
            self.live.push(part.clone());
            // SAFETY: `live` keeps the memory until `reset`, which drops the region too.
            self.regions.push(unsafe { Region::writable(part.span()).detach() });
        }
        Ok((self.regions.len() - parts.len()) as u32)
    }

    fn words(&mut self, words: Span<'a>) -> Result<u32, OutOfMemory> {
        let is_same = |bytes: &[u8]| bytes.len() == words.len() + PADDING && words.equals(&bytes[..words.len()]);
        match self.copies.iter().rev().take(4).find(|(bytes, _)| is_same(bytes)) {
            Some(&(_, region)) => Ok(region),
            None => self.add_copy(words),
        }
    }
}
