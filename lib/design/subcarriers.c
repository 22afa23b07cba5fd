/* The EXIT chart proposes allocations with several safety margins, and the real chain picks among them. */
#include <math.h>
#include <stdlib.h>

#include "analysis/symbol_gains.h"
#include "design/allocation.h"
#include "design/measure.h"
#include "design/subcarrier_menu.h"
#include "link/scheme.h"

enum {
    CURVE_BITS = 120000,
    TRIAL_BITS = 1000000,
    CHECK_BITS = 2000000,
    POWER_DECIMALS = 3,
    MOST_SNRS = 24
};

#define DEFAULT_BER 1e-2
#define SNR_STEP_DB 3.0

/* Frames of finite length stray from the staircase, and the shorter they are, the wider a tunnel they need. */
static const double margins[] = {0.02, 0, 0.04, 0.07};

typedef struct {
    double gain;
    size_t index;
} subcarrier;

typedef struct {
    bcm_pool pool;
    bcm_search search;
    /* Borrows all the base's parts, and owns only its loading. */
    bicmid_link_builder builder;
    bicmid_link *plain;
    bcm_subcarrier_menu menu;
    bcm_allocation_problem problem;
    size_t count;
    /* By rising gain. */
    subcarrier *ranked;
    /* These three are by subcarrier. */
    const bicmid_mapping **mappings;
    const char **names;
    double *powers;
    bcm_outcome trial;
    double best_trial_ber, lowest_ber;
} planner;

static bicmid_status check_base(planner *plan)
{
    const bicmid_link_builder *builder = &plan->builder;
    BCM_REQUIRE(plan->search.design->has_esn0, "a design of subcarriers needs an Es/N0; the rate is the link's own");
    BCM_TRY(bicmid_link_create(&plan->plain, builder));
    BCM_REQUIRE(plan->plain->scheme == &bcm_ofdm_scheme && builder->waveform.block_length > 0,
                "the link has no subcarriers; it needs channel.type = multipath, channel.waveform = ofdm and "
                "channel.subcarriers");
    BCM_REQUIRE(!bicmid_link_is_fading(plan->plain),
                "the channel fades, but the transmitter must know each subcarrier's gain; give fixed channel.taps");
    BCM_REQUIRE(
        builder->doping.count == 0,
        "mapping.doping also shares out the symbols; unset it, and list its mapping among those to choose from");
    BCM_REQUIRE(builder->receiver.feedback == BICMID_FEEDBACK_SOFT,
                "EXIT curves do not predict receiver.feedback = hard; design with soft feedback");
    return bcm_check_separate_symbols(plan->plain);
}

