#include <float.h>

#include "support/bessel.h"
#include "support/each_cpu.h"
#include "support/parts.h"

enum {
    BITS = 8,
    BLOCK = 3,
    MOST_SAMPLES = 2 * BITS
};

typedef struct {
    bicmid_modulation *modulation;
    bicmid_differential *differential;
    size_t samples, antennas;
    /* The unknown phases that the trellis tries. */
    size_t phases;
    bicmid_metric metric;
    bicmid_phase phase;
    float n0;
    const float *received, *gains;
} setup;

static setup setup_of(const link_recipe *recipe, size_t bits, size_t block)
{
    setup s = {.modulation = recipe_modulation(recipe, bits), .antennas = 1};
    assert_ok(bicmid_differential_create(&s.differential, s.modulation, block));
    s.samples = bicmid_differential_samples(s.differential);
    return s;
}

static void destroy(setup *s)
{
    bicmid_modulation_destroy(s->modulation);
    bicmid_differential_destroy(s->differential);
}

static float *detect(const setup *s, const float *prior)
{
    bicmid_differential_detector *detector;
    float *llrs = NEW(float, bicmid_modulation_bits(s->modulation));
    assert_ok(
        bicmid_differential_detector_create(&detector, s->differential, s->metric, s->phase, (unsigned)s->antennas));
    assert_ok(bicmid_differential_detector_run(detector, 1, s->received, s->gains, s->n0, prior, llrs));
    bicmid_differential_detector_destroy(detector);
    return llrs;
}

static float *encode(const setup *s, const uint8_t *bits)
{
    float *symbols = NEW(float, 2 * s->samples);
    float *sent = NEW(float, 2 * s->samples);
    assert_ok(bicmid_modulation_map(s->modulation, 1, bits, symbols));
    assert_ok(bicmid_differential_encode(s->differential, 1, symbols, sent));
    return sent;
}

static double block_likelihood(const setup *s, const float *symbols, size_t block, bool in_pairs)
{
    double pairs = 0;
    double complex matched = 0;
    for (size_t r = 0; r < s->antennas; r++) {
        const double complex gain = complex_at(s->gains, block * s->antennas + r);
        const double complex weight = 2 / s->n0 * (s->phase == BICMID_PHASE_KNOWN ? conj(gain) : cabs(gain));
        double complex sent = 1;
        for (size_t i = 0, k = block * (BLOCK + 1); i <= BLOCK && k < s->samples; i++, k++) {
            const double complex y = complex_at(s->received, k * s->antennas + r);
            if (i > 0) {
                const double complex x = complex_at(symbols, k - block - 1);
                sent *= x / cabs(x);
                pairs += log_i0(cabs(weight * (complex_at(s->received, (k - 1) * s->antennas + r) * x + y)));
            }
            matched += weight * conj(sent) * y;
        }
    }
    if (s->phase == BICMID_PHASE_KNOWN)
        return creal(matched);
    double sum = -INFINITY;
    for (size_t p = 0; p < s->phases; p++)
        sum = add_logs(s->metric, sum, cabs(matched) * cos(carg(matched) - FULL_TURN * (double)p / (double)s->phases));
    return in_pairs ? pairs : sum;
}

static void compare(dice *d, setup *s, llr_kind kind)
{
    const size_t blocks = bicmid_differential_blocks(s->differential);
    const uint8_t *bits = draw_bits(d, BITS);
    const float *prior = draw_llrs(d, kind, bits, BITS);
    s->antennas = s->phase == BICMID_PHASE_KNOWN || kind == LLRS_ZERO ? 2 : 1;
    s->gains = draw_gaussians(d, 2 * blocks * s->antennas, 0.7);
    s->received = draw_received(d, encode(s, bits), s->samples, s->gains, BLOCK + 1, s->antennas, s->n0);
    double likelihoods[1 << BITS] = {0};
    double largest = 200;
    for (size_t word = 0; word < COUNT(likelihoods); word++) {
        float symbols[2 * MOST_SAMPLES];
        map_word(s->modulation, word, symbols);
        for (size_t block = 0; block < blocks; block++)
            likelihoods[word] += block_likelihood(s, symbols, block, kind == LLRS_ZERO);
        largest = fmax(largest, fabs(likelihoods[word]));
    }
    const float *llrs = detect(s, prior);
    for (size_t bit = 0; bit < BITS; bit++)
        assert_llr(llrs[bit], llr_over_words(s->metric, likelihoods, BITS, prior, bit), largest);
}

