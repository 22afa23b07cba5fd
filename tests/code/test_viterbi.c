/* The Viterbi decoder against a search through all codewords, and against a plain one in double precision. */
#include "code/convolutional.h"
#include "support/draw.h"
#include "support/each_cpu.h"

enum {
    FRAMES = 17, /* On every CPU, some run side by side and the last alone. */
    TERMINATIONS = 3
};

static unsigned draw_below(dice *d, unsigned bound)
{
    return (unsigned)(draw_uniform(d) * bound) % bound;
}

/* Draws again where a recursive code cannot bite its tail. */
static bicmid_code *random_code(dice *d, size_t bits, unsigned inputs, bicmid_termination termination)
{
    bicmid_code *code = NULL;
    unsigned outputs = 0;
    while (!code) {
        unsigned constraints[3];
        unsigned feedback[3];
        unsigned generators[3 * 5];
        outputs = inputs + 1 + draw_below(d, 2);
        for (unsigned i = 0; i < inputs; i++) {
            constraints[i] = 1 + draw_below(d, inputs == 1 ? 6 : 3);
            const unsigned newest = 1U << (constraints[i] - 1);
            feedback[i] = draw_below(d, 2) ? newest | draw_below(d, newest) : 0;
            for (unsigned j = 0; j < outputs; j++)
                generators[i * outputs + j] = draw_below(d, 2 * newest) | (draw_below(d, 2) ? newest | 1 : 0);
        }
        (void)bicmid_code_create_convolutional_matrix(&code, bits, constraints, inputs, generators, outputs, feedback,
                                                      termination);
    }
    if (draw_below(d, 3) > 0)
        return code;
    uint8_t *pattern = draw_bits(d, (size_t)3 * outputs);
    pattern[0] = 1;
    bicmid_code *punctured = NULL;
    assert_ok(bicmid_code_create_punctured(&punctured, code, pattern, outputs, 3));
    bicmid_code_destroy(code);
    return punctured;
}

static double cost_of_bit(float llr, unsigned bit)
{
    return (llr < 0) == bit ? 0 : fabs((double)llr);
}

static double cost_of(const float *llrs, const uint8_t *coded, size_t count)
{
    double cost = 0;
    for (size_t i = 0; i < count; i++)
        cost += cost_of_bit(llrs[i], coded[i]);
    return cost;
}

/* Noisy LLRs, or LLRs of the given kind, for random codewords. */
static float *receive(dice *d, const bicmid_code *code, size_t frames, double mean, llr_kind kind)
{
    const size_t count = frames * code->coded_bits;
    uint8_t *coded = NEW(uint8_t, count);
    assert_ok(bicmid_code_encode(code, frames, draw_bits(d, frames * code->info_bits), coded));
    if (kind != LLR_KINDS)
        return draw_llrs(d, kind, coded, count);
    float *llrs = draw_gaussians(d, count, 2);
    for (size_t i = 0; i < count; i++)
        llrs[i] += (float)(coded[i] ? -mean : mean);
    return llrs;
}

/* Returns the codewords of the decisions, and checks that the decoder's own codewords are the same. */
static uint8_t *decode(const bicmid_code *code, size_t frames, const float *llrs)
{
    float *signs = NEW(float, frames * code->info_bits);
    float *known = NEW(float, frames * code->coded_bits);
    uint8_t *info = NEW(uint8_t, frames * code->info_bits);
    uint8_t *coded = NEW(uint8_t, frames * code->coded_bits);
    bicmid_decoder *decoder = NULL;
    assert_ok(bicmid_decoder_create_viterbi(&decoder, code));
    assert_ok(bicmid_decoder_run(decoder, frames, llrs, known, signs));
    bicmid_decoder_destroy(decoder);
    for (size_t i = 0; i < frames * code->info_bits; i++) {
        assert_near(fabsf(signs[i]), 1, 0);
        info[i] = signs[i] < 0;
    }
    assert_ok(bicmid_code_encode(code, frames, info, coded));
    for (size_t i = 0; i < frames * code->coded_bits; i++)
        assert_true(known[i] == (coded[i] ? -INFINITY : INFINITY));
    return coded;
}

static uint8_t *all_codewords(const bicmid_code *code)
{
    const size_t words = (size_t)1 << code->info_bits;
    uint8_t *info = NEW(uint8_t, words * code->info_bits);
    uint8_t *coded = NEW(uint8_t, words * code->coded_bits);
    for (size_t i = 0; i < words * code->info_bits; i++)
        info[i] = i / code->info_bits >> i % code->info_bits & 1;
    assert_ok(bicmid_code_encode(code, words, info, coded));
    return coded;
}

static void check_against_all_codewords(dice *d, const bicmid_code *code, llr_kind kind)
{
    const size_t length = code->coded_bits;
    const uint8_t *words = all_codewords(code);
    const float *llrs = receive(d, code, FRAMES, 1, kind);
    const uint8_t *found = decode(code, FRAMES, llrs);
    for (size_t frame = 0; frame < FRAMES; frame++) {
        double least = INFINITY;
        for (size_t word = 0; word < (size_t)1 << code->info_bits; word++)
            least = fmin(least, cost_of(llrs + frame * length, words + word * length, length));
        assert_near(cost_of(llrs + frame * length, found + frame * length, length), least, 1e-3 + 1e-6 * least);
    }
}

