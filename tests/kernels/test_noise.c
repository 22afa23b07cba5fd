#include <Random123/philox.h>

#include "kernels/kernels.h"
#include "support/each_cpu.h"

/* Entry 64 g + 16 w + b is word w of block 16 g + b. */
static uint32_t philox_entry(const bcm_stream *stream, size_t entry)
{
    const philox4x32_key_t key = {{stream->key[0], stream->key[1]}};
    const philox4x32_ctr_t counter = {
        {(uint32_t)(entry / 64 * 16 + entry % 16), stream->counter[0], stream->counter[1], stream->counter[2]}};
    return philox4x32_R(10, counter, key).v[entry / 16 % 4];
}

TEST(vector_philox_matches_random123_bit_for_bit)
{
    const bcm_stream streams[] = {{{0, 0}, {0, 0, 0}},
                                  {{~0U, ~0U}, {~0U, ~0U, ~0U}},
                                  bcm_stream_for(0x123456789abcdefU, 0.3F, 77, BCM_PURPOSE_NOISE)};
    for (size_t s = 0; s < COUNT(streams); s++)
        for (size_t count = 1; count < 10000; count += 1 + count / 2) {
            uint32_t *words = NEW(uint32_t, count);
            bcm_kernels_choose()->random_words(&streams[s], count, words);
            for (size_t i = 0; i < count; i++)
                assert_int_equal(words[i], philox_entry(&streams[s], i));
        }
}

/* Sampling cannot reach 6 sigma in a test. These keys were searched for: their first word is below 60. */
TEST(the_radius_is_that_of_box_and_muller_beyond_6_sigma)
{
    const uint32_t keys[] = {12121362, 19781057};
    float values[6400];
    for (size_t k = 0; k < COUNT(keys); k++) {
        const bcm_stream stream = {{keys[k], 0}, {0, 0, 0}};
        bcm_kernels_choose()->add_gaussian(&stream, COUNT(values), 1, NULL, values);
        assert_true(hypotf(values[0], values[16]) > 6);
        for (size_t i = 0; i < COUNT(values); i += i % 16 == 15 ? 17 : 1) {
            const uint64_t forty_bits =
                (uint64_t)philox_entry(&stream, i) << 8 | (philox_entry(&stream, i + 16) & 0xff);
            const double radius2 = -2 * log(((double)forty_bits + 0.5) * 0x1p-40);
            assert_near(values[i] * values[i] + values[i + 16] * values[i + 16], radius2, 1e-6 + 1e-5 * radius2);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(vector_philox_matches_random123_bit_for_bit),
        ON_EACH_CPU(the_radius_is_that_of_box_and_muller_beyond_6_sigma),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
