// Differential PSK and orthogonal modulation, whose detectors can do without the channel's phase.
#include "gateway.h"

BCM_MEX_KIND(differential, "bicmid.Differential");
BCM_MEX_KIND(differential_detector, "bicmid.DifferentialDetector");
BCM_MEX_KIND(orthogonal_detector, "bicmid.OrthogonalDetector");

enum {
    BITS,
    SAMPLES,
    GAINS,
    SYMBOLS
}; // Of a frame.

typedef struct {
    bicmid_metric metric;
    bicmid_phase phase;
    unsigned antennas;
} settings;

typedef struct {
    void *detector;
    size_t frames;
    const float *received, *gains, *prior;
    float n0, *extrinsic;
} job;

static settings read_settings(bcm_mex_call *call)
{
    static const char *const phases[] = {"known", "unknown", NULL};
    return (settings){bcm_mex_metric(call, 1), (bicmid_phase)bcm_mex_choice(call, 2, "Phase", phases),
                      bcm_mex_antennas(call, 3, "Receive")};
}

static job read_job(bcm_mex_call *call, const bcm_mex_kind *kind)
{
    const bcm_mex_object detector = bcm_mex_lookup(call, 0, "detector", kind);
    const bcm_mex_stream y = bcm_mex_frames(call, 1, "received", BCM_MEX_SAMPLES, detector.size[SAMPLES]);
    job work = {.detector = detector.pointer, .frames = y.frames, .received = y.data, .n0 = bcm_mex_n0(call, 2)};
    work.prior = bcm_mex_optional(call, 3, "Prior", BCM_MEX_LLRS, detector.size[BITS], y.frames);
    work.gains = bcm_mex_gains(call, 4, detector.size[GAINS], y.frames);
    work.extrinsic = bcm_mex_result_stream(call, 0, BCM_MEX_LLRS, detector.size[BITS], y.frames);
    return work;
}

static void differential_create(bcm_mex_call *call)
{
    const bicmid_modulation *modulation = bcm_mex_lookup(call, 0, "modulation", &bcm_mex_modulation_kind).pointer;
    bicmid_differential *differential;
    bcm_mex_check(call, bicmid_differential_create(&differential, modulation, bcm_mex_size(call, 1, "BlockLength")));
    const bcm_mex_object object = {differential,
                                   {[BITS] = bicmid_modulation_bits(modulation),
                                    [SAMPLES] = bicmid_differential_samples(differential),
                                    [GAINS] = bicmid_differential_blocks(differential),
                                    [SYMBOLS] = bicmid_modulation_symbols(modulation)}};
    bcm_mex_result_object(call, &bcm_mex_differential_kind, object);
    bcm_mex_result_double(call, 1, (double)object.size[GAINS]);
    bcm_mex_result_double(call, 2, (double)object.size[SAMPLES]);
}

static void differential_encode(bcm_mex_call *call)
{
    const bcm_mex_object differential = bcm_mex_lookup(call, 0, "differential", &bcm_mex_differential_kind);
    const bcm_mex_stream symbols = bcm_mex_frames(call, 1, "symbols", BCM_MEX_SAMPLES, differential.size[SYMBOLS]);
    float *samples = bcm_mex_result_stream(call, 0, BCM_MEX_SAMPLES, differential.size[SAMPLES], symbols.frames);
    bcm_mex_check(call, bicmid_differential_encode(differential.pointer, symbols.frames, symbols.data, samples));
}

static void differential_detector_create(bcm_mex_call *call)
{
    bcm_mex_object object = bcm_mex_lookup(call, 0, "differential", &bcm_mex_differential_kind);
    const settings chosen = read_settings(call);
    bicmid_differential_detector *detector;
    bcm_mex_check(call, bicmid_differential_detector_create(&detector, object.pointer, chosen.metric, chosen.phase,
                                                            chosen.antennas));
    object.pointer = detector;
    object.size[SAMPLES] *= chosen.antennas;
    object.size[GAINS] *= chosen.antennas;
    bcm_mex_result_object(call, &bcm_mex_differential_detector_kind, object);
}

static void differential_detector_run(bcm_mex_call *call)
{
    const job work = read_job(call, &bcm_mex_differential_detector_kind);
    bcm_mex_check(call, bicmid_differential_detector_run(work.detector, work.frames, work.received, work.gains, work.n0,
                                                         work.prior, work.extrinsic));
}

static void orthogonal_detector_create(bcm_mex_call *call)
{
    const bicmid_modulation *modulation = bcm_mex_lookup(call, 0, "modulation", &bcm_mex_modulation_kind).pointer;
    const settings chosen = read_settings(call);
    bicmid_orthogonal_detector *detector;
    bcm_mex_check(
        call, bicmid_orthogonal_detector_create(&detector, modulation, chosen.metric, chosen.phase, chosen.antennas));
    const bcm_mex_object object = {detector,
                                   {[BITS] = bicmid_modulation_bits(modulation),
                                    [SAMPLES] = bicmid_modulation_samples(modulation) * chosen.antennas,
                                    [GAINS] = bicmid_modulation_symbols(modulation) * chosen.antennas}};
    bcm_mex_result_object(call, &bcm_mex_orthogonal_detector_kind, object);
}

static void orthogonal_detector_run(bcm_mex_call *call)
{
    const job work = read_job(call, &bcm_mex_orthogonal_detector_kind);
    bcm_mex_check(call, bicmid_orthogonal_detector_run(work.detector, work.frames, work.received, work.gains, work.n0,
                                                       work.prior, work.extrinsic));
}

const bcm_mex_command bcm_mex_noncoherent_commands[] = {
    {"differential_create", differential_create, 2},
    {"differential_encode", differential_encode, 2},
    {"differential_detector_create", differential_detector_create, 4},
    {"differential_detector_run", differential_detector_run, 5},
    {"orthogonal_detector_create", orthogonal_detector_create, 4},
    {"orthogonal_detector_run", orthogonal_detector_run, 5},
    {NULL, NULL, 0},
};
