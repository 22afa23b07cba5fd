#include "code/code.h"
#include "code/ldpc.h"
#include "code/ldpc_forecast.h"
#include "support/draw.h"
#include "support/each_cpu.h"

#define SCALE 0.75

typedef struct {
    size_t rows, columns;
    uint8_t *ones, *punctured;
} dense;

static dense new_dense(size_t rows, size_t columns)
{
    return (dense){rows, columns, NEW(uint8_t, rows * columns), NEW(uint8_t, columns)};
}

static size_t below(dice *d, size_t limit)
{
    return (size_t)(draw_uniform(d) * (double)limit) % limit;
}

static dense draw_dense(dice *d, size_t rows, size_t columns, unsigned degree)
{
    const dense h = new_dense(rows, columns);
    for (size_t column = 0; column < columns; column++)
        for (unsigned i = 0; i < degree; i++)
            h.ones[below(d, rows) * columns + column] = 1;
    return h;
}

/* Each check joins one bit of the tree so far to new ones. */
static dense draw_tree(dice *d, size_t rows)
{
    size_t added[8], columns = 1;
    for (size_t row = 0; row < rows; row++)
        columns += added[row] = 1 + below(d, 3);
    const dense h = new_dense(rows, columns);
    for (size_t row = 0, used = 1; row < rows; used += added[row++]) {
        h.ones[row * columns + below(d, used)] = 1;
        memset(h.ones + row * columns + used, 1, added[row]);
    }
    return h;
}

static bicmid_status create(bicmid_code **code, const dense *h, bicmid_schedule schedule, unsigned iterations,
                            double scale)
{
    size_t entries = 0;
    for (size_t i = 0; i < h->rows * h->columns; i++)
        entries += h->ones[i];
    uint32_t *row = NEW(uint32_t, entries), *column = NEW(uint32_t, entries);
    for (size_t i = 0, entry = 0; i < h->rows * h->columns; i++) {
        if (h->ones[i]) {
            row[entry] = (uint32_t)(i / h->columns);
            column[entry++] = (uint32_t)(i % h->columns);
        }
    }
    bicmid_matrix *matrix;
    assert_ok(bicmid_matrix_create(&matrix, h->rows, h->columns, row, column, entries, h->punctured));
    const bicmid_status status = bicmid_code_create_ldpc(code, matrix, schedule, iterations, scale);
    bicmid_matrix_destroy(matrix);
    return status;
}

static bicmid_code *build(const dense *h, int schedule, unsigned iterations, double scale)
{
    bicmid_code *code;
    assert_ok(create(&code, h, (bicmid_schedule)schedule, iterations, scale));
    return code;
}

static size_t *info_columns(const bicmid_code *code)
{
    size_t *columns = NEW(size_t, bicmid_code_info_bits(code));
    assert_ok(bicmid_code_ldpc_info_columns(code, columns));
    return columns;
}

static uint8_t *encode(const bicmid_code *code, size_t frames, const uint8_t *info)
{
    uint8_t *coded = NEW(uint8_t, frames * bicmid_code_coded_bits(code));
    assert_ok(bicmid_code_encode(code, frames, info, coded));
    return coded;
}

/* Eliminates the chosen columns in place, and returns their rank. The rows from there on are free of them. */
static size_t eliminate(const dense *h, const uint8_t *chosen, size_t rank)
{
    for (size_t column = 0; column < h->columns && rank < h->rows; column++) {
        uint8_t *pivot = h->ones + rank * h->columns;
        for (size_t row = rank + 1; row < h->rows && (!chosen || chosen[column]); row++) {
            uint8_t *other = h->ones + row * h->columns;
            if (other[column] && !pivot[column])
                for (size_t i = 0; i < h->columns; i++)
                    pivot[i] ^= other[i];
            if (other[column])
                for (size_t i = 0; i < h->columns; i++)
                    other[i] ^= pivot[i];
        }
        rank += (!chosen || chosen[column]) && pivot[column];
    }
    return rank;
}

