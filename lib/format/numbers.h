/* The one reader of numbers: as typed, or pasted from MATLAB, NumPy, a spreadsheet or a PDF, whatever the locale. */
#ifndef BCM_FORMAT_NUMBERS_H
#define BCM_FORMAT_NUMBERS_H

#include <stdbool.h>

#include "bicmid/common.h"

/* What the text is, which decides what a comma between two digits means. */
typedef enum {
    BCM_WHOLE_LIST, /* It parts values. */
    BCM_REAL_LIST,  /* It is a decimal comma where semicolons part the values; among spaces it is refused. */
    BCM_TABLE_ROW   /* It is a decimal comma where semicolons, spaces or quotes part the values. */
} bcm_list_kind;

typedef struct {
    double real, imaginary; /* Finite. */
    uint64_t whole;         /* Exact, where is_whole. */
    bool is_whole;          /* One of 0, 1, 2, ..., in any notation. */
    bool is_complex;        /* Written with i or j. */
    bool starts_row;        /* First in the text, or after a semicolon or a bracket. */
    const char *text;       /* As written, for errors. */
    int length;
} bcm_number;

/* A cursor. It allocates nothing, so a long list costs nothing until it is kept. */
typedef struct {
    const char *rest; /* NULL once every number is read. */
    bcm_list_kind kind;
    bool decimal_comma, in_quotes, starts_row;
} bcm_numbers;

bicmid_status bcm_numbers_open(bcm_numbers *numbers, const char *text, bcm_list_kind kind);

/* Reads one number. Call it while `rest` is not NULL. */
bicmid_status bcm_numbers_next(bcm_numbers *numbers, bcm_number *number);

/* Whether the text is exactly one number, and no complex one. */
bool bcm_parse_number(const char *text, bcm_list_kind kind, bcm_number *number);

bool bcm_starts_number(const char *text);

#endif
