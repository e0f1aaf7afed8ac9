//! The routines of a draw: recorded from its shaders and state, and cached by the part of that state they depend on.

mod advanced_blend;
mod blend;
mod cache;
mod compute;
mod depth_stencil;
mod fetch;
mod fragment;
mod geometry;
mod interpolate;
mod layout;
mod occupancy;
mod opacity;
mod outputs;
mod patch;
mod record;
mod tessellation;
mod uniforms;
mod vertex;
mod viewport;

pub use cache::Cache;
pub use compute::ComputeRoutine;
pub use fragment::{FragmentRoutine, PixelSource, Primitives};
pub use geometry::GeometryRoutine;
pub use layout::*;
pub use occupancy::item_argument;
pub use opacity::Opacity;
pub use outputs::OutputKey;
pub use patch::{PatchLayout, PatchVariable};
pub use record::{Group, PolygonOffset, RecordLayout, copy_groups, doubled_area};
pub use tessellation::{ControlRoutine, EvaluationRoutine, PatchInputs};
pub use uniforms::{PixelWords, Resources};
pub use vertex::VertexRoutine;
pub use viewport::Viewport;
