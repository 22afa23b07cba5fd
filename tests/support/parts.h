/* Handles for tests. A failure to make one fails the test; the caller destroys them. */
#ifndef TESTS_SUPPORT_PARTS_H
#define TESTS_SUPPORT_PARTS_H

#include "support/check.h"

bicmid_mapping *named_mapping(const char *name);

/* A link of a regular repetition code. What is left at zero takes the library's default. */
typedef struct {
    size_t bits;
    unsigned degree; /* 0 for no code */
    unsigned check;
    bool is_punctured; /* takes the convolutional code (5,7), punctured to rate 2/3, in its place */
    const char *mapping;
    const char *doping;
    double doping_share;
    unsigned accumulator;
    unsigned iterations;
    bicmid_metric metric;
    bicmid_stop stop;
} link_recipe;

bicmid_code *recipe_code(const link_recipe *recipe);
bicmid_modulation *recipe_modulation(const link_recipe *recipe, size_t coded_bits);

/* Destroys every part before it returns, so each use also shows that a link keeps its parts alive. */
bicmid_link *recipe_link(const link_recipe *recipe);

/* A simulation of one point that has not run yet. */
bicmid_simulation *recipe_simulation(const link_recipe *recipe, double esn0_db, uint64_t frames);

#endif
