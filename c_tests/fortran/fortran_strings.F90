! Strings, with the header in free form.
subroutine cases
  implicit none
#include <GL/fgl.h>
  call check(fglGetString(GL_RGBA) == '', 'a null string')
  call check(fglGetError() == GL_INVALID_ENUM, 'its error')
  call check(index(fglGetString(GL_EXTENSIONS), ' GL_SGIS_texture_lod ') > 0, 'a long string')
end subroutine
