/* What a kind of code provides. A new kind fills in a bcm_code_kind, and nothing else needs to know it. */
#ifndef BCM_CODE_CODE_H
#define BCM_CODE_CODE_H

#include "bicmid/code.h"
#include "kernels/layout.h"

typedef struct bcm_engine bcm_engine;

typedef struct {
    const bcm_kernels *kernels;
    bicmid_metric metric;
    /* The frames side by side: 1, or the kernels' lanes. */
    unsigned width;
} bcm_engine_options;

/* One run of a decoder. The buffers are distinct, in the engine's layouts, and come from bcm_slots_new(). */
typedef struct {
    /* No input is NaN, or much beyond BCM_LLR_KNOWN. */
    const float *llrs;
    float *extrinsic;
    float *info;
    /* One bit for each frame whose results matter. */
    uint32_t active;
    /* False if these frames were in the run before, whose inner messages may then be kept. */
    bool new_frames;
    bool wants_extrinsic;
} bcm_decoding;

/* A decoder in its own layout: the outer half of the loop. A kind's own engine starts with this. */
struct bcm_engine {
    bcm_layout coded;
    bcm_layout info;
    bicmid_status (*run)(bcm_engine *engine, const bcm_decoding *call);
};

/* The engine and all its memory come from the pool, whose owner keeps the code alive. */
typedef bicmid_status bcm_engine_creator(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                         const bcm_engine_options *options);

/* Creates the code that sends only some bits of `mother`. The period is checked, but not the rows or the flags. */
typedef bicmid_status bcm_puncturer(bicmid_code **out, const bicmid_code *mother, const uint8_t *pattern, size_t rows,
                                    size_t period);

typedef struct {
    /* Encodes checked frames that lie one after another. */
    bicmid_status (*encode)(const bicmid_code *code, size_t frames, const uint8_t *info, uint8_t *coded);
    /* Whether many frames decode faster side by side, within reasonable memory. With NULL the width is always 1. */
    bool (*runs_side_by_side)(const bicmid_code *code);
    bcm_engine_creator *create_engine;
    /* Adds to a digest what sets the decoder's results apart and does not show in the codewords. May be NULL. */
    void (*digest_decoder)(const bicmid_code *code, uint64_t *digest);
    /* NULL if the kind cannot be punctured. */
    bcm_puncturer *puncture;
    /* Lets go of what the code holds outside its pool. May be NULL. */
    void (*release)(bicmid_code *code);
} bcm_code_kind;

/* A kind's own description starts with this. */
struct bicmid_code {
    bcm_shared shared;
    const bcm_code_kind *kind;
    size_t info_bits;
    size_t coded_bits;
};

/* Returns a zeroed description of `size` bytes, or NULL. */
void *bcm_code_new(size_t size, const bcm_code_kind *kind);

bicmid_status bcm_check_info_bits(size_t info_bits);
bicmid_status bcm_check_coded_bits(double coded_bits);

/* Refuses shares that are negative or do not add up to 1, but for the rounding of a printed table. Gives the sum. */
bicmid_status bcm_check_shares(const double *shares, size_t count, double *sum);

bool bcm_runs_side_by_side(const bicmid_code *code);

/* The width at which to decode many frames. */
unsigned bcm_code_width(const bicmid_code *code, const bcm_kernels *kernels);

/* Whether `frames` frames are enough to be worth a run of `width` side by side. */
static inline bool bcm_fills_lanes(size_t frames, unsigned width)
{
    return width > 1 && 3 * frames > width;
}

#endif
