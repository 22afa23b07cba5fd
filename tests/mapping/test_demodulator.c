#include "support/definition.h"
#include "support/each_cpu.h"
#include "support/parts.h"

/* The mappings of one recipe share no point, so a sample shows which of them sent it. */
typedef struct {
    const char *names[3]; /* the main mapping, then the doping ones */
    double shares[2];
    unsigned period;
} recipe;

static const recipe recipes[] = {
    {{"qam4-em5"}, {0}, 0},
    {{"qam4-em5"}, {0}, 1},
    {{"qam4-em5"}, {0}, 7},
    {{"qam4-em5"}, {0}, 70},
    {{"bpsk"}, {0}, 1},
    {{"qam16-gray"}, {0}, 4},
    {{"psk8-ssp"}, {0}, 2},
    {{"qam16-em5", "qam4-gray"}, {0.5}, 0},
    {{"qam4-em3", "bpsk", "qam16-gray"}, {0.3, 0.2}, 3},
    {{"qam16-shaped6", "qam4-gray"}, {0.25}, 100000},
};

typedef struct {
    bicmid_modulation *modulation;
    bicmid_mapping *mappings[3];
    const bicmid_mapping **mapping_at; /* of each symbol */
    size_t bits, symbols;
    unsigned period;
} layout;

static bool has_point(const bicmid_mapping *mapping, const float *sample)
{
    const float *points = bicmid_mapping_points(mapping);
    for (size_t label = 0; mapping && label < (size_t)1 << bicmid_mapping_label_bits(mapping); label++)
        if (points[2 * label] == sample[0] && points[2 * label + 1] == sample[1])
            return true;
    return false;
}

static layout build(const recipe *r, size_t bits)
{
    layout l = {.bits = bits, .period = r->period};
    size_t count = 0;
    for (; count < 3 && r->names[count]; count++)
        l.mappings[count] = named_mapping(r->names[count]);
    assert_ok(bicmid_modulation_create(&l.modulation, bits, l.mappings[0],
                                       (const bicmid_mapping *[]){l.mappings[1], l.mappings[2]}, r->shares, count - 1,
                                       r->period));
    l.symbols = bicmid_modulation_symbols(l.modulation);
    l.mapping_at = NEW(const bicmid_mapping *, l.symbols);
    float *samples = NEW(float, 2 * l.symbols);
    assert_ok(bicmid_modulation_map(l.modulation, 1, NEW(uint8_t, bits), samples));
    for (size_t k = 0; k < l.symbols; k++) {
        for (size_t m = 0; m < count; m++)
            if (has_point(l.mappings[m], samples + 2 * k))
                l.mapping_at[k] = l.mappings[m];
        assert_non_null(l.mapping_at[k]);
    }
    return l;
}

static void release(layout *l)
{
    bicmid_modulation_destroy(l->modulation);
    for (size_t m = 0; m < 3; m++)
        bicmid_mapping_destroy(l->mappings[m]);
}

/* Sends the bits of `word` from frame position `first` on as symbol k, and moves the accumulator's state. */
static const float *send_symbol(const layout *l, size_t k, size_t first, size_t word, unsigned *sum)
{
    const size_t width = bicmid_mapping_label_bits(l->mapping_at[k]);
    size_t label = 0;
    for (size_t j = 0; j < width; j++) {
        const unsigned bit = word >> (width - 1 - j) & 1;
        *sum ^= bit;
        label = 2 * label + (l->period && (first + j) % l->period == l->period - 1 ? *sum : bit);
    }
    return bicmid_mapping_points(l->mapping_at[k]) + 2 * label;
}

