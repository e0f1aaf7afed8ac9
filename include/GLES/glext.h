/* Part of ferrogl. Written by `make headers`; do not edit. */
#ifndef __gles1_glext_h_
#define __gles1_glext_h_ 1

#include <GLES/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifndef GL_KHR_debug
#define GL_KHR_debug 1
#endif

#ifndef GL_OES_EGL_image
#define GL_OES_EGL_image 1
typedef void *GLeglImageOES;
typedef void (*PFNGLEGLIMAGETARGETTEXTURE2DOESPROC)(GLenum target, GLeglImageOES image);
typedef void (*PFNGLEGLIMAGETARGETRENDERBUFFERSTORAGEOESPROC)(GLenum target, GLeglImageOES image);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glEGLImageTargetTexture2DOES(GLenum target, GLeglImageOES image);
GL_API void glEGLImageTargetRenderbufferStorageOES(GLenum target, GLeglImageOES image);
#endif
#endif

#ifndef GL_OES_EGL_image_external
#define GL_OES_EGL_image_external 1
#define GL_TEXTURE_EXTERNAL_OES 0x8D65
#define GL_TEXTURE_BINDING_EXTERNAL_OES 0x8D67
#define GL_REQUIRED_TEXTURE_IMAGE_UNITS_OES 0x8D68
#endif

#ifndef GL_OES_blend_equation_separate
#define GL_OES_blend_equation_separate 1
#define GL_BLEND_EQUATION_RGB_OES 0x8009
#define GL_BLEND_EQUATION_ALPHA_OES 0x883D
typedef void (*PFNGLBLENDEQUATIONSEPARATEOESPROC)(GLenum modeRGB, GLenum modeAlpha);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glBlendEquationSeparateOES(GLenum modeRGB, GLenum modeAlpha);
#endif
#endif

