C     Arguments of each type, with implicit typing and with the header
C     preprocessed into several routines.
      SUBROUTINE CASES
#include <GL/fgl.h>
      CALL FLAGS
      CALL NUMBERS
      CALL LISTS
      CALL fglDeformSGIX(0)
      CALL CHECK(fglGetError() .EQ. GL_INVALID_OPERATION,
     &           'a missing command')
      END

      SUBROUTINE FLAGS
#include <GL/fgl.h>
      LOGICAL*1 SMALL, MASK(4)
      LOGICAL*8 LARGE
      SMALL = .TRUE.
      LARGE = .FALSE.
      CALL fglColorMask(SMALL, LARGE, GL_TRUE, .FALSE.)
      CALL fglGetBooleanv(GL_COLOR_WRITEMASK, MASK)
      CALL CHECK(LOGICAL(MASK(1) .AND. MASK(3), 4), 'true of any kind')
      CALL CHECK(.NOT. LOGICAL(MASK(2) .OR. MASK(4), 4),
     &           'false of any kind')
      END

      SUBROUTINE NUMBERS
      IMPLICIT REAL*8 (A-H, O-Z)
#include <GL/fgl.h>
      DIMENSION A(4, 4), COLOR(4)
      CALL fglTranslated(1D0, 2D0, 3D0)
      CALL fglGetDoublev(GL_MODELVIEW_MATRIX, A)
      CALL CHECK(ALL(NINT(A(:, 4)) .EQ. (/1, 2, 3, 1/)), 'a matrix')
      CALL fglColor3ub(255, 51, 0)
      CALL fglGetDoublev(GL_CURRENT_COLOR, COLOR)
      CALL CHECK(ALL(NINT(5 * COLOR) .EQ. (/5, 1, 0, 5/)), 'bytes')
      CALL fglPushAttrib(GL_ALL_ATTRIB_BITS)
      CALL fglGetIntegerv(GL_ATTRIB_STACK_DEPTH, N)
      CALL CHECK(N .EQ. 1, 'a mask with its top bit set')
      END

      SUBROUTINE LISTS
#include <GL/fgl.h>
      LIST = fglGenLists(128)
      CALL fglNewList(LIST + ICHAR('A'), GL_COMPILE)
      CALL fglEnable(GL_FOG)
      CALL fglEndList
      CALL fglListBase(LIST)
      CALL fglCallLists(3, GL_UNSIGNED_BYTE, 'BAD')
      CALL CHECK(fglIsEnabled(GL_FOG), 'a string as untyped data')
      END
