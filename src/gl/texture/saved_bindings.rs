//! The texture objects' part of `GL_TEXTURE_BIT`.

use super::TARGETS;
use crate::gl::context::Restore;
use crate::gl::prelude::*;

impl Context {
    /// Saves what each unit binds, and those textures' parameters. One that is deleted in the meantime stays so.
    pub(in crate::gl) fn save_texture_bindings(&self) -> Restore {
        let defaults = self.texture.defaults.each_ref().map(|texture| *texture.lock().parameters());
        let mut named = Vec::new();
        for (unit, bindings) in self.texture.units.iter().enumerate() {
            for slot in (0..TARGETS.len()).filter(|&slot| bindings[slot] != self.texture.defaults[slot]) {
                named.push((unit, slot, bindings[slot].clone(), *bindings[slot].lock().parameters()));
            }
        }
        Box::new(move |gl| {
            for (slot, (default, parameters)) in gl.texture.defaults.iter().zip(defaults).enumerate() {
                default.lock().set_parameters(parameters);
                let bound = gl.texture.units.iter_mut().map(|bindings| &mut bindings[slot]);
                bound.filter(|texture| *texture != default).for_each(|texture| *texture = default.clone());
            }
            for (unit, slot, texture, parameters) in named {
                if gl.shared.textures.holds(&texture) {
                    texture.lock().set_parameters(parameters);
                    gl.texture.bind(unit, slot, texture);
                }
            }
        })
    }
}
