/* A link's parts, as a builder collects them and as a link holds them. */
#ifndef BCM_LINK_LINK_H
#define BCM_LINK_LINK_H

#include "bicmid/differential.h"
#include "bicmid/link.h"
#include "core/memory.h"

typedef struct {
    unsigned iterations;
    bicmid_metric metric;
    bicmid_feedback feedback;
    bicmid_stop stop;
    bicmid_detection detection;
    bicmid_phase phase;
} bcm_receiver_options;

/* Mappings of unit energy, each with its share or its power. */
typedef struct {
    bcm_pool pool;
    size_t count;
    bicmid_mapping **mappings;
    double *weights;
} bcm_mapping_list;

typedef struct {
    bicmid_waveform kind;
    size_t block_length;
    bool has_prefix;
    size_t prefix;
} bcm_waveform;

struct bicmid_link_builder {
    bcm_pool pool;
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    bicmid_mapping *mapping;
    bcm_mapping_list doping;
    /* One entry for each subcarrier, or none. A NULL mapping is the main one. */
    bcm_mapping_list loading;
    bcm_waveform waveform;
    unsigned accumulator;
    bool differential;
    bicmid_channel_model *channel;
    bcm_receiver_options receiver;
};

typedef struct bcm_scheme bcm_scheme;

/* A frame in time. An instant is one sample of each antenna, and the channel holds still for a block. */
typedef struct {
    /* What the efficiency counts. */
    size_t symbols;
    size_t blocks;
    size_t block_length;
    size_t prefix;
} bcm_framing;

/* Where a vector of symbols goes among all subcarriers of all blocks. */
typedef struct {
    uint32_t position;
    float amplitude;
} bcm_tone;

struct bicmid_link {
    bcm_shared shared;
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    bicmid_modulation *modulation;
    /* What a frame's distinct points can tell apart: fewer than the coded bits if a mapping is extended. */
    double point_bits;
    /* NULL unless the symbols are sent differentially. */
    bicmid_differential *differential;
    const bcm_scheme *scheme;
    bcm_framing framing;
    /* NULL unless subcarriers have their own mappings or powers, or are differential. */
    const bcm_tone *tones;
    bicmid_channel_model *channel;
    bcm_receiver_options receiver;
};

/* Refuses hard feedback in a link with which it cannot work. */
bicmid_status bcm_check_feedback(const bicmid_link_builder *builder);

/* Refuses a link with more words than signals. It may still be created, because its EXIT chart has a meaning. */
bicmid_status bcm_check_decodable(const bicmid_link *link);

/* Refuses a channel that does not go with the mapping or the waveform, before a slow code is built. */
bicmid_status bcm_check_without_code(const bicmid_link_builder *builder);

/* Refuses what bicmid_link_create() would, of a builder with a code and a mapping, without building an interleaver. */
bicmid_status bcm_check_plan(const bicmid_link_builder *builder);

#endif
