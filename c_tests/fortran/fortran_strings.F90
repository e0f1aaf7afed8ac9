! Strings in both directions, with the header in free form.
subroutine cases
  implicit none
#include <GL/fgl.h>
  call check(fglGetString(GL_RGBA) == '', 'a null string')
  call check(fglGetError() == GL_INVALID_ENUM, 'its error')
  call check(index(fglGetString(GL_EXTENSIONS), ' GL_SGIS_texture_lod ') > 0, 'a long string')
  call shaders
  call labels
end subroutine

subroutine shaders
  implicit none
#include <GL/fgl.h>
  character(40), parameter :: lines(3) = [character(40) :: &
    '#version 120', 'uniform vec4 tint; // a comment', 'void main() { gl_FragColor = tint; }']
  character(20) :: name
  integer :: shader, linked, length, count, kind

  shader = fglCreateShader(GL_FRAGMENT_SHADER)
  call fglShaderSource(shader, 3, lines, [2, 9, 0])
  call fglGetShaderSource(shader, len(name), length, name)
  call check(name == '#vuniform v' .and. length == 11, 'exact lengths')

  call fglShaderSource(shader, 3, lines, [0])
  call fglCompileShader(shader)
  linked = fglCreateProgram()
  call fglAttachShader(linked, shader)
  call fglLinkProgram(linked)
  name = 'tint'
  call check(fglGetUniformLocation(linked, name) >= 0, 'an array of lines, and a padded name')
  name = repeat('x', 20)
  call fglGetActiveUniform(linked, 0, len(name), length, count, kind, name)
  call check(name == 'tint', 'a padded result')
end subroutine

subroutine labels
  implicit none
#include <GL/fgl.h>
  character(8) :: text
  integer :: list, length

  list = fglGenLists(1)
  call fglObjectLabel(GL_DISPLAY_LIST, list, 99, 'gear box')
  text = '12345678'
  call fglGetObjectLabel(GL_DISPLAY_LIST, list, 99, length, text(1:4))
  call check(text == 'gear5678', 'sizes beyond the variables')
  call fglGetObjectLabel(GL_DISPLAY_LIST, 0, len(text), length, text)
  call check(fglGetError() == GL_INVALID_VALUE, 'a failed query')
  call check(text == 'gear5678', 'which leaves its result alone')
end subroutine
