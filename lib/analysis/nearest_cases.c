/* Sorts the bits of a mapping into the six cases. */
#include "analysis/nearest_cases.h"

#include <math.h>
#include <stdlib.h>

#include "analysis/label_geometry.h"

enum {
    MAX_COMPETITORS = 4
};

/* Wide enough for points that were typed with four decimals. */
static const double SAME_DISTANCE = 3e-4;
static const double SAME_COSINE = 2e-3;

typedef struct {
    size_t labels[MAX_COMPETITORS + 1];
    size_t count; /* stops one above the most that a case has */
    double distance;
} competitors;

static bool is_listed(const competitors *found, const bcm_geometry *geometry, size_t label)
{
    for (size_t i = 0; i < found->count; i++)
        if (bcm_label_distance2(geometry, found->labels[i], label) == 0)
            return true;
    return false;
}

/* `distances` holds the distance from `sent` to each label. */
static competitors nearest_competitors(const bcm_geometry *geometry, const double *distances, size_t sent, size_t mask)
{
    competitors found = {.distance = INFINITY};
    for (size_t label = 0; label < geometry->labels; label++)
        if ((label ^ sent) & mask && distances[label] < found.distance)
            found.distance = distances[label];
    for (size_t label = 0; label < geometry->labels && found.count <= MAX_COMPETITORS; label++)
        if ((label ^ sent) & mask && distances[label] < found.distance + SAME_DISTANCE &&
            !is_listed(&found, geometry, label))
            found.labels[found.count++] = label;
    return found;
}

/* Returns false if the competitors lie in none of the six ways. */
static bool classify(bcm_nearest_case *out, const bcm_geometry *geometry, size_t sent, const competitors *found)
{
    size_t right = 0;
    size_t opposite = 0;
    double cosine = 1;
    for (size_t i = 0; i < found->count; i++)
        for (size_t j = 0; j < i; j++) {
            const size_t a = found->labels[i];
            const size_t b = found->labels[j];
            cosine = bcm_step_product(geometry, sent, a, b) /
                     sqrt(bcm_label_distance2(geometry, sent, a) * bcm_label_distance2(geometry, sent, b));
            right += fabs(cosine) < SAME_COSINE;
            opposite += cosine + 1 < SAME_COSINE * SAME_COSINE;
        }
    *out = (bcm_nearest_case){BCM_CASE_ONE, found->distance, 0, 1 / (double)(geometry->labels * geometry->bits)};
    switch (found->count) {
    case 1:
        return true;
    case 2:
        out->formation = BCM_CASE_ANY_ANGLE;
        if (right || opposite) {
            out->formation = right ? BCM_CASE_RIGHT_ANGLE : BCM_CASE_OPPOSITE;
            cosine = right ? 0 : -1;
        }
        out->angle = acos(fmin(cosine, 1));
        return true;
    case 3:
        out->formation = BCM_CASE_THREE_SIDES;
        return right == 2 && opposite == 1;
    case 4:
        out->formation = BCM_CASE_FOUR_SIDES;
        return right == 4 && opposite == 2;
    default:
        return false;
    }
}

static bicmid_status classify_label(bcm_nearest_case *cases, const bcm_geometry *geometry, size_t sent,
                                    double *distances)
{
    for (size_t label = 0; label < geometry->labels; label++)
        distances[label] = sqrt(bcm_label_distance2(geometry, sent, label));
    for (unsigned bit = 0; bit < geometry->bits; bit++) {
        const competitors found = nearest_competitors(geometry, distances, sent, geometry->labels >> (bit + 1));
        BCM_REQUIRE_COVERED(
            found.distance > 0,
            "the six closed-form cases do not cover an extended mapping: labels %zu and %zu share a point", sent,
            found.labels[0]);
        BCM_REQUIRE_COVERED(
            classify(&cases[bit], geometry, sent, &found),
            "the six closed-form cases do not cover this mapping: bit %u of label %zu has more than two "
            "nearest competitors, and they do not lie on a cross",
            bit, sent);
    }
    return BICMID_OK;
}

/* Orders by formation, then by distance and angle on a grid too fine to change a result. */
static int compare_cases(const void *left, const void *right)
{
    const bcm_nearest_case *a = left;
    const bcm_nearest_case *b = right;
    double order = (double)a->formation - (double)b->formation;
    if (order == 0)
        order = round(1e5 * log(a->distance)) - round(1e5 * log(b->distance));
    if (order == 0)
        order = round(1e5 * a->angle) - round(1e5 * b->angle);
    return (order > 0) - (order < 0);
}

bicmid_status bcm_nearest_cases_init(bcm_nearest_cases *out, bcm_pool *pool, const bicmid_mapping *mapping)
{
    *out = (bcm_nearest_cases){0};
    bcm_geometry geometry;
    BCM_TRY(bcm_geometry_init(&geometry, mapping));
    const size_t total = geometry.labels * geometry.bits;
    bcm_nearest_case *cases = BCM_NEW(pool, bcm_nearest_case, total);
    double *distances = BCM_NEW(pool, double, geometry.labels);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t sent = 0; sent < geometry.labels; sent++)
        BCM_TRY(classify_label(cases + sent * geometry.bits, &geometry, sent, distances));

    qsort(cases, total, sizeof *cases, compare_cases);
    size_t count = 1;
    for (size_t i = 1; i < total; i++) {
        if (compare_cases(&cases[count - 1], &cases[i]) == 0)
            cases[count - 1].share += cases[i].share;
        else
            cases[count++] = cases[i];
    }
    *out = (bcm_nearest_cases){cases, count};
    return BICMID_OK;
}
