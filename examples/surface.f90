! Plots z = sin(r) / r as a lit, coloured surface under a wire grid, and writes the picture as a PPM file.
!
!     surface [picture.ppm]
program surface
  use fgl
  implicit none

  integer, parameter :: width = 800, height = 600, cells = 160, cells_per_wire = 5
  real, parameter :: reach = 12
  integer(1), allocatable, target :: frame(:, :, :)
  character(4096) :: path = 'surface.ppm'
  integer :: context

  if (command_argument_count() > 0) call get_command_argument(1, path)
  allocate (frame(3, width, height))
  context = fOSMesaCreateContextExt(OSMESA_RGB, 24, 0, 0, 0)
  if (.not. fOSMesaMakeCurrent(context, frame, GL_UNSIGNED_BYTE, width, height)) error stop 'no OpenGL context'

  call set_view()
  call draw_surface()
  call draw_wires()
  call fglFinish()
  if (fglGetError() /= GL_NO_ERROR) error stop 'an OpenGL command failed'
  call write_picture()
  call fOSMesaDestroyContext(context)

contains

  pure real function elevation(x, y)
    real, intent(in) :: x, y
    real :: r
    r = max(hypot(x, y), 1e-3)
    elevation = 10 * sin(r) / r
  end function

  subroutine set_view()
    call fglClearColor(1.0, 1.0, 1.0, 1.0)
    call fglClear(ior(GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT))
    call fglEnable(GL_DEPTH_TEST)
    call fglMatrixMode(GL_PROJECTION)
    call fglFrustum(-4d0, 4d0, -3d0, 3d0, 14d0, 100d0)
    call fglMatrixMode(GL_MODELVIEW)
    call fglLightfv(GL_LIGHT0, GL_POSITION, [-0.5, 0.8, 1.0, 0.0])
    call fglTranslatef(0.0, 0.0, -62.0)
    call fglRotatef(-58.0, 1.0, 0.0, 0.0)
    call fglRotatef(35.0, 0.0, 0.0, 1.0)
  end subroutine

  ! The grid point (i, j). On the surface it has a normal, and a colour from blue valleys to an orange peak.
  subroutine plot(i, j, on_surface)
    integer, intent(in) :: i, j
    logical, intent(in) :: on_surface
    real, parameter :: step = 2 * reach / cells
    real :: x, y, z, warmth
    x = i * step - reach
    y = j * step - reach
    z = elevation(x, y)
    if (on_surface) then
      warmth = min((z + 2.2) / 8, 1.0)
      call fglColor3fv((1 - warmth) * [0.1, 0.55, 1.0] + warmth * [1.0, 0.6, 0.1])
      call fglNormal3f(elevation(x - step, y) - elevation(x + step, y), &
                       elevation(x, y - step) - elevation(x, y + step), 2 * step)
    end if
    call fglVertex3f(x, y, z)
  end subroutine

  subroutine draw_surface()
    integer, parameter :: switches(*) = &
      [GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE, GL_COLOR_MATERIAL, GL_POLYGON_OFFSET_FILL]
    integer :: i, j
    call fglPushAttrib(GL_ENABLE_BIT)
    do i = 1, size(switches)
      call fglEnable(switches(i))
    end do
    call fglPolygonOffset(1.0, 1.0)
    do j = 0, cells - 1
      call fglBegin(GL_QUAD_STRIP)
      do i = 0, cells
        call plot(i, j + 1, .true.)
        call plot(i, j, .true.)
      end do
      call fglEnd()
    end do
    call fglPopAttrib()
  end subroutine

  subroutine draw_wires()
    integer :: wire, along, axis
    call fglEnable(GL_LINE_SMOOTH)
    call fglEnable(GL_BLEND)
    call fglBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA)
    call fglDepthMask(.false.)
    call fglColor4f(0.0, 0.05, 0.2, 0.45)
    do axis = 1, 2
      do wire = 0, cells, cells_per_wire
        call fglBegin(GL_LINE_STRIP)
        do along = 0, cells
          call plot(merge(wire, along, axis == 1), merge(along, wire, axis == 1), .false.)
        end do
        call fglEnd()
      end do
    end do
  end subroutine

  subroutine write_picture()
    character(32) :: header
    integer :: unit
    write (header, '(a, 3(1x, i0))') 'P6', width, height, 255
    open (newunit=unit, file=path, access='stream', status='replace')
    write (unit) trim(header), new_line(header), frame(:, :, height:1:-1)
    close (unit)
    print '(3a)', trim(fglGetString(GL_RENDERER)), ' rendered ', trim(path)
  end subroutine
end program
