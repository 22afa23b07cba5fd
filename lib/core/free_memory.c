#include "core/free_memory.h"

#include <stdlib.h>
#include <string.h>

#include "core/files.h"
#include "core/memory.h"
#include "core/status.h"

enum {
    LONGEST_LINE = 1024,
    /* Asking the system takes longer than filling a small array. */
    LEAST_CHECKED_BYTES = 64 << 20
};

/* Gives what follows `start` on the first line of a file that holds it, or NULL. */
static char *find_line(const char *folder, const char *name, const char *start, char line[LONGEST_LINE])
{
    char path[BCM_LONGEST_PATH];
    FILE *file = snprintf(path, sizeof path, "%s/%s", folder, name) < (int)sizeof path ? bcm_open_file(path) : NULL;
    if (!file)
        return NULL;
    char *found = NULL;
    while (!found && fgets(line, LONGEST_LINE, file))
        found = strstr(line, start);
    (void)fclose(file);
    line[found ? strcspn(line, "\n") : 0] = '\0';
    return found ? found + strlen(start) : NULL;
}

static size_t read_bytes(const char *folder, const char *name, const char *start, size_t unit, size_t unknown)
{
    char line[LONGEST_LINE];
    char *end = NULL;
    const char *text = find_line(folder, name, start, line);
    const unsigned long long count = text ? strtoull(text, &end, 10) : 0;
    return end != text && count < SIZE_MAX / unit ? (size_t)count * unit : unknown;
}

/* A control group is bound by the limit of every group above it. */
static size_t group_limit(const char *root, const char *controller, const char *mount, const char *name)
{
    char line[LONGEST_LINE];
    char folder[BCM_LONGEST_PATH];
    size_t limit = SIZE_MAX;
    char *group = find_line(root, "proc/self/cgroup", controller, line);
    while (group) {
        if (snprintf(folder, sizeof folder, "%s/sys/fs/cgroup%s%s", root, mount, group) < (int)sizeof folder)
            limit = bcm_min(limit, read_bytes(folder, name, "", 1, SIZE_MAX));
        char *slash = strrchr(group, '/');
        if (!slash)
            break;
        *slash = '\0';
    }
    return limit;
}

/* What is left of `ulimit -v`, with which some batch systems bound a job. */
static size_t free_address_space(const char *root)
{
    const size_t limit = read_bytes(root, "proc/self/limits", "Max address space", 1, SIZE_MAX);
    return limit == SIZE_MAX ? limit : limit - bcm_min(limit, read_bytes(root, "proc/self/status", "VmSize:", 1024, 0));
}

size_t bcm_free_memory_under(const char *root)
{
    const size_t available =
        bcm_min(read_bytes(root, "proc/meminfo", "MemAvailable:", 1024, SIZE_MAX), free_address_space(root));
    const size_t limit = bcm_min(group_limit(root, "0::", "", "memory.max"),
                                 group_limit(root, ":memory:", "/memory", "memory.limit_in_bytes"));
    if (limit == SIZE_MAX)
        return available;
    return bcm_min(available, limit - bcm_min(limit, read_bytes(root, "proc/self/status", "RssAnon:", 1024, 0)));
}

size_t bcm_free_memory(void)
{
    return bcm_free_memory_under("");
}

size_t bicmid_available_memory(void)
{
    return bcm_free_memory();
}

bicmid_status bcm_check_room(double bytes, const char *what)
{
    const double free_bytes = bytes < LEAST_CHECKED_BYTES ? bytes : (double)bcm_free_memory();
    if (bytes > free_bytes)
        return bcm_fail(BICMID_ERROR_MEMORY, "out of memory: %s needs at least %.0f MB, but %.0f MB are free", what,
                        bytes / 1e6, free_bytes / 1e6);
    return BICMID_OK;
}
