// A link's transmitter, channel and receiver.
#include "links.h"

#include <float.h>

BCM_MEX_KIND(transmitter, "bicmid.Transmitter");
BCM_MEX_KIND(receiver, "bicmid.Receiver");
BCM_MEX_DESTROYER(channel)
static const bcm_mex_kind link_channel_kind = {"bicmid.LinkChannel", destroy_channel};

// The sizes of a frame, which all three keep.
enum {
    INFO_BITS,
    SENT,
    RECEIVED,
    GAINS
};

static bcm_mex_object with_sizes(void *pointer, const bicmid_link *link)
{
    return (bcm_mex_object){pointer,
                            {[INFO_BITS] = bicmid_link_info_bits(link),
                             [SENT] = bicmid_link_sent_samples(link),
                             [RECEIVED] = bicmid_link_received_samples(link),
                             [GAINS] = bicmid_link_gains(link)}};
}

static void transmitter_create(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    bicmid_transmitter *transmitter;
    bcm_mex_check(call, bicmid_transmitter_create(&transmitter, link));
    bcm_mex_result_object(call, &bcm_mex_transmitter_kind, with_sizes(transmitter, link));
}

static void transmitter_run(bcm_mex_call *call)
{
    const bcm_mex_object transmitter = bcm_mex_lookup(call, 0, "transmitter", &bcm_mex_transmitter_kind);
    const bcm_mex_stream bits = bcm_mex_frames(call, 1, "bits", BCM_MEX_BITS, transmitter.size[INFO_BITS]);
    float *sent = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, transmitter.size[SENT], bits.frames);
    bcm_mex_check(call, bicmid_transmitter_run(transmitter.pointer, bits.frames, bits.data, sent));
}

static void link_channel_create(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    bcm_mex_seed(call, 1, "Seed");
    bicmid_channel *channel;
    bcm_mex_check(call, bicmid_channel_create_for_link(&channel, link));
    bcm_mex_result_object(call, &link_channel_kind, with_sizes(channel, link));
}

static float noise_variance(bcm_mex_call *call, int index)
{
    return (float)*bcm_mex_exactly(call, index, "n0", 0, FLT_MAX, 1);
}

static void link_channel_run(bcm_mex_call *call)
{
    const bcm_mex_object channel = bcm_mex_lookup(call, 0, "channel", &link_channel_kind);
    const bcm_mex_stream sent = bcm_mex_frames(call, 1, "sent", BCM_MEX_SAMPLES, channel.size[SENT]);
    const float n0 = noise_variance(call, 2);
    const uint64_t seed = bcm_mex_seed(call, 3, "Seed"), first = bcm_mex_size(call, 4, "Frame");
    float *received = bcm_mex_result_stream(call, 1, BCM_MEX_SAMPLES, channel.size[RECEIVED], sent.frames);
    float *gains = bcm_mex_result_stream(call, 2, BCM_MEX_SAMPLES, channel.size[GAINS], sent.frames);
    if (!received)
        bcm_mex_fail(call, "usage", "link_channel_run has at least two outputs");
    for (size_t frame = 0; frame < sent.frames; frame++)
        bcm_mex_check(call, bicmid_channel_run(channel.pointer, seed, first + frame, n0,
                                               (const float *)sent.data + 2 * frame * sent.length,
                                               received + 2 * frame * channel.size[RECEIVED],
                                               gains ? gains + 2 * frame * channel.size[GAINS] : NULL));
    bcm_mex_result_double(call, 0, (double)(first + sent.frames));
}

static void link_channel_draw(bcm_mex_call *call)
{
    const bcm_mex_object channel = bcm_mex_lookup(call, 0, "channel", &link_channel_kind);
    const float n0 = noise_variance(call, 1);
    const uint64_t seed = bcm_mex_seed(call, 2, "Seed"), frame = bcm_mex_size(call, 3, "frame");
    float *gains = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, channel.size[GAINS], 1);
    bcm_mex_check(call, bicmid_channel_draw(channel.pointer, seed, frame, n0, gains));
}

static void receiver_create(bcm_mex_call *call)
{
    const bicmid_link *link = bcm_mex_link(call, 0);
    bicmid_receiver *receiver;
    bcm_mex_check(call, bicmid_receiver_create(&receiver, link));
    bcm_mex_result_object(call, &bcm_mex_receiver_kind, with_sizes(receiver, link));
}

static void receiver_run(bcm_mex_call *call)
{
    const bcm_mex_object receiver = bcm_mex_lookup(call, 0, "receiver", &bcm_mex_receiver_kind);
    const bcm_mex_stream y = bcm_mex_frames(call, 1, "received", BCM_MEX_SAMPLES, receiver.size[RECEIVED]);
    const float n0 = bcm_mex_n0(call, 2);
    const float *gains = bcm_mex_link_gains(call, 3, receiver.size[GAINS], y.frames);
    if (!gains && receiver.size[GAINS])
        bcm_mex_fail(call, "usage", "the option Gains is missing: this link has %zu a frame", receiver.size[GAINS]);
    uint8_t *bits = bcm_mex_result_stream(call, 0, BCM_MEX_BITS, receiver.size[INFO_BITS], y.frames);
    float *llrs = bcm_mex_result_stream(call, 1, BCM_MEX_LLRS, receiver.size[INFO_BITS], y.frames);
    unsigned *passes = bcm_mex_temporary(call, y.frames, sizeof *passes);
    bcm_mex_check(call, bicmid_receiver_run(receiver.pointer, y.frames, y.data, gains, n0, bits, llrs, passes));
    double *iterations = bcm_mex_result_doubles(call, 2, 1, y.frames);
    for (size_t frame = 0; frame < y.frames; frame++)
        iterations[frame] = passes[frame];
}

const bcm_mex_command bcm_mex_transceiver_commands[] = {
    {"transmitter_create", transmitter_create, 1},
    {"transmitter_run", transmitter_run, 2},
    {"link_channel_create", link_channel_create, 2},
    {"link_channel_run", link_channel_run, 5},
    {"link_channel_draw", link_channel_draw, 4},
    {"receiver_create", receiver_create, 1},
    {"receiver_run", receiver_run, 4},
    {NULL, NULL, 0},
};
