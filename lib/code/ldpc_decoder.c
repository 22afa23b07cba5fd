/* Sorts the checks into layers, and lays the graph out for the kernel. */
#include <string.h>

#include "code/ldpc.h"
#include "core/status.h"

enum {
    /* Only the latest layers take more checks, so that one word a bit says which of them hold it. */
    OPEN_LAYERS = 64,
    /* More would hide no more latency. */
    ROWS_THAT_FILL_A_BATCH = 48,
    /* Beyond this many edges, frames side by side outgrow the caches. */
    MOST_EDGES_SIDE_BY_SIDE = 1 << 17
};

typedef struct {
    const bcm_lists *checks;
    uint64_t *layers_of_bit;
    size_t count;
    struct {
        size_t size;
        uint32_t checks[BCM_LDPC_LAYER];
    } open[OPEN_LAYERS];
} layering;

static void toggle_bits(layering *l, size_t check, size_t layer)
{
    for (size_t i = l->checks->start[check]; i < l->checks->start[check + 1]; i++)
        l->layers_of_bit[l->checks->items[i]] ^= (uint64_t)1 << layer % OPEN_LAYERS;
}

/* Returns the first open layer that can take the check, or else a new one. */
static size_t find_layer(layering *l, size_t check)
{
    uint64_t clashes = 0;
    for (size_t i = l->checks->start[check]; i < l->checks->start[check + 1]; i++)
        clashes |= l->layers_of_bit[l->checks->items[i]];
    for (size_t layer = l->count - bcm_min(l->count, OPEN_LAYERS); layer < l->count; layer++) {
        const size_t at = layer % OPEN_LAYERS;
        if (l->open[at].size < BCM_LDPC_LAYER && !(clashes >> at & 1) &&
            bcm_list_length(l->checks, l->open[at].checks[0]) == bcm_list_length(l->checks, check))
            return layer;
    }
    const size_t at = l->count % OPEN_LAYERS;
    while (l->open[at].size > 0)
        toggle_bits(l, l->open[at].checks[--l->open[at].size], at);
    return l->count++;
}

bicmid_status bcm_ldpc_form_layers(bcm_ldpc *code, bcm_pool *temporary)
{
    layering l = {.checks = &code->checks, .layers_of_bit = BCM_NEW(temporary, uint64_t, code->bits)};
    size_t *place = BCM_NEW(temporary, size_t, code->checks.count);
    BCM_TRY(bcm_pool_status(temporary));
    for (size_t check = 0; check < code->checks.count; check++) {
        if (bcm_list_length(&code->checks, check) == 0)
            continue;
        const size_t layer = find_layer(&l, check);
        const size_t position = l.open[layer % OPEN_LAYERS].size++;
        l.open[layer % OPEN_LAYERS].checks[position] = (uint32_t)check;
        toggle_bits(&l, check, layer);
        place[check] = layer * BCM_LDPC_LAYER + position;
    }
    code->layers = l.count;
    code->check_in_layer = BCM_NEW(&code->base.shared.pool, uint32_t, l.count * BCM_LDPC_LAYER);
    if (!code->check_in_layer)
        return BICMID_ERROR_MEMORY;
    memset(code->check_in_layer, 0xFF, l.count * BCM_LDPC_LAYER * sizeof(uint32_t));
    for (size_t check = 0; check < code->checks.count; check++)
        if (bcm_list_length(&code->checks, check) > 0)
            code->check_in_layer[place[check]] = (uint32_t)check;
    return BICMID_OK;
}

bool bcm_ldpc_runs_side_by_side(const bicmid_code *code)
{
    const bcm_ldpc *ldpc = (const bcm_ldpc *)code;
    return bcm_max(ldpc->checks.start[ldpc->checks.count], ldpc->bits) <= MOST_EDGES_SIDE_BY_SIDE;
}

/* Groups the steps of `spread` checks, counts their messages, and returns the rows of the largest batch. */
static size_t form_batches(bcm_ldpc_graph *graph, const bcm_ldpc *code, size_t spread, bcm_ldpc_batch *batches)
{
    size_t largest = 0;
    bcm_ldpc_batch *open = NULL;
    for (size_t place = 0; place < code->layers * BCM_LDPC_LAYER; place += spread) {
        if (code->check_in_layer[place] == BCM_LDPC_NONE)
            continue;
        const uint32_t degree = bcm_list_length(&code->checks, code->check_in_layer[place]);
        const bool must_wait = code->schedule == BICMID_SCHEDULE_LAYERED && place % BCM_LDPC_LAYER == 0;
        if (!open || must_wait || open->degree != degree || open->steps == BCM_LDPC_MOST_STEPS ||
            open->steps * degree >= ROWS_THAT_FILL_A_BATCH) {
            open = &batches[graph->batch_count++];
            open->degree = degree;
        }
        largest = bcm_max(largest, (size_t)++open->steps * degree);
        graph->message_slots += degree * spread;
    }
    graph->batches = batches;
    return largest;
}

