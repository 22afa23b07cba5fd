#include "sim/error_rates.h"

#include <stdlib.h>

#include "report/ber_distribution.h"

static void report_point(json_t *row, const bicmid_simulation *simulation, size_t point, const bicmid_link *link)
{
    static const struct {
        const char *key;
        bicmid_statistic statistic;
    } statistics[] = {{"ber", BICMID_STATISTIC_BER},           {"ber_low", BICMID_STATISTIC_BER_LOW},
                      {"ber_high", BICMID_STATISTIC_BER_HIGH}, {"ber_median", BICMID_STATISTIC_BER_MEDIAN},
                      {"fer", BICMID_STATISTIC_FER},           {"fer_low", BICMID_STATISTIC_FER_LOW},
                      {"fer_high", BICMID_STATISTIC_FER_HIGH}, {"mean_iterations", BICMID_STATISTIC_MEAN_ITERATIONS},
                      {"seconds", BICMID_STATISTIC_SECONDS}};
    put_snr(row, bicmid_simulation_statistic(simulation, point, BICMID_STATISTIC_ESN0_DB),
            bicmid_link_efficiency(link));
    put_count(row, "frames", bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAMES));
    put_count(row, "bit_errors", bicmid_simulation_count(simulation, point, BICMID_COUNT_BIT_ERRORS));
    put_count(row, "frame_errors", bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAME_ERRORS));
    for (size_t i = 0; i < sizeof statistics / sizeof *statistics; i++)
        put_number(row, statistics[i].key, bicmid_simulation_statistic(simulation, point, statistics[i].statistic));

    size_t iterations = bicmid_link_iterations(link);
    double *ber = allocate(iterations, sizeof *ber);
    check(bicmid_simulation_ber_by_iteration(simulation, point, ber));
    put_numbers(row, "ber_by_iteration", ber, iterations);
    free(ber);
    put_ber_distribution(row, simulation, point, bicmid_link_info_bits(link));
}

void report_error_rates(struct report *report, const bicmid_simulation *simulation, const bicmid_link *link)
{
    static const struct column columns[] = {{"esn0_db", "Es/N0", 'f', 3},
                                            {"ebn0_db", "Eb/N0", 'f', 3},
                                            {"frames", "frames", 0, 0},
                                            {"frame_errors", "failed", 0, 0},
                                            {"bit_errors", "bit errors", 0, 0},
                                            {"ber", "BER", 'e', 2},
                                            {"ber_low", "95% from", 'e', 1},
                                            {"ber_high", "to", 'e', 1},
                                            {"fer", "FER", 'e', 2},
                                            {"mean_iterations", "iterations", 'f', 1},
                                            {"seconds", "seconds", 'f', 2},
                                            {0}};
    json_t *table = report_add_table(report, "points", columns);
    for (size_t point = 0; point < bicmid_simulation_points(simulation); point++)
        if (bicmid_simulation_count(simulation, point, BICMID_COUNT_FRAMES) > 0)
            report_point(report_add_row(table), simulation, point, link);
}
