//! The lights, the light model and the shade model.

use super::material::ColorMaterial;
use crate::gl::prelude::*;
use crate::render::fixed::{LIGHTS, Light, LightKey, LightingKey};
use glam::{Mat3, Vec3, Vec4};

const MAX_SPOT_EXPONENT: f32 = 128.0;
/// The cut-off of a light that shines every way.
const NO_CUTOFF: f32 = 180.0;
const NO_ATTENUATION: [f32; 3] = [1.0, 0.0, 0.0];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ShadeModel {
    Flat,
    Smooth,
}

gl_enum!(ShadeModel, "shade model" { GL_FLAT => Flat, GL_SMOOTH => Smooth });

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColorControl {
    Single,
    SeparateSpecular,
}

gl_enum!(ColorControl, "colour control" { GL_SINGLE_COLOR => Single, GL_SEPARATE_SPECULAR_COLOR => SeparateSpecular });

#[derive(Clone)]
pub struct Lighting {
    pub shade_model: ShadeModel,
    pub first_vertex_provokes: bool,
    pub lights: [Light; LIGHTS],
    pub scene_ambient: [f32; 4],
    pub is_two_sided: bool,
    pub has_local_viewer: bool,
    pub color_control: ColorControl,
    pub color_material: ColorMaterial,
}

impl Default for Lighting {
    fn default() -> Self {
        let black = [0.0, 0.0, 0.0, 1.0];
        let light = |index| Light {
            ambient: black,
            diffuse: if index == 0 { [1.0; 4] } else { black },
            specular: if index == 0 { [1.0; 4] } else { black },
            position: [0.0, 0.0, 1.0, 0.0],
            spot_direction: [0.0, 0.0, -1.0],
            spot_exponent: 0.0,
            spot_cutoff: NO_CUTOFF,
            spot_cos_cutoff: -1.0,
            attenuation: NO_ATTENUATION,
        };
        Self {
            shade_model: ShadeModel::Smooth,
            first_vertex_provokes: false,
            lights: std::array::from_fn(light),
            scene_ambient: [0.2, 0.2, 0.2, 1.0],
            is_two_sided: false,
            has_local_viewer: false,
            color_control: ColorControl::Single,
            color_material: ColorMaterial::default(),
        }
    }
}

fn light_index(light: Enum) -> Result<usize> {
    super::numbered(light, GL_LIGHT0, LIGHTS, "there is no such light")
}

fn light_key(light: &Light) -> LightKey {
    let is_positional = light.position[3] != 0.0;
    LightKey {
        is_positional,
        is_attenuated: is_positional && light.attenuation != NO_ATTENUATION,
        is_spot: light.spot_cutoff != NO_CUTOFF,
        has_specular: light.specular[..3] != [0.0; 3],
    }
}

const UNKNOWN: Error = invalid_enum("unknown light parameter");

impl Context {
    /// `None` while lighting is disabled.
    pub(super) fn lighting_key(&self) -> Option<LightingKey> {
        let (lighting, enabled) = (&*self.fixed.lighting, self.enables.eight_from(Cap::Light0));
        self.enables.has(Cap::Lighting).then(|| LightingKey {
            lights: std::array::from_fn(|light| {
                (enabled >> light & 1 != 0).then(|| light_key(&lighting.lights[light]))
            }),
            tracked: self.tracked_materials(),
            is_two_sided: lighting.is_two_sided,
            has_local_viewer: lighting.has_local_viewer,
            separates_specular: lighting.color_control == ColorControl::SeparateSpecular,
        })
    }

    #[doc(alias = "glShadeModel")]
    pub fn shade_model(&mut self, model: ShadeModel) -> Result {
        self.fixed.lighting.shade_model = model;
        Ok(())
    }

    #[doc(alias = "glProvokingVertex")]
    pub fn provoking_vertex(&mut self, convention: GLenum) -> Result {
        let is_first = convention == GL_FIRST_VERTEX_CONVENTION;
        require(is_first || convention == GL_LAST_VERTEX_CONVENTION, invalid_enum("unknown convention"))?;
        self.fixed.lighting.first_vertex_provokes = is_first;
        Ok(())
    }

