// Convolutional and turbo codes.
#include "gateway.h"

#include <limits.h>

// As in poly2trellis, the decimal digits of a number are read as octal ones.
static unsigned *read_octal(bcm_mex_call *call, int index, const char *name, size_t *rows, size_t *columns)
{
    unsigned *values = bcm_mex_integers(call, index, name, 0, UINT_MAX, rows, columns);
    for (size_t i = 0; i < (rows ? *rows : 1) * *columns; i++) {
        unsigned value = 0;
        for (unsigned digits = values[i], shift = 0; digits; digits /= 10, shift += 3) {
            if (digits % 10 > 7)
                bcm_mex_fail(call, "value", "%s is octal, but holds %u", name, values[i]);
            value |= digits % 10 << shift;
        }
        values[i] = value;
    }
    return values;
}

static bicmid_termination read_termination(bcm_mex_call *call, int index)
{
    static const char *const terminations[] = {"none", "zero", "tailbiting", NULL};
    return (bicmid_termination)bcm_mex_choice(call, index, "Termination", terminations);
}

static size_t read_symbol_bits(bcm_mex_call *call, int index, const char *name)
{
    const unsigned symbols = bcm_mex_unsigned(call, index, name);
    if (symbols < 2 || symbols & (symbols - 1))
        bcm_mex_fail(call, "value", "%s must be a power of two, not %u", name, symbols);
    return (size_t)__builtin_ctz(symbols);
}

// A vector holds the flags in the order of sending, where the bits of a step are known.
static void finish(bcm_mex_call *call, bicmid_code *mother, int pattern_index, size_t step_bits)
{
    if (!bcm_mex_given(call, pattern_index)) {
        bcm_mex_result_code(call, BICMID_OK, &mother);
        return;
    }
    bcm_mex_defer(call, mother, bcm_mex_code_kind.destroy);
    size_t rows, period;
    const uint8_t *pattern = bcm_mex_flags(call, pattern_index, "Puncture", &rows, &period);
    if (step_bits && (rows == 1 || period == 1)) {
        const size_t count = rows * period;
        if (count % step_bits)
            bcm_mex_fail(call, "shape", "Puncture has %zu flags, but a step sends %zu bits", count, step_bits);
        rows = step_bits;
        period = count / rows;
        uint8_t *by_rows = bcm_mex_temporary(call, count, 1);
        for (size_t i = 0; i < count; i++)
            by_rows[i % rows * period + i / rows] = pattern[i];
        pattern = by_rows;
    }
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_punctured(&code, mother, pattern, rows, period), &code);
}

static void code_convolutional(bcm_mex_call *call)
{
    const size_t bits = bcm_mex_size(call, 0, "infoBits");
    size_t inputs, rows, outputs;
    const unsigned *constraints = bcm_mex_integers(call, 1, "constraint", 1, 32, NULL, &inputs);
    const unsigned *generators = read_octal(call, 2, "generators", &rows, &outputs);
    if (rows != inputs)
        bcm_mex_fail(call, "shape", "generators has %zu rows, but constraint has %zu values", rows, inputs);
    const unsigned *feedback = bcm_mex_given(call, 3) ? read_octal(call, 3, "Feedback", NULL, &rows) : NULL;
    if (rows != inputs)
        bcm_mex_fail(call, "shape", "Feedback has %zu values, but constraint has %zu", rows, inputs);
    bicmid_code *code;
    bcm_mex_check(call, bicmid_code_create_convolutional_matrix(&code, bits, constraints, inputs, generators, outputs,
                                                                feedback, read_termination(call, 4)));
    finish(call, code, 5, outputs);
}

static void check_table(bcm_mex_call *call, const char *name, size_t rows, size_t columns, size_t states, size_t inputs)
{
    if (rows != states || columns != (size_t)1 << inputs)
        bcm_mex_fail(call, "shape", "%s must be %zu by %zu, not %zu by %zu", name, states, (size_t)1 << inputs, rows,
                     columns);
}

static void code_trellis(bcm_mex_call *call)
{
    const size_t bits = bcm_mex_size(call, 0, "infoBits");
    const size_t inputs = read_symbol_bits(call, 1, "trellis.numInputSymbols");
    const size_t outputs = read_symbol_bits(call, 2, "trellis.numOutputSymbols");
    const size_t states = bcm_mex_size(call, 3, "trellis.numStates");
    size_t rows, columns;
    const unsigned *next = bcm_mex_integers(call, 4, "trellis.nextStates", 0, UINT_MAX, &rows, &columns);
    check_table(call, "trellis.nextStates", rows, columns, states, inputs);
    const unsigned *symbols = read_octal(call, 5, "trellis.outputs", &rows, &columns);
    check_table(call, "trellis.outputs", rows, columns, states, inputs);
    bicmid_code *code;
    bcm_mex_check(call, bicmid_code_create_trellis(&code, bits, states, inputs, outputs, next, symbols,
                                                   read_termination(call, 6)));
    finish(call, code, 7, outputs);
}

static void code_turbo(bcm_mex_call *call)
{
    const bicmid_code *first = bcm_mex_lookup(call, 0, "first", &bcm_mex_code_kind).pointer;
    const bicmid_code *second = bcm_mex_lookup(call, 1, "Second", &bcm_mex_code_kind).pointer;
    const bicmid_interleaver *permutation = bcm_mex_lookup(call, 2, "interleaver", &bcm_mex_interleaver_kind).pointer;
    const unsigned iterations = bcm_mex_unsigned(call, 3, "Iterations");
    const double scale = bcm_mex_double(call, 4, "Scale");
    bicmid_code *code;
    bcm_mex_check(call, bicmid_code_create_turbo(&code, first, second, permutation, iterations, scale));
    finish(call, code, 5, 0);
}

const bcm_mex_command bcm_mex_trellis_commands[] = {
    {"code_convolutional", code_convolutional, 6},
    {"code_trellis", code_trellis, 8},
    {"code_turbo", code_turbo, 6},
    {NULL, NULL, 0},
};
