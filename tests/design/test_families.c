#include <stdlib.h>
#include <string.h>

#include "design/density_probe.h"
#include "design/fukawa.h"
#include "design/ldpc_degrees.h"
#include "support/parts.h"

typedef struct {
    bicmid_settings *settings;
    bicmid_link_builder *base;
    bicmid_design *design;
} job;

/* Short frames and a loose error rate keep the searches quick. */
static job start_job(const char *base)
{
    job made = {0};
    assert_ok(bicmid_settings_create(&made.settings));
    assert_ok(bicmid_settings_read_text(made.settings, base));
    assert_ok(bicmid_link_builder_create(&made.base));
    assert_ok(bicmid_link_builder_apply_settings(made.base, made.settings));
    assert_ok(bicmid_design_create(&made.design));
    assert_ok(bicmid_design_set_frame_bits(made.design, 2000));
    assert_ok(bicmid_design_set_iterations(made.design, 30));
    assert_ok(bicmid_design_set_ber(made.design, 2e-3));
    return made;
}

static void end_job(job *made)
{
    bicmid_design_destroy(made->design);
    bicmid_link_builder_destroy(made->base);
    bicmid_settings_destroy(made->settings);
}

static double median_ber(const bicmid_link *link, double esn0_db)
{
    bicmid_simulation *simulation = NULL;
    assert_ok(bicmid_simulation_create(&simulation, link));
    assert_ok(bicmid_simulation_set_seed(simulation, 99));
    assert_ok(bicmid_simulation_set_frames(simulation, 7));
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    const double ber = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_BER_MEDIAN);
    bicmid_simulation_destroy(simulation);
    return ber;
}

/* The written keys give the very link that was checked. It decodes at its SNR, and is not wasteful: 2 dB less fails. */
static void assert_written_link_decodes(const job *made, const char *type)
{
    const double esn0_db = bicmid_design_result(made->design, BICMID_DESIGN_ESN0_DB);
    bicmid_link *written = NULL;
    assert_ok(bicmid_settings_apply_design(made->settings, made->design));
    assert_string_equal(bicmid_settings_get(made->settings, "code.type"), type);
    assert_ok(bicmid_link_create_from_settings(&written, made->settings));
    assert_int_equal(bicmid_link_iterations(written), 30);
    assert_true(median_ber(written, esn0_db) <= 2e-3);
    const double failing = median_ber(written, esn0_db - 2);
    assert_true(failing > 0.02);
    assert_true(failing == median_ber(bicmid_design_result_link(made->design), esn0_db - 2));
    assert_true(bicmid_design_result(made->design, BICMID_DESIGN_CHART_EFFICIENCY) >= bicmid_link_efficiency(written));
    bicmid_link_destroy(written);
}

/* Fukawa's (10) to (13). */
static double decoder_output(const bcm_fukawa_code *code, double input)
{
    const double sigma = bicmid_j_inverse(input);
    double sum = 0;
    for (unsigned degree = 1; degree <= 30; degree++) {
        const double to_check = bicmid_j(sqrt(degree) * sigma);
        const double from_check = 1 - bicmid_j(sqrt(code->check - 1) * bicmid_j_inverse(1 - to_check));
        sum += code->shares[degree - 1] * bicmid_j(hypot(sqrt(degree - 1) * sigma, bicmid_j_inverse(from_check)));
    }
    return sum;
}

/* The paper does not say where its 24 points lie, so its design (v) is only a lower bound on the rate. */
TEST(fukawas_program_just_keeps_the_gaps_at_no_less_than_the_papers_rate)
{
    job made = start_job("[mapping]\nname = qam4-em5\naccumulator = 70\n");
    bicmid_link *link = NULL;
    bicmid_exit_meter *meter = NULL;
    bcm_tunnel tunnel;
    double rate = 0;
    assert_ok(bcm_probe_link_create(&link, made.base, 50000));
    assert_ok(bicmid_exit_meter_create(&meter));
    assert_ok(bicmid_exit_meter_set_bits(meter, 500000));
    assert_ok(bicmid_exit_meter_set_estimator(meter, BICMID_ESTIMATOR_MAGNITUDES));
    bcm_tunnel_init(&tunnel, &bcm_fukawa_tunnel);
    assert_ok(
        bicmid_exit_detector_curve(meter, link, 0.8, NULL, tunnel.shape.points, tunnel.ia, tunnel.ie, NULL, NULL));
    bcm_fukawa_code code = {0};
    assert_ok(bcm_fukawa_solve(&code, &tunnel, &rate));
    double least_gap = 1;
    for (size_t point = 0; point + 1 < tunnel.shape.points; point++)
        least_gap = fmin(least_gap, decoder_output(&code, tunnel.ie[point]) - tunnel.ia[point]);
    assert_near(least_gap, 0.001, 1e-5);
    assert_true(decoder_output(&code, tunnel.ie[tunnel.shape.points - 1]) > 0.9999 - 1e-6);
    assert_true(5 * rate >= 1.006);
    assert_true(bicmid_shannon_limit_db(5 * rate) < 0.8);
    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
    end_job(&made);
}

