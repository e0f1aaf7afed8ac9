//! Texture objects, their images and the commands that fill them.

pub struct Texture;

#[derive(Default)]
pub struct TextureState {}
