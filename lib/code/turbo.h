/* The description of a turbo code. */
#ifndef BCM_CODE_TURBO_H
#define BCM_CODE_TURBO_H

#include "bicmid/turbo.h"
#include "code/convolutional.h"

typedef struct {
    bcm_convolutional *code;
    /* The output that repeats the input. */
    unsigned systematic;
    /* Each branch's other outputs, the first one lowest. */
    uint16_t *parity;
} bcm_constituent;

typedef struct {
    bicmid_code base;
    bcm_constituent parts[2];
    bicmid_interleaver *permutation;
    unsigned iterations;
    float scale;
    /* A step has `streams` bits. Step t sends those that are set in sent[t % period], the lowest first. */
    unsigned streams;
    size_t period;
    uint32_t *sent;
    bool punctured;
} bcm_turbo;

static inline size_t bcm_tail_bits(const bcm_convolutional *code)
{
    return (code->steps - code->info_steps) * code->trellis.outputs;
}

bicmid_status bcm_turbo_encode(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded);
bicmid_status bcm_turbo_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *base,
                                      const bcm_engine_options *options);

#endif
