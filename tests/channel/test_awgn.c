#include "support/draw.h"
#include "support/each_cpu.h"
#include "support/parts.h"

static const size_t samples = 50001;

static bicmid_channel *awgn(size_t length)
{
    bicmid_channel_model *model;
    bicmid_channel *channel;
    assert_ok(bicmid_channel_model_create_awgn(&model));
    assert_ok(bicmid_channel_create(&channel, model, 1, length));
    bicmid_channel_model_destroy(model);
    assert_int_equal(bicmid_channel_received_samples(channel), length);
    assert_int_equal(bicmid_channel_gains(channel), 0);
    return channel;
}

static float *transmit(uint64_t seed, uint64_t frame, float n0, const float *sent)
{
    bicmid_channel *channel = awgn(samples);
    float *received = NEW(float, 2 * samples);
    assert_ok(bicmid_channel_run(channel, seed, frame, n0, sent ? sent : NEW(float, 2 * samples), received, NULL));
    bicmid_channel_destroy(channel);
    return received;
}

static double mean_product(const float *a, const float *b, size_t count, size_t stride)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += (double)a[i * stride] * b[i * stride];
    return sum / (double)count;
}

TEST(noise_is_white_and_circular_with_variance_n0)
{
    const float *noise = transmit(1, 0, 0.5F, NULL);
    const double error = 4 * 0.25 / sqrt((double)samples);
    assert_near(mean_product(noise, noise, samples, 2), 0.25, sqrt(2) * error);
    assert_near(mean_product(noise + 1, noise + 1, samples, 2), 0.25, sqrt(2) * error);
    for (size_t lag = 1; lag <= 130; lag++)
        assert_near(mean_product(noise, noise + lag, samples - 66, 2), 0, error);
}

TEST(noise_is_a_function_of_seed_frame_and_n0)
{
    const float *noise = transmit(1, 7, 2, NULL);
    assert_memory_equal(noise, transmit(1, 7, 2, NULL), 2 * samples * sizeof *noise);
    const float *others[] = {transmit(2, 7, 2, NULL), transmit(1, 8, 2, NULL), transmit(1, 7, 2.001F, NULL),
                             transmit(1, 7 + (UINT64_C(1) << 32), 2, NULL)};
    for (size_t i = 0; i < COUNT(others); i++)
        assert_near(mean_product(noise, others[i], 2 * samples, 1), 0, 4 / sqrt(2.0 * (double)samples));
}

TEST(noise_is_added_and_n0_of_zero_adds_none)
{
    const float *sent = draw_gaussians(&(dice){1}, 2 * samples, 1);
    const float *noise = transmit(1, 0, 1, NULL), *noisy = transmit(1, 0, 1, sent), *clean = transmit(1, 0, 0, sent);
    for (size_t i = 0; i < 2 * samples; i++) {
        assert_near(noisy[i], sent[i] + noise[i], 1e-6);
        assert_near(clean[i], sent[i], 0);
    }
}

TEST(bpsk_llrs_at_n0_of_one_have_mean_4_and_variance_8)
{
    bicmid_mapping *mapping = named_mapping("bpsk");
    bicmid_demapper *demapper;
    assert_ok(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    float *sent = NEW(float, 2 * samples), *llrs = NEW(float, samples);
    assert_ok(bicmid_mapping_map(mapping, samples, NEW(uint8_t, samples), sent));
    assert_ok(bicmid_demapper_run(demapper, samples, transmit(3, 0, 1, sent), NULL, 1, NULL, llrs));
    double mean = 0;
    for (size_t i = 0; i < samples; i++)
        mean += llrs[i] / (double)samples;
    assert_near(mean, 4, 0.05);
    assert_near(mean_product(llrs, llrs, samples, 1) - mean * mean, 8, 0.2);
    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
}

TEST(bad_arguments_are_refused)
{
    bicmid_channel *channel;
    assert_refused(bicmid_channel_create(&channel, NULL, 1, 1), "model");
    channel = awgn(1);
    float sent[2] = {0}, received[2];
    assert_refused(bicmid_channel_run(channel, 1, 0, -1, sent, received, NULL), "n0");
    assert_refused(bicmid_channel_run(channel, 1, 0, NAN, sent, received, NULL), "n0");
    assert_refused(bicmid_channel_run(channel, 1, 0, INFINITY, sent, received, NULL), "n0");
    assert_refused(bicmid_channel_run(channel, 1, 0, 1, (float[]){0, NAN}, received, NULL), "sent");
    assert_refused(bicmid_channel_run(channel, 1, 0, 1, NULL, received, NULL), "sent");
    assert_refused(bicmid_channel_run(channel, 1, 0, 1, sent, NULL, NULL), "received");
    bicmid_channel_destroy(channel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(noise_is_white_and_circular_with_variance_n0),
        ON_EACH_CPU(noise_is_a_function_of_seed_frame_and_n0),
        ON_EACH_CPU(noise_is_added_and_n0_of_zero_adds_none),
        ON_EACH_CPU(bpsk_llrs_at_n0_of_one_have_mean_4_and_variance_8),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
