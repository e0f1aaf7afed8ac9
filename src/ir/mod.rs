//! The lane-parallel IR.

#[derive(Clone, Copy)]
pub struct F32;
#[derive(Clone, Copy)]
pub struct I32;
#[derive(Clone, Copy)]
pub struct Mask;
#[derive(Clone, Copy)]
pub struct Vec4(pub [F32; 4]);
