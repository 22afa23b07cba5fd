#include <complex.h>
#include <lapacke.h>

#include "support/draw.h"
#include "support/each_cpu.h"

enum {
    MOST = BICMID_MAX_ANTENNAS,
    VECTORS = 21
};

typedef enum {
    RAYLEIGH,
    RANK_ONE,
    SOME_ZERO,
    UNEVEN,
    CHANNEL_KINDS
} channel_kind;

typedef enum {
    NO_PRIORS,
    PERFECT_PRIORS,
    MIXED_PRIORS,
    PRIOR_KINDS
} prior_kind;

typedef struct {
    size_t vectors, transmit, receive;
    float n0;
    float *sent, *gains, *received, *mean, *variance, *estimate, *noise;
} scene;

static double complex at(const float *stream, size_t i)
{
    return (double)stream[2 * i] + (double)stream[2 * i + 1] * I;
}

static void put(float *stream, size_t i, double complex value)
{
    stream[2 * i] = (float)creal(value);
    stream[2 * i + 1] = (float)cimag(value);
}

static double complex draw_complex(dice *d, double variance)
{
    const double real = draw_gaussian(d);
    return sqrt(variance / 2) * (real + draw_gaussian(d) * I);
}

static double complex gain_of(const scene *s, size_t vector, size_t i, size_t k)
{
    return at(s->gains, (vector * s->receive + i) * s->transmit + k);
}

static void draw_vector(dice *d, const scene *s, size_t vector, channel_kind channel, prior_kind priors)
{
    for (size_t k = 0; k < s->transmit; k++) {
        const float levels[] = {0, 1e-6F, 1e-3F, 0.3F, 1, 1};
        const float mixed = levels[(size_t)(draw_uniform(d) * 6)];
        const float variance = priors == MIXED_PRIORS ? mixed : (float)(priors == NO_PRIORS);
        const size_t symbol = vector * s->transmit + k;
        s->variance[symbol] = variance;
        put(s->mean, symbol, draw_complex(d, 1 - variance));
        put(s->sent, symbol, at(s->mean, symbol) + draw_complex(d, variance));
        const double power = channel == UNEVEN ? pow(10, -6 * draw_uniform(d)) : 1;
        const bool is_zero = channel == SOME_ZERO && draw_uniform(d) < 0.4;
        for (size_t i = 0; i < s->receive && !is_zero; i++)
            put(s->gains, (vector * s->receive + i) * s->transmit + k,
                channel == RANK_ONE && k ? gain_of(s, vector, i, 0) : draw_complex(d, power));
    }
    for (size_t i = 0; i < s->receive; i++) {
        double complex sum = draw_complex(d, s->n0);
        for (size_t k = 0; k < s->transmit; k++)
            sum += gain_of(s, vector, i, k) * at(s->sent, vector * s->transmit + k);
        put(s->received, vector * s->receive + i, sum);
    }
}

static scene detected_scene(size_t vectors, const unsigned size[2], double db, channel_kind channel, prior_kind priors)
{
    describe_case("%ux%u, %g dB, channel %d, priors %d", size[0], size[1], db, (int)channel, (int)priors);
    dice d = {(uint64_t)(db + 1000) * 100 + (uint64_t)size[0] * 10 + size[1]};
    const size_t symbols = vectors * size[0];
    const scene s = {vectors,
                     size[0],
                     size[1],
                     (float)pow(10, -db / 10),
                     NEW(float, 2 * symbols),
                     NEW(float, 2 * symbols * size[1]),
                     NEW(float, 2 * vectors * size[1]),
                     NEW(float, 2 * symbols),
                     NEW(float, symbols),
                     NEW(float, 2 * symbols),
                     NEW(float, symbols)};
    for (size_t vector = 0; vector < vectors; vector++)
        draw_vector(&d, &s, vector, channel, priors);
    bicmid_mimo_detector *mimo;
    assert_ok(bicmid_mimo_detector_create(&mimo, vectors, size[0], size[1]));
    assert_ok(bicmid_mimo_detector_load(mimo, vectors, s.received, s.gains, s.n0));
    assert_ok(bicmid_mimo_detector_run(mimo, priors == NO_PRIORS ? NULL : s.mean,
                                       priors == NO_PRIORS ? NULL : s.variance, s.estimate, s.noise));
    bicmid_mimo_detector_destroy(mimo);
    return s;
}

