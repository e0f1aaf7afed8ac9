! Arguments and results of each kind, through the module.
subroutine cases
  use fgl
  implicit none
  real, parameter :: corners(2, 5) = reshape([9, 9, -1, -1, 1, -1, 1, 1, -1, 1], [2, 5])
  integer(1) :: pixel(4)
  integer :: buffer(1)
  integer, target :: hits(8)
  integer(8) :: address(1)

  call fglGenBuffers(1, buffer)
  call fglBindBuffer(GL_ARRAY_BUFFER, buffer(1))
  call fglBufferData(GL_ARRAY_BUFFER, 40_8, corners, GL_STATIC_DRAW)
  call fglVertexPointer(2, GL_FLOAT, 0, fgl_offset(8))
  call fglEnableClientState(GL_VERTEX_ARRAY)
  call fglColor4ub(1, 2, 3, 4)
  call fglDrawArrays(GL_QUADS, 0, 4)
  call fglReadPixels(15, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel)
  call check(all(pixel == [1, 2, 3, 4]), 'an offset into a buffer')

  address = 0
  associate (mapped => fglMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY))
    call fglGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, address)
    call check(mapped /= 0 .and. mapped == address(1), 'an address')
  end associate
  call check(fglUnmapBuffer(GL_ARRAY_BUFFER), 'a logical result')

  hits = -1
  call fglSelectBuffer(size(hits), hits)
  call check(fglRenderMode(GL_SELECT) == 0, 'an integer result')
  call fglPushName(7)
  call fglDrawArrays(GL_QUADS, 0, 4)
  call check(fglRenderMode(GL_RENDER) == 1, 'one hit')
  call check(hits(4) == 7, 'an array that the library keeps')
  call check(index(fglGetString(GL_RENDERER), 'ferrogl') == 1, 'a string result')
end subroutine
