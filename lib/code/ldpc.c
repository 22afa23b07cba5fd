/* Builds an LDPC code from its matrix. */
#include "code/ldpc.h"

#include <string.h>

#include "code/matrix.h"
#include "core/digest.h"
#include "core/status.h"

/* So many messages from known bits still add up to a finite float. */
enum {
    MOST_CHECKS_ON_A_BIT = 30000
};

/* The checks and their bits enter as sums, because their order is the decoder's own affair. */
static void digest_decoder(const bicmid_code *base, uint64_t *digest)
{
    const bcm_ldpc *code = (const bcm_ldpc *)base;
    uint64_t all_checks = 0;
    for (size_t check = 0; check < code->checks.count; check++) {
        uint64_t columns = 0;
        for (uint32_t i = code->checks.start[check]; i < code->checks.start[check + 1]; i++) {
            uint64_t column = 0;
            bcm_digest(&column, code->column_of_bit[code->checks.items[i]]);
            columns += column;
        }
        bcm_digest(&columns, 0);
        all_checks += columns;
    }
    bcm_digest(digest, all_checks);
    bcm_digest(digest, code->schedule);
    bcm_digest(digest, code->iterations);
    bcm_digest_real(digest, code->scale);
}

static const bcm_code_kind ldpc_kind = {.encode = bcm_ldpc_encode,
                                        .runs_side_by_side = bcm_ldpc_runs_side_by_side,
                                        .create_engine = bcm_ldpc_create_engine,
                                        .digest_decoder = digest_decoder};

static bool is_punctured(const bicmid_matrix *matrix, size_t column)
{
    return matrix->punctured && matrix->punctured[column];
}

static bicmid_status count_bits(bcm_ldpc *code, const bicmid_matrix *matrix)
{
    code->bits = matrix->columns;
    for (size_t column = 0; column < matrix->columns; column++)
        code->base.coded_bits += !is_punctured(matrix, column);
    BCM_REQUIRE(bcm_divide_up(code->bits, BCM_LDPC_BITS_IN_BYTE) <= code->base.coded_bits,
                "the matrix has %zu of %zu columns punctured, but at least one in %d must be sent",
                code->bits - code->base.coded_bits, code->bits, BCM_LDPC_BITS_IN_BYTE);
    return BICMID_OK;
}

static bicmid_status copy_checks(bcm_ldpc *code, bcm_pool *temporary, const bicmid_matrix *matrix,
                                 uint32_t *bit_of_column)
{
    bcm_pool *pool = &code->base.shared.pool;
    const size_t entries = matrix->row_start[matrix->rows];
    code->column_of_bit = BCM_NEW(pool, uint32_t, code->bits);
    code->checks =
        (bcm_lists){matrix->rows, BCM_NEW(pool, uint32_t, matrix->rows + 1), BCM_NEW(pool, uint32_t, entries)};
    uint32_t *degree = BCM_NEW(temporary, uint32_t, code->bits);
    BCM_TRY(bcm_pool_status(pool));
    BCM_TRY(bcm_pool_status(temporary));
    for (size_t column = 0, sent = 0, punctured = code->base.coded_bits; column < code->bits; column++) {
        bit_of_column[column] = (uint32_t)(is_punctured(matrix, column) ? punctured++ : sent++);
        code->column_of_bit[bit_of_column[column]] = (uint32_t)column;
    }
    memcpy(code->checks.start, matrix->row_start, (matrix->rows + 1) * sizeof(uint32_t));
    for (size_t i = 0; i < entries; i++) {
        const size_t column = matrix->column_of_entry[i];
        code->checks.items[i] = bit_of_column[column];
        degree[column]++;
        BCM_REQUIRE(degree[column] <= MOST_CHECKS_ON_A_BIT, "column %zu of the matrix has more than %d ones", column,
                    MOST_CHECKS_ON_A_BIT);
    }
    return BICMID_OK;
}

