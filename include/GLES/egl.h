/* Part of ferrogl. Where programs for OpenGL ES 1.0 look for EGL. */
#ifndef __legacy_egl_h_
#define __legacy_egl_h_

#include <EGL/egl.h>
#include <GLES/gl.h>

#endif
