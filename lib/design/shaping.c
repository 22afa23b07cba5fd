#include "design/shaping.h"

#include <math.h>
#include <string.h>

#include "bicmid/capacity.h"
#include "core/status.h"
#include "mapping/mapping.h"

enum {
    /* Each bit more doubles the demapper's work, so only the highest rates get the longest labels. */
    SHORTEST_LABEL = 4,
    CHEAP_LABEL = 6,
    USUAL_LONGEST_LABEL = 8,
    /* The levels on each half axis that a shape may use. */
    HALF_LEVELS = 12,
    QUADRANT_POINTS = HALF_LEVELS * HALF_LEVELS,
    WIDTHS = 48
};

/* A longer label is worth its work only for more than this. */
#define WORTHWHILE_DB 0.04

bicmid_status bcm_shape_mapping(bicmid_mapping **out, const bcm_shape *shape, const uint32_t *point_of_label)
{
    float points[2 * BCM_MOST_SHAPE_LABELS] = {0};
    const size_t labels = (size_t)1 << shape->bits;
    for (size_t i = 0; i < 2 * labels; i++)
        points[i] = (float)shape->points[2 * (size_t)point_of_label[i / 2] + i % 2];
    return bicmid_mapping_create(out, points, labels);
}

double bcm_shape_energy(const bcm_shape *shape)
{
    const size_t labels = (size_t)1 << shape->bits;
    double energy = 0;
    for (size_t i = 0; i < 2 * labels; i++)
        energy += pow(shape->points[2 * (size_t)shape->point_of_label[i / 2] + i % 2], 2);
    return energy / (double)labels;
}

bicmid_status bcm_uniform_shapes(bcm_shapes *shapes, const bicmid_mapping *constellation)
{
    const bcm_point_set *set = &constellation->plan.whole;
    BCM_REQUIRE(constellation->dimensions == 1, "the constellation is orthogonal, so all its labelings are alike");
    BCM_REQUIRE(set->points >= 2 && set->points <= BCM_MOST_SHAPE_LABELS,
                "the constellation has %u distinct points, but a design takes from 2 to %d", set->points,
                BCM_MOST_SHAPE_LABELS);
    const unsigned fewest_bits = (unsigned)ceil(log2(set->points));
    const unsigned longest = (unsigned)bcm_max(fewest_bits, bcm_min(fewest_bits + 4, USUAL_LONGEST_LABEL));
    shapes->count = 0;
    for (unsigned bits = (unsigned)bcm_max(fewest_bits + 2, longest) - 2; bits <= longest; bits++) {
        bcm_shape *shape = &shapes->shape[shapes->count++];
        shape->bits = bits;
        shape->point_count = set->points;
        for (size_t i = 0; i < 2 * shape->point_count; i++)
            shape->points[i] = set->axis[i % 2].level[set->axis[i % 2].level_of_point[i / 2]];
        for (uint32_t label = 0; label < 1U << bits; label++)
            shape->point_of_label[label] = label % set->points;
    }
    return BICMID_OK;
}

static double level_of(size_t index)
{
    return 2.0 * (double)index + 1;
}

/* Shares out a quadrant's labels as a Gaussian of this variance would, by the largest remainders. */
static void count_labels(unsigned labels, double variance, unsigned counts[QUADRANT_POINTS])
{
    double owed[QUADRANT_POINTS];
    double total = 0;
    for (size_t i = 0; i < QUADRANT_POINTS; i++) {
        owed[i] = exp(-(pow(level_of(i / HALF_LEVELS), 2) + pow(level_of(i % HALF_LEVELS), 2)) / (2 * variance));
        total += owed[i];
        counts[i] = 0;
    }
    for (unsigned label = 0; label < labels; label++) {
        size_t neediest = 0;
        for (size_t i = 1; i < QUADRANT_POINTS; i++)
            if (owed[i] > owed[neediest])
                neediest = i;
        counts[neediest]++;
        owed[neediest] -= total / labels;
    }
}

