/*
 * Each block lays out a frame's LLRs as suits its kernels, and a route carries them from one layout to another. The
 * interleaver is folded into the route, so a transposition costs nothing inside the loop.
 */
#ifndef BCM_KERNELS_LAYOUT_H
#define BCM_KERNELS_LAYOUT_H

#include "core/memory.h"
#include "kernels/kernels.h"

/* Slots that hold no bit of the frame. On the way in they get the LLR of a known 0, or an LLR of 0. */
#define BCM_SLOT_KNOWN UINT32_MAX
#define BCM_SLOT_ERASED (UINT32_MAX - 1)

typedef struct {
    /* The frames side by side, and so the floats in a slot: 1, or the kernels' lanes. */
    unsigned width;
    size_t bits;
    size_t slots;
    /* Each bit has at most one slot. NULL means that slot i holds bit i. */
    uint32_t *bit_of_slot;
} bcm_layout;

/* Every slot starts as BCM_SLOT_KNOWN. */
bicmid_status bcm_layout_init(bcm_layout *layout, bcm_pool *pool, unsigned width, size_t bits, size_t slots);

static inline bcm_layout bcm_layout_in_order(unsigned width, size_t bits)
{
    return (bcm_layout){width, bits, bits, NULL};
}

static inline uint32_t bcm_bit_of_slot(const bcm_layout *layout, size_t slot)
{
    return layout->bit_of_slot ? layout->bit_of_slot[slot] : (uint32_t)slot;
}

/* The rows that cover the slots. */
static inline size_t bcm_layout_rows(const bcm_layout *layout, const bcm_kernels *kernels)
{
    return bcm_divide_up(layout->slots * layout->width, kernels->lanes);
}

/* A buffer of whole rows that routes can read from: the two constant slots lie before it. */
float *bcm_slots_new(bcm_pool *pool, unsigned width, size_t slots);

/*
 * A layout can be made of parts, whose buffers are then like those of bcm_slots_new(). Reserving returns the slot at
 * which a part starts, and moves `end` past it. Opening it, in the new layout, returns the part's bit_of_slot.
 */
size_t bcm_layout_reserve_part(size_t *end, const bcm_layout *part);
uint32_t *bcm_layout_open_part(bcm_layout *whole, size_t start);

/* Writes +1 for each 0 and -1 for each 1 of `width` frames. Other slots get 0. */
void bcm_layout_write_signs(const bcm_layout *layout, const bcm_kernels *kernels, const uint8_t *bits, float *slots);

typedef struct {
    unsigned width;
    size_t slots;
    uint32_t *source;
} bcm_route;

typedef enum {
    BCM_INTERLEAVE,
    BCM_DEINTERLEAVE
} bcm_direction;

/* Interleaving takes bit permutation[i] of `from` to bit i of `to`. The permutation may be NULL. */
bicmid_status bcm_route_init(bcm_route *route, bcm_pool *pool, const bcm_layout *from, const bcm_layout *to,
                             const uint32_t *permutation, bcm_direction direction);

void bcm_route_run(const bcm_route *route, const bcm_kernels *kernels, const float *from, float *to);

/* Gives what the route would deliver if every LLR were 0. */
void bcm_route_clear(const bcm_route *route, float *to);

/* Lets a demapper work on a buffer of the route's `from` layout. Its slots without a bit are left as they are. */
bcm_llr_path bcm_route_in_place(const bcm_route *route, const bcm_kernels *kernels, float *slots);

/* A layout's slots without a bit, the known ones first. */
typedef struct {
    unsigned width;
    size_t known, count;
    uint32_t *slots;
} bcm_gaps;

bicmid_status bcm_gaps_init(bcm_gaps *gaps, bcm_pool *pool, const bcm_layout *layout);

/* Gives them what a route would. */
void bcm_gaps_fill(const bcm_gaps *gaps, const bcm_kernels *kernels, float *slots);

/* Joins a layout to the callers' order, in which frames lie one after another. */
typedef struct {
    const bcm_kernels *kernels;
    bcm_layout layout;
    bcm_route in, out;
    float *in_order;
} bcm_port;

bicmid_status bcm_port_init(bcm_port *port, bcm_pool *pool, const bcm_kernels *kernels, const bcm_layout *layout);

/* Both move up to `width` frames. Writing takes NULL for zeros, and limits infinite LLRs. */
void bcm_port_write(const bcm_port *port, size_t frames, const float *stream, float *slots);
void bcm_port_read(const bcm_port *port, size_t frames, const float *slots, float *stream);

#endif
