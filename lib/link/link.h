/* A link's parts, as a builder collects them and as a link holds them. */
#ifndef BCM_LINK_LINK_H
#define BCM_LINK_LINK_H

#include "bicmid/link.h"
#include "core/memory.h"

typedef struct {
    unsigned iterations;
    bicmid_metric metric;
    bicmid_feedback feedback;
    bicmid_stop stop;
} bcm_receiver_options;

/* The mappings already have unit energy. */
typedef struct {
    bcm_pool pool;
    size_t count;
    bicmid_mapping **mappings;
    double *shares;
} bcm_doping;

struct bicmid_link_builder {
    bcm_pool pool;
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    bicmid_mapping *mapping;
    bcm_doping doping;
    unsigned accumulator;
    bicmid_channel_model *channel;
    bcm_receiver_options receiver;
};

struct bicmid_link {
    bcm_shared shared;
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    bicmid_modulation *modulation;
    bicmid_channel_model *channel;
    bcm_receiver_options receiver;
};

/* Refuses hard feedback in a link with which it cannot work. */
bicmid_status bcm_check_feedback(const bicmid_link_builder *builder);

#endif