    #[doc(alias = "glLight{f,i}{,v}")]
    pub fn light(&mut self, light: Enum, name: GLenum, params: Params) -> Result {
        let modelview = self.modelview();
        let light = &mut self.fixed.lighting.lights[light_index(light)?];
        match name {
            GL_AMBIENT => light.ambient = params.color()?,
            GL_DIFFUSE => light.diffuse = params.color()?,
            GL_SPECULAR => light.specular = params.color()?,
            GL_POSITION => light.position = (modelview * Vec4::from_array(params.floats()?)).into(),
            GL_SPOT_DIRECTION => {
                light.spot_direction = (Mat3::from_mat4(modelview) * Vec3::from_array(params.floats()?)).into();
            }
            GL_SPOT_EXPONENT => light.spot_exponent = params.float_in(0.0..=MAX_SPOT_EXPONENT)?,
            GL_SPOT_CUTOFF => {
                light.spot_cutoff = params.float_in(0.0..=90.0).or_else(|_| params.float_in(NO_CUTOFF..=NO_CUTOFF))?;
                light.spot_cos_cutoff = f64::from(light.spot_cutoff).to_radians().cos() as f32;
            }
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                light.attenuation[(name - GL_CONSTANT_ATTENUATION) as usize] = params.float_in(0.0..)?;
            }
            _ => return Err(UNKNOWN),
        }
        Ok(())
    }

    #[doc(alias = "glGetLight{f,i}v")]
    pub fn get_light(&mut self, light: Enum, name: GLenum, reply: Reply) -> Result {
        let light = &self.fixed.lighting.lights[light_index(light)?];
        reply.send(match name {
            GL_AMBIENT => Value::normalized(&light.ambient),
            GL_DIFFUSE => Value::normalized(&light.diffuse),
            GL_SPECULAR => Value::normalized(&light.specular),
            GL_POSITION => light.position.into(),
            GL_SPOT_DIRECTION => light.spot_direction.into(),
            GL_SPOT_EXPONENT => light.spot_exponent.into(),
            GL_SPOT_CUTOFF => light.spot_cutoff.into(),
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                light.attenuation[(name - GL_CONSTANT_ATTENUATION) as usize].into()
            }
            _ => return Err(UNKNOWN),
        })
    }

    #[doc(alias = "glLightModel{f,i}{,v}")]
    pub fn light_model(&mut self, name: GLenum, params: Params) -> Result {
        let lighting = &mut *self.fixed.lighting;
        match name {
            GL_LIGHT_MODEL_AMBIENT => lighting.scene_ambient = params.padded().color()?,
            GL_LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided = params.bool()?,
            GL_LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer = params.bool()?,
            GL_LIGHT_MODEL_COLOR_CONTROL => lighting.color_control = params.parse()?,
            _ => return Err(invalid_enum("unknown light model parameter")),
        }
        Ok(())
    }
}

state_table! {
    fn lighting_state(gl) {
        GL_SHADE_MODEL => gl.fixed.lighting.shade_model,
        GL_PROVOKING_VERTEX => {
            if gl.fixed.lighting.first_vertex_provokes { GL_FIRST_VERTEX_CONVENTION } else { GL_LAST_VERTEX_CONVENTION }
        },
        GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => true,
        GL_MAX_LIGHTS => LIGHTS,
        GL_MAX_SHININESS_NV => super::material::MAX_SHININESS,
        GL_MAX_SPOT_EXPONENT_NV => MAX_SPOT_EXPONENT,
        GL_LIGHT_MODEL_AMBIENT => Value::normalized(&gl.fixed.lighting.scene_ambient),
        GL_LIGHT_MODEL_TWO_SIDE => gl.fixed.lighting.is_two_sided,
        GL_LIGHT_MODEL_LOCAL_VIEWER => gl.fixed.lighting.has_local_viewer,
        GL_LIGHT_MODEL_COLOR_CONTROL => gl.fixed.lighting.color_control,
        GL_COLOR_MATERIAL_FACE => gl.fixed.lighting.color_material.faces,
        GL_COLOR_MATERIAL_PARAMETER => gl.fixed.lighting.color_material.name,
    }
}
