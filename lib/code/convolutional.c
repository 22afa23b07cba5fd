#include "code/convolutional.h"

#include "code/bcjr.h"
#include "code/bcjr_across.h"
#include "core/status.h"

/* Longer frames fill the lanes with their own pieces, and then each can stop on its own. */
enum {
    MOST_STEPS_SIDE_BY_SIDE = 8192
};

static bool runs_side_by_side(const bicmid_code *code)
{
    return bcm_as_convolutional(code)->steps <= MOST_STEPS_SIDE_BY_SIDE;
}

static bicmid_status create_engine(bcm_engine **out, bcm_pool *pool, const bicmid_code *code,
                                   const bcm_engine_options *options)
{
    const bool lies_across = bcm_bcjr_across_suits(bcm_as_convolutional(code), options);
    return (lies_across ? bcm_bcjr_across_create_engine : bcm_bcjr_create_engine)(out, pool, code, options);
}

static bcm_puncturer puncture;

const bcm_code_kind bcm_convolutional_kind = {.encode = bcm_convolutional_encode,
                                              .runs_side_by_side = runs_side_by_side,
                                              .create_engine = create_engine,
                                              .puncture = puncture};

static bicmid_status set_ending(bcm_convolutional *code, size_t info_bits, bicmid_termination termination)
{
    const bcm_trellis *trellis = &code->trellis;
    BCM_TRY(bcm_check_info_bits(info_bits));
    BCM_REQUIRE((unsigned)termination <= BICMID_TERMINATION_TAILBITING,
                "termination is %d, which is no bicmid_termination", (int)termination);
    code->termination = termination;
    code->info_steps = bcm_divide_up(info_bits, trellis->inputs);
    code->steps = code->info_steps + (termination == BICMID_TERMINATION_ZERO ? trellis->tail_steps : 0);
    code->base.info_bits = code->info_steps * trellis->inputs;
    BCM_TRY(bcm_check_coded_bits((double)code->steps * trellis->outputs));
    if (termination != BICMID_TERMINATION_TAILBITING)
        return BICMID_OK;
    code->circular_start = BCM_NEW(&code->base.shared.pool, uint16_t, trellis->states);
    if (!code->circular_start)
        return BICMID_ERROR_MEMORY;
    BCM_REQUIRE(bcm_trellis_circular_starts(trellis, code->steps, code->circular_start),
                "tail-biting fails for %zu bits, since the feedback repeats itself within %zu steps; %s",
                code->base.info_bits, code->steps,
                bcm_trellis_circular_starts(trellis, 1, code->circular_start)
                    ? "choose a length that is no multiple of its period"
                    : "it does at every length, so choose another feedback or termination");
    return BICMID_OK;
}

/* A NULL pattern sends everything. */
static bicmid_status set_pattern(bcm_convolutional *code, const uint8_t *pattern, size_t period)
{
    const unsigned outputs = code->trellis.outputs;
    code->period = period;
    code->sent = BCM_NEW(&code->base.shared.pool, uint16_t, period);
    if (!code->sent)
        return BICMID_ERROR_MEMORY;
    for (size_t phase = 0; phase < period; phase++)
        for (unsigned output = 0; output < outputs; output++) {
            const bool is_sent = !pattern || pattern[output * period + phase];
            code->sent[phase] |= is_sent << (outputs - 1 - output);
            code->punctured |= !is_sent;
            code->base.coded_bits += is_sent ? code->steps / period + (phase < code->steps % period) : 0;
        }
    BCM_REQUIRE(code->base.coded_bits > 0, "the pattern punctures every bit of the frame");
    return bcm_trellis_is_catastrophic(&code->trellis, code->sent, period, &code->catastrophic);
}

/* Completes a code whose trellis was built with the given status, or destroys it. */
static bicmid_status finish(bicmid_code **out, bcm_convolutional *code, bicmid_status status, size_t info_bits,
                            bicmid_termination termination, const uint8_t *pattern, size_t period)
{
    if (status == BICMID_OK)
        status = set_ending(code, info_bits, termination);
    if (status == BICMID_OK)
        status = set_pattern(code, pattern, period);
    BCM_RETURN_BUILT(out, &code->base, status == BICMID_OK ? bcm_convolutional_prepare_encoder(code) : status,
                     bicmid_code_destroy);
}

