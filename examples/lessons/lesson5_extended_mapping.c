/* Lesson 5: more labels than points bend the demapper's curve until plain repetition fits under it. */
#include "lesson.h"

enum {
    LINKS = 2,
    POINTS = 21,
    FRAMES = 2
};

static const double chart_db = 2;

static const char link_text[] = "[frame]\n bits = 20000\n [code]\n type = repetition\n [receiver]\n iterations = 50\n";

/* Both send one information bit on each 4QAM symbol. */
static const char *const variants[LINKS] = {"[mapping]\n name = qam4-gray\n [code]\n degrees = 2\n",
                                            "[mapping]\n name = qam4-em5\n [code]\n degrees = 5\n"};

int main(void)
{
    bicmid_exit_meter *meter;
    check(bicmid_exit_meter_create(&meter));
    check(bicmid_exit_meter_set_bits(meter, 200000));

    bicmid_link *links[LINKS];
    double ia[POINTS], demapper[LINKS][POINTS], decoder[LINKS][POINTS];
    for (int i = 0; i < POINTS; i++)
        ia[i] = i / (POINTS - 1.0);
    for (int k = 0; k < LINKS; k++) {
        links[k] = create_link(link_text, variants[k]);
        const bicmid_code *code = bicmid_link_code(links[k]);
        check(bicmid_exit_detector_curve(meter, links[k], chart_db, NULL, POINTS, ia, demapper[k], NULL, NULL));
        check(bicmid_exit_decoder_curve(meter, code, BICMID_METRIC_EXACT, POINTS, ia, decoder[k], NULL, NULL, NULL));
    }

    printf("# EXIT curves at Es/N0 = %g dB\n", chart_db);
    printf("#   ia    gray repeat2 extended repeat5\n");
    for (int i = 0; i < POINTS; i++)
        printf("%6.2f %7.3f %7.3f %8.3f %7.3f\n", ia[i], demapper[0][i], decoder[0][i], demapper[1][i], decoder[1][i]);

    printf("\n\n# The BER at one bit a symbol\n");
    printf("# esn0_db      gray  extended\n");
    for (int step = 0; step <= 6; step++) {
        const double esn0_db = 0.5 * step;
        printf("%9.1f", esn0_db);
        for (int k = 0; k < LINKS; k++)
            printf(" %9.2e", simulate(links[k], esn0_db, FRAMES, NULL));
        printf("\n");
    }

    for (int k = 0; k < LINKS; k++)
        bicmid_link_destroy(links[k]);
    bicmid_exit_meter_destroy(meter);
    return 0;
}
