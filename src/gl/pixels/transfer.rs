//! `glPixelTransfer`, the pixel maps and `glPixelZoom`.

use crate::gl::prelude::*;
use crate::gl::value::saturate;
use crate::pixel::{Map, TransferModes};
use crate::sys::memory::Span;
use bytemuck::Pod;

const MAX_MAP_LEN: usize = 65536;

enum Mode<'a> {
    Flag(&'a mut bool),
    Integer(&'a mut i32),
    Float(&'a mut f32),
}

fn mode(modes: &mut TransferModes, name: GLenum) -> Option<Mode<'_>> {
    use Mode::*;
    Some(match name {
        GL_MAP_COLOR => Flag(&mut modes.map_color),
        GL_MAP_STENCIL => Flag(&mut modes.map_stencil),
        GL_INDEX_SHIFT => Integer(&mut modes.index_shift),
        GL_INDEX_OFFSET => Integer(&mut modes.index_offset),
        GL_RED_SCALE => Float(&mut modes.color.scale[0]),
        GL_GREEN_SCALE => Float(&mut modes.color.scale[1]),
        GL_BLUE_SCALE => Float(&mut modes.color.scale[2]),
        GL_ALPHA_SCALE => Float(&mut modes.color.scale[3]),
        GL_DEPTH_SCALE => Float(&mut modes.depth_scale),
        GL_RED_BIAS => Float(&mut modes.color.bias[0]),
        GL_GREEN_BIAS => Float(&mut modes.color.bias[1]),
        GL_BLUE_BIAS => Float(&mut modes.color.bias[2]),
        GL_ALPHA_BIAS => Float(&mut modes.color.bias[3]),
        GL_DEPTH_BIAS => Float(&mut modes.depth_bias),
        GL_POST_CONVOLUTION_RED_SCALE..=GL_POST_CONVOLUTION_ALPHA_SCALE => {
            Float(&mut modes.post_convolution.scale[(name - GL_POST_CONVOLUTION_RED_SCALE) as usize])
        }
        GL_POST_CONVOLUTION_RED_BIAS..=GL_POST_CONVOLUTION_ALPHA_BIAS => {
            Float(&mut modes.post_convolution.bias[(name - GL_POST_CONVOLUTION_RED_BIAS) as usize])
        }
        GL_POST_COLOR_MATRIX_RED_SCALE..=GL_POST_COLOR_MATRIX_ALPHA_SCALE => {
            Float(&mut modes.post_matrix.scale[(name - GL_POST_COLOR_MATRIX_RED_SCALE) as usize])
        }
        GL_POST_COLOR_MATRIX_RED_BIAS..=GL_POST_COLOR_MATRIX_ALPHA_BIAS => {
            Float(&mut modes.post_matrix.bias[(name - GL_POST_COLOR_MATRIX_RED_BIAS) as usize])
        }
        _ => return None,
    })
}

impl Arg<Enum> for Map {
    fn from_c(Enum(name): Enum) -> Result<Self> {
        Ok(match name {
            GL_PIXEL_MAP_I_TO_I => Self::Index,
            GL_PIXEL_MAP_S_TO_S => Self::Stencil,
            GL_PIXEL_MAP_I_TO_R..=GL_PIXEL_MAP_I_TO_A => Self::IndexToColor((name - GL_PIXEL_MAP_I_TO_R) as usize),
            GL_PIXEL_MAP_R_TO_R..=GL_PIXEL_MAP_A_TO_A => Self::Color((name - GL_PIXEL_MAP_R_TO_R) as usize),
            _ => return Err(invalid_enum("unknown pixel map")),
        })
    }
}

/// A type in which the program gives and gets the entries of a map.
pub trait MapEntry: Pod + Into<f64> {
    /// The value that stands for a full colour component.
    const ONE: f64;
    fn nearest(value: f64) -> Self;
}

impl MapEntry for f32 {
    const ONE: f64 = 1.0;

    fn nearest(value: f64) -> Self {
        value as f32
    }
}

impl MapEntry for u32 {
    const ONE: f64 = u32::MAX as f64;

    fn nearest(value: f64) -> Self {
        value.round() as u32
    }
}

impl MapEntry for u16 {
    const ONE: f64 = u16::MAX as f64;

    fn nearest(value: f64) -> Self {
        value.round() as u16
    }
}

fn gives_indices(map: Map) -> bool {
    matches!(map, Map::Index | Map::Stencil)
}

impl Context {
    #[doc(alias = "glPixelTransfer{f,i}")]
    pub fn pixel_transfer(&mut self, name: GLenum, value: Params) -> Result {
        match mode(&mut self.pixels.modes, name).ok_or(invalid_enum("unknown pixel-transfer mode"))? {
            Mode::Flag(flag) => *flag = value.bool()?,
            Mode::Integer(integer) => *integer = value.int()?,
            Mode::Float(float) => *float = value.float()?,
        }
        Ok(())
    }

    pub(in crate::gl) fn transfer_mode_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        let exists = self.has(COMPAT);
        Ok(mode(&mut self.pixels.modes, name).filter(|_| exists).map(|mode| match mode {
            Mode::Flag(flag) => (*flag).into(),
            Mode::Integer(integer) => (*integer).into(),
            Mode::Float(float) => (*float).into(),
        }))
    }

    #[doc(alias = "glPixelZoom")]
    pub fn pixel_zoom(&mut self, zoom: [f32; 2]) -> Result {
        self.pixels.zoom = zoom;
        Ok(())
    }

    #[doc(alias = "glPixelMap{f,ui,us}v")]
    pub fn pixel_map<T: MapEntry>(&mut self, map: Map, len: usize, entries: In<T>) -> Result {
        require((1..=MAX_MAP_LEN).contains(&len), invalid_value("the size is not from 1 to GL_MAX_PIXEL_MAP_TABLE"))?;
        let can_wrap = len.is_power_of_two() || matches!(map, Map::Color(_));
        require(can_wrap, invalid_value("a map from indices must have a power of two of entries"))?;
        let memory = self.pixel_memory(entries, len)?.ok_or(invalid_value("the pointer to the entries is null"))?;
        let entry = |index| {
            let value: f64 = memory.span().read::<T>(index * size_of::<T>()).into();
            match map {
                Map::Index => value as f32,
                Map::Stencil => value.round() as f32,
                _ => saturate((value / T::ONE) as f32),
            }
        };
        self.pixels.maps.set(map, (0..len).map(entry).collect());
        Ok(())
    }

    #[doc(alias = "glGetPixelMap{f,ui,us}v")]
    pub fn get_pixel_map<T: MapEntry>(&mut self, map: Map, entries: Out<T>) -> Result {
        let scale = if gives_indices(map) { 1.0 } else { T::ONE };
        let values: Vec<T> = self.pixels.maps.get(map).iter().map(|&it| T::nearest(f64::from(it) * scale)).collect();
        if let Some(memory) = self.pack_memory(entries, values.len())? {
            memory.span().copy_from(Span::of(&values));
        }
        Ok(())
    }
}

state_table! {
    fn pixel_map_state(gl) {
        GL_ZOOM_X => gl.pixels.zoom[0],
        GL_ZOOM_Y => gl.pixels.zoom[1],
        GL_MAX_PIXEL_MAP_TABLE => MAX_MAP_LEN,
        name @ GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            gl.pixels.maps.get(Map::from_c(Enum(name - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I))?).len()
        },
    }
}
