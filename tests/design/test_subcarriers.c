#include <math.h>

#include "design/allocation.h"
#include "support/parts.h"

/* Gains of rising strength, two made-up mappings whose curves are straight, and a decoder that is a smooth step. */
static bcm_allocation_problem made_up_problem(bicmid_power_rule power_rule)
{
    enum {
        SNRS = 9
    };
    bcm_allocation_problem problem = {.iterations = 8, .bands = 8, .power_rule = power_rule};
    const unsigned label_bits[] = {3, 3};
    double esn0_db[SNRS];
    double ia[BCM_DETECTOR_POINTS];
    double ie[2][SNRS][BCM_DETECTOR_POINTS];
    for (size_t s = 0; s < SNRS; s++) {
        esn0_db[s] = 3 * (double)s - 12;
        for (size_t p = 0; p < BCM_DETECTOR_POINTS; p++) {
            ia[p] = (double)p / (BCM_DETECTOR_POINTS - 1);
            ie[0][s][p] = 1 - exp(-pow(10, esn0_db[s] / 10));
            ie[1][s][p] = 1 - exp(-pow(10, esn0_db[s] / 10) * (0.3 + 1.7 * ia[p]));
        }
    }
    for (size_t p = 0; p < BCM_DECODER_POINTS; p++)
        problem.decoder[p] = 0.5 + 0.5 * tanh(8 * ((double)p / (BCM_DECODER_POINTS - 1) - 0.55));
    for (size_t band = 0; band < problem.bands; band++)
        problem.gains[band] = 0.25 * (double)(band + 1);
    assert_ok(bicmid_curve_table_create(&problem.detector, label_bits, 2, esn0_db, SNRS, ia, BCM_DETECTOR_POINTS,
                                        &ie[0][0][0]));
    return problem;
}

static double end_on_the_chart(const bcm_allocation_problem *problem, const unsigned *mappings, const double *powers)
{
    double detector[BCM_DETECTOR_POINTS];
    double ia[BCM_DECODER_POINTS];
    double inner[8];
    double outer[8];
    for (size_t p = 0; p < BCM_DECODER_POINTS; p++)
        ia[p] = (double)p / (BCM_DECODER_POINTS - 1);
    bicmid_chart *chart = NULL;
    assert_ok(bicmid_curve_table_predict(problem->detector, BICMID_APPROXIMATION_WEIGHTED, 0, problem->bands,
                                         problem->gains, mappings, powers, detector));
    assert_ok(bicmid_chart_create(&chart, bicmid_curve_table_ia(problem->detector), detector, BCM_DETECTOR_POINTS, ia,
                                  problem->decoder, BCM_DECODER_POINTS));
    assert_ok(bicmid_chart_staircase(chart, 8, inner, outer));
    bicmid_chart_destroy(chart);
    return inner[7];
}

static void the_allocation_matches_brute_force_and_powers_improve_it(void **state)
{
    (void)state;
    bicmid_design design = {0};
    bcm_search search = {.design = &design};
    bcm_allocation_problem problem = made_up_problem(BICMID_POWER_RULE_EQUAL);
    double best = 0;
    for (unsigned pattern = 0; pattern < 256; pattern++) {
        unsigned mappings[8];
        for (unsigned band = 0; band < 8; band++)
            mappings[band] = pattern >> band & 1;
        best = fmax(best, end_on_the_chart(&problem, mappings, NULL));
    }
    bcm_allocation found;
    assert_ok(bcm_allocate(&found, &search, &problem, 0));
    assert_true(end_on_the_chart(&problem, found.mappings, found.powers) > best - 2e-3);
    problem.power_rule = BICMID_POWER_RULE_FREE;
    assert_ok(bcm_allocate(&found, &search, &problem, 0));
    assert_true(end_on_the_chart(&problem, found.mappings, found.powers) > best + 2e-3);
    double power = 0;
    for (size_t band = 0; band < 8; band++)
        power += found.powers[band];
    assert_true(fabs(power - 8) < 1e-9);
    bicmid_curve_table_destroy(problem.detector);
}

static void missing_arguments_are_refused(void **state)
{
    (void)state;
    bicmid_design *design = NULL;
    bicmid_link_builder *base = NULL;
    assert_ok(bicmid_design_create(&design));
    assert_ok(bicmid_link_builder_create(&base));
    assert_ok(bicmid_design_set_esn0_db(design, 5));
    const bicmid_link_builder *bases[] = {base, NULL, base};
    for (size_t i = 0; i < 3; i++)
        assert_int_equal(bicmid_design_subcarriers(i ? design : NULL, bases[i], NULL, NULL, 0, BICMID_MAPPING_RULE_FREE,
                                                   BICMID_POWER_RULE_FREE, NULL, NULL),
                         BICMID_ERROR_ARGUMENT);
    bicmid_link_builder_destroy(base);
    bicmid_design_destroy(design);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_allocation_matches_brute_force_and_powers_improve_it),
        cmocka_unit_test(missing_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
