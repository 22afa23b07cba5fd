/* The phase trellis in logarithms. */
#include "kernels/vector/phase_trellis.h"

BCM_PHASE_KERNELS(DECLARE_KERNEL)

/* Adds a sample to the states and brings the best to 0. The ring holds them twice, so that a turn is one load. */
INLINE void observe(const bcm_phase_trellis *trellis, const float *z, const float *metric, float *ring)
{
    const size_t states = trellis->states;
    vec best = splat(-BCM_LLR_KNOWN);
    for (size_t s = 0; s < states; s += LANES) {
        const vec sum = load(metric + s) + log_likelihood_of_phases(trellis, z, s);
        best = vmax(best, sum);
        store(ring + s, sum);
    }
    best = largest_lane(best);
    for (size_t s = 0; s < states; s += LANES) {
        const vec scaled = vmax(load(ring + s) - best, splat(-BCM_LLR_KNOWN));
        store(ring + s, scaled);
        store(ring + states + s, scaled);
    }
}

/* Sums over the branches into each state, or out of it. */
INLINE void advance(const bcm_phase_trellis *trellis, const bcm_phase_steps *steps, bool forward, const float *weight,
                    const float *ring, float *metric)
{
    const size_t labels = (size_t)1 << steps->bits;
    const ptrdiff_t sign = forward ? -1 : 1;
    for (size_t s = 0; s < trellis->states; s += LANES) {
        const float *from = ring + s + (forward ? trellis->states : 0);
        vec best = load(from + sign * steps->of_label[0]) + weight[0];
        for (size_t label = 1; label < labels; label++)
            best = vmax(best, load(from + sign * steps->of_label[label]) + weight[label]);
        if (!trellis->max_log) {
            vec sum = splat(0);
            for (size_t label = 0; label < labels; label++)
                sum += vexp(load(from + sign * steps->of_label[label]) + weight[label] - best);
            best += vlog(sum);
        }
        store(metric + s, best);
    }
}

INLINE float join(const bcm_phase_trellis *trellis, const float *before, const float *after)
{
    vec best = load(before) + load(after);
    for (size_t s = LANES; s < trellis->states; s += LANES)
        best = vmax(best, load(before + s) + load(after + s));
    best = largest_lane(best);
    if (trellis->max_log)
        return best[0];
    vec sum = splat(0);
    for (size_t s = 0; s < trellis->states; s += LANES)
        sum += vexp(load(before + s) + load(after + s) - best);
    return (best + vlog(sum_of_lanes(sum)))[0];
}

void KERNEL(phase_trellis)(const bcm_phase_trellis *trellis, size_t symbols, const bcm_phase_steps *const *steps,
                           const float *matched, const float *prior, float *likelihoods)
{
    if (KERNEL(try_phase_probabilities)(trellis, symbols, steps, matched, prior, likelihoods))
        return;
    const size_t states = trellis->states;
    float *ring = trellis->scratch;
    float *metric = ring + 2 * states;
    float *weight = metric + states;
    for (size_t s = 0; s < states; s++)
        metric[s] = trellis->starts_at_zero && s ? -BCM_LLR_KNOWN : 0;
    for (size_t k = 0; k < symbols; k++) {
        observe(trellis, matched + 2 * k, metric, ring);
        for (size_t s = 0; s < states; s += LANES)
            store(trellis->forward + k * states + s, load(ring + s));
        weigh_labels(steps[k]->bits, prior, weight);
        advance(trellis, steps[k], true, weight, ring, metric);
        prior += steps[k]->bits;
        likelihoods += 1U << steps[k]->bits;
    }
    memset(metric, 0, states * sizeof *metric);
    for (size_t k = symbols; k-- > 0;) {
        prior -= steps[k]->bits;
        likelihoods -= 1U << steps[k]->bits;
        observe(trellis, matched + 2 * (k + 1), metric, ring);
        for (size_t label = 0; label < 1U << steps[k]->bits; label++)
            likelihoods[label] = join(trellis, trellis->forward + k * states, ring + steps[k]->of_label[label]);
        weigh_labels(steps[k]->bits, prior, weight);
        advance(trellis, steps[k], false, weight, ring, metric);
    }
}
