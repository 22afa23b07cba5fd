/* Builds the built-in mappings. Equal coordinates come out as equal floats, so that the demapper can share them. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "core/memory.h"
#include "core/spelling.h"
#include "core/status.h"
#include "mapping/labelings.h"
#include "mapping/mapping.h"

typedef struct {
    double i, q;
} point;

/* The cosine of step / steps of a turn. Folding into one quadrant in integers keeps the symmetries exact. */
static double cosine(unsigned step, unsigned steps)
{
    step %= steps;
    if (2 * step > steps)
        step = steps - step;
    const double from_axis = (double)steps - 4.0 * step;
    return copysign(sin(M_PI / 2 * fabs(from_axis) / steps), from_axis);
}

static point on_ring(double radius, unsigned step, unsigned steps)
{
    return (point){radius * cosine(step, steps), radius * cosine(4 * step + 3 * steps, 4 * steps)};
}

/* 3GPP 38.211's s0 (4 - s1 (2 - s2)), for any depth, over the label's bits first, first + stride, ... */
static double gray_level(unsigned label, unsigned label_bits, unsigned first, unsigned stride)
{
    double level = 0;
    const unsigned depth = (label_bits - first + stride - 1) / stride;
    for (unsigned inner = 0; inner < depth; inner++) {
        const unsigned bit = first + (depth - 1 - inner) * stride;
        const double sign = label >> (label_bits - 1 - bit) & 1 ? -1 : 1;
        level = sign * ((1U << inner) - level);
    }
    return level;
}

static point gray_qam(unsigned label, unsigned label_bits)
{
    return (point){gray_level(label, label_bits, 0, 2), gray_level(label, label_bits, 1, 2)};
}

/* Moves the outer columns of the 8 by 4 rectangle above and below it. Neighbours then differ in 7/6 bits on average. */
static point cross_qam(unsigned label)
{
    const point p = gray_qam(label, 5);
    return fabs(p.i) < 7 ? p : (point){copysign(p.q, p.i), copysign(5, p.q)};
}

static unsigned gray_rank(unsigned label)
{
    unsigned rank = 0;
    for (; label != 0; label >>= 1)
        rank ^= label;
    return rank;
}

static point point_of(const bcm_labeling *labeling, unsigned label)
{
    switch (labeling->shape) {
    case BCM_SHAPE_GRAY_PAM:
        return (point){gray_level(label, labeling->label_bits, 0, 1), 0};
    case BCM_SHAPE_GRAY_PSK:
        return on_ring(1, gray_rank(label), 1U << labeling->label_bits);
    case BCM_SHAPE_GRAY_QAM:
        return gray_qam(label, labeling->label_bits);
    case BCM_SHAPE_CROSS_QAM:
        return cross_qam(label);
    case BCM_SHAPE_RINGS:
        return on_ring(labeling->table[label][0], (unsigned)labeling->table[label][1], 720);
    case BCM_SHAPE_ORTHOGONAL:
        return (point){1, 0};
    case BCM_SHAPE_GRID:
        break;
    }
    return (point){labeling->table[label][0], labeling->table[label][1]};
}

/* Label m sends sample m alone. */
static bicmid_status create_orthogonal(bicmid_mapping **out, unsigned label_bits)
{
    const unsigned tones = 1U << label_bits;
    BCM_TRY(bcm_mapping_create_vectors(out, label_bits, tones));
    for (size_t label = 0; label < tones; label++)
        (*out)->points[2 * (label * tones + label)] = 1;
    return BICMID_OK;
}

static bicmid_status create_with_unit_energy(bicmid_mapping **out, const bcm_labeling *labeling)
{
    if (labeling->shape == BCM_SHAPE_ORTHOGONAL)
        return create_orthogonal(out, labeling->label_bits);
    const size_t labels = (size_t)1 << labeling->label_bits;
    double energy = 0;
    for (size_t label = 0; label < labels; label++) {
        const point p = point_of(labeling, (unsigned)label);
        energy += p.i * p.i + p.q * p.q;
    }
    const double scale = sqrt((double)labels / energy);

    bcm_pool pool = {0};
    float *points = BCM_NEW(&pool, float, 2 * labels);
    if (!points)
        return BICMID_ERROR_MEMORY;
    for (size_t label = 0; label < labels; label++) {
        const point p = point_of(labeling, (unsigned)label);
        points[2 * label] = (float)(scale * p.i);
        points[2 * label + 1] = (float)(scale * p.q);
    }
    const bicmid_status status = bicmid_mapping_create(out, points, labels);
    bcm_pool_free(&pool);
    return status;
}

const char *bicmid_mapping_name(size_t index)
{
    const bcm_labeling *labeling = bcm_labeling_at(index);
    return labeling ? labeling->name : NULL;
}

/* The textbooks' QPSK, 16QAM and 8-PSK are far from our names in spelling, so they are put in our order first. */
static const char *nearest_mapping(const char *typed)
{
    char ours[64];
    (void)snprintf(ours, sizeof "qpsk", "%.4s", typed);
    if (bcm_same_name(ours, "bpsk"))
        return "bpsk";
    if (bcm_same_name(ours, "qpsk")) {
        (void)snprintf(ours, sizeof ours, "qam4%.32s", typed[4] ? typed + 4 : "-gray");
        return bcm_nearest_name(ours, bicmid_mapping_name);
    }
    const size_t digits = strspn(typed, "0123456789");
    const char *family = typed + digits + (typed[digits] == '-');
    const size_t letters = strcspn(family, "-_ ");
    if (digits + letters >= sizeof ours)
        return bcm_nearest_name(typed, bicmid_mapping_name);
    const bool is_orthogonal = strspn(family, "fF") == 1 || strspn(family, "pP") == 2;
    const bool lacks_labeling = !is_orthogonal && !family[letters] && strpbrk(typed, "0123456789");
    const char *usual_labeling = *family == 'a' || *family == 'A' ? "-dvbs2" : "-gray";
    (void)snprintf(ours, sizeof ours, "%.*s%.*s%s", (int)letters, family, (int)digits, typed,
                   lacks_labeling ? usual_labeling : family + letters);
    return bcm_nearest_name(ours, bicmid_mapping_name);
}

bicmid_status bicmid_mapping_create_named(bicmid_mapping **out, const char *name)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(name);
    for (size_t index = 0; bcm_labeling_at(index); index++)
        if (bcm_same_name(name, bicmid_mapping_name(index)))
            return create_with_unit_energy(out, bcm_labeling_at(index));
    return bcm_fail(BICMID_ERROR_ARGUMENT, "no mapping is named \"%.80s\"; did you mean \"%s\"?", name,
                    nearest_mapping(name));
}
