#include "code/turbo.h"

#include "core/digest.h"
#include "core/status.h"

static bool runs_side_by_side(const bicmid_code *base)
{
    const bcm_turbo *code = (const bcm_turbo *)base;
    return bcm_runs_side_by_side(&code->parts[0].code->base) && bcm_runs_side_by_side(&code->parts[1].code->base);
}

static void release(bicmid_code *base)
{
    const bcm_turbo *code = (const bcm_turbo *)base;
    bicmid_code_destroy((bicmid_code *)code->parts[0].code);
    bicmid_code_destroy((bicmid_code *)code->parts[1].code);
    bicmid_interleaver_destroy(code->permutation);
}

static void digest_decoder(const bicmid_code *base, uint64_t *digest)
{
    const bcm_turbo *code = (const bcm_turbo *)base;
    bcm_digest(digest, code->iterations);
    bcm_digest_real(digest, code->scale);
}

static bcm_puncturer puncture;

static const bcm_code_kind turbo_kind = {.encode = bcm_turbo_encode,
                                         .runs_side_by_side = runs_side_by_side,
                                         .create_engine = bcm_turbo_create_engine,
                                         .digest_decoder = digest_decoder,
                                         .puncture = puncture,
                                         .release = release};

static unsigned output_bit(const bcm_trellis *trellis, size_t branch, unsigned output)
{
    return trellis->output[branch] >> (trellis->outputs - 1 - output) & 1U;
}

static bool is_systematic(const bcm_trellis *trellis, unsigned output)
{
    for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++)
        if (output_bit(trellis, branch, output) != (branch & 1))
            return false;
    return true;
}

static bicmid_status set_part(bcm_turbo *code, bcm_constituent *part, const char *name, const bicmid_code *given)
{
    const bcm_convolutional *own = bcm_as_convolutional(given);
    BCM_REQUIRE(own && !own->punctured && own->trellis.inputs == 1,
                "the %s code must be convolutional, with one input, and not punctured", name);
    BCM_REQUIRE(given->info_bits == code->base.info_bits,
                "the %s code has %zu information bits, but the permutation %zu", name, given->info_bits,
                code->base.info_bits);
    const bcm_trellis *trellis = &own->trellis;
    while (part->systematic < trellis->outputs && !is_systematic(trellis, part->systematic))
        part->systematic++;
    BCM_REQUIRE(part->systematic < trellis->outputs,
                "the %s code has no systematic output; one generator must equal the feedback", name);
    BCM_REQUIRE(trellis->outputs > 1, "the %s code has no parity output", name);
    part->code = bcm_retain(own);
    part->parity = BCM_NEW(&code->base.shared.pool, uint16_t, bcm_trellis_branches(trellis));
    if (!part->parity)
        return BICMID_ERROR_MEMORY;
    for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++)
        for (unsigned output = trellis->outputs; output-- > 0;)
            if (output != part->systematic)
                part->parity[branch] = (uint16_t)(part->parity[branch] << 1 | output_bit(trellis, branch, output));
    return BICMID_OK;
}

/* A NULL pattern sends everything. */
static bicmid_status set_pattern(bcm_turbo *code, const uint8_t *pattern, size_t period)
{
    const size_t steps = code->base.info_bits;
    code->streams = code->parts[0].code->trellis.outputs + code->parts[1].code->trellis.outputs - 1;
    code->period = period;
    code->sent = BCM_NEW(&code->base.shared.pool, uint32_t, period);
    if (!code->sent)
        return BICMID_ERROR_MEMORY;
    uint64_t bits = 0;
    for (size_t phase = 0; phase < period; phase++)
        for (unsigned stream = 0; stream < code->streams; stream++) {
            const bool is_sent = !pattern || pattern[stream * period + phase];
            code->sent[phase] |= (uint32_t)is_sent << stream;
            code->punctured |= !is_sent;
            bits += is_sent ? steps / period + (phase < steps % period) : 0;
        }
    BCM_REQUIRE(bits > 0, "the pattern punctures every bit before the tails");
    bits += bcm_tail_bits(code->parts[0].code) + bcm_tail_bits(code->parts[1].code);
    code->base.coded_bits = (size_t)bits;
    return bcm_check_coded_bits((double)bits);
}

static bicmid_status build(bcm_turbo *code, const bicmid_code *first, const bicmid_code *second, const uint8_t *pattern,
                           size_t period)
{
    code->base.info_bits = bicmid_interleaver_length(code->permutation);
    BCM_TRY(set_part(code, &code->parts[0], "first", first));
    BCM_TRY(set_part(code, &code->parts[1], "second", second));
    return set_pattern(code, pattern, period);
}

static bcm_turbo *new_code(const bicmid_interleaver *permutation, unsigned iterations, float scale)
{
    bcm_turbo *code = bcm_code_new(sizeof *code, &turbo_kind);
    if (code) {
        code->permutation = bcm_retain(permutation);
        code->iterations = iterations;
        code->scale = scale;
    }
    return code;
}

bicmid_status bicmid_code_create_turbo(bicmid_code **out, const bicmid_code *first, const bicmid_code *second,
                                       const bicmid_interleaver *permutation, unsigned iterations, double scale)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(first);
    BCM_REQUIRE_POINTER(second);
    BCM_REQUIRE_POINTER(permutation);
    BCM_REQUIRE(iterations >= 1 && iterations <= BICMID_MAX_TURBO_ITERATIONS,
                "iterations is %u, but a turbo decoder runs from 1 to %d", iterations, BICMID_MAX_TURBO_ITERATIONS);
    BCM_REQUIRE(scale > 0 && scale <= 1, "scale is %g, but must be above 0 and at most 1", scale);
    bcm_turbo *code = new_code(permutation, iterations, (float)scale);
    if (!code)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, &code->base, build(code, first, second, NULL, 1), bicmid_code_destroy);
}

static bicmid_status puncture(bicmid_code **out, const bicmid_code *mother, const uint8_t *pattern, size_t rows,
                              size_t period)
{
    const bcm_turbo *whole = (const bcm_turbo *)mother;
    BCM_REQUIRE(!whole->punctured, "mother must be a code that is not punctured");
    BCM_REQUIRE(rows == whole->streams,
                "the puncturing pattern has %zu rows, but needs %u: the information bit and each parity output", rows,
                whole->streams);
    BCM_TRY(bcm_check_bits("pattern", pattern, rows * period));
    bcm_turbo *code = new_code(whole->permutation, whole->iterations, whole->scale);
    if (!code)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, &code->base,
                     build(code, &whole->parts[0].code->base, &whole->parts[1].code->base, pattern, period),
                     bicmid_code_destroy);
}
