/* Finds the command and runs it. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "arguments.h"
#include "examples.h"
#include "help.h"
#include "support/signals.h"
#include "support/text.h"

#define LIST_COMMAND(command_name) &(command_name),
const struct command *const commands[] = {COMMANDS(LIST_COMMAND) NULL};

static bool is(const char *word, const char *name)
{
    return strcmp(word, name) == 0;
}

static bool starts_with_word(const char *name, const char *word)
{
    size_t length = strcspn(name, " ");
    return strlen(word) == length && strncmp(name, word, length) == 0;
}

/* Returns the command that the first words name, and moves past them. The words end with NULL. */
static const struct command *take_command(char ***words)
{
    const char *first = (*words)[0];
    const char *second = (*words)[1];
    const char *nearest = commands[0]->name;
    char *kinds = NULL;
    for (const struct command *const *command = commands; *command; command++) {
        const char *name = (*command)->name;
        const char *space = strchr(name, ' ');
        if (text_distance(first, name) < text_distance(first, nearest))
            nearest = name;
        if (!starts_with_word(name, first))
            continue;
        if (!space || (second && is(second, space + 1))) {
            *words += space ? 2 : 1;
            free(kinds);
            return *command;
        }
        text_append(&kinds, kinds ? "," : "");
        text_append(&kinds, space);
    }
    if (kinds)
        fail(STATUS_BAD_INPUT, "%s must be followed by one of:%s", first, kinds);
    if (text_distance(first, nearest) <= 2 || strncmp(first, nearest, strlen(nearest)) == 0)
        fail(STATUS_BAD_INPUT, "there is no command \"%s\"; did you mean \"%s\"?", first, nearest);
    fail(STATUS_BAD_INPUT, "there is no command \"%s\"; \"bicmid --help\" lists them", first);
}

static bool asks_for_help(char **words)
{
    for (; *words && !is(*words, "--"); words++)
        if (is(*words, "--help") || is(*words, "-h"))
            return true;
    return false;
}

static void print_help_on(char **topic)
{
    if (!*topic || **topic == '-')
        help_overview();
    else if (is(*topic, "keys"))
        help_keys();
    else if (is(*topic, "mappings"))
        help_mappings();
    else if (is(*topic, "links"))
        examples_list();
    else if (is(*topic, "man"))
        help_manual();
    else if (is(*topic, "design") && (!topic[1] || *topic[1] == '-'))
        help_group(*topic);
    else
        help_command(take_command(&topic));
}

static enum exit_status dispatch(char **words)
{
    if (is(*words, "--version")) {
        printf("bicmid %s (%s kernels)\n", bicmid_version(), bicmid_instruction_set());
        return STATUS_DONE;
    }
    if (is(*words, "help") || is(*words, "--help") || is(*words, "-h")) {
        print_help_on(words + 1);
        return STATUS_DONE;
    }
    if (asks_for_help(words)) {
        print_help_on(words);
        return STATUS_DONE;
    }
    const struct command *command = take_command(&words);
    struct arguments arguments;
    arguments_parse(&arguments, command, words);
    enum exit_status status = command->run(&arguments);
    arguments_release(&arguments);
    return status;
}

int main(int argc, char **argv)
{
    if (argc < 2)
        fail(STATUS_BAD_INPUT, "a command is missing; \"bicmid --help\" lists them");
    signals_install();
    enum exit_status status = dispatch(argv + 1);
    if (fflush(stdout) != 0 || ferror(stdout))
        fail(STATUS_FAILED, "standard output: cannot write: %s", strerror(errno));
    return (int)status;
}
