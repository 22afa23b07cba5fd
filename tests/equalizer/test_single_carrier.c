#include <complex.h>
#include <float.h>
#include <lapacke.h>
#include <stdlib.h>

#include "support/draw.h"
#include "support/each_cpu.h"

typedef struct {
    size_t blocks, length, taps, transmit, receive;
} shape;

typedef struct {
    shape size;
    float n0;
    float *gains, *sent, *received, *mean, *variance, *estimate, *noise;
} scene;

/* Among them: one instant, a prime length, taps longer than the block, and more transmit than receive antennas. */
static const shape SHAPES[] = {{1, 1, 1, 1, 1}, {3, 16, 4, 1, 1}, {1, 37, 5, 1, 1}, {3, 5, 12, 1, 2}, {1, 6, 3, 1, 8},
                               {3, 9, 3, 2, 2}, {1, 17, 2, 2, 1}, {2, 3, 7, 3, 4},  {1, 4, 3, 8, 8},  {1, 5, 2, 8, 3}};

static double complex at(const float *values, size_t index)
{
    return values[2 * index] + I * values[2 * index + 1];
}

static size_t symbols_of(shape size)
{
    return size.blocks * size.length * size.transmit;
}

static double complex tap_of(const scene *s, size_t block, size_t tap, size_t to, size_t from)
{
    return at(s->gains, ((block * s->size.taps + tap) * s->size.receive + to) * s->size.transmit + from);
}

/* Each sent symbol is its mean plus an error of its variance. The first two blocks have the same taps. */
static scene draw_scene(dice *d, shape size, double esn0_db, double uncertainty)
{
    const size_t symbols = symbols_of(size);
    const size_t response = 2 * size.taps * size.receive * size.transmit;
    scene s = {.size = size,
               .n0 = (float)pow(10, -esn0_db / 10),
               .gains = draw_gaussians(d, size.blocks * response, sqrt(0.5 / (double)size.taps)),
               .sent = NEW(float, 2 * symbols),
               .mean = draw_gaussians(d, 2 * symbols, sqrt(0.5)),
               .variance = NEW(float, symbols),
               .estimate = NEW(float, 2 * symbols),
               .noise = NEW(float, symbols)};
    if (size.blocks > 1)
        memcpy(s.gains + response, s.gains, response * sizeof(float));
    for (size_t i = 0; i < symbols; i++) {
        s.variance[i] = (float)(uncertainty * (0.5 + draw_uniform(d)) / (double)(1 + i % size.transmit));
        for (size_t j = 2 * i; j < 2 * i + 2; j++)
            s.sent[j] = (float)(s.mean[j] + sqrt(s.variance[i] / 2.0) * draw_gaussian(d));
    }
    return s;
}

/* Filters the blocks and their prefixes as one stream in time, so that each spills into the next prefix. */
static void send(dice *d, scene *s)
{
    const shape size = s->size;
    const size_t prefix = size.taps - 1;
    const size_t instants = prefix + size.length;
    s->received = draw_gaussians(d, 2 * size.blocks * instants * size.receive, sqrt(s->n0 / 2.0));
    for (size_t i = 0; i < size.blocks * instants * size.receive; i++) {
        const size_t now = i / size.receive;
        double complex sum = 0;
        for (size_t tap = 0; tap < size.taps && tap <= now; tap++) {
            const size_t place = ((now - tap) % instants + prefix * size.length - prefix) % size.length;
            const size_t first = ((now - tap) / instants * size.length + place) * size.transmit;
            for (size_t from = 0; from < size.transmit; from++)
                sum += tap_of(s, now / instants, tap, i % size.receive, from) * at(s->sent, first + from);
        }
        s->received[2 * i] += (float)creal(sum);
        s->received[2 * i + 1] += (float)cimag(sum);
    }
}

static void equalize(const scene *s)
{
    const shape size = s->size;
    bicmid_equalizer *equalizer;
    assert_ok(bicmid_equalizer_create(&equalizer, size.blocks + 1, size.length, size.taps - 1, size.taps,
                                      (unsigned)size.transmit, (unsigned)size.receive));
    /* The second round shows that nothing is left over from the first. */
    for (int round = 0; round < 2; round++) {
        assert_ok(bicmid_equalizer_load(equalizer, size.blocks, s->received, s->gains, s->n0));
        assert_ok(bicmid_equalizer_run(equalizer, s->mean, s->variance, s->estimate, s->noise));
    }
    bicmid_equalizer_destroy(equalizer);
}

