/* Lesson 8: the library fits a code to the detector's curve, and a simulation of our own checks the result. */
#include "lesson.h"

enum {
    POINTS = 21,
    FRAMES = 4
};

static const double target_db = 2, target_ber = 1e-4;

/* Returns a link with the code of the highest rate for this mapping, and prints the keys that were chosen. */
static bicmid_link *design_link(void)
{
    bicmid_settings *settings;
    bicmid_link_builder *base;
    check(bicmid_settings_create(&settings));
    check(bicmid_settings_read_text(settings, "[mapping]\n name = qam4-em5\n accumulator = 50\n"));
    check(bicmid_link_builder_create(&base));
    check(bicmid_link_builder_apply_settings(base, settings));

    bicmid_design *design;
    check(bicmid_design_create(&design));
    check(bicmid_design_set_esn0_db(design, target_db));
    check(bicmid_design_set_ber(design, target_ber));
    check(bicmid_design_set_frame_bits(design, 10000));
    check(bicmid_design_set_iterations(design, 60));
    check(bicmid_design_degrees(design, base, NULL, NULL));

    bicmid_link *link;
    check(bicmid_settings_apply_design(settings, design));
    check(bicmid_link_create_from_settings(&link, settings));
    printf("# The code's segments, each degree:check:share\n# %s\n", bicmid_settings_get(settings, "code.segments"));

    bicmid_design_destroy(design);
    bicmid_link_builder_destroy(base);
    bicmid_settings_destroy(settings);
    return link;
}

static void print_curves(const bicmid_link *link)
{
    bicmid_exit_meter *meter;
    check(bicmid_exit_meter_create(&meter));
    check(bicmid_exit_meter_set_bits(meter, 200000));

    double ia[POINTS], detector[POINTS], decoder[POINTS];
    for (int i = 0; i < POINTS; i++)
        ia[i] = i / (POINTS - 1.0);
    check(bicmid_exit_detector_curve(meter, link, target_db, NULL, POINTS, ia, detector, NULL, NULL));
    check(bicmid_exit_decoder_curve(meter, bicmid_link_code(link), BICMID_METRIC_EXACT, POINTS, ia, decoder, NULL, NULL,
                                    NULL));
    bicmid_exit_meter_destroy(meter);

    printf("\n\n# EXIT curves at Es/N0 = %g dB\n", target_db);
    printf("#   ia detector decoder\n");
    for (int i = 0; i < POINTS; i++)
        printf("%6.2f %8.3f %7.3f\n", ia[i], detector[i], decoder[i]);
}

int main(void)
{
    bicmid_link *link = design_link();
    const double efficiency = bicmid_link_efficiency(link);
    printf("# target_db efficiency shannon_db\n");
    printf("%11.2f %10.3f %10.2f\n", target_db, efficiency, bicmid_shannon_limit_db(efficiency));
    print_curves(link);

    printf("\n\n# The BER around the target\n");
    printf("# esn0_db       ber\n");
    for (int step = -5; step <= 1; step++) {
        const double esn0_db = target_db + 0.2 * step;
        printf("%9.2f %9.2e\n", esn0_db, simulate(link, esn0_db, FRAMES, NULL));
    }

    bicmid_link_destroy(link);
    return 0;
}
