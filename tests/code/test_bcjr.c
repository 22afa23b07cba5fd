/* The BCJR against a search over all codewords, and over long frames against the plain algorithm in doubles. */
#include "code/bcjr.h"
#include "core/cpu.h"
#include "support/draw.h"
#include "support/each_cpu.h"

enum {
    MOST_FRAMES = 17
};

static const bicmid_metric metrics[] = {BICMID_METRIC_EXACT, BICMID_METRIC_MAX_LOG};

static double log_sum(bicmid_metric metric, double a, double b)
{
    const double larger = a > b ? a : b;
    const double gap = fabs(a - b);
    return metric == BICMID_METRIC_MAX_LOG || !(gap < 25) ? larger : larger + log1p(exp(-gap));
}

static double log_weight(float llr, unsigned bit)
{
    return (llr < 0) == bit ? 0 : -fabsf(llr);
}

/* One frame's inputs and outputs. The prior may be NULL. */
typedef struct {
    const float *llrs, *prior, *extrinsic, *info;
} frame;

static double largest_finite(const float *llrs, size_t count, size_t left_out)
{
    double largest = 0;
    for (size_t i = 0; llrs && i < count; i++)
        if (i != left_out && isfinite(llrs[i]) && fabsf(llrs[i]) > largest)
            largest = fabsf(llrs[i]);
    return largest;
}

static void compare(float actual, const double sum[2], double largest)
{
    if (isinf(sum[0] - sum[1]))
        assert_true(actual * copysign(1, sum[0] - sum[1]) > BCM_LLR_KNOWN / 2);
    else
        assert_llr(actual, sum[0] - sum[1], largest);
}

static void check_by_search(const bicmid_code *code, bicmid_metric metric, frame f)
{
    const size_t k = code->info_bits;
    const size_t count = k + code->coded_bits;
    uint8_t *bits = NEW(uint8_t, count);
    float *llrs = NEW(float, count);
    double *sums = NEW(double, 2 * count);
    double *after = NEW(double, count + 1);
    for (size_t i = 0; i < count; i++) {
        llrs[i] = i >= k ? f.llrs[i - k] : f.prior ? f.prior[i] : 0;
        sums[2 * i] = sums[2 * i + 1] = -INFINITY;
    }
    for (size_t word = 0; word < (size_t)1 << k; word++) {
        for (size_t i = 0; i < k; i++)
            bits[i] = word >> i & 1;
        assert_ok(bicmid_code_encode(code, 1, bits, bits + k));
        for (size_t i = count; i-- > 0;)
            after[i] = after[i + 1] + log_weight(llrs[i], bits[i]);
        double before = 0;
        for (size_t i = 0; i < count; i++) {
            sums[2 * i + bits[i]] = log_sum(metric, sums[2 * i + bits[i]], before + after[i + 1]);
            before += log_weight(llrs[i], bits[i]);
        }
    }
    for (size_t i = 0; i < count; i++)
        compare(i < k ? f.info[i] : f.extrinsic[i - k], sums + 2 * i, largest_finite(llrs, count, i));
}

static unsigned draw_below(dice *d, unsigned bound)
{
    return (unsigned)(draw_uniform(d) * bound);
}

/* Half of the codes with one input tap both ends of the register, as good codes do. */
static bicmid_code *draw_code(dice *d, size_t info_bits, bicmid_termination termination)
{
    for (;;) {
        const unsigned inputs = draw_below(d, 3) ? 1 : 2 + draw_below(d, 2);
        const unsigned outputs = inputs + (draw_below(d, 8) > 0) + draw_below(d, 2);
        const bool both_ends = inputs == 1 && draw_below(d, 3);
        unsigned constraints[3], feedback[3], generators[15];
        for (unsigned i = 0; i < inputs; i++) {
            constraints[i] = 1 + draw_below(d, inputs == 1 ? 5 : 5 - inputs);
            const unsigned top = 1U << (constraints[i] - 1);
            for (unsigned j = 0; j < outputs; j++)
                generators[i * outputs + j] = draw_below(d, 2 * top) | (both_ends ? top | 1 : 0);
            feedback[i] = draw_below(d, 2) ? generators[i * outputs + draw_below(d, outputs)] | top : 0;
        }
        bicmid_code *code = NULL;
        if (bicmid_code_create_convolutional_matrix(&code, info_bits, constraints, inputs, generators, outputs,
                                                    feedback, termination) != BICMID_OK)
            continue;
        bicmid_code *punctured = NULL;
        if (draw_below(d, 3) ||
            bicmid_code_create_punctured(&punctured, code, draw_bits(d, 3 * outputs), outputs, 3) != BICMID_OK)
            return code;
        bicmid_code_destroy(code);
        return punctured;
    }
}

