// Capacity, cutoff rates and outage. A limit that the library does not compute for the link is NaN, with a note.
#include "links.h"

#include <math.h>
#include <stdio.h>

BCM_MEX_DESTROYER(limits)

static const char *const limit_names[] = {"gaussian", "cm", "bicm", "cm_cutoff", "bicm_cutoff", NULL};

static bicmid_limits *limits_of(bcm_mex_call *call)
{
    bicmid_limits *limits;
    bcm_mex_check(call, bicmid_limits_create(&limits, bcm_mex_builder(call, 0)));
    bcm_mex_defer(call, limits, destroy_limits);
    return limits;
}

static void check_or_note(bcm_mex_call *call, bicmid_status status, double *values, size_t count)
{
    if (status != BICMID_ERROR_UNSUPPORTED) {
        bcm_mex_check(call, status);
        return;
    }
    for (size_t i = 0; i < count; i++)
        values[i] = NAN;
    if (mxGetFieldNumber(call->out[0].array, "note") < 0)
        bcm_mex_put_array(call, "note", mxCreateString(bicmid_last_error()));
}

static void capacity(bcm_mex_call *call)
{
    size_t count;
    const double *esn0 = bcm_mex_snrs(call, 1, "esn0", &count);
    bicmid_limits *limits = limits_of(call);
    bcm_mex_put_column(call, "esn0_db", esn0, count);
    for (int limit = 0; limit_names[limit]; limit++) {
        double *rates = bcm_mex_put_matrix(call, limit_names[limit], count, 1);
        for (size_t i = 0; i < count; i++) {
            if (bcm_mex_progress(NULL, 0))
                bcm_mex_fail(call, "cancelled", "interrupted");
            check_or_note(call, bicmid_limits_rate(limits, (bicmid_limit)limit, esn0[i], &rates[i]), &rates[i], 1);
        }
    }
}

static void capacity_inverse(bcm_mex_call *call)
{
    size_t count;
    const double *rates = bcm_mex_doubles(call, 1, "rate", &count);
    const bicmid_limit limit = (bicmid_limit)bcm_mex_choice(call, 2, "Limit", limit_names);
    bicmid_limits *limits = limits_of(call);
    double *esn0 = bcm_mex_result_like(call, 0, 1);
    for (size_t i = 0; i < count; i++) {
        if (bcm_mex_progress(NULL, 0))
            bcm_mex_fail(call, "cancelled", "interrupted");
        bcm_mex_blame(call, "rate", bicmid_limits_rate_inverse(limits, limit, rates[i], &esn0[i]));
    }
}

static void put_outage(bcm_mex_call *call, bicmid_limits *limits, bicmid_limit limit, double rate, const double *esn0,
                       size_t count)
{
    static const char *const suffixes[] = {"", "_low", "_high"};
    double *values = bcm_mex_temporary(call, count, 3 * sizeof *values);
    const bicmid_status status = bicmid_limits_outage(limits, limit, rate, count, esn0, values, values + count,
                                                      values + 2 * count, bcm_mex_progress, NULL);
    if (limit == BICMID_LIMIT_GAUSSIAN)
        bcm_mex_check(call, status);
    check_or_note(call, status, values, 3 * count);
    for (size_t part = 0; part < 3; part++) {
        char field[32];
        (void)snprintf(field, sizeof field, "%s%s", limit_names[limit], suffixes[part]);
        bcm_mex_put_column(call, field, values + part * count, count);
    }
}

static void outage(bcm_mex_call *call)
{
    const double rate = bcm_mex_double(call, 1, "rate");
    size_t count;
    const double *esn0 = bcm_mex_snrs(call, 2, "esn0", &count);
    bicmid_limits *limits = limits_of(call);
    if (bcm_mex_given(call, 3))
        bcm_mex_blame(call, "Frames",
                      bicmid_limits_set_frames(limits, bcm_mex_count(call, 3, "Frames", 1, PTRDIFF_MAX / 2)));
    bcm_mex_check(call, bicmid_limits_set_seed(limits, bcm_mex_seed(call, 4, "Seed")));
    bcm_mex_check(call, bicmid_limits_set_threads(limits, bcm_mex_threads(call, 5)));
    bcm_mex_put_column(call, "esn0_db", esn0, count);
    for (int limit = BICMID_LIMIT_GAUSSIAN; limit <= BICMID_LIMIT_BICM; limit++)
        put_outage(call, limits, (bicmid_limit)limit, rate, esn0, count);
    size_t diversity = 0;
    const bicmid_status status = bicmid_limits_singleton(limits, rate, &diversity);
    double *singleton = bcm_mex_put_matrix(call, "singleton", 1, 1);
    *singleton = (double)diversity;
    check_or_note(call, status, singleton, 1);
    bcm_mex_put(call, "frames", (double)bicmid_limits_frames(limits));
}

const bcm_mex_command bcm_mex_capacity_commands[] = {
    {"capacity", capacity, 2},
    {"capacity_inverse", capacity_inverse, 3},
    {"outage", outage, 6},
    {NULL, NULL, 0},
};
