/* The repetition code in every form: runs of like groups of nodes. A node without a check is a group of its own. */
#ifndef BCM_CODE_REPETITION_H
#define BCM_CODE_REPETITION_H

#include "code/code.h"

typedef struct {
    bcm_node_groups groups;
    /* Which node of a checked group is the parity of the others. */
    unsigned parity_node;
} bcm_repetition_run;

/* Information bits fill the nodes in order, and a node's copies follow each other in the codeword. */
typedef struct {
    bicmid_code base;
    size_t run_count;
    bcm_repetition_run *runs;
} bcm_repetition;

extern const bcm_code_kind bcm_repetition_kind;

#endif