TEST(codewords_meet_every_check_despite_dependent_rows_and_punctured_columns)
{
    dice d = {1};
    for (unsigned trial = 0; trial < 90; trial++) {
        describe_case("matrix %u", trial);
        const size_t rows = 3 + below(&d, trial % 9 < 3 ? 300 : 40), columns = rows + 10 + below(&d, rows);
        const dense h = draw_dense(&d, rows, columns, 1 + (unsigned)below(&d, trial % 9 < 3 ? 40 : 5));
        for (size_t row = 2; row < rows; row += 1 + below(&d, 30))
            for (size_t i = 0; i < columns; i++)
                h.ones[row * columns + i] = h.ones[(row - 1) * columns + i] ^ h.ones[row / 3 * columns + i];
        for (size_t i = 0; i < columns; i++)
            h.punctured[i] = i % 6 && draw_uniform(&d) < (double[]){0, 0.15, 0.8}[trial % 3];
        bicmid_code *code = build(&h, 0, 1, 1);
        const size_t punctured_rank = eliminate(&h, h.punctured, 0);
        const size_t k = bicmid_code_info_bits(code), n = bicmid_code_coded_bits(code), frames = 1 + trial % 11;
        assert_int_equal(k, columns - eliminate(&h, NULL, punctured_rank));

        const size_t *carriers = info_columns(code);
        size_t hidden = 0;
        for (size_t i = 0; i < k; i++)
            hidden += h.punctured[carriers[i]];
        assert_int_equal(hidden, columns - n - punctured_rank);

        const uint8_t *info = draw_bits(&d, frames * k), *coded = encode(code, frames, info);
        uint8_t *word = NEW(uint8_t, columns);
        for (size_t frame = 0; frame < frames; frame++) {
            for (size_t i = 0; i < columns; i++)
                word[i] = h.punctured[i] ? 0 : *coded++;
            for (size_t i = 0; i < k; i++)
                assert_true(h.punctured[carriers[i]] || word[carriers[i]] == info[frame * k + i]);
            for (size_t row = punctured_rank; row < rows; row++) {
                uint8_t parity = 0;
                for (size_t i = 0; i < columns; i++)
                    parity ^= h.ones[row * columns + i] & word[i];
                assert_int_equal(parity, 0);
            }
        }
        bicmid_code_destroy(code);
    }
}

TEST(a_staircase_code_starts_with_its_information)
{
    dice d = {2};
    const dense h = draw_dense(&d, 100, 250, 3);
    for (size_t row = 0; row < 100; row++)
        for (size_t i = 0; i < 100; i++)
            h.ones[row * 250 + 150 + i] = i == row || i + 1 == row;
    bicmid_code *code = build(&h, 0, 1, 1);
    const uint8_t *info = draw_bits(&d, 150);
    assert_memory_equal(encode(code, 1, info), info, 150);
    bicmid_code_destroy(code);
}

static double join(bool max_log, double a, double b)
{
    const double larger = fmax(a, b);
    return max_log || isinf(larger) ? larger : larger + log1p(exp(-fabs(a - b)));
}

/* What all the other bits say about `bit`, over every codeword. */
static double enumerate(const dense *h, bool max_log, const double *llrs, size_t bit)
{
    unsigned masks[8] = {0};
    for (size_t i = 0; i < h->rows * h->columns; i++)
        masks[i / h->columns] |= (unsigned)h->ones[i] << i % h->columns;
    double weight[2] = {-INFINITY, -INFINITY};
    for (unsigned word = 0; word < 1U << h->columns; word++) {
        size_t met = 0;
        while (met < h->rows && !__builtin_parity(word & masks[met]))
            met++;
        if (met < h->rows)
            continue;
        double cost = 0;
        for (size_t i = 0; i < h->columns; i++)
            cost += i != bit && (word >> i & 1) != (llrs[i] < 0) ? fabs(llrs[i]) : 0;
        weight[word >> bit & 1] = join(max_log, weight[word >> bit & 1], -cost);
    }
    return weight[0] - weight[1];
}

