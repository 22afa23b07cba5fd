/* code.type = irregular */
#include "format/code_irregular.h"

#include <string.h>

#include "format/numbers.h"
#include "format/sections.h"

static const char key[] = "code.subcodes";

/* Reads a polynomial, and widens the constraint length to hold it. */
static bool take_octal(const char **text, unsigned *value, unsigned *constraint)
{
    const size_t digits = strspn(*text, "01234567");
    if (digits == 0 || digits > 9)
        return false;
    for (*value = 0; **text >= '0' && **text <= '7'; ++*text)
        *value = 8 * *value + (unsigned)(**text - '0');
    while (*value >> *constraint)
        ++*constraint;
    return true;
}

static bool take(const char **text, char mark)
{
    const bool is_there = **text == mark;
    *text += is_there;
    return is_there;
}

/* Parses generators:feedback:pattern, such as 7+5:7:11/10. The arrays are as long as the text. */
static bool parse_polynomials(const char *text, bcm_subcode *subcode, unsigned *generators, uint8_t *pattern)
{
    *subcode = (bcm_subcode){.generators = generators};
    do {
        if (!take_octal(&text, &generators[subcode->outputs++], &subcode->constraint))
            return false;
    } while (take(&text, '+'));
    if (take(&text, ':') && *text != ':' && !take_octal(&text, &subcode->feedback, &subcode->constraint))
        return false;
    if (!take(&text, ':'))
        return !*text;
    subcode->pattern = pattern;
    subcode->period = strspn(text, "01");
    for (size_t row = 0; row < subcode->outputs; row++) {
        if ((row > 0 && !take(&text, '/')) || strspn(text, "01") != subcode->period)
            return false;
        for (size_t i = 0; i < subcode->period; i++)
            *pattern++ = *text++ == '1';
    }
    return !*text;
}

static bicmid_status read_subcode(bcm_reader *reader, const char *word, bcm_subcode *subcode)
{
    bcm_number rate;
    if (!strpbrk(word, "+:") && bcm_parse_number(word, BCM_REAL_LIST, &rate))
        return bcm_built_in_subcode(subcode, &reader->pool, rate.real);
    unsigned *generators = BCM_NEW(&reader->pool, unsigned, strlen(word) + 1);
    uint8_t *pattern = BCM_NEW(&reader->pool, uint8_t, strlen(word) + 1);
    if (!generators || !pattern)
        return BICMID_ERROR_MEMORY;
    BCM_REQUIRE(parse_polynomials(word, subcode, generators, pattern), "%s",
                "a subcode is a rate, or octal generators:feedback:puncture with a row for each generator, such as "
                "0.5, 7+5 or 7+5:7:11/10");
    /* A frame of one period shows whether this subcode is the one at fault. */
    bicmid_code *trial = NULL;
    const bicmid_status status = bcm_create_subcode(&trial, bcm_max(subcode->period, 1), subcode);
    bicmid_code_destroy(trial);
    return status;
}

bicmid_status bcm_get_subcodes(bcm_reader *reader, bcm_subcode **subcodes, size_t *count)
{
    char **words = NULL;
    BCM_TRY(bcm_get_words(reader, key, &words, count));
    if (*count > BICMID_MAX_SUBCODES)
        return bcm_refuse(reader, key, "has %zu values, but may have at most %d", *count, BICMID_MAX_SUBCODES);
    *subcodes = BCM_NEW(&reader->pool, bcm_subcode, *count);
    if (!*subcodes)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < *count; i++) {
        const bicmid_status status = read_subcode(reader, words[i], &(*subcodes)[i]);
        if (status != BICMID_OK)
            return bcm_fail(status, "%s%s has \"%.80s\": %s", bcm_place(reader, key), key, words[i],
                            bicmid_last_error());
    }
    return BICMID_OK;
}

bicmid_status bcm_read_irregular_code(bicmid_code **out, bcm_reader *reader)
{
    uint64_t bits = 0;
    bcm_subcode *subcodes = NULL;
    size_t count = 0;
    double *shares = NULL;
    if (bcm_has_key(reader, "code.degrees"))
        return bcm_refuse(reader, "code.degrees", "%s",
                          "belongs to code.type = repetition; the type irregular is made of convolutional subcodes");
    BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    BCM_TRY(bcm_get_subcodes(reader, &subcodes, &count));
    BCM_TRY(bcm_get_shares(reader, key, count, &shares));
    return bcm_blame(reader, "frame.bits", bcm_create_from_subcodes(out, bits, subcodes, shares, count));
}