TEST(frames_are_accumulated_then_mapped_with_doping_first)
{
    dice d = {1};
    for (size_t r = 0; r < COUNT(recipes); r++) {
        layout l = build(&recipes[r], 1001);
        const uint8_t *bits = draw_bits(&d, 2 * l.bits);
        float *samples = NEW(float, 4 * l.symbols);
        assert_ok(bicmid_modulation_map(l.modulation, 2, bits, samples));
        for (size_t frame = 0; frame < 2; frame++, bits += l.bits) {
            unsigned sum = 0;
            size_t position = 0;
            for (size_t k = 0; k < l.symbols; k++, samples += 2) {
                const size_t first = position;
                size_t word = 0;
                assert_true(first < l.bits);
                for (; position < first + bicmid_mapping_label_bits(l.mapping_at[k]); position++)
                    word = 2 * word + (position < l.bits ? bits[position] : 0);
                assert_memory_equal(samples, send_symbol(&l, k, first, word, &sum), 2 * sizeof *samples);
            }
            assert_true(position >= l.bits);
        }
        size_t k = 0;
        for (size_t m = 1; m < 3; m++) {
            const size_t start = k;
            while (k < l.symbols && l.mapping_at[k] == l.mappings[m])
                k++;
            assert_near((double)(k - start), recipes[r].shares[m - 1] * (double)l.symbols, 1.5);
        }
        release(&l);
    }
}

/* Writes the extrinsic LLRs of one frame. */
typedef void reference(const layout *l, bicmid_metric metric, const observation *seen, const float *prior,
                       double *llrs);

static void by_brute_force(const layout *l, bicmid_metric metric, const observation *seen, const float *prior,
                           double *llrs)
{
    const size_t words = (size_t)1 << l->bits;
    double *likelihoods = NEW(double, words);
    const codebook book = {words, l->bits, all_words(l->bits), likelihoods};
    float *samples = NEW(float, 2 * l->symbols);
    for (size_t word = 0; word < words; word++) {
        assert_ok(bicmid_modulation_map(l->modulation, 1, book.bits + word * l->bits, samples));
        for (size_t k = 0; k < l->symbols; k++)
            likelihoods[word] += log_likelihood(seen, k, samples + 2 * k);
    }
    for (size_t i = 0; i < l->bits; i++)
        llrs[i] = extrinsic_by_enumeration(&book, metric, prior, i);
}

/* The priors' weight of a symbol's word, without frame position `except`. Padding is known to be 0. */
static double word_weight(const layout *l, const float *prior, size_t first, size_t width, size_t word, size_t except)
{
    double weight = 0;
    for (size_t i = first; i < first + width; i++)
        if (i != except)
            weight += log_weight(i < l->bits ? prior[i] : INFINITY, word >> (first + width - 1 - i) & 1);
    return weight;
}

static void normalize(double *pair)
{
    const double larger = fmax(pair[0], pair[1]);
    pair[0] -= larger;
    pair[1] -= larger;
}

static void by_trellis(const layout *l, bicmid_metric metric, const observation *seen, const float *prior, double *llrs)
{
    double *alpha = NEW(double, 2 * l->symbols + 2);
    alpha[1] = -INFINITY;
    size_t first = 0;
    for (size_t k = 0; k < l->symbols; k++) {
        const size_t width = bicmid_mapping_label_bits(l->mapping_at[k]);
        double *next = alpha + 2 * k + 2;
        next[0] = next[1] = -INFINITY;
        for (size_t branch = 0; branch < (size_t)2 << width; branch++) {
            unsigned to = branch % 2;
            const double channel = log_likelihood(seen, k, send_symbol(l, k, first, branch / 2, &to));
            const double weight = word_weight(l, prior, first, width, branch / 2, SIZE_MAX);
            next[to] = log_add(metric, next[to], alpha[2 * k + branch % 2] + channel + weight);
        }
        normalize(next);
        first += width;
    }
    double beta[2] = {0, 0};
    for (size_t k = l->symbols; k-- > 0;) {
        const size_t width = bicmid_mapping_label_bits(l->mapping_at[k]);
        first -= width;
        double earlier[2] = {-INFINITY, -INFINITY}, sums[BICMID_MAX_LABEL_BITS][2];
        for (size_t j = 0; j < width; j++)
            sums[j][0] = sums[j][1] = -INFINITY;
        for (size_t branch = 0; branch < (size_t)2 << width; branch++) {
            const size_t from = branch % 2, word = branch / 2;
            unsigned to = (unsigned)from;
            double onward = log_likelihood(seen, k, send_symbol(l, k, first, word, &to));
            onward += beta[to];
            earlier[from] =
                log_add(metric, earlier[from], onward + word_weight(l, prior, first, width, word, SIZE_MAX));
            for (size_t j = 0; j < width; j++) {
                double *sum = &sums[j][word >> (width - 1 - j) & 1];
                *sum = log_add(metric, *sum,
                               alpha[2 * k + from] + onward + word_weight(l, prior, first, width, word, first + j));
            }
        }
        for (size_t j = 0; j < width && first + j < l->bits; j++)
            llrs[first + j] = sums[j][0] - sums[j][1];
        normalize(earlier);
        memcpy(beta, earlier, sizeof beta);
    }
}

