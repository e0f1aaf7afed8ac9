//! The commands that describe the fixed-function arrays.

use super::Attribute;
use super::array::Layout;
use super::element::{BGRA, ComponentType, ComponentType::*, Conversion, Element};
use crate::gl::buffer::BufferTarget;
use crate::gl::buffer::name_of;
use crate::gl::fixed::CoordUnit;
use crate::gl::prelude::*;
use std::ops::RangeInclusive;

/// What an array accepts, and the names of its state.
struct Kind {
    attribute: Attribute,
    sizes: RangeInclusive<i32>,
    components: &'static [ComponentType],
    normalized: bool,
    /// Of its switch, size, type, stride, buffer binding and pointer; `GL_NONE` for state that it lacks.
    names: [GLenum; 6],
}

const WIDE: &[ComponentType] = &[Float, Short, Int, Double, Half, Packed, UnsignedPacked];
const ANY: &[ComponentType] =
    &[Byte, UnsignedByte, Short, UnsignedShort, Int, UnsignedInt, Float, Double, Half, Packed, UnsignedPacked];

#[rustfmt::skip]
const KINDS: [Kind; 9] = [
    Kind { attribute: Attribute::POSITION, sizes: 2..=4, components: WIDE, normalized: false, names: [
        GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_POINTER] },
    Kind { attribute: Attribute::NORMAL, sizes: 3..=3,
        components: &[Float, Byte, Short, Int, Double, Half, Packed, UnsignedPacked], normalized: true, names: [
        GL_NORMAL_ARRAY, GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_POINTER] },
    Kind { attribute: Attribute::COLOR, sizes: 3..=4, components: ANY, normalized: true, names: [
        GL_COLOR_ARRAY, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_POINTER] },
    Kind { attribute: Attribute::SECONDARY_COLOR, sizes: 3..=3, components: ANY, normalized: true, names: [
        GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE,
        GL_SECONDARY_COLOR_ARRAY_STRIDE, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_SECONDARY_COLOR_ARRAY_POINTER] },
    Kind { attribute: Attribute::FOG_COORD, sizes: 1..=1, components: &[Float, Double, Half],
        normalized: false, names: [
        GL_FOG_COORD_ARRAY, GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
        GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_POINTER] },
    Kind { attribute: Attribute::INDEX, sizes: 1..=1, components: &[UnsignedByte, Short, Int, Float, Double],
        normalized: false, names: [
        GL_INDEX_ARRAY, GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_POINTER] },
    Kind { attribute: Attribute::EDGE_FLAG, sizes: 1..=1, components: &[UnsignedByte], normalized: false, names: [
        GL_EDGE_FLAG_ARRAY, GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_POINTER] },
    Kind { attribute: Attribute::tex_coord(0), sizes: 1..=4, components: WIDE, normalized: false, names: [
        GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE,
        GL_TEXTURE_COORD_ARRAY_STRIDE, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_POINTER] },
    Kind { attribute: Attribute::POINT_SIZE, sizes: 1..=1, components: &[Float], normalized: false, names: [
        GL_POINT_SIZE_ARRAY_OES, GL_NONE, GL_POINT_SIZE_ARRAY_TYPE_OES, GL_POINT_SIZE_ARRAY_STRIDE_OES,
        GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES, GL_POINT_SIZE_ARRAY_POINTER_OES] },
];

/// The sizes and types that OpenGL ES 1.1 takes in place of those of `KINDS`.
fn es1_forms(attribute: Attribute) -> (RangeInclusive<i32>, &'static [ComponentType]) {
    match attribute {
        Attribute::COLOR => (4..=4, &[UnsignedByte, Fixed, Float]),
        Attribute::POINT_SIZE => (1..=1, &[Fixed, Float]),
        _ => (2..=4, &[Byte, Short, Fixed, Float]),
    }
}

/// Positions in `Kind::names`.
const SWITCH: usize = 0;
const SIZE: usize = 1;
const TYPE: usize = 2;
const STRIDE: usize = 3;
const BUFFER: usize = 4;
const POINTER: usize = 5;

/// A format of `glInterleavedArrays`: its number of texture coordinates, its colour, whether it has a normal, and its
/// number of position coordinates.
type Interleaving = (i32, Option<(i32, ComponentType)>, bool, i32);

fn interleaving(format: GLenum) -> Result<Interleaving> {
    Ok(match format {
        GL_V2F => (0, None, false, 2),
        GL_V3F => (0, None, false, 3),
        GL_C4UB_V2F => (0, Some((4, UnsignedByte)), false, 2),
        GL_C4UB_V3F => (0, Some((4, UnsignedByte)), false, 3),
        GL_C3F_V3F => (0, Some((3, Float)), false, 3),
        GL_N3F_V3F => (0, None, true, 3),
        GL_C4F_N3F_V3F => (0, Some((4, Float)), true, 3),
        GL_T2F_V3F => (2, None, false, 3),
        GL_T4F_V4F => (4, None, false, 4),
        GL_T2F_C4UB_V3F => (2, Some((4, UnsignedByte)), false, 3),
        GL_T2F_C3F_V3F => (2, Some((3, Float)), false, 3),
        GL_T2F_N3F_V3F => (2, None, true, 3),
        GL_T2F_C4F_N3F_V3F => (2, Some((4, Float)), true, 3),
        GL_T4F_C4F_N3F_V4F => (4, Some((4, Float)), true, 4),
        _ => return Err(invalid_enum("unknown interleaved format")),
    })
}