static float *draw_coded_llrs(dice *d, const bicmid_code *code, size_t frames, llr_kind kind, const uint8_t *info)
{
    uint8_t *coded = NEW(uint8_t, frames * code->coded_bits);
    assert_ok(bicmid_code_encode(code, frames, info, coded));
    return draw_llrs(d, kind, coded, frames * code->coded_bits);
}

typedef void checker(const bicmid_code *code, bicmid_metric metric, frame f);

/* Checks a few of the frames, and that the information LLRs need no extrinsic ones. */
static void check_decoder(const bicmid_code *code, bicmid_metric metric, size_t frames, const float *llrs,
                          checker *check)
{
    const size_t n = code->coded_bits;
    const size_t k = code->info_bits;
    float *extrinsic = NEW(float, frames *n);
    float *info = NEW(float, frames *k);
    float *alone = NEW(float, frames *k);
    bicmid_decoder *decoder = NULL;
    assert_ok(bicmid_decoder_create(&decoder, code, metric));
    assert_ok(bicmid_decoder_run(decoder, frames, llrs, NULL, alone));
    assert_ok(bicmid_decoder_run(decoder, frames, llrs, extrinsic, info));
    bicmid_decoder_destroy(decoder);
    for (size_t i = 0; i < frames * k; i++)
        if (alone[i] != info[i])
            assert_llr(alone[i], info[i], 0);
    for (size_t i = 0; i < frames; i += bcm_max(frames / 2, 1))
        check(code, metric, (frame){llrs + i * n, NULL, extrinsic + i * n, info + i * k});
}

TEST(short_frames_match_a_search_over_all_codewords)
{
    dice d = {1};
    for (unsigned trial = 0; trial < 6 * 4 * LLR_KINDS; trial++) {
        describe_case("trial %u", trial);
        bicmid_code *code = draw_code(&d, 1 + draw_below(&d, 7), trial % 3);
        const size_t frames = draw_below(&d, 2) ? MOST_FRAMES : 1;
        const uint8_t *info = draw_bits(&d, frames * code->info_bits);
        const float *llrs = draw_coded_llrs(&d, code, frames, trial / 6 % LLR_KINDS, info);
        check_decoder(code, metrics[trial / 3 % 2], frames, llrs, check_by_search);
        bicmid_code_destroy(code);
    }
}

/* Each step has the LLRs of its inputs, then of its outputs. */
static double weigh_branch(const bcm_convolutional *code, const float *step_llrs, size_t step, size_t branch,
                           unsigned left_out)
{
    const bcm_trellis *trellis = &code->trellis;
    const unsigned count = trellis->inputs + trellis->outputs;
    const unsigned input = branch % (1U << trellis->inputs);
    const unsigned label = input << trellis->outputs | trellis->output[branch];
    double sum = step >= code->info_steps && input != trellis->tail_input[branch >> trellis->inputs] ? -INFINITY : 0;
    for (unsigned i = 0; i < count; i++)
        sum += i == left_out ? 0 : log_weight(step_llrs[step * count + i], label >> (count - 1 - i) & 1);
    return sum;
}

