#include "code/viterbi.h"

#include <math.h>

#include "code/convolutional.h"
#include "code/tail_biting.h"
#include "core/status.h"

typedef struct {
    bcm_engine base;
    const bcm_convolutional *code;
    bcm_survivors survivors;
    bcm_circles circles;
} viterbi_engine;

bool bcm_has_viterbi(const bicmid_code *code)
{
    return bcm_as_convolutional(code) != NULL;
}

/* A trellis puts a symbol's first bit highest, and the kernels lowest. */
static uint32_t reversed(unsigned symbol, unsigned bits)
{
    uint32_t result = 0;
    for (unsigned i = 0; i < bits; i++)
        result = result << 1 | (symbol >> i & 1);
    return result;
}

static bool has_butterflies(const bcm_incoming *branches)
{
    const size_t states = branches->states;
    if (branches->inputs != 1 || states < 2)
        return false;
    for (size_t branch = 0; branch < states; branch++)
        if (branches->from[branch] != branch || branches->from[states + branch] != branch ||
            branches->word[states + branch] != branches->word[branch ^ 1])
            return false;
    return true;
}

/* A linear trellis has as many ways into each state as out of it. */
static bicmid_status list_branches(const bcm_trellis *trellis, bcm_pool *pool, bcm_pool *temporary, bcm_incoming *all,
                                   bcm_incoming *tail)
{
    const size_t count = bcm_trellis_branches(trellis);
    uint32_t *words = BCM_NEW(pool, uint32_t, bcm_min(count, (size_t)1 << trellis->outputs));
    uint32_t *from = BCM_NEW(pool, uint32_t, count);
    uint32_t *input = BCM_NEW(pool, uint32_t, count);
    uint32_t *output = BCM_NEW(pool, uint32_t, count);
    uint32_t *word = BCM_NEW(pool, uint32_t, count);
    uint32_t *tail_word = BCM_NEW(pool, uint32_t, count);
    uint32_t *ways_in = BCM_NEW(temporary, uint32_t, trellis->states);
    uint32_t *number_of_word = BCM_NEW(temporary, uint32_t, (size_t)1 << trellis->outputs);
    BCM_TRY(bcm_pool_status(pool));
    BCM_TRY(bcm_pool_status(temporary));

    unsigned word_count = 0;
    for (unsigned leaving = 0; leaving < count; leaving++) {
        const unsigned next = trellis->next[leaving];
        const uint32_t branch = (next << trellis->inputs) + ways_in[next]++;
        from[branch] = leaving >> trellis->inputs;
        input[branch] = reversed(leaving, trellis->inputs);
        output[branch] = reversed(trellis->output[leaving], trellis->outputs);
        if (!number_of_word[output[branch]]) {
            words[word_count++] = output[branch];
            number_of_word[output[branch]] = word_count;
        }
        word[branch] = number_of_word[output[branch]] - 1;
    }
    for (size_t branch = 0; branch < count; branch++) {
        const bool is_tail = input[branch] == reversed(trellis->tail_input[from[branch]], trellis->inputs);
        tail_word[branch] = is_tail ? word[branch] : word_count;
    }
    *all = (bcm_incoming){
        trellis->inputs, trellis->outputs, trellis->states, word_count, words, from, input, output, word, false};
    *tail = *all;
    tail->word = tail_word;
    all->has_butterflies = has_butterflies(all);
    return BICMID_OK;
}

static bicmid_status lay_out(viterbi_engine *engine, bcm_pool *pool, unsigned width)
{
    const bcm_convolutional *code = engine->code;
    const bcm_survivors *survivors = &engine->survivors;
    const unsigned inputs = code->trellis.inputs;
    const unsigned outputs = code->trellis.outputs;
    const size_t spread = survivors->kernels->lanes / width;
    bcm_layout *coded = &engine->base.coded;
    bcm_layout *info = &engine->base.info;
    BCM_TRY(bcm_layout_init(coded, pool, width, code->base.coded_bits, survivors->rows * outputs * spread));
    BCM_TRY(bcm_layout_init(info, pool, width, code->base.info_bits,
                            (survivors->rows - survivors->tail_rows) * inputs * spread));
    for (size_t slot = 0; slot < coded->slots; slot++)
        coded->bit_of_slot[slot] = BCM_SLOT_ERASED;
    uint32_t coded_bit = 0;
    uint32_t info_bit = 0;
    for (size_t step = 0; step < code->steps; step++) {
        for (unsigned i = 0; i < inputs && step < code->info_steps; i++)
            info->bit_of_slot[bcm_survivors_slot(survivors, width, step, inputs, i)] = info_bit++;
        for (unsigned j = 0; j < outputs; j++)
            if (code->sent[step % code->period] >> (outputs - 1 - j) & 1)
                coded->bit_of_slot[bcm_survivors_slot(survivors, width, step, outputs, j)] = coded_bit++;
    }
    return BICMID_OK;
}

/* A tail leaves no path but into state 0, so the best state is the right end with a tail and without. */
static void search_from_zero(bcm_survivors *survivors, const float *llrs)
{
    const size_t lanes = survivors->kernels->lanes;
    uint32_t state[BCM_MAX_LANES] = {0};
    for (size_t i = 0; i < survivors->branches.states * lanes; i++)
        survivors->metrics[i] = i < lanes ? 0 : -INFINITY;
    bcm_survivors_extend(survivors, llrs);
    bcm_survivors_best_states(survivors, state);
    bcm_survivors_trace(survivors, state);
}

static bicmid_status run(bcm_engine *base, const bcm_decoding *call)
{
    viterbi_engine *engine = (viterbi_engine *)base;
    bcm_survivors *survivors = &engine->survivors;
    const bcm_incoming *branches = &survivors->branches;
    const bcm_kernels *kernels = survivors->kernels;
    const bool bites_tail = engine->code->termination == BICMID_TERMINATION_TAILBITING;
    if (bites_tail)
        bcm_circles_search(&engine->circles, survivors, call->llrs, call->active);
    else
        search_from_zero(survivors, call->llrs);
    const uint32_t *path = bites_tail ? engine->circles.path : survivors->path;
    kernels->write_path(survivors->rows - survivors->tail_rows, path, branches->input, branches->inputs, 1, call->info);
    if (call->wants_extrinsic)
        kernels->write_path(survivors->rows, path, branches->output, branches->outputs, BCM_LLR_KNOWN, call->extrinsic);
    return BICMID_OK;
}

bicmid_status bcm_viterbi_create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                        const bcm_engine_options *options)
{
    viterbi_engine *engine = BCM_NEW(pool, viterbi_engine, 1);
    if (!engine)
        return BICMID_ERROR_MEMORY;
    const bcm_convolutional *own = bcm_as_convolutional(code);
    engine->code = own;
    engine->base.run = run;

    bcm_incoming all;
    bcm_incoming tail;
    bcm_pool temporary = {0};
    const bicmid_status status = list_branches(&own->trellis, pool, &temporary, &all, &tail);
    bcm_pool_free(&temporary);
    BCM_TRY(status);
    BCM_TRY(bcm_survivors_init(&engine->survivors, pool, options->kernels, options->width, &all, &tail, own->steps,
                               own->steps - own->info_steps));
    if (own->termination == BICMID_TERMINATION_TAILBITING)
        BCM_TRY(bcm_circles_init(&engine->circles, pool, &engine->survivors, options->width));
    *out = &engine->base;
    return lay_out(engine, pool, options->width);
}
