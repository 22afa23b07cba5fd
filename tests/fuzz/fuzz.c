#include "fuzz.h"

#include <unistd.h>

void report_broken(const char *claim, const char *file, int line)
{
    fprintf(stderr, "%s:%d: not true: %s\nthe last error was: %s\n", file, line, claim, bicmid_last_error());
    abort();
}

bool accepted(bicmid_status status, const char *name)
{
    if (status == BICMID_OK)
        return true;
    const char *error = bicmid_last_error();
    REQUIRE(status != BICMID_ERROR_MEMORY);
    REQUIRE(*error && !strpbrk(error, "\r\n"));
    REQUIRE(strstr(error, name));
    return false;
}

/* The file is in no folder, so not even a crash leaves it behind. */
const char *input_file(const void *data, size_t size)
{
    static FILE *file;
    static char path[32];
    if (!file) {
        file = tmpfile();
        REQUIRE(file);
        snprintf(path, sizeof path, "/dev/fd/%d", fileno(file));
    }
    REQUIRE(pwrite(fileno(file), data, size, 0) == (ssize_t)size);
    REQUIRE(ftruncate(fileno(file), (off_t)size) == 0);
    return path;
}
