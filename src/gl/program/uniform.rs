//! `glUniform*` and `glGetUniform*`.

use super::Executable;
use super::executable::Slot;
use crate::gl::args::Shape;
use crate::gl::prelude::*;
use crate::glsl::resources::{MAX_COMBINED_TEXTURES, MAX_IMAGE_UNITS};
use crate::glsl::{Numeric, Scalar, Type};
use bytemuck::Pod;

/// A type in which commands give uniform values.
pub trait Word: Pod {
    const SCALAR: Scalar;
}

impl Word for f32 {
    const SCALAR: Scalar = Scalar::Float;
}

impl Word for i32 {
    const SCALAR: Scalar = Scalar::Int;
}

impl Word for u32 {
    const SCALAR: Scalar = Scalar::Uint;
}

impl Word for f64 {
    const SCALAR: Scalar = Scalar::Double;
}

impl Shape {
    fn of(self, scalar: Scalar) -> Numeric {
        Numeric { scalar, columns: self.columns, rows: self.rows }
    }
}

/// The components of a command such as `glUniform3f`.
#[derive(Clone, Copy)]
pub struct UniformValue {
    ty: Numeric,
    words: [u32; 8],
}

impl<T: Word, const N: usize> Arg<[T; N]> for UniformValue {
    #[inline]
    fn from_c(values: [T; N]) -> Result<Self> {
        let mut words = [0; 8];
        words[..N * T::SCALAR.words()].copy_from_slice(bytemuck::cast_slice(&values));
        Ok(Self { ty: Shape { columns: 1, rows: N as u8 }.of(T::SCALAR), words })
    }
}

/// Values for a uniform: `count` elements of type `ty`, whose words `word` gives in the uniform's own order.
struct Given<F> {
    ty: Numeric,
    count: usize,
    word: F,
}

const NO_UNIT: Error = invalid_value("there is no such unit");

impl Executable {
    #[inline]
    fn set(&mut self, location: i32, given: Given<impl Fn(usize) -> u32>, features: &Features) -> Result {
        let Some(Slot { ty, is_array, words }) = self.slot(location)? else { return Ok(()) };
        require(is_array || given.count <= 1, invalid_operation("the uniform is not an array"))?;
        let words = words.start..words.end.min(words.start + given.count * given.ty.words());
        let values = (0..words.len()).map(&given.word);
        match *ty {
            Type::Numeric(wanted) if wanted == given.ty => store(&mut self.block_mut()[words], values),
            Type::Numeric(wanted)
                if wanted == (Numeric { scalar: Scalar::Bool, ..given.ty }) && given.ty.scalar != Scalar::Double =>
            {
                let magnitude = if given.ty.scalar == Scalar::Float { u32::MAX >> 1 } else { u32::MAX };
                store(&mut self.block_mut()[words], values.map(|value| u32::from(value & magnitude != 0)));
            }
            Type::Sampler(_) if Type::Numeric(given.ty) == Type::INT => {
                require(values.clone().all(|unit| (unit as usize) < MAX_COMBINED_TEXTURES), NO_UNIT)?;
                store(&mut self.block_mut()[words.clone()], values);
                self.note_samplers(|sampler| words.contains(&(sampler.word as usize)));
            }
            Type::Image(_) if Type::Numeric(given.ty) == Type::INT => {
                require(features.has(DESKTOP), invalid_operation("only the shader can give an image its unit"))?;
                require(values.clone().all(|unit| (unit as usize) < MAX_IMAGE_UNITS), NO_UNIT)?;
                store(&mut self.block_mut()[words], values);
            }
            _ => return Err(invalid_operation("the command does not match the uniform's type")),
        }
        Ok(())
    }
}

#[inline]
fn store(words: &mut [u32], values: impl Iterator<Item = u32>) {
    words.iter_mut().zip(values).for_each(|(word, value)| *word = value);
}

/// The program that a command changes: the one in use, or one by its name.
#[derive(Clone, Copy)]
enum Receiver {
    InUse,
    Named(u32),
}

impl Context {
    #[inline]
    fn set_uniform(&self, receiver: Receiver, location: i32, given: Given<impl Fn(usize) -> u32>) -> Result {
        const NO_PROGRAM: Error = invalid_operation("no program is in use");
        let other;
        let program = match (receiver, &self.program.current) {
            (Receiver::InUse, Some(program)) => program,
            (Receiver::InUse, None) => {
                other = self.program.pipeline.as_ref().and_then(|it| it.lock().active.clone()).ok_or(NO_PROGRAM)?;
                &other
            }
            (Receiver::Named(name), _) => {
                other = self.shared.glsl.program(name)?;
                other.lock().linked()?;
                &other
            }
        };
        program.lock().executable.as_mut().ok_or(NO_PROGRAM)?.set(location, given, &self.features)
    }

    fn set_value(&self, receiver: Receiver, location: i32, value: UniformValue) -> Result {
        self.set_uniform(receiver, location, Given { ty: value.ty, count: 1, word: |index| value.words[index] })
    }