/* One iteration a run reaches across the tree only if the messages are kept, and first come other inputs. */
static void check_tree(dice *d, llr_kind kind, int schedule, bool max_log, unsigned width)
{
    const dense h = draw_tree(d, 4);
    h.punctured[h.columns - 1] = draw_uniform(d) < 0.5;
    bicmid_code *code = build(&h, schedule, 1, 1);
    const size_t n = code->coded_bits, k = code->info_bits;
    bcm_pool pool = {0};
    bcm_engine *engine;
    const bcm_engine_options options = {
        .kernels = bcm_kernels_choose(), .metric = (bicmid_metric)max_log, .width = width};
    assert_ok(code->kind->create_engine(&engine, &pool, code, &options));
    float *in = bcm_slots_new(&pool, width, n), *out = bcm_slots_new(&pool, width, n);
    float *info = bcm_slots_new(&pool, width, k);
    const uint8_t *coded = encode(code, 1, draw_bits(d, k));
    const float *earlier = draw_llrs(d, LLRS_MIXED, coded, n), *final = draw_llrs(d, kind, coded, n);
    const unsigned lane = width - 1;
    for (unsigned run = 0; run < 8; run++) {
        for (size_t i = 0; i < n; i++)
            in[i * width + lane] = fmaxf(-BCM_LLR_KNOWN, fminf(BCM_LLR_KNOWN, run < 2 ? earlier[i] : final[i]));
        const bcm_decoding call = {.llrs = in,
                                   .extrinsic = out,
                                   .info = info,
                                   .active = 1U << lane,
                                   .new_frames = run == 0,
                                   .wants_extrinsic = true};
        assert_ok(engine->run(engine, &call));
    }
    double llrs[16] = {0};
    for (size_t i = 0; i < n; i++)
        llrs[i] = final[i];
    const size_t *carriers = info_columns(code);
    for (size_t i = 0, next = 0; i < n; i++) {
        const double expected = enumerate(&h, max_log, llrs, i);
        const double actual = out[i * width + lane];
        assert_llr(fabs(actual) > BCM_LLR_KNOWN / 2 ? actual * INFINITY : actual, expected, 0);
        if (next == k || carriers[next] != i)
            continue;
        if (isfinite(expected + llrs[i]))
            assert_llr(info[next * width + lane], expected + llrs[i], fabs(llrs[i]));
        next++;
    }
    bcm_pool_free(&pool);
    bicmid_code_destroy(code);
}

TEST(kept_messages_reach_the_exact_posteriors_of_a_tree_at_any_llr)
{
    dice d = {3};
    for (int trial = 0; trial < 24; trial++) {
        for (llr_kind kind = 0; kind < LLR_KINDS; kind++) {
            describe_case("trial %d, LLRs of kind %d", trial, kind);
            check_tree(&d, kind, trial & 1, trial & 2, trial & 4 ? bcm_kernels_choose()->lanes : 1);
        }
    }
}

static double from_check(const dense *h, size_t row, size_t bit, bool min_sum, const double *to_check)
{
    double product = 1, weakest = INFINITY;
    for (size_t i = 0; i < h->columns; i++) {
        if (i != bit && h->ones[row * h->columns + i]) {
            product *= tanh(to_check[i] / 2);
            weakest = fmin(weakest, fabs(to_check[i]));
        }
    }
    return min_sum ? copysign(SCALE * weakest, product) : 2 * atanh(product);
}

/* The textbook's belief propagation, which stops when the decisions are a codeword. */
static double *propagate(const dense *h, bool layered, bool min_sum, unsigned iterations, const float *llrs)
{
    const size_t n = h->columns;
    double *message = NEW(double, h->rows *n), *posterior = NEW(double, n), *before = NEW(double, n);
    double *to_check = NEW(double, n);
    for (size_t i = 0; i < n; i++)
        posterior[i] = llrs[i];
    for (bool failing = true; failing && iterations > 0; iterations--) {
        memcpy(before, posterior, n * sizeof *before);
        for (size_t row = 0; row < h->rows; row++) {
            for (size_t i = 0; i < n; i++)
                to_check[i] = (layered ? posterior : before)[i] - message[row * n + i];
            for (size_t i = 0; i < n; i++) {
                const double answer = h->ones[row * n + i] ? from_check(h, row, i, min_sum, to_check) : 0;
                posterior[i] += answer - message[row * n + i];
                message[row * n + i] = answer;
            }
        }
        failing = false;
        for (size_t row = 0; row < h->rows; row++) {
            bool odd = false;
            for (size_t i = 0; i < n; i++)
                odd ^= h->ones[row * n + i] && posterior[i] < 0;
            failing |= odd;
        }
    }
    return posterior;
}

