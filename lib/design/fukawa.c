#include "design/fukawa.h"

#include "bicmid/design_codes.h"
#include "bicmid/repetition.h"
#include "design/mixture.h"

enum {
    DEGREES = BCM_MOST_NODE_DEGREE,
    MOST_CHECK = 100
};

const bcm_tunnel_shape bcm_fukawa_tunnel = {.points = 24, .gap = 0.001, .end = 1e-4, .end_widening = 1};

/* The paper's (14) in shares of coded bits, a d / sum(a d): the least mean degree is the most nodes a coded bit. */
static bicmid_status solve_for_check(bcm_fukawa_code *code, const bcm_tunnel *tunnel, double *code_rate)
{
    const size_t points = tunnel->shape.points;
    double gain[DEGREES];
    double cost[BCM_MOST_TUNNEL_POINTS * DEGREES];
    double limit[BCM_MOST_TUNNEL_POINTS];
    double output[BCM_MOST_TUNNEL_POINTS];
    for (unsigned part = 0; part < DEGREES; part++) {
        gain[part] = (code->check - 1.0) / code->check / (part + 1);
        BCM_TRY(bicmid_curve_of_segment(part + 1, code->check, points, tunnel->ie, output));
        for (size_t point = 0; point < points; point++) {
            cost[point * DEGREES + part] = bcm_tunnel_cost(tunnel, point, output[point]);
            limit[point] = 1;
        }
    }
    bool feasible = false;
    BCM_TRY(bcm_mixture_solve(&(bcm_mixture){DEGREES, points, gain, cost, limit}, code->shares, &feasible));
    *code_rate = 0;
    for (size_t part = 0; feasible && part < DEGREES; part++)
        *code_rate += gain[part] * code->shares[part];
    return BICMID_OK;
}

bicmid_status bcm_fukawa_solve(void *context, const bcm_tunnel *tunnel, double *code_rate)
{
    *code_rate = 0;
    for (unsigned check = 2; check <= MOST_CHECK; check++) {
        bcm_fukawa_code code = {.check = check};
        double rate = 0;
        BCM_TRY(solve_for_check(&code, tunnel, &rate));
        if (rate > *code_rate) {
            *code_rate = rate;
            *(bcm_fukawa_code *)context = code;
        }
    }
    return BICMID_OK;
}

static bicmid_status build(void *context, size_t info_bits, bicmid_code **out, bcm_outcome *outcome)
{
    const bcm_fukawa_code *code = context;
    bcm_outcome_key(outcome, "code.type", "repetition");
    const bcm_node_degrees nodes = bcm_write_node_degrees(outcome, code->shares);
    bcm_outcome_value(outcome, "code.check", code->check, 0);
    return bicmid_code_create_repetition(out, info_bits, nodes.degrees, nodes.shares, nodes.count, code->check,
                                         BICMID_GROUPING_SEGMENTS);
}

bicmid_status bicmid_design_fukawa(bicmid_design *design, const bicmid_link_builder *base,
                                   bicmid_progress_callback progress, void *user)
{
    static const bcm_family family = {.name = "repetition code of Fukawa's kind",
                                      .iterations = 300,
                                      .frame_symbols = 100000,
                                      .published = &bcm_fukawa_tunnel,
                                      .solve = bcm_fukawa_solve,
                                      .build = build};
    return bcm_design_family(design, base, &family, &(bcm_fukawa_code){0}, progress, user);
}
