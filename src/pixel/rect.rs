//! Rectangles of pixels.

/// Any values are allowed: arithmetic on the far edges is done in 64 bits.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub const fn new(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self { x, y, width, height }
    }

    pub const fn sized(width: u32, height: u32) -> Self {
        Self::new(0, 0, width as i32, height as i32)
    }

    pub fn is_empty(self) -> bool {
        self.width <= 0 || self.height <= 0
    }

    pub fn right(self) -> i64 {
        i64::from(self.x) + i64::from(self.width)
    }

    pub fn top(self) -> i64 {
        i64::from(self.y) + i64::from(self.height)
    }

    /// The same rectangle, counted from the corner of `outer`, which it lies in.
    #[inline]
    pub fn relative_to(self, outer: Self) -> Self {
        Self { x: self.x - outer.x, y: self.y - outer.y, ..self }
    }

    /// The rows of a rectangle that lies inside an image.
    pub(super) fn row_range(self) -> std::ops::Range<u32> {
        self.y as u32..self.top() as u32
    }

    /// The common part; the default rectangle if there is none.
    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = self.right().min(other.right()) - i64::from(x);
        let height = self.top().min(other.top()) - i64::from(y);
        if width <= 0 || height <= 0 { Self::default() } else { Self::new(x, y, width as i32, height as i32) }
    }
}
