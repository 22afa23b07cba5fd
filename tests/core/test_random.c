#include "core/random.h"
#include "support/definition.h"
#include "support/each_cpu.h"

TEST(the_generator_gives_the_known_answers_of_philox)
{
    bcm_random random = bcm_random_start((bcm_stream){{0, 0}, {0, 0, 0}});
    const uint32_t for_zeros[] = {0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8};
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(bcm_random_word(&random), for_zeros[i]);
    random = bcm_random_start((bcm_stream){{0xa4093822, 0x299f31d0}, {0x85a308d3, 0x13198a2e, 0x03707344}});
    random.next_block = 0x243f6a88;
    const uint32_t for_pi[] = {0xd16cfe09, 0x94fdcceb, 0x5001e420, 0x24126ea1};
    for (size_t i = 0; i < 4; i++)
        assert_int_equal(bcm_random_word(&random), for_pi[i]);
}

TEST(every_bit_of_seed_frame_and_purpose_picks_another_stream)
{
    bcm_stream streams[200];
    size_t count = 0;
    for (unsigned bit = 0; bit < 64; bit++) {
        streams[count++] = bcm_stream_for(UINT64_C(1) << bit, 0, 0, BCM_PURPOSE_USER);
        streams[count++] = bcm_stream_for(0, 0, UINT64_C(1) << bit, BCM_PURPOSE_USER);
        if (bit < 56)
            streams[count++] = bcm_stream_for(0, 0, UINT64_C(1) << bit, BCM_PURPOSE_NOISE);
    }
    for (enum bcm_purpose purpose = BCM_PURPOSE_USER; purpose <= BCM_PURPOSE_DESIGN; purpose++)
        streams[count++] = bcm_stream_for(0, 0, 0, purpose);
    streams[count++] = bcm_stream_for(0, 1, 0, BCM_PURPOSE_NOISE);
    streams[count++] = bcm_stream_for(0, nextafterf(1, 2), 0, BCM_PURPOSE_NOISE);
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < a; b++)
            assert_memory_not_equal(&streams[a], &streams[b], sizeof *streams);
}

TEST(bounded_and_real_draws_are_uniform)
{
    /* With this bound, scaling alone would give multiples of 3 half of the time. */
    bcm_random random = bcm_random_start(bcm_stream_for(1, 0, 0, BCM_PURPOSE_DESIGN));
    double multiples = 0, low = 0;
    for (int i = 0; i < 90000; i++) {
        multiples += bcm_random_below(&random, 3U << 30) % 3 == 0;
        low += bcm_random_uniform(&random) < 1.0 / 3;
    }
    assert_near(multiples, 30000, 600);
    assert_near(low, 30000, 600);
}

TEST(bits_are_fair_and_independent)
{
    const size_t count = 200000;
    uint8_t *bits = NEW(uint8_t, count);
    assert_ok(bicmid_random_bits(1, 2, count, bits));
    assert_near((double)count_differences(bits, NEW(uint8_t, count), count), 100000, 1000);
    for (size_t lag = 1; lag <= 2048; lag *= 2)
        assert_near((double)count_differences(bits, bits + lag, count - lag), (double)(count - lag) / 2, 1000);
}

TEST(a_longer_request_starts_with_a_shorter_one)
{
    uint8_t *bits = NEW(uint8_t, 5000);
    float *values = NEW(float, 5000);
    assert_ok(bicmid_random_bits(3, 4, 5000, bits));
    assert_ok(bicmid_random_gaussian(3, 4, 5000, values));
    for (size_t count = 0; count < 5000; count += 1 + count / 3) {
        uint8_t *some_bits = NEW(uint8_t, count);
        float *some_values = NEW(float, count);
        assert_ok(bicmid_random_bits(3, 4, count, some_bits));
        assert_ok(bicmid_random_gaussian(3, 4, count, some_values));
        assert_memory_equal(some_bits, bits, count);
        assert_memory_equal(some_values, values, count * sizeof *values);
    }
}

TEST(all_kernels_draw_the_same_values)
{
    static uint8_t first_bits[999];
    static float first_values[999];
    uint8_t bits[999];
    float values[999];
    assert_ok(bicmid_random_bits(5, 6, 999, bits));
    assert_ok(bicmid_random_gaussian(5, 6, 999, values));
    if (first_values[0] == 0) {
        memcpy(first_bits, bits, sizeof bits);
        memcpy(first_values, values, sizeof values);
    }
    assert_memory_equal(bits, first_bits, sizeof bits);
    for (size_t i = 0; i < 999; i++)
        assert_near(values[i], first_values[i], 1e-5);
}

TEST(gaussian_values_have_the_right_moments_and_tails)
{
    const size_t block = 1 << 16, blocks = 48;
    const double n = (double)(block * blocks);
    float *values = NEW(float, block);
    double moments[4] = {0}, bins[2][10] = {{0}};
    for (uint64_t stream = 0; stream < blocks; stream++) {
        assert_ok(bicmid_random_gaussian(7, stream, block, values));
        for (size_t i = 0; i < block; i++) {
            const double x = values[i];
            moments[0] += x;
            moments[1] += x * x;
            moments[2] += x * x * x;
            moments[3] += x * x * x * x;
            bins[x < 0][fabs(x) < 4.5 ? (int)(2 * fabs(x)) : 9]++;
        }
    }
    const double means[] = {0, 1, 0, 3}, variances[] = {1, 2, 15, 96};
    for (size_t m = 0; m < 4; m++)
        assert_near(moments[m] / n, means[m], 4 * sqrt(variances[m] / n));
    for (int bin = 0; bin < 10; bin++) {
        const double expected = n * (gaussian_tail(bin / 2.0) - (bin < 9 ? gaussian_tail((bin + 1) / 2.0) : 0));
        assert_near(bins[0][bin], expected, 4 * sqrt(expected));
        assert_near(bins[1][bin], expected, 4 * sqrt(expected));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_generator_gives_the_known_answers_of_philox),
        cmocka_unit_test(every_bit_of_seed_frame_and_purpose_picks_another_stream),
        cmocka_unit_test(bounded_and_real_draws_are_uniform),
        ON_EACH_CPU(bits_are_fair_and_independent),
        ON_EACH_CPU(a_longer_request_starts_with_a_shorter_one),
        ON_EACH_CPU(all_kernels_draw_the_same_values),
        ON_EACH_CPU(gaussian_values_have_the_right_moments_and_tails),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