TEST(no_codeword_is_likelier_than_the_one_found)
{
    dice d = {1};
    for (unsigned trial = 0; trial < 216; trial++) {
        const unsigned inputs = 1 + trial / TERMINATIONS % 3;
        const llr_kind kind = trial % 2 ? LLR_KINDS : (llr_kind)draw_below(&d, LLR_KINDS);
        describe_case("trial %u", trial);
        bicmid_code *code = random_code(&d, 1 + draw_below(&d, 9), inputs, (bicmid_termination)(trial % TERMINATIONS));
        check_against_all_codewords(&d, code, kind);
        bicmid_code_destroy(code);
    }
}

TEST(a_code_of_1024_states_is_searched_exactly)
{
    dice d = {2};
    for (int termination = 0; termination < TERMINATIONS; termination++) {
        bicmid_code *code = NULL;
        assert_ok(bicmid_code_create_convolutional(&code, 11, 11, (const unsigned[]){02335, 03661}, 2, 0,
                                                   (bicmid_termination)termination));
        check_against_all_codewords(&d, code, LLR_KINDS);
        bicmid_code_destroy(code);
    }
}

/* The least cost of a path from `start`, over the ends that the termination allows. */
static double least_cost_from(const bcm_convolutional *code, const float *llrs, unsigned start)
{
    const bcm_trellis *trellis = &code->trellis;
    double cost[2][64] = {{0}};
    for (unsigned state = 0; state < trellis->states; state++)
        cost[0][state] = state == start ? 0 : INFINITY;
    for (size_t step = 0; step < code->steps; step++) {
        const unsigned sent = code->sent[step % code->period];
        double *next = cost[(step + 1) % 2];
        for (unsigned state = 0; state < trellis->states; state++)
            next[state] = INFINITY;
        for (unsigned branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
            const unsigned state = branch >> trellis->inputs;
            if (step >= code->info_steps && branch != (state << trellis->inputs | trellis->tail_input[state]))
                continue;
            double sum = cost[step % 2][state];
            for (unsigned j = trellis->outputs, used = 0; j-- > 0;)
                sum += sent >> j & 1 ? cost_of_bit(llrs[used++], trellis->output[branch] >> j & 1) : 0;
            next[trellis->next[branch]] = fmin(next[trellis->next[branch]], sum);
        }
        llrs += __builtin_popcount(sent);
    }
    double least = cost[code->steps % 2][start];
    for (unsigned state = 0; state < trellis->states && code->termination == BICMID_TERMINATION_NONE; state++)
        least = fmin(least, cost[code->steps % 2][state]);
    return least;
}

static void check_long_frame(dice *d, const bicmid_code *code, double mean, llr_kind kind)
{
    const bcm_convolutional *own = bcm_as_convolutional(code);
    const float *llrs = receive(d, code, 1, mean, kind);
    double least = least_cost_from(own, llrs, 0);
    for (unsigned start = 1; start < own->trellis.states && own->circular_start; start++)
        least = fmin(least, least_cost_from(own, llrs, start));
    assert_near(cost_of(llrs, decode(code, 1, llrs), code->coded_bits), least, 2e-3);
}

TEST(the_pieces_of_one_frame_join_exactly)
{
    dice d = {3};
    for (unsigned trial = 0; trial < 36; trial++) {
        const bicmid_termination termination = (bicmid_termination)(trial % TERMINATIONS);
        const size_t bits = 16 + draw_below(&d, trial % 4 ? 200 : 4000);
        describe_case("trial %u", trial);
        bicmid_code *code = random_code(&d, bits, 1 + trial / TERMINATIONS % 2, termination);
        check_long_frame(&d, code, trial % 5 * 0.5, trial % 7 ? LLR_KINDS : LLRS_MIXED);
        bicmid_code_destroy(code);
    }
}

TEST(pieces_join_even_in_a_trellis_that_never_forgets)
{
    dice d = {4};
    for (int termination = 0; termination < TERMINATIONS; termination++) {
        bicmid_code *code = NULL;
        assert_ok(bicmid_code_create_convolutional(&code, 5000, 3, (const unsigned[]){06, 05}, 2, 0,
                                                   (bicmid_termination)termination));
        assert_true(bicmid_code_is_catastrophic(code));
        check_long_frame(&d, code, 0, LLRS_CONVERGED);
        check_long_frame(&d, code, 4, LLR_KINDS);
        bicmid_code_destroy(code);
    }
}

TEST(known_bits_that_fit_no_codeword_still_give_one)
{
    dice d = {5};
    for (int termination = 0; termination < TERMINATIONS; termination++) {
        bicmid_code *code = random_code(&d, 300, 1, (bicmid_termination)termination);
        const size_t count = FRAMES * code->coded_bits;
        decode(code, FRAMES, draw_llrs(&d, LLRS_KNOWN, draw_bits(&d, count), count));
        bicmid_code_destroy(code);
    }
}

TEST(only_a_convolutional_code_has_a_viterbi_decoder)
{
    bicmid_code *code = NULL;
    bicmid_decoder *decoder = NULL;
    assert_ok(bicmid_code_create_uncoded(&code, 8));
    assert_refused(bicmid_decoder_create_viterbi(&decoder, code), "not convolutional");
    assert_refused(bicmid_decoder_create_viterbi(&decoder, NULL), "code");
    assert_refused(bicmid_decoder_create_viterbi(NULL, code), "out");
    bicmid_code_destroy(code);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ON_EACH_CPU(no_codeword_is_likelier_than_the_one_found),
        ON_EACH_CPU(a_code_of_1024_states_is_searched_exactly),
        ON_EACH_CPU(the_pieces_of_one_frame_join_exactly),
        ON_EACH_CPU(pieces_join_even_in_a_trellis_that_never_forgets),
        ON_EACH_CPU(known_bits_that_fit_no_codeword_still_give_one),
        cmocka_unit_test(only_a_convolutional_code_has_a_viterbi_decoder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
