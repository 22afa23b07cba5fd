#include "mapping/frame_demapper.h"

#include <string.h>

#include "core/status.h"

static bool is_in_pieces(const bcm_frame_demapper *demapper)
{
    return demapper->accumulated.lanes_are_pieces;
}

static unsigned greatest_common_divisor(unsigned a, unsigned b)
{
    while (b) {
        const unsigned rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static size_t rows_of(const bcm_frame_demapper *demapper, const bcm_stretch *stretch, unsigned width)
{
    if (width > 1)
        return stretch->symbols;
    const size_t rows = bcm_divide_up(stretch->symbols, demapper->kernels->lanes);
    if (!is_in_pieces(demapper))
        return rows;
    /* Pieces of whole periods have their doped bits in the same rows. */
    const unsigned period = demapper->modulation->accumulator;
    return bcm_min(bcm_round_up(rows, period / greatest_common_divisor(period, stretch->mapping->bits)),
                   stretch->symbols);
}

static void place_bits(bcm_frame_demapper *demapper, const bcm_stretch *stretch, const bcm_segment *segment)
{
    bcm_layout *layout = &demapper->layout;
    const size_t spread = demapper->kernels->lanes / layout->width;
    const size_t length = stretch->mapping->bits;
    for (size_t row = 0; row < segment->rows; row++) {
        for (size_t lane = 0; lane < spread; lane++) {
            const size_t symbol = is_in_pieces(demapper) ? lane * segment->rows + row : row * spread + lane;
            const size_t first_bit = stretch->first_bit + symbol * length;
            for (size_t j = 0; symbol < stretch->symbols && j < length && first_bit + j < layout->bits; j++)
                layout->bit_of_slot[(segment->first_llr + row * length + j) * spread + lane] =
                    (uint32_t)(first_bit + j);
        }
    }
}

/* The first doped bit of a label says where the others are. */
static const uint16_t *tabulate_doped_points(bcm_pool *pool, const bcm_point_set *set, unsigned period)
{
    const unsigned labels = 1U << set->bits;
    uint16_t *table = BCM_NEW(pool, uint16_t, (size_t)2 * labels * set->bits);
    for (size_t first = 0; table && first < set->bits; first++) {
        size_t next = first;
        const unsigned doped = bcm_doped_bits(&next, set->bits, period);
        for (unsigned input = 0; input < labels; input++) {
            const unsigned label = bcm_accumulated_label(input, doped);
            table[2 * first * labels + input] = set->point_of_label[label];
            table[(2 * first + 1) * labels + input] = set->point_of_label[label ^ doped];
        }
    }
    return table;
}

static bicmid_status allocate_rows(bcm_frame_demapper *demapper, bcm_pool *pool, size_t observed_rows,
                                   size_t scratch_rows)
{
    const size_t row = demapper->kernels->lanes * sizeof(float);
    const size_t rows = demapper->rows;
    demapper->received = bcm_pool_array(pool, rows, 2 * row);
    demapper->gains = bcm_pool_array(pool, rows, 2 * row);
    demapper->n0s = bcm_pool_array(pool, rows, row);
    demapper->observed = bcm_pool_array(pool, observed_rows, row);
    demapper->scratch = bcm_pool_array(pool, scratch_rows, row);
    if (is_in_pieces(demapper))
        demapper->padded = bcm_pool_array(pool, observed_rows, row);
    if (demapper->accumulated.period) {
        demapper->accumulated.trellis =
            bcm_pool_array(pool, rows + demapper->modulation->stretch_count, BCM_TRELLIS_ROWS * row);
        demapper->accumulated.weights =
            bcm_pool_array(pool, bcm_layout_rows(&demapper->layout, demapper->kernels), row);
    }
    return bcm_pool_status(pool);
}

bicmid_status bcm_frame_demapper_init(bcm_frame_demapper *demapper, bcm_pool *pool, const bcm_kernels *kernels,
                                      const bicmid_modulation *modulation, bicmid_metric metric, unsigned width,
                                      float prior_limit)
{
    const size_t count = modulation->stretch_count;
    const unsigned period = modulation->accumulator;
    bcm_segment *segments = BCM_NEW(pool, bcm_segment, count);
    if (!segments)
        return BICMID_ERROR_MEMORY;
    *demapper = (bcm_frame_demapper){
        .kernels = kernels,
        .modulation = modulation,
        .max_log = metric == BICMID_METRIC_MAX_LOG,
        .segments = segments,
        .accumulated = {segments, count, period, period && width == 1, prior_limit, NULL, NULL, BCM_NO_STATES}};
    size_t llr_rows = 0;
    size_t observed_rows = 0;
    size_t scratch_rows = 0;
    for (size_t s = 0; s < count; s++) {
        const bcm_stretch *stretch = &modulation->stretches[s];
        segments[s] = (bcm_segment){.plan = &stretch->mapping->plan,
                                    .rows = rows_of(demapper, stretch, width),
                                    .first_llr = llr_rows,
                                    .phase = period ? (unsigned)(stretch->first_bit % period) : 0};
        if (period)
            segments[s].doped_points = tabulate_doped_points(pool, &segments[s].plan->whole, period);
        demapper->rows += segments[s].rows;
        observed_rows += segments[s].rows * bcm_observed_rows(&segments[s].plan->whole);
        llr_rows += segments[s].rows * stretch->mapping->bits;
        scratch_rows = bcm_max(scratch_rows, bcm_demap_scratch_rows(segments[s].plan));
    }
    BCM_TRY(bcm_layout_init(&demapper->layout, pool, width, modulation->bits, llr_rows * (kernels->lanes / width)));
    BCM_TRY(allocate_rows(demapper, pool, observed_rows, scratch_rows));
    float *observed = demapper->observed;
    for (size_t s = 0; s < count; s++) {
        segments[s].observed = observed;
        observed += segments[s].rows * bcm_observed_rows(&segments[s].plan->whole) * kernels->lanes;
        place_bits(demapper, &modulation->stretches[s], &segments[s]);
    }
    return BICMID_OK;
}

bicmid_status bcm_frame_demapper_expect_many_runs(bcm_frame_demapper *demapper, bcm_pool *pool)
{
    /* With more, the sums over the labels take most of the time, and the likelihoods would take most of the memory. */
    const size_t most_points = 16;
    for (size_t s = 0; s < demapper->modulation->stretch_count && !demapper->max_log; s++) {
        bcm_segment *segment = &demapper->segments[s];
        const bcm_demap_plan *plan = segment->plan;
        const bool is_whole = demapper->accumulated.period || plan->parts == 1;
        const size_t points = is_whole ? plan->whole.points : plan->part[0].points + plan->part[1].points;
        if (points <= most_points && (demapper->accumulated.period || !bcm_has_nothing_to_sum(plan)))
            segment->likelihoods = BCM_NEW(pool, float, segment->rows *points * demapper->kernels->lanes);
    }
    return bcm_pool_status(pool);
}

static void keep_likelihoods(const bcm_frame_demapper *demapper)
{
    for (size_t s = 0; s < demapper->modulation->stretch_count; s++)
        if (demapper->segments[s].likelihoods)
            demapper->kernels->keep_likelihoods(&demapper->segments[s], demapper->scratch);
}

/* As a number of floats a symbol: one for each label of the symbol's mapping. */
enum {
    EVERY_LABEL = 0
};

static size_t floats_a_symbol(const bcm_stretch *stretch, size_t size)
{
    return size == EVERY_LABEL ? (size_t)1 << stretch->mapping->bits : size;
}

static size_t floats_a_frame(const bicmid_modulation *modulation, size_t size)
{
    size_t floats = 0;
    for (size_t s = 0; s < modulation->stretch_count; s++)
        floats += modulation->stretches[s].symbols * floats_a_symbol(&modulation->stretches[s], size);
    return floats;
}

/* Moves a stream of `size` floats a symbol into `size` rows for each row of symbols. Passes NULL on. */
static const float *symbols_to_rows(const bcm_frame_demapper *demapper, size_t frames, size_t size, const float *stream,
                                    float *rows)
{
    const bcm_kernels *kernels = demapper->kernels;
    const bicmid_modulation *modulation = demapper->modulation;
    if (!stream)
        return NULL;
    if (demapper->layout.width > 1) {
        kernels->to_lanes(frames, floats_a_frame(modulation, size), stream, rows);
        return rows;
    }
    float *to = rows;
    for (size_t s = 0; s < modulation->stretch_count; s++) {
        const bcm_stretch *stretch = &modulation->stretches[s];
        const size_t floats = floats_a_symbol(stretch, size);
        const size_t piece = floats * demapper->segments[s].rows;
        const size_t used = floats * stretch->symbols;
        if (is_in_pieces(demapper)) {
            memcpy(demapper->padded, stream, used * sizeof *stream);
            memset(demapper->padded + used, 0, (piece * kernels->lanes - used) * sizeof *stream);
            kernels->to_lanes(kernels->lanes, piece, demapper->padded, to);
        } else {
            kernels->to_lanes(stretch->symbols, floats, stream, to);
        }
        stream += used;
        to += piece * kernels->lanes;
    }
    return rows;
}

static void rows_to_symbols(const bcm_frame_demapper *demapper, size_t frames, size_t size, const float *rows,
                            float *stream)
{
    const bcm_kernels *kernels = demapper->kernels;
    const bicmid_modulation *modulation = demapper->modulation;
    if (demapper->layout.width > 1) {
        kernels->from_lanes(frames, size * modulation->symbols, rows, stream);
        return;
    }
    for (size_t s = 0; s < modulation->stretch_count; s++) {
        const size_t symbols = modulation->stretches[s].symbols;
        const size_t piece = size * demapper->segments[s].rows;
        if (is_in_pieces(demapper)) {
            kernels->from_lanes(kernels->lanes, piece, rows, demapper->padded);
            memcpy(stream, demapper->padded, size * symbols * sizeof *stream);
        } else {
            kernels->from_lanes(symbols, size, rows, stream);
        }
        stream += size * symbols;
        rows += piece * kernels->lanes;
    }
}

/* The symbols that fill the last pieces must say nothing about the accumulator's state. */
static void erase_padding(const bcm_frame_demapper *demapper)
{
    const size_t lanes = demapper->kernels->lanes;
    for (size_t s = 0; s < demapper->modulation->stretch_count; s++) {
        const bcm_segment *segment = &demapper->segments[s];
        for (size_t i = demapper->modulation->stretches[s].symbols; i < segment->rows * lanes; i++)
            segment->observed[(i % segment->rows * BCM_OBSERVED_ROWS + BCM_OBSERVED_PRECISION) * lanes +
                              i / segment->rows] = 0;
    }
}

void bcm_frame_demapper_load(bcm_frame_demapper *demapper, size_t frames, const float *received, const float *gains,
                             const float *n0s, float n0)
{
    received = symbols_to_rows(demapper, frames, 2, received, demapper->received);
    gains = symbols_to_rows(demapper, frames, 2, gains, demapper->gains);
    n0s = symbols_to_rows(demapper, frames, 1, n0s, demapper->n0s);
    demapper->kernels->observe(demapper->rows, received, gains, n0s, n0, demapper->observed);
    if (is_in_pieces(demapper))
        erase_padding(demapper);
    keep_likelihoods(demapper);
}

void bcm_frame_demapper_run(bcm_frame_demapper *demapper, const bcm_llr_path *path)
{
    const bcm_kernels *kernels = demapper->kernels;
    if (demapper->accumulated.period) {
        kernels->demap_accumulated(&demapper->accumulated, demapper->max_log, path, demapper->scratch);
        return;
    }
    for (size_t s = 0; s < demapper->modulation->stretch_count; s++)
        kernels->demap(&demapper->segments[s], demapper->max_log, path, demapper->scratch);
}

void bcm_frame_demapper_load_likelihoods(bcm_frame_demapper *demapper, size_t frames, const float *likelihoods)
{
    symbols_to_rows(demapper, frames, EVERY_LABEL, likelihoods, demapper->observed);
    keep_likelihoods(demapper);
}

void bcm_frame_demapper_forget(bcm_frame_demapper *demapper)
{
    demapper->accumulated.states = BCM_NO_STATES;
}

const float *bcm_frame_demapper_label_priors(const bcm_frame_demapper *demapper, const float *prior, float *spare)
{
    if (!demapper->accumulated.period)
        return prior;
    demapper->kernels->label_priors(&demapper->accumulated, prior, spare);
    return spare;
}

void bcm_frame_demapper_soft_symbols(bcm_frame_demapper *demapper, size_t frames, const float *label_priors,
                                     float *mean, float *variance)
{
    const size_t lanes = demapper->kernels->lanes;
    float *mean_rows = demapper->received;
    float *variance_rows = demapper->n0s;
    for (size_t s = 0, row = 0; s < demapper->modulation->stretch_count; row += demapper->segments[s++].rows) {
        const bcm_segment *segment = &demapper->segments[s];
        demapper->kernels->soft_symbols(segment->plan, segment->rows, label_priors + segment->first_llr * lanes,
                                        mean_rows + 2 * row * lanes, variance_rows + row * lanes, demapper->scratch);
    }
    rows_to_symbols(demapper, frames, 2, mean_rows, mean);
    rows_to_symbols(demapper, frames, 1, variance_rows, variance);
}