/* Column-major, from a block's symbols to its samples. */
static double complex *channel_matrix(const scene *s, size_t block)
{
    const shape size = s->size;
    const size_t rows = size.length * size.receive;
    double complex *matrix = calloc(rows * size.length * size.transmit, sizeof *matrix);
    assert_non_null(matrix);
    for (size_t column = 0; column < size.length * size.transmit; column++)
        for (size_t tap = 0; tap < size.taps; tap++)
            for (size_t to = 0; to < size.receive; to++)
                matrix[column * rows + (column / size.transmit + tap) % size.length * size.receive + to] +=
                    tap_of(s, block, tap, to, column % size.transmit);
    return matrix;
}

static double mean_variance(const scene *s, size_t block, size_t antenna)
{
    double sum = 0;
    for (size_t i = 0; i < s->size.length; i++)
        sum += s->variance ? s->variance[(block * s->size.length + i) * s->size.transmit + antenna] : 1;
    return sum / (double)s->size.length;
}

/* Returns the filters (H V H^H + N0 I)^-1 H. */
static double complex *dense_filters(const scene *s, size_t block, const double complex *matrix)
{
    const size_t rows = s->size.length * s->size.receive;
    const size_t columns = s->size.length * s->size.transmit;
    double complex *covariance = calloc(rows * rows, sizeof *covariance);
    double complex *filters = channel_matrix(s, block);
    assert_non_null(covariance);
    for (size_t column = 0; column < columns; column++) {
        const double variance = mean_variance(s, block, column % s->size.transmit);
        for (size_t i = 0; i < rows * rows; i++)
            covariance[i] += variance * matrix[column * rows + i % rows] * conj(matrix[column * rows + i / rows]);
    }
    for (size_t i = 0; i < rows; i++)
        covariance[i * rows + i] += s->n0;
    const lapack_int order = (lapack_int)rows;
    assert_int_equal(
        LAPACKE_zposv(LAPACK_COL_MAJOR, 'L', order, (lapack_int)columns, covariance, order, filters, order), 0);
    free(covariance);
    return filters;
}

static void assert_block_is_dense_mmse(const scene *s, size_t block)
{
    const shape size = s->size;
    const size_t rows = size.length * size.receive;
    const size_t columns = size.length * size.transmit;
    const size_t first = block * columns;
    double complex *matrix = channel_matrix(s, block);
    double complex *filters = dense_filters(s, block, matrix);
    double complex residual[64];
    assert_true(rows <= COUNT(residual));
    for (size_t row = 0; row < rows; row++) {
        residual[row] = at(s->received, (block + 1) * (size.taps - 1) * size.receive + block * rows + row);
        for (size_t column = 0; s->mean && column < columns; column++)
            residual[row] -= matrix[column * rows + row] * at(s->mean, first + column);
    }
    for (size_t column = 0; column < columns; column++) {
        double gain = 0;
        double complex filtered = 0;
        for (size_t row = 0; row < rows; row++) {
            gain += creal(conj(filters[column * rows + row]) * matrix[column * rows + row]);
            filtered += conj(filters[column * rows + row]) * residual[row];
        }
        const double noise = gain > 0 ? 1 / gain - mean_variance(s, block, column % size.transmit) : 1e30;
        const double complex estimate = gain > 0 ? (s->mean ? at(s->mean, first + column) : 0) + filtered / gain : 0;
        assert_near(s->noise[first + column] / noise, 1, 1e-3);
        assert_near(cabs(at(s->estimate, first + column) - estimate), 0, gain > 0 ? 3e-3 * sqrt(noise) : 0);
    }
    free(matrix);
    free(filters);
}

static void assert_dense_mmse(dice *d, scene *s)
{
    describe_case("%zu instants, %zux%zu, N0 %g", s->size.length, s->size.transmit, s->size.receive, s->n0);
    send(d, s);
    equalize(s);
    for (size_t block = 0; block < s->size.blocks; block++)
        assert_block_is_dense_mmse(s, block);
}

TEST(equals_the_dense_mmse_from_minus_20_to_60_db)
{
    dice d = {1};
    for (size_t i = 0; i < COUNT(SHAPES); i++) {
        for (int db = -20; db <= 60; db += 20) {
            scene s = draw_scene(&d, SHAPES[i], db, db % 40 ? 1 : 1e-3);
            assert_dense_mmse(&d, &s);
        }
        scene s = draw_scene(&d, SHAPES[i], 10, 1);
        s.mean = s.variance = NULL;
        assert_dense_mmse(&d, &s);
    }
}

