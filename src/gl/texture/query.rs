//! `glGetTexLevelParameter`, and the texture state of `glGet`.

use super::buffer::{BUFFER_ALIGNMENT, BufferView, MAX_BUFFER_TEXELS};
use super::compressed::NOT_COMPRESSED;
use super::image::Layout;
use super::multisample::SAMPLES;
use super::sampler::UNKNOWN_PARAMETER;
use super::target::TARGETS;
use super::{EXTERNAL_SLOT, MAX_3D_SIZE, MAX_LAYERS, MAX_SIZE, MAX_UNITS, Selector, Target};
use crate::gl::formats::component_type;
use crate::gl::prelude::*;
use crate::pixel::Channel;
use crate::render::MAX_ANISOTROPY;

/// Each channel, with the queries for its bits and its type.
const CHANNELS: [(Channel, GLenum, Option<GLenum>); 8] = [
    (Channel::Red, GL_TEXTURE_RED_SIZE, Some(GL_TEXTURE_RED_TYPE)),
    (Channel::Green, GL_TEXTURE_GREEN_SIZE, Some(GL_TEXTURE_GREEN_TYPE)),
    (Channel::Blue, GL_TEXTURE_BLUE_SIZE, Some(GL_TEXTURE_BLUE_TYPE)),
    (Channel::Alpha, GL_TEXTURE_ALPHA_SIZE, Some(GL_TEXTURE_ALPHA_TYPE)),
    (Channel::Luminance, GL_TEXTURE_LUMINANCE_SIZE, Some(GL_TEXTURE_LUMINANCE_TYPE)),
    (Channel::Intensity, GL_TEXTURE_INTENSITY_SIZE, Some(GL_TEXTURE_INTENSITY_TYPE)),
    (Channel::Depth, GL_TEXTURE_DEPTH_SIZE, Some(GL_TEXTURE_DEPTH_TYPE)),
    (Channel::Stencil, GL_TEXTURE_STENCIL_SIZE, None),
];

state_table! {
    fn texture_state(gl) {
        GL_ACTIVE_TEXTURE => GL_TEXTURE0 + gl.texture.active as GLenum,
        GL_MAX_TEXTURE_SIZE | GL_MAX_CUBE_MAP_TEXTURE_SIZE => MAX_SIZE,
        GL_MAX_RECTANGLE_TEXTURE_SIZE => MAX_SIZE,
        GL_MAX_3D_TEXTURE_SIZE => MAX_3D_SIZE,
        GL_MAX_ARRAY_TEXTURE_LAYERS => MAX_LAYERS,
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => gl.listed_compressed_formats().count(),
        GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES | GL_MAX_INTEGER_SAMPLES => SAMPLES,
        GL_MAX_TEXTURE_BUFFER_SIZE => MAX_BUFFER_TEXELS,
        GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT => BUFFER_ALIGNMENT,
        GL_TEXTURE_BUFFER_DATA_STORE_BINDING => {
            buffer_name(gl.texture.bound(Target::Buffer).lock().buffer.as_ref())
        },
        GL_TEXTURE_BUFFER_FORMAT_ARB => {
            gl.texture.bound(Target::Buffer).lock().buffer.as_ref().map_or(GL_NONE, |view| view.format.name)
        },
        GL_MAX_TEXTURE_MAX_ANISOTROPY => MAX_ANISOTROPY,
    }
}

