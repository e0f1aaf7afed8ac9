! Part of ferrogl. Written by make headers; do not edit.
! The system's GLUT with checked interfaces. Compile this file with the program, and link with -lGL.
module fglut
  implicit none

  integer(4), parameter :: GLUT_ACCUM = 4
  integer(4), parameter :: GLUT_ACTION_CONTINUE_EXECUTION = 2
  integer(4), parameter :: GLUT_ACTION_EXIT = 0
  integer(4), parameter :: GLUT_ACTION_GLUTMAINLOOP_RETURNS = 1
  integer(4), parameter :: GLUT_ACTION_ON_WINDOW_CLOSE = 505
  integer(4), parameter :: GLUT_ACTIVE_ALT = 4
  integer(4), parameter :: GLUT_ACTIVE_CTRL = 2
  integer(4), parameter :: GLUT_ACTIVE_SHIFT = 1
  integer(4), parameter :: GLUT_ALPHA = 8
  integer(4), parameter :: GLUT_BITMAP_8_BY_13 = 3
  integer(4), parameter :: GLUT_BITMAP_9_BY_15 = 2
  integer(4), parameter :: GLUT_BITMAP_HELVETICA_10 = 6
  integer(4), parameter :: GLUT_BITMAP_HELVETICA_12 = 7
  integer(4), parameter :: GLUT_BITMAP_HELVETICA_18 = 8
  integer(4), parameter :: GLUT_BITMAP_TIMES_ROMAN_10 = 4
  integer(4), parameter :: GLUT_BITMAP_TIMES_ROMAN_24 = 5
  integer(4), parameter :: GLUT_BLUE = 2
  integer(4), parameter :: GLUT_COMPATIBILITY_PROFILE = 2
  integer(4), parameter :: GLUT_CORE_PROFILE = 1
  integer(4), parameter :: GLUT_CURSOR_BOTTOM_LEFT_CORNER = 19
  integer(4), parameter :: GLUT_CURSOR_BOTTOM_RIGHT_CORNER = 18
  integer(4), parameter :: GLUT_CURSOR_BOTTOM_SIDE = 13
  integer(4), parameter :: GLUT_CURSOR_CROSSHAIR = 9
  integer(4), parameter :: GLUT_CURSOR_CYCLE = 5
  integer(4), parameter :: GLUT_CURSOR_DESTROY = 3
  integer(4), parameter :: GLUT_CURSOR_FULL_CROSSHAIR = 102
  integer(4), parameter :: GLUT_CURSOR_HELP = 4
  integer(4), parameter :: GLUT_CURSOR_INFO = 2
  integer(4), parameter :: GLUT_CURSOR_INHERIT = 100
  integer(4), parameter :: GLUT_CURSOR_LEFT_ARROW = 1
  integer(4), parameter :: GLUT_CURSOR_LEFT_RIGHT = 11
  integer(4), parameter :: GLUT_CURSOR_LEFT_SIDE = 14
  integer(4), parameter :: GLUT_CURSOR_NONE = 101
  integer(4), parameter :: GLUT_CURSOR_RIGHT_ARROW = 0
  integer(4), parameter :: GLUT_CURSOR_RIGHT_SIDE = 15
  integer(4), parameter :: GLUT_CURSOR_SPRAY = 6
  integer(4), parameter :: GLUT_CURSOR_TEXT = 8
  integer(4), parameter :: GLUT_CURSOR_TOP_LEFT_CORNER = 16
  integer(4), parameter :: GLUT_CURSOR_TOP_RIGHT_CORNER = 17
  integer(4), parameter :: GLUT_CURSOR_TOP_SIDE = 12
  integer(4), parameter :: GLUT_CURSOR_UP_DOWN = 10
  integer(4), parameter :: GLUT_CURSOR_WAIT = 7
  integer(4), parameter :: GLUT_DEBUG = 1
  integer(4), parameter :: GLUT_DEPTH = 16
  integer(4), parameter :: GLUT_DEVICE_IGNORE_KEY_REPEAT = 610
  integer(4), parameter :: GLUT_DEVICE_KEY_REPEAT = 611
  integer(4), parameter :: GLUT_DISPLAY_MODE_POSSIBLE = 400
  integer(4), parameter :: GLUT_DOUBLE = 2
  integer(4), parameter :: GLUT_DOWN = 0
  integer(4), parameter :: GLUT_ELAPSED_TIME = 700
  integer(4), parameter :: GLUT_ENTERED = 1
  integer(4), parameter :: GLUT_FORWARD_COMPATIBLE = 2
  integer(4), parameter :: GLUT_FULLY_COVERED = 3
  integer(4), parameter :: GLUT_FULLY_RETAINED = 1
  integer(4), parameter :: GLUT_GREEN = 1
  integer(4), parameter :: GLUT_HAS_DIAL_AND_BUTTON_BOX = 603
  integer(4), parameter :: GLUT_HAS_JOYSTICK = 612
  integer(4), parameter :: GLUT_HAS_KEYBOARD = 600
  integer(4), parameter :: GLUT_HAS_MOUSE = 601
  integer(4), parameter :: GLUT_HAS_OVERLAY = 802
  integer(4), parameter :: GLUT_HAS_SPACEBALL = 602
  integer(4), parameter :: GLUT_HAS_TABLET = 604
  integer(4), parameter :: GLUT_HIDDEN = 0
  integer(4), parameter :: GLUT_INDEX = 1
  integer(4), parameter :: GLUT_INIT_DISPLAY_MODE = 504
  integer(4), parameter :: GLUT_INIT_WINDOW_HEIGHT = 503
  integer(4), parameter :: GLUT_INIT_WINDOW_WIDTH = 502
  integer(4), parameter :: GLUT_INIT_WINDOW_X = 500
  integer(4), parameter :: GLUT_INIT_WINDOW_Y = 501
  integer(4), parameter :: GLUT_JOYSTICK_AXES = 615
  integer(4), parameter :: GLUT_JOYSTICK_BUTTONS = 614
  integer(4), parameter :: GLUT_JOYSTICK_POLL_RATE = 616
  integer(4), parameter :: GLUT_KEY_DOWN = 103
  integer(4), parameter :: GLUT_KEY_END = 107
  integer(4), parameter :: GLUT_KEY_F1 = 1
  integer(4), parameter :: GLUT_KEY_F10 = 10
  integer(4), parameter :: GLUT_KEY_F11 = 11
  integer(4), parameter :: GLUT_KEY_F12 = 12
  integer(4), parameter :: GLUT_KEY_F2 = 2
  integer(4), parameter :: GLUT_KEY_F3 = 3
  integer(4), parameter :: GLUT_KEY_F4 = 4
  integer(4), parameter :: GLUT_KEY_F5 = 5
  integer(4), parameter :: GLUT_KEY_F6 = 6
  integer(4), parameter :: GLUT_KEY_F7 = 7
  integer(4), parameter :: GLUT_KEY_F8 = 8
  integer(4), parameter :: GLUT_KEY_F9 = 9
  integer(4), parameter :: GLUT_KEY_HOME = 106
  integer(4), parameter :: GLUT_KEY_INSERT = 108
  integer(4), parameter :: GLUT_KEY_LEFT = 100
  integer(4), parameter :: GLUT_KEY_PAGE_DOWN = 105
  integer(4), parameter :: GLUT_KEY_PAGE_UP = 104
  integer(4), parameter :: GLUT_KEY_REPEAT_DEFAULT = 2
  integer(4), parameter :: GLUT_KEY_REPEAT_OFF = 0
  integer(4), parameter :: GLUT_KEY_REPEAT_ON = 1
  integer(4), parameter :: GLUT_KEY_RIGHT = 102
  integer(4), parameter :: GLUT_KEY_UP = 101
  integer(4), parameter :: GLUT_LAYER_IN_USE = 801
  integer(4), parameter :: GLUT_LEFT = 0
  integer(4), parameter :: GLUT_LEFT_BUTTON = 0
  integer(4), parameter :: GLUT_LUMINANCE = 512
  integer(4), parameter :: GLUT_MENU_IN_USE = 1
  integer(4), parameter :: GLUT_MENU_NOT_IN_USE = 0
  integer(4), parameter :: GLUT_MENU_NUM_ITEMS = 300
  integer(4), parameter :: GLUT_MIDDLE_BUTTON = 1
  integer(4), parameter :: GLUT_MULTISAMPLE = 128
  integer(4), parameter :: GLUT_NORMAL = 0
  integer(4), parameter :: GLUT_NORMAL_DAMAGED = 804
  integer(4), parameter :: GLUT_NOT_VISIBLE = 0
  integer(4), parameter :: GLUT_NUM_BUTTON_BOX_BUTTONS = 607
  integer(4), parameter :: GLUT_NUM_DIALS = 608
  integer(4), parameter :: GLUT_NUM_MOUSE_BUTTONS = 605
  integer(4), parameter :: GLUT_NUM_SPACEBALL_BUTTONS = 606
  integer(4), parameter :: GLUT_NUM_TABLET_BUTTONS = 609
  integer(4), parameter :: GLUT_OVERLAY = 1
  integer(4), parameter :: GLUT_OVERLAY_DAMAGED = 805
  integer(4), parameter :: GLUT_OVERLAY_POSSIBLE = 800
  integer(4), parameter :: GLUT_OWNS_JOYSTICK = 613
  integer(4), parameter :: GLUT_PARTIALLY_RETAINED = 2
  integer(4), parameter :: GLUT_RED = 0
  integer(4), parameter :: GLUT_RGB = 0
  integer(4), parameter :: GLUT_RGBA = 0
  integer(4), parameter :: GLUT_RIGHT_BUTTON = 2
  integer(4), parameter :: GLUT_SCREEN_HEIGHT = 201
  integer(4), parameter :: GLUT_SCREEN_HEIGHT_MM = 203
  integer(4), parameter :: GLUT_SCREEN_WIDTH = 200
  integer(4), parameter :: GLUT_SCREEN_WIDTH_MM = 202
  integer(4), parameter :: GLUT_SINGLE = 0
  integer(4), parameter :: GLUT_STENCIL = 32
  integer(4), parameter :: GLUT_STEREO = 256
  integer(4), parameter :: GLUT_STROKE_MONO_ROMAN = 1
  integer(4), parameter :: GLUT_STROKE_ROMAN = 0
  integer(4), parameter :: GLUT_TRANSPARENT_INDEX = 803
  integer(4), parameter :: GLUT_UP = 1
  integer(4), parameter :: GLUT_VISIBLE = 1
  integer(4), parameter :: GLUT_WINDOW_ACCUM_ALPHA_SIZE = 114
  integer(4), parameter :: GLUT_WINDOW_ACCUM_BLUE_SIZE = 113
  integer(4), parameter :: GLUT_WINDOW_ACCUM_GREEN_SIZE = 112
  integer(4), parameter :: GLUT_WINDOW_ACCUM_RED_SIZE = 111
  integer(4), parameter :: GLUT_WINDOW_ALPHA_SIZE = 110
  integer(4), parameter :: GLUT_WINDOW_BLUE_SIZE = 109
  integer(4), parameter :: GLUT_WINDOW_BUFFER_SIZE = 104
  integer(4), parameter :: GLUT_WINDOW_COLORMAP_SIZE = 119
  integer(4), parameter :: GLUT_WINDOW_CURSOR = 122
  integer(4), parameter :: GLUT_WINDOW_DEPTH_SIZE = 106
  integer(4), parameter :: GLUT_WINDOW_DOUBLEBUFFER = 115
  integer(4), parameter :: GLUT_WINDOW_FORMAT_ID = 123
  integer(4), parameter :: GLUT_WINDOW_GREEN_SIZE = 108
  integer(4), parameter :: GLUT_WINDOW_HEIGHT = 103
  integer(4), parameter :: GLUT_WINDOW_NUM_CHILDREN = 118
  integer(4), parameter :: GLUT_WINDOW_NUM_SAMPLES = 120
  integer(4), parameter :: GLUT_WINDOW_PARENT = 117
  integer(4), parameter :: GLUT_WINDOW_RED_SIZE = 107
  integer(4), parameter :: GLUT_WINDOW_RGBA = 116
  integer(4), parameter :: GLUT_WINDOW_STENCIL_SIZE = 105
  integer(4), parameter :: GLUT_WINDOW_STEREO = 121
  integer(4), parameter :: GLUT_WINDOW_WIDTH = 102
  integer(4), parameter :: GLUT_WINDOW_X = 100
  integer(4), parameter :: GLUT_WINDOW_Y = 101
  external :: fglutNull
  external :: glutNull

  interface
    subroutine fglutInit()
    end subroutine
    subroutine fglutInitDisplayMode(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutInitContextFlags(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutInitContextProfile(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutInitDisplayString(description)
      character(*), intent(in) :: description
    end subroutine
    subroutine fglutInitContextVersion(major, minor)
      integer(4), intent(in) :: major, minor
    end subroutine
    subroutine fglutInitWindowPosition(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglutPositionWindow(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglutWarpPointer(x, y)
      integer(4), intent(in) :: x, y
    end subroutine
    subroutine fglutInitWindowSize(width, height)
      integer(4), intent(in) :: width, height
    end subroutine
    subroutine fglutReshapeWindow(width, height)
      integer(4), intent(in) :: width, height
    end subroutine
    subroutine fglutMainLoop()
    end subroutine
    subroutine fglutMainLoopEvent()
    end subroutine
    subroutine fglutLeaveMainLoop()
    end subroutine
    subroutine fglutPostRedisplay()
    end subroutine
    subroutine fglutSwapBuffers()
    end subroutine
    subroutine fglutFullScreen()
    end subroutine
    subroutine fglutReportErrors()
    end subroutine
    subroutine fglutSetOption(option, value)
      integer(4), intent(in) :: option, value
    end subroutine
    integer(4) function fglutGet(name)
      integer(4), intent(in) :: name
    end function
    integer(4) function fglutDeviceGet(name)
      integer(4), intent(in) :: name
    end function
    integer(4) function fglutLayerGet(name)
      integer(4), intent(in) :: name
    end function
    integer(4) function fglutGetWindow()
    end function
    integer(4) function fglutGetMenu()
    end function
    integer(4) function fglutGetModifiers()
    end function
    integer(4) function fglutExtensionSupported(name)
      character(*), intent(in) :: name
    end function
    integer(4) function fglutCreateWindow(title)
      character(*), intent(in) :: title
    end function
    integer(4) function fglutCreateSubWindow(parent, x, y, width, &
        height)
      integer(4), intent(in) :: parent, x, y, width, &
        height
    end function
    subroutine fglutSetWindow(window)
      integer(4), intent(in) :: window
    end subroutine
    subroutine fglutDestroyWindow(window)
      integer(4), intent(in) :: window
    end subroutine
    subroutine fglutPostWindowRedisplay(window)
      integer(4), intent(in) :: window
    end subroutine
    subroutine fglutCopyColormap(window)
      integer(4), intent(in) :: window
    end subroutine
    subroutine fglutShowWindow()
    end subroutine
    subroutine fglutHideWindow()
    end subroutine
    subroutine fglutIconifyWindow()
    end subroutine
    subroutine fglutPushWindow()
    end subroutine
    subroutine fglutPopWindow()
    end subroutine
    subroutine fglutSetWindowTitle(title)
      character(*), intent(in) :: title
    end subroutine
    subroutine fglutSetIconTitle(title)
      character(*), intent(in) :: title
    end subroutine
    subroutine fglutSetCursor(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutSetKeyRepeat(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutIgnoreKeyRepeat(mode)
      integer(4), intent(in) :: mode
    end subroutine
    subroutine fglutSetColor(cell, red, green, blue)
      integer(4), intent(in) :: cell
      real(4), intent(in) :: red, green, blue
    end subroutine
    real(4) function fglutGetColor(cell, component)
      integer(4), intent(in) :: cell, component
    end function
    subroutine fglutDisplayFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutReshapeFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutVisibilityFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutWindowStatusFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutEntryFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutCloseFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutSpecialFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutSpecialUpFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutMouseFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutMouseWheelFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutMotionFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutPassiveMotionFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutButtonBoxFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutDialsFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutTabletMotionFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutTabletButtonFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutSpaceballMotionFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutSpaceballRotateFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutSpaceballButtonFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutKeyboardFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutKeyboardUpFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutIdleFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutMenuStateFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutMenuStatusFunc(callback)
      external :: callback
    end subroutine
    subroutine fglutTimerFunc(milliseconds, callback, value)
      integer(4), intent(in) :: milliseconds
      external :: callback
      integer(4), intent(in) :: value
    end subroutine
    integer(4) function fglutCreateMenu(callback)
      external :: callback
    end function
    subroutine fglutSetMenu(menu)
      integer(4), intent(in) :: menu
    end subroutine
    subroutine fglutDestroyMenu(menu)
      integer(4), intent(in) :: menu
    end subroutine
    subroutine fglutAttachMenu(button)
      integer(4), intent(in) :: button
    end subroutine
    subroutine fglutDetachMenu(button)
      integer(4), intent(in) :: button
    end subroutine
    subroutine fglutAddMenuEntry(label, value)
      character(*), intent(in) :: label
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglutAddSubMenu(label, value)
      character(*), intent(in) :: label
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglutChangeToMenuEntry(item, label, value)
      integer(4), intent(in) :: item
      character(*), intent(in) :: label
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglutChangeToSubMenu(item, label, value)
      integer(4), intent(in) :: item
      character(*), intent(in) :: label
      integer(4), intent(in) :: value
    end subroutine
    subroutine fglutRemoveMenuItem(item)
      integer(4), intent(in) :: item
    end subroutine
    subroutine fglutBitmapCharacter(font, code)
      integer(4), intent(in) :: font, code
    end subroutine
    subroutine fglutStrokeCharacter(font, code)
      integer(4), intent(in) :: font, code
    end subroutine
    integer(4) function fglutBitmapWidth(font, code)
      integer(4), intent(in) :: font, code
    end function
    integer(4) function fglutStrokeWidth(font, code)
      integer(4), intent(in) :: font, code
    end function
    subroutine fglutBitmapString(font, text)
      integer(4), intent(in) :: font
      character(*), intent(in) :: text
    end subroutine
    subroutine fglutStrokeString(font, text)
      integer(4), intent(in) :: font
      character(*), intent(in) :: text
    end subroutine
    integer(4) function fglutBitmapLength(font, text)
      integer(4), intent(in) :: font
      character(*), intent(in) :: text
    end function
    integer(4) function fglutStrokeLength(font, text)
      integer(4), intent(in) :: font
      character(*), intent(in) :: text
    end function
    subroutine fglutWireCube(size)
      real(8), intent(in) :: size
    end subroutine
    subroutine fglutWireTeapot(size)
      real(8), intent(in) :: size
    end subroutine
    subroutine fglutSolidCube(size)
      real(8), intent(in) :: size
    end subroutine
    subroutine fglutSolidTeapot(size)
      real(8), intent(in) :: size
    end subroutine
    subroutine fglutWireTetrahedron()
    end subroutine
    subroutine fglutWireOctahedron()
    end subroutine
    subroutine fglutWireDodecahedron()
    end subroutine
    subroutine fglutWireIcosahedron()
    end subroutine
    subroutine fglutSolidTetrahedron()
    end subroutine
    subroutine fglutSolidOctahedron()
    end subroutine
    subroutine fglutSolidDodecahedron()
    end subroutine
    subroutine fglutSolidIcosahedron()
    end subroutine
    subroutine fglutWireSphere(radius, slices, stacks)
      real(8), intent(in) :: radius
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutSolidSphere(radius, slices, stacks)
      real(8), intent(in) :: radius
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutWireCone(radius, height, slices, stacks)
      real(8), intent(in) :: radius, height
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutWireCylinder(radius, height, slices, stacks)
      real(8), intent(in) :: radius, height
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutSolidCone(radius, height, slices, stacks)
      real(8), intent(in) :: radius, height
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutSolidCylinder(radius, height, slices, stacks)
      real(8), intent(in) :: radius, height
      integer(4), intent(in) :: slices, stacks
    end subroutine
    subroutine fglutWireTorus(inner, outer, sides, rings)
      real(8), intent(in) :: inner, outer
      integer(4), intent(in) :: sides, rings
    end subroutine
    subroutine fglutSolidTorus(inner, outer, sides, rings)
      real(8), intent(in) :: inner, outer
      integer(4), intent(in) :: sides, rings
    end subroutine
  end interface
end module
