! GLU through its module: numbers, strings, objects and callbacks.
module notes
  implicit none
  integer :: last_error = 0, edges = 0, vertices = 0
contains
  subroutine note_error(code)
    integer, intent(in) :: code
    last_error = code
  end subroutine

  subroutine note_edge(is_outer, count)
    logical, intent(in) :: is_outer
    integer, intent(inout) :: count
    if (is_outer) edges = edges + 1
    count = count + 1
  end subroutine

  subroutine note_vertex(place)
    real, intent(in) :: place(3)
    if (abs(place(2) - 2 * place(1)) < 1e-5) vertices = vertices + 1
  end subroutine

  logical function is_lit(x, y)
    use fgl
    integer, intent(in) :: x, y
    integer(1) :: pixel(4)
    call fglReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel)
    is_lit = pixel(1) == -1
  end function
end module

subroutine cases
  use fgl
  use fglu
  use notes
  implicit none
  real(8), target :: corners(3, 6) = reshape([0, 0, 0, 16, 0, 0, 16, 4, 0, 4, 4, 0, 4, 16, 0, 0, 16, 0], [3, 6])
  real(8) :: model(16), projection(16), x, y, z
  integer :: viewport(4), quadric, tess, nurbs, corner
  integer, target, volatile :: flags

  call fgluOrtho2D(0d0, 16d0, 0d0, 16d0)
  call fglGetDoublev(GL_MODELVIEW_MATRIX, model)
  call fglGetDoublev(GL_PROJECTION_MATRIX, projection)
  call fglGetIntegerv(GL_VIEWPORT, viewport)
  call check(fgluProject(3d0, 5d0, 0d0, model, projection, viewport, x, y, z) == GL_TRUE, 'an integer result')
  call check(abs(x - 3) + abs(y - 5) + abs(z - 0.5d0) < 1d-9, 'single results')
  call check(fgluGetString(GLU_VERSION) == '1.3', 'a string result')
  call check(fgluCheckExtension('b   ', 'a b'), 'string arguments')

  quadric = fgluNewQuadric()
  call fgluDisk(quadric, 0d0, 8d0, 32, 1)
  call check(all([is_lit(4, 4), .not. is_lit(7, 7)]), 'a quadric')
  call fgluQuadricCallback(quadric, GLU_ERROR, note_error)
  call fgluQuadricNormals(quadric, 0)
  call check(last_error == GLU_INVALID_ENUM, 'an error callback')
  call fgluDeleteQuadric(quadric)
  call fglClear(GL_COLOR_BUFFER_BIT)
  tess = fgluNewTess()
  call fgluDisk(quadric, 0d0, 8d0, 32, 1)
  call fgluDisk(tess, 0d0, 8d0, 32, 1)
  call check(.not. is_lit(4, 4), 'a deleted object, and one of another kind')

  flags = 0
  call fgluTessCallback(tess, GLU_TESS_BEGIN, fglBegin)
  call fgluTessCallback(tess, GLU_TESS_VERTEX, fglVertex3dv)
  call fgluTessCallback(tess, GLU_TESS_END, fglEnd)
  call fgluTessCallback(tess, GLU_TESS_EDGE_FLAG_DATA, note_edge)
  call fgluTessBeginPolygon(tess, flags)
  call fgluTessBeginContour(tess)
  do corner = 1, 6
    call fgluTessVertex(tess, corners(:, corner), corners(1, corner))
  end do
  call fgluTessEndContour(tess)
  call fgluTessEndPolygon(tess)
  call fgluDeleteTess(tess)
  call check(all([is_lit(14, 2), is_lit(2, 14), .not. is_lit(6, 6)]), 'a concave polygon')
  call check(edges > 0 .and. flags > edges, 'a callback with a flag and data')

  nurbs = fgluNewNurbsRenderer()
  call fgluNurbsProperty(nurbs, GLU_NURBS_MODE, real(GLU_NURBS_TESSELLATOR))
  call fgluNurbsCallback(nurbs, GLU_NURBS_VERTEX, note_vertex)
  call fgluBeginCurve(nurbs)
  call fgluNurbsCurve(nurbs, 4, [0., 0., 1., 1.], 3, [0., 0., 0., 4., 8., 0.], 2, GL_MAP1_VERTEX_3)
  call fgluEndCurve(nurbs)
  call fgluDeleteNurbsRenderer(nurbs)
  call check(vertices >= 2, 'a NURBS curve')
  call check(fglGetError() == GL_NO_ERROR, 'no error')
end subroutine