/* The largest channel term. Priors are left out: a frame nearly always holds a huge one, which would excuse anything.
 */
static double largest_channel_term(const layout *l, const observation *seen)
{
    double largest = 0;
    for (size_t k = 0; k < l->symbols; k++)
        for (size_t label = 0; label < (size_t)1 << bicmid_mapping_label_bits(l->mapping_at[k]); label++)
            largest = fmax(largest, -log_likelihood(seen, k, bicmid_mapping_points(l->mapping_at[k]) + 2 * label));
    return largest;
}

/* Runs every recipe at `cases` pairs of SNR and kind of prior. The pairs go on from one recipe to the next. */
static void sweep(reference *expect, size_t bits, size_t frames, size_t cases)
{
    static const double snrs_db[] = {-20, 1, 10, 20, 35, 60};
    dice d = {bits};
    float *extrinsic = NEW(float, frames *bits);
    double *expected = NEW(double, bits);
    size_t turn = bits;
    for (size_t r = 0; r < 2 * COUNT(recipes); r++) {
        layout l = build(&recipes[r / 2], bits);
        const bicmid_metric metric = (bicmid_metric)(r % 2);
        bicmid_demodulator *demodulator;
        assert_ok(bicmid_demodulator_create(&demodulator, l.modulation, metric));
        float *sent = NEW(float, 2 * frames * l.symbols);
        for (size_t c = 0; c < cases; c++, turn++) {
            const double snr_db = snrs_db[turn % COUNT(snrs_db)];
            const llr_kind kind = (llr_kind)(turn % LLR_KINDS);
            const unsigned effects = (unsigned)(4 * draw_uniform(&d));
            describe_case("recipe %zu, %zu bits, metric %d, %g dB, priors %d, effects %u", r / 2, bits, metric, snr_db,
                          kind, effects);
            const uint8_t *data = draw_bits(&d, frames * bits);
            assert_ok(bicmid_modulation_map(l.modulation, frames, data, sent));
            const observation all = draw_observation(&d, sent, frames * l.symbols, snr_db, effects);
            const float *prior = draw_llrs(&d, kind, data, frames * bits), *given = kind == LLRS_ZERO ? NULL : prior;
            if (effects & VARYING_NOISE)
                assert_ok(bicmid_demodulator_run_varying(demodulator, frames, all.received, all.gains, all.n0, given,
                                                         extrinsic));
            else
                assert_ok(
                    bicmid_demodulator_run(demodulator, frames, all.received, all.gains, all.n0[0], given, extrinsic));
            for (size_t frame = 0; frame < frames; frame++) {
                const size_t k = frame * l.symbols;
                const observation seen = {all.received + 2 * k, all.gains ? all.gains + 2 * k : NULL, all.n0 + k};
                expect(&l, metric, &seen, prior + frame * bits, expected);
                const double largest = largest_channel_term(&l, &seen);
                for (size_t i = 0; i < bits; i++)
                    assert_llr(extrinsic[frame * bits + i], expected[i], largest);
            }
        }
        bicmid_demodulator_destroy(demodulator);
        release(&l);
    }
}

TEST(short_frames_match_brute_force)
{
    sweep(by_brute_force, 1, 3, 7);
    sweep(by_brute_force, 7, 1, 42);
    sweep(by_brute_force, 11, 1, 3);
}

TEST(a_long_frame_matches_a_plain_trellis)
{
    sweep(by_trellis, 83, 1, 14);
    sweep(by_trellis, 1999, 1, 2);
}

TEST(many_frames_match_a_plain_trellis)
{
    sweep(by_trellis, 43, 19, 3);
}

