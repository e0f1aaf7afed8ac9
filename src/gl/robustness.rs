//! Robustness: resets, and the queries that are told how much room they have.

use super::args::arg;
use super::pixels::PackLimits;
use super::prelude::*;

impl Context {
    pub(super) fn within(&mut self, sizes: [i32; 2], command: impl FnOnce(&mut Self) -> Result) -> Result {
        self.pixels.pack_limits = PackLimits::new(sizes);
        let outcome = command(self);
        self.pixels.pack_limits = PackLimits::default();
        outcome
    }

    /// Nothing can reset a context.
    #[doc(alias("glGetGraphicsResetStatus", "glGetGraphicsResetStatusARB"))]
    pub fn get_graphics_reset_status(&mut self) -> Result<GLenum> {
        Ok(GL_NO_ERROR)
    }

    #[doc(alias = "glReadnPixels")]
    pub fn readn_pixels(&mut self, area: Rect, format: GLenum, kind: GLenum, size: i32, data: Out<u8>) -> Result {
        let Rect { x, y, width, height } = area;
        self.within([size; 2], |gl| gl.read_pixels(x, y, arg(width)?, arg(height)?, format, kind, data))
    }

    #[doc(alias = "glGetnMap{f,d,i}v{,ARB}")]
    pub fn getn_map(&mut self, target: GLenum, query: GLenum, size: i32, reply: Reply) -> Result {
        self.within([size; 2], |gl| gl.get_map(target, query, reply))
    }

    #[doc(alias = "glGetnPixelMap{f,ui,us}v{,ARB}")]
    pub fn getn_pixel_map<T: super::pixels::MapEntry>(&mut self, map: Enum, size: i32, entries: Out<T>) -> Result {
        self.within([size; 2], |gl| gl.get_pixel_map(arg(map)?, entries))
    }

    #[doc(alias = "glGetnPolygonStipple{,ARB}")]
    pub fn getn_polygon_stipple(&mut self, size: i32, pattern: Out<u8>) -> Result {
        self.within([size; 2], |gl| gl.get_polygon_stipple(pattern))
    }

    #[doc(alias = "glGetnColorTable{,ARB}")]
    pub fn getn_color_table(&mut self, target: Enum, format: GLenum, kind: GLenum, size: i32, data: Out<u8>) -> Result {
        self.within([size; 2], |gl| gl.get_color_table(arg(target)?, format, kind, data))
    }

    #[doc(alias = "glGetnConvolutionFilter{,ARB}")]
    pub fn getn_filter(&mut self, target: Enum, format: GLenum, kind: GLenum, size: i32, data: Out<u8>) -> Result {
        self.within([size; 2], |gl| gl.get_convolution_filter(arg(target)?, format, kind, data))
    }

    #[doc(alias = "glGetnSeparableFilter{,ARB}")]
    pub fn getn_separable_filter(
        &mut self,
        target: Enum,
        format: GLenum,
        kind: GLenum,
        row_size: i32,
        row: Out<u8>,
        column_size: i32,
        column: Out<u8>,
        span: Out<u8>,
    ) -> Result {
        self.within([row_size, column_size], |gl| {
            gl.get_separable_filter(arg(target)?, format, kind, row, column, span)
        })
    }

    #[doc(alias = "glGetnHistogram{,ARB}")]
    pub fn getn_histogram(
        &mut self,
        target: Enum,
        reset: bool,
        format: GLenum,
        kind: GLenum,
        size: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([size; 2], |gl| gl.get_histogram(arg(target)?, reset, format, kind, data))
    }

    #[doc(alias = "glGetnMinmax{,ARB}")]
    pub fn getn_minmax(
        &mut self,
        target: Enum,
        reset: bool,
        format: GLenum,
        kind: GLenum,
        size: i32,
        data: Out<u8>,
    ) -> Result {
        self.within([size; 2], |gl| gl.get_minmax(arg(target)?, reset, format, kind, data))
    }
}

state_table! {
    fn robustness_state(gl) {
        GL_CONTEXT_ROBUST_ACCESS => gl.description.options.robust_access,
        GL_RESET_NOTIFICATION_STRATEGY => {
            if gl.description.options.lost_on_reset { GL_LOSE_CONTEXT_ON_RESET } else { GL_NO_RESET_NOTIFICATION }
        },
    }
}
