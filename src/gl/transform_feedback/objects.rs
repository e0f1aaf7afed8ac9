//! Making, binding, querying and drawing transform feedback objects.

use super::{ACTIVE, Feedback, FeedbackState};
use crate::gl::buffer::{Buffer, BufferRange, BufferTarget};
use crate::gl::prelude::*;
use crate::glsl::resources;
use crate::render::{Elements, Instances, MAX_FEEDBACK_BUFFERS, MAX_STREAMS, Topology};

impl Context {
    #[doc(alias = "glGenTransformFeedbacks")]
    pub fn gen_feedbacks(&mut self, count: usize, names: Out<u32>) -> Result {
        self.transform_feedback.objects.generate(count, names)
    }

    #[doc(alias = "glCreateTransformFeedbacks")]
    pub fn create_feedbacks(&mut self, count: usize, names: Out<u32>) -> Result {
        self.transform_feedback.objects.create(count, names, || Some(Feedback::default()))
    }

    #[doc(alias = "glIsTransformFeedback")]
    pub fn is_feedback(&mut self, name: u32) -> Result<bool> {
        Ok(self.transform_feedback.objects.get(name).is_some())
    }

    #[doc(alias = "glBindTransformFeedback")]
    pub fn bind_feedback(&mut self, target: GLenum, name: u32) -> Result {
        require(target == GL_TRANSFORM_FEEDBACK, invalid_enum("unknown transform feedback target"))?;
        self.transform_feedback.require_idle()?;
        if self.transform_feedback.objects.is_taken(name) {
            self.transform_feedback.objects.get_or_create(name, Feedback::default)?;
        }
        self.transform_feedback.bound = self.transform_feedback.named(name)?;
        Ok(())
    }

    #[doc(alias = "glDeleteTransformFeedbacks")]
    pub fn delete_feedbacks(&mut self, count: usize, names: In<u32>) -> Result {
        let FeedbackState { objects, default, bound, .. } = &mut self.transform_feedback;
        let mut all = names.iter(count)?.filter_map(|name| objects.get(name));
        require(all.all(|feedback| feedback.lock().recording.is_none()), ACTIVE)?;
        for feedback in names.iter(count)?.filter_map(|name| objects.remove(name)) {
            if feedback == *bound {
                *bound = default.clone();
            }
        }
        Ok(())
    }

    #[doc(alias = "glDrawTransformFeedback")]
    pub fn draw_feedback(&mut self, topology: Topology, name: u32) -> Result {
        self.draw_stream_instanced(topology, name, 0, 1)
    }

    #[doc(alias = "glDrawTransformFeedbackInstanced")]
    pub fn draw_feedback_instanced(&mut self, topology: Topology, name: u32, instances: usize) -> Result {
        self.draw_stream_instanced(topology, name, 0, instances)
    }

    #[doc(alias = "glDrawTransformFeedbackStream")]
    pub fn draw_stream(&mut self, topology: Topology, name: u32, stream: u32) -> Result {
        self.draw_stream_instanced(topology, name, stream, 1)
    }

    #[doc(alias = "glDrawTransformFeedbackStreamInstanced")]
    pub fn draw_stream_instanced(&mut self, topology: Topology, name: u32, stream: u32, instances: usize) -> Result {
        let recorded =
            self.transform_feedback.named(name).map_err(|error| invalid_value(error.reason))?.lock().recorded;
        require((stream as usize) < MAX_STREAMS, invalid_value("there is no such vertex stream"))?;
        let vertices = recorded.ok_or(invalid_operation("the object has never recorded"))?[stream as usize];
        let run = Elements::Range { first: 0, count: vertices.try_into().unwrap_or(u32::MAX) };
        self.draw_runs(topology, &[run], &[Instances { count: instances as u32, base: 0 }])
    }

    #[doc(alias = "glTransformFeedbackBufferBase")]
    pub fn feedback_buffer_base(&mut self, name: u32, index: u32, buffer: u32) -> Result {
        let (feedback, buffer) = (self.transform_feedback.named(name)?, self.buffer_for_feedback(buffer)?);
        feedback.lock().bind(index, BufferRange::whole(buffer))
    }

    #[doc(alias = "glTransformFeedbackBufferRange")]
    pub fn feedback_buffer_range(&mut self, name: u32, index: u32, buffer: u32, offset: isize, size: isize) -> Result {
        let (feedback, buffer) = (self.transform_feedback.named(name)?, self.buffer_for_feedback(buffer)?);
        feedback.lock().bind(index, BufferRange::new(BufferTarget::TransformFeedback, buffer, offset, size)?)
    }

    fn buffer_for_feedback(&self, name: u32) -> Result<Option<Object<Buffer>>> {
        self.existing_buffer(name).map_err(|error| invalid_value(error.reason))
    }

    fn feedback_flag(&self, feedback: &Object<Feedback>, name: GLenum) -> Result<bool> {
        let is_active = feedback.lock().recording.is_some();
        match name {
            GL_TRANSFORM_FEEDBACK_ACTIVE => Ok(is_active),
            GL_TRANSFORM_FEEDBACK_PAUSED => {
                Ok(is_active && !(self.transform_feedback.is_recording && *feedback == self.transform_feedback.bound))
            }
            _ => Err(UNKNOWN),
        }
    }

    #[doc(alias = "glGetTransformFeedbackiv")]
    pub fn get_feedback(&mut self, object: u32, name: GLenum, reply: Reply) -> Result {
        reply.send(self.feedback_flag(&self.transform_feedback.named(object)?, name)?)
    }

    #[doc(alias = "glGetTransformFeedbacki{,64}_v")]
    pub fn get_feedback_binding(&mut self, object: u32, name: GLenum, index: u32, reply: Reply) -> Result {
        let value = self.transform_feedback.named(object)?.lock().range(index)?.parameter(name);
        let is_known = match reply {
            Reply::Longs(_) => matches!(name, GL_TRANSFORM_FEEDBACK_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE),
            _ => name == GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
        };
        require(is_known, UNKNOWN).and_then(|()| reply.send(value))
    }
}

const UNKNOWN: Error = invalid_enum("unknown transform feedback parameter");

state_table! {
    fn feedback_state(gl) {
        GL_TRANSFORM_FEEDBACK_BINDING => gl.transform_feedback.bound.name(),
        name @ (GL_TRANSFORM_FEEDBACK_ACTIVE | GL_TRANSFORM_FEEDBACK_PAUSED) => {
            gl.feedback_flag(&gl.transform_feedback.bound, name)?
        },
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS | GL_MAX_TRANSFORM_FEEDBACK_BUFFERS => MAX_FEEDBACK_BUFFERS,
        GL_MAX_VERTEX_STREAMS => MAX_STREAMS,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => resources::MAX_SEPARATE_FEEDBACK_COMPONENTS,
        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => resources::MAX_INTERLEAVED_FEEDBACK_COMPONENTS,
    }
}
