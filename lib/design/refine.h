/*
 * Finds the repetition code of the highest rate whose tunnel is open on real LLR densities.
 *
 * The chart is sampled at levels of prior information. At each, the real detector gives a density, from which every
 * kind of segment's output follows exactly, and a linear program mixes the segments. The mixture's own outputs are
 * then the priors of the next round, until the code and the densities agree.
 */
#ifndef BCM_DESIGN_REFINE_H
#define BCM_DESIGN_REFINE_H

#include "design/design.h"
#include "design/segments.h"

/* The channel and what must be reached on it. */
typedef struct {
    const bcm_density_tables *tables;
    double esn0_db;
    /* What the passage through the tunnel should take, and the error rate at its end. */
    double iterations, ber;
    /* Widens the end of the tunnel, which thins out the short codewords that make a floor. At least 1. */
    double end_widening;
    uint64_t seed;
    /* The draws of a fading channel to design for, each of `draw_symbols` symbols. None if all frames are alike. */
    const uint64_t *draws;
    size_t draw_count, draw_symbols;
    /* Short frames vary so much that more symbols than this behind a density would be wasted. */
    size_t most_symbols;
} bcm_goal;

typedef struct {
    unsigned levels, rounds;
    /* The symbols behind each density in each round. */
    size_t symbols;
    /* Whether each round has new noise, over which the later ones average. */
    bool averages;
} bcm_effort;

typedef struct {
    /* Information bits a symbol; 0 if no code opens the tunnel. */
    double efficiency;
    /* The detector's information without priors, and at the last level. */
    double start, end;
    /* Of the coded bits. */
    double shares[BCM_SEGMENT_KINDS];
} bcm_refined;

/* The coded bits that the builder's mappings put into a symbol. */
double bcm_mean_label_bits(const bicmid_link_builder *builder);

/* With a search it uses the search's threads and its stage of progress; with NULL, this thread. */
bicmid_status bcm_refine(bcm_search *search, const bicmid_link_builder *builder, const bcm_goal *goal,
                         const bcm_effort *effort, bcm_refined *refined);

#endif