/* Beyond 2^18 bits, the loops that fetch ahead take over. */
TEST(a_very_long_frame_is_as_accurate_as_a_short_one)
{
    dice d = {4};
    layout l = build(&(recipe){{"qam4-gray"}, {0}, 1}, 263001);
    const uint8_t *bits = draw_bits(&d, l.bits);
    float *sent = NEW(float, 2 * l.symbols), *llrs = draw_llrs(&d, LLRS_WEAK, bits, l.bits);
    assert_ok(bicmid_modulation_map(l.modulation, 1, bits, sent));
    const observation seen = draw_observation(&d, sent, l.symbols, 2, 0);
    static double *expected; /* Every set of kernels gets the same frame. */
    if (!expected) {
        expected = NEW(double, l.bits);
        by_trellis(&l, BICMID_METRIC_EXACT, &seen, llrs, expected);
    }
    bicmid_demodulator *demodulator;
    assert_ok(bicmid_demodulator_create(&demodulator, l.modulation, BICMID_METRIC_EXACT));
    release(&l);
    assert_ok(bicmid_demodulator_run(demodulator, 1, seen.received, NULL, seen.n0[0], llrs, llrs));
    for (size_t i = 0; i < l.bits; i++)
        assert_llr(llrs[i], expected[i], 0);
    bicmid_demodulator_destroy(demodulator);
}

TEST(bad_arguments_are_refused)
{
    bicmid_mapping *mapping = named_mapping("bpsk");
    const bicmid_mapping *doping[] = {mapping, mapping, NULL};
    bicmid_modulation *modulation;
    assert_refused(bicmid_modulation_create(&modulation, 0, mapping, NULL, NULL, 0, 0), "");
    assert_refused(bicmid_modulation_create(&modulation, SIZE_MAX, mapping, NULL, NULL, 0, 0), "");
    assert_refused(bicmid_modulation_create(&modulation, 2, NULL, NULL, NULL, 0, 0), "mapping");
    assert_refused(bicmid_modulation_create(&modulation, 2, mapping, doping, NULL, 1, 0), "");
    assert_refused(bicmid_modulation_create(&modulation, 2, mapping, doping, (double[]){0.1, 0.1, 0.1}, 3, 0), "");
    assert_refused(bicmid_modulation_create(&modulation, 2, mapping, doping, (double[]){0.6, 0.6}, 2, 0), "share");
    assert_refused(bicmid_modulation_create(&modulation, 2, mapping, doping, (double[]){NAN}, 1, 0), "share");
    assert_refused(bicmid_modulation_create(&modulation, 2, mapping, doping, (double[]){-0.1}, 1, 0), "share");
    assert_ok(bicmid_modulation_create(&modulation, 2, mapping, NULL, NULL, 0, 1));
    float good[4] = {0}, bad[4] = {0, NAN}, out[4];
    assert_refused(bicmid_modulation_map(modulation, 1, (uint8_t[]){1, 255}, out), "bits");
    bicmid_demodulator *demodulator;
    assert_ok(bicmid_demodulator_create(&demodulator, modulation, BICMID_METRIC_EXACT));
    assert_refused(bicmid_demodulator_run(demodulator, 1, bad, NULL, 1, NULL, out), "received");
    assert_refused(bicmid_demodulator_run(demodulator, 1, good, bad, 1, NULL, out), "gains");
    assert_refused(bicmid_demodulator_run(demodulator, 1, good, NULL, 0, NULL, out), "n0");
    assert_refused(bicmid_demodulator_run_varying(demodulator, 1, good, NULL, good, NULL, out), "n0");
    assert_refused(bicmid_demodulator_run(demodulator, 1, good, NULL, 1, bad, out), "prior");
    assert_refused(bicmid_demodulator_run(demodulator, SIZE_MAX / 2, good, NULL, 1, NULL, out), "frames");
    assert_ok(bicmid_demodulator_run(demodulator, 0, NULL, NULL, 1, NULL, NULL));
    bicmid_mapping_destroy(mapping);
    bicmid_modulation_destroy(modulation);
    bicmid_demodulator_destroy(demodulator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_are_accumulated_then_mapped_with_doping_first),
        ON_EACH_CPU(short_frames_match_brute_force),
        ON_EACH_CPU(a_long_frame_matches_a_plain_trellis),
        ON_EACH_CPU(many_frames_match_a_plain_trellis),
        ON_EACH_CPU(a_very_long_frame_is_as_accurate_as_a_short_one),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
