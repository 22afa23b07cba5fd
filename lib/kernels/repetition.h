/* The kernel that decodes repetition nodes and the checks over them. */
#ifndef BCM_KERNELS_REPETITION_H
#define BCM_KERNELS_REPETITION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_REPETITION_KERNELS(X) X(decode_repetition)

/* The rows of scratch for each node of a group. */
enum {
    BCM_REPETITION_SCRATCH = 3
};

/* `count` groups of nodes, all alike. A group's LLRs are one row for each copy of each node in turn. */
typedef struct {
    size_t count;
    unsigned nodes;
    bool checked;
    const uint16_t *degrees;
} bcm_node_groups;

/* Gives the extrinsic LLR of every copy, and one row of `posterior` for each node. */
typedef void bcm_decode_repetition_kernel(const bcm_node_groups *runs, size_t run_count, bool max_log,
                                          const float *llrs, float *extrinsic, float *posterior, float *scratch);

#endif
