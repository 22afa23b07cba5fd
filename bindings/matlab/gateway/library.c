// The library's version, and its random numbers.
#include "gateway.h"

static void version(bcm_mex_call *call)
{
    bcm_mex_result_array(call, 0, mxCreateString(bicmid_version()));
    bcm_mex_result_array(call, 1, mxCreateString(bicmid_instruction_set()));
}

static void draw(bcm_mex_call *call, bcm_mex_content content)
{
    static const char *const classes[] = {"double", "single", NULL};
    const size_t rows = bcm_mex_size(call, 0, "rows"), columns = bcm_mex_size(call, 1, "columns");
    const uint64_t seed = bcm_mex_seed(call, 2, "Seed"), stream = bcm_mex_seed(call, 3, "Stream");
    call->single = bcm_mex_choice(call, 4, "Class", classes);
    void *values = bcm_mex_result_stream(call, 0, content, rows, columns);
    bcm_mex_check(call, content == BCM_MEX_BITS ? bicmid_random_bits(seed, stream, rows * columns, values)
                                                : bicmid_random_gaussian(seed, stream, rows * columns, values));
}

static void random_bits(bcm_mex_call *call)
{
    draw(call, BCM_MEX_BITS);
}

static void random_gaussian(bcm_mex_call *call)
{
    draw(call, BCM_MEX_LLRS);
}

const bcm_mex_command bcm_mex_library_commands[] = {
    {"version", version, 0},
    {"random_bits", random_bits, 5},
    {"random_gaussian", random_gaussian, 5},
    {NULL, NULL, 0},
};
