//! `glXUseXFont`, which the specification defines by OpenGL commands.

use super::*;
use crate::abi::gl_exports::*;
use crate::gl::enums::*;
use crate::winsys::x11::Glyph;

pub type Font = XID;

const UNPACK_MODES: [(u32, i32); 5] = [
    (GL_UNPACK_LSB_FIRST, 0),
    (GL_UNPACK_ROW_LENGTH, 0),
    (GL_UNPACK_SKIP_ROWS, 0),
    (GL_UNPACK_SKIP_PIXELS, 0),
    (GL_UNPACK_ALIGNMENT, 1),
];

fn define_list(list: u32, glyph: Option<Glyph>) {
    // SAFETY: the rows hold the bitmap that the size and `UNPACK_MODES` describe.
    unsafe {
        glNewList(list, GL_COMPILE);
        if let Some(Glyph { size: [width, height], origin: [x, y], advance, rows }) = glyph {
            glBitmap(width, height, x, y, advance, 0.0, rows.as_ptr());
        }
        glEndList();
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXUseXFont(font: Font, first: c_int, count: c_int, list: c_int) {
    // SAFETY: the current display is open, and the one pointer is to a local.
    unsafe {
        let (dpy, mut open_list) = (context::glXGetCurrentDisplay(), 0);
        if dpy.is_null() {
            return;
        }
        glGetIntegerv(GL_LIST_INDEX, &mut open_list);
        let Some(font) = on_display(dpy, Request::UseXFont, |display, _| display.font(font, open_list != 0)) else {
            return;
        };
        glFlush();
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
        UNPACK_MODES.into_iter().for_each(|(mode, value)| glPixelStorei(mode, value));
        for index in 0..count {
            let code = u16::try_from(first.saturating_add(index)).ok();
            define_list(list.wrapping_add(index) as u32, code.and_then(|code| guard(|| font.glyph(code))?));
        }
        glPopClientAttrib();
    }
}
