#include "link/tally.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/status.h"

/* The two-sided 95% point of the normal distribution. */
#define Z95 1.959963984540054

static bicmid_status make_room(bcm_tally *tally, uint32_t passes)
{
    if (tally->class_count == tally->class_room) {
        const size_t room = 2 * tally->class_room + 16;
        bcm_error_class *classes = realloc(tally->classes, room * sizeof *classes);
        if (!classes)
            return bcm_fail(BICMID_ERROR_MEMORY, "out of memory for the error counts");
        tally->classes = classes;
        tally->class_room = room;
    }
    if (passes > tally->longest_run) {
        bcm_pass_errors *by_pass = realloc(tally->by_pass, passes * sizeof *by_pass);
        if (!by_pass)
            return bcm_fail(BICMID_ERROR_MEMORY, "out of memory for the error counts");
        memset(by_pass + tally->longest_run, 0, (passes - tally->longest_run) * sizeof *by_pass);
        tally->by_pass = by_pass;
        tally->longest_run = passes;
    }
    return BICMID_OK;
}

static bcm_error_class *class_for(bcm_tally *tally, uint32_t errors)
{
    size_t low = 0;
    for (size_t high = tally->class_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (tally->classes[middle].errors < errors)
            low = middle + 1;
        else
            high = middle;
    }
    bcm_error_class *found = &tally->classes[low];
    if (low == tally->class_count || found->errors != errors) {
        memmove(found + 1, found, (tally->class_count++ - low) * sizeof *found);
        *found = (bcm_error_class){errors, 0};
    }
    return found;
}

bicmid_status bcm_tally_add(bcm_tally *tally, uint32_t passes, const uint32_t *errors)
{
    BCM_TRY(make_room(tally, passes));
    const uint32_t final = errors[passes - 1];
    for (uint32_t pass = 0; pass < passes; pass++)
        tally->by_pass[pass].running += errors[pass];
    tally->by_pass[passes - 1].ending += final;
    class_for(tally, final)->frames++;
    tally->frames++;
    tally->bit_errors += final;
    tally->frame_errors += final > 0;
    tally->passes += passes;
    return BICMID_OK;
}

void bcm_tally_free(bcm_tally *tally)
{
    free(tally->classes);
    free(tally->by_pass);
}

static double errors_of_rank(const bcm_tally *tally, uint64_t rank)
{
    size_t i = 0;
    for (; rank >= tally->classes[i].frames; i++)
        rank -= tally->classes[i].frames;
    return tally->classes[i].errors;
}

double bcm_tally_median_errors(const bcm_tally *tally)
{
    return tally->frames
               ? (errors_of_rank(tally, (tally->frames - 1) / 2) + errors_of_rank(tally, tally->frames / 2)) / 2
               : 0;
}

void bcm_tally_ber_by_pass(const bcm_tally *tally, size_t frame_bits, unsigned iterations, double *ber)
{
    const double bits = fmax((double)tally->frames, 1) * (double)frame_bits;
    uint64_t of_ended_frames = 0;
    for (unsigned pass = 0; pass < iterations; pass++) {
        const bcm_pass_errors errors = pass < tally->longest_run ? tally->by_pass[pass] : (bcm_pass_errors){0};
        ber[pass] = (double)(of_ended_frames + errors.running) / bits;
        of_ended_frames += errors.ending;
    }
}

bcm_interval bcm_wilson_interval(double share, double samples)
{
    if (samples <= 0)
        return (bcm_interval){0, 1};
    const double pull = Z95 * Z95 / samples;
    const double centre = share + pull / 2;
    const double reach = sqrt(pull * share * (1 - share) + pull * pull / 4);
    return (bcm_interval){share * share / (centre + reach), fmin(1, fmax(share, (centre + reach) / (1 + pull)))};
}

bcm_interval bcm_tally_fer_interval(const bcm_tally *tally)
{
    const double frames = (double)tally->frames;
    return bcm_wilson_interval((double)tally->frame_errors / fmax(frames, 1), frames);
}

/* The two-sided 95% point of Student's distribution: tabulated at first, then its expansion in 1 / freedom. */
static double student_95(uint64_t freedom)
{
    static const double first[] = {12.706, 4.303, 3.182, 2.776};
    const double step = 1 / (double)freedom;
    return freedom <= 4 ? first[freedom - 1] : Z95 + step * (2.3723 + step * (2.8225 + step * 2.5558));
}

/*
 * Errors come in bursts, so the bits are worth only as many independent samples as would give the variance that is
 * seen between frames. Where none can be seen, a frame is one sample.
 */
bcm_interval bcm_tally_ber_interval(const bcm_tally *tally, size_t frame_bits)
{
    const double frames = (double)tally->frames;
    const double bits = frames * (double)frame_bits;
    const double ber = (double)tally->bit_errors / fmax(bits, 1);
    if (tally->frames < 2 || ber == 0 || ber == 1)
        return bcm_wilson_interval(ber, frames);
    double squares = 0;
    for (size_t i = 0; i < tally->class_count; i++) {
        const double deviation = tally->classes[i].errors / (double)frame_bits - ber;
        squares += (double)tally->classes[i].frames * deviation * deviation;
    }
    const double variance_of_ber = fmax(squares / (frames - 1) / frames, ber * (1 - ber) / bits);
    const double widening = student_95(tally->frames - 1) / Z95;
    return bcm_wilson_interval(ber, fmax(frames, ber * (1 - ber) / variance_of_ber / (widening * widening)));
}