TEST(pairs_and_the_trellis_equal_a_sum_over_all_frames)
{
    const struct {
        link_recipe recipe;
        size_t phases;
    } cases[] = {{{.mapping = "bpsk"}, 16},
                 {{.mapping = "qam4-gray"}, 32},
                 {{.mapping = "qam4-em3"}, 32},
                 {{.mapping = "psk8-ssp", .doping = "qam4-gray", .doping_share = 0.5}, 64}};
    const llr_kind kinds[] = {LLRS_ZERO, LLRS_WEAK, LLRS_WRONG, LLRS_KNOWN};
    dice d = {2};
    for (size_t i = 0; i < COUNT(cases); i++) {
        setup s = setup_of(&cases[i].recipe, BITS, BLOCK);
        s.phases = cases[i].phases;
        for (unsigned variant = 0; variant < 8 * COUNT(kinds); variant++) {
            describe_case("%s, variant %u", cases[i].recipe.mapping, variant);
            s.metric = (bicmid_metric)(variant & 1);
            s.phase = (bicmid_phase)(variant >> 1 & 1);
            s.n0 = variant & 4 ? 1e-4F : 0.6F;
            compare(&d, &s, kinds[variant / 8]);
        }
        destroy(&s);
    }
}

enum {
    PHASES = 32,
    LONG_BLOCK = 600
};

typedef double phase_row[PHASES];

static double sample_likelihood(const setup *s, size_t k, size_t phase)
{
    return 2 / s->n0 * creal(complex_at(s->received, k) * cexp(-I * FULL_TURN * (double)phase / PHASES));
}

/* One block of qam4-gray, whose labels turn the phase by 1, -1, 3 and -3 eighths. */
static void check_by_recursion(const setup *s, const float *prior, const float *llrs)
{
    static const size_t turns[] = {4, 28, 12, 20};
    phase_row *forward = NEW(phase_row, LONG_BLOCK + 1);
    phase_row *backward = NEW(phase_row, LONG_BLOCK + 1);
    for (size_t k = 0; k <= LONG_BLOCK; k++) {
        for (size_t p = 0, j = LONG_BLOCK - k; p < PHASES; p++) {
            forward[k][p] = backward[j][p] = k ? -INFINITY : 0;
            for (size_t label = 0; k && label < 4; label++) {
                const double before = -(label & 2 ? prior[2 * k - 2] : 0) - (double)(label & 1 ? prior[2 * k - 1] : 0);
                const double after = -(label & 2 ? prior[2 * j] : 0) - (double)(label & 1 ? prior[2 * j + 1] : 0);
                forward[k][p] =
                    add_logs(s->metric, forward[k][p], forward[k - 1][(p - turns[label]) % PHASES] + before);
                backward[j][p] =
                    add_logs(s->metric, backward[j][p], backward[j + 1][(p + turns[label]) % PHASES] + after);
            }
            forward[k][p] += sample_likelihood(s, k, p);
            backward[j][p] += sample_likelihood(s, j, p);
        }
    }
    for (size_t k = 0; k < LONG_BLOCK; k++) {
        double likelihoods[4] = {-INFINITY, -INFINITY, -INFINITY, -INFINITY};
        for (size_t label = 0; label < 4; label++)
            for (size_t p = 0; p < PHASES; p++)
                likelihoods[label] = add_logs(s->metric, likelihoods[label],
                                              forward[k][p] + backward[k + 1][(p + turns[label]) % PHASES]);
        for (size_t bit = 0; bit < 2; bit++)
            assert_llr(llrs[2 * k + bit], llr_over_words(s->metric, likelihoods, 2, prior + 2 * k, bit), 0);
    }
}

