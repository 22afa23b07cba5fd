/* Shares mappings and power out among subcarriers, so that the EXIT chart's staircase ends as high as it can. */
#ifndef BCM_DESIGN_ALLOCATION_H
#define BCM_DESIGN_ALLOCATION_H

#include "bicmid/curve_table.h"
#include "bicmid/design_subcarriers.h"
#include "design/design.h"

/* A band is a run of subcarriers in the order of their gains. All bands count alike. */
enum {
    BCM_MOST_BANDS = 64,
    BCM_DETECTOR_POINTS = 11,
    BCM_DECODER_POINTS = 41
};

/* The points of both curves are evenly spaced from 0 to 1. */
typedef struct {
    bicmid_curve_table *detector;
    double decoder[BCM_DECODER_POINTS];
    double esn0_db;
    unsigned iterations;
    size_t bands;
    /* Rising. */
    double gains[BCM_MOST_BANDS];
    bicmid_mapping_rule mapping_rule;
    bicmid_power_rule power_rule;
} bcm_allocation_problem;

typedef struct {
    unsigned mappings[BCM_MOST_BANDS];
    double powers[BCM_MOST_BANDS];
    /* The detector's output in the last iteration, with which the decoder's BER falls. */
    double reached;
} bcm_allocation;

/* The detector's curve counts as `margin` bits lower than predicted. */
bicmid_status bcm_allocate(bcm_allocation *best, bcm_search *search, const bcm_allocation_problem *problem,
                           double margin);

#endif
