! OpenGL 4 through the module: a compute shader on doubles, and queries that take and give names.
subroutine cases
  use fgl
  implicit none
  character(60), parameter :: source(4) = [character(60) :: '#version 430', 'layout(local_size_x = 2) in;', &
    'buffer Data { double x[]; }; uniform double scale;', 'void main() { x[gl_LocalInvocationID.x] *= scale; }']
  real(8) :: numbers(2)
  character(12) :: name
  integer :: program, buffer(1), length(1)

  program = fglCreateShaderProgramv(GL_COMPUTE_SHADER, size(source), source)
  call fglProgramUniform1d(program, fglGetProgramResourceLocation(program, GL_UNIFORM, 'scale  '), 1d100)
  call fglCreateBuffers(1, buffer)
  call fglNamedBufferData(buffer(1), 16_8, [2d0, 0.25d0], GL_DYNAMIC_READ)
  call fglBindBuffersRange(GL_SHADER_STORAGE_BUFFER, 0, 1, buffer, [0_8], [16_8])
  call fglUseProgram(program)
  call fglDispatchCompute(1, 1, 1)
  call fglMemoryBarrier(GL_ALL_BARRIER_BITS)
  call fglGetNamedBufferSubData(buffer(1), 0_8, 16_8, numbers)
  call check(all(abs(numbers - [2d100, 0.25d100]) < 1d0), 'doubles through a compute shader')

  call fglGetProgramResourceName(program, GL_SHADER_STORAGE_BLOCK, 0, len(name), length, name)
  call check(name == 'Data' .and. length(1) == 4, 'the name of a resource')
  call check(fglGetProgramResourceIndex(program, GL_UNIFORM, 'absent') == GL_INVALID_INDEX, 'an unsigned result')
  call check(fglGetError() == GL_NO_ERROR, 'no error')
end subroutine
