/* Lesson 1: an LLR's sign is the decision, and its magnitude says how often that decision is wrong. */
#include "lesson.h"

enum {
    SYMBOLS = 200000,
    BITS = 2 * SYMBOLS,
    BINS = 7
};

static const float n0 = 0.5f; /* Es/N0 = 3 dB */

static uint8_t bits[BITS];
static float samples[2 * SYMBOLS], noise[2 * SYMBOLS], llr[BITS]; /* A complex sample is two floats. */

static void print_llrs(bicmid_demapper *exact, bicmid_demapper *max_log)
{
    printf("# The LLRs of the two bits of a 4-PAM label\n");
    printf("#     y     first    second  first_maxlog second_maxlog\n");
    for (int step = -10; step <= 10; step++) {
        const float y[2] = {0.2f * step, 0};
        float a[2], b[2];
        check(bicmid_demapper_run(exact, 1, y, NULL, n0, NULL, a));
        check(bicmid_demapper_run(max_log, 1, y, NULL, n0, NULL, b));
        printf("%7.1f %9.3f %9.3f %13.3f %13.3f\n", y[0], a[0], a[1], b[0], b[1]);
    }
}

/* Sorts the bits by |LLR|, and compares each bin's errors with what its LLRs promised. */
static void print_reliability(void)
{
    double count[BINS] = {0}, promised[BINS] = {0}, wrong[BINS] = {0};
    for (size_t i = 0; i < BITS; i++) {
        const double magnitude = fabsf(llr[i]);
        if (magnitude >= BINS)
            continue;
        const int bin = (int)magnitude;
        count[bin]++;
        promised[bin] += 1 / (1 + exp(magnitude));
        wrong[bin] += (llr[i] < 0) != bits[i];
    }
    printf("\n\n# The error rate of the bits whose |LLR| is within 0.5 of a magnitude\n");
    printf("# magnitude   promised   measured\n");
    for (int bin = 0; bin < BINS; bin++)
        printf("%11.1f %10.4f %10.4f\n", bin + 0.5, promised[bin] / count[bin], wrong[bin] / count[bin]);
}

int main(void)
{
    bicmid_mapping *mapping;
    bicmid_demapper *exact, *max_log;
    check(bicmid_mapping_create_named(&mapping, "pam4-gray"));
    check(bicmid_demapper_create(&exact, mapping, BICMID_METRIC_EXACT));
    check(bicmid_demapper_create(&max_log, mapping, BICMID_METRIC_MAX_LOG));
    print_llrs(exact, max_log);

    check(bicmid_random_bits(1, 0, BITS, bits));
    check(bicmid_mapping_map(mapping, SYMBOLS, bits, samples));
    check(bicmid_random_gaussian(1, 1, 2 * SYMBOLS, noise));
    for (size_t i = 0; i < 2 * SYMBOLS; i++)
        samples[i] += sqrtf(n0 / 2) * noise[i]; /* Half of N0 is on each axis. */
    check(bicmid_demapper_run(exact, SYMBOLS, samples, NULL, n0, NULL, llr));
    print_reliability();

    bicmid_demapper_destroy(max_log);
    bicmid_demapper_destroy(exact);
    bicmid_mapping_destroy(mapping);
    return 0;
}