/* Adds the paths from one start state to sums[2 * bit + value]. */
static void add_paths(const bcm_convolutional *code, bicmid_metric metric, const float *llrs, unsigned start,
                      double *forward, double *sums)
{
    const bcm_trellis *trellis = &code->trellis;
    const size_t states = trellis->states;
    const unsigned count = trellis->inputs + trellis->outputs;
    double backward[2][BICMID_MAX_STATES];
    for (size_t i = 0; i < (code->steps + 1) * states; i++)
        forward[i] = i == start ? 0 : -INFINITY;
    for (size_t step = 0; step < code->steps; step++)
        for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
            double *to = &forward[(step + 1) * states + trellis->next[branch]];
            const double from = forward[step * states + (branch >> trellis->inputs)];
            *to = log_sum(metric, *to, from + weigh_branch(code, llrs, step, branch, count));
        }
    for (size_t state = 0; state < states; state++)
        backward[code->steps % 2][state] =
            code->termination == BICMID_TERMINATION_NONE || state == start ? 0 : -INFINITY;
    for (size_t step = code->steps; step-- > 0;)
        for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
            const size_t state = branch >> trellis->inputs;
            const unsigned input = branch % (1U << trellis->inputs);
            const unsigned label = input << trellis->outputs | trellis->output[branch];
            const double rest = backward[(step + 1) % 2][trellis->next[branch]];
            backward[step % 2][state] = log_sum(metric, input ? backward[step % 2][state] : -INFINITY,
                                                rest + weigh_branch(code, llrs, step, branch, count));
            for (unsigned i = 0; i < count; i++) {
                double *sum = &sums[2 * (step * count + i) + (label >> (count - 1 - i) & 1)];
                *sum = log_sum(metric, *sum,
                               forward[step * states + state] + rest + weigh_branch(code, llrs, step, branch, i));
            }
        }
}

static void check_by_recursion(const bicmid_code *base, bicmid_metric metric, frame f)
{
    const bcm_convolutional *code = bcm_as_convolutional(base);
    const unsigned inputs = code->trellis.inputs;
    const unsigned count = inputs + code->trellis.outputs;
    const size_t bits = code->steps * count;
    float *llrs = NEW(float, bits);
    const float **results = NEW(const float *, bits);
    double *sums = NEW(double, 2 * bits);
    for (size_t bit = 0, info = 0, coded = 0; bit < bits; bit++) {
        sums[2 * bit] = sums[2 * bit + 1] = -INFINITY;
        if (bit % count < inputs && info < base->info_bits) {
            llrs[bit] = f.prior ? f.prior[info] : 0;
            results[bit] = &f.info[info++];
        } else if (bit % count >= inputs && code->sent[bit / count % code->period] >> (count - 1 - bit % count) & 1) {
            llrs[bit] = f.llrs[coded];
            results[bit] = &f.extrinsic[coded++];
        }
    }
    double *forward = NEW(double, (code->steps + 1) * code->trellis.states);
    for (unsigned start = 0; start < (code->circular_start ? code->trellis.states : 1); start++)
        add_paths(code, metric, llrs, start, forward, sums);
    const double largest = largest_finite(llrs, bits, bits);
    for (size_t bit = 0; bit < bits; bit++)
        if (results[bit])
            compare(*results[bit], sums + 2 * bit, largest);
}

static bicmid_code *rate_half(size_t bits, unsigned constraint, unsigned first, unsigned second, unsigned feedback,
                              bicmid_termination termination)
{
    bicmid_code *code = NULL;
    assert_ok(bicmid_code_create_convolutional(&code, bits, constraint, (const unsigned[]){first, second}, 2, feedback,
                                               termination));
    return code;
}

/* Consistent Gaussian LLRs whose mean swings between 0 and `peak`, so that blocks change between domains. */
static float *draw_swinging_llrs(dice *d, const bicmid_code *code, size_t frames, double peak)
{
    const size_t count = frames * code->coded_bits;
    uint8_t *coded = NEW(uint8_t, count);
    assert_ok(bicmid_code_encode(code, frames, draw_bits(d, frames * code->info_bits), coded));
    float *llrs = NEW(float, count);
    for (size_t i = 0; i < count; i++) {
        const double mean = peak * (1 + sin((double)i / 90)) / 2;
        llrs[i] = (float)((coded[i] ? -mean : mean) + sqrt(2 * mean) * draw_gaussian(d));
    }
    return llrs;
}

/* Random codes are often catastrophic and never forget, which makes the pieces join in the slowest way. */
TEST(pieces_of_a_frame_join_exactly)
{
    dice d = {2};
    for (unsigned trial = 0; trial < 4 * LLR_KINDS; trial++) {
        describe_case("trial %u", trial);
        bicmid_code *code = draw_code(&d, 260 + draw_below(&d, 300), trial % 2);
        const float *llrs = draw_coded_llrs(&d, code, 1, trial / 4, draw_bits(&d, code->info_bits));
        check_decoder(code, metrics[trial / 2 % 2], 1, llrs, check_by_recursion);
        bicmid_code_destroy(code);
    }
}

