/* Part of ferrogl. Written by `make headers`; do not edit. */
#ifndef OSMESA_H
#define OSMESA_H 1

#include <GL/gl.h>

typedef struct osmesa_context *OSMesaContext;
typedef void (*OSMESAproc)(void);

#ifdef __cplusplus
extern "C" {
#endif

#ifndef OSMESA_VERSION_11_2
#define OSMESA_VERSION_11_2 1
#define OSMESA_MAJOR_VERSION 11
#define OSMESA_MINOR_VERSION 2
#define OSMESA_PATCH_VERSION 0
#define OSMESA_COLOR_INDEX 0x1900
#define OSMESA_RGBA 0x1908
#define OSMESA_RGB 0x1907
#define OSMESA_BGRA 0x1
#define OSMESA_ARGB 0x2
#define OSMESA_BGR 0x4
#define OSMESA_RGB_565 0x5
#define OSMESA_ROW_LENGTH 0x10
#define OSMESA_Y_UP 0x11
#define OSMESA_WIDTH 0x20
#define OSMESA_HEIGHT 0x21
#define OSMESA_FORMAT 0x22
#define OSMESA_TYPE 0x23
#define OSMESA_MAX_WIDTH 0x24
#define OSMESA_MAX_HEIGHT 0x25
#define OSMESA_DEPTH_BITS 0x30
#define OSMESA_STENCIL_BITS 0x31
#define OSMESA_ACCUM_BITS 0x32
#define OSMESA_PROFILE 0x33
#define OSMESA_CORE_PROFILE 0x34
#define OSMESA_COMPAT_PROFILE 0x35
#define OSMESA_CONTEXT_MAJOR_VERSION 0x36
#define OSMESA_CONTEXT_MINOR_VERSION 0x37
GLAPI OSMesaContext OSMesaCreateContext(GLenum format, OSMesaContext sharelist);
GLAPI OSMesaContext OSMesaCreateContextExt(GLenum format, GLint depthBits, GLint stencilBits, GLint accumBits, OSMesaContext sharelist);
GLAPI OSMesaContext OSMesaCreateContextAttribs(const int *attribList, OSMesaContext sharelist);
GLAPI void OSMesaDestroyContext(OSMesaContext ctx);
GLAPI GLboolean OSMesaMakeCurrent(OSMesaContext ctx, void *buffer, GLenum type_, GLsizei width, GLsizei height);
GLAPI OSMesaContext OSMesaGetCurrentContext(void);
GLAPI void OSMesaPixelStore(GLint pname, GLint value);
GLAPI void OSMesaGetIntegerv(GLint pname, GLint *value);
GLAPI GLboolean OSMesaGetDepthBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *bytesPerValue, void **buffer);
GLAPI GLboolean OSMesaGetColorBuffer(OSMesaContext c, GLint *width, GLint *height, GLint *format, void **buffer);
GLAPI OSMESAproc OSMesaGetProcAddress(const char *funcName);
GLAPI void OSMesaColorClamp(GLboolean enable);
GLAPI void OSMesaPostprocess(OSMesaContext _osmesa, const char *_filter, unsigned int _enable_value);
#endif

#ifdef __cplusplus
}
#endif

#endif
