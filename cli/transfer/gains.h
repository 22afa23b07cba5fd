/* The channel gains that rx decodes with: from a file, or from the link if they are the same in every frame. */
#ifndef CLI_GAINS_H
#define CLI_GAINS_H

#include <stdio.h>

#include "common_options.h"

struct gains {
    const char *path;
    FILE *file;
    size_t frame_floats;
    uint64_t frames_read;
    float *values; /* NULL if the link has no gains */
};

/* Refuses a file for a link without gains, and no file for a fading one. `path` may be NULL. */
void check_gains_path(const char *path, const bicmid_link *link);

/* Makes room for `frames` frames. */
void gains_open(struct gains *gains, const char *path, const bicmid_link *link, size_t frames);

/* Returns the gains of the next frames. */
const float *gains_next(struct gains *gains, size_t frames);

/* Fails if the file has gains left over. */
void gains_close(struct gains *gains);

#endif
