! The main program of the Fortran tests. Each supplies CASES, which runs
! with a current 16 x 16 context and calls CHECK.
      PROGRAM HARNESS
      IMPLICIT NONE
      INCLUDE 'GL/fgl.h'
      INTEGER PASSED, FAILED, CONTEXT
      COMMON /COUNTS/ PASSED, FAILED
      INTEGER*1, SAVE :: FRAME(4, 16, 16)

      PASSED = 0
      FAILED = 0
      CONTEXT = fOSMesaCreateContextExt(OSMESA_RGBA, 24, 8, 0, 0)
      IF (.NOT. fOSMesaMakeCurrent(CONTEXT, FRAME, GL_UNSIGNED_BYTE,
     &                             16, 16)) STOP 1
      CALL CASES
      CALL fOSMesaDestroyContext(CONTEXT)
      PRINT '(I0, A, I0, A)', PASSED, ' passed, ', FAILED, ' failed'
      IF (FAILED .GT. 0) STOP 1
      END

      SUBROUTINE CHECK(HOLDS, WHAT)
      IMPLICIT NONE
      LOGICAL HOLDS
      CHARACTER*(*) WHAT
      INTEGER PASSED, FAILED
      COMMON /COUNTS/ PASSED, FAILED

      IF (HOLDS) THEN
        PASSED = PASSED + 1
      ELSE
        FAILED = FAILED + 1
        PRINT '(2A)', 'FAILED ', WHAT
      END IF
      END
