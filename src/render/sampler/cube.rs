//! The face of a cube map that a direction points at, and the coordinates on it.

use crate::ir::{F32, I32, Mask, Var, Word, if_};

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

    fn of_index(index: I32) -> Self {
        Self { is_x: index.lt(2), is_z: index.gt(3), sign: index << 31 }
    }

    /// In the order +x, -x, +y, -y, +z, -z.
    pub fn index(self) -> I32 {
        self.by_axis([0, 2, 4].map(I32::from)) + self.sign.unsigned_shr(31)
    }

    /// From 0 to 1 across the face.
    pub fn coords(self, direction: [F32; 3]) -> [F32; 3] {
        let [s, t, major] = self.rotate(direction);
        let scale = 0.5 / major;
        [s.mul_add(scale, 0.5), t.mul_add(scale, 0.5), 0.0.into()]
    }

    /// How `coords` change as the direction moves by `step`.
    pub fn gradient(self, direction: [F32; 3], step: [F32; 3]) -> [F32; 3] {
        let ([s, t, major], [ds, dt, d_major]) = (self.rotate(direction), self.rotate(step));
        let scale = 0.5 / major;
        let growth = d_major * (scale + scale);
        [ds.sub_product(s, growth) * scale, dt.sub_product(t, growth) * scale, 0.0.into()]
    }

    /// A vector along the face's s, t and outward axes.
    fn rotate(self, [x, y, z]: [F32; 3]) -> [F32; 3] {
        let signed = |value| self.signed(value);
        [self.by_axis([signed(-z), x, signed(x)]), self.by_axis([-y, signed(z), -y]), signed(self.by_axis([x, y, z]))]
    }

    /// The reverse of `rotate`.
    fn direction(self, [s, t, outward]: [F32; 3]) -> [F32; 3] {
        let (major, signed) = (self.signed(outward), |value| self.signed(value));
        [[major, s, signed(s)], [-t, major, -t], [signed(-s), signed(t), major]].map(|choices| self.by_axis(choices))
    }

    fn signed(self, value: F32) -> F32 {
        (value.to_bits() ^ self.sign).cast()
    }

    fn by_axis<T: Word>(self, [x, y, z]: [T; 3]) -> T {
        self.is_z.select(z, self.is_x.select(x, y))
    }
}

/// The face, column and row of a texel that may lie one step off `face`. Off a corner it is one of the three there.
pub fn across_edge(face: I32, texel: [I32; 2], size: I32) -> [I32; 3] {
    let [off_s, off_t] = texel.map(|index| index.unsigned_min(size - 1).ne(index));
    let result = [face, texel[0], texel[1]].map(Var::new);
    if_(off_s | off_t, || {
        // In half texels from the centre of the cube, the texel folds over the edge: one step in, and one step down.
        let (half_side, last) = (size.to_f32(), (size - 1).to_f32());
        let [s, t] = texel.map(|index| index.to_f32() * 2.0 - last);
        let t_reach = off_s.select(last, half_side);
        let direction =
            Face::of_index(face).direction([s.clamp(-half_side, half_side), t.clamp(-t_reach, t_reach), last]);
        let next = Face::toward(direction);
        let [s, t, _] = next.rotate(direction).map(|along| ((along + last) * 0.5).to_i32());
        result.iter().zip([next.index(), s, t]).for_each(|(variable, value)| variable.set(value));
    });
    result.map(Var::get)
}
