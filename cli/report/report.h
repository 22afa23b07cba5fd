/*
 * A command's result. It is a JSON object of values and of tables (arrays of objects), together with the columns
 * that say how the text table shows them. Table, CSV and JSON all print this one structure.
 */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include <jansson.h>
#include <stdio.h>

#include "common_options.h"

enum {
    REPORT_FORMAT_VERSION = 1
};

enum report_format {
    FORMAT_TABLE,
    FORMAT_CSV,
    FORMAT_JSON
};

/* How the text table shows a value. */
struct column {
    const char *key;
    const char *heading;
    char notation; /* of real numbers, as in printf: 'f', 'e' or 'g' */
    int digits;
};

struct report_table {
    const char *key;
    const struct column *columns; /* ends with a NULL key */
};

struct report {
    json_t *root;
    char *link_words;       /* the link as section.key=value quoted for a shell; may be NULL */
    struct column *summary; /* the values of the root that the text shows above the tables */
    size_t summary_count;
    struct report_table *tables;
    size_t table_count;
};

extern const struct option format_option;
extern const struct option result_file_option;

/* Setters for the root or a row. A number that is not finite becomes null. put() takes over the value. */
void put(json_t *object, const char *key, json_t *value);
void put_number(json_t *object, const char *key, double value);
void put_count(json_t *object, const char *key, uint64_t value);
void put_text(json_t *object, const char *key, const char *text);
void put_numbers(json_t *object, const char *key, const double *values, size_t count);

/* Sets esn0_db and ebn0_db. */
void put_snr(json_t *object, double esn0_db, double efficiency);

/* Starts a report with the versions. It also checks --format and --output, so call it before the work. */
struct report *report_create(const struct arguments *arguments);
void report_destroy(struct report *report);

/* Records the settings as the text of a link file. */
void report_settings(struct report *report, bicmid_settings *settings);

/* Records the settings, the frame's sizes and the efficiency. */
void report_link(struct report *report, const struct loaded_link *loaded);

/* Shows values of the root in the text. The columns end with a NULL key; one that has no value is left out. */
void report_summarize(struct report *report, const struct column *columns);

/* Adds a table, and returns its array of rows. The columns must outlive the report. */
json_t *report_add_table(struct report *report, const char *key, const struct column *columns);
json_t *report_add_row(json_t *table);

enum report_format chosen_format(const struct arguments *arguments);

/* Prints the report as --format and --output say. */
void report_deliver(const struct report *report, const struct arguments *arguments);

/* Prints reports with the same keys: as tables one after another, under one CSV header, or as a JSON array. */
void report_deliver_all(const struct report *const *reports, size_t count, const struct arguments *arguments);

void report_print(const struct report *report, enum report_format format, FILE *stream);
void report_print_table(const struct report *report, FILE *stream);
void report_print_csv(const struct report *report, bool with_header, FILE *stream);

#endif