bicmid_status bicmid_code_create_convolutional_matrix(bicmid_code **out, size_t info_bits, const unsigned *constraints,
                                                      size_t inputs, const unsigned *generators, size_t outputs,
                                                      const unsigned *feedback, bicmid_termination termination)
{
    BCM_CLEAR_OUT(out);
    bcm_convolutional *code = bcm_code_new(sizeof *code, &bcm_convolutional_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    const bicmid_status status = bcm_trellis_from_generators(&code->trellis, &code->base.shared.pool, constraints,
                                                             inputs, generators, outputs, feedback);
    return finish(out, code, status, info_bits, termination, NULL, 1);
}

bicmid_status bicmid_code_create_convolutional(bicmid_code **out, size_t info_bits, unsigned constraint,
                                               const unsigned *generators, size_t count, unsigned feedback,
                                               bicmid_termination termination)
{
    return bicmid_code_create_convolutional_matrix(out, info_bits, &constraint, 1, generators, count, &feedback,
                                                   termination);
}

bicmid_status bicmid_code_create_trellis(bicmid_code **out, size_t info_bits, size_t states, size_t inputs,
                                         size_t outputs, const unsigned *next_states, const unsigned *symbols,
                                         bicmid_termination termination)
{
    BCM_CLEAR_OUT(out);
    bcm_convolutional *code = bcm_code_new(sizeof *code, &bcm_convolutional_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    const bicmid_status status =
        bcm_trellis_from_tables(&code->trellis, &code->base.shared.pool, states, inputs, outputs, next_states, symbols);
    return finish(out, code, status, info_bits, termination, NULL, 1);
}

static bicmid_status puncture(bicmid_code **out, const bicmid_code *mother, const uint8_t *pattern, size_t rows,
                              size_t period)
{
    const bcm_convolutional *whole = (const bcm_convolutional *)mother;
    BCM_REQUIRE(!whole->punctured, "mother must be a code that is not punctured");
    BCM_REQUIRE(rows == whole->trellis.outputs, "the puncturing pattern has %zu rows, but the code has %u outputs",
                rows, whole->trellis.outputs);
    BCM_TRY(bcm_check_bits("pattern", pattern, rows * period));
    bcm_convolutional *code = bcm_code_new(sizeof *code, &bcm_convolutional_kind);
    if (!code)
        return BICMID_ERROR_MEMORY;
    const bicmid_status status = bcm_trellis_copy(&code->trellis, &code->base.shared.pool, &whole->trellis);
    return finish(out, code, status, mother->info_bits, whole->termination, pattern, period);
}

int bicmid_code_is_catastrophic(const bicmid_code *code)
{
    const bcm_convolutional *convolutional = bcm_as_convolutional(code);
    return convolutional && convolutional->catastrophic;
}

static bicmid_status erased_layout(bcm_layout *layout, bcm_pool *pool, unsigned width, size_t bits, size_t slots)
{
    BCM_TRY(bcm_layout_init(layout, pool, width, bits, slots));
    for (size_t slot = 0; slot < slots; slot++)
        layout->bit_of_slot[slot] = BCM_SLOT_ERASED;
    return BICMID_OK;
}

bicmid_status bcm_convolutional_lay_out(const bcm_convolutional *code, bcm_pool *pool, unsigned width, unsigned lanes,
                                        unsigned pieces, bcm_layout *coded, bcm_layout *info)
{
    const size_t spread = lanes / width;
    const unsigned inputs = code->trellis.inputs;
    const unsigned outputs = code->trellis.outputs;
    const size_t longest = bcm_divide_up(code->steps, pieces);
    BCM_TRY(erased_layout(coded, pool, width, code->base.coded_bits, longest * outputs * spread));
    BCM_TRY(erased_layout(info, pool, width, code->base.info_bits,
                          (pieces > 1 ? longest : code->info_steps) * inputs * spread));
    uint32_t coded_bit = 0;
    uint32_t info_bit = 0;
    size_t phase = 0;
    for (unsigned piece = 0; piece < pieces; piece++) {
        const size_t length =
            bcm_piece_start(code->steps, pieces, piece + 1) - bcm_piece_start(code->steps, pieces, piece);
        for (size_t step = 0; step < length; step++) {
            for (unsigned i = 0; i < inputs && info_bit < info->bits; i++)
                info->bit_of_slot[(step * inputs + i) * spread + piece] = info_bit++;
            for (unsigned j = 0; j < outputs; j++)
                if (code->sent[phase] >> (outputs - 1 - j) & 1)
                    coded->bit_of_slot[(step * outputs + j) * spread + piece] = coded_bit++;
            phase = phase + 1 < code->period ? phase + 1 : 0;
        }
    }
    return BICMID_OK;
}
