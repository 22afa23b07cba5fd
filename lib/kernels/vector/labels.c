/*
 * The labels form a matrix: the first bits choose the line and the last bits the column. Weighted sums along lines
 * and along columns take two operations a label, and leave two small problems of half the bits each.
 */
#include "kernels/vector/labels.h"

enum {
    MOST_HALF_LABELS = 1 << (BICMID_MAX_LABEL_BITS / 2),
    MOST_UNROLLED_BITS = 6
};

INLINE void multiply_priors(domain d, unsigned bits, const weighted_labels *labels, const vec *prior, vec *bit,
                            vec *line, vec *column)
{
    const unsigned line_bits = bits - bits / 2;
    UNROLL
    for (size_t j = 0; j < bits; j++) {
        const vec *given = prior + rows_an_llr(d) * labels->set->position[j];
        if (d == PROBABILITIES) {
            bit[2 * j] = given[0];
            bit[2 * j + 1] = given[1];
        } else {
            log_weights(*given, labels->prior_limit, bit + 2 * j);
        }
    }
    suffix_products(d, line_bits, bit, line);
    suffix_products(d, bits / 2, bit + 2 * (size_t)line_bits, column);
}

/* Takes the bits off `sums` from the first on. Returns the smallest sum that an LLR came from. */
INLINE vec half_extrinsics(domain d, unsigned bits, vec *sums, const vec *bit, const vec *products,
                           const uint8_t *position, vec *extrinsic)
{
    vec smallest = splat(1);
    UNROLL
    for (size_t j = 0; j < bits; j++) {
        const size_t half = (size_t)1 << (bits - 1 - j);
        const vec zero = half == 1 ? sums[0] : dot(d, half, sums, products + half);
        const vec one = half == 1 ? sums[1] : dot(d, half, sums + half, products + half);
        vec *result = extrinsic + rows_an_llr(d) * position[j];
        result[0] = d == PROBABILITIES ? zero : zero - one;
        if (d == PROBABILITIES)
            result[1] = one;
        smallest = vmin(smallest, vmin(zero, one));
        if (half == 1)
            break;
        UNROLL
        for (size_t i = 0; i < half; i++)
            sums[i] = dot2(d, sums[i], bit[2 * j], sums[half + i], bit[2 * j + 1]);
    }
    return smallest;
}

INLINE void sum_line(domain d, size_t columns, bool first, const vec *leaves, const uint16_t *leaf_of_column,
                     vec line_weight, const vec *column_weight, vec *line_sum, vec *column_sums)
{
    vec leaf[MOST_HALF_LABELS];
    leaf[0] = leaves[leaf_of_column[0]];
    UNROLL
    for (size_t c = 0; c < columns; c++) {
        leaf[c] = leaves[leaf_of_column[c]];
        column_sums[c] = first ? times(d, leaf[c], line_weight) : add_product(d, column_sums[c], leaf[c], line_weight);
    }
    *line_sum = columns == 1 ? leaf[0] : dot(d, columns, leaf, column_weight);
}

/* With LOGARITHMS, the pass along the lines has left each column's largest term. */
INLINE void finish_columns(size_t lines, size_t columns, const vec *leaves, const uint16_t *leaf_of_label,
                           const vec *line_weight, vec *column_sums)
{
    for (size_t c = 0; c < columns; c++) {
        vec total = splat(0);
        for (size_t l = 0; l < lines; l++)
            total += vexp(leaves[leaf_of_label[l * columns + c]] + line_weight[l] - column_sums[c]);
        column_sums[c] += vlog(total);
    }
}

INLINE bool symbol_extrinsics(domain d, unsigned bits, const weighted_labels *labels, size_t row, vec *extrinsic)
{
    const unsigned column_bits = bits / 2;
    const unsigned line_bits = bits - column_bits;
    const size_t lines = (size_t)1 << line_bits;
    const size_t columns = (size_t)1 << column_bits;
    const vec *leaves = labels->leaves + row * labels->set->points;
    const uint16_t *leaf_of_label = labels->leaf_of_label;
    /* Keeps the compiler from copying the whole table to the stack ahead of a loop that may run only once. */
    __asm__ volatile("" : "+r"(leaf_of_label));
    vec bit[2 * BICMID_MAX_LABEL_BITS];
    vec line[2 * MOST_HALF_LABELS];
    vec column[2 * MOST_HALF_LABELS];
    multiply_priors(d, bits, labels, labels->prior + row * labels->stride * rows_an_llr(d), bit, line, column);

    vec line_sums[MOST_HALF_LABELS];
    vec column_sums[MOST_HALF_LABELS];
    sum_line(d, columns, true, leaves, leaf_of_label, line[lines], column + columns, line_sums, column_sums);
    if (d != LOGARITHMS && __builtin_constant_p(bits) && bits <= MOST_UNROLLED_BITS) {
        UNROLL
        for (size_t l = 1; l < lines; l++)
            sum_line(d, columns, false, leaves, leaf_of_label + l * columns, line[lines + l], column + columns,
                     line_sums + l, column_sums);
    } else {
        for (size_t l = 1; l < lines; l++)
            sum_line(d, columns, false, leaves, leaf_of_label + l * columns, line[lines + l], column + columns,
                     line_sums + l, column_sums);
    }
    if (d == LOGARITHMS)
        finish_columns(lines, columns, leaves, leaf_of_label, line + lines, column_sums);

    const uint8_t *position = labels->set->position;
    extrinsic += row * labels->stride * rows_an_llr(d);
    const vec smallest = vmin(half_extrinsics(d, line_bits, line_sums, bit, line, position, extrinsic),
                              half_extrinsics(d, column_bits, column_sums, bit + 2 * (size_t)line_bits, column,
                                              position + line_bits, extrinsic));
    return d == PROBABILITIES && any(smallest < BCM_SMALLEST_TRUSTED);
}

