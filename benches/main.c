/* Runs one case on whichever OpenGL the loader finds, and reports in JSON. */
#include "bench.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { WARM_UP_RUNS = 2, MIN_RUNS = 3, MAX_RUNS = 2000 };

static const Case *const lists[] = {
    transfer_cases, imaging_cases, scene_cases, shader_cases, stage_cases,
    sampling_cases, material_cases, pass_cases, overdraw_cases, flat_cases, NULL,
};

_Noreturn void fail(const char *message) {
    fprintf(stderr, "bench: %s\n", message);
    exit(1);
}

void *allocate(size_t bytes) {
    void *memory = calloc(bytes, 1);
    if (!memory) fail("out of memory");
    return memory;
}

uint32_t random_bits(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)(state >> 32);
}

void read_framebuffer(const Case *self, uint8_t *rgba) {
    (void)self;
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
}

double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

/* Unlike getrusage, this does not count what the process was before it ran exec. */
static long peak_resident_kib(void) {
    long kib = 0;
    char line[256];
    FILE *status = fopen("/proc/self/status", "r");
    while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kib);
    if (status) fclose(status);
    return kib;
}

static void run_and_finish(const Case *self) {
    self->run(self);
    glFinish();
}

static uint8_t *frames[2];
static size_t copied_bytes;

static void copy_frame(const Case *self) {
    (void)self;
    memcpy(frames[1], frames[0], copied_bytes);
}

static void print_times(void (*run)(const Case *), const Case *self, double seconds) {
    static double times[MAX_RUNS];
    int count = 0;
    for (int i = 0; i < WARM_UP_RUNS; i++) run(self);
    for (double end = now() + seconds; count < MAX_RUNS && (count < MIN_RUNS || now() < end); count++) {
        double start = now();
        run(self);
        times[count] = (now() - start) / (self && self->calls ? self->calls : 1);
    }
    for (int i = 0; i < count; i++) printf("%s%.4g", i ? ", " : "\"seconds\": [", times[i]);
    puts("]}");
}

static void measure_memcpy(double seconds, double frame_count) {
    copied_bytes = (size_t)(frame_count * FRAME_BYTES);
    for (int i = 0; i < 2; i++) frames[i] = memset(allocate(copied_bytes), i + 1, copied_bytes);
    printf("{");
    print_times(copy_frame, NULL, seconds);
    if (memcmp(frames[0], frames[1], copied_bytes)) fail("the frame was not copied");
}

/* The picture is taken after one run, so that it does not depend on how many fit in the time. In the file, the
 * expected one follows it. */
static void measure(const Case *self, double seconds, const char *picture_path) {
    if (self->kind == COMPILATION) setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    open_surface(self->surface);
    self->prepare(self);
    run_and_finish(self);
    double first_run_end = now();
    printf("{\"first_run_end\": %.6f, \"peak_kib\": %ld, ", first_run_end, peak_resident_kib());
    size_t bytes = (self->expected ? 2 : 1) * FRAME_BYTES;
    uint8_t *rgba = allocate(bytes);
    self->picture(self, rgba);
    if (self->expected) self->expected(self, rgba + FRAME_BYTES);
    FILE *file = fopen(picture_path, "wb");
    if (!file || fwrite(rgba, bytes, 1, file) != 1 || fclose(file)) fail("cannot write the picture");
    free(rgba);
    printf("\"renderer\": \"%s\", ", (const char *)glGetString(GL_RENDERER));
    print_times(run_and_finish, self, seconds);
    if (glGetError() != GL_NO_ERROR) fail("the case raised a GL error");
}

static void describe(const Case *self) {
    printf("{\"name\": \"%s\", \"needs_display\": %s, \"baseline\": \"%s\", ", self->name,
           self->surface == WINDOW ? "true" : "false", self->baseline ? self->baseline : "");
    const char *const kinds[] = {"transfer", "scene", "reduced", "compilation", "start-up"};
    printf("\"kind\": \"%s\", \"frames_moved\": %g, ", kinds[self->kind], self->bytes_moved / 8.0);
    printf("\"goal\": %g, \"tolerance\": %d, \"differing\": %g}\n", self->goal, self->tolerance, self->differing);
}

int main(int argc, char **argv) {
    if (argc >= 4 && !strcmp(argv[1], "memcpy")) {
        measure_memcpy(atof(argv[3]), atof(argv[2]));
        return 0;
    }
    if (argc >= 2 && !strcmp(argv[1], "sweep")) {
        argc == 2 ? list_sweeps() : sweep(argv[2]);
        return 0;
    }
    int listing = argc == 2 && !strcmp(argv[1], "list");
    for (const Case *const *list = lists; *list; list++) {
        for (const Case *each = *list; each->name; each++) {
            if (listing) describe(each);
            if (argc == 4 && !strcmp(argv[1], each->name)) {
                measure(each, atof(argv[2]), argv[3]);
                return 0;
            }
        }
    }
    if (!listing) fail("usage: bench list | memcpy FRAMES SECONDS | sweep [KIND] | CASE SECONDS PICTURE_FILE");
    return 0;
}
