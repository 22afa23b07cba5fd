/* Lesson 3: the BICM-ID loop from its blocks. Feedback does little for Gray labels, and much for M16a. */
#include "lesson.h"

enum {
    INFO_BITS = 99998, /* Two tail bits follow. */
    CODED_BITS = 2 * (INFO_BITS + 2),
    SYMBOLS = CODED_BITS / 4,
    ITERATIONS = 12
};

static const double esn0_db = 7;

static uint8_t info[INFO_BITS], coded[CODED_BITS], labels[CODED_BITS];
static float samples[2 * SYMBOLS], noise[2 * SYMBOLS];
static float prior[CODED_BITS], extrinsic[CODED_BITS], coded_llr[CODED_BITS], feedback[CODED_BITS], info_llr[INFO_BITS];

static void send_frame(const bicmid_code *code, const bicmid_interleaver *interleaver, const bicmid_mapping *mapping,
                       float n0)
{
    check(bicmid_random_bits(1, 0, INFO_BITS, info));
    check(bicmid_code_encode(code, 1, info, coded));
    check(bicmid_interleave_bits(interleaver, 1, coded, labels));
    check(bicmid_mapping_map(mapping, SYMBOLS, labels, samples));
    check(bicmid_random_gaussian(1, 1, 2 * SYMBOLS, noise));
    for (size_t i = 0; i < 2 * SYMBOLS; i++)
        samples[i] += sqrtf(n0 / 2) * noise[i];
}

static double error_rate(void)
{
    double errors = 0;
    for (size_t i = 0; i < INFO_BITS; i++)
        errors += (info_llr[i] < 0) != info[i];
    return errors / INFO_BITS;
}

static void run(const char *name, const bicmid_code *code, const bicmid_interleaver *interleaver, double *ber)
{
    const float n0 = (float)pow(10, -esn0_db / 10);
    bicmid_mapping *mapping;
    bicmid_demapper *demapper;
    bicmid_decoder *decoder;
    check(bicmid_mapping_create_named(&mapping, name));
    check(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    check(bicmid_decoder_create(&decoder, code, BICMID_METRIC_EXACT));
    send_frame(code, interleaver, mapping, n0);

    for (int pass = 0; pass < ITERATIONS; pass++) {
        check(bicmid_demapper_run(demapper, SYMBOLS, samples, NULL, n0, pass ? prior : NULL, extrinsic));
        check(bicmid_deinterleave_llrs(interleaver, 1, extrinsic, coded_llr));
        check(bicmid_decoder_run(decoder, 1, coded_llr, feedback, info_llr));
        check(bicmid_interleave_llrs(interleaver, 1, feedback, prior));
        ber[pass] = error_rate();
    }

    bicmid_decoder_destroy(decoder);
    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
}

int main(void)
{
    const unsigned generators[] = {05, 07};
    bicmid_code *code;
    bicmid_interleaver *interleaver;
    check(bicmid_code_create_convolutional(&code, INFO_BITS, 3, generators, 2, 0, BICMID_TERMINATION_ZERO));
    check(bicmid_interleaver_create_random(&interleaver, CODED_BITS, 1));

    double gray[ITERATIONS], sp[ITERATIONS], m16a[ITERATIONS];
    run("qam16-gray", code, interleaver, gray);
    run("qam16-sp", code, interleaver, sp);
    run("qam16-m16a", code, interleaver, m16a);
    printf("# The BER at Es/N0 = %g dB\n", esn0_db);
    printf("# iteration      gray        sp      m16a\n");
    for (int pass = 0; pass < ITERATIONS; pass++)
        printf("%11d %9.2e %9.2e %9.2e\n", pass + 1, gray[pass], sp[pass], m16a[pass]);

    bicmid_interleaver_destroy(interleaver);
    bicmid_code_destroy(code);
    return 0;
}
