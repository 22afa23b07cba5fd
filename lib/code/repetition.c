/* The repetition code's encoder, and the layout in which its kernel decodes it. */
#include "code/repetition.h"

#include <string.h>

#include "bicmid/repetition.h"
#include "core/status.h"

/* Longer frames fill the lanes by themselves, and then each can stop on its own. */
enum {
    LONGEST_SIDE_BY_SIDE = 2048
};

/* Short nodes are written as whole words while there is room; the next node overwrites the excess. */
static uint8_t *repeat(uint8_t bit, unsigned degree, uint8_t *coded, const uint8_t *end)
{
    if (degree <= sizeof(uint64_t) && end - coded >= (ptrdiff_t)sizeof(uint64_t))
        memset(coded, bit, sizeof(uint64_t));
    else
        memset(coded, bit, degree);
    return coded + degree;
}

static void encode_frame(const bcm_repetition *code, const uint8_t *info, uint8_t *coded)
{
    const uint8_t *end = coded + code->base.coded_bits;
    for (size_t r = 0; r < code->run_count; r++) {
        const bcm_node_groups groups = code->runs[r].groups;
        const unsigned parity_node = groups.checked ? code->runs[r].parity_node : groups.nodes;
        if (!groups.checked && groups.degrees[0] == 1) {
            memcpy(coded, info, groups.count);
            info += groups.count;
            coded += groups.count;
            continue;
        }
        for (size_t group = 0; group < groups.count; group++) {
            uint8_t parity = 0;
            for (unsigned i = 0; i + 1 < groups.nodes; i++)
                parity ^= info[i];
            for (unsigned node = 0; node < groups.nodes; node++)
                coded = repeat(node == parity_node ? parity : *info++, groups.degrees[node], coded, end);
        }
    }
}

static bicmid_status encode(const bicmid_code *code, size_t frames, const uint8_t *info, uint8_t *coded)
{
    for (size_t frame = 0; frame < frames; frame++)
        encode_frame((const bcm_repetition *)code, info + frame * code->info_bits, coded + frame * code->coded_bits);
    return BICMID_OK;
}

static bool runs_side_by_side(const bicmid_code *code)
{
    return code->coded_bits <= LONGEST_SIDE_BY_SIDE;
}

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    bool max_log;
    size_t run_count;
    bcm_node_groups *runs;
    float *scratch;
} repetition_engine;

static bicmid_status run_engine(bcm_engine *base, const bcm_decoding *call)
{
    const repetition_engine *engine = (const repetition_engine *)base;
    engine->kernels->decode_repetition(engine->runs, engine->run_count, engine->max_log, call->llrs, call->extrinsic,
                                       call->info, engine->scratch);
    return BICMID_OK;
}

/* A walk over the code's groups, a block at a time: one group for each of up to `spread` lanes. */
typedef struct {
    const bcm_repetition *code;
    size_t spread;
    size_t run, taken;
    size_t filled;
    const bcm_repetition_run *lane[BCM_MAX_LANES];
    /* A block's degrees are the largest of its lanes'. The copies that a lane lacks are erased. */
    uint16_t degrees[BICMID_MAX_DEGREE];
    /* Whether the degrees are those of the block before. */
    bool repeats;
} block_walk;

static bool next_block(block_walk *walk)
{
    const bcm_repetition *code = walk->code;
    if (walk->run == code->run_count)
        return false;
    const bcm_repetition_run *first = &code->runs[walk->run];
    const bool followed_own_run = walk->filled > 0 && walk->lane[0] == first;
    memset(walk->degrees, 0, first->groups.nodes * sizeof *walk->degrees);
    for (walk->filled = 0; walk->filled < walk->spread && walk->run < code->run_count; walk->filled++) {
        const bcm_repetition_run *run = &code->runs[walk->run];
        if (run->groups.nodes != first->groups.nodes)
            break;
        if (walk->filled == 0 || run != walk->lane[walk->filled - 1])
            for (unsigned node = 0; node < run->groups.nodes; node++)
                walk->degrees[node] = (uint16_t)bcm_max(walk->degrees[node], run->groups.degrees[node]);
        walk->lane[walk->filled] = run;
        if (++walk->taken == run->groups.count) {
            walk->run++;
            walk->taken = 0;
        }
    }
    walk->repeats = followed_own_run && walk->lane[walk->filled - 1] == first;
    return true;
}