/* Turns the quadrant four times, so that the mean is zero and I and Q are alike. */
static void fill_shape(bcm_shape *shape, unsigned bits, const unsigned counts[QUADRANT_POINTS])
{
    shape->bits = bits;
    shape->point_count = 0;
    size_t label = 0;
    for (size_t i = 0; i < QUADRANT_POINTS; i++) {
        double point[2] = {level_of(i / HALF_LEVELS), level_of(i % HALF_LEVELS)};
        for (int turn = 0; counts[i] > 0 && turn < 4; turn++) {
            memcpy(shape->points + 2 * shape->point_count, point, sizeof point);
            for (unsigned copy = 0; copy < counts[i]; copy++)
                shape->point_of_label[label++] = (uint32_t)shape->point_count;
            shape->point_count++;
            const double real = point[0];
            point[0] = -point[1];
            point[1] = real;
        }
    }
}

static bicmid_status capacity_of_shape(const bcm_shape *shape, double esn0_db, double *capacity)
{
    bicmid_mapping *mapping = NULL;
    BCM_TRY(bcm_shape_mapping(&mapping, shape, shape->point_of_label));
    const bicmid_status status = bicmid_mapping_capacity(mapping, BICMID_LIMIT_CM, esn0_db, capacity);
    bicmid_mapping_destroy(mapping);
    return status;
}

/* Of shapes that are as good, the one with fewer points wins. Gives the SNR at which Shannon's formula says as much. */
static bicmid_status best_shape(bcm_shape *shape, unsigned bits, double esn0_db, double *worth_db)
{
    unsigned best[QUADRANT_POINTS] = {0};
    unsigned last[QUADRANT_POINTS] = {0};
    *worth_db = -INFINITY;
    for (int width = 0; width < WIDTHS; width++) {
        unsigned counts[QUADRANT_POINTS];
        count_labels(1U << (bits - 2), 0.5 * pow(1.12, width), counts);
        if (memcmp(counts, last, sizeof last) == 0)
            continue;
        memcpy(last, counts, sizeof last);
        fill_shape(shape, bits, counts);
        double capacity = 0;
        BCM_TRY(capacity_of_shape(shape, esn0_db, &capacity));
        const double worth = bicmid_shannon_limit_db(capacity);
        if (width == 0 || worth > *worth_db + WORTHWHILE_DB / 8) {
            *worth_db = worth;
            memcpy(best, counts, sizeof best);
        } else if (worth < *worth_db - WORTHWHILE_DB) {
            break;
        }
    }
    fill_shape(shape, bits, best);
    return BICMID_OK;
}

bicmid_status bcm_best_shapes(bcm_shapes *shapes, double esn0_db)
{
    const double shannon = log2(1 + pow(10, esn0_db / 10));
    const unsigned longest = (unsigned)fmin(fmax(USUAL_LONGEST_LABEL, floor(shannon) + 4), BCM_MOST_SHAPE_BITS);
    double worth_db[BCM_MOST_SHAPE_BITS + 1] = {0};
    for (unsigned bits = SHORTEST_LABEL; bits <= longest; bits++)
        BCM_TRY(best_shape(&shapes->shape[0], bits, esn0_db, &worth_db[bits]));
    unsigned enough = SHORTEST_LABEL;
    while (worth_db[enough] < worth_db[longest] - WORTHWHILE_DB)
        enough++;
    /* The curve's form depends on the label length too, so the neighbours get a try, but for dear ones. */
    const size_t last = bcm_max(enough, bcm_min(enough + 1, CHEAP_LABEL));
    shapes->count = 0;
    for (unsigned bits = (unsigned)bcm_max(SHORTEST_LABEL, enough - 1); bits <= last; bits++)
        BCM_TRY(best_shape(&shapes->shape[shapes->count++], bits, esn0_db, &worth_db[bits]));
    return BICMID_OK;
}
