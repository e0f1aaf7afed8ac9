//! Bézier curves and surfaces: defining, querying and evaluating them.

use crate::gl::prelude::*;
use crate::gl::vertex::Attribute;
use glam::Vec4;

pub const MAX_ORDER: usize = 30;

pub struct Kind {
    pub attribute: Attribute,
    components: usize,
    /// What enables the map of one, and of two dimensions.
    pub caps: [Cap; 2],
}

const fn kind(attribute: Attribute, components: usize, curve: Cap, surface: Cap) -> Kind {
    Kind { attribute, components, caps: [curve, surface] }
}

/// In the order of their targets' values.
pub const KINDS: [Kind; 9] = [
    kind(Attribute::COLOR, 4, Cap::Map1Color4, Cap::Map2Color4),
    kind(Attribute::INDEX, 1, Cap::Map1Index, Cap::Map2Index),
    kind(Attribute::NORMAL, 3, Cap::Map1Normal, Cap::Map2Normal),
    kind(Attribute::tex_coord(0), 1, Cap::Map1TexCoord1, Cap::Map2TexCoord1),
    kind(Attribute::tex_coord(0), 2, Cap::Map1TexCoord2, Cap::Map2TexCoord2),
    kind(Attribute::tex_coord(0), 3, Cap::Map1TexCoord3, Cap::Map2TexCoord3),
    kind(Attribute::tex_coord(0), 4, Cap::Map1TexCoord4, Cap::Map2TexCoord4),
    kind(Attribute::POSITION, 3, Cap::Map1Vertex3, Cap::Map2Vertex3),
    kind(Attribute::POSITION, 4, Cap::Map1Vertex4, Cap::Map2Vertex4),
];

const UNKNOWN_TARGET: Error = invalid_enum("unknown evaluator map");

/// The number of dimensions, and the index into [`KINDS`].
fn find(target: GLenum) -> Result<(usize, usize)> {
    match target {
        GL_MAP1_COLOR_4..=GL_MAP1_VERTEX_4 => Ok((1, (target - GL_MAP1_COLOR_4) as usize)),
        GL_MAP2_COLOR_4..=GL_MAP2_VERTEX_4 => Ok((2, (target - GL_MAP2_COLOR_4) as usize)),
        _ => Err(UNKNOWN_TARGET),
    }
}

/// How far a `glMap` command reads, given the stride and the order of each axis.
pub fn values_read(target: GLenum, axes: &[(i32, i32)]) -> Result<usize> {
    let (dimensions, kind) = find(target)?;
    let components = KINDS[kind].components;
    require(dimensions == axes.len(), UNKNOWN_TARGET)?;
    axes.iter().try_fold(components, |values, &(stride, order)| {
        require((1..=MAX_ORDER as i32).contains(&order), invalid_value("the order is below 1 or above the limit"))?;
        require(stride >= components as i32, invalid_value("the stride is less than one control point"))?;
        Ok(values + stride as usize * (order as usize - 1))
    })
}

/// A curve is a surface of order 1 along v.
pub struct Map {
    domains: [[f32; 2]; 2],
    orders: [usize; 2],
    components: usize,
    /// With v varying fastest.
    points: Vec<Vec4>,
}

/// The Bernstein polynomials of one order at `t`, and their derivatives.
fn bernstein(order: usize, t: f32) -> [[f32; MAX_ORDER]; 2] {
    let (mut values, mut slopes) = ([0.0; MAX_ORDER], [0.0; MAX_ORDER]);
    values[0] = 1.0;
    for degree in 1..order {
        let mut before = 0.0;
        for (value, slope) in values[..=degree].iter_mut().zip(&mut slopes) {
            *slope = degree as f32 * (before - *value);
            (before, *value) = (*value, t * before + (1.0 - t) * *value);
        }
    }
    [values, slopes]
}

impl Map {
    pub fn initial(kind: &Kind) -> Self {
        let point = match kind.attribute {
            Attribute::COLOR | Attribute::INDEX => Vec4::ONE,
            Attribute::NORMAL => Vec4::Z,
            _ => Vec4::W,
        };
        Self { domains: [[0.0, 1.0]; 2], orders: [1; 2], components: kind.components, points: vec![point] }
    }

