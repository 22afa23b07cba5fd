/* Lesson 4: two curves, each measured on one block alone, foretell what the loop of lesson 3 does. */
#include "lesson.h"

enum {
    POINTS = 21,
    ITERATIONS = 12
};

static const double low_db = 5, high_db = 7;

static const char link_text[] = "[frame]\n bits = 99998\n"
                                "[code]\n type = convolutional\n constraint = 3\n generators = 5 7\n"
                                "[mapping]\n name = qam16-m16a\n"
                                "[receiver]\n iterations = 12\n stop = never\n";

/* Prints the staircase between the two curves beside the information in the real receiver. */
static void print_passes(const bicmid_exit_meter *meter, const bicmid_link *link, double esn0_db, const double *ia,
                         const double *demapper, const double *decoder)
{
    bicmid_chart *chart;
    double width, chart_demapper[ITERATIONS], chart_decoder[ITERATIONS];
    check(bicmid_chart_create(&chart, ia, demapper, POINTS, ia, decoder, POINTS));
    check(bicmid_chart_tunnel(chart, 0.95, &width, NULL));
    check(bicmid_chart_staircase(chart, ITERATIONS, chart_demapper, chart_decoder));
    bicmid_chart_destroy(chart);

    unsigned passes;
    double real_demapper[ITERATIONS], real_decoder[ITERATIONS], ber[ITERATIONS];
    check(bicmid_exit_trajectory(meter, link, esn0_db, NULL, &passes, real_demapper, real_decoder, ber, NULL, NULL));

    printf("\n\n# At Es/N0 = %g dB the tunnel is %s\n", esn0_db, width > 0 ? "open" : "closed");
    printf("# iteration chart_demapper chart_decoder real_demapper real_decoder       ber\n");
    for (size_t i = 0; i < passes; i++)
        printf("%11zu %14.3f %13.3f %13.3f %12.3f %9.2e\n", i + 1, chart_demapper[i], chart_decoder[i],
               real_demapper[i], real_decoder[i], ber[i]);
}

int main(void)
{
    bicmid_link *link = create_link(link_text, "");
    bicmid_exit_meter *meter;
    check(bicmid_exit_meter_create(&meter));
    check(bicmid_exit_meter_set_bits(meter, 200000));

    double ia[POINTS], low[POINTS], high[POINTS], decoder[POINTS];
    for (int i = 0; i < POINTS; i++)
        ia[i] = i / (POINTS - 1.0);
    check(bicmid_exit_detector_curve(meter, link, low_db, NULL, POINTS, ia, low, NULL, NULL));
    check(bicmid_exit_detector_curve(meter, link, high_db, NULL, POINTS, ia, high, NULL, NULL));
    check(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), BICMID_METRIC_EXACT, POINTS, ia, decoder, NULL, NULL,
                                    NULL));

    printf("# The information out of each block, for the information ia into it\n");
    printf("#   ia demapper_low demapper_high decoder\n");
    for (int i = 0; i < POINTS; i++)
        printf("%6.2f %12.3f %13.3f %7.3f\n", ia[i], low[i], high[i], decoder[i]);
    print_passes(meter, link, low_db, ia, low, decoder);
    print_passes(meter, link, high_db, ia, high, decoder);

    bicmid_exit_meter_destroy(meter);
    bicmid_link_destroy(link);
    return 0;
}
