//! A program once it has been read.

use super::Kind;
use super::operation::Operation;
use super::parameter::Parameter;
use crate::render::fixed::{Attribute, FogMode};
use crate::render::{TextureShape, Varying};

/// What a program uses, or may use.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Counts {
    pub instructions: usize,
    /// This and the next two count in fragment programs only.
    pub arithmetic_instructions: usize,
    pub texture_instructions: usize,
    pub indirections: usize,
    pub temporaries: usize,
    pub parameters: usize,
    pub attributes: usize,
    pub address_registers: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sampler {
    pub unit: usize,
    pub shape: TextureShape,
    pub is_shadow: bool,
    /// Its place among a draw's textures.
    pub texture: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Input {
    Attribute(Attribute),
    Varying(Varying),
    WindowPosition,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Output {
    Varying(Varying),
    Color(usize),
    Depth,
}

#[derive(Clone, Copy)]
pub enum Register {
    Temporary(usize),
    Input(Input),
    Constant([f32; 4]),
    /// A place in the bank.
    Parameter(usize),
    /// The place in the bank that is `base` after the value of an address register.
    Relative {
        base: i32,
        address: usize,
    },
}

/// What one component of an operand is taken from.
#[derive(Clone, Copy)]
pub enum Pick {
    Component(u8),
    Zero,
    One,
}

#[derive(Clone, Copy)]
pub struct Operand {
    pub register: Register,
    pub picks: [Pick; 4],
    pub negated: [bool; 4],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    Temporary(usize),
    Output(Output),
    Address(usize),
    /// The fragment is discarded if any component is negative.
    Kill,
}

pub struct Instruction {
    pub operation: &'static Operation,
    pub saturates: bool,
    pub destination: Destination,
    pub mask: [bool; 4],
    pub operands: Vec<Operand>,
    pub sampler: Option<Sampler>,
}

#[derive(Default)]
pub struct Options {
    pub is_position_invariant: bool,
    pub fog: Option<FogMode>,
    pub has_shadow_targets: bool,
    pub has_draw_buffers: bool,
    pub origin_is_upper_left: bool,
    pub has_integer_centers: bool,
    /// Only checked against its opposite.
    pub prefers_speed: Option<bool>,
}

pub struct Code {
    pub kind: Kind,
    pub options: Options,
    pub instructions: Vec<Instruction>,
    /// The bank. It starts with those of `Parameter::implicit`.
    pub parameters: Vec<Parameter>,
    pub samplers: Vec<Sampler>,
    pub counts: Counts,
    pub writes_depth: bool,
}
