/* What a parity check says about each of its bits, given the others. */
#ifndef BCM_KERNELS_VECTOR_CHECK_NODE_H
#define BCM_KERNELS_VECTOR_CHECK_NODE_H

#include "kernels/vector/functions.h"

typedef struct {
    vec weakest, second_weakest;
    ivec sign;
} check_summary;

INLINE void add_to_summary(check_summary *all, vec llr)
{
    const vec magnitude = vabs(llr);
    all->second_weakest = vmin(all->second_weakest, vmax(all->weakest, magnitude));
    all->weakest = vmin(all->weakest, magnitude);
    all->sign ^= (ivec)llr;
}

INLINE check_summary summarize_check(size_t count, const vec *llr)
{
    check_summary all = {splat(BCM_LLR_KNOWN), splat(BCM_LLR_KNOWN), {0}};
    for (size_t i = 0; i < count; i++)
        add_to_summary(&all, llr[i]);
    return all;
}

INLINE vec with_sign_of_others(vec magnitude, vec own, const check_summary *all)
{
    return flip_sign(magnitude, sign_bit((vec)(all->sign ^ (ivec)own)));
}

INLINE void check_min_sum(size_t count, const vec *llr, vec *extrinsic)
{
    const check_summary all = summarize_check(count, llr);
    for (size_t i = 0; i < count; i++) {
        const vec magnitude = choose(vabs(llr[i]) == all.weakest, all.second_weakest, all.weakest);
        extrinsic[i] = with_sign_of_others(magnitude, llr[i], &all);
    }
}

/*
 * Above this magnitude the box-plus is -ln sum e^-|L|, to within e^-40. A shift of all the inputs then only shifts
 * the result, which keeps the probabilities in range.
 */
#define CHECK_LINEAR_ABOVE 20.0F

/* `weakest` is at most the magnitude. */
INLINE vec error_probability(vec llr, vec weakest)
{
    const vec odds = vexp(weakest - vabs(llr) - vmin(weakest, splat(CHECK_LINEAR_ABOVE)));
    return odds / (1.0F + odds);
}

/* The probability that exactly one of two independent errors happens. */
INLINE vec odd_errors(vec a, vec b)
{
    return a * (1.0F - 2.0F * b) + b;
}

INLINE vec reliability(vec error, vec weakest)
{
    const vec shift = vmax(weakest - CHECK_LINEAR_ABOVE, splat(0));
    return vlog_ratio(1.0F - error, vmax(error, splat(1e-37F))) + shift;
}

/* Replaces each bit's probability of an error by that of an odd number among the others. */
INLINE void errors_of_others(size_t count, vec *error, vec *before)
{
    vec running = splat(0);
    for (size_t i = 0; i < count; i++) {
        before[i] = running;
        running = odd_errors(running, error[i]);
    }
    running = splat(0);
    for (size_t i = count; i-- > 0;) {
        const vec own = error[i];
        error[i] = odd_errors(before[i], running);
        running = odd_errors(running, own);
    }
}

/* Where all other bits are far surer than the weakest, theirs underflowed: its answer needs its own shift. */
INLINE void answer_lone_bit(size_t count, const vec *llr, const check_summary *all, vec *extrinsic)
{
    const ivec lone = all->second_weakest - all->weakest > 45.0F;
    if (!any(lone))
        return;
    vec running = splat(0);
    for (size_t i = 0; i < count; i++) {
        const vec other = error_probability(vmax(vabs(llr[i]), all->second_weakest), all->second_weakest);
        running = odd_errors(running, choose(vabs(llr[i]) == all->weakest, splat(0), other));
    }
    const vec answer = reliability(running, all->second_weakest);
    for (size_t i = 0; i < count; i++)
        extrinsic[i] =
            choose(lone & (vabs(llr[i]) == all->weakest), with_sign_of_others(answer, llr[i], all), extrinsic[i]);
}

/*
 * Exact at any magnitude, for several checks of `count` bits each. Every stage is one long chain, so it is done for
 * all the checks before the next. `scratch` has `count` rows.
 */
INLINE void checks_exact(size_t checks, size_t count, const vec *llr, const check_summary *summaries, vec *extrinsic,
                         vec *scratch)
{
    for (size_t c = 0; c < checks; c++) {
        const vec weakest = summaries[c].weakest;
        for (size_t i = c * count; i < (c + 1) * count; i++)
            extrinsic[i] = error_probability(llr[i], weakest);
    }
    for (size_t c = 0; c < checks; c++)
        errors_of_others(count, extrinsic + c * count, scratch);
    for (size_t c = 0; c < checks; c++) {
        const check_summary all = summaries[c];
        for (size_t i = c * count; i < (c + 1) * count; i++)
            extrinsic[i] = with_sign_of_others(reliability(extrinsic[i], all.weakest), llr[i], &all);
        answer_lone_bit(count, llr + c * count, &all, extrinsic + c * count);
    }
}

INLINE void check_exact(size_t count, const vec *llr, vec *extrinsic, vec *scratch)
{
    const check_summary all = summarize_check(count, llr);
    checks_exact(1, count, llr, &all, extrinsic, scratch);
}

#endif