    /// The value, and its derivatives along u and v.
    pub fn evaluate(&self, at: &[f32]) -> [Vec4; 3] {
        let [[u_values, u_slopes], [v_values, v_slopes]] = [0, 1].map(|axis| {
            let [start, end] = self.domains[axis];
            bernstein(self.orders[axis], at.get(axis).map_or(0.0, |at| (at - start) / (end - start)))
        });
        let mut sums = [Vec4::ZERO; 3];
        for (u, row) in self.points.chunks_exact(self.orders[1]).enumerate() {
            let weigh = |weights: &[f32]| row.iter().zip(weights).map(|(point, weight)| point * weight).sum::<Vec4>();
            let value = weigh(&v_values);
            sums[0] += value * u_values[u];
            sums[1] += value * u_slopes[u];
            sums[2] += weigh(&v_slopes) * u_values[u];
        }
        if self.components < 4 {
            (sums[0].w, sums[1].w, sums[2].w) = (1.0, 0.0, 0.0);
        }
        sums
    }
}

impl Context {
    fn define_map(&mut self, target: GLenum, domains: [[f32; 2]; 2], axes: &[(i32, i32)], values: Params) -> Result {
        values_read(target, axes)?;
        require(domains.iter().all(|[start, end]| start != end), invalid_value("the domain is empty"))?;
        require(self.texture.active == 0, invalid_operation("the active texture unit is not the first"))?;
        let (dimensions, kind) = find(target)?;
        let components = KINDS[kind].components;
        let [(u_stride, u_order), (v_stride, v_order)] =
            [0, 1].map(|axis| axes.get(axis).map_or((0, 1), |&(stride, order)| (stride as usize, order as usize)));
        let mut points = vec![Vec4::ZERO; u_order * v_order];
        for (index, point) in points.iter_mut().enumerate() {
            let first = index / v_order * u_stride + index % v_order * v_stride;
            for component in 0..components {
                point[component] = values.number(first + component)? as f32;
            }
        }
        self.evaluator.maps[dimensions - 1][kind] = Map { domains, orders: [u_order, v_order], components, points };
        Ok(())
    }

    #[doc(alias = "glMap1{f,d}")]
    pub fn map_1(&mut self, target: GLenum, u1: f32, u2: f32, stride: i32, order: i32, points: Params) -> Result {
        self.define_map(target, [[u1, u2], [0.0, 1.0]], &[(stride, order)], points)
    }

    #[doc(alias = "glMap2{f,d}")]
    pub fn map_2(
        &mut self,
        target: GLenum,
        u1: f32,
        u2: f32,
        u_stride: i32,
        u_order: i32,
        v1: f32,
        v2: f32,
        v_stride: i32,
        v_order: i32,
        points: Params,
    ) -> Result {
        self.define_map(target, [[u1, u2], [v1, v2]], &[(u_stride, u_order), (v_stride, v_order)], points)
    }

    #[doc(alias = "glGetMap{f,d,i}v")]
    pub fn get_map(&mut self, target: GLenum, query: GLenum, reply: Reply) -> Result {
        let (dimensions, kind) = find(target)?;
        let map = &self.evaluator.maps[dimensions - 1][kind];
        let values: Vec<f64> = match query {
            GL_ORDER => map.orders[..dimensions].iter().map(|&order| order as f64).collect(),
            GL_DOMAIN => map.domains[..dimensions].as_flattened().iter().map(|&end| end.into()).collect(),
            GL_COEFF => {
                map.points.iter().flat_map(|point| &point.as_ref()[..map.components]).map(|&v| v.into()).collect()
            }
            _ => return Err(invalid_enum("unknown property of a map")),
        };
        self.pixels.pack_limits.admit(values.len() * if matches!(reply, Reply::Doubles(_)) { 8 } else { 4 })?;
        reply.send_all(values.into_iter())
    }
}