impl Context {
    pub(in crate::gl) fn texture_binding_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        self.unit_binding(name, self.texture.active)
    }

    pub(in crate::gl) fn indexed_texture_state(&mut self, name: GLenum, unit: u32) -> Result<Option<Value>> {
        if self.has(DESKTOP) { self.unit_binding(name, unit as usize) } else { Ok(None) }
    }

    fn unit_binding(&self, name: GLenum, unit: usize) -> Result<Option<Value>> {
        let slot = match name {
            GL_SAMPLER_BINDING if self.has_enum(name) => None,
            GL_TEXTURE_BINDING_EXTERNAL_OES if self.has(OES_EGL_image_external) => Some(EXTERNAL_SLOT),
            _ => match TARGETS.iter().position(|info| info.binding == name && self.has(info.providers)) {
                None => return Ok(None),
                slot => slot,
            },
        };
        require(unit < MAX_UNITS, invalid_value("there is no such unit"))?;
        let sampler = || self.texture.samplers[unit].as_ref().map_or(0, Object::name);
        Ok(Some(slot.map_or_else(sampler, |slot| self.texture.unit(unit)[slot].name()).into()))
    }

    #[doc(alias("glGetTexLevelParameter{f,i}v", "glGetTextureLevelParameter{f,i}v"))]
    pub fn get_tex_level_parameter(&mut self, selector: Selector, level: usize, name: GLenum, reply: Reply) -> Result {
        if let Some(target) = self.proxy_target(selector) {
            target.check_level(level)?;
            require(name != GL_TEXTURE_COMPRESSED_IMAGE_SIZE, invalid_operation("a proxy has no blocks"))?;
            return reply.send(level_parameter(self.texture.proxies.get(&(target, level)), name)?);
        }
        let place = self.find_place(selector, None, level)?;
        let texture = place.texture.lock();
        let (image, view) = (texture.image(place.face.unwrap_or(0), level), texture.buffer.as_ref());
        let layout =
            view.filter(|view| view.buffer.is_some()).map(BufferView::layout).or(image.map(|image| image.layout));
        match (layout, name) {
            (_, GL_TEXTURE_BORDER) if !self.has(COMPAT) => Err(invalid_enum("this API has no borders")),
            // OpenGL ES lacks it, but Mesa answers.
            (_, GL_TEXTURE_COMPRESSED_IMAGE_SIZE) => reply.send(level_parameter(layout.as_ref(), name)?),
            _ if !self.has(COMPAT) && !self.has_enum(name) => Err(UNKNOWN_PARAMETER),
            (_, GL_TEXTURE_BUFFER_DATA_STORE_BINDING) => reply.send(buffer_name(view)),
            (_, GL_TEXTURE_BUFFER_OFFSET) => reply.send(view.map_or(0, |view| view.range().start)),
            (_, GL_TEXTURE_BUFFER_SIZE) => reply.send(view.map_or(0, |view| view.range().len())),
            (None, GL_TEXTURE_INTERNAL_FORMAT) => reply.send(view.map_or(GL_RGBA, |view| view.format.name)),
            _ => reply.send(level_parameter(layout.as_ref(), name)?),
        }
    }
}

fn buffer_name(view: Option<&BufferView>) -> u32 {
    view.and_then(|view| view.buffer.as_ref()).map_or(0, Object::name)
}

/// Nearly everything about an undefined image is zero.
fn level_parameter(layout: Option<&Layout>, name: GLenum) -> Result<u32> {
    let get = |property: &dyn Fn(&Layout) -> u32| Ok(layout.map_or(0, property));
    if let Some(&(channel, ..)) = CHANNELS.iter().find(|row| row.1 == name) {
        return get(&|layout| layout.format.bits(channel).into());
    }
    if let Some(&(channel, ..)) = CHANNELS.iter().find(|row| row.2 == Some(name)) {
        return get(&|layout| {
            layout.format.storage.field(channel).map_or(GL_NONE, |field| component_type(field.numeric))
        });
    }
    match name {
        GL_TEXTURE_WIDTH => get(&|layout| layout.size[0]),
        GL_TEXTURE_HEIGHT => get(&|layout| layout.size[1]),
        GL_TEXTURE_DEPTH => get(&|layout| layout.size[2]),
        GL_TEXTURE_BORDER => get(&|layout| layout.border),
        GL_TEXTURE_INTERNAL_FORMAT => get(&|layout| layout.format.reported_name()),
        GL_TEXTURE_SAMPLES => get(&|layout| if layout.target.is_multisample() { SAMPLES } else { 0 }),
        GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => Ok(layout.is_none_or(|layout| layout.fixed_locations).into()),
        GL_TEXTURE_SHARED_SIZE => get(&|layout| layout.format.shared_bits()),
        GL_TEXTURE_COMPRESSED => get(&|layout| layout.format.compression.is_some().into()),
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => Ok(layout.and_then(Layout::compressed_size).ok_or(NOT_COMPRESSED)? as u32),
        _ => Err(UNKNOWN_PARAMETER),
    }
}
