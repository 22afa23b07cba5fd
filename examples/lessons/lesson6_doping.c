/* Lesson 6: Gray symbols lift the start of the detector's curve, and the accumulator lifts its end. */
#include "lesson.h"

enum {
    LINKS = 3,
    POINTS = 21,
    FRAMES = 2
};

static const double chart_db = 6;

static const char link_text[] = "[frame]\n bits = 30000\n"
                                "[code]\n type = convolutional\n constraint = 3\n generators = 5 7\n"
                                "[mapping]\n name = qam16-m16a\n"
                                "[receiver]\n iterations = 40\n";

static const char *const variants[LINKS] = {
    "",
    "[mapping]\n doping = qam16-gray\n doping_share = 0.5\n",
    "[mapping]\n doping = qam16-gray\n doping_share = 0.5\n accumulator = 50\n",
};

static void print_curves(bicmid_link *const *links)
{
    bicmid_exit_meter *meter;
    check(bicmid_exit_meter_create(&meter));
    check(bicmid_exit_meter_set_bits(meter, 200000));

    double ia[POINTS], detector[LINKS][POINTS], decoder[POINTS];
    for (int i = 0; i < POINTS; i++)
        ia[i] = i / (POINTS - 1.0);
    for (int k = 0; k < LINKS; k++)
        check(bicmid_exit_detector_curve(meter, links[k], chart_db, NULL, POINTS, ia, detector[k], NULL, NULL));
    check(bicmid_exit_decoder_curve(meter, bicmid_link_code(links[0]), BICMID_METRIC_EXACT, POINTS, ia, decoder, NULL,
                                    NULL, NULL));
    bicmid_exit_meter_destroy(meter);

    printf("# EXIT curves at Es/N0 = %g dB\n", chart_db);
    printf("#   ia   plain   doped accumulator decoder\n");
    for (int i = 0; i < POINTS; i++)
        printf("%6.2f %7.3f %7.3f %11.3f %7.3f\n", ia[i], detector[0][i], detector[1][i], detector[2][i], decoder[i]);
}

int main(void)
{
    bicmid_link *links[LINKS];
    for (int k = 0; k < LINKS; k++)
        links[k] = create_link(link_text, variants[k]);
    print_curves(links);

    printf("\n\n# The BER at two bits a symbol\n");
    printf("# esn0_db     plain     doped accumulator\n");
    for (int step = 0; step <= 8; step++) {
        const double esn0_db = 5 + 0.25 * step;
        double ber[LINKS];
        for (int k = 0; k < LINKS; k++)
            ber[k] = simulate(links[k], esn0_db, FRAMES, NULL);
        printf("%9.2f %9.2e %9.2e %11.2e\n", esn0_db, ber[0], ber[1], ber[2]);
    }

    for (int k = 0; k < LINKS; k++)
        bicmid_link_destroy(links[k]);
    return 0;
}
