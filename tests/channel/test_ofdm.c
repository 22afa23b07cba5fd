#include <complex.h>

#include "channel/fft.h"
#include "support/draw.h"
#include "support/each_cpu.h"

/* Powers of two, other smooth lengths, primes, and multiples of a prime. */
static const size_t LENGTHS[] = {1, 2, 3, 16, 17, 41, 60, 64, 91, 202, 257};

/* Bin k of the DFT of `length` points, over `count` values that lie `stride` apart. */
static double complex dft(const float *values, size_t count, size_t stride, double k, size_t length)
{
    double complex sum = 0;
    const double complex step = cexp(-2 * M_PI * I * k / (double)length);
    for (size_t i = count; i-- > 0;)
        sum = sum * step + values[2 * i * stride] + I * values[2 * i * stride + 1];
    return sum;
}

static void assert_value(const float *values, size_t index, double complex expected)
{
    assert_near(cabs(values[2 * index] + I * values[2 * index + 1] - expected), 0, 1e-5);
}

TEST(samples_are_the_unitary_inverse_dft_and_demodulating_undoes_it)
{
    dice d = {1};
    for (size_t i = 0; i < 2 * COUNT(LENGTHS); i++) {
        const size_t length = LENGTHS[i / 2];
        const size_t antennas = i % 2 ? 3 : 1;
        const size_t prefix = i % 3 * 4;
        const size_t instants = prefix + length;
        describe_case("%zu subcarriers, %zu antennas", length, antennas);
        bicmid_ofdm *ofdm;
        assert_ok(bicmid_ofdm_create(&ofdm, length, prefix));
        const float *symbols = draw_gaussians(&d, 4 * length * antennas, 1);
        float *samples = NEW(float, 4 * instants * antennas);
        float *back = NEW(float, 4 * length * antennas);
        assert_ok(bicmid_ofdm_modulate(ofdm, 2, (unsigned)antennas, symbols, samples));
        for (size_t at = 0; at < 2 * instants * antennas; at++) {
            const float *first = symbols + 2 * (at / antennas / instants * length * antennas + at % antennas);
            const size_t instant = at / antennas % instants;
            assert_value(samples, at,
                         dft(first, length, antennas, (double)prefix - (double)instant, length) / sqrt((double)length));
        }
        assert_ok(bicmid_ofdm_demodulate(ofdm, 2, (unsigned)antennas, samples, back));
        for (size_t at = 0; at < 4 * length * antennas; at++)
            assert_near(back[at], symbols[at], 1e-5);
        bicmid_ofdm_destroy(ofdm);
    }
}

TEST(gains_are_the_dft_of_the_taps)
{
    const size_t blocks = 3;
    const size_t taps = 7;
    const size_t pairs = 2;
    const size_t response = 2 * taps * pairs;
    dice d = {2};
    for (size_t i = 0; i < COUNT(LENGTHS); i++) {
        const size_t length = LENGTHS[i];
        describe_case("%zu subcarriers", length);
        bicmid_ofdm *ofdm;
        assert_ok(bicmid_ofdm_create(&ofdm, length, taps - 1));
        float *impulse = draw_gaussians(&d, blocks * response, 1);
        memcpy(impulse + response, impulse, response * sizeof *impulse);
        float *gains = NEW(float, 2 * blocks * length * pairs);
        assert_ok(bicmid_ofdm_response(ofdm, blocks, taps, (unsigned)pairs, impulse, gains));
        for (size_t at = 0; at < blocks * length * pairs; at++) {
            const float *first = impulse + at / pairs / length * response + 2 * (at % pairs);
            assert_value(gains, at, dft(first, taps, pairs, (double)(at / pairs % length), length));
        }
        bicmid_ofdm_destroy(ofdm);
    }
}

TEST(a_large_prime_length_is_as_accurate)
{
    const size_t length = 100003;
    dice d = {3};
    bicmid_ofdm *ofdm;
    assert_ok(bicmid_ofdm_create(&ofdm, length, 0));
    const float *samples = draw_gaussians(&d, 2 * length, 1);
    float *symbols = NEW(float, 2 * length);
    assert_ok(bicmid_ofdm_demodulate(ofdm, 1, 1, samples, symbols));
    for (size_t k = 0; k < length; k += 16667)
        assert_value(symbols, k, dft(samples, length, 1, (double)k, length) / sqrt((double)length));
    bicmid_ofdm_destroy(ofdm);
}

static bool is_smooth(size_t length)
{
    for (size_t factor = 2; factor <= 13; factor++)
        while (length % factor == 0)
            length /= factor;
    return length == 1;
}

TEST(a_fast_length_is_the_next_without_a_prime_factor_above_13)
{
    for (size_t length = 0; length < 3000000; length += 1 + length / 50) {
        size_t expected = length ? length : 1;
        while (!is_smooth(expected))
            expected++;
        assert_int_equal(bicmid_fast_fft_length(length), expected);
    }
    assert_int_equal(bicmid_fast_fft_length(SIZE_MAX), 0);
    assert_int_equal(bcm_fastest_fft_length(10001, 10100), 10080);
    assert_int_equal(bcm_fastest_fft_length(1009, 1019), 1014);
    assert_int_equal(bcm_fastest_fft_length(101, 102), 101);
}

TEST(bad_arguments_are_refused_by_name)
{
    bicmid_ofdm *ofdm;
    float in[4] = {0};
    float out[4];
    assert_refused(bicmid_ofdm_create(NULL, 2, 0), "out");
    assert_refused(bicmid_ofdm_create(&ofdm, 0, 0), "subcarriers");
    assert_refused(bicmid_ofdm_create(&ofdm, SIZE_MAX, 0), "subcarriers");
    assert_refused(bicmid_ofdm_create(&ofdm, 2, SIZE_MAX), "prefix");
    assert_ok(bicmid_ofdm_create(&ofdm, 2, 0));
    assert_ok(bicmid_ofdm_modulate(ofdm, 0, 1, NULL, NULL));
    assert_refused(bicmid_ofdm_modulate(NULL, 1, 1, in, out), "ofdm");
    assert_refused(bicmid_ofdm_modulate(ofdm, 1, 0, in, out), "antennas");
    assert_refused(bicmid_ofdm_modulate(ofdm, SIZE_MAX, 1, in, out), "blocks");
    assert_refused(bicmid_ofdm_modulate(ofdm, 1, 1, NULL, out), "symbols");
    assert_refused(bicmid_ofdm_demodulate(ofdm, 1, 1, in, NULL), "symbols");
    assert_refused(bicmid_ofdm_response(ofdm, 1, 0, 1, in, out), "taps");
    assert_refused(bicmid_ofdm_response(ofdm, 1, 1, 65, in, out), "pairs");
    in[3] = NAN;
    assert_refused(bicmid_ofdm_demodulate(ofdm, 1, 1, in, out), "samples[1] is NaN");
    in[3] = 3e38F;
    assert_refused(bicmid_ofdm_response(ofdm, 1, 2, 1, in, out), "impulse_response[1]");
    bicmid_ofdm_destroy(ofdm);
    bicmid_ofdm_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(samples_are_the_unitary_inverse_dft_and_demodulating_undoes_it),
        ON_EACH_CPU(gains_are_the_dft_of_the_taps),
        cmocka_unit_test(a_large_prime_length_is_as_accurate),
        cmocka_unit_test(a_fast_length_is_the_next_without_a_prime_factor_above_13),
        cmocka_unit_test(bad_arguments_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
