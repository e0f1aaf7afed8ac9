//! Proxy targets, on which a definition only records whether it would have worked.

use super::binding::Place;
use super::image::Layout;
use super::{Selector, Target, Texture};
use crate::gl::prelude::*;

impl Context {
    pub(super) fn proxy_target(&self, selector: Selector) -> Option<Target> {
        let Selector::Bound(name) = selector else { return None };
        Target::of_proxy(name).filter(|_| self.has(DESKTOP))
    }

    /// For commands that define a whole texture. A proxy has none.
    pub(super) fn find_texture_or_proxy(&self, selector: Selector) -> Result<(Option<Object<Texture>>, Target)> {
        match self.proxy_target(selector) {
            Some(target) => Ok((None, target)),
            None => self.find_texture(selector).map(|(texture, target)| (Some(texture), target)),
        }
    }

    /// The place of an image that is being defined, or `None` for a proxy, and its target.
    pub(super) fn find_place_or_proxy(
        &self,
        selector: Selector,
        dimensions: usize,
        level: usize,
    ) -> Result<(Option<Place>, Target)> {
        let Some(target) = self.proxy_target(selector) else {
            let place = self.find_place(selector, Some(dimensions), level)?;
            let target = place.target;
            return Ok((Some(place), target));
        };
        require(target.takes_pixels() && target.info().dimensions == dimensions, selector.wrong_target())?;
        target.check_level(level)?;
        Ok((None, target))
    }

    /// A proxy keeps the layout of an image that could be made, and becomes undefined otherwise.
    pub(super) fn set_proxy(&mut self, level: usize, layout: Layout) {
        match layout.check_limits(level) {
            Ok(()) => self.texture.proxies.insert((layout.target, level), layout),
            Err(_) => self.texture.proxies.remove(&(layout.target, level)),
        };
    }

    /// Makes every level of the proxy undefined.
    pub(super) fn reset_proxy(&mut self, target: Target) {
        self.texture.proxies.retain(|&(owner, _), _| owner != target);
    }
}
