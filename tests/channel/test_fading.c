/* The statistics of the gains, against closed forms. */
#include "support/each_cpu.h"

static const double pi = 3.14159265358979323846;

typedef bicmid_channel_model model;

/* Destroys the model. */
static float *draw_frames(model *m, size_t frames, size_t blocks, size_t block_length)
{
    bicmid_channel *channel;
    assert_ok(bicmid_channel_create(&channel, m, blocks, block_length));
    bicmid_channel_model_destroy(m);
    const size_t floats = 2 * bicmid_channel_gains(channel);
    float *gains = NEW(float, frames *floats);
    for (size_t frame = 0; frame < frames; frame++)
        assert_ok(bicmid_channel_draw(channel, 5, frame, 1, gains + frame * floats));
    bicmid_channel_destroy(channel);
    return gains;
}

static double power(const float *gain)
{
    return (double)gain[0] * gain[0] + (double)gain[1] * gain[1];
}

/* The mean of a conj(b) is `expected`, which is real. */
static void assert_correlation(const float *a, const float *b, size_t count, size_t stride, double expected,
                               double scale)
{
    double real = 0, imaginary = 0;
    for (size_t i = 0; i < 2 * count * stride; i += 2 * stride) {
        real += (double)a[i] * b[i] + (double)a[i + 1] * b[i + 1];
        imaginary += (double)a[i + 1] * b[i] - (double)a[i] * b[i + 1];
    }
    assert_near(real / (double)count, expected, 4.5 * scale / sqrt((double)count));
    assert_near(imaginary / (double)count, 0, 4.5 * scale / sqrt((double)count));
}

/* The regularised lower incomplete gamma function. */
static double gamma_cdf(double shape, double x)
{
    double sum = 0;
    for (int n = 0; n < 1000; n++)
        sum += exp((shape + n) * log(x) - x - lgamma(shape + n + 1));
    return sum;
}

static void assert_share_below(const float *gains, size_t count, double level, double expected)
{
    double below = 0;
    for (size_t i = 0; i < count; i++)
        below += power(gains + 2 * i) < level;
    assert_near(below / (double)count, expected,
                (4.5 * sqrt((double)count * fabs(expected * (1 - expected))) + 2) / (double)count);
}

static const double levels[] = {0.001, 0.05, 0.3, 0.8, 1, 1.1, 2, 5};

TEST(nakagami_power_is_gamma_distributed_and_its_phase_uniform)
{
    const size_t count = 60001;
    const double shapes[] = {0.5, 0.8, 1, 2.5, 100};
    for (size_t s = 0; s < COUNT(shapes); s++) {
        describe_case("m = %g", shapes[s]);
        model *m;
        assert_ok(bicmid_channel_model_create_nakagami(&m, shapes[s]));
        const float *gains = draw_frames(m, 1, count, 1);
        for (size_t i = 0; i < COUNT(levels); i++)
            assert_share_below(gains, count, levels[i], gamma_cdf(shapes[s], shapes[s] * levels[i]));
        double sectors[8] = {0};
        for (size_t i = 0; i < count; i++)
            sectors[(int)(8 + atan2f(gains[2 * i + 1], gains[2 * i]) * 4 / pi) % 8]++;
        for (size_t i = 0; i < COUNT(sectors); i++)
            assert_near(sectors[i] / (double)count, 0.125, 0.006);
        assert_correlation(gains, gains + 2, count - 1, 1, 0, 1);
    }
}

TEST(a_huge_m_or_k_does_not_fade)
{
    model *m[2];
    assert_ok(bicmid_channel_model_create_nakagami(&m[0], 1e300));
    assert_ok(bicmid_channel_model_create_rician(&m[1], 1e300));
    for (size_t kind = 0; kind < 2; kind++) {
        const float *gains = draw_frames(m[kind], 1, 999, 1);
        for (size_t i = 0; i < 999; i++)
            assert_near(power(gains + 2 * i), 1, 1e-5);
    }
}

TEST(rayleigh_and_rician_power_is_a_poisson_mixture_of_gammas)
{
    const size_t count = 60001;
    for (int k = 0; k <= 5; k += 5) {
        model *m;
        assert_ok(k ? bicmid_channel_model_create_rician(&m, k) : bicmid_channel_model_create_rayleigh(&m));
        const float *gains = draw_frames(m, 1, count, 1);
        for (size_t i = 0; i < COUNT(levels); i++) {
            double expected = 0;
            for (int n = 0; n < 30; n++)
                expected += exp(-k) * pow(k, n) / tgamma(n + 1) * gamma_cdf(n + 1, (k + 1) * levels[i]);
            assert_share_below(gains, count, levels[i], expected);
        }
        assert_correlation(gains, gains + 2, count - 1, 1, k / (k + 1.0), 1);
    }
}

