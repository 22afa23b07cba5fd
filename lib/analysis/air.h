/* A link's way from interleaved bits to received samples, for frames side by side. */
#ifndef BCM_ANALYSIS_AIR_H
#define BCM_ANALYSIS_AIR_H

#include "bicmid/transceiver.h"
#include "core/memory.h"

typedef struct {
    const bicmid_link *link;
    uint64_t seed;
    float n0;
    /* The gains that every frame meets, or NULL to draw them. */
    const float *gains;
} bcm_conditions;

typedef struct {
    bcm_conditions conditions;
    bicmid_transmitter *transmitter;
    bicmid_channel *channel;
    float *sent, *received;
    /* NULL if the link has none. */
    float *gains;
} bcm_air;

/* Checks a caller's arguments. */
bicmid_status bcm_conditions_init(bcm_conditions *conditions, const bicmid_link *link, uint64_t seed, double esn0_db,
                                  const float *gains);

bicmid_status bcm_air_init(bcm_air *air, bcm_pool *pool, const bcm_conditions *conditions, unsigned width);

/* Sends a frame into a lane. Unless the conditions fix the gains, it meets those of frame number `draw`. */
bicmid_status bcm_air_send(const bcm_air *air, size_t lane, uint64_t frame, uint64_t draw, const uint8_t *interleaved);

#endif
