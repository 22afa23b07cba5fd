/* The caller's own code here sends every bit twice, so the built-in repetition code is its reference. */
#include <fenv.h>
#include <float.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "support/each_cpu.h"
#include "support/parts.h"

enum {
    BITS = 101,
    CODED = 2 * BITS,
    ITERATIONS = 4
};

typedef enum {
    NO_FAULT,
    ENCODE_FAILS,
    ENCODE_WRITES_TWO,
    STATE_FAILS,
    DECODE_FAILS,
    EXTRINSIC_IS_NAN,
    INFO_IS_NAN
} fault;

typedef struct {
    fault fault;
    atomic_int states, releases, later_passes, passes_out_of_turn, calls_in_another_mode;
    bool rounds_up;
} record;

static void note_mode(record *r)
{
    volatile float smallest_normal = FLT_MIN, tiny = 1e-20F;
    volatile float denormal = smallest_normal / 4;
    r->calls_in_another_mode += denormal * 4 != FLT_MIN || (1 + tiny > 1) != r->rounds_up;
}

static int encode(void *user, const uint8_t *info, uint8_t *coded)
{
    record *r = user;
    note_mode(r);
    for (size_t i = 0; i < CODED; i++)
        coded[i] = info[i / 2];
    if (r->fault == ENCODE_WRITES_TWO)
        coded[7] = 2;
    return r->fault == ENCODE_FAILS ? 41 : 0;
}

static int decode(void *user, void *state, bicmid_metric metric, unsigned pass, const float *llrs, float *extrinsic,
                  float *info)
{
    (void)metric;
    record *r = user;
    unsigned *next_pass = state;
    note_mode(r);
    r->later_passes += pass > 0;
    r->passes_out_of_turn += pass > 0 && pass != *next_pass;
    *next_pass = pass + 1;
    for (size_t i = 0; i < CODED; i++) {
        extrinsic[i] = llrs[i ^ 1];
        info[i / 2] = llrs[i] + llrs[i ^ 1];
    }
    if (r->fault == EXTRINSIC_IS_NAN)
        extrinsic[CODED - 1] = NAN;
    if (r->fault == INFO_IS_NAN)
        info[3] = NAN;
    return r->fault == DECODE_FAILS ? -5 : 0;
}

static void *create_state(void *user)
{
    record *r = user;
    if (r->fault == STATE_FAILS)
        return NULL;
    r->states++;
    return calloc(1, sizeof(unsigned));
}

static void destroy_state(void *user, void *state)
{
    record *r = user;
    r->states -= r->releases == 0;
    free(state);
}

static void release(void *user)
{
    ((record *)user)->releases++;
}

static bicmid_code *own_code(record *r)
{
    bicmid_code *code;
    assert_ok(bicmid_code_create_custom(&code, BITS, CODED, encode, decode, create_state, destroy_state, release, r));
    return code;
}

/* Takes the code over. */
static bicmid_status simulate(bicmid_code *code, double ber[ITERATIONS])
{
    bicmid_mapping *mapping = named_mapping("qam16-sp");
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_simulation *simulation;
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_builder_set_iterations(builder, ITERATIONS));
    assert_ok(bicmid_link_builder_set_stop(builder, BICMID_STOP_NEVER));
    assert_ok(bicmid_link_create(&link, builder));
    assert_ok(bicmid_simulation_create(&simulation, link));
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(mapping);
    bicmid_code_destroy(code);
    assert_ok(bicmid_simulation_add_point(simulation, 8));
    assert_ok(bicmid_simulation_set_threads(simulation, 3));
    const bicmid_status status = bicmid_simulation_run(simulation, NULL, NULL);
    if (status == BICMID_OK)
        assert_ok(bicmid_simulation_ber_by_iteration(simulation, 0, ber));
    bicmid_simulation_destroy(simulation);
    return status;
}

