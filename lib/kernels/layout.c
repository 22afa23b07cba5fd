#include "kernels/layout.h"

#include <string.h>

#include "core/status.h"

/* Routes count slots from the start of this many before the buffer, which keeps it aligned. */
enum {
    SLOTS_BEFORE = BCM_MAX_LANES
};

bicmid_status bcm_layout_init(bcm_layout *layout, bcm_pool *pool, unsigned width, size_t bits, size_t slots)
{
    BCM_REQUIRE(slots < BCM_SLOT_ERASED - SLOTS_BEFORE, "a frame of %zu bits is too long for this link", bits);
    *layout = (bcm_layout){width, bits, slots, BCM_NEW(pool, uint32_t, slots)};
    if (!layout->bit_of_slot)
        return BICMID_ERROR_MEMORY;
    memset(layout->bit_of_slot, 0xFF, slots * sizeof(uint32_t));
    return BICMID_OK;
}

float *bcm_slots_new(bcm_pool *pool, unsigned width, size_t slots)
{
    float *buffer = bcm_pool_array(pool, SLOTS_BEFORE + bcm_round_up(slots, BCM_MAX_LANES), width * sizeof(float));
    if (!buffer)
        return NULL;
    for (unsigned lane = 0; lane < width; lane++)
        buffer[BCM_KNOWN_SOURCE * width + lane] = BCM_LLR_KNOWN;
    return buffer + (size_t)SLOTS_BEFORE * width;
}

size_t bcm_layout_reserve_part(size_t *end, const bcm_layout *part)
{
    const size_t start = *end > 0 ? *end + SLOTS_BEFORE : 0;
    *end = start + bcm_round_up(part->slots, BCM_MAX_LANES);
    return start;
}

uint32_t *bcm_layout_open_part(bcm_layout *whole, size_t start)
{
    if (start > 0)
        whole->bit_of_slot[start - SLOTS_BEFORE + BCM_ERASED_SOURCE] = BCM_SLOT_ERASED;
    return whole->bit_of_slot + start;
}

void bcm_layout_write_signs(const bcm_layout *layout, const bcm_kernels *kernels, const uint8_t *bits, float *slots)
{
    static const float sign[2] = {1, -1};
    const bcm_layout own = *layout;
    if (own.width > 1) {
        kernels->signs_of_frames(own.slots, own.bit_of_slot, own.bits, bits, slots);
        return;
    }
    for (size_t slot = 0; slot < own.slots; slot++) {
        const uint32_t bit = bcm_bit_of_slot(&own, slot);
        slots[slot] = bit < BCM_SLOT_ERASED ? sign[bits[bit]] : 0;
    }
}

bicmid_status bcm_route_init(bcm_route *route, bcm_pool *pool, const bcm_layout *from, const bcm_layout *to,
                             const uint32_t *permutation, bcm_direction direction)
{
    *route = (bcm_route){to->width, to->slots, BCM_NEW(pool, uint32_t, to->slots)};
    bcm_pool temporary = {0};
    uint32_t *source_of_bit = route->source ? BCM_NEW(&temporary, uint32_t, from->bits) : NULL;
    if (!source_of_bit)
        return BICMID_ERROR_MEMORY;
    const uint32_t *before = direction == BCM_DEINTERLEAVE ? permutation : NULL;
    const uint32_t *after = direction == BCM_INTERLEAVE ? permutation : NULL;
    for (size_t bit = 0; bit < from->bits; bit++)
        source_of_bit[bit] = BCM_ERASED_SOURCE;
    for (size_t slot = 0; slot < from->slots; slot++) {
        const uint32_t bit = bcm_bit_of_slot(from, slot);
        if (bit < BCM_SLOT_ERASED)
            source_of_bit[before ? before[bit] : bit] = (uint32_t)slot + SLOTS_BEFORE;
    }
    for (size_t slot = 0; slot < to->slots; slot++) {
        const uint32_t bit = bcm_bit_of_slot(to, slot);
        if (bit < BCM_SLOT_ERASED)
            route->source[slot] = source_of_bit[after ? after[bit] : bit];
        else
            route->source[slot] = bit == BCM_SLOT_KNOWN ? BCM_KNOWN_SOURCE : BCM_ERASED_SOURCE;
    }
    bcm_pool_free(&temporary);
    return BICMID_OK;
}

