/* The demapper's kernels. Each lane holds one symbol, and a symbol's LLRs take one row for each label bit. */
#ifndef BCM_KERNELS_DEMAP_H
#define BCM_KERNELS_DEMAP_H

#include <stdbool.h>

#include "bicmid/mapping.h"
#include "kernels/llr_path.h"
#include "kernels/ranges.h"

#define BCM_DEMAP_KERNELS(X)                                                                                           \
    X(observe) X(keep_likelihoods) X(demap) X(demap_accumulated) X(label_priors) X(soft_symbols)

/* What is known of a symbol: the sample with the gain's phase taken out, the gain's magnitude, and 1/N0. */
enum {
    BCM_OBSERVED_I,
    BCM_OBSERVED_Q,
    BCM_OBSERVED_GAIN,
    BCM_OBSERVED_PRECISION,
    BCM_OBSERVED_ROWS
};

/* The likelihoods of as many symbols as fit in this many rows are computed ahead, which hides their latency. */
enum {
    BCM_LIKELIHOOD_ROWS = 128
};

/* The rows that the accumulator's trellis keeps for each row of symbols, and once more for each segment. */
enum {
    BCM_TRELLIS_ROWS = 8
};

/* The distinct values of one coordinate, in rising order. */
typedef struct {
    unsigned observed_row;
    unsigned levels;
    const float *level;
    const uint16_t *level_of_point;
} bcm_axis;

/* Some bits of the label, and the distinct points that they choose among. */
typedef struct {
    unsigned bits;
    uint8_t position[BICMID_MAX_LABEL_BITS];
    unsigned points;
    const uint16_t *point_of_label;
    /* With no axis, the observed rows are the points' log-likelihoods themselves. */
    unsigned axes;
    bcm_axis axis[2];
} bcm_point_set;

typedef struct {
    bcm_point_set whole;
    /* The whole; or, where each bit moves the point along one axis only, the two axes apart. */
    unsigned parts;
    bcm_point_set part[2];
    /* 2 * point + the label's parity. */
    const uint16_t *point_and_parity;
    /* 0, 1, 2, ... */
    const uint16_t *every_label;
} bcm_demap_plan;

/* Where every part has one bit, max-log is exact. */
static inline bool bcm_has_nothing_to_sum(const bcm_demap_plan *plan)
{
    return plan->parts == plan->whole.bits;
}

static inline size_t bcm_observed_rows(const bcm_point_set *set)
{
    return set->axes ? BCM_OBSERVED_ROWS : set->points;
}

static inline size_t bcm_demap_scratch_rows(const bcm_demap_plan *plan)
{
    return BCM_LIKELIHOOD_ROWS + ((size_t)6 << plan->whole.bits);
}

/* The label that input bits become when the state starts at 0. From state 1, the doped bits are inverted. */
static inline unsigned bcm_accumulated_label(unsigned input, unsigned doped)
{
    unsigned running = input ^ input >> 1;
    running ^= running >> 2;
    running ^= running >> 4;
    running ^= running >> 8;
    return (input & ~doped) | (running & doped);
}

/* The doped bits of the label that ends before bit `end`. Moves `next` on to the first doped bit after them. */
static inline unsigned bcm_doped_bits(size_t *next, size_t end, unsigned period)
{
    unsigned doped = 0;
    for (; *next < end; *next += period)
        doped |= 1U << (end - 1 - *next);
    return doped;
}

/* Rows of symbols of one mapping. */
typedef struct {
    const bcm_demap_plan *plan;
    size_t rows;
    float *observed;
    /* May be NULL. The points' probabilities: with an accumulator those of the whole, else of one part after another.
     */
    float *likelihoods;
    /* Where its LLRs start, in rows. */
    size_t first_llr;
    /* The position of its first bit in the accumulator's period, the same in every lane. */
    unsigned phase;
    /* With an accumulator: [first doped bit of the label][state][input], the point that is sent. */
    const uint16_t *doped_points;
} bcm_segment;

typedef struct {
    const bcm_segment *segments;
    size_t segment_count;
    unsigned period;
    /* Whether each lane goes on where the lane before it ends. Otherwise each lane is a frame. */
    bool lanes_are_pieces;
    /* Below BCM_LLR_KNOWN, it also limits the LLRs of states and outputs, to about 67, so that nothing underflows. */
    float prior_limit;
    float *trellis;
    /* One for each LLR: the priors as weights, from the first pass over the frame for the second. */
    float *weights;
    /* What the last run has left in the trellis. */
    enum {
        BCM_NO_STATES,
        BCM_STATE_PROBABILITIES,
        BCM_STATE_LOGARITHMS
    } states;
} bcm_accumulated_frame;

/* `received` and `gains` have two rows for each row of symbols. Without `gains` all are 1; without `n0s`, n0. */
typedef void bcm_observe_kernel(size_t rows, const float *received, const float *gains, const float *n0s, float n0,
                                float *observed);

/* Fills segment->likelihoods from what is observed. */
typedef void bcm_keep_likelihoods_kernel(const bcm_segment *segment, float *scratch);

typedef void bcm_demap_kernel(const bcm_segment *segment, bool max_log, const bcm_llr_path *path, float *scratch);

/* Demaps through the doped accumulator: one trellis of two states over the symbols. */
typedef void bcm_demap_accumulated_kernel(bcm_accumulated_frame *frame, bool max_log, const bcm_llr_path *path,
                                          float *scratch);

/* The LLRs of the bits as they were sent. A doped bit's comes from the priors and the states of the last run. */
typedef void bcm_label_priors_kernel(const bcm_accumulated_frame *frame, const float *prior, float *label_prior);

/* For each row of symbols, gives two rows of `mean` and one of `variance`. */
typedef void bcm_soft_symbols_kernel(const bcm_demap_plan *plan, size_t rows, const float *prior, float *mean,
                                     float *variance, float *scratch);

#endif
