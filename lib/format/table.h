/* Files with a row of numbers on each line. Comments, empty rows, and titles above the first row are skipped. */
#ifndef BCM_FORMAT_TABLE_H
#define BCM_FORMAT_TABLE_H

#include "format/numbers.h"
#include "format/text.h"

typedef struct {
    bcm_text text;
    bcm_list_kind kind;
    char *header;     /* The last title line that is more than a rule, or NULL. */
    bool has_remarks; /* The header names a column of them. */
    size_t header_line;
    size_t rows;       /* Read so far. */
    size_t empty_line; /* The first line of empty cells that was skipped on the way to the last row, or 0. */
} bcm_table;

/* `kind` is BCM_WHOLE_LIST for a file of whole numbers, and otherwise BCM_TABLE_ROW. */
bicmid_status bcm_table_open(bcm_table *table, bcm_pool *pool, const char *path, bcm_list_kind kind);

/* Reads a row and keeps its first `capacity` values. `count` is the row's full length, or 0 at the end. */
bicmid_status bcm_table_next_row(bcm_table *table, bcm_number *values, size_t capacity, size_t *count);

/* Opens a row after the first, to be read value by value; `numbers->rest` is NULL at the end. Errors name no line. */
bicmid_status bcm_table_open_row(bcm_table *table, bcm_numbers *numbers);

/* Whether only blank lines, empty rows and comments are left. */
bool bcm_table_is_at_end(const bcm_table *table);

/* Returns the place, from 1, of the header's first word that is one of `words`, or 0. Spaces part `words`. */
size_t bcm_header_word(const bcm_table *table, const char *words);

/* Refuses a title that may be a faulty first row. For tables in which a lost row would not show otherwise. */
bicmid_status bcm_table_check_header(const bcm_table *table);

#endif
