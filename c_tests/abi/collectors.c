/* A garbage collector stops a thread with a signal, and scans from its stack pointer to the end of its known stack. */
#define _GNU_SOURCE
#include "harness.h"
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static void *stack;
static size_t stack_size;
static atomic_int stops, stops_elsewhere;

static void stop(int signal) {
    stops_elsewhere += (uintptr_t)&signal - (uintptr_t)stack >= stack_size;
    stops++;
}

static void *collect(void *compiler) {
    while (stops < 200) pthread_kill(*(pthread_t *)compiler, SIGUSR1), usleep(100);
    return NULL;
}

TEST(signals_find_a_compiling_thread_on_its_own_stack) {
    pthread_t compiler = pthread_self(), collector;
    pthread_attr_t attributes;
    pthread_getattr_np(compiler, &attributes);
    pthread_attr_getstack(&attributes, &stack, &stack_size);
    pthread_attr_destroy(&attributes);
    signal(SIGUSR1, stop);
    GLuint shader = glCreateShader(GL_VERTEX_SHADER);
    glShaderSource(shader, 1, (const char *[]){"void main() { gl_Position = sin(gl_Vertex) * 2.0; }"}, NULL);
    pthread_create(&collector, NULL, collect, &compiler);
    while (stops < 200) glCompileShader(shader);
    pthread_join(collector, NULL);
    EXPECT_EQ(stops_elsewhere, 0);
}
