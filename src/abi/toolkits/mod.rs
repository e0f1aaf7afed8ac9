//! GLU and GLUT for Fortran. The work is done by the system's libraries, which draw through this one.
//!
//! `table.txt` lists the functions. For each, the build script writes a call into the library, and around it the same
//! wrapper as for an OpenGL command.

mod glu;
mod glut;
mod library;

/// Of a function or an object of those libraries; zero for none.
type Address = usize;

/// A Fortran subroutine. It takes every argument by reference, and does not see those beyond its own.
type Procedure = Option<unsafe extern "C-unwind" fn(*const i32, *const i32, *const i32, *const i32)>;

// Every body is one unsafe step for one reason: the caller's references must be valid as the function specifies.
#[allow(non_snake_case, non_camel_case_types, unsafe_op_in_unsafe_fn, clippy::all)]
mod generated {
    use super::glu::{InUse, add_object};
    use super::glut::{Owner, call_back, font_address, glutCreateMenu, glutInit, glutTimerFunc, register};
    use super::library::{GLU, GLUT, Symbol};
    use super::{
        Address, Procedure as GLUPROC, Procedure as KEYPROC, Procedure as PROGRAMPROC, Procedure as WINDOWPROC,
    };
    use crate::abi::types::{GLint as GLUTfont, GLuint as GLUnurbs, GLuint as GLUquadric, GLuint as GLUtesselator};
    use crate::abi::{fortran::Variable, types::*};
    use crate::sys::float_mode::FloatMode;
    use std::mem::{transmute, zeroed};

    include!(concat!(env!("OUT_DIR"), "/toolkit_exports.rs"));
}
