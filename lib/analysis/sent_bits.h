/* What only a meter may know: the bits of frames side by side, laid out as a block holds their LLRs. */
#ifndef BCM_ANALYSIS_SENT_BITS_H
#define BCM_ANALYSIS_SENT_BITS_H

#include "kernels/layout.h"

typedef struct {
    bcm_port port;
    size_t rows;
    /* Frames one after another, for the owner to fill. */
    uint8_t *bits;
    /* The `sent` of kernels/information.h. */
    float *signs;
    /* Room for one float a bit, on the way to the layout. */
    float *stream;
} bcm_sent_bits;

bicmid_status bcm_sent_bits_init(bcm_sent_bits *sent, bcm_pool *pool, const bcm_kernels *kernels,
                                 const bcm_layout *layout);

/* Fills the bits as a simulation does its frames' information bits. */
void bcm_sent_bits_draw(const bcm_sent_bits *sent, uint64_t seed, float n0, uint64_t first_frame);

/* Makes the signs from the bits. */
void bcm_sent_bits_lay_out(const bcm_sent_bits *sent);

/* Lays out a Gaussian value for each bit. */
void bcm_sent_bits_noise(const bcm_sent_bits *sent, uint64_t seed, uint64_t first_frame, float *noise);

/* Counts the wrong decisions. */
uint64_t bcm_sent_bits_errors(const bcm_sent_bits *sent, const float *llrs);

#endif
