//! The vectors that a program can bind, and their values.

use super::{Kind, PROGRAM_MATRICES};
use crate::glsl::FixedState;
use crate::render::fixed::{Light, Property};
use glam::{Mat4, Vec3, Vec4};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Matrix {
    Modelview,
    Projection,
    ModelviewProjection,
    Texture(u8),
    Program(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum LightPart {
    Color(Property),
    Position,
    Attenuation,
    Half,
    Spot,
}

/// A `face` is 0 for the front and 1 for the back.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// As bits.
    Constant([u32; 4]),
    Env(u16),
    Local(u16),
    Row {
        matrix: Matrix,
        inverse: bool,
        transpose: bool,
        row: u8,
    },
    Material {
        face: u8,
        property: Property,
    },
    Light(u8, LightPart),
    SceneAmbient,
    SceneColor {
        face: u8,
    },
    LightProduct {
        light: u8,
        face: u8,
        property: Property,
    },
    GenerationPlane {
        unit: u8,
        is_eye: bool,
        coord: u8,
    },
    EnvironmentColor(u8),
    FogColor,
    FogTerms,
    ClipPlane(u8),
    PointSize,
    PointAttenuation,
    DepthRange,
    // No program can name the rest.
    /// A row of the matrix that takes a clip position back to the eye, where the clipping planes are.
    Unprojection(u8),
    /// The least and greatest colour that enters fog, and -1 if the fog coordinate has a sign that must go.
    FogInput,
}

impl Parameter {
    /// What the code around the instructions reads.
    pub fn implicit(kind: Kind, is_position_invariant: bool) -> Vec<Self> {
        match kind {
            Kind::Vertex if is_position_invariant => Vec::new(),
            Kind::Vertex => (0..4).map(Self::Unprojection).collect(),
            Kind::Fragment => vec![Self::FogInput],
        }
    }
}

/// All that parameters take their values from. Env and local parameters beyond their slices are zero.
pub struct Environment<'a> {
    pub fixed: &'a FixedState<'a>,
    pub program_matrices: [&'a Mat4; PROGRAM_MATRICES],
    pub env: &'a [[f32; 4]],
    pub local: &'a [[f32; 4]],
    pub has_clip_planes: bool,
    pub clamps_fragments: bool,
    pub has_fixed_vertices: bool,
}

pub fn evaluate(parameters: &[Parameter], environment: &Environment, bank: &mut Vec<[f32; 4]>) {
    let mut reader = Reader { environment, inverted: None };
    bank.clear();
    bank.extend(parameters.iter().map(|&parameter| reader.value(parameter)));
}

struct Reader<'a> {
    environment: &'a Environment<'a>,
    /// The last inverse, since its rows come together.
    inverted: Option<(Matrix, Mat4)>,
}

impl Reader<'_> {
    fn matrix(&self, matrix: Matrix) -> Mat4 {
        let all = self.environment.fixed.uniforms;
        Mat4::from_cols_array_2d(match matrix {
            Matrix::Modelview => &all.modelview,
            Matrix::Projection => &all.projection,
            Matrix::ModelviewProjection => &all.modelview_projection,
            Matrix::Texture(unit) => &all.texture_matrices[usize::from(unit)],
            Matrix::Program(index) => return *self.environment.program_matrices[usize::from(index)],
        })
    }

    fn inverse(&mut self, matrix: Matrix) -> Mat4 {
        let known = self.inverted.filter(|known| known.0 == matrix).map(|known| known.1);
        let inverse = known.or_else(|| self.matrix(matrix).try_inverse()).unwrap_or(Mat4::IDENTITY);
        self.inverted.insert((matrix, inverse)).1
    }

    fn value(&mut self, parameter: Parameter) -> [f32; 4] {
        use Parameter::*;
        let Environment { fixed, env, local, has_clip_planes, clamps_fragments, has_fixed_vertices, .. } =
            *self.environment;
        let (all, at) = (fixed.uniforms, usize::from);
        let material = |face, property| Vec4::from((fixed.material)(at(face), property));
        match parameter {
            Constant(bits) => bits.map(f32::from_bits),
            Env(index) => env.get(usize::from(index)).copied().unwrap_or_default(),
            Local(index) => local.get(usize::from(index)).copied().unwrap_or_default(),
            Row { matrix, inverse, transpose, row } => {
                let matrix = if inverse { self.inverse(matrix) } else { self.matrix(matrix) };
                if transpose { matrix.col(at(row)) } else { matrix.row(at(row)) }.into()
            }
            Material { face, property } => material(face, property).into(),
            Light(light, part) => light_part(&all.lights[at(light)], part),
            SceneAmbient => all.scene_ambient,
            SceneColor { face } => {
                let ambient = material(face, Property::Ambient) * Vec4::from(all.scene_ambient);
                (ambient + material(face, Property::Emission)).with_w(material(face, Property::Diffuse).w).into()
            }
            LightProduct { light, face, property } => {
                let color = Vec4::from(light_part(&all.lights[at(light)], LightPart::Color(property)));
                (material(face, property) * color.with_w(1.0)).into()
            }
            GenerationPlane { unit, is_eye: true, coord } => all.generation_planes[at(unit)].eye[at(coord)],
            GenerationPlane { unit, coord, .. } => all.generation_planes[at(unit)].object[at(coord)],
            EnvironmentColor(unit) => all.environment_colors[at(unit)],
            FogColor => all.fog.color,
            FogTerms => [all.fog.density, all.fog.start, all.fog.end, all.fog.scale],
            ClipPlane(plane) => all.clip_planes[at(plane)],
            PointSize => [all.point.size, all.point.min, all.point.max, all.point.fade_threshold],
            PointAttenuation => Vec3::from(all.point.attenuation).extend(1.0).into(),
            DepthRange => {
                let [near, far] = fixed.depth_range;
                [near, far, far - near, 1.0]
            }
            Unprojection(row) if has_clip_planes => self.inverse(Matrix::Projection).row(at(row)).into(),
            Unprojection(_) => [0.0; 4],
            FogInput => {
                let [least, greatest] = if clamps_fragments { [0.0, 1.0] } else { [f32::MIN, f32::MAX] };
                [least, greatest, if has_fixed_vertices { -1.0 } else { 1.0 }, 0.0]
            }
        }
    }
}

fn light_part(light: &Light, part: LightPart) -> [f32; 4] {
    match part {
        LightPart::Color(Property::Ambient) => light.ambient,
        LightPart::Color(Property::Diffuse) => light.diffuse,
        LightPart::Color(_) => light.specular,
        LightPart::Position => light.position,
        LightPart::Attenuation => Vec3::from(light.attenuation).extend(light.spot_exponent).into(),
        LightPart::Half => crate::glsl::builtin::half_vector(light),
        LightPart::Spot => Vec3::from(light.spot_direction).extend(light.spot_cos_cutoff).into(),
    }
}
