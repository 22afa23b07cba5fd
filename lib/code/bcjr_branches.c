#include "code/bcjr_branches.h"

#include <stdlib.h>

#include "bicmid/convolutional.h"
#include "core/status.h"

static uint32_t label_of(const bcm_trellis *trellis, size_t branch)
{
    return (uint32_t)(branch & ((1U << trellis->inputs) - 1)) << trellis->outputs | trellis->output[branch];
}

static int compare_labels(const void *a, const void *b)
{
    const uint32_t first = *(const uint32_t *)a;
    const uint32_t second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

static void list_labels(bcm_branches *branches, const bcm_trellis *trellis)
{
    uint32_t *labels = branches->label_bits;
    for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++)
        labels[branch] = label_of(trellis, branch);
    qsort(labels, bcm_trellis_branches(trellis), sizeof *labels, compare_labels);
    for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++)
        if (branch == 0 || labels[branch] != labels[branches->labels - 1])
            labels[branches->labels++] = labels[branch];
}

/* The trellis is linear and reaches every state, so as many branches enter each state as leave it. */
static void list_branches(bcm_branches *branches, const bcm_trellis *trellis, size_t copies)
{
    const size_t count = bcm_trellis_branches(trellis);
    uint16_t entered[BICMID_MAX_STATES] = {0};
    for (size_t branch = 0; branch < count; branch++) {
        const uint32_t bits = label_of(trellis, branch);
        const uint32_t *found = bsearch(&bits, branches->label_bits, branches->labels, sizeof bits, compare_labels);
        const uint32_t label = (uint32_t)(found - branches->label_bits);
        const uint32_t from = (uint32_t)(branch >> trellis->inputs);
        const uint32_t to = trellis->next[branch];
        const size_t entry = (to << trellis->inputs) + entered[to]++;
        for (uint32_t copy = 0; copy < copies; copy++) {
            branches->leaving[copy * count + branch] = (bcm_branch){copy * trellis->states + to, label};
            branches->entering[copy * count + entry] = (bcm_branch){copy * trellis->states + from, label};
        }
    }
}

unsigned bcm_straight_symbol(const bcm_trellis *trellis, size_t j)
{
    return trellis->output[4 * j + (trellis->next[4 * j] != j)];
}

static bool has_butterflies_with(const bcm_trellis *trellis, int systematic)
{
    const unsigned half = trellis->states / 2;
    for (unsigned branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
        const unsigned state = branch / 2;
        const unsigned newest = trellis->next[branch] / half;
        const unsigned complement = newest == state % 2 ? 0 : (1U << trellis->outputs) - 1;
        const unsigned symbol = trellis->output[branch];
        if (trellis->next[branch] % half != state / 2 || trellis->next[branch] == trellis->next[branch ^ 1] ||
            symbol != (bcm_straight_symbol(trellis, state / 2) ^ complement) ||
            branch % 2 != (systematic < 0 ? newest : symbol >> (trellis->outputs - 1 - systematic) & 1))
            return false;
    }
    return true;
}

bool bcm_has_butterflies(const bcm_trellis *trellis, int *systematic)
{
    if (trellis->inputs != 1 || trellis->states < 2 || trellis->outputs < 2 ||
        trellis->outputs > BCM_MOST_BUTTERFLY_OUTPUTS)
        return false;
    for (*systematic = -1; *systematic < (int)trellis->outputs; ++*systematic)
        if (has_butterflies_with(trellis, *systematic))
            return true;
    return false;
}

/* The trellis is linear, so each symbol and its complement are sent by as many butterflies as any other pair. */
static void group_butterflies(bcm_branches *branches, const bcm_trellis *trellis)
{
    const unsigned half = trellis->states / 2;
    const unsigned complement = (1U << trellis->outputs) - 1;
    unsigned seen = 0;
    for (unsigned first = 0, listed = 0; listed < half; first++) {
        const unsigned symbol = bcm_straight_symbol(trellis, first);
        if (seen >> symbol & 1)
            continue;
        seen |= 1U << symbol | 1U << (symbol ^ complement);
        branches->group_symbol[branches->groups++] = (uint8_t)symbol;
        for (unsigned j = first; j < half; j++) {
            const unsigned difference = bcm_straight_symbol(trellis, j) ^ symbol;
            const unsigned ahead = difference ? j + half : j;
            if (difference == 0 || difference == complement)
                branches->butterflies[listed++] =
                    (bcm_butterfly){(uint16_t)(2 * j), (uint16_t)ahead, (uint16_t)(ahead ^ half)};
        }
    }
}

static bicmid_status find_butterflies(bcm_branches *branches, bcm_pool *pool, const bcm_trellis *trellis)
{
    if (!bcm_has_butterflies(trellis, &branches->systematic))
        return BICMID_OK;
    branches->butterflies = BCM_NEW(pool, bcm_butterfly, trellis->states / 2);
    if (!branches->butterflies)
        return BICMID_ERROR_MEMORY;
    group_butterflies(branches, trellis);
    return BICMID_OK;
}

bicmid_status bcm_branches_init(bcm_branches *branches, bcm_pool *pool, const bcm_trellis *trellis, size_t copies)
{
    const size_t count = bcm_trellis_branches(trellis);
    *branches = (bcm_branches){.inputs = trellis->inputs,
                               .outputs = trellis->outputs,
                               .states = trellis->states * copies,
                               .leaving = BCM_NEW(pool, bcm_branch, count * copies),
                               .entering = BCM_NEW(pool, bcm_branch, count * copies),
                               .label_bits = BCM_NEW(pool, uint32_t, count)};
    BCM_TRY(bcm_pool_status(pool));
    list_labels(branches, trellis);
    list_branches(branches, trellis, copies);
    return copies == 1 ? find_butterflies(branches, pool, trellis) : BICMID_OK;
}
