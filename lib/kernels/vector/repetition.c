#include "kernels/repetition.h"
#include "kernels/vector/check_node.h"

BCM_REPETITION_KERNELS(DECLARE_KERNEL)

/* Extrinsic values come from the copies before and after, never from the total less one: that one may be huge. */
INLINE vec sum_copies_before(unsigned degree, const vec *llr, vec *extrinsic)
{
    vec sum = splat(0);
    for (unsigned i = 0; i < degree; i++) {
        extrinsic[i] = sum;
        sum += llr[i];
    }
    return sum;
}

INLINE void add_copies_after(unsigned degree, vec from_check, const vec *llr, vec *extrinsic)
{
    vec sum = from_check;
    for (unsigned i = degree; i-- > 0;) {
        extrinsic[i] += sum;
        sum += llr[i];
    }
}

/* Returns the rows that the group takes. */
INLINE size_t decode_checked(const bcm_node_groups *group, bool max_log, const vec *llr, vec *extrinsic, vec *posterior,
                             vec *scratch)
{
    size_t row = 0;
    for (unsigned node = 0; node < group->nodes; row += group->degrees[node++])
        posterior[node] = sum_copies_before(group->degrees[node], llr + row, extrinsic + row);
    vec *from_check = scratch;
    if (max_log)
        check_min_sum(group->nodes, posterior, from_check);
    else
        check_exact(group->nodes, posterior, from_check, scratch + group->nodes);
    row = 0;
    for (unsigned node = 0; node < group->nodes; row += group->degrees[node++]) {
        add_copies_after(group->degrees[node], from_check[node], llr + row, extrinsic + row);
        posterior[node] += from_check[node];
    }
    return row;
}

void KERNEL(decode_repetition)(const bcm_node_groups *runs, size_t run_count, bool max_log, const float *llrs,
                               float *extrinsic, float *posterior, float *scratch)
{
    const vec *in = (const vec *)llrs;
    vec *out = (vec *)extrinsic;
    vec *node = (vec *)posterior;
    for (size_t r = 0; r < run_count; r++) {
        const bcm_node_groups run = runs[r];
        for (size_t group = 0; group < run.count; group++, node += run.nodes) {
            size_t rows = run.degrees[0];
            if (run.checked) {
                rows = decode_checked(&run, max_log, in, out, node, (vec *)scratch);
            } else {
                *node = sum_copies_before(run.degrees[0], in, out);
                add_copies_after(run.degrees[0], splat(0), in, out);
            }
            in += rows;
            out += rows;
        }
    }
}
