// What every code does, and the codes that need neither a trellis nor a matrix.
#include "gateway.h"

BCM_MEX_KIND(code, "bicmid.Code");
BCM_MEX_KIND(decoder, "bicmid.Decoder");

enum {
    INFO_BITS,
    CODED_BITS
}; // The sizes of a decoder.

void bcm_mex_result_code(bcm_mex_call *call, bicmid_status status, bicmid_code *const *code)
{
    bcm_mex_check(call, status);
    bcm_mex_result_object(call, &bcm_mex_code_kind, (bcm_mex_object){.pointer = *code});
}

static const bicmid_code *code_of(bcm_mex_call *call)
{
    return bcm_mex_lookup(call, 0, "code", &bcm_mex_code_kind).pointer;
}

static void code_uncoded(bcm_mex_call *call)
{
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_uncoded(&code, bcm_mex_size(call, 0, "infoBits")), &code);
}

static void code_repetition(bcm_mex_call *call)
{
    static const char *const groupings[] = {"segments", "mixed", NULL};
    const size_t bits = bcm_mex_size(call, 0, "infoBits");
    size_t count;
    const unsigned *degrees = bcm_mex_integers(call, 1, "degrees", 1, BICMID_MAX_DEGREE, NULL, &count);
    const double *shares = bcm_mex_list(call, 2, "Shares", count);
    const unsigned check = bcm_mex_unsigned(call, 3, "Check");
    const bicmid_grouping grouping = (bicmid_grouping)bcm_mex_choice(call, 4, "Grouping", groupings);
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_repetition(&code, bits, degrees, shares, count, check, grouping),
                        &code);
}

static void code_segments(bcm_mex_call *call)
{
    const size_t bits = bcm_mex_size(call, 0, "infoBits");
    size_t count, check_count;
    const unsigned *degrees = bcm_mex_integers(call, 1, "degrees", 1, BICMID_MAX_DEGREE, NULL, &count);
    const double *shares = bcm_mex_list(call, 2, "CodedShares", count);
    const unsigned *checks = bcm_mex_integers(call, 3, "Check", 0, BICMID_MAX_DEGREE, NULL, &check_count);
    if (check_count != count)
        bcm_mex_fail(call, "shape", "Check must have 1 or %zu values, not %zu", count, check_count);
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_repetition_segments(&code, bits, degrees, checks, shares, count),
                        &code);
}

static void code_irregular(bcm_mex_call *call)
{
    size_t count;
    void **subcodes = bcm_mex_lookup_all(call, 0, "subcodes", &bcm_mex_code_kind, &count);
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_irregular(&code, (const bicmid_code *const *)subcodes, count), &code);
}

static void code_irregular_convolutional(bcm_mex_call *call)
{
    const size_t bits = bcm_mex_size(call, 0, "infoBits");
    size_t count;
    const double *shares = bcm_mex_vector(call, 1, "shares", &count), *rates = bcm_mex_list(call, 2, "Rates", count);
    bicmid_code *code;
    bcm_mex_result_code(call, bicmid_code_create_irregular_convolutional(&code, bits, rates, shares, count), &code);
}

static void subcode_rates(bcm_mex_call *call)
{
    size_t count = 0;
    while (bicmid_subcode_rate(count) > 0)
        count++;
    double *rates = bcm_mex_result_doubles(call, 0, 1, count);
    for (size_t i = 0; i < count; i++)
        rates[i] = bicmid_subcode_rate(i);
}

static void code_facts(bcm_mex_call *call)
{
    const bicmid_code *code = code_of(call);
    bcm_mex_result_double(call, 0, (double)bicmid_code_info_bits(code));
    bcm_mex_result_double(call, 1, (double)bicmid_code_coded_bits(code));
    bcm_mex_result_array(call, 2, mxCreateLogicalScalar(bicmid_code_is_catastrophic(code) != 0));
}

static void code_encode(bcm_mex_call *call)
{
    const bicmid_code *code = code_of(call);
    const bcm_mex_stream info = bcm_mex_frames(call, 1, "bits", BCM_MEX_BITS, bicmid_code_info_bits(code));
    uint8_t *coded = bcm_mex_result_stream(call, 0, BCM_MEX_BITS, bicmid_code_coded_bits(code), info.frames);
    bcm_mex_check(call, bicmid_code_encode(code, info.frames, info.data, coded));
}

static void decoder_create(bcm_mex_call *call)
{
    static const char *const metrics[] = {"exact", "max-log", "viterbi", NULL};
    const bicmid_code *code = code_of(call);
    const int metric = bcm_mex_choice(call, 1, "Metric", metrics);
    bicmid_decoder *decoder;
    bcm_mex_check(call, metric > BICMID_METRIC_MAX_LOG ? bicmid_decoder_create_viterbi(&decoder, code)
                                                       : bicmid_decoder_create(&decoder, code, (bicmid_metric)metric));
    const bcm_mex_object object = {
        decoder, {[INFO_BITS] = bicmid_code_info_bits(code), [CODED_BITS] = bicmid_code_coded_bits(code)}};
    bcm_mex_result_object(call, &bcm_mex_decoder_kind, object);
}

// An output whose index is past those that the caller takes is not computed.
static void decode(bcm_mex_call *call, int extrinsic_output, int info_output)
{
    const bcm_mex_object decoder = bcm_mex_lookup(call, 0, "decoder", &bcm_mex_decoder_kind);
    const bcm_mex_stream llr = bcm_mex_frames(call, 1, "llr", BCM_MEX_LLRS, decoder.size[CODED_BITS]);
    float *extrinsic = bcm_mex_result_stream(call, extrinsic_output, BCM_MEX_LLRS, llr.length, llr.frames);
    float *info = bcm_mex_result_stream(call, info_output, BCM_MEX_LLRS, decoder.size[INFO_BITS], llr.frames);
    bcm_mex_check(call, bicmid_decoder_run(decoder.pointer, llr.frames, llr.data, extrinsic, info));
}

static void decoder_run(bcm_mex_call *call)
{
    decode(call, 0, 1);
}

static void decoder_info(bcm_mex_call *call)
{
    decode(call, 1, 0);
}

const bcm_mex_command bcm_mex_code_commands[] = {
    {"code_uncoded", code_uncoded, 1},
    {"code_repetition", code_repetition, 5},
    {"code_segments", code_segments, 4},
    {"code_irregular", code_irregular, 1},
    {"code_irregular_convolutional", code_irregular_convolutional, 3},
    {"subcode_rates", subcode_rates, 0},
    {"code_facts", code_facts, 1},
    {"code_encode", code_encode, 2},
    {"decoder_create", decoder_create, 2},
    {"decoder_run", decoder_run, 2},
    {"decoder_info", decoder_info, 2},
    {NULL, NULL, 0},
};