/* Solves with the covariance of the noise and the other antennas, which the detector never forms. */
static void check_against_dense_solve(const scene *s, size_t vector, size_t k)
{
    double complex covariance[MOST][MOST] = {{0}}, filter[MOST], rest[MOST];
    for (size_t i = 0; i < s->receive; i++) {
        covariance[i][i] += s->n0;
        filter[i] = gain_of(s, vector, i, k);
        rest[i] = at(s->received, vector * s->receive + i);
        for (size_t j = 0; j < s->transmit; j++) {
            if (j == k)
                continue;
            rest[i] -= gain_of(s, vector, i, j) * at(s->mean, vector * s->transmit + j);
            for (size_t column = 0; column < s->receive; column++)
                covariance[column][i] += s->variance[vector * s->transmit + j] * gain_of(s, vector, i, j) *
                                         conj(gain_of(s, vector, column, j));
        }
    }
    assert_int_equal(
        LAPACKE_zposv_work(LAPACK_COL_MAJOR, 'L', (lapack_int)s->receive, 1, covariance[0], MOST, filter, MOST), 0);
    double gain = 0;
    double complex filtered = 0;
    for (size_t i = 0; i < s->receive; i++) {
        gain += creal(conj(filter[i]) * gain_of(s, vector, i, k));
        filtered += conj(filter[i]) * rest[i];
    }
    const size_t symbol = vector * s->transmit + k;
    assert_near(s->noise[symbol] * (gain > 0 ? gain : 1e-30), 1, 1e-3);
    assert_near(cabs(at(s->estimate, symbol) - (gain > 0 ? filtered / gain : 0)), 0,
                gain > 0 ? 1e-2 / sqrt(gain) + 2e-7 * cabs(filtered / gain) : 0);
}

static const unsigned sizes[][2] = {{1, 1}, {1, 4}, {2, 1}, {2, 2}, {3, 5}, {4, 2}, {4, 4}, {8, 3}, {8, 8}};

static void check_every_kind(double db)
{
    for (size_t size = 0; size < COUNT(sizes); size++) {
        for (int kind = 0; kind < CHANNEL_KINDS * PRIOR_KINDS; kind++) {
            const scene s = detected_scene(VECTORS, sizes[size], db, (channel_kind)(kind / PRIOR_KINDS),
                                           (prior_kind)(kind % PRIOR_KINDS));
            for (size_t symbol = 0; symbol < s.vectors * s.transmit; symbol++)
                check_against_dense_solve(&s, symbol / s.transmit, symbol % s.transmit);
        }
    }
}

TEST(detection_equals_a_dense_solve_from_minus_20_to_60_db)
{
    for (int db = -20; db <= 60; db += 20)
        check_every_kind(db);
}

TEST(detection_equals_a_dense_solve_where_the_method_changes)
{
    check_every_kind(75);
    check_every_kind(100);
}

TEST(perfect_priors_reach_the_matched_filter_bound)
{
    for (size_t size = 0; size < COUNT(sizes); size++) {
        for (int db = -20; db <= 200; db += 55) {
            const scene s = detected_scene(VECTORS, sizes[size], db, RAYLEIGH, PERFECT_PRIORS);
            for (size_t symbol = 0; symbol < s.vectors * s.transmit; symbol++) {
                double energy = 0;
                for (size_t i = 0; i < s.receive; i++)
                    energy += pow(cabs(gain_of(&s, symbol / s.transmit, i, symbol % s.transmit)), 2);
                assert_near(s.noise[symbol] * energy / s.n0, 1, 1e-5);
            }
        }
    }
}

TEST(the_reported_noise_is_really_there)
{
    for (size_t size = 0; size < COUNT(sizes); size++) {
        for (int db = -10; db <= 60; db += 35) {
            const scene s = detected_scene(2001, sizes[size], db, RAYLEIGH, MIXED_PRIORS);
            const size_t symbols = s.vectors * s.transmit;
            double sum = 0;
            for (size_t i = 0; i < symbols; i++)
                sum += pow(cabs(at(s.estimate, i) - at(s.sent, i)), 2) / s.noise[i];
            assert_near(sum / (double)symbols, 1, 4 / sqrt((double)s.vectors));
        }
    }
}