    fn set_array<T: Word>(
        &self,
        receiver: Receiver,
        shape: Shape,
        location: i32,
        count: usize,
        values: In<T>,
    ) -> Result {
        let ty = shape.of(T::SCALAR);
        let bytes = values.span(count * ty.components())?;
        self.set_uniform(receiver, location, Given { ty, count, word: |index| bytes.read(index * size_of::<u32>()) })
    }

    fn set_matrix<T: Word>(
        &self,
        receiver: Receiver,
        shape: Shape,
        location: i32,
        count: usize,
        by_rows: bool,
        values: In<T>,
    ) -> Result {
        if !by_rows {
            return self.set_array(receiver, shape, location, count, values);
        }
        let (ty, [columns, rows]) = (shape.of(T::SCALAR), [shape.columns, shape.rows].map(usize::from));
        let bytes = values.span(count * ty.components())?;
        let word = |index: usize| {
            let (component, half) = (index / T::SCALAR.words(), index % T::SCALAR.words());
            let within = component % ty.components();
            let given = component - within + within % rows * columns + within / rows;
            bytes.read(given * size_of::<T>() + half * size_of::<u32>())
        };
        self.set_uniform(receiver, location, Given { ty, count, word })
    }

    #[doc(alias = "glUniform{1,2,3,4}{f,i,ui,d}")]
    pub fn uniform(&mut self, location: i32, value: UniformValue) -> Result {
        self.set_value(Receiver::InUse, location, value)
    }

    #[doc(alias = "glProgramUniform{1,2,3,4}{f,i,ui,d}")]
    pub fn program_uniform(&mut self, program: u32, location: i32, value: UniformValue) -> Result {
        self.set_value(Receiver::Named(program), location, value)
    }

    #[doc(alias = "glUniform{1,2,3,4}{f,i,ui,d}v")]
    pub fn uniform_array<T: Word>(&mut self, shape: Shape, location: i32, count: usize, values: In<T>) -> Result {
        self.set_array(Receiver::InUse, shape, location, count, values)
    }

    #[doc(alias = "glProgramUniform{1,2,3,4}{f,i,ui,d}v")]
    pub fn program_uniform_array<T: Word>(
        &mut self,
        shape: Shape,
        program: u32,
        location: i32,
        count: usize,
        values: In<T>,
    ) -> Result {
        self.set_array(Receiver::Named(program), shape, location, count, values)
    }

    #[doc(alias = "glUniformMatrix{2,3,4,2x3,2x4,3x2,3x4,4x2,4x3}{f,d}v")]
    pub fn uniform_matrix<T: Word>(
        &mut self,
        shape: Shape,
        location: i32,
        count: usize,
        by_rows: bool,
        values: In<T>,
    ) -> Result {
        self.set_matrix(Receiver::InUse, shape, location, count, by_rows, values)
    }

    #[doc(alias = "glProgramUniformMatrix{2,3,4,2x3,2x4,3x2,3x4,4x2,4x3}{f,d}v")]
    pub fn program_uniform_matrix<T: Word>(
        &mut self,
        shape: Shape,
        program: u32,
        location: i32,
        count: usize,
        by_rows: bool,
        values: In<T>,
    ) -> Result {
        self.set_matrix(Receiver::Named(program), shape, location, count, by_rows, values)
    }

    #[doc(alias = "glGetUniform{f,i,ui,d}v")]
    pub fn get_uniform(&mut self, program: u32, location: i32, reply: Reply) -> Result {
        self.get_uniform_within(program, location, i32::MAX, reply)
    }

    #[doc(alias("glGetnUniform{f,i,ui,d}v", "glGetnUniform{f,i,ui,d}vARB"))]
    pub fn get_uniform_within(&mut self, program: u32, location: i32, bytes: i32, reply: Reply) -> Result {
        let program = self.shared.glsl.program(program)?;
        let program = program.lock();
        let executable = program.linked()?;
        let Slot { ty, words, .. } =
            executable.slot(location)?.ok_or(invalid_operation("the uniform is not active"))?;
        let (words, components) =
            (&executable.block()[words][..ty.words()], ty.numeric().map_or(1, Numeric::components));
        let each = if matches!(reply, Reply::Doubles(_)) { size_of::<f64>() } else { size_of::<u32>() };
        require((components * each) as i32 <= bytes, invalid_operation("the value does not fit"))?;
        reply.send(match ty.numeric().map(|numeric| numeric.scalar) {
            Some(Scalar::Float) => Value::list::<f32>(bytemuck::cast_slice(words)),
            Some(Scalar::Int) => Value::list::<i32>(bytemuck::cast_slice(words)),
            Some(Scalar::Double) => {
                let double = |halves: &[u32]| f64::from_bits(u64::from(halves[1]) << 32 | u64::from(halves[0]));
                Value::list(&words.chunks(2).map(double).collect::<Vec<_>>())
            }
            _ => Value::list(words),
        })
    }
}
