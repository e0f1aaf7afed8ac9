//! The layout qualifiers that say where a variable is: locations, bindings, offsets and capture.

use super::layout::{Items, Layout};
use super::stage::{agree, check_range};
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::*;
use crate::glsl::resources::*;
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Extensions, Memory, Scalar, Stage, Type};
use crate::render::{MAX_COLOR_TARGETS, MAX_FEEDBACK_BUFFERS};

const COUNTER_BYTES: u32 = 4;

/// Each element of an array takes a binding of its own.
pub fn check_bindings(binding: Option<u32>, count: u32, available: usize, at: Location) -> Result {
    let fits = binding.is_none_or(|first| first as usize + count as usize <= available);
    ensure!(fits, at, "the binding is beyond the {available} that there are");
    Ok(())
}

pub fn check_component(qualifiers: &Qualifiers, ty: &Type, at: Location) -> Result {
    let Some(component) = qualifiers.component else { return Ok(()) };
    ensure!(qualifiers.location.is_some(), at, "a component needs a location");
    let vector = ty.innermost().numeric().filter(|numeric| !numeric.is_matrix());
    let vector = vector.ok_or_else(|| at.error(format!("`{ty}` cannot have a component")))?;
    let fits = component as usize + vector.words() <= 4 && (component as usize).is_multiple_of(vector.scalar.words());
    ensure!(fits, at, "`{ty}` cannot start at component {component}");
    Ok(())
}

/// In bytes.
pub fn capture_alignment(ty: &Type) -> u32 {
    if ty.holds_scalar(Scalar::Double) { 8 } else { 4 }
}

pub fn check_capture_offset(offset: Option<u32>, ty: &Type, at: Location) -> Result {
    let Some(offset) = offset else { return Ok(()) };
    let alignment = capture_alignment(ty);
    ensure!(!ty.is_unsized(), at, "an array without a length cannot have an `xfb_offset`");
    ensure!(offset.is_multiple_of(alignment), at, "the `xfb_offset` of `{ty}` must be a multiple of {alignment}");
    Ok(())
}

impl Checker {
    /// The items for transform feedback that the stage's outputs take.
    pub(super) fn capture_items(&self) -> Items {
        let stage = self.language.stage;
        Items::XFB.when(stage < Stage::Fragment) | Items::STREAM.when(stage == Stage::Geometry)
    }

    /// Of an output, with the defaults filled in. Takes note of the stride.
    pub(super) fn stream_and_buffer(&mut self, layout: &Layout, at: Location) -> Result<(u32, u32)> {
        check_range(layout.stream, [0, MAX_VERTEX_STREAMS - 1], "stream", at)?;
        check_range(layout.xfb_buffer, [0, MAX_FEEDBACK_BUFFERS - 1], "xfb_buffer", at)?;
        let buffer = layout.xfb_buffer.unwrap_or(self.defaults.xfb_buffer);
        let known = &mut self.unit.layout;
        known.has_xfb |= layout.given.intersects(Items::XFB);
        agree(&mut known.xfb_strides[buffer as usize], layout.xfb_stride, "`xfb_stride`", at)?;
        Ok((layout.stream.unwrap_or(self.defaults.stream), buffer))
    }

    fn items_of(&self, variable: &Variable) -> Items {
        let language = self.language;
        let (is_output, is_builtin) = (variable.storage == Storage::Output, variable.name.starts_with("gl_"));
        let located = |feature| (Items::LOCATION | Items::COMPONENT).when(language.allows(feature) && !is_builtin);
        let uniform = Items::LOCATION.when(language.allows(UNIFORM_LOCATIONS));
        match (variable.storage, variable.ty.innermost()) {
            _ if variable.name == "gl_FragCoord" => Items::FRAG_COORD,
            _ if variable.name == "gl_FragDepth" => Items::DEPTH,
            _ if variable.name == "gl_LastFragData" => Items::NONCOHERENT,
            (storage, _) if self.is_varying(storage) => {
                located(VARYING_LOCATIONS) | self.capture_items().when(is_output)
            }
            (Storage::Input, _) => located(ATTRIBUTE_LOCATIONS),
            (Storage::Output, _) => {
                let has_index = !language.is_es || language.has(Extensions::EXT_blend_func_extended);
                let index = Items::INDEX.when(has_index && variable.qualifiers.location.is_some());
                located(ATTRIBUTE_LOCATIONS) | index | Items::NONCOHERENT.when(variable.qualifiers.is_fetched)
            }
            (Storage::Uniform, Type::AtomicCounter) => Items::BINDING | Items::OFFSET,
            (Storage::Uniform, Type::Image(_)) => uniform | Items::BINDING | Items::FORMAT,
            (Storage::Uniform, Type::Sampler(_)) => uniform | Items::BINDING,
            (Storage::Uniform | Storage::SubroutineUniform, _) => uniform,
            _ => Items::empty(),
        }
    }

