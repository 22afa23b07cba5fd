/* Links from the words of a command line, and their error rates. */
#ifndef TESTS_SUPPORT_LINK_WORDS_H
#define TESTS_SUPPORT_LINK_WORDS_H

#include "support/check.h"

/* The text is section.key=value words with commas in lists. A later word overrides an earlier one. */
BCM_PRINTF(2) bicmid_status link_from_words(bicmid_link **out, const char *format, ...);

/* Simulates on one thread, and destroys the link. */
double ber_of_link(bicmid_link *link, double esn0_db, uint64_t frames);

#endif
