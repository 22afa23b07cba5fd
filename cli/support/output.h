/* Output files that replace the old ones only when they are complete. The path "-" is standard output. */
#ifndef CLI_OUTPUT_H
#define CLI_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

struct output {
    FILE *stream;
    const char *name; /* for messages */
    char *target;     /* the file to replace; NULL for a pipe or a device, which is written directly */
    char *temporary;
};

bool output_is_standard(const char *path);

/* Fails now if the path could not be written later. It leaves nothing behind. */
void output_check(const char *path);

/* Refuses a path that names the same file as `other`, which may be NULL and is called `what`. */
void output_check_differs(const char *path, const char *other, const char *what);

void output_open(struct output *output, const char *path);
void output_write(struct output *output, const void *data, size_t bytes);

/* Puts the file in its place, or fails and keeps the old one. */
void output_commit(struct output *output);

/* Closes the file and keeps the old one. */
void output_discard(struct output *output);

/* Deletes what has been neither committed nor discarded. Safe in a signal handler. */
void output_remove_unfinished(void);

#endif
