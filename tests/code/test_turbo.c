/* The reference is the LTE code, written out with shift registers and a textbook decoder in double precision. */
#include <stdio.h>

#include "support/code_keys.h"
#include "support/draw.h"
#include "support/each_cpu.h"
#include "support/parts.h"

#define LTE "type = turbo\nconstraint = 4\ngenerators = 13 15\nfeedback = 13\n"

enum {
    STATES = 8,
    TAIL = 3
};

/* The feedback is 1 + D^2 + D^3 and the parity 1 + D + D^3. Bit 0 of a state is the newest. */
static unsigned feedback_of(unsigned state)
{
    return (state >> 1 ^ state >> 2) & 1;
}

static unsigned step(unsigned *state, unsigned input)
{
    const unsigned newest = input ^ feedback_of(*state);
    const unsigned parity = (newest ^ *state ^ *state >> 2) & 1;
    *state = (*state << 1 | newest) % STATES;
    return parity;
}

typedef struct {
    size_t bits, f1, f2;
} lte;

/* Where a code finds its input bit and its parity bit of step t. */
static size_t input_at(lte c, size_t part, size_t t)
{
    if (t >= c.bits)
        return 3 * c.bits + 2 * (part * TAIL + t - c.bits);
    return 3 * (part ? (size_t)((c.f1 * t + (uint64_t)c.f2 * t * t) % c.bits) : t);
}

static size_t parity_at(lte c, size_t part, size_t t)
{
    return t < c.bits ? 3 * t + 1 + part : input_at(c, part, t) + 1;
}

static void encode_by_registers(lte c, const uint8_t *info, uint8_t *coded)
{
    for (size_t part = 0; part < 2; part++) {
        unsigned state = 0;
        for (size_t t = 0; t < c.bits + TAIL; t++) {
            const size_t at = input_at(c, part, t);
            coded[at] = (uint8_t)(t < c.bits ? info[at / 3] : feedback_of(state));
            coded[parity_at(c, part, t)] = (uint8_t)step(&state, coded[at]);
        }
    }
}

static void add_to(double *sum, double term, bicmid_metric metric)
{
    *sum = fmax(*sum, term) + (metric == BICMID_METRIC_EXACT ? log1p(exp(-fabs(*sum - term))) : 0);
}

static void half_iteration(lte c, size_t part, bicmid_metric metric, const double *llrs, double *extrinsic)
{
    const double never = -1e200;
    const size_t steps = c.bits + TAIL;
    double *alpha = NEW(double, (steps + 1) * STATES), *beta = NEW(double, (steps + 1) * STATES);
    for (size_t i = 0; i < (steps + 1) * STATES; i++)
        alpha[i] = beta[i] = never;
    alpha[0] = beta[steps * STATES] = 0;
    for (size_t t = 0; t < steps; t++)
        for (unsigned branch = 0; branch < 2 * STATES; branch++) {
            unsigned next = branch / 2;
            const double cost =
                branch % 2 * llrs[input_at(c, part, t)] + step(&next, branch % 2) * llrs[parity_at(c, part, t)];
            add_to(&alpha[(t + 1) * STATES + next], alpha[t * STATES + branch / 2] - cost, metric);
        }
    for (size_t t = steps; t-- > 0;) {
        const size_t at[2] = {input_at(c, part, t), parity_at(c, part, t)};
        double sums[2][2] = {{never, never}, {never, never}};
        for (unsigned branch = 0; branch < 2 * STATES; branch++) {
            unsigned next = branch / 2;
            const unsigned bits[2] = {branch % 2, step(&next, branch % 2)};
            const double rest = beta[(t + 1) * STATES + next] - bits[0] * llrs[at[0]] - bits[1] * llrs[at[1]];
            add_to(&beta[t * STATES + branch / 2], rest, metric);
            for (size_t i = 0; i < 2; i++)
                add_to(&sums[i][bits[i]], alpha[t * STATES + branch / 2] + rest, metric);
        }
        for (size_t i = 0; i < 2; i++)
            extrinsic[at[i]] = sums[i][0] - sums[i][1] - llrs[at[i]];
    }
}

