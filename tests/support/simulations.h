/* Simulations of a link that is given in words, and the comparison of their results. */
#ifndef TESTS_SUPPORT_SIMULATIONS_H
#define TESTS_SUPPORT_SIMULATIONS_H

#include "support/link_words.h"

/* On one thread, with the points 0, 1, ... dB. */
bicmid_simulation *simulation_from_words(const char *words, size_t points, uint64_t frames);

/* Everything but the time is equal. */
void assert_same_point(const bicmid_simulation *a, size_t point_of_a, const bicmid_simulation *b, size_t point_of_b,
                       unsigned iterations);

#endif
