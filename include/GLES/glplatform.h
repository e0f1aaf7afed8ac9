/* Part of ferrogl. The linkage macros of OpenGL ES 1. */
#ifndef __glplatform_h_
#define __glplatform_h_

#include <KHR/khrplatform.h>

#ifndef GL_API
#define GL_API KHRONOS_APICALL
#endif
#ifndef GL_APIENTRY
#define GL_APIENTRY KHRONOS_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP GL_APIENTRY *
#endif

#endif
