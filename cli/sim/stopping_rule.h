/* What ends the simulation of one SNR. */
#ifndef CLI_STOPPING_RULE_H
#define CLI_STOPPING_RULE_H

#include "report/report.h"

extern const struct option frames_option, frame_errors_option;

/* So many frames, or so many frame errors if that is not 0. */
struct stopping_rule {
    uint64_t frames;
    uint64_t frame_errors;
};

struct stopping_rule chosen_rule(const struct arguments *arguments, size_t frame_bits);
bool rule_is_met(struct stopping_rule rule, const bicmid_simulation *simulation, size_t point);

/* Whether any point has gone past the rule, as one from a checkpoint can. */
bool rule_is_exceeded(struct stopping_rule rule, const bicmid_simulation *simulation);

void report_rule(struct report *report, struct stopping_rule rule);

#endif
