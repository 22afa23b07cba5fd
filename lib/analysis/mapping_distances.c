/* A mapping's distance spectra and harmonic means. */
#include <math.h>

#include "analysis/label_geometry.h"
#include "bicmid/mapping_analysis.h"

/* Pairs of labels are counted in cells of distance, so that memory does not grow with their number. */
static const double CELL_WIDTH = 2.5e-5;
enum {
    CELLS_IN_A_LINE = 4
};

/* A pair of labels counts once for each bit in which they differ. */
typedef struct {
    double distance2_sum;
    uint32_t without_prior;
    uint32_t with_prior;
} tally;

static size_t cell_of(double distance2)
{
    return (size_t)(sqrt(distance2) / CELL_WIDTH);
}

/* No two labels are further apart than twice the furthest from label 0. */
static size_t cells_needed(const bcm_geometry *geometry)
{
    double furthest = 0;
    for (size_t label = 1; label < geometry->labels; label++)
        furthest = fmax(furthest, bcm_label_distance2(geometry, 0, label));
    return cell_of(4 * furthest) + 2;
}

static void count_pairs(tally *cells, const bcm_geometry *geometry)
{
    for (size_t a = 0; a < geometry->labels; a++)
        for (size_t b = 0; b < a; b++) {
            const double distance2 = bcm_label_distance2(geometry, a, b);
            const unsigned differing = (unsigned)__builtin_popcount((unsigned)(a ^ b));
            tally *cell = &cells[cell_of(distance2)];
            cell->distance2_sum += differing * distance2;
            cell->without_prior += differing;
            cell->with_prior += differing == 1;
        }
}

/* Joins neighbouring cells into the lines of the spectrum, in place, and returns their number. */
static size_t join_cells(tally *cells, size_t count)
{
    size_t lines = 0;
    size_t line_end = 0;
    for (size_t i = 0; i < count; i++) {
        if (cells[i].without_prior == 0)
            continue;
        if (i >= line_end) {
            cells[lines++] = cells[i];
            line_end = i + CELLS_IN_A_LINE;
        } else {
            cells[lines - 1].distance2_sum += cells[i].distance2_sum;
            cells[lines - 1].without_prior += cells[i].without_prior;
            cells[lines - 1].with_prior += cells[i].with_prior;
        }
    }
    return lines;
}

bicmid_status bicmid_mapping_spectrum(const bicmid_mapping *mapping, size_t capacity, double *distance2,
                                      double *without_prior, double *with_prior, size_t *count)
{
    BCM_REQUIRE_POINTER(count);
    *count = 0;
    bcm_geometry geometry;
    BCM_TRY(bcm_geometry_init(&geometry, mapping));
    bcm_pool pool = {0};
    const size_t cell_count = cells_needed(&geometry);
    tally *cells = BCM_NEW(&pool, tally, cell_count);
    BCM_TRY(bcm_pool_status(&pool));
    count_pairs(cells, &geometry);
    *count = join_cells(cells, cell_count);

    /* Either label of a pair can be the sent one. */
    const double sent_bits = (double)(geometry.labels * geometry.bits) / 2;
    for (size_t i = 0; i < bcm_min(*count, capacity); i++) {
        if (distance2)
            distance2[i] = cells[i].distance2_sum / cells[i].without_prior;
        if (without_prior)
            without_prior[i] = cells[i].without_prior / sent_bits;
        if (with_prior)
            with_prior[i] = cells[i].with_prior / sent_bits;
    }
    bcm_pool_free(&pool);
    return BICMID_OK;
}

static double inverse(double distance2)
{
    return distance2 > 0 ? 1 / distance2 : INFINITY;
}

/* The sum, over the bits of one label, of 1 / the squared distance to the nearest label with the other bit value. */
static double nearest_inverses(const bcm_geometry *geometry, size_t sent)
{
    double nearest[BICMID_MAX_LABEL_BITS];
    for (unsigned bit = 0; bit < geometry->bits; bit++)
        nearest[bit] = INFINITY;
    for (size_t label = 0; label < geometry->labels; label++) {
        const double distance2 = bcm_label_distance2(geometry, sent, label);
        for (unsigned bit = 0; bit < geometry->bits; bit++)
            if (distance2 < nearest[bit] && (label ^ sent) >> bit & 1)
                nearest[bit] = distance2;
    }
    double sum = 0;
    for (unsigned bit = 0; bit < geometry->bits; bit++)
        sum += inverse(nearest[bit]);
    return sum;
}

bicmid_status bicmid_mapping_harmonic_means(const bicmid_mapping *mapping, double *before, double *after)
{
    bcm_geometry geometry;
    BCM_TRY(bcm_geometry_init(&geometry, mapping));
    double sum_before = 0;
    double sum_after = 0;
    for (size_t sent = 0; sent < geometry.labels; sent++) {
        if (before)
            sum_before += nearest_inverses(&geometry, sent);
        for (unsigned bit = 0; bit < geometry.bits; bit++)
            sum_after += inverse(bcm_label_distance2(&geometry, sent, sent ^ (size_t)1 << bit));
    }
    const double terms = (double)(geometry.labels * geometry.bits);
    if (before)
        *before = terms / sum_before;
    if (after)
        *after = terms / sum_after;
    return BICMID_OK;
}
