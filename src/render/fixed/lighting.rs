//! The lighting equation.

use super::uniforms::uniform;
use super::vertex::{Place, falloff};
use super::{Attribute, LIGHTS, Property};
use crate::ir::{self, F32, Mask, Var, Vec3, Vec4};
use crate::render::VertexIo;

/// The terms that an enabled light needs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LightKey {
    pub is_positional: bool,
    pub is_attenuated: bool,
    pub is_spot: bool,
    pub has_specular: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LightingKey {
    pub lights: [Option<LightKey>; LIGHTS],
    /// The materials that follow the vertex's colour, as `Attribute::bit`s.
    pub tracked: u64,
    pub is_two_sided: bool,
    pub has_local_viewer: bool,
    pub separates_specular: bool,
}

impl LightKey {
    /// The direction to the light, and the share of it that arrives.
    fn incidence(self, io: &mut dyn VertexIo, light: usize, place: &Place) -> (Vec3, F32) {
        let position = uniform(io, |all| &all.lights[light].position);
        let path = if self.is_positional { position.xyz() / position[3] - place.point } else { position.xyz() };
        let (direction, mut share) = (path.normalize(), F32::from(1.0));
        if self.is_attenuated {
            share = 1.0 / falloff(uniform(io, |all| &all.lights[light].attenuation), path.dot(path).sqrt());
        }
        if self.is_spot {
            let cosine = (-uniform(io, |all| &all.lights[light].spot_direction).normalize()).dot(direction);
            let focus = cosine.max(0.0).pow(uniform(io, |all| &all.lights[light].spot_exponent));
            let is_in_cone = cosine.ge(uniform(io, |all| &all.lights[light].spot_cos_cutoff));
            share = is_in_cone.select(share * focus, 0.0.into());
        }
        (direction, share)
    }
}

/// The light of each kind that a face receives. It is summed first, and meets the material once.
struct Received {
    surrounding: Vec3,
    scattered: Vec3,
    mirrored: Vec3,
}

impl LightingKey {
    /// Highlights are skipped where the material is not glossy.
    fn gather(&self, io: &mut dyn VertexIo, place: &Place, face: usize, is_glossy: Mask) -> Received {
        let shininess = self.material(io, face, Property::Shininess);
        let normal = if face == 0 { place.normal } else { -place.normal };
        let to_viewer = if self.has_local_viewer { -place.point.normalize() } else { [0.0, 0.0, 1.0].into() };
        let mut surrounding = uniform(io, |all| &all.scene_ambient).xyz();
        let (mut scattered, mut mirrored) = (Vec3::from(0.0), Vec3::from(0.0));
        for (light, key) in self.lights.iter().enumerate().filter_map(|(light, key)| Some((light, (*key)?))) {
            let (direction, share) = key.incidence(io, light, place);
            let facing = normal.dot(direction);
            surrounding = uniform(io, |all| &all.lights[light].ambient).xyz().mul_add(share, surrounding);
            scattered = uniform(io, |all| &all.lights[light].diffuse).xyz().mul_add(facing.max(0.0) * share, scattered);
            if key.has_specular {
                let (highlight, half_way) = (Var::new(F32::from(0.0)), (direction + to_viewer).normalize());
                ir::if_(facing.gt(0.0) & is_glossy, || highlight.set(normal.dot(half_way).max(0.0).pow(shininess[0])));
                mirrored =
                    uniform(io, |all| &all.lights[light].specular).xyz().mul_add(highlight.get() * share, mirrored);
            }
        }
        Received { surrounding, scattered, mirrored }
    }

    /// The attribute that a part of a material comes from.
    pub(super) fn source(&self, face: usize, property: Property) -> Attribute {
        let own = Attribute::material(face, property);
        if self.tracked & own.bit() != 0 { Attribute::COLOR } else { own }
    }

    fn material(&self, io: &mut dyn VertexIo, face: usize, property: Property) -> Vec4 {
        io.attribute(self.source(face, property).index())
    }

    /// The primary and secondary colours of the front (0) or the back (1).
    pub(super) fn shade(&self, io: &mut dyn VertexIo, place: &Place, face: usize) -> [Vec4; 2] {
        use Property::*;
        let [ambient, diffuse, specular, emission] =
            [Ambient, Diffuse, Specular, Emission].map(|property| self.material(io, face, property));
        let is_glossy = specular.xyz().dot(specular.xyz()).gt(0.0);
        let Received { surrounding, scattered, mirrored } = self.gather(io, place, face, is_glossy);
        let matte = diffuse.xyz().mul_add(scattered, ambient.xyz().mul_add(surrounding, emission.xyz()));
        let gloss = specular.xyz() * mirrored;
        let (primary, secondary) = if self.separates_specular { (matte, gloss) } else { (matte + gloss, 0.0.into()) };
        [primary.extend(diffuse[3]), secondary.extend(1.0)]
    }

    /// A place on the material's ramp of indices, which runs from ambient through diffuse to specular.
    pub(super) fn shade_index(&self, io: &mut dyn VertexIo, place: &Place, face: usize) -> F32 {
        let Vec4([ambient, diffuse, specular, _]) = self.material(io, face, Property::ColorIndexes);
        let Received { scattered, mirrored, .. } = self.gather(io, place, face, true.into());
        let [matte, gloss] = [scattered, mirrored].map(|light| light.dot([0.30, 0.59, 0.11].into()));
        let gloss = gloss.min(1.0);
        (ambient + matte * (1.0 - gloss) * (diffuse - ambient) + gloss * (specular - ambient)).min(specular)
    }
}