/* Two iterations; max-log has a scale of 0.75. */
static double *textbook_extrinsic(lte c, bicmid_metric metric, const float *llrs)
{
    const size_t coded = 3 * c.bits + 4 * (size_t)TAIL;
    double *input = NEW(double, coded), *extrinsic = NEW(double, coded), *prior = NEW(double, coded);
    for (size_t half = 0; half < 4; half++) {
        for (size_t i = 0; i < coded; i++) {
            prior[i] = i < 3 * c.bits && i % 3 == 0 ? (metric == BICMID_METRIC_EXACT ? 1 : 0.75) * extrinsic[i] : 0;
            input[i] = llrs[i] + prior[i];
        }
        half_iteration(c, half % 2, metric, input, extrinsic);
    }
    for (size_t i = 0; i < coded; i++)
        extrinsic[i] += prior[i];
    return extrinsic;
}

static bicmid_code *lte_code(lte c, const char *more)
{
    char keys[300];
    bicmid_code *code;
    snprintf(keys, sizeof keys, LTE "permutation = qpp %zu %zu\niterations = 2\nscale = 0.75\n%s", c.f1, c.f2, more);
    assert_ok(code_from_keys(&code, c.bits, keys));
    return code;
}

static float *noisy_llrs(dice *d, const uint8_t *coded, size_t count, float mean)
{
    float *llrs = draw_gaussians(d, count, sqrt(2.0 * mean));
    for (size_t i = 0; i < count; i++)
        llrs[i] += coded[i] ? -mean : mean;
    return llrs;
}

static void compare_with_textbook(lte c, size_t frames, bicmid_metric metric)
{
    dice d = {c.bits};
    bicmid_code *code = lte_code(c, "");
    const size_t n = 3 * c.bits + 12;
    assert_int_equal(bicmid_code_coded_bits(code), n);
    uint8_t *bits = draw_bits(&d, frames * c.bits), *coded = NEW(uint8_t, frames * n), *expected = NEW(uint8_t, n);
    assert_ok(bicmid_code_encode(code, frames, bits, coded));
    float *llrs = noisy_llrs(&d, coded, frames * n, 1.6F), *extrinsic, *info;
    decode_frames(code, metric, frames, llrs, &extrinsic, &info);
    for (size_t frame = 0; frame < frames; frame++, llrs += n, extrinsic += n, info += c.bits) {
        encode_by_registers(c, bits + frame * c.bits, expected);
        assert_memory_equal(coded + frame * n, expected, n);
        const double *textbook = textbook_extrinsic(c, metric, llrs);
        describe_case("%zu bits, frame %zu, metric %d", c.bits, frame, metric);
        for (size_t i = 0; i < n; i++)
            assert_llr(extrinsic[i], textbook[i], 0);
        for (size_t i = 0; i < c.bits; i++)
            assert_llr(info[i], textbook[3 * i] + llrs[3 * i], 0);
    }
    bicmid_code_destroy(code);
}

TEST(encoder_and_every_llr_match_the_textbook)
{
    for (bicmid_metric metric = BICMID_METRIC_EXACT; metric <= BICMID_METRIC_MAX_LOG; metric++) {
        compare_with_textbook((lte){40, 3, 10}, 17, metric);
        compare_with_textbook((lte){6144, 263, 480}, 1, metric);
    }
}

TEST(punctured_bits_are_left_out_and_decode_as_erased)
{
    enum {
        BITS = 45,
        WHOLE = 3 * BITS + 12,
        FRAMES = 9
    };
    const lte c = {BITS, 2, 15};
    const bool sent[] = {1, 1, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0};
    dice d = {2};
    bicmid_code *whole = lte_code(c, ""), *code = lte_code(c, "puncture = 1011 / 1100 / 0110");
    const size_t n = bicmid_code_coded_bits(code);
    uint8_t *bits = draw_bits(&d, (size_t)FRAMES * BITS), all[FRAMES * WHOLE], *some = NEW(uint8_t, FRAMES * n);
    assert_ok(bicmid_code_encode(whole, FRAMES, bits, all));
    assert_ok(bicmid_code_encode(code, FRAMES, bits, some));
    float *llrs = noisy_llrs(&d, some, FRAMES * n, 2), erased[FRAMES * WHOLE] = {0}, *extrinsic[2], *info[2];
    size_t place[FRAMES * WHOLE], count = 0;
    for (size_t i = 0; i < COUNT(erased); i++)
        if (i % WHOLE >= 3 * (size_t)BITS || sent[i % WHOLE % COUNT(sent)]) {
            erased[i] = llrs[count];
            place[count++] = i;
        }
    assert_int_equal(count, FRAMES * n);
    decode_frames(whole, BICMID_METRIC_EXACT, FRAMES, erased, &extrinsic[0], &info[0]);
    decode_frames(code, BICMID_METRIC_EXACT, FRAMES, llrs, &extrinsic[1], &info[1]);
    for (size_t i = 0; i < count; i++) {
        assert_int_equal(some[i], all[place[i]]);
        assert_llr(extrinsic[1][i], extrinsic[0][place[i]], 0);
    }
    bicmid_code_destroy(code);
    bicmid_code_destroy(whole);
}

