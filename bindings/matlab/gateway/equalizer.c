// The equalizer and the MIMO detectors. Blocks and vectors are independent, so any number runs in batches.
#include "gateway.h"

BCM_MEX_KIND(equalizer, "bicmid.Equalizer");
BCM_MEX_KIND(mimo_detector, "bicmid.MimoDetector");
BCM_MEX_KIND(joint_demapper, "bicmid.JointDemapper");

enum {
    SAMPLES,
    GAINS,
    SYMBOLS,
    BITS,
    BATCH
}; // Of one block or vector; then how many are loaded at once.
enum {
    BATCH_INSTANTS = 2048
};

static const float *advance(const float *values, size_t count)
{
    return values ? values + count : NULL;
}

static void cancel(bcm_mex_call *call, const char *name, const bcm_mex_kind *kind)
{
    const bcm_mex_object worker = bcm_mex_lookup(call, 0, name, kind);
    const size_t *size = worker.size;
    const bcm_mex_stream y = bcm_mex_groups(call, 1, "received", BCM_MEX_SAMPLES, size[SAMPLES]);
    const size_t blocks = y.length / size[SAMPLES], symbols = blocks * size[SYMBOLS], total = blocks * y.frames;
    const float *gains = bcm_mex_matching(call, 2, "gains", BCM_MEX_SAMPLES, blocks * size[GAINS], y.frames);
    const float n0 = bcm_mex_n0(call, 3);
    const float *means = bcm_mex_optional(call, 4, "Mean", BCM_MEX_SAMPLES, symbols, y.frames);
    const float *variances = bcm_mex_optional(call, 5, "Variance", BCM_MEX_VARIANCES, symbols, y.frames);
    float *estimates = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, symbols, y.frames);
    float *noise = bcm_mex_result_stream(call, 1, BCM_MEX_VARIANCES, symbols, y.frames);
    if (!noise)
        noise = bcm_mex_temporary(call, symbols * y.frames, sizeof *noise);
    for (size_t done = 0; done < total; done += size[BATCH]) {
        const size_t count = total - done < size[BATCH] ? total - done : size[BATCH], at = done * size[SYMBOLS];
        const float *received = advance(y.data, 2 * done * size[SAMPLES]), *taps = gains + 2 * done * size[GAINS];
        const float *mean = advance(means, 2 * at), *variance = advance(variances, at);
        if (kind == &bcm_mex_mimo_detector_kind) {
            bcm_mex_check(call, bicmid_mimo_detector_load(worker.pointer, count, received, taps, n0));
            bcm_mex_check(call,
                          bicmid_mimo_detector_run(worker.pointer, mean, variance, estimates + 2 * at, noise + at));
        } else {
            bcm_mex_check(call, bicmid_equalizer_load(worker.pointer, count, received, taps, n0));
            bcm_mex_check(call, bicmid_equalizer_run(worker.pointer, mean, variance, estimates + 2 * at, noise + at));
        }
    }
}

static void equalizer_create(bcm_mex_call *call)
{
    const size_t length = bcm_mex_size(call, 0, "blockLength"), prefix = bcm_mex_size(call, 1, "prefix");
    const size_t taps = bcm_mex_size(call, 2, "taps"), batch = 1 + BATCH_INSTANTS / (length + 1);
    const unsigned transmit = bcm_mex_antennas(call, 3, "Transmit"), receive = bcm_mex_antennas(call, 4, "Receive");
    bicmid_equalizer *equalizer;
    bcm_mex_check(call, bicmid_equalizer_create(&equalizer, batch, length, prefix, taps, transmit, receive));
    const bcm_mex_object object = {equalizer,
                                   {[SAMPLES] = (prefix + length) * receive,
                                    [GAINS] = taps * receive * transmit,
                                    [SYMBOLS] = length * transmit,
                                    [BATCH] = batch}};
    bcm_mex_result_object(call, &bcm_mex_equalizer_kind, object);
}

static void equalizer_run(bcm_mex_call *call)
{
    cancel(call, "equalizer", &bcm_mex_equalizer_kind);
}

static void mimo_create(bcm_mex_call *call)
{
    const unsigned transmit = bcm_mex_antennas(call, 0, "transmit"), receive = bcm_mex_antennas(call, 1, "receive");
    bicmid_mimo_detector *mimo;
    bcm_mex_check(call, bicmid_mimo_detector_create(&mimo, BATCH_INSTANTS, transmit, receive));
    const bcm_mex_object object = {
        mimo, {[SAMPLES] = receive, [GAINS] = receive * transmit, [SYMBOLS] = transmit, [BATCH] = BATCH_INSTANTS}};
    bcm_mex_result_object(call, &bcm_mex_mimo_detector_kind, object);
}

static void mimo_run(bcm_mex_call *call)
{
    cancel(call, "detector", &bcm_mex_mimo_detector_kind);
}

static void joint_demapper_create(bcm_mex_call *call)
{
    const bicmid_mapping *mapping = bcm_mex_lookup(call, 0, "mapping", &bcm_mex_mapping_kind).pointer;
    const unsigned transmit = bcm_mex_antennas(call, 1, "transmit"), receive = bcm_mex_antennas(call, 2, "receive");
    bicmid_joint_demapper *demapper;
    bcm_mex_check(call, bicmid_joint_demapper_create(&demapper, mapping, bcm_mex_metric(call, 3), transmit, receive));
    const bcm_mex_object object = {
        demapper,
        {[SAMPLES] = receive, [GAINS] = receive * transmit, [BITS] = transmit * bicmid_mapping_label_bits(mapping)}};
    bcm_mex_result_object(call, &bcm_mex_joint_demapper_kind, object);
}

static void joint_demapper_run(bcm_mex_call *call)
{
    const bcm_mex_object demapper = bcm_mex_lookup(call, 0, "demapper", &bcm_mex_joint_demapper_kind);
    const bcm_mex_stream y = bcm_mex_groups(call, 1, "received", BCM_MEX_SAMPLES, demapper.size[SAMPLES]);
    const size_t vectors = y.length / demapper.size[SAMPLES], bits = vectors * demapper.size[BITS];
    const float *gains = bcm_mex_matching(call, 2, "gains", BCM_MEX_SAMPLES, vectors * demapper.size[GAINS], y.frames);
    const float n0 = bcm_mex_n0(call, 3);
    const float *prior = bcm_mex_optional(call, 4, "Prior", BCM_MEX_LLRS, bits, y.frames);
    float *extrinsic = bcm_mex_result_stream(call, 0, BCM_MEX_LLRS, bits, y.frames);
    bcm_mex_check(call,
                  bicmid_joint_demapper_run(demapper.pointer, vectors * y.frames, y.data, gains, n0, prior, extrinsic));
}

const bcm_mex_command bcm_mex_equalizer_commands[] = {
    {"equalizer_create", equalizer_create, 5},
    {"equalizer_run", equalizer_run, 6},
    {"mimo_create", mimo_create, 2},
    {"mimo_run", mimo_run, 6},
    {"joint_demapper_create", joint_demapper_create, 4},
    {"joint_demapper_run", joint_demapper_run, 5},
    {NULL, NULL, 0},
};
