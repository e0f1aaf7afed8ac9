! Copies the framebuffer into a slice of a 3D texture from Fortran 77.
      SUBROUTINE CASES
      IMPLICIT NONE
      INCLUDE 'GL/fgl.h'
      INTEGER*4 NAME(1)
      INTEGER*1 TEXELS(4, 4, 4, 2)

      CALL CHECK(INDEX(fglGetString(GL_RENDERER), 'ferrogl') .EQ. 1,
     &           'a string result')

      CALL fglGenTextures(1, NAME)
      CALL fglBindTexture(GL_TEXTURE_3D_EXT, NAME(1))
      CALL CHECK(fglIsTexture(NAME(1)), 'a true result')
      CALL CHECK(.NOT. fglIsTexture(NAME(1) + 1), 'a false result')

      TEXELS = 0
      CALL fglTexImage3DEXT(GL_TEXTURE_3D_EXT, 0, GL_RGBA8, 4, 4, 2, 0,
     &                      GL_RGBA, GL_UNSIGNED_BYTE, TEXELS)
      CALL fglClearColor(0.2, 0.4, 1.0, 0.2)
      CALL fglColorMask(.TRUE., .TRUE., .FALSE., .TRUE.)
      CALL fglClear(GL_COLOR_BUFFER_BIT)
      CALL fglCopyTexSubImage3DEXT(GL_TEXTURE_3D_EXT, 0, 1, 2, 1,
     &                             5, 6, 3, 2)
      CALL CHECK(fglGetError() .EQ. GL_NO_ERROR, 'no error')
      CALL fglGetTexImage(GL_TEXTURE_3D_EXT, 0, GL_RGBA,
     &                    GL_UNSIGNED_BYTE, TEXELS)
      CALL CHECK(ALL(TEXELS(:, 2, 3, 2) .EQ. (/51, 102, 0, 51/)),
     &           'the copied texels')
      CALL CHECK(COUNT(TEXELS(1, :, :, :) .NE. 0) .EQ. 6,
     &           'the other texels')

      CALL fglCopyTexSubImage3DEXT(GL_TEXTURE_3D_EXT, 0, 0, 0, 2,
     &                             0, 0, 1, 1)
      CALL CHECK(fglGetError() .EQ. GL_INVALID_VALUE, 'an error')
      END
