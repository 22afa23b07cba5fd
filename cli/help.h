/* The help pages, from the tables of commands, options and keys. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "command.h"

void help_overview(void);
void help_command(const struct command *command);
void help_keys(void);
void help_mappings(void);

#endif
