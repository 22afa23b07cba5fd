/* What the equalizer's two filters share. Each works on one block at a time. */
#ifndef BCM_EQUALIZER_EQUALIZER_H
#define BCM_EQUALIZER_EQUALIZER_H

#include "bicmid/equalizer.h"
#include "channel/fft.h"
#include "equalizer/tones.h"

/* A loaded block. Its taps and samples are multiplied by `scale`, which keeps any input within a float's range. */
typedef struct {
    /* The first of the run of blocks that have these taps. Only that one stores their spectrum. */
    size_t channel;
    float scale;
    /* Of the scaled samples. */
    double n0;
} bcm_equalizer_block;

/* One block's part of the arguments of bicmid_equalizer_run(). */
typedef struct {
    const float *mean;
    /* For each transmit antenna, the mean over the block. */
    const float *variance;
    /* The block's, raised to the level of rounding errors if it lies below. */
    double n0;
    float *estimate, *noise;
} bcm_equalizer_pass;

typedef struct {
    bicmid_status (*init)(bicmid_equalizer *equalizer);
    /* `received` starts after the prefix. `taps` is NULL if they are those of the block before. */
    void (*load)(bicmid_equalizer *equalizer, size_t block, const float *received, const float *taps);
    bicmid_status (*run)(bicmid_equalizer *equalizer, size_t block, const bcm_equalizer_pass *pass);
} bcm_equalizer_filter;

extern const bcm_equalizer_filter bcm_one_stream_filter, bcm_many_streams_filter;

struct bicmid_equalizer {
    bcm_pool pool;
    const bcm_kernels *kernels;
    const bcm_equalizer_filter *filter;
    bcm_fft fft;
    size_t capacity, loaded, prefix, taps, transmit, receive;
    bcm_equalizer_block *blocks;
    /* The mean variances, [block][transmit]. */
    float *averages;
    /* A block of means that are all 0. */
    float *zeros;
    /* The filter's own. */
    void *state;
};

/*
 * Writes one antenna's `estimate` and `noise`, each in one piece. `filtered` is the filter's output spectrum; `gain`
 * and `error` are sums over the tones as in bcm_mmse_tones. Overwrites fft.time.
 */
void bcm_equalizer_finish(const bicmid_equalizer *equalizer, const float *filtered, double gain, double error,
                          const float *mean, float *estimate, float *noise);

#endif
