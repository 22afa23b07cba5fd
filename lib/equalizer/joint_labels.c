#include "equalizer/joint_labels.h"

#include "core/status.h"

bicmid_status bcm_join_mappings(bicmid_mapping **out, const bicmid_mapping *const *mappings, unsigned transmit)
{
    unsigned bits = 0;
    for (unsigned k = 0; k < transmit; k++) {
        BCM_REQUIRE(mappings[k]->dimensions == 1, "an orthogonal mapping cannot be detected jointly");
        bits += mappings[k]->bits;
    }
    BCM_REQUIRE(bits <= BICMID_MAX_LABEL_BITS,
                "the labels of %u transmit antennas have %u bits in all, but joint detection takes at most %d",
                transmit, bits, BICMID_MAX_LABEL_BITS);
    BCM_TRY(bcm_mapping_create_vectors(out, bits, transmit));
    for (size_t label = 0; label < (size_t)1 << bits; label++) {
        size_t rest = label;
        for (size_t k = transmit; k-- > 0; rest >>= mappings[k]->bits)
            bcm_copy_point(mappings[k], rest & (((size_t)1 << mappings[k]->bits) - 1),
                           (*out)->points + 2 * (label * transmit + k));
    }
    return BICMID_OK;
}

bicmid_status bcm_joint_labels_init(bcm_joint_labels *labels, bcm_pool *pool, const bicmid_mapping *joined,
                                    unsigned receive)
{
    const size_t count = (size_t)1 << joined->bits;
    const size_t floats = 2 * (size_t)joined->dimensions;
    double *points = BCM_NEW(pool, double, count *floats);
    uint8_t *first_changed = BCM_NEW(pool, uint8_t, count);
    float *scratch = BCM_NEW(pool, float, count *BCM_MAX_LANES);
    BCM_TRY(bcm_pool_status(pool));
    for (size_t i = 0; i < count * floats; i++)
        points[i] = joined->points[i];
    for (size_t label = 1; label < count; label++) {
        size_t same = 0;
        while (same < floats && points[label * floats + same] == points[(label - 1) * floats + same])
            same++;
        first_changed[label] = (uint8_t)(same / 2);
    }
    *labels = (bcm_joint_labels){joined->dimensions, receive, count, points, first_changed, scratch};
    return BICMID_OK;
}
