#include "support/definition.h"
#include "support/each_cpu.h"
#include "support/parts.h"

typedef struct {
    size_t frames, bits; /* bits in all frames */
    const uint8_t *info;
    const float *sent;
    observation seen;
} traffic;

static traffic transmit(const link_recipe *recipe, size_t frames, double esn0_db)
{
    dice d = {frames};
    bicmid_link *link = recipe_link(recipe);
    traffic t = {.frames = frames, .bits = frames * bicmid_link_info_bits(link)};
    const size_t samples = frames * bicmid_link_sent_samples(link);
    bicmid_transmitter *transmitter;
    assert_ok(bicmid_transmitter_create(&transmitter, link));
    bicmid_link_destroy(link);
    float *sent = NEW(float, 2 * samples);
    t.info = draw_bits(&d, t.bits);
    assert_ok(bicmid_transmitter_run(transmitter, frames, t.info, sent));
    bicmid_transmitter_destroy(transmitter);
    t.sent = sent;
    t.seen = draw_observation(&d, sent, samples, esn0_db, 0);
    return t;
}

typedef struct {
    uint8_t *info;
    float *llrs;
    unsigned *iterations;
    size_t errors;
} outcome;

static outcome receive(const link_recipe *recipe, const traffic *t)
{
    bicmid_link *link = recipe_link(recipe);
    bicmid_receiver *receiver;
    assert_ok(bicmid_receiver_create(&receiver, link));
    bicmid_link_destroy(link);
    outcome o = {NEW(uint8_t, t->bits), NEW(float, t->bits), NEW(unsigned, t->frames), 0};
    assert_ok(
        bicmid_receiver_run(receiver, t->frames, t->seen.received, NULL, t->seen.n0[0], o.info, o.llrs, o.iterations));
    bicmid_receiver_destroy(receiver);
    o.errors = count_differences(o.info, t->info, t->bits);
    return o;
}

/* Checks the samples against the public blocks, and returns the information LLRs of their loop, which limits nothing.
 */
static const float *loop_of_public_blocks(const link_recipe *recipe, const traffic *t)
{
    bicmid_code *code = recipe_code(recipe);
    const size_t length = bicmid_code_coded_bits(code), frames = t->frames, total = frames * length;
    bicmid_modulation *modulation = recipe_modulation(recipe, length);
    bicmid_interleaver *interleaver;
    bicmid_demodulator *demodulator;
    bicmid_decoder *decoder;
    assert_ok(bicmid_interleaver_create_random(&interleaver, length, 1));
    assert_ok(bicmid_demodulator_create(&demodulator, modulation, recipe->metric));
    assert_ok(bicmid_decoder_create(&decoder, code, recipe->metric));

    const size_t floats = 2 * frames * bicmid_modulation_symbols(modulation);
    uint8_t *coded = NEW(uint8_t, total), *mixed = NEW(uint8_t, total);
    float *sent = NEW(float, floats);
    assert_ok(bicmid_code_encode(code, frames, t->info, coded));
    assert_ok(bicmid_interleave_bits(interleaver, frames, coded, mixed));
    assert_ok(bicmid_modulation_map(modulation, frames, mixed, sent));
    for (size_t i = 0; i < floats; i++)
        assert_near(t->sent[i], sent[i], 1e-6);

    float *inner = NEW(float, total), *outer = NEW(float, total), *info = NEW(float, t->bits);
    for (unsigned pass = 0; pass < recipe->iterations; pass++) {
        assert_ok(bicmid_demodulator_run(demodulator, frames, t->seen.received, NULL, t->seen.n0[0], inner, inner));
        assert_ok(bicmid_deinterleave_llrs(interleaver, frames, inner, outer));
        assert_ok(bicmid_decoder_run(decoder, frames, outer, outer, info));
        assert_ok(bicmid_interleave_llrs(interleaver, frames, outer, inner));
    }
    bicmid_code_destroy(code);
    bicmid_modulation_destroy(modulation);
    bicmid_interleaver_destroy(interleaver);
    bicmid_demodulator_destroy(demodulator);
    bicmid_decoder_destroy(decoder);
    return info;
}

