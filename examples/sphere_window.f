C     Opens a window with GLUT. Its left half shows a lit sphere, which
C     is then copied into a texture that tiles the right half.
C     The space bar moves the camera, and any other key ends it.
      PROGRAM SPHERE
      INCLUDE 'GL/fgl.h'
      INCLUDE 'GL/fglu.h'
      INCLUDE 'GL/fglut.h'
      INTEGER WINDOW, QUAD
      DOUBLE PRECISION EYE
      COMMON /SCENE/ EYE, QUAD
      EXTERNAL DRAW, KEY
      REAL ORANGE(4)
      DATA ORANGE /1.0, 0.5, 0.0, 1.0/

      CALL fglutInit()
      CALL fglutInitDisplayMode(GLUT_RGB + GLUT_DOUBLE + GLUT_DEPTH)
      CALL fglutInitWindowPosition(0, 0)
      CALL fglutInitWindowSize(512, 256)
      WINDOW = fglutCreateWindow('A sphere and its copy')
      IF (WINDOW .EQ. 0) STOP 1
      QUAD = fgluNewQuadric()
      EYE = 4D0
      CALL fglClearColor(0.0, 0.0, 0.4, 1.0)
      CALL fglEnable(GL_LIGHT0)
      CALL fglMaterialfv(GL_FRONT, GL_DIFFUSE, ORANGE)
      CALL fglTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
     &                      GL_LINEAR)
      CALL fglutDisplayFunc(DRAW)
      CALL fglutKeyboardFunc(KEY)
      CALL fglutMainLoop()
      END

      SUBROUTINE DRAW
      INCLUDE 'GL/fgl.h'
      INTEGER QUAD, I, X(4), Y(4)
      DOUBLE PRECISION EYE
      COMMON /SCENE/ EYE, QUAD
      DATA X /0, 2, 2, 0/, Y /0, 0, 2, 2/

      CALL fglClear(GL_COLOR_BUFFER_BIT + GL_DEPTH_BUFFER_BIT)
      CALL VIEW(0)
      CALL fgluPerspective(45D0, 1D0, 1D0, 20D0)
      CALL fglMatrixMode(GL_MODELVIEW)
      CALL fgluLookAt(EYE, 0D0, 0D0, 0D0, 0D0, 0D0, 0D0, 0D0, 1D0)
      CALL fglEnable(GL_LIGHTING)
      CALL fglEnable(GL_DEPTH_TEST)
      CALL fgluSphere(QUAD, 1D0, 48, 24)
      CALL fglDisable(GL_DEPTH_TEST)
      CALL fglDisable(GL_LIGHTING)

      CALL fglCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB,
     &                       0, 0, 256, 256, 0)
      CALL VIEW(256)
      CALL fgluOrtho2D(0D0, 2D0, 0D0, 2D0)
      CALL fglEnable(GL_TEXTURE_2D)
      CALL fglBegin(GL_QUADS)
      DO 10 I = 1, 4
        CALL fglTexCoord2i(X(I), Y(I))
        CALL fglVertex2i(X(I), Y(I))
   10 CONTINUE
      CALL fglEnd()
      CALL fglDisable(GL_TEXTURE_2D)
      CALL fglutSwapBuffers()
      END

C     Selects a half of the window, and resets both matrices.
      SUBROUTINE VIEW(LEFT)
      INCLUDE 'GL/fgl.h'
      INTEGER LEFT

      CALL fglViewport(LEFT, 0, 256, 256)
      CALL fglMatrixMode(GL_MODELVIEW)
      CALL fglLoadIdentity()
      CALL fglMatrixMode(GL_PROJECTION)
      CALL fglLoadIdentity()
      END

C     GLUT also passes the pointer's x and y, which may be left out.
      SUBROUTINE KEY(CODE)
      INTEGER CODE, QUAD
      DOUBLE PRECISION EYE
      COMMON /SCENE/ EYE, QUAD

      IF (CODE .NE. ICHAR(' ')) STOP
      EYE = 11D0 - EYE
      CALL fglutPostRedisplay()
      END