/* The information goes on the bits that neither a pivot nor the gap sets. */
static bicmid_status choose_info_bits(bcm_ldpc *code, bcm_pool *temporary, const uint32_t *bit_of_column)
{
    const bcm_ldpc_solver *solver = &code->solver;
    bool *is_parity = BCM_NEW(temporary, bool, code->bits);
    uint32_t *candidates = BCM_NEW(temporary, uint32_t, code->bits);
    BCM_TRY(bcm_pool_status(temporary));
    for (size_t i = 0; i < solver->pivots; i++)
        is_parity[solver->checks.items[solver->checks.start[i]]] = true;
    /* From the last bit down: the punctured ones first, and then where standards put their parity. */
    size_t count = 0;
    for (size_t bit = code->bits; bit-- > 0;)
        if (!is_parity[bit])
            candidates[count++] = (uint32_t)bit;
    BCM_TRY(bcm_ldpc_invert_gap(code, temporary, candidates, count));
    for (size_t i = 0; i < solver->gap; i++)
        if (solver->gap_bit[i] != BCM_LDPC_NONE)
            is_parity[solver->gap_bit[i]] = true;

    code->bit_of_info = BCM_NEW(&code->base.shared.pool, uint32_t, count);
    if (!code->bit_of_info)
        return BICMID_ERROR_MEMORY;
    for (size_t column = 0; column < code->bits; column++)
        if (!is_parity[bit_of_column[column]])
            code->bit_of_info[code->base.info_bits++] = bit_of_column[column];
    BCM_REQUIRE(code->base.info_bits > 0,
                "the matrix has as many independent rows as columns, %zu, which leaves no information bit", code->bits);
    return BICMID_OK;
}

static bicmid_status order_checks(bcm_ldpc *code, bcm_pool *temporary, const bicmid_matrix *matrix,
                                  uint32_t **bit_of_column)
{
    BCM_TRY(count_bits(code, matrix));
    *bit_of_column = BCM_NEW(temporary, uint32_t, code->bits);
    BCM_TRY(bcm_pool_status(temporary));
    BCM_TRY(copy_checks(code, temporary, matrix, *bit_of_column));
    return bcm_ldpc_triangulate(code, temporary);
}

bicmid_status bcm_ldpc_measure_gap(const bicmid_matrix *matrix, size_t *gap)
{
    bcm_ldpc code = {0};
    uint32_t *bit_of_column = NULL;
    const bicmid_status status = order_checks(&code, &code.base.shared.pool, matrix, &bit_of_column);
    *gap = code.solver.gap;
    bcm_pool_free(&code.base.shared.pool);
    return status;
}

static bicmid_status build(bcm_ldpc *code, bcm_pool *temporary, const bicmid_matrix *matrix)
{
    uint32_t *bit_of_column = NULL;
    BCM_TRY(order_checks(code, temporary, matrix, &bit_of_column));
    BCM_TRY(choose_info_bits(code, temporary, bit_of_column));
    BCM_TRY(bcm_ldpc_prepare_encoder(code));
    return bcm_ldpc_form_layers(code, temporary);
}

bicmid_status bicmid_code_create_ldpc(bicmid_code **out, const bicmid_matrix *matrix, bicmid_schedule schedule,
                                      unsigned iterations, double scale)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(matrix);
    BCM_REQUIRE(schedule == BICMID_SCHEDULE_LAYERED || schedule == BICMID_SCHEDULE_FLOODING,
                "schedule is %d, which is neither layered nor flooding", (int)schedule);
    BCM_REQUIRE(iterations >= 1 && iterations <= BICMID_MAX_LDPC_ITERATIONS,
                "iterations is %u, but must be from 1 to %d", iterations, BICMID_MAX_LDPC_ITERATIONS);
    BCM_REQUIRE(scale > 0 && scale <= 1, "scale is %g, but must be above 0 and at most 1", scale);
    bcm_ldpc *code = bcm_code_new(sizeof *code, &ldpc_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    code->schedule = schedule;
    code->iterations = iterations;
    code->scale = (float)scale;
    bcm_pool temporary = {0};
    const bicmid_status status = build(code, &temporary, matrix);
    bcm_pool_free(&temporary);
    BCM_RETURN_BUILT(out, &code->base, status, bicmid_code_destroy);
}

bicmid_status bicmid_code_ldpc_info_columns(const bicmid_code *code, size_t *columns)
{
    BCM_REQUIRE_POINTER(code);
    BCM_REQUIRE_POINTER(columns);
    BCM_REQUIRE(code->kind == &ldpc_kind, "code is not an LDPC code");
    const bcm_ldpc *ldpc = (const bcm_ldpc *)code;
    for (size_t i = 0; i < code->info_bits; i++)
        columns[i] = ldpc->column_of_bit[ldpc->bit_of_info[i]];
    return BICMID_OK;
}