static const link_recipe recipes[] = {
    {.degree = 5, .mapping = "qam4-em5"},
    {.degree = 4, .check = 5, .mapping = "qam4-em5", .accumulator = 30},
    {.degree = 5, .mapping = "qam4-em5", .doping = "qam4-gray", .doping_share = 0.1},
    {.degree = 3, .check = 3, .mapping = "qam16-msp", .doping = "bpsk", .doping_share = 0.2, .accumulator = 7},
    {.degree = 3, .mapping = "qam4-gray", .accumulator = 1},
    {.degree = 0, .mapping = "psk8-gray"},
    {.is_punctured = true, .mapping = "qam16-msp", .doping = "psk8-gray", .doping_share = 0.3, .accumulator = 5},
};

static void assert_llrs_of_public_blocks(link_recipe recipe, unsigned iterations, size_t frames, double esn0_db)
{
    recipe.iterations = iterations;
    recipe.stop = BICMID_STOP_NEVER;
    const traffic t = transmit(&recipe, frames, esn0_db);
    const outcome o = receive(&recipe, &t);
    const float *expected = loop_of_public_blocks(&recipe, &t);
    for (size_t i = 0; i < t.bits; i++) {
        assert_near(o.llrs[i], expected[i], 0.01 + 0.001 * fabsf(expected[i]));
        assert_true(o.llrs[i] == 0 || o.info[i] == (o.llrs[i] < 0));
    }
}

TEST(the_first_passes_give_the_llrs_of_the_public_blocks)
{
    for (size_t turn = 0; turn < 4 * COUNT(recipes); turn++) {
        describe_case("recipe %zu, turn %zu", turn / 4, turn % 4);
        link_recipe recipe = recipes[turn / 4];
        recipe.bits = turn & 2 ? 41 : 1201;
        recipe.metric = (bicmid_metric)(turn & 1);
        assert_llrs_of_public_blocks(recipe, 3, turn & 2 ? 21 : 2, -1);
    }
}

/* Beyond 2^18 coded bits, the demapper works on the decoder's buffer in loops that fetch ahead. Both are padded. */
TEST(frames_beyond_the_cache_give_the_llrs_of_the_public_blocks)
{
    const link_recipe long_recipes[] = {
        {.bits = 176001, .is_punctured = true, .mapping = "psk8-ssp", .doping = "qam4-gray", .doping_share = 0.2},
        {.bits = 53002, .degree = 5, .mapping = "psk8-ssp", .doping = "bpsk", .doping_share = 0.1, .accumulator = 7},
    };
    for (size_t i = 0; i < COUNT(long_recipes); i++) {
        describe_case("recipe %zu", i);
        assert_llrs_of_public_blocks(long_recipes[i], 2, 1, 5);
    }
}

/* Inside the receiver, priors are limited where there is an accumulator. They grow far past that limit here. */
TEST(converged_frames_get_the_decisions_of_the_unlimited_loop)
{
    const double snrs_db[] = {4, 12, 40};
    for (size_t turn = 0; turn < COUNT(snrs_db) * COUNT(recipes); turn++) {
        link_recipe recipe = recipes[turn / COUNT(snrs_db)];
        const double snr_db = snrs_db[turn % COUNT(snrs_db)];
        describe_case("recipe %zu, %g dB", turn / COUNT(snrs_db), snr_db);
        recipe.bits = 600;
        recipe.iterations = 25;
        recipe.stop = BICMID_STOP_NEVER;
        const traffic t = transmit(&recipe, 1, snr_db);
        const outcome o = receive(&recipe, &t);
        const float *expected = loop_of_public_blocks(&recipe, &t);
        for (size_t i = 0; i < t.bits; i++)
            assert_near(o.info[i], expected[i] < 0, 0);
    }
}

