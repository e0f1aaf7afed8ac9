/* Measuring and capping the memory of a test's process. */
#ifndef MEMORY_H
#define MEMORY_H

#include "harness.h"
#include <sys/resource.h>
#include <unistd.h>

#define MIB ((size_t)1 << 20)

static inline size_t mapped_bytes(void) {
    const char *preloaded = getenv("LD_PRELOAD");
    if (preloaded && strstr(preloaded, "vgpreload")) skip_case("valgrind's own memory counts as the process's");
    if (getenv("EMULATED")) skip_case("qemu's own memory counts as the process's, and it ignores caps");
    unsigned long pages = 0;
    FILE *status = fopen("/proc/self/statm", "r");
    EXPECT(status && fscanf(status, "%lu", &pages) == 1 && fclose(status) == 0);
    return pages * sysconf(_SC_PAGESIZE);
}

/* Lets the process map only this much more memory. */
static inline void limit_memory(size_t megabytes) {
    EXPECT_EQ(setrlimit(RLIMIT_AS, &(struct rlimit){mapped_bytes() + megabytes * MIB, RLIM_INFINITY}), 0);
}

#endif
