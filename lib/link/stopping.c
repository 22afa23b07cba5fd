/*
 * In a narrow tunnel the mean reliability hardly grows, but single bits keep moving. So a frame counts as stuck only
 * when its bits stand still, each on its own.
 */
#include "link/stopping.h"

#include <math.h>
#include <string.h>

/* A frame is done when it expects fewer wrong bits than this. */
#define DONE_BELOW 1e-7

/* A pass is still if it moves less than this share of the distance to either end: all known, or nothing known. */
#define STILL_SHARE 5e-4
#define STILL_ANYWAY 1e-6

enum {
    STILL_PASSES_TO_STOP = 2
};

bicmid_status bcm_stopping_init(bcm_stopping *stopping, bcm_pool *pool, const bcm_kernels *kernels,
                                const bcm_layout *info, bool is_hard)
{
    *stopping = (bcm_stopping){.kernels = kernels,
                               .layout = *info,
                               .is_hard = is_hard,
                               .memory = bcm_slots_new(pool, info->width, info->slots)};
    if (!stopping->memory)
        return BICMID_ERROR_MEMORY;
    for (size_t i = 0; i < bcm_layout_rows(info, kernels) * kernels->lanes; i++) {
        const size_t slot = i / info->width;
        if (slot >= info->slots || bcm_bit_of_slot(info, slot) >= BCM_SLOT_ERASED)
            stopping->memory[i] = BCM_DOUBT_UNUSED;
    }
    return BICMID_OK;
}

void bcm_stopping_reset(bcm_stopping *stopping)
{
    float *memory = stopping->memory;
    for (size_t i = 0, count = stopping->layout.slots * stopping->layout.width; i < count; i++)
        memory[i] = memory[i] == BCM_DOUBT_UNUSED ? BCM_DOUBT_UNUSED : 0.5F;
    memset(stopping->still_passes, 0, sizeof stopping->still_passes);
}

/* Decisions do not say how sure they are. But once a pass repeats them, so will every later pass. */
static uint32_t repeated_decisions(bcm_stopping *stopping, const float *info)
{
    const unsigned lanes = stopping->kernels->lanes;
    const unsigned width = stopping->layout.width;
    bool changed[BCM_MAX_LANES];
    stopping->kernels->track_decisions(bcm_layout_rows(&stopping->layout, stopping->kernels), info, stopping->memory,
                                       changed);
    uint32_t repeated = (1U << width) - 1;
    for (unsigned lane = 0; lane < lanes; lane++)
        repeated &= ~((uint32_t)changed[lane] << lane % width);
    return repeated;
}

uint32_t bcm_stopping_settled(bcm_stopping *stopping, const float *info)
{
    if (stopping->is_hard)
        return repeated_decisions(stopping, info);
    const bcm_kernels *kernels = stopping->kernels;
    const unsigned width = stopping->layout.width;
    double doubt[BCM_MAX_LANES];
    double motion[BCM_MAX_LANES];
    kernels->track_doubt(bcm_layout_rows(&stopping->layout, kernels), info, stopping->memory, doubt, motion);
    for (unsigned lane = width; lane < kernels->lanes; lane++) {
        doubt[0] += doubt[lane];
        motion[0] += motion[lane];
    }
    uint32_t settled = 0;
    for (unsigned frame = 0; frame < width; frame++) {
        const double distance = fmin(doubt[frame], (double)stopping->layout.bits / 2 - doubt[frame]);
        const bool still = motion[frame] < STILL_SHARE * distance + STILL_ANYWAY;
        stopping->still_passes[frame] = still ? stopping->still_passes[frame] + 1 : 0;
        if (doubt[frame] < DONE_BELOW || stopping->still_passes[frame] >= STILL_PASSES_TO_STOP)
            settled |= 1U << frame;
    }
    return settled;
}