/* The second code has more states, more outputs, and its systematic output in the middle. */
static bicmid_code *unequal_code(size_t bits, bicmid_termination ending)
{
    bicmid_code *first, *second, *code;
    bicmid_interleaver *permutation;
    assert_ok(bicmid_code_create_convolutional(&first, bits, 3, (unsigned[]){07, 05}, 2, 07, ending));
    assert_ok(bicmid_code_create_convolutional(&second, bits, 4, (unsigned[]){015, 013, 017}, 3, 013, ending));
    assert_ok(bicmid_interleaver_create_random(&permutation, bits, 1));
    assert_ok(bicmid_code_create_turbo(&code, first, second, permutation, 3, 0.3));
    bicmid_interleaver_destroy(permutation);
    bicmid_code_destroy(second);
    bicmid_code_destroy(first);
    return code;
}

TEST(unequal_codes_confirm_every_strong_or_known_bit_with_any_ending)
{
    dice d = {3};
    for (bicmid_termination ending = BICMID_TERMINATION_NONE; ending <= BICMID_TERMINATION_TAILBITING; ending++)
        for (llr_kind kind = LLRS_CONVERGED; kind <= LLRS_KNOWN; kind += kind == LLRS_CONVERGED ? 2 : 1) {
            describe_case("ending %d, LLRs of kind %d", ending, kind);
            const size_t frames = 17, k = 50;
            bicmid_code *code = unequal_code(k, ending);
            const size_t n = bicmid_code_coded_bits(code);
            assert_int_equal(n, 4 * k + (ending == BICMID_TERMINATION_ZERO ? 2 * 2 + 3 * 3 : 0));
            uint8_t *bits = draw_bits(&d, frames * k), *coded = NEW(uint8_t, frames * n);
            assert_ok(bicmid_code_encode(code, frames, bits, coded));
            float *extrinsic, *info;
            decode_frames(code, BICMID_METRIC_MAX_LOG, frames, draw_llrs(&d, kind, coded, frames * n), &extrinsic,
                          &info);
            const float least = kind == LLRS_KNOWN ? INFINITY : 10;
            for (size_t i = 0; i < frames * n; i++)
                assert_true((coded[i] ? -extrinsic[i] : extrinsic[i]) >= least);
            for (size_t i = 0; i < frames * k; i++)
                assert_true((bits[i] ? -info[i] : info[i]) >= least);
            bicmid_code_destroy(code);
        }
}

static float *receive(const char *keys, unsigned passes, size_t frames, size_t bits)
{
    dice d = {4};
    bicmid_code *code;
    bicmid_mapping *mapping = named_mapping("bpsk");
    bicmid_link_builder *builder;
    bicmid_link *link;
    bicmid_receiver *receiver;
    assert_ok(code_from_keys(&code, bits, keys));
    assert_ok(bicmid_link_builder_create(&builder));
    assert_ok(bicmid_link_builder_set_code(builder, code));
    assert_ok(bicmid_link_builder_set_mapping(builder, mapping));
    assert_ok(bicmid_link_builder_set_iterations(builder, passes));
    assert_ok(bicmid_link_builder_set_stop(builder, BICMID_STOP_NEVER));
    assert_ok(bicmid_link_create(&link, builder));
    assert_ok(bicmid_receiver_create(&receiver, link));
    float *samples = draw_gaussians(&d, 2 * frames * bicmid_link_symbols(link), 1), *info = NEW(float, frames *bits);
    assert_ok(bicmid_receiver_run(receiver, frames, samples, NULL, 3, NULL, info, NULL));
    bicmid_receiver_destroy(receiver);
    bicmid_link_destroy(link);
    bicmid_link_builder_destroy(builder);
    bicmid_mapping_destroy(mapping);
    bicmid_code_destroy(code);
    return info;
}