TEST(any_finite_input_gives_finite_estimates_and_positive_noise)
{
    const float scales[] = {0, 1e-44F, 1e-20F, 1, 1e19F, 3e38F};
    dice d = {5};
    bicmid_mimo_detector *mimo;
    assert_ok(bicmid_mimo_detector_create(&mimo, 1, 3, 2));
    for (int trial = 0; trial < 20000; trial++) {
        describe_case("trial %d", trial);
        float in[5][12], estimate[6], noise[3];
        for (size_t array = 0; array < COUNT(in); array++) {
            const float scale = scales[(size_t)(draw_uniform(&d) * 6)];
            for (size_t i = 0; i < COUNT(in[0]); i++)
                in[array][i] = (trial % 2 ? scale : scales[(size_t)(draw_uniform(&d) * 6)]) * (float)draw_uniform(&d);
        }
        assert_ok(bicmid_mimo_detector_load(mimo, 1, in[0], in[1], in[2][0] + 1e-44F));
        assert_ok(bicmid_mimo_detector_run(mimo, in[3], in[4], estimate, noise));
        for (size_t i = 0; i < COUNT(estimate); i++)
            assert_true(isfinite(estimate[i]) && isfinite(noise[i / 2]) && noise[i / 2] > 0);
    }
    bicmid_mimo_detector_destroy(mimo);
}

TEST(bad_arguments_are_refused_by_name)
{
    bicmid_mimo_detector *mimo;
    float good[8] = {1}, bad[8] = {1, NAN}, out[4];
    assert_refused(bicmid_mimo_detector_create(NULL, 1, 2, 2), "out");
    assert_refused(bicmid_mimo_detector_create(&mimo, 1, 0, 2), "transmit");
    assert_refused(bicmid_mimo_detector_create(&mimo, 1, 2, 9), "receive");
    assert_refused(bicmid_mimo_detector_create(&mimo, SIZE_MAX, 2, 2), "vectors");
    assert_ok(bicmid_mimo_detector_create(&mimo, 1, 2, 2));
    assert_refused(bicmid_mimo_detector_run(mimo, NULL, NULL, out, out), "load");
    assert_refused(bicmid_mimo_detector_load(mimo, 2, good, good, 1), "vectors");
    assert_refused(bicmid_mimo_detector_load(mimo, 1, bad, good, 1), "received");
    assert_refused(bicmid_mimo_detector_load(mimo, 1, good, bad, 1), "gains");
    assert_refused(bicmid_mimo_detector_load(mimo, 1, good, NULL, 1), "gains");
    assert_refused(bicmid_mimo_detector_load(mimo, 1, good, good, 0), "n0");
    assert_ok(bicmid_mimo_detector_load(mimo, 0, NULL, NULL, 1));
    assert_ok(bicmid_mimo_detector_run(mimo, NULL, NULL, NULL, NULL));
    assert_ok(bicmid_mimo_detector_load(mimo, 1, good, good, 1));
    assert_refused(bicmid_mimo_detector_run(mimo, bad, NULL, out, out), "mean");
    assert_refused(bicmid_mimo_detector_run(mimo, NULL, bad, out, out), "variance");
    assert_refused(bicmid_mimo_detector_run(mimo, NULL, (float[]){1, -1}, out, out), "variance[1]");
    assert_refused(bicmid_mimo_detector_run(mimo, NULL, NULL, NULL, out), "estimate");
    assert_refused(bicmid_mimo_detector_run(mimo, NULL, NULL, out, NULL), "noise");
    assert_refused(bicmid_mimo_detector_run(NULL, NULL, NULL, out, out), "detector");
    bicmid_mimo_detector_destroy(mimo);
    bicmid_mimo_detector_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(detection_equals_a_dense_solve_from_minus_20_to_60_db),
        ON_EACH_CPU(detection_equals_a_dense_solve_where_the_method_changes),
        ON_EACH_CPU(perfect_priors_reach_the_matched_filter_bound),
        ON_EACH_CPU(the_reported_noise_is_really_there),
        ON_EACH_CPU(any_finite_input_gives_finite_estimates_and_positive_noise),
        cmocka_unit_test(bad_arguments_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