    /// Checks the layout of a variable outside any block, and fills in what it leaves to defaults.
    pub(super) fn place(&mut self, variable: &mut Variable, layout: &Layout, at: Location) -> Result {
        layout.check_only(self.items_of(variable), at)?;
        let Variable { ty, storage, qualifiers, .. } = variable;
        check_component(qualifiers, ty, at)?;
        check_range(layout.index, [0, 1], "index", at)?;
        let is_image = matches!(ty.innermost(), Type::Image(_));
        ensure!(is_image || qualifiers.memory.is_empty(), at, "only images and buffers have memory qualifiers");
        match (*storage, ty.innermost()) {
            (Storage::Output, _) if self.language.stage == Stage::Fragment => {
                let is_declared_coherent = qualifiers.is_fetched && !layout.given.contains(Items::NONCOHERENT);
                let has_coherence = self.language.has(Extensions::EXT_shader_framebuffer_fetch);
                ensure!(!is_declared_coherent || has_coherence, at, "the output must be `noncoherent`");
                let end = layout.location.map_or(0, |first| first as usize + ty.element_count() as usize);
                ensure!(
                    end <= MAX_COLOR_TARGETS || !self.language.is_es,
                    at,
                    "the location is beyond the draw buffers"
                );
                Ok(())
            }
            (Storage::Output, _) => {
                (qualifiers.stream, qualifiers.xfb_buffer) = self.stream_and_buffer(layout, at)?;
                let is_arrayed = self.language.stage == Stage::TessControl && !qualifiers.patch;
                check_capture_offset(layout.xfb_offset, if is_arrayed { ty.without_array() } else { ty }, at)
            }
            (_, Type::AtomicCounter) => {
                ensure!(!ty.is_unsized(), at, "an array of atomic counters needs a length");
                qualifiers.offset = Some(self.place_counters(layout, ty.element_count(), at)?);
                Ok(())
            }
            (_, Type::Image(image)) => {
                self.check_format(qualifiers, image.result, at)?;
                check_bindings(layout.binding, ty.element_count(), MAX_IMAGE_UNITS, at)
            }
            (Storage::SubroutineUniform, _) => {
                let end = layout.location.map_or(0, |first| first as usize + ty.element_count() as usize);
                ensure!(end <= MAX_SUBROUTINE_LOCATIONS, at, "the location is beyond those of subroutines");
                Ok(())
            }
            (Storage::Uniform, _) => {
                check_range(layout.location, [0, MAX_UNIFORM_LOCATIONS - 1], "location", at)?;
                check_bindings(layout.binding, ty.element_count(), MAX_COMBINED_TEXTURES, at)
            }
            _ => Ok(()),
        }
    }

    /// Returns the offset of the first of `count` counters. The next ones with that binding follow them.
    pub(super) fn place_counters(&mut self, layout: &Layout, count: u32, at: Location) -> Result<u32> {
        let binding = layout.binding.ok_or_else(|| at.error("an atomic counter needs a binding"))?;
        check_bindings(layout.binding, 1, MAX_COUNTER_BINDINGS, at)?;
        let next = self.counter_offsets.entry(binding).or_default();
        let offset = layout.offset.unwrap_or(*next);
        ensure!(offset.is_multiple_of(COUNTER_BYTES), at, "the offset must be a multiple of {COUNTER_BYTES}");
        *next = offset.saturating_add(count.saturating_mul(COUNTER_BYTES));
        ensure!(
            *next as usize <= MAX_COUNTER_BUFFER_BYTES,
            at,
            "the counters end beyond {MAX_COUNTER_BUFFER_BYTES} bytes"
        );
        Ok(offset)
    }

    fn check_format(&self, qualifiers: &Qualifiers, result: Scalar, at: Location) -> Result {
        let (is_es, memory) = (self.language.is_es, qualifiers.memory);
        let Some(format) = qualifiers.format else {
            ensure!(!is_es && memory.contains(Memory::WRITE_ONLY), at, "the image needs a format");
            return Ok(());
        };
        ensure!(format.scalar() == result, at, "the format `{format:?}` does not suit the image's type");
        let exists = !is_es || format.is_in_es() || self.language.has(Extensions::NV_image_formats);
        ensure!(exists, at, "GLSL ES does not have the format `{format:?}`");
        let is_one_way = memory.intersects(Memory::READ_ONLY | Memory::WRITE_ONLY);
        ensure!(!is_es || is_one_way || format.is_one_word(), at, "the image must be `readonly` or `writeonly`");
        Ok(())
    }
}
