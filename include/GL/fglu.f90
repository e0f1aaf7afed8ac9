! Part of ferrogl. Written by make headers; do not edit.
! The system's GLU with checked interfaces. Compile this file with the program, and link with -lGL.
module fglu
  implicit none

  integer(4), parameter :: GLU_AUTO_LOAD_MATRIX = 100200
  integer(4), parameter :: GLU_BEGIN = 100100
  integer(4), parameter :: GLU_CCW = 100121
  integer(4), parameter :: GLU_CULLING = 100201
  integer(4), parameter :: GLU_CW = 100120
  integer(4), parameter :: GLU_DISPLAY_MODE = 100204
  integer(4), parameter :: GLU_DOMAIN_DISTANCE = 100217
  integer(4), parameter :: GLU_EDGE_FLAG = 100104
  integer(4), parameter :: GLU_END = 100102
  integer(4), parameter :: GLU_ERROR = 100103
  integer(4), parameter :: GLU_EXTENSIONS = 100801
  integer(4), parameter :: GLU_EXTERIOR = 100123
  integer(4), parameter :: GLU_FALSE = 0
  integer(4), parameter :: GLU_FILL = 100012
  integer(4), parameter :: GLU_FLAT = 100001
  integer(4), parameter :: GLU_INCOMPATIBLE_GL_VERSION = 100903
  integer(4), parameter :: GLU_INSIDE = 100021
  integer(4), parameter :: GLU_INTERIOR = 100122
  integer(4), parameter :: GLU_INVALID_ENUM = 100900
  integer(4), parameter :: GLU_INVALID_OPERATION = 100904
  integer(4), parameter :: GLU_INVALID_VALUE = 100901
  integer(4), parameter :: GLU_LINE = 100011
  integer(4), parameter :: GLU_MAP1_TRIM_2 = 100210
  integer(4), parameter :: GLU_MAP1_TRIM_3 = 100211
  integer(4), parameter :: GLU_NONE = 100002
  integer(4), parameter :: GLU_NURBS_BEGIN = 100164
  integer(4), parameter :: GLU_NURBS_BEGIN_DATA = 100170
  integer(4), parameter :: GLU_NURBS_COLOR = 100167
  integer(4), parameter :: GLU_NURBS_COLOR_DATA = 100173
  integer(4), parameter :: GLU_NURBS_END = 100169
  integer(4), parameter :: GLU_NURBS_END_DATA = 100175
  integer(4), parameter :: GLU_NURBS_ERROR = 100103
  integer(4), parameter :: GLU_NURBS_ERROR1 = 100251
  integer(4), parameter :: GLU_NURBS_ERROR10 = 100260
  integer(4), parameter :: GLU_NURBS_ERROR11 = 100261
  integer(4), parameter :: GLU_NURBS_ERROR12 = 100262
  integer(4), parameter :: GLU_NURBS_ERROR13 = 100263
  integer(4), parameter :: GLU_NURBS_ERROR14 = 100264
  integer(4), parameter :: GLU_NURBS_ERROR15 = 100265
  integer(4), parameter :: GLU_NURBS_ERROR16 = 100266
  integer(4), parameter :: GLU_NURBS_ERROR17 = 100267
  integer(4), parameter :: GLU_NURBS_ERROR18 = 100268
  integer(4), parameter :: GLU_NURBS_ERROR19 = 100269
  integer(4), parameter :: GLU_NURBS_ERROR2 = 100252
  integer(4), parameter :: GLU_NURBS_ERROR20 = 100270
  integer(4), parameter :: GLU_NURBS_ERROR21 = 100271
  integer(4), parameter :: GLU_NURBS_ERROR22 = 100272
  integer(4), parameter :: GLU_NURBS_ERROR23 = 100273
  integer(4), parameter :: GLU_NURBS_ERROR24 = 100274
  integer(4), parameter :: GLU_NURBS_ERROR25 = 100275
  integer(4), parameter :: GLU_NURBS_ERROR26 = 100276
  integer(4), parameter :: GLU_NURBS_ERROR27 = 100277
  integer(4), parameter :: GLU_NURBS_ERROR28 = 100278
  integer(4), parameter :: GLU_NURBS_ERROR29 = 100279
  integer(4), parameter :: GLU_NURBS_ERROR3 = 100253
  integer(4), parameter :: GLU_NURBS_ERROR30 = 100280
  integer(4), parameter :: GLU_NURBS_ERROR31 = 100281
  integer(4), parameter :: GLU_NURBS_ERROR32 = 100282
  integer(4), parameter :: GLU_NURBS_ERROR33 = 100283
  integer(4), parameter :: GLU_NURBS_ERROR34 = 100284
  integer(4), parameter :: GLU_NURBS_ERROR35 = 100285
  integer(4), parameter :: GLU_NURBS_ERROR36 = 100286
  integer(4), parameter :: GLU_NURBS_ERROR37 = 100287
  integer(4), parameter :: GLU_NURBS_ERROR4 = 100254
  integer(4), parameter :: GLU_NURBS_ERROR5 = 100255
  integer(4), parameter :: GLU_NURBS_ERROR6 = 100256
  integer(4), parameter :: GLU_NURBS_ERROR7 = 100257
  integer(4), parameter :: GLU_NURBS_ERROR8 = 100258
  integer(4), parameter :: GLU_NURBS_ERROR9 = 100259
  integer(4), parameter :: GLU_NURBS_MODE = 100160
  integer(4), parameter :: GLU_NURBS_NORMAL = 100166
  integer(4), parameter :: GLU_NURBS_NORMAL_DATA = 100172
  integer(4), parameter :: GLU_NURBS_RENDERER = 100162
  integer(4), parameter :: GLU_NURBS_TESSELLATOR = 100161
  integer(4), parameter :: GLU_NURBS_TEXTURE_COORD = 100168
  integer(4), parameter :: GLU_NURBS_TEXTURE_COORD_DATA = 100174
  integer(4), parameter :: GLU_NURBS_VERTEX = 100165
  integer(4), parameter :: GLU_NURBS_VERTEX_DATA = 100171
  integer(4), parameter :: GLU_OBJECT_PARAMETRIC_ERROR = 100208
  integer(4), parameter :: GLU_OBJECT_PATH_LENGTH = 100209
  integer(4), parameter :: GLU_OUTLINE_PATCH = 100241
  integer(4), parameter :: GLU_OUTLINE_POLYGON = 100240
  integer(4), parameter :: GLU_OUTSIDE = 100020
  integer(4), parameter :: GLU_OUT_OF_MEMORY = 100902
  integer(4), parameter :: GLU_PARAMETRIC_ERROR = 100216
  integer(4), parameter :: GLU_PARAMETRIC_TOLERANCE = 100202
  integer(4), parameter :: GLU_PATH_LENGTH = 100215
  integer(4), parameter :: GLU_POINT = 100010
  integer(4), parameter :: GLU_SAMPLING_METHOD = 100205
  integer(4), parameter :: GLU_SAMPLING_TOLERANCE = 100203
  integer(4), parameter :: GLU_SILHOUETTE = 100013
  integer(4), parameter :: GLU_SMOOTH = 100000
  integer(4), parameter :: GLU_TESS_BEGIN = 100100
  integer(4), parameter :: GLU_TESS_BEGIN_DATA = 100106
  integer(4), parameter :: GLU_TESS_BOUNDARY_ONLY = 100141
  integer(4), parameter :: GLU_TESS_COMBINE = 100105
  integer(4), parameter :: GLU_TESS_COMBINE_DATA = 100111
  integer(4), parameter :: GLU_TESS_COORD_TOO_LARGE = 100155
  integer(4), parameter :: GLU_TESS_EDGE_FLAG = 100104
  integer(4), parameter :: GLU_TESS_EDGE_FLAG_DATA = 100110
  integer(4), parameter :: GLU_TESS_END = 100102
  integer(4), parameter :: GLU_TESS_END_DATA = 100108
  integer(4), parameter :: GLU_TESS_ERROR = 100103
  integer(4), parameter :: GLU_TESS_ERROR1 = 100151
  integer(4), parameter :: GLU_TESS_ERROR2 = 100152
  integer(4), parameter :: GLU_TESS_ERROR3 = 100153
  integer(4), parameter :: GLU_TESS_ERROR4 = 100154
  integer(4), parameter :: GLU_TESS_ERROR5 = 100155
  integer(4), parameter :: GLU_TESS_ERROR6 = 100156
  integer(4), parameter :: GLU_TESS_ERROR7 = 100157
  integer(4), parameter :: GLU_TESS_ERROR8 = 100158
  integer(4), parameter :: GLU_TESS_ERROR_DATA = 100109
  integer(4), parameter :: GLU_TESS_MISSING_BEGIN_CONTOUR = 100152
  integer(4), parameter :: GLU_TESS_MISSING_BEGIN_POLYGON = 100151
  integer(4), parameter :: GLU_TESS_MISSING_END_CONTOUR = 100154
  integer(4), parameter :: GLU_TESS_MISSING_END_POLYGON = 100153
  integer(4), parameter :: GLU_TESS_NEED_COMBINE_CALLBACK = 100156
  integer(4), parameter :: GLU_TESS_TOLERANCE = 100142
  integer(4), parameter :: GLU_TESS_VERTEX = 100101
  integer(4), parameter :: GLU_TESS_VERTEX_DATA = 100107
  integer(4), parameter :: GLU_TESS_WINDING_ABS_GEQ_TWO = 100134
  integer(4), parameter :: GLU_TESS_WINDING_NEGATIVE = 100133
  integer(4), parameter :: GLU_TESS_WINDING_NONZERO = 100131
  integer(4), parameter :: GLU_TESS_WINDING_ODD = 100130
  integer(4), parameter :: GLU_TESS_WINDING_POSITIVE = 100132
  integer(4), parameter :: GLU_TESS_WINDING_RULE = 100140
  integer(4), parameter :: GLU_TRUE = 1
  integer(4), parameter :: GLU_UNKNOWN = 100124
  integer(4), parameter :: GLU_U_STEP = 100206
  integer(4), parameter :: GLU_VERSION = 100800
  integer(4), parameter :: GLU_VERTEX = 100101
  integer(4), parameter :: GLU_V_STEP = 100207

  interface
    subroutine fgluOrtho2D(left, right, bottom, top)
      real(8), intent(in) :: left, right, bottom, top
    end subroutine
    subroutine fgluPerspective(fovy, aspect, near, far)
      real(8), intent(in) :: fovy, aspect, near, far
    end subroutine
    subroutine fgluLookAt(eye_x, eye_y, eye_z, centre_x, &
        centre_y, centre_z, up_x, up_y, &
        up_z)
      real(8), intent(in) :: eye_x, eye_y, eye_z, centre_x, &
        centre_y, centre_z, up_x, up_y, &
        up_z
    end subroutine
    subroutine fgluPickMatrix(x, y, width, height, &
        viewport)
      real(8), intent(in) :: x, y, width, height
      integer(4), dimension(*), intent(in) :: viewport
    end subroutine
    integer(4) function fgluProject(x, y, z, model, &
        proj, view, to_x, to_y, &
        to_z)
      real(8), intent(in) :: x, y, z
      real(8), dimension(*), intent(in) :: model, proj
      integer(4), dimension(*), intent(in) :: view
      real(8) :: to_x, to_y, to_z
    end function
    integer(4) function fgluUnProject(x, y, z, model, &
        proj, view, to_x, to_y, &
        to_z)
      real(8), intent(in) :: x, y, z
      real(8), dimension(*), intent(in) :: model, proj
      integer(4), dimension(*), intent(in) :: view
      real(8) :: to_x, to_y, to_z
    end function
    integer(4) function fgluUnProject4(x, y, z, w, &
        model, proj, view, near, &
        far, to_x, to_y, to_z, &
        to_w)
      real(8), intent(in) :: x, y, z, w
      real(8), dimension(*), intent(in) :: model, proj
      integer(4), dimension(*), intent(in) :: view
      real(8), intent(in) :: near, far
      real(8) :: to_x, to_y, to_z, to_w
    end function
    character(8192) function fgluErrorString(name)
      integer(4), intent(in) :: name
    end function
    character(8192) function fgluGetString(name)
      integer(4), intent(in) :: name
    end function
    logical function fgluCheckExtension(name, extensions)
      character(*), intent(in) :: name, extensions
    end function
    integer(4) function fgluScaleImage(format, width, height, kind, &
        data, to_width, to_height, to_kind, &
        to_data)
      integer(4), intent(in) :: format, width, height, kind
      integer(1), dimension(*), intent(in), target :: data
      integer(4), intent(in) :: to_width, to_height, to_kind
      integer(1), dimension(*), target :: to_data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: to_data
    end function
    integer(4) function fgluBuild1DMipmaps(target, internal, width, format, &
        kind, data)
      integer(4), intent(in) :: target, internal, width, format, &
        kind
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluBuild2DMipmaps(target, internal, width, height, &
        format, kind, data)
      integer(4), intent(in) :: target, internal, width, height, &
        format, kind
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluBuild3DMipmaps(target, internal, width, height, &
        depth, format, kind, data)
      integer(4), intent(in) :: target, internal, width, height, &
        depth, format, kind
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluBuild1DMipmapLevels(target, internal, width, format, &
        kind, level, base, last, &
        data)
      integer(4), intent(in) :: target, internal, width, format, &
        kind, level, base, last
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluBuild2DMipmapLevels(target, internal, width, height, &
        format, kind, level, base, &
        last, data)
      integer(4), intent(in) :: target, internal, width, height, &
        format, kind, level, base, &
        last
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluBuild3DMipmapLevels(target, internal, width, height, &
        depth, format, kind, level, &
        base, last, data)
      integer(4), intent(in) :: target, internal, width, height, &
        depth, format, kind, level, &
        base, last
      integer(1), dimension(*), intent(in), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end function
    integer(4) function fgluNewQuadric()
    end function
    subroutine fgluDeleteQuadric(quadric)
      integer(4), intent(in) :: quadric
    end subroutine
    subroutine fgluQuadricDrawStyle(quadric, mode)
      integer(4), intent(in) :: quadric, mode
    end subroutine
    subroutine fgluQuadricNormals(quadric, mode)
      integer(4), intent(in) :: quadric, mode
    end subroutine
    subroutine fgluQuadricOrientation(quadric, mode)
      integer(4), intent(in) :: quadric, mode
    end subroutine
    subroutine fgluQuadricTexture(quadric, is_on)
      integer(4), intent(in) :: quadric
      logical, intent(in) :: is_on
    end subroutine
    subroutine fgluQuadricCallback(quadric, which, callback)
      integer(4), intent(in) :: quadric, which
      external :: callback
    end subroutine
    subroutine fgluSphere(quadric, radius, slices, stacks)
      integer(4), intent(in) :: quadric
      real(8), intent(in) :: radius
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fgluCylinder(quadric, base, top, height, &
        slices, stacks)
      integer(4), intent(in) :: quadric
      real(8), intent(in) :: base, top, height
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fgluDisk(quadric, inner, outer, slices, &
        loops)
      integer(4), intent(in) :: quadric
      real(8), intent(in) :: inner, outer
      integer(4), intent(in) :: slices, loops
    end subroutine
    subroutine fgluPartialDisk(quadric, inner, outer, slices, &
        loops, start, sweep)
      integer(4), intent(in) :: quadric
      real(8), intent(in) :: inner, outer
      integer(4), intent(in) :: slices, loops
      real(8), intent(in) :: start, sweep
    end subroutine
    integer(4) function fgluNewNurbsRenderer()
    end function
    subroutine fgluDeleteNurbsRenderer(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluBeginCurve(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluBeginSurface(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluBeginTrim(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluEndCurve(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluEndSurface(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluEndTrim(nurbs)
      integer(4), intent(in) :: nurbs
    end subroutine
    subroutine fgluNurbsProperty(nurbs, property, value)
      integer(4), intent(in) :: nurbs, property
      real(4), intent(in) :: value
    end subroutine
    subroutine fgluGetNurbsProperty(nurbs, property, value)
      integer(4), intent(in) :: nurbs, property
      real(4) :: value
    end subroutine
    subroutine fgluLoadSamplingMatrices(nurbs, model, proj, view)
      integer(4), intent(in) :: nurbs
      real(4), dimension(*), intent(in) :: model, proj
      integer(4), dimension(*), intent(in) :: view
    end subroutine
    subroutine fgluNurbsCallback(nurbs, which, callback)
      integer(4), intent(in) :: nurbs, which
      external :: callback
    end subroutine
    subroutine fgluNurbsCallbackData(nurbs, data)
      integer(4), intent(in) :: nurbs
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fgluNurbsCurve(nurbs, count, knots, stride, &
        control, order, kind)
      integer(4), intent(in) :: nurbs, count
      real(4), dimension(*), intent(in) :: knots
      integer(4), intent(in) :: stride
      real(4), dimension(*), intent(in) :: control
      integer(4), intent(in) :: order, kind
    end subroutine
    subroutine fgluNurbsSurface(nurbs, s_count, s_knots, t_count, &
        t_knots, s_stride, t_stride, control, &
        s_order, t_order, kind)
      integer(4), intent(in) :: nurbs, s_count
      real(4), dimension(*), intent(in) :: s_knots
      integer(4), intent(in) :: t_count
      real(4), dimension(*), intent(in) :: t_knots
      integer(4), intent(in) :: s_stride, t_stride
      real(4), dimension(*), intent(in) :: control
      integer(4), intent(in) :: s_order, t_order, kind
    end subroutine
    subroutine fgluPwlCurve(nurbs, count, points, stride, &
        kind)
      integer(4), intent(in) :: nurbs, count
      real(4), dimension(*), intent(in) :: points
      integer(4), intent(in) :: stride, kind
    end subroutine
    integer(4) function fgluNewTess()
    end function
    subroutine fgluDeleteTess(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluBeginPolygon(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluEndPolygon(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluTessEndPolygon(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluTessBeginContour(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluTessEndContour(tess)
      integer(4), intent(in) :: tess
    end subroutine
    subroutine fgluTessBeginPolygon(tess, data)
      integer(4), intent(in) :: tess
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fgluNextContour(tess, kind)
      integer(4), intent(in) :: tess, kind
    end subroutine
    subroutine fgluTessVertex(tess, location, data)
      integer(4), intent(in) :: tess
      real(8), dimension(*), intent(in) :: location
      integer(1), dimension(*), target :: data
      !GCC$ ATTRIBUTES NO_ARG_CHECK :: data
    end subroutine
    subroutine fgluTessNormal(tess, x, y, z)
      integer(4), intent(in) :: tess
      real(8), intent(in) :: x, y, z
    end subroutine
    subroutine fgluTessProperty(tess, property, value)
      integer(4), intent(in) :: tess, property
      real(8), intent(in) :: value
    end subroutine
    subroutine fgluGetTessProperty(tess, property, value)
      integer(4), intent(in) :: tess, property
      real(8) :: value
    end subroutine
    subroutine fgluTessCallback(tess, which, callback)
      integer(4), intent(in) :: tess, which
      external :: callback
    end subroutine
  end interface
end module
