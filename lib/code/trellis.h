/* One step of a linear convolutional encoder, as tables numbered like those of poly2trellis. */
#ifndef BCM_CODE_TRELLIS_H
#define BCM_CODE_TRELLIS_H

#include "core/memory.h"

/*
 * Branch (state << inputs | input) leaves a state with an input symbol. A symbol's first bit is its most significant.
 * The first input's register holds the lowest bits of the state, and a register's newest bit is its highest.
 */
typedef struct {
    unsigned inputs, outputs;
    /* states is 2^memory. */
    unsigned memory, states;
    uint16_t *next;
    uint16_t *output;
    /* Each state's input in a zero tail. These lead from any state to 0 within tail_steps. */
    uint8_t *tail_input;
    unsigned tail_steps;
} bcm_trellis;

static inline size_t bcm_trellis_branches(const bcm_trellis *trellis)
{
    return (size_t)trellis->states << trellis->inputs;
}

/* Both check their arguments, which are those of the public calls. */
bicmid_status bcm_trellis_from_generators(bcm_trellis *trellis, bcm_pool *pool, const unsigned *constraints,
                                          size_t inputs, const unsigned *generators, size_t outputs,
                                          const unsigned *feedback);
bicmid_status bcm_trellis_from_tables(bcm_trellis *trellis, bcm_pool *pool, size_t states, size_t inputs,
                                      size_t outputs, const unsigned *next_states, const unsigned *symbols);

bicmid_status bcm_trellis_copy(bcm_trellis *copy, bcm_pool *pool, const bcm_trellis *trellis);

/*
 * Fills start[e] with the state that a frame of `steps` both starts and ends in, if it ends in e when started in 0.
 * Returns false if some frames of that length have no such state.
 */
bool bcm_trellis_circular_starts(const bcm_trellis *trellis, size_t steps, uint16_t *start);

/* Whether inputs other than 0 can go on for ever while only 0 is sent. sent[phase] masks that step's output symbol. */
bicmid_status bcm_trellis_is_catastrophic(const bcm_trellis *trellis, const uint16_t *sent, size_t period,
                                          bool *catastrophic);

#endif
