//! Transform feedback objects, and recording into their buffers.

use crate::gl::buffer::{Buffer, BufferRange, BufferTarget, HeldRange};
use crate::gl::prelude::*;
use crate::gl::program::{Executable, Program, primitive_of};
use crate::glsl::{Stage, resources};
use crate::render::{self, Elements, MAX_FEEDBACK_BUFFERS, Topology};
use std::array;
use std::sync::atomic::AtomicU64;

/// From `glBeginTransformFeedback` to its end.
struct Recording {
    primitive: Topology,
    program: Object<Program>,
    executable: Executable,
    vertices: u64,
}

impl Recording {
    fn vertices_per_primitive(&self) -> u64 {
        match self.primitive {
            Topology::Points => 1,
            Topology::Lines => 2,
            _ => 3,
        }
    }
}

#[derive(Default)]
pub struct Feedback {
    ranges: [BufferRange; MAX_FEEDBACK_BUFFERS],
    recording: Option<Recording>,
    /// The vertices of the last recording that ended.
    recorded: Option<u64>,
}

const NO_BINDING: Error = invalid_value("there is no such feedback buffer binding");
const ACTIVE: Error = invalid_operation("transform feedback is active");
const INACTIVE: Error = invalid_operation("transform feedback is not active");

impl Feedback {
    pub fn range(&self, index: u32) -> Result<&BufferRange> {
        self.ranges.get(index as usize).ok_or(NO_BINDING)
    }

    pub fn bind(&mut self, index: u32, range: BufferRange) -> Result {
        require(self.recording.is_none(), ACTIVE)?;
        *self.ranges.get_mut(index as usize).ok_or(NO_BINDING)? = range;
        Ok(())
    }
}

pub struct FeedbackState {
    pub objects: Names<Feedback>,
    default: Object<Feedback>,
    bound: Object<Feedback>,
    /// Whether the bound object is active and not paused. Every other active one is paused.
    is_recording: bool,
    /// That of each active object.
    programs: Vec<Object<Program>>,
    /// Since the context was made.
    pub primitives_written: u64,
}

impl Default for FeedbackState {
    fn default() -> Self {
        let default = Object::new(0, Feedback::default());
        let (objects, bound) = (Names::default(), default.clone());
        Self { objects, default, bound, is_recording: false, programs: Vec::new(), primitives_written: 0 }
    }
}

/// What one draw holds of a recording.
pub struct Capture {
    executable: Executable,
    ranges: [Option<HeldRange>; MAX_FEEDBACK_BUFFERS],
    vertices: AtomicU64,
}

impl Capture {
    pub fn describe(&self) -> render::Feedback<'_> {
        let layout = &self.executable.code().feedback;
        let buffers = array::from_fn(|buffer| (HeldRange::span(&self.ranges[buffer]), layout.strides[buffer]));
        render::Feedback { words: &layout.words, buffers, vertices: &self.vertices }
    }
}

impl FeedbackState {
    pub fn bound(&self) -> &Object<Feedback> {
        &self.bound
    }

    /// For a buffer that is being deleted.
    pub fn unbind(&self, buffer: &Object<Buffer>) {
        self.bound.lock().ranges.iter_mut().for_each(|range| range.unbind(buffer));
    }

    pub(super) fn require_idle(&self) -> Result {
        require(!self.is_recording, ACTIVE)
    }

    pub(super) fn captures_from(&self, program: &Object<Program>) -> bool {
        self.programs.contains(program)
    }

    fn named(&self, name: u32) -> Result<Object<Feedback>> {
        let found = if name == 0 { Some(self.default.clone()) } else { self.objects.get(name) };
        found.ok_or(invalid_operation("the name is not that of a transform feedback object"))
    }

    /// `None` unless draws are being recorded.
    #[inline]
    pub fn hold(&self) -> Result<Option<Capture>> {
        if self.is_recording { self.hold_recording().map(Some) } else { Ok(None) }
    }

    fn hold_recording(&self) -> Result<Capture> {
        let feedback = self.bound.lock();
        let Recording { executable, vertices, .. } = feedback.recording.as_ref().ok_or(INACTIVE)?;
        let mut ranges = [const { None }; MAX_FEEDBACK_BUFFERS];
        for buffer in (0..MAX_FEEDBACK_BUFFERS).filter(|&buffer| executable.code().feedback.strides[buffer] > 0) {
            ranges[buffer] = feedback.ranges[buffer].hold()?;
        }
        Ok(Capture { executable: executable.clone(), ranges, vertices: AtomicU64::new(*vertices) })
    }

    /// Counts what the draw wrote.
    pub fn advance(&mut self, capture: Capture) {
        if let Some(recording) = &mut self.bound.lock().recording {
            let before = std::mem::replace(&mut recording.vertices, capture.vertices.into_inner());
            self.primitives_written += (recording.vertices - before) / recording.vertices_per_primitive();
        }
    }
}

