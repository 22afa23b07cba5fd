/*
 * Typed values from settings. A getter takes the table's default for a key that is not set, fails if there is none,
 * checks the table's range, and notes that the key had a meaning. Every error names the place and the key.
 */
#ifndef BCM_FORMAT_READER_H
#define BCM_FORMAT_READER_H

#include "core/status.h"
#include "format/settings.h"

struct bcm_reader {
    const bicmid_settings *settings;
    bcm_pool pool; /* Holds the lists that getters return. */
    bool *was_read;
};

/* Close a reader even if it failed to open. Closing passes `status` through. */
bicmid_status bcm_reader_open(bcm_reader *reader, const bicmid_settings *settings);
bicmid_status bcm_reader_close(bcm_reader *reader, bicmid_status status);

bool bcm_has_key(const bcm_reader *reader, const char *key);
bool bcm_has_section(const bcm_reader *reader, const char *section);

/* The text as it was set; a path is absolute. */
bicmid_status bcm_get_text(bcm_reader *reader, const char *key, const char **text);
bicmid_status bcm_get_words(bcm_reader *reader, const char *key, char ***words, size_t *count);
bicmid_status bcm_get_choice(bcm_reader *reader, const char *key, const bcm_choice **choice);

bicmid_status bcm_get_integer(bcm_reader *reader, const char *key, uint64_t *value);
bicmid_status bcm_get_real(bcm_reader *reader, const char *key, double *value);

/* A list is never empty. Complex values are pairs of floats; rows of two real numbers are I and Q. */
bicmid_status bcm_get_integers(bcm_reader *reader, const char *key, unsigned **values, size_t *count);
bicmid_status bcm_get_reals(bcm_reader *reader, const char *key, double **values, size_t *count);
bicmid_status bcm_get_complexes(bcm_reader *reader, const char *key, float **values, size_t *count);

/* As bcm_get_reals(), for a list with one value for each of the `count` values of `other`. */
bicmid_status bcm_get_reals_for(bcm_reader *reader, const char *key, const char *other, size_t count, double **values);

/* Finds which of several keys is set. None, or two, is an error. */
bicmid_status bcm_get_one_of(bcm_reader *reader, const char *const *keys, size_t count, size_t *which);

/* Refuses a key of the section of `decider` that is set but that no getter read, given what `decider` says. */
bicmid_status bcm_refuse_unread(const bcm_reader *reader, const char *decider);

/* Returns "link.ini:7: " for a key from a file, "link.ini: " for one that is not set, or else "". */
const char *bcm_place(const bcm_reader *reader, const char *key);

/* Fails with "link.ini:7: key " and a sentence that goes on from there. */
#define bcm_refuse(reader, key, format, ...)                                                                           \
    bcm_fail(BICMID_ERROR_ARGUMENT, "%s%s " format, bcm_place((reader), (key)), (key), __VA_ARGS__)

/* Puts "link.ini:7: key: " before the sentence of a call that failed, and returns its status. */
static inline bicmid_status bcm_blame(const bcm_reader *reader, const char *key, bicmid_status status)
{
    if (status != BICMID_OK)
        bcm_set_error("%s%s: %s", bcm_place(reader, key), key, bicmid_last_error());
    return status;
}

#endif
