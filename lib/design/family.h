/* Design, check and widen: the loop for every family of codes that is designed on the Gaussian chart. */
#ifndef BCM_DESIGN_FAMILY_H
#define BCM_DESIGN_FAMILY_H

#include "design/attempt.h"
#include "design/measure.h"
#include "design/tunnel.h"

typedef struct {
    /* As in "no ... opens the tunnel". */
    const char *name;
    /* The defaults. */
    unsigned iterations;
    double frame_symbols;
    /* A published tunnel, which is tried first and with no margin, or NULL. */
    const bcm_tunnel_shape *published;
    /* Runs once, and may be NULL. `symbols` is about a frame's length. */
    bicmid_status (*prepare)(void *context, bcm_pool *pool, bcm_search *search, double symbols);
    /* Finds the code of the highest rate, and keeps it in the context. The rate is 0 if none fits. */
    bicmid_status (*solve)(void *context, const bcm_tunnel *tunnel, double *code_rate);
    /* Builds that code, and writes the keys of [code] that give the same one. */
    bicmid_status (*build)(void *context, size_t info_bits, bicmid_code **out, bcm_outcome *outcome);
} bcm_family;

/* A whole search, from its arguments' checks to its end. */
bicmid_status bcm_design_family(bicmid_design *design, const bicmid_link_builder *base, const bcm_family *family,
                                void *context, bicmid_progress_callback progress, void *user);

enum {
    BCM_MOST_NODE_DEGREE = 30
};

/* The degrees that occur, and their shares of the nodes as a link file gives them. */
typedef struct {
    size_t count;
    unsigned degrees[BCM_MOST_NODE_DEGREE];
    double shares[BCM_MOST_NODE_DEGREE];
} bcm_node_degrees;

/* Takes the shares of the edges at degrees 1 to BCM_MOST_NODE_DEGREE, and writes code.degrees and code.shares. */
bcm_node_degrees bcm_write_node_degrees(bcm_outcome *outcome, const double *edge_shares);

#endif
