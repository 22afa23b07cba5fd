/* Finds the numbers of a file, such as 1,600 or 1.600, that may have been written with grouped thousands. */
#ifndef BCM_FORMAT_GROUPING_H
#define BCM_FORMAT_GROUPING_H

#include "format/numbers.h"

/* What a file shows of the point, or of the comma, inside its numbers. */
typedef struct {
    bool is_decimal;     /* Some number can be read in no other way. */
    bcm_number doubtful; /* The first in which the sign may group thousands. */
    size_t line;         /* Of that number, or 0. */
} bcm_sign_use;

/* Starts as all zeros. */
typedef struct {
    bcm_sign_use point, comma;
    bool may_be_large; /* There is reason to expect values in the thousands. */
} bcm_grouping;

/* Whether a number is spelled like "1.600" or "1,600", with this sign. */
bool bcm_may_group_thousands(const bcm_number *number, char sign);

/* Notes a number whose size may be anything. */
void bcm_grouping_note(bcm_grouping *grouping, const bcm_number *number, size_t line);

/* Notes a number that is never in the thousands, so that any sign in it is decimal. */
void bcm_grouping_note_small(bcm_grouping *grouping, const bcm_number *number);

/* Refuses a doubtful number among large ones, or among those with the other decimal sign. */
bicmid_status bcm_grouping_check(const bcm_grouping *grouping, const char *path);

#endif
