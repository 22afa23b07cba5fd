/* code.type = turbo */
#include "bicmid/turbo.h"
#include "code/code.h"
#include "code/interleaver.h"
#include "core/spelling.h"
#include "format/code_convolutional.h"
#include "format/numbers.h"
#include "format/sections.h"

enum {
    DEFAULT_ITERATIONS = 8
};

static bicmid_status read_permutation(bicmid_interleaver **out, bcm_reader *reader, size_t length)
{
    static const char key[] = "code.permutation";
    char **words = NULL;
    size_t count = 0;
    bcm_number factors[2] = {0};
    BCM_TRY(bcm_get_words(reader, key, &words, &count));
    const bool is_qpp = count == 3 && bcm_same_name(words[0], "qpp");
    bool is_valid = is_qpp || (count == 1 && bcm_same_name(words[0], "random"));
    for (size_t i = 1; i < count && is_valid; i++)
        is_valid = bcm_parse_number(words[i], BCM_WHOLE_LIST, &factors[i - 1]) && factors[i - 1].is_whole;
    if (!is_valid)
        return bcm_refuse(reader, key, "%s", "takes random, or qpp and two whole numbers f1 f2");
    uint64_t seed = 0;
    if (!is_qpp)
        BCM_TRY(bcm_get_integer(reader, "code.seed", &seed));
    BCM_TRY(bcm_refuse_unread(reader, "code.type"));
    if (is_qpp)
        return bcm_blame(reader, key, bicmid_interleaver_create_qpp(out, length, factors[0].whole, factors[1].whole));
    /* A stream of its own keeps it unrelated to a link's interleaver of the same seed. */
    bcm_random random = bcm_random_start(bcm_stream_for(seed, 0, 0, BCM_PURPOSE_CODE));
    BCM_TRY(bicmid_interleaver_create(out, length, NULL));
    bcm_random_shuffle(&random, (*out)->permutation, length);
    return BICMID_OK;
}

static bicmid_status get_constituent(bcm_reader *reader, bcm_polynomials *code)
{
    BCM_TRY(bcm_get_polynomials(reader, code));
    if (code->inputs != 1)
        return bcm_refuse(reader, "code.constraint", "has %zu values, but a turbo code has one input", code->inputs);
    if (!code->feedback || code->feedback[0] == 0)
        return bcm_refuse(reader, "code.feedback", "%s",
                          "is needed, as a turbo code is recursive; set it to one of code.generators");
    return BICMID_OK;
}

static bicmid_status read_unpunctured(bicmid_code **out, bcm_reader *reader, const bcm_polynomials *code)
{
    uint64_t iterations = DEFAULT_ITERATIONS;
    double scale = 0;
    bicmid_code *constituent = NULL;
    bicmid_interleaver *permutation = NULL;
    BCM_TRY(bcm_get_inner_loop(reader, &iterations, &scale));
    if (iterations > BICMID_MAX_TURBO_ITERATIONS)
        return bcm_refuse(reader, "code.iterations", "may be at most %d for a turbo code", BICMID_MAX_TURBO_ITERATIONS);
    BCM_TRY(bcm_read_mother_code(&constituent, reader, code));
    const size_t bits = bicmid_code_info_bits(constituent);
    /* The two codes share their systematic bits. A frame that is too long shows before its permutation is built. */
    const double coded_bits = 2 * (double)bicmid_code_coded_bits(constituent) - (double)bits;
    bicmid_status status = bcm_blame(reader, "frame.bits", bcm_check_coded_bits(coded_bits));
    if (status == BICMID_OK)
        status = read_permutation(&permutation, reader, bits);
    if (status == BICMID_OK)
        status = bcm_blame(
            reader, "code.generators",
            bicmid_code_create_turbo(out, constituent, constituent, permutation, (unsigned)iterations, scale));
    bicmid_interleaver_destroy(permutation);
    bicmid_code_destroy(constituent);
    return status;
}

bicmid_status bcm_read_turbo_code(bicmid_code **out, bcm_reader *reader)
{
    bcm_polynomials code;
    BCM_TRY(get_constituent(reader, &code));
    return bcm_read_punctured(out, reader, read_unpunctured, &code, 2 * code.outputs - 1);
}
