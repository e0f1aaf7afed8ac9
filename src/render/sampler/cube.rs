//! The face of a cube map that a direction points at, and the coordinates on it.

use crate::ir::{F32, I32, Mask, Word};

#[derive(Clone, Copy)]
pub struct Face {
    is_x: Mask,
    is_z: Mask,
    /// The sign bit of the major component.
    sign: I32,
}

impl Face {
    pub fn toward(direction: [F32; 3]) -> Self {
        let [x, y, z] = direction.map(F32::abs);
        let is_z = z.ge(x.max(y));
        let is_x = !is_z & x.gt(y);
        let major = is_z.select(direction[2], is_x.select(direction[0], direction[1]));
        Self { is_x, is_z, sign: major.to_bits() & i32::MIN }
    }

    /// In the order +x, -x, +y, -y, +z, -z.
    pub fn index(self) -> I32 {
        self.by_axis([0, 2, 4].map(I32::from)) + self.sign.unsigned_shr(31)
    }

    /// From 0 to 1 across the face.
    pub fn coords(self, direction: [F32; 3]) -> [F32; 3] {
        let [s, t, major] = self.rotate(direction);
        let scale = 0.5 / major;
        [s * scale + 0.5, t * scale + 0.5, 0.0.into()]
    }

    /// How `coords` change as the direction moves by `step`.
    pub fn gradient(self, direction: [F32; 3], step: [F32; 3]) -> [F32; 3] {
        let ([s, t, major], [ds, dt, d_major]) = (self.rotate(direction), self.rotate(step));
        let scale = 0.5 / major;
        let growth = d_major * (scale + scale);
        [(ds - s * growth) * scale, (dt - t * growth) * scale, 0.0.into()]
    }

    /// A vector along the face's s, t and outward axes.
    fn rotate(self, [x, y, z]: [F32; 3]) -> [F32; 3] {
        let signed = |value: F32| (value.to_bits() ^ self.sign).cast::<F32>();
        [self.by_axis([signed(-z), x, signed(x)]), self.by_axis([-y, signed(z), -y]), signed(self.by_axis([x, y, z]))]
    }

    fn by_axis<T: Word>(self, [x, y, z]: [T; 3]) -> T {
        self.is_z.select(z, self.is_x.select(x, y))
    }
}
