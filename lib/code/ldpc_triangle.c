/*
 * Orders the checks so that most give one bit each, greedily, after Richardson and Urbanke's approximate
 * triangulation. Punctured bits are solved for first, so that the information stays on sent ones.
 */
#include "code/ldpc.h"
#include "core/status.h"

typedef struct {
    const bcm_ldpc *code;
    bcm_lists checks_of_bit;
    /* For a check: whether it has its place, as a pivot or in the gap. For a bit: whether an early pivot uses it. */
    bool *placed, *used_early;
    uint32_t *pivot_of_check;
    /* Early pivots fill this from the start, and late ones from the end. */
    uint32_t *order;
    size_t early, late;
    /* A bit's checks without a place. The heap holds a key for each value that this has had. */
    uint32_t *degree;
    uint64_t *heap;
    size_t heap_size;
} triangle;

static void place_early(triangle *t, uint32_t check, uint32_t pivot)
{
    const bcm_lists *checks = &t->code->checks;
    t->placed[check] = true;
    t->pivot_of_check[check] = pivot;
    t->order[t->early++] = check;
    for (size_t i = checks->start[check]; i < checks->start[check + 1]; i++)
        t->used_early[checks->items[i]] = true;
}

/* Erasure decoding of the punctured bits: a check with only one of them left gives it. */
static bicmid_status peel_punctured(triangle *t, bcm_pool *temporary)
{
    const bcm_lists *checks = &t->code->checks;
    const bcm_lists *of_bit = &t->checks_of_bit;
    uint32_t *unknowns = BCM_NEW(temporary, uint32_t, checks->count);
    uint32_t *xor_of_unknowns = BCM_NEW(temporary, uint32_t, checks->count);
    uint32_t *queue = BCM_NEW(temporary, uint32_t, checks->count);
    BCM_TRY(bcm_pool_status(temporary));
    for (size_t bit = t->code->base.coded_bits; bit < t->code->bits; bit++) {
        for (size_t i = of_bit->start[bit]; i < of_bit->start[bit + 1]; i++) {
            unknowns[of_bit->items[i]]++;
            xor_of_unknowns[of_bit->items[i]] ^= (uint32_t)bit;
        }
    }
    size_t queued = 0;
    for (size_t check = 0; check < checks->count; check++)
        if (unknowns[check] == 1)
            queue[queued++] = (uint32_t)check;
    for (size_t next = 0; next < queued; next++) {
        if (unknowns[queue[next]] != 1)
            continue;
        const uint32_t bit = xor_of_unknowns[queue[next]];
        place_early(t, queue[next], bit);
        for (size_t i = of_bit->start[bit]; i < of_bit->start[bit + 1]; i++) {
            const uint32_t check = of_bit->items[i];
            xor_of_unknowns[check] ^= bit;
            if (--unknowns[check] == 1)
                queue[queued++] = check;
        }
    }
    return BICMID_OK;
}

/* The least key goes first: punctured before sent, then the lowest degree, then the last bit. */
static uint64_t key_of(const triangle *t, uint32_t bit)
{
    return (uint64_t)(bit < t->code->base.coded_bits) << 63 | (uint64_t)t->degree[bit] << 32 | (uint32_t)~bit;
}

static void offer(triangle *t, uint32_t bit)
{
    if (t->used_early[bit] || t->degree[bit] == 0)
        return;
    const uint64_t key = key_of(t, bit);
    size_t at = t->heap_size++;
    for (; at > 0 && t->heap[(at - 1) / 2] > key; at = (at - 1) / 2)
        t->heap[at] = t->heap[(at - 1) / 2];
    t->heap[at] = key;
}

static uint64_t take_least(triangle *t)
{
    const uint64_t least = t->heap[0];
    const uint64_t last = t->heap[--t->heap_size];
    size_t at = 0;
    for (size_t child = 1; child < t->heap_size; at = child, child = 2 * at + 1) {
        child += child + 1 < t->heap_size && t->heap[child + 1] < t->heap[child];
        if (t->heap[child] >= last)
            break;
        t->heap[at] = t->heap[child];
    }
    t->heap[at] = last;
    return least;
}

