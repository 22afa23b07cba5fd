#include "arguments.h"

#include <bicmid/settings.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "examples.h"
#include "support/text.h"

static size_t count_options(const struct command *command)
{
    size_t count = 0;
    while (command->options[count])
        count++;
    return count;
}

/* Fails if the name is that of one or more keys without their section, as "iterations" is. */
static void refuse_key_as_option(const struct command *command, const char *word, const char *name)
{
    char *keys = NULL;
    for (size_t i = 0; command != &plot_command && bicmid_key_name(i); i++) {
        if (strcmp(strchr(bicmid_key_name(i), '.') + 1, name) != 0)
            continue;
        text_append(&keys, keys ? " or " : "");
        text_append(&keys, bicmid_key_name(i));
        text_append(&keys, "=VALUE");
    }
    if (keys)
        fail(STATUS_BAD_INPUT, "%s has no option %s; did you mean the key %s?", command->name, word, keys);
}

/* Finds "--name" or "-n" among the command's options. */
static size_t find_option(const struct command *command, const char *word)
{
    const char *name = word + strspn(word, "-");
    const char *nearest = NULL;
    size_t least = 3;
    for (size_t i = 0; command->options[i]; i++) {
        const struct option *option = command->options[i];
        if (word[1] == '-' ? strcmp(word + 2, option->name) == 0 : word[1] && word[1] == option->letter && !word[2])
            return i;
        size_t distance = text_distance(name, option->name);
        if (distance < least) {
            least = distance;
            nearest = option->name;
        }
    }
    if (strchr(name, '.'))
        fail(STATUS_BAD_INPUT, "%s has no option %s; a key takes no dashes: %s=VALUE", command->name, word, name);
    if (nearest && strcasecmp(name, "snr") == 0)
        fail(STATUS_BAD_INPUT, "%s has no option %s; say which SNR it is: --esn0 or --ebn0", command->name, word);
    if (nearest && strcmp(word, "--ebn0") == 0)
        fail(STATUS_BAD_INPUT,
             "%s has no option --ebn0; it takes the SNR of a symbol, --esn0, which is higher by "
             "10 log10 of the bits a symbol",
             command->name);
    if (nearest)
        fail(STATUS_BAD_INPUT, "%s has no option %s; did you mean --%s?", command->name, word, nearest);
    refuse_key_as_option(command, word, name);
    fail(STATUS_BAD_INPUT, "%s has no option %s; \"bicmid %s --help\" lists them", command->name, word, command->name);
}

/* Reads the option at words[0], and returns how many words it took. */
static size_t take_option(struct arguments *arguments, char **words)
{
    const char *equals = strchr(words[0], '=');
    char *word = text_format("%.*s", (int)strcspn(words[0], "="), words[0]);
    size_t index = find_option(arguments->command, word);
    free(word);

    const struct option *option = arguments->command->options[index];
    if (arguments->values[index])
        fail(STATUS_BAD_INPUT, "--%s is given twice", option->name);
    if (!option->value) {
        if (equals)
            fail(STATUS_BAD_INPUT, "--%s takes no value", option->name);
        arguments->values[index] = "";
        return 1;
    }
    const char *value = equals ? equals + 1 : words[1];
    if (!value || !*value || (!equals && strncmp(value, "--", 2) == 0))
        fail(STATUS_BAD_INPUT, "--%s needs a value: --%s %s", option->name, option->name, option->value);
    arguments->values[index] = value;
    return equals ? 1 : 2;
}

/* A file's name may hold an equals sign too, as in runs/rate=1.ini. */
static bool is_override(const char *word)
{
    return word[strcspn(word, "=/")] == '=' && access(word, F_OK) != 0;
}

static void take_override(struct arguments *arguments, char *word)
{
    const size_t length = strcspn(word, "=");
    for (const struct option *const *option = arguments->command->options; *option; option++)
        if (strlen((*option)->name) == length && strncasecmp(word, (*option)->name, length) == 0)
            fail(STATUS_BAD_INPUT, "%s is an option, not a key; write --%s", (*option)->name, (*option)->name);
    arguments->overrides[arguments->override_count++] = word;
}

