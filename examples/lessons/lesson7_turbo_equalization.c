/* Lesson 7: with the equalizer inside the loop, iterating removes nearly all intersymbol interference. */
#include "lesson.h"

enum {
    ITERATIONS = 10,
    POINTS = 21,
    FRAMES = 15
};

static const double chart_db = 4;

static const char link_text[] = "[frame]\n bits = 10000\n"
                                "[code]\n type = convolutional\n constraint = 3\n generators = 5 7\n"
                                "[mapping]\n name = qam4-gray\n"
                                "[receiver]\n iterations = 10\n";

/* Proakis's channel B, which all but erases the edge of the band. */
static const char echoes[] = "[channel]\n type = multipath\n taps = 0.407 0.815 0.407\n";

static void print_curves(const bicmid_link *multipath, const bicmid_link *awgn)
{
    bicmid_exit_meter *meter;
    check(bicmid_exit_meter_create(&meter));
    check(bicmid_exit_meter_set_bits(meter, 200000));

    double ia[POINTS], equalizer[POINTS], flat[POINTS], decoder[POINTS];
    for (int i = 0; i < POINTS; i++)
        ia[i] = i / (POINTS - 1.0);
    check(bicmid_exit_detector_curve(meter, multipath, chart_db, NULL, POINTS, ia, equalizer, NULL, NULL));
    check(bicmid_exit_detector_curve(meter, awgn, chart_db, NULL, POINTS, ia, flat, NULL, NULL));
    check(bicmid_exit_decoder_curve(meter, bicmid_link_code(awgn), BICMID_METRIC_EXACT, POINTS, ia, decoder, NULL, NULL,
                                    NULL));
    bicmid_exit_meter_destroy(meter);

    printf("# EXIT curves at Es/N0 = %g dB\n", chart_db);
    printf("#   ia multipath    awgn decoder\n");
    for (int i = 0; i < POINTS; i++)
        printf("%6.2f %9.3f %7.3f %7.3f\n", ia[i], equalizer[i], flat[i], decoder[i]);
}

int main(void)
{
    bicmid_link *multipath = create_link(link_text, echoes);
    bicmid_link *awgn = create_link(link_text, "");
    print_curves(multipath, awgn);

    printf("\n\n# The BER in multipath after the first, second and last iteration, and without multipath\n");
    printf("# esn0_db     first    second      last      awgn\n");
    for (int step = 0; step <= 7; step++) {
        const double esn0_db = 1 + 0.5 * step;
        double ber[ITERATIONS];
        const double last = simulate(multipath, esn0_db, FRAMES, ber);
        printf("%9.1f %9.2e %9.2e %9.2e %9.2e\n", esn0_db, ber[0], ber[1], last, simulate(awgn, esn0_db, FRAMES, NULL));
    }

    bicmid_link_destroy(awgn);
    bicmid_link_destroy(multipath);
    return 0;
}
