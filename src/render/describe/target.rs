//! Where fragments go.

use crate::pixel::{Plane, Rect};
use std::sync::{Arc, atomic::AtomicU64};

pub const MAX_COLOR_TARGETS: usize = 8;

/// Sample positions inside a pixel, in sixteenths from its lower left corner.
pub const SAMPLE_POSITIONS: [[i32; 2]; 4] = [[6, 2], [14, 6], [2, 10], [10, 14]];

pub type SampleCounter = Arc<AtomicU64>;

/// The images of a complete framebuffer. They have one sample count, and are at least `width` by `height`.
#[derive(Clone, Default, PartialEq)]
pub struct Target {
    pub colors: [Option<Plane>; MAX_COLOR_TARGETS],
    pub depth: Option<Plane>,
    /// May be the same plane as `depth`.
    pub stencil: Option<Plane>,
    pub width: u32,
    pub height: u32,
    /// Whether it has several samples in spite of having no image.
    pub is_multisampled_void: bool,
    /// For a layered framebuffer. The fields above then repeat those of the first layer.
    pub layers: Option<Layers>,
}

/// Targets of one size and format, at least one, that `Varying::Layer` chooses among. They compare by address.
#[derive(Clone)]
pub struct Layers(pub Arc<[Target]>);

impl PartialEq for Layers {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Target {
    pub fn bounds(&self) -> Rect {
        Rect::sized(self.width, self.height)
    }

    pub fn each_layer(&self) -> &[Self] {
        self.layers.as_ref().map_or(std::slice::from_ref(self), |layers| &layers.0)
    }

    pub fn planes(&self) -> impl Iterator<Item = &Plane> {
        self.colors.iter().chain([&self.depth, &self.stencil]).flatten()
    }

    pub fn samples(&self) -> u32 {
        let without_images = if self.is_multisampled_void { SAMPLE_POSITIONS.len() as u32 } else { 1 };
        self.planes().next().map_or(without_images, |plane| plane.image.samples())
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ClearColor {
    Float([f32; 4]),
    /// For integer images; signed values are in two's complement.
    Integer([u32; 4]),
    /// For colour-index images, with the bits to write.
    Index {
        value: u8,
        mask: u8,
    },
}

/// What to clear, and to what.
#[derive(Debug, Clone, Copy, Default)]
pub struct Clear {
    pub scissor: Option<Rect>,
    /// For each colour target: the value, and which of red, green, blue and alpha to write.
    pub colors: [Option<(ClearColor, [bool; 4])>; MAX_COLOR_TARGETS],
    pub depth: Option<f32>,
    /// The value and the write mask.
    pub stencil: Option<(u8, u8)>,
    /// Whether sRGB targets encode the colour.
    pub srgb: bool,
}
