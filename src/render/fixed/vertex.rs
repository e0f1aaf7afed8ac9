//! Fixed-function vertex processing. Varyings that nothing reads cost nothing.

use super::uniforms::uniform;
use super::{Attribute, Generation, LightingKey, Property, TEXTURE_UNITS};
use crate::ir::{F32, Vec3, Vec4};
use crate::render::{StageInputs, Steady, Varying, VertexInput, VertexIo, VertexShader};

/// Colour indices wrap at this, before they are interpolated.
const INDEX_COUNT: f32 = 256.0;

/// What is done about the length of a normal after it is transformed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum NormalScale {
    #[default]
    Keep,
    Rescale,
    Normalize,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub lighting: Option<LightingKey>,
    pub normal_scale: NormalScale,
    /// For each unit's s, t, r and q.
    pub generation: [[Option<Generation>; 4]; TEXTURE_UNITS],
    pub has_texture_matrix: [bool; TEXTURE_UNITS],
    /// A bit for each unit that has a target enabled.
    pub textured_units: u8,
    /// Whether the transformation to clip coordinates leaves w alone.
    pub is_affine: bool,
    /// Whether fog uses the fog coordinate in place of the distance from the eye.
    pub uses_fog_coord: bool,
    pub has_point_sizes: bool,
    /// Whether vertices have a colour index, which travels as the red of the primary colour.
    pub is_indexed: bool,
}

/// Where a vertex is, and which way it faces.
pub(super) struct Place {
    pub object: Vec4,
    pub eye: Vec4,
    /// `eye` after division by w.
    pub point: Vec3,
    /// In eye coordinates.
    pub normal: Vec3,
}

/// `a + b * distance + c * distance²`, by which lights and points fall off.
pub(super) fn falloff(terms: Vec3, distance: F32) -> F32 {
    terms[2].mul_add(distance, terms[1]).mul_add(distance, terms[0])
}

impl VertexKey {
    fn place(&self, io: &mut dyn VertexIo) -> Place {
        let object = io.attribute(Attribute::POSITION.index());
        let eye = uniform(io, |all| &all.modelview).transform(object);
        let uses_normal = self.lighting.is_some() || self.generation != [[None; 4]; _];
        let given = if uses_normal { io.attribute(Attribute::NORMAL.index()) } else { 0.0.into() };
        let [x, y, z] = [0, 1, 2].map(|column| uniform(io, |all| &all.normal_matrix[column]));
        let normal = z.mul_add(given[2], y.mul_add(given[1], x * given[0]));
        let normal = match self.normal_scale {
            NormalScale::Keep => normal,
            NormalScale::Rescale => normal * (1.0 / z.dot(z).sqrt()),
            NormalScale::Normalize => normal.normalize(),
        };
        Place { object, eye, point: eye.xyz() * eye[3].eq(0.0).select(1.0.into(), 1.0 / eye[3]), normal }
    }

    fn output_colors(&self, io: &mut dyn VertexIo, place: &Place) {
        let front = match &self.lighting {
            Some(lighting) => lighting.shade(io, place, 0),
            None => [(0, Attribute::COLOR), (1, Attribute::SECONDARY_COLOR)].map(|(index, attribute)| {
                let is_wanted = io.is_wanted(Varying::Color(index)) || io.is_wanted(Varying::BackColor(index));
                if is_wanted { io.attribute(attribute.index()) } else { 0.0.into() }
            }),
        };
        let back = self.lighting.filter(|lighting| lighting.is_two_sided).map_or(front, |key| key.shade(io, place, 1));
        for index in 0..2 {
            let [front, back] = [front, back].map(|colors| limit_color(io, colors[usize::from(index)]));
            io.output(Varying::Color(index), front);
            io.output(Varying::BackColor(index), back);
        }
    }

    fn output_indices(&self, io: &mut dyn VertexIo, place: &Place) {
        let is_two_sided = self.lighting.is_some_and(|lighting| lighting.is_two_sided);
        for (varying, face) in [(Varying::Color(0), 0), (Varying::BackColor(0), usize::from(is_two_sided))] {
            let index = match &self.lighting {
                Some(lighting) => lighting.shade_index(io, place, face),
                None => io.attribute(Attribute::INDEX.index())[0],
            };
            io.output(varying, (index - (index * INDEX_COUNT.recip()).floor() * INDEX_COUNT).into());
        }
    }

