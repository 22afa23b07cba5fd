/* The help pages, from the tables of commands, options and keys. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "command.h"

void help_overview(void);
/* Lists the commands of two words that start with this one. */
void help_group(const char *word);
void help_command(const struct command *command);
void help_keys(void);
void help_mappings(void);

/* Prints all of the help as a man page, in roff. */
void help_manual(void);

/* What both forms of the help are made from. */
typedef void help_printer(const char *term, const char *meaning);
extern const char help_usage[], help_on_links[], help_on_keys[], help_on_status[];
void help_each_command(help_printer *print);
void help_each_topic(help_printer *print);
void help_each_option(const struct command *command, help_printer *print);
void help_key(size_t key, help_printer *print);

#endif
