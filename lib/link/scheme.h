/*
 * A scheme is a way to put symbols on a channel, with the detector that gets them back. A new one is a file with a
 * bcm_scheme, and a line in bcm_scheme_for().
 */
#ifndef BCM_LINK_SCHEME_H
#define BCM_LINK_SCHEME_H

#include "link/detector.h"

typedef struct bcm_shaper bcm_shaper;

/* Turns one frame of the modulation's symbols into samples. A scheme's own shaper starts with this. */
struct bcm_shaper {
    bicmid_status (*run)(bcm_shaper *shaper, const float *symbols, float *samples);
};

struct bcm_scheme {
    /* Refuses what makes no sense, naming the keys; then gives the link its modulation and its framing. */
    bicmid_status (*plan)(bicmid_link *link, const bicmid_link_builder *builder);
    /* NULL where the symbols are the samples. The shaper lives in the pool, whose owner keeps the link alive. */
    bicmid_status (*create_shaper)(bcm_shaper **out, bcm_pool *pool, const bicmid_link *link);
    bicmid_status (*create_detector)(bcm_detector **out, const bcm_detector_plan *plan);
};

extern const bcm_scheme bcm_flat_scheme, bcm_single_carrier_scheme, bcm_ofdm_scheme;
extern const bcm_scheme bcm_orthogonal_scheme, bcm_differential_scheme;

bicmid_status bcm_scheme_for(const bcm_scheme **out, const bicmid_link_builder *builder,
                             const bicmid_channel_model *channel);

/* Gives the link the builder's mappings, doping and accumulator. It may still be padded. */
bicmid_status bcm_plan_modulation(bicmid_link *link, const bicmid_link_builder *builder);

/* For a scheme that makes the modulation itself: counts its points, and joins its antennas for joint detection. */
bicmid_status bcm_finish_modulation(bicmid_link *link);

/* bcm_plan_modulation() for symbols that the transmit antennas send together. Gives the number of these vectors. */
bicmid_status bcm_plan_vectors(bicmid_link *link, const bicmid_link_builder *builder, size_t *vectors);

/* Fills the frame with dummy symbols up to so many vectors. */
void bcm_pad_vectors(bicmid_link *link, size_t vectors);

/* The subcarriers, over all OFDM blocks, that carry symbols: the length of the link's `tones`. */
size_t bcm_used_tones(const bicmid_link *link);

/* Sets the framing to blocks with the builder's prefix, or the shortest that covers the channel. */
bicmid_status bcm_plan_blocks(bicmid_link *link, const bicmid_link_builder *builder, size_t blocks,
                              size_t block_length);

#endif
