//! The part of a surface that has changed.

use crate::pixel::Rect;

/// Each rectangle costs a request to the server.
const MAX_RECTS: usize = 32;

/// Rectangles that cover all that was added, and perhaps more. Their areas sum to no more than that of their bounds.
#[derive(Clone, Default)]
pub struct Damage(Vec<Rect>);

fn area(rect: &Rect) -> i64 {
    i64::from(rect.width) * i64::from(rect.height)
}

fn enclosing(a: Rect, b: Rect) -> Rect {
    let (x, y) = (a.x.min(b.x), a.y.min(b.y));
    Rect::new(x, y, a.right().max(b.right()) as i32 - x, a.top().max(b.top()) as i32 - y)
}

impl Damage {
    /// Adds the parts of `rects` that are inside an image's `bounds`.
    pub fn add(&mut self, rects: &[Rect], bounds: Rect) {
        for rect in rects.iter().map(|rect| rect.intersect(bounds)).filter(|rect| !rect.is_empty()) {
            if self.0.iter().all(|known| known.intersect(rect) != rect) {
                self.0.push(rect);
                let whole = self.0.iter().copied().fold(rect, enclosing);
                if self.0.len() > MAX_RECTS || self.0.iter().map(area).sum::<i64>() >= area(&whole) {
                    self.0 = vec![whole];
                }
            }
        }
    }

    pub fn of(rects: &[Rect], bounds: Rect) -> Self {
        let mut damage = Self::default();
        damage.add(rects, bounds);
        damage
    }

    pub fn rects(&self) -> &[Rect] {
        &self.0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn damage_covers_what_was_added_and_stays_small() {
        let (mut random, bounds) = (fastrand::Rng::with_seed(1), Rect::sized(64, 48));
        for count in 0..100 {
            let rect = |_| Rect::new(random.i32(-9..70), random.i32(-9..70), random.i32(-2..12), random.i32(-2..12));
            let added: Vec<_> = (0..count).map(rect).collect();
            let damage = Damage::of(&added, bounds);
            assert!(damage.rects().len() <= MAX_RECTS && damage.rects().iter().map(area).sum::<i64>() <= area(&bounds));
            assert!(damage.rects().iter().all(|&rect| rect.intersect(bounds) == rect));
            for rect in added.iter().map(|rect| rect.intersect(bounds)).filter(|rect| !rect.is_empty()) {
                assert!(damage.rects().iter().any(|known| known.intersect(rect) == rect));
            }
        }
    }
}