/* Guesses what a word that has no place was meant to be. */
static const char *advice_on(const struct command *command, const char *word)
{
    if (word[0] && strchr("0123456789+-.", word[0]) && !word[strspn(word, "0123456789+-.,:eE]")])
        return "join a list with commas, or put it in quotes";
    for (size_t key = 0; bicmid_key_name(key); key++)
        if (strcasecmp(word, bicmid_key_name(key)) == 0)
            return "write a key as section.key=value, without spaces";
    for (size_t i = 0; command->options[i]; i++)
        if (strcmp(command->options[i]->name, "input") == 0)
            return "other files follow --input and --output";
    return "put a value that has spaces in quotes";
}

static void take_file(struct arguments *arguments, const char *word)
{
    const struct command *command = arguments->command;
    if (arguments->file_count == command->max_files)
        fail(STATUS_BAD_INPUT, "unexpected argument \"%s\": %s takes %zu link file%s; %s", word, command->name,
             command->max_files, command->max_files == 1 ? "" : "s", advice_on(command, word));
    char *path = command == &plot_command ? text_format("%s", word) : examples_resolve(word);
    arguments->files[arguments->file_count++] = path;
    /* Where several files may follow, a stray word would pass for one. */
    if (arguments->file_count > 1 && strcmp(path, "-") != 0 && access(path, F_OK) != 0)
        fail(STATUS_BAD_INPUT, "unexpected argument \"%s\": there is no such file; %s", word, advice_on(command, word));
}

void arguments_parse(struct arguments *arguments, const struct command *command, char **words)
{
    size_t count = 0;
    while (words[count])
        count++;
    *arguments = (struct arguments){.command = command,
                                    .words = words,
                                    .files = allocate(count, sizeof(char *)),
                                    .overrides = allocate(count, sizeof(char *)),
                                    .values = allocate(count_options(command), sizeof(char *))};
    while (*words && strcmp(*words, "--") != 0) {
        if (**words == '-' && (*words)[1])
            words += take_option(arguments, words);
        else if (is_override(*words))
            take_override(arguments, *words++);
        else
            take_file(arguments, *words++);
    }
    if (*words)
        for (words++; *words; words++)
            take_file(arguments, *words);
}

void arguments_release(struct arguments *arguments)
{
    for (size_t i = 0; i < arguments->file_count; i++)
        free(arguments->files[i]);
    free(arguments->files);
    free(arguments->overrides);
    free(arguments->values);
}

bool command_has_option(const struct command *command, const struct option *option)
{
    for (size_t i = 0; command->options[i]; i++)
        if (command->options[i] == option)
            return true;
    return false;
}

const char *option_text(const struct arguments *arguments, const struct option *option)
{
    for (size_t i = 0; arguments->command->options[i]; i++)
        if (arguments->command->options[i] == option)
            return arguments->values[i];
    return NULL;
}

const char *option_required(const struct arguments *arguments, const struct option *option)
{
    const char *text = option_text(arguments, option);
    if (!text)
        fail(STATUS_BAD_INPUT, "%s needs --%s %s", arguments->command->name, option->name, option->value);
    return text;
}

size_t option_choice(const struct arguments *arguments, const struct option *option, const char *const *choices)
{
    const char *text = option_text(arguments, option);
    if (!text)
        return 0;
    for (size_t i = 0; choices[i]; i++)
        if (strcasecmp(text, choices[i]) == 0)
            return i;
    char *known = NULL;
    for (size_t i = 0; choices[i]; i++) {
        text_append(&known, i ? ", " : "");
        text_append(&known, choices[i]);
    }
    fail(STATUS_BAD_INPUT, "--%s: \"%s\" is not one of %s", option->name, text, known ? known : "");
}
