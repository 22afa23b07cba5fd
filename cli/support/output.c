#include "support/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/fail.h"
#include "support/text.h"

enum {
    MAX_UNFINISHED = 8,
    MAX_SYMBOLIC_LINKS = 40
};

static char *_Atomic unfinished[MAX_UNFINISHED];

static void replace_unfinished(const char *old, char *new)
{
    for (size_t i = 0; i < MAX_UNFINISHED; i++) {
        if (unfinished[i] == old) {
            unfinished[i] = new;
            return;
        }
    }
}

void output_remove_unfinished(void)
{
    for (size_t i = 0; i < MAX_UNFINISHED; i++) {
        const char *path = unfinished[i];
        if (path)
            unlink(path);
    }
}

static _Noreturn void cannot_write(enum exit_status status, const char *name)
{
    fail(status, "%s: cannot write: %s", name, strerror(errno));
}

bool output_is_standard(const char *path)
{
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

static bool is_pipe_or_device(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode);
}

static char *beside(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    return text_format("%.*s%s", slash && *name != '/' ? (int)(slash - path + 1) : 0, path, name);
}

/* A symbolic link stays, and the file that it names is replaced. */
static char *follow_links(const char *path)
{
    char *target = text_format("%s", path);
    char link[PATH_MAX];
    for (int depth = 0; depth < MAX_SYMBOLIC_LINKS; depth++) {
        ssize_t length = readlink(target, link, sizeof link - 1);
        if (length < 0)
            break;
        link[length] = '\0';
        char *next = beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

/* Returns the permissions that the new file gets: those of the old one, which must be ours to write. */
static mode_t permissions_for(const char *path)
{
    struct stat file;
    if (stat(path, &file) != 0) {
        if (errno != ENOENT)
            cannot_write(STATUS_BAD_INPUT, path);
        mode_t mask = umask(0);
        umask(mask);
        return 0666 & ~mask;
    }
    if (S_ISDIR(file.st_mode))
        fail(STATUS_BAD_INPUT, "%s: cannot write: it is a directory", path);
    if (access(path, W_OK) != 0)
        cannot_write(STATUS_BAD_INPUT, path);
    return file.st_mode & 0777;
}

static FILE *open_temporary(struct output *output, const char *path)
{
    mode_t permissions = permissions_for(path);
    output->target = follow_links(path);
    output->temporary = beside(output->target, ".bicmid-XXXXXX");
    int descriptor = mkstemp(output->temporary);
    if (descriptor < 0)
        return NULL;
    replace_unfinished(NULL, output->temporary);
    fchmod(descriptor, permissions); /* some file systems have none */
    return fdopen(descriptor, "wb");
}

/* For files that do not exist yet. */
static bool have_one_place(const char *path, const char *other)
{
    char *targets[] = {follow_links(path), follow_links(other)};
    const char *names[2];
    struct stat folders[2];
    bool found = true;
    for (size_t i = 0; i < 2; i++) {
        char *folder = beside(targets[i], ".");
        names[i] = targets[i] + strlen(folder) - 1;
        found = found && stat(folder, &folders[i]) == 0;
        free(folder);
    }
    const bool same = found && strcmp(names[0], names[1]) == 0 && folders[0].st_dev == folders[1].st_dev &&
                      folders[0].st_ino == folders[1].st_ino;
    free(targets[0]);
    free(targets[1]);
    return same;
}

void output_check_differs(const char *path, const char *other, const char *what)
{
    if (!other || output_is_standard(path))
        return;
    struct stat first, second;
    bool same = have_one_place(path, other);
    if (stat(path, &first) == 0 && stat(other, &second) == 0)
        same = S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
    if (same)
        fail(STATUS_BAD_INPUT, "%s would be overwritten, but it is also %s", path, what);
}

void output_open(struct output *output, const char *path)
{
    *output = (struct output){.name = path};
    if (output_is_standard(path)) {
        output->name = "standard output";
        output->stream = stdout;
        return;
    }
    output->stream = is_pipe_or_device(path) ? fopen(path, "wb") : open_temporary(output, path);
    if (!output->stream)
        cannot_write(STATUS_BAD_INPUT, path);
}

void output_check(const char *path)
{
    if (output_is_standard(path))
        return;
    if (is_pipe_or_device(path)) {
        if (access(path, W_OK) != 0)
            cannot_write(STATUS_BAD_INPUT, path);
        return;
    }
    struct output trial;
    output_open(&trial, path);
    output_discard(&trial);
}

void output_write(struct output *output, const void *data, size_t bytes)
{
    if (fwrite(data, 1, bytes, output->stream) != bytes)
        cannot_write(STATUS_FAILED, output->name);
}

static void release(struct output *output)
{
    if (output->temporary)
        replace_unfinished(output->temporary, NULL);
    free(output->temporary);
    free(output->target);
    *output = (struct output){0};
}

void output_commit(struct output *output)
{
    if (fflush(output->stream) != 0 || ferror(output->stream))
        cannot_write(STATUS_FAILED, output->name);
    if (output->temporary && fsync(fileno(output->stream)) != 0 && errno != EINVAL)
        cannot_write(STATUS_FAILED, output->name);
    if (output->stream != stdout && fclose(output->stream) != 0)
        cannot_write(STATUS_FAILED, output->name);
    if (output->temporary && rename(output->temporary, output->target) != 0)
        cannot_write(STATUS_FAILED, output->name);
    release(output);
}

void output_discard(struct output *output)
{
    if (output->stream != stdout)
        fclose(output->stream);
    if (output->temporary)
        unlink(output->temporary);
    release(output);
}
