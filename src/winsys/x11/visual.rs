//! Visuals of colours and of colour indices, and how their pixels lie in memory.

use super::connection::{Connection, Link};
use super::xlib::*;
use crate::pixel::{Channel, Format, Numeric};
use x11rb::protocol::xproto::{Depth, VisualClass, Visualtype};

/// What the pixels of a visual are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pixels {
    Colors,
    /// The server shows them through the window's colour map.
    Indices,
}

/// In GLX's order.
const CLASSES: [VisualClass; 6] = [
    VisualClass::TRUE_COLOR,
    VisualClass::DIRECT_COLOR,
    VisualClass::PSEUDO_COLOR,
    VisualClass::STATIC_COLOR,
    VisualClass::GRAY_SCALE,
    VisualClass::STATIC_GRAY,
];

#[derive(Clone, Copy)]
pub struct Visual {
    pub id: XID,
    pub screen: i32,
    pub depth: i32,
    /// Its place among the classes, as GLX numbers them.
    pub class: i32,
    pub(super) format: Format,
    /// Rows are padded to a multiple of this many bytes.
    row_alignment: usize,
}

impl Visual {
    /// Whether the window's alpha takes part in compositing.
    pub fn has_alpha(&self) -> bool {
        self.format.has(Channel::Alpha)
    }

    pub fn red_bits(&self) -> i32 {
        self.format.bits(Channel::Red).into()
    }

    pub fn pixels(&self) -> Pixels {
        if self.format.has(Channel::Index) { Pixels::Indices } else { Pixels::Colors }
    }

    /// The description that GLX returns, which the program frees with `XFree`.
    pub fn info(&self, connection: &Connection) -> *mut XVisualInfo {
        let link = connection.link();
        let Some((xlib, display)) = link.as_ref().and_then(Link::xlib) else { return std::ptr::null_mut() };
        // SAFETY: the display is open, and all zeros is a valid template.
        unsafe {
            let template = XVisualInfo { screen: self.screen, visualid: self.id, ..std::mem::zeroed() };
            (xlib.XGetVisualInfo)(display, VISUAL_ID_MASK | VISUAL_SCREEN_MASK, &template, &mut 0)
        }
    }

    /// The bytes from one row of an image to the next.
    pub(super) fn pitch(&self, width: u32) -> usize {
        (width as usize * self.format.bytes()).next_multiple_of(self.row_alignment)
    }
}

/// The pixel that the masks describe. Bits of the depth that they leave over are alpha.
fn pixel_format(info: &Visualtype, depth: u8, bits_per_pixel: u8) -> Option<Format> {
    let all = u32::MAX.checked_shr(u32::BITS.checked_sub(depth.into())?)?;
    let alpha_mask = all & !(info.red_mask | info.green_mask | info.blue_mask);
    let masks = [info.red_mask, info.green_mask, info.blue_mask, alpha_mask];
    let mut fields: Vec<_> =
        masks.into_iter().zip([Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha]).collect();
    fields.retain(|&(mask, _)| mask != 0);
    fields.sort_by_key(|&(mask, _)| mask);
    let parts: Vec<_> =
        fields.iter().map(|&(mask, channel)| (channel, Numeric::Unorm, mask.count_ones() as u8)).collect();
    matches!(bits_per_pixel, 8 | 16 | 24 | 32).then(|| Format::packed(&parts).padded_to(bits_per_pixel / 8))
}

/// The usable visuals of a screen, its default one first.
pub(super) fn visuals(connection: &Connection, screen: i32) -> Vec<Visual> {
    let setup = connection.setup();
    let Some(root) = setup.roots.get(screen as usize) else { return Vec::new() };
    let describe = |(depth, info): (u8, &Visualtype)| {
        let layout = setup.pixmap_formats.iter().find(|layout| layout.depth == depth)?;
        let format = match info.class {
            VisualClass::TRUE_COLOR => pixel_format(info, depth, layout.bits_per_pixel),
            VisualClass::DIRECT_COLOR => None,
            _ => (depth == 8 && layout.bits_per_pixel == 8).then_some(Format::INDEX8),
        }?;
        let class = CLASSES.iter().position(|&class| class == info.class)? as i32;
        let row_alignment = usize::from(layout.scanline_pad / 8);
        Some(Visual { id: info.visual_id.into(), screen, depth: depth.into(), class, format, row_alignment })
    };
    let all = root.allowed_depths.iter().flat_map(|Depth { depth, visuals }| visuals.iter().map(|info| (*depth, info)));
    let mut visuals: Vec<_> = all.filter_map(describe).collect();
    let default = XID::from(root.root_visual);
    visuals.sort_by_key(|visual| (visual.id != default, visual.class, visual.has_alpha()));
    visuals
}

pub fn index_visuals(connection: &Connection, screen: i32) -> impl Iterator<Item = Visual> {
    visuals(connection, screen).into_iter().filter(|visual| visual.pixels() == Pixels::Indices)
}

/// The TrueColor visuals of a screen in groups of one depth, starting with the default visual.
pub fn visuals_by_depth(connection: &Connection, screen: i32) -> Vec<Vec<Visual>> {
    let mut groups: Vec<Vec<Visual>> = Vec::new();
    for visual in visuals(connection, screen).into_iter().filter(|visual| visual.pixels() == Pixels::Colors) {
        match groups.iter_mut().find(|group| group[0].depth == visual.depth) {
            Some(group) => group.push(visual),
            None => groups.push(vec![visual]),
        }
    }
    groups
}
