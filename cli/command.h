/* A command is one file in commands/ that defines a struct command, and one line in COMMANDS. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stddef.h>

#include "support/fail.h"

struct arguments;

/* An option is known by its address, so commands can share one or declare their own. */
struct option {
    const char *name;  /* without the dashes */
    const char *value; /* what the help calls its value; NULL for a switch */
    const char *help;
    char letter; /* the short form, or 0 */
};

struct command {
    const char *name;                    /* one word, or two as in "design link" */
    const char *summary;                 /* one line */
    const char *usage;                   /* what follows the name */
    const char *description;             /* a paragraph, an empty line and an example */
    size_t max_files;                    /* the file names that it takes besides options */
    const struct option *const *options; /* ends with NULL */
    enum exit_status (*run)(const struct arguments *arguments);
};

/* In the order of the help. */
// clang-format off
#define COMMANDS(X) \
    X(sim_command) \
    X(threshold_command) \
    X(exit_command) \
    X(predict_command) \
    X(bound_command) \
    X(capacity_command) \
    X(outage_command) \
    X(mapping_command) \
    X(density_command) \
    X(design_link_command) \
    X(design_degrees_command) \
    X(design_labeling_command) \
    X(design_doping_command) \
    X(design_subcarriers_command) \
    X(design_choose_command) \
    X(plot_command) \
    X(tx_command) \
    X(channel_command) \
    X(rx_command) \
    /* end */
// clang-format on

#define DECLARE_COMMAND(command_name) extern const struct command command_name;
COMMANDS(DECLARE_COMMAND)

/* Ends with NULL. */
extern const struct command *const commands[];

#endif
