//! The built-in uniforms: their types, and their values as worked out from the fixed-function state.

use crate::glsl::{Field, Language, Scalar, Type};
use crate::render::fixed::{CLIP_PLANES, LIGHTS, Light, Property, TEXTURE_UNITS, Uniforms};
use glam::{Mat4, Vec3, Vec4};

/// What the built-in uniforms show.
pub struct FixedState<'a> {
    pub uniforms: &'a Uniforms,
    pub depth_range: [f32; 2],
    /// Of the front (0) or the back (1).
    pub material: &'a dyn Fn(usize, Property) -> [f32; 4],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Transform {
    Modelview,
    Projection,
    ModelviewProjection,
    Texture,
}

/// A `face` is 0 for the front and 1 for the back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum State {
    DepthRange,
    Matrix { transform: Transform, inverse: bool, transpose: bool },
    NormalMatrix,
    NormalScale,
    ClipPlanes,
    Point,
    Material { face: usize },
    Lights,
    LightModel,
    LightModelProduct { face: usize },
    LightProducts { face: usize },
    EnvironmentColors,
    GenerationPlanes { is_eye: bool, coord: usize },
    Fog,
}

/// The name of a structure, and the name and number of floats of each field.
type Structure = (&'static str, &'static [(&'static str, u8)]);

const DEPTH_RANGE: Structure = ("gl_DepthRangeParameters", &[("near", 1), ("far", 1), ("diff", 1)]);
const POINT: Structure = (
    "gl_PointParameters",
    &[
        ("size", 1),
        ("sizeMin", 1),
        ("sizeMax", 1),
        ("fadeThresholdSize", 1),
        ("distanceConstantAttenuation", 1),
        ("distanceLinearAttenuation", 1),
        ("distanceQuadraticAttenuation", 1),
    ],
);
const MATERIAL: Structure =
    ("gl_MaterialParameters", &[("emission", 4), ("ambient", 4), ("diffuse", 4), ("specular", 4), ("shininess", 1)]);
const LIGHT: Structure = (
    "gl_LightSourceParameters",
    &[
        ("ambient", 4),
        ("diffuse", 4),
        ("specular", 4),
        ("position", 4),
        ("halfVector", 4),
        ("spotDirection", 3),
        ("spotExponent", 1),
        ("spotCutoff", 1),
        ("spotCosCutoff", 1),
        ("constantAttenuation", 1),
        ("linearAttenuation", 1),
        ("quadraticAttenuation", 1),
    ],
);
const LIGHT_MODEL: Structure = ("gl_LightModelParameters", &[("ambient", 4)]);
const LIGHT_MODEL_PRODUCTS: Structure = ("gl_LightModelProducts", &[("sceneColor", 4)]);
const LIGHT_PRODUCTS: Structure = ("gl_LightProducts", &[("ambient", 4), ("diffuse", 4), ("specular", 4)]);
const FOG: Structure = ("gl_FogParameters", &[("color", 4), ("density", 1), ("start", 1), ("end", 1), ("scale", 1)]);

fn structure_type((name, fields): Structure) -> Type {
    let field = |&(name, rows): &(&str, u8)| Field {
        name: name.into(),
        ty: Type::vector(Scalar::Float, rows),
        precision: None,
    };
    Type::structure(name, 0, fields.iter().map(field).collect())
}

/// The type that `name` stands for, if the language declares one.
pub fn structure(name: &str, language: Language) -> Option<Type> {
    let all = [DEPTH_RANGE, POINT, MATERIAL, LIGHT, LIGHT_MODEL, LIGHT_MODEL_PRODUCTS, LIGHT_PRODUCTS, FOG];
    let declared = if language.compatibility { &all[..] } else { &all[..1] };
    declared.iter().copied().find(|structure| structure.0 == name).map(structure_type)
}

impl State {
    pub(super) fn named(name: &str, language: Language) -> Option<Self> {
        Some(match name.strip_prefix("gl_")? {
            "DepthRange" => Self::DepthRange,
            _ if !language.compatibility => return None,
            "NormalMatrix" => Self::NormalMatrix,
            "NormalScale" => Self::NormalScale,
            "ClipPlane" => Self::ClipPlanes,
            "Point" => Self::Point,
            "FrontMaterial" => Self::Material { face: 0 },
            "BackMaterial" => Self::Material { face: 1 },
            "LightSource" => Self::Lights,
            "LightModel" => Self::LightModel,
            "FrontLightModelProduct" => Self::LightModelProduct { face: 0 },
            "BackLightModelProduct" => Self::LightModelProduct { face: 1 },
            "FrontLightProduct" => Self::LightProducts { face: 0 },
            "BackLightProduct" => Self::LightProducts { face: 1 },
            "TextureEnvColor" => Self::EnvironmentColors,
            "Fog" => Self::Fog,
            other => Self::matrix_named(other).or_else(|| Self::planes_named(other))?,
        })
    }

    fn matrix_named(name: &str) -> Option<Self> {
        let (transform, form) = name.split_once("Matrix")?;
        let transform = match transform {
            "ModelView" => Transform::Modelview,
            "Projection" => Transform::Projection,
            "ModelViewProjection" => Transform::ModelviewProjection,
            "Texture" => Transform::Texture,
            _ => return None,
        };
        let form = ["", "Inverse", "Transpose", "InverseTranspose"].iter().position(|&known| known == form)?;
        Some(Self::Matrix { transform, inverse: form & 1 != 0, transpose: form & 2 != 0 })
    }

    fn planes_named(name: &str) -> Option<Self> {
        let (space, coord) = name.split_once("Plane").filter(|(space, _)| matches!(*space, "Eye" | "Object"))?;
        let coord = ["S", "T", "R", "Q"].iter().position(|&known| known == coord)?;
        Some(Self::GenerationPlanes { is_eye: space == "Eye", coord })
    }

    pub(super) fn ty(self) -> Type {
        let (vec4, array) = (Type::vector(Scalar::Float, 4), |element: Type, len| element.array(Some(len as u32)));
        match self {
            Self::DepthRange => structure_type(DEPTH_RANGE),
            Self::Matrix { transform: Transform::Texture, .. } => array(Type::matrix(4, 4), TEXTURE_UNITS),
            Self::Matrix { .. } => Type::matrix(4, 4),
            Self::NormalMatrix => Type::matrix(3, 3),
            Self::NormalScale => Type::FLOAT,
            Self::ClipPlanes => array(vec4, CLIP_PLANES),
            Self::Point => structure_type(POINT),
            Self::Material { .. } => structure_type(MATERIAL),
            Self::Lights => array(structure_type(LIGHT), LIGHTS),
            Self::LightModel => structure_type(LIGHT_MODEL),
            Self::LightModelProduct { .. } => structure_type(LIGHT_MODEL_PRODUCTS),
            Self::LightProducts { .. } => array(structure_type(LIGHT_PRODUCTS), LIGHTS),
            Self::EnvironmentColors | Self::GenerationPlanes { .. } => array(vec4, TEXTURE_UNITS),
            Self::Fog => structure_type(FOG),
        }
    }

    /// Hands the value to `put`, piece by piece. Of an array it takes only the first `elements`.
    pub(in crate::glsl) fn read(self, state: &FixedState, elements: usize, put: &mut impl FnMut(&[f32])) {
        use Property::*;
        let (all, material) = (state.uniforms, |face, property| Vec4::from((state.material)(face, property)));
        match self {
            Self::DepthRange => {
                let [near, far] = state.depth_range;
                put(&[near, far, far - near]);
            }
            Self::Matrix { transform, inverse, transpose } => {
                let matrices = match transform {
                    Transform::Modelview => std::slice::from_ref(&all.modelview),
                    Transform::Projection => std::slice::from_ref(&all.projection),
                    Transform::ModelviewProjection => std::slice::from_ref(&all.modelview_projection),
                    Transform::Texture => &all.texture_matrices[..elements],
                };
                for matrix in matrices.iter().map(Mat4::from_cols_array_2d) {
                    let matrix = if inverse { matrix.try_inverse().unwrap_or(Mat4::IDENTITY) } else { matrix };
                    put(&if transpose { matrix.transpose() } else { matrix }.to_cols_array());
                }
            }
            Self::NormalMatrix => put(all.normal_matrix.as_flattened()),
            Self::NormalScale => put(&[Vec3::from(all.normal_matrix[2]).length_recip()]),
            Self::ClipPlanes => put(all.clip_planes[..elements].as_flattened()),
            Self::Point => {
                put(&[all.point.size, all.point.min, all.point.max, all.point.fade_threshold]);
                put(&all.point.attenuation);
            }
            Self::Material { face } => {
                put([Emission, Ambient, Diffuse, Specular].map(|part| material(face, part).to_array()).as_flattened());
                put(&[material(face, Shininess).x]);
            }
            Self::Lights => all.lights[..elements].iter().for_each(|light| read_light(light, put)),
            Self::LightModel => put(&all.scene_ambient),
            Self::LightModelProduct { face } => {
                let color = material(face, Emission) + material(face, Ambient) * Vec4::from(all.scene_ambient);
                put(&color.with_w(material(face, Diffuse).w).to_array());
            }
            Self::LightProducts { face } => {
                for light in &all.lights[..elements] {
                    for (part, color) in
                        [(Ambient, light.ambient), (Diffuse, light.diffuse), (Specular, light.specular)]
                    {
                        put(&(material(face, part) * Vec4::from(color).with_w(1.0)).to_array());
                    }
                }
            }
            Self::EnvironmentColors => put(all.environment_colors[..elements].as_flattened()),
            Self::GenerationPlanes { is_eye, coord } => {
                all.generation_planes[..elements]
                    .iter()
                    .for_each(|unit| put(&if is_eye { unit.eye } else { unit.object }[coord]));
            }
            Self::Fog => {
                put(&all.fog.color);
                put(&[all.fog.density, all.fog.start, all.fog.end, (all.fog.end - all.fog.start).recip()]);
            }
        }
    }
}

/// Half way between the light and a viewer at infinity.
pub fn half_vector(light: &Light) -> [f32; 4] {
    (Vec4::from(light.position).truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0).into()
}

fn read_light(light: &Light, put: &mut impl FnMut(&[f32])) {
    put([light.ambient, light.diffuse, light.specular, light.position, half_vector(light)].as_flattened());
    put(&light.spot_direction);
    put(&[light.spot_exponent, light.spot_cutoff, light.spot_cos_cutoff]);
    put(&light.attenuation);
}
