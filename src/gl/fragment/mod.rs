//! Rasterisation state and the per-fragment operations.

#[derive(Default)]
pub struct FragmentState {}
