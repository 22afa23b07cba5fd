/* The description of a convolutional code, and where its decoders find a frame's LLRs. */
#ifndef BCM_CODE_CONVOLUTIONAL_H
#define BCM_CODE_CONVOLUTIONAL_H

#include "bicmid/convolutional.h"
#include "code/code.h"
#include "code/trellis.h"

/* What several steps of the encoder do at once. The first output bit is the lowest. */
typedef struct {
    uint64_t output;
    uint16_t next;
} bcm_stride;

typedef struct {
    bicmid_code base;
    bcm_trellis trellis;
    bicmid_termination termination;
    /* steps counts the tail too. */
    size_t info_steps, steps;
    /* Step t sends the bits of its output symbol that are set in sent[t % period]. */
    size_t period;
    uint16_t *sent;
    bool punctured, catastrophic;
    /* For tail-biting: see bcm_trellis_circular_starts(). */
    uint16_t *circular_start;
    /* By linearity, a stride is the sum of what its first state and its inputs do alone. */
    unsigned stride_steps;
    bcm_stride *stride_of_state, *stride_of_inputs;
} bcm_convolutional;

extern const bcm_code_kind bcm_convolutional_kind;

/* Returns NULL for a code of another kind. */
static inline const bcm_convolutional *bcm_as_convolutional(const bicmid_code *code)
{
    return code && code->kind == &bcm_convolutional_kind ? (const bcm_convolutional *)code : NULL;
}

bicmid_status bcm_convolutional_prepare_encoder(bcm_convolutional *code);
bicmid_status bcm_convolutional_encode(const bicmid_code *code, size_t frames, const uint8_t *info, uint8_t *coded);

/* Where a piece of a frame starts. The pieces differ by at most one step, and the last is a longest. */
static inline size_t bcm_piece_start(size_t steps, unsigned pieces, unsigned piece)
{
    return (size_t)((uint64_t)steps * piece / pieces);
}

/*
 * Lays a frame out in rows of `lanes` floats: `outputs` coded rows and `inputs` information rows for each step.
 * If width is lanes, each lane is a frame, and pieces must be 1. If width is 1, the first `pieces` lanes hold the
 * frame's pieces. Punctured bits and unused slots are erased. A single piece has no information rows for its tail.
 */
bicmid_status bcm_convolutional_lay_out(const bcm_convolutional *code, bcm_pool *pool, unsigned width, unsigned lanes,
                                        unsigned pieces, bcm_layout *coded, bcm_layout *info);

#endif
