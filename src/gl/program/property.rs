//! The properties of a program's resources. Every query about a resource, old or new, ends here.

use super::object::Program;
use super::types::type_enum;
use crate::gl::prelude::*;
use crate::glsl::{BufferPlace, Interface, Resource, Stage, Type, skipped_components};

/// By stage.
pub(super) const REFERENCED_BY: [GLenum; Stage::ALL.len()] = [
    GL_REFERENCED_BY_VERTEX_SHADER,
    GL_REFERENCED_BY_TESS_CONTROL_SHADER,
    GL_REFERENCED_BY_TESS_EVALUATION_SHADER,
    GL_REFERENCED_BY_GEOMETRY_SHADER,
    GL_REFERENCED_BY_FRAGMENT_SHADER,
    GL_REFERENCED_BY_COMPUTE_SHADER,
];

pub(super) fn has_names(interface: Interface) -> bool {
    !matches!(interface, Interface::CounterBuffer | Interface::FeedbackBuffer)
}

pub(super) fn is_buffer(interface: Interface) -> bool {
    !has_names(interface) || matches!(interface, Interface::UniformBlock | Interface::StorageBlock)
}

pub(super) fn has_locations(interface: Interface) -> bool {
    matches!(interface, Interface::Uniform | Interface::Input | Interface::Output | Interface::SubroutineUniform(_))
}

pub(super) fn or_minus_one(value: Option<u32>) -> i32 {
    value.map_or(-1, u32::cast_signed)
}

/// A property that is one number.
fn number(resource: &Resource, interface: Interface, property: GLenum) -> Result<i32> {
    use Interface::*;
    let (is_member, is_varying) = (matches!(interface, Uniform | BufferVariable), matches!(interface, Input | Output));
    let (is_variable, is_chooser) =
        (is_member || is_varying || interface == FeedbackVarying, matches!(interface, SubroutineUniform(_)));
    let is_read_buffer = is_buffer(interface) && interface != FeedbackBuffer;
    let placed = |field: fn(BufferPlace) -> u32| resource.place.map(field);
    let (buffer, is_counter) = (placed(|place| place.buffer), resource.ty == Some(Type::AtomicCounter));
    let (applies, value) = match property {
        GL_NAME_LENGTH => (has_names(interface), Some(resource.name.len() as u32 + 1)),
        GL_TYPE => (is_variable, Some(resource.ty.as_ref().map_or(GL_NONE, type_enum))),
        GL_ARRAY_SIZE => (is_variable || is_chooser, resource.array_len.or(Some(1))),
        GL_OFFSET => (is_member || interface == FeedbackVarying, placed(|place| place.offset)),
        GL_BLOCK_INDEX => (is_member, buffer.filter(|_| !is_counter)),
        GL_ARRAY_STRIDE => (is_member, placed(|place| place.array_stride)),
        GL_MATRIX_STRIDE => (is_member, placed(|place| place.matrix_stride)),
        GL_IS_ROW_MAJOR => (is_member, placed(|place| place.is_row_major.into()).or(Some(0))),
        GL_ATOMIC_COUNTER_BUFFER_INDEX => (interface == Uniform, buffer.filter(|_| is_counter)),
        GL_TOP_LEVEL_ARRAY_SIZE => (interface == BufferVariable, placed(|place| place.outer_len.unwrap_or(1))),
        GL_TOP_LEVEL_ARRAY_STRIDE => (interface == BufferVariable, placed(|place| place.outer_stride)),
        GL_BUFFER_BINDING => (is_buffer(interface), Some(resource.binding)),
        GL_BUFFER_DATA_SIZE => (is_read_buffer, Some(resource.bytes)),
        GL_NUM_ACTIVE_VARIABLES | GL_ACTIVE_VARIABLES => (is_buffer(interface), Some(resource.members.len() as u32)),
        GL_NUM_COMPATIBLE_SUBROUTINES | GL_COMPATIBLE_SUBROUTINES => (is_chooser, Some(resource.members.len() as u32)),
        GL_LOCATION => (has_locations(interface), resource.location),
        GL_LOCATION_INDEX => (interface == Output, resource.blend_index),
        GL_LOCATION_COMPONENT => (is_varying, Some(resource.component)),
        GL_IS_PER_PATCH => (is_varying, Some(resource.is_patch.into())),
        GL_TRANSFORM_FEEDBACK_BUFFER_INDEX => (interface == FeedbackVarying, buffer),
        GL_TRANSFORM_FEEDBACK_BUFFER_STRIDE => (interface == FeedbackBuffer, Some(resource.bytes)),
        _ => {
            let stage = Stage::ALL.into_iter().find(|&stage| REFERENCED_BY[stage as usize] == property);
            let is_referenced = resource.stages.contains(stage.ok_or(invalid_enum("unknown property"))?);
            (is_member || is_varying || is_read_buffer, Some(is_referenced.into()))
        }
    };
    require(applies, invalid_operation("the interface has no such property")).map(|()| or_minus_one(value))
}

impl Program {
    /// What the last link found; nothing if it failed.
    pub(super) fn resources(&self, interface: Interface) -> &[Resource] {
        self.linked().map_or(&[], |executable| executable.code().resources(interface))
    }

    pub(super) fn resource(&self, interface: Interface, index: u32) -> Result<&Resource> {
        self.resources(interface).get(index as usize).ok_or(invalid_value("no active resource has that index"))
    }

    /// With its NUL; zero if there is none.
    pub(super) fn longest_name(&self, interface: Interface) -> usize {
        self.resources(interface).iter().map(|resource| resource.name.len() + 1).max().unwrap_or(0)
    }

    pub(super) fn index_of(&self, interface: Interface, name: &str) -> u32 {
        let found = match (interface, self.linked()) {
            (Interface::Uniform, Ok(code)) => code.uniform_for(name).filter(|it| it.1.is_named(name)).map(|it| it.0),
            _ if skipped_components(name).is_some() => None,
            _ => self.resources(interface).iter().position(|resource| resource.is_named(name)),
        };
        found.map_or(GL_INVALID_INDEX, |index| index as u32)
    }

    pub(super) fn location_of(&self, interface: Interface, name: &str) -> Result<i32> {
        let executable = self.linked()?;
        Ok(or_minus_one(match interface {
            Interface::Uniform => executable.uniform_for(name).and_then(|(_, uniform)| uniform.location_of(name)),
            _ => self.resources(interface).iter().find_map(|resource| resource.location_of(name)),
        }))
    }

    /// Appends the values of a property.
    pub(super) fn read(&self, interface: Interface, index: u32, property: GLenum, values: &mut Vec<i32>) -> Result {
        let (resource, executable) = (self.resource(interface, index)?, self.linked()?);
        let value = number(resource, interface, property)?;
        match (property, interface) {
            (GL_ACTIVE_VARIABLES | GL_COMPATIBLE_SUBROUTINES, _) => {
                values.extend(resource.members.iter().map(|member| member.cast_signed()));
            }
            (GL_BUFFER_BINDING, Interface::UniformBlock) => {
                values.push(executable.uniform_bindings()[index as usize] as i32)
            }
            (GL_BUFFER_BINDING, Interface::StorageBlock) => {
                values.push(executable.storage_bindings()[index as usize] as i32)
            }
            _ => values.push(value),
        }
        Ok(())
    }
}