INLINE uint32_t extrinsics(domain d, unsigned bits, const weighted_labels *labels, size_t rows, vec *extrinsic)
{
    uint32_t underflowed = 0;
    for (size_t row = 0; row < rows; row++)
        underflowed |= (uint32_t)symbol_extrinsics(d, bits, labels, row, extrinsic) << row;
    return underflowed;
}

INLINE size_t parity_of(size_t half_label)
{
    return UINT64_C(0x6996966996696996) >> half_label & 1;
}

/* The sums of a[i] b[i] over even and over odd i, in the sense of parity_of(). */
INLINE void dot_by_parity(domain d, size_t count, const vec *a, const vec *b, vec sum[2])
{
    sum[0] = times(d, a[0], b[0]);
    sum[1] = count > 1 ? times(d, a[1], b[1]) : impossible(d);
    UNROLL
    for (size_t i = 2; i < count; i++)
        sum[parity_of(i)] = add_product(d, sum[parity_of(i)], a[i], b[i]);
    if (d != LOGARITHMS || count <= 2)
        return;
    vec total[2] = {splat(0), splat(0)};
    for (size_t i = 0; i < count; i++)
        total[parity_of(i)] += vexp(a[i] + b[i] - sum[parity_of(i)]);
    sum[0] += vlog(total[0]);
    sum[1] += vlog(total[1]);
}

INLINE void parities(domain d, unsigned bits, const weighted_labels *labels, vec total[2])
{
    const size_t lines = (size_t)1 << (bits - bits / 2);
    const size_t columns = (size_t)1 << (bits / 2);
    vec bit[2 * BICMID_MAX_LABEL_BITS];
    vec line[2 * MOST_HALF_LABELS];
    vec column[2 * MOST_HALF_LABELS];
    multiply_priors(d, bits, labels, labels->prior, bit, line, column);

    vec even[MOST_HALF_LABELS];
    vec odd[MOST_HALF_LABELS];
    size_t l = 0;
    do {
        vec leaf[MOST_HALF_LABELS];
        vec sum[2];
        leaf[0] = labels->leaves[labels->leaf_of_label[l * columns]];
        UNROLL
        for (size_t c = 1; c < columns; c++)
            leaf[c] = labels->leaves[labels->leaf_of_label[l * columns + c]];
        dot_by_parity(d, columns, leaf, column + columns, sum);
        even[l] = parity_of(l) ? sum[1] : sum[0];
        odd[l] = parity_of(l) ? sum[0] : sum[1];
    } while (++l < lines);
    total[0] = dot(d, lines, even, line + lines);
    total[1] = dot(d, lines, odd, line + lines);
}

/* One function for each domain and label length, so that the sums unroll into registers. */
typedef struct {
    uint32_t (*extrinsics)(const weighted_labels *labels, size_t rows, vec *extrinsic);
    void (*parities)(const weighted_labels *labels, vec total[2]);
} label_functions;

#define DEFINE_FUNCTIONS(d, name, bits)                                                                                \
    static uint32_t extrinsics_##d##_##name(const weighted_labels *labels, size_t rows, vec *extrinsic)                \
    {                                                                                                                  \
        return extrinsics(d, bits, labels, rows, extrinsic);                                                           \
    }                                                                                                                  \
    static void parities_##d##_##name(const weighted_labels *labels, vec total[2])                                     \
    {                                                                                                                  \
        parities(d, bits, labels, total);                                                                              \
    }
#define LIST_FUNCTIONS(d, name, bits) {extrinsics_##d##_##name, parities_##d##_##name},
#define EACH_LENGTH(X, d)                                                                                              \
    X(d, any, labels->set->bits)                                                                                       \
    X(d, 1, 1) X(d, 2, 2) X(d, 3, 3) X(d, 4, 4) X(d, 5, 5) X(d, 6, 6) X(d, 7, 7) X(d, 8, 8)
enum {
    MOST_LISTED_BITS = 8
};

EACH_LENGTH(DEFINE_FUNCTIONS, PROBABILITIES)
EACH_LENGTH(DEFINE_FUNCTIONS, MAX_LOG)
EACH_LENGTH(DEFINE_FUNCTIONS, LOGARITHMS)

static const label_functions *functions_for(domain d, unsigned bits)
{
    static const label_functions functions[][MOST_LISTED_BITS + 1] = {
        [PROBABILITIES] = {EACH_LENGTH(LIST_FUNCTIONS, PROBABILITIES)},
        [MAX_LOG] = {EACH_LENGTH(LIST_FUNCTIONS, MAX_LOG)},
        [LOGARITHMS] = {EACH_LENGTH(LIST_FUNCTIONS, LOGARITHMS)},
    };
    return &functions[d][bits <= MOST_LISTED_BITS ? bits : 0];
}

uint32_t KERNEL(label_extrinsics)(domain d, const weighted_labels *labels, size_t rows, vec *extrinsic)
{
    return functions_for(d, labels->set->bits)->extrinsics(labels, rows, extrinsic);
}

void KERNEL(label_parities)(domain d, const weighted_labels *labels, vec total[2])
{
    functions_for(d, labels->set->bits)->parities(labels, total);
}
