//! `GL_SGIX_interlace` and `GL_INGR_interlace_read`: images whose rows lie on every other row of their place.

use crate::gl::prelude::*;
use crate::pixel::Rows;

/// How far apart an image's rows lie in a framebuffer or a texture.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RowStep {
    One = 1,
    Two = 2,
}

impl RowStep {
    /// The rows from the first to the last of an image that has `height` of them.
    #[inline]
    pub fn spread(self, height: u32) -> u32 {
        if self == Self::One { height } else { (2 * height).saturating_sub(1) }
    }

    /// Where `part` of an image ends up, counted from the image's first row.
    pub fn place(self, part: Rect) -> Rect {
        Rect { y: part.y * self as i32, height: self.spread(part.height as u32) as i32, ..part }
    }

    /// Covers all that `wanted` reaches in a framebuffer.
    #[inline]
    pub fn reach(self, wanted: Rect) -> Rect {
        if self == Self::One {
            return wanted;
        }
        let (y, top) = (wanted.y.max(0), wanted.top() + i64::from(wanted.height));
        Rect { y, height: (top - i64::from(y)).clamp(0, i32::MAX.into()) as i32, ..wanted }
    }

    /// The rows that an image takes if it starts at the first.
    #[inline]
    pub fn pick(self, rows: Rows) -> Rows {
        if self == Self::One { rows } else { Rows { pitch: 2 * rows.pitch, height: rows.height.div_ceil(2), ..rows } }
    }

    /// For an image of the size of `wanted` that starts at its corner: the pixels that lie inside `rows`, and which
    /// part of the image they are. `None` if there are none.
    #[inline]
    pub fn clip(self, mut rows: Rows, mut wanted: Rect) -> Option<(Rows, Rect)> {
        if self == Self::Two {
            // Keep the even or the odd rows, and count among those.
            let first = wanted.y & 1;
            let field = Rect { y: first, ..Rect::sized(rows.width, rows.height.checked_sub(first as u32)?) };
            (rows, wanted.y) = (self.pick(rows.crop(field)), wanted.y >> 1);
        }
        let inside = wanted.intersect(Rect::sized(rows.width, rows.height));
        (!inside.is_empty()).then(|| (rows.crop(inside), inside.relative_to(wanted)))
    }
}

impl Context {
    /// For pixels on their way out of the framebuffer.
    #[inline]
    pub(in crate::gl) fn read_step(&self) -> RowStep {
        if self.enables.has(Cap::InterlaceRead) { RowStep::Two } else { RowStep::One }
    }

    /// For pixels on their way into the framebuffer or a texture.
    #[inline]
    pub(in crate::gl) fn write_step(&self) -> RowStep {
        if self.enables.has(Cap::Interlace) { RowStep::Two } else { RowStep::One }
    }
}
