#include <float.h>

#include "kernels/kernels.h"
#include "support/bessel.h"
#include "support/each_cpu.h"
#include "support/parts.h"

enum {
    BITS = 7,
    MOST_SAMPLES = 256
};

static bicmid_modulation *modulation_of(const char *name, unsigned accumulator)
{
    return recipe_modulation(&(link_recipe){.mapping = name, .accumulator = accumulator}, BITS);
}

TEST(the_bessel_kernel_follows_the_series_and_never_overflows)
{
    for (int step = -400; step < 3800; step += 3) {
        const double x = step == -400 ? 0 : pow(10, step / 100.0);
        float real[BCM_MAX_LANES] = {(float)(0.6 * x)};
        float imaginary[BCM_MAX_LANES] = {(float)(-0.8 * x)};
        float sum[BCM_MAX_LANES] = {1};
        bcm_kernels_choose()->add_log_bessel(1, real, imaginary, sum);
        assert_near(sum[0] - 1, log_i0(x), 5e-6 + 4e-7 * x);
    }
}

static void compare(dice *d, const bicmid_modulation *modulation, bicmid_metric metric, bicmid_phase phase,
                    size_t antennas, float n0)
{
    const size_t samples = bicmid_modulation_samples(modulation);
    const size_t tones = samples / bicmid_modulation_symbols(modulation);
    const uint8_t *bits = draw_bits(d, BITS);
    float sent[2 * MOST_SAMPLES];
    assert_ok(bicmid_modulation_map(modulation, 1, bits, sent));
    const float *gains = draw_gaussians(d, 2 * samples / tones * antennas, 0.7);
    const float *received = draw_received(d, sent, samples, gains, tones, antennas, n0);
    double likelihoods[1 << BITS] = {0};
    double largest = 200;
    for (size_t word = 0; word < COUNT(likelihoods); word++) {
        map_word(modulation, word, sent);
        for (size_t i = 0; i < samples * antennas; i++) {
            const size_t k = i / antennas;
            const double complex x = complex_at(gains, k / tones * antennas + i % antennas) * complex_at(sent, k);
            const double complex z = 2 * conj(x) * complex_at(received, i) / n0;
            likelihoods[word] += phase == BICMID_PHASE_KNOWN ? creal(z) : log_i0(cabs(z));
        }
        largest = fmax(largest, fabs(likelihoods[word]));
    }
    bicmid_orthogonal_detector *detector;
    assert_ok(bicmid_orthogonal_detector_create(&detector, modulation, metric, phase, (unsigned)antennas));
    for (llr_kind kind = LLRS_ZERO; kind <= LLRS_WRONG; kind++) {
        const float *prior = draw_llrs(d, kind, bits, BITS);
        float extrinsic[BITS];
        assert_ok(bicmid_orthogonal_detector_run(detector, 1, received, gains, n0, prior, extrinsic));
        for (size_t bit = 0; bit < BITS; bit++)
            assert_llr(extrinsic[bit], llr_over_words(metric, likelihoods, BITS, prior, bit), largest);
    }
    bicmid_orthogonal_detector_destroy(detector);
}

TEST(llrs_equal_a_sum_over_all_frames)
{
    const char *names[] = {"fsk2", "ppm4", "fsk8", "fsk32", "fsk256"};
    dice d = {1};
    for (size_t i = 0; i < COUNT(names); i++) {
        for (unsigned variant = 0; variant < 8; variant++) {
            describe_case("%s, variant %u", names[i], variant);
            bicmid_modulation *modulation = modulation_of(names[i], variant & 4 ? 3 : 0);
            const bicmid_metric metric = (bicmid_metric)(variant & 1);
            const bicmid_phase phase = (bicmid_phase)(variant >> 1 & 1);
            compare(&d, modulation, metric, phase, 1 + i % 3, 0.5F);
            compare(&d, modulation, metric, phase, 1, 1e-5F);
            bicmid_modulation_destroy(modulation);
        }
    }
}

