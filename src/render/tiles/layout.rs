//! Where a target's words lie in a tile buffer: for each sample, one plane for each word of each attachment.

use super::BLOCKS;
use crate::ir::{Program, Row};
use crate::pixel::{Channel, Field, Format, Plane};
use crate::render::{MAX_COLOR_TARGETS, Target, codec};

/// The extra rows keep a block's planes out of each other's cache sets.
const PLANE_ROWS: usize = BLOCKS + 2;

/// Sets of attachments, a bit each.
#[derive(Debug, Clone, Copy, Default)]
pub struct Access {
    pub touched: u16,
    pub read: u16,
    pub written: u16,
}

#[derive(Clone, Default, Hash)]
pub struct TileLayout {
    /// The format and first plane of each distinct attachment. Plane 0 counts samples for queries.
    attachments: Vec<(Format, u8)>,
    colors: [Option<u8>; MAX_COLOR_TARGETS],
    depth: Option<u8>,
    stencil: Option<u8>,
    samples: u8,
    /// Of one sample.
    planes: u8,
}

impl TileLayout {
    /// Also returns the attachments' images. The layers of a target all give the same layout.
    pub fn new(target: &Target) -> (Self, Vec<Plane>) {
        let mut layout = Self { samples: target.samples() as u8, planes: 1, ..Self::default() };
        let mut images: Vec<Plane> = Vec::new();
        let mut attach = |plane: &Option<Plane>| {
            let plane = plane.as_ref()?;
            if !images.contains(plane) {
                images.push(plane.clone());
                layout.attachments.push((plane.image.format(), layout.planes));
                layout.planes += codec::word_count(plane.image.format()) as u8;
            }
            images.iter().position(|known| known == plane).map(|index| index as u8)
        };
        let (colors, depth, stencil) =
            (target.colors.each_ref().map(&mut attach), attach(&target.depth), attach(&target.stencil));
        (Self { colors, depth, stencil, ..layout }, images)
    }

    pub fn samples(&self) -> usize {
        self.samples.into()
    }

    pub fn rows(&self) -> usize {
        self.samples() * self.sample_stride() + 2 * PLANE_ROWS
    }

    /// Two planes after all the samples, for finding out what is visible: a copy of the depths, and the pixels' owners.
    pub fn visibility_rows(&self) -> [u32; 2] {
        [2, 1].map(|planes| (self.rows() - planes * PLANE_ROWS) as u32)
    }

    /// The rows from one sample to the next.
    pub fn sample_stride(&self) -> usize {
        usize::from(self.planes) * PLANE_ROWS
    }

    /// The size of a tile's attachments.
    pub fn attachment_bytes(&self) -> usize {
        usize::from(self.planes.saturating_sub(1)) * self.samples() * BLOCKS * size_of::<Row>()
    }

    pub fn format(&self, attachment: usize) -> Format {
        self.attachments[attachment].0
    }

    /// The attachment of a colour target.
    pub fn color(&self, target: usize) -> Option<(usize, Format)> {
        self.colors[target].map(|attachment| (attachment.into(), self.format(attachment.into())))
    }

    /// The attachment that holds depth or stencil.
    pub fn find(&self, channel: Channel) -> Option<(usize, Field)> {
        let attachment = usize::from(if channel == Channel::Depth { self.depth } else { self.stencil }?);
        Some((attachment, self.format(attachment).field(channel)?))
    }

    /// The row of block 0 in a plane.
    pub fn row(&self, attachment: usize, sample: usize, word: usize) -> u32 {
        let (_, first) = self.attachments[attachment];
        (sample * self.sample_stride() + (usize::from(first) + word) * PLANE_ROWS) as u32
    }

    pub fn word_stride(&self) -> usize {
        PLANE_ROWS
    }

    pub fn counter_row(&self) -> u32 {
        0
    }

    pub fn access(&self, program: &Program) -> Access {
        let mut access = Access::default();
        for (row, is_store) in program.rows() {
            let plane = row as usize % self.sample_stride() / PLANE_ROWS;
            let owner = self.attachments.iter().rposition(|&(_, first)| usize::from(first) <= plane);
            let bit = owner.map_or(0, |attachment| 1 << attachment);
            access.touched |= bit;
            *if is_store { &mut access.written } else { &mut access.read } |= bit;
        }
        access
    }
}
