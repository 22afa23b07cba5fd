/* The definitions that soft blocks are held to, in logarithms and double precision. */
#ifndef TESTS_SUPPORT_DEFINITION_H
#define TESTS_SUPPORT_DEFINITION_H

#include "support/draw.h"

/* ln(exp(a) + exp(b)), or the larger of the two. */
double log_add(bicmid_metric metric, double a, double b);

/* ln P(bit), scaled so that the likelier value has 0. That keeps huge and infinite LLRs from swamping the rest. */
double log_weight(double llr, unsigned bit);

/* -|y - g s|^2 / N0 of one symbol. */
double log_likelihood(const observation *seen, size_t symbol, const float *point);

/* The largest finite |llrs[i]| with i != except. */
double largest_other(const float *llrs, size_t count, size_t except);

/* A list of equally likely bit strings, with what the channel says about each. */
typedef struct {
    size_t words;
    size_t length;
    const uint8_t *bits;
    const double *log_likelihoods; /* NULL for nothing */
} codebook;

/* All 2^length bit strings, counting up with the first bit most significant. */
uint8_t *all_words(size_t length);

/* The LLR of bit `position` from all words and the priors of the other bits. */
double extrinsic_by_enumeration(const codebook *book, bicmid_metric metric, const float *prior, size_t position);

/* P(X > x) for a standard Gaussian X. */
double gaussian_tail(double x);

size_t count_differences(const uint8_t *a, const uint8_t *b, size_t count);

#endif