TEST(fades_are_spread_evenly_over_the_blocks)
{
    const size_t blocks = 23;
    for (size_t fades = 1; fades <= blocks; fades++) {
        model *flat, *m;
        assert_ok(bicmid_channel_model_create_paths(&flat, NULL, NULL, 3));
        assert_ok(bicmid_channel_model_create_with_fades(&m, flat, fades));
        bicmid_channel_model_destroy(flat);
        const float *gains = draw_frames(m, 1, blocks, 4);
        for (size_t i = 6; i < 6 * blocks; i++)
            assert_int_equal(gains[i] == gains[i - 6], i / 6 * fades / blocks == (i / 6 - 1) * fades / blocks);
    }
}

TEST(taps_and_antennas_are_uncorrelated_with_the_powers_of_the_profile)
{
    /* At 1 MHz, the paths of GSM TU fall on taps 0, 0, 1, 2, 2 and 5. */
    const double powers[] = {0.5012 + 1, 0.6310, 0.2512 + 0.1585, 0, 0, 0.1}, sum = 2.6419;
    const size_t frames = 5000, pairs = 2, count = COUNT(powers) * pairs;
    model *single, *m;
    assert_ok(bicmid_channel_model_create_profile(&single, "GSM-TU6", 1e6));
    assert_ok(bicmid_channel_model_create_with_antennas(&m, single, 1, 2));
    bicmid_channel_model_destroy(single);
    assert_int_equal(bicmid_channel_model_taps(m), COUNT(powers));
    const float *gains = draw_frames(m, frames, 1, 8);
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b <= a; b++) {
            const double scale = sqrt(powers[a / pairs] * powers[b / pairs]) / sum;
            assert_correlation(gains + 2 * a, gains + 2 * b, frames, count, a == b ? scale : 0, scale);
        }
}

TEST(profiles_have_their_nominal_delay_spreads)
{
    const char *const names[] = {"epa", "eva", "etu", "hiperlan2-a"};
    const double nanoseconds[] = {43, 357, 991, 50};
    for (size_t p = 0; p < COUNT(names); p++) {
        model *m;
        assert_ok(bicmid_channel_model_create_profile(&m, names[p], 1e8));
        const size_t taps = bicmid_channel_model_taps(m), frames = 2000;
        const float *gains = draw_frames(m, frames, 1, 1);
        double moments[3] = {0};
        for (size_t i = 0; i < frames * taps; i++) {
            const double delay = 10.0 * (double)(i % taps), weight = power(gains + 2 * i);
            moments[0] += weight;
            moments[1] += weight * delay;
            moments[2] += weight * delay * delay;
        }
        assert_near(moments[0] / (double)frames, 1, 0.04);
        assert_near(sqrt(moments[2] / moments[0] - pow(moments[1] / moments[0], 2)) / nanoseconds[p], 1, 0.04);
    }
}

/* The textbook's form, with its limit where that is 0/0. */
static double raised_cosine(double t, double rolloff)
{
    const double sinc = t == 0 ? 1 : sin(pi * t) / (pi * t), x = 2 * rolloff * t;
    return sinc * (fabs(x) == 1 ? pi / 4 : cos(pi * x / 2) / (1 - x * x));
}

static model *two_pulses(const double *delays, const double *powers, double rolloff)
{
    model *paths, *shaped;
    assert_ok(bicmid_channel_model_create_paths(&paths, delays, powers, 2));
    assert_ok(bicmid_channel_model_create_with_pulse(&shaped, paths, rolloff));
    bicmid_channel_model_destroy(paths);
    return shaped;
}

TEST(a_pulse_correlates_the_taps_around_each_path)
{
    const size_t frames = 20000;
    const double delays[] = {0, 1.25}, powers[] = {1, 2}, rolloff = 0.4;
    /* Of an energy of 2.8, the taps before -1 hold 0.0001 and those after 3 hold 0.0008, and so are dropped. */
    const int first = -1, taps = 5;
    for (int moves = 0; moves < 2; moves++) {
        model *shaped = two_pulses(delays, powers, rolloff), *m, *antennas;
        assert_ok(bicmid_channel_model_create_with_doppler(&m, shaped, 0.01 * moves));
        assert_ok(bicmid_channel_model_create_with_antennas(&antennas, m, 1, 2));
        bicmid_channel_model_destroy(shaped);
        bicmid_channel_model_destroy(m);
        assert_int_equal(bicmid_channel_model_taps(antennas), taps);
        const size_t stride = 4 * (size_t)taps;
        const float *gains = draw_frames(antennas, frames / (moves ? 10 : 1), 2, 1) + stride;
        double expected[5][5] = {{0}}, energy = 0;
        for (int a = 0; a < taps; a++) {
            for (int b = 0; b < taps; b++)
                for (int p = 0; p < 2; p++)
                    expected[a][b] += powers[p] * raised_cosine(first + a - delays[p], rolloff) *
                                      raised_cosine(first + b - delays[p], rolloff);
            energy += expected[a][a];
        }
        for (size_t a = 0; a < (size_t)taps; a++)
            for (size_t b = 0; b <= a; b++) {
                const double scale = sqrt(expected[a][a] * expected[b][b]) / energy;
                const size_t count = frames / (moves ? 10 : 1);
                assert_correlation(gains + 4 * a + 2, gains + 4 * b + 2, count, stride, expected[a][b] / energy, scale);
                assert_correlation(gains + 4 * a, gains + 4 * b + 2, count, stride, 0, scale);
            }
    }
}

