/**
 * @file
 * Sparse parity-check matrices: a row is a check, and a column is a bit of the codeword.
 */
#ifndef BICMID_MATRIX_H
#define BICMID_MATRIX_H

#include "bicmid/common.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most rows, and the most columns, of a matrix. */
#define BICMID_MAX_MATRIX_SIDE 2097152

/** The most ones in a matrix. */
#define BICMID_MAX_MATRIX_ENTRIES 16777216

/** A binary matrix, and which of its columns are not sent. Rows may be dependent or empty. A description. */
typedef struct bicmid_matrix bicmid_matrix;

/**
 * Creates a matrix from the places of its ones, in any order and counted from 0.
 *
 * `punctured` is NULL, or one flag a column: 1 where the bit is not sent.
 *
 * @return BICMID_ERROR_ARGUMENT if there is no entry, one is outside or given twice, or every column is punctured
 */
BICMID_API bicmid_status bicmid_matrix_create(bicmid_matrix **out, size_t rows, size_t columns,
                                              const uint32_t *row_of_entry, const uint32_t *column_of_entry,
                                              size_t entries, const uint8_t *punctured);

/**
 * Creates a quasi-cyclic matrix of square blocks with `lifting` rows each.
 *
 * `shifts` has one value a block, row after row. -1 is a zero block. With a shift s of 0 or more, row i of the block
 * has its one in column (i + s) mod `lifting`. `punctured` is NULL, or one flag a block column: 1 where it is not sent.
 */
BICMID_API bicmid_status bicmid_matrix_create_quasi_cyclic(bicmid_matrix **out, size_t block_rows, size_t block_columns,
                                                           size_t lifting, const int32_t *shifts,
                                                           const uint8_t *punctured);

/**
 * Grows a matrix with given column degrees, after Hu, Eleftheriou and Arnold's progressive edge growth.
 *
 * Each new one goes to the emptiest of the rows that are furthest from its column, which keeps short cycles out and
 * the rows' degrees close. The search for near rows is bounded, so the time is linear in the ones of a large matrix.
 * The columns have falling degrees. Rows may be dependent: they always are when every degree is even.
 *
 * @param out      receives the matrix
 * @param rows     the number of checks
 * @param columns  the length of a codeword
 * @param degrees  the ones in a column, each from 1 to `rows`, and at most BICMID_MAX_DEGREE
 * @param shares   the share of the columns that has each degree, 1 in all; NULL for a single degree
 * @param count    the number of degrees
 * @param seed     decides between rows that are equally good
 */
BICMID_API bicmid_status bicmid_matrix_create_peg(bicmid_matrix **out, size_t rows, size_t columns,
                                                  const unsigned *degrees, const double *shares, size_t count,
                                                  uint64_t seed);

/**
 * Reads an alist or a quasi-cyclic file. The first row of numbers tells which it is, whatever the file's name.
 *
 * @return BICMID_ERROR_FORMAT, with the line, if the file is cut short or disagrees with itself
 */
BICMID_API bicmid_status bicmid_matrix_create_from_file(bicmid_matrix **out, const char *path);

/** Releases a matrix. */
BICMID_API void bicmid_matrix_destroy(bicmid_matrix *matrix);

/** Returns the number of checks. */
BICMID_API size_t bicmid_matrix_rows(const bicmid_matrix *matrix);

/** Returns the length of a codeword, punctured bits included. */
BICMID_API size_t bicmid_matrix_columns(const bicmid_matrix *matrix);

/** Returns the number of ones. */
BICMID_API size_t bicmid_matrix_entries(const bicmid_matrix *matrix);

/** Returns the index of each row's first entry, and then the number of entries. It lives as long as the matrix. */
BICMID_API const uint32_t *bicmid_matrix_row_starts(const bicmid_matrix *matrix);

/** Returns the column of each entry, row after row and rising within a row. It lives as long as the matrix. */
BICMID_API const uint32_t *bicmid_matrix_entry_columns(const bicmid_matrix *matrix);

/** Returns one flag a column, 1 where the bit is not sent, or NULL if all are sent. It lives as long as the matrix. */
BICMID_API const uint8_t *bicmid_matrix_punctured(const bicmid_matrix *matrix);

#ifdef __cplusplus
}
#endif

#endif
