/* The kernel that passes messages on the graph of an LDPC code. */
#ifndef BCM_KERNELS_LDPC_H
#define BCM_KERNELS_LDPC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define BCM_LDPC_KERNELS(X) X(decode_ldpc)

enum {
    /* The rows of scratch for each row of the largest batch. */
    BCM_LDPC_SCRATCH = 3,
    BCM_LDPC_MOST_STEPS = 8
};

/* Steps of one degree, none of which needs the result of another. */
typedef struct {
    uint32_t steps, degree;
} bcm_ldpc_batch;

/*
 * A step updates one row of messages for each of its edges. Side by side, a step is one check of every frame, and a
 * slot is a row. For a single frame it is one check a lane, no two with a bit in common, and a slot is a float.
 */
typedef struct {
    bool side_by_side;
    size_t batch_count;
    const bcm_ldpc_batch *batches;
    size_t message_slots;
    /* The sent bits come first. Lanes without a check point to the spare bit after the last. */
    size_t bits, sent_bits;
    const uint32_t *bit_of_message;
    /* The messages to bit i are listed from bit_start[i] to bit_start[i + 1]. */
    const uint32_t *bit_start, *messages_of_bit;
    size_t info_bits;
    const uint32_t *bit_of_info;
} bcm_ldpc_graph;

typedef struct {
    bcm_ldpc_graph graph;
    unsigned iterations;
    bool min_sum;
    float scale;
    /* From the checks to the bits. Flooding swaps two buffers; the layered schedule has one under both names. */
    float *messages, *next_messages;
    /* The same, with one slot for each bit, and the spare one. */
    float *posterior, *next_posterior;
    float *scratch;
} bcm_ldpc_state;

/* Iterates on each active frame until its checks hold, but at least once. `extrinsic` may be NULL. */
typedef void bcm_decode_ldpc_kernel(bcm_ldpc_state *state, uint32_t active, bool new_frames, const float *llrs,
                                    float *extrinsic, float *info);

#endif
