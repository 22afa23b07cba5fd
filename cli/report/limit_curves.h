/* What the capacity and outage commands share: the limits' names, their link, and their curves. */
#ifndef CLI_LIMIT_CURVES_H
#define CLI_LIMIT_CURVES_H

#include "report/figure.h"
#include "report/report.h"

enum {
    LIMIT_COUNT = BICMID_LIMIT_BICM_CUTOFF + 1,
    OUTAGE_LIMIT_COUNT = BICMID_LIMIT_BICM + 1
};

/* In the order of bicmid_limit. */
extern const char *const limit_keys[LIMIT_COUNT];
extern const char *const limit_names[LIMIT_COUNT];

struct loaded_limits {
    const char *name; /* for titles */
    bicmid_settings *settings;
    bicmid_limits *limits;
};

/* Reads the link, which needs no code, and records it in the report. */
struct loaded_limits load_limits(const struct arguments *arguments, struct report *report);
void unload_limits(struct loaded_limits *loaded);

/* Draw the JSON result of either command, against Es/N0 or Eb/N0. */
void figure_add_capacity_curves(struct figure *figure, const json_t *result, bool per_bit);
void figure_add_outage_curves(struct figure *figure, const json_t *result, bool per_bit);

#endif
