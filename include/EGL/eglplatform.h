/* Part of ferrogl. The native types and linkage macros of EGL. Define USE_X11 for Xlib's own types. */
#ifndef __eglplatform_h_
#define __eglplatform_h_

#include <KHR/khrplatform.h>

#ifndef EGLAPI
#define EGLAPI KHRONOS_APICALL
#endif
#ifndef EGLAPIENTRY
#define EGLAPIENTRY KHRONOS_APIENTRY
#endif
#define EGLAPIENTRYP EGLAPIENTRY *

#ifdef __cplusplus
#define EGL_CAST(type, value) (static_cast<type>(value))
#else
#define EGL_CAST(type, value) ((type)(value))
#endif

#if defined(EGL_NO_PLATFORM_SPECIFIC_TYPES)
typedef void *EGLNativeDisplayType, *EGLNativePixmapType, *EGLNativeWindowType;
#elif defined(USE_X11)
#include <X11/Xlib.h>
#include <X11/Xutil.h>
typedef Display *EGLNativeDisplayType;
typedef XID EGLNativePixmapType, EGLNativeWindowType;
#else
typedef void *EGLNativeDisplayType;
typedef uintptr_t EGLNativePixmapType, EGLNativeWindowType;
#endif

typedef EGLNativeDisplayType NativeDisplayType;
typedef EGLNativePixmapType NativePixmapType;
typedef EGLNativeWindowType NativeWindowType;
typedef int32_t EGLint;

#endif
