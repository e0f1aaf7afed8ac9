! OpenGL and OSMesa with checked interfaces. Compile this file with the program, and link with -lGL.
module fgl
  implicit none

  ! declarations

contains

  ! What to pass for data that is `bytes` into the bound buffer object. With no buffer, fgl_offset(0) is a null pointer.
  function fgl_offset(bytes) result(place)
    use, intrinsic :: iso_c_binding, only: c_f_pointer, c_intptr_t, c_null_ptr
    integer, intent(in) :: bytes
    integer(1), pointer :: place
    call c_f_pointer(transfer(int(bytes, c_intptr_t), c_null_ptr), place)
  end function
end module
