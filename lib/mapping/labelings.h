/* The list of built-in mappings. */
#ifndef BCM_MAPPING_LABELINGS_H
#define BCM_MAPPING_LABELINGS_H

#include <stddef.h>
#include <stdint.h>

enum bcm_shape {
    BCM_SHAPE_GRAY_PAM,
    BCM_SHAPE_GRAY_PSK,
    BCM_SHAPE_GRAY_QAM,
    BCM_SHAPE_CROSS_QAM,
    BCM_SHAPE_ORTHOGONAL,
    BCM_SHAPE_GRID, /* the table holds I and Q */
    BCM_SHAPE_RINGS /* the table holds a radius, and an angle in half degrees */
};

typedef struct {
    const char *name;
    enum bcm_shape shape;
    unsigned label_bits;
    const int16_t (*table)[2]; /* one pair a label, at any scale */
} bcm_labeling;

/* Returns NULL past the last one. */
const bcm_labeling *bcm_labeling_at(size_t index);

#endif
