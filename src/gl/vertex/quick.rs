//! The usual case of the most frequent per-vertex commands, with no call that could allocate, draw or panic.

use super::Attribute;
use crate::gl::Command;
use crate::gl::fixed::CoordUnit;
use crate::gl::prelude::*;

/// Its methods stand for those of [`Context`] with the same names. One that fails has changed nothing, and leaves the
/// command to its namesake.
pub struct Quick<'a>(&'a mut Context);

const NOT_USUAL: Error = invalid_operation("the command needs its general form");

impl Context {
    #[inline(always)]
    pub fn quick(&mut self, command: &Command) -> Option<Quick<'_>> {
        (!self.lists.is_open() && self.has(command.providers)).then_some(Quick(self))
    }
}

impl Quick<'_> {
    #[inline(always)]
    pub fn vertex(self, position: Vector) -> Result {
        let vertex = &mut self.0.vertex;
        vertex.immediate.open_batch().and_then(|batch| batch.push_if_room(position.0, &vertex.current)).ok_or(NOT_USUAL)
    }

    #[inline(always)]
    pub fn normal(self, normal: Normalized) -> Result {
        self.set(Attribute::NORMAL, normal.0)
    }

    #[inline(always)]
    pub fn color(self, color: Normalized) -> Result {
        require(self.0.is_inside_primitive() || !self.0.enables.has(Cap::ColorMaterial), NOT_USUAL)?;
        self.set(Attribute::COLOR, color.0)
    }

    #[inline(always)]
    pub fn tex_coord(self, coords: Vector) -> Result {
        self.set(Attribute::tex_coord(0), coords.0)
    }

    #[inline(always)]
    pub fn multi_tex_coord(self, unit: CoordUnit, coords: Vector) -> Result {
        self.set(Attribute::tex_coord(unit.0), coords.0)
    }

    #[inline(always)]
    fn set(self, attribute: Attribute, value: [f32; 4]) -> Result {
        let vertex = &mut self.0.vertex;
        require(!vertex.needs_column(attribute, value), NOT_USUAL)?;
        vertex.store(attribute, value);
        Ok(())
    }
}
