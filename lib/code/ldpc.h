/* The description of an LDPC code, and the steps that build it. */
#ifndef BCM_CODE_LDPC_H
#define BCM_CODE_LDPC_H

#include "bicmid/ldpc.h"
#include "code/code.h"
#include "code/lists.h"

#define BCM_LDPC_NONE UINT32_MAX

enum {
    /* The most checks that the encoder solves as a dense system. */
    BCM_LDPC_LARGEST_GAP = 32768,
    /* The encoder works in its output, where each sent bit's byte has room for this many bits. */
    BCM_LDPC_BITS_IN_BYTE = 8,
    /* Checks in a layer. The same on every CPU, so that the schedule is too. */
    BCM_LDPC_LAYER = BCM_MAX_LANES
};

/*
 * The checks in the order of encoding. Each of the first `pivots` gives its first bit from bits that come before. The
 * rest, the gap, are met by setting some of the bits that no check gives.
 */
typedef struct {
    bcm_lists checks;
    size_t pivots, gap;
    /* Bit gap_bit[i], if there is one, is row i of the inverse times the gap's syndrome. */
    uint32_t *gap_bit;
    uint64_t *inverse;
} bcm_ldpc_solver;

typedef struct {
    bicmid_code base;
    bicmid_schedule schedule;
    unsigned iterations;
    float scale;
    /* The bits are the matrix's columns, renumbered so that the sent ones come first. */
    size_t bits;
    uint32_t *column_of_bit, *bit_of_info;
    /* The bits of each check. */
    bcm_lists checks;
    /* BCM_LDPC_LAYER places each, filled from the start with checks of one degree that have no bit in common. */
    size_t layers;
    uint32_t *check_in_layer;
    bcm_ldpc_solver solver;
    /* The solver's items as the encoder addresses them. */
    uint32_t *places;
} bcm_ldpc;

/* The gap that a code of this matrix would have. */
bicmid_status bcm_ldpc_measure_gap(const bicmid_matrix *matrix, size_t *gap);

/* Fills in the solver's checks, pivots and gap. */
bicmid_status bcm_ldpc_triangulate(bcm_ldpc *code, bcm_pool *temporary);

/* Fills in the rest of the solver. Takes the bits that it needs from the start of `candidates`. */
bicmid_status bcm_ldpc_invert_gap(bcm_ldpc *code, bcm_pool *temporary, const uint32_t *candidates, size_t count);

bicmid_status bcm_ldpc_prepare_encoder(bcm_ldpc *code);
bicmid_status bcm_ldpc_encode(const bicmid_code *base, size_t frames, const uint8_t *info, uint8_t *coded);

bicmid_status bcm_ldpc_form_layers(bcm_ldpc *code, bcm_pool *temporary);
bool bcm_ldpc_runs_side_by_side(const bicmid_code *code);
bicmid_status bcm_ldpc_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *base,
                                     const bcm_engine_options *options);

#endif
