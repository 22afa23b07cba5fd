#include "design/shaping.h"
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
    assert_ok(bicmid_design_set_iterations(made.design, 60));
    assert_ok(bicmid_design_set_ber(made.design, 2e-3));
    return made;
}

static void end_job(job *made)
{
    bicmid_design_destroy(made->design);
    bicmid_link_builder_destroy(made->base);
    bicmid_settings_destroy(made->settings);
}

static bicmid_simulation *simulate(const bicmid_link *link, double esn0_db)
{
    bicmid_simulation *simulation = NULL;
    assert_ok(bicmid_simulation_create(&simulation, link));
    assert_ok(bicmid_simulation_set_seed(simulation, 99));
    assert_ok(bicmid_simulation_set_frames(simulation, 21));
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db));
    assert_ok(bicmid_simulation_add_point(simulation, esn0_db - 2));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    return simulation;
}

/* The written keys give the very link that was checked. It decodes at its SNR, and is not wasteful: 2 dB less fails. */
static void assert_written_link_decodes(const job *made)
{
    const double esn0_db = bicmid_design_result(made->design, BICMID_DESIGN_ESN0_DB);
    bicmid_link *written = NULL;
    assert_ok(bicmid_settings_apply_design(made->settings, made->design));
    assert_ok(bicmid_link_create_from_settings(&written, made->settings));
    bicmid_simulation *from_keys = simulate(written, esn0_db);
    bicmid_simulation *from_handle = simulate(bicmid_design_result_link(made->design), esn0_db);
    assert_int_equal(bicmid_simulation_count(from_keys, 1, BICMID_COUNT_BIT_ERRORS),
                     bicmid_simulation_count(from_handle, 1, BICMID_COUNT_BIT_ERRORS));
    assert_true(bicmid_simulation_statistic(from_keys, 0, BICMID_STATISTIC_BER_MEDIAN) <= 2e-3);
    assert_true(bicmid_simulation_statistic(from_keys, 1, BICMID_STATISTIC_BER_MEDIAN) > 0.05);
    assert_true(esn0_db > bicmid_shannon_limit_db(bicmid_link_efficiency(written)));
    bicmid_simulation_destroy(from_keys);
    bicmid_simulation_destroy(from_handle);
    bicmid_link_destroy(written);
}

static const char extended[] = "[mapping]\nname = qam4-em5\naccumulator = 20\n";

TEST(a_designed_code_decodes_and_does_not_depend_on_the_threads)
{
    job made[2] = {start_job(extended), start_job(extended)};
    for (unsigned i = 0; i < 2; i++) {
        assert_ok(bicmid_design_set_esn0_db(made[i].design, 2));
        assert_ok(bicmid_design_set_threads(made[i].design, 1 + 2 * i));
        assert_ok(bicmid_design_degrees(made[i].design, made[i].base, NULL, NULL));
    }
    for (size_t i = 0; bicmid_design_key(made[0].design, i); i++)
        assert_string_equal(bicmid_design_value(made[0].design, i), bicmid_design_value(made[1].design, i));
    assert_written_link_decodes(&made[0]);
    end_job(&made[0]);
    end_job(&made[1]);
}

/* Like assert_ok(), it skips the test in a build without GLPK. */
#define assert_cancelled(call) check_status((call), BICMID_CANCELLED, "", __FILE__, __LINE__)

static int stop_at_first_result(void *design, double fraction)
{
    assert_true(fraction >= 0 && fraction <= 1);
    return bicmid_design_result_link(design) != NULL;
}

TEST(a_design_for_a_rate_carries_it)
{
    job made = start_job(extended);
    assert_ok(bicmid_design_set_efficiency(made.design, 0.8));
    assert_cancelled(bicmid_design_degrees(made.design, made.base, stop_at_first_result, made.design));
    assert_near(bicmid_link_efficiency(bicmid_design_result_link(made.design)), 0.81, 0.01);
    assert_written_link_decodes(&made);
    end_job(&made);
}

TEST(a_cancelled_search_for_a_whole_link_keeps_a_checked_one)
{
    job made = start_job("");
    assert_ok(bicmid_design_set_esn0_db(made.design, 1));
    assert_cancelled(bicmid_design_link(made.design, made.base, NULL, stop_at_first_result, made.design));
    assert_written_link_decodes(&made);
    end_job(&made);
}

TEST(shapes_beat_uniform_qam_and_come_near_shannon)
{
    bcm_shapes *shapes = NEW(bcm_shapes, 1);
    for (int esn0_db = 0; esn0_db <= 12; esn0_db += 4) {
        assert_ok(bcm_best_shapes(shapes, esn0_db));
        const bcm_shape *longest = &shapes->shape[shapes->count - 1];
        bicmid_mapping *mapping = NULL;
        double capacity = 0;
        assert_ok(bcm_shape_mapping(&mapping, longest, longest->point_of_label));
        assert_ok(bicmid_mapping_capacity(mapping, BICMID_LIMIT_CM, esn0_db, &capacity));
        assert_near(bicmid_shannon_limit_db(capacity), esn0_db - 0.07, 0.07);
        bicmid_mapping_destroy(mapping);
    }
}

static void assert_impossible(const char *base, double rate, double outage, const char *reason)
{
    job made = start_job(base);
    assert_ok(rate > 0 ? bicmid_design_set_efficiency(made.design, rate) : bicmid_design_set_esn0_db(made.design, 3));
    if (outage > 0)
        assert_ok(bicmid_design_set_outage(made.design, outage));
    assert_refused(bicmid_design_degrees(made.design, made.base, NULL, NULL), reason);
    assert_null(bicmid_design_result_link(made.design));
    assert_refused(bicmid_settings_apply_design(made.settings, made.design), "no result");
    end_job(&made);
}

TEST(a_target_that_cannot_be_met_says_why)
{
    assert_impossible(extended, 2.5, 0, "rate");
    /* Each label's point is its parity, so without priors no bit is known. */
    assert_impossible("[mapping]\npoints = 1 -1 -1 1\n", 0, 0, "doping");
    assert_impossible(extended, 0, 0.1, "differs from frame to frame");
    assert_impossible("[mapping]\nname = qam4-em5\n[channel]\ntype = rayleigh\nblocks = 2\n", 0, 0, "give an outage");
    assert_impossible("", 0, 0, "no mapping");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_designed_code_decodes_and_does_not_depend_on_the_threads),
        cmocka_unit_test(a_design_for_a_rate_carries_it),
        cmocka_unit_test(a_cancelled_search_for_a_whole_link_keeps_a_checked_one),
        cmocka_unit_test(shapes_beat_uniform_qam_and_come_near_shannon),
        cmocka_unit_test(a_target_that_cannot_be_met_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
