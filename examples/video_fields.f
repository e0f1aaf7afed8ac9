C     Assembles the two fields of an interlaced video frame in one slice
C     of a 3D texture, and prints the slice. A bar moves between the
C     fields, so its edges come out as a comb.
      PROGRAM FIELDS
      INCLUDE 'GL/fgl.h'
      INTEGER NX, NY, NZ, SLICE
      PARAMETER (NX = 32, NY = 8, NZ = 4, SLICE = 2)
      INTEGER CTX, FIELD, I, J
      REAL VOLUME(NX, NY, NZ)
      CHARACTER*(NX) LINE
C     The library writes to WINDOW in calls that do not name it, which
C     the compiler expects only of a variable in COMMON.
      INTEGER WINDOW(NX, NY / 2)
      COMMON /SCREEN/ WINDOW

      CTX = fOSMesaCreateContext(OSMESA_RGBA, 0)
      IF (.NOT. fOSMesaMakeCurrent(CTX, WINDOW, GL_UNSIGNED_BYTE,
     &                             NX, NY / 2)) STOP 1
      CALL fglOrtho(0D0, DBLE(NX), 0D0, 1D0, -1D0, 1D0)
      CALL fglTexImage3DEXT(GL_TEXTURE_3D_EXT, 0, GL_LUMINANCE8,
     &    NX, NY, NZ, 0, GL_LUMINANCE, GL_FLOAT, %VAL(0_8))

C     With interlace on, a field of NY / 2 rows fills every other row.
      CALL fglEnable(GL_INTERLACE_SGIX)
      DO 10 FIELD = 0, 1
        CALL fglClear(GL_COLOR_BUFFER_BIT)
        CALL fglRecti(6 + 4 * FIELD, 0, 20 + 4 * FIELD, 1)
        CALL fglCopyTexSubImage3DEXT(GL_TEXTURE_3D_EXT, 0,
     &      0, FIELD, SLICE, 0, 0, NX, NY / 2)
   10 CONTINUE
      CALL fglDisable(GL_INTERLACE_SGIX)

      CALL fglGetTexImage(GL_TEXTURE_3D_EXT, 0, GL_LUMINANCE, GL_FLOAT,
     &                    VOLUME)
      IF (fglGetError() .NE. GL_NO_ERROR) STOP 2
      DO 30 J = NY, 1, -1
        DO 20 I = 1, NX
          LINE(I:I) = '.'
          IF (VOLUME(I, J, SLICE + 1) .GT. 0.5) LINE(I:I) = '#'
   20   CONTINUE
        WRITE (*, '(A)') LINE
   30 CONTINUE
      CALL fOSMesaDestroyContext(CTX)
      END