TEST(a_spectral_null_is_equalized_as_well_as_it_can_be)
{
    dice d = {2};
    for (size_t antennas = 1; antennas <= 2; antennas++) {
        for (int db = 0; db <= 60; db += 30) {
            scene s = draw_scene(&d, (shape){1, 12, 2, antennas, antennas}, db, 1);
            memcpy(s.gains + 2 * antennas * antennas, s.gains, 2 * antennas * antennas * sizeof(float));
            assert_dense_mmse(&d, &s);
        }
    }
}

TEST(an_antenna_with_zero_gains_is_an_erasure)
{
    dice d = {3};
    for (size_t transmit = 1; transmit <= 3; transmit++) {
        scene s = draw_scene(&d, (shape){2, 10, 3, transmit, 2}, 10, 1);
        for (size_t i = 0; i < s.size.taps * s.size.receive; i++)
            memset(s.gains + 2 * i * transmit, 0, 2 * sizeof(float));
        assert_dense_mmse(&d, &s);
    }
}

TEST(perfect_priors_reach_the_matched_filter_bound)
{
    dice d = {4};
    for (size_t i = 0; i < 2 * COUNT(SHAPES); i++) {
        scene s = draw_scene(&d, SHAPES[i / 2], i % 2 ? 60 : 0, 0);
        assert_dense_mmse(&d, &s);
        for (size_t from = 0; s.size.taps <= s.size.length && from < s.size.transmit; from++) {
            double energy = 0;
            for (size_t path = 0; path < s.size.taps * s.size.receive; path++)
                energy += pow(cabs(at(s.gains, path * s.size.transmit + from)), 2);
            assert_near(s.noise[from] * energy / s.n0, 1, 1e-5);
        }
    }
}

TEST(the_reported_noise_is_the_measured_noise)
{
    static const shape sizes[] = {{1, 8000, 6, 1, 1}, {2, 4001, 3, 1, 2}, {1, 4096, 2, 2, 2}, {1, 3000, 2, 3, 1}};
    dice d = {5};
    for (size_t i = 0; i < 2 * COUNT(sizes); i++) {
        scene s = draw_scene(&d, sizes[i / 2], i % 2 ? 15 : 0, i % 2 ? 0.1 : 1);
        describe_case("case %zu", i);
        send(&d, &s);
        equalize(&s);
        double ratio = 0;
        for (size_t j = 0; j < symbols_of(s.size); j++)
            ratio += pow(cabs(at(s.estimate, j) - at(s.sent, j)), 2) / s.noise[j];
        assert_near(ratio / (double)symbols_of(s.size), 1, 0.06);
    }
}

TEST(an_estimate_ignores_its_own_mean)
{
    dice d = {6};
    for (size_t i = 0; i < COUNT(SHAPES); i++) {
        scene s = draw_scene(&d, SHAPES[i], 10, 1);
        send(&d, &s);
        equalize(&s);
        const double complex before = at(s.estimate, 0);
        s.mean[0] += 2;
        equalize(&s);
        assert_near(cabs(at(s.estimate, 0) - before), 0, 1e-4);
    }
}

static void multiply(float *values, size_t count, float factor)
{
    for (size_t i = 0; i < count; i++)
        values[i] *= factor;
}

TEST(the_level_of_the_signal_changes_nothing)
{
    dice d = {7};
    for (size_t i = 0; i < 2 * COUNT(SHAPES); i++) {
        const shape size = SHAPES[i / 2];
        const float level = i % 2 ? 1e18F : 1e-18F;
        scene s = draw_scene(&d, size, 10, 1);
        send(&d, &s);
        multiply(s.gains, 2 * size.blocks * size.taps * size.receive * size.transmit, level);
        multiply(s.received, 2 * size.blocks * (size.taps - 1 + size.length) * size.receive, level);
        s.n0 *= level * level;
        equalize(&s);
        assert_block_is_dense_mmse(&s, 0);
    }
}