void bcm_route_run(const bcm_route *route, const bcm_kernels *kernels, const float *from, float *to)
{
    kernels->gather(route->slots, route->width, route->source, from - (size_t)SLOTS_BEFORE * route->width, to);
}

void bcm_route_clear(const bcm_route *route, float *to)
{
    memset(to, 0, route->slots * route->width * sizeof *to);
    for (size_t slot = 0; slot < route->slots; slot++)
        if (route->source[slot] == BCM_KNOWN_SOURCE)
            for (unsigned lane = 0; lane < route->width; lane++)
                to[slot * route->width + lane] = BCM_LLR_KNOWN;
}

bcm_llr_path bcm_route_in_place(const bcm_route *route, const bcm_kernels *kernels, float *slots)
{
    return (bcm_llr_path){.source = route->source,
                          .slots = slots - (size_t)SLOTS_BEFORE * route->width,
                          .width = route->width,
                          .rows = route->slots * route->width / kernels->lanes};
}

bicmid_status bcm_gaps_init(bcm_gaps *gaps, bcm_pool *pool, const bcm_layout *layout)
{
    size_t count = 0;
    for (size_t slot = 0; slot < layout->slots; slot++)
        count += bcm_bit_of_slot(layout, slot) >= BCM_SLOT_ERASED;
    *gaps = (bcm_gaps){layout->width, 0, count, BCM_NEW(pool, uint32_t, count)};
    for (size_t slot = 0; gaps->slots && slot < layout->slots; slot++) {
        if (bcm_bit_of_slot(layout, slot) == BCM_SLOT_KNOWN)
            gaps->slots[gaps->known++] = (uint32_t)slot;
        else if (bcm_bit_of_slot(layout, slot) == BCM_SLOT_ERASED)
            gaps->slots[--count] = (uint32_t)slot;
    }
    return bcm_pool_status(pool);
}

void bcm_gaps_fill(const bcm_gaps *gaps, const bcm_kernels *kernels, float *slots)
{
    kernels->fill_slots(gaps->known, gaps->width, gaps->slots, BCM_LLR_KNOWN, slots);
    kernels->fill_slots(gaps->count - gaps->known, gaps->width, gaps->slots + gaps->known, 0, slots);
}

static bool is_in_order(const bcm_layout *layout)
{
    for (size_t slot = 0; slot < layout->slots; slot++)
        if (bcm_bit_of_slot(layout, slot) != slot)
            return false;
    return layout->slots == layout->bits;
}

bicmid_status bcm_port_init(bcm_port *port, bcm_pool *pool, const bcm_kernels *kernels, const bcm_layout *layout)
{
    *port = (bcm_port){.kernels = kernels, .layout = *layout};
    if (is_in_order(layout))
        return BICMID_OK;
    const bcm_layout in_order = bcm_layout_in_order(layout->width, layout->bits);
    port->in_order = bcm_slots_new(pool, layout->width, layout->bits);
    BCM_TRY(bcm_pool_status(pool));
    BCM_TRY(bcm_route_init(&port->in, pool, &in_order, layout, NULL, BCM_INTERLEAVE));
    return bcm_route_init(&port->out, pool, layout, &in_order, NULL, BCM_INTERLEAVE);
}

void bcm_port_write(const bcm_port *port, size_t frames, const float *stream, float *slots)
{
    const bcm_layout *layout = &port->layout;
    float *in_order = port->in_order ? port->in_order : slots;
    if (!stream)
        memset(in_order, 0, layout->bits * layout->width * sizeof *slots);
    else if (layout->width == 1)
        memcpy(in_order, stream, layout->bits * sizeof *slots);
    else
        port->kernels->to_lanes(frames, layout->bits, stream, in_order);
    if (port->in_order)
        bcm_route_run(&port->in, port->kernels, in_order, slots);
    port->kernels->limit_llrs(bcm_layout_rows(layout, port->kernels), slots);
}

void bcm_port_read(const bcm_port *port, size_t frames, const float *slots, float *stream)
{
    const bcm_layout *layout = &port->layout;
    if (port->in_order)
        bcm_route_run(&port->out, port->kernels, slots, layout->width == 1 ? stream : port->in_order);
    if (layout->width > 1)
        port->kernels->from_lanes(frames, layout->bits, port->in_order ? port->in_order : slots, stream);
    else if (!port->in_order)
        memcpy(stream, slots, layout->bits * sizeof *slots);
}