TEST(frames_side_by_side_end_as_they_do_alone)
{
    link_recipe recipe = recipes[1];
    recipe.bits = 120;
    recipe.iterations = 30;
    const traffic all = transmit(&recipe, 19, 2);
    const outcome together = receive(&recipe, &all);
    bicmid_link *link = recipe_link(&recipe);
    const size_t bits = bicmid_link_info_bits(link), floats = 2 * bicmid_link_received_samples(link);
    bicmid_link_destroy(link);
    for (size_t frame = 0; frame < all.frames; frame++) {
        const traffic one = {
            1, bits, all.info + frame * bits, NULL, {all.seen.received + frame * floats, NULL, all.seen.n0}};
        const outcome alone = receive(&recipe, &one);
        assert_int_equal(alone.iterations[0], together.iterations[frame]);
        assert_memory_equal(alone.info, together.info + frame * bits, bits);
    }
}

TEST(stopping_waits_for_the_passage_through_a_narrow_tunnel)
{
    link_recipe recipe = {.bits = 10000, .degree = 5, .mapping = "qam4-em5", .iterations = 200};
    const traffic t = transmit(&recipe, 6, 1.35);
    const outcome early = receive(&recipe, &t);
    recipe.stop = BICMID_STOP_NEVER;
    const outcome late = receive(&recipe, &t);
    size_t slow_passages = 0;
    for (size_t frame = 0, at = 0; frame < t.frames; frame++, at += recipe.bits) {
        describe_case("frame %zu, stopped after %u", frame, early.iterations[frame]);
        assert_int_equal(late.iterations[frame], 200);
        const double errors = (double)count_differences(late.info + at, t.info + at, recipe.bits);
        assert_near((double)count_differences(early.info + at, t.info + at, recipe.bits), errors, 3 + 0.1 * errors);
        slow_passages += errors < 100 && early.iterations[frame] > 40 && early.iterations[frame] < 200;
    }
    assert_true(slow_passages > 0);
}

TEST(clean_and_hopeless_frames_stop_early)
{
    link_recipe recipe = recipes[1];
    recipe.bits = 2000;
    recipe.iterations = 300;
    const traffic clean = transmit(&recipe, 1, 8), hopeless = transmit(&recipe, 1, -6);
    const outcome done = receive(&recipe, &clean), stuck = receive(&recipe, &hopeless);
    assert_int_equal(done.errors, 0);
    assert_in_range(done.iterations[0], 1, 50);
    assert_in_range(stuck.iterations[0], 1, 50);
}

TEST(no_information_gives_a_ber_of_one_half)
{
    link_recipe recipe = recipes[0];
    recipe.bits = 4000;
    traffic t = transmit(&recipe, 1, 0);
    t.seen.received = NEW(float, 2 * recipe.bits);
    assert_near((double)receive(&recipe, &t).errors, 2000, 130);
}

TEST(a_last_symbol_that_is_not_full_is_padded_decoded_and_counted)
{
    for (unsigned accumulator = 0; accumulator < 3; accumulator++) {
        const link_recipe recipe = {.bits = 7, .degree = 3, .mapping = "qam16-gray", .accumulator = accumulator};
        bicmid_link *link = recipe_link(&recipe);
        assert_int_equal(bicmid_link_coded_bits(link), 21);
        assert_int_equal(bicmid_link_symbols(link), 6);
        assert_near(bicmid_link_efficiency(link), 7.0 / 6, 1e-12);
        bicmid_link_destroy(link);
        const traffic t = transmit(&recipe, 50, 25);
        assert_int_equal(receive(&recipe, &t).errors, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(the_first_passes_give_the_llrs_of_the_public_blocks),
        ON_EACH_CPU(frames_beyond_the_cache_give_the_llrs_of_the_public_blocks),
        ON_EACH_CPU(converged_frames_get_the_decisions_of_the_unlimited_loop),
        ON_EACH_CPU(frames_side_by_side_end_as_they_do_alone),
        cmocka_unit_test(stopping_waits_for_the_passage_through_a_narrow_tunnel),
        cmocka_unit_test(clean_and_hopeless_frames_stop_early),
        ON_EACH_CPU(no_information_gives_a_ber_of_one_half),
        ON_EACH_CPU(a_last_symbol_that_is_not_full_is_padded_decoded_and_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
