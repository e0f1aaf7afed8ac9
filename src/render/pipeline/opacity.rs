//! Fragment routines whose work is wasted wherever a nearer fragment follows, and the code that finds the nearest.

use super::interpolate::Interpolator;
use crate::ir::{self, I32, Routine, io};
use crate::pixel::{Channel, Field, Format};
use crate::render::tiles::{Access, TileLayout};
use crate::render::{Compare, FragmentOps, MAX_COLOR_TARGETS, codec};
use once_cell::race::OnceBox;

/// Among draws that agree in this, a pixel ends as the nearest fragment leaves it, whatever the others were.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Occlusion {
    pub greater_is_nearer: bool,
    written: u16,
    color_masks: [u8; MAX_COLOR_TARGETS],
}

pub struct Opacity {
    pub occlusion: Occlusion,
    compare: Compare,
    /// The attachment with the depths, and their place in it.
    pub depth: (usize, Field),
    visibility: OnceBox<Routine>,
}

fn color_targets(layout: &TileLayout) -> impl Iterator<Item = (usize, Format)> {
    (0..MAX_COLOR_TARGETS).filter_map(|target| Some((target, layout.color(target)?.1)))
}

/// The attachments that keep nothing of their old values under a routine that keeps every covered fragment.
pub(super) fn replaced(ops: &FragmentOps, layout: &TileLayout, access: Access) -> u16 {
    let is_tested = ops.depth_test.is_some() && layout.find(Channel::Depth).is_some();
    let is_masked = color_targets(layout).any(|(target, _)| ops.color_masks[target] != 0xf);
    if is_tested || is_masked { 0 } else { access.written & !access.read }
}

impl Opacity {
    /// For a routine that keeps every covered fragment, at its primitive's depth, and has no effects but on the target.
    pub(super) fn of(ops: &FragmentOps, layout: &TileLayout, Access { written, .. }: Access) -> Option<Self> {
        let mixes = |(target, format): (usize, Format)| {
            ops.logic_op.is_some() || ops.blend_of(target).is_some() || format.has(Channel::Index)
        };
        if color_targets(layout).any(mixes) {
            return None;
        }
        let (compare, depth) = (ops.depth_test.filter(|_| ops.depth_write)?, layout.find(Channel::Depth)?);
        let greater_is_nearer = match compare {
            Compare::Less | Compare::LessEqual => false,
            Compare::Greater | Compare::GreaterEqual => true,
            _ => return None,
        };
        let occlusion = Occlusion { greater_is_nearer, written, color_masks: ops.color_masks };
        Some(Self { occlusion, compare, depth, visibility: OnceBox::new() })
    }

    /// The depth test alone, for one sample a pixel. It works on a copy of the depths, and leaves the second argument
    /// of the last item that passed in each pixel; see [`TileLayout::visibility_rows`].
    pub fn visibility(&self, layout: &TileLayout) -> &Routine {
        self.visibility.get_or_init(|| {
            let ([depths, owners], field) =
                (layout.visibility_rows(), Field { offset: self.depth.1.offset % 32, ..self.depth.1 });
            let (mut program, ()) = ir::record(|| {
                let depth = Interpolator::new(true).depth([0.0.into(); 2]);
                let (passed, bits) = self.compare.depths(depth, codec::extract(&[io::load(depths)], field), field);
                let passed = passed & (io::arg(1) & I32::from(1) << io::lane()).gt(0);
                io::store_where(passed, depths, bits);
                io::store_where(passed, owners, io::arg(1));
            });
            program.claim_lanes_by_argument();
            Box::new(Routine::new(program))
        })
    }
}