TEST(usual_codes_are_exact_from_weak_to_converged_llrs)
{
    static const unsigned codes[][4] = {{3, 05, 07, 0}, {4, 017, 015, 0}, {4, 013, 015, 013}, {5, 035, 023, 023}};
    dice d = {3};
    for (unsigned trial = 0; trial < 24; trial++) {
        describe_case("trial %u", trial);
        const unsigned *c = codes[trial % 4];
        const bicmid_termination termination = trial / 4 % 3;
        const size_t bits = termination == BICMID_TERMINATION_TAILBITING ? 32 * c[0] + 1 + trial / 12 : 601;
        bicmid_code *code = rate_half(bits, c[0], c[1], c[2], c[3], termination);
        const size_t frames = trial % 5 == 1 ? MOST_FRAMES : 1;
        const float *llrs = draw_swinging_llrs(&d, code, frames, trial % 3 ? 45 : 3);
        check_decoder(code, metrics[trial / 12], frames, llrs, check_by_recursion);
        bicmid_code_destroy(code);
    }
}

/* Butterflies fall into one, two or four groups. One short frame of many states has them across the lanes. */
TEST(every_wiring_of_butterflies_is_exact_in_short_and_long_frames)
{
    static const struct {
        unsigned constraint, generators[3], feedback;
    } codes[] = {{2, {03, 03}, 0},        {3, {07, 07}, 0},           {3, {05, 07, 07}, 0},     {4, {013, 017}, 013},
                 {4, {013, 015, 017}, 0}, {5, {023, 033}, 0},         {5, {037, 021}, 037},     {6, {053, 075}, 075},
                 {7, {0133, 0171}, 0},    {7, {0133, 0171, 0165}, 0}, {6, {047, 053, 075}, 053}};
    const size_t lengths[] = {1, 5, 37, 48, 131};
    dice d = {9};
    for (unsigned trial = 0; trial < 12 * COUNT(codes); trial++) {
        describe_case("trial %u", trial);
        const unsigned *generators = codes[trial / 12].generators;
        bicmid_code *code = NULL;
        assert_ok(bicmid_code_create_convolutional(&code, lengths[trial % COUNT(lengths)], codes[trial / 12].constraint,
                                                   generators, generators[2] ? 3 : 2, codes[trial / 12].feedback,
                                                   trial % 2));
        const size_t frames = trial % 12 < 2 ? MOST_FRAMES : 1;
        const float *llrs = trial % 3 ? draw_swinging_llrs(&d, code, frames, trial % 3 == 1 ? 2 : 20)
                                      : draw_coded_llrs(&d, code, frames, trial / 3 % LLR_KINDS,
                                                        draw_bits(&d, frames * code->info_bits));
        check_decoder(code, metrics[trial % 12 > 8], frames, llrs, check_by_recursion);
        bicmid_code_destroy(code);
    }
}

/* At rate 3/4, 97 steps are long for the mother code but still short, and 300 are just long. */
TEST(punctured_tail_biting_frames_are_exact_on_both_sides_of_short)
{
    dice d = {8};
    for (unsigned trial = 0; trial < 24; trial++) {
        describe_case("trial %u", trial);
        bicmid_code *mother = rate_half(trial % 2 ? 300 : 97, 3, 05, 07, 0, BICMID_TERMINATION_TAILBITING);
        bicmid_code *code = NULL;
        assert_ok(bicmid_code_create_punctured(&code, mother, (const uint8_t[]){1, 0, 1, 1, 1, 0}, 2, 3));
        check_decoder(code, metrics[trial / 2 % 2], 1, draw_swinging_llrs(&d, code, 1, 1 + trial), check_by_recursion);
        bicmid_code_destroy(code);
        bicmid_code_destroy(mother);
    }
}

TEST(the_largest_trellis_is_exact)
{
    dice d = {4};
    bicmid_code *code = rate_half(140, 11, 02335, 03661, 0, BICMID_TERMINATION_ZERO);
    check_decoder(code, BICMID_METRIC_EXACT, 1, draw_swinging_llrs(&d, code, 1, 12), check_by_recursion);
    bicmid_code_destroy(code);
}

TEST(a_million_bits_are_as_accurate_as_a_thousand)
{
    dice d = {5};
    bicmid_code *code = rate_half(1000000, 2, 02, 03, 0, BICMID_TERMINATION_ZERO);
    check_decoder(code, BICMID_METRIC_EXACT, 1, draw_swinging_llrs(&d, code, 1, 30), check_by_recursion);
    bicmid_code_destroy(code);
}

