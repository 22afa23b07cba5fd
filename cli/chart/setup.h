/* What the commands that measure EXIT curves share: the meter, the SNR, the goal and the channel. */
#ifndef CLI_SETUP_H
#define CLI_SETUP_H

#include "report/report.h"

extern const struct option chart_bits_option, chart_goal_option, chart_draw_option;

struct chart_setup {
    const bicmid_link *link;
    bicmid_exit_meter *meter;
    double esn0_db, goal;
    uint64_t seed, bits;
    /* The frame of a simulation whose channel is charted, and its gains; NULL for the mean over the draws. */
    uint64_t frame;
    float *gains;
};

/* Reads the shared options and records them in the result. */
struct chart_setup chart_setup_create(const struct arguments *arguments, const bicmid_link *link, json_t *result);
void chart_setup_destroy(struct chart_setup *setup);

/* Keeps a fading link to the channel that --draw names. */
void chart_setup_draw(struct chart_setup *setup, json_t *result);

#endif
