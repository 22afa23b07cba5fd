/* The kernels of the BCJR algorithm: over one trellis in each lane, or over one whose states lie across the lanes. */
#ifndef BCM_KERNELS_BCJR_H
#define BCM_KERNELS_BCJR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "kernels/ranges.h"

#define BCM_BCJR_KERNELS(X) X(decode_trellis) X(decode_across)

enum {
    BCM_MOST_BRANCH_BITS = 24,
    BCM_MOST_BUTTERFLY_OUTPUTS = 3,
    /* The rows of scratch for each state and for each label. */
    BCM_BCJR_SCRATCH_PER_STATE = 3,
    BCM_BCJR_SCRATCH_PER_LABEL = 2
};

/* A branch seen from one end: the state at its other end, and the number of its label. */
typedef struct {
    uint32_t state, label;
} bcm_branch;

/*
 * Takes states `from` and `from` + 1 to two others. The branches from the first to `ahead` and from the second to
 * `across` send one symbol, and the other two its complement.
 */
typedef struct {
    uint16_t from, ahead, across;
} bcm_butterfly;

typedef struct {
    unsigned inputs, outputs;
    size_t states, labels;
    /* 2^inputs of each for every state; those that leave are in the order of their input symbols. */
    bcm_branch *leaving, *entering;
    /* Each distinct label: an input symbol followed by an output symbol. */
    uint32_t *label_bits;
    const uint8_t *tail_input;
    /* NULL unless the trellis consists of butterflies. They come in groups of one size, which share a symbol. */
    bcm_butterfly *butterflies;
    unsigned groups;
    uint8_t group_symbol[1 << (BCM_MOST_BUTTERFLY_OUTPUTS - 1)];
    /* With butterflies: the output that repeats the input, or -1 if the input is the next state's highest bit. */
    int systematic;
} bcm_branches;

/* The steps are cut into blocks. State weights are kept at their borders, as logarithms whose largest is 0. */
typedef struct {
    bcm_branches trellis;
    bool max_log;
    /* 1, or the lanes, each of which then continues the lane before it. */
    unsigned pieces;
    /* Whether the frame's end leads to its start. Otherwise these hold the logarithm of each state's weight. */
    bool circular;
    float *first_weights, *last_weights;

    size_t blocks;
    size_t *block_start;
    /* Only in the last block may a lane be in its tail, or have ended. */
    int32_t info_steps[BCM_MAX_LANES], steps[BCM_MAX_LANES];
    size_t steps_with_info_rows;

    /* Rows: one for each state at each border. */
    float *forward_borders, *backward_borders;
    /* Rows: the forward weights before and after each step of every block, or else of one, to be computed again. */
    bool keeps_all;
    float *forward;
    /* Rows for the same steps, where butterflies are worked in probabilities: e^-|LLR| with the LLR's sign. */
    float *kept_weights;
    bool *holds_probabilities;
    float *scratch;
} bcm_bcjr_plan;

/* The rows of each step: `outputs` of llrs and extrinsic, `inputs` of prior and info. See bcm_bcjr_run(). */
typedef void bcm_decode_trellis_kernel(const bcm_bcjr_plan *plan, const float *llrs, const float *prior,
                                       float *extrinsic, float *info);

/* A trellis of butterflies that fill the lanes. It starts in state 0, and ends there if it has a tail. */
typedef struct {
    unsigned outputs, memory;
    size_t states, steps, info_steps;
    /* As in bcm_branches. */
    int systematic;
    bool max_log;
    /* What is sent on the way from each state 2j to j. */
    const uint8_t *symbols;
    /* `states` floats for each step, and twice `states` floats. */
    float *forward, *scratch;
} bcm_across_plan;

/* The steps' values are in order, with room for a multiple of the lanes of steps. `extrinsic` may be NULL. */
typedef void bcm_decode_across_kernel(const bcm_across_plan *plan, const float *llrs, float *extrinsic, float *info);

#endif
