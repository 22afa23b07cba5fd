/* Turns degrees and shares into whole groups of nodes. */
#include <math.h>
#include <stdlib.h>

#include "bicmid/repetition.h"
#include "code/repetition.h"
#include "core/random.h"
#include "core/status.h"

typedef struct {
    size_t info_bits;
    size_t count;
    const unsigned *degrees;
    /* Either one check degree for each segment, with shares of coded bits, or one for all, with shares of nodes. */
    const unsigned *checks;
    unsigned check;
    const double *shares;
    bool mixed;
} recipe;

static unsigned check_of(const recipe *wanted, size_t segment)
{
    return wanted->checks ? wanted->checks[segment] : wanted->check;
}

static unsigned nodes_in_group(unsigned check)
{
    return check ? check : 1;
}

static unsigned info_in_group(unsigned check)
{
    return check ? check - 1 : 1;
}

/* In proportion to the information bits of the segment. */
static double info_weight(const recipe *wanted, size_t segment)
{
    const unsigned check = check_of(wanted, segment);
    const double nodes = wanted->shares[segment] / (wanted->checks ? wanted->degrees[segment] : 1);
    return nodes * info_in_group(check) / nodes_in_group(check);
}

static double total_weight(const recipe *wanted)
{
    double total = 0;
    for (size_t i = 0; i < wanted->count; i++)
        total += info_weight(wanted, i);
    return total;
}

static bicmid_status check_recipe(const recipe *wanted)
{
    BCM_TRY(bcm_check_info_bits(wanted->info_bits));
    BCM_REQUIRE(wanted->degrees, "degrees is NULL");
    BCM_REQUIRE(wanted->count >= 1 && wanted->count <= BICMID_MAX_DEGREE,
                "count is %zu, but a repetition code has from 1 to %d degrees", wanted->count, BICMID_MAX_DEGREE);
    double sum = 0;
    BCM_TRY(bcm_check_shares(wanted->shares, wanted->count, &sum));
    const double scale = (double)wanted->info_bits;
    double coded_weight = 0;
    for (size_t i = 0; i < wanted->count; i++) {
        const unsigned degree = wanted->degrees[i];
        const unsigned check = check_of(wanted, i);
        BCM_REQUIRE(degree >= 1 && degree <= BICMID_MAX_DEGREE,
                    "degrees has the value %u, but a degree is from 1 to %d", degree, BICMID_MAX_DEGREE);
        BCM_REQUIRE(check != 1 && check <= BICMID_MAX_DEGREE, "check is %u, but must be 0 for none, or from 2 to %d",
                    check, BICMID_MAX_DEGREE);
        coded_weight += wanted->shares[i] * (wanted->checks ? 1 : degree);
    }
    return bcm_check_coded_bits(scale * coded_weight / total_weight(wanted));
}

static bicmid_status build_segments(bcm_repetition *code, const recipe *wanted)
{
    bcm_pool *pool = &code->base.shared.pool;
    code->runs = BCM_NEW(pool, bcm_repetition_run, wanted->count);
    if (!code->runs)
        return BICMID_ERROR_MEMORY;
    const double scale = (double)wanted->info_bits / total_weight(wanted);
    size_t heaviest = 0;
    for (size_t i = 1; i < wanted->count; i++)
        if (info_weight(wanted, i) > info_weight(wanted, heaviest))
            heaviest = i;
    /* Each segment makes up for the rounding of those before it. The heaviest is never empty. */
    double owed = 0;
    for (size_t i = 0; i < wanted->count; i++) {
        const unsigned check = check_of(wanted, i);
        owed += scale * info_weight(wanted, i);
        const double groups = fmax(round(owed / info_in_group(check)), i == heaviest);
        if (wanted->shares[i] == 0 || groups == 0)
            continue;
        owed -= groups * info_in_group(check);
        const unsigned nodes = nodes_in_group(check);
        uint16_t *degrees = BCM_NEW(pool, uint16_t, nodes);
        if (!degrees)
            return BICMID_ERROR_MEMORY;
        for (unsigned node = 0; node < nodes; node++)
            degrees[node] = (uint16_t)wanted->degrees[i];
        code->runs[code->run_count++] = (bcm_repetition_run){{(size_t)groups, nodes, check != 0, degrees}, nodes - 1};
    }
    return BICMID_OK;
}