TEST(extreme_inputs_give_finite_results)
{
    static const float levels[] = {FLT_MIN, 1, FLT_MAX / 16};
    dice d = {8};
    for (size_t i = 0; i < 243; i++) {
        const shape size = {1, 19, 2, 1, 2};
        scene s = draw_scene(&d, size, 0, 1);
        send(&d, &s);
        s.n0 = levels[i % 3];
        multiply(s.gains, 2 * size.taps * size.receive * size.transmit, levels[i / 3 % 3]);
        multiply(s.received, 2 * (size.length + 1) * size.receive, levels[i / 9 % 3]);
        multiply(s.mean, 2 * symbols_of(size), levels[i / 27 % 3]);
        multiply(s.variance, symbols_of(size), levels[i / 81]);
        equalize(&s);
        for (size_t j = 0; j < symbols_of(size); j++)
            assert_true(isfinite(s.estimate[2 * j]) && isfinite(s.estimate[2 * j + 1]) && isnormal(s.noise[j]) &&
                        s.noise[j] > 0);
    }
}

TEST(bad_sizes_are_refused_by_name)
{
    bicmid_equalizer *equalizer;
    assert_refused(bicmid_equalizer_create(NULL, 1, 8, 1, 2, 1, 1), "out");
    assert_refused(bicmid_equalizer_create(&equalizer, SIZE_MAX, 8, 1, 2, 1, 1), "blocks");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 0, 1, 2, 1, 1), "block_length");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, SIZE_MAX, 1, 2, 1, 1), "block_length");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 8, SIZE_MAX, 2, 1, 1), "prefix");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 8, 1, 3, 1, 1), "prefix is 1, but 3 taps");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 8, 1, 0, 1, 1), "taps");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 8, 1, 2, 9, 1), "transmit");
    assert_refused(bicmid_equalizer_create(&equalizer, 1, 8, 1, 2, 1, 0), "receive");
    bicmid_equalizer_destroy(NULL);
}

TEST(bad_values_are_refused_by_place)
{
    dice d = {9};
    scene s = draw_scene(&d, (shape){1, 35, 2, 1, 1}, 0, 1);
    send(&d, &s);
    bicmid_equalizer *equalizer;
    assert_ok(bicmid_equalizer_create(&equalizer, 1, 35, 1, 2, 1, 1));
    assert_ok(bicmid_equalizer_load(equalizer, 0, NULL, NULL, 1));
    assert_ok(bicmid_equalizer_run(equalizer, NULL, NULL, NULL, NULL));
    assert_ok(bicmid_equalizer_load(equalizer, 1, s.received, s.gains, 1));
    assert_refused(bicmid_equalizer_load(NULL, 1, s.received, s.gains, 1), "equalizer");
    assert_refused(bicmid_equalizer_load(equalizer, 2, s.received, s.gains, 1), "blocks");
    assert_refused(bicmid_equalizer_load(equalizer, 1, s.received, NULL, 1), "gains");
    assert_refused(bicmid_equalizer_load(equalizer, 1, s.received, s.gains, 0), "n0");
    s.gains[3] = INFINITY;
    assert_refused(bicmid_equalizer_load(equalizer, 1, s.received, s.gains, 1), "gains[1]");
    assert_refused(bicmid_equalizer_run(equalizer, NULL, NULL, NULL, s.noise), "estimate");
    s.mean[5] = NAN;
    assert_refused(bicmid_equalizer_run(equalizer, s.mean, NULL, s.estimate, s.noise), "mean[2]");
    static const float bad[] = {-0.01F, NAN, INFINITY};
    for (size_t i = 0; i < 2 * COUNT(bad); i++) {
        float *place = s.variance + (i % 2 ? 34 : 2);
        *place = bad[i / 2];
        assert_refused(bicmid_equalizer_run(equalizer, NULL, s.variance, s.estimate, s.noise),
                       i % 2 ? "variance[34]" : "variance[2]");
        *place = 1;
    }
    bicmid_equalizer_destroy(equalizer);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(equals_the_dense_mmse_from_minus_20_to_60_db),
        ON_EACH_CPU(a_spectral_null_is_equalized_as_well_as_it_can_be),
        ON_EACH_CPU(an_antenna_with_zero_gains_is_an_erasure),
        ON_EACH_CPU(perfect_priors_reach_the_matched_filter_bound),
        ON_EACH_CPU(the_reported_noise_is_the_measured_noise),
        ON_EACH_CPU(an_estimate_ignores_its_own_mean),
        ON_EACH_CPU(the_level_of_the_signal_changes_nothing),
        ON_EACH_CPU(extreme_inputs_give_finite_results),
        ON_EACH_CPU(bad_values_are_refused_by_place),
        cmocka_unit_test(bad_sizes_are_refused_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
