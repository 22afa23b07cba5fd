/* The kernels of the Viterbi algorithm. Every lane follows its own path through the same trellis. */
#ifndef BCM_KERNELS_VITERBI_H
#define BCM_KERNELS_VITERBI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_VITERBI_KERNELS(X) X(extend_survivors) X(trace_survivors) X(write_path)

/* One step of a trellis, seen from its end: branch (s << inputs) + c is the c-th way into state s. */
typedef struct {
    unsigned inputs, outputs, states;
    /* The distinct output words, in which bit j is output j. */
    unsigned word_count;
    const uint32_t *words;
    /* For each branch: the state that it leaves, its input and output bits, and the index of its word. */
    const uint32_t *from, *input, *output, *word;
    /* States s and s + states / 2 both come from 2 s and 2 s + 1, with the same two words crossed over. */
    bool has_butterflies;
} bcm_incoming;

/* The decisions of one step are `inputs` rows for every so many states, with one bit a state in each lane. */
enum {
    BCM_STATES_A_DECISION_ROW = 32
};

static inline size_t bcm_decision_words(const bcm_incoming *branches, unsigned lanes)
{
    return ((size_t)branches->states + BCM_STATES_A_DECISION_ROW - 1) / BCM_STATES_A_DECISION_ROW * branches->inputs *
           lanes;
}

/* The branch by which a lane's survivor came into `state`, given the decisions of that step. */
static inline uint32_t bcm_surviving_branch(const uint32_t *decisions, unsigned inputs, unsigned lanes, unsigned lane,
                                            uint32_t state)
{
    const uint32_t *words = decisions + (size_t)(state / BCM_STATES_A_DECISION_ROW) * inputs * lanes + lane;
    uint32_t branch = state << inputs;
    for (size_t i = 0; i < inputs; i++)
        branch |= (words[i * lanes] >> state % BCM_STATES_A_DECISION_ROW & 1) << i;
    return branch;
}

static inline size_t bcm_viterbi_scratch_rows(const bcm_incoming *branches)
{
    return (size_t)branches->states + branches->word_count + 1 + 2 * (size_t)branches->outputs;
}

/*
 * Carries one row of path metrics for each state over `steps` steps of `outputs` rows of LLRs. A metric is a log
 * weight, -INFINITY for no path. The largest comes back as 0, and what was taken off is added to each lane's `offset`.
 * A branch whose word index is word_count is forbidden.
 */
typedef void bcm_extend_survivors_kernel(const bcm_incoming *branches, size_t steps, const float *llrs, float *metrics,
                                         uint32_t *decisions, double *offset, float *scratch);

/* Walks back from each lane's `state`, which becomes the state at the start. `path` gets a row of branches a step. */
typedef void bcm_trace_survivors_kernel(const bcm_incoming *branches, size_t steps, const uint32_t *decisions,
                                        uint32_t *state, uint32_t *path);

/* Writes `count` rows a step: `size` for each 0, and its negative for each 1, of the bits of the path's branches. */
typedef void bcm_write_path_kernel(size_t steps, const uint32_t *path, const uint32_t *bits_of_branch, unsigned count,
                                   float size, float *rows);

#endif
