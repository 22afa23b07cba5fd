/* code.type = repetition */
#include <string.h>

#include "bicmid/repetition.h"
#include "format/numbers.h"
#include "format/sections.h"

static bicmid_status read_degrees(bicmid_code **out, bcm_reader *reader, size_t bits)
{
    unsigned *degrees = NULL;
    double *shares = NULL;
    size_t count = 0;
    uint64_t check = 0;
    const bcm_choice *grouping = NULL;
    BCM_TRY(bcm_get_integers(reader, "code.degrees", &degrees, &count));
    BCM_TRY(bcm_get_shares(reader, "code.degrees", count, &shares));
    BCM_TRY(bcm_get_integer(reader, "code.check", &check));
    if (check == 1)
        return bcm_refuse(reader, "code.check", "%s", "is 1, but a check joins at least 2 nodes; 0 means no checks");
    BCM_TRY(bcm_get_choice(reader, "code.grouping", &grouping));
    BCM_TRY(bcm_refuse_unread(reader, "code.type"));
    /* Every value is in range by now, so what can still be wrong is the frame's size. */
    return bcm_blame(reader, "frame.bits",
                     bicmid_code_create_repetition(out, bits, degrees, shares, count, (unsigned)check,
                                                   (bicmid_grouping)grouping->value));
}

static bool parse_segment(char *word, unsigned *degree, unsigned *check, double *share)
{
    bcm_number fields[3];
    for (size_t i = 0; i < BCM_COUNT(fields); i++) {
        char *end = word + strcspn(word, ":");
        const char separator = *end;
        *end = '\0';
        const bool is_number = bcm_parse_number(word, BCM_REAL_LIST, &fields[i]);
        *end = separator;
        if (!is_number || (separator == ':') != (i < 2))
            return false;
        if (i < 2 && (!fields[i].is_whole || fields[i].whole > BICMID_MAX_DEGREE))
            return false;
        word = end + 1;
    }
    *degree = (unsigned)fields[0].whole;
    *check = (unsigned)fields[1].whole;
    *share = fields[2].real;
    return true;
}

static bicmid_status read_segments(bicmid_code **out, bcm_reader *reader, size_t bits)
{
    static const char key[] = "code.segments";
    char **words = NULL;
    size_t count = 0;
    BCM_TRY(bcm_get_words(reader, key, &words, &count));
    BCM_TRY(bcm_refuse_unread(reader, key));
    unsigned *degrees = BCM_NEW(&reader->pool, unsigned, count);
    unsigned *checks = BCM_NEW(&reader->pool, unsigned, count);
    double *shares = BCM_NEW(&reader->pool, double, count);
    BCM_TRY(bcm_pool_status(&reader->pool));
    for (size_t i = 0; i < count; i++)
        if (!parse_segment(words[i], &degrees[i], &checks[i], &shares[i]))
            return bcm_refuse(reader, key,
                              "has \"%.80s\", but takes degree:check:share, such as 3:5:0.25, with degrees up to %d",
                              words[i], BICMID_MAX_DEGREE);
    return bcm_blame(reader, key, bicmid_code_create_repetition_segments(out, bits, degrees, checks, shares, count));
}

bicmid_status bcm_read_repetition_code(bicmid_code **out, bcm_reader *reader)
{
    static const char *const forms[] = {"code.degrees", "code.segments"};
    uint64_t bits = 0;
    size_t form = 0;
    BCM_TRY(bcm_get_integer(reader, "frame.bits", &bits));
    BCM_TRY(bcm_get_one_of(reader, forms, BCM_COUNT(forms), &form));
    return form == 0 ? read_degrees(out, reader, bits) : read_segments(out, reader, bits);
}
