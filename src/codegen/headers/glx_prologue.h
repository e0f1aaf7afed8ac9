#include <GL/gl.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>

#define __GLX_NUMBER_EVENTS 17