/* Three bands of 16 checks that each cover every bit, so that the layers are in the order of the rows. */
static dense draw_bands(dice *d)
{
    const dense h = new_dense(48, 96);
    for (size_t band = 0; band < 3; band++)
        for (size_t block = 0; block < 6; block++)
            for (size_t i = 0, shift = below(d, 16); i < 16; i++)
                h.ones[(16 * band + i) * 96 + 16 * block + (i + shift) % 16] = 1;
    return h;
}

static float *draw_channel(dice *d, const bicmid_code *code, size_t frames, float mean)
{
    const uint8_t *coded = encode(code, frames, draw_bits(d, frames * code->info_bits));
    float *llrs = draw_gaussians(d, frames * code->coded_bits, sqrt(2.0 * mean));
    for (size_t i = 0; i < frames * code->coded_bits; i++)
        llrs[i] += coded[i] ? -mean : mean;
    return llrs;
}

TEST(the_decoders_match_plain_belief_propagation)
{
    dice d = {4};
    const dense h = draw_bands(&d);
    for (int form = 0; form < 4; form++) {
        const size_t frames = 17;
        bicmid_code *code = build(&h, form & 1, 5, SCALE);
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, (bicmid_metric)(form / 2)));
        const float *llrs = draw_channel(&d, code, frames, 3.5F);
        float *extrinsic = NEW(float, frames * 96);
        assert_ok(bicmid_decoder_run(decoder, frames, llrs, extrinsic, NULL));
        for (size_t frame = 0; frame < frames; frame++) {
            describe_case("form %d, frame %zu", form, frame);
            const double *posterior = propagate(&h, !(form & 1), form / 2, 5, llrs + frame * 96);
            for (size_t i = 0; i < 96; i++)
                assert_llr(extrinsic[frame * 96 + i], posterior[i] - llrs[frame * 96 + i], 0);
        }
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

TEST(a_frame_decodes_bit_for_bit_alike_alone_and_beside_any_others)
{
    dice d = {5};
    const dense h = draw_dense(&d, 150, 300, 3);
    h.punctured[7] = h.punctured[200] = 1;
    for (int form = 0; form < 4; form++) {
        bicmid_code *code = build(&h, form & 1, 20, SCALE);
        const size_t frames = 16, n = code->coded_bits, k = code->info_bits;
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, (bicmid_metric)(form / 2)));
        float *llrs = draw_channel(&d, code, frames, 3.2F);
        for (size_t i = 0; i < n; i++) {
            llrs[n + i] *= 100;
            llrs[2 * n + i] *= INFINITY;
        }
        float *extrinsic = NEW(float, frames *n), *info = NEW(float, frames *k), *alone = NEW(float, n + k);
        assert_ok(bicmid_decoder_run(decoder, frames, llrs, extrinsic, info));
        for (size_t frame = 0; frame < frames; frame++) {
            assert_ok(bicmid_decoder_run(decoder, 1, llrs + frame * n, alone, alone + n));
            for (size_t i = 0; i < n + k; i++)
                assert_true(alone[i] == (i < n ? extrinsic[frame * n + i] : info[frame * k + i - n]));
        }
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

TEST(erased_bits_do_not_pass_for_a_codeword)
{
    const dense chain = new_dense(9, 10);
    for (size_t row = 0; row < 9; row++)
        memset(chain.ones + row * 11, 1, 2);
    bicmid_code *code = build(&chain, BICMID_SCHEDULE_FLOODING, 20, SCALE);
    for (int metric = 0; metric < 2; metric++) {
        bicmid_decoder *decoder;
        assert_ok(bicmid_decoder_create(&decoder, code, (bicmid_metric)metric));
        float llrs[10] = {INFINITY};
        assert_ok(bicmid_decoder_run(decoder, 1, llrs, llrs, NULL));
        assert_true(llrs[9] == INFINITY);
        bicmid_decoder_destroy(decoder);
    }
    bicmid_code_destroy(code);
}