impl Context {
    /// The array whose state in `column` is called `name`, and the attribute that it means now.
    #[inline]
    fn find_array(&self, column: usize, name: GLenum) -> Option<(&'static Kind, Attribute)> {
        let kinds: &'static [Kind] = &KINDS;
        let kind = kinds.iter().find(|kind| kind.names[column] == name && name != GL_NONE)?;
        (kind.attribute != Attribute::POINT_SIZE || self.has(OES_point_size_array)).then_some(())?;
        let is_coords = kind.attribute == Attribute::tex_coord(0);
        Some((kind, if is_coords { Attribute::tex_coord(self.vertex.client_unit) } else { kind.attribute }))
    }

    #[inline]
    fn set_pointer(&mut self, array: GLenum, size: i32, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        let (kind, attribute) = self.find_array(SWITCH, array).ok_or(invalid_enum("unknown array"))?;
        let (sizes, components) =
            if self.has(ES11) { es1_forms(attribute) } else { (kind.sizes.clone(), kind.components) };
        let is_color = matches!(attribute, Attribute::COLOR | Attribute::SECONDARY_COLOR) && !self.has(ES11);
        let has_size =
            sizes.contains(&size) || size == BGRA && is_color || size == 4 && is_color && component.is_packed();
        require(has_size, invalid_value("the array cannot have that many components"))?;
        require(components.contains(&component), invalid_enum("the array cannot have that type"))?;
        let conversion = if kind.normalized { Conversion::Normalize } else { Conversion::ToFloat };
        let element = Element { size, component, conversion };
        // Normals and secondary colours take three components, even from a packed type.
        let is_triple = kind.sizes == (3..=3) && size == 3;
        self.point_array(attribute, if is_triple { element } else { element.check()? }, stride, at)
    }

    /// What all the `gl*Pointer` commands end with.
    #[inline]
    pub(super) fn point_array(&mut self, attribute: Attribute, element: Element, stride: usize, at: In<u8>) -> Result {
        super::layout::check_stride(stride)?;
        let buffer = self.buffer_binding(BufferTarget::Array).clone();
        let has_memory = self.bound_array_name()? == 0 || buffer.is_some() || at.is_null();
        require(has_memory, invalid_operation("a vertex array object cannot point into the program's memory"))?;
        self.vertex.array.point(attribute, element, stride as u32, buffer, at);
        Ok(())
    }

    pub(in crate::gl) fn switch_client_array(&mut self, name: GLenum, on: bool) -> Result {
        if name == GL_PRIMITIVE_RESTART_NV {
            return if on { self.enable(GL_PRIMITIVE_RESTART) } else { self.disable(GL_PRIMITIVE_RESTART) };
        }
        let (_, attribute) = self.find_array(SWITCH, name).ok_or(invalid_enum("unknown capability"))?;
        self.vertex.array.set_enabled(attribute, on);
        Ok(())
    }

    pub(in crate::gl) fn is_client_array_enabled(&self, name: GLenum) -> Option<bool> {
        if name == GL_PRIMITIVE_RESTART_NV {
            return Some(self.enables.has(Cap::PrimitiveRestart));
        }
        self.find_array(SWITCH, name).map(|(_, attribute)| self.vertex.array.is_enabled(attribute))
    }