TEST(a_pulse_leaves_paths_on_whole_symbols_as_they_are)
{
    const double delays[] = {3, 4}, powers[] = {1, 2};
    for (int i = 0; i <= 4; i++) {
        model *plain, *shaped = two_pulses(delays, powers, i / 4.0);
        assert_ok(bicmid_channel_model_create_paths(&plain, delays, powers, 2));
        assert_int_equal(bicmid_channel_model_taps(shaped), 2);
        const float *expected = draw_frames(plain, 3, 1, 1), *gains = draw_frames(shaped, 3, 1, 1);
        for (size_t k = 0; k < 12; k++)
            assert_near(gains[k], expected[k], 1e-6);
    }
}

TEST(doppler_gives_the_jakes_autocorrelation)
{
    const size_t frames = 3000, blocks = 24, length = 10;
    const double doppler = 0.005;
    model *still, *m;
    assert_ok(bicmid_channel_model_create_paths(&still, NULL, (const double[]){3, 1}, 2));
    assert_ok(bicmid_channel_model_create_with_doppler(&m, still, doppler));
    bicmid_channel_model_destroy(still);
    const float *gains = draw_frames(m, frames, blocks, length);
    for (size_t lag = 0; lag < blocks; lag++) {
        const double expected = j0(2 * pi * doppler * (double)(lag * length));
        assert_correlation(gains, gains + 4 * lag, frames, 2 * blocks, 0.75 * expected, 0.75);
        assert_correlation(gains + 2, gains + 4 * lag + 2, frames, 2 * blocks, 0.25 * expected, 0.25);
        assert_correlation(gains, gains + 4 * lag + 2, frames, 2 * blocks, 0, 0.44);
    }
}

TEST(a_long_frame_with_doppler_is_smooth_and_keeps_its_power)
{
    const size_t count = 200000;
    model *still, *m;
    assert_ok(bicmid_channel_model_create_rayleigh(&still));
    assert_ok(bicmid_channel_model_create_with_doppler(&m, still, 0.01));
    bicmid_channel_model_destroy(still);
    const float *gains = draw_frames(m, 1, count, 1);
    double sum = 0, faded = 0;
    for (size_t i = 2; i < 2 * count; i += 2) {
        assert_true(hypotf(gains[i] - gains[i - 2], gains[i + 1] - gains[i - 1]) < 0.25F);
        sum += power(gains + i);
        faded += power(gains + i) < 0.1;
    }
    assert_near(sum / (double)count, 1, 0.06);
    assert_near(faded / (double)count, 1 - exp(-0.1), 0.015);
}

TEST(blockwise_interleaving_deals_the_bits_in_turn_to_the_fades)
{
    const size_t length = 1001, fades = 3, bits = 4, symbols = 251;
    bicmid_interleaver *interleaver, *copy;
    assert_ok(bicmid_interleaver_create_blockwise(&interleaver, length, fades, bits, 1));
    const uint32_t *source = bicmid_interleaver_permutation(interleaver);
    assert_ok(bicmid_interleaver_create(&copy, length, source));
    size_t in_order = 0;
    for (size_t i = 0; i < length; i++) {
        if (source[i] < length - fades * 2 * bits)
            assert_int_equal(source[i] % fades, i / bits * fades / symbols);
        in_order += i > 0 && source[i] == source[i - 1] + fades;
    }
    assert_true(in_order < 15);
    bicmid_interleaver_destroy(copy);
    bicmid_interleaver_destroy(interleaver);
    assert_refused(bicmid_interleaver_create_blockwise(&copy, length, 252, bits, 1), "blocks");
    assert_refused(bicmid_interleaver_create_blockwise(&copy, length, 2, 0, 1), "instant_bits");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(nakagami_power_is_gamma_distributed_and_its_phase_uniform),
        ON_EACH_CPU(a_huge_m_or_k_does_not_fade),
        cmocka_unit_test(rayleigh_and_rician_power_is_a_poisson_mixture_of_gammas),
        cmocka_unit_test(fades_are_spread_evenly_over_the_blocks),
        cmocka_unit_test(taps_and_antennas_are_uncorrelated_with_the_powers_of_the_profile),
        cmocka_unit_test(profiles_have_their_nominal_delay_spreads),
        ON_EACH_CPU(doppler_gives_the_jakes_autocorrelation),
        cmocka_unit_test(a_pulse_correlates_the_taps_around_each_path),
        cmocka_unit_test(a_pulse_leaves_paths_on_whole_symbols_as_they_are),
        cmocka_unit_test(a_long_frame_with_doppler_is_smooth_and_keeps_its_power),
        cmocka_unit_test(blockwise_interleaving_deals_the_bits_in_turn_to_the_fades),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
