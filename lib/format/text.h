/* The one reader of text: every format gets its lines here, however the file was saved. */
#ifndef BCM_FORMAT_TEXT_H
#define BCM_FORMAT_TEXT_H

#include "core/memory.h"

/* A cursor over UTF-8 text. The text lies in the pool that it was read with. */
typedef struct {
    const char *name; /* What errors call it. */
    size_t line;      /* The number of the last line returned, from 1. */
    char *rest;
} bcm_text;

/* Reads up to BICMID_MAX_FILE_BYTES of UTF-8, UTF-16 or UTF-32. Other code pages pass through as bytes. */
bicmid_status bcm_text_from_file(bcm_text *text, bcm_pool *pool, const char *path);
bicmid_status bcm_text_from_string(bcm_text *text, bcm_pool *pool, const char *name, const char *string);

/* A spreadsheet's "#N/A" and its like are no comments: skipping one would drop a value. */
bool bcm_is_error_cell(const char *text);
bool bcm_is_comment_line(const char *line);

/* Returns the next line that is neither blank nor wholly a comment, trimmed and writable, or NULL at the end. */
char *bcm_text_next_line(bcm_text *text);

/* Puts "name:line: " before the error sentence, unless the status is BICMID_OK, and returns the status. */
bicmid_status bcm_text_blame(const bcm_text *text, bicmid_status status);

#endif
