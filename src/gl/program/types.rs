//! The enums that name the types of the shading language.

use crate::gl::prelude::*;
use crate::glsl::{ImageType, Numeric, SamplerType, Scalar, Type};
use crate::render::TextureShape;

/// By scalar and rows.
const VECTORS: [[GLenum; 4]; 5] = [
    [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
    [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
    [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
    [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    [GL_DOUBLE, GL_DOUBLE_VEC2, GL_DOUBLE_VEC3, GL_DOUBLE_VEC4],
];

/// By columns and rows, from two up.
const MATRICES: [[GLenum; 3]; 3] = [
    [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
    [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
    [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
];
const DOUBLE_MATRICES: [[GLenum; 3]; 3] = [
    [GL_DOUBLE_MAT2, GL_DOUBLE_MAT2x3, GL_DOUBLE_MAT2x4],
    [GL_DOUBLE_MAT3x2, GL_DOUBLE_MAT3, GL_DOUBLE_MAT3x4],
    [GL_DOUBLE_MAT4x2, GL_DOUBLE_MAT4x3, GL_DOUBLE_MAT4],
];

/// For floats, integers, unsigned integers and comparisons.
#[rustfmt::skip]
fn sampler_types(shape: TextureShape) -> [GLenum; 4] {
    use TextureShape::*;
    match shape {
        D1 => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
        D2 => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
        D3 => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
        Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW],
        Rectangle => [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT,
            GL_SAMPLER_2D_RECT_SHADOW],
        D1Array => [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY,
            GL_SAMPLER_1D_ARRAY_SHADOW],
        D2Array => [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,
            GL_SAMPLER_2D_ARRAY_SHADOW],
        CubeArray => [GL_SAMPLER_CUBE_MAP_ARRAY, GL_INT_SAMPLER_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_SAMPLER_CUBE_MAP_ARRAY,
            GL_SAMPLER_CUBE_MAP_ARRAY_SHADOW],
        Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_NONE],
        D2Multisample => [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE],
        D2MultisampleArray => [GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_NONE],
    }
}

/// For floats, integers and unsigned integers.
fn image_types(shape: TextureShape) -> [GLenum; 3] {
    use TextureShape::*;
    match shape {
        D1 => [GL_IMAGE_1D, GL_INT_IMAGE_1D, GL_UNSIGNED_INT_IMAGE_1D],
        D2 => [GL_IMAGE_2D, GL_INT_IMAGE_2D, GL_UNSIGNED_INT_IMAGE_2D],
        D3 => [GL_IMAGE_3D, GL_INT_IMAGE_3D, GL_UNSIGNED_INT_IMAGE_3D],
        Cube => [GL_IMAGE_CUBE, GL_INT_IMAGE_CUBE, GL_UNSIGNED_INT_IMAGE_CUBE],
        Rectangle => [GL_IMAGE_2D_RECT, GL_INT_IMAGE_2D_RECT, GL_UNSIGNED_INT_IMAGE_2D_RECT],
        D1Array => [GL_IMAGE_1D_ARRAY, GL_INT_IMAGE_1D_ARRAY, GL_UNSIGNED_INT_IMAGE_1D_ARRAY],
        D2Array => [GL_IMAGE_2D_ARRAY, GL_INT_IMAGE_2D_ARRAY, GL_UNSIGNED_INT_IMAGE_2D_ARRAY],
        CubeArray => [GL_IMAGE_CUBE_MAP_ARRAY, GL_INT_IMAGE_CUBE_MAP_ARRAY, GL_UNSIGNED_INT_IMAGE_CUBE_MAP_ARRAY],
        Buffer => [GL_IMAGE_BUFFER, GL_INT_IMAGE_BUFFER, GL_UNSIGNED_INT_IMAGE_BUFFER],
        D2Multisample => [GL_IMAGE_2D_MULTISAMPLE, GL_INT_IMAGE_2D_MULTISAMPLE, GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE],
        D2MultisampleArray => [
            GL_IMAGE_2D_MULTISAMPLE_ARRAY,
            GL_INT_IMAGE_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_IMAGE_2D_MULTISAMPLE_ARRAY,
        ],
    }
}

pub(super) fn type_enum(ty: &Type) -> GLenum {
    match *ty {
        Type::Numeric(Numeric { scalar, rows, columns: 1 }) => VECTORS[scalar as usize][usize::from(rows) - 1],
        Type::Numeric(Numeric { scalar, rows, columns }) => {
            let matrices = if scalar == Scalar::Double { DOUBLE_MATRICES } else { MATRICES };
            matrices[usize::from(columns) - 2][usize::from(rows) - 2]
        }
        Type::Sampler(SamplerType { is_external: true, .. }) => GL_SAMPLER_EXTERNAL_OES,
        Type::Sampler(SamplerType { shape, result, is_shadow, .. }) => {
            sampler_types(shape)[if is_shadow { Scalar::Bool } else { result } as usize]
        }
        Type::Image(ImageType { shape, result }) => image_types(shape)[result as usize],
        Type::AtomicCounter => GL_UNSIGNED_INT_ATOMIC_COUNTER,
        _ => GL_NONE,
    }
}