static void list_bits(const bcm_ldpc *code, size_t spread, uint32_t *bit_of_message)
{
    const bcm_lists *checks = &code->checks;
    for (size_t place = 0; place < code->layers * BCM_LDPC_LAYER; place += spread) {
        const uint32_t *check = code->check_in_layer + place;
        if (check[0] == BCM_LDPC_NONE)
            continue;
        const uint32_t degree = bcm_list_length(checks, check[0]);
        for (size_t i = 0; i < degree; i++)
            for (size_t lane = 0; lane < spread; lane++)
                *bit_of_message++ =
                    check[lane] == BCM_LDPC_NONE ? (uint32_t)code->bits : checks->items[checks->start[check[lane]] + i];
    }
}

static bicmid_status connect(bcm_ldpc_graph *graph, bcm_pool *pool, const bcm_ldpc *code, size_t spread)
{
    uint32_t *bit_of_message = BCM_NEW(pool, uint32_t, graph->message_slots);
    uint32_t *bit_start = BCM_NEW(pool, uint32_t, code->bits + 2);
    uint32_t *messages_of_bit = BCM_NEW(pool, uint32_t, graph->message_slots);
    BCM_TRY(bcm_pool_status(pool));
    list_bits(code, spread, bit_of_message);
    for (size_t slot = 0; slot < graph->message_slots; slot++)
        bit_start[bit_of_message[slot]]++;
    for (size_t bit = 0; bit <= code->bits; bit++)
        bit_start[bit + 1] += bit_start[bit];
    for (size_t slot = graph->message_slots; slot-- > 0;)
        messages_of_bit[--bit_start[bit_of_message[slot]]] = (uint32_t)slot;
    graph->bit_of_message = bit_of_message;
    graph->bit_start = bit_start;
    graph->messages_of_bit = messages_of_bit;
    return BICMID_OK;
}

typedef struct {
    bcm_engine base;
    const bcm_kernels *kernels;
    bcm_ldpc_state state;
} ldpc_engine;

static bicmid_status run_engine(bcm_engine *base, const bcm_decoding *call)
{
    ldpc_engine *engine = (ldpc_engine *)base;
    engine->kernels->decode_ldpc(&engine->state, call->active, call->new_frames, call->llrs,
                                 call->wants_extrinsic ? call->extrinsic : NULL, call->info);
    return BICMID_OK;
}

bicmid_status bcm_ldpc_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *base,
                                     const bcm_engine_options *options)
{
    const bcm_ldpc *code = (const bcm_ldpc *)base;
    const unsigned width = options->width;
    const size_t lanes = options->kernels->lanes;
    bcm_ldpc_graph graph = {.side_by_side = width > 1,
                            .bits = code->bits,
                            .sent_bits = base->coded_bits,
                            .info_bits = base->info_bits,
                            .bit_of_info = code->bit_of_info};
    bcm_ldpc_batch *batches = BCM_NEW(pool, bcm_ldpc_batch, code->layers * BCM_LDPC_LAYER / (lanes / width));
    BCM_TRY(bcm_pool_status(pool));
    const size_t batch_rows = form_batches(&graph, code, lanes / width, batches);
    BCM_TRY(connect(&graph, pool, code, lanes / width));

    ldpc_engine *engine = BCM_NEW(pool, ldpc_engine, 1);
    if (!engine)
        return BICMID_ERROR_MEMORY;
    engine->base = (bcm_engine){.coded = bcm_layout_in_order(width, base->coded_bits),
                                .info = bcm_layout_in_order(width, base->info_bits),
                                .run = run_engine};
    engine->kernels = options->kernels;
    const size_t slot_size = width * sizeof(float);
    float *messages = bcm_pool_array(pool, graph.message_slots, slot_size);
    float *posterior = bcm_pool_array(pool, code->bits + 1, slot_size);
    const bool layered = code->schedule == BICMID_SCHEDULE_LAYERED;
    engine->state =
        (bcm_ldpc_state){.graph = graph,
                         .iterations = code->iterations,
                         .min_sum = options->metric == BICMID_METRIC_MAX_LOG,
                         .scale = code->scale,
                         .messages = messages,
                         .next_messages = layered ? messages : bcm_pool_array(pool, graph.message_slots, slot_size),
                         .posterior = posterior,
                         .next_posterior = layered ? posterior : bcm_pool_array(pool, code->bits + 1, slot_size),
                         .scratch = bcm_pool_array(pool, batch_rows, BCM_LDPC_SCRATCH * lanes * sizeof(float))};
    *out = &engine->base;
    return bcm_pool_status(pool);
}
