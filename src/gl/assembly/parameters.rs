//! Env and local parameters.

use crate::gl::prelude::*;
use crate::glsl::assembly::{ENV_PARAMETERS, Kind, LOCAL_PARAMETERS};
use crate::sys::memory;
use std::ops::Range;

/// Up to the last that was set. The others are zero.
#[derive(Default)]
pub struct Parameters(pub Vec<[f32; 4]>);

fn range(first: u32, count: usize, limit: usize) -> Result<Range<usize>> {
    let first = first as usize;
    require(first + count <= limit, invalid_value("there is no such parameter")).map(|()| first..first + count)
}

impl Parameters {
    fn at(&mut self, range: Range<usize>) -> Result<&mut [[f32; 4]]> {
        if range.end > self.0.len() {
            memory::admit(range.end * size_of::<[f32; 4]>())?;
            self.0.resize(range.end, [0.0; 4]);
        }
        Ok(&mut self.0[range])
    }

    fn set(&mut self, range: Range<usize>, values: In<f32>) -> Result {
        let values = values.iter(4 * range.len())?;
        self.at(range)?.as_flattened_mut().iter_mut().zip(values).for_each(|(place, value)| *place = value);
        Ok(())
    }

    fn send(&self, range: Range<usize>, reply: Reply) -> Result {
        reply.send(self.0.get(range.start).copied().unwrap_or_default())
    }
}

impl Context {
    #[doc(alias = "glProgramEnvParameter4{f,d}{,v}ARB")]
    pub fn env_parameter(&mut self, kind: Kind, index: u32, value: Vector) -> Result {
        self.assembly.targets[kind as usize].env.at(range(index, 1, ENV_PARAMETERS)?)?[0] = value.0;
        Ok(())
    }

    #[doc(alias = "glProgramLocalParameter4{f,d}{,v}ARB")]
    pub fn local_parameter(&mut self, kind: Kind, index: u32, value: Vector) -> Result {
        self.assembly.target(kind).bound.lock().locals.at(range(index, 1, LOCAL_PARAMETERS)?)?[0] = value.0;
        Ok(())
    }

    #[doc(alias = "glProgramEnvParameters4fvEXT")]
    pub fn env_parameters(&mut self, kind: Kind, first: u32, count: usize, values: In<f32>) -> Result {
        self.assembly.targets[kind as usize].env.set(range(first, count, ENV_PARAMETERS)?, values)
    }

    #[doc(alias = "glProgramLocalParameters4fvEXT")]
    pub fn local_parameters(&mut self, kind: Kind, first: u32, count: usize, values: In<f32>) -> Result {
        self.assembly.target(kind).bound.lock().locals.set(range(first, count, LOCAL_PARAMETERS)?, values)
    }

    #[doc(alias = "glGetProgramEnvParameter{f,d}vARB")]
    pub fn get_env_parameter(&mut self, kind: Kind, index: u32, reply: Reply) -> Result {
        self.assembly.target(kind).env.send(range(index, 1, ENV_PARAMETERS)?, reply)
    }

    #[doc(alias = "glGetProgramLocalParameter{f,d}vARB")]
    pub fn get_local_parameter(&mut self, kind: Kind, index: u32, reply: Reply) -> Result {
        self.assembly.target(kind).bound.lock().locals.send(range(index, 1, LOCAL_PARAMETERS)?, reply)
    }
}
