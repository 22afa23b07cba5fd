#include "link/sequence.h"

#include <math.h>

#include "channel/channel.h"
#include "code/convolutional.h"
#include "core/status.h"

#define SEQUENCE "receiver.detection = sequence "

/* The log-likelihood of a label off the path. Its size changes no decision. */
#define OFF_PATH (-20.0F)

bicmid_status bcm_check_sequence_parts(const bicmid_link_builder *builder, const bicmid_channel_model *channel)
{
    const bcm_convolutional *code = bcm_as_convolutional(builder->code);
    BCM_REQUIRE(code, SEQUENCE "searches a trellis, which only a convolutional code has");
    BCM_REQUIRE(builder->receiver.feedback == BICMID_FEEDBACK_HARD,
                SEQUENCE "gives decisions and no soft values; set receiver.feedback = hard");
    BCM_REQUIRE(builder->mapping->dimensions == 1, SEQUENCE "weighs points in the plane, not an orthogonal mapping");
    BCM_REQUIRE(!code->punctured && builder->doping.count == 0 && builder->loading.count == 0,
                SEQUENCE "sends each step of the code as one symbol of one mapping, so it takes no code.puncture, "
                         "mapping.doping, mapping.subcarriers or mapping.powers");
    BCM_REQUIRE(code->trellis.outputs == builder->mapping->bits,
                SEQUENCE "sends each step of the code as one symbol, but a step has %u bits and a label %u",
                code->trellis.outputs, builder->mapping->bits);
    BCM_REQUIRE(builder->accumulator == 0 && !builder->differential,
                SEQUENCE "has only the code's states, not those of mapping.accumulator or mapping.differential");
    BCM_REQUIRE(channel->transmit == 1 && (!channel->is_multipath || builder->waveform.kind == BICMID_WAVEFORM_OFDM),
                SEQUENCE "needs symbols that do not interfere: one transmit antenna, and a flat channel or OFDM");
    return BICMID_OK;
}

bicmid_status bcm_check_sequence_interleaver(const bicmid_link *link)
{
    const uint32_t *permutation = bicmid_interleaver_permutation(link->interleaver);
    const unsigned bits = link->modulation->stretches[0].mapping->bits;
    for (size_t i = 0; i < link->code->coded_bits; i++)
        BCM_REQUIRE(permutation[i] == permutation[i - i % bits] / bits * bits + i % bits,
                    SEQUENCE "needs the bits of a step to stay together; set interleaver.type = none or symbol");
    return BICMID_OK;
}

typedef struct {
    bcm_detector base;
    bcm_frame_demapper demapper;
    const bicmid_link *link;
    const bcm_convolutional *code;
    uint32_t *symbol_of_step;
    /* One frame's squared distances, as [step][label]. A double holds them at any scale of the samples. */
    double *distances;
    /* The best branch into each state, as [step][state]. */
    uint32_t *survivors;
    double *costs, *next_costs;
    float *likelihoods;
} sequence_detector;

static double distance(const float *point, size_t antennas, const float *received, const float *gains)
{
    double sum = 0;
    for (size_t i = 0; i < 2 * antennas; i += 2) {
        const double a = gains ? gains[i] : 1, b = gains ? gains[i + 1] : 0;
        const double real = received[i] - (a * point[0] - b * point[1]);
        const double imaginary = received[i + 1] - (a * point[1] + b * point[0]);
        sum += real * real + imaginary * imaginary;
    }
    return sum;
}

static void measure(const sequence_detector *detector, const float *received, const float *gains)
{
    const bicmid_mapping *mapping = detector->link->modulation->stretches[0].mapping;
    const size_t antennas = detector->link->channel->receive;
    double *to = detector->distances;
    for (size_t step = 0; step < detector->code->steps; step++) {
        const size_t at = 2 * antennas * detector->symbol_of_step[step];
        for (size_t label = 0; label < (size_t)1 << mapping->bits; label++)
            *to++ = distance(mapping->points + 2 * label, antennas, received + at, gains ? gains + at : NULL);
    }
}

