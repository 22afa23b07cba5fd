/**
 * @file
 * Low-density parity-check codes.
 */
#ifndef BICMID_LDPC_H
#define BICMID_LDPC_H

#include "bicmid/code.h"
#include "bicmid/matrix.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The most iterations in one run of an LDPC decoder. */
#define BICMID_MAX_LDPC_ITERATIONS 100000

/** The order in which an LDPC decoder updates its checks. */
typedef enum bicmid_schedule {
    /** Each check sees what the checks before it have just said. Needs about half the iterations. */
    BICMID_SCHEDULE_LAYERED = 0,
    /** Each check sees the messages of the iteration before. */
    BICMID_SCHEDULE_FLOODING = 1
} bicmid_schedule;

/**
 * Creates the code of the words c with H c = 0, and its systematic encoder.
 *
 * The coded bits are the columns that are not punctured, in their order. There are columns - rank(H) information
 * bits, so rows may be dependent. A decoder runs sum-product with BICMID_METRIC_EXACT, and scaled min-sum with
 * BICMID_METRIC_MAX_LOG. A frame stops after the first iteration whose decisions satisfy every check.
 *
 * @param out         receives the code
 * @param matrix      the parity-check matrix H
 * @param schedule    the order of the decoder's updates
 * @param iterations  the most in one run of a decoder, from 1 to BICMID_MAX_LDPC_ITERATIONS
 * @param scale       min-sum's factor on each check's messages, above 0 and at most 1; 0.75 suits most codes
 * @return BICMID_ERROR_ARGUMENT if the checks leave no information bit, or under an eighth of the columns is sent;
 *         BICMID_ERROR_UNSUPPORTED if more than 32768 rows remain after triangulation
 */
BICMID_API bicmid_status bicmid_code_create_ldpc(bicmid_code **out, const bicmid_matrix *matrix,
                                                 bicmid_schedule schedule, unsigned iterations, double scale);

/**
 * Gives the column of the matrix that carries each information bit of an LDPC code, in rising order.
 *
 * @param code     the code
 * @param columns  receives bicmid_code_info_bits() columns, counted from 0
 * @return BICMID_ERROR_ARGUMENT if the code is of another kind
 */
BICMID_API bicmid_status bicmid_code_ldpc_info_columns(const bicmid_code *code, size_t *columns);

#ifdef __cplusplus
}
#endif

#endif
