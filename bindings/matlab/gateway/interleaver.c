// Interleavers. The host applies the permutation itself, so values keep their class and all their digits.
#include "gateway.h"

#include <limits.h>

BCM_MEX_KIND(interleaver, "bicmid.Interleaver");

static void result_interleaver(bcm_mex_call *call, bicmid_status status, bicmid_interleaver *const *made)
{
    bcm_mex_check(call, status);
    bcm_mex_result_object(call, &bcm_mex_interleaver_kind, (bcm_mex_object){.pointer = *made});
}

static void interleaver_given(bcm_mex_call *call)
{
    size_t length;
    unsigned *permutation = bcm_mex_integers(call, 0, "permutation", 1, UINT_MAX, NULL, &length);
    bool *seen = bcm_mex_temporary(call, length, sizeof *seen);
    for (size_t i = 0; i < length; i++)
        seen[i] = false;
    // Checked here, because the library's message would count from 0.
    for (size_t i = 0; i < length; i++) {
        if (--permutation[i] >= length || seen[permutation[i]])
            bcm_mex_fail(call, "value", "permutation must hold each of 1 to %zu once, but permutation(%zu) is %u",
                         length, i + 1, permutation[i] + 1);
        seen[permutation[i]] = true;
    }
    bicmid_interleaver *made;
    result_interleaver(call, bicmid_interleaver_create(&made, length, permutation), &made);
}

static bicmid_status create_named(bcm_mex_call *call, bicmid_interleaver **out)
{
    enum {
        RANDOM,
        S_RANDOM,
        BLOCK,
        PER_BIT,
        BLOCKWISE,
        QPP
    };
    static const char *const types[] = {"random", "s-random", "block", "per-bit", "blockwise", "qpp", "none", NULL};
    const int type = bcm_mex_choice(call, 0, "type", types);
    const size_t length = bcm_mex_size(call, 1, "length");
    const uint64_t seed = bcm_mex_seed(call, 2, "Seed");
    switch (type) {
    case RANDOM:
        return bicmid_interleaver_create_random(out, length, seed);
    case S_RANDOM:
        return bicmid_interleaver_create_s_random(out, length, bcm_mex_size(call, 3, "Spread"), seed);
    case BLOCK:
        return bicmid_interleaver_create_block(out, length, bcm_mex_size(call, 3, "Rows"));
    case PER_BIT:
        return bicmid_interleaver_create_per_bit(out, length, bcm_mex_unsigned(call, 3, "LabelBits"), seed);
    case BLOCKWISE:
        return bicmid_interleaver_create_blockwise(out, length, bcm_mex_size(call, 3, "Blocks"),
                                                   bcm_mex_size(call, 4, "InstantBits"), seed);
    case QPP:
        return bicmid_interleaver_create_qpp(out, length, bcm_mex_size(call, 3, "F1"), bcm_mex_size(call, 4, "F2"));
    default:
        return bicmid_interleaver_create(out, length, NULL);
    }
}

static void interleaver_named(bcm_mex_call *call)
{
    bicmid_interleaver *made;
    result_interleaver(call, create_named(call, &made), &made);
}

static void interleaver_permutation(bcm_mex_call *call)
{
    const bicmid_interleaver *interleaver = bcm_mex_lookup(call, 0, "interleaver", &bcm_mex_interleaver_kind).pointer;
    const size_t length = bicmid_interleaver_length(interleaver);
    const uint32_t *permutation = bicmid_interleaver_permutation(interleaver);
    double *values = bcm_mex_result_doubles(call, 0, length, 1);
    for (size_t i = 0; i < length; i++)
        values[i] = permutation[i] + 1.0;
}

static void interleaver_check(bcm_mex_call *call)
{
    const size_t length =
        bicmid_interleaver_length(bcm_mex_lookup(call, 0, "interleaver", &bcm_mex_interleaver_kind).pointer);
    const mxArray *values = bcm_mex_array(call, 1, "values", true);
    const size_t rows = mxGetM(values), columns = mxGetN(values);
    if (mxGetNumberOfDimensions(values) > 2 || (rows != length && (rows != 1 || columns != length)))
        bcm_mex_fail(call, "shape", "values is %zu by %zu, but a frame is a column of %zu", rows, columns, length);
}

const bcm_mex_command bcm_mex_interleaver_commands[] = {
    {"interleaver_given", interleaver_given, 1},
    {"interleaver_named", interleaver_named, 5},
    {"interleaver_permutation", interleaver_permutation, 1},
    {"interleaver_check", interleaver_check, 2},
    {NULL, NULL, 0},
};
