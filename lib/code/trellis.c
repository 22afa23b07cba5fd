#include "code/trellis.h"

#include <string.h>

#include "bicmid/convolutional.h"
#include "core/status.h"

enum {
    MOST_MEMORY = 10,
    UNREACHED = UINT8_MAX
};

static bicmid_status check_rate(size_t inputs, size_t outputs)
{
    BCM_REQUIRE(inputs >= 1 && inputs <= BICMID_MAX_CODE_INPUTS, "the code has %zu inputs, but may have from 1 to %d",
                inputs, BICMID_MAX_CODE_INPUTS);
    BCM_REQUIRE(outputs >= inputs && outputs <= BICMID_MAX_CODE_OUTPUTS,
                "the count of outputs (generators for each input) is %zu, but must be from %zu to %d", outputs, inputs,
                BICMID_MAX_CODE_OUTPUTS);
    return BICMID_OK;
}

static bicmid_status allocate(bcm_trellis *trellis, bcm_pool *pool, unsigned memory, size_t inputs, size_t outputs)
{
    *trellis = (bcm_trellis){
        .inputs = (unsigned)inputs, .outputs = (unsigned)outputs, .memory = memory, .states = 1U << memory};
    trellis->next = BCM_NEW(pool, uint16_t, bcm_trellis_branches(trellis));
    trellis->output = BCM_NEW(pool, uint16_t, bcm_trellis_branches(trellis));
    trellis->tail_input = BCM_NEW(pool, uint8_t, trellis->states);
    return bcm_pool_status(pool);
}

/* Of the shortest ways to state 0, takes the one through the lowest states: it shifts zeros into every register. */
static bicmid_status find_tail(bcm_trellis *trellis)
{
    uint8_t distance[BICMID_MAX_STATES];
    memset(distance, UNREACHED, sizeof distance);
    distance[0] = 0;
    for (unsigned steps = 1; steps <= trellis->memory; steps++)
        for (unsigned state = 1; state < trellis->states; state++) {
            const uint16_t *next = trellis->next + (state << trellis->inputs);
            for (unsigned input = 0; input < 1U << trellis->inputs && distance[state] >= steps; input++) {
                if (distance[next[input]] >= steps ||
                    (distance[state] == steps && next[input] >= next[trellis->tail_input[state]]))
                    continue;
                distance[state] = (uint8_t)steps;
                trellis->tail_input[state] = (uint8_t)input;
                trellis->tail_steps = steps;
            }
        }
    for (unsigned state = 0; state < trellis->states; state++)
        BCM_REQUIRE(distance[state] != UNREACHED, "next_states has no path from state %u to state 0", state);
    return BICMID_OK;
}

static bicmid_status check_register(unsigned constraint, const unsigned *generators, size_t outputs, unsigned feedback)
{
    BCM_REQUIRE(constraint >= 1 && constraint <= MOST_MEMORY + 1,
                "the constraint length is %u, but must be from 1 to %d, which gives %d states", constraint,
                MOST_MEMORY + 1, BICMID_MAX_STATES);
    unsigned taps = 0;
    for (size_t output = 0; output < outputs; output++) {
        BCM_REQUIRE(generators[output] >> constraint == 0,
                    "the generator %o (octal) is wider than its constraint length of %u bits", generators[output],
                    constraint);
        taps |= generators[output];
    }
    BCM_REQUIRE(taps != 0, "all generators of an input are 0, so its bits would never be sent");
    BCM_REQUIRE(feedback == 0 || feedback >> (constraint - 1) == 1,
                "the feedback %o (octal) is %s than its constraint length of %u bits", feedback,
                feedback >> constraint ? "wider" : "narrower", constraint);
    return BICMID_OK;
}

bicmid_status bcm_trellis_from_generators(bcm_trellis *trellis, bcm_pool *pool, const unsigned *constraints,
                                          size_t inputs, const unsigned *generators, size_t outputs,
                                          const unsigned *feedback)
{
    BCM_TRY(check_rate(inputs, outputs));
    BCM_REQUIRE_POINTER(constraints);
    BCM_REQUIRE_POINTER(generators);
    unsigned memory = 0;
    for (size_t i = 0; i < inputs; i++) {
        BCM_TRY(check_register(constraints[i], generators + i * outputs, outputs, feedback ? feedback[i] : 0));
        memory += constraints[i] - 1;
    }
    BCM_REQUIRE(memory <= MOST_MEMORY, "the constraint lengths give 2^%u states, but a code may have at most %d",
                memory, BICMID_MAX_STATES);
    BCM_TRY(allocate(trellis, pool, memory, inputs, outputs));

    for (unsigned branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
        unsigned position = 0;
        for (size_t i = 0; i < inputs; i++) {
            const unsigned length = constraints[i] - 1;
            const unsigned held = branch >> inputs >> position & ((1U << length) - 1);
            const unsigned fed_back = feedback ? (unsigned)__builtin_parity(held & feedback[i]) : 0;
            const unsigned window = ((branch >> (inputs - 1 - i) & 1) ^ fed_back) << length | held;
            for (size_t j = 0; j < outputs; j++)
                trellis->output[branch] ^= __builtin_parity(window & generators[i * outputs + j]) << (outputs - 1 - j);
            trellis->next[branch] |= window >> 1 << position;
            position += length;
        }
    }
    return find_tail(trellis);
}