    pub(in crate::gl) fn array_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        let answer = |column| {
            let (_, attribute) = self.find_array(column, name).filter(|_| self.has(FIXED_FUNCTION))?;
            let Layout { element, given_stride, .. } = self.vertex.array.layouts[attribute.index()];
            Some(match column {
                SIZE => element.size.into(),
                TYPE => element.component.into(),
                STRIDE => given_stride.into(),
                _ => name_of(&self.vertex.array.stream(attribute).buffer).into(),
            })
        };
        match [SIZE, TYPE, STRIDE, BUFFER].into_iter().find_map(answer) {
            None => self.array_limits(name),
            value => Ok(value),
        }
    }

    pub(in crate::gl) fn array_pointer(&self, name: GLenum) -> Option<usize> {
        self.find_array(POINTER, name).map(|(_, attribute)| self.vertex.array.stream(attribute).offset)
    }

    /// Whether the name is that of a fixed-function array's state.
    pub(in crate::gl) fn is_array_state(&self, name: GLenum) -> bool {
        (SWITCH..=POINTER).any(|column| self.find_array(column, name).is_some())
    }

    #[doc(alias = "glGetPointerv")]
    pub fn get_pointer(&mut self, name: GLenum, pointer: Out<usize>) -> Result {
        let array = self.array_pointer(name).filter(|_| self.has(FIXED_FUNCTION));
        let results = self.render_mode.pointer(name).filter(|_| self.has(COMPAT));
        pointer.set(0, array.or(results).or(self.debug.pointer(name)).ok_or(invalid_enum("unknown pointer"))?);
        Ok(())
    }

    #[doc(alias = "glEnableClientState")]
    pub fn enable_client_state(&mut self, array: GLenum) -> Result {
        self.switch_client_array(array, true)
    }

    #[doc(alias = "glDisableClientState")]
    pub fn disable_client_state(&mut self, array: GLenum) -> Result {
        self.switch_client_array(array, false)
    }

    #[doc(alias = "glClientActiveTexture")]
    pub fn client_active_texture(&mut self, unit: CoordUnit) -> Result {
        self.vertex.client_unit = unit.0;
        Ok(())
    }

    #[doc(alias = "glVertexPointer")]
    pub fn vertex_pointer(&mut self, size: i32, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_VERTEX_ARRAY, size, component, stride, at)
    }

    #[doc(alias = "glNormalPointer")]
    pub fn normal_pointer(&mut self, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_NORMAL_ARRAY, 3, component, stride, at)
    }

    #[doc(alias = "glColorPointer")]
    pub fn color_pointer(&mut self, size: i32, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_COLOR_ARRAY, size, component, stride, at)
    }

    #[doc(alias = "glSecondaryColorPointer")]
    pub fn secondary_color_pointer(
        &mut self,
        size: i32,
        component: ComponentType,
        stride: usize,
        at: In<u8>,
    ) -> Result {
        self.set_pointer(GL_SECONDARY_COLOR_ARRAY, size, component, stride, at)
    }

    #[doc(alias = "glFogCoordPointer")]
    pub fn fog_coord_pointer(&mut self, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_FOG_COORD_ARRAY, 1, component, stride, at)
    }

    #[doc(alias = "glIndexPointer")]
    pub fn index_pointer(&mut self, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_INDEX_ARRAY, 1, component, stride, at)
    }

    #[doc(alias = "glEdgeFlagPointer")]
    pub fn edge_flag_pointer(&mut self, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_EDGE_FLAG_ARRAY, 1, UnsignedByte, stride, at)
    }

    #[doc(alias = "glTexCoordPointer")]
    pub fn tex_coord_pointer(&mut self, size: i32, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_TEXTURE_COORD_ARRAY, size, component, stride, at)
    }

    #[doc(alias = "glPointSizePointerOES")]
    pub fn point_size_pointer(&mut self, component: ComponentType, stride: usize, at: In<u8>) -> Result {
        self.set_pointer(GL_POINT_SIZE_ARRAY_OES, 1, component, stride, at)
    }

    #[doc(alias = "glInterleavedArrays")]
    pub fn interleaved_arrays(&mut self, format: GLenum, stride: usize, at: In<u8>) -> Result {
        let (coords, color, has_normal, position) = interleaving(format)?;
        let parts = [
            (GL_TEXTURE_COORD_ARRAY, (coords > 0).then_some((coords, Float))),
            (GL_COLOR_ARRAY, color),
            (GL_NORMAL_ARRAY, has_normal.then_some((3, Float))),
            (GL_VERTEX_ARRAY, Some((position, Float))),
        ];
        let bytes = |(size, component)| size as usize * if component == Float { size_of::<f32>() } else { 1 };
        let mut offset = parts.iter().filter_map(|(_, part)| part.map(bytes)).sum();
        let stride = if stride > 0 { stride } else { offset };
        // The position goes first: if any pointer is refused its own is, and then nothing has changed.
        for (array, part) in parts.into_iter().rev() {
            if let Some((size, component)) = part {
                offset -= bytes((size, component));
                self.set_pointer(array, size, component, stride, at.advanced(offset))?;
            }
            self.switch_client_array(array, part.is_some())?;
        }
        let others = [GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY];
        others.into_iter().try_for_each(|array| self.switch_client_array(array, false))
    }
}

state_table! {
    fn array_limits(gl) {
        GL_CLIENT_ACTIVE_TEXTURE => GL_TEXTURE0 + gl.vertex.client_unit as GLenum,
        GL_PRIMITIVE_RESTART_INDEX => gl.vertex.restart_index as i32,
        GL_PRIMITIVE_RESTART_INDEX_NV => gl.vertex.restart_index as i32,
        GL_MAX_ELEMENT_INDEX => u32::MAX,
        GL_MAX_VERTEX_ATTRIB_BINDINGS => crate::glsl::resources::MAX_VERTEX_ATTRIBS,
        GL_MAX_VERTEX_ATTRIB_RELATIVE_OFFSET => super::layout::MAX_RELATIVE_OFFSET,
        GL_MAX_VERTEX_ATTRIB_STRIDE => super::layout::MAX_STRIDE,
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => 1 << 20,
    }
}
