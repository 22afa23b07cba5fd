/* The inside of a channel model. */
#ifndef BCM_CHANNEL_MODEL_H
#define BCM_CHANNEL_MODEL_H

#include "bicmid/channel.h"
#include "bicmid/code.h"
#include "bicmid/custom_channel.h"
#include "bicmid/fading.h"
#include "core/memory.h"

/* Checkpoints hold a digest of these values, so a new kind goes last. */
/* A switch over the kinds has no default, so that the compiler names each place that a new one must be added to. */
typedef enum {
    BCM_CHANNEL_AWGN,
    BCM_CHANNEL_RAYLEIGH,
    BCM_CHANNEL_RICIAN,
    BCM_CHANNEL_NAKAGAMI,
    BCM_CHANNEL_FIXED,
    BCM_CHANNEL_PATHS, /* Independent Rayleigh paths. */
    BCM_CHANNEL_CUSTOM
} bcm_channel_kind;

typedef struct {
    bicmid_draw_gains_callback draw;
    bicmid_propagate_callback propagate;
    bicmid_release_callback release;
    void *user;
} bcm_channel_callbacks;

/* Delays are in symbols from the earliest, and the powers sum to 1. */
typedef struct {
    size_t count;
    const double *delays, *powers;
} bcm_paths;

struct bicmid_channel_model {
    bcm_shared shared;
    bcm_channel_kind kind;
    unsigned transmit, receive;
    /* The length of the impulse response: 1 for flat fading, and 0 where there are no gains to tell. */
    size_t taps;
    bool is_multipath;
    /* The independent draws in a frame, or 0 for the default: one a block if flat, and else one a frame. */
    size_t fades;
    bool has_doppler;
    /* In cycles an instant. */
    double doppler;
    double k, m;
    /* Complex, of unit energy. NULL unless the kind is FIXED. */
    const float *fixed_taps;
    /* They sum to 1. NULL unless the kind is FIXED or PATHS. */
    const double *tap_powers;
    /* Empty unless the kind is PATHS. */
    bcm_paths paths;
    /* One for each path, or NULL without a pulse. */
    const struct bcm_path_spread *spreads;
    /* The model that owns those arrays, or keeps their owner alive, if this one was derived from it. */
    bicmid_channel_model *origin;
    bcm_channel_callbacks custom;
};

/* A block's gains are [tap][receive][transmit]. */
static inline size_t bcm_gains_a_block(const bicmid_channel_model *model)
{
    return model->taps * model->receive * model->transmit;
}

/* Makes a model with one antenna at each end. */
bicmid_status bcm_channel_model_new(bicmid_channel_model **out, bcm_channel_kind kind, size_t taps);
/* Makes a copy for the caller to change. */
bicmid_status bcm_channel_model_derive(bicmid_channel_model **out, const bicmid_channel_model *model);
bicmid_status bcm_check_channel_antennas(unsigned transmit, unsigned receive);

#endif