static bicmid_status copy_table(const bcm_trellis *trellis, const char *name, const unsigned *given, unsigned bound,
                                uint16_t *table)
{
    for (unsigned branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
        const unsigned state = branch >> trellis->inputs;
        const unsigned input = branch - (state << trellis->inputs);
        const unsigned rest = branch & (branch - 1);
        BCM_REQUIRE(given[branch] < bound, "%s is %u for state %u and input %u, but must be below %u", name,
                    given[branch], state, input, bound);
        BCM_REQUIRE(given[branch] == (given[rest] ^ given[branch ^ rest]),
                    "%s is %u for state %u and input %u, so the trellis is not linear", name, given[branch], state,
                    input);
        table[branch] = (uint16_t)given[branch];
    }
    return BICMID_OK;
}

static bicmid_status check_reachable(const bcm_trellis *trellis)
{
    bool reached[BICMID_MAX_STATES] = {true};
    for (unsigned step = 0; step < trellis->memory; step++)
        for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++)
            reached[trellis->next[branch]] |= reached[branch >> trellis->inputs];
    for (unsigned state = 0; state < trellis->states; state++)
        BCM_REQUIRE(reached[state], "next_states has no path from state 0 to state %u", state);
    return BICMID_OK;
}

bicmid_status bcm_trellis_from_tables(bcm_trellis *trellis, bcm_pool *pool, size_t states, size_t inputs,
                                      size_t outputs, const unsigned *next_states, const unsigned *symbols)
{
    BCM_TRY(check_rate(inputs, outputs));
    BCM_REQUIRE(states >= 1 && states <= BICMID_MAX_STATES && (states & (states - 1)) == 0,
                "states is %zu, but must be a power of two from 1 to %d", states, BICMID_MAX_STATES);
    BCM_REQUIRE_POINTER(next_states);
    BCM_REQUIRE_POINTER(symbols);
    BCM_TRY(allocate(trellis, pool, (unsigned)__builtin_ctz((unsigned)states), inputs, outputs));
    BCM_TRY(copy_table(trellis, "next_states", next_states, trellis->states, trellis->next));
    BCM_TRY(copy_table(trellis, "symbols", symbols, 1U << outputs, trellis->output));
    BCM_TRY(check_reachable(trellis));
    return find_tail(trellis);
}

bicmid_status bcm_trellis_copy(bcm_trellis *copy, bcm_pool *pool, const bcm_trellis *trellis)
{
    BCM_TRY(allocate(copy, pool, trellis->memory, trellis->inputs, trellis->outputs));
    memcpy(copy->next, trellis->next, bcm_trellis_branches(trellis) * sizeof *copy->next);
    memcpy(copy->output, trellis->output, bcm_trellis_branches(trellis) * sizeof *copy->output);
    return find_tail(copy);
}

/* By linearity, a frame that starts in s ends in e + drift(s), where drift is what `steps` zero inputs do. */
bool bcm_trellis_circular_starts(const bcm_trellis *trellis, size_t steps, uint16_t *start)
{
    uint16_t drift[BICMID_MAX_STATES];
    uint16_t power[BICMID_MAX_STATES];
    uint16_t squared[BICMID_MAX_STATES];
    for (unsigned state = 0; state < trellis->states; state++) {
        drift[state] = (uint16_t)state;
        power[state] = trellis->next[state << trellis->inputs];
    }
    for (; steps > 0; steps /= 2) {
        for (unsigned state = 0; state < trellis->states; state++) {
            drift[state] = steps % 2 ? power[drift[state]] : drift[state];
            squared[state] = power[power[state]];
        }
        memcpy(power, squared, trellis->states * sizeof *power);
    }
    for (unsigned state = 0; state < trellis->states; state++) {
        if (state > 0 && drift[state] == state)
            return false;
        start[state ^ drift[state]] = (uint16_t)state;
    }
    return true;
}

/* Drops the states of one phase that no silent branch leaves, and those of the next that none enters. */
static bool prune(const bcm_trellis *trellis, unsigned sent, bool *dropped, bool *dropped_next, bool *has_input)
{
    bool leaves[BICMID_MAX_STATES] = {false};
    bool enters[BICMID_MAX_STATES] = {false};
    for (size_t branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
        const size_t state = branch >> trellis->inputs;
        if ((trellis->output[branch] & sent) || dropped[state] || dropped_next[trellis->next[branch]])
            continue;
        leaves[state] = enters[trellis->next[branch]] = true;
        *has_input |= branch != state << trellis->inputs;
    }
    bool changed = false;
    for (unsigned state = 0; state < trellis->states; state++) {
        changed |= (!leaves[state] && !dropped[state]) || (!enters[state] && !dropped_next[state]);
        dropped[state] |= !leaves[state];
        dropped_next[state] |= !enters[state];
    }
    return changed;
}

bicmid_status bcm_trellis_is_catastrophic(const bcm_trellis *trellis, const uint16_t *sent, size_t period,
                                          bool *catastrophic)
{
    bcm_pool temporary = {0};
    bool *dropped = BCM_NEW(&temporary, bool, period * trellis->states);
    if (!dropped)
        return BICMID_ERROR_MEMORY;
    /* What survives lies on silent paths without beginning or end. The sweeps go both ways, to settle sooner. */
    for (bool changed = true, forward = true; changed; forward = !forward) {
        changed = *catastrophic = false;
        for (size_t i = 0; i < period; i++) {
            const size_t phase = forward ? i : period - 1 - i;
            changed |= prune(trellis, sent[phase], dropped + phase * trellis->states,
                             dropped + (phase + 1) % period * trellis->states, catastrophic);
        }
    }
    bcm_pool_free(&temporary);
    return BICMID_OK;
}