static int by_gain(const void *first, const void *second)
{
    const subcarrier *a = first;
    const subcarrier *b = second;
    if (a->gain != b->gain)
        return a->gain < b->gain ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static bicmid_status rank_subcarriers(planner *plan)
{
    const size_t symbols = bicmid_link_symbols(plan->plain);
    const size_t count = plan->count = plan->builder.waveform.block_length;
    double *gains = BCM_NEW(&plan->pool, double, symbols);
    unsigned *numbers = BCM_NEW(&plan->pool, unsigned, symbols);
    plan->powers = BCM_NEW(&plan->pool, double, symbols);
    plan->ranked = BCM_NEW(&plan->pool, subcarrier, count);
    plan->mappings = BCM_NEW(&plan->pool, const bicmid_mapping *, count);
    plan->names = BCM_NEW(&plan->pool, const char *, count);
    BCM_TRY(bcm_pool_status(&plan->pool));
    bcm_allocation_problem *problem = &plan->problem;
    BCM_TRY(bicmid_link_symbol_gains(plan->plain, problem->esn0_db, 0, 0, gains, numbers, plan->powers));
    for (size_t k = 0; k < count; k++)
        plan->ranked[k] = (subcarrier){gains[k], k};
    qsort(plan->ranked, count, sizeof *plan->ranked, by_gain);
    problem->bands = bcm_min(count, BCM_MOST_BANDS);
    for (size_t band = 0; band < problem->bands; band++)
        problem->gains[band] = plan->ranked[(2 * band + 1) * count / (2 * problem->bands)].gain;
    return BICMID_OK;
}

/* Water-filling, from the strongest subcarrier down, bounds what any powers can carry. */
static bicmid_status check_capacity(const planner *plan)
{
    const double esn0 = pow(10, plan->problem.esn0_db / 10);
    double water = (double)plan->count;
    double log_snrs = 0;
    double capacity = 0;
    for (size_t used = 1; used <= plan->count; used++) {
        const double snr = esn0 * plan->ranked[plan->count - used].gain;
        if (snr * water <= (double)(used - 1))
            break;
        water += 1 / snr;
        log_snrs += log2(snr);
        capacity = (log_snrs + (double)used * log2(water / (double)used)) / (double)plan->count;
    }
    const double rate = bicmid_link_efficiency(plan->plain);
    BCM_REQUIRE(rate < capacity,
                "the link's %.3f bits a symbol are above the channel's capacity at %g dB, %.3f with water-filling; "
                "raise the SNR or lower the code's rate",
                rate, plan->problem.esn0_db, fmax(capacity, 0));
    return BICMID_OK;
}

static void space_evenly(double *values, size_t count, double first, double last)
{
    for (size_t i = 0; i < count; i++)
        values[i] = first + (last - first) * (double)i / (double)(count - 1);
}

static bicmid_status measure_curves(planner *plan)
{
    bcm_allocation_problem *problem = &plan->problem;
    const bicmid_metric metric = bicmid_link_metric(plan->plain);
    const bicmid_exit_meter meter = bcm_search_meter(&plan->search, CURVE_BITS, BICMID_ESTIMATOR_HISTOGRAM);
    /* The SNRs leave room for the powers, and end where no curve changes any more. */
    const double lowest = fmin(fmax(problem->esn0_db + 10 * log10(problem->gains[0]) - 6, -12), 30);
    const double highest =
        fmin(fmax(problem->esn0_db + 10 * log10(problem->gains[problem->bands - 1]) + 3, lowest + 3), 48);
    const size_t snrs = (size_t)ceil((highest - lowest) / SNR_STEP_DB) + 1;
    double esn0_db[MOST_SNRS];
    double ia[BCM_DECODER_POINTS];
    space_evenly(esn0_db, snrs, lowest, highest);
    space_evenly(ia, BCM_DETECTOR_POINTS, 0, 1);
    bcm_search_stage(&plan->search, 0.2);
    BCM_TRY(bicmid_curve_table_create_measured(&problem->detector, &meter, metric, plan->menu.mappings,
                                               plan->menu.count, esn0_db, snrs, ia, BCM_DETECTOR_POINTS,
                                               bcm_search_report, &plan->search));
    space_evenly(ia, BCM_DECODER_POINTS, 0, 1);
    bcm_search_stage(&plan->search, 0.3);
    return bicmid_exit_decoder_curve(&meter, bicmid_link_code(plan->plain), metric, BCM_DECODER_POINTS, ia,
                                     problem->decoder, NULL, bcm_search_report, &plan->search);
}

static void write_keys(planner *plan)
{
    bcm_outcome_key(&plan->trial, "mapping.subcarriers", "");
    for (size_t k = 0; k < plan->count; k++) {
        bcm_outcome_text(&plan->trial, k ? " " : "");
        bcm_outcome_text(&plan->trial, plan->names[k]);
    }
    bcm_outcome_key(&plan->trial, "mapping.powers", "");
    for (size_t k = 0; plan->problem.power_rule == BICMID_POWER_RULE_FREE && k < plan->count; k++) {
        bcm_outcome_text(&plan->trial, k ? " " : "");
        bcm_outcome_number(&plan->trial, plan->powers[k], POWER_DECIMALS);
    }
}

static bicmid_status build_trial(planner *plan, const bcm_allocation *allocation)
{
    for (size_t rank = 0; rank < plan->count; rank++) {
        const size_t band = rank * plan->problem.bands / plan->count;
        const size_t k = plan->ranked[rank].index;
        plan->mappings[k] = plan->menu.mappings[allocation->mappings[band]];
        plan->names[k] = plan->menu.names[allocation->mappings[band]];
        plan->powers[k] = bcm_rounded(fmax(allocation->powers[band], pow(10, -POWER_DECIMALS)), POWER_DECIMALS);
    }
    bcm_outcome_free(&plan->trial);
    write_keys(plan);
    BCM_TRY(bicmid_link_builder_set_subcarriers(&plan->builder, plan->mappings, plan->powers, plan->count));
    return bicmid_link_create(&plan->trial.link, &plan->builder);
}

static double highest_ber(const planner *plan)
{
    return plan->search.design->ber > 0 ? plan->search.design->ber : DEFAULT_BER;
}

static bicmid_status try_margin(planner *plan, double margin, double progress_share)
{
    bcm_search *search = &plan->search;
    bcm_allocation allocation;
    bcm_search_stage(search, search->stage_end + progress_share / 3);
    BCM_TRY(bcm_allocate(&allocation, search, &plan->problem, margin));
    BCM_TRY(build_trial(plan, &allocation));
    bcm_search_stage(search, search->stage_end + progress_share / 3);
    /* All trials meet the same bits and noise, which are not those of the check. */
    BCM_TRY(bcm_search_measure(search, &plan->trial, plan->problem.esn0_db,
                               bcm_divide_up(TRIAL_BITS, bicmid_link_info_bits(plan->plain))));
    const double ber = plan->trial.ber;
    bcm_search_stage(search, search->stage_end + progress_share / 3);
    if (ber >= plan->best_trial_ber)
        return BICMID_OK;
    BCM_TRY(bcm_search_check(search, &plan->trial, plan->problem.esn0_db,
                             bcm_divide_up(CHECK_BITS, bicmid_link_info_bits(plan->plain))));
    plan->lowest_ber = fmin(plan->lowest_ber, plan->trial.ber);
    if (plan->trial.ber <= highest_ber(plan)) {
        plan->best_trial_ber = ber;
        bcm_search_keep(search, &plan->trial);
    }
    return BICMID_OK;
}

static bicmid_status find_best(planner *plan)
{
    plan->problem.esn0_db = plan->search.design->esn0_db;
    plan->problem.iterations = bicmid_link_iterations(plan->plain);
    BCM_TRY(rank_subcarriers(plan));
    BCM_TRY(check_capacity(plan));
    BCM_TRY(measure_curves(plan));
    const size_t trials = BCM_COUNT(margins);
    for (size_t i = 0; i < trials; i++)
        BCM_TRY(try_margin(plan, margins[i], 0.7 / (double)trials));
    BCM_REQUIRE(plan->search.design->result.link,
                "at %g dB the best choice ends at a BER of %.2g after %u iterations, above the %g allowed; raise the "
                "SNR or receiver.iterations, or offer other mappings",
                plan->problem.esn0_db, plan->lowest_ber, plan->problem.iterations, highest_ber(plan));
    return BICMID_OK;
}

static void free_planner(planner *plan)
{
    (void)bicmid_link_builder_set_subcarriers(&plan->builder, NULL, NULL, 0);
    bcm_outcome_free(&plan->trial);
    bicmid_curve_table_destroy(plan->problem.detector);
    bicmid_link_destroy(plan->plain);
    bcm_pool_free(&plan->pool);
}

bicmid_status bicmid_design_subcarriers(bicmid_design *design, const bicmid_link_builder *base,
                                        const bicmid_mapping *const *mappings, const char *const *names, size_t count,
                                        bicmid_mapping_rule mapping_rule, bicmid_power_rule power_rule,
                                        bicmid_progress_callback progress, void *user)
{
    planner plan = {.problem = {.mapping_rule = mapping_rule, .power_rule = power_rule},
                    .best_trial_ber = HUGE_VAL,
                    .lowest_ber = 1};
    BCM_TRY(bcm_search_begin(&plan.search, design, base, progress, user));
    BCM_REQUIRE((unsigned)mapping_rule <= BICMID_MAPPING_RULE_THRESHOLD,
                "mapping_rule is %d, which is not free (0) or threshold (1)", (int)mapping_rule);
    BCM_REQUIRE((unsigned)power_rule <= BICMID_POWER_RULE_EQUAL, "power_rule is %d, which is not free (0) or equal (1)",
                (int)power_rule);
    plan.builder = *base;
    plan.builder.loading = (bcm_mapping_list){0};
    bicmid_status status = check_base(&plan);
    if (status == BICMID_OK)
        status = count ? bcm_menu_of_mappings(&plan.menu, base->mapping, count, mappings, names)
                       : bcm_menu_of_labelings(&plan.menu, &plan.pool, base->mapping);
    if (status == BICMID_OK)
        status = find_best(&plan);
    free_planner(&plan);
    return bcm_search_end(&plan.search, status);
}
