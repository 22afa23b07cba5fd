/* A link's limits from the words of a command line. */
#ifndef TESTS_SUPPORT_LIMIT_WORDS_H
#define TESTS_SUPPORT_LIMIT_WORDS_H

#include "support/check.h"

/* The text is section.key=value words with commas in lists. */
bicmid_status limits_from_words(bicmid_limits **out, const char *words);

#endif
