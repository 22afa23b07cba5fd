#include "sim/diagnosis.h"

#include <stdlib.h>

#include "support/progress.h"
#include "support/text.h"

/* A frame with more errors than this has not passed the tunnel. */
static const double UNCONVERGED_BER = 1e-2;
static const double QUIET_ESN0_DB = 60;

static bool is_stuck_everywhere(const bicmid_simulation *simulation)
{
    for (size_t point = 0; point < bicmid_simulation_points(simulation); point++)
        if (bicmid_simulation_statistic(simulation, point, BICMID_STATISTIC_FER) < 1 ||
            bicmid_simulation_statistic(simulation, point, BICMID_STATISTIC_BER_MEDIAN) <= UNCONVERGED_BER)
            return false;
    return true;
}

/* Returns 0 if the frame cannot be run: the results are out, and a hint is not worth a failure. */
static double quiet_ber(const bicmid_link *link)
{
    bicmid_simulation *simulation = NULL;
    double ber = 0;
    progress_start();
    if (bicmid_simulation_create(&simulation, link) == BICMID_OK &&
        bicmid_simulation_set_threads(simulation, 1) == BICMID_OK &&
        bicmid_simulation_set_frames(simulation, 1) == BICMID_OK &&
        bicmid_simulation_add_point(simulation, QUIET_ESN0_DB) == BICMID_OK &&
        bicmid_simulation_run(simulation, progress_callback, "no frame decoded; trying one without noise") == BICMID_OK)
        ber = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_BER);
    progress_clear();
    bicmid_simulation_destroy(simulation);
    return ber;
}

static char *likely_cause(const bicmid_settings *settings)
{
    bicmid_mapping *mapping = NULL;
    size_t labels = 0, points = 0;
    if (bicmid_mapping_create_from_settings(&mapping, settings) == BICMID_OK) {
        labels = (size_t)1 << bicmid_mapping_label_bits(mapping);
        points = bicmid_mapping_distinct_points(mapping);
    }
    bicmid_mapping_destroy(mapping);
    if (labels == points)
        return text_format("The detector gives this code too little to go on");
    return text_format("Its mapping has %zu labels on %zu points, which only the decoder's feedback tells apart",
                       labels, points);
}

void explain_if_stuck(const struct loaded_link *loaded, const bicmid_simulation *simulation)
{
    const double ber = is_stuck_everywhere(simulation) ? quiet_ber(loaded->link) : 0;
    if (ber <= UNCONVERGED_BER)
        return;
    char *cause = likely_cause(loaded->settings);
    complain("note: more SNR will not help %s: a frame at Es/N0 = %g dB still has a BER of %.2g. %s; try "
             "mapping.doping, a code of a lower rate or more receiver.iterations. \"bicmid exit\" shows where the loop "
             "stops",
             loaded->name, QUIET_ESN0_DB, ber, cause);
    free(cause);
}
