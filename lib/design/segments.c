#include "design/segments.h"

#include <stdbool.h>

static const unsigned degrees[BCM_NODE_DEGREES] = {1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 25, 33, 65};
static const unsigned checks[BCM_CHECK_DEGREES] = {0, 2, 3, 4, 5, 7, 9, 13, 25, 65};

enum {
    MOST_COPIES = 64
};

unsigned bcm_segment_degree(size_t kind)
{
    return degrees[kind / BCM_CHECK_DEGREES];
}

unsigned bcm_segment_check(size_t kind)
{
    return checks[kind % BCM_CHECK_DEGREES];
}

double bcm_segment_rate(size_t kind)
{
    const unsigned check = bcm_segment_check(kind);
    return (check ? (check - 1.0) / check : 1) / bcm_segment_degree(kind);
}

/* The densities of n independent copies joined by one operation, each worked out when it is first needed. */
typedef struct {
    const bcm_density_tables *tables;
    bcm_density (*join)(const bcm_density_tables *tables, const bcm_density *a, const bcm_density *b);
    bool known[MOST_COPIES + 1];
    bcm_density of[MOST_COPIES + 1];
} copies;

static void start_copies(copies *all, const bcm_density *one)
{
    for (unsigned n = 0; n <= MOST_COPIES; n++)
        all->known[n] = n == 1;
    all->of[1] = *one;
}

/* Goes through the leading binary digits of the count. */
static const bcm_density *joined(copies *all, unsigned count)
{
    for (int shift = 30 - __builtin_clz(count); shift >= 0; shift--) {
        for (unsigned n = count >> shift & ~1U; n <= count >> shift; n++) {
            const unsigned part = n % 2 ? 1 : n / 2;
            if (!all->known[n])
                all->of[n] = all->join(all->tables, &all->of[part], &all->of[n - part]);
            all->known[n] = true;
        }
    }
    return &all->of[count];
}

void bcm_segments_decode(const bcm_density_tables *tables, const bcm_density *input,
                         bcm_density extrinsic[BCM_SEGMENT_KINDS])
{
    static const bcm_density nothing = {{1}};
    copies sums = {.tables = tables, .join = bcm_density_sum};
    copies box_sums = {.tables = tables, .join = bcm_density_check};
    start_copies(&sums, input);
    for (size_t d = 0; d < BCM_NODE_DEGREES; d++) {
        const bcm_density *others = degrees[d] > 1 ? joined(&sums, degrees[d] - 1) : &nothing;
        const bcm_density node = bcm_density_sum(tables, others, input);
        start_copies(&box_sums, &node);
        for (size_t c = 0; c < BCM_CHECK_DEGREES; c++)
            extrinsic[d * BCM_CHECK_DEGREES + c] =
                checks[c] ? bcm_density_sum(tables, others, joined(&box_sums, checks[c] - 1)) : *others;
    }
}
