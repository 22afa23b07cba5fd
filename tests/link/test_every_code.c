/* Every kind of code, in the loop with every kind of modulation. */
#include <stdio.h>

#include "support/code_keys.h"

enum {
    BITS = 1000,
    FRAMES = 8,
    ITERATIONS = 30
};

/* Sends every bit three times. */
static int encode(void *user, const uint8_t *info, uint8_t *coded)
{
    (void)user;
    for (size_t i = 0; i < 3 * (size_t)BITS; i++)
        coded[i] = info[i / 3];
    return 0;
}

static int decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs, float *extrinsic,
                  float *info)
{
    (void)user, (void)state, (void)metric, (void)pass;
    for (size_t bit = 0; bit < BITS; bit++, llrs += 3, extrinsic += 3) {
        for (size_t i = 0; i < 3; i++)
            extrinsic[i] = llrs[(i + 1) % 3] + llrs[(i + 2) % 3];
        info[bit] = llrs[0] + extrinsic[0];
    }
    return 0;
}

/* All have a rate near 1/3. NULL is the code above. */
static const char *const codes[] = {
    "degrees = 3",
    "type = convolutional\nconstraint = 3\ngenerators = 5 7 7",
    "type = convolutional\nconstraint = 3\ngenerators = 5 7 7 7\npuncture = 11/11/10/01\ntermination = tailbiting",
    "type = irregular\nsubcodes = 0.25 7+5+7:7 0.5\nshares = 0.4 0.4 0.2",
    "type = turbo\nconstraint = 3\ngenerators = 7 5\nfeedback = 7\niterations = 1",
    "type = ldpc\nrate = 1/3\ndegrees = 2 3\nshares = 0.6 0.4\niterations = 2",
    NULL,
};

/* At these SNRs one pass leaves errors with every code. */
static const struct {
    const char *keys;
    double esn0_db;
} modulations[] = {
    {"name = qam16-msp", 7.5},
    {"name = qam4-em3", 8},
    {"name = qam4-em3\ndoping = qam4-gray\ndoping_share = 0.2", 6},
    {"name = qam16-gray\naccumulator = 1", 7.5},
};

static void simulate(const bicmid_code *code, size_t modulation, bicmid_metric metric, double ber[ITERATIONS])
{
    char text[200];
    bicmid_settings *settings;
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_simulation *simulation;
    snprintf(text, sizeof text, "[mapping]\n%s\n", modulations[modulation].keys);
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_apply_settings(builder, settings));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_iterations(builder, ITERATIONS));
    assert_ok(bicmid_link_builder_set_metric(builder, metric));
    assert_ok(bicmid_link_create(&link, builder));
    assert_ok(bicmid_simulation_create(&simulation, link));
    assert_ok(bicmid_simulation_add_point(simulation, modulations[modulation].esn0_db));
    assert_ok(bicmid_simulation_set_threads(simulation, 1));
    assert_ok(bicmid_simulation_set_frames(simulation, FRAMES));
    assert_ok(bicmid_simulation_run(simulation, NULL, NULL));
    assert_ok(bicmid_simulation_ber_by_iteration(simulation, 0, ber));
    bicmid_simulation_destroy(simulation);
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_settings_destroy(settings);
}

TEST(iterations_clear_the_errors_of_every_code_with_every_modulation)
{
    for (size_t c = 0; c < COUNT(codes); c++) {
        bicmid_code *code;
        if (codes[c])
            assert_ok(code_from_keys(&code, BITS, codes[c]));
        else
            assert_ok(bicmid_code_create_custom(&code, BITS, 3 * (size_t)BITS, encode, decode, NULL, NULL, NULL, NULL));
        for (size_t m = 0; m < COUNT(modulations); m++)
            for (bicmid_metric metric = BICMID_METRIC_EXACT; metric <= BICMID_METRIC_MAX_LOG; metric++) {
                double ber[ITERATIONS];
                describe_case("code %zu, modulation %zu, metric %d", c, m, metric);
                simulate(code, m, metric, ber);
                assert_true(ber[0] > 0.005);
                assert_near(ber[ITERATIONS - 1], 0, 1e-3);
            }
        bicmid_code_destroy(code);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(iterations_clear_the_errors_of_every_code_with_every_modulation),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
