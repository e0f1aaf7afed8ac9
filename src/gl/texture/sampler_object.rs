//! Sampler objects, which override the sampling parameters of whatever textures a unit has.

use super::Target;
use super::parameter::{integer_border, providers_of, reply_border};
use super::sampler::{SamplerState, UNKNOWN_PARAMETER};
use crate::gl::prelude::*;

const NOT_A_SAMPLER: Error = invalid_operation("the name is not that of a sampler");

impl Context {
    #[doc(alias("glGenSamplers", "glCreateSamplers"))]
    pub fn gen_samplers(&mut self, count: usize, names: Out<u32>) -> Result {
        self.shared.samplers.create(count, names, || Some(SamplerState::new(Target::D2)))
    }

    #[doc(alias = "glIsSampler")]
    pub fn is_sampler(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.samplers.get(name).is_some())
    }

    #[doc(alias = "glDeleteSamplers")]
    pub fn delete_samplers(&mut self, count: usize, names: In<u32>) -> Result {
        for deleted in names.iter(count)?.filter_map(|name| self.shared.samplers.remove(name)) {
            for binding in &mut self.texture.samplers {
                binding.take_if(|bound| *bound == deleted);
            }
        }
        Ok(())
    }

    #[doc(alias = "glBindSampler")]
    pub fn bind_sampler(&mut self, unit: u32, name: u32) -> Result {
        let binding = self.texture.samplers.get_mut(unit as usize).ok_or(invalid_value("there is no such unit"))?;
        *binding = (name != 0).then(|| self.shared.samplers.get(name).ok_or(NOT_A_SAMPLER)).transpose()?;
        Ok(())
    }

    #[doc(alias = "glBindSamplers")]
    pub fn bind_samplers(&mut self, first: u32, count: usize, names: In<u32>) -> Result {
        self.bind_units(first, count, names, Self::bind_sampler)
    }

    #[doc(alias = "glSamplerParameter{f,i}{,v}")]
    pub fn sampler_parameter(&mut self, sampler: u32, name: GLenum, value: Params) -> Result {
        self.find_sampler(sampler, name)?.lock().set(name, value, self.features)
    }

    #[doc(alias = "glSamplerParameterI{i,ui}v")]
    pub fn sampler_parameter_integer(&mut self, sampler: u32, name: GLenum, value: Params) -> Result {
        let Some(bits) = integer_border(name, value)? else { return self.sampler_parameter(sampler, name, value) };
        self.find_sampler(sampler, name)?.lock().set_border_bits(bits);
        Ok(())
    }

    #[doc(alias = "glGetSamplerParameter{f,i}v")]
    pub fn get_sampler_parameter(&mut self, sampler: u32, name: GLenum, reply: Reply) -> Result {
        reply.send(self.find_sampler(sampler, name)?.lock().get(name)?)
    }

    #[doc(alias = "glGetSamplerParameterI{i,ui}v")]
    pub fn get_sampler_parameter_integer(&mut self, sampler: u32, name: GLenum, reply: Reply) -> Result {
        if name != GL_TEXTURE_BORDER_COLOR {
            return self.get_sampler_parameter(sampler, name, reply);
        }
        reply_border(&self.find_sampler(sampler, name)?.lock(), reply)
    }

    fn find_sampler(&self, sampler: u32, parameter: GLenum) -> Result<Object<SamplerState>> {
        let sampler = self.shared.samplers.get(sampler).ok_or(NOT_A_SAMPLER)?;
        require(self.has(providers_of(parameter)), UNKNOWN_PARAMETER).map(|()| sampler)
    }
}
