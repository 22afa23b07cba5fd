// Parity-check matrices and their codes. The host counts rows and columns from 1.
#include "gateway.h"

#include <math.h>

BCM_MEX_KIND(matrix, "bicmid.Matrix");

static void result_matrix(bcm_mex_call *call, bicmid_status status, bicmid_matrix *const *matrix)
{
    bcm_mex_check(call, status);
    bcm_mex_result_object(call, &bcm_mex_matrix_kind, (bcm_mex_object){.pointer = *matrix});
    bcm_mex_result_double(call, 1, (double)bicmid_matrix_rows(*matrix));
    bcm_mex_result_double(call, 2, (double)bicmid_matrix_columns(*matrix));
}

static const uint8_t *read_punctured(bcm_mex_call *call, int index, size_t columns)
{
    if (!bcm_mex_given(call, index))
        return NULL;
    size_t count;
    const uint8_t *flags = bcm_mex_flags(call, index, "Punctured", NULL, &count);
    if (count != columns)
        bcm_mex_fail(call, "shape", "Punctured must have a flag for each of %zu columns, not %zu", columns, count);
    return flags;
}

static const uint32_t *read_places(bcm_mex_call *call, int index, size_t *count)
{
    unsigned *places = bcm_mex_integers(call, index, "H's index", 1, BICMID_MAX_MATRIX_SIDE, NULL, count);
    for (size_t i = 0; i < *count; i++)
        places[i]--;
    return places;
}

static void matrix_create(bcm_mex_call *call)
{
    const size_t rows = bcm_mex_size(call, 0, "rows"), columns = bcm_mex_size(call, 1, "columns");
    size_t entries, column_entries;
    const uint32_t *row_of = read_places(call, 2, &entries), *column_of = read_places(call, 3, &column_entries);
    if (entries != column_entries)
        bcm_mex_fail(call, "shape", "each one of H needs a row and a column");
    const uint8_t *punctured = read_punctured(call, 4, columns);
    bicmid_matrix *matrix;
    result_matrix(call, bicmid_matrix_create(&matrix, rows, columns, row_of, column_of, entries, punctured), &matrix);
}

static void matrix_quasi_cyclic(bcm_mex_call *call)
{
    size_t count;
    const double *values = bcm_mex_doubles(call, 0, "shifts", &count);
    const size_t rows = mxGetM(call->in[0]), columns = count / rows, lifting = bcm_mex_size(call, 1, "Lifting");
    int32_t *shifts = bcm_mex_temporary(call, count, sizeof *shifts);
    for (size_t i = 0; i < count; i++) {
        if (values[i] < -1 || values[i] > INT32_MAX || values[i] != floor(values[i]))
            bcm_mex_fail(call, "value", "shifts takes whole numbers from -1, not %.15g", values[i]);
        shifts[i % rows * columns + i / rows] = (int32_t)values[i];
    }
    const uint8_t *punctured = read_punctured(call, 2, columns);
    bicmid_matrix *matrix;
    result_matrix(call, bicmid_matrix_create_quasi_cyclic(&matrix, rows, columns, lifting, shifts, punctured), &matrix);
}

static void matrix_peg(bcm_mex_call *call)
{
    size_t count;
    const unsigned *size = bcm_mex_integers(call, 0, "size", 1, BICMID_MAX_MATRIX_SIDE, NULL, &count);
    if (count != 2)
        bcm_mex_fail(call, "shape", "size must be [rows columns]");
    const unsigned *degrees = bcm_mex_integers(call, 1, "Degrees", 1, BICMID_MAX_DEGREE, NULL, &count);
    const double *shares = bcm_mex_list(call, 2, "Shares", count);
    const uint64_t seed = bcm_mex_seed(call, 3, "Seed");
    bicmid_matrix *matrix;
    result_matrix(call, bicmid_matrix_create_peg(&matrix, size[0], size[1], degrees, shares, count, seed), &matrix);
}

static void matrix_read(bcm_mex_call *call)
{
    bicmid_matrix *matrix;
    result_matrix(call, bicmid_matrix_create_from_file(&matrix, bcm_mex_text(call, 0, "file")), &matrix);
}

static void matrix_entries(bcm_mex_call *call)
{
    const bicmid_matrix *matrix = bcm_mex_lookup(call, 0, "matrix", &bcm_mex_matrix_kind).pointer;
    const uint32_t *starts = bicmid_matrix_row_starts(matrix), *columns = bicmid_matrix_entry_columns(matrix);
    double *row_of = bcm_mex_result_doubles(call, 0, bicmid_matrix_entries(matrix), 1);
    double *column_of = bcm_mex_result_doubles(call, 1, bicmid_matrix_entries(matrix), 1);
    for (size_t row = 0; row < bicmid_matrix_rows(matrix); row++)
        for (size_t i = starts[row]; i < starts[row + 1]; i++) {
            row_of[i] = (double)row + 1;
            column_of[i] = columns[i] + 1;
        }
    const uint8_t *flags = bicmid_matrix_punctured(matrix);
    double *punctured = bcm_mex_result_doubles(call, 2, 1, bicmid_matrix_columns(matrix));
    for (size_t i = 0; flags && i < bicmid_matrix_columns(matrix); i++)
        punctured[i] = flags[i];
}

static void code_ldpc(bcm_mex_call *call)
{
    static const char *const schedules[] = {"layered", "flooding", NULL};
    const bicmid_matrix *matrix = bcm_mex_lookup(call, 0, "matrix", &bcm_mex_matrix_kind).pointer;
    const bicmid_schedule schedule = (bicmid_schedule)bcm_mex_choice(call, 1, "Schedule", schedules);
    const unsigned iterations = bcm_mex_unsigned(call, 2, "Iterations");
    const double scale = bcm_mex_double(call, 3, "Scale");
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_ldpc(&code, matrix, schedule, iterations, scale), &code);
}

static void code_info_columns(bcm_mex_call *call)
{
    const bicmid_code *code = bcm_mex_lookup(call, 0, "code", &bcm_mex_code_kind).pointer;
    const size_t count = bicmid_code_info_bits(code);
    size_t *columns = bcm_mex_temporary(call, count, sizeof *columns);
    bcm_mex_check(call, bicmid_code_ldpc_info_columns(code, columns));
    double *values = bcm_mex_result_doubles(call, 0, count, 1);
    for (size_t i = 0; i < count; i++)
        values[i] = (double)columns[i] + 1;
}

const bcm_mex_command bcm_mex_ldpc_commands[] = {
    {"matrix_create", matrix_create, 5},
    {"matrix_quasi_cyclic", matrix_quasi_cyclic, 3},
    {"matrix_peg", matrix_peg, 4},
    {"matrix_read", matrix_read, 1},
    {"matrix_entries", matrix_entries, 1},
    {"code_ldpc", code_ldpc, 4},
    {"code_info_columns", code_info_columns, 1},
    {NULL, NULL, 0},
};
