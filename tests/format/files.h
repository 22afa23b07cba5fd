/* A scratch folder for the tests of file formats. */
#ifndef BCM_TESTS_FORMAT_FILES_H
#define BCM_TESTS_FORMAT_FILES_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef _WIN32
#include <direct.h>
#endif

#include "support/check.h"

/* As assert_refused(), with any status of failure: a file may be malformed, missing, or at odds with a key. */
static inline void assert_fails(bicmid_status status, const char *word)
{
    check_status(status, status == BICMID_OK ? BICMID_ERROR_FORMAT : status, word, __FILE__, __LINE__);
}

static inline void write_bytes(const char *path, const char *bytes, size_t size)
{
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

static inline void write_text(const char *path, const char *text)
{
    write_bytes(path, text, strlen(text));
}

static inline int make_folder(const char *path)
{
#ifdef _WIN32
    return mkdir(path);
#else
    return mkdir(path, 0700);
#endif
}

static inline int enter_scratch_folder(void **state)
{
    static char folder[32];
    (void)snprintf(folder, sizeof folder, "scratch-%ld", (long)getpid());
    *state = folder;
    (void)make_folder(folder); /* A run that crashed may have left it. */
    return chdir(folder);
}

static inline int leave_scratch_folder(void **state)
{
    (void)remove("link.ini");
    (void)remove("points.mod");
    return chdir("..") || rmdir(*state);
}

#endif