TEST(the_largest_samples_and_the_least_noise_give_the_right_signs)
{
    bicmid_modulation *modulation = modulation_of("fsk4", 0);
    float samples[32];
    map_word(modulation, 0x55, samples);
    for (size_t i = 0; i < COUNT(samples); i++)
        samples[i] = (samples[i] + 0.5F) * (FLT_MAX / 2);
    for (bicmid_phase phase = BICMID_PHASE_KNOWN; phase <= BICMID_PHASE_UNKNOWN; phase++) {
        bicmid_orthogonal_detector *detector;
        float llrs[BITS];
        assert_ok(bicmid_orthogonal_detector_create(&detector, modulation, BICMID_METRIC_EXACT, phase, 1));
        assert_ok(bicmid_orthogonal_detector_run(detector, 1, samples, NULL, FLT_MIN, NULL, llrs));
        for (size_t bit = 0; bit < BITS; bit++)
            assert_true(isfinite(llrs[bit]) && (bit % 2 ? llrs[bit] : -llrs[bit]) > 1e20F);
        assert_refused(bicmid_orthogonal_detector_run(detector, 1, samples, NULL, 0, NULL, llrs), "n0");
        assert_refused(bicmid_orthogonal_detector_run(detector, 1, NULL, NULL, 1, NULL, llrs), "received");
        assert_refused(bicmid_orthogonal_detector_run(detector, SIZE_MAX, samples, NULL, 1, NULL, llrs), "frames");
        assert_ok(bicmid_orthogonal_detector_run(detector, 0, NULL, NULL, 1, NULL, NULL));
        bicmid_orthogonal_detector_destroy(detector);
    }
    bicmid_modulation_destroy(modulation);
}

TEST(only_the_samples_times_the_gains_over_n0_count)
{
    /* The factors of the samples, the gains and N0. */
    static const float units[][3] = {
        {1, 1, 1}, {1e30F, 1e-30F, 1}, {1e-30F, 1e30F, 1}, {1e-18F, 1e-18F, 1e-36F}, {1e19F, 1e19F, 1e38F}};
    dice d = {2};
    bicmid_modulation *modulation = modulation_of("fsk4", 0);
    const size_t gain_floats = 4 * bicmid_modulation_symbols(modulation), floats = 4 * gain_floats;
    const float *samples = draw_gaussians(&d, floats, 1), *gains = draw_gaussians(&d, gain_floats, 1);
    float *y = NEW(float, floats), *g = NEW(float, gain_floats), llrs[COUNT(units)][BITS];
    for (bicmid_phase phase = BICMID_PHASE_KNOWN; phase <= BICMID_PHASE_UNKNOWN; phase++) {
        bicmid_orthogonal_detector *detector;
        assert_ok(bicmid_orthogonal_detector_create(&detector, modulation, BICMID_METRIC_EXACT, phase, 2));
        for (size_t u = 0; u < COUNT(units); u++) {
            for (size_t i = 0; i < floats; i++) {
                y[i] = samples[i] * units[u][0];
                g[i / 4] = gains[i / 4] * units[u][1];
            }
            assert_ok(bicmid_orthogonal_detector_run(detector, 1, y, g, units[u][2], NULL, llrs[u]));
            for (size_t bit = 0; bit < BITS; bit++)
                assert_llr(llrs[u][bit], llrs[0][bit], 0);
        }
        bicmid_orthogonal_detector_destroy(detector);
    }
    bicmid_modulation_destroy(modulation);
}

TEST(a_label_is_its_tone_and_the_wrong_worker_is_refused)
{
    const bicmid_metric exact = BICMID_METRIC_EXACT;
    bicmid_mapping *mapping = named_mapping("fsk4");
    bicmid_modulation *tones = modulation_of("fsk4", 0);
    bicmid_modulation *points = modulation_of("bpsk", 0);
    float samples[8];
    assert_int_equal(bicmid_mapping_samples_per_symbol(mapping), 4);
    assert_ok(bicmid_mapping_map(mapping, 1, (uint8_t[]){1, 0}, samples));
    assert_memory_equal(samples, ((float[]){0, 0, 0, 0, 1, 0, 0, 0}), sizeof samples);
    bicmid_demapper *demapper;
    bicmid_demodulator *demodulator;
    bicmid_orthogonal_detector *detector;
    assert_refused(bicmid_demapper_create(&demapper, mapping, exact), "orthogonal");
    assert_refused(bicmid_demodulator_create(&demodulator, tones, exact), "orthogonal");
    assert_refused(bicmid_orthogonal_detector_create(&detector, points, exact, BICMID_PHASE_KNOWN, 1), "orthogonal");
    assert_refused(bicmid_orthogonal_detector_create(&detector, tones, exact, BICMID_PHASE_KNOWN, 0), "antennas");
    assert_refused(bicmid_orthogonal_detector_create(&detector, tones, exact, (bicmid_phase)2, 1), "phase");
    bicmid_mapping_destroy(mapping);
    assert_refused(bicmid_mapping_create_named(&mapping, "16FSK"), "\"fsk16\"");
    bicmid_modulation_destroy(tones);
    bicmid_modulation_destroy(points);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(the_bessel_kernel_follows_the_series_and_never_overflows),
        ON_EACH_CPU(llrs_equal_a_sum_over_all_frames),
        ON_EACH_CPU(the_largest_samples_and_the_least_noise_give_the_right_signs),
        ON_EACH_CPU(only_the_samples_times_the_gains_over_n0_count),
        cmocka_unit_test(a_label_is_its_tone_and_the_wrong_worker_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
