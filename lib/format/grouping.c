#include "format/grouping.h"

#include <math.h>
#include <string.h>

#include "core/status.h"
#include "format/words.h"

bool bcm_may_group_thousands(const bcm_number *number, char sign)
{
    const size_t minus = bcm_minus_at(number->text);
    const char *digits = number->text + minus;
    const int place = number->length - (int)minus - 4;
    return place >= 1 && place <= 3 && digits[0] != '0' && digits[place] == sign &&
           strspn(digits + place + 1, "0123456789") == 3;
}

static bool holds(const bcm_number *number, char sign)
{
    return memchr(number->text, sign, (size_t)number->length) != NULL;
}

static void note_sign(bcm_sign_use *use, char sign, const bcm_number *number, size_t line)
{
    if (!bcm_may_group_thousands(number, sign)) {
        use->is_decimal |= holds(number, sign);
    } else if (!use->line) {
        use->doubtful = *number;
        use->line = line;
    }
}

void bcm_grouping_note(bcm_grouping *grouping, const bcm_number *number, size_t line)
{
    note_sign(&grouping->point, '.', number, line);
    note_sign(&grouping->comma, ',', number, line);
    grouping->may_be_large |= fabs(number->real) >= 100 && !holds(number, '.') && !holds(number, ',');
}

void bcm_grouping_note_small(bcm_grouping *grouping, const bcm_number *number)
{
    grouping->point.is_decimal |= holds(number, '.');
    grouping->comma.is_decimal |= holds(number, ',');
}

static bicmid_status check_sign(const bcm_sign_use *use, bool is_suspect, const char *path)
{
    if (use->line && !use->is_decimal && is_suspect)
        return bcm_fail(BICMID_ERROR_FORMAT, "%s:%zu: the sign in %.*s may group thousands; write it like 1600 or 1.6",
                        path, use->line, use->doubtful.length, use->doubtful.text);
    return BICMID_OK;
}

bicmid_status bcm_grouping_check(const bcm_grouping *grouping, const char *path)
{
    BCM_TRY(check_sign(&grouping->point, grouping->may_be_large || grouping->comma.is_decimal, path));
    return check_sign(&grouping->comma, grouping->may_be_large || grouping->point.is_decimal, path);
}
