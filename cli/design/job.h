/* What the design commands share: the base link, the targets, and writing the checked link. */
#ifndef CLI_DESIGN_JOB_H
#define CLI_DESIGN_JOB_H

#include "report/report.h"

extern const struct option link_output_option, rate_option, target_ber_option, target_outage_option, iterations_option,
    frame_bits_option, seconds_option;

struct design_job {
    const struct arguments *arguments;
    bicmid_settings *settings;
    bicmid_design *design;
    /* NULL until design_job_build_base(). */
    bicmid_link_builder *base;
    /* A command may add its own values before design_job_finish(). */
    struct report *report;
};

/* Reads the base link and the shared options, and checks that the output can be written. */
void design_job_start(struct design_job *job, const struct arguments *arguments);

/* The same for a command that reads its links itself, and hands the job the settings to write. */
void design_job_start_without_link(struct design_job *job, const struct arguments *arguments);

/* Hands the option's value to a setter of the design, and returns whether it was given. */
bool design_job_set_number(const struct design_job *job, const struct option *option,
                           bicmid_status (*set)(bicmid_design *, double));

/* Creates the built-in mapping, or reads the file, that an option names. */
bicmid_mapping *design_mapping(const struct option *option, const char *name);

/* Sets --esn0 or --rate as the target. */
void design_job_set_target(const struct design_job *job);

/* For a design that brings its own code: keeps only the frame's length, which an outage needs. */
void design_job_drop_code(const struct design_job *job);

void design_job_build_base(struct design_job *job);

/* Takes the search's status, writes the link and the report, and frees the job. */
enum exit_status design_job_finish(struct design_job *job, bicmid_status status);

#endif