static int compare_degrees(const void *a, const void *b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

/* A total order, so that every C library's qsort builds the same code. */
static int compare_runs(const void *a, const void *b)
{
    const bcm_repetition_run *x = a;
    const bcm_repetition_run *y = b;
    for (unsigned node = 0; node < x->groups.nodes; node++)
        if (x->groups.degrees[node] != y->groups.degrees[node])
            return x->groups.degrees[node] - y->groups.degrees[node];
    return (int)x->parity_node - (int)y->parity_node;
}

/* Exactly the wanted shares of degrees, in random order. */
static void deal_degrees(const recipe *wanted, size_t nodes, uint16_t *degrees)
{
    const double total = total_weight(wanted);
    double so_far = 0;
    size_t node = 0;
    for (size_t i = 0; i < wanted->count; i++) {
        so_far += info_weight(wanted, i);
        for (const size_t end = bcm_min(nodes, (size_t)round(so_far / total * (double)nodes)); node < end; node++)
            degrees[node] = (uint16_t)wanted->degrees[i];
    }
    bcm_random random = bcm_random_start(bcm_stream_for(0, 0, 0, BCM_PURPOSE_CODE));
    for (size_t left = nodes; left > 1; left--) {
        const size_t picked = bcm_random_below(&random, (uint32_t)left);
        const uint16_t degree = degrees[picked];
        degrees[picked] = degrees[left - 1];
        degrees[left - 1] = degree;
    }
}

/* Sorting the nodes of each check, and then the checks, puts like checks together for the decoder's lanes. */
static bicmid_status build_mixed(bcm_repetition *code, const recipe *wanted)
{
    const unsigned check = wanted->check;
    const size_t groups = bcm_max(1, (wanted->info_bits + (check - 1) / 2) / (check - 1));
    uint16_t *degrees = BCM_NEW(&code->base.shared.pool, uint16_t, groups * check);
    code->runs = BCM_NEW(&code->base.shared.pool, bcm_repetition_run, groups);
    if (!degrees || !code->runs)
        return BICMID_ERROR_MEMORY;
    deal_degrees(wanted, groups * check, degrees);
    for (size_t group = 0; group < groups; group++, degrees += check) {
        const uint16_t parity_degree = degrees[0];
        qsort(degrees, check, sizeof *degrees, compare_degrees);
        unsigned parity_node = 0;
        while (degrees[parity_node] != parity_degree)
            parity_node++;
        code->runs[group] = (bcm_repetition_run){{1, check, true, degrees}, parity_node};
    }
    qsort(code->runs, groups, sizeof *code->runs, compare_runs);
    code->run_count = 1;
    for (size_t group = 1; group < groups; group++) {
        if (compare_runs(&code->runs[code->run_count - 1], &code->runs[group]) == 0)
            code->runs[code->run_count - 1].groups.count++;
        else
            code->runs[code->run_count++] = code->runs[group];
    }
    return BICMID_OK;
}

static bicmid_status build(bcm_repetition *code, const recipe *wanted)
{
    BCM_TRY(wanted->mixed && wanted->check ? build_mixed(code, wanted) : build_segments(code, wanted));
    double coded_bits = 0;
    for (size_t r = 0; r < code->run_count; r++) {
        const bcm_node_groups *groups = &code->runs[r].groups;
        code->base.info_bits += groups->count * (groups->nodes - groups->checked);
        for (unsigned node = 0; node < groups->nodes; node++)
            coded_bits += (double)groups->count * groups->degrees[node];
    }
    BCM_TRY(bcm_check_coded_bits(coded_bits));
    code->base.coded_bits = (size_t)coded_bits;
    return BICMID_OK;
}

static bicmid_status create(bicmid_code **out, const recipe *wanted)
{
    BCM_TRY(check_recipe(wanted));
    bcm_repetition *code = bcm_code_new(sizeof *code, &bcm_repetition_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, &code->base, build(code, wanted), bicmid_code_destroy);
}

bicmid_status bicmid_code_create_repetition(bicmid_code **out, size_t info_bits, const unsigned *degrees,
                                            const double *shares, size_t count, unsigned check,
                                            bicmid_grouping grouping)
{
    static const double all = 1;
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE(grouping == BICMID_GROUPING_SEGMENTS || grouping == BICMID_GROUPING_MIXED,
                "grouping is %d, which is neither segments (0) nor mixed (1)", (int)grouping);
    return create(out, &(recipe){info_bits, count, degrees, NULL, check, !shares && count == 1 ? &all : shares,
                                 grouping == BICMID_GROUPING_MIXED});
}

bicmid_status bicmid_code_create_repetition_segments(bicmid_code **out, size_t info_bits, const unsigned *degrees,
                                                     const unsigned *checks, const double *shares, size_t count)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(checks);
    return create(out, &(recipe){info_bits, count, degrees, checks, 0, shares, false});
}

bicmid_status bicmid_code_create_uncoded(bicmid_code **out, size_t info_bits)
{
    const unsigned once = 1;
    return bicmid_code_create_repetition(out, info_bits, &once, NULL, 1, 0, BICMID_GROUPING_SEGMENTS);
}