/* One of the bit's open checks gives it, after all that are still open. Its others go to the gap. */
static void place_late(triangle *t, uint32_t bit)
{
    const bcm_lists *checks = &t->code->checks;
    for (size_t i = t->checks_of_bit.start[bit]; i < t->checks_of_bit.start[bit + 1]; i++) {
        const uint32_t check = t->checks_of_bit.items[i];
        if (t->placed[check])
            continue;
        t->placed[check] = true;
        if (t->degree[bit] == 1) {
            t->pivot_of_check[check] = bit;
            t->order[checks->count - ++t->late] = check;
        }
        for (size_t j = checks->start[check]; j < checks->start[check + 1]; j++) {
            t->degree[checks->items[j]]--;
            offer(t, checks->items[j]);
        }
    }
}

static void place_the_rest(triangle *t)
{
    for (uint32_t bit = 0; bit < t->code->bits; bit++) {
        t->degree[bit] = bcm_list_length(&t->checks_of_bit, bit);
        offer(t, bit);
    }
    while (t->heap_size > 0) {
        const uint64_t key = take_least(t);
        const uint32_t bit = ~(uint32_t)key;
        if (key == key_of(t, bit))
            place_late(t, bit);
    }
}

static void append_check(const triangle *t, bcm_lists *to, size_t check)
{
    const bcm_lists *checks = &t->code->checks;
    const uint32_t pivot = t->pivot_of_check[check];
    uint32_t end = to->start[to->count];
    if (pivot != BCM_LDPC_NONE)
        to->items[end++] = pivot;
    for (size_t i = checks->start[check]; i < checks->start[check + 1]; i++)
        if (checks->items[i] != pivot)
            to->items[end++] = checks->items[i];
    to->start[++to->count] = end;
}

static bicmid_status write_order(const triangle *t, bcm_ldpc_solver *solver, bcm_pool *pool)
{
    const bcm_lists *checks = &t->code->checks;
    solver->checks.start = BCM_NEW(pool, uint32_t, checks->count + 1);
    solver->checks.items = BCM_NEW(pool, uint32_t, checks->start[checks->count]);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t i = 0; i < checks->count; i++)
        if (i < t->early || i >= checks->count - t->late)
            append_check(t, &solver->checks, t->order[i]);
    solver->pivots = solver->checks.count;
    for (size_t check = 0; check < checks->count; check++)
        if (t->pivot_of_check[check] == BCM_LDPC_NONE && bcm_list_length(checks, check) > 0)
            append_check(t, &solver->checks, check);
    solver->gap = solver->checks.count - solver->pivots;
    return BICMID_OK;
}

bicmid_status bcm_ldpc_triangulate(bcm_ldpc *code, bcm_pool *temporary)
{
    const size_t checks = code->checks.count;
    triangle t = {.code = code,
                  .placed = BCM_NEW(temporary, bool, checks),
                  .used_early = BCM_NEW(temporary, bool, code->bits),
                  .pivot_of_check = BCM_NEW(temporary, uint32_t, checks),
                  .order = BCM_NEW(temporary, uint32_t, checks),
                  .degree = BCM_NEW(temporary, uint32_t, code->bits),
                  .heap = BCM_NEW(temporary, uint64_t, code->checks.start[checks])};
    BCM_TRY(bcm_pool_status(temporary));
    BCM_TRY(bcm_lists_transpose(&t.checks_of_bit, temporary, &code->checks, code->bits));
    for (size_t check = 0; check < checks; check++)
        t.pivot_of_check[check] = BCM_LDPC_NONE;
    BCM_TRY(peel_punctured(&t, temporary));
    place_the_rest(&t);
    return write_order(&t, &code->solver, &code->base.shared.pool);
}
