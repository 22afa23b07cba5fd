/* The closed forms of repetition and check nodes, for Gaussian LLRs: Zhao, equations 3.18 to 3.22. */
#include <math.h>

#include "analysis/curve.h"
#include "bicmid/chart.h"
#include "bicmid/information.h"
#include "bicmid/repetition.h"
#include "code/repetition.h"
#include "core/status.h"

static double information_of(double variance)
{
    return bicmid_j(sqrt(variance));
}

/* A check adds the variances of the LLRs that have the missing information. This leads there, and back. */
static double dual_variance(double variance)
{
    return bcm_llr_variance(1 - information_of(variance));
}

static bicmid_status check_points(size_t count, const double *ia, const double *ie)
{
    BCM_REQUIRE(ie || count == 0, "ie is NULL");
    return bcm_check_unit_values("ia", count, ia);
}

bicmid_status bicmid_curve_of_segment(unsigned degree, unsigned check, size_t count, const double *ia, double *ie)
{
    BCM_REQUIRE(degree >= 1 && degree <= BICMID_MAX_DEGREE, "degree is %u, but must be from 1 to %d", degree,
                BICMID_MAX_DEGREE);
    BCM_REQUIRE(check != 1 && check <= BICMID_MAX_DEGREE, "check is %u, but must be 0 for none, or from 2 to %d", check,
                BICMID_MAX_DEGREE);
    BCM_TRY(check_points(count, ia, ie));
    for (size_t i = 0; i < count; i++) {
        const double variance = bcm_llr_variance(ia[i]);
        const double from_check = check ? dual_variance((check - 1) * dual_variance(degree * variance)) : 0;
        ie[i] = information_of((degree - 1) * variance + from_check);
    }
    return BICMID_OK;
}

bicmid_status bicmid_curve_of_repetition(unsigned degree, size_t count, const double *ia, double *ie)
{
    return bicmid_curve_of_segment(degree, 0, count, ia, ie);
}

bicmid_status bicmid_curve_of_check(unsigned check, size_t count, const double *ia, double *ie)
{
    BCM_REQUIRE(check >= 2 && check <= BICMID_MAX_DEGREE, "check is %u, but must be from 2 to %d", check,
                BICMID_MAX_DEGREE);
    BCM_TRY(check_points(count, ia, ie));
    for (size_t i = 0; i < count; i++)
        ie[i] = 1 - information_of((check - 1) * bcm_llr_variance(1 - ia[i]));
    return BICMID_OK;
}

/* Over a frame's coded bits, and over its information bits. */
typedef struct {
    double information;
    double errors;
} frame_sums;

/* Nodes of one degree follow each other in a group. */
static unsigned like_nodes(const bcm_node_groups *groups, unsigned first)
{
    unsigned end = first + 1;
    while (end < groups->nodes && groups->degrees[end] == groups->degrees[first])
        end++;
    return end - first;
}

static void add_run(frame_sums *sums, const bcm_repetition_run *run, double variance)
{
    const bcm_node_groups *groups = &run->groups;
    double all_duals = 0;
    for (unsigned node = 0, like = 0; groups->checked && node < groups->nodes; node += like) {
        like = like_nodes(groups, node);
        all_duals += like * dual_variance(groups->degrees[node] * variance);
    }
    for (unsigned node = 0, like = 0; node < groups->nodes; node += like) {
        like = like_nodes(groups, node);
        const double degree = groups->degrees[node];
        const double from_check =
            groups->checked ? dual_variance(fmax(all_duals - dual_variance(degree * variance), 0)) : 0;
        const bool has_parity = groups->checked && run->parity_node >= node && run->parity_node < node + like;
        const double count = (double)groups->count;
        sums->information += count * like * degree * information_of((degree - 1) * variance + from_check);
        sums->errors += count * (like - has_parity) * bcm_gaussian_llr_ber(degree * variance + from_check);
    }
}

bicmid_status bicmid_curve_of_repetition_code(const bicmid_code *code, size_t count, const double *ia, double *ie,
                                              double *ber)
{
    BCM_REQUIRE_POINTER(code);
    BCM_REQUIRE(code->kind == &bcm_repetition_kind, "only a repetition code has a closed form; measure this one");
    BCM_TRY(bcm_check_unit_values("ia", count, ia));
    const bcm_repetition *repetition = (const bcm_repetition *)code;
    for (size_t i = 0; i < count; i++) {
        const double variance = bcm_llr_variance(ia[i]);
        frame_sums sums = {0};
        for (size_t r = 0; r < repetition->run_count; r++)
            add_run(&sums, &repetition->runs[r], variance);
        if (ie)
            ie[i] = sums.information / (double)code->coded_bits;
        if (ber)
            ber[i] = sums.errors / (double)code->info_bits;
    }
    return BICMID_OK;
}