    fn output_coords(&self, io: &mut dyn VertexIo, place: &Place, unit: usize) {
        if !io.is_wanted(Varying::TexCoord(unit as u8)) {
            return;
        }
        let given = io.attribute(Attribute::tex_coord(unit).index());
        let mut coords = Vec4::from_fn(|coord| match self.generation[unit][coord] {
            Some(generation) => generation.coordinate(io, place, unit, coord),
            None => given[coord],
        });
        if self.has_texture_matrix[unit] {
            coords = uniform(io, |all| &all.texture_matrices[unit]).transform(coords);
        }
        io.output(Varying::TexCoord(unit as u8), coords);
    }
}

fn attenuated_point_size(io: &mut dyn VertexIo, place: &Place, size: F32) -> F32 {
    let falloff = falloff(uniform(io, |all| &all.point.attenuation), place.point.dot(place.point).sqrt());
    let size = size / falloff.sqrt();
    size.clamp(uniform(io, |all| &all.point.min), uniform(io, |all| &all.point.max))
}

/// How far a vertex at `eye` is from each clipping plane.
pub fn clip_distances(io: &mut dyn StageInputs, eye: Vec4) -> [(Varying, Vec4); super::CLIP_PLANES / 4] {
    std::array::from_fn(|group| {
        let distances = Vec4::from_fn(|index| uniform(io, |all| &all.clip_planes[4 * group + index]).dot(eye));
        (Varying::ClipDistance(group as u8), distances)
    })
}

/// A colour as it leaves the vertex or geometry stage.
pub fn limit_color(io: &mut dyn StageInputs, color: Vec4) -> Vec4 {
    let (least, greatest) = (uniform(io, |all| &all.least_color), uniform(io, |all| &all.greatest_color));
    color.map(|component| component.clamp(least, greatest))
}

/// Transforms the position to the same bits as fixed function does, and returns it in eye coordinates.
pub fn output_position(io: &mut dyn VertexIo) -> Vec4 {
    let object = io.attribute(Attribute::POSITION.index());
    let position = uniform(io, |all| &all.modelview_projection).transform(object);
    io.output(Varying::Position, position);
    uniform(io, |all| &all.modelview).transform(object)
}

pub fn pass_edge_flag(io: &mut dyn VertexIo) {
    if io.is_wanted(Varying::EdgeFlag) {
        let edge_flag = io.attribute(Attribute::EDGE_FLAG.index());
        io.output(Varying::EdgeFlag, edge_flag);
    }
}

impl VertexShader for VertexKey {
    fn record(&self, io: &mut dyn VertexIo) {
        let place = self.place(io);
        output_position(io);
        if self.is_indexed {
            self.output_indices(io, &place)
        } else {
            self.output_colors(io, &place)
        };
        (0..TEXTURE_UNITS).for_each(|unit| self.output_coords(io, &place, unit));
        clip_distances(io, place.eye).into_iter().for_each(|(varying, value)| io.output(varying, value));
        pass_edge_flag(io);
        // The depth keeps its sign, or it would not interpolate across a polygon that reaches behind the eye.
        let fog = if self.uses_fog_coord { io.attribute(Attribute::FOG_COORD.index())[0] } else { -place.eye[2] };
        io.output(Varying::FogCoord, fog.into());
        let size = match self.has_point_sizes {
            true => io.attribute(Attribute::POINT_SIZE.index())[0],
            false => uniform(io, |all| &all.point.size),
        };
        let size = attenuated_point_size(io, &place, size);
        io.output(Varying::PointSize, size.into());
    }

    fn steady<'a>(&self, inputs: &dyn Fn(usize) -> VertexInput<'a>) -> Steady {
        let keeps_q = |&unit: &usize| self.generation[unit][3].is_none() && !self.has_texture_matrix[unit];
        let units = (0..TEXTURE_UNITS).filter(|unit| self.textured_units >> unit & 1 == 1).filter(keeps_q);
        // A lit vertex has the alpha of its diffuse material.
        let alpha_source = |face| self.lighting.map_or(Attribute::COLOR, |key| key.source(face, Property::Diffuse));
        let (front, is_two_sided) =
            (inputs(alpha_source(0).index()), self.lighting.is_some_and(|key| key.is_two_sided));
        let is_opaque = front.has_unit_w() && (!is_two_sided || inputs(alpha_source(1).index()).has_unit_w());
        Steady {
            primary_color: !self.is_indexed && self.lighting.is_none() && matches!(front, VertexInput::Constant(_)),
            is_opaque: !self.is_indexed && is_opaque,
            unit_w: self.is_affine && inputs(Attribute::POSITION.index()).has_unit_w(),
            unit_q: units.map(|unit| u8::from(inputs(Attribute::tex_coord(unit).index()).has_unit_w()) << unit).sum(),
        }
    }
}
