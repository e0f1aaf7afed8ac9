//! The C types of the OpenGL API.

#![allow(non_camel_case_types, clippy::upper_case_acronyms)]

use std::ffi::{c_char, c_double, c_float, c_int, c_long, c_schar, c_short, c_uchar, c_uint, c_ushort, c_void};

pub type GLvoid = c_void;
pub type GLenum = c_uint;
pub type GLboolean = c_uchar;
pub type GLbitfield = c_uint;
pub type GLbyte = c_schar;
pub type GLubyte = c_uchar;
pub type GLshort = c_short;
pub type GLushort = c_ushort;
pub type GLint = c_int;
pub type GLuint = c_uint;
pub type GLsizei = c_int;
pub type GLfloat = c_float;
pub type GLclampf = c_float;
pub type GLdouble = c_double;
pub type GLclampd = c_double;
pub type GLchar = c_char;
pub type GLcharARB = c_char;
pub type GLhandleARB = c_uint;
pub type GLhalfNV = c_ushort;
pub type GLfixed = i32;
pub type GLclampx = i32;
pub type GLintptr = isize;
pub type GLintptrARB = isize;
pub type GLsizeiptr = isize;
pub type GLsizeiptrARB = isize;
pub type GLint64 = i64;
pub type GLint64EXT = i64;
pub type GLuint64 = u64;
pub type GLuint64EXT = u64;
pub type GLvdpauSurfaceNV = c_long;
pub type GLeglImageOES = *mut c_void;
pub type GLeglClientBufferEXT = *mut c_void;
pub type GLsync = *mut __GLsync;
pub type GLDEBUGPROC =
    Option<unsafe extern "C-unwind" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const GLchar, *const c_void)>;
pub type GLDEBUGPROCARB = GLDEBUGPROC;
pub type GLDEBUGPROCKHR = GLDEBUGPROC;
pub type GLDEBUGPROCAMD = Option<unsafe extern "C" fn(GLuint, GLenum, GLenum, GLsizei, *const GLchar, *mut c_void)>;
pub type GLVULKANPROCNV = Option<unsafe extern "C" fn()>;

pub enum __GLsync {}
pub enum _cl_context {}
pub enum _cl_event {}
