#include "design/ldpc_degrees.h"

#include <math.h>

#include "analysis/curve.h"
#include "bicmid/design_codes.h"
#include "bicmid/ldpc.h"
#include "design/mixture.h"

enum {
    ROUNDS = 5,
    LEAST_CHECK = 3,
    MOST_CHECK = 64,
    RATE_DECIMALS = 4,
    MOST_ROWS = BCM_MOST_TUNNEL_POINTS + 1
};

/* What a link file takes when it names neither. */
#define MATRIX_SEED 1
#define MIN_SUM_SCALE 0.75

/* The deviation of the checks' messages at each point. Edge growth gives rows of the two degrees around the mean. */
static bicmid_status check_messages(const bcm_tunnel *tunnel, double mean_check, double *sigma)
{
    const unsigned lower = (unsigned)mean_check;
    const double upper_share = (mean_check - lower) * (lower + 1) / mean_check;
    double upper[BCM_MOST_TUNNEL_POINTS];
    BCM_TRY(bicmid_curve_of_check(lower, tunnel->shape.points, tunnel->ia, sigma));
    BCM_TRY(bicmid_curve_of_check(lower + 1, tunnel->shape.points, tunnel->ia, upper));
    for (size_t point = 0; point < tunnel->shape.points; point++)
        sigma[point] = bicmid_j_inverse(sigma[point] + upper_share * (upper[point] - sigma[point]));
    return BICMID_OK;
}

static double nodes_an_edge(const bcm_ldpc_degrees *code)
{
    double nodes = 0;
    for (unsigned degree = code->lowest; degree <= code->highest; degree++)
        nodes += code->shares[degree - 1] / degree;
    return nodes;
}

static double detector_prior(const bcm_ldpc_degrees *code, double sigma)
{
    double sum = 0;
    for (unsigned degree = code->lowest; degree <= code->highest; degree++)
        if (code->shares[degree - 1] > 0)
            sum += code->shares[degree - 1] / degree * bicmid_j(sqrt(degree) * sigma);
    return sum / nodes_an_edge(code);
}

static bicmid_status solve_with_priors(bcm_ldpc_degrees *code, const bcm_tunnel *tunnel, double mean_check,
                                       const double *sigma, const double *priors)
{
    const size_t points = tunnel->shape.points;
    const size_t parts = code->highest - code->lowest + 1;
    double gain[BCM_MOST_NODE_DEGREE];
    double cost[MOST_ROWS * BCM_MOST_NODE_DEGREE];
    double limit[MOST_ROWS];
    for (size_t point = 0; point < points; point++) {
        const double detector = bicmid_j_inverse(bcm_interpolate(points, tunnel->ia, tunnel->ie, priors[point]));
        for (size_t part = 0; part < parts; part++) {
            const double others = sqrt((double)(code->lowest + part - 1)) * sigma[point];
            cost[point * parts + part] = bcm_tunnel_cost(tunnel, point, bicmid_j(hypot(others, detector)));
        }
        limit[point] = 1;
    }
    /* Fewer columns of degree 2 than rows, or they close cycles, which are short codewords. */
    for (size_t part = 0; part < parts; part++) {
        gain[part] = 1 / (double)(code->lowest + part);
        cost[points * parts + part] = code->lowest + part == 2 ? mean_check / 2 : 0;
    }
    limit[points] = 0.95 / sqrt(tunnel->shape.end_widening);
    bool feasible = false;
    BCM_TRY(bcm_mixture_solve(&(bcm_mixture){parts, points + 1, gain, cost, limit}, &code->shares[code->lowest - 1],
                              &feasible));
    code->rate = feasible ? bcm_rounded(1 - 1 / (mean_check * nodes_an_edge(code)), RATE_DECIMALS) : 0;
    return BICMID_OK;
}

/* The detector's priors depend on the degrees, so they are held fixed in each round, and follow the answers. */
static bicmid_status solve_for_check(bcm_ldpc_degrees *code, const bcm_tunnel *tunnel, double mean_check)
{
    double sigma[BCM_MOST_TUNNEL_POINTS];
    double priors[BCM_MOST_TUNNEL_POINTS];
    BCM_TRY(check_messages(tunnel, mean_check, sigma));
    for (size_t point = 0; point < tunnel->shape.points; point++)
        priors[point] = bicmid_j(2 * sigma[point]);
    for (int round = 0; round < ROUNDS; round++) {
        BCM_TRY(solve_with_priors(code, tunnel, mean_check, sigma, priors));
        if (code->rate <= 0)
            break;
        for (size_t point = 0; point < tunnel->shape.points; point++)
            priors[point] += 0.7 * (detector_prior(code, sigma[point]) - priors[point]);
    }
    return BICMID_OK;
}

bicmid_status bcm_ldpc_degrees_solve(void *context, const bcm_tunnel *tunnel, double *code_rate)
{
    bcm_ldpc_degrees *best = context;
    best->rate = 0;
    for (unsigned quarters = 4 * LEAST_CHECK; quarters <= 4 * MOST_CHECK; quarters += 1 + quarters / 24) {
        bcm_ldpc_degrees code = {.lowest = best->lowest, .highest = best->highest};
        BCM_TRY(solve_for_check(&code, tunnel, quarters / 4.0));
        if (code.rate > best->rate)
            *best = code;
    }
    *code_rate = best->rate;
    return BICMID_OK;
}

static bicmid_status build(void *context, size_t info_bits, bicmid_code **out, bcm_outcome *outcome)
{
    const bcm_ldpc_degrees *code = context;
    const size_t columns = (size_t)round((double)info_bits / code->rate);
    BCM_REQUIRE(columns <= BICMID_MAX_MATRIX_SIDE,
                "at a code rate of %g, a frame of %zu bits needs more than the %d columns that a matrix may have; ask "
                "for a shorter one",
                code->rate, info_bits, BICMID_MAX_MATRIX_SIDE);
    bcm_outcome_key(outcome, "code.type", "ldpc");
    bcm_outcome_value(outcome, "code.rate", code->rate, RATE_DECIMALS);
    const bcm_node_degrees nodes = bcm_write_node_degrees(outcome, code->shares);
    bcm_outcome_value(outcome, "code.iterations", 1, 0);
    BCM_REQUIRE(
        columns - info_bits >= nodes.degrees[nodes.count - 1],
        "at a code rate of %g, a frame of %zu bits has too few checks for columns of degree %u; ask for a longer one",
        code->rate, info_bits, nodes.degrees[nodes.count - 1]);
    bicmid_matrix *matrix = NULL;
    BCM_TRY(bicmid_matrix_create_peg(&matrix, columns - info_bits, columns, nodes.degrees, nodes.shares, nodes.count,
                                     MATRIX_SEED));
    const bicmid_status status = bicmid_code_create_ldpc(out, matrix, BICMID_SCHEDULE_LAYERED, 1, MIN_SUM_SCALE);
    bicmid_matrix_destroy(matrix);
    return status;
}

bicmid_status bicmid_design_ldpc(bicmid_design *design, const bicmid_link_builder *base,
                                 bicmid_progress_callback progress, void *user)
{
    static const bcm_family family = {.name = "LDPC code",
                                      .iterations = 100,
                                      .frame_symbols = 10000,
                                      .solve = bcm_ldpc_degrees_solve,
                                      .build = build};
    return bcm_design_family(design, base, &family, &(bcm_ldpc_degrees){.lowest = 2, .highest = 16}, progress, user);
}