static void check_with_prior(const bicmid_code *code, bicmid_metric metric, bool side_by_side, frame f, checker *check)
{
    const bcm_kernels *kernels = bcm_kernels_choose();
    const unsigned width = side_by_side ? kernels->lanes : 1;
    bcm_pool pool = {0};
    bcm_engine *engine = NULL;
    bcm_port coded, info;
    assert_ok(bcm_bcjr_create_engine(&engine, &pool, code, &(bcm_engine_options){kernels, metric, width}));
    assert_ok(bcm_port_init(&coded, &pool, kernels, &engine->coded));
    assert_ok(bcm_port_init(&info, &pool, kernels, &engine->info));
    float *slots[4];
    for (unsigned i = 0; i < 4; i++)
        slots[i] = bcm_slots_new(&pool, width, i % 2 ? engine->info.slots : engine->coded.slots);
    float *extrinsic = NEW(float, code->coded_bits);
    float *posterior = NEW(float, code->info_bits);
    const bcm_float_mode mode = bcm_float_mode_enter();
    bcm_port_write(&coded, 1, f.llrs, slots[0]);
    bcm_port_write(&info, 1, f.prior, slots[1]);
    bcm_bcjr_run(engine, slots[0], slots[1], slots[2], slots[3]);
    bcm_port_read(&coded, 1, slots[2], extrinsic);
    bcm_port_read(&info, 1, slots[3], posterior);
    bcm_float_mode_leave(mode);
    bcm_pool_free(&pool);
    check(code, metric, (frame){f.llrs, f.prior, extrinsic, posterior});
}

TEST(a_prior_informs_every_bit_but_its_own)
{
    dice d = {6};
    for (unsigned trial = 0; trial < 12 * LLR_KINDS; trial++) {
        describe_case("trial %u", trial);
        const bool is_long = trial % 3 == 0 && trial % 4 < 2;
        bicmid_code *code =
            is_long ? rate_half(300, 4, 013, 015, 013, BICMID_TERMINATION_ZERO) : draw_code(&d, 7, draw_below(&d, 3));
        const uint8_t *info = draw_bits(&d, code->info_bits);
        const frame f = {.llrs = draw_coded_llrs(&d, code, 1, trial / 12, info),
                         .prior = draw_llrs(&d, trial / 12, info, code->info_bits)};
        check_with_prior(code, metrics[trial % 2], draw_below(&d, 2), f,
                         is_long ? check_by_recursion : check_by_search);
        bicmid_code_destroy(code);
    }
}

TEST(known_bits_that_contradict_each_other_give_no_nan)
{
    dice d = {7};
    for (unsigned trial = 0; trial < 30; trial++) {
        bicmid_code *code = draw_code(&d, trial % 5 ? 60 : 700, trial % 3);
        float *llrs = draw_llrs(&d, LLRS_KNOWN, draw_bits(&d, code->coded_bits), code->coded_bits);
        float *info = NEW(float, code->info_bits);
        bicmid_decoder *decoder = NULL;
        assert_ok(bicmid_decoder_create(&decoder, code, metrics[trial % 2]));
        assert_ok(bicmid_decoder_run(decoder, 1, llrs, llrs, info));
        for (size_t i = 0; i < code->coded_bits; i++)
            assert_false(isnan(llrs[i]) || isnan(info[i % code->info_bits]));
        bicmid_decoder_destroy(decoder);
        bicmid_code_destroy(code);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(short_frames_match_a_search_over_all_codewords),
        ON_EACH_CPU(pieces_of_a_frame_join_exactly),
        ON_EACH_CPU(usual_codes_are_exact_from_weak_to_converged_llrs),
        ON_EACH_CPU(every_wiring_of_butterflies_is_exact_in_short_and_long_frames),
        ON_EACH_CPU(a_prior_informs_every_bit_but_its_own),
        ON_EACH_CPU(known_bits_that_contradict_each_other_give_no_nan),
        ON_EACH_CPU(punctured_tail_biting_frames_are_exact_on_both_sides_of_short),
        cmocka_unit_test(the_largest_trellis_is_exact),
        cmocka_unit_test(a_million_bits_are_as_accurate_as_a_thousand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
