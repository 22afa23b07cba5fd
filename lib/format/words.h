/* Spaces, quotes and words in UTF-8 text, whatever the locale. */
#ifndef BCM_FORMAT_WORDS_H
#define BCM_FORMAT_WORDS_H

#include "core/memory.h"

enum {
    /* Room for the longest list at full precision. Readers of a value take several times its size. */
    BCM_LONGEST_VALUE = 4 << 20
};

bicmid_status bcm_check_value_size(size_t bytes);

/* These return the bytes that such a character takes at `text`, or 0. Typographic forms count too. */
size_t bcm_space_at(const char *text);
size_t bcm_quote_at(const char *text);
size_t bcm_minus_at(const char *text);

static inline bool bcm_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

const char *bcm_skip_spaces(const char *text);

/* Returns what follows the quoted text that opens at `text`, or NULL if none opens there or it never closes. */
const char *bcm_skip_quoted(const char *text);

/* These work in place. Inside quotes, a doubled quote stands for itself. */
char *bcm_trim(char *text);
char *bcm_unquote(char *text);

/* Cuts the next word out of a list, unquoted, or returns NULL. Spaces, commas, semicolons and brackets part words. */
char *bcm_next_word(char **rest);

/* These return NULL when memory runs out. */
char *bcm_copy_text(bcm_pool *pool, const char *text);
char *bcm_join_text(bcm_pool *pool, const char *first, const char *second, const char *third);
char *bcm_quote_text(bcm_pool *pool, const char *text);

#endif