TEST(own_code_counts_the_errors_of_the_same_built_in_code)
{
    record r = {0};
    double own[ITERATIONS] = {0}, built_in[ITERATIONS] = {0};
    assert_ok(simulate(own_code(&r), own));
    assert_ok(simulate(recipe_code(&(link_recipe){.bits = BITS, .degree = 2}), built_in));
    assert_true(built_in[ITERATIONS - 1] > 0.001 && built_in[ITERATIONS - 1] < built_in[0]);
    for (size_t i = 0; i < ITERATIONS; i++)
        assert_near(own[i], built_in[i], 1e-4);
    assert_true(r.later_passes >= 100 * (ITERATIONS - 1));
    assert_int_equal(r.passes_out_of_turn, 0);
    assert_int_equal(r.states, 0);
    assert_int_equal(r.releases, 1);
}

TEST(known_bits_pass_through_as_infinities_after_the_code_is_destroyed)
{
    record r = {0};
    bicmid_code *code = own_code(&r);
    bicmid_decoder *decoder;
    assert_ok(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
    bicmid_code_destroy(code);
    float llrs[CODED] = {-INFINITY, 1e33F, 0.5F, 2}, info[BITS];
    assert_ok(bicmid_decoder_run(decoder, 1, llrs, llrs, info));
    assert_true(llrs[0] == 1e33F && llrs[1] == -INFINITY && info[0] == -INFINITY && info[1] == 2.5F);
    assert_int_equal(r.releases, 0);
    bicmid_decoder_destroy(decoder);
    assert_int_equal(r.states, 0);
    assert_int_equal(r.releases, 1);
}

TEST(callbacks_run_in_the_callers_floating_point_mode)
{
    record r = {.rounds_up = true};
    double ber[ITERATIONS];
    assert_int_equal(fesetround(FE_UPWARD), 0);
    const bicmid_status status = simulate(own_code(&r), ber);
    note_mode(&r);
    assert_int_equal(fesetround(FE_TONEAREST), 0);
    assert_ok(status);
    assert_int_equal(r.calls_in_another_mode, 0);
}

TEST(a_callback_that_fails_or_writes_nonsense_gives_a_status)
{
    static const char *const sentences[] = {[ENCODE_FAILS] = "encode callback returned 41",
                                            [ENCODE_WRITES_TWO] = "coded[7]",
                                            [STATE_FAILS] = "create_state",
                                            [DECODE_FAILS] = "decode callback returned -5",
                                            [EXTRINSIC_IS_NAN] = "coded_extrinsic[201] is NaN",
                                            [INFO_IS_NAN] = "info_llr[3] is NaN"};
    for (fault f = ENCODE_FAILS; f <= INFO_IS_NAN; f++) {
        record r = {.fault = f};
        double ber[ITERATIONS];
        check_status(simulate(own_code(&r), ber), BICMID_ERROR_CALLBACK, sentences[f], __FILE__, __LINE__);
        assert_int_equal(r.states, 0);
        assert_int_equal(r.releases, 1);
    }
}

TEST(bad_arguments_are_named_and_release_nothing)
{
    record r = {0};
    bicmid_code *code;
    assert_refused(bicmid_code_create_custom(NULL, 1, 2, encode, decode, NULL, NULL, release, &r), "out");
    assert_refused(bicmid_code_create_custom(&code, 0, 2, encode, decode, NULL, NULL, release, &r), "info_bits");
    assert_refused(bicmid_code_create_custom(&code, 1, 0, encode, decode, NULL, NULL, release, &r), "coded_bits");
    assert_refused(bicmid_code_create_custom(&code, 1, SIZE_MAX, encode, decode, NULL, NULL, release, &r), "coded");
    assert_refused(bicmid_code_create_custom(&code, 1, 2, NULL, decode, NULL, NULL, release, &r), "encode");
    assert_refused(bicmid_code_create_custom(&code, 1, 2, encode, NULL, NULL, NULL, release, &r), "decode");
    assert_refused(bicmid_code_create_custom(&code, 1, 2, encode, decode, NULL, destroy_state, release, &r), "state");
    assert_int_equal(r.releases, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(own_code_counts_the_errors_of_the_same_built_in_code),
        ON_EACH_CPU(known_bits_pass_through_as_infinities_after_the_code_is_destroyed),
        cmocka_unit_test(callbacks_run_in_the_callers_floating_point_mode),
        cmocka_unit_test(a_callback_that_fails_or_writes_nonsense_gives_a_status),
        cmocka_unit_test(bad_arguments_are_named_and_release_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
