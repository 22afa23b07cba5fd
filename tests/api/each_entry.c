#define _DEFAULT_SOURCE
#include "api/each_entry.h"

#include <dirent.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SECONDS_OF_A_HANG = 120
};

/* Shared with the child process, and so it outlives a crash. */
static struct {
    char name[200];
    size_t cases, faults;
} * current;

static const entry *current_entry;

void start_case(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    (void)vsnprintf(current->name, sizeof current->name, format, values);
    va_end(values);
    current->cases++;
    alarm(SECONDS_OF_A_HANG);
}

void report_fault(const char *format, ...)
{
    char fault[200];
    va_list values;
    va_start(values, format);
    (void)vsnprintf(fault, sizeof fault, format, values);
    va_end(values);
    (void)fprintf(stderr, "%s, %s: %s [%s]\n", current_entry->name, current->name, fault, bicmid_last_error());
    current->faults++;
}

static void check_entry(const entry *call, entry_check *check)
{
    const size_t faults = current->faults;
    start_case("the valid call");
    if (!open_scene(call))
        return;
    const outcome fresh = make_call(call, NULL, SIZE_MAX);
    const bool is_left_out =
        call->kind == STATUS && fresh.result == BICMID_ERROR_UNSUPPORTED && strstr(bicmid_last_error(), "BICMID_WITH_");
    if (call->kind == STATUS && fresh.result != call->status && !is_left_out)
        report_fault("status %g", fresh.result);
    close_scene();
    if (current->faults == faults && !is_left_out)
        check(call, fresh);
}

static void run_child(const char *folder, entry_check *check)
{
    /* CMocka's handlers would carry on with the tests in the child. */
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++)
        (void)signal(crashes[i], SIG_DFL);
    if (chdir(folder) != 0)
        _exit(1);
    check_entry(current_entry, check);
    _exit(0);
}

static void empty_folder(const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *file; (file = readdir(folder));)
        (void)unlinkat(dirfd(folder), file->d_name, 0);
    (void)closedir(folder);
}

size_t check_each_entry(entry_check *check)
{
    char folder[] = "api-XXXXXX";
    const char *wanted = getenv("BICMID_CALLS");
    current = mmap(NULL, sizeof *current, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (current == MAP_FAILED || !mkdtemp(folder))
        return SIZE_MAX;
    size_t checked = 0;
    for (current_entry = entries; current_entry->name; current_entry++) {
        if (current_entry->is_step ||
            (wanted ? !strstr(current_entry->name, wanted) : current_entry->mark == ON_REQUEST))
            continue;
        const pid_t child = fork();
        if (child == 0)
            run_child(folder, check);
        int status = 0;
        if (child < 0 || waitpid(child, &status, 0) != child || status != 0)
            report_fault("%s", WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "the process failed");
        empty_folder(folder);
        checked++;
    }
    (void)rmdir(folder);
    (void)printf("%zu cases of %zu calls\n", current->cases, checked);
    return current->faults;
}