impl Context {
    /// `topology` is what leaves the last stage before rasterisation.
    #[inline]
    pub(super) fn prepare_feedback(&mut self, topology: Topology) -> Result {
        if !self.transform_feedback.is_recording {
            return Ok(());
        }
        let drawn = match primitive_of(topology) {
            _ if self.has(ES) => topology,
            Topology::Points => Topology::Points,
            Topology::Lines | Topology::LinesAdjacency => Topology::Lines,
            _ => Topology::Triangles,
        };
        let ranges = self.transform_feedback.bound.lock().ranges.clone();
        for buffer in ranges.into_iter().filter_map(|range| range.buffer) {
            self.prepare_buffer_write(&buffer.lock());
        }
        let matches = self.transform_feedback.bound.lock().recording.as_ref().is_some_and(|it| it.primitive == drawn);
        require(matches, invalid_operation("transform feedback records another kind of primitive"))
    }

    /// OpenGL ES records only draws without indices, and only those that fit.
    #[inline]
    pub(in crate::gl) fn check_feedback_room(&self, runs: &[Elements], instances: u32) -> Result {
        if !self.transform_feedback.is_recording || !self.has(ES) {
            return Ok(());
        }
        let size = self.transform_feedback.bound.lock().recording.as_ref().ok_or(INACTIVE)?.vertices_per_primitive();
        let capture = self.transform_feedback.hold_recording()?;
        let buffers = capture.describe().buffers.into_iter();
        let capacity = buffers.filter_map(|(span, stride)| span.len().checked_div(stride)).min().unwrap_or(0) as u64;
        let mut needed = capture.vertices.into_inner();
        for run in runs {
            let &Elements::Range { count, .. } = run else { return Err(ACTIVE) };
            needed = needed.saturating_add(u64::from(count) / size * size * u64::from(instances));
        }
        require(needed <= capacity, invalid_operation("the feedback buffers have no room for the draw"))
    }

    /// The program of the last stage before rasterisation.
    fn capturing_program(&self) -> Result<(Object<Program>, Executable)> {
        let supplier = |stage| self.program.supplier(stage, |program, code| (program.clone(), code.clone()));
        supplier(Stage::Geometry).or_else(|| supplier(Stage::Vertex)).ok_or(invalid_operation("no program is in use"))
    }

    #[doc(alias = "glBeginTransformFeedback")]
    pub fn begin_feedback(&mut self, primitive: Topology) -> Result {
        let is_basic = matches!(primitive, Topology::Points | Topology::Lines | Topology::Triangles);
        require(is_basic, invalid_enum("only points, lines and triangles can be recorded"))?;
        let (program, executable) = self.capturing_program()?;
        let (mut feedback, layout) = (self.transform_feedback.bound.lock(), &executable.code().feedback);
        require(feedback.recording.is_none(), ACTIVE)?;
        require(!layout.varyings.is_empty(), invalid_operation("the program captures no varyings"))?;
        let has_buffers =
            feedback.ranges.iter().zip(layout.strides).all(|(it, stride)| stride == 0 || it.buffer.is_some());
        require(has_buffers, invalid_operation("a binding that the program needs has no buffer"))?;
        self.transform_feedback.programs.push(program.clone());
        feedback.recording = Some(Recording { primitive, program, executable, vertices: 0 });
        self.transform_feedback.is_recording = true;
        Ok(())
    }

    #[doc(alias = "glEndTransformFeedback")]
    pub fn end_feedback(&mut self) -> Result {
        let FeedbackState { bound, is_recording, programs, .. } = &mut self.transform_feedback;
        let mut feedback = bound.lock();
        let Recording { program, vertices, .. } = feedback.recording.take().ok_or(INACTIVE)?;
        if let Some(index) = programs.iter().position(|other| *other == program) {
            programs.swap_remove(index);
        }
        (feedback.recorded, *is_recording) = (Some(vertices), false);
        Ok(())
    }

    #[doc(alias = "glPauseTransformFeedback")]
    pub fn pause_feedback(&mut self) -> Result {
        require(
            std::mem::take(&mut self.transform_feedback.is_recording),
            invalid_operation("nothing is being recorded"),
        )
    }

    #[doc(alias = "glResumeTransformFeedback")]
    pub fn resume_feedback(&mut self) -> Result {
        self.transform_feedback.require_idle()?;
        let program = self.transform_feedback.bound.lock().recording.as_ref().ok_or(INACTIVE)?.program.clone();
        require(self.capturing_program()?.0 == program, invalid_operation("another program is in use"))?;
        self.transform_feedback.is_recording = true;
        Ok(())
    }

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
        let recorded =
            self.transform_feedback.named(name).map_err(|error| invalid_value(error.reason))?.lock().recorded;
        let vertices = recorded.ok_or(invalid_operation("the object has never recorded"))?;
        self.draw_runs(topology, &[Elements::Range { first: 0, count: vertices.try_into().unwrap_or(u32::MAX) }], 1)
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
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => MAX_FEEDBACK_BUFFERS,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => resources::MAX_SEPARATE_FEEDBACK_COMPONENTS,
        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => resources::MAX_INTERLEAVED_FEEDBACK_COMPONENTS,
    }
}
