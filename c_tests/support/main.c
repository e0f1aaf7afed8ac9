/* Runs the cases of one test program, each in its own process. */
#include "support.h"
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum { TIMEOUT_SECONDS = 120 };

/* Also the exit status of a case's process. */
enum outcome { PASSED, FAILED, SKIPPED = 77, OUTCOMES };

static struct test_case *cases;
static int case_count;

static struct x_server {
    pid_t pid;
    char name[16];
} x_servers[DISPLAY_KINDS];

void register_case(struct test_case test) {
    if (!test.width) test.width = SIZE;
    if (!test.height) test.height = SIZE;
    cases = realloc(cases, (case_count + 1) * sizeof *cases);
    cases[case_count++] = test;
}

static void become_x_server(enum display_kind kind, int number_pipe) {
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    dup2(number_pipe, STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    unsetenv("LD_LIBRARY_PATH");
    unsetenv("LD_PRELOAD");
    char screen[16];
    sprintf(screen, "640x480x%d", kind == XVFB_8_BIT ? 8 : kind == XVFB_16_BIT ? 16 : kind == XVFB_30_BIT ? 30 : 24);
    execlp("Xvfb", "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", screen,
           kind == XVFB ? "+extension" : "-extension", "GLX", kind == XVFB_WITHOUT_SHM ? "-extension" : "+extension",
           "MIT-SHM", NULL);
    _exit(127);
}

/* Points DISPLAY at a private server, which starts on first need. */
static bool select_display(enum display_kind kind) {
    if (kind == NO_DISPLAY) return unsetenv("DISPLAY") == 0;
    struct x_server *server = &x_servers[kind];
    int ends[2], number;
    if (!server->pid && pipe(ends) == 0) {
        if ((server->pid = fork()) == 0) become_x_server(kind, ends[1]);
        close(ends[1]);
        /* The pipe stays open: the server writes the number and its newline separately. */
        if (fscanf(fdopen(ends[0], "r"), "%d", &number) == 1) sprintf(server->name, ":%d", number);
    }
    return server->name[0] ? setenv("DISPLAY", server->name, 1) == 0 : FAIL("Xvfb did not start");
}

static void stop_x_servers(void) {
    for (enum display_kind kind = XVFB; kind < DISPLAY_KINDS; kind++)
        if (x_servers[kind].pid > 0 && kill(x_servers[kind].pid, SIGTERM) == 0) waitpid(x_servers[kind].pid, NULL, 0);
}

_Noreturn void skip_case(const char *reason) {
    printf("skipped: %s\n", reason);
    exit(failure_count ? FAILED : SKIPPED);
}

static enum outcome run_here(const struct test_case *test) {
    failure_count = 0;
    if (test->context == NO_CONTEXT || open_context(test) || FAIL("the context could not be made")) test->run();
    if (test->context != NO_CONTEXT) expect_error(HERE, GL_NO_ERROR, "a call that the case did not check");
    return failure_count ? FAILED : PASSED;
}

static enum outcome run_in_child(const struct test_case *test) {
    pid_t child = fork();
    if (child == 0) {
        alarm(getenv("CASE_SECONDS") ? atoi(getenv("CASE_SECONDS")) : TIMEOUT_SECONDS);
        exit(run_here(test));
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) {
        FAIL("the case's process did not start");
        return FAILED;
    }
    if (WIFSIGNALED(status)) puts(WTERMSIG(status) == SIGALRM ? "timed out" : strsignal(WTERMSIG(status)));
    return status == 0 ? PASSED : WIFEXITED(status) && WEXITSTATUS(status) == SKIPPED ? SKIPPED : FAILED;
}

static bool is_selected(const char *name, char **words) {
    for (char **word = words; *word; word++)
        if (strstr(name, *word)) return true;
    return !*words;
}

int main(int argc, char **argv) {
    (void)argc;
    setvbuf(stdout, NULL, _IOLBF, 0);
    enum outcome (*run)(const struct test_case *) = getenv("NO_FORK") ? run_here : run_in_child;
    int counts[OUTCOMES] = {0};
    for (const struct test_case *test = cases; test < cases + case_count; test++) {
        if (!is_selected(test->name, argv + 1)) continue;
        enum outcome outcome = select_display(test->display) ? run(test) : FAILED;
        counts[outcome]++;
        if (outcome == FAILED) printf("FAILED %s\n", test->name);
    }
    stop_x_servers();
    printf("%d passed, %d failed, %d skipped\n", counts[PASSED], counts[FAILED], counts[SKIPPED]);
    return counts[FAILED] || counts[PASSED] + counts[SKIPPED] == 0;
}
