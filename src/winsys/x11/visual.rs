//! TrueColor visuals, and how their pixels lie in memory.

use super::connection::{Connection, Link};
use super::xlib::*;
use crate::pixel::{Channel, Format, Numeric};
use std::ffi::{c_int, c_long};

#[derive(Clone, Copy)]
pub struct Visual {
    pub id: XID,
    pub screen: i32,
    pub depth: i32,
    pub(super) format: Format,
    /// Rows are padded to a multiple of this many bytes.
    pub(super) row_alignment: usize,
}

impl Visual {
    /// Whether the window's alpha takes part in compositing.
    pub fn has_alpha(&self) -> bool {
        self.format.has(Channel::Alpha)
    }

    /// The description that GLX returns, which the program frees with `XFree`.
    pub fn info(&self, connection: &Connection) -> *mut XVisualInfo {
        let query = |link: Link| query(&link, VISUAL_ID_MASK | VISUAL_SCREEN_MASK, self.screen, self.id).0;
        connection.link().map_or(std::ptr::null_mut(), query)
    }
}

fn query(link: &Link, mask: c_long, screen: c_int, visualid: XID) -> (*mut XVisualInfo, c_int) {
    let mut count = 0;
    // SAFETY: the display is open, and all zeros is a valid template.
    let array = unsafe {
        (link.xlib.XGetVisualInfo)(
            link.display,
            mask,
            &XVisualInfo { screen, visualid, ..std::mem::zeroed() },
            &mut count,
        )
    };
    (array, count)
}

/// The pixel that the masks describe. Bits of the depth that they leave over are alpha.
fn pixel_format(info: &XVisualInfo, bits_per_pixel: c_int) -> Option<Format> {
    let all = XID::MAX >> (XID::BITS - info.depth as u32);
    let alpha_mask = all & !(info.red_mask | info.green_mask | info.blue_mask);
    let masks = [info.red_mask, info.green_mask, info.blue_mask, alpha_mask];
    let mut fields: Vec<_> =
        masks.into_iter().zip([Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha]).collect();
    fields.retain(|&(mask, _)| mask != 0);
    fields.sort_by_key(|&(mask, _)| mask);
    let parts: Vec<_> =
        fields.iter().map(|&(mask, channel)| (channel, Numeric::Unorm, mask.count_ones() as u8)).collect();
    matches!(bits_per_pixel, 8 | 16 | 24 | 32).then(|| Format::packed(&parts).padded_to(bits_per_pixel as u8 / 8))
}

/// The usable visuals of a screen, its default one first.
pub(super) fn visuals(link: &Link, screen: i32) -> Vec<Visual> {
    let (xlib, display) = (link.xlib, link.display);
    // SAFETY: the display is open, callers pass one of its screens, and both arrays are ours to free.
    let (infos, layouts, default) = unsafe {
        let (array, count) = query(link, VISUAL_SCREEN_MASK, screen, 0);
        let mut layout_count = 0;
        let layouts = (xlib.XListPixmapFormats)(display, &mut layout_count);
        let default = (xlib.XVisualIDFromVisual)((xlib.XDefaultVisual)(display, screen));
        (link.take_array(array, count), link.take_array(layouts, layout_count), default)
    };
    let describe = |info: &XVisualInfo| {
        let layout = layouts.iter().find(|layout| layout.depth == info.depth)?;
        let (format, row_alignment) = (pixel_format(info, layout.bits_per_pixel)?, layout.scanline_pad as usize / 8);
        Some(Visual { id: info.visualid, screen, depth: info.depth, format, row_alignment })
    };
    let mut visuals: Vec<_> = infos.iter().filter(|info| info.class == TRUE_COLOR).filter_map(describe).collect();
    visuals.sort_by_key(|visual| (visual.id != default, visual.has_alpha()));
    visuals
}

/// The usable visuals of a screen in groups of one depth, starting with the default visual.
pub fn visuals_by_depth(connection: &Connection, screen: i32) -> Vec<Vec<Visual>> {
    let mut groups: Vec<Vec<Visual>> = Vec::new();
    for visual in connection.link().map_or_else(Vec::new, |link| visuals(&link, screen)) {
        match groups.iter_mut().find(|group| group[0].depth == visual.depth) {
            Some(group) => group.push(visual),
            None => groups.push(vec![visual]),
        }
    }
    groups
}
