#include "design/subcode_shares.h"

#include <math.h>

#include "analysis/curve.h"
#include "design/family.h"
#include "design/mixture.h"

enum {
    CURVE_POINTS = 41,
    MEASURED_FRAME_BITS = 4000
};

typedef struct {
    const bcm_subcode_list *list;
    double ia[CURVE_POINTS];
    /* For each subcode. A curve is the logarithm of the missing information, which is far straighter near the end. */
    double *curves, *rates, *shares;
    double *cost;
    bcm_subcode *chosen;
    double *chosen_shares;
} mixing;

static bicmid_status measure_subcode(mixing *mix, bcm_search *search, const bicmid_exit_meter *meter, size_t part)
{
    double *curve = &mix->curves[part * CURVE_POINTS];
    bicmid_code *code = NULL;
    BCM_TRY(bcm_create_subcode(&code, MEASURED_FRAME_BITS, &mix->list->subcodes[part]));
    mix->rates[part] = (double)bicmid_code_info_bits(code) / (double)bicmid_code_coded_bits(code);
    const bicmid_status status = bicmid_exit_decoder_curve(meter, code, BICMID_METRIC_EXACT, CURVE_POINTS, mix->ia,
                                                           curve, NULL, bcm_search_report, search);
    bicmid_code_destroy(code);
    BCM_TRY(status);
    for (size_t point = 0; point < CURVE_POINTS; point++)
        curve[point] = log(fmax(1 - curve[point], 1e-12));
    return BICMID_OK;
}

static bicmid_status prepare(void *context, bcm_pool *pool, bcm_search *search, double symbols)
{
    mixing *mix = context;
    const size_t count = mix->list->count;
    mix->curves = BCM_NEW(pool, double, count *CURVE_POINTS);
    mix->cost = BCM_NEW(pool, double, count *BCM_MOST_TUNNEL_POINTS);
    mix->rates = BCM_NEW(pool, double, count);
    mix->shares = BCM_NEW(pool, double, count);
    mix->chosen = BCM_NEW(pool, bcm_subcode, count);
    mix->chosen_shares = BCM_NEW(pool, double, count);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t point = 0; point < CURVE_POINTS; point++)
        mix->ia[point] = pow(sin(acos(0) * (double)point / (CURVE_POINTS - 1)), 2);
    const bicmid_exit_meter meter =
        bcm_search_meter(search, (uint64_t)fmin(fmax(4 * symbols, 2e4), 2e5), BICMID_ESTIMATOR_MAGNITUDES);
    for (size_t part = 0; part < count; part++) {
        bcm_search_stage(search, 0.2 * (double)(part + 1) / (double)count);
        BCM_TRY(measure_subcode(mix, search, &meter, part));
    }
    return BICMID_OK;
}

static bicmid_status solve(void *context, const bcm_tunnel *tunnel, double *code_rate)
{
    mixing *mix = context;
    const size_t count = mix->list->count;
    double limit[BCM_MOST_TUNNEL_POINTS];
    for (size_t point = 0; point < tunnel->shape.points; point++) {
        limit[point] = 1;
        for (size_t part = 0; part < count; part++) {
            const double missing =
                exp(bcm_interpolate(CURVE_POINTS, mix->ia, &mix->curves[part * CURVE_POINTS], tunnel->ie[point]));
            mix->cost[point * count + part] = bcm_tunnel_cost(tunnel, point, 1 - missing);
        }
    }
    bool feasible = false;
    BCM_TRY(bcm_mixture_solve(&(bcm_mixture){count, tunnel->shape.points, mix->rates, mix->cost, limit}, mix->shares,
                              &feasible));
    *code_rate = 0;
    for (size_t part = 0; feasible && part < count; part++)
        *code_rate += mix->rates[part] * mix->shares[part];
    return BICMID_OK;
}

static bicmid_status build(void *context, size_t info_bits, bicmid_code **out, bcm_outcome *outcome)
{
    mixing *mix = context;
    size_t count = 0;
    bcm_outcome_key(outcome, "code.type", "irregular");
    bcm_outcome_key(outcome, "code.subcodes", "");
    for (size_t part = 0; part < mix->list->count; part++) {
        const double share = bcm_rounded(mix->shares[part], BCM_SHARE_DECIMALS);
        if (share == 0)
            continue;
        bcm_outcome_text(outcome, count ? " " : "");
        bcm_outcome_text(outcome, mix->list->names[part]);
        mix->chosen[count] = mix->list->subcodes[part];
        mix->chosen_shares[count++] = share;
    }
    bcm_outcome_key(outcome, "code.shares", "");
    for (size_t i = 0; i < count; i++) {
        bcm_outcome_text(outcome, i ? " " : "");
        bcm_outcome_number(outcome, mix->chosen_shares[i], BCM_SHARE_DECIMALS);
    }
    return bcm_create_from_subcodes(out, info_bits, mix->chosen, mix->chosen_shares, count);
}

bicmid_status bcm_design_subcode_shares(bicmid_design *design, const bicmid_link_builder *base,
                                        const bcm_subcode_list *list, bicmid_progress_callback progress, void *user)
{
    static const bcm_family family = {.name = "mixture of these subcodes",
                                      .iterations = 100,
                                      .frame_symbols = 50000,
                                      .prepare = prepare,
                                      .solve = solve,
                                      .build = build};
    return bcm_design_family(design, base, &family, &(mixing){.list = list}, progress, user);
}