/* How far the rows and the bits have come. */
typedef struct {
    size_t coded_rows, info_rows, listed_degrees;
    uint32_t coded_bits, info_bits;
} progress;

static void advance_rows(progress *at, const block_walk *walk)
{
    const unsigned nodes = walk->lane[0]->groups.nodes;
    for (unsigned node = 0; node < nodes; node++)
        at->coded_rows += walk->degrees[node];
    at->info_rows += nodes;
    at->listed_degrees += walk->repeats ? 0 : nodes;
}

static void place_bits(bcm_engine *engine, const block_walk *walk, progress *at)
{
    for (size_t lane = 0; lane < walk->filled; lane++) {
        const bcm_repetition_run *run = walk->lane[lane];
        size_t row = at->coded_rows;
        for (unsigned node = 0; node < run->groups.nodes; node++) {
            for (unsigned copy = 0; copy < walk->degrees[node]; copy++, row++)
                engine->coded.bit_of_slot[row * walk->spread + lane] =
                    copy < run->groups.degrees[node] ? at->coded_bits++ : BCM_SLOT_ERASED;
            if (!run->groups.checked || node != run->parity_node)
                engine->info.bit_of_slot[(at->info_rows + node) * walk->spread + lane] = at->info_bits++;
        }
    }
}

static bicmid_status allocate(repetition_engine *engine, bcm_pool *pool, block_walk walk, unsigned width,
                              uint16_t **degrees)
{
    const bicmid_code *code = &walk.code->base;
    progress size = {0};
    size_t runs = 0;
    size_t most_nodes = 0;
    while (next_block(&walk)) {
        advance_rows(&size, &walk);
        runs += !walk.repeats;
        most_nodes = bcm_max(most_nodes, walk.lane[0]->groups.nodes);
    }
    BCM_TRY(bcm_layout_init(&engine->base.coded, pool, width, code->coded_bits, size.coded_rows * walk.spread));
    BCM_TRY(bcm_layout_init(&engine->base.info, pool, width, code->info_bits, size.info_rows * walk.spread));
    engine->runs = BCM_NEW(pool, bcm_node_groups, runs);
    engine->scratch = BCM_NEW(pool, float, BCM_REPETITION_SCRATCH *most_nodes * engine->kernels->lanes);
    *degrees = BCM_NEW(pool, uint16_t, size.listed_degrees);
    return bcm_pool_status(pool);
}

static bicmid_status create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                   const bcm_engine_options *options)
{
    repetition_engine *engine = BCM_NEW(pool, repetition_engine, 1);
    if (!engine)
        return BICMID_ERROR_MEMORY;
    engine->base.run = run_engine;
    engine->kernels = options->kernels;
    engine->max_log = options->metric == BICMID_METRIC_MAX_LOG;
    block_walk walk = {.code = (const bcm_repetition *)code, .spread = options->kernels->lanes / options->width};
    uint16_t *degrees = NULL;
    BCM_TRY(allocate(engine, pool, walk, options->width, &degrees));
    for (progress at = {0}; next_block(&walk); advance_rows(&at, &walk)) {
        const bcm_node_groups *shape = &walk.lane[0]->groups;
        if (!walk.repeats) {
            memcpy(degrees + at.listed_degrees, walk.degrees, shape->nodes * sizeof *degrees);
            engine->runs[engine->run_count++] =
                (bcm_node_groups){0, shape->nodes, shape->checked, degrees + at.listed_degrees};
        }
        engine->runs[engine->run_count - 1].count++;
        place_bits(&engine->base, &walk, &at);
    }
    *out = &engine->base;
    return BICMID_OK;
}

const bcm_code_kind bcm_repetition_kind = {
    .encode = encode, .runs_side_by_side = runs_side_by_side, .create_engine = create_engine};
