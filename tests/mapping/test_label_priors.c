/* What an equalizer is told about the bits that the accumulator sends, against a sum over all frames. */
#include "mapping/frame_demapper.h"
#include "support/draw.h"
#include "support/each_cpu.h"

enum {
    BITS = 12
};

typedef struct {
    const bicmid_modulation *modulation;
    size_t label_bits;
    unsigned period;
    const float *received, *prior;
    float n0;
} frame;

/* The LLR of the accumulator's state after bit k, from all priors and from every symbol but the one that sends it. */
static double state_by_brute_force(const frame *f, size_t k)
{
    double sums[2] = {0};
    for (unsigned word = 0; word < 1U << BITS; word++) {
        uint8_t bits[BITS];
        float sent[2 * BITS];
        double metric = 0;
        unsigned state = 0;
        for (size_t i = 0; i < BITS; i++) {
            bits[i] = word >> i & 1;
            metric -= bits[i] * (double)f->prior[i];
            state ^= i <= k ? bits[i] : 0;
        }
        bcm_modulate(f->modulation, NULL, bits, sent);
        for (size_t i = 0; i < 2 * f->modulation->symbols; i++)
            if (i / 2 != k / f->label_bits)
                metric -= pow(f->received[i] - sent[i], 2) / f->n0;
        sums[state] += exp(metric);
    }
    return log(sums[0] / sums[1]);
}

static void check_frame(const frame *f, bool side_by_side)
{
    const bcm_kernels *kernels = bcm_kernels_choose();
    bcm_pool pool = {0};
    bcm_frame_demapper demapper;
    bcm_port port;
    const unsigned width = side_by_side ? kernels->lanes : 1;
    assert_ok(bcm_frame_demapper_init(&demapper, &pool, kernels, f->modulation, BICMID_METRIC_EXACT, width, 1e30F));
    assert_ok(bcm_port_init(&port, &pool, kernels, &demapper.layout));
    float *prior = bcm_slots_new(&pool, width, demapper.layout.slots);
    float *spare = bcm_slots_new(&pool, width, demapper.layout.slots);
    float label_priors[BITS];
    bcm_port_write(&port, 1, f->prior, prior);
    bcm_frame_demapper_load(&demapper, 1, f->received, NULL, NULL, f->n0);
    bcm_frame_demapper_run(&demapper, &(bcm_llr_path){.prior = prior, .extrinsic = spare});
    bcm_port_read(&port, 1, bcm_frame_demapper_label_priors(&demapper, prior, spare), label_priors);
    for (size_t k = 0; k < BITS; k++)
        assert_llr(label_priors[k], k % f->period == f->period - 1 ? state_by_brute_force(f, k) : f->prior[k], 0);
    bcm_pool_free(&pool);
}

TEST(doped_bits_get_all_that_is_known_without_their_own_symbol)
{
    static const char *const names[] = {"bpsk", "psk8-sp", "qam16-msp"};
    static const unsigned periods[] = {1, 2, 5};
    dice d = {1};
    for (size_t m = 0; m < COUNT(names); m++)
        for (size_t p = 0; p < COUNT(periods); p++) {
            bicmid_mapping *mapping;
            bicmid_modulation *modulation;
            describe_case("%s, period %u", names[m], periods[p]);
            assert_ok(bicmid_mapping_create_named(&mapping, names[m]));
            assert_ok(bicmid_modulation_create(&modulation, BITS, mapping, NULL, NULL, 0, periods[p]));
            const float *received = draw_gaussians(&d, 2 * (size_t)BITS, 0.8);
            const frame f = {modulation, mapping->bits, periods[p], received, draw_gaussians(&d, BITS, 4), 0.5F};
            check_frame(&f, false);
            check_frame(&f, true);
            bicmid_modulation_destroy(modulation);
            bicmid_mapping_destroy(mapping);
        }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(doped_bits_get_all_that_is_known_without_their_own_symbol),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
