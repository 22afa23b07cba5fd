/* The handle: targets in, results out. */
#include "design/design.h"

#include <math.h>

#include "link/simulation.h"

enum {
    DEFAULT_SEED = 1,
    FEWEST_ITERATIONS = 2,
    FEWEST_FRAME_BITS = 100,
    MOST_FRAME_BITS = 10000000
};

bicmid_status bicmid_design_create(bicmid_design **out)
{
    BCM_CLEAR_OUT(out);
    *out = BCM_NEW_HANDLE(bicmid_design);
    if (!*out)
        return BICMID_ERROR_MEMORY;
    (*out)->seed = DEFAULT_SEED;
    return BICMID_OK;
}

void bicmid_design_destroy(bicmid_design *design)
{
    if (!design)
        return;
    bcm_outcome_free(&design->result);
    bcm_pool_free(&design->pool);
}

bicmid_status bicmid_design_set_esn0_db(bicmid_design *design, double esn0_db)
{
    BCM_REQUIRE_POINTER(design);
    BCM_TRY(bcm_check_snr(esn0_db));
    design->has_esn0 = true;
    design->esn0_db = esn0_db;
    design->rate = 0;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_efficiency(bicmid_design *design, double efficiency)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(efficiency > 0 && efficiency < BICMID_MAX_LABEL_BITS,
                "the rate is %g, but must be above 0 and below %d bits a symbol", efficiency, BICMID_MAX_LABEL_BITS);
    design->has_esn0 = false;
    design->rate = efficiency;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_ber(bicmid_design *design, double ber)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(ber >= 1e-7 && ber <= 1e-2, "ber is %g, but must be from 1e-7 to 1e-2", ber);
    design->ber = ber;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_outage(bicmid_design *design, double outage)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(outage >= 0.005 && outage <= 0.9, "outage is %g, but must be from 0.005 to 0.9", outage);
    design->outage = outage;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_iterations(bicmid_design *design, unsigned iterations)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(iterations >= FEWEST_ITERATIONS && iterations <= BICMID_MAX_ITERATIONS,
                "iterations is %u, but must be from %d to %d", iterations, FEWEST_ITERATIONS, BICMID_MAX_ITERATIONS);
    design->iterations = iterations;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_frame_bits(bicmid_design *design, size_t info_bits)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(info_bits >= FEWEST_FRAME_BITS && info_bits <= MOST_FRAME_BITS,
                "info_bits is %zu, but a designed frame has from %d to %d", info_bits, FEWEST_FRAME_BITS,
                MOST_FRAME_BITS);
    design->frame_bits = info_bits;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_seed(bicmid_design *design, uint64_t seed)
{
    BCM_REQUIRE_POINTER(design);
    design->seed = seed;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_threads(bicmid_design *design, unsigned threads)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(threads <= BICMID_MAX_THREADS, "threads is %u, but may be at most %d", threads, BICMID_MAX_THREADS);
    design->threads = threads;
    return BICMID_OK;
}

bicmid_status bicmid_design_set_seconds(bicmid_design *design, double seconds)
{
    BCM_REQUIRE_POINTER(design);
    BCM_REQUIRE(seconds >= 0 && isfinite(seconds), "seconds is %g, but must be finite and not negative", seconds);
    design->seconds = seconds;
    return BICMID_OK;
}

const bicmid_link *bicmid_design_result_link(const bicmid_design *design)
{
    return design ? design->result.link : NULL;
}

double bicmid_design_result(const bicmid_design *design, bicmid_design_figure figure)
{
    if (!bicmid_design_result_link(design))
        return NAN;
    switch (figure) {
    case BICMID_DESIGN_ESN0_DB:
        return design->result.esn0_db;
    case BICMID_DESIGN_FRAMES:
        return design->result.frames;
    case BICMID_DESIGN_BER:
        return design->result.ber;
    case BICMID_DESIGN_FER:
        return design->result.fer;
    case BICMID_DESIGN_OUTAGE:
        return design->result.outage;
    case BICMID_DESIGN_CHART_EFFICIENCY:
        return design->result.chart_efficiency > 0 ? design->result.chart_efficiency : NAN;
    }
    return NAN;
}

const char *bicmid_design_key(const bicmid_design *design, size_t index)
{
    return design && index < design->result.key_count ? design->result.keys[index].name : NULL;
}

const char *bicmid_design_value(const bicmid_design *design, size_t index)
{
    return design && index < design->result.key_count ? design->result.keys[index].value : NULL;
}
