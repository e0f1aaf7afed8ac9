//! The program's clipping planes.

use crate::gl::prelude::*;
use crate::render::fixed::CLIP_PLANES;

fn plane_index(plane: Enum) -> Result<usize> {
    super::numbered(plane, GL_CLIP_PLANE0, CLIP_PLANES, "there is no such clipping plane")
}

impl Context {
    #[doc(alias = "glClipPlane")]
    pub fn clip_plane(&mut self, plane: Enum, equation: [f64; 4]) -> Result {
        self.fixed.clip_planes[plane_index(plane)?] = self.plane_to_eye(equation.map(|term| term as f32));
        Ok(())
    }

    #[doc(alias = "glGetClipPlane")]
    pub fn get_clip_plane(&mut self, plane: Enum, reply: Reply) -> Result {
        reply.send(self.fixed.clip_planes[plane_index(plane)?])
    }
}
