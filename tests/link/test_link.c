#include "support/parts.h"

static bicmid_link_builder *builder_for_uncoded(size_t bits, bicmid_mapping *mapping)
{
    bicmid_link_builder *builder;
    bicmid_code *code = recipe_code(&(link_recipe){.bits = bits});
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    bicmid_code_destroy(code);
    bicmid_mapping_destroy(mapping);
    return builder;
}

static void set_identity(bicmid_link_builder *builder, size_t length)
{
    bicmid_interleaver *interleaver;
    assert_ok(bicmid_interleaver_create(&interleaver, length, NULL));
    assert_ok(bicmid_link_builder_set_interleaver(builder, interleaver));
    bicmid_interleaver_destroy(interleaver);
}

TEST(a_link_scales_its_mapping_and_outlives_its_builder)
{
    bicmid_mapping *mapping;
    assert_ok(bicmid_mapping_create(&mapping, (float[]){1, 0, 0, -7}, 2));
    bicmid_link_builder *builder = builder_for_uncoded(2, mapping);
    set_identity(builder, 2);
    bicmid_link *link;
    assert_ok(bicmid_link_create(&link, builder));
    set_identity(builder, 3);
    assert_ok(bicmid_link_builder_set_iterations(builder, 3));
    bicmid_link_builder_destroy(builder);
    assert_int_equal(bicmid_link_iterations(link), 10);
    bicmid_transmitter *transmitter;
    assert_ok(bicmid_transmitter_create(&transmitter, link));
    bicmid_link_destroy(link);
    float samples[4];
    assert_ok(bicmid_transmitter_run(transmitter, 1, (uint8_t[]){0, 1}, samples));
    for (size_t i = 0; i < 4; i++)
        assert_near(samples[i], ((double[]){0.2, 0, 0, -1.4})[i], 1e-6);
    bicmid_transmitter_destroy(transmitter);
}

TEST(parts_that_make_no_link_are_refused_by_name)
{
    bicmid_link_builder *builder;
    bicmid_link *link;
    assert_ok(bicmid_link_builder_create(&builder));
    assert_refused(bicmid_link_create(&link, builder), "code");
    assert_null(link);
    assert_refused(bicmid_link_builder_set_iterations(builder, 0), "iterations");
    assert_refused(bicmid_link_builder_set_iterations(builder, BICMID_MAX_ITERATIONS + 1), "iterations");
    assert_refused(bicmid_link_builder_set_metric(builder, (bicmid_metric)7), "metric");
    assert_refused(bicmid_link_builder_set_stop(builder, (bicmid_stop)7), "stop");
    bicmid_link_builder_destroy(builder);

    builder = builder_for_uncoded(4, named_mapping("bpsk"));
    set_identity(builder, 5);
    assert_refused(bicmid_link_create(&link, builder), "interleaver");
    bicmid_link_builder_destroy(builder);

    bicmid_mapping *silence;
    assert_ok(bicmid_mapping_create(&silence, (float[]){0, 0, 0, 0}, 2));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_refused(bicmid_link_builder_set_mapping(builder, silence), "one point");
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(silence);
}

TEST(both_ends_refuse_bad_frames)
{
    bicmid_link *link = recipe_link(&(link_recipe){.bits = 2, .mapping = "qam4-gray"});
    bicmid_transmitter *transmitter;
    bicmid_receiver *receiver;
    assert_ok(bicmid_transmitter_create(&transmitter, link));
    assert_ok(bicmid_receiver_create(&receiver, link));
    uint8_t bits[2] = {0, 2};
    float samples[2] = {1, 1};
    assert_refused(bicmid_transmitter_run(transmitter, 1, bits, samples), "info");
    assert_refused(bicmid_transmitter_run(transmitter, 1, NULL, samples), "info");
    assert_refused(bicmid_transmitter_run(transmitter, SIZE_MAX / 2, bits, samples), "frames");
    assert_ok(bicmid_transmitter_run(transmitter, 0, NULL, NULL));
    assert_refused(bicmid_receiver_run(receiver, 1, samples, NULL, 0, bits, NULL, NULL), "n0");
    assert_refused(bicmid_receiver_run(receiver, 1, (float[]){1, INFINITY}, NULL, 1, bits, NULL, NULL), "received");
    assert_refused(bicmid_receiver_run(receiver, 1, NULL, NULL, 1, bits, NULL, NULL), "received");
    assert_refused(bicmid_receiver_run(receiver, SIZE_MAX / 2, samples, NULL, 1, bits, NULL, NULL), "frames");
    assert_ok(bicmid_receiver_run(receiver, 0, NULL, NULL, 1, NULL, NULL, NULL));
    assert_ok(bicmid_receiver_run(receiver, 1, samples, NULL, 1, NULL, NULL, NULL));
    bicmid_receiver_destroy(receiver);
    bicmid_transmitter_destroy(transmitter);
    bicmid_link_destroy(link);
}

TEST(null_handles_are_harmless)
{
    bicmid_mapping_destroy(NULL);
    bicmid_demapper_destroy(NULL);
    bicmid_modulation_destroy(NULL);
    bicmid_demodulator_destroy(NULL);
    bicmid_code_destroy(NULL);
    bicmid_decoder_destroy(NULL);
    bicmid_interleaver_destroy(NULL);
    bicmid_channel_model_destroy(NULL);
    bicmid_channel_destroy(NULL);
    bicmid_link_builder_destroy(NULL);
    bicmid_link_destroy(NULL);
    bicmid_transmitter_destroy(NULL);
    bicmid_receiver_destroy(NULL);
    bicmid_simulation_destroy(NULL);
    assert_false(bicmid_mapping_label_bits(NULL) || bicmid_mapping_distinct_points(NULL) ||
                 bicmid_mapping_points(NULL));
    assert_false(bicmid_modulation_bits(NULL) || bicmid_modulation_symbols(NULL));
    assert_false(bicmid_code_info_bits(NULL) || bicmid_code_coded_bits(NULL));
    assert_false(bicmid_interleaver_length(NULL) || bicmid_interleaver_permutation(NULL));
    assert_false(bicmid_channel_received_samples(NULL) || bicmid_channel_gains(NULL));
    assert_false(bicmid_link_info_bits(NULL) || bicmid_link_coded_bits(NULL) || bicmid_link_symbols(NULL));
    assert_false(bicmid_link_sent_samples(NULL) || bicmid_link_received_samples(NULL) || bicmid_link_gains(NULL));
    assert_false(bicmid_link_efficiency(NULL) != 0 || bicmid_link_iterations(NULL) || bicmid_simulation_points(NULL));
    assert_refused(bicmid_link_builder_create(NULL), "out");
    assert_refused(bicmid_link_builder_set_accumulator(NULL, 1), "builder");
    assert_refused(bicmid_transmitter_run(NULL, 0, NULL, NULL), "transmitter");
    assert_refused(bicmid_receiver_run(NULL, 0, NULL, NULL, 1, NULL, NULL, NULL), "receiver");
    assert_refused(bicmid_simulation_run(NULL, NULL, NULL), "simulation");
    assert_refused(bicmid_random_bits(1, 1, 1, NULL), "bits");
    assert_refused(bicmid_random_gaussian(1, 1, 1, NULL), "values");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_link_scales_its_mapping_and_outlives_its_builder),
        cmocka_unit_test(parts_that_make_no_link_are_refused_by_name),
        cmocka_unit_test(both_ends_refuse_bad_frames),
        cmocka_unit_test(null_handles_are_harmless),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