#ifndef GL_OES_blend_func_separate
#define GL_OES_blend_func_separate 1
#define GL_BLEND_DST_RGB_OES 0x80C8
#define GL_BLEND_SRC_RGB_OES 0x80C9
#define GL_BLEND_DST_ALPHA_OES 0x80CA
#define GL_BLEND_SRC_ALPHA_OES 0x80CB
typedef void (*PFNGLBLENDFUNCSEPARATEOESPROC)(GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glBlendFuncSeparateOES(GLenum srcRGB, GLenum dstRGB, GLenum srcAlpha, GLenum dstAlpha);
#endif
#endif

#ifndef GL_OES_blend_subtract
#define GL_OES_blend_subtract 1
#define GL_BLEND_EQUATION_OES 0x8009
#define GL_FUNC_ADD_OES 0x8006
#define GL_FUNC_SUBTRACT_OES 0x800A
#define GL_FUNC_REVERSE_SUBTRACT_OES 0x800B
typedef void (*PFNGLBLENDEQUATIONOESPROC)(GLenum mode);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glBlendEquationOES(GLenum mode);
#endif
#endif

#ifndef GL_OES_byte_coordinates
#define GL_OES_byte_coordinates 1
#endif

#ifndef GL_OES_compressed_ETC1_RGB8_sub_texture
#define GL_OES_compressed_ETC1_RGB8_sub_texture 1
#endif

#ifndef GL_OES_compressed_ETC1_RGB8_texture
#define GL_OES_compressed_ETC1_RGB8_texture 1
#define GL_ETC1_RGB8_OES 0x8D64
#endif

#ifndef GL_OES_depth24
#define GL_OES_depth24 1
#define GL_DEPTH_COMPONENT24_OES 0x81A6
#endif

#ifndef GL_OES_depth32
#define GL_OES_depth32 1
#define GL_DEPTH_COMPONENT32_OES 0x81A7
#endif

#ifndef GL_OES_draw_texture
#define GL_OES_draw_texture 1
#define GL_TEXTURE_CROP_RECT_OES 0x8B9D
typedef void (*PFNGLDRAWTEXSOESPROC)(GLshort x, GLshort y, GLshort z, GLshort width, GLshort height);
typedef void (*PFNGLDRAWTEXIOESPROC)(GLint x, GLint y, GLint z, GLint width, GLint height);
typedef void (*PFNGLDRAWTEXXOESPROC)(GLfixed x, GLfixed y, GLfixed z, GLfixed width, GLfixed height);
typedef void (*PFNGLDRAWTEXSVOESPROC)(const GLshort *coords);
typedef void (*PFNGLDRAWTEXIVOESPROC)(const GLint *coords);
typedef void (*PFNGLDRAWTEXXVOESPROC)(const GLfixed *coords);
typedef void (*PFNGLDRAWTEXFOESPROC)(GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height);
typedef void (*PFNGLDRAWTEXFVOESPROC)(const GLfloat *coords);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glDrawTexsOES(GLshort x, GLshort y, GLshort z, GLshort width, GLshort height);
GL_API void glDrawTexiOES(GLint x, GLint y, GLint z, GLint width, GLint height);
GL_API void glDrawTexxOES(GLfixed x, GLfixed y, GLfixed z, GLfixed width, GLfixed height);
GL_API void glDrawTexsvOES(const GLshort *coords);
GL_API void glDrawTexivOES(const GLint *coords);
GL_API void glDrawTexxvOES(const GLfixed *coords);
GL_API void glDrawTexfOES(GLfloat x, GLfloat y, GLfloat z, GLfloat width, GLfloat height);
GL_API void glDrawTexfvOES(const GLfloat *coords);
#endif
#endif

#ifndef GL_OES_element_index_uint
#define GL_OES_element_index_uint 1
#define GL_UNSIGNED_INT 0x1405
#endif

#ifndef GL_OES_extended_matrix_palette
#define GL_OES_extended_matrix_palette 1
#endif

#ifndef GL_OES_fbo_render_mipmap
#define GL_OES_fbo_render_mipmap 1
#endif

#ifndef GL_OES_fixed_point
#define GL_OES_fixed_point 1
#define GL_FIXED_OES 0x140C
typedef void (*PFNGLALPHAFUNCXOESPROC)(GLenum func, GLfixed ref_);
typedef void (*PFNGLCLEARCOLORXOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLCLEARDEPTHXOESPROC)(GLfixed depth);
typedef void (*PFNGLCLIPPLANEXOESPROC)(GLenum plane, const GLfixed *equation);
typedef void (*PFNGLCOLOR4XOESPROC)(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
typedef void (*PFNGLDEPTHRANGEXOESPROC)(GLfixed n, GLfixed f);
typedef void (*PFNGLFOGXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLFOGXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLFRUSTUMXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLGETCLIPPLANEXOESPROC)(GLenum plane, GLfixed *equation);
typedef void (*PFNGLGETFIXEDVOESPROC)(GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXENVXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, GLfixed *params);
typedef void (*PFNGLLIGHTMODELXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTMODELXVOESPROC)(GLenum pname, const GLfixed *param);
typedef void (*PFNGLLIGHTXOESPROC)(GLenum light, GLenum pname, GLfixed param);
typedef void (*PFNGLLIGHTXVOESPROC)(GLenum light, GLenum pname, const GLfixed *params);
typedef void (*PFNGLLINEWIDTHXOESPROC)(GLfixed width);
typedef void (*PFNGLLOADMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMATERIALXOESPROC)(GLenum face, GLenum pname, GLfixed param);
typedef void (*PFNGLMATERIALXVOESPROC)(GLenum face, GLenum pname, const GLfixed *param);
typedef void (*PFNGLMULTMATRIXXOESPROC)(const GLfixed *m);
typedef void (*PFNGLMULTITEXCOORD4XOESPROC)(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
typedef void (*PFNGLNORMAL3XOESPROC)(GLfixed nx, GLfixed ny, GLfixed nz);
typedef void (*PFNGLORTHOXOESPROC)(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
typedef void (*PFNGLPOINTPARAMETERXVOESPROC)(GLenum pname, const GLfixed *params);
typedef void (*PFNGLPOINTSIZEXOESPROC)(GLfixed size);
typedef void (*PFNGLPOLYGONOFFSETXOESPROC)(GLfixed factor, GLfixed units);
typedef void (*PFNGLROTATEXOESPROC)(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLSCALEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLTEXENVXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXENVXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTEXPARAMETERXOESPROC)(GLenum target, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXPARAMETERXVOESPROC)(GLenum target, GLenum pname, const GLfixed *params);
typedef void (*PFNGLTRANSLATEXOESPROC)(GLfixed x, GLfixed y, GLfixed z);
typedef void (*PFNGLGETLIGHTXVOESPROC)(GLenum light, GLenum pname, GLfixed *params);
typedef void (*PFNGLGETMATERIALXVOESPROC)(GLenum face, GLenum pname, GLfixed *params);
typedef void (*PFNGLPOINTPARAMETERXOESPROC)(GLenum pname, GLfixed param);
typedef void (*PFNGLSAMPLECOVERAGEXOESPROC)(GLclampx value, GLboolean invert);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glAlphaFuncxOES(GLenum func, GLfixed ref_);
GL_API void glClearColorxOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
GL_API void glClearDepthxOES(GLfixed depth);
GL_API void glClipPlanexOES(GLenum plane, const GLfixed *equation);
GL_API void glColor4xOES(GLfixed red, GLfixed green, GLfixed blue, GLfixed alpha);
GL_API void glDepthRangexOES(GLfixed n, GLfixed f);
GL_API void glFogxOES(GLenum pname, GLfixed param);
GL_API void glFogxvOES(GLenum pname, const GLfixed *param);
GL_API void glFrustumxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
GL_API void glGetClipPlanexOES(GLenum plane, GLfixed *equation);
GL_API void glGetFixedvOES(GLenum pname, GLfixed *params);
GL_API void glGetTexEnvxvOES(GLenum target, GLenum pname, GLfixed *params);
GL_API void glGetTexParameterxvOES(GLenum target, GLenum pname, GLfixed *params);
GL_API void glLightModelxOES(GLenum pname, GLfixed param);
GL_API void glLightModelxvOES(GLenum pname, const GLfixed *param);
GL_API void glLightxOES(GLenum light, GLenum pname, GLfixed param);
GL_API void glLightxvOES(GLenum light, GLenum pname, const GLfixed *params);
GL_API void glLineWidthxOES(GLfixed width);
GL_API void glLoadMatrixxOES(const GLfixed *m);
GL_API void glMaterialxOES(GLenum face, GLenum pname, GLfixed param);
GL_API void glMaterialxvOES(GLenum face, GLenum pname, const GLfixed *param);
GL_API void glMultMatrixxOES(const GLfixed *m);
GL_API void glMultiTexCoord4xOES(GLenum texture, GLfixed s, GLfixed t, GLfixed r, GLfixed q);
GL_API void glNormal3xOES(GLfixed nx, GLfixed ny, GLfixed nz);
GL_API void glOrthoxOES(GLfixed l, GLfixed r, GLfixed b, GLfixed t, GLfixed n, GLfixed f);
GL_API void glPointParameterxvOES(GLenum pname, const GLfixed *params);
GL_API void glPointSizexOES(GLfixed size);
GL_API void glPolygonOffsetxOES(GLfixed factor, GLfixed units);
GL_API void glRotatexOES(GLfixed angle, GLfixed x, GLfixed y, GLfixed z);
GL_API void glScalexOES(GLfixed x, GLfixed y, GLfixed z);
GL_API void glTexEnvxOES(GLenum target, GLenum pname, GLfixed param);
GL_API void glTexEnvxvOES(GLenum target, GLenum pname, const GLfixed *params);
GL_API void glTexParameterxOES(GLenum target, GLenum pname, GLfixed param);
GL_API void glTexParameterxvOES(GLenum target, GLenum pname, const GLfixed *params);
GL_API void glTranslatexOES(GLfixed x, GLfixed y, GLfixed z);
GL_API void glGetLightxvOES(GLenum light, GLenum pname, GLfixed *params);
GL_API void glGetMaterialxvOES(GLenum face, GLenum pname, GLfixed *params);
GL_API void glPointParameterxOES(GLenum pname, GLfixed param);
GL_API void glSampleCoveragexOES(GLclampx value, GLboolean invert);
#endif
#endif

#ifndef GL_OES_framebuffer_object
#define GL_OES_framebuffer_object 1
#define GL_NONE_OES 0
#define GL_FRAMEBUFFER_OES 0x8D40
#define GL_RENDERBUFFER_OES 0x8D41
#define GL_RGBA4_OES 0x8056
#define GL_RGB5_A1_OES 0x8057
#define GL_RGB565_OES 0x8D62
#define GL_DEPTH_COMPONENT16_OES 0x81A5
#define GL_RENDERBUFFER_WIDTH_OES 0x8D42
#define GL_RENDERBUFFER_HEIGHT_OES 0x8D43
#define GL_RENDERBUFFER_INTERNAL_FORMAT_OES 0x8D44
#define GL_RENDERBUFFER_RED_SIZE_OES 0x8D50
#define GL_RENDERBUFFER_GREEN_SIZE_OES 0x8D51
#define GL_RENDERBUFFER_BLUE_SIZE_OES 0x8D52
#define GL_RENDERBUFFER_ALPHA_SIZE_OES 0x8D53
#define GL_RENDERBUFFER_DEPTH_SIZE_OES 0x8D54
#define GL_RENDERBUFFER_STENCIL_SIZE_OES 0x8D55
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE_OES 0x8CD0
#define GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME_OES 0x8CD1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL_OES 0x8CD2
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE_OES 0x8CD3
#define GL_COLOR_ATTACHMENT0_OES 0x8CE0
#define GL_DEPTH_ATTACHMENT_OES 0x8D00
#define GL_STENCIL_ATTACHMENT_OES 0x8D20
#define GL_FRAMEBUFFER_COMPLETE_OES 0x8CD5
#define GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT_OES 0x8CD6
#define GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT_OES 0x8CD7
#define GL_FRAMEBUFFER_INCOMPLETE_DIMENSIONS_OES 0x8CD9
#define GL_FRAMEBUFFER_INCOMPLETE_FORMATS_OES 0x8CDA
#define GL_FRAMEBUFFER_UNSUPPORTED_OES 0x8CDD
#define GL_FRAMEBUFFER_BINDING_OES 0x8CA6
#define GL_RENDERBUFFER_BINDING_OES 0x8CA7
#define GL_MAX_RENDERBUFFER_SIZE_OES 0x84E8
#define GL_INVALID_FRAMEBUFFER_OPERATION_OES 0x0506
typedef GLboolean (*PFNGLISRENDERBUFFEROESPROC)(GLuint renderbuffer);
typedef void (*PFNGLBINDRENDERBUFFEROESPROC)(GLenum target, GLuint renderbuffer);
typedef void (*PFNGLDELETERENDERBUFFERSOESPROC)(GLsizei n, const GLuint *renderbuffers);
typedef void (*PFNGLGENRENDERBUFFERSOESPROC)(GLsizei n, GLuint *renderbuffers);
typedef void (*PFNGLRENDERBUFFERSTORAGEOESPROC)(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLGETRENDERBUFFERPARAMETERIVOESPROC)(GLenum target, GLenum pname, GLint *params);
typedef GLboolean (*PFNGLISFRAMEBUFFEROESPROC)(GLuint framebuffer);
typedef void (*PFNGLBINDFRAMEBUFFEROESPROC)(GLenum target, GLuint framebuffer);
typedef void (*PFNGLDELETEFRAMEBUFFERSOESPROC)(GLsizei n, const GLuint *framebuffers);
typedef void (*PFNGLGENFRAMEBUFFERSOESPROC)(GLsizei n, GLuint *framebuffers);
typedef GLenum (*PFNGLCHECKFRAMEBUFFERSTATUSOESPROC)(GLenum target);
typedef void (*PFNGLFRAMEBUFFERRENDERBUFFEROESPROC)(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DOESPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
typedef void (*PFNGLGETFRAMEBUFFERATTACHMENTPARAMETERIVOESPROC)(GLenum target, GLenum attachment, GLenum pname, GLint *params);
typedef void (*PFNGLGENERATEMIPMAPOESPROC)(GLenum target);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLboolean glIsRenderbufferOES(GLuint renderbuffer);
GL_API void glBindRenderbufferOES(GLenum target, GLuint renderbuffer);
GL_API void glDeleteRenderbuffersOES(GLsizei n, const GLuint *renderbuffers);
GL_API void glGenRenderbuffersOES(GLsizei n, GLuint *renderbuffers);
GL_API void glRenderbufferStorageOES(GLenum target, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glGetRenderbufferParameterivOES(GLenum target, GLenum pname, GLint *params);
GL_API GLboolean glIsFramebufferOES(GLuint framebuffer);
GL_API void glBindFramebufferOES(GLenum target, GLuint framebuffer);
GL_API void glDeleteFramebuffersOES(GLsizei n, const GLuint *framebuffers);
GL_API void glGenFramebuffersOES(GLsizei n, GLuint *framebuffers);
GL_API GLenum glCheckFramebufferStatusOES(GLenum target);
GL_API void glFramebufferRenderbufferOES(GLenum target, GLenum attachment, GLenum renderbuffertarget, GLuint renderbuffer);
GL_API void glFramebufferTexture2DOES(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level);
GL_API void glGetFramebufferAttachmentParameterivOES(GLenum target, GLenum attachment, GLenum pname, GLint *params);
GL_API void glGenerateMipmapOES(GLenum target);
#endif
#endif

#ifndef GL_OES_mapbuffer
#define GL_OES_mapbuffer 1
#define GL_WRITE_ONLY_OES 0x88B9
#define GL_BUFFER_ACCESS_OES 0x88BB
#define GL_BUFFER_MAPPED_OES 0x88BC
#define GL_BUFFER_MAP_POINTER_OES 0x88BD
typedef void *(*PFNGLMAPBUFFEROESPROC)(GLenum target, GLenum access);
typedef GLboolean (*PFNGLUNMAPBUFFEROESPROC)(GLenum target);
typedef void (*PFNGLGETBUFFERPOINTERVOESPROC)(GLenum target, GLenum pname, void **params);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLvoid *glMapBufferOES(GLenum target, GLenum access);
GL_API GLboolean glUnmapBufferOES(GLenum target);
GL_API void glGetBufferPointervOES(GLenum target, GLenum pname, GLvoid **params);
#endif
#endif

#ifndef GL_OES_matrix_get
#define GL_OES_matrix_get 1
#define GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES 0x898D
#define GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES 0x898E
#define GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES 0x898F
#endif

#ifndef GL_OES_matrix_palette
#define GL_OES_matrix_palette 1
#define GL_MAX_VERTEX_UNITS_OES 0x86A4
#define GL_MAX_PALETTE_MATRICES_OES 0x8842
#define GL_MATRIX_PALETTE_OES 0x8840
#define GL_MATRIX_INDEX_ARRAY_OES 0x8844
#define GL_WEIGHT_ARRAY_OES 0x86AD
#define GL_CURRENT_PALETTE_MATRIX_OES 0x8843
#define GL_MATRIX_INDEX_ARRAY_SIZE_OES 0x8846
#define GL_MATRIX_INDEX_ARRAY_TYPE_OES 0x8847
#define GL_MATRIX_INDEX_ARRAY_STRIDE_OES 0x8848
#define GL_MATRIX_INDEX_ARRAY_POINTER_OES 0x8849
#define GL_MATRIX_INDEX_ARRAY_BUFFER_BINDING_OES 0x8B9E
#define GL_WEIGHT_ARRAY_SIZE_OES 0x86AB
#define GL_WEIGHT_ARRAY_TYPE_OES 0x86A9
#define GL_WEIGHT_ARRAY_STRIDE_OES 0x86AA
#define GL_WEIGHT_ARRAY_POINTER_OES 0x86AC
#define GL_WEIGHT_ARRAY_BUFFER_BINDING_OES 0x889E
typedef void (*PFNGLCURRENTPALETTEMATRIXOESPROC)(GLuint matrixpaletteindex);
typedef void (*PFNGLLOADPALETTEFROMMODELVIEWMATRIXOESPROC)(void);
typedef void (*PFNGLMATRIXINDEXPOINTEROESPROC)(GLint size, GLenum type_, GLsizei stride, const void *pointer);
typedef void (*PFNGLWEIGHTPOINTEROESPROC)(GLint size, GLenum type_, GLsizei stride, const void *pointer);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glCurrentPaletteMatrixOES(GLuint matrixpaletteindex);
GL_API void glLoadPaletteFromModelViewMatrixOES(void);
GL_API void glMatrixIndexPointerOES(GLint size, GLenum type_, GLsizei stride, const GLvoid *pointer);
GL_API void glWeightPointerOES(GLint size, GLenum type_, GLsizei stride, const GLvoid *pointer);
#endif
#endif

#ifndef GL_OES_packed_depth_stencil
#define GL_OES_packed_depth_stencil 1
#define GL_DEPTH_STENCIL_OES 0x84F9
#define GL_UNSIGNED_INT_24_8_OES 0x84FA
#define GL_DEPTH24_STENCIL8_OES 0x88F0
#endif

#ifndef GL_OES_query_matrix
#define GL_OES_query_matrix 1
typedef GLbitfield (*PFNGLQUERYMATRIXXOESPROC)(GLfixed *mantissa, GLint *exponent);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLbitfield glQueryMatrixxOES(GLfixed *mantissa, GLint *exponent);
#endif
#endif

#ifndef GL_OES_required_internalformat
#define GL_OES_required_internalformat 1
#define GL_ALPHA8_OES 0x803C
#define GL_LUMINANCE4_ALPHA4_OES 0x8043
#define GL_LUMINANCE8_ALPHA8_OES 0x8045
#define GL_LUMINANCE8_OES 0x8040
#define GL_RGB8_OES 0x8051
#define GL_RGBA8_OES 0x8058
#define GL_RGB10_EXT 0x8052
#define GL_RGB10_A2_EXT 0x8059
#endif

#ifndef GL_OES_rgb8_rgba8
#define GL_OES_rgb8_rgba8 1
#endif

#ifndef GL_OES_single_precision
#define GL_OES_single_precision 1
typedef void (*PFNGLCLEARDEPTHFOESPROC)(GLclampf depth);
typedef void (*PFNGLCLIPPLANEFOESPROC)(GLenum plane, const GLfloat *equation);
typedef void (*PFNGLDEPTHRANGEFOESPROC)(GLclampf n, GLclampf f);
typedef void (*PFNGLFRUSTUMFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
typedef void (*PFNGLGETCLIPPLANEFOESPROC)(GLenum plane, GLfloat *equation);
typedef void (*PFNGLORTHOFOESPROC)(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glClearDepthfOES(GLclampf depth);
GL_API void glClipPlanefOES(GLenum plane, const GLfloat *equation);
GL_API void glDepthRangefOES(GLclampf n, GLclampf f);
GL_API void glFrustumfOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
GL_API void glGetClipPlanefOES(GLenum plane, GLfloat *equation);
GL_API void glOrthofOES(GLfloat l, GLfloat r, GLfloat b, GLfloat t, GLfloat n, GLfloat f);
#endif
#endif

#ifndef GL_OES_stencil1
#define GL_OES_stencil1 1
#define GL_STENCIL_INDEX1_OES 0x8D46
#endif

#ifndef GL_OES_stencil4
#define GL_OES_stencil4 1
#define GL_STENCIL_INDEX4_OES 0x8D47
#endif

#ifndef GL_OES_stencil8
#define GL_OES_stencil8 1
#define GL_STENCIL_INDEX8_OES 0x8D48
#endif

#ifndef GL_OES_stencil_wrap
#define GL_OES_stencil_wrap 1
#define GL_INCR_WRAP_OES 0x8507
#define GL_DECR_WRAP_OES 0x8508
#endif

#ifndef GL_OES_surfaceless_context
#define GL_OES_surfaceless_context 1
#define GL_FRAMEBUFFER_UNDEFINED_OES 0x8219
#endif

#ifndef GL_OES_texture_cube_map
#define GL_OES_texture_cube_map 1
#define GL_NORMAL_MAP_OES 0x8511
#define GL_REFLECTION_MAP_OES 0x8512
#define GL_TEXTURE_CUBE_MAP_OES 0x8513
#define GL_TEXTURE_BINDING_CUBE_MAP_OES 0x8514
#define GL_TEXTURE_CUBE_MAP_POSITIVE_X_OES 0x8515
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_X_OES 0x8516
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Y_OES 0x8517
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_OES 0x8518
#define GL_TEXTURE_CUBE_MAP_POSITIVE_Z_OES 0x8519
#define GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_OES 0x851A
#define GL_MAX_CUBE_MAP_TEXTURE_SIZE_OES 0x851C
#define GL_TEXTURE_GEN_MODE_OES 0x2500
#define GL_TEXTURE_GEN_STR_OES 0x8D60
typedef void (*PFNGLTEXGENFOESPROC)(GLenum coord, GLenum pname, GLfloat param);
typedef void (*PFNGLTEXGENFVOESPROC)(GLenum coord, GLenum pname, const GLfloat *params);
typedef void (*PFNGLTEXGENIOESPROC)(GLenum coord, GLenum pname, GLint param);
typedef void (*PFNGLTEXGENIVOESPROC)(GLenum coord, GLenum pname, const GLint *params);
typedef void (*PFNGLTEXGENXOESPROC)(GLenum coord, GLenum pname, GLfixed param);
typedef void (*PFNGLTEXGENXVOESPROC)(GLenum coord, GLenum pname, const GLfixed *params);
typedef void (*PFNGLGETTEXGENFVOESPROC)(GLenum coord, GLenum pname, GLfloat *params);
typedef void (*PFNGLGETTEXGENIVOESPROC)(GLenum coord, GLenum pname, GLint *params);
typedef void (*PFNGLGETTEXGENXVOESPROC)(GLenum coord, GLenum pname, GLfixed *params);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glTexGenfOES(GLenum coord, GLenum pname, GLfloat param);
GL_API void glTexGenfvOES(GLenum coord, GLenum pname, const GLfloat *params);
GL_API void glTexGeniOES(GLenum coord, GLenum pname, GLint param);
GL_API void glTexGenivOES(GLenum coord, GLenum pname, const GLint *params);
GL_API void glTexGenxOES(GLenum coord, GLenum pname, GLfixed param);
GL_API void glTexGenxvOES(GLenum coord, GLenum pname, const GLfixed *params);
GL_API void glGetTexGenfvOES(GLenum coord, GLenum pname, GLfloat *params);
GL_API void glGetTexGenivOES(GLenum coord, GLenum pname, GLint *params);
GL_API void glGetTexGenxvOES(GLenum coord, GLenum pname, GLfixed *params);
#endif
#endif

#ifndef GL_OES_texture_env_crossbar
#define GL_OES_texture_env_crossbar 1
#endif

#ifndef GL_OES_texture_mirrored_repeat
#define GL_OES_texture_mirrored_repeat 1
#define GL_MIRRORED_REPEAT_OES 0x8370
#endif

#ifndef GL_OES_texture_npot
#define GL_OES_texture_npot 1
#endif

#ifndef GL_OES_vertex_array_object
#define GL_OES_vertex_array_object 1
#define GL_VERTEX_ARRAY_BINDING_OES 0x85B5
typedef void (*PFNGLBINDVERTEXARRAYOESPROC)(GLuint array);
typedef void (*PFNGLDELETEVERTEXARRAYSOESPROC)(GLsizei n, const GLuint *arrays);
typedef void (*PFNGLGENVERTEXARRAYSOESPROC)(GLsizei n, GLuint *arrays);
typedef GLboolean (*PFNGLISVERTEXARRAYOESPROC)(GLuint array);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glBindVertexArrayOES(GLuint array);
GL_API void glDeleteVertexArraysOES(GLsizei n, const GLuint *arrays);
GL_API void glGenVertexArraysOES(GLsizei n, GLuint *arrays);
GL_API GLboolean glIsVertexArrayOES(GLuint array);
#endif
#endif

#ifndef GL_AMD_compressed_3DC_texture
#define GL_AMD_compressed_3DC_texture 1
#define GL_3DC_X_AMD 0x87F9
#define GL_3DC_XY_AMD 0x87FA
#endif

#ifndef GL_AMD_compressed_ATC_texture
#define GL_AMD_compressed_ATC_texture 1
#define GL_ATC_RGB_AMD 0x8C92
#define GL_ATC_RGBA_EXPLICIT_ALPHA_AMD 0x8C93
#define GL_ATC_RGBA_INTERPOLATED_ALPHA_AMD 0x87EE
#endif

#ifndef GL_APPLE_copy_texture_levels
#define GL_APPLE_copy_texture_levels 1
typedef void (*PFNGLCOPYTEXTURELEVELSAPPLEPROC)(GLuint destinationTexture, GLuint sourceTexture, GLint sourceBaseLevel, GLsizei sourceLevelCount);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glCopyTextureLevelsAPPLE(GLuint destinationTexture, GLuint sourceTexture, GLint sourceBaseLevel, GLsizei sourceLevelCount);
#endif
#endif

#ifndef GL_APPLE_framebuffer_multisample
#define GL_APPLE_framebuffer_multisample 1
#define GL_RENDERBUFFER_SAMPLES_APPLE 0x8CAB
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_APPLE 0x8D56
#define GL_MAX_SAMPLES_APPLE 0x8D57
#define GL_READ_FRAMEBUFFER_APPLE 0x8CA8
#define GL_DRAW_FRAMEBUFFER_APPLE 0x8CA9
#define GL_DRAW_FRAMEBUFFER_BINDING_APPLE 0x8CA6
#define GL_READ_FRAMEBUFFER_BINDING_APPLE 0x8CAA
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEAPPLEPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLRESOLVEMULTISAMPLEFRAMEBUFFERAPPLEPROC)(void);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glRenderbufferStorageMultisampleAPPLE(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glResolveMultisampleFramebufferAPPLE(void);
#endif
#endif

#ifndef GL_APPLE_sync
#define GL_APPLE_sync 1
typedef struct __GLsync *GLsync;
typedef uint64_t GLuint64;
typedef int64_t GLint64;
#define GL_SYNC_OBJECT_APPLE 0x8A53
#define GL_MAX_SERVER_WAIT_TIMEOUT_APPLE 0x9111
#define GL_OBJECT_TYPE_APPLE 0x9112
#define GL_SYNC_CONDITION_APPLE 0x9113
#define GL_SYNC_STATUS_APPLE 0x9114
#define GL_SYNC_FLAGS_APPLE 0x9115
#define GL_SYNC_FENCE_APPLE 0x9116
#define GL_SYNC_GPU_COMMANDS_COMPLETE_APPLE 0x9117
#define GL_UNSIGNALED_APPLE 0x9118
#define GL_SIGNALED_APPLE 0x9119
#define GL_ALREADY_SIGNALED_APPLE 0x911A
#define GL_TIMEOUT_EXPIRED_APPLE 0x911B
#define GL_CONDITION_SATISFIED_APPLE 0x911C
#define GL_WAIT_FAILED_APPLE 0x911D
#define GL_SYNC_FLUSH_COMMANDS_BIT_APPLE 0x00000001
#define GL_TIMEOUT_IGNORED_APPLE 0xFFFFFFFFFFFFFFFFull
typedef GLsync (*PFNGLFENCESYNCAPPLEPROC)(GLenum condition, GLbitfield flags);
typedef GLboolean (*PFNGLISSYNCAPPLEPROC)(GLsync sync);
typedef void (*PFNGLDELETESYNCAPPLEPROC)(GLsync sync);
typedef GLenum (*PFNGLCLIENTWAITSYNCAPPLEPROC)(GLsync sync, GLbitfield flags, GLuint64 timeout);
typedef void (*PFNGLWAITSYNCAPPLEPROC)(GLsync sync, GLbitfield flags, GLuint64 timeout);
typedef void (*PFNGLGETINTEGER64VAPPLEPROC)(GLenum pname, GLint64 *params);
typedef void (*PFNGLGETSYNCIVAPPLEPROC)(GLsync sync, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLsync glFenceSyncAPPLE(GLenum condition, GLbitfield flags);
GL_API GLboolean glIsSyncAPPLE(GLsync sync);
GL_API void glDeleteSyncAPPLE(GLsync sync);
GL_API GLenum glClientWaitSyncAPPLE(GLsync sync, GLbitfield flags, GLuint64 timeout);
GL_API void glWaitSyncAPPLE(GLsync sync, GLbitfield flags, GLuint64 timeout);
GL_API void glGetInteger64vAPPLE(GLenum pname, GLint64 *params);
GL_API void glGetSyncivAPPLE(GLsync sync, GLenum pname, GLsizei bufSize, GLsizei *length, GLint *values);
#endif
#endif

#ifndef GL_APPLE_texture_2D_limited_npot
#define GL_APPLE_texture_2D_limited_npot 1
#endif

#ifndef GL_APPLE_texture_format_BGRA8888
#define GL_APPLE_texture_format_BGRA8888 1
#define GL_BGRA_EXT 0x80E1
#define GL_BGRA8_EXT 0x93A1
#endif

#ifndef GL_APPLE_texture_max_level
#define GL_APPLE_texture_max_level 1
#define GL_TEXTURE_MAX_LEVEL_APPLE 0x813D
#endif

#ifndef GL_ARM_rgba8
#define GL_ARM_rgba8 1
#endif

#ifndef GL_EXT_blend_minmax
#define GL_EXT_blend_minmax 1
#define GL_MIN_EXT 0x8007
#define GL_MAX_EXT 0x8008
#endif

#ifndef GL_EXT_debug_marker
#define GL_EXT_debug_marker 1
typedef char GLchar;
typedef void (*PFNGLINSERTEVENTMARKEREXTPROC)(GLsizei length, const GLchar *marker);
typedef void (*PFNGLPUSHGROUPMARKEREXTPROC)(GLsizei length, const GLchar *marker);
typedef void (*PFNGLPOPGROUPMARKEREXTPROC)(void);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glInsertEventMarkerEXT(GLsizei length, const GLchar *marker);
GL_API void glPushGroupMarkerEXT(GLsizei length, const GLchar *marker);
GL_API void glPopGroupMarkerEXT(void);
#endif
#endif

#ifndef GL_EXT_discard_framebuffer
#define GL_EXT_discard_framebuffer 1
#define GL_COLOR_EXT 0x1800
#define GL_DEPTH_EXT 0x1801
#define GL_STENCIL_EXT 0x1802
typedef void (*PFNGLDISCARDFRAMEBUFFEREXTPROC)(GLenum target, GLsizei numAttachments, const GLenum *attachments);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glDiscardFramebufferEXT(GLenum target, GLsizei numAttachments, const GLenum *attachments);
#endif
#endif

#ifndef GL_EXT_map_buffer_range
#define GL_EXT_map_buffer_range 1
#define GL_MAP_READ_BIT_EXT 0x0001
#define GL_MAP_WRITE_BIT_EXT 0x0002
#define GL_MAP_INVALIDATE_RANGE_BIT_EXT 0x0004
#define GL_MAP_INVALIDATE_BUFFER_BIT_EXT 0x0008
#define GL_MAP_FLUSH_EXPLICIT_BIT_EXT 0x0010
#define GL_MAP_UNSYNCHRONIZED_BIT_EXT 0x0020
typedef void *(*PFNGLMAPBUFFERRANGEEXTPROC)(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
typedef void (*PFNGLFLUSHMAPPEDBUFFERRANGEEXTPROC)(GLenum target, GLintptr offset, GLsizeiptr length);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLvoid *glMapBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length, GLbitfield access);
GL_API void glFlushMappedBufferRangeEXT(GLenum target, GLintptr offset, GLsizeiptr length);
#endif
#endif

#ifndef GL_EXT_multi_draw_arrays
#define GL_EXT_multi_draw_arrays 1
typedef void (*PFNGLMULTIDRAWARRAYSEXTPROC)(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
typedef void (*PFNGLMULTIDRAWELEMENTSEXTPROC)(GLenum mode, const GLsizei *count, GLenum type_, const void *const *indices, GLsizei primcount);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glMultiDrawArraysEXT(GLenum mode, const GLint *first, const GLsizei *count, GLsizei primcount);
GL_API void glMultiDrawElementsEXT(GLenum mode, const GLsizei *count, GLenum type_, const GLvoid *const *indices, GLsizei primcount);
#endif
#endif

#ifndef GL_EXT_multisampled_render_to_texture
#define GL_EXT_multisampled_render_to_texture 1
#define GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_SAMPLES_EXT 0x8D6C
#define GL_RENDERBUFFER_SAMPLES_EXT 0x8CAB
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_EXT 0x8D56
#define GL_MAX_SAMPLES_EXT 0x8D57
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEEXTPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DMULTISAMPLEEXTPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLsizei samples);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glRenderbufferStorageMultisampleEXT(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glFramebufferTexture2DMultisampleEXT(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLsizei samples);
#endif
#endif

#ifndef GL_EXT_read_format_bgra
#define GL_EXT_read_format_bgra 1
#define GL_UNSIGNED_SHORT_4_4_4_4_REV_EXT 0x8365
#define GL_UNSIGNED_SHORT_1_5_5_5_REV_EXT 0x8366
#endif

#ifndef GL_EXT_robustness
#define GL_EXT_robustness 1
#define GL_GUILTY_CONTEXT_RESET_EXT 0x8253
#define GL_INNOCENT_CONTEXT_RESET_EXT 0x8254
#define GL_UNKNOWN_CONTEXT_RESET_EXT 0x8255
#define GL_CONTEXT_ROBUST_ACCESS_EXT 0x90F3
#define GL_RESET_NOTIFICATION_STRATEGY_EXT 0x8256
#define GL_LOSE_CONTEXT_ON_RESET_EXT 0x8252
#define GL_NO_RESET_NOTIFICATION_EXT 0x8261
typedef GLenum (*PFNGLGETGRAPHICSRESETSTATUSEXTPROC)(void);
typedef void (*PFNGLREADNPIXELSEXTPROC)(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type_, GLsizei bufSize, void *data);
typedef void (*PFNGLGETNUNIFORMFVEXTPROC)(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
typedef void (*PFNGLGETNUNIFORMIVEXTPROC)(GLuint program, GLint location, GLsizei bufSize, GLint *params);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API GLenum glGetGraphicsResetStatusEXT(void);
GL_API void glReadnPixelsEXT(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type_, GLsizei bufSize, GLvoid *data);
GL_API void glGetnUniformfvEXT(GLuint program, GLint location, GLsizei bufSize, GLfloat *params);
GL_API void glGetnUniformivEXT(GLuint program, GLint location, GLsizei bufSize, GLint *params);
#endif
#endif

#ifndef GL_EXT_sRGB
#define GL_EXT_sRGB 1
#define GL_SRGB_EXT 0x8C40
#define GL_SRGB_ALPHA_EXT 0x8C42
#define GL_SRGB8_ALPHA8_EXT 0x8C43
#define GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING_EXT 0x8210
#endif

#ifndef GL_EXT_texture_compression_dxt1
#define GL_EXT_texture_compression_dxt1 1
#define GL_COMPRESSED_RGB_S3TC_DXT1_EXT 0x83F0
#define GL_COMPRESSED_RGBA_S3TC_DXT1_EXT 0x83F1
#endif

#ifndef GL_EXT_texture_filter_anisotropic
#define GL_EXT_texture_filter_anisotropic 1
#define GL_TEXTURE_MAX_ANISOTROPY_EXT 0x84FE
#define GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT 0x84FF
#endif

#ifndef GL_EXT_texture_format_BGRA8888
#define GL_EXT_texture_format_BGRA8888 1
#endif

#ifndef GL_EXT_texture_lod_bias
#define GL_EXT_texture_lod_bias 1
#define GL_MAX_TEXTURE_LOD_BIAS_EXT 0x84FD
#define GL_TEXTURE_FILTER_CONTROL_EXT 0x8500
#define GL_TEXTURE_LOD_BIAS_EXT 0x8501
#endif

#ifndef GL_EXT_texture_storage
#define GL_EXT_texture_storage 1
#define GL_TEXTURE_IMMUTABLE_FORMAT_EXT 0x912F
#define GL_ALPHA8_EXT 0x803C
#define GL_LUMINANCE8_EXT 0x8040
#define GL_LUMINANCE8_ALPHA8_EXT 0x8045
#define GL_RGBA32F_EXT 0x8814
#define GL_RGB32F_EXT 0x8815
#define GL_ALPHA32F_EXT 0x8816
#define GL_LUMINANCE32F_EXT 0x8818
#define GL_LUMINANCE_ALPHA32F_EXT 0x8819
#define GL_RGBA16F_EXT 0x881A
#define GL_RGB16F_EXT 0x881B
#define GL_ALPHA16F_EXT 0x881C
#define GL_LUMINANCE16F_EXT 0x881E
#define GL_LUMINANCE_ALPHA16F_EXT 0x881F
#define GL_R8_EXT 0x8229
#define GL_RG8_EXT 0x822B
#define GL_R32F_EXT 0x822E
#define GL_RG32F_EXT 0x8230
#define GL_R16F_EXT 0x822D
#define GL_RG16F_EXT 0x822F
typedef void (*PFNGLTEXSTORAGE1DEXTPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
typedef void (*PFNGLTEXSTORAGE2DEXTPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXSTORAGE3DEXTPROC)(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
typedef void (*PFNGLTEXTURESTORAGE1DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
typedef void (*PFNGLTEXTURESTORAGE2DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLTEXTURESTORAGE3DEXTPROC)(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glTexStorage1DEXT(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
GL_API void glTexStorage2DEXT(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glTexStorage3DEXT(GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
GL_API void glTextureStorage1DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width);
GL_API void glTextureStorage2DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glTextureStorage3DEXT(GLuint texture, GLenum target, GLsizei levels, GLenum internalformat, GLsizei width, GLsizei height, GLsizei depth);
#endif
#endif

#ifndef GL_IMG_multisampled_render_to_texture
#define GL_IMG_multisampled_render_to_texture 1
#define GL_RENDERBUFFER_SAMPLES_IMG 0x9133
#define GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE_IMG 0x9134
#define GL_MAX_SAMPLES_IMG 0x9135
#define GL_TEXTURE_SAMPLES_IMG 0x9136
typedef void (*PFNGLRENDERBUFFERSTORAGEMULTISAMPLEIMGPROC)(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
typedef void (*PFNGLFRAMEBUFFERTEXTURE2DMULTISAMPLEIMGPROC)(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLsizei samples);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glRenderbufferStorageMultisampleIMG(GLenum target, GLsizei samples, GLenum internalformat, GLsizei width, GLsizei height);
GL_API void glFramebufferTexture2DMultisampleIMG(GLenum target, GLenum attachment, GLenum textarget, GLuint texture, GLint level, GLsizei samples);
#endif
#endif

#ifndef GL_IMG_read_format
#define GL_IMG_read_format 1
#define GL_BGRA_IMG 0x80E1
#define GL_UNSIGNED_SHORT_4_4_4_4_REV_IMG 0x8365
#endif

#ifndef GL_IMG_texture_compression_pvrtc
#define GL_IMG_texture_compression_pvrtc 1
#define GL_COMPRESSED_RGB_PVRTC_4BPPV1_IMG 0x8C00
#define GL_COMPRESSED_RGB_PVRTC_2BPPV1_IMG 0x8C01
#define GL_COMPRESSED_RGBA_PVRTC_4BPPV1_IMG 0x8C02
#define GL_COMPRESSED_RGBA_PVRTC_2BPPV1_IMG 0x8C03
#endif

#ifndef GL_IMG_texture_env_enhanced_fixed_function
#define GL_IMG_texture_env_enhanced_fixed_function 1
#define GL_MODULATE_COLOR_IMG 0x8C04
#define GL_RECIP_ADD_SIGNED_ALPHA_IMG 0x8C05
#define GL_TEXTURE_ALPHA_MODULATE_IMG 0x8C06
#define GL_FACTOR_ALPHA_MODULATE_IMG 0x8C07
#define GL_FRAGMENT_ALPHA_MODULATE_IMG 0x8C08
#define GL_ADD_BLEND_IMG 0x8C09
#define GL_DOT3_RGBA_IMG 0x86AF
#endif

#ifndef GL_IMG_user_clip_plane
#define GL_IMG_user_clip_plane 1
#define GL_CLIP_PLANE0_IMG 0x3000
#define GL_CLIP_PLANE1_IMG 0x3001
#define GL_CLIP_PLANE2_IMG 0x3002
#define GL_CLIP_PLANE3_IMG 0x3003
#define GL_CLIP_PLANE4_IMG 0x3004
#define GL_CLIP_PLANE5_IMG 0x3005
#define GL_MAX_CLIP_PLANES_IMG 0x0D32
typedef void (*PFNGLCLIPPLANEFIMGPROC)(GLenum p, const GLfloat *eqn);
typedef void (*PFNGLCLIPPLANEXIMGPROC)(GLenum p, const GLfixed *eqn);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glClipPlanefIMG(GLenum p, const GLfloat *eqn);
GL_API void glClipPlanexIMG(GLenum p, const GLfixed *eqn);
#endif
#endif

#ifndef GL_NV_fence
#define GL_NV_fence 1
#define GL_ALL_COMPLETED_NV 0x84F2
#define GL_FENCE_STATUS_NV 0x84F3
#define GL_FENCE_CONDITION_NV 0x84F4
typedef void (*PFNGLDELETEFENCESNVPROC)(GLsizei n, const GLuint *fences);
typedef void (*PFNGLGENFENCESNVPROC)(GLsizei n, GLuint *fences);
typedef GLboolean (*PFNGLISFENCENVPROC)(GLuint fence);
typedef GLboolean (*PFNGLTESTFENCENVPROC)(GLuint fence);
typedef void (*PFNGLGETFENCEIVNVPROC)(GLuint fence, GLenum pname, GLint *params);
typedef void (*PFNGLFINISHFENCENVPROC)(GLuint fence);
typedef void (*PFNGLSETFENCENVPROC)(GLuint fence, GLenum condition);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glDeleteFencesNV(GLsizei n, const GLuint *fences);
GL_API void glGenFencesNV(GLsizei n, GLuint *fences);
GL_API GLboolean glIsFenceNV(GLuint fence);
GL_API GLboolean glTestFenceNV(GLuint fence);
GL_API void glGetFenceivNV(GLuint fence, GLenum pname, GLint *params);
GL_API void glFinishFenceNV(GLuint fence);
GL_API void glSetFenceNV(GLuint fence, GLenum condition);
#endif
#endif

#ifndef GL_QCOM_driver_control
#define GL_QCOM_driver_control 1
typedef void (*PFNGLGETDRIVERCONTROLSQCOMPROC)(GLint *num, GLsizei size, GLuint *driverControls);
typedef void (*PFNGLGETDRIVERCONTROLSTRINGQCOMPROC)(GLuint driverControl, GLsizei bufSize, GLsizei *length, GLchar *driverControlString);
typedef void (*PFNGLENABLEDRIVERCONTROLQCOMPROC)(GLuint driverControl);
typedef void (*PFNGLDISABLEDRIVERCONTROLQCOMPROC)(GLuint driverControl);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glGetDriverControlsQCOM(GLint *num, GLsizei size, GLuint *driverControls);
GL_API void glGetDriverControlStringQCOM(GLuint driverControl, GLsizei bufSize, GLsizei *length, GLchar *driverControlString);
GL_API void glEnableDriverControlQCOM(GLuint driverControl);
GL_API void glDisableDriverControlQCOM(GLuint driverControl);
#endif
#endif

#ifndef GL_QCOM_extended_get
#define GL_QCOM_extended_get 1
#define GL_TEXTURE_WIDTH_QCOM 0x8BD2
#define GL_TEXTURE_HEIGHT_QCOM 0x8BD3
#define GL_TEXTURE_DEPTH_QCOM 0x8BD4
#define GL_TEXTURE_INTERNAL_FORMAT_QCOM 0x8BD5
#define GL_TEXTURE_FORMAT_QCOM 0x8BD6
#define GL_TEXTURE_TYPE_QCOM 0x8BD7
#define GL_TEXTURE_IMAGE_VALID_QCOM 0x8BD8
#define GL_TEXTURE_NUM_LEVELS_QCOM 0x8BD9
#define GL_TEXTURE_TARGET_QCOM 0x8BDA
#define GL_TEXTURE_OBJECT_VALID_QCOM 0x8BDB
#define GL_STATE_RESTORE 0x8BDC
typedef void (*PFNGLEXTGETTEXTURESQCOMPROC)(GLuint *textures, GLint maxTextures, GLint *numTextures);
typedef void (*PFNGLEXTGETBUFFERSQCOMPROC)(GLuint *buffers, GLint maxBuffers, GLint *numBuffers);
typedef void (*PFNGLEXTGETRENDERBUFFERSQCOMPROC)(GLuint *renderbuffers, GLint maxRenderbuffers, GLint *numRenderbuffers);
typedef void (*PFNGLEXTGETFRAMEBUFFERSQCOMPROC)(GLuint *framebuffers, GLint maxFramebuffers, GLint *numFramebuffers);
typedef void (*PFNGLEXTGETTEXLEVELPARAMETERIVQCOMPROC)(GLuint texture, GLenum face, GLint level, GLenum pname, GLint *params);
typedef void (*PFNGLEXTTEXOBJECTSTATEOVERRIDEIQCOMPROC)(GLenum target, GLenum pname, GLint param);
typedef void (*PFNGLEXTGETTEXSUBIMAGEQCOMPROC)(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type_, void *texels);
typedef void (*PFNGLEXTGETBUFFERPOINTERVQCOMPROC)(GLenum target, void **params);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glExtGetTexturesQCOM(GLuint *textures, GLint maxTextures, GLint *numTextures);
GL_API void glExtGetBuffersQCOM(GLuint *buffers, GLint maxBuffers, GLint *numBuffers);
GL_API void glExtGetRenderbuffersQCOM(GLuint *renderbuffers, GLint maxRenderbuffers, GLint *numRenderbuffers);
GL_API void glExtGetFramebuffersQCOM(GLuint *framebuffers, GLint maxFramebuffers, GLint *numFramebuffers);
GL_API void glExtGetTexLevelParameterivQCOM(GLuint texture, GLenum face, GLint level, GLenum pname, GLint *params);
GL_API void glExtTexObjectStateOverrideiQCOM(GLenum target, GLenum pname, GLint param);
GL_API void glExtGetTexSubImageQCOM(GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint zoffset, GLsizei width, GLsizei height, GLsizei depth, GLenum format, GLenum type_, GLvoid *texels);
GL_API void glExtGetBufferPointervQCOM(GLenum target, GLvoid **params);
#endif
#endif

#ifndef GL_QCOM_extended_get2
#define GL_QCOM_extended_get2 1
typedef void (*PFNGLEXTGETSHADERSQCOMPROC)(GLuint *shaders, GLint maxShaders, GLint *numShaders);
typedef void (*PFNGLEXTGETPROGRAMSQCOMPROC)(GLuint *programs, GLint maxPrograms, GLint *numPrograms);
typedef GLboolean (*PFNGLEXTISPROGRAMBINARYQCOMPROC)(GLuint program);
typedef void (*PFNGLEXTGETPROGRAMBINARYSOURCEQCOMPROC)(GLuint program, GLenum shadertype, GLchar *source, GLint *length);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glExtGetShadersQCOM(GLuint *shaders, GLint maxShaders, GLint *numShaders);
GL_API void glExtGetProgramsQCOM(GLuint *programs, GLint maxPrograms, GLint *numPrograms);
GL_API GLboolean glExtIsProgramBinaryQCOM(GLuint program);
GL_API void glExtGetProgramBinarySourceQCOM(GLuint program, GLenum shadertype, GLchar *source, GLint *length);
#endif
#endif

#ifndef GL_QCOM_perfmon_global_mode
#define GL_QCOM_perfmon_global_mode 1
#define GL_PERFMON_GLOBAL_MODE_QCOM 0x8FA0
#endif

#ifndef GL_QCOM_tiled_rendering
#define GL_QCOM_tiled_rendering 1
#define GL_COLOR_BUFFER_BIT0_QCOM 0x00000001
#define GL_COLOR_BUFFER_BIT1_QCOM 0x00000002
#define GL_COLOR_BUFFER_BIT2_QCOM 0x00000004
#define GL_COLOR_BUFFER_BIT3_QCOM 0x00000008
#define GL_COLOR_BUFFER_BIT4_QCOM 0x00000010
#define GL_COLOR_BUFFER_BIT5_QCOM 0x00000020
#define GL_COLOR_BUFFER_BIT6_QCOM 0x00000040
#define GL_COLOR_BUFFER_BIT7_QCOM 0x00000080
#define GL_DEPTH_BUFFER_BIT0_QCOM 0x00000100
#define GL_DEPTH_BUFFER_BIT1_QCOM 0x00000200
#define GL_DEPTH_BUFFER_BIT2_QCOM 0x00000400
#define GL_DEPTH_BUFFER_BIT3_QCOM 0x00000800
#define GL_DEPTH_BUFFER_BIT4_QCOM 0x00001000
#define GL_DEPTH_BUFFER_BIT5_QCOM 0x00002000
#define GL_DEPTH_BUFFER_BIT6_QCOM 0x00004000
#define GL_DEPTH_BUFFER_BIT7_QCOM 0x00008000
#define GL_STENCIL_BUFFER_BIT0_QCOM 0x00010000
#define GL_STENCIL_BUFFER_BIT1_QCOM 0x00020000
#define GL_STENCIL_BUFFER_BIT2_QCOM 0x00040000
#define GL_STENCIL_BUFFER_BIT3_QCOM 0x00080000
#define GL_STENCIL_BUFFER_BIT4_QCOM 0x00100000
#define GL_STENCIL_BUFFER_BIT5_QCOM 0x00200000
#define GL_STENCIL_BUFFER_BIT6_QCOM 0x00400000
#define GL_STENCIL_BUFFER_BIT7_QCOM 0x00800000
#define GL_MULTISAMPLE_BUFFER_BIT0_QCOM 0x01000000
#define GL_MULTISAMPLE_BUFFER_BIT1_QCOM 0x02000000
#define GL_MULTISAMPLE_BUFFER_BIT2_QCOM 0x04000000
#define GL_MULTISAMPLE_BUFFER_BIT3_QCOM 0x08000000
#define GL_MULTISAMPLE_BUFFER_BIT4_QCOM 0x10000000
#define GL_MULTISAMPLE_BUFFER_BIT5_QCOM 0x20000000
#define GL_MULTISAMPLE_BUFFER_BIT6_QCOM 0x40000000
#define GL_MULTISAMPLE_BUFFER_BIT7_QCOM 0x80000000
typedef void (*PFNGLSTARTTILINGQCOMPROC)(GLuint x, GLuint y, GLuint width, GLuint height, GLbitfield preserveMask);
typedef void (*PFNGLENDTILINGQCOMPROC)(GLbitfield preserveMask);
#if defined(GL_GLEXT_PROTOTYPES)
GL_API void glStartTilingQCOM(GLuint x, GLuint y, GLuint width, GLuint height, GLbitfield preserveMask);
GL_API void glEndTilingQCOM(GLbitfield preserveMask);
#endif
#endif

#ifndef GL_QCOM_writeonly_rendering
#define GL_QCOM_writeonly_rendering 1
#define GL_WRITEONLY_RENDERING_QCOM 0x8823
#endif

#ifdef __cplusplus
}
#endif

#endif
