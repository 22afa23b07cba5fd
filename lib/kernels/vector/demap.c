#include "kernels/vector/labels.h"
#include "kernels/vector/likelihood.h"

/* After a stretch in which every row underflowed, this many go to logarithms without a try. */
enum {
    STRETCHES_WITHOUT_TRYING = 7
};

typedef struct {
    const bcm_point_set *set;
    size_t stride;
    const vec *observed;
    const vec *prior;
    vec *extrinsic;
    vec *scratch;
} demap_job;

static uint32_t demap_rows(domain d, const demap_job *job, size_t first, size_t rows)
{
    const bcm_point_set *set = job->set;
    KERNEL(likelihoods)
    (d, set, rows, job->observed + first * bcm_observed_rows(set), job->scratch, job->scratch + likelihood_rows(set));
    const weighted_labels labels = {
        set, job->scratch, set->point_of_label, job->stride, job->prior + first * job->stride, BCM_LLR_KNOWN};
    return KERNEL(label_extrinsics)(d, &labels, rows, job->extrinsic + first * job->stride);
}

static void demap_part(const demap_job *job, size_t rows, bool max_log)
{
    const size_t stretch = rows_at_a_time(job->set);
    unsigned untried = 0;
    for (size_t first = 0; first < rows; first += stretch) {
        const size_t count = rows - first < stretch ? rows - first : stretch;
        /* With one bit there is nothing to sum, and max-log is exact. */
        if (max_log || job->set->bits == 1) {
            demap_rows(MAX_LOG, job, first, count);
        } else if (untried > 0) {
            untried--;
            demap_rows(LOGARITHMS, job, first, count);
        } else {
            uint32_t underflowed = demap_rows(PROBABILITIES, job, first, count);
            if (underflowed == (1U << count) - 1)
                untried = STRETCHES_WITHOUT_TRYING;
            for (; underflowed; underflowed &= underflowed - 1)
                demap_rows(LOGARITHMS, job, first + (size_t)__builtin_ctz(underflowed), 1);
        }
    }
}

void KERNEL(demap)(const bcm_segment *segment, bool max_log, const float *prior, float *extrinsic, float *scratch)
{
    const bcm_demap_plan *plan = segment->plan;
    for (unsigned part = 0; part < plan->parts; part++) {
        const demap_job job = {&plan->part[part],
                               plan->whole.bits,
                               (const vec *)segment->observed,
                               (const vec *)prior + segment->first_llr,
                               (vec *)extrinsic + segment->first_llr,
                               (vec *)scratch};
        demap_part(&job, segment->rows, max_log);
    }
}