/* The BPSK demapper learns nothing from a prior, so only kept messages can make passes count. */
TEST(three_passes_of_one_iteration_equal_one_pass_of_three)
{
    const size_t frames = 33, bits = 60;
    const float *outer = receive(LTE "iterations = 1", 3, frames, bits);
    const float *inner = receive(LTE "iterations = 3", 1, frames, bits);
    const float *once = receive(LTE "iterations = 1", 1, frames, bits);
    double change = 0;
    for (size_t i = 0; i < frames * bits; i++) {
        assert_llr(outer[i], inner[i], 0);
        change = fmax(change, fabsf(once[i] - inner[i]));
    }
    assert_true(change > 0.5);
}

TEST(bad_keys_are_named)
{
    static const char *const cases[][2] = {
        {LTE "permutation = qpp 2 10", "code.permutation: f1 = 2 and f2 = 10 give no permutation of 40 bits"},
        {LTE "permutation = qpp 3", "code.permutation takes"},
        {LTE "permutation = random x", "code.permutation takes"},
        {LTE "scale = 0", "code.scale"},
        {LTE "puncture = 11 / 10", "code.puncture has 2 rows"},
        {LTE "puncture = 0 / 0 / 0", "punctures every bit"},
        {"type = turbo\nconstraint = 4\ngenerators = 13 15", "code.feedback is needed"},
        {"type = turbo\nconstraint = 4\ngenerators = 17 15\nfeedback = 13", "no systematic output"},
        {"type = turbo\nconstraint = 4\ngenerators = 13\nfeedback = 13", "no parity output"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        bicmid_code *code;
        assert_refused(code_from_keys(&code, 40, cases[i][0]), cases[i][1]);
    }
}

TEST(bad_arguments_are_named)
{
    bicmid_code *part, *uncoded, *code;
    bicmid_interleaver *fits, *longer;
    assert_ok(bicmid_code_create_convolutional(&part, 8, 3, (unsigned[]){07, 05}, 2, 07, BICMID_TERMINATION_ZERO));
    assert_ok(bicmid_code_create_uncoded(&uncoded, 8));
    assert_refused(bicmid_interleaver_create_qpp(&fits, 0, 1, 0), "length");
    assert_ok(bicmid_interleaver_create_qpp(&fits, 8, SIZE_MAX, SIZE_MAX - 1));
    assert_ok(bicmid_interleaver_create(&longer, 9, NULL));
    assert_refused(bicmid_code_create_turbo(&code, part, NULL, fits, 1, 1), "second");
    assert_refused(bicmid_code_create_turbo(&code, part, uncoded, fits, 1, 1), "second code must be convolutional");
    assert_refused(bicmid_code_create_turbo(&code, part, part, NULL, 1, 1), "permutation");
    assert_refused(bicmid_code_create_turbo(&code, part, part, longer, 1, 1), "the permutation 9");
    assert_refused(bicmid_code_create_turbo(&code, part, part, fits, 0, 1), "iterations");
    assert_refused(bicmid_code_create_turbo(&code, part, part, fits, 1, NAN), "scale");
    assert_refused(bicmid_code_create_punctured(&code, uncoded, (uint8_t[]){1}, 1, 1), "convolutional or turbo");
    bicmid_interleaver_destroy(longer);
    bicmid_interleaver_destroy(fits);
    bicmid_code_destroy(uncoded);
    bicmid_code_destroy(part);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(encoder_and_every_llr_match_the_textbook),
        ON_EACH_CPU(punctured_bits_are_left_out_and_decode_as_erased),
        ON_EACH_CPU(unequal_codes_confirm_every_strong_or_known_bit_with_any_ending),
        ON_EACH_CPU(three_passes_of_one_iteration_equal_one_pass_of_three),
        cmocka_unit_test(bad_keys_are_named),
        cmocka_unit_test(bad_arguments_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
