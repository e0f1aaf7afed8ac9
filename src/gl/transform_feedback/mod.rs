//! Recording into the buffers of transform feedback objects.

mod objects;

use crate::gl::buffer::{Buffer, BufferRange, HeldRange};
use crate::gl::prelude::*;
use crate::gl::program::{Executable, Program, primitive_of};
use crate::glsl::Stage;
use crate::render::{self, MAX_FEEDBACK_BUFFERS, MAX_STREAMS, Topology};
use std::array;
use std::sync::atomic::AtomicU64;

/// From `glBeginTransformFeedback` to its end.
struct Recording {
    primitive: Topology,
    program: Object<Program>,
    executable: Executable,
    vertices: [u64; MAX_STREAMS],
}

#[derive(Default)]
pub struct Feedback {
    ranges: [BufferRange; MAX_FEEDBACK_BUFFERS],
    recording: Option<Recording>,
    /// The vertices in each stream of the last recording that ended.
    recorded: Option<[u64; MAX_STREAMS]>,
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
}

impl Default for FeedbackState {
    fn default() -> Self {
        let default = Object::new(0, Feedback::default());
        let (objects, bound) = (Names::default(), default.clone());
        Self { objects, default, bound, is_recording: false, programs: Vec::new() }
    }
}

/// What one draw holds of a recording.
pub struct Capture {
    executable: Executable,
    ranges: [Option<HeldRange>; MAX_FEEDBACK_BUFFERS],
    vertices: [AtomicU64; MAX_STREAMS],
}

impl Capture {
    pub fn describe(&self) -> render::Feedback<'_> {
        let layout = &self.executable.code().feedback;
        let buffers = array::from_fn(|buffer| (HeldRange::span(&self.ranges[buffer]), layout.strides[buffer]));
        render::Feedback { words: &layout.words, buffers, streams: layout.streams, vertices: &self.vertices }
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
            ranges[buffer] = feedback.ranges[buffer].hold();
        }
        Ok(Capture { executable: executable.clone(), ranges, vertices: vertices.map(AtomicU64::new) })
    }

    /// Counts what the draw wrote.
    pub fn advance(&mut self, capture: Capture) {
        if let Some(recording) = &mut self.bound.lock().recording {
            recording.vertices = capture.vertices.map(AtomicU64::into_inner);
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

    /// The program of the last stage before rasterisation.
    fn capturing_program(&self) -> Result<(Object<Program>, Executable)> {
        let supplier = |stage| self.program.supplier(stage, |program, code| (program.clone(), code.clone()));
        [Stage::Geometry, Stage::TessEvaluation, Stage::Vertex]
            .into_iter()
            .find_map(supplier)
            .ok_or(invalid_operation("no program is in use"))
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
        feedback.recording = Some(Recording { primitive, program, executable, vertices: [0; _] });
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
}