/* The phase jumps by half a step, so that the phases which fell hopelessly behind win in the end. */
TEST(a_long_block_is_exact_though_its_phase_jumps)
{
    const llr_kind kinds[] = {LLRS_WEAK, LLRS_WRONG};
    const float n0s[] = {1, 0.3F, 0.12F};
    dice d = {5};
    setup s = setup_of(&(link_recipe){.mapping = "qam4-gray"}, (size_t)2 * LONG_BLOCK, 0);
    s.phase = BICMID_PHASE_UNKNOWN;
    for (size_t trial = 0; trial < COUNT(kinds) * COUNT(n0s); trial++) {
        describe_case("trial %zu", trial);
        const uint8_t *bits = draw_bits(&d, (size_t)2 * LONG_BLOCK);
        const float *prior = draw_llrs(&d, kinds[trial % 2], bits, (size_t)2 * LONG_BLOCK);
        const float gains[] = {1, 0, 0.70710678F, 0.70710678F, 0.70710678F, 0.70710678F};
        s.n0 = n0s[trial / 2];
        s.received = draw_received(&d, encode(&s, bits), s.samples, gains, 290, 1, s.n0);
        check_by_recursion(&s, prior, detect(&s, prior));
    }
    destroy(&s);
}

TEST(a_long_block_with_priors_finds_the_phase_of_every_antenna)
{
    const size_t count = 4000;
    dice d = {3};
    setup s = setup_of(&(link_recipe){.mapping = "bpsk"}, count, 0);
    const uint8_t *bits = draw_bits(&d, count);
    const float *prior = draw_llrs(&d, LLRS_WEAK, bits, count);
    s.antennas = 3;
    s.n0 = 2;
    s.gains = (float[]){0.3F, 0.5F, 0, -1, -0.7F, 0.1F};
    s.received = draw_received(&d, encode(&s, bits), s.samples, s.gains, s.samples, s.antennas, s.n0);
    const float *coherent = detect(&s, prior);
    s.phase = BICMID_PHASE_UNKNOWN;
    const float *blind = detect(&s, prior);
    for (size_t bit = 10; bit < count; bit++)
        assert_near(blind[bit], coherent[bit], 0.3);
    destroy(&s);
}

TEST(the_largest_samples_and_the_least_noise_give_the_right_signs)
{
    const size_t count = 600;
    dice d = {4};
    setup s = setup_of(&(link_recipe){.mapping = "psk8-gray"}, count, 0);
    const uint8_t *bits = draw_bits(&d, count);
    s.gains = (float[]){FLT_MAX / 2, FLT_MAX / 2};
    s.n0 = FLT_MIN;
    s.received = draw_received(&d, encode(&s, bits), s.samples, s.gains, s.samples, 1, 0);
    for (s.phase = BICMID_PHASE_KNOWN; s.phase <= BICMID_PHASE_UNKNOWN; s.phase++) {
        for (llr_kind kind = LLRS_ZERO; kind <= LLRS_KNOWN; kind++) {
            const float *llrs = detect(&s, draw_llrs(&d, kind, bits, count));
            for (size_t bit = 0; bit < count; bit++)
                assert_true(isfinite(llrs[bit]) && (bits[bit] ? -llrs[bit] : llrs[bit]) > 1e20F);
        }
    }
    assert_refused(bicmid_differential_encode(s.differential, 1, NULL, NEW(float, 2)), "symbols");
    destroy(&s);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(pairs_and_the_trellis_equal_a_sum_over_all_frames),
        ON_EACH_CPU(a_long_block_is_exact_though_its_phase_jumps),
        ON_EACH_CPU(a_long_block_with_priors_finds_the_phase_of_every_antenna),
        ON_EACH_CPU(the_largest_samples_and_the_least_noise_give_the_right_signs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
