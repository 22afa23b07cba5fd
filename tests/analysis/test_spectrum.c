/* Distance spectra against published values and against encoding every short input. */
#include "support/link_words.h"

enum {
    TERMS = 7,
    MAX_BITS = 256
};

typedef struct {
    bicmid_link *link;
    size_t free_distance, info_bits;
    double paths[TERMS], weights[TERMS];
} spectrum;

static bicmid_status spectrum_of(spectrum *found, const char *words)
{
    describe_case("%s", words);
    assert_ok(link_from_words(&found->link, "frame.bits=48 mapping.name=bpsk %s", words));
    return bicmid_code_spectrum(bicmid_link_code(found->link), TERMS, &found->free_distance, found->paths,
                                found->weights, &found->info_bits);
}

#define CONVOLUTIONAL "code.type=convolutional code.constraint="

TEST(published_spectra_are_reproduced)
{
    static const struct {
        const char *words;
        size_t free_distance, count;
        double weights[TERMS];
    } codes[] = {{CONVOLUTIONAL "3 code.generators=5,7", 5, 5, {1, 4, 12, 32, 80}},
                 {CONVOLUTIONAL "4 code.generators=15,17", 6, 5, {2, 7, 18, 49, 130}},
                 {CONVOLUTIONAL "5 code.generators=23,35", 7, 5, {4, 12, 20, 72, 225}},
                 {CONVOLUTIONAL "7 code.generators=133,171", 10, 7, {36, 0, 211, 0, 1404, 0, 11633}}};
    for (size_t i = 0; i < COUNT(codes); i++) {
        spectrum found;
        assert_ok(spectrum_of(&found, codes[i].words));
        assert_int_equal(found.free_distance, codes[i].free_distance);
        assert_int_equal(found.info_bits, 1);
        for (size_t term = 0; term < codes[i].count; term++)
            assert_near(found.weights[term], codes[i].weights[term], 0);
        bicmid_link_destroy(found.link);
    }
}

/* Encodes an input, first bit lowest, and takes it off the spectrum. */
static void tick_off(spectrum *found, uint32_t input)
{
    const bicmid_code *code = bicmid_link_code(found->link);
    uint8_t info[MAX_BITS] = {0};
    uint8_t coded[MAX_BITS];
    for (size_t bit = 0; bit < 32; bit++)
        info[bit] = input >> bit & 1;
    assert_ok(bicmid_code_encode(code, 1, info, coded));
    size_t distance = 0;
    for (size_t bit = 0; bit < bicmid_code_coded_bits(code); bit++)
        distance += coded[bit];
    assert_true(distance >= found->free_distance);
    if (distance < found->free_distance + TERMS) {
        found->paths[distance - found->free_distance]--;
        found->weights[distance - found->free_distance] -= __builtin_popcount(input);
    }
}

static void assert_all_ticked_off(spectrum *found, size_t terms)
{
    for (size_t term = 0; term < terms; term++) {
        assert_near(found->paths[term], 0, 0);
        assert_near(found->weights[term], 0, 0);
    }
    bicmid_link_destroy(found->link);
}

/* A feed-forward encoder with registers of one length is back in state 0 after that many steps of zeros. */
static bool is_one_event(uint32_t input, unsigned inputs, unsigned memory)
{
    while (input % (1U << inputs) == 0)
        input >>= inputs;
    for (; input; input >>= inputs)
        if (input % (1U << inputs * memory) == 0)
            return false;
    return true;
}

TEST(spectra_of_any_rate_match_enumeration)
{
    static const struct {
        const char *words;
        unsigned inputs, memory, period, terms;
    } codes[] = {{CONVOLUTIONAL "3 code.generators=5,7,7", 1, 2, 1, 7},
                 {CONVOLUTIONAL "3 code.generators=5,7 code.puncture=10/11", 1, 2, 2, 3},
                 {CONVOLUTIONAL "3 code.generators=5,7 code.puncture=101/110", 1, 2, 3, 2},
                 {CONVOLUTIONAL "2,2 code.generators=3,1,3/1,2,2", 2, 1, 1, 3}};
    for (size_t i = 0; i < COUNT(codes); i++) {
        spectrum found;
        assert_ok(spectrum_of(&found, codes[i].words));
        assert_int_equal(found.info_bits, codes[i].inputs * codes[i].period);
        for (uint32_t input = 1; input < 1U << 18; input++)
            if (input % (1U << found.info_bits) && is_one_event(input, codes[i].inputs, codes[i].memory))
                tick_off(&found, input);
        assert_all_ticked_off(&found, codes[i].terms);
    }
}

TEST(a_recursive_encoder_has_the_same_paths_with_other_weights)
{
    spectrum found;
    assert_ok(spectrum_of(&found, CONVOLUTIONAL "3 code.generators=7,5 code.feedback=7"));
    for (size_t term = 0; term < TERMS; term++)
        assert_near(found.paths[term], 1 << term, 0);
    assert_near(found.weights[0], 3, 0); /* The input 111 sends 11 10 11. */
    bicmid_link_destroy(found.link);
}

TEST(the_spectrum_of_a_check_matches_enumeration)
{
    spectrum found;
    assert_ok(
        spectrum_of(&found, "frame.bits=7 code.degrees=1,3 code.shares=0.5,0.5 code.check=8 code.grouping=mixed"));
    assert_int_equal(found.info_bits, 7);
    for (uint32_t input = 1; input < 1U << 7; input++)
        tick_off(&found, input);
    assert_all_ticked_off(&found, TERMS);
}

TEST(codes_without_a_spectrum_are_named)
{
    static const char *const codes[][2] = {
        {CONVOLUTIONAL "3 code.generators=5,3", "catastrophic"},
        {CONVOLUTIONAL "3 code.generators=5,7 code.puncture=11/00", "catastrophic"},
        {CONVOLUTIONAL "3 code.generators=5,6 code.feedback=5", "never end"},
        {"code.type=turbo code.constraint=3 code.generators=7,5 code.feedback=7", "turbo"}};
    spectrum found;
    for (size_t i = 0; i < COUNT(codes); i++) {
        assert_refused(spectrum_of(&found, codes[i][0]), codes[i][1]);
        bicmid_link_destroy(found.link);
    }
    assert_refused(bicmid_code_spectrum(NULL, 1, &found.free_distance, found.paths, found.weights, &found.info_bits),
                   "code");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(published_spectra_are_reproduced),
        cmocka_unit_test(spectra_of_any_rate_match_enumeration),
        cmocka_unit_test(a_recursive_encoder_has_the_same_paths_with_other_weights),
        cmocka_unit_test(the_spectrum_of_a_check_matches_enumeration),
        cmocka_unit_test(codes_without_a_spectrum_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