static double ldpc_rate_on_qpsk(double esn0_db, unsigned lowest, unsigned highest)
{
    bcm_tunnel tunnel;
    double rate = 0;
    bcm_tunnel_init(&tunnel, &(bcm_tunnel_shape){BCM_MOST_TUNNEL_POINTS, 0, 1e-4, 1});
    for (size_t point = 0; point < BCM_MOST_TUNNEL_POINTS; point++)
        tunnel.ie[point] = bicmid_j(2 * pow(10, esn0_db / 20));
    assert_ok(bcm_ldpc_degrees_solve(&(bcm_ldpc_degrees){.lowest = lowest, .highest = highest}, &tunnel, &rate));
    return rate;
}

/* Density evolution gives sigma = 0.881, or 1.10 dB. */
TEST(the_regular_3_6_code_has_its_known_threshold)
{
    assert_true(ldpc_rate_on_qpsk(1.15, 3, 3) == 0.5);
    assert_true(ldpc_rate_on_qpsk(1.05, 3, 3) < 0.5);
}

/* Rate 1/2 is the capacity at 0.187 dB. */
TEST(free_degrees_come_within_half_a_db_of_capacity_and_stay_below_it)
{
    assert_true(ldpc_rate_on_qpsk(0.68, 2, 16) > 0.5);
    assert_true(ldpc_rate_on_qpsk(0.187, 2, 16) < 0.5);
}

TEST(fukawas_code_is_widened_until_it_decodes)
{
    job made = start_job("[mapping]\nname = qam4-em5\naccumulator = 20\n");
    assert_ok(bicmid_design_set_esn0_db(made.design, 2));
    assert_ok(bicmid_design_fukawa(made.design, made.base, NULL, NULL));
    assert_written_link_decodes(&made, "repetition");
    end_job(&made);
}

TEST(an_irregular_code_of_the_given_subcodes_decodes)
{
    job made = start_job("[mapping]\nname = qam16-gray\naccumulator = 1\n");
    assert_ok(bicmid_design_set_esn0_db(made.design, 7));
    assert_ok(bicmid_design_irregular(made.design, made.base, "7+5+7 7+5 7+5:7:111/100", NULL, NULL));
    assert_written_link_decodes(&made, "irregular");
    assert_non_null(strstr(bicmid_settings_get(made.settings, "code.subcodes"), "7+5"));
    end_job(&made);
}

TEST(an_ldpc_code_has_the_rate_asked_for_and_decodes)
{
    job made = start_job("[mapping]\nname = qam4-gray\n");
    assert_ok(bicmid_design_set_efficiency(made.design, 1));
    assert_ok(bicmid_design_ldpc(made.design, made.base, NULL, NULL));
    assert_written_link_decodes(&made, "ldpc");
    const double efficiency = bicmid_link_efficiency(bicmid_design_result_link(made.design));
    assert_true(efficiency >= 1 && efficiency < 1.02);
    end_job(&made);
}

static int cancel(void *user, double fraction)
{
    (void)user;
    (void)fraction;
    return 1;
}

static double number_in_error(const char *after)
{
    const char *place = strstr(bicmid_last_error(), after);
    return place ? strtod(place + strlen(after), NULL) : NAN;
}

TEST(what_cannot_be_designed_is_refused_by_name)
{
    job made = start_job("[mapping]\nname = qam4-gray\n");
    assert_refused(bicmid_design_fukawa(NULL, made.base, NULL, NULL), "design");
    assert_refused(bicmid_design_irregular(made.design, NULL, NULL, NULL, NULL), "base");
    assert_refused(bicmid_design_ldpc(made.design, made.base, NULL, NULL), "no target");
    assert_ok(bicmid_design_set_esn0_db(made.design, -5));
    assert_refused(bicmid_design_irregular(made.design, made.base, "0.33", NULL, NULL), "0.33");
    assert_refused(bicmid_design_irregular(made.design, made.base, "7+5", NULL, NULL), "opens the tunnel");
    /* Gray 4QAM is two BPSK channels, whose curve is level. */
    const double esn0 = pow(10, number_in_error("at ") / 10);
    assert_near(number_in_error("runs from "), bicmid_j(2 * sqrt(esn0)), 0.01);
    /* The one subcode has rate 1/2, so the rate is at fault, and neither the SNR nor the doping. */
    assert_ok(bicmid_design_set_efficiency(made.design, 1.5));
    assert_refused(bicmid_design_irregular(made.design, made.base, "7+5", NULL, NULL), "lower the rate");
    assert_near(number_in_error("the best carries "), 1, 0.01);
    assert_int_equal(bicmid_design_ldpc(made.design, made.base, cancel, NULL), BICMID_CANCELLED);
    assert_ok(bicmid_design_set_outage(made.design, 0.1));
    assert_refused(bicmid_design_ldpc(made.design, made.base, NULL, NULL), "outage");
    assert_null(bicmid_design_result_link(made.design));
    end_job(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fukawas_program_just_keeps_the_gaps_at_no_less_than_the_papers_rate),
        cmocka_unit_test(the_regular_3_6_code_has_its_known_threshold),
        cmocka_unit_test(free_degrees_come_within_half_a_db_of_capacity_and_stay_below_it),
        cmocka_unit_test(fukawas_code_is_widened_until_it_decodes),
        cmocka_unit_test(an_irregular_code_of_the_given_subcodes_decodes),
        cmocka_unit_test(an_ldpc_code_has_the_rate_asked_for_and_decodes),
        cmocka_unit_test(what_cannot_be_designed_is_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
