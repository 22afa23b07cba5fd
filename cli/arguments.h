/* The words after a command's name. Every function here fails with one line on a bad one. */
#ifndef CLI_ARGUMENTS_H
#define CLI_ARGUMENTS_H

#include <stdbool.h>
#include <stdint.h>

#include "command.h"

struct arguments {
    const struct command *command;
    char **words; /* as they were typed; ends with NULL */
    char **files; /* an example's name has become its path */
    size_t file_count;
    const char **overrides; /* each is section.key=value */
    size_t override_count;
    const char **values; /* one for each of the command's options; NULL if it was not given */
};

/* The values belong to the caller. */
struct number_list {
    double *values;
    size_t count;
};

/* The words end with NULL, and must outlive the arguments. */
void arguments_parse(struct arguments *arguments, const struct command *command, char **words);
void arguments_release(struct arguments *arguments);

bool command_has_option(const struct command *command, const struct option *option);

/* Returns the option's value, "" for a switch, or NULL if it was not given. */
const char *option_text(const struct arguments *arguments, const struct option *option);

const char *option_required(const struct arguments *arguments, const struct option *option);

/* Returns the index of the value among choices that end with NULL. The first is the default. */
size_t option_choice(const struct arguments *arguments, const struct option *option, const char *const *choices);

/* A whole number, which may be written as 1e6. */
uint64_t option_count(const struct arguments *arguments, const struct option *option, uint64_t low, uint64_t high,
                      uint64_t fallback);

double option_number(const struct arguments *arguments, const struct option *option, double low, double high,
                     double fallback);

/* Numbers and ranges (first:step:last or first:last), split by commas or spaces. A NULL fallback requires them. */
struct number_list option_list(const struct arguments *arguments, const struct option *option, double low, double high,
                               const char *fallback);

#endif
