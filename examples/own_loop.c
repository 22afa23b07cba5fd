/* The demapper inside your own loop. The code, the interleaver and the decoder here are this program's: every bit is
 * sent twice, and each copy's prior is what the demapper said about the other. */
#include <bicmid/bicmid.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    INFO_BITS = 20000,
    CODED_BITS = 2 * INFO_BITS,
    SYMBOLS = CODED_BITS / 4,
    ITERATIONS = 8
};

static uint8_t info[INFO_BITS], coded[CODED_BITS];
static size_t place[CODED_BITS]; /* Bit i is sent at place[2 i] and at place[2 i + 1]. */
static float samples[2 * SYMBOLS], noise[2 * SYMBOLS], prior[CODED_BITS], extrinsic[CODED_BITS];

static void check(bicmid_status status)
{
    if (status != BICMID_OK) {
        fprintf(stderr, "%s\n", bicmid_last_error());
        exit(EXIT_FAILURE);
    }
}

static void shuffle_places(void)
{
    uint64_t state = 1;
    for (size_t i = 0; i < CODED_BITS; i++) {
        state = state * 6364136223846793005u + 1442695040888963407u;
        const size_t other = (state >> 33) % (i + 1);
        place[i] = place[other];
        place[other] = i;
    }
}

static void send_frame(const bicmid_mapping *mapping, float n0)
{
    check(bicmid_random_bits(1, 0, INFO_BITS, info));
    for (size_t i = 0; i < CODED_BITS; i++)
        coded[place[i]] = info[i / 2];
    check(bicmid_mapping_map(mapping, SYMBOLS, coded, samples));
    check(bicmid_random_gaussian(1, 1, 2 * SYMBOLS, noise));
    for (size_t i = 0; i < 2 * SYMBOLS; i++)
        samples[i] += sqrtf(n0 / 2) * noise[i];
}

static size_t count_errors(void)
{
    size_t errors = 0;
    for (size_t i = 0; i < INFO_BITS; i++)
        errors += (extrinsic[place[2 * i]] + extrinsic[place[2 * i + 1]] < 0) != info[i];
    return errors;
}

int main(void)
{
    const float n0 = 0.125f; /* Es/N0 = 9 dB */
    bicmid_mapping *mapping;
    bicmid_demapper *demapper;
    check(bicmid_mapping_create_named(&mapping, "qam16-m16a"));
    check(bicmid_demapper_create(&demapper, mapping, BICMID_METRIC_EXACT));
    shuffle_places();
    send_frame(mapping, n0);

    size_t errors[ITERATIONS];
    for (int pass = 0; pass < ITERATIONS; pass++) {
        check(bicmid_demapper_run(demapper, SYMBOLS, samples, NULL, n0, prior, extrinsic));
        for (size_t i = 0; i < CODED_BITS; i++)
            prior[place[i]] = extrinsic[place[i ^ 1]];
        errors[pass] = count_errors();
        printf("iteration %d: %zu errors in %d bits\n", pass + 1, errors[pass], INFO_BITS);
    }

    bicmid_demapper_destroy(demapper);
    bicmid_mapping_destroy(mapping);
    return errors[ITERATIONS - 1] < errors[0] / 10 ? EXIT_SUCCESS : EXIT_FAILURE;
}
