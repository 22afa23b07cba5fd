/* The loop with Viterbi decisions fed back. */
#include "support/draw.h"
#include "support/each_cpu.h"
#include "support/parts.h"

#define EIGHT_STATES "frame.bits = 300\n[code]\ntype = convolutional\nconstraint = 2 3\ngenerators = 2 1 3 / 1 4 7\n"
#define HARD "[mapping]\nname = psk8-mixed\n[receiver]\nfeedback = hard\n"

enum {
    FRAMES = 17,
    PASSES = 6
};

static const float N0 = 0.17F;

static bicmid_status create_link(bicmid_link **link, const char *text)
{
    bicmid_settings *settings = NULL;
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, text));
    const bicmid_status status = bicmid_link_create_from_settings(link, settings);
    bicmid_settings_destroy(settings);
    return status;
}

static float *send(const bicmid_link *link)
{
    dice d = {1};
    const size_t floats = bicmid_link_symbols(link) * 2 * FRAMES;
    float *samples = NEW(float, floats);
    const float *noise = draw_gaussians(&d, floats, sqrt(N0 / 2.0));
    bicmid_transmitter *transmitter = NULL;
    assert_ok(bicmid_transmitter_create(&transmitter, link));
    assert_ok(
        bicmid_transmitter_run(transmitter, FRAMES, draw_bits(&d, FRAMES * bicmid_link_info_bits(link)), samples));
    bicmid_transmitter_destroy(transmitter);
    for (size_t i = 0; i < floats; i++)
        samples[i] += noise[i];
    return samples;
}

static uint8_t *receive(const bicmid_link *link, const float *samples, unsigned *passes)
{
    uint8_t *info = NEW(uint8_t, FRAMES * bicmid_link_info_bits(link));
    bicmid_receiver *receiver = NULL;
    assert_ok(bicmid_receiver_create(&receiver, link));
    assert_ok(bicmid_receiver_run(receiver, FRAMES, samples, NULL, N0, info, NULL, passes));
    bicmid_receiver_destroy(receiver);
    return info;
}

/* The same loop, from the public blocks. Returns the last pass's signs. */
static float *loop_of_blocks(const bicmid_code *code, const bicmid_modulation *modulation, const uint32_t *permutation,
                             const float *samples)
{
    const size_t length = bicmid_code_coded_bits(code);
    float *prior = NEW(float, FRAMES *length);
    float *extrinsic = NEW(float, FRAMES *length);
    float *coded = NEW(float, FRAMES *length);
    float *signs = NEW(float, FRAMES *bicmid_code_info_bits(code));
    bicmid_demodulator *demodulator = NULL;
    bicmid_decoder *decoder = NULL;
    assert_ok(bicmid_demodulator_create(&demodulator, modulation, BICMID_METRIC_EXACT));
    assert_ok(bicmid_decoder_create_viterbi(&decoder, code));
    for (int pass = 0; pass < PASSES; pass++) {
        assert_ok(bicmid_demodulator_run(demodulator, FRAMES, samples, NULL, N0, prior, extrinsic));
        for (size_t i = 0; i < FRAMES * length; i++)
            coded[i - i % length + permutation[i % length]] = extrinsic[i];
        assert_ok(bicmid_decoder_run(decoder, FRAMES, coded, coded, signs));
        for (size_t i = 0; i < FRAMES * length; i++)
            prior[i] = coded[i - i % length + permutation[i % length]];
    }
    bicmid_demodulator_destroy(demodulator);
    bicmid_decoder_destroy(decoder);
    return signs;
}

/* The blocks run every pass, while the link stops early. Its keys apply over the caller's own code and mapping. */
static void check_against_blocks(bicmid_termination termination)
{
    const link_recipe recipe = {.mapping = "psk8-mixed", .doping = "qam4-gray", .doping_share = 0.1};
    bicmid_mapping *mapping = named_mapping(recipe.mapping);
    bicmid_code *code = NULL;
    bicmid_settings *settings = NULL;
    bicmid_link_builder *builder = NULL;
    bicmid_link *link = NULL;
    bicmid_interleaver *interleaver = NULL;
    assert_ok(bicmid_code_create_convolutional_matrix(&code, 302, (unsigned[]){2, 3}, 2, (unsigned[]){2, 1, 3, 1, 4, 7},
                                                      3, NULL, termination));
    assert_ok(bicmid_settings_create(&settings));
    assert_ok(bicmid_settings_read_text(settings, "interleaver.type = per-bit\nmapping.doping = qam4-gray\n"
                                                  "mapping.doping_share = 0.1"));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_builder_set_iterations(builder, PASSES));
    assert_ok(bicmid_link_builder_set_feedback(builder, BICMID_FEEDBACK_HARD));
    assert_refused(bicmid_link_builder_set_feedback(builder, (bicmid_feedback)2), "feedback");
    assert_ok(bicmid_link_builder_apply_settings(builder, settings));
    assert_ok(bicmid_link_create(&link, builder));
    assert_ok(bicmid_interleaver_create_per_bit(&interleaver, bicmid_code_coded_bits(code), 3, 1));
    bicmid_modulation *modulation = recipe_modulation(&recipe, bicmid_code_coded_bits(code));

    unsigned passes[FRAMES];
    const float *samples = send(link);
    const uint8_t *info = receive(link, samples, passes);
    const float *signs = loop_of_blocks(code, modulation, bicmid_interleaver_permutation(interleaver), samples);
    for (size_t i = 0; i < FRAMES * bicmid_code_info_bits(code); i++)
        assert_int_equal(info[i], signs[i] < 0);
    unsigned total = 0;
    for (size_t frame = 0; frame < FRAMES; frame++)
        total += passes[frame];
    assert_in_range(total, 2 * FRAMES + 5, PASSES * FRAMES - 5);

    bicmid_modulation_destroy(modulation);
    bicmid_interleaver_destroy(interleaver);
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_settings_destroy(settings);
    bicmid_code_destroy(code);
    bicmid_mapping_destroy(mapping);
}

TEST(stopping_early_gives_the_decisions_of_the_whole_loop_of_blocks)
{
    check_against_blocks(BICMID_TERMINATION_NONE);
    check_against_blocks(BICMID_TERMINATION_ZERO);
    check_against_blocks(BICMID_TERMINATION_TAILBITING);
}

TEST(hard_feedback_is_refused_where_it_cannot_work)
{
    bicmid_link *link = NULL;
    assert_refused(create_link(&link, "frame.bits = 9\ncode.degrees = 2\n" HARD),
                   "receiver.feedback: hard feedback needs");
    assert_refused(create_link(&link, EIGHT_STATES HARD "mapping.accumulator = 1"), "accumulator");
    assert_ok(create_link(&link, EIGHT_STATES HARD "iterations = 1\nmapping.accumulator = 1"));
    bicmid_link_destroy(link);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(stopping_early_gives_the_decisions_of_the_whole_loop_of_blocks),
        cmocka_unit_test(hard_feedback_is_refused_where_it_cannot_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
