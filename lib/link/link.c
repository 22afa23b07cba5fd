#include "link/link.h"

#include <math.h>
#include <stdio.h>

#include "channel/channel.h"
#include "code/viterbi.h"
#include "core/free_memory.h"
#include "core/status.h"
#include "link/scheme.h"
#include "link/sequence.h"

enum {
    DEFAULT_INTERLEAVER_SEED = 1,
    /* The receiver's two routes, and the LLRs at their ends. */
    LOOP_WORDS_A_BIT = 4
};

/* A floor, whatever the code and the detector. */
static bicmid_status check_room(const bicmid_link *link, bool has_interleaver)
{
    const double words = (has_interleaver ? 0 : 1) + LOOP_WORDS_A_BIT;
    const double samples = (double)bicmid_link_sent_samples(link) + (double)bicmid_link_received_samples(link) +
                           (double)bicmid_link_gains(link);
    char what[64];
    (void)snprintf(what, sizeof what, "a frame of %zu coded bits", link->code->coded_bits);
    return bcm_check_room(sizeof(float) * (words * (double)link->code->coded_bits + 2 * samples), what);
}

/* Everything but the interleaver, which is slow to build for a long frame. */
static bicmid_status plan(bicmid_link *link, const bicmid_link_builder *builder)
{
    link->code = bcm_retain(builder->code);
    link->channel = bcm_retain(builder->channel);
    link->receiver = builder->receiver;
    if (!link->channel)
        BCM_TRY(bicmid_channel_model_create_awgn(&link->channel));
    BCM_TRY(bcm_scheme_for(&link->scheme, builder, link->channel));
    if (link->receiver.detection == BICMID_DETECTION_SEQUENCE)
        BCM_TRY(bcm_check_sequence_parts(builder, link->channel));
    BCM_TRY(link->scheme->plan(link, builder));
    return check_room(link, builder->interleaver != NULL);
}

static bicmid_status build(bicmid_link *link, const bicmid_link_builder *builder)
{
    const size_t coded_bits = bicmid_code_coded_bits(builder->code);
    const size_t length = builder->interleaver ? bicmid_interleaver_length(builder->interleaver) : coded_bits;
    BCM_REQUIRE(length == coded_bits, "the interleaver has %zu bits, but the code has %zu coded bits", length,
                coded_bits);
    BCM_TRY(plan(link, builder));
    link->interleaver = bcm_retain(builder->interleaver);
    if (!link->interleaver)
        BCM_TRY(bicmid_interleaver_create_random(&link->interleaver, coded_bits, DEFAULT_INTERLEAVER_SEED));
    return link->receiver.detection == BICMID_DETECTION_SEQUENCE ? bcm_check_sequence_interleaver(link) : BICMID_OK;
}

bicmid_status bcm_check_plan(const bicmid_link_builder *builder)
{
    bicmid_link *link = BCM_NEW_HANDLE(bicmid_link);
    const bicmid_status status = link ? plan(link, builder) : BICMID_ERROR_MEMORY;
    bicmid_link_destroy(link);
    return status;
}

bicmid_status bcm_check_feedback(const bicmid_link_builder *builder)
{
    if (builder->receiver.feedback == BICMID_FEEDBACK_SOFT)
        return BICMID_OK;
    BCM_REQUIRE(bcm_has_viterbi(builder->code),
                "hard feedback needs a Viterbi decoder, which only a convolutional code has; use soft feedback");
    BCM_REQUIRE(builder->accumulator == 0 || builder->receiver.iterations == 1,
                "hard feedback cannot pass the accumulator, whose state one wrong decision would invert for the rest "
                "of the frame; use soft feedback");
    return BICMID_OK;
}

bicmid_status bcm_check_decodable(const bicmid_link *link)
{
    BCM_REQUIRE(link->code->info_bits <= link->code->coded_bits,
                "no receiver can decode this link: a frame has %zu information bits, but its code sends only %zu; use "
                "a code of a lower rate",
                link->code->info_bits, link->code->coded_bits);
    BCM_REQUIRE((double)link->code->info_bits <= link->point_bits + 0.5,
                "no receiver can decode this link: a frame has %zu information bits, but the distinct points of its "
                "extended mapping can carry only %.0f; use a code of a lower rate, or more mapping.doping",
                link->code->info_bits, floor(link->point_bits + 0.5));
    return BICMID_OK;
}

bicmid_status bicmid_link_create(bicmid_link **out, const bicmid_link_builder *builder)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(builder);
    BCM_REQUIRE(builder->code, "the link has no code");
    BCM_REQUIRE(builder->mapping, "the link has no mapping");
    BCM_TRY(bcm_check_feedback(builder));
    bicmid_link *link = BCM_NEW_HANDLE(bicmid_link);
    if (!link)
        return BICMID_ERROR_MEMORY;
    BCM_RETURN_BUILT(out, link, build(link, builder), bicmid_link_destroy);
}

void bicmid_link_destroy(bicmid_link *link)
{
    if (!bcm_release(link))
        return;
    bicmid_code_destroy(link->code);
    bicmid_interleaver_destroy(link->interleaver);
    bicmid_modulation_destroy(link->modulation);
    bicmid_differential_destroy(link->differential);
    bicmid_channel_model_destroy(link->channel);
    bcm_pool_free(&link->shared.pool);
}

const bicmid_code *bicmid_link_code(const bicmid_link *link)
{
    return link ? link->code : NULL;
}

size_t bicmid_link_info_bits(const bicmid_link *link)
{
    return link ? bicmid_code_info_bits(link->code) : 0;
}

size_t bicmid_link_coded_bits(const bicmid_link *link)
{
    return link ? bicmid_code_coded_bits(link->code) : 0;
}

size_t bicmid_link_symbols(const bicmid_link *link)
{
    return link ? link->framing.symbols : 0;
}

static size_t instants_a_block(const bicmid_link *link)
{
    return link->framing.prefix + link->framing.block_length;
}

static size_t instants(const bicmid_link *link)
{
    return link->framing.blocks * instants_a_block(link);
}

size_t bicmid_link_sent_samples(const bicmid_link *link)
{
    return link ? instants(link) * link->channel->transmit : 0;
}

size_t bicmid_link_received_samples(const bicmid_link *link)
{
    return link ? instants(link) * link->channel->receive : 0;
}

size_t bicmid_link_gains(const bicmid_link *link)
{
    return link ? link->framing.blocks * bcm_gains_a_block(link->channel) : 0;
}

int bicmid_link_is_fading(const bicmid_link *link)
{
    return link && link->channel->kind != BCM_CHANNEL_AWGN && link->channel->kind != BCM_CHANNEL_FIXED;
}

double bicmid_link_efficiency(const bicmid_link *link)
{
    return link ? (double)bicmid_link_info_bits(link) / (double)bicmid_link_symbols(link) : 0;
}

unsigned bicmid_link_iterations(const bicmid_link *link)
{
    return link ? link->receiver.iterations : 0;
}

bicmid_status bicmid_channel_create_for_link(bicmid_channel **out, const bicmid_link *link)
{
    BCM_CLEAR_OUT(out);
    BCM_REQUIRE_POINTER(link);
    return bicmid_channel_create(out, link->channel, link->framing.blocks, instants_a_block(link));
}

bicmid_metric bicmid_link_metric(const bicmid_link *link)
{
    return link ? link->receiver.metric : BICMID_METRIC_EXACT;
}

bicmid_feedback bicmid_link_feedback(const bicmid_link *link)
{
    return link ? link->receiver.feedback : BICMID_FEEDBACK_SOFT;
}
