/* What the lessons share: ending on an error, a link from the text of a link file, and its bit error rate. */
#ifndef LESSON_H
#define LESSON_H

#include <bicmid/bicmid.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static inline void check(bicmid_status status)
{
    if (status != BICMID_OK) {
        fprintf(stderr, "%s\n", bicmid_last_error());
        exit(EXIT_FAILURE);
    }
}

/* Both are in the form of a link file. Keys in `changes` replace those in `text`. */
static inline bicmid_link *create_link(const char *text, const char *changes)
{
    bicmid_settings *settings;
    bicmid_link *link;
    check(bicmid_settings_create(&settings));
    check(bicmid_settings_read_text(settings, text));
    check(bicmid_settings_read_text(settings, changes));
    check(bicmid_link_create_from_settings(&link, settings));
    bicmid_settings_destroy(settings);
    return link;
}

/* Returns the BER after the last iteration. `by_iteration` is NULL, or receives the BER after each. */
static inline double simulate(const bicmid_link *link, double esn0_db, unsigned frames, double *by_iteration)
{
    bicmid_simulation *simulation;
    check(bicmid_simulation_create(&simulation, link));
    check(bicmid_simulation_add_point(simulation, esn0_db));
    check(bicmid_simulation_set_frames(simulation, frames));
    check(bicmid_simulation_run(simulation, NULL, NULL));
    if (by_iteration)
        check(bicmid_simulation_ber_by_iteration(simulation, 0, by_iteration));
    const double ber = bicmid_simulation_statistic(simulation, 0, BICMID_STATISTIC_BER);
    bicmid_simulation_destroy(simulation);
    return ber;
}

#endif
