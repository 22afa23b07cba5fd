#include <complex.h>

#include "support/definition.h"
#include "support/each_cpu.h"
#include "support/parts.h"

typedef struct {
    const char *mapping;
    unsigned transmit, receive;
    size_t vectors;
} mimo_system;

static double complex at(const float *stream, size_t i)
{
    return (double)stream[2 * i] + (double)stream[2 * i + 1] * I;
}

static double complex signal_at(const float *gains, const float *symbols, size_t transmit)
{
    double complex sum = 0;
    for (size_t k = 0; k < transmit; k++)
        sum += at(gains, k) * at(symbols, k);
    return sum;
}

static void check_system(const mimo_system *s, bicmid_metric metric, double db, llr_kind kind)
{
    describe_case("%s %ux%u, metric %d, %g dB, priors %d", s->mapping, s->transmit, s->receive, (int)metric, db,
                  (int)kind);
    dice d = {(uint64_t)(db + 100) + kind};
    bicmid_mapping *mapping = named_mapping(s->mapping);
    const size_t transmit = s->transmit, samples = s->vectors * s->receive;
    const size_t length = transmit * bicmid_mapping_label_bits(mapping), words = (size_t)1 << length;
    const float n0 = (float)pow(10, -db / 10);
    const uint8_t *bits = draw_bits(&d, s->vectors * length);
    const float *prior = draw_llrs(&d, kind, bits, s->vectors * length);
    float *gains = draw_gaussians(&d, 2 * samples * transmit, sqrt(0.5));
    float *received = draw_gaussians(&d, 2 * samples, sqrt(n0 / 2.0));
    float *sent = NEW(float, 2 * s->vectors * transmit), *candidates = NEW(float, 2 * words * transmit);
    float *extrinsic = NEW(float, s->vectors *length);
    double *likelihoods = NEW(double, words);
    const codebook book = {words, length, all_words(length), likelihoods};
    assert_ok(bicmid_mapping_map(mapping, s->vectors * transmit, bits, sent));
    assert_ok(bicmid_mapping_map(mapping, words * transmit, book.bits, candidates));
    memset(gains, 0, 2 * transmit * s->receive * sizeof *gains);
    for (size_t i = 0; i < samples; i++) {
        const double complex signal =
            signal_at(gains + 2 * i * transmit, sent + 2 * (i / s->receive) * transmit, transmit);
        received[2 * i] += (float)creal(signal);
        received[2 * i + 1] += (float)cimag(signal);
    }
    bicmid_joint_demapper *demapper;
    assert_ok(bicmid_joint_demapper_create(&demapper, mapping, metric, s->transmit, s->receive));
    bicmid_mapping_destroy(mapping);
    assert_ok(bicmid_joint_demapper_run(demapper, s->vectors, received, gains, n0, kind == LLRS_ZERO ? NULL : prior,
                                        extrinsic));
    bicmid_joint_demapper_destroy(demapper);
    for (size_t vector = 0; vector < s->vectors; vector++) {
        double largest = 0;
        for (size_t word = 0; word < words; word++) {
            likelihoods[word] = 0;
            for (size_t i = vector * s->receive; i < (vector + 1) * s->receive; i++) {
                const double complex miss =
                    at(received, i) - signal_at(gains + 2 * i * transmit, candidates + 2 * word * transmit, transmit);
                likelihoods[word] -= creal(miss * conj(miss)) / n0;
            }
            largest = fmax(largest, -likelihoods[word]);
        }
        const float *own = prior + vector * length;
        for (size_t j = 0; j < length; j++)
            assert_llr(extrinsic[vector * length + j], extrinsic_by_enumeration(&book, metric, own, j),
                       fmin(largest, largest_other(own, length, j)));
    }
}

TEST(joint_llrs_equal_the_sum_over_all_vectors)
{
    const mimo_system systems[] = {
        {"bpsk", 1, 1, 5}, {"qam4-gray", 2, 2, 131}, {"psk8-sp", 2, 1, 19}, {"qam4-gray", 3, 8, 9}, {"bpsk", 8, 3, 3}};
    const llr_kind kinds[] = {LLRS_ZERO, LLRS_WEAK, LLRS_WRONG, LLRS_KNOWN};
    for (size_t s = 0; s < COUNT(systems); s++)
        for (size_t k = 0; k < COUNT(kinds); k++)
            for (int db = -20; db <= 100; db += 30)
                check_system(&systems[s], db == 40 ? BICMID_METRIC_MAX_LOG : BICMID_METRIC_EXACT, db, kinds[k]);
    check_system(&(mimo_system){"qam16-gray", 3, 2, 3}, BICMID_METRIC_EXACT, 15, LLRS_MIXED);
}

TEST(bad_arguments_are_refused_by_name)
{
    bicmid_mapping *mapping = named_mapping("qam16-gray");
    bicmid_joint_demapper *demapper;
    float good[8] = {1}, bad[8] = {1, NAN}, out[8];
    assert_refused(bicmid_joint_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT, 4, 4), "16 bits");
    assert_refused(bicmid_joint_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT, 2, 0), "receive");
    assert_refused(bicmid_joint_demapper_create(&demapper, NULL, BICMID_METRIC_EXACT, 2, 2), "mapping");
    assert_ok(bicmid_joint_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT, 2, 2));
    assert_ok(bicmid_joint_demapper_run(demapper, 0, NULL, NULL, 1, NULL, NULL));
    assert_refused(bicmid_joint_demapper_run(demapper, SIZE_MAX, good, good, 1, NULL, out), "vectors");
    assert_refused(bicmid_joint_demapper_run(demapper, 1, bad, good, 1, NULL, out), "received");
    assert_refused(bicmid_joint_demapper_run(demapper, 1, good, NULL, 1, NULL, out), "gains");
    assert_refused(bicmid_joint_demapper_run(demapper, 1, good, good, 0, NULL, out), "n0");
    assert_refused(bicmid_joint_demapper_run(demapper, 1, good, good, 1, bad, out), "prior");
    assert_refused(bicmid_joint_demapper_run(demapper, 1, good, good, 1, NULL, NULL), "extrinsic");
    bicmid_joint_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(joint_llrs_equal_the_sum_over_all_vectors),
        cmocka_unit_test(bad_arguments_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
