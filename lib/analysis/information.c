/* Priors and mutual information for the callers' streams, which go through aligned rows piece by piece. */
#include <string.h>

#include "analysis/evidence.h"
#include "analysis/priors.h"
#include "core/cpu.h"
#include "core/memory.h"
#include "core/status.h"
#include "kernels/ranges.h"
#include "kernels/screen.h"

enum {
    PIECE = 1024
};

typedef struct {
    _Alignas(BCM_MAX_LANES * sizeof(float)) float llrs[PIECE];
    float sent[PIECE];
} piece;

/* Returns the rows that hold `count` bits. Without bits, all are 0. */
static size_t start_piece(piece *part, const bcm_kernels *kernels, size_t count, const uint8_t *bits)
{
    static const uint8_t zeros[PIECE] = {0};
    bcm_write_signs(count, bits ? bits : zeros, part->sent);
    memset(part->sent + count, 0, (PIECE - count) * sizeof(float));
    return bcm_divide_up(count, kernels->lanes);
}

static bicmid_status check_length(size_t count)
{
    BCM_REQUIRE(count <= BCM_MOST_EVIDENCE, "count is %zu, but one call takes at most %g values", count,
                (double)BCM_MOST_EVIDENCE);
    return BICMID_OK;
}

bicmid_status bicmid_random_priors(uint64_t seed, uint64_t stream, bicmid_priors kind, double information, size_t count,
                                   const uint8_t *bits, float *llrs)
{
    BCM_TRY(bcm_check_priors(kind));
    BCM_REQUIRE(information >= 0 && information <= 1, "information is %g, but it must be from 0 to 1", information);
    BCM_TRY(check_length(count));
    BCM_REQUIRE(llrs || count == 0, "llrs is NULL");
    BCM_TRY(bcm_check_bits("bits", bits, count));
    const bcm_kernels *kernels = bcm_kernels_choose();
    /* The public bits and Gaussian values have the n0s 0 and 1. */
    const bcm_stream source = bcm_stream_for(seed, 2, stream, BCM_PURPOSE_USER);
    const bcm_float_mode mode = bcm_float_mode_enter();
    const bcm_prior_model model = bcm_prior_model_for(kind, information);
    kernels->add_gaussian(&source, count, 1, NULL, llrs);
    piece part = {0};
    for (size_t first = 0; first < count; first += PIECE) {
        const size_t now = bcm_min(PIECE, count - first);
        const size_t rows = start_piece(&part, kernels, now, bits + first);
        memcpy(part.llrs, llrs + first, now * sizeof *llrs);
        bcm_make_priors(kernels, model, rows, part.sent, part.llrs, part.llrs);
        kernels->release_llrs(rows, part.llrs);
        memcpy(llrs + first, part.llrs, now * sizeof *llrs);
    }
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}

bicmid_status bicmid_mutual_information(bicmid_estimator estimator, size_t count, const float *llrs,
                                        const uint8_t *bits, double *information)
{
    const bcm_kernels *kernels = bcm_kernels_choose();
    BCM_TRY(bcm_check_estimator(estimator));
    BCM_REQUIRE_POINTER(information);
    BCM_TRY(check_length(count));
    BCM_REQUIRE(llrs || count == 0, "llrs is NULL");
    BCM_TRY(bcm_check_llrs(kernels, "llrs", llrs, count));
    if (estimator == BICMID_ESTIMATOR_MAGNITUDES)
        bits = NULL;
    else
        BCM_TRY(bcm_check_bits("bits", bits, count));
    const bcm_float_mode mode = bcm_float_mode_enter();
    bcm_evidence evidence = {0};
    piece part = {0};
    for (size_t first = 0; first < count; first += PIECE) {
        const size_t now = bcm_min(PIECE, count - first);
        const size_t rows = start_piece(&part, kernels, now, bits ? bits + first : NULL);
        memcpy(part.llrs, llrs + first, now * sizeof *llrs);
        bcm_evidence_add(&evidence, kernels, estimator, rows, part.llrs, part.sent);
    }
    *information = bcm_evidence_information(&evidence, estimator);
    bcm_float_mode_leave(mode);
    return BICMID_OK;
}
