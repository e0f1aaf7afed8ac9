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

fn integer(name: u32) -> i32 {
    let mut value = 0;
    // SAFETY: the callers' names have one value each.
    unsafe { glGetIntegerv(name, &mut value) };
    value
}

fn define_list(list: u32, glyph: Option<Glyph>) {
    // No list has this name, and outside one the bitmap would be drawn.
    if list == 0 {
        return;
    }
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
    // SAFETY: the current display is open, and no command here takes a pointer.
    unsafe {
        let dpy = context::glXGetCurrentDisplay();
        if dpy.is_null() {
            return;
        }
        let is_compiling = integer(GL_LIST_INDEX) != 0;
        let Some(font) = on_display(dpy, Request::UseXFont, |display, _| display.font(font, is_compiling)) else {
            return;
        };
        glFlush();
        let set_unpacking = |buffer: i32, modes: [(u32, i32); 5]| {
            glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer as u32);
            modes.into_iter().for_each(|(mode, value)| glPixelStorei(mode, value));
        };
        // The attribute stack may be full.
        let buffer = integer(GL_PIXEL_UNPACK_BUFFER_BINDING);
        let modes = UNPACK_MODES.map(|(mode, _)| (mode, integer(mode)));
        set_unpacking(0, UNPACK_MODES);
        for index in 0..count {
            let code = u16::try_from(first.saturating_add(index)).ok();
            define_list(list.wrapping_add(index) as u32, code.and_then(|code| guard(|| font.glyph(code))?));
        }
        set_unpacking(buffer, modes);
    }
}