TEST(bad_arguments_are_refused)
{
    const dense h = new_dense(9, 9);
    for (size_t i = 0; i < 9; i++)
        h.ones[10 * i] = 1;
    bicmid_code *code;
    assert_refused(create(&code, &h, BICMID_SCHEDULE_LAYERED, 5, 1), "no information bit");
    h.ones[0] = 0;
    assert_refused(create(NULL, &h, BICMID_SCHEDULE_LAYERED, 5, 1), "out");
    assert_refused(bicmid_code_create_ldpc(&code, NULL, BICMID_SCHEDULE_LAYERED, 5, 1), "matrix");
    assert_refused(create(&code, &h, (bicmid_schedule)2, 5, 1), "schedule");
    assert_refused(create(&code, &h, BICMID_SCHEDULE_LAYERED, 0, 1), "iterations");
    assert_refused(create(&code, &h, BICMID_SCHEDULE_LAYERED, 5, NAN), "scale");
    assert_refused(create(&code, &h, BICMID_SCHEDULE_LAYERED, 5, 1.1), "scale");
    memset(h.punctured, 1, 8);
    assert_refused(create(&code, &h, BICMID_SCHEDULE_LAYERED, 5, 1), "punctured");
    assert_ok(bicmid_code_create_uncoded(&code, 1));
    assert_refused(bicmid_code_ldpc_info_columns(code, NEW(size_t, 1)), "LDPC");
    bicmid_code_destroy(code);
}

TEST(a_small_matrix_foretells_the_gap_of_a_large_one)
{
    const bcm_growth wanted = {70000, 140000, (const unsigned[]){3, 6}, (const double[]){0.8, 0.2}, 2, 5, false};
    bicmid_matrix *matrix;
    double forecast;
    size_t gap;
    assert_ok(bcm_ldpc_forecast_gap(&wanted, &forecast));
    assert_ok(bcm_grow_matrix(&matrix, &wanted));
    assert_ok(bcm_ldpc_measure_gap(matrix, &gap));
    assert_near(forecast / (double)gap, 1, 0.05);
    assert_ok(bcm_ldpc_check_growth(&wanted));
    bicmid_matrix_destroy(matrix);
}

TEST(a_forecast_refuses_only_beyond_its_own_error)
{
    bcm_growth wanted = {315000, 630000, (const unsigned[]){4}, (const double[]){1}, 1, 5, false};
    double forecast;
    assert_ok(bcm_ldpc_forecast_gap(&wanted, &forecast));
    assert_near(forecast / BCM_LDPC_LARGEST_GAP, 1.025, 0.024);
    assert_ok(bcm_ldpc_check_growth(&wanted));
    wanted.rows = 350000;
    wanted.columns = 700000;
    assert_int_equal(bcm_ldpc_check_growth(&wanted), BICMID_ERROR_UNSUPPORTED);
}

/* Of three equal rows, one gives a bit and two are left over. */
TEST(a_gap_beyond_the_limit_is_refused)
{
    bicmid_matrix *matrix;
    bicmid_code *code;
    assert_ok(bicmid_matrix_create_quasi_cyclic(&matrix, 3, 4, 16385, (const int32_t[12]){0}, NULL));
    check_status(bicmid_code_create_ldpc(&code, matrix, BICMID_SCHEDULE_LAYERED, 1, 1), BICMID_ERROR_UNSUPPORTED,
                 "leaves 32770 rows", __FILE__, __LINE__);
    bicmid_matrix_destroy(matrix);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_matrix_foretells_the_gap_of_a_large_one),
        cmocka_unit_test(a_forecast_refuses_only_beyond_its_own_error),
        cmocka_unit_test(a_gap_beyond_the_limit_is_refused),
        cmocka_unit_test(codewords_meet_every_check_despite_dependent_rows_and_punctured_columns),
        cmocka_unit_test(a_staircase_code_starts_with_its_information),
        ON_EACH_CPU(kept_messages_reach_the_exact_posteriors_of_a_tree_at_any_llr),
        ON_EACH_CPU(the_decoders_match_plain_belief_propagation),
        ON_EACH_CPU(a_frame_decodes_bit_for_bit_alike_alone_and_beside_any_others),
        ON_EACH_CPU(erased_bits_do_not_pass_for_a_codeword),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