/* Viterbi's search from one state. It leaves the cost of ending in each. */
static void search(sequence_detector *detector, size_t start)
{
    const bcm_trellis *trellis = &detector->code->trellis;
    for (size_t state = 0; state < trellis->states; state++)
        detector->costs[state] = state == start ? 0 : INFINITY;
    for (size_t step = 0; step < detector->code->steps; step++) {
        const double *distances = detector->distances + (step << trellis->outputs);
        uint32_t *survivors = detector->survivors + step * trellis->states;
        double *costs = detector->costs, *next_costs = detector->next_costs;
        const bool is_tail = step >= detector->code->info_steps;
        for (size_t state = 0; state < trellis->states; state++)
            next_costs[state] = INFINITY;
        for (uint32_t branch = 0; branch < bcm_trellis_branches(trellis); branch++) {
            const uint32_t state = branch >> trellis->inputs, next = trellis->next[branch];
            if (is_tail && branch != (state << trellis->inputs | trellis->tail_input[state]))
                continue;
            const double cost = costs[state] + distances[trellis->output[branch]];
            survivors[next] = cost < next_costs[next] ? branch : survivors[next];
            next_costs[next] = cost < next_costs[next] ? cost : next_costs[next];
        }
        detector->costs = next_costs;
        detector->next_costs = costs;
    }
}

/* Leaves the survivors of the best path, and returns its last state. A tail leaves no way but into state 0. */
static size_t find_path(sequence_detector *detector)
{
    const bool bites_tail = detector->code->termination == BICMID_TERMINATION_TAILBITING;
    size_t best = 0;
    double least = INFINITY;
    for (size_t state = 0; state < detector->code->trellis.states; state++) {
        if (bites_tail || state == 0)
            search(detector, state);
        if (detector->costs[state] < least) {
            least = detector->costs[state];
            best = state;
        }
    }
    if (bites_tail)
        search(detector, best);
    return best;
}

static void mark_path(const sequence_detector *detector, size_t state, float *likelihoods)
{
    const bcm_trellis *trellis = &detector->code->trellis;
    const size_t steps = detector->code->steps, labels = (size_t)1 << trellis->outputs;
    for (size_t i = 0; i < steps * labels; i++)
        likelihoods[i] = OFF_PATH;
    for (size_t step = steps; step-- > 0;) {
        const uint32_t branch = detector->survivors[step * trellis->states + state];
        likelihoods[detector->symbol_of_step[step] * labels + trellis->output[branch]] = 0;
        state = branch >> trellis->inputs;
    }
}

static bicmid_status load(bcm_detector *base, size_t frames, const float *received, const float *gains, float n0)
{
    (void)n0;
    sequence_detector *detector = (sequence_detector *)base;
    const size_t symbols = detector->link->modulation->symbols;
    const size_t floats = 2 * symbols * detector->link->channel->receive;
    for (size_t frame = 0; frame < frames; frame++) {
        measure(detector, received + frame * floats, gains ? gains + frame * floats : NULL);
        mark_path(detector, find_path(detector),
                  detector->likelihoods + (frame * symbols << detector->code->trellis.outputs));
    }
    bcm_frame_demapper_load_likelihoods(&detector->demapper, frames, detector->likelihoods);
    return BICMID_OK;
}

bicmid_status bcm_sequence_detector_create(bcm_detector **out, const bcm_detector_plan *plan)
{
    bcm_pool *pool = plan->pool;
    const bicmid_link *link = plan->link;
    const bcm_convolutional *code = bcm_as_convolutional(link->code);
    const size_t bits = code->trellis.outputs, states = code->trellis.states;
    sequence_detector *detector = BCM_NEW(pool, sequence_detector, 1);
    if (!detector)
        return BICMID_ERROR_MEMORY;
    const bicmid_modulation *by_label = NULL;
    BCM_TRY(bcm_modulation_by_label(&by_label, pool, link->modulation));
    BCM_TRY(bcm_frame_demapper_init(&detector->demapper, pool, plan->kernels, by_label, BICMID_METRIC_MAX_LOG,
                                    plan->width, BCM_LLR_KNOWN));
    detector->base = (bcm_detector){.demapper = &detector->demapper, .layout = detector->demapper.layout, .load = load};
    detector->link = link;
    detector->code = code;
    detector->symbol_of_step = BCM_NEW(pool, uint32_t, code->steps);
    detector->distances = bcm_pool_array(pool, code->steps, sizeof(double) << bits);
    detector->survivors = bcm_pool_array(pool, code->steps, states * sizeof(uint32_t));
    detector->costs = BCM_NEW(pool, double, states);
    detector->next_costs = BCM_NEW(pool, double, states);
    detector->likelihoods = bcm_pool_array(pool, link->modulation->symbols, plan->width * sizeof(float) << bits);
    BCM_TRY(bcm_pool_status(pool));
    const uint32_t *permutation = bicmid_interleaver_permutation(link->interleaver);
    for (uint32_t symbol = 0; symbol < code->steps; symbol++)
        detector->symbol_of_step[permutation[symbol * bits] / bits] = symbol;
    *out = &detector->base;
    return BICMID_OK;
}
